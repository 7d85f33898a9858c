"""Spring materials: representative figures, not guarantees. None is unknown."""

from typing import NamedTuple

ROOM_TEMPERATURE = 20.0
_PSI = 0.45359237 * 9.80665 / 0.0254**2
# For a material with no measured points, the modulus falls 2% in 55 degC (Ace Wire Spring).
_GENERAL_FACTORS = ((ROOM_TEMPERATURE + 55, 0.98),)


class Material(NamedTuple):
    name: str
    aliases: tuple[str, ...]
    use: str
    basis: str
    modulus: float
    max_temperature: float
    shear_modulus: float | None = None
    density: float | None = None
    yield_strength: float | None = None
    modulus_factors: tuple[tuple[float, float], ...] = ()  # (degC, share of the 20 degC modulus)


def modulus_factor(material: Material | None, temperature: float) -> float:
    """Interpolated between the known points, and continued along the slope at either end."""
    points = [(ROOM_TEMPERATURE, 1.0), *((material.modulus_factors if material else ()) or _GENERAL_FACTORS)]
    index = next((i for i in range(1, len(points)) if temperature <= points[i][0]), len(points) - 1)
    (cool, at_cool), (hot, at_hot) = points[index - 1], points[index]
    return at_cool + (at_hot - at_cool) * (temperature - cool) / (hot - cool)


_MATERIALS = (
    Material(
        "music-wire",
        aliases=("A228",),
        use="coil springs for many cycles; must be protected from corrosion",
        basis="Typical of ASTM A228. Service limit: Diamond Wire Spring.",
        modulus=207e9,
        shear_modulus=79e9,
        density=7850.0,
        max_temperature=121.0,
    ),
    Material(
        "carbon-steel",
        aliases=("1095", "C67S"),
        use="strip for general use",
        basis="Modulus: 30e6 psi exactly. Yield: an ESTIMATE, 0.9 of the 238 ksi tensile strength of 1095"
        " at Rc 49 (Mead Metals). Temperature: as for C67S disc steel.",
        modulus=30e6 * _PSI,
        shear_modulus=79.3e9,
        density=7850.0,
        yield_strength=1475e6,
        max_temperature=100.0,
        modulus_factors=((100, 0.981),),
    ),
    Material(
        "chrome-vanadium",
        aliases=("51CrV4", "6150"),
        use="the standard disc spring steel",
        basis="Modulus: EN 16984. Temperature: a disc maker's tables, second-hand.",
        modulus=206e9,
        shear_modulus=79.3e9,
        density=7850.0,
        max_temperature=150.0,
        modulus_factors=((100, 0.981), (200, 0.951)),
    ),
    Material(
        "stainless-301",
        aliases=("301", "1.4310"),
        use="corrosion-resistant strip for constant-force springs",
        basis="Modulus: 29e6 psi exactly, though mills give 27e6 to 28e6. Yield: the JIS G 4313 minimum "
        "for temper SEH. Temperature: a disc maker's tables, second-hand.",
        modulus=29e6 * _PSI,
        density=7930.0,
        yield_strength=1450e6,
        max_temperature=200.0,
        modulus_factors=((100, 0.974), (200, 0.937)),
    ),
    Material(
        "stainless-302",
        aliases=("302",),
        use="wire springs that resist corrosion",
        basis="Typical of ASTM A313. Service limit: Diamond Wire Spring.",
        modulus=193e9,
        shear_modulus=74e9,
        density=8030.0,
        max_temperature=288.0,
    ),
    Material(
        "stainless-17-7ph",
        aliases=("17-7", "17-7PH", "1.4568"),
        use="aerospace and precision springs",
        basis="Typical figures. Yield (260 ksi, condition CH900) and temperature: second-hand.",
        modulus=196e9,
        shear_modulus=75.8e9,
        density=7810.0,
        yield_strength=1790e6,
        max_temperature=200.0,
        modulus_factors=((100, 0.975), (200, 0.95)),
    ),
    Material(
        "inconel-x750",
        aliases=("X-750",),
        use="hot service",
        basis="Typical figures. Temperature: a disc maker's tables, second-hand.",
        modulus=214e9,
        shear_modulus=79.3e9,
        density=8280.0,
        max_temperature=500.0,
        modulus_factors=((100, 0.967), (200, 0.925), (300, 0.888), (400, 0.836), (500, 0.794)),
    ),
    Material(
        "inconel-718",
        aliases=("718",),
        use="hot service",
        basis="All second-hand. Yield: the minimum for aged sheet, 150 ksi.",
        modulus=200e9,
        yield_strength=1030e6,
        max_temperature=500.0,
        modulus_factors=((100, 0.98), (200, 0.95), (300, 0.93), (400, 0.895), (500, 0.86)),
    ),
    Material(
        "phosphor-bronze",
        aliases=("C51000",),
        use="contact springs",
        basis="Typical figures. Yield: nominal for spring-temper strip, 100 ksi (Olin Brass).",
        modulus=110e9,
        shear_modulus=41e9,
        density=8800.0,
        yield_strength=690e6,
        max_temperature=100.0,
    ),
    Material(
        "beryllium-copper",
        aliases=("C17200", "CuBe2"),
        use="springs that conduct, or where fatigue governs",
        basis="Typical figures. Yield: the ASTM B196 minimum for bar, 145 ksi. Temperature: a disc "
        "maker's tables, second-hand.",
        modulus=131e9,
        shear_modulus=48e9,
        density=8250.0,
        yield_strength=1000e6,
        max_temperature=150.0,
        modulus_factors=((100, 0.97), (200, 0.933)),
    ),
)
MATERIALS = {material.name: material for material in _MATERIALS}
