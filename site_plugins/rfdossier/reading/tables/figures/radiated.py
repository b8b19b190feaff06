"""An EIRP or ERP beside a conducted power: held against it, or the source of the gain if no column gives one."""

import re

from rfdossier.reading.tables.figures.levels import Level, decibels, level_of, without_restated
from rfdossier.reading.tables.figures.power import (
    as_burst,
    is_tuned,
    may_be_eirp,
    radiated_levels,
    take_greatest,
    tolerance_factor,
)
from rfdossier.reading.tables.headers.columns import CONDUCTED_KEYS, RADIATED_KEYS, RESULT_KEYS
from rfdossier.reading.tables.remarks import DISAGREEMENT, DUTY, Remarks
from rfdossier.reading.tables.rows.modes import Mode
from rfexposure.physics import Powers
from rfexposure.units import DIPOLE_GAIN_DBI, from_db, parse_power_mw, quoted, to_db

_GSM = re.compile(r"gsm|gprs|\bedge", re.IGNORECASE)
_SLOTS = re.compile(r"\b([1-8]) ?(?:tx ?)?slot", re.IGNORECASE)
_SLOTS_IN_A_FRAME = 8
_SAME_SHARE_DB = 0.05


def hold_against_radiated(mode: Mode, remarks: Remarks) -> None:
    """A radiated figure that is higher than power and gain give is taken in their place. Any other is a result."""
    printed = radiated_levels(mode) if "power" in mode.texts or mode.chains else []
    if printed and "gain" not in mode.texts and not any("gain" in chain for chain in mode.chains):
        _derive_gain(mode, without_restated(printed))
    if printed:
        _credit_time_slots(mode, printed, remarks)
    powers = mode.powers() if printed else None
    if powers is None:
        return
    peak_mw, stages = _peak_mw(powers), _stages(mode, powers)
    higher = []
    for level in printed:
        readings = [level, level.times(from_db(-DIPOLE_GAIN_DBI))] if may_be_eirp(level.entry) else [level]
        if any(reading.agrees(stage_mw) for reading in readings for stage_mw in stages):
            mode.results += [level.entry] if level.agrees(peak_mw) or level.agrees(powers.swept_eirp_mw) else []
            continue
        is_higher = as_burst(mode, level).amount * (1 if is_tuned(level.entry) else tolerance_factor(mode)) > peak_mw
        if level in without_restated(printed):
            _report(mode, level, peak_mw, is_higher, remarks)
        mode.results.append(level.entry)
        higher += [level] if is_higher else []
    mode.entries = [entry for entry in mode.entries if entry.key not in RADIATED_KEYS]
    if higher:
        if mode.chains or "chains" in mode.texts:
            mode.as_one_chain(powers, f"{decibels(from_db(powers.directional_gain_dbi))} dBi")
        del mode.texts["power"]
        mode.results = [entry for entry in mode.results if entry.key in RESULT_KEYS]
        if all(is_tuned(level.entry) for level in higher):
            mode.entries = [entry for entry in mode.entries if entry.key != "tolerance"]
        take_greatest(mode, higher, remarks)


def _credit_time_slots(mode: Mode, levels: list[Level], remarks: Remarks) -> None:
    """GSM sends in some of eight slots. Reports often show that only in their average EIRP."""
    averages = [level for level in levels if "time" in level.entry.column.traits]
    has_duty = "duty_cycle" in mode.texts or "pulse.width" in mode.texts
    powers = mode.powers() if averages and not has_duty and _GSM.search(mode.texts["name"]) else None
    if powers is None:
        return
    share, named = max(level.amount for level in averages) / powers.eirp_mw, _SLOTS.search(mode.texts["name"])
    slots = int(named[1]) if named else round(share * _SLOTS_IN_A_FRAME)
    if 0 < slots <= _SLOTS_IN_A_FRAME / 2 and abs(to_db(share * _SLOTS_IN_A_FRAME / slots)) < _SAME_SHARE_DB:
        mode.put("duty_cycle", f"{100 * max(share, slots / _SLOTS_IN_A_FRAME):.6g} %", averages[0].entry)
        message = (
            f"{quoted(mode.title(averages[0].entry))} shows {slots} of GSM's 8 time slots, taken as the duty cycle."
        )
        remedy = "Give it in a Duty cycle column, and add a row for the most slots that the radio can use."
        remarks.add(DUTY, mode.place(averages[0].entry), message, remedy, "slots")


def _peak_mw(powers: Powers) -> float:
    return powers.eirp_mw / powers.duty_cycle


def _shares(mode: Mode, powers: Powers) -> list[float]:
    """Each conducted power that the row prints, as a share of the greatest."""
    entries = [] if mode.chains or "chains" in mode.texts else mode.find(*CONDUCTED_KEYS)
    levels = [as_burst(mode, level_of(entry, parse_power_mw(entry.text))) for entry in entries]
    return [level.amount / powers.maximum_mw for level in levels] or [1 / tolerance_factor(mode)]


def _stages(mode: Mode, powers: Powers) -> list[float]:
    """Every EIRP that the row could rightly print: before or after its tolerance, duty cycle, rotation and loss."""
    peak_mw = _peak_mw(powers)
    credits = (1, powers.duty_cycle, powers.swept_eirp_mw / peak_mw, powers.conducted_mw / powers.feed_mw)
    return [peak_mw * share * credit for share in (1, *_shares(mode, powers)) for credit in credits]


def _derive_gain(mode: Mode, levels: list[Level]) -> None:
    """The gain is the most by which a radiated figure exceeds the power at its own stage."""
    mode.put("gain", "0 dBi", levels[0].entry)
    if powers := mode.powers():
        lowest = min(1, *_shares(mode, powers))
        ratios = [as_burst(mode, level).amount / (1 if is_tuned(level.entry) else lowest) for level in levels]
        mode.put("gain", f"{decibels(max(ratios) / _peak_mw(powers))} dBi")


def _report(mode: Mode, level: Level, peak_mw: float, is_higher: bool, remarks: Remarks) -> None:
    entry = level.entry
    message = (
        f"{entry.text} under {quoted(mode.title(entry))} is {abs(to_db(level.amount / peak_mw)):.2f} dB "
        f"{'above' if level.amount > peak_mw else 'below'} what the row's greatest power and its gain give. "
        + ("It was taken in their place." if is_higher else "They were taken.")
    )
    remedy = "Correct the figure that is wrong."
    if not is_higher and "duty_cycle" not in mode.texts and "average" in entry.column.traits:
        remedy = "If the source has a duty cycle of its own, give it in a Duty cycle (%) column."
    remarks.add(DISAGREEMENT, mode.place(entry), message, remedy, (mode.title(entry), is_higher))
