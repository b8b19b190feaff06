"""A table's result columns as `filed` figures, each under the rule set and tier that the table shows."""

from rfdossier.reading.tables.cells import Entry, is_figure
from rfdossier.reading.tables.grouping import Grouped
from rfdossier.reading.tables.headers.scopes import Scope
from rfdossier.reading.tables.remarks import ASSUMPTION, UNUSED
from rfdossier.reading.tables.results.printed import (
    FIGURE_UNITS,
    POWER_FIGURES,
    distance_of,
    limits_beside,
    printed,
)
from rfdossier.reading.tables.results.totals import is_partial, sums_of
from rfdossier.reading.tables.results.trials import Sample, candidates, every_scope, shown_by
from rfdossier.reading.tables.rows.modes import Mode, Reading
from rfexposure.parse import MAX_TRANSMITTERS
from rfexposure.units import parse_printed, quoted

__all__ = ["Filed", "Results"]

Filed = dict[str, str]

_DEPEND_ON_THE_LIMIT = ("ratio", "distance", "max_gain")
_SAMPLES = 3
_MAX_TRIED_COLUMNS = 20


class Results:
    """The figures, and for each table's column the rule sets and tiers under which they were filed."""

    def __init__(self, transmitters: list[Grouped], totals: list[tuple[Mode, list[Mode]]], reading: Reading) -> None:
        self.filed: list[Filed] = []
        self.checked: dict[tuple[int, int], dict[str, None]] = {}
        self._reading = reading
        self._shown: dict[object, Scope | None] = {}
        samples = [
            Sample(row, entry, transmitter, index)
            for transmitter in transmitters
            for index, mode in enumerate(transmitter.modes)
            if "evaluated" not in mode.texts
            for row in (mode, *mode.repeats)
            for entry in sorted(row.results, key=lambda entry: entry.number)
            if entry.key in FIGURE_UNITS and (entry.is_own or entry.key == "limit")
        ]
        self._try_columns(samples)
        rows = [mode for transmitter in transmitters for mode in transmitter.modes]
        for row, entry, transmitter, index in samples:
            names = {"transmitter": transmitter.data["name"], "antenna": transmitter.antenna_name(index)}
            if entry.key != "total":
                self._file(row, entry, row, names)
            elif not is_partial(row, entry, rows, reading):
                self._file(row, entry, row, {})
        last = {id(mode.block): mode for mode in rows}
        for total, _ in totals:
            for entry in sums_of(total, rows) if id(total.block) in last else ():
                if not is_partial(total, entry, rows, reading):
                    self._file(total, entry, last[id(total.block)], {})
        self._keep_within_limits(transmitters[-1].modes[-1])

    def _keep_within_limits(self, last: Mode) -> None:
        unique, own = list({repr(figure): figure for figure in self.filed}.values()), self._reading.device.get("filed")
        self.filed = unique[: max(0, MAX_TRANSMITTERS - (len(own) if isinstance(own, list) else 0))]
        if len(unique) > len(self.filed):
            message = f"Only the first {len(self.filed)} results were checked."
            self._reading.remarks.add(UNUSED, last.block.place(), message, "Split the table among several devices.")

    def _try_columns(self, samples: list[Sample]) -> None:
        """Find what each column of limits shows. Then a ratio or a distance that follows no limit shows its own."""
        columns: dict[object, dict[str, Sample]] = {}
        for sample in samples:
            if sample.entry.key in ("limit", *_DEPEND_ON_THE_LIMIT):
                own = columns.setdefault(_column_of(sample.row, sample.entry), {})
                if len(own) < _SAMPLES and (value := printed(sample.row, sample.entry)):
                    own.setdefault(value, sample)
        firsts = [(*next(iter(own.items())), list(own.values())) for own in columns.values() if own]
        firsts.sort(key=lambda first: first[1].entry.key != "limit")
        for value, (row, entry, *_), own_samples in firsts[:_MAX_TRIED_COLUMNS]:
            named = entry.column.scope.within(row.scope)
            scopes = every_scope(named, value, self._reading) if entry.key == "limit" else self._open(row, entry, value)
            if entry.key == "limit" and _may_be_a_cap(entry, value):
                scopes = [scope for scope in scopes if scope.rules[0] in self._reading.rules and scope.tier == "public"]
            if scopes and (shown := shown_by(own_samples, scopes, self._reading)):
                self._shown[_column_of(row, entry)] = shown
                self._remark_on(row, entry, named, shown)

    def _open(self, row: Mode, entry: Entry, value: str) -> list[Scope]:
        """The scopes between which a column that depends on a limit leaves a choice."""
        limits = limits_beside(row, entry)
        if not limits:
            named = entry.column.scope.within(row.scope)
            own = named._replace(rules=named.rules or tuple(self._reading.rules))
            return every_scope(own, value, self._reading)
        shown = [scope for limit in limits if (scope := self._shown.get(_column_of(row, limit)))]
        return list(dict.fromkeys(shown)) if limits[0].number != entry.number - 1 and len(set(shown)) > 1 else []

    def _remark_on(self, row: Mode, entry: Entry, named: Scope, shown: Scope) -> None:
        """A limit of another tier or rule set than the device's may be meant, or may be a slip."""
        title, (rules,), device = quoted(row.title(entry)), shown.rules, self._reading.device
        if shown.tier == "occupational" and not named.tier and "tier" not in device:
            message = f"{title} rests on the limits for workers, but the device is assessed for the public."
            remedy = "If only trained workers are exposed, declare 'tier: occupational'. If not, the report is wrong."
            self._reading.remarks.add(ASSUMPTION, row.place(entry), message, remedy)
        if rules not in (*self._reading.rules, *named.rules) and not _is_exclusion(entry, printed(row, entry) or ""):
            message = f"{title} holds the limits of {rules}, under which the device is not assessed."
            remedy = f"If the report is for that rule set, add {rules} to 'rules'. If not, its limits are wrong."
            self._reading.remarks.add(ASSUMPTION, row.place(entry), message, remedy)

    def _file(self, row: Mode, entry: Entry, like: Mode, names: dict[str, str]) -> None:
        """`like` is the row whose distance and limits the figure shares."""
        value = printed(like, entry)
        limit = entry if entry.key == "limit" else next(iter(limits_beside(like, entry)), None)
        shown = self._shown.get(_column_of(like, entry)) or (limit and self._shown.get(_column_of(like, limit)))
        if value is None or (entry.key == "limit" and not shown and _may_be_a_cap(entry, value)):
            self._pass_over(row, entry, is_cap=value is not None)
            return
        if _is_exclusion(entry, value) and not self._reading.is_portable:
            message = "The table has exclusion values, which are for use near the body, so they were not checked."
            remedy = "If the device is used so, declare 'use: portable' and its 'separation'."
            self._reading.remarks.add(UNUSED, row.block.place(), message, remedy)
            return
        named = entry.column.scope.within(limit.column.scope if limit else Scope()).within(like.scope)
        rules, tier = (
            (shown.rules[0], shown.tier) if shown else (candidates(named, value, self._reading)[0], named.tier)
        )
        rules = "fcc-v06" if _is_exclusion(entry, value) else rules
        figure = {"figure": entry.key, "value": value, **names, "rules": rules, "tier": tier or ""}
        figure["at"] = distance_of(like, entry, self._reading)
        figure["either_duty"] = "true" if entry.key in POWER_FIGURES else ""
        self.filed.append({key: text for key, text in figure.items() if text})
        words = "" if entry.key in POWER_FIGURES else ", ".join(filter(None, (rules, tier)))
        self.checked.setdefault((id(row.block), entry.number), {})[words] = None

    def _pass_over(self, row: Mode, entry: Entry, is_cap: bool) -> None:
        if entry.cell.fault or is_figure(entry.text):
            message = f"{quoted(entry.text)} under {quoted(row.title(entry))} is no result that can be checked."
            remedy = "Give one number, with its unit in the title."
            if is_cap:
                remedy = "Title a cap EIRP limit or ERP limit, and the most that the radio gives Tune-up power."
            self._reading.remarks.add(UNUSED, row.place(entry), message, remedy, row.title(entry))


def _column_of(row: Mode, entry: Entry) -> object:
    return id(row.block), entry.number, row.scope


def _is_exclusion(entry: Entry, value: str) -> bool:
    """Only KDB 447498 v06 has a value, and a limit, without a unit."""
    return entry.key == "exclusion" or (entry.key == "limit" and not parse_printed(value)[2])


def _may_be_a_cap(limit: Entry, value: str) -> bool:
    """A limit in dBm that is no rule set's is the radio rules' own, and has nothing to do with exposure."""
    return "dbm" in value.lower() and not limit.column.traits & {"exemption", "sar"}
