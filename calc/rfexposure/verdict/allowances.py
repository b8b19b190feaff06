"""Allowances: the largest power and gain with which a source passes."""

import math
from collections.abc import Callable, Iterator, Sequence
from typing import NamedTuple

from rfexposure.device import Device
from rfexposure.physics import SURFACE, Powers, Source, unbounded_up_to_dbi
from rfexposure.routes import Judgement
from rfexposure.rules import STIMULATION, RuleSet, passes
from rfexposure.units import from_db, to_db
from rfexposure.verdict.caps import CapCheck, cap_of
from rfexposure.verdict.groups import Group
from rfexposure.verdict.sums import Sum
from rfexposure.working import Step, step


class Allowance(NamedTuple):
    """How far one source may go at the separation, with the other radios on and its other inputs unchanged.

    `max_power_mw` is before tolerance, and is conducted if the device file gives `power`, otherwise EIRP. It is none
    if no power passes. `max_gain_dbi` is none if no gain passes, if the route ignores gain, or if gain is not an input
    of its own (a radiated power, a dish). Both are those of one chain, and cover exposure only.

    `allowed_gain_dbi` meets the `cap` too, if one is known, and `alone_gain_dbi` is the same with the other radios off.
    For a source that fails by itself, `alone_power_mw` and `alone_distance_cm` say what would pass it alone.
    """

    source: Source
    max_power_mw: float | None
    max_gain_dbi: float | None
    steps: tuple[Step, ...]
    cap: CapCheck | None = None
    allowed_gain_dbi: float | None = None
    alone_gain_dbi: float | None = None
    alone_power_mw: float | None = None
    alone_distance_cm: float | None = None


class Room(NamedTuple):
    """The factors by which power and gain may change; zero if none will do. `working` explains the first."""

    power: float
    gain: float
    working: Step | None = None


NO_ROOM = Room(0, 0)


def allowances_of(
    rules: RuleSet,
    device: Device,
    judgements: Sequence[Judgement],
    groups: Sequence[Group],
    room_in: Callable[[Judgement, Group], Room],
    room_alone: Callable[[Judgement], Room],
    binding: Callable[[Sum], bool],
) -> Iterator[Allowance]:
    """Find each calculated source's allowance. Every check is proportional to power, so no search is needed.

    `room_in` gives the room that one group leaves a source, and `room_alone` what it has by itself. `binding` says
    whether a group must meet a sum, or could pass by another.
    """
    groups_of: dict[str, list[Group]] = {}
    for group in groups:
        for radio in group.radios:
            groups_of.setdefault(radio, []).append(group)
    failing = {judgement.radio for judgement in judgements if not passes(judgement.verdict)}

    def others_fail(radio: str, group: Group) -> bool:
        sums = (total for total in group.sums if total.tier == device.tier and binding(total))
        return bool(failing.intersection(group.radios) - {radio}) or any(others_in(total, radio) > 1 for total in sums)

    for parts in by_source(judgements).values():
        source = parts[0].source
        if source.powers is None or (
            source.transmitter.measured and not any(part.scenario and part.scenario.near for part in parts)
        ):
            continue
        if any(others_fail(source.radio, group) for group in groups_of[source.radio]):
            room = NO_ROOM
        else:
            room = least([room_in(part, group) for part in parts for group in groups_of[source.radio]])
        cap = cap_of(rules, device, source)
        alone = least([room_alone(part) for part in parts])
        most = _gain_reach(parts[0], source.powers)
        room, alone = (each._replace(gain=min(each.gain, most)) for each in (room, alone))
        yield _allowance(source, source.powers, room)._replace(
            cap=cap,
            allowed_gain_dbi=_allowed_gain_dbi(source.powers, room, cap),
            alone_gain_dbi=_allowed_gain_dbi(source.powers, alone, cap),
        )


def _gain_reach(judgement: Judgement, powers: Powers) -> float:
    """Return the factor in gain up to which the source keeps its field model; zero if the gain is not free."""
    scenario = judgement.scenario
    if scenario is None or not _gain_is_free(judgement):
        return 0.0
    return from_db(unbounded_up_to_dbi(judgement.source.antenna, scenario.band, scenario.distance_cm) - powers.gain_dbi)


