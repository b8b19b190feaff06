"""What must hold for every device, tried on seeded random ones."""

import math

import pytest
from hypothesis import HealthCheck, assume, given, settings
from hypothesis import strategies as st

from rfexposure.device import Cycle
from rfexposure.physics.power import on_air_share
from rfexposure.rules.checks import VERDICTS, passes
from rfexposure.working.rounding import figure_down, percent
from support.devices import assessed, devices

DISTANT = ("fixed", "mobile")
seeded = settings(derandomize=True, max_examples=100, deadline=None, suppress_health_check=list(HealthCheck))


def number(text):
    return float(text.split()[0])


def with_first(radios, **keys):
    return [radios[0] | keys, *radios[1:]]


def with_gain(radios, gain_dbi):
    return with_first(radios, antennas=[radios[0]["antennas"][0] | {"gain": f"{gain_dbi:.6f} dBi"}])


def least_cm(assessment, tier):
    separation = assessment.separations.get(tier)
    return separation.least_cm if separation else math.inf


@seeded
@given(devices(), st.sampled_from(("power", "gain", "duty")), st.floats(1.01, 10))
def test_more_never_shortens_a_distance_or_improves_a_verdict(device, what, factor):
    radios, keys = device
    more = {
        "power": with_first(radios, power=f"{number(radios[0]['power']) * factor:f} mW"),
        "gain": with_gain(radios, number(radios[0]["antennas"][0]["gain"]) + factor),
        "duty": with_first(radios, duty_cycle="100 %"),
    }[what]
    before, after = assessed(*radios, **keys), assessed(*more, **keys)
    assert VERDICTS.index(after.verdict) >= VERDICTS.index(before.verdict)
    for tier in ("public", "occupational"):
        assert least_cm(after, tier) >= least_cm(before, tier)


@seeded
@given(devices(DISTANT))
def test_the_computed_distance_is_where_the_verdict_turns(device):
    radios, keys = device
    radios = [{key: value for key, value in radio.items() if key != "separation"} for radio in radios]
    computed_cm = assessed(*radios, **keys).results[0].computed_cm[keys["tier"]]
    assume(computed_cm and computed_cm > 21)
    there = assessed(*radios, **keys | {"separation": f"{computed_cm + 1e-6:.7f} cm"})
    assert passes(there.verdict)
    closer = assessed(*radios, **keys | {"separation": f"{computed_cm * 0.999:.7f} cm"})
    assert closer.too_close
    assert not passes(closer.verdict)
    if all(source.model is None or source.model.inverse_square for source in there.sources):
        sums = [total.ratio for total in there.results[0].sums if total.tier == keys["tier"] and total.distance]
        assert max(sums) == pytest.approx(1, abs=1e-6)


@seeded
@given(devices(DISTANT))
def test_a_derived_separation_passes(device):
    radios, keys = device
    assessment = assessed(*radios, **{key: value for key, value in keys.items() if key != "separation"})
    assert passes(assessment.verdict) == (keys["tier"] in assessment.separations)
    assert all(separation.least_cm >= 20 for separation in assessment.separations.values())
    assert all(total.holds for total in assessment.results[0].sums if total.tier in assessment.separations)


@seeded
@given(devices())
def test_order_and_units_change_nothing(device):
    radios, keys = device
    in_watts = [
        radio | {"power": f"{number(radio['power']) / 1000:.9f} W"} if "power" in radio else radio for radio in radios
    ]
    first, second = assessed(*radios, **keys), assessed(*reversed(in_watts), **keys)
    assert first.verdict == second.verdict
    assert [least_cm(first, tier) for tier in first.separations] == [
        least_cm(second, tier) for tier in second.separations
    ]
    assert first.results[0].ratio == pytest.approx(second.results[0].ratio)


@seeded
@given(devices())
def test_the_largest_power_and_gain_pass_and_more_does_not(device):
    radios, keys = device
    radios = [radio | {"radio": f"R{index}"} for index, radio in enumerate(radios)]
    allowance = assessed(*radios, **keys).results[0].allowances[0]
    assume(allowance.max_power_mw and 1e-4 < allowance.max_power_mw < 1e8)

    def passes_with(changed):
        return passes(assessed(*changed, **keys).verdict)

    assert passes_with(with_first(radios, power=f"{figure_down(allowance.max_power_mw)} mW"))
    assert not passes_with(with_first(radios, power=f"{allowance.max_power_mw * 1.03:f} mW"))
    if allowance.max_gain_dbi is not None and -20 < allowance.max_gain_dbi < 70:
        assert passes_with(with_gain(radios, allowance.max_gain_dbi - 1e-4))
        assert not passes_with(with_gain(radios, allowance.max_gain_dbi + 0.1))


@settings(seeded, max_examples=40)
@given(devices(("portable",)))
def test_a_qualifying_distance_passes(device):
    radios, keys = device
    distance_cm = assessed(*radios, **keys).results[0].qualifies_at_cm
    assume(distance_cm)
    moved = [radio | {"separation": f"{max(number(radio.get('separation', '0')), distance_cm)} cm"} for radio in radios]
    assert passes(assessed(*moved, **keys).verdict)


@seeded
@given(st.integers(1, 20), st.integers(1, 20), st.integers(1, 30), st.integers(0, 10))
def test_no_window_holds_more_than_the_worst(transmit, receive, shortest, longer):
    on = [minute % (transmit + receive) < transmit for minute in range(100)]
    windows = range(shortest, shortest + longer + 1)
    worst = max(sum(on[start : start + window]) / window for window in windows for start in range(40))
    assert on_air_share(Cycle(transmit, receive), shortest, shortest + longer, "").result == pytest.approx(worst)


@seeded
@given(st.floats(1, 3, exclude_min=True) | st.floats(1, 1.001, exclude_min=True))
def test_a_failing_ratio_never_reads_as_a_pass(ratio):
    assert number(percent(ratio)) > 100
