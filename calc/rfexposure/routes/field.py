"""A beam held against a rule set's field limits: the far-field and aperture checks."""

import math
from typing import NamedTuple

from rfexposure.device import Band, Device, Tier
from rfexposure.physics import (
    APERTURE,
    FAR_FIELD,
    MOBILE_CM,
    REFLECTION,
    REFLECTION_FACTORS,
    ROTATION,
    Beam,
    Powers,
    Source,
    electric_field_v_m,
    loop_steps,
    on_air_share,
)
from rfexposure.rules import Check, Criterion, Limit, LimitTable, Method, RuleSet, ratio_step
from rfexposure.units import from_db
from rfexposure.working import Citation, Step, settle, step

_FAR_FIELD = Method("far-field", "evaluation", FAR_FIELD)
_APERTURE = Method("aperture", "evaluation", APERTURE)


class Exposure(NamedTuple):
    """One emitter's beam against one table's lowest limit."""

    criterion: Criterion
    level: Limit
    beam: Beam
    steps: tuple[Step, ...]

    def ratio(self, distance_cm: float) -> float:
        """Return the power-density ratio at a distance."""
        return settle(self.beam.density_mw_cm2(distance_cm) / self.level.density_mw_cm2)

    def term(self, distance_cm: float) -> float:
        """Return the term in the criterion's sum at a distance."""
        ratio = self.ratio(distance_cm)
        return math.sqrt(ratio) if self.criterion.linear else ratio

    def reach(self) -> Step:
        """Work out the distance at which this exposure alone meets the limit."""
        return self.beam.reach_step(self.level.density_mw_cm2)

    def stopped(self, source: Source) -> "Exposure":
        """Return the exposure if the antenna stops turning and goes on transmitting. Its one step gives the EIRP."""
        powers, beam = source.powers, self.beam
        assert powers
        average_dbi = powers.swept_gain_dbi if self.criterion.averaged else powers.gain_dbi
        eirp_mw = beam.eirp_mw * from_db(powers.gain_dbi - average_dbi)
        equation = f"EIRP_stop = {{{beam.eirp_symbol}}} × 10^(({{G}} − {{G_avg}}) / 10)"
        inputs = {beam.eirp_symbol: beam.eirp_mw, "G": powers.gain_dbi, "G_avg": average_dbi}
        eirp = step("EIRP with the beam stopped", equation, eirp_mw, "mW", **inputs)
        return self._replace(beam=beam._replace(eirp_mw=eirp_mw, eirp_symbol="EIRP_stop"), steps=(eirp,))


def field_method(source: Source) -> Method:
    """Return the field model that fits an antenna."""
    return _FAR_FIELD if source.dish is None else _APERTURE


def credited_on_air(device: Device, source: Source, tier: Tier, level: Limit) -> Step | None:
    """Work out the on-air share where it may be credited: for workers, and for everyone at a fixed source."""
    on_air = source.transmitter.on_air
    if on_air is None or (tier == "public" and device.use != "fixed"):
        return None
    return on_air_share(on_air, level.shortest_min, level.longest_min, level.citation.provision.clause)


def exposures_of(
    rules: RuleSet, device: Device, source: Source, tier: Tier, *, continuous: bool = False
) -> tuple[Exposure, ...]:
    """Hold an emitter against each table that meets its band; none if the model or the tables do not cover it.

    A `continuous` exposure takes no credit for on-air time.
    """
    powers, band, span = source.powers, source.transmitter.band, rules.field_span
    if (
        powers is None
        or band is None
        or source.transmitter.coil
        or band.low_mhz < span.low_mhz
        or band.high_mhz > span.high_mhz
    ):
        return ()
    found = (_exposure(table, device, source, powers, band, continuous) for table in rules.limits[tier])
    return tuple(exposure for exposure in found if exposure)


