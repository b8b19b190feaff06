"""A table's result columns as `filed` figures, each under the rule set and tier that the table shows."""

import math
from collections import Counter
from collections.abc import Iterator
from typing import Any

from rfdossier.reading.tables.cells import Entry, is_figure
from rfdossier.reading.tables.grouping import Grouped
from rfdossier.reading.tables.headers.scopes import FCC, Scope
from rfdossier.reading.tables.remarks import ASSUMPTION, UNUSED
from rfdossier.reading.tables.rows.modes import Mode, Reading
from rfexposure import units
from rfexposure.device import TIERS
from rfexposure.parse import MAX_TRANSMITTERS, DeviceError, parse_device
from rfexposure.physics import MOBILE_CM
from rfexposure.review import cross_check
from rfexposure.rules import RULE_SETS
from rfexposure.units import dimensions, quoted
from rfexposure.verdict import assess

Filed = dict[str, str]

_AT_A_DISTANCE = ("density", "field", "ratio", "total", "exclusion", "limit", "max_gain")
_POWER_FIGURES = ("power", "eirp", "erp")
_POWER = ("mW", "W", "dBm")
_DENSITY = ("mW/cm2", "W/m2")
_UNITS = {
    "density": _DENSITY,
    "field": ("V/m",),
    "limit": (*_DENSITY, *_POWER, "V/m", ""),
    "ratio": ("%", ""),
    "total": ("%", ""),
    "exclusion": ("",),
    "distance": ("mm", "cm", "m", "in", "ft"),
    "max_gain": ("dBi", "dBd"),
    **dict.fromkeys(_POWER_FIGURES, _POWER),
}
# A limit shows its rule set if it lies this close: reports take it at one channel, and we at the band's worst edge.
_SAME_LIMIT = 0.03
_SAMPLES = 3
_MAX_TRIALS = 60
_DIGITS = 6


