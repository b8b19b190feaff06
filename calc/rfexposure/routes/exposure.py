"""The field of a source beside each table of limits that covers its band."""

import math
from collections.abc import Iterator
from typing import NamedTuple

from rfexposure.device import Band, Device, Tier, Transmitter
from rfexposure.physics import (
    MOBILE_CM,
    REFLECTION,
    REFLECTION_FACTORS,
    Drive,
    FieldModel,
    PowerCeiling,
    Source,
    crest_factor,
    on_air_share,
)
from rfexposure.rules import Component, Criterion, Limit, LimitTable, RuleSet
from rfexposure.units import from_db
from rfexposure.working import Step, settle, step


class Exposure(NamedTuple):
    """One source's field against one table's lowest limit. `steps` lead from the source's powers to the drive.

    It must be within the limit, but is not `sufficient` to pass the source if the model cannot show that, or if the
    limits cover only a part of the band.
    """

    criterion: Criterion
    level: Limit
    model: FieldModel
    drive: Drive
    steps: tuple[Step, ...]
    sufficient: bool

    def density_mw_cm2(self, distance_cm: float) -> float:
        """Return the highest power density at or beyond a distance."""
        return self.model.density_mw_cm2(self.drive, distance_cm)

    def ratio(self, distance_cm: float) -> float:
        """Return the power-density ratio at a distance."""
        return settle(self.density_mw_cm2(distance_cm) / self.level.density_mw_cm2)

    def term(self, distance_cm: float) -> float:
        """Return the term in the criterion's sum at a distance."""
        ratio = self.ratio(distance_cm)
        return math.sqrt(ratio) if self.criterion.linear else ratio

    def distance(self) -> Step:
        """Work out the distance at which this exposure alone meets the limit."""
        return self.model.distance_step(self.drive, self.level.density_mw_cm2)

    def stopped(self, source: Source) -> "Exposure":
        """Return the exposure if the antenna stops turning and goes on transmitting. Its one step gives the EIRP."""
        powers, drive = source.powers, self.drive
        assert powers
        average_dbi = powers.swept_gain_dbi if self.criterion.averaged else powers.gain_dbi
        eirp_mw = drive.eirp_mw * from_db(powers.gain_dbi - average_dbi)
        equation = f"EIRP_stop = {{{drive.eirp_symbol}}} × 10^(({{G}} − {{G_avg}}) / 10)"
        inputs = {drive.eirp_symbol: drive.eirp_mw, "G": powers.gain_dbi, "G_avg": average_dbi}
        eirp = step("EIRP with the beam stopped", equation, eirp_mw, "mW", **inputs)
        return self._replace(drive=drive._replace(eirp_mw=eirp_mw, eirp_symbol="EIRP_stop"), steps=(eirp,))


def credited_on_air(device: Device, source: Source, tier: Tier, level: Limit) -> Step | None:
    """Work out the on-air share where it may be credited: for workers, and for everyone at a fixed source."""
    on_air = source.transmitter.on_air
    if on_air is None or not device.credits_on_air(tier):
        return None
    return on_air_share(on_air, level.shortest_min, level.longest_min, level.citation.provision.clause)


def exposures_of(
    rules: RuleSet,
    device: Device,
    source: Source,
    tier: Tier,
    *,
    continuous: bool = False,
    model: FieldModel | None = None,
) -> tuple[Exposure, ...]:
    """Hold a source against each table that meets its band; none if it has no model or no table does.

    A `continuous` exposure takes no credit for on-air time. `model` stands in for the source's own.
    """
    transmitter, tier = source.transmitter, rules.limiting_tier(device, source, tier)
    if source.model is None or transmitter.band is None:
        return ()
    model = model or _ceiling(rules, device, source, tier) or source.model
    whole = (
        rules.field_span.low_mhz <= transmitter.band.low_mhz and transmitter.band.high_mhz <= rules.field_span.high_mhz
    )
    exposures = []
    for table, band, only in _tables(rules, transmitter, transmitter.band, model, tier):
        averaged = table.criterion.averaged
        for part, part_model in model.over(band, table.breakpoints_mhz(band)):
            if level := table.lowest(part, only):
                credited = averaged and level.shortest_min and not continuous
                share = credited_on_air(device, source, tier, level) if credited else None
                drive, steps = _drive(device, source, part_model, averaged, share)
                exposures.append(Exposure(table.criterion, level, part_model, drive, steps, model.sufficient and whole))
    return tuple(exposures)


