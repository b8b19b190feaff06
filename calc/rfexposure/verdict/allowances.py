"""Inverse answers: the largest power and gain that pass, and the distance at which a portable device would."""

import math
from collections.abc import Callable, Iterator, Sequence
from typing import NamedTuple

from rfexposure.device import Device
from rfexposure.physics import MOBILE_CM, Source
from rfexposure.routes import Judgement, trials_of
from rfexposure.rules import STIMULATION, Check, RuleSet, passes
from rfexposure.units import to_db
from rfexposure.verdict.groups import Group, portable_groups
from rfexposure.verdict.sums import Sum
from rfexposure.working import Step, step

_JUST_UNDER = 1 - 1e-6


class Allowance(NamedTuple):
    """How far one emitter may go at the separation, with the other radios on and its other inputs unchanged.

    `max_power_mw` is before tolerance, and is conducted if the device file gives `power`, otherwise EIRP. It is none
    if no power passes. `max_gain_dbi` is none if no gain passes, if the route ignores gain, or if gain is not an input
    of its own (a radiated power, a dish). For an emitter that fails by itself, the last two fields say what would pass
    it with the other radios off.
    """

    source: Source
    max_power_mw: float | None
    max_gain_dbi: float | None
    steps: tuple[Step, ...]
    alone_power_mw: float | None = None
    alone_distance_cm: float | None = None


class _Room(NamedTuple):
    """The factors by which power and gain may change; zero if none will do. `working` explains the first."""

    power: float
    gain: float
    working: Step | None = None


def allowances(
    rules: RuleSet, device: Device, separation_cm: float, judgements: Sequence[Judgement], groups: Sequence[Group]
) -> Iterator[Allowance]:
    """Find each calculated emitter's allowance. Every check is proportional to power, so no search is needed."""
    groups_of: dict[str, list[Group]] = {}
    for group in groups:
        for radio in group.radios:
            groups_of.setdefault(radio, []).append(group)
    parts_of: dict[int, list[Judgement]] = {}
    for judgement in judgements:
        parts_of.setdefault(id(judgement.source), []).append(judgement)
    summed = {judgement.source.transmitter.radio for judgement in judgements} - {
        judgement.source.transmitter.radio for judgement in judgements if not judgement.has_field_term
    }
    failing = {judgement.source.transmitter.radio for judgement in judgements if not passes(judgement.verdict)}
    for parts in parts_of.values():
        source = parts[0].source
        if source.powers is None:
            continue
        mine = groups_of[source.transmitter.radio]
        if any(_fails_without(source.transmitter.radio, group, failing, device) for group in mine):
            room = _Room(0, 0)
        elif device.use == "portable":
            room = _least([_portable_room(judgement, group) for judgement in parts for group in mine])
        else:
            room = _least(
                [
                    _field_room(parts[0], group, device) if summed.issuperset(group.radios) else _Room(0, 0)
                    for group in mine
                ]
            )
        allowance = _allowance(source, source.powers.stated_mw, source.powers.gain_dbi, room)
        if device.use == "portable" and not all(passes(judgement.verdict) for judgement in parts):
            alone = _least([_alone_room(judgement) for judgement in parts]).power * source.powers.stated_mw
            allowance = allowance._replace(
                alone_power_mw=alone or None,
                alone_distance_cm=_alone_distance_cm(rules, device, source, separation_cm),
            )
        yield allowance


def qualifying_distance_cm(
    rules: RuleSet, device: Device, sources: Sequence[Source], separation_cm: float
) -> float | None:
    """Find a separation of up to 20 cm, in whole millimetres, at which a portable device passes as a whole."""

    def passes_at(distance_cm: float) -> bool:
        judgements = [judgement for source in sources for judgement in trials_of(rules, device, source, distance_cm)]
        return all(passes(group.verdict) for group in portable_groups(rules, device, judgements))

    return _first_distance_cm(passes_at, separation_cm)


def _alone_distance_cm(rules: RuleSet, device: Device, source: Source, separation_cm: float) -> float | None:
    return _first_distance_cm(
        lambda distance_cm: all(
            passes(judgement.verdict) for judgement in trials_of(rules, device, source, distance_cm)
        ),
        separation_cm,
    )


def _first_distance_cm(passes_at: Callable[[float], bool], failing_cm: float) -> float | None:
    """Bisect in whole millimetres. The answer is always a distance that was tried and passed."""
    near_mm = math.floor(failing_cm * 10)
    # The coil exemption ends at 50 mm and the rules change at 200 mm, so a greater distance is not always better.
    for far_mm in (50, int(MOBILE_CM * 10) - 1, int(MOBILE_CM * 10)):
        if far_mm > near_mm and passes_at(far_mm / 10):
            while far_mm - near_mm > 1:
                middle_mm = (near_mm + far_mm) // 2
                near_mm, far_mm = (near_mm, middle_mm) if passes_at(middle_mm / 10) else (middle_mm, far_mm)
            return far_mm / 10
        near_mm = max(near_mm, far_mm)
    return None


