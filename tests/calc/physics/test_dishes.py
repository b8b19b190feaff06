"""A dish's regions and its clear distance, worked by hand for the study in FCC file SES-LIC-20180501-00417."""

import math

import pytest

from rfexposure import assessment_data
from rfexposure.verdict import clear_distance, dish_studies
from support.devices import assessed

DISH = {"frequency": "14.25 GHz", "power": "87.10 W", "gain": "43.2 dBi", "diameter": "1.2 m", "efficiency": "65 %"}
FIXED = {"use": "fixed", "rules": ["fcc-2021"]}


def station(*others, **keys):
    return assessed(DISH | keys, *others, **FIXED)


def study_of(assessment):
    return dish_studies(assessment, assessment.results[0])[0]


def rows_of(assessment):
    return {row.id: row for row in study_of(assessment).rows}


def test_every_region_is_held_against_both_tiers():
    expected = {
        "feed": 4436.0,  # 4 × 87100 / (π × 5²)
        "surface": 30.805,  # 4 × 87100 / (π × 60²)
        "ground": 7.701,  # published
        "near-field": 20.023,  # published
        "transition": 20.023,  # published
        "far-field": 8.586,  # published
        "off-axis-near": 0.20023,
        "off-axis-far": 0.011651,  # 87100 × 10^((32 − 25 log 5) / 10) / (4π × 4106.8²)
    }
    rows = rows_of(station(feed_diameter="10 cm", elevation="5 deg"))
    assert list(rows) == list(expected)
    for name, density in expected.items():
        assert rows[name].density["public"].result == pytest.approx(density, rel=2e-4), name
        assert rows[name].ratio == pytest.approx({"public": density, "occupational": density / 5}, rel=2e-4)
        assert rows[name].holds("public") is name.startswith("off-axis")
    edges_cm = [edge for name in ("near-field", "transition") for edge in (rows[name].from_cm, rows[name].to_cm)]
    assert edges_cm == pytest.approx([0, 1711.2, 1711.2, 4106.8], abs=0.05)
    assert (rows["far-field"].from_cm, rows["far-field"].to_cm) == (pytest.approx(4106.8, abs=0.05), None)


@pytest.mark.parametrize(
    ("keys", "gain_dbi"),
    [
        ({}, 25.904),  # 100 λ/D = 1.7532°, and 32 − 25 log 1.7532
        ({"elevation": "1 deg"}, 25.904),
        ({"elevation": "60 deg"}, 3),
        ({"diameter": "3 m", "gain": "51 dBi"}, 32),  # 100 λ/D = 0.7°, so 1°
    ],
)
def test_the_side_lobes_follow_the_envelope_outside_the_main_lobe(keys, gain_dbi):
    row = rows_of(station(**keys))["off-axis-far"]
    assert row.density["public"].result == pytest.approx(
        87100 * 10 ** (gain_dbi / 10) / (4 * math.pi * row.from_cm**2), rel=2e-4
    )


def test_a_feed_of_unknown_size_is_never_within_the_limit():
    weak = station(power="1 mW")
    feed = rows_of(weak)["feed"]
    assert (feed.assessed, feed.holds("public"), feed.holds("occupational")) == (False, False, False)
    assert any("feed is not assessed" in finding.message for finding in weak.findings)
    assert rows_of(station(power="1 mW", feed_diameter="10 cm"))["feed"].holds("public")


def test_only_the_feed_rests_on_a_recalled_formula():
    def standings(assessment):
        (result,) = assessment_data(assessment)["assessments"]
        return {entry["id"]: entry["standing"] for entry in result["unchecked"]}

    assert standings(station())["oet-65.dish-regions"] == "secondary"
    assert standings(station(feed_diameter="10 cm"))["oet-65.dish-regions"] == "recalled"


def test_each_tier_has_its_own_averaging_time():
    # 3 minutes in every 30 are half of the workers' 6 minutes, and a tenth of the public's 30.
    ground = rows_of(station(on_air={"transmit": "3 min", "receive": "27 min"}))["ground"]
    assert [ground.density[tier].result for tier in ("public", "occupational")] == pytest.approx(
        [0.7701, 3.8507], rel=1e-4
    )


def test_the_clear_distance_by_elevation():
    """1.2 m / sin α + (2 m − 1.6 m) / tan α."""
    (dish,) = assessment_data(station(height="1.6 m"))["assessments"][0]["dishes"]
    found = {each["elevation_deg"]: each["distance_cm"]["public"] for each in dish["clearances"]}
    assert found == pytest.approx({5: 1834, 10: 918, 20: 461, 30: 309, 45: 210}, abs=0.5)
    assert dish["regions"]["feed"]["ratio"] == {"public": None, "occupational": None}
    assert dish["regions"]["ground"]["density_mw_cm2"]["public"] == pytest.approx(7.701, abs=5e-4)


def test_the_table_starts_at_the_lowest_elevation_and_a_dish_of_unknown_height_is_on_the_ground():
    study = study_of(station(elevation="30 deg"))
    assert (study.height_cm, study.height_is_stated) == (60, False)
    assert [each.elevation_deg for each in study.clearances] == [30, 45]
    assert study.clearances[1].distance["public"].result == pytest.approx(120 * math.sqrt(2) + 140)


