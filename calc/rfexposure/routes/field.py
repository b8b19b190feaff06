"""The field route: a source's power density at a distance, by its field model, against the field limits."""

from collections.abc import Sequence

from rfexposure.device import Device, Tier
from rfexposure.physics import (
    MOBILE_CM,
    REFLECTION,
    REFLECTION_FACTORS,
    ROTATION,
    FieldModel,
    Scenario,
    Source,
    electric_field_v_m,
    loop_steps,
)
from rfexposure.routes.exposure import Exposure
from rfexposure.rules import Check, FieldFigures, Method, RuleSet, Skipped, ratio_step
from rfexposure.working import Citation, Step, band_text


def field_method(model: FieldModel) -> Method:
    """Return the method that a field model stands for."""
    return Method(model.id, "evaluation", model.provision)


def field_route(rules: RuleSet, scenario: Scenario, exposures: Sequence[Exposure]) -> Check | Skipped:
    """Check a scenario's exposures, or say why it has none."""
    source = scenario.source
    if exposures:
        return field_check(scenario.device, source, scenario.tier, scenario.distance_cm, exposures)
    assert source.model
    method = field_method(source.model)
    if source.transmitter.coil:
        return method.skip("It does not describe the field of a coil.")
    return method.skip(f"The limits cover {band_text(rules.field_span)}, and the band is {band_text(scenario.band)}.")


def field_check(device: Device, source: Source, tier: Tier, distance_cm: float, exposures: Sequence[Exposure]) -> Check:
    """Check a source at a distance. The check reports the criterion that governs, and shows the working of all."""
    governing = max(exposures, key=lambda exposure: exposure.ratio(distance_cm))
    model, drive = governing.model, governing.drive
    density_mw_cm2 = governing.density_mw_cm2(distance_cm)
    needed_cm = max(exposure.distance().result for exposure in exposures)
    steps = [*model.steps, *(line for exposure in exposures for line in _working(exposure, distance_cm))]
    if distance_cm > MOBILE_CM and len(exposures) == 1:
        steps.append(model.density_step(drive, MOBILE_CM, "S_20", "Power density at 20 cm"))
    assert source.powers
    loop = loop_steps(source.transmitter, drive.eirp_mw / source.powers.stated_mw, governing.level.density_mw_cm2)
    stopped = _stopped_beam(source, exposures) if source.antenna.rotates else ()
    return Check(
        method=field_method(model),
        source=source,
        tier=tier,
        at_cm=distance_cm,
        frequency_mhz=governing.level.frequency_mhz,
        value=density_mw_cm2,
        limit=governing.level.density_mw_cm2,
        unit="mW/cm2",
        ratio=governing.ratio(distance_cm),
        steps=(*steps, *loop, *stopped),
        rests_on=(*(each.level.citation for each in exposures), *_factors_used(device, source), *model.citations()),
        terms={exposure.criterion.id: exposure.term(distance_cm) for exposure in exposures},
        distance_cm=needed_cm,
        field=FieldFigures(
            electric_field_v_m=electric_field_v_m(density_mw_cm2),
            density_20cm_mw_cm2=governing.density_mw_cm2(MOBILE_CM),
            effective_eirp_mw=drive.eirp_mw,
            further_limits_mw_cm2={each.criterion.id: each.level.density_mw_cm2 for each in exposures[1:]},
            own=model.figures(drive),
            loop_distance_cm=loop[-1].result if loop else None,
            stopped_distance_cm=max(needed_cm, stopped[-1].result) if stopped else None,
        ),
    )


def _working(exposure: Exposure, distance_cm: float) -> tuple[Step, ...]:
    model, drive, level = exposure.model, exposure.drive, exposure.level
    density = model.density_step(drive, distance_cm)
    ratio = ratio_step(density.result, level.density_mw_cm2, level.citation.provision.clause, "S", "S_lim")
    return (*level.steps, *exposure.steps, *model.drive_steps(drive), density, ratio, exposure.distance())


def _stopped_beam(source: Source, exposures: Sequence[Exposure]) -> tuple[Step, ...]:
    """Work out the distance that is needed if the antenna stops turning and goes on transmitting."""
    worst = max((exposure.stopped(source) for exposure in exposures), key=lambda exposure: exposure.distance().result)
    return *worst.steps, worst.distance()._replace(label="Distance with the beam stopped", symbol="d_stop")


def _factors_used(device: Device, source: Source) -> list[Citation]:
    used = [ROTATION.used()] if source.antenna.rotates else []
    if device.reflection != "none":
        used.append(REFLECTION.used(f"The factor {REFLECTION_FACTORS[device.reflection]:g}"))
    return used
