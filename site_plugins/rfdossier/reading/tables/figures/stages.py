"""Columns whose figures show them to be something else than their titles say."""

from itertools import permutations

from rfdossier.reading.tables.cells import Entry
from rfdossier.reading.tables.figures.levels import Level, level_of
from rfdossier.reading.tables.headers.columns import CONDUCTED_KEYS
from rfdossier.reading.tables.remarks import ASSUMPTION, Remarks
from rfdossier.reading.tables.rows.modes import Mode
from rfexposure.units import EntryError, from_db, parse_gain_dbi, parse_loss_db, parse_power_mw, quoted

# A smaller step between two powers could be rounding.
_LEAST_STEP_DB = 0.1


def settle_stages(mode: Mode, remarks: Remarks) -> None:
    """Drop what the row's own arithmetic shows to be part of its measurement, or a result."""
    levels = [level for entry in mode.find(*CONDUCTED_KEYS) if (level := _level(entry))]
    for entry in mode.find("loss", "duty_cycle"):
        # A test report adds its cable and a duty factor to the meter's reading. Neither is a credit.
        if _raised_by(levels, entry, is_gain=False):
            del mode.texts[entry.key]
            message = f"{quoted(mode.title(entry))} is what the table adds to a reading, so it earns no credit."
            remedy = "If it is the product's own, leave out the column of readings."
            remarks.add(ASSUMPTION, mode.place(entry), message, remedy)
        elif entry.key == "loss" and levels and all("reading" in level.entry.column.traits for level in levels):
            remedy = "If it is the test set-up's, add it to the reading and leave it out. Then title the column Power."
            raise mode.place(entry).error("A loss beside a meter's reading may add to the power.", remedy)
        elif entry.key == "loss" and levels and all("measured" in level.entry.column.traits for level in levels):
            _doubt_loss(mode, entry, remarks)
    for entry in mode.find("gain")[:1]:
        for level in _raised_by(levels, entry, is_gain=True):
            if "fed" in level.entry.column.traits and level.entry in mode.entries:
                mode.entries.remove(level.entry)
                message = f"{quoted(mode.title(level.entry))} is the power plus the gain, and was read as the EIRP."
                remarks.add(ASSUMPTION, mode.place(level.entry), message, "Title it EIRP.")


def _doubt_loss(mode: Mode, loss: Entry, remarks: Remarks) -> None:
    """Beside a measured power alone, a cable may be the laboratory's, and a path nearly always is."""
    is_path = "chain" in loss.column.traits
    if is_path:
        del mode.texts["loss"]
    reading = "the test set-up's, and earns no credit" if is_path else "the product's own, and lowers the power"
    remedy = "Title a loss of the product Cable loss, beside a Power. Add one of the set-up to the power, if need be."
    remarks.add(ASSUMPTION, mode.place(loss), f"{quoted(mode.title(loss))} was taken to be {reading}.", remedy)


def _level(entry: Entry) -> Level | None:
    try:
        return level_of(entry, parse_power_mw(entry.text))
    except EntryError:
        return None  # It is taken apart or refused with the row's other powers.


def _raised_by(levels: list[Level], step: Entry, is_gain: bool) -> list[Level]:
    """Each power that is one to its left plus the step. A tune-up power may be so by chance, and does not count."""
    try:
        step_db = parse_gain_dbi(step.text) if is_gain else parse_loss_db(step.text)
    except EntryError:
        return []
    return [
        higher
        for lower, higher in permutations(levels, 2)
        if step_db > _LEAST_STEP_DB and lower.entry.number < higher.entry.number and higher.entry.key == "power"
        if "target" not in higher.entry.column.traits and higher.agrees(lower.times(from_db(step_db)))
    ]
