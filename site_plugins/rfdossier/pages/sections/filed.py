"""The cross-check: the figures of an existing report beside ours."""

from collections.abc import Iterator, Sequence

from rfdossier.document import Badge, Block, Folded, Heading, Paragraph, Table, Text
from rfdossier.pages.sections.scope import Scope
from rfdossier.pages.words import DASH
from rfexposure.device import FiledFigure
from rfexposure.review import Comparison, cross_check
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
    "field": "Field strength",
    "max_gain": "Largest gain",
    "total": "Total share",
}
_MOST_IN_VIEW = 20


def filed_figures(scope: Scope) -> Iterator[Block]:
    """Yield the section, if figures are filed. The unsafe differences come first, and many agreements are folded."""
    comparisons = sorted(cross_check(scope.assessment), key=lambda each: (not each.unsafe, each.agrees))
    if not comparisons:
        return
    agreeing = [each for each in comparisons if each.agrees and not each.unsafe]
    yield Heading(2, "Cross-check of filed figures")
    yield Paragraph(
        f"Figures of an existing report that agree with ours: {len(agreeing)} of {len(comparisons)}. A difference "
        "that rounding or a usual constant explains counts as agreement. Any other is on the unsafe side if the report "
        "understates exposure or distance, or overstates a limit."
    )
    if len(comparisons) <= _MOST_IN_VIEW or not agreeing:
        yield _table(scope, comparisons)
        return
    if differing := comparisons[: -len(agreeing)]:
        yield _table(scope, differing)
    yield Folded("The figures that agree", [_table(scope, agreeing)])


def _table(scope: Scope, comparisons: Sequence[Comparison]) -> Table:
    rows = [_comparison(scope, comparison) for comparison in comparisons]
    return Table(("Figure", "Filed", "Ours", "Outcome", "Why"), rows, numeric=frozenset({1, 2}))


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
