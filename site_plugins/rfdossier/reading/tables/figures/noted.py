"""What the notes add to a row. A figure in a note counts as if the row had it, unless the row gives more."""

import math

from rfdossier.reading.tables.cells import Entry
from rfdossier.reading.tables.figures.levels import SAME_GAIN_DB, SLACK_DB
from rfdossier.reading.tables.figures.power import settle_power, tolerance_factor, top_mw
from rfdossier.reading.tables.headers.columns import CONDUCTED_KEYS, RADIATED_KEYS, Column
from rfdossier.reading.tables.remarks import ASSUMPTION, TOLERANCE, UNUSED, Remarks
from rfdossier.reading.tables.rows.modes import Mode
from rfdossier.reading.tables.rows.notes import Setting
from rfdossier.reading.tables.sheets import Cell
from rfexposure.units import EntryError, from_db, parse_gain_dbi, quoted

# For each kind of setting: the finding's code, what was done with it, and the column that would settle it.
_APPLIED = {
    "tolerance": (TOLERANCE, "a tolerance of {}, which was applied to each row that states less", "Tolerance (dB)"),
    "tune_up": (TOLERANCE, "a tune-up power of {}, which was applied to each row that states less", "Tune-up (dBm)"),
    "array_gain": (ASSUMPTION, "an array gain of {}, which was added to each antenna's gain", "Array gain (dB)"),
    "gain": (ASSUMPTION, "a gain, and each row without one took the greatest in any note", "Gain (dBi)"),
    "higher_gain": (ASSUMPTION, "more gain than any row, so each row took {}", "Directional gain (dBi)"),
}
_IN_OTHER_UNIT = {
    "eirp": "move those figures to a column titled ERP",
    "gain": "write dBd in those cells",
    "power": "give the power of the whole channel",
}


def weigh_gains(modes: list[Mode], settings: list[Setting]) -> list[Setting]:
    """Mark each gain in a note that exceeds all those in the columns. The others only repeat them."""
    if not any(setting.key == "gain" for setting in settings):
        return settings
    greatest_dbi = max((_dbi(entry.text) for mode in modes for entry in mode.find("gain")), default=math.inf)
    return [
        each._replace(key="higher_gain")
        if each.key == "gain" and _dbi(each.text) > greatest_dbi + SAME_GAIN_DB
        else each
        for each in settings
    ]


def _dbi(text: str) -> float:
    try:
        return parse_gain_dbi(text)
    except EntryError:
        return -math.inf


def apply_notes(mode: Mode, remarks: Remarks) -> None:
    """Add the settings to the row's entries, where they have the column number zero."""
    for setting in mode.settings:
        is_higher = setting.key == "higher_gain"
        column = Column("gain", traits=frozenset({"directional"})) if is_higher else Column(setting.key)
        entry = Entry(column, 0, setting.text, Cell(setting.text))
        if setting.key == "stray":
            message = f"{quoted(setting.note)} holds a level that was not applied."
            remedy = "If it adds to a power, or is another transmitter's, give it in the table."
            remarks.add(UNUSED, setting.place, message, remedy)
        elif setting.key == "other_unit" and _rests_on(mode, setting.text):
            message = f"{quoted(setting.note)} names another unit than the column's title. The title's was taken."
            remarks.add(ASSUMPTION, setting.place, message, f"If the note is right, {_IN_OTHER_UNIT[setting.text]}.")
        elif setting.key in _APPLIED and _applies(mode, entry, is_higher):
            mode.entries.append(entry)
            code, done, title = _APPLIED[setting.key]
            message = f"{quoted(setting.note)} gives {done.format(setting.text)}."
            remarks.add(code, setting.place, message, f"Give each row's own under {title}, and then remove the note.")


def _rests_on(mode: Mode, key: str) -> bool:
    """Whether the row's exposure rests on a column of this key, in the unit that gives less."""
    if key == "gain":
        return bool(mode.find(key)) and not any("dbd" in entry.text.lower() for entry in mode.find(key))
    return key == "power" or (bool(mode.find(key)) and not mode.find("erp", *CONDUCTED_KEYS))


def _applies(mode: Mode, noted: Entry, is_higher: bool) -> bool:
    own = [entry for entry in mode.find(noted.key) if entry.number]
    if noted.key == "tune_up" and own:
        return _top_mw(mode, noted) > _top_mw(mode) * from_db(SLACK_DB)
    if noted.key != "tolerance":
        return bool(mode.find(*CONDUCTED_KEYS)) and (is_higher or not own)
    steps = [entry for entry in own if entry.text.lower().endswith(("db", "%"))]
    is_wider = tolerance_factor(mode.copy([noted])) > tolerance_factor(mode.copy(steps))
    return is_wider and bool(mode.find(*CONDUCTED_KEYS, *RADIATED_KEYS))


def _top_mw(mode: Mode, *noted: Entry) -> float:
    """The power on which the row would settle, with these entries added."""
    trial = mode.copy([*mode.entries, *noted])
    settle_power(trial, Remarks())
    return top_mw(trial)
