"""Every route tried on one source, and the verdict that the source earns by itself."""

import math
from collections.abc import Iterator, Sequence
from typing import NamedTuple

from rfexposure.device import Band, Device
from rfexposure.physics import MOBILE_CM, Scenario, Source
from rfexposure.routes.evaluated import evaluated_check
from rfexposure.routes.field import Exposure, exposures_of, field_check, field_method
from rfexposure.routes.surface import surface_bound
from rfexposure.rules import STIMULATION, Check, Method, RuleSet, Skipped, Verdict
from rfexposure.working import band_text, length, quantity

SMALL_ANTENNA_DBI = -20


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
    def has_field_term(self) -> bool:
        """Whether the source may enter the sums of field checks."""
        return any(check.terms and not check.in_loop_field for check in self.checks)

    @property
    def label(self) -> str:
        """The emitter's label, with the part of its band if that was split."""
        scenario = self.scenario
        split = scenario and scenario.band != self.source.transmitter.band
        return f"{self.source.label}, {band_text(scenario.band)}" if scenario and split else self.source.label


def is_near(rules: RuleSet, device: Device, distance_cm: float) -> bool:
    """Whether an antenna is so close to the body that the rules for portable devices apply."""
    return device.use == "portable" and (
        device.body == "implant" or distance_cm < MOBILE_CM or (distance_cm == MOBILE_CM and rules.near_includes_20_cm)
    )


def trials_of(
    rules: RuleSet,
    device: Device,
    source: Source,
    separation_cm: float,
    exposures: tuple[Exposure, ...] | None = None,
) -> Iterator[Judgement]:
    """Try every route in the device's tier. Close to the body, a band is split where SAR gives way to power density."""
    distance_cm = source.distance_cm(separation_cm)
    near = is_near(rules, device, distance_cm)
    band, evaluated = source.transmitter.band, source.transmitter.evaluated
    if evaluated:
        result = evaluated_check(rules, device, source, evaluated, device.tier, distance_cm, near)
        conditions = []
        if band and evaluated.unit != "%":  # Only a share of the limit can stand for nerve stimulation too.
            conditions = _stimulation(rules, Scenario(device, source, band, device.tier, distance_cm, near))
        yield _trial(source, None, [result], conditions)
        return
    if band is None or source.powers is None:
        raise ValueError(f"{source.label} needs a frequency and a power, or an evaluated result")
    boundary_mhz = rules.sar_up_to_mhz
    parts = [band]
    if near and band.low_mhz <= boundary_mhz < band.high_mhz:
        parts = [Band(band.low_mhz, boundary_mhz), Band(math.nextafter(boundary_mhz, math.inf), band.high_mhz)]
    for part in parts:
        scenario = Scenario(device, source, part, device.tier, distance_cm, near)
        results = [route(scenario) for route in rules.exemptions]
        if near:
            results.append(surface_bound(rules, scenario))
        results.append(_field_route(rules, scenario, exposures))
        yield _trial(source, scenario, results, _stimulation(rules, scenario))


def _field_route(rules: RuleSet, scenario: Scenario, exposures: tuple[Exposure, ...] | None) -> Check | Skipped:
    device, source = scenario.device, scenario.source
    method = field_method(source)
    if source.transmitter.coil:
        return method.skip("It does not describe the field of a coil.")
    if scenario.near and (reason := _too_near(rules, scenario)):
        return method.skip(reason)
    exposures = exposures or exposures_of(rules, device, source, scenario.tier)
    if not exposures:
        return method.skip(
            f"The limits cover {band_text(rules.field_span)}, and the band is {band_text(scenario.band)}."
        )
    check = field_check(device, source, scenario.tier, scenario.distance_cm, exposures)
    if device.use != "portable":
        return check
    public = exposures if scenario.tier == "public" else exposures_of(rules, device, source, "public")
    return check._replace(
        method=method._replace(kind="bound") if scenario.near else method,
        public_ratio=max(exposure.ratio(scenario.distance_cm) for exposure in public),
    )


def _too_near(rules: RuleSet, scenario: Scenario) -> str:
    if scenario.band.low_mhz <= rules.sar_up_to_mhz or scenario.device.body == "implant":
        return (
            f"Within 20 cm and up to {quantity(rules.sar_up_to_mhz / 1000, 'GHz')}, or in the body, field limits "
            "cannot stand in for SAR."
        )
    regions = scenario.source.regions
    if regions is None or regions.far_field_cm is None or not regions.size_is_stated:
        return "Within 20 cm it is used only in the far field, which needs the antenna's length."
    if scenario.distance_cm < (start_cm := max(regions.far_field_cm, regions.reactive_cm)):
        return f"Within 20 cm it is used only in the far field, which starts at {length(start_cm)}."
    return ""


def _stimulation(rules: RuleSet, scenario: Scenario) -> list[Check | Skipped]:
    """Apply the limits against nerve stimulation where the far-field model cannot: near the body, or to a loop."""
    transmitter = scenario.source.transmitter
    tables = (
        table for table in rules.limits["public"] if table.criterion is STIMULATION and table.lowest(scenario.band)
    )
    table = next(tables, None)
    if table is None or not (scenario.near or transmitter.evaluated or _may_be_loop(scenario.source)):
        return []
    if rules.coil_exemption and (transmitter.coil or not transmitter.evaluated):
        return [rules.coil_exemption(scenario)]
    reason = (
        "The reported result does not cover it; give the greater share of either limit, in percent."
        if transmitter.evaluated
        else "Close to the body or to a loop antenna, the instantaneous fields must be measured or simulated."
    )
    return [Method("nerve-stimulation", "condition", table).skip(reason)]


def _may_be_loop(source: Source) -> bool:
    """An antenna that radiates so little is electrically small, and has a far stronger field close by."""
    transmitter = source.transmitter
    measured = transmitter.power is not None and transmitter.power.kind == "field_strength"
    return bool(transmitter.coil) or measured or (source.antenna.gain_dbi or 0.0) < SMALL_ANTENNA_DBI


def _trial(
    source: Source, scenario: Scenario | None, results: Sequence[Check | Skipped], conditions: Sequence[Check | Skipped]
) -> Judgement:
    routes = [result for result in results if isinstance(result, Check)]
    unmet = any(isinstance(condition, Skipped) or not condition.holds for condition in conditions)
    verdict, route = _verdict(routes)
    if unmet and verdict != "not-compliant":
        verdict = "evaluation-required"
    everything = (*results, *conditions)
    checks = tuple(result for result in everything if isinstance(result, Check))
    skipped = tuple(result for result in everything if isinstance(result, Skipped))
    return Judgement(source, scenario, checks, skipped, route, verdict, unmet)


def _verdict(routes: list[Check]) -> tuple[Verdict, Check | None]:
    """An exemption does not lift the limits, nor cover nerve stimulation, so an evaluation speaks first on those."""
    for check in routes:
        if check.method.kind == "evaluation" and not check.holds:
            return "not-compliant", check
    for check in routes:
        if check.holds and STIMULATION.id in check.terms:
            return "compliant", check
    for check in routes:
        if check.holds and not check.in_loop_field:
            return "exempt" if check.method.kind == "exemption" else "compliant", check
    return "evaluation-required", min(routes, key=lambda check: check.ratio, default=None)
