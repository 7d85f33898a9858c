"""Which inputs go together. An input that would go unused is an error."""

from collections.abc import Container, Iterable

from springcli.errors import InputError, UnusedInput, listed, option


def one_of(values: Container[str], names: Iterable[str], purpose: str) -> str | None:
    """The one of `names` that was given, if any."""
    given = [*filter(values.__contains__, names)]
    if len(given) > 1:
        raise InputError(
            f"{listed(map(option, given), 'and')} each set {purpose}. Give one of them.", given[1]
        )
    return given[0] if given else None


def refuse(values: Container[str], names: Iterable[str], reason: str) -> None:
    for name in names:
        if name in values:
            raise UnusedInput(f"{option(name)} {reason}", name)


def require(values: Container[str], names: Iterable[str], reason: str) -> None:
    if missing := [name for name in names if name not in values]:
        verb = "is" if len(missing) == 1 else "are"
        raise InputError(f"{listed(map(option, missing), 'and')} {verb} missing. {reason}", missing[0])
