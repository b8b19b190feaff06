"""Telling a table's rows apart: modes, headings, notes and totals."""

import re
from collections.abc import Iterator
from dataclasses import dataclass, field
from itertools import zip_longest

from rfdossier.reading.errors import InputError, gathered
from rfdossier.reading.tables.cells import is_amount, is_ditto, is_figure, is_not_given, one_line
from rfdossier.reading.tables.headers.blocks import Block, repeats_header
from rfdossier.reading.tables.headers.columns import NOT_INPUTS, POWER_KEYS, TEXT_KEYS, read_title
from rfdossier.reading.tables.headers.layout import Columns
from rfdossier.reading.tables.headers.scopes import Scope, scope_of, without_scope
from rfdossier.reading.tables.headers.titles import names_all_chains, take_apart
from rfdossier.reading.tables.remarks import UNUSED as PASSED_OVER
from rfdossier.reading.tables.rows.bands import band_in
from rfdossier.reading.tables.rows.blanks import Above
from rfdossier.reading.tables.rows.entries import EntryReader
from rfdossier.reading.tables.rows.modes import ALL_CHAINS, Mode, Reading
from rfdossier.reading.tables.rows.notes import Setting, settings_in
from rfdossier.reading.tables.sheets import Row, Sheet
from rfexposure.parse import MAX_PROBLEMS
from rfexposure.units import MAX_LENGTH, dimensions, quoted

_NOTE = re.compile(
    r"[#*†※¹²³]|\(?[0-9][.)](?: |$)|(?:tested|approved|reviewed|prepared|checked) by"
    r"|(?:foot)?notes?\b|remarks?\b|comments?\b|where\b|conclusion|[备備]?[注註]",
    re.I,
)
_ROW_NUMBER = re.compile(r"\(?[0-9][.)]|# ?[0-9]+")
_TOTAL = re.compile(
    r"\b(?:total|sum|summation|combined|simultaneous(?:ly)?|co-?l?located|co-?location|worst.case)\b|Σ|∑|合[计計]|总|總"
    r"|\w ?\+ ?\w",
    re.IGNORECASE,
)
_ONLY_TOTAL = re.compile(
    r"(?:(?:total|sum|summation|combined|simultaneous|co-?l?located|worst.case|Σ|∑|合[计計]|[总總][计計和]?"
    r"|of|all|the|mimo|output|conducted|power"
    r"|eirp|mpe|ratios?|exposure|transmission|chains|antennas|\(\w+\))[ :]{0,3}){1,6}",
    re.IGNORECASE,
)
_GREATEST = re.compile(r"(?:max(?:imum|\.)?|highest|worst|最大值?)(?: (?:value|result|mpe|ratio))?:?", re.IGNORECASE)
# What a heading may say besides its rule set or tier, without naming a piece of equipment.
_OF_A_REPORT = {
    "limit",
    "result",
    "mpe",
    "calculated",
    "density",
    "tier",
    "region",
    "safe",
    "exemption",
    "sar",
    "record",
}


@dataclass
class Rows:
    """A table's modes, its rows of totals with the modes that each follows, and what its notes say."""

    modes: list[Mode] = field(default_factory=list)
    totals: list[tuple[Mode, list[Mode]]] = field(default_factory=list)
    settings: list[Setting] = field(default_factory=list)


def settings_of(sheet: Sheet, row: Row) -> list[Setting]:
    """What a row of prose says. A label and its value may stand in neighbouring cells."""
    text = " ".join(row.texts())
    if sheet.delimiter == ",":  # It has split any decimal comma.
        text = re.sub(r"(?<=[0-9])\0(?=[0-9])", ",", "\0".join(row.texts())).replace("\0", " ")
    # As in "Tolerance (dB) | 2".
    text = re.sub(r"[(\[]±? ?(dB[mid]?|%|[cm]?m|[MG]Hz|m?W|numeric)[)\]]:? ([-+±]?[0-9][0-9.,~-]*)", r"\2 \1", text)
    return list(settings_in(text, sheet.place(row.number)))