class Results:
    """Turns results into figures, and remembers how each column was taken."""

    def __init__(self, reading: Reading) -> None:
        self.reading = reading
        self.filed: list[Filed] = []
        self.checked: dict[tuple[int, int], dict[str, None]] = {}
        self._shown: dict[object, Scope | None] = {}
        self._trials = 0

    def add(self, transmitters: list[Grouped], totals: list[tuple[Mode, list[Mode]]]) -> None:
        """File the results of every row, and the totals."""
        rows = [
            (row, transmitter, index)
            for transmitter in transmitters
            for index, mode in enumerate(transmitter.modes)
            for row in (mode, *mode.repeats)
            if "evaluated" not in mode.texts
        ]
        samples: dict[object, dict[str, tuple[Mode, Entry, Grouped]]] = {}
        for row, transmitter, _ in rows:
            for entry in (entry for entry in row.results if entry.key == "limit"):
                samples.setdefault(_topic(row, entry), {}).setdefault(entry.text, (row, entry, transmitter))
        self._shown = {topic: self._vote(list(own.values())[:_SAMPLES]) for topic, own in samples.items()}
        last: dict[int, Mode] = {}
        for row, transmitter, index in rows:
            last[id(row.block)] = row
            names = {"transmitter": transmitter.data["name"], "antenna": transmitter.antenna_name(index)}
            for entry in row.results:
                self._file(row, entry, row, {} if entry.key == "total" else names)
        for total, _ in totals:
            for entry in total.find("ratio", "total") if id(total.block) in last else ():
                self._file(total, entry._replace(column=entry.column._replace(key="total")), last[id(total.block)], {})
        unique = {repr(figure): figure for figure in self.filed}
        room = (
            MAX_TRANSMITTERS - len(own)
            if isinstance(own := self.reading.device.get("filed"), list)
            else MAX_TRANSMITTERS
        )
        self.filed = list(unique.values())[: max(room, 0)]
        if len(unique) > len(self.filed):
            message = f"Only the first {len(self.filed)} results were checked."
            self.reading.remarks.add(UNUSED, rows[-1][0].place(), message, "Split the table among several devices.")

    def _file(self, row: Mode, entry: Entry, like: Mode, names: dict[str, str]) -> None:
        """`like` is the row whose distance and limits the figure shares."""
        if entry.key not in _UNITS or (not entry.is_own and entry.key != "limit"):
            return
        value = _printed(like, entry)
        limit = entry if entry.key == "limit" else _limit_beside(like, entry)
        shown = self._shown.get(_topic(like, limit)) if limit else None
        if value is None or (entry.key == "limit" and shown is None and _may_be_a_cap(entry, value)):
            if entry.cell.fault or is_figure(entry.text):
                message = f"{quoted(entry.text)} under {quoted(row.title(entry))} is no result that can be checked."
                remedy = "Give one number, with its unit in the title. If it is the most power, title it Tune-up power."
                remedy = remedy if entry.key == "limit" else remedy.partition(" If")[0]
                self.reading.remarks.add(UNUSED, row.place(entry), message, remedy, row.title(entry))
            return
        named = entry.column.scope.within(limit.column.scope if limit else Scope()).within(like.scope)
        is_exclusion = entry.key == "exclusion" or (entry.key == "limit" and not units.parse_printed(value)[2])
        rules = "fcc-v06" if is_exclusion else (shown or Scope(self._candidates(named, value))).rules[0]
        figure = {"figure": entry.key, "value": value, **names, "rules": rules}
        if tier := (shown.tier if shown else named.tier):
            figure["tier"] = tier
        if entry.key in _AT_A_DISTANCE and (at := self._at(like, entry)):
            figure["at"] = at
        if entry.key in _POWER_FIGURES:
            figure["either_duty"] = "true"
        self.filed.append(figure)
        words = "" if entry.key in _POWER_FIGURES else f"{rules}, {tier}" if tier else rules
        self.checked.setdefault((id(row.block), entry.number), {})[words] = None

    def _candidates(self, named: Scope, value: str) -> tuple[str, ...]:
        """The rule sets that may be meant: the device's own first, and the FCC's first for the FCC's unit."""
        is_metric = value.replace("²", "2").endswith(("W/m2", "V/m"))
        pool = named.rules or (*self.reading.rules, *RULE_SETS)
        return tuple(
            sorted(dict.fromkeys(pool), key=lambda rules: (rules not in self.reading.rules, is_metric and rules in FCC))
        )

    def _at(self, row: Mode, entry: Entry) -> str:
        """The distance in the figure's title, else the row's, else one that another title or a note gives."""
        own = sorted((each for each in row.results if each.key == "at"), key=lambda each: _nearness(each, entry))
        titled = [column.at for column in row.columns.values() if column.key in _AT_A_DISTANCE]
        noted = dict.fromkeys(setting.text for setting in row.settings if setting.key == "at")
        for text in filter(
            None, (entry.column.at, *(each.text for each in own), *titled, *(noted if len(noted) == 1 else ()))
        ):
            try:
                return text if units.parse_distance_cm(text) else ""
            except units.EntryError:
                message = (
                    f"The distance {quoted(text)} cannot be read, so the row's results were checked at the device's."
                )
                self.reading.remarks.add(UNUSED, row.place("at"), message, "Give one number and its unit.", "at")
                return ""
        if self.reading.is_portable or "separation" in self.reading.device or entry.key == "limit":
            return ""
        message = f"The table gives no distance for its results, so they were checked at {MOBILE_CM:g} cm."
        self.reading.remarks.add(
            ASSUMPTION, row.block.sheet.place(row.block.header[0].number), message, "Add a Distance column."
        )
        return f"{MOBILE_CM:g} cm"

    def _vote(self, samples: list[tuple[Mode, Entry, Grouped]]) -> Scope | None:
        """The rule set and tier whose limit most of a column's samples give. One wrong limit does not sway it."""
        votes: Counter[Scope] = Counter()
        for row, entry, transmitter in samples:
            if self._trials < _MAX_TRIALS and (value := _printed(row, entry)):
                self._trials += 1
                votes.update(self._matches(row, entry, value, transmitter))
        if not votes:
            return None
        shown = votes.most_common(1)[0][0]
        row, entry, _ = samples[0]
        if (
            shown.tier == "occupational"
            and not entry.column.scope.within(row.scope).tier
            and "tier" not in self.reading.device
        ):
            message = (
                f"{quoted(row.title(entry))} holds the limits for workers, but the device is assessed for the public."
            )
            self.reading.remarks.add(ASSUMPTION, row.place(entry), message, "Declare the device's 'tier'.")
        return shown

    def _matches(self, row: Mode, entry: Entry, value: str, transmitter: Grouped) -> Iterator[Scope]:
        """Assess the row alone under each rule set, and see whose limit it prints."""
        named = entry.column.scope.within(row.scope)
        scopes = [
            Scope((rules,), tier)
            for tier in ([named.tier] if named.tier else TIERS)
            for rules in self._candidates(named, value)
        ]
        at = self._at(row, entry)
        figure = {"figure": "limit", "value": value, "antenna": transmitter.antenna_name(0)} | (
            {"at": at} if at else {}
        )
        data: dict[str, Any] = {
            key: self.reading.device[key] for key in ("use", "separation", "body", "tier") if key in self.reading.device
        }
        data |= {"format": "1", "name": "Row", "rules": list(dict.fromkeys(scope.rules[0] for scope in scopes))}
        data |= {
            "transmitters": [transmitter.data],
            "filed": [figure | {"rules": scope.rules[0], "tier": scope.tier} for scope in scopes],
        }
        try:
            comparisons = cross_check(assess(parse_device(data, "row")))
        except DeviceError:
            return
        for scope, each in zip(scopes, comparisons, strict=True):
            if each.ours is not None and math.isclose(
                each.ours, each.filed.number, rel_tol=_SAME_LIMIT / (10 if "dB" in each.filed.unit else 1)
            ):
                yield scope


