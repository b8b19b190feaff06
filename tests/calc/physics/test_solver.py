"""The product's distances against those that NEC-2 found, which `python -m tools.solver` saved."""

import pytest

from rfdossier.verification.solver import TOLERANCE_DB, compare, simulated_antennas
from support.devices import assessed

ANTENNAS = simulated_antennas()
ALLOWED = 10 ** (-TOLERANCE_DB / 20)
# The most by which the far-field formula falls short where it is kept. The verification page prints these gaps.
GAPS_DB = {"full-size": 2.2, "above-range": 1, "size-unstated": 33}


def name(antenna):
    return f"{antenna.shape}, {antenna.length_cm} cm, {antenna.frequency_mhz} MHz"


@pytest.mark.parametrize("size_is_stated", [True, False], ids=["size", "gain alone"])
@pytest.mark.parametrize("antenna", ANTENNAS, ids=name)
def test_no_model_is_below_the_solver(antenna, size_is_stated):
    """At every distance searched, and so for every power."""
    ours = compare(antenna, size_is_stated)
    assert [(gap, margin_db) for gap, margin_db in ours.shortfalls() if -margin_db > GAPS_DB.get(gap, 0)] == []
    assert ours.method == "far-field" or not ours.shortfalls()
    if not antenna.gap_at(antenna.over_limit_cm, size_is_stated):
        assert ours.distance_cm >= antenna.over_limit_cm * ALLOWED


@pytest.mark.parametrize("antenna", [each for each in ANTENNAS if each.beamwidth_deg], ids=name)
def test_the_cylinder_is_safe_at_any_power_and_with_an_overstated_length(antenna):
    """A data sheet gives the length of the housing, and may include the mast."""
    for factor in (1.15, 1.5, 4):
        if (ours := compare(antenna._replace(length_cm=antenna.length_cm * factor), True)).method == "cylinder":
            assert ours.shortfalls() == []
    for distance_cm, ratio in list(antenna.ratios().items())[::3]:
        ours = compare(antenna._replace(power_w=antenna.power_w / ratio), True)
        assert ours.distance_cm >= distance_cm * ALLOWED or ours.method != "cylinder"


def test_the_bound_and_the_cylinder_are_not_needlessly_long():
    """A bound that is safe only by being huge would pass the tests above."""
    comparisons = [compare(antenna, True) for antenna in ANTENNAS]
    for method, least_count, most in (("small-antenna", 40, 1.35), ("cylinder", 15, 1.5)):
        factors = sorted(each.distance_cm / each.antenna.over_limit_cm for each in comparisons if each.method == method)
        assert len(factors) >= least_count
        assert factors[len(factors) // 2] < most


def test_the_far_field_formula_alone_would_fail():
    """Theory puts a lossless 0.9 m loop with 100 W at 7 MHz over the limit out to 3.9 m, and the formula at 0.57 m."""
    loop = next(each for each in ANTENNAS if (each.shape, each.frequency_mhz, each.length_cm) == ("Loop", 7, 90))
    assert loop.over_limit_cm == pytest.approx(390, abs=5)
    assert compare(loop._replace(length_cm=5000), True).shortfalls()[0][0] is None


def test_an_antenna_of_unknown_size_above_30_mhz_is_warned_of():
    findings = assessed({"frequency": "30.5 MHz", "power": "20 W", "gain": "1.6 dBi"}, rules=["fcc-2021"]).findings
    assert any(each.code == "near-field" and "can understate" in each.message for each in findings)


@pytest.mark.parametrize(
    "antenna", [each for each in ANTENNAS if each.kind == "Loops" and 30 <= each.frequency_mhz < 238], ids=name
)
def test_a_loop_that_is_known_only_by_its_name_is_not_given_a_short_distance(antenna):
    loop = {"name": "Magnetic loop", "frequency": f"{antenna.frequency_mhz} MHz", "gain": f"{antenna.gain_dbi} dBi"}
    (result,) = assessed(loop | {"power": f"{antenna.power_w:.12f} W"}, use="fixed", rules=["fcc-2021"]).results
    assert result.computed_cm["public"] >= antenna.over_limit_cm * ALLOWED