def read_rows(block: Block, columns: Columns, reading: Reading) -> Rows:
    """Every row below the header. Faults in single rows go to the reading's problems."""
    reader = _Reader(block, columns, reading)
    rows = [
        row
        for row in block.rows
        if not repeats_header(row, block) and not all(cell.merged_up for cell in row.cells.values())
    ]
    for row, following in zip_longest(rows, rows[1:]):
        if len(reading.problems) > MAX_PROBLEMS:
            raise InputError(reading.problems)
        with gathered(reading.problems):
            reader.read(row, following)
    return reader.rows


class _Reader:
    """Goes down one table. `run` has the modes since the last heading or total."""

    def __init__(self, block: Block, columns: Columns, reading: Reading) -> None:
        self.block, self.columns, self.reading, self.sheet = block, columns, reading, block.sheet
        self.rows = Rows()
        self.cells = EntryReader(block, columns)
        self.above = Above(reading)
        self.run: list[Mode] = []
        self.heading_settings: list[Setting] = []
        self.has_sections = False
        lead = [" ".join(row.texts())[:300] for row in block.lead]
        self.heading = one_line(lead[-1]) if lead and len(lead[-1]) <= MAX_LENGTH else ""
        self.part = _part(self.heading) if block.lead and block.lead[0] is not self.sheet.rows[0] else ""
        self.scope = scope_of(self.heading).within(scope_of(" ".join(lead[-20:])).within(scope_of(self.sheet.name)))

    def key(self, number: int) -> str:
        return self.columns[number].key if number in self.columns else "unknown"

    def read(self, row: Row, following: Row | None) -> None:
        if self.is_note(row):
            self.rows.settings += settings_of(self.sheet, row)
        elif len(row.texts()) == 1 and not self.is_lone_mode(row):
            self.read_heading(row, following)
        else:
            self.read_figures(row)

    def is_note(self, row: Row) -> bool:
        """A note may run over several cells, but has no figure under a power."""
        first, *others = row.texts()
        if any(cell.fault for cell in row.cells.values() if cell.text == first):
            return False
        if not others:
            return bool(_NOTE.match(first)) or len(first) > MAX_LENGTH or first.endswith((".", "。"))
        label = read_title(first.rstrip(":： ")) if len(others) <= 2 else None
        figures = {
            self.key(number) for number, cell in row.cells.items() if is_figure(cell.text) and cell.text != first
        }
        if label and label.key not in (*TEXT_KEYS, "ratio", "total") and len(figures) == 1:
            return not _TOTAL.search(first)
        starts_so = bool(_NOTE.match(first)) and not _TOTAL.match(first)
        return starts_so and figures.isdisjoint(POWER_KEYS) and not self.is_marked_mode(row)

    def is_marked_mode(self, row: Row) -> bool:
        """A mode may start as a footnote does, as `2.` or `*WLAN`, and have its power above it or as a tune-up."""
        first = row.texts()[0]
        columns = [
            self.columns[number]
            for number, cell in row.cells.items()
            if number in self.columns and cell.text != first and (is_amount(cell.text) or is_ditto(cell.text))
        ]
        if _ROW_NUMBER.fullmatch(first):
            return any(column.key not in NOT_INPUTS for column in columns)
        is_surely_prose = first[0].isalpha() or first.startswith("# ")
        return any(
            column.key in POWER_KEYS
            or (column.key == "tolerance" and column.measures(dimensions.POWER_MW))
            or (column.key == "gain" and not is_surely_prose)
            for column in columns
        )

    def is_lone_mode(self, row: Row) -> bool:
        """One cell is a mode if it is an input figure, or names another band or mode of the radio above."""
        (number, cell), *merged = row.cells.items()
        if cell.fault or merged:
            return bool(cell.fault)
        if self.key(number) not in NOT_INPUTS:
            return is_amount(cell.text) and len(cell.text.split()) < 3
        has_frequencies = any(column.key.startswith("frequency") for column in self.columns.values())
        is_band = band_in(cell.text) or (self.key(number) == "band" and cell.text.isdigit())
        lone = Mode(self.block, self.columns, row.number, self.cells.entries(row))
        is_like_above = (is_band and not has_frequencies) or (
            self.key(number) in ("name", "mode") and self.above.is_related(lone)
        )
        return bool(self.run and is_like_above and not self.has_sections)

    def read_heading(self, row: Row, following: Row | None) -> None:
        text, place = one_line(row.texts()[0]), self.sheet.place(row.number)
        self.heading_settings = settings_of(self.sheet, row)
        heads_rows = following is not None and len(following.texts()) > 1 and not self.is_note(following)
        if not heads_rows:
            self.rows.settings += self.heading_settings
        self.has_sections |= not self.rows.modes
        is_plain = len(row.cells) > 1 or self.heading_settings or _TOTAL.search(text) or scope_of(text) != Scope()
        if not is_plain and not (self.has_sections and following) and len(text.split()) < 5:
            message = f"The row holds only {quoted(text)}, and was taken as a heading."
            remedy = "If it is a transmitter, give its figures. Otherwise start it with #."
            self.reading.remarks.add(PASSED_OVER, place, message, remedy, "heading")
        named = scope_of(text)
        self.scope = Scope(named.rules or self.scope.rules, named.tier or self.scope.tier)
        self.heading, self.part, self.run = text, _part(text), []
        self.above.forget_names()

    def read_figures(self, row: Row) -> None:
        mode = Mode(self.block, self.columns, row.number, self.cells.entries(row), self.heading, self.part, self.scope)
        has_inputs = any(entry.key not in NOT_INPUTS or is_ditto(entry.text) for entry in mode.entries)
        labels = [cell.text for cell in row.cells.values() if not is_amount(cell.text) and not cell.merged_up]
        if self.is_chain_total(mode, labels):
            mode.port = ALL_CHAINS
            mode.entries = [entry for entry in mode.entries if is_amount(entry.text) and entry.key not in TEXT_KEYS]
        elif any(names_all_chains(entry.text) and not entry.cell.merged_left for entry in mode.find("antenna")):
            mode.port = ALL_CHAINS
        elif self.is_total(mode, labels) or (not has_inputs and any(map(_TOTAL.search, labels))):
            self.rows.totals.append((mode, self.run or self.rows.modes[-1:]))
            self.run = []
            return
        elif not has_inputs and labels and _GREATEST.fullmatch(labels[0]):
            return
        elif not has_inputs and any(map(is_not_given, row.texts())):
            message = f"{quoted(row.texts()[0])} has no figures, and was passed over."
            self.reading.remarks.add(PASSED_OVER, mode.place(), message, "If it transmits, give them.", "empty")
            return
        self.above.fill(mode, row)
        mode.settings = [*_own_settings(mode), *self.heading_settings]
        mode.scope = scope_of(" ".join(entry.text for entry in mode.find("scope"))).within(self.scope)
        self.rows.modes.append(mode)
        self.run.append(mode)

    def is_total(self, mode: Mode, labels: list[str]) -> bool:
        """A row with a frequency and a power of its own is a transmitter, whatever its name."""
        own = {entry.key for entry in mode.entries if entry.is_own and not _ONLY_TOTAL.fullmatch(entry.text)}
        is_whole = own & {"frequency", "frequency.low", "band"} and own & set(POWER_KEYS)
        is_named_so = labels and _ONLY_TOTAL.fullmatch(labels[0]) and _TOTAL.search(labels[0])
        return bool(self.rows.modes and is_named_so and not is_whole and "evaluated" not in own)

    def is_chain_total(self, mode: Mode, labels: list[str]) -> bool:
        """The total power of two rows of one name is that of their chains."""
        names = [[entry.text for entry in each.find("name", "mode", "band")] for each in self.run[-2:]]
        return self.is_total(mode, labels) and bool(mode.find(*POWER_KEYS)) and len(names) == 2 and names[0] == names[1]


def _own_settings(mode: Mode) -> Iterator[Setting]:
    """A remark is a note on its own row, and even a name may hold a tolerance."""
    for entry in mode.find("remark", "unknown", "source"):
        yield from settings_in(entry.text, mode.place(entry))
    for entry in mode.find("name", "mode", "band", "detail"):
        if "db" in entry.text.lower():
            yield from (each for each in settings_in(entry.text, mode.place(entry)) if each.key == "tolerance")


def _part(heading: str) -> str:
    """What a heading says of the equipment. One that only names a rule set or a tier heads the same radios again."""
    if scope_of(heading) == Scope():
        return heading
    words = take_apart(heading)
    others = [word for word in words.unknown if len(word) > 2 and word not in ("table", "section", "clause")]
    is_general = words.senses <= _OF_A_REPORT and not words.port and not others
    return "" if is_general else one_line(without_scope(heading)).strip("()-,: ")
