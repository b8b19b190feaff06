"""A row's frequencies: from a column of them, from a band's name or number, or from its other words."""

import re

from rfdossier.reading.tables.cells import Entry
from rfdossier.reading.tables.remarks import ASSUMPTION, Remarks
from rfdossier.reading.tables.rows.bands import TECHNOLOGY, WIDEST_BAND, WIFI, band_in, edges_of
from rfdossier.reading.tables.rows.modes import Mode
from rfexposure.device import Band
from rfexposure.rules import NamedBand
from rfexposure.units import MAX_LENGTH, quoted

_U_NII_ABOVE_MHZ = 5000
# One figure in a name, up to this, is more likely the width of a channel.
_WIDEST_CHANNEL_MHZ = 400
_NUMBER = r"[0-9]+(?:\.[0-9]+)?"
_NAME_AND_RANGE = re.compile(r"(.+?)\s*\(([^()]*[0-9] ?[kmg]?hz)\)", re.IGNORECASE)
_IN_WORDS = re.compile(rf"(?<![\w.]){_NUMBER}(?: ?[-–~] ?{_NUMBER})? ?[kmg]hz", re.IGNORECASE)
_NICKNAME = re.compile(r"(?:2[.,]4|5|6|60)\s*ghz|[256](?:[.,][0-9])?\s*g\b.*", re.IGNORECASE)
_UNLICENSED = re.compile(r"(?<![\w.])(?:(2)[.,]4 ?g|(5)[.,][2-8] ?g|([56]) ?g(?=hz))(?:hz)?(?![a-z])", re.IGNORECASE)
_FREQUENCY = re.compile(
    r"[0-9][0-9.,'\s]*(?:[kmgt]?hz)?(?:\s*(?:[-–—~〜]+|\.{2,3}|to|à|/)\s*[0-9.].*|\s*[kmgt]?hz)", re.IGNORECASE
)
_BAND_NUMBER = re.compile(r"(?:band|b|fdd|tdd)? ?([0-9]{1,4}|[ivx]{1,4})", re.IGNORECASE)
_CHANNEL_FIRST = re.compile(
    r"(?:(?:ch\.? ?[0-9]+|low\w*|mid\w*|high\w*) ?[/:( -]|[0-9]{1,3} ?[/(])"
    r" *([0-9]{3,5}(?:\.[0-9]+)?) ?(mhz)?\)?( \w+)?",
    re.IGNORECASE,
)
_BAND_LIST = re.compile(r"([a-z ]{3,20})([0-9]{1,3}(?: ?[/(&,] ?[bn]?[0-9]{1,3}\)?)+)", re.IGNORECASE)
_CHANNEL_AFTER = re.compile(r" ?\((?:ch\.? ?[0-9]+|low|mid(?:dle)?|high)\)", re.IGNORECASE)
_LIST_SEPARATOR = re.compile(r" ?[/;&、] ?|, |(?<=[0-9z]) (?=[0-9]{3})")


def settle_frequency(mode: Mode, remarks: Remarks) -> None:
    """Give the row its `frequency`, its `band`, or both. An evaluated row can do without."""
    _from_frequency_cells(mode)
    entry = next(iter(mode.find("band")), None)
    if entry and "frequency" not in mode.texts:
        _from_band_cell(mode, entry, remarks)
    label, context = mode.labels.get("band", ""), _context(mode)
    in_column = _numbered(mode, label) or band_in(label, bool(WIFI.search(context)))
    if "frequency" not in mode.texts and not in_column and not mode.find("evaluated"):
        _from_words(mode, entry, remarks)
    band, given = in_column or _in_name(mode), edges_of(mode.texts.get("frequency", ""))
    if in_column and "frequency" not in mode.texts:
        mode.put("band", in_column.name, entry)
    elif band and given:
        # Beside a frequency, a band's name brings the radio rules. If the two do not fit, the assessment says so.
        is_regulated = in_column or band.uplink or band.edges.low_mhz > _U_NII_ABOVE_MHZ
        if (is_regulated and band.holds(given)) or (in_column and TECHNOLOGY.search(context)):
            mode.put("band", band.name, entry)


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