def _tables(
    rules: RuleSet, transmitter: Transmitter, band: Band, model: FieldModel, tier: Tier
) -> Iterator[tuple[LimitTable, Band, Component | None]]:
    """Yield each table that applies, the part of the band that the rule set covers, and the field that is limited."""
    if band.overlaps(span := rules.field_span):
        covered = Band(max(band.low_mhz, span.low_mhz), min(band.high_mhz, span.high_mhz))
        # A coil's electric field is not modelled, so its instantaneous fields are left to the condition on stimulation.
        tables = (table for table in rules.limits[tier] if table.criterion.averaged or not model.magnetic_only)
        yield from ((table, covered, "magnetic" if model.magnetic_only else None) for table in tables)
    # Below the tables, a magnetic field that is known from a coil or a reading still meets the limits for readings.
    if band.low_mhz < span.low_mhz and (transmitter.coil or (transmitter.power and transmitter.power.measured_at_cm)):
        below = Band(band.low_mhz, min(band.high_mhz, span.low_mhz))
        yield from ((table, below, "magnetic") for table in rules.reading_limits if table.tier == tier)


def _ceiling(rules: RuleSet, device: Device, source: Source, tier: Tier) -> FieldModel | None:
    """Return the ceiling on density where the far-field formula exceeds it at 20 cm, and it is within the limit."""
    local, transmitter, powers, model = rules.ceiling, source.transmitter, source.powers, source.model
    band, power = transmitter.band, transmitter.power
    if not (local and local.area_cm2 and powers and model and model.inverse_square and band and power):
        return None
    if power.kind != "power" or band.low_mhz <= rules.sar_up_to_mhz or device.use == "portable" or transmitter.chains:
        return None
    ceiling_mw_cm2 = powers.feed_mw / local.area_cm2
    if model.density_mw_cm2(Drive(powers.eirp_mw, powers.feed_mw), MOBILE_CM) <= ceiling_mw_cm2:
        return None
    level = rules.limits[tier][0].lowest(band)
    if level is None or settle(ceiling_mw_cm2 * REFLECTION_FACTORS[device.reflection] / level.density_mw_cm2) > 1:
        return None
    return PowerCeiling(model, local.area_cm2, local.provision.used(local.provision.statement))


def _drive(
    device: Device, source: Source, model: FieldModel, averaged: bool, share: Step | None
) -> tuple[Drive, tuple[Step, ...]]:
    """Apply on-air time and reflection. A limit that is not `averaged` is held against the peak of the power."""
    powers = source.powers
    assert powers
    symbol = "EIRP_rot" if averaged and source.antenna.rotates else "EIRP"
    eirp_mw = powers.swept_eirp_mw if averaged else powers.eirp_mw
    factors = {} if averaged else {"duty": powers.duty_cycle}
    if not averaged and source.transmitter.modulation_depth:
        factors["crest"] = crest_factor(source.transmitter)
    if share:
        factors["on_air"] = share.result
    if device.reflection != "none":
        factors["F"] = REFLECTION_FACTORS[device.reflection]
    # Chains in phase concentrate their power, so a model that works from the feed power takes their array gain too.
    array = max(from_db(powers.directional_gain_dbi - powers.gain_dbi), 1)
    feed = {"k_array": array} if array > 1 and not model.follows_gain else {}
    if not (factors or feed):
        return Drive(eirp_mw, powers.feed_mw, symbol), ()
    scale = math.prod(1 / factor if name == "duty" else factor for name, factor in factors.items())
    scaling = "".join(f" {'/' if name == 'duty' else '×'} {{{name}}}" for name in factors)
    clause = REFLECTION.clause if "F" in factors else ""
    drive = Drive(eirp_mw * scale, powers.feed_mw * scale * feed.get("k_array", 1), "EIRP_eff", "P_eff")
    label, equation = "Effective EIRP" if averaged else "Effective peak EIRP", f"EIRP_eff = {{{symbol}}}{scaling}"
    steps = [share] if share else []
    steps.append(step(label, equation, drive.eirp_mw, "mW", clause, **{symbol: eirp_mw}, **factors))
    if not model.follows_gain:
        equation, inputs = (
            f"P_eff = {{P_ant}}{scaling}{' × {k_array}' * bool(feed)}",
            {"P_ant": powers.feed_mw, **factors, **feed},
        )
        steps.append(step("Effective feed power", equation, drive.feed_mw, "mW", clause, **inputs))
    return drive, tuple(steps)
