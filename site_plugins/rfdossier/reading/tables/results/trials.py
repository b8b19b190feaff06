"""The rule set and tier that a column's figures show, found by assessing a few of its rows alone."""

import math
from collections import Counter
from collections.abc import Iterator
from typing import Any, NamedTuple

from rfdossier.reading.tables.cells import Entry
from rfdossier.reading.tables.grouping import Grouped
from rfdossier.reading.tables.headers.scopes import FCC, Scope
from rfdossier.reading.tables.results.printed import distance_of, printed
from rfdossier.reading.tables.rows.modes import Mode, Reading
from rfexposure.device import TIERS
from rfexposure.parse import DeviceError, parse_device
from rfexposure.review import cross_check
from rfexposure.rules import RULE_SETS
from rfexposure.verdict import assess

# A figure shows its rule set if it lies this close: reports take one channel, and we the band's worst edge.
_CLOSE = 0.03
_CLOSE_DB = 0.13


class Sample(NamedTuple):
    """One result, with its row, and the transmitter and antenna that the row became."""

    row: Mode
    entry: Entry
    transmitter: Grouped
    antenna: int


def candidates(named: Scope, value: str, reading: Reading) -> list[str]:
    """The rule sets that may be meant: the device's own first, and the FCC's last for units that it does not use."""
    is_metric = value.replace("²", "2").endswith(("W/m2", "V/m"))
    pool = dict.fromkeys(named.rules or (*reading.rules, *RULE_SETS))
    return sorted(pool, key=lambda rules: (rules not in reading.rules, is_metric and rules in FCC))


def every_scope(named: Scope, value: str, reading: Reading) -> list[Scope]:
    """Each rule set and tier that a scope leaves open, the likeliest first."""
    tiers = [named.tier] if named.tier else TIERS
    return [Scope((rules,), tier) for tier in tiers for rules in candidates(named, value, reading)]


def shown_by(samples: list[Sample], scopes: list[Scope], reading: Reading) -> Scope | None:
    """The scope under which most of the samples are right, so that one wrong figure does not sway it."""
    votes = Counter(scope for sample in samples for scope in _matches(sample, scopes, reading))
    return max(scopes, key=lambda scope: votes[scope]) if votes else None


def _matches(sample: Sample, scopes: list[Scope], reading: Reading) -> Iterator[Scope]:
    row, entry, transmitter, antenna = sample
    figure = {"figure": entry.key, "value": printed(row, entry), "antenna": transmitter.antenna_name(antenna)}
    if at := distance_of(row, entry, reading):
        figure["at"] = at
    kept = ("use", "separation", "body", "tier", "reflection", "practice")
    data: dict[str, Any] = {key: reading.device[key] for key in kept if key in reading.device}
    data |= {
        "format": "1",
        "name": "Row",
        "rules": list(dict.fromkeys(scope.rules[0] for scope in scopes)),
        "transmitters": [transmitter.data],
        "filed": [figure | {"rules": scope.rules[0], "tier": scope.tier} for scope in scopes],
    }
    try:
        comparisons = cross_check(assess(parse_device(data, "row")))
    except DeviceError:  # The parser reports it when it reads the whole device.
        return
    for scope, each in zip(scopes, comparisons, strict=True):
        if each.ours is None:
            continue
        if each.filed.unit.startswith("dB"):
            is_close = abs(each.ours - each.filed.number) <= _CLOSE_DB
        else:
            is_close = math.isclose(each.ours, each.filed.number, rel_tol=_CLOSE)
        # A limit of "1" is too coarse for agreement to show anything: 0.54 would round to it.
        if is_close or (each.agrees and entry.key != "limit"):
            yield scope
