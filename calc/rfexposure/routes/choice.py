"""Every route tried on one source, and the verdict that the source earns by itself."""

import math
from collections.abc import Iterator, Sequence
from typing import NamedTuple

from rfexposure.device import Band, Device
from rfexposure.physics import MOBILE_CM, Emitter, Source
from rfexposure.routes.evaluated import evaluated_check
from rfexposure.routes.field import Exposure, exposures_of, field_check, field_method
from rfexposure.routes.surface import surface_bound
from rfexposure.rules import STIMULATION, Check, Method, RuleSet, Skipped, Verdict
from rfexposure.working import band_text, length, quantity

SMALL_ANTENNA_DBI = -20


class Trial(NamedTuple):
    """The routes of one source. `route` is the check on which the verdict rests or, failing one, that came closest.

    `unmet` says that a condition beside the routes is not met, so that none of them can pass the source.
    """

    emitter: Emitter
    source: Source | None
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
        source = self.source
        split = source and source.band != self.emitter.transmitter.band
        return f"{self.emitter.label}, {band_text(source.band)}" if source and split else self.emitter.label


def is_near(rules: RuleSet, device: Device, distance_cm: float) -> bool:
    """Whether an antenna is so close to the body that the rules for portable devices apply."""
    return device.use == "portable" and (
        device.body == "implant" or distance_cm < MOBILE_CM or (distance_cm == MOBILE_CM and rules.near_includes_20_cm)
    )


def trials_of(
    rules: RuleSet,
    device: Device,
    emitter: Emitter,
    separation_cm: float,
    exposures: tuple[Exposure, ...] | None = None,
) -> Iterator[Trial]:
    """Try every route in the device's tier. Close to the body, a band is split where SAR gives way to power density."""
    distance_cm = emitter.distance_cm(separation_cm)
    near = is_near(rules, device, distance_cm)
    band, evaluated = emitter.transmitter.band, emitter.transmitter.evaluated
    if evaluated:
        result = evaluated_check(rules, device, emitter, evaluated, device.tier, distance_cm, near)
        conditions = []
        if band and evaluated.unit != "%":  # Only a share of the limit can stand for nerve stimulation too.
            conditions = _stimulation(rules, Source(device, emitter, band, device.tier, distance_cm, near))
        yield _trial(emitter, None, [result], conditions)
        return
    if band is None or emitter.chain is None:
        raise ValueError(f"{emitter.label} needs a frequency and a power, or an evaluated result")
    boundary_mhz = rules.sar_up_to_mhz
    parts = [band]
    if near and band.low_mhz <= boundary_mhz < band.high_mhz:
        parts = [Band(band.low_mhz, boundary_mhz), Band(math.nextafter(boundary_mhz, math.inf), band.high_mhz)]
    for part in parts:
        source = Source(device, emitter, part, device.tier, distance_cm, near)
        results = [route(source) for route in rules.exemptions]
        if near:
            results.append(surface_bound(rules, source))
        results.append(_field_route(rules, source, exposures))
        yield _trial(emitter, source, results, _stimulation(rules, source))


def _field_route(rules: RuleSet, source: Source, exposures: tuple[Exposure, ...] | None) -> Check | Skipped:
    device, emitter = source.device, source.emitter
    method = field_method(emitter)
    if emitter.transmitter.coil:
        return method.skip("It does not describe the field of a coil.")
    if source.near and (reason := _too_near(rules, source)):
        return method.skip(reason)
    exposures = exposures or exposures_of(rules, device, emitter, source.tier)
    if not exposures:
        return method.skip(f"The limits cover {band_text(rules.field_span)}, and the band is {band_text(source.band)}.")
    check = field_check(device, emitter, source.tier, source.distance_cm, exposures)
    if device.use != "portable":
        return check
    public = exposures if source.tier == "public" else exposures_of(rules, device, emitter, "public")
    return check._replace(
        method=method._replace(kind="bound") if source.near else method,
        public_ratio=max(exposure.ratio(source.distance_cm) for exposure in public),
    )


def _too_near(rules: RuleSet, source: Source) -> str:
    if source.band.low_mhz <= rules.sar_up_to_mhz or source.device.body == "implant":
        return (
            f"Within 20 cm and up to {quantity(rules.sar_up_to_mhz / 1000, 'GHz')}, or in the body, field limits "
            "cannot stand in for SAR."
        )
    regions = source.emitter.regions
    if regions is None or regions.far_field_cm is None or not regions.size_is_stated:
        return "Within 20 cm it is used only in the far field, which needs the antenna's length."
    if source.distance_cm < (start_cm := max(regions.far_field_cm, regions.reactive_cm)):
        return f"Within 20 cm it is used only in the far field, which starts at {length(start_cm)}."
    return ""


def _stimulation(rules: RuleSet, source: Source) -> list[Check | Skipped]:
    """Apply the limits against nerve stimulation where the far-field model cannot: near the body, or to a loop."""
    transmitter = source.emitter.transmitter
    tables = (table for table in rules.limits["public"] if table.criterion is STIMULATION and table.lowest(source.band))
    table = next(tables, None)
    if table is None or not (source.near or transmitter.evaluated or _may_be_loop(source.emitter)):
        return []
    if rules.coil_exemption and (transmitter.coil or not transmitter.evaluated):
        return [rules.coil_exemption(source)]
    reason = (
        "The reported result does not cover it; give the greater share of either limit, in percent."
        if transmitter.evaluated
        else "Close to the body or to a loop antenna, the instantaneous fields must be measured or simulated."
    )
    return [Method("nerve-stimulation", "condition", table).skip(reason)]


def _may_be_loop(emitter: Emitter) -> bool:
    """An antenna that radiates so little is electrically small, and has a far stronger field close by."""
    transmitter = emitter.transmitter
    measured = transmitter.power is not None and transmitter.power.kind == "field_strength"
    return bool(transmitter.coil) or measured or (emitter.antenna.gain_dbi or 0.0) < SMALL_ANTENNA_DBI


def _trial(
    emitter: Emitter, source: Source | None, results: Sequence[Check | Skipped], conditions: Sequence[Check | Skipped]
) -> Trial:
    routes = [result for result in results if isinstance(result, Check)]
    unmet = any(isinstance(condition, Skipped) or not condition.holds for condition in conditions)
    verdict, route = _verdict(routes)
    if unmet and verdict != "not-compliant":
        verdict = "evaluation-required"
    everything = (*results, *conditions)
    checks = tuple(result for result in everything if isinstance(result, Check))
    skipped = tuple(result for result in everything if isinstance(result, Skipped))
    return Trial(emitter, source, checks, skipped, route, verdict, unmet)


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
