"""What Issues 5 and 6 of RSS-102 share: the reference levels, and routes that differ only in their tables."""

from collections.abc import Iterator
from dataclasses import dataclass, replace

from rfexposure.device import Band, Tier
from rfexposure.physics import MOBILE_CM, Scenario
from rfexposure.rules.checks import Check, Method, Skipped
from rfexposure.rules.grid import Grid
from rfexposure.rules.rule_set import LocalLimit, Names, fixed_threshold, greater_power, out_of_range, single_power
from rfexposure.rules.tables import (
    LOCAL,
    STIMULATION,
    BodyTable,
    Law,
    LimitRow,
    LimitTable,
    ThresholdTable,
    WholeBodySar,
    absorbed_tables,
    limit_rows,
)
from rfexposure.working import RATIO, Finding, Provision, Standing, Step, quantity, step

PUBLISHER = "ISED, Radio Standards Specification RSS-102"
SAR_SPAN = Band(0.003, 6000)
MILLIWATT_SPAN = Band(6000, 30_000)
CONTROLLED_FACTOR, LIMB_FACTOR, IMPLANT_MW = 5, 2.5, 1
NOT_NEAR = "It is for portable use within 20 cm."
_MILLIWATT_SHARE = 0.1
_PEAK_FROM_MHZ = 30_000
_SHORT_WINDOW = Law(616_000, -1.2)

TIER_NAMES: dict[Tier, str] = {"public": "uncontrolled environment", "occupational": "controlled environment"}
THERMAL_ROWS: dict[Tier, tuple[LimitRow, ...]] = {
    "public": limit_rows(
        (0.1, 10, None, Law(0.73, -1), None, 6),
        (1.1, 10, Law(87, -0.5), None, None, 6),
        (10, 20, 27.46, 0.0728, 2, 6),
        (20, 48, Law(58.07, -0.25), Law(0.1540, -0.25), Law(8.944, -0.5), 6),
        (48, 300, 22.06, 0.05852, 1.291, 6),
        (300, 6000, Law(3.142, 0.3417), Law(0.008335, 0.3417), Law(0.02619, 0.6834), 6),
        (6000, 15_000, 61.4, 0.163, 10, 6),
        (15_000, 150_000, 61.4, 0.163, 10, _SHORT_WINDOW),
        (150_000, 300_000, Law(0.158, 0.5), Law(4.21e-4, 0.5), Law(6.67e-5, 1), _SHORT_WINDOW),
    ),
    "occupational": limit_rows(
        (0.1, 10, None, Law(1.6, -1), None, 6),
        (1.29, 10, Law(193, -0.5), None, None, 6),
        (10, 20, 61.4, 0.163, 10, 6),
        (20, 48, Law(129.8, -0.25), Law(0.3444, -0.25), Law(44.72, -0.5), 6),
        (48, 100, 49.33, 0.1309, 6.455, 6),
        (100, 6000, Law(15.60, 0.25), Law(0.04138, 0.25), Law(0.6455, 0.5), 6),
        (6000, 15_000, 137, 0.364, 50, 6),
        (15_000, 150_000, 137, 0.364, 50, _SHORT_WINDOW),
        (150_000, 300_000, Law(0.354, 0.5), Law(9.40e-4, 0.5), Law(3.33e-4, 1), _SHORT_WINDOW),
    ),
}
_INSTANT_ROWS: dict[Tier, tuple[LimitRow, ...]] = {
    "public": limit_rows((0.003, 10, 83, 90, None, None)),
    "occupational": limit_rows((0.003, 10, 170, 180, None, None)),
}
_LOCAL_ROWS: dict[Tier, tuple[LimitRow, ...]] = {
    "public": limit_rows((6000, 300_000, None, None, Law(55, -0.177, per_mhz=1000), 6)),
    "occupational": limit_rows((6000, 300_000, None, None, Law(275, -0.177, per_mhz=1000), 6)),
}
_EIRP_ROWS = (
    (0.003, 20, Law(1)),
    (20, 48, Law(4.49, -0.5)),
    (48, 300, Law(0.6)),
    (300, 6000, Law(0.0131, 0.6834)),
    (6000, 300_000, Law(5)),
)


