"""A row's frequency and name."""

import re

from rfdossier.reading.tables.cells import Entry
from rfdossier.reading.tables.headers.columns import LABEL_KEYS
from rfdossier.reading.tables.remarks import ASSUMPTION, Remarks
from rfdossier.reading.tables.rows.bands import TECHNOLOGY, WIFI, band_in, by_band, edges_of
from rfdossier.reading.tables.rows.modes import Mode
from rfexposure.device import Band
from rfexposure.rules import NamedBand
from rfexposure.units import MAX_LENGTH, quoted

_U_NII_ABOVE_MHZ = 5000
_NAME_AND_RANGE = re.compile(r"(.+?)\s*\(([^()]*[0-9] ?[kmg]?hz)\)", re.IGNORECASE)
_NICKNAME = re.compile(r"(?:2[.,]4|5|6|60)\s*ghz|[256](?:[.,][0-9])?\s*g\b.*", re.IGNORECASE)
_FREQUENCY = re.compile(
    r"[0-9][0-9.,'\s]*(?:[kmgt]?hz)?(?:\s*(?:[-–—~〜]+|\.{2,3}|to|à)\s*[0-9.].*|\s*[kmgt]?hz)", re.I
)
_BAND_NUMBER = re.compile(r"(?:band|b|fdd|tdd)? ?([0-9]{1,4}|[ivx]{1,4})", re.IGNORECASE)
_CHANNEL_FIRST = re.compile(
    r"(?:ch\.? ?[0-9]+ ?[/:( -]|[0-9]{1,3} ?[/(]) *([0-9]{3,5}(?:\.[0-9]+)?) ?(mhz)?\)?( \w+)?", re.I
)
_CHANNEL_AFTER = re.compile(r" ?\((?:ch\.? ?[0-9]+|low|mid(?:dle)?|high)\)", re.IGNORECASE)


def settle_labels(mode: Mode, remarks: Remarks) -> None:
    """Give the row its `name`, and its `frequency` or `band`."""
    for entry in mode.find(*LABEL_KEYS):
        mode.labels[entry.key] = " ".join(dict.fromkeys(filter(None, (mode.labels.get(entry.key), entry.text))))
        mode.origins.setdefault(entry.key, entry.number)
        if entry.key == "modulation" or "modulation" in entry.column.traits:
            mode.put("modulation", entry.text, entry)
    for key in ("item", "scope"):
        mode.labels.pop(key, None)
    mode.part = " ".join(filter(None, (mode.part, *(entry.text for entry in mode.find("unknown")))))
    _settle_frequency(mode)
    _settle_band(mode, remarks)
    _settle_name(mode)


def edges(mode: Mode) -> Band | None:
    """The row's frequencies, as given or by its band's name."""
    if "frequency" in mode.texts:
        return edges_of(mode.texts["frequency"])
    band = band_in(mode.texts.get("band", ""))
    return band.usual if band else None


def span_text(bands: list[Band]) -> str:
    """The range that holds all of the bands."""
    low_mhz, high_mhz = min(band.low_mhz for band in bands), max(band.high_mhz for band in bands)
    return f"{low_mhz:.12g} MHz" if low_mhz == high_mhz else f"{low_mhz:.12g}-{high_mhz:.12g} MHz"


def _settle_frequency(mode: Mode) -> None:
    """Where several cells give frequencies, such as a range and its worst channel, all of them count."""
    given = [(entry, _without_channel(entry.text)) for entry in mode.find("frequency")]
    if ends := sorted(mode.find("frequency.low", "frequency.high"), key=lambda entry: entry.key, reverse=True):
        if len(ends) != 2:
            raise mode.place(ends[0]).error("The band is unclear.", "Give either both edges or one frequency cell.")
        given.append((ends[0], " - ".join(entry.text for entry in ends)))
    if not given:
        return
    parts = [(entry, part) for entry, text in given for part in _listed(text)]
    entry, text = next((pair for pair in parts if not edges_of(pair[1])), parts[0])
    if len(parts) > 1 and edges_of(text):
        bands = [band for _, part in parts if (band := edges_of(part))]
        if len(by_band(bands, lambda band: band)) > 1 and not any(all(map(band.overlaps, bands)) for band in bands):
            remedy = "Give each band a row of its own."
            raise mode.place(parts[-1][0]).error("The row's frequencies lie in different bands.", remedy, "frequency")
        text = span_text(bands)
    if not edges_of(text) and not text[:1].isdigit() and band_in(text):
        mode.labels.setdefault("band", text)
    else:
        mode.put("frequency", text, entry)


def _without_channel(text: str) -> str:
    found = _CHANNEL_FIRST.fullmatch(text)
    return f"{found[1]} {found[2] or found[3] or ''}".strip() if found else _CHANNEL_AFTER.sub("", text)


def _listed(text: str) -> list[str]:
    """The items of a list such as `2402/2440/2480 MHz`, each with the unit."""
    if len(text) > MAX_LENGTH or edges_of(text):
        return [text]
    parts = re.split(r" ?[/;&、] ?|, ", text)
    unit = re.findall(r"[a-zA-Z]*$", parts[-1])[0]
    listed = [f"{part} {unit}" if part[-1:].isdigit() else part for part in parts]
    return listed if all(map(edges_of, listed)) else [text]


