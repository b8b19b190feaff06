"""A group of radios that transmit together, and its verdict."""

from collections.abc import Iterator, Sequence
from typing import NamedTuple

from rfexposure.device import Device
from rfexposure.routes import Judgement
from rfexposure.rules import SumRule, Verdict
from rfexposure.verdict.sums import Sum, Terms, route_terms


class Group(NamedTuple):
    """Radios that transmit together. The verdict rests on `sums`; `other_sums` are not needed or not met.

    `without_term` lists the sources that may not enter the sum by which a group that is not exempt could comply.
    """

    radios: tuple[str, ...]
    verdict: Verdict
    sums: tuple[Sum, ...]
    other_sums: tuple[Sum, ...]
    without_term: tuple[Judgement, ...]


def members_of(device: Device, judgements: Sequence[Judgement]) -> Iterator[tuple[tuple[str, ...], list[Judgement]]]:
    """Yield the radios of each group with the judgements of their sources, in the device's order."""
    positions: dict[str, list[int]] = {}
    for position, judgement in enumerate(judgements):
        positions.setdefault(judgement.radio, []).append(position)
    for radios in device.simultaneous:
        yield radios, [judgements[each] for each in sorted(each for radio in radios for each in positions[radio])]


def terms_by_rule(rules: Sequence[SumRule], device: Device, judgements: Sequence[Judgement]) -> list[Terms]:
    """Find each radio's term under each way of summing, unless no two radios transmit together."""
    together = any(len(radios) > 1 for radios in device.simultaneous)
    return [route_terms(rule, judgements) for rule in rules] if together else []