def names(issue: int) -> dict[str, Names]:
    """Name an issue's limits for a manual."""
    return {
        "en": Names(f"ISED's limits on radio-frequency exposure (RSS-102, Issue {issue})", "Canada"),
        "fr": Names(f"les limites d'exposition aux radiofréquences d'ISDE (CNR-102, {issue}e édition)", "Canada"),
    }


def scope(rules: str, clause: str) -> Provision:
    """Say which quantity an issue limits at which distance."""
    statement = (
        "Within 20 cm of a person a device is judged by SAR up to 6 GHz and by local power density above; farther "
        "away, by the reference levels. Up to 10 MHz the instantaneous limits against nerve stimulation apply as "
        "well. An exemption lifts the routine evaluation, not the limits."
    )
    return Provision(f"{rules}.scope", "Device classes and tiers", clause, "secondary", PUBLISHER, statement)


def field_limits(
    rules: str, clauses: dict[Tier, tuple[str, str]], standing: Standing, sourcing: str
) -> tuple[LimitTable, ...]:
    """Make the reference levels, given each tier's clauses for the time-averaged and the instantaneous ones."""
    tables: list[LimitTable] = []
    for tier, (thermal_clause, instant_clause) in clauses.items():
        title = f"Reference levels, {TIER_NAMES[tier]}"
        thermal = LimitTable(
            f"{rules}.limits-{tier}",
            title,
            thermal_clause,
            standing,
            PUBLISHER,
            "",
            sourcing,
            tier=tier,
            rows=THERMAL_ROWS[tier],
        )
        instant = replace(
            thermal,
            id=f"{rules}.instantaneous-{tier}",
            title=f"Instantaneous levels, {TIER_NAMES[tier]}",
            clause=instant_clause,
            rows=_INSTANT_ROWS[tier],
            criterion=STIMULATION,
        )
        tables += (thermal, instant)
    return tuple(tables)


def local_limits(rules: str, clause: str, area_standing: Standing) -> tuple[LocalLimit, LocalLimit]:
    """Make the local limits above 6 GHz: the average over 4 cm² and, above 30 GHz, the spatial peak."""
    sourcing = (
        "The values are those of ICNIRP 2020, read in secondary sources; that Canada prints the same is recalled."
    )
    tables = tuple(
        LimitTable(
            f"{rules}.local-{tier}",
            f"Local power density, {TIER_NAMES[tier]}",
            clause,
            "recalled",
            PUBLISHER,
            "",
            sourcing,
            tier=tier,
            rows=rows,
            criterion=LOCAL,
        )
        for tier, rows in _LOCAL_ROWS.items()
    )
    area = Provision(
        f"{rules}.averaging-area",
        "Averaging area above 6 GHz",
        clause,
        area_standing,
        PUBLISHER,
        "Local power density is averaged over 4 cm².",
    )
    peak = Provision(
        f"{rules}.spatial-peak",
        "Spatial peak above 30 GHz",
        clause,
        "recalled",
        PUBLISHER,
        "Above 30 GHz the spatial peak may not exceed twice the local limit.",
    )
    return LocalLimit(area, tables, 4), LocalLimit(peak, tables, None, multiple=2, from_mhz=_PEAK_FROM_MHZ)


def sar_limits(rules: str, clause: str) -> BodyTable:
    """Make the peak SAR limits."""
    statement = "Averaged over any 1 g of the head, neck and trunk, and any 10 g of the limbs."
    sourcing = "The public limits were read in a secondary source; the controlled ones are recalled."
    return BodyTable(
        f"{rules}.sar-limits",
        "Peak SAR limits",
        clause,
        "recalled",
        PUBLISHER,
        statement,
        sourcing,
        unit="W/kg",
        public=(1.6, 4),
        occupational=(8, 20),
        public_standing="secondary",
    )


