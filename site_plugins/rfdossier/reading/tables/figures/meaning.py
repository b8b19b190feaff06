"""A row's entries, and the notes that bear on it, turned into the keys of a device file."""

from rfdossier.reading.tables.figures.gain import settle_gain
from rfdossier.reading.tables.figures.noted import apply_notes
from rfdossier.reading.tables.figures.power import settle_power
from rfdossier.reading.tables.figures.stages import settle_stages
from rfdossier.reading.tables.headers.columns import CONDUCTED_KEYS, LABEL_KEYS, RADIATED_KEYS, RESULT_KEYS, Column
from rfdossier.reading.tables.remarks import ASSUMPTION
from rfdossier.reading.tables.rows.modes import Mode, Reading
from rfexposure.units import EntryError, parse_distance_cm

_SETTLED_ELSEWHERE = (
    *(*LABEL_KEYS, *RESULT_KEYS, *CONDUCTED_KEYS, *RADIATED_KEYS, "frequency", "frequency.low", "frequency.high"),
    *("tolerance", "measured_at", "gain", "array_gain", "remark", "unknown"),
)


def settle_figures(mode: Mode, reading: Reading) -> None:
    """Set every key but the name and the frequency, or raise `InputError`."""
    for entry in mode.entries:
        if entry.key not in _SETTLED_ELSEWHERE:
            is_further = entry.key in ("antenna", "source") and entry.key in mode.texts
            mode.put(entry.key, f"{mode.texts[entry.key]} {entry.text}" if is_further else entry.text, entry)
    mode.results += mode.find(*RESULT_KEYS)
    if "on_air" in mode.texts and any(key.startswith("on_air.") for key in mode.texts):
        raise mode.place("on_air").error("The on-air time is given both as a share and as a cycle.", "Keep one.")
    settle_stages(mode, reading.remarks)
    apply_notes(mode, reading.remarks)
    _settle_separation(mode, reading)
    settle_power(mode, reading.remarks)
    settle_gain(mode, reading)


def _settle_separation(mode: Mode, reading: Reading) -> None:
    """A row's separation is also where its results hold. One below the device's own can only be that."""
    for entry in mode.find("separation"):
        mode.results.append(entry._replace(column=Column("at"), text=entry.text.lstrip("<≤= ")))
        try:
            is_closer = parse_distance_cm(entry.text) < parse_distance_cm(str(reading.device.get("separation")))
        except EntryError:
            is_closer = entry.text.startswith(("<", "≤"))
        if is_closer:
            del mode.texts["separation"]
            message = f"The row's separation, {entry.text}, serves only to check its results: the device file's counts."
            remedy = "If people come that close, declare it as the device's 'separation'."
            reading.remarks.add(ASSUMPTION, mode.place(entry), message, remedy, "separation")