@pytest.mark.parametrize(
    ("keys", "height_cm", "elevation_deg", "expected_cm"),
    [
        ({}, 160, 20, 460.8),
        ({"height": "9 m", "elevation": "45 deg"}, 160, 20, 460.8),
        ({"height": "1.6 m", "elevation": "20 deg"}, None, None, 460.8),
        # Under a high dish one diameter is still kept, as the region below its edge is over the limit.
        ({}, 900, 20, 120),
        ({}, 160, 90, 120),
        # A level beam earns nothing: √(87100 × 10^4.32 / 4π).
        ({}, 160, 0, 12034),
        # The beam clears a head at 92 m, but there it is still in the main lobe.
        ({}, 160, 1, 12034),
        # At 10 times the power the edge of the beam is over the limit, out to the start of the far field.
        ({"power": "871 W"}, 160, 20, 4106.8),
        # A gain that is far too low for the size: √(87100 × 10^3 / 4π).
        ({"gain": "30 dBi"}, 160, 20, 4106.8),
        ({"power": "1 W"}, 160, 20, 20),
    ],
)
def test_where_people_may_stand(keys, height_cm, elevation_deg, expected_cm):
    found = clear_distance(station(**keys), "public", height_cm, elevation_deg)
    assert found.result == pytest.approx(expected_cm, rel=2e-4)


def test_the_clear_distance_shows_its_geometry_unless_a_sum_sets_it():
    assert "sin(20°)" in clear_distance(station(), "public", 160, 20).numbers
    assert (
        "by search" in clear_distance(station({"frequency": "2450 MHz", "eirp": "4000 W"}), "public", 160, 20).formula
    )


def test_a_side_lobe_can_set_the_distance():
    # From 2 m up, 2° is 24.47 dBi: √(5000 W × 280.2 / (4π × 10 W/m²)) = 105.58 m.
    assert clear_distance(station(power="5000 W"), "public", 200, 2).result == pytest.approx(10558, rel=2e-4)
    # From 1 m up, a head is nearer to the axis, and in the main lobe until atan(1 m / d) = 2° − 1.7532°.
    assert clear_distance(station(power="5000 W"), "public", 100, 2).result == pytest.approx(23212, rel=1e-3)


def test_the_other_radios_count():
    # The dish leaves 1 − 0.20023 of the limit: √(4000 W / (4π × 10 W/m² × 0.79977)) = 6.309 m.
    both = station({"frequency": "2450 MHz", "eirp": "4000 W"})
    assert clear_distance(both, "public", 160, 20).result == pytest.approx(630.9, rel=2e-4)


def test_a_laboratorys_result_holds_no_closer_than_it_was_taken():
    both = assessed(DISH, {"evaluated": "10 %"}, **FIXED, separation="150 m")
    assert clear_distance(both, "public", 160, 20).result == 15_000


def test_every_mode_of_a_dish_rises_with_it():
    other = DISH | {"name": "Other", "radio": "T0", "frequency": "14 GHz", "gain": "43 dBi", "height": "1.6 m"}
    assert study_of(station(other, height="1.6 m")).clearances[2].distance["public"].result == pytest.approx(
        460.8, 2e-4
    )


def test_the_strictest_rule_set_and_the_tier_decide():
    # 1 % of the near field is 2.0 mW/cm²: over the public's limit alone.
    both = assessed(DISH | {"power": "871 W"}, use="fixed", rules=["fcc-2021", "ised-6"])
    assert clear_distance(both, "occupational", 160, 20).result == pytest.approx(460.8, rel=2e-4)
    # At 3 GHz the public's limits are 10 and 6.23 W/m², and 1 % of 16 × 0.65 × 1400 W / (π × 2.4²) is 8.05 W/m².
    dish = DISH | {"frequency": "3 GHz", "power": "1400 W", "gain": "35.6 dBi", "diameter": "2.4 m"}
    both = assessed(dish, use="fixed", rules=["fcc-2021", "ised-6"])
    assert clear_distance(both, "public", 200, 30).result == pytest.approx(0.6 * 240**2 / 9.99308, rel=1e-5)


def test_without_a_dish_an_elevation_or_a_distance_there_is_no_answer():
    whip = {"frequency": "2450 MHz", "eirp": "1 W"}
    assert clear_distance(assessed(whip), "public", 160, 20) is None
    assert clear_distance(station(), "public", 160) is None
    assert clear_distance(station({"frequency": "125 kHz", "eirp": "5 W"}), "public", 160, 20) is None
    worn = assessed(DISH, use="portable", separation="10 cm")
    assert (dish_studies(worn, worn.results[0]), clear_distance(worn, "public", 160, 20)) == ((), None)


def test_an_efficiency_that_follows_from_the_gain_is_at_most_one():
    # (π × 120 / 2.1038)² is 45.07 dBi.
    dish = {key: value for key, value in DISH.items() if key != "efficiency"} | {"gain": "45.3 dBi"}
    rows = rows_of(assessed(dish, **FIXED))
    assert rows["near-field"].density["public"].result == pytest.approx(30.805, rel=1e-4)
