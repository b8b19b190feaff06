"""The field route: a source's power density at a distance, by its field model, against the field limits."""

from collections.abc import Sequence

from rfexposure.device import Device, Tier
from rfexposure.physics import (
    MOBILE_CM,
    REFLECTION,
    REFLECTION_FACTORS,
    ROTATION,
    SMALL_ANTENNA,
    FieldModel,
    Scenario,
    Source,
    electric_field_v_m,
)
from rfexposure.routes.exposure import Exposure, exposures_of
from rfexposure.rules import Check, FieldFigures, Method, RuleSet, Skipped, out_of_range, ratio_step
from rfexposure.working import Citation, Step, band_text


def field_method(model: FieldModel) -> Method:
    """Return the method that a field model stands for."""
    return Method(model.id, "bound" if model.is_bound else "evaluation", model.provision)


def field_route(rules: RuleSet, scenario: Scenario, exposures: Sequence[Exposure]) -> list[Check | Skipped]:
    """Check a scenario's exposures, or say why it has none."""
    source = scenario.source
    assert source.model
    method, checks = field_method(source.model.beside or source.model), list[Check | Skipped]()
    if skipped := out_of_range(method, scenario, rules.field_span, "The limits cover"):
        checks.append(skipped)
    elif not exposures:
        checks.append(method.skip(f"No time-averaged limit covers {band_text(scenario.band)}."))
    if exposures:
        checks += field_checks(rules, scenario.device, source, scenario.tier, scenario.distance_cm, exposures)
    return checks


def field_checks(
    rules: RuleSet, device: Device, source: Source, tier: Tier, distance_cm: float, exposures: Sequence[Exposure]
) -> list[Check]:
    """Check a source at a distance. Where another model governs, the far-field figure comes first, for reference."""
    check = _field_check(device, source, tier, distance_cm, exposures)
    beside = exposures[0].model.beside
    if beside is None:
        return [check]
    plain = _field_check(device, source, tier, distance_cm, exposures_of(rules, device, source, tier, model=beside))
    assert plain.field
    if check.method.provision is SMALL_ANTENNA:
        plain = plain._replace(field=plain.field._replace(loop_distance_cm=check.distance_cm))
    return [plain._replace(terms={}, reference=True), check]


def _field_check(
    device: Device, source: Source, tier: Tier, distance_cm: float, exposures: Sequence[Exposure]
) -> Check:
    """The check reports the criterion that governs, and shows the working of the worst frequency under each."""
    worst = {each.criterion: each for each in exposures}
    for exposure in exposures:
        worst[exposure.criterion] = max(worst[exposure.criterion], exposure, key=lambda each: each.ratio(distance_cm))
    shown = list(worst.values())
    governing = max(shown, key=lambda exposure: exposure.ratio(distance_cm))
    model, drive = governing.model, governing.drive
    density_mw_cm2 = governing.density_mw_cm2(distance_cm)
    needed_cm = max(exposure.distance().result for exposure in exposures)
    steps = [line for each in dict.fromkeys(exposure.model for exposure in shown) for line in each.steps]
    steps += _working(shown[0], distance_cm)
    for exposure in shown[1:]:  # The working of each further criterion opens with its name.
        first, *rest = _working(exposure, distance_cm)
        steps += (first._replace(label=exposure.criterion.title), *rest)
    if distance_cm > MOBILE_CM and len(shown) == 1:
        steps.append(model.density_step(drive, MOBILE_CM, "S_20", "Power density at 20 cm"))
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
        steps=(*steps, *stopped),
        rests_on=(*(each.level.citation for each in shown), *_factors_used(device, source), *model.citations()),
        terms={exposure.criterion.id: exposure.term(distance_cm) for exposure in shown},
        distance_cm=needed_cm,
        field=FieldFigures(
            electric_field_v_m=electric_field_v_m(density_mw_cm2),
            density_20cm_mw_cm2=governing.density_mw_cm2(MOBILE_CM),
            effective_eirp_mw=drive.eirp_mw,
            further_limits_mw_cm2={each.criterion.id: each.level.density_mw_cm2 for each in shown[1:]},
            own=model.figures(drive),
            loop_distance_cm=None,
            stopped_distance_cm=max(needed_cm, stopped[-1].result) if stopped else None,
        ),
        sufficient=governing.sufficient,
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
