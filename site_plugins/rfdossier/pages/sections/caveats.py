"""What the engineer must know beside the figures: findings, assumptions, unchecked values and filed figures."""

from collections.abc import Iterator

from rfdossier.document import Badge, Block, Bullets, Heading, Paragraph, Table, Text
from rfdossier.pages.sections.scope import Scope
from rfdossier.pages.words import DASH, STANDING_NAMES
from rfexposure.device import Device, FiledFigure
from rfexposure.review import Comparison, cross_check, unchecked_values
from rfexposure.rules import RULE_SETS
from rfexposure.working import length, unit_text

_FIGURE_NAMES: dict[FiledFigure, str] = {
    "power": "Power with tolerance",
    "antenna_power": "Power into the antenna",
    "eirp": "Average EIRP",
    "erp": "Average ERP",
    "gain": "Gain",
    "density": "Power density",
    "distance": "Distance",
    "limit": "Limit",
    "exclusion": "Exclusion value",
    "ratio": "Share of the limit",
    "total": "Total share",
}
_MOST_VALUES = 6


def findings(scope: Scope) -> Iterator[Block]:
    """Yield the section."""
    yield Heading(2, "Findings and assumptions")
    several = len(scope.results) > 1
    items = [
        f"{RULE_SETS[finding.rules].title}: {finding.message}"
        if several and finding.rules and finding.code != "superseded"
        else finding.message
        for finding in scope.assessment.open_findings(scope.checked)
    ]
    yield Bullets(items) if items else Paragraph("There are no findings.")
    yield Heading(3, "Assumptions")
    yield Bullets([*scope.device.assumptions, *_standing_assumptions(scope.device)])
    yield from _unchecked(scope)


def filed_figures(scope: Scope) -> Iterator[Block]:
    """Yield the cross-check, if the device file lists figures of an existing report."""
    comparisons = cross_check(scope.assessment)
    if not comparisons:
        return
    yield Heading(2, "Cross-check of filed figures")
    yield Paragraph(
        "Figures from an existing report, beside ours. A difference is on the unsafe side if the report understates "
        "exposure or distance, or overstates a limit."
    )
    rows = [_comparison(scope, comparison) for comparison in comparisons]
    yield Table(("Figure", "Filed", "Ours", "Outcome", "Likely cause"), rows, numeric=frozenset({1, 2}))


def _standing_assumptions(device: Device) -> Iterator[str]:
    yield "The inputs are as the applicant declares them, and no unit exceeds them."
    if device.use != "portable" and any(each.power and not each.evaluated for each in device.transmitters):
        free_space = "Free space is assumed, with no reflection. " if device.reflection == "none" else ""
        yield f"{free_space}A person is taken to be in the main beam of every antenna at once."


def _unchecked(scope: Scope) -> Iterator[Block]:
    entries = {entry.provision: entry for result in scope.results for entry in unchecked_values(result, scope.checked)}
    if not entries:
        return
    yield Heading(3, "Values to check")
    recalled = any(entry.standing == "recalled" for entry in entries.values())
    yield Paragraph(
        "The verdict rests on these values, which nobody has compared with the official text. "
        + "A recalled value comes from a language model's memory, and makes an exhibit a draft. " * recalled
        + "Once one is checked, list its id under “checked” in rfdossier.yml and it leaves this table."
    )
    rows = [
        [
            f"{provision.title}: {_some(values)}",
            STANDING_NAMES[standing],
            f"{provision.clause}, in: {provision.found_at}",
            provision.id,
        ]
        for provision, values, standing in entries.values()
    ]
    yield Table(("Value", "Standing", "Where to check it", "Id"), rows)


def _some(values: tuple[str, ...]) -> str:
    more = f"; and {len(values) - _MOST_VALUES} more, in the marked rows" if len(values) > _MOST_VALUES else ""
    return "; ".join(value.rstrip(".") for value in values[:_MOST_VALUES]) + more


def _comparison(scope: Scope, comparison: Comparison) -> list[Text]:
    filed, device = comparison.filed, scope.device
    transmitter = next((each for each in device.transmitters if each.name == filed.transmitter), None)
    details = (
        _FIGURE_NAMES[filed.figure] + ("" if filed.at_cm is None else f" at {length(filed.at_cm)}"),
        filed.transmitter if len(device.transmitters) > 1 else "",
        filed.antenna if transmitter and len(transmitter.antennas) > 1 else "",
        filed.tier if filed.tier != device.tier else "",
        RULE_SETS[filed.rules].title if filed.rules != scope.results[0].rules.id else "",
    )
    unit = unit_text(filed.unit)
    return [
        ", ".join(filter(None, details)),
        f"{comparison.filed_text} {unit}".rstrip(),
        DASH if comparison.ours is None else f"{comparison.ours_text} {unit}".rstrip(),
        _outcome(comparison),
        f"{comparison.cause} {filed.note}".strip() or (DASH if comparison.agrees else "Not a known slip."),
    ]


def _outcome(comparison: Comparison) -> Badge:
    if comparison.unsafe:
        return Badge("Unsafe side", "fail")
    if comparison.ours is None:
        return Badge("Does not apply", "warn")
    return Badge("Agrees", "pass") if comparison.agrees else Badge("Safe side", "warn")