def _topic(row: Mode, limit: Entry) -> object:
    return id(row.block), limit.number, row.scope


def _nearness(other: Entry, entry: Entry) -> tuple[bool, bool, bool, int]:
    """Sorts first the columns of the same rule set and tier, then those of the same unit, then the nearest."""
    differs = other.column.scope != entry.column.scope
    # A ratio follows its limit, and a value comes before it.
    wrong_side = (other.number > entry.number) != (
        entry.key in ("density", "field", "exclusion") and other.key == "limit"
    )
    return (
        differs,
        entry.key in ("density", "field") and _unit(other) != _unit(entry),
        wrong_side,
        abs(other.number - entry.number),
    )


def _unit(entry: Entry) -> str:
    try:
        return units.parse_printed(entry.text)[2]
    except units.EntryError:
        return dimensions.spelling_of(entry.column.unit)


def _limit_beside(row: Mode, entry: Entry) -> Entry | None:
    own = entry.column.scope
    limits = [
        limit
        for limit in row.results
        if limit.key == "limit"
        and (not own.rules or not limit.column.scope.rules or set(own.rules) & set(limit.column.scope.rules))
        and (own.tier is None or limit.column.scope.tier in (None, own.tier))
    ]
    return min(limits, key=lambda limit: _nearness(limit, entry), default=None)


def _may_be_a_cap(limit: Entry, value: str) -> bool:
    """A limit in dBm that is no rule set's is the radio rules' own, and has nothing to do with exposure."""
    return "dBm" in value and not limit.column.traits & {"exemption", "sar"}


def _printed(row: Mode, entry: Entry) -> str | None:
    """The figure with the decimals that its cell shows. A limit and a density lend each other their unit."""
    try:
        number, unit = units.split_number(units.tidy(entry.text), "")
        text = entry.text
        if not unit and entry.key in ("limit", "density"):
            partners = [each for each in row.results if each.key in ("limit", "density") and _unit(each) in _DENSITY]
            partner = min(partners, key=lambda each: abs(each.number - entry.number), default=None)
            unit = _unit(partner) if partner else ""
            text = f"{text} {unit}".strip()
        decimals, value = entry.cell.decimals, number.times()
        if decimals is None and len(str(abs(number.digits))) > _DIGITS and entry.cell.is_number:
            decimals = min(15, max(0, _DIGITS - 1 - math.floor(math.log10(abs(value)))))
        if decimals is not None:
            text = f"{value:.{decimals}f} {unit}".strip()
        return text if units.parse_printed(text)[2] in _UNITS[entry.key] else None
    except units.EntryError:
        return None
