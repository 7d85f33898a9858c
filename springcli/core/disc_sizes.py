"""The 87 standard disc springs of EN 16983:2017 (DIN 2093): dimensions only."""

from typing import NamedTuple

# Name, then in mm: inner diameter, thickness, free height and, with contact flats, reduced thickness.
# The name is the series and the outer diameter.
_TABLE = """
    A8 4.2 0.4 0.6;             B8 4.2 0.3 0.55;            C8 4.2 0.2 0.45;
    A10 5.2 0.5 0.75;           B10 5.2 0.4 0.7;            C10 5.2 0.25 0.55;
    A12.5 6.2 0.7 1;            B12.5 6.2 0.5 0.85;         C12.5 6.2 0.35 0.8;
    A14 7.2 0.8 1.1;            B14 7.2 0.5 0.9;            C14 7.2 0.35 0.8;
    A16 8.2 0.9 1.25;           B16 8.2 0.6 1.05;           C16 8.2 0.4 0.9;
    A18 9.2 1 1.4;              B18 9.2 0.7 1.2;            C18 9.2 0.45 1.05;
    A20 10.2 1.1 1.55;          B20 10.2 0.8 1.35;          C20 10.2 0.5 1.15;
    A22.5 11.2 1.25 1.75;       B22.5 11.2 0.8 1.45;        C22.5 11.2 0.6 1.4;
    A25 12.2 1.5 2.05;          B25 12.2 0.9 1.6;           C25 12.2 0.7 1.6;
    A28 14.2 1.5 2.15;          B28 14.2 1 1.8;             C28 14.2 0.8 1.8;
    A31.5 16.3 1.75 2.45;       B31.5 16.3 1.25 2.15;       C31.5 16.3 0.8 1.85;
    A35.5 18.3 2 2.8;           B35.5 18.3 1.25 2.25;       C35.5 18.3 0.9 2.05;
    A40 20.4 2.25 3.15;         B40 20.4 1.5 2.65;          C40 20.4 1 2.3;
    A45 22.4 2.5 3.5;           B45 22.4 1.75 3.05;         C45 22.4 1.25 2.85;
    A50 25.4 3 4.1;             B50 25.4 2 3.4;             C50 25.4 1.25 2.85;
    A56 28.5 3 4.3;             B56 28.5 2 3.6;             C56 28.5 1.5 3.45;
    A63 31 3.5 4.9;             B63 31 2.5 4.25;            C63 31 1.8 4.15;
    A71 36 4 5.6;               B71 36 2.5 4.5;             C71 36 2 4.6;
    A80 41 5 6.7;               B80 41 3 5.3;               C80 41 2.25 5.2;
    A90 46 5 7;                 B90 46 3.5 6;               C90 46 2.5 5.7;
    A100 51 6 8.2;              B100 51 3.5 6.3;            C100 51 2.7 6.2;
    A112 57 6 8.5;              B112 57 4 7.2;              C112 57 3 6.9;
    A125 64 8 10.6 7.5;         B125 64 5 8.5;              C125 64 3.5 8;
    A140 72 8 11.2 7.5;         B140 72 5 9;                C140 72 3.8 8.7;
    A160 82 10 13.5 9.4;        B160 82 6 10.5;             C160 82 4.3 9.9;
    A180 92 10 14 9.4;          B180 92 6 11.1;             C180 92 4.8 11;
    A200 102 12 16.2 11.25;     B200 102 8 13.6 7.5;        C200 102 5.5 12.5;
    A225 112 12 17 11.25;       B225 112 8 14.5 7.5;        C225 112 6.5 13.6 6.2;
    A250 127 14 19.6 13.1;      B250 127 10 17 9.4;         C250 127 7 14.8 6.7;
"""


class DiscSize(NamedTuple):
    outer_diameter: float
    inner_diameter: float
    thickness: float
    height: float
    reduced_thickness: float | None = None


def _size(name: str, *millimetres: str) -> tuple[str, DiscSize]:
    return name, DiscSize(*[float(figure + "e-3") for figure in (name[1:], *millimetres)])


_SIZES = [_size(*entry.split()) for entry in _TABLE.split(";")[:-1]]
STANDARD_SIZES = dict(sorted(_SIZES, key=lambda entry: entry[0][0]))
_NAMES = {size: name for name, size in _SIZES}


def standard_name(size: DiscSize) -> str | None:
    """The name of the standard disc with these dimensions, if there is one."""
    outer, inner, thickness, height = (round(dimension, 9) for dimension in size[:4])
    reduced = size.reduced_thickness and round(size.reduced_thickness, 9)
    return _NAMES.get(DiscSize(outer, inner, thickness, height, reduced))