def _gain_is_free(judgement: Judgement) -> bool:
    """Whether the exposure is proportional to a gain that can be chosen apart from the power."""
    source, power = judgement.source, judgement.source.transmitter.power
    at_ceiling = any(check.method.provision is SURFACE and check.terms for check in judgement.checks)
    return bool(power and power.kind == "power" and source.model and source.model.follows_gain) and not at_ceiling


def _allowed_gain_dbi(powers: Powers, room: Room, cap: CapCheck | None) -> float | None:
    if room.power <= 0 or room.gain <= 0:
        return None
    gains_dbi = [powers.gain_dbi + to_db(room.gain)] if room.gain < math.inf else []
    if cap and cap.gain_dbi is not None:
        gains_dbi.append(cap.gain_dbi)
    return min(gains_dbi, default=None)


def by_source(judgements: Sequence[Judgement]) -> dict[tuple[str, str], list[Judgement]]:
    """Group judgements by their source's key. A source has two where its band was split."""
    parts: dict[tuple[str, str], list[Judgement]] = {}
    for judgement in judgements:
        parts.setdefault(judgement.source.key, []).append(judgement)
    return parts


def distant_allowances(
    rules: RuleSet, device: Device, judgements: Sequence[Judgement], groups: Sequence[Group]
) -> Iterator[Allowance]:
    """Find the allowances of a fixed or mobile device from its field sums, all of which it must meet."""

    def room_in(judgement: Judgement, group: Group) -> Room:
        terms = next((check.terms for check in judgement.checks if check.terms), {})
        factors = [
            factor_in(total, judgement.radio, terms[total.rule.id])
            for total in group.sums
            if total.tier == device.tier and total.rule.id in terms
        ]
        if group.without_term or judgement.unmet or not factors:
            return NO_ROOM
        return least([Room(factor.result, factor.result, factor) for factor in factors])

    def room_alone(judgement: Judgement) -> Room:
        ratio = max((check.ratio for check in judgement.binding), default=0.0)
        return Room(1 / ratio, 1 / ratio) if ratio and judgement.has_field_term and not judgement.unmet else NO_ROOM

    return allowances_of(rules, device, judgements, groups, room_in, room_alone, binding=lambda total: True)


def _allowance(source: Source, powers: Powers, room: Room) -> Allowance:
    stated_mw, gain_dbi = powers.stated_mw, powers.gain_dbi
    if room.power <= 0 or room.working is None:
        return Allowance(source, None, None, ())
    conducted = source.transmitter.power is not None and source.transmitter.power.kind == "power"
    symbol = "P_0" if conducted else "EIRP_0"
    power = step(
        "Largest power",
        f"P_allowed = {{{symbol}}} × {{k}}",
        stated_mw * room.power,
        "mW",
        **{symbol: stated_mw},
        k=room.power,
    )
    if not 0 < room.gain < math.inf:
        return Allowance(source, power.result, None, (room.working, power))
    gain = step(
        "Largest gain",
        "G_allowed = {G} + 10 × log({k_G})",
        gain_dbi + to_db(room.gain),
        "dBi",
        G=gain_dbi,
        k_G=room.gain,
    )
    return Allowance(source, power.result, gain.result, (room.working, power, gain))


def others_in(total: Sum, radio: str) -> float:
    """Return what the other radios take of a sum."""
    values = [term.value for term in total.terms if term.radio != radio]
    return sum(values) if total.rule.adds else max(values, default=0.0)


def factor_in(total: Sum, radio: str, term: float) -> Step:
    """Work out by what factor a radio's power may change in a sum. A term of field strength goes as its root."""
    others, squared = others_in(total, radio), total.rule.id == STIMULATION.id
    factor = max(1 - others, 0.0) / term
    equation = "k = ((1 − {T_others}) / {T})²" if squared else "k = (1 − {T_others}) / {T}"
    return step(
        "Factor allowed",
        equation,
        factor**2 if squared else factor,
        "",
        total.rule.provision.clause,
        T_others=others,
        T=term,
    )


def least(rooms: Sequence[Room]) -> Room:
    """Return the room that meets all of several demands."""
    return min(rooms, key=lambda room: room.power)._replace(gain=min(room.gain for room in rooms))
