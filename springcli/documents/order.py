"""What a maker needs to quote for a spring. Only the tolerances that were given are shown."""

from springcli.core.disc_sizes import STANDARD_SIZES
from springcli.core.materials import modulus_factor
from springcli.output.people import typed_value
from springcli.report import Report
from springcli.units.display import Display
from springcli.units.kinds import LENGTH

_FIGURES = {
    "wire_diameter": "Wire diameter",
    "outer_diameter": "Outer diameter",
    "mean_diameter": "Mean diameter",
    "inner_diameter": "Inner diameter",
    "small_diameter": "Small end, measured as the large one was",
    "total_coils": "Total coils",
    "body_coils": "Body coils",
    "active_coils": "Active coils",
    "pitches": "Active coils at each pitch",
    "free_length": "Free length",
    "solid_length": "Solid length",
    "body_length": "Body length",
    "ends": "Ends",
    "initial_tension": "Initial tension",
    "hook_radius": "Radius of the hook's loop",
    "hook_bend_radius": "Radius of the hook's bend",
    "leg_length": "Leg length",
    "second_leg_length": "Second leg length",
    "arbor_diameter": "Works on an arbor of",
    "rate": "Rate",
    "shear_modulus": "Shear modulus, in place of the grade's",
    "modulus": "Young's modulus, in place of the grade's",
    "tensile_strength": "Least tensile strength",
    "temperature": "Working temperature",
    "fatigue_life": "Cycles to last",
    "set_removed": "Set removed",
    "peened": "Shot peened",
}
_DISC_SIZES = (
    "Outer diameter",
    "Inner diameter",
    "Thickness",
    "Overall height",
    "Thickness with contact flats",
)
_TO_AGREE = {
    "compression": "the direction of winding",
    "extension": "the shape and position of the hooks, the direction of winding",
    "torsion": "the direction of winding, the free angle between the legs, the shape of their ends",
}


def order_rows(report: Report, display: Display) -> list[tuple[str, str]]:
    """Empty unless it is one coil spring, or a stack of one standard disc."""
    if report.command == "stack" and "disc" in report.inputs:
        return _disc_rows(report, display)
    if report.command not in _TO_AGREE:
        return []
    from springcli.springs.wire.grades import GRADES

    inputs, grade = report.inputs, GRADES[report.inputs["material"]]
    assumed = "" if "material" in report.case.values else ", assumed since none was given"
    rows = [
        ("Spring", f"{report.command}, round wire"),
        ("Wire", f"{grade.name} ({', '.join(grade.aliases)}){assumed}"),
    ]
    for name, label in _FIGURES.items():
        if name == "rate" and "temperature" in inputs:
            rows += _cold_and_hot_rates(
                report, modulus_factor(grade.hot_like, inputs["temperature"]), display
            )
        elif name in inputs:
            rows.append((label, typed_value(report.case, name, inputs[name], 6)))
        elif isinstance(value := report.results.get(name), float):
            rows.append((label, display.show(value, report.kind(name))))
    return rows


def _disc_rows(report: Report, display: Display) -> list[tuple[str, str]]:
    name = report.inputs["disc"]
    sizes = zip(_DISC_SIZES, STANDARD_SIZES[name], strict=True)
    return [
        ("Spring", f"disc {name}, EN 16983"),
        *((label, display.show(size, LENGTH)) for label, size in sizes if size),
        ("Discs in the stack", str(report["spring_count"])),
    ]


def _cold_and_hot_rates(report: Report, share_left: float, display: Display) -> list[tuple[str, str]]:
    """A maker tests the spring at room temperature."""
    hot, kind, given = report["rate"], report.kind("rate"), report.inputs.get("rate")
    cold = typed_value(report.case, "rate", given, 6) if given else display.show(hot / share_left, kind)
    return [("Rate at 20 °C", cold), ("Rate at the working temperature", display.show(hot, kind))]


def left_to_agree(report: Report) -> str:
    if report.command not in _TO_AGREE:
        return ""
    when = ", at the working temperature" * ("temperature" in report.inputs)
    limits = " Limits on them are under Checks." * bool(report.checks)
    return (
        f"The spring's own loads are under Positions{when}.{limits} Agree these with the maker: "
        f"{_TO_AGREE[report.command]}, the finish, the quantity, and any tolerance that is not given here."
    )
