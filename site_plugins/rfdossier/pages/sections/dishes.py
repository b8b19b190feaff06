"""The radiation-hazard study of a dish: its table by region, and the clear distance in front."""

from collections.abc import Iterator

from rfdossier.document import Badge, Block, Table, Text
from rfdossier.pages import numbers
from rfdossier.pages.sections.working import Run
from rfdossier.pages.words import DASH, EXPOSURE_NAMES, in_rule_unit, source_name, to_rule_unit
from rfexposure.device import TIERS, Tier
from rfexposure.physics import CLEARANCE
from rfexposure.rules import RuleSet
from rfexposure.verdict import DishStudy, RegionRow
from rfexposure.working import figure, unit_text


def dish_tables(study: DishStudy, rules: RuleSet, tiers: tuple[Tier, ...] = TIERS) -> Iterator[Block]:
    """Yield a dish's two tables."""
    yield _regions(study, rules, tiers)
    if all(tier in clearance.distance for clearance in study.clearances for tier in tiers):
        yield _clearances(study, tiers)


def region_run(study: DishStudy) -> Run:
    """Return the working of the regions that the check on the axis does not work out."""
    rows = (row for row in study.rows if row.assessed and row.id not in ("surface", "near-field"))
    return f"{source_name(study.source)}, by region", [row.density["public"]._replace(label=row.title) for row in rows]


def _regions(study: DishStudy, rules: RuleSet, tiers: tuple[Tier, ...]) -> Table:
    """Give one density for both tiers, unless time on the air makes them differ."""
    factor, unit = to_rule_unit("mW/cm2", rules)
    densities = {
        tier: [row.density[tier].result * factor if row.assessed else None for row in study.rows] for tier in tiers
    }
    alike = all(each == densities[tiers[0]] for each in densities.values())
    columns: dict[str, list[Text]] = {
        "Region": [row.title for row in study.rows],
        "Along the beam (m)": list(_spans(study)),
    }
    for tier in tiers[:1] if alike else tiers:
        title = f"Power density{'' if alike else f', {EXPOSURE_NAMES[tier]}'} ({unit_text(unit)})"
        columns[title] = list(numbers.column(densities[tier]))
    for tier in tiers:
        limit = in_rule_unit(study.limits_mw_cm2[tier], "mW/cm2", rules)
        columns[f"{EXPOSURE_NAMES[tier].capitalize()} limit ({limit})"] = [_outcome(row, tier) for row in study.rows]
    note = "People are kept out of each region where a limit is exceeded."
    if not all(row.assessed for row in study.rows):
        note += " The feed is not assessed, and is treated as exceeding the limits."
    return Table(
        list(columns),
        list(zip(*columns.values(), strict=True)),
        numeric=frozenset(range(1, len(columns) - len(tiers))),
        caption=f"Power density by region: {source_name(study.source)}",
        notes=[note],
    )


def _spans(study: DishStudy) -> Iterator[str]:
    for row in study.rows:
        if row.from_cm is None:
            yield DASH
        elif row.to_cm is None:
            yield f"from {row.from_cm / 100:.2f}"
        else:
            yield f"{row.from_cm / 100:.2f}–{row.to_cm / 100:.2f}"


def _outcome(row: RegionRow, tier: Tier) -> Badge:
    if not row.assessed:
        return Badge("Not assessed", "warn")
    return Badge("Met", "pass") if row.holds(tier) else Badge("Exceeded", "warn")


def _clearances(study: DishStudy, tiers: tuple[Tier, ...]) -> Table:
    rows = [
        [figure(each.elevation_deg), *(numbers.metres_up(each.distance[tier].result) for tier in tiers)]
        for each in study.clearances
    ]
    height = f"{figure(study.height_cm / 100)} m"
    centre = f"H is {height}." if study.height_is_stated else f"The dish is taken to rest on the ground: H is {height}."
    return Table(
        ["Elevation (°)", *(f"{EXPOSURE_NAMES[tier].capitalize()} (m)" for tier in tiers)],
        rows,
        numeric=frozenset(range(len(tiers) + 1)),
        caption=f"{CLEARANCE.title}: {source_name(study.source)}",
        notes=[f"{CLEARANCE.statement} {centre} Each distance is rounded up."],
    )