def _settle_band(mode: Mode, remarks: Remarks) -> None:
    entry = next(iter(mode.find("band")), None)
    if entry and entry.is_bare and entry.text != entry.cell.text and _numbered(mode, entry.cell.text):
        if "frequency" not in mode.texts:
            message = f"{quoted(entry.cell.text)} was read as a band's number, and not as {entry.text}."
            remarks.add(
                ASSUMPTION, mode.place(entry), message, "Take the unit out of the column's title.", "band number"
            )
            mode.labels["band"] = entry.cell.text
    elif entry and "frequency" not in mode.texts and len(entry.text) <= 2 * MAX_LENGTH:
        if both := _NAME_AND_RANGE.fullmatch(entry.text):
            mode.labels["band"] = both[1]
            mode.put("frequency", both[2], entry)
        elif _FREQUENCY.fullmatch(entry.text) and not _NICKNAME.fullmatch(entry.text):
            mode.put("frequency", mode.labels.pop("band"), entry)
    label, context = mode.labels.get("band", ""), _context(mode)
    in_column = _numbered(mode, label) or band_in(label, bool(WIFI.search(context)))
    band, given = in_column or _named_elsewhere(mode), edges_of(mode.texts.get("frequency", ""))
    if band and "frequency" in mode.texts:
        # Beside a frequency, a band's name brings the radio rules. If the two do not fit, the assessment says so.
        is_regulated = in_column or band.uplink or band.edges.low_mhz > _U_NII_ABOVE_MHZ
        if given and ((is_regulated and band.holds(given)) or (in_column and TECHNOLOGY.search(context))):
            mode.put("band", band.name, entry)
    elif band and (in_column or not mode.find("evaluated")):
        mode.put("band", band.name, entry)
    elif "frequency" not in mode.texts and not mode.find("evaluated"):
        _frequency_from_words(mode, entry, remarks)


def _numbered(mode: Mode, text: str) -> NamedBand | None:
    """A band such as `12` or `V`, of the technology that the row or its heading names."""
    number = _BAND_NUMBER.fullmatch(text)
    technology = TECHNOLOGY.search(_context(mode)) if number else None
    if number is None or technology is None:
        return None
    prefixes = ("n",) if technology[0].lower() == "nr" else ("Band ", "")
    return next(filter(None, (band_in(f"{technology[0]} {prefix}{number[1]}") for prefix in prefixes)), None)


def _context(mode: Mode) -> str:
    labels = [entry.text for entry in mode.find("name", "mode", "band", "radio")]
    return " ".join([*labels, mode.heading, mode.block.sheet.name])


def _named_elsewhere(mode: Mode) -> NamedBand | None:
    """A wider context may complete a name, but may not stand in for a Band cell that is not understood."""
    own = [entry.text for entry in mode.find("name", "mode", "band")]
    name = " ".join(own)
    if mode.find("band") and not _NICKNAME.match(mode.labels.get("band", "")) and "frequency" not in mode.texts:
        return band_in(name) if not band_in(" ".join(own[:-1])) else None
    with_heading = f"{mode.heading} {name}"
    return band_in(name) or _numbered(mode, name) or band_in(with_heading)


def _frequency_from_words(mode: Mode, band: Entry | None, remarks: Remarks) -> None:
    for text in (*(entry.text for entry in mode.find("name", "mode")), mode.heading):
        if (
            len(text) <= 2 * MAX_LENGTH
            and (both := _NAME_AND_RANGE.fullmatch(text))
            and not _NICKNAME.fullmatch(both[2])
        ):
            mode.put("frequency", both[2])
            return
    noted = {setting.text: setting for setting in mode.settings if setting.key == "frequency"}
    if len(noted) == 1 and not band:
        (setting,) = noted.values()
        mode.put("frequency", setting.text)
        message = f"The frequency, {setting.text}, was taken from this note."
        remarks.add(ASSUMPTION, setting.place, message, "Give it in a Frequency column.")
    elif band:
        remedy = "Name it in full, as in LTE B12, or give its edges in a Frequency column, as in 699-716 MHz."
        raise mode.place(band).error(f"{quoted(band.text)} names a band but not its frequencies.", remedy)


def _settle_name(mode: Mode) -> None:
    labels = mode.labels
    if labels.get("band", "").isdigit():
        labels["band"] = f"Band {labels['band']}"
    if "name" in labels:
        mode.put("name", labels.pop("name"))
    elif keys := [key for key in ("mode", "band") if key in labels]:
        mode.put("name", " ".join(dict.fromkeys(labels.pop(key) for key in keys)))
        mode.origins["name"] = mode.origins.get(keys[0], 0)
    elif any(column.key in ("name", "mode") for column in mode.columns.values()) and not mode.part:
        raise mode.place("name" if mode.place("name") != mode.place() else "mode").error(
            "The row has no name, and none stands above it.", "Name it."
        )
    elif radios := mode.find("radio"):
        mode.put("name", radios[0].text, radios[0])
    elif mode.part:
        mode.put("name", mode.part)
    else:
        mode.put("name", mode.texts.get("frequency") or mode.texts.get("band") or f"Row {mode.row}")
        labels["unnamed"] = ""
