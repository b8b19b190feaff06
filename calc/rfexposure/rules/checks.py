"""Records of single comparisons: a check that was made, and a route that did not apply."""

from collections.abc import Iterable, Mapping
from types import MappingProxyType
from typing import Literal, NamedTuple

from rfexposure.device import Reading, Tier
from rfexposure.physics import Figures, Scenario, Source
from rfexposure.working import RATIO, Citation, Provision, Step, settle, step

Verdict = Literal["exempt", "compliant", "evaluation-required", "not-compliant"]
VERDICTS: tuple[Verdict, ...] = ("exempt", "compliant", "evaluation-required", "not-compliant")

# An `evaluation` finds the exposure itself, so one that is over its limit makes a device non-compliant.
# A `bound` or an `exemption` can pass a source; if it is not met, the source needs another route.
# A `condition` must hold as well as a route, and passes nothing by itself.
Kind = Literal["exemption", "evaluation", "bound", "condition"]

_NONE: Mapping[str, float] = MappingProxyType({})


def worst(verdicts: Iterable[Verdict]) -> Verdict:
    """Return the worst of some verdicts."""
    return max(verdicts, key=VERDICTS.index)


def passes(verdict: Verdict) -> bool:
    """Whether a verdict needs no further work."""
    return verdict in ("exempt", "compliant")


class Method(NamedTuple):
    """A way to judge a source. `id` is the `method` of the assessment's JSON."""

    id: str
    kind: Kind
    provision: Provision

    def skip(self, reason: str) -> "Skipped":
        """Say why the method does not apply."""
        return Skipped(self, reason)

    def compare(self, scenario: Scenario, frequency_mhz: float, value: Step, limit: Step, *working: Step) -> "Check":
        """Hold `value` against `limit`. `working` is what leads up to the two."""
        ratio = ratio_step(value.result, limit.result, self.provision.clause, value.symbol, limit.symbol)
        return Check(
            method=self,
            source=scenario.source,
            tier=scenario.tier,
            at_cm=scenario.distance_cm,
            frequency_mhz=frequency_mhz,
            value=value.result,
            limit=limit.result,
            unit=limit.unit,
            ratio=ratio.result,
            steps=(*working, limit, ratio) if value.symbol in value.inputs else (*working, limit, value, ratio),
            rests_on=(self.provision.used(limit.answer),),
        )


class Skipped(NamedTuple):
    """A route that does not apply, and why."""

    method: Method
    reason: str


class Sensitivity(NamedTuple):
    """How a check's value follows power and gain, from which the largest of each is found.

    The value is the greater of a conducted and a radiated part, given here as fractions of it. `headroom` is the
    factor by which power may rise, where the rule's rounding makes that other than 1 / ratio.
    """

    conducted: float = 0.0
    radiated: float = 1.0
    headroom: float | None = None
    share_is_fixed: bool = False


class FieldFigures(NamedTuple):
    """What a field check finds besides its ratio.

    `further_limits_mw_cm2` has the limit of each criterion but the first, by its id. `own` is the model's own record.
    `loop_distance_cm` is the small-antenna bound's distance, on the far-field figure beside that bound.
    """

    electric_field_v_m: float
    density_20cm_mw_cm2: float
    effective_eirp_mw: float
    further_limits_mw_cm2: Mapping[str, float]
    own: Figures | None
    loop_distance_cm: float | None
    stopped_distance_cm: float | None


class ExclusionFigures(NamedTuple):
    """A SAR test exclusion value with no rounding, and with its inputs rounded; and the power that would just pass."""

    unrounded: float
    raw: float
    threshold_mw: float


class Check(NamedTuple):
    """One value held against one limit.

    `share` is the working of the check's term in a sum, where that is not its ratio. `public_ratio` is the ratio to the
    public limit, where an occupational evaluation has one. `terms` is a field check's term in each criterion's sum.
    `distance_cm` is where a field check meets its limit. A `reference` check is shown beside the one that governs,
    and decides nothing. One that is not `sufficient` must hold, but cannot pass a source.
    """

    method: Method
    source: Source
    tier: Tier
    at_cm: float
    frequency_mhz: float | None
    value: float
    limit: float
    unit: str
    ratio: float
    steps: tuple[Step, ...]
    rests_on: tuple[Citation, ...]
    sensitivity: Sensitivity = Sensitivity()
    share: tuple[Step, ...] = ()
    public_ratio: float | None = None
    terms: Mapping[str, float] = _NONE
    distance_cm: float | None = None
    field: FieldFigures | None = None
    exclusion: ExclusionFigures | None = None
    reading: Reading | None = None
    reference: bool = False
    sufficient: bool = True

    @property
    def holds(self) -> bool:
        """Whether the value is within the limit; equality passes."""
        return self.ratio <= 1

    @property
    def may_pass(self) -> bool:
        """Whether the source could pass by this check, or enter a sum with it, if it held."""
        return self.method.kind != "condition" and self.sufficient and not self.reference


def ratio_step(value: float, limit: float, clause: str, value_symbol: str, limit_symbol: str) -> Step:
    """Work out a ratio to a limit."""
    equation = f"R = {{{value_symbol}}} / {{{limit_symbol}}}"
    inputs = {value_symbol: value, limit_symbol: limit}
    return step("Ratio to the limit", equation, settle(value / limit), RATIO, clause, **inputs)