def field_check(
    device: Device, source: Source, tier: Tier, distance_cm: float, exposures: tuple[Exposure, ...]
) -> Check:
    """Check an emitter at a distance. The check reports the criterion that governs, and shows the working of all."""
    governing = max(exposures, key=lambda exposure: exposure.ratio(distance_cm))
    steps = [*source.dish.steps] if source.dish else []
    reach_cm = 0.0
    for exposure in exposures:
        beam, level = exposure.beam, exposure.level
        density, reach = beam.density_step(distance_cm), exposure.reach()
        ratio = ratio_step(density.result, level.density_mw_cm2, level.citation.provision.clause, "S", "S_lim")
        steps += (
            *level.steps,
            *exposure.steps,
            *(beam.dish_steps(beam.dish) if beam.dish else ()),
            density,
            ratio,
            reach,
        )
        reach_cm = max(reach_cm, reach.result)
    value = governing.beam.density_mw_cm2(distance_cm)
    extras = {
        "electric_field_v_m": electric_field_v_m(value),
        "density_20cm_mw_cm2": governing.beam.density_mw_cm2(MOBILE_CM),
        "effective_eirp_mw": governing.beam.eirp_mw,
    }
    extras |= {f"{other.criterion.id}_limit_mw_cm2": other.level.density_mw_cm2 for other in exposures[1:]}
    if dish := source.dish:
        surface, near = governing.beam.dish_steps(dish)
        extras |= {"surface_mw_cm2": surface.result, "near_field_mw_cm2": near.result}
        extras |= {"near_field_end_cm": dish.near_end_cm, "far_field_start_cm": dish.far_start_cm}
    if distance_cm > MOBILE_CM and len(exposures) == 1:
        steps.append(governing.beam.density_step(MOBILE_CM, "S_20", "Power density at 20 cm"))
    if source.powers and (
        loop := loop_steps(
            source.transmitter, governing.beam.eirp_mw / source.powers.stated_mw, governing.level.density_mw_cm2
        )
    ):
        steps += loop
        extras["loop_distance_cm"] = loop[-1].result
    if source.antenna.rotates:
        steps += _stopped_beam(source, exposures)
        extras["stopped_distance_cm"] = max(reach_cm, steps[-1].result)
    return Check(
        method=field_method(source),
        source=source,
        tier=tier,
        at_cm=distance_cm,
        frequency_mhz=governing.level.frequency_mhz,
        value=value,
        limit=governing.level.density_mw_cm2,
        unit="mW/cm2",
        ratio=governing.ratio(distance_cm),
        steps=tuple(steps),
        rests_on=(*(exposure.level.citation for exposure in exposures), *_models_used(device, source)),
        terms={exposure.criterion.id: exposure.term(distance_cm) for exposure in exposures},
        distance_cm=reach_cm,
        extras=extras,
    )


def _exposure(
    table: LimitTable, device: Device, source: Source, powers: Powers, band: Band, continuous: bool
) -> Exposure | None:
    level = table.lowest(band)
    if level is None:
        return None
    factors: dict[str, float] = {}
    steps: list[Step] = []
    if not table.criterion.averaged:
        symbol, eirp_mw = "EIRP", powers.eirp_mw
        factors["duty"] = powers.duty_cycle
    else:
        symbol, eirp_mw = "EIRP_rot" if source.antenna.rotates else "EIRP", powers.swept_eirp_mw
        if not continuous and (share := credited_on_air(device, source, table.tier, level)):
            steps.append(share)
            factors["on_air"] = share.result
    if device.reflection != "none":
        factors["F"] = REFLECTION_FACTORS[device.reflection]
    beam = Beam(eirp_mw, powers.feed_mw, source.dish, symbol, "P_ant")
    if not factors:
        return Exposure(table.criterion, level, beam, ())
    scale = math.prod(1 / factor if name == "duty" else factor for name, factor in factors.items())
    scaling = "".join(f" {'/' if name == 'duty' else '×'} {{{name}}}" for name in factors)
    clause = REFLECTION.clause if "F" in factors else ""
    label = "Effective EIRP" if table.criterion.averaged else "Effective peak EIRP"
    beam = Beam(eirp_mw * scale, powers.feed_mw * scale, source.dish, "EIRP_eff", "P_eff")
    steps.append(
        step(label, f"EIRP_eff = {{{symbol}}}{scaling}", beam.eirp_mw, "mW", clause, **{symbol: eirp_mw}, **factors)
    )
    if source.dish:
        equation = f"P_eff = {{P_ant}}{scaling}"
        steps.append(
            step("Effective feed power", equation, beam.feed_mw, "mW", clause, P_ant=powers.feed_mw, **factors)
        )
    return Exposure(table.criterion, level, beam, tuple(steps))


def _stopped_beam(source: Source, exposures: tuple[Exposure, ...]) -> tuple[Step, ...]:
    """Work out the distance that is needed if the antenna stops turning and goes on transmitting."""
    worst = max((exposure.stopped(source) for exposure in exposures), key=lambda exposure: exposure.reach().result)
    return *worst.steps, worst.reach()._replace(label="Distance with the beam stopped", symbol="d_stop")


def _models_used(device: Device, source: Source) -> list[Citation]:
    """The far-field formula is geometry, and has no value to check."""
    used = [ROTATION.used()] if source.antenna.rotates else []
    if device.reflection != "none":
        used.append(REFLECTION.used(f"The factor {REFLECTION_FACTORS[device.reflection]:g}"))
    if source.dish:
        used.append(
            APERTURE.used("The aperture formulas", standing="secondary" if source.antenna.efficiency else "recalled")
        )
    return used
