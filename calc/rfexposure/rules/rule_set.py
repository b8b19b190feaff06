"""What a rule set consists of, and the pieces that routes are built from."""

from collections.abc import Callable, Iterable
from dataclasses import dataclass
from functools import cached_property
from typing import NamedTuple

from rfexposure.device import TIERS, Band, Device, Tier, Transmitter
from rfexposure.physics import Scenario, Source, Window
from rfexposure.rules.caps import CapTable
from rfexposure.rules.checks import Check, Method, Sensitivity, Skipped, Verdict
from rfexposure.rules.tables import BodyTable, LimitTable, WholeBodySar
from rfexposure.working import Finding, Provision, Step, band_text, step

Route = Callable[[Scenario], Check | Skipped]


class Names(NamedTuple):
    """How a manual names a rule set's limits and where they apply, in one language."""

    limits: str
    region: str


class SumRule(NamedTuple):
    """One way for radios that transmit together to pass.

    `term` gives a check's term, or none if the check may not enter this sum. `verdict` is what the group earns if the
    sum holds. `obstacle` gives a reason why the device cannot use the rule at all. A `strict` sum must stay below 1;
    one that does not `add` takes its largest term.
    """

    id: str
    provision: Provision
    term: Callable[[Check], float | None]
    verdict: Verdict
    strict: bool = False
    adds: bool = True
    obstacle: Callable[[Device], str] | None = None


class LocalLimit(NamedTuple):
    """A limit on power density close to an antenna: `multiple` times the tables', from `from_mhz` up.

    It is averaged over `area_cm2`, or is a spatial peak if that is none.
    """

    provision: Provision
    tables: tuple[LimitTable, ...]
    area_cm2: float | None
    multiple: float = 1
    from_mhz: float = 0


class Sign(NamedTuple):
    """A sign that is due wherever exposure exceeds `multiple` times a tier's limit."""

    category: str
    signal: str
    tier: Tier
    multiple: float
    duties: str


@dataclass(frozen=True, eq=False, kw_only=True)
class RuleSet:
    """One edition of one authority's rules. docs/rule-sets.md explains each field."""

    id: str
    title: str
    authority: str
    names: dict[str, Names]
    provisions: tuple[Provision, ...]
    scope: Provision
    sar: BodyTable
    field_sum: Provision
    sums: tuple[SumRule, ...]
    local_limits: tuple[LocalLimit, ...]
    incident: tuple[LimitTable, ...] = ()
    absorbed: tuple[LimitTable, ...] = ()
    whole_body_sar: WholeBodySar | None = None
    ceiling: LocalLimit | None = None
    always_public: Callable[[Device, Transmitter], bool] | None = None
    alternative: str = ""
    reading_limits: tuple[LimitTable, ...] = ()
    half_limit: Provision | None = None
    caps: CapTable | None = None
    exemptions: tuple[Route, ...] = ()
    coil_exemption: Route | None = None
    remarks: Callable[[Scenario], Iterable[Finding]] | None = None
    signs: tuple[Provision, tuple[Sign, ...]] | None = None
    sar_up_to_mhz: float = 6000
    near_includes_20_cm: bool = False
    manual_languages: tuple[str, ...] = ("en",)
    superseded: str = ""
    field_limits: tuple[LimitTable, ...]

    @cached_property
    def limits(self) -> dict[Tier, tuple[LimitTable, ...]]:
        """The field limits of each tier, the time-averaged whole-body table first."""
        return {tier: tuple(table for table in self.field_limits if table.tier == tier) for tier in TIERS}

    @cached_property
    def field_span(self) -> Band:
        """The frequencies for which there are field limits."""
        tables = self.limits["public"]
        return Band(min(table.rows[0].low_mhz for table in tables), max(table.rows[-1].high_mhz for table in tables))

    def window(self, band: Band, tier: Tier) -> Window:
        """Return the times over which a tier's exposure in a band is averaged; six minutes where no table says."""
        tables = (*self.field_limits, *(table for local in self.local_limits for table in local.tables))
        levels = [table.lowest(band) for table in tables if table.tier == tier and table.criterion.averaged]
        times_min = [time for level in levels if level for time in (level.shortest_min, level.longest_min) if time]
        return Window(min(times_min, default=6), max(times_min, default=6))

    def limiting_tier(self, device: Device, source: Source, tier: Tier) -> Tier:
        """Return the tier whose limits protect the people of `tier` from a source."""
        return "public" if self.always_public and self.always_public(device, source.transmitter) else tier

    @property
    def all_provisions(self) -> tuple[Provision, ...]:
        """Every provision, in the order in which it is printed."""
        optional = (self.whole_body_sar, *self.reading_limits, self.half_limit, self.caps)
        return (self.scope, *self.field_limits, self.sar, *self.provisions, *filter(None, optional))

    @property
    def density_unit(self) -> str:
        """The unit in which the authority states power density."""
        return self.field_limits[0].density_unit


def out_of_range(method: Method, scenario: Scenario, span: Band, opening: str = "It covers") -> Skipped | None:
    """Skip a method unless the whole band lies within its range."""
    if scenario.within(*span):
        return None
    return method.skip(f"{opening} {band_text(span)}, and the band is {band_text(scenario.band)}.")


def greater_power(
    conducted_mw: float, radiated_mw: float, radiated_symbol: str, clause: str
) -> tuple[Step, Sensitivity]:
    """Take the greater of conducted and radiated power, so that a lossy antenna earns nothing."""
    power_mw = max(conducted_mw, radiated_mw)
    equation = f"P = max({{P_avg}}, {{{radiated_symbol}}})"
    line = step(
        "Power compared", equation, power_mw, "mW", clause, P_avg=conducted_mw, **{radiated_symbol: radiated_mw}
    )
    return line, Sensitivity(conducted_mw / power_mw, radiated_mw / power_mw)


def single_power(symbol: str, power_mw: float, clause: str) -> Step:
    """Take one quantity of the powers as it is. The step only repeats it, so the working of a check leaves it out."""
    return step("Power compared", f"{symbol} = {{{symbol}}}", power_mw, "mW", clause, **{symbol: power_mw})


def fixed_threshold(limit_mw: float, clause: str) -> Step:
    """State a threshold that depends on nothing."""
    return step("Threshold", f"P_th = {limit_mw:g}", limit_mw, "mW", clause)


def any_term(check: Check) -> float | None:
    """Let a check enter a sum with its estimated share or, if it has none, its ratio."""
    return check.share[-1].result if check.share else check.ratio


def exemption_term(check: Check) -> float | None:
    """Let only exemptions enter a sum."""
    return any_term(check) if check.method.kind == "exemption" else None


def usual_sums(provision: Provision) -> tuple[SumRule, SumRule]:
    """Return the sums of a rule set in which every route has a term: exempt if all are exemptions, else compliant."""
    return SumRule("exemptions", provision, exemption_term, "exempt"), SumRule(
        "total", provision, any_term, "compliant"
    )
