"""The allowances of a portable device, where each source may pass by any of several routes and sums."""

import math
from collections.abc import Callable, Iterator, Sequence
from functools import partial

from rfexposure.device import Device
from rfexposure.physics import MOBILE_CM, Source
from rfexposure.routes import Judgement, judge_portable
from rfexposure.rules import STIMULATION, Check, RuleSet, passes
from rfexposure.verdict.allowances import (
    NO_ROOM,
    Allowance,
    Room,
    allowances_of,
    by_source,
    factor_in,
    least,
    others_in,
)
from rfexposure.verdict.groups import Group
from rfexposure.verdict.sums import Sum
from rfexposure.working import Step, step

_JUST_UNDER = 1 - 1e-6


def portable_allowances(
    rules: RuleSet, device: Device, judgements: Sequence[Judgement], groups: Sequence[Group]
) -> Iterator[Allowance]:
    """Find each allowance and, for a source that fails by itself, the power or the distance that would pass it."""
    parts_of = by_source(judgements)
    for allowance in allowances_of(
        rules, device, judgements, groups, _portable_room, _alone_room, binding=_is_stimulation
    ):
        source, parts = allowance.source, parts_of[allowance.source.key]
        if source.powers and not all(passes(part.verdict) for part in parts):
            alone_mw = least([_alone_room(part) for part in parts]).power * source.powers.stated_mw
            alone_cm = first_passing_cm(partial(_passes_alone, rules, device, source), device.separation_cm or 0.0)
            yield allowance._replace(alone_power_mw=alone_mw or None, alone_distance_cm=alone_cm)
        else:
            yield allowance


def first_passing_cm(passes_at: Callable[[float], bool], failing_cm: float) -> float | None:
    """Find a distance of up to 20 cm that passes, in whole millimetres. The answer was itself tried."""
    near_mm = math.floor(failing_cm * 10)
    # Some routes change at 50 mm and the rules at 200 mm, so a greater distance is not always better.
    for far_mm in (50, int(MOBILE_CM * 10) - 1, int(MOBILE_CM * 10)):
        if far_mm > near_mm and passes_at(far_mm / 10):
            while far_mm - near_mm > 1:
                middle_mm = (near_mm + far_mm) // 2
                near_mm, far_mm = (near_mm, middle_mm) if passes_at(middle_mm / 10) else (middle_mm, far_mm)
            return far_mm / 10
        near_mm = max(near_mm, far_mm)
    return None


def _passes_alone(rules: RuleSet, device: Device, source: Source, separation_cm: float) -> bool:
    return all(passes(part.verdict) for part in judge_portable(rules, device, source, separation_cm))


def _is_stimulation(total: Sum) -> bool:
    return total.rule.id == STIMULATION.id


def _portable_room(judgement: Judgement, group: Group) -> Room:
    if len(group.radios) == 1:
        return _alone_room(judgement)
    radio = judgement.radio
    rooms = []
    for total in (*group.sums, *group.other_sums):
        others = others_in(total, radio)
        if total.obstacle or _is_stimulation(total) or judgement.unmet or others > 1:
            continue
        for check in _routes(judgement):
            if (term := total.rule.term(check)) is None:
                continue
            factor = _headroom(check)
            if check.sensitivity.share_is_fixed:
                factor = factor if others + term <= 1 else factor._replace(result=0.0)
            elif total.rule.adds and term > 0:
                factor = min(factor, factor_in(total, radio, term), key=lambda line: line.result)
            rooms.append(
                _room(check, factor._replace(result=factor.result * _JUST_UNDER) if total.rule.strict else factor)
            )
    stimulation = [
        _room(check, factor_in(total, radio, term))
        for total in group.sums
        for check in judgement.checks
        if _is_stimulation(total) and (term := check.terms.get(STIMULATION.id))
    ]
    return least([_most(rooms), *_ceilings(judgement), *stimulation])


def _alone_room(judgement: Judgement) -> Room:
    rooms = [] if judgement.unmet else [_room(check, _headroom(check)) for check in _routes(judgement)]
    return least([_most(rooms), *_ceilings(judgement)])


def _ceilings(judgement: Judgement) -> list[Room]:
    """However much an exemption allows, the power may not take a binding check over its limit."""
    return [_room(check, _headroom(check)) for check in judgement.binding]


def _routes(judgement: Judgement) -> list[Check]:
    return [check for check in judgement.checks if check.may_pass]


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


def _room(check: Check, factor: Step) -> Room:
    """Gain changes only the radiated power. If the conducted power alone is too high, no gain passes."""
    conducted, radiated = check.sensitivity.conducted, check.sensitivity.radiated
    gain = 0.0 if conducted > factor.result else factor.result / radiated if radiated else math.inf
    return Room(factor.result, gain, factor)


def _most(rooms: Sequence[Room]) -> Room:
    if not rooms:
        return NO_ROOM
    return max(rooms, key=lambda room: room.power)._replace(gain=max(room.gain for room in rooms))
