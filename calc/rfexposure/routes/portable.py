"""The routes of a source in a portable device: the exemptions, the surface bound, and its field where that counts."""

import math
from collections.abc import Iterator

from rfexposure.device import Band, Device
from rfexposure.physics import MOBILE_CM, FieldModel, Scenario, Source
from rfexposure.routes.exemptions import exemptions
from rfexposure.routes.exposure import exposures_of
from rfexposure.routes.field import field_method, field_route
from rfexposure.routes.judgement import Judgement, judge_evaluated, judgement_of
from rfexposure.routes.measured import measured_checks, too_near_for_readings
from rfexposure.routes.stimulation import stimulation
from rfexposure.routes.surface import surface_bound
from rfexposure.rules import Check, RuleSet, Skipped
from rfexposure.working import quantity


def judge_portable(rules: RuleSet, device: Device, source: Source, separation_cm: float) -> Iterator[Judgement]:
    """Try every route in the device's tier. Close to the body, a band is split where SAR gives way to power density."""
    distance_cm = source.distance_cm(separation_cm)
    near = _is_near(rules, device, distance_cm)
    if result := source.transmitter.evaluated:
        yield judge_evaluated(rules, device, source, result, distance_cm, near=near)
        return
    band = source.transmitter.band
    assert band, "a transmitter without a laboratory's result has a frequency"
    for part in _split(band, rules.sar_up_to_mhz) if near else (band,):
        scenario = Scenario(device, source, part, device.tier, distance_cm, near)
        if source.transmitter.measured and not near:
            yield judgement_of(source, scenario, measured_checks(rules, scenario), [])
        else:
            yield judgement_of(source, scenario, list(_routes(rules, scenario)), stimulation(rules, scenario))


def _routes(rules: RuleSet, scenario: Scenario) -> Iterator[Check | Skipped]:
    source = scenario.source
    if source.powers:
        yield from exemptions(rules, scenario)
        if scenario.near:
            yield surface_bound(rules, scenario)
    yield from [too_near_for_readings()] if source.transmitter.measured else _field_route(rules, scenario)


def _is_near(rules: RuleSet, device: Device, distance_cm: float) -> bool:
    """Whether the limits on SAR and local density apply. An antenna with a separation of its own may be beyond them."""
    return (
        device.body == "implant" or distance_cm < MOBILE_CM or (distance_cm == MOBILE_CM and rules.near_includes_20_cm)
    )


def _split(band: Band, boundary_mhz: float) -> tuple[Band, ...]:
    if band.low_mhz <= boundary_mhz < band.high_mhz:
        return Band(band.low_mhz, boundary_mhz), Band(math.nextafter(boundary_mhz, math.inf), band.high_mhz)
    return (band,)


def _field_route(rules: RuleSet, scenario: Scenario) -> list[Check | Skipped]:
    """Close to the body the field is only a bound. The FCC's mixed sum needs its ratio to the public limit too."""
    device, source = scenario.device, scenario.source
    assert source.model
    if scenario.near and (reason := _too_near(rules, scenario, source.model)):
        return [field_method(source.model.beside or source.model).skip(reason)]
    exposures = exposures_of(rules, device, source, scenario.tier)
    *others, check = field_route(rules, scenario, exposures)
    if isinstance(check, Check):
        public = exposures if scenario.tier == "public" else exposures_of(rules, device, source, "public")
        check = check._replace(
            method=check.method._replace(kind="bound") if scenario.near else check.method,
            public_ratio=max(exposure.ratio(scenario.distance_cm) for exposure in public),
        )
    return [*others, check]


def _too_near(rules: RuleSet, scenario: Scenario, model: FieldModel) -> str:
    if scenario.band.low_mhz <= rules.sar_up_to_mhz or scenario.device.body == "implant":
        return (
            f"Within 20 cm and up to {quantity(rules.sar_up_to_mhz / 1000, 'GHz')}, or in the body, field limits "
            "cannot stand in for SAR."
        )
    return model.invalid_near_body(scenario.distance_cm)
