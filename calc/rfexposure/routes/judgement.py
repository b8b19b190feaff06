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
        return any(check.terms and check.may_pass for check in self.checks)

    @property
    def binding(self) -> list[Check]:
        """The checks that must hold whatever else does."""
        return _binding(self.checks, self.scenario)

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
    verdict, route = _verdict([route for route in routes if isinstance(route, Check)], scenario)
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
    band = source.transmitter.band
    scenario = band and Scenario(device, source, band, device.tier, distance_cm, near)
    conditions = stimulation(rules, scenario) if scenario and result.unit != "%" else []
    return judgement_of(source, scenario, [check], conditions)


def _binding(checks: Sequence[Check], scenario: Scenario | None) -> list[Check]:
    """An exemption only spares a device the routine evaluation. Away from the body, the field limits still apply."""
    near = scenario is not None and scenario.near
    return [
        check
        for check in checks
        if not check.reference and (check.method.kind == "evaluation" or (check.terms and not near))
    ]


def _verdict(routes: list[Check], scenario: Scenario | None) -> tuple[Verdict, Check | None]:
    if over := [check for check in _binding(routes, scenario) if not check.holds]:
        check = max(over, key=lambda check: (check.method.kind == "evaluation", check.ratio))
        proven = check.method.kind == "evaluation" or any(each.reference and not each.holds for each in routes)
        return "not-compliant" if proven else "evaluation-required", check
    usable = [check for check in routes if check.may_pass]
    holding = [check for check in usable if check.holds]
    if not holding:
        return "evaluation-required", min(usable, key=lambda check: check.ratio, default=None)
    # No power exemption covers nerve stimulation. Where that is limited, the pass has to rest on the field check.
    first = next((check for check in holding if STIMULATION.id in check.terms), holding[0])
    route = max((check for check in holding if check.method.id == first.method.id), key=lambda check: check.ratio)
    return "exempt" if route.method.kind == "exemption" else "compliant", route