def _from_frequency_cells(mode: Mode) -> None:
    given = [(entry, _without_channel(entry.text)) for entry in mode.find("frequency")]
    if ends := sorted(mode.find("frequency.low", "frequency.high"), key=lambda entry: entry.key, reverse=True):
        if len(ends) != 2:
            raise mode.place(ends[0]).error("The band is unclear.", "Give either both edges or one frequency cell.")
        given.append((ends[0], " - ".join(entry.text for entry in ends)))
    if len(given) == 1 and not edges_of(text := given[0][1]) and not text[:1].isdigit() and band_in(text):
        mode.labels.setdefault("band", text)
    elif given:
        _put_span(mode, given)


def _put_span(mode: Mode, given: list[tuple[Entry, str]]) -> None:
    """Where there are several frequencies, such as a range and its worst channel, all of them count."""
    parts = [(entry, part) for entry, text in given for part in _listed(text)]
    entry, text = next((pair for pair in parts if not edges_of(pair[1])), parts[0])
    if len(parts) > 1 and edges_of(text):
        bands = [band for _, part in parts if (band := edges_of(part))]
        are_close = max(bands).low_mhz <= min(bands).high_mhz * WIDEST_BAND
        if not are_close and not any(all(map(band.overlaps, bands)) for band in bands):
            remedy = "Give each band a row of its own."
            raise mode.place(parts[-1][0]).error("The row's frequencies lie in different bands.", remedy, "frequency")
        text = span_text(bands)
    mode.put("frequency", text, entry)


def _without_channel(text: str) -> str:
    found = _CHANNEL_FIRST.fullmatch(text)
    return f"{found[1]} {found[2] or found[3] or ''}".strip() if found else _CHANNEL_AFTER.sub("", text)


def _listed(text: str) -> list[str]:
    """The items of a list such as `2402/2440/2480 MHz`, each with the unit."""
    if len(text) > MAX_LENGTH or edges_of(text):
        return [text]
    parts = _LIST_SEPARATOR.split(text)
    unit = re.findall(r"[a-zA-Z]*$", parts[-1])[0]
    listed = [f"{part} {unit}" if part[-1:].isdigit() else part for part in parts]
    return listed if all(map(edges_of, listed)) else [text]


def _from_band_cell(mode: Mode, entry: Entry, remarks: Remarks) -> None:
    """A Band cell may hold frequencies, with or without a name."""
    if len(entry.text) > 2 * MAX_LENGTH:
        return
    if entry.is_bare and entry.column.unit and _numbered(mode, entry.cell.text):
        mode.labels["band"] = entry.cell.text
        message = f"{quoted(entry.cell.text)} was read as a band's number, and not as {entry.text}."
        remarks.add(ASSUMPTION, mode.place(entry), message, "Take the unit out of the column's title.", "band number")
    elif both := _NAME_AND_RANGE.fullmatch(entry.text):
        if not (_is_a_width(both[2]) and (band_in(both[1]) or _numbered(mode, both[1]))):
            mode.labels["band"] = both[1]
            mode.put("frequency", both[2], entry)
    elif (
        _FREQUENCY.fullmatch(entry.text)
        and not _NICKNAME.fullmatch(entry.text)
        and re.search("(?i)hz|[0-9]{3}", entry.text)
    ):
        _put_span(mode, [(entry, mode.labels.pop("band"))])


def _is_a_width(text: str) -> bool:
    band = edges_of(text)
    return band is not None and band.low_mhz == band.high_mhz <= _WIDEST_CHANNEL_MHZ


def _numbered(mode: Mode, text: str) -> NamedBand | None:
    """A band such as `12` or `V`, of the technology that the row or its heading names."""
    number = _BAND_NUMBER.fullmatch(text)
    technology = TECHNOLOGY.search(_context(mode)) if number else None
    if number is None or technology is None:
        return None
    prefixes = ("n",) if technology[0].lower() == "nr" else ("Band ", "")
    return next(filter(None, (band_in(f"{technology[0]} {prefix}{number[1]}") for prefix in prefixes)), None)