def whole_body_sar(rules: str, clause: str) -> WholeBodySar:
    """Make the whole-body SAR limits."""
    return WholeBodySar(f"{rules}.whole-body-sar", "Whole-body SAR limits", clause, "recalled", PUBLISHER)


def absorbed_limits(rules: str, clause: str) -> tuple[LimitTable, ...]:
    """Make the limits on absorbed power density."""
    sourcing = "These are ICNIRP's values; that Canada prints the same is recalled, and one note gives half of them."
    return absorbed_tables(rules, clause, "recalled", PUBLISHER, sourcing)


def eirp_table(rules: str, clause: str, sourcing: str) -> ThresholdTable:
    """Make the exemption limits for use beyond 20 cm."""
    statement = (
        "Away from the body, the source-based time-averaged e.i.r.p. may not exceed the limit. A frequency on an edge "
        "takes the row that starts there."
    )
    return ThresholdTable(
        f"{rules}.eirp-exemption",
        "E.i.r.p. exemption",
        clause,
        "secondary",
        PUBLISHER,
        statement,
        sourcing,
        heading="Limit (W)",
        rows=_EIRP_ROWS,
        edge_goes_up=True,
    )


def milliwatt_provision(rules: str, clause: str, standing: Standing, sourcing: str = "") -> Provision:
    """Make the 1 mW exemption above 6 GHz."""
    statement = (
        "With the whole band inside 6–30 GHz, the greater of conducted power and e.i.r.p. may not exceed 1 mW. Its "
        f"term in the total exposure ratio is {_MILLIWATT_SHARE} times its ratio."
    )
    return Provision(
        f"{rules}.one-milliwatt", "1 mW exemption above 6 GHz", clause, standing, PUBLISHER, statement, sourcing
    )


@dataclass(frozen=True, eq=False, kw_only=True)
class Factors(Provision):
    """The factors on the exemption tables. That for limbs may be better sourced than the rest."""

    limb_standing: Standing


def factors_provision(rules: str, clause: str, sourcing: str, limb_standing: Standing) -> Factors:
    """Make the factors that apply to the exemption tables."""
    statement = (
        f"Table limits are multiplied by {LIMB_FACTOR} for limb-worn use or by {CONTROLLED_FACTOR} for controlled use, "
        f"never by both. The limit for a medical implant is {IMPLANT_MW} mW."
    )
    return Factors(
        f"{rules}.factors",
        "Limb, controlled-use and implant rules",
        clause,
        "recalled",
        PUBLISHER,
        statement,
        sourcing,
        limb_standing=limb_standing,
    )


def eirp_exemption(table: ThresholdTable, scenario: Scenario) -> Check | Skipped:
    """Hold the e.i.r.p., at peak gain and with no credit for on-air time, against the table."""
    method = Method("eirp-exemption", "exemption", table)
    if scenario.near:
        return method.skip("It is for use beyond 20 cm.")
    if skipped := out_of_range(method, scenario, table.span):
        return skipped
    frequency_mhz, law, rows = table.lowest(scenario.band)
    limit_mw = law.at(frequency_mhz) * 1000
    limit = step("Threshold", f"P_th = {law.template} × 1000", limit_mw, "mW", table.clause, f=frequency_mhz)
    check = method.compare(scenario, frequency_mhz, single_power("EIRP", scenario.powers.eirp_mw, table.clause), limit)
    return check._replace(rests_on=(table.used(limit.answer, rows),))


