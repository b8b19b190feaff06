"""A row's entries, and the notes that bear on it, turned into the keys of a device file."""

import math
import re

from rfdossier.reading.tables.cells import Entry, is_figure
from rfdossier.reading.tables.figures.levels import decibels, disagree, level_of, parsed, without_restated
from rfdossier.reading.tables.figures.power import settle_power, tolerance_factor
from rfdossier.reading.tables.headers.columns import (
    CONDUCTED_KEYS,
    LABEL_KEYS,
    NUMERIC,
    POWER_KEYS,
    RADIATED_KEYS,
    RESULT_KEYS,
    Column,
)
from rfdossier.reading.tables.remarks import ASSUMPTION, DUTY, TOLERANCE, UNUSED, Remarks
from rfdossier.reading.tables.rows.modes import Mode, Reading
from rfdossier.reading.tables.rows.notes import Setting
from rfdossier.reading.tables.sheets import Cell
from rfexposure import units
from rfexposure.units import from_db, quoted

_SETTLED_ELSEWHERE = (
    *(*LABEL_KEYS, *RESULT_KEYS, *CONDUCTED_KEYS, *RADIATED_KEYS, "frequency", "frequency.low", "frequency.high"),
    *("tolerance", "measured_at", "gain", "array_gain", "remark", "unknown"),
)
_BARE_NUMBER = re.compile(r"([0-9]*[.,]?[0-9]+(?:e-?[0-9]+)?)(?: (%|dB))?", re.IGNORECASE)
# A bare figure below this could also be a crest factor, the 8 of 1:8.
_SURELY_PERCENT = 10


def settle_figures(mode: Mode, reading: Reading) -> None:
    """Set every key but the name and the frequency, or raise `InputError`."""
    for entry in mode.entries:
        if entry.key not in _SETTLED_ELSEWHERE:
            is_further = entry.key in ("antenna", "source") and entry.key in mode.texts
            mode.put(entry.key, f"{mode.texts[entry.key]} {entry.text}" if is_further else entry.text, entry)
    mode.results += mode.find(*RESULT_KEYS)
    if "on_air" in mode.texts and any(key.startswith("on_air.") for key in mode.texts):
        raise mode.place("on_air").error("The on-air time is given both as a share and as a cycle.", "Keep one.")
    _apply_notes(mode, reading.remarks)
    _settle_separation(mode, reading)
    settle_power(mode, reading.remarks)
    _settle_gain(mode, reading.remarks)
    keys = {column.key for column in mode.columns.values()}
    if "power" in mode.texts and "gain" not in mode.texts and keys.isdisjoint(("gain", "evaluated", *RADIATED_KEYS)):
        _without_gain(mode, reading)


def _without_gain(mode: Mode, reading: Reading) -> None:
    """Only the exclusion value of KDB 447498 v06 can do without a gain."""
    place = mode.block.place()
    remedy = "Add a Gain (dBi) column, or a line above the table such as 'Antenna gain: 2 dBi'."
    if reading.rules != ["fcc-v06"] or not reading.is_portable or not mode.find("exclusion"):
        raise place.error("The table gives a conducted power but no antenna gain.", remedy)
    mode.put("gain", "0 dBi")
    reading.remarks.add(ASSUMPTION, place, "The table gives no antenna gain, so 0 dBi was taken.", remedy)


