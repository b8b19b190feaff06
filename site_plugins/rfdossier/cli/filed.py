"""The figures of an existing report beside ours, for a terminal."""

from collections import Counter
from collections.abc import Iterator, Sequence

from rfdossier.document import Badge, Block, Bullets, Paragraph, Table, Text
from rfdossier.pages.words import DASH
from rfexposure.parse import DEFAULT_ANTENNA
from rfexposure.review import Comparison
from rfexposure.working import unit_text

_SHOWN_IN_FULL = 12
_MOST_OF_ONE_CAUSE = 6
_MOST_REASONS = 3
_HEADER = ("Figure", "Filed", "Ours", "Result")
_NUMBERS = frozenset({1, 2})


def filed_table(comparisons: Sequence[Comparison]) -> Table:
    """Show every figure."""
    with_rules = _under_several_rules(comparisons)
    rows = [[*_cells(each, with_rules), each.cause] for each in comparisons]
    return Table((*_HEADER, "Why"), rows, _NUMBERS)


def filed_tally(comparisons: Sequence[Comparison]) -> str:
    """Count the figures by their results."""
    agreeing = sum(each.agrees and not each.unsafe for each in comparisons)
    unsafe = sum(each.unsafe for each in comparisons)
    unmatched = sum(each.ours is None for each in comparisons)
    counts = {
        "on the unsafe side of ours": unsafe,
        "on the safe side": len(comparisons) - agreeing - unsafe - unmatched,
        "with none of ours to compare": unmatched,
    }
    others = "".join(f"; {words}: {count}" for words, count in counts.items() if count)
    return f"Filed figures that agree: {agreeing} of {len(comparisons)}{others}."


def filed_audit(comparisons: Sequence[Comparison]) -> Iterator[Block]:
    """Show a few figures in full. Of many, show those that differ under their causes, the unsafe ones first."""
    yield Paragraph(filed_tally(comparisons))
    if len(comparisons) <= _SHOWN_IN_FULL:
        yield from (Paragraph(""), filed_table(comparisons))
        return
    with_rules = _under_several_rules(comparisons)
    reasons = Counter(each.cause for each in comparisons if each.agrees and not each.unsafe and each.cause)
    yield Bullets([f"{count} of those that agree: {why}" for why, count in reasons.most_common(_MOST_REASONS)])
    by_cause: dict[str, list[Comparison]] = {}
    for each in sorted(comparisons, key=lambda each: (not each.unsafe, each.ours is None)):
        if each.unsafe or not each.agrees:
            by_cause.setdefault(each.cause, []).append(each)
    for cause, alike in by_cause.items():
        # A slip that runs down a column is told once, but each unexplained unsafe figure needs a look of its own.
        shown = max(_MOST_OF_ONE_CAUSE, 0 if cause else sum(each.unsafe for each in alike))
        yield from (Paragraph(""), Paragraph(cause or "No known slip explains these."))
        yield Table(_HEADER, [_cells(each, with_rules) for each in alike[:shown]], _NUMBERS)
        if len(alike) > shown:
            yield Paragraph(f"And {len(alike) - shown} more like these, which rfdossier assess lists.")


def _under_several_rules(comparisons: Sequence[Comparison]) -> bool:
    return len({each.filed.rules for each in comparisons}) > 1


def _cells(comparison: Comparison, with_rules: bool) -> list[Text]:
    filed, unit = comparison.filed, unit_text(comparison.filed.unit)
    antenna = "" if filed.antenna == DEFAULT_ANTENNA else filed.antenna
    tier = "" if filed.tier == "public" else filed.tier
    subject = ", ".join(filter(None, (filed.figure, filed.transmitter, antenna, tier, filed.rules * with_rules)))
    ours = DASH if comparison.ours is None else f"{comparison.ours_text} {unit}"
    return [subject, f"{comparison.filed_text} {unit}", ours, _result(comparison)]


def _result(comparison: Comparison) -> Badge:
    if comparison.ours is None:
        return Badge("Not compared", "warn")
    word = "Agrees" if comparison.agrees else "Differs"
    if comparison.unsafe:
        return Badge(f"{word}, unsafe", "fail")
    return Badge(word, "pass" if comparison.agrees else "warn")
