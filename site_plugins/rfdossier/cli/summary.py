"""What `assess` prints: an assessment without its working."""

from collections.abc import Collection, Iterator

from rfdossier.cli.filed import filed_table, filed_tally
from rfdossier.cli.rule_tables import rule_parts
from rfdossier.document import Block, Bullets, Facts, Heading, Paragraph, Strong, Table, Text
from rfdossier.pages.words import TIER_NAMES, verdict_badge
from rfdossier.reading.tables import ColumnUse
from rfexposure import Assessment
from rfexposure.device import TIERS, Tier
from rfexposure.review import cross_check
from rfexposure.units import to_db
from rfexposure.working import computed_cm, length, rounded_up

_GAP = Paragraph("")


def summary(assessment: Assessment, columns: Collection[ColumnUse], checked: Collection[str]) -> Iterator[Block]:
    """Give the conclusion, how a table was read, each rule set's results, the findings and any filed figures."""
    device = assessment.device
    yield Paragraph([Strong(device.name), f" ({device.id}, {device.use}{', draft' * device.draft})"])
    facts: list[tuple[str, Text]] = [("Verdict", verdict_badge(assessment.verdict))]
    if device.separation_cm is not None:
        facts.append(("Declared separation", f"{length(device.separation_cm)}, {device.tier}"))
    facts += ((f"{TIER_NAMES[tier]} distance", _distance(assessment, tier)) for tier in TIERS)
    facts += (("Module", f"{module.name}: {', '.join(module.transmitters)}") for module in device.modules)
    yield Facts(facts)
    yield from _columns(columns)
    yield from _chains(assessment)
    for result in assessment.results:
        yield _GAP
        yield Paragraph([Strong(f"{result.rules.title} ({result.rules.id}): "), verdict_badge(result.verdict)])
        for block in rule_parts(assessment, result):
            yield from (_GAP, block)
    if findings := assessment.open_findings(checked):
        yield Heading(2, "Findings")
        yield Bullets([f"{rules}: {message}" if rules else message for _, message, rules, _ in findings])
    if comparisons := cross_check(assessment):
        yield from (Heading(2, "Filed figures beside ours"), Paragraph(filed_tally(comparisons)), _GAP)
        yield filed_table(comparisons)


def _columns(columns: Collection[ColumnUse]) -> Iterator[Block]:
    if columns:
        yield Heading(2, "How the table's columns were taken")
        yield Table(("Where", "Title", "Taken as"), [[each.place, each.title, each.meaning] for each in columns])


def _distance(assessment: Assessment, tier: Tier) -> str:
    separation = assessment.separations.get(tier)
    if separation is None:
        return "None can be shown"
    printed = length if separation.computed_cm is None else rounded_up
    parts = [printed(separation.stated_cm)]
    if separation.computed_cm is not None:
        rules = ", ".join(rules.id for rules in separation.governed_by)
        parts.append(f"computed {computed_cm(separation.computed_cm)} under {rules}")
    parts += (f"{printed(own_cm)} for {name}" for name, own_cm in assessment.kept_farther(tier).items())
    return "; ".join(parts)


def _chains(assessment: Assessment) -> Iterator[Block]:
    rows = []
    for source in assessment.sources:
        transmitter, powers = source.transmitter, source.powers
        if transmitter.chains and powers:
            chains = f"{len(transmitter.chains)}, {'in phase' if transmitter.correlated else 'uncorrelated'}"
            total = f"{to_db(powers.maximum_mw):.2f} dBm"
            if transmitter.power and transmitter.power.kind != "power":
                total += " EIRP"
            gains = (f"{gain_dbi:.2f} dBi" for gain_dbi in (powers.gain_dbi, powers.directional_gain_dbi))
            rows.append([source.label, chains, total, *gains])
    if rows:
        header = ("Source", "Chains", "Total power with tolerance", "Antenna gain", "Directional gain")
        yield from (_GAP, Table(header, rows, frozenset({2, 3, 4})))