def settle_shares(modes: list[Mode], remarks: Remarks) -> None:
    """Read a table's duty cycles and on-air shares. If none of a column is above 1, they may be fractions."""
    for key in ("duty_cycle", "on_air"):
        bare = [
            (mode, entry, float(found[1].replace(",", ".")))
            for mode in modes
            for entry in mode.find(key)
            if entry.is_bare and (found := _BARE_NUMBER.fullmatch(entry.text)) and found[2] in (None, "%")
        ]
        are_fractions = all(value <= 1 for _, _, value in bare)
        for mode, entry, value in bare:
            text = f"{value * 100:.12g} %" if are_fractions else f"{value:.12g} %"
            if are_fractions and (entry.column.unit or value < 1):
                message = f"{quoted(entry.cell.text)} under {quoted(mode.title(entry))} was read as a fraction, {text}."
                remedy = f"Write the percentage with its sign, as {text} or {value:.12g} %."
                remarks.add(DUTY, mode.place(entry), message, remedy, mode.title(entry))
            elif entry.column.unit and value < 1:
                message = f"{quoted(entry.cell.text)} was read as {text}, since its column holds greater percentages."
                remarks.add(DUTY, mode.place(entry), message, "Write it with its sign.", (mode.title(entry), "small"))
            if are_fractions or (not entry.column.unit and value >= _SURELY_PERCENT):
                mode.entries[mode.entries.index(entry)] = entry._replace(text=text)
    for mode in modes:
        for entry in mode.find("duty_cycle"):
            if found := re.fullmatch(r"(?:[-−]([0-9]{1,2}(?:\.[0-9]+)?)|0(?:\.0+)?) dB", entry.text):
                text = f"{100 * from_db(-float(found[1] or 0)):.9g} %"
            else:
                text = re.sub(r"^([0-9.]+ ?[:/] ?[0-9.]+) %$", r"\1", entry.text)
            mode.entries[mode.entries.index(entry)] = entry._replace(text=text)


def weigh_gains(modes: list[Mode], settings: list[Setting]) -> list[Setting]:
    """Mark each gain in a note that exceeds all those in the columns. The others only repeat them."""

    def dbi(text: str) -> float:
        try:
            return units.parse_gain_dbi(text)
        except units.EntryError:
            return -math.inf

    greatest = max((dbi(entry.text) for mode in modes for entry in mode.find("gain")), default=math.inf)
    return [
        setting._replace(key="higher_gain")
        if setting.key == "gain" and dbi(setting.text) > greatest + 0.05
        else setting
        for setting in settings
    ]


def _from_note(setting: Setting) -> Entry:
    return Entry(Column(setting.key), 0, setting.text, Cell(setting.text))


def _apply_notes(mode: Mode, remarks: Remarks) -> None:
    """A tolerance, a tune-up power or a gain in a note counts as if each row had it, unless the row gives more."""
    has_power, is_conducted = bool(mode.find(*POWER_KEYS[:-1])), bool(mode.find(*CONDUCTED_KEYS))
    for setting in mode.settings:
        said, entry = f"{quoted(setting.note)} gives", _from_note(setting)
        if setting.key == "tolerance" and has_power:
            if not any(each.number for each in mode.find("tolerance")) or _is_wider(mode, entry):
                mode.entries.append(entry)
                message = f"{said} a tolerance of {setting.text}, which was applied to each row that states less."
                remarks.add(
                    TOLERANCE, setting.place, message, "Give it in a Tolerance (dB) column, and remove the note."
                )
        elif setting.key == "tune_up" and is_conducted and not any(each.number for each in mode.find("tune_up")):
            mode.entries.append(entry)
            message = f"{said} a tune-up power of {setting.text}, which was applied to each row that states less."
            remarks.add(TOLERANCE, setting.place, message, "Give it in a Tune-up (dBm) column, and remove the note.")
        elif setting.key == "array_gain" and is_conducted and not mode.find("array_gain"):
            mode.entries.append(entry)
            message = f"{said} an array gain of {setting.text}, which was added to each antenna's gain."
            remarks.add(
                ASSUMPTION, setting.place, message, "Give it in an Array gain (dB) column, and remove the note."
            )
        elif setting.key == "gain" and is_conducted and not any(each.number for each in mode.find("gain")):
            mode.entries.append(entry)
            message = f"{said} the gain. Each row without one was given the greatest that a note states."
            remarks.add(ASSUMPTION, setting.place, message, "Give each row's own in a Gain (dBi) column.")
        elif setting.key == "higher_gain" and is_conducted:
            mode.entries.append(entry._replace(column=Column("gain", traits=frozenset({"directional"}))))
            message = f"{said} more gain than any row, so {setting.text} was taken as each row's directional gain."
            remarks.add(
                ASSUMPTION, setting.place, message, "Give it in a Directional gain (dBi) column, and remove the note."
            )
        elif setting.key == "stray":
            message = f"{quoted(setting.note)} holds a level that was not applied."
            remedy = "If it adds to a power, or is another transmitter's, give it in the table."
            remarks.add(UNUSED, setting.place, message, remedy)