def one_milliwatt(provision: Provision, scenario: Scenario) -> Check | Skipped:
    """Hold the greater of conducted power and e.i.r.p. against 1 mW."""
    method = Method("one-milliwatt", "exemption", provision)
    if not scenario.near:
        return method.skip(NOT_NEAR)
    if skipped := out_of_range(method, scenario, MILLIWATT_SPAN):
        return skipped
    if scenario.band.high_mhz <= SAR_SPAN.high_mhz:
        return method.skip("At exactly 6 GHz, SAR applies.")
    check = compare_power(method, scenario, scenario.band.low_mhz, fixed_threshold(1, provision.clause))
    return with_share(check, _MILLIWATT_SHARE, provision.clause)


def sar_table(grid: Grid, factors: Factors, scenario: Scenario) -> Check | Skipped:
    """Hold the greater of conducted power and e.i.r.p. against the SAR exemption table."""
    method = Method("sar-table", "exemption", grid)
    if not scenario.near:
        return method.skip(NOT_NEAR)
    if skipped := out_of_range(method, scenario, SAR_SPAN):
        return skipped
    if scenario.device.body == "implant":
        check = compare_power(method, scenario, scenario.band.low_mhz, fixed_threshold(IMPLANT_MW, factors.clause))
        return check._replace(rests_on=(factors.used(f"{quantity(IMPLANT_MW, 'mW')} for an implant"),))
    return grid_check(method, grid, factors, scenario, limb_factor=LIMB_FACTOR)


def grid_check(method: Method, grid: Grid, factors: Factors, scenario: Scenario, limb_factor: float) -> Check:
    """Read a table at the source's distance and apply the one factor that fits."""
    reading = grid.lowest(scenario.band, scenario.distance_cm * 10)
    factor: float = (
        CONTROLLED_FACTOR if scenario.tier == "occupational" else limb_factor if scenario.device.body == "limb" else 1
    )
    cell = reading.steps[-1]
    equation = f"P_th = {{{cell.symbol}}} × {{factor}}"
    limit = step(
        "Threshold", equation, cell.result * factor, "mW", grid.clause, factor=factor, **{cell.symbol: cell.result}
    )
    standing = factors.limb_standing if factor == LIMB_FACTOR else None
    used = [factors.used(f"The factor {factor:g}", standing=standing)] if factor != 1 else []
    rests_on = (reading.citation, *used)
    return compare_power(method, scenario, reading.frequency_mhz, limit, *reading.steps)._replace(rests_on=rests_on)


def compare_power(method: Method, scenario: Scenario, frequency_mhz: float, limit: Step, *working: Step) -> Check:
    """Hold the power that RSS-102 names for portable devices against a limit."""
    power, sensitivity = greater_power(
        scenario.powers.conducted_mw, scenario.powers.eirp_mw, "EIRP", method.provision.clause
    )
    return method.compare(scenario, frequency_mhz, power, limit, *working)._replace(sensitivity=sensitivity)


def with_share(check: Check, fraction: float, clause: str) -> Check:
    """Give an exempt source its estimated exposure ratio, a fraction of its ratio to the exemption limit."""
    return check._replace(
        share=(
            step("Term in the sum", f"T = {fraction} × {{R}}", fraction * check.ratio, RATIO, clause, R=check.ratio),
        )
    )


def remarks(scenario: Scenario) -> Iterator[Finding]:
    """Point out where both issues leave a gap."""
    low_mhz, high_mhz = scenario.band
    if scenario.near and high_mhz > 5800 and low_mhz <= SAR_SPAN.high_mhz and scenario.device.body != "implant":
        yield Finding(
            "beyond-table",
            f"{scenario.source.transmitter.name}: the SAR exemption table ends at 5800 MHz. Up to 6 GHz the limit is "
            "extrapolated where it falls, which is stricter than holding the last row.",
        )
    if not scenario.near and scenario.distance_cm == MOBILE_CM:
        yield Finding(
            "at-20-cm",
            "RSS-102 puts exactly 20 cm under its SAR rules and only greater distances under the reference levels. As "
            "filings commonly do, this assessment reads a separation of 20 cm as keeping people beyond it.",
        )
