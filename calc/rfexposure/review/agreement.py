"""When a filed figure counts as agreeing with ours."""

import math
from collections.abc import Iterator, Sequence

from rfexposure.device import Filed
from rfexposure.physics import Source
from rfexposure.review.comparison import Comparison
from rfexposure.review.figures import POWER_FIGURES, Ours, from_unit, in_unit
from rfexposure.review.rounding import (
    CONSTANTS_SHARE,
    factors_share,
    hidden_digits_db,
    readings,
    rounded_on_the_way,
    rounded_terms,
)
from rfexposure.review.slips import DIPOLE_SLIP
from rfexposure.rules import RULE_SETS
from rfexposure.units import from_db, to_db

SAFER_IF_LOWER = ("limit", "max_gain")
_MOST_LOST, _MATERIAL_RATIO = 0.1, 0.05
_CONSTANT = "A rounded constant, such as 3.14 or 0.282, explains the difference."
_HIDDEN_DIGITS = "The report's power or gain has more digits than it prints."
_ROUNDED_FACTORS = "Rounding the milliwatts and the numeric gain to two decimals explains the difference."


def explanations(
    filed: Filed, source: Source | None, candidates: Sequence[Ours], honest: Sequence[tuple[Ours, float]]
) -> Iterator[tuple[Ours, float, str, float]]:
    """Yield each value that a correct report could print, with the reason and a share by which it may miss."""
    rules = RULE_SETS[filed.rules]
    constants, slack = _constants_share(filed), slack_share(filed, source)
    safely = [(ours, _rounded_safely(filed, ours.value)) for ours in candidates]
    conventions = [(ours, *each) for ours in candidates for each in readings(ours, filed, rules)]
    rounded = [
        (ours, *each)
        for ours in candidates
        for each in (rounded_on_the_way(ours, filed, source) if source else rounded_terms(ours, filed))
    ]
    if filed.figure == "distance":
        yield from ((*each, "", 0.0) for each in safely)
    yield from ((*each, 0.0) for each in conventions)
    yield from (
        (*each, f"It follows from the report's own rounded {'figures' if source else 'terms'}.", 0.0) for each in honest
    )
    yield from ((*each, 0.0) for each in rounded)
    yield from ((ours, ours.value, _CONSTANT, constants) for ours in candidates)
    yield from ((ours, ours.value, _HIDDEN_DIGITS, slack * abs(ours.by_power)) for ours in candidates)
    yield from ((*each, slack) for each in conventions)
    yield from ((*each, "It was rounded to the safe side.", 0.0) for each in safely)
    yield from ((*each, constants) for each in rounded)
    for ours in candidates:
        # Both kinds of rounding together can move an ERP as far as the slip of 2.17 dB does. The slip is named.
        if not (filed.figure == "erp" and gives(filed, ours.scaled(DIPOLE_SLIP), 0.0)):
            sources = [source] if source else [term.check.source for term in ours.terms]
            shares = (_hidden_share(each, filed) + factors_share(each.powers, filed) for each in sources if each.powers)
            if slack or ours.terms:
                yield (
                    ours,
                    ours.value,
                    _ROUNDED_FACTORS,
                    (constants + max(shares, default=0.0)) * abs(ours.by_power),
                )


def slack_share(filed: Filed, source: Source | None) -> float:
    """Return the share by which rounded constants and inputs may move a figure."""
    return _constants_share(filed) + (_hidden_share(source, filed) if source else 0.0)


def _hidden_share(source: Source, filed: Filed) -> float:
    return from_db(hidden_digits_db(source, filed)) - 1


def coarse_limit(filed: Filed, ours: Ours) -> bool:
    """Whether a limit on density is too far above ours to be its rounding: 1 mW/cm² for 0.55 is another band's."""
    is_density = filed.figure == "limit" and filed.unit in ("mW/cm2", "W/m2")
    return is_density and filed.number > in_unit(ours.value, filed.unit) * (1 + _MOST_LOST)


def understates(ours: Ours, value: float, filed: Filed) -> bool:
    """Whether working on from coarsely rounded figures loses much of an exposure that matters."""
    ratio = ours.value if ours.terms else ours.check.ratio if ours.check else 1
    return ratio >= _MATERIAL_RATIO and filed.figure not in SAFER_IF_LOWER and value < ours.value * (1 - _MOST_LOST)


def _constants_share(filed: Filed) -> float:
    return 0.0 if filed.figure in (*POWER_FIGURES, "limit", "exclusion") else CONSTANTS_SHARE


def gives(filed: Filed, value: float, slack: float) -> bool:
    """Whether a value, moved by at most a share of itself, rounds to the printed figure."""
    number = in_unit(value, filed.unit)
    room = to_db(1 + slack) if filed.unit.startswith("dB") else abs(number) * slack
    return abs(filed.number - number) <= 10.0**-filed.decimals / 2 * (1 + 1e-9) + room


def _rounded_safely(filed: Filed, value: float) -> float:
    scale, number = 10.0**filed.decimals, in_unit(value, filed.unit)
    if not math.isfinite(number):
        return value
    whole = math.floor(number * scale + 1e-9) if filed.figure in SAFER_IF_LOWER else math.ceil(number * scale - 1e-9)
    return from_unit(whole / scale, filed.unit)


def agreement(filed: Filed, ours: Ours, value: float, reason: str) -> Comparison:
    """A coarse distance or gain is one for a manual, which must be rounded to the safe side."""
    number, last_place = in_unit(value, filed.unit), 10.0**-filed.decimals
    unsafe = ""
    if filed.figure == "distance" and not reason and last_place >= in_unit(1, filed.unit) * (1 - 1e-9):
        unsafe = "The distance was rounded down." * (filed.number < number * (1 - CONSTANTS_SHARE))
    elif filed.figure == "max_gain" and filed.decimals == 0:
        unsafe = "The gain was rounded up." * (filed.number > number + to_db(1 + CONSTANTS_SHARE))
    return Comparison(filed, in_unit(ours.value, filed.unit), True, bool(unsafe), unsafe or reason)
