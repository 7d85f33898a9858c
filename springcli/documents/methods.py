"""How a report's figures were found, and where the formulas and limits come from."""

from collections.abc import Iterator

from springcli.report import Report

_OF_COMMAND = {
    "variable": "The force is the integral of the stiffness along the travel. A measured curve is joined by "
    "straight lines.",
    "constant-force": "Force = E b t³ / (26.4 Rn²), and stress = E t / (2 Rn) (springipedia.com, "
    "constant-force design theory). The mounting follows the SDP/SI catalogue D220 and Lee Spring.",
    "stack": "Springs in series share the load and add their travel. Springs in parallel share the travel "
    "and add their loads.",
    "compression": "Rate = G d⁴ / (8 D³ n), and the shear stress is 8 F D / (π d³), times the method's "
    "factor.",
    "extension": "Load = initial tension + rate × deflection, with the rate G d⁴ / (8 D³ n). The stresses in "
    "the hooks follow Shigley, chapter 10.",
    "torsion": "The wire is bent: its stress is 32 M / (π d³), times the method's factor. The rate is E d⁴ / "
    "(64 D n) a radian by EN, and E d⁴ / (10.8 D n) a turn by US practice.",
    "fit": "Each model is fitted by least squares. Unless one is asked for, the Bayesian information "
    "criterion chooses.",
}
_OF_SCHOOL = {
    "us": "Coils are judged by US practice (SMI; Shigley, tables 10-6 and 10-7 and equation 10-57), "
    "second-hand.",
    "en": "Coils are judged by EN 13906, as Gutekunst's catalogue applies it, second-hand.",
}
# By a result that shows that it was used.
_OF_RESULT = {
    "contact_load": "Each piece of a coil deflects until it has used its gap. That is derived, and not "
    "measured.",
    "impact_factor": "The mass stops where the spring has taken up its energy, with no losses.",
    "natural_frequency": "Vibration is that of one mass on the spring's local rate, with viscous damping if "
    "any.",
}
_DISCS = "Discs follow the equations of EN 16984 (DIN 2092). Standard sizes are those of EN 16983 (DIN 2093)."
_STRIP_LIFE = {
    "rule": "The life is a rule of thumb (FIRGELLI's constant force spring calculator), and not a rating.",
    "catalogue": "The life follows a line through two of Lee Spring's ratings, second-hand.",
}
_TOLERANCES = (
    "Min and max are the extremes within the tolerances: every corner is tried, and a search goes on from "
    "the best."
)


def method_of(report: Report) -> Iterator[str]:
    if report.command in _OF_COMMAND:
        yield _OF_COMMAND[report.command]
    if report.command == "constant-force":
        yield _STRIP_LIFE[report.inputs.get("life_basis", "rule")]
    if report.command == "stack" and "working_load" in report.results:
        yield _DISCS
    yield from _of_wires(report)
    yield from (text for name, text in _OF_RESULT.items() if name in report.results)
    if report.case.has_tolerances:
        yield _TOLERANCES


def _of_wires(report: Report) -> Iterator[str]:
    wires = [row[1:3] for row in report.tables["coils"].rows] if "coils" in report.tables else []
    if "method" in report.inputs:
        wires.append([report.inputs["material"], report.inputs["method"]])
    yield from dict.fromkeys(_OF_SCHOOL[str(method)] for _, method in wires)
    for name in dict.fromkeys(str(name) for name, _ in wires if "tensile_strength" not in report.inputs):
        from springcli.springs.wire.grades import GRADES

        yield f"The strength of {name} is second-hand. Its source: {GRADES[name].strength_source}."
