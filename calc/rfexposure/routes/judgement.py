"""Every route tried on one source, and the verdict that the source earns by itself."""

from collections.abc import Sequence
from typing import NamedTuple

from rfexposure.device import Device, Evaluated
from rfexposure.physics import Scenario, Source
from rfexposure.routes.evaluated import evaluated_check
from rfexposure.routes.stimulation import stimulation
from rfexposure.rules import STIMULATION, Check, RuleSet, Skipped, Verdict
from rfexposure.working import band_text


class Judgement(NamedTuple):
    """The routes of one source. `route` is the check on which the verdict rests or, failing one, that came closest.

    `unmet` says that a condition beside the routes is not met, so that none of them can pass the source.
    """

    source: Source
    scenario: Scenario | None
    checks: tuple[Check, ...]
    skipped: tuple[Skipped, ...]
    route: Check | None
    verdict: Verdict
    unmet: bool

    @property
    def radio(self) -> str:
        """The source's radio."""
        return self.source.radio

    @property
    def has_field_term(self) -> bool:
        """Whether the source may enter the sums of field checks."""
        return any(check.terms and not check.in_loop_field for check in self.checks)

    @property
    def label(self) -> str:
        """The source's label, with the part of its band if that was split."""
        scenario = self.scenario
        split = scenario and scenario.band != self.source.transmitter.band
        return f"{self.source.label}, {band_text(scenario.band)}" if scenario and split else self.source.label


def judgement_of(
    source: Source, scenario: Scenario | None, routes: Sequence[Check | Skipped], conditions: Sequence[Check | Skipped]
) -> Judgement:
    """Choose the route on which a source's verdict rests."""
    unmet = any(isinstance(condition, Skipped) or not condition.holds for condition in conditions)
    verdict, route = _verdict([route for route in routes if isinstance(route, Check)])
    if unmet and verdict != "not-compliant":
        verdict = "evaluation-required"
    everything = (*routes, *conditions)
    return Judgement(
        source=source,
        scenario=scenario,
        checks=tuple(each for each in everything if isinstance(each, Check)),
        skipped=tuple(each for each in everything if isinstance(each, Skipped)),
        route=route,
        verdict=verdict,
        unmet=unmet,
    )


def judge_evaluated(
    rules: RuleSet, device: Device, source: Source, result: Evaluated, distance_cm: float, *, near: bool
) -> Judgement:
    """Judge a source by a laboratory's result. Only a share of the limit can stand for nerve stimulation too."""
    check = evaluated_check(rules, device, source, result, device.tier, distance_cm, near)
    conditions = []
    if (band := source.transmitter.band) and result.unit != "%":
        conditions = stimulation(rules, Scenario(device, source, band, device.tier, distance_cm, near))
    return judgement_of(source, None, [check], conditions)


def _verdict(routes: list[Check]) -> tuple[Verdict, Check | None]:
    # An exemption only spares a device the routine evaluation. If an evaluation is over the limit, it still fails.
    for check in routes:
        if check.method.kind == "evaluation" and not check.holds:
            return "not-compliant", check
    # No power exemption covers nerve stimulation. Where that is limited, the pass has to rest on the field check.
    for check in routes:
        if check.holds and STIMULATION.id in check.terms:
            return "compliant", check
    for check in routes:
        if check.holds and not check.in_loop_field:
            return "exempt" if check.method.kind == "exemption" else "compliant", check
    return "evaluation-required", min(routes, key=lambda check: check.ratio, default=None)
