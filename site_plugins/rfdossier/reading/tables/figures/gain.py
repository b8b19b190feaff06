"""A row's gain, from however many columns give it."""

import re

from rfdossier.reading.tables.cells import Entry
from rfdossier.reading.tables.figures.levels import Level, decibels, disagree, level_of, parsed, without_restated
from rfdossier.reading.tables.headers.columns import NUMERIC, RADIATED_KEYS
from rfdossier.reading.tables.remarks import ASSUMPTION, Remarks
from rfdossier.reading.tables.rows.modes import Mode, Reading
from rfexposure.units import from_db, parse_gain_dbi, parse_loss_db, quoted

_NUMBER = r"-?[0-9]+(?:\.[0-9]+)?"
_SEVERAL = re.compile(rf"({_NUMBER}(?: ?± ?[0-9]+(?:\.[0-9]+)?|(?: ?(?:[/~-]|to) ?{_NUMBER})+)) ?(dB[id]|numeric)")


def settle_gain(mode: Mode, reading: Reading) -> None:
    """Take the greatest gain of the antenna itself, and keep a directional gain apart for the chains."""
    levels = without_restated([_level(mode, _in_known_unit(mode, _greatest(entry))) for entry in mode.find("gain")])
    levels = _before_loss(mode, levels, reading.remarks)
    for directional in (True, False):
        if own := [level for level in levels if level.entry.column.is_directional == directional]:
            best = max(own, key=lambda level: level.amount)
            for other in own:
                if not best.agrees(other):
                    disagree(mode, best.entry, other.entry, reading.remarks)
            mode.put("gain", best.entry.text, best.entry)
            mode.directional = best.entry if directional else mode.directional
            if best.entry.column.traits & {"loss", "fed"}:
                mode.texts.pop("loss", None)
    _add_array_gain(mode)
    keys = {column.key for column in mode.columns.values()}
    if "power" in mode.texts and "gain" not in mode.texts and keys.isdisjoint(("gain", "evaluated", *RADIATED_KEYS)):
        _without_gain(mode, reading)


def _before_loss(mode: Mode, levels: list[Level], remarks: Remarks) -> list[Level]:
    """An effective or total gain may have the loss in it. Beside the antenna's own gain, the figures show that."""
    net = [level for level in levels if level.entry.column.traits & {"effective", "total", "loss", "fed"}]
    if not net or "loss" not in mode.texts or not (loss_db := parsed(mode, mode.find("loss")[0], parse_loss_db)):
        return levels
    after_loss = [level.times(from_db(-loss_db)) for level in levels if level not in net]
    if not after_loss and all(level.entry.column.traits.isdisjoint(("loss", "fed")) for level in net):
        del mode.texts["loss"]
        message = f"{quoted(mode.title(net[0].entry))} may include the loss, which therefore earns no credit."
        remarks.add(ASSUMPTION, mode.place(net[0].entry), message, "If it does not, title it Antenna gain.")
    return [level for level in levels if level not in net or not any(map(level.agrees, after_loss))]


def _greatest(entry: Entry) -> Entry:
    """The top of a range, of a list, or of a gain with a tolerance."""
    found = _SEVERAL.fullmatch(entry.text.replace("−", "-"))
    if found is None:
        return entry
    numbers = list(map(float, re.findall(r"(?:(?<![0-9])-)?[0-9.]+", found[1].replace(" ", ""))))
    return entry._replace(text=f"{sum(numbers) if '±' in found[1] else max(numbers):.9g} {found[2]}")


def _level(mode: Mode, entry: Entry) -> Level:
    return level_of(entry, from_db(parsed(mode, entry, parse_gain_dbi)))


def _in_known_unit(mode: Mode, entry: Entry) -> Entry:
    """A gain in plain dB is in dBi if a numeric gain beside it says so. Otherwise the parser asks which it is."""
    numeric = [each for each in mode.find("gain") if each.text.endswith(NUMERIC)]
    as_dbi = entry._replace(text=f"{entry.text}i")
    if entry.text.lower().endswith("db") and numeric and _level(mode, as_dbi).agrees(_level(mode, numeric[0])):
        return as_dbi
    return entry


def _add_array_gain(mode: Mode) -> None:
    entries = [entry._replace(text=re.sub("(?i)dbi$", "dB", entry.text)) for entry in mode.find("array_gain")]
    step_db = max((parsed(mode, entry, parse_loss_db) for entry in entries), default=0)
    if step_db and "gain" in mode.texts and not mode.directional:
        total = from_db(parse_gain_dbi(mode.texts["gain"]) + step_db)
        mode.directional = entries[0]._replace(text=f"{decibels(total)} dBi")


def _without_gain(mode: Mode, reading: Reading) -> None:
    """Only the exclusion value of KDB 447498 v06 can do without a gain."""
    remedy = "Add a Gain (dBi) column, or a line above the table such as 'Antenna gain: 2 dBi'."
    if reading.rules != ["fcc-v06"] or not reading.is_portable or not mode.find("exclusion"):
        raise mode.block.place().error("The table gives a conducted power but no antenna gain.", remedy)
    mode.put("gain", "0 dBi")
    reading.remarks.add(ASSUMPTION, mode.block.place(), "The table gives no antenna gain, so 0 dBi was taken.", remedy)