def _allowance(source: Source, stated_mw: float, gain_dbi: float, room: _Room) -> Allowance:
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
    if not conducted or source.dish or not 0 < room.gain < math.inf:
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


def _others(total: Sum, radio: str) -> float:
    values = [term.value for term in total.terms if term.radio != radio]
    return sum(values) if total.rule.adds else max(values, default=0.0)


def _fails_without(radio: str, group: Group, failing: set[str], device: Device) -> bool:
    """Whether the other radios fail by themselves, perhaps in a sum that this one does not enter."""
    binding = (total for total in group.sums if device.use != "portable" or total.rule.id == STIMULATION.id)
    return bool(failing.intersection(group.radios) - {radio}) or any(
        total.tier == device.tier and _others(total, radio) > 1 for total in binding
    )


def _factor(total: Sum, others: float, term: float, squared: bool = False) -> Step:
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


def _field_room(judgement: Judgement, group: Group, device: Device) -> _Room:
    radio = judgement.source.transmitter.radio
    terms = next((check.terms for check in judgement.checks if check.terms), {})
    factors = [
        _factor(total, _others(total, radio), terms[total.rule.id], squared=total.rule.id == STIMULATION.id)
        for total in group.sums
        if total.tier == device.tier and total.rule.id in terms
    ]
    if judgement.unmet or not factors:
        return _Room(0, 0)
    return _least([*(_Room(factor.result, factor.result, factor) for factor in factors), *_loop_rooms(judgement)])


def _loop_rooms(judgement: Judgement) -> Iterator[_Room]:
    """A loop's field falls as 1/d³, so its reach grows as the sixth root of power."""
    for check in judgement.checks:
        if loop_cm := check.extras.get("loop_distance_cm"):
            factor = (check.at_cm / loop_cm) ** 6
            yield _Room(
                factor,
                factor,
                step("Factor allowed", "k = ({d} / {d_loop})^6", factor, "", d=check.at_cm, d_loop=loop_cm),
            )


def _portable_room(judgement: Judgement, group: Group) -> _Room:
    if len(group.radios) == 1:
        return _alone_room(judgement)
    radio = judgement.source.transmitter.radio
    rooms = []
    for total in (*group.sums, *group.other_sums):
        others = _others(total, radio)
        if total.obstacle or total.rule.id == STIMULATION.id or judgement.unmet or others > 1:
            continue
        for check in _routes(judgement):
            if (term := total.rule.term(check)) is None:
                continue
            factor = _headroom(check)
            if check.sensitivity.share_is_fixed:
                factor = factor if others + term <= 1 else factor._replace(result=0.0)
            elif total.rule.adds and term > 0:
                factor = min(factor, _factor(total, others, term), key=lambda line: line.result)
            rooms.append(
                _room(check, factor._replace(result=factor.result * _JUST_UNDER) if total.rule.strict else factor)
            )
    stimulation = [
        _room(check, _factor(total, _others(total, radio), term, squared=True))
        for total in group.sums
        for check in judgement.checks
        if total.rule.id == STIMULATION.id and (term := check.terms.get(STIMULATION.id))
    ]
    return _least([_most(rooms), *_ceilings(judgement), *stimulation])


def _alone_room(judgement: Judgement) -> _Room:
    rooms = [] if judgement.unmet else [_room(check, _headroom(check)) for check in _routes(judgement)]
    return _least([_most(rooms), *_ceilings(judgement)])


def _ceilings(judgement: Judgement) -> list[_Room]:
    """No exemption lifts a limit that an evaluation shows to be exceeded."""
    evaluations = (check for check in judgement.checks if check.method.kind == "evaluation")
    return [*(_room(check, _headroom(check)) for check in evaluations), *_loop_rooms(judgement)]


def _routes(judgement: Judgement) -> list[Check]:
    return [check for check in judgement.checks if check.method.kind != "condition"]


def _headroom(check: Check) -> Step:
    clause = check.method.provision.clause
    if check.sensitivity.headroom is not None:
        return step(
            "Factor allowed",
            "k = the most that the test passes, with its rounding",
            check.sensitivity.headroom,
            "",
            clause,
        )
    return step("Factor allowed", "k = 1 / {R}", 1 / check.ratio, "", clause, R=check.ratio)


def _room(check: Check, factor: Step) -> _Room:
    """Gain moves only the radiated part, so it can neither mend nor break a limit that the conducted part decides."""
    conducted, radiated = check.sensitivity.conducted, check.sensitivity.radiated
    gain = 0.0 if conducted > factor.result else factor.result / radiated if radiated else math.inf
    return _Room(factor.result, gain, factor)


def _least(rooms: Sequence[_Room]) -> _Room:
    return min(rooms, key=lambda room: room.power)._replace(gain=min(room.gain for room in rooms))


def _most(rooms: Sequence[_Room]) -> _Room:
    if not rooms:
        return _Room(0, 0)
    return max(rooms, key=lambda room: room.power)._replace(gain=max(room.gain for room in rooms))