def _names(mode: Mode) -> list[str]:
    return [entry.text for entry in mode.find("name", "mode", "band")]


def _context(mode: Mode) -> str:
    return " ".join([*_names(mode), *(entry.text for entry in mode.find("radio")), mode.heading, mode.block.sheet.name])


def _in_name(mode: Mode) -> NamedBand | None:
    name = " ".join(_names(mode))
    return _numbered(mode, name) or band_in(name, bool(WIFI.search(mode.part)))


def _from_words(mode: Mode, cell: Entry | None, remarks: Remarks) -> None:
    """With no frequency of its own, a row may have one in its name or its channel, or name a band."""
    words = " ".join([*(entry.text for entry in mode.find("channel")), *_names(mode)])[: 2 * MAX_LENGTH]
    stated = [text for text in _IN_WORDS.findall(words) if not _NICKNAME.fullmatch(text) and not _is_a_width(text)]
    # A name may complete a Band cell, but may not stand in for one that is not understood.
    is_complete = not cell or _NICKNAME.match(cell.text) or not band_in(" ".join(_names(mode)[:-1]))
    band = _in_name(mode) if is_complete else None
    if len(stated) == 1 and not (band and band.uplink):
        mode.put("frequency", stated[0])
    elif band:
        mode.put("band", band.name, cell)
    elif listed := _listed_bands(" ".join(_names(mode))):
        mode.put("frequency", span_text(listed), cell)
    elif is_complete and (assumed := _assumed(mode, words, cell)):
        mode.put("frequency", assumed[0])
        message = f"The row gives no frequency, so {assumed[0]} was taken from {assumed[1]}."
        remarks.add(ASSUMPTION, mode.place(), message, "Give it in a Frequency column.")
    elif cell:
        remedy = "Name it in full, as in LTE B12, or give its edges in a Frequency column, as in 699-716 MHz."
        raise mode.place(cell).error(f"{quoted(cell.text)} names a band but not its frequencies.", remedy)
    else:
        remedy = "Give it in a Frequency (MHz) column, or name one band in a Band column, as in LTE B12."
        raise mode.place("frequency").error("The row has no frequency.", remedy)


def _listed_bands(name: str) -> list[Band]:
    """The edges of `LTE Band 2/25` or `LTE Band 12(17)`, whose bands overlap and so share a row."""
    found = _BAND_LIST.fullmatch(name)
    bands = [band_in(found[1] + number) for number in re.findall("[0-9]+", found[2])] if found else []
    listed = [band.edges for band in bands if band]
    return listed if len(listed) == len(bands) and all(band.overlaps(listed[0]) for band in listed) else []


def _assumed(mode: Mode, words: str, cell: Entry | None) -> tuple[str, str] | None:
    """Frequencies that are likely but not stated for the row, and where they come from."""
    nicknames = {"".join(found).replace("2", "2.4") for found in _UNLICENSED.findall(words)}
    if len(nicknames) == 1 and not TECHNOLOGY.search(words) and (band := band_in(f"Wi-Fi {min(nicknames)} GHz")):
        return span_text([band.edges]), "its name"
    if cell or nicknames:
        return None
    headed = band_in(f"{mode.heading} {words}")
    if headed and (not TECHNOLOGY.search(words) or headed.uplink) and not (WIFI.search(words) and headed.uplink):
        return span_text([headed.usual]), "its heading"
    in_heading = [text for text in _IN_WORDS.findall(mode.heading) if not _NICKNAME.fullmatch(text)]
    noted = {setting.text for setting in mode.settings if setting.key == "frequency"}
    for texts, origin in ((in_heading, "its heading"), (noted, "a note")):
        if len(texts) == 1 and (origin == "a note" or not _is_a_width(min(texts))):
            return min(texts), origin
    return None