def _is_wider(mode: Mode, noted: Entry) -> bool:
    own = [entry for entry in mode.find("tolerance") if not entry.text.lower().endswith(("dbm", "w"))]
    return tolerance_factor(mode.copy([noted])) > tolerance_factor(mode.copy(own))


def _settle_separation(mode: Mode, reading: Reading) -> None:
    """A row's separation is also where its results hold. One below the device's own can only be that."""
    for entry in mode.find("separation"):
        mode.results.append(entry._replace(column=Column("at"), text=entry.text.lstrip("<≤= ")))
        try:
            is_closer = units.parse_distance_cm(entry.text) < units.parse_distance_cm(
                str(reading.device.get("separation"))
            )
        except units.EntryError:
            is_closer = entry.text.startswith(("<", "≤"))
        if is_closer:
            del mode.texts["separation"]
            message = f"The row's separation, {entry.text}, serves only to check its results: the device file's counts."
            remedy = "If people come that close, declare it as the device's 'separation'."
            reading.remarks.add(ASSUMPTION, mode.place(entry), message, remedy, "separation")


def _settle_gain(mode: Mode, remarks: Remarks) -> None:
    """Take the greatest gain of the antenna itself, and keep a directional gain apart for the chains."""
    entries = [_as_gain(entry, mode) for entry in mode.find("gain")]
    levels = [level_of(entry, from_db(parsed(mode, entry, units.parse_gain_dbi))) for entry in entries]
    for kind in (True, False):
        own = [level for level in without_restated(levels) if is_directional(level.entry) == kind]
        if not own:
            continue
        best = max(own, key=lambda level: level.amount)
        for other in own:
            if best.entry.number and not best.agrees(other):
                disagree(mode, best.entry, other.entry, remarks)
        if kind:
            mode.directional = best.entry
        mode.put("gain", best.entry.text, best.entry)
        if best.entry.column.traits & {"loss", "fed"}:
            mode.texts.pop("loss", None)
    steps = [
        parsed(mode, entry._replace(text=re.sub("(?i)dbi$", "dB", entry.text)), units.parse_loss_db)
        for entry in mode.find("array_gain")
    ]
    if "gain" in mode.texts and not mode.directional and max(steps, default=0):
        total = from_db(units.parse_gain_dbi(mode.texts["gain"]) + max(steps))
        mode.directional = mode.find("array_gain")[0]._replace(text=f"{decibels(total)} dBi")


def is_directional(entry: Entry) -> bool:
    """Whether a gain is that of all chains together."""
    return bool(entry.column.traits & {"directional", "total", "mimo", "array"})


def _as_gain(entry: Entry, mode: Mode) -> Entry:
    """A gain in plain dB is in dBi if a numeric gain beside it says so. Otherwise the parser asks which it is."""
    others = [each for each in mode.find("gain") if each.text.endswith(NUMERIC) and is_figure(each.text)]
    if entry.text.lower().endswith("db") and others:
        as_dbi = entry._replace(text=f"{entry.text}i")
        level, other = (
            level_of(each, from_db(parsed(mode, each, units.parse_gain_dbi))) for each in (as_dbi, others[0])
        )
        return as_dbi if level.agrees(other) else entry
    return entry
