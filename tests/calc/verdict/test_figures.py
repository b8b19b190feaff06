"""Distances, ratios and allowances that no published case reaches, worked by hand."""

import pytest

from support.devices import assessed

WORN = {"use": "portable", "separation": "5 mm"}
# 4π × 10 W/m² × (1 m)², which is at the FCC's public limit at 1 m.
METRE = {"frequency": "2450 MHz", "eirp": "125.6637 W"}
BLUETOOTH = {"frequency": "2450 MHz", "power": "1 mW", "gain": "0 dBi"}


def result_of(*radios, rules="fcc-2021", **keys):
    return assessed(*radios, rules=[rules], **keys).results[0]


@pytest.mark.parametrize(
    ("radios", "expected_cm"),
    [
        ([METRE], 100),
        ([METRE, METRE | {"radio": "T0"}], 100),
        ([METRE, METRE], 141.42),
        ([METRE, {"evaluated": "75 %"}], 200),
        ([METRE, {"evaluated": "75 %", "radio": "T0"}], 100),
        ([METRE, {"evaluated": "100 %"}], None),
        ([METRE, METRE | {"separation": "2 m"}], 115.47),
        ([{"evaluated": "100 %"}], 0),
        ([{"evaluated": "60 %"}, {"evaluated": "50 %"}], None),
    ],
)
def test_the_distance_of_a_sum(radios, expected_cm):
    found = result_of(*radios, use="fixed").computed_cm["public"]
    assert found == (expected_cm and pytest.approx(expected_cm, rel=1e-4))


def test_signs_stand_where_continuous_exposure_meets_each_limit():
    # The public's limit, the workers' (five times that), and ten times the workers'.
    found = result_of(METRE | {"on_air": "10 %", "separation": "3 m"}, use="fixed").boundaries
    assert [each.distance_cm for each in found] == pytest.approx([100, 44.721, 14.142], rel=1e-4)
    assert result_of(METRE).boundaries == ()
    assert result_of(METRE, {"evaluated": "100 %"}, use="fixed").boundaries == ()
    assert result_of(METRE, {"frequency": "125 kHz", "eirp": "5 W"}, use="fixed").boundaries == ()


def test_the_curve_of_the_field_is_sampled_where_it_is_not_a_straight_line():
    straight = result_of(METRE).fields["public"].profile(10, 1000)
    assert straight == [pytest.approx((10, 100)), pytest.approx((1000, 0.01))]
    for other in ({"evaluated": "50 %"}, METRE | {"separation": "2 m"}, {"frequency": "7 MHz", "eirp": "1 W"}):
        curve = result_of(METRE, other).fields["public"].profile(10, 1000)
        assert [curve[index][0] for index in (0, len(curve) // 2, -1)] == pytest.approx([10, 100, 1000])


def test_the_curve_of_a_limit_on_fields_is_one_of_power():
    # √(30 × 229.63 W) / 1 m is 83 V/m. The average is far below its limit.
    beacon = {"frequency": "1 MHz", "eirp": "229.63 W", "duty_cycle": "0.1 %", "length": "150 m"}
    assert result_of(beacon, rules="ised-6").fields["public"].ratio(200) == pytest.approx(0.25, rel=1e-3)


@pytest.mark.parametrize(
    ("radios", "keys", "ratio"),
    [
        ([METRE], {"separation": "1.25 m"}, 0.64),
        ([METRE], {"separation": "1 m", "tier": "occupational"}, 0.2),
        ([METRE, BLUETOOTH | {"power": "0.9 mW"}], {"separation": "1.25 m"}, 0.64),
        ([BLUETOOTH | {"power": "0.5 mW"}], {}, 0.5),
        ([BLUETOOTH | {"power": "1.2 mW"}] * 2, WORN, 0.87469),  # 2.4 / 2.7438
        ([BLUETOOTH | {"frequency": "200 GHz"}], WORN, None),
    ],
)
def test_the_ratio_on_which_a_verdict_rests(radios, keys, ratio):
    assert result_of(*radios, **keys).ratio == (ratio and pytest.approx(ratio, rel=1e-4))


@pytest.mark.parametrize(
    ("radios", "keys", "public", "occupational"),
    [
        ([METRE], {}, (100, 100), (45, 44.721)),
        ([METRE], {"separation": "150 cm"}, (100, 150), (45, 44.721)),
        ([METRE], {"separation": "150 cm", "tier": "occupational"}, (100, 150), (45, 150)),
        ([BLUETOOTH | {"separation": "30 cm"}, BLUETOOTH | {"separation": "40 cm"}], {}, (30, 30), (30, 30)),
        ([{"evaluated": "10 %"}], {"separation": "35 cm"}, (35, 35), (35, 35)),
        ([{"evaluated": "10 %", "separation": "50 cm"}, BLUETOOTH], {"separation": "35 cm"}, (20, 35), (20, 20)),
        ([BLUETOOTH], WORN, (0.5, 0.5), (0.5, 0.5)),
        ([BLUETOOTH], WORN | {"tier": "occupational"}, None, (0.5, 0.5)),
    ],
)
def test_the_least_and_the_stated_separation(radios, keys, public, occupational):
    separations = assessed(*radios, rules=["fcc-2021"], **keys).separations
    for tier, expected in (("public", public), ("occupational", occupational)):
        found = separations.get(tier)
        assert (found and (found.least_cm, found.stated_cm)) == (expected and pytest.approx(expected, rel=1e-4))


def test_the_rule_set_that_needs_most_is_named():
    separation = assessed(METRE, rules=["fcc-2021", "ised-6"]).separations["public"]
    assert [rules.id for rules in separation.governed_by] == ["ised-6"]


@pytest.mark.parametrize(
    ("radios", "rules", "keys", "power_mw", "gain_dbi"),
    [
        # 2.7438 mW, of conducted power or of ERP, which is 2.15 dB less than the EIRP.
        ([BLUETOOTH | {"power": "1.5 mW"}], "fcc-2021", WORN, 2.7438, 4.7726),
        ([BLUETOOTH], "fcc-2021", WORN, 2.7438, None),  # The 1 mW test ignores gain.
        ([BLUETOOTH | {"power": "3 mW"}], "fcc-2021", WORN, 2.7438, None),
        ([BLUETOOTH | {"power": "1.5 mW"}, {"evaluated": "40 %"}], "fcc-2021", WORN, 1.6463, 2.5541),
        ([BLUETOOTH, {"evaluated": "101 %"}], "fcc-2021", WORN, None, None),
        # Only the 1 mW tests are open at 13.56 MHz: under 1 mW in all, or 1 mW each if 2 cm apart.
        ([BLUETOOTH | {"frequency": "13.56 MHz", "power": "0.3 mW"}] * 2, "fcc-2021", WORN, 0.7, None),
        (
            [BLUETOOTH | {"frequency": "13.56 MHz", "power": "0.3 mW"}] * 2,
            "fcc-2021",
            WORN | {"antenna_spacing": "2 cm"},
            1,
            None,
        ),
        # One radio of three over 1 mW closes that test, however weak the others are.
        (
            [BLUETOOTH | {"frequency": "13.56 MHz", "power": "0.3 mW"}, BLUETOOTH, BLUETOOTH | {"power": "1.5 mW"}],
            "fcc-2021",
            WORN | {"antenna_spacing": "2 cm"},
            None,
            None,
        ),
        # Beyond 50 mm the estimate is a quarter of the limit whatever the power: 150 / √2.45 + 10 × 10 mW.
        ([BLUETOOTH, {"evaluated": "75 %"}], "fcc-v06", WORN | {"separation": "6 cm"}, 195.83, None),
        ([BLUETOOTH, {"evaluated": "76 %"}], "fcc-v06", WORN | {"separation": "6 cm"}, None, None),
        # 9 mW gives 2.8 and 10 mW gives 3.1, and 9.49 mW rounds to 9.
        ([BLUETOOTH], "fcc-v06", WORN, 9.49, None),
        ([BLUETOOTH], "eu", WORN, 20, None),
        ([BLUETOOTH | {"frequency": "24 GHz"}], "icnirp-2020", WORN, 8, None),
        ([BLUETOOTH], "fcc-2021", {"separation": "1 m"}, 125_664, 50.992),
        ([METRE], "fcc-2021", {"separation": "2 m"}, 502_655, None),
        ([BLUETOOTH, METRE], "fcc-2021", {"separation": "2 m"}, 376_991, 55.763),
        ([BLUETOOTH, METRE], "fcc-2021", {"separation": "90 cm"}, None, None),
    ],
)
def test_the_largest_power_and_gain(radios, rules, keys, power_mw, gain_dbi):
    found = result_of(*radios, rules=rules, **keys).allowances[0]
    assert found.max_power_mw == (power_mw and pytest.approx(power_mw, rel=1e-4))
    assert found.max_gain_dbi == found.allowed_gain_dbi == (gain_dbi and pytest.approx(gain_dbi, abs=1e-3))
    assert [line.result for line in found.steps[1:]] == [each for each in (found[1:3]) if each is not None]


def test_the_largest_power_under_a_strict_sum_passes():
    weak = BLUETOOTH | {"frequency": "13.56 MHz", "power": "0.5 mW"}
    assert result_of(weak, weak, **WORN).allowances[0].max_power_mw < 0.5


def test_the_largest_power_under_a_sum_of_fields():
    # The other has half of 83 V/m at 1 m, which leaves half: a quarter of 229.63 W.
    beacon = {"frequency": "1 MHz", "eirp": "57.408 W", "duty_cycle": "0.1 %", "length": "150 m"}
    result = result_of(beacon | {"eirp": "1 W"}, beacon, rules="ised-6", separation="1 m")
    assert result.allowances[0].max_power_mw == pytest.approx(57_408, rel=1e-3)


def test_a_device_closer_than_20_cm_or_known_by_readings_has_no_allowance():
    read = BLUETOOTH | {"measured": [{"at": "20 cm", "electric": "1 V/m"}]}
    assert result_of(BLUETOOTH, separation="19 cm").allowances == result_of(read).allowances == ()


@pytest.mark.parametrize(
    ("radios", "verdict"),
    [
        ([{"frequency": "28 GHz", "evaluated": "0.6 mW/cm2"}] * 2, "not-compliant"),
        ([{"frequency": "28 GHz", "evaluated": "0.6 mW/cm2"}, {"evaluated": "0.96 W/kg"}], "evaluation-required"),
        ([BLUETOOTH | {"frequency": "28 GHz", "power": "2.4 mW"}] * 2, "evaluation-required"),
        ([BLUETOOTH | {"frequency": "28 GHz", "power": "2 mW"}] * 2, "compliant"),
    ],
)
def test_only_found_exposures_that_add_prove_a_sum_over_the_limit(radios, verdict):
    assert result_of(*radios, **WORN).verdict == verdict


def test_a_sum_that_is_over_only_by_a_bound_proves_nothing():
    # At 4.5 m the loop's bound is 47 % of its limit, and the far-field formula gives 1.6 %.
    loop, keys = {"frequency": "7 MHz", "eirp": "150 W"}, {"use": "fixed", "separation": "4.5 m"}
    assert result_of(loop, {"evaluated": "90 %"}, **keys).verdict == "evaluation-required"
    assert result_of(loop, {"evaluated": "60 %"}, {"evaluated": "60 %"}, **keys).verdict == "not-compliant"


def test_the_distance_with_every_beam_stopped():
    radar = METRE | {"gain": "20 dBi", "average_gain": "0 dBi"}
    assert assessed(radar, rules=["fcc-2021"]).stopped_cm == pytest.approx(100, rel=1e-4)
    assert assessed(radar, METRE, rules=["fcc-2021"]).stopped_cm == pytest.approx(141.42, rel=1e-4)
    assert result_of(radar, METRE, simultaneous=[["T0"], ["T1"]]).stopped is None
    assert assessed(METRE, METRE).stopped_cm is None


def test_what_a_result_cites():
    def cited(*radios, **keys):
        return {(each.provision.id, each.standing) for each in result_of(*radios, **keys).citations()}

    lte = {"band": "LTE B4", "power": "20 dBm", "gain": "0 dBi"}
    assert cited(lte, modular=True) - cited(lte) == {("fcc.power-caps", "secondary")}
    assert ("fcc.power-caps", "recalled") in cited(lte | {"band": "n77"}, modular=True)
    assert cited(lte | {"chains": 2}) - cited(lte) == {("kdb-662911.chains", "secondary")}
    assert cited(METRE, METRE) - cited(METRE) == {("fcc-2021.evaluation-sum", "official")}
    assert cited(METRE, reflection="ground") - cited(METRE) == {("oet-65.reflection", "secondary")}
    beacon = {"frequency": "1 MHz", "eirp": "1 W"}
    assert {("eu.field-sum", "recalled"), ("eu.field-sum", "secondary")} <= cited(beacon, beacon, rules="eu")


LOOP = {"frequency": "7 MHz", "eirp": "150 W"}
DISH = {"frequency": "14.25 GHz", "power": "87.10 W", "gain": "43.2 dBi", "diameter": "1.2 m", "efficiency": "65 %"}


@pytest.mark.parametrize(
    "radios",
    [
        [LOOP, METRE | {"eirp": "2000 W"}],
        [LOOP, {"evaluated": "50 %"}],
        [DISH | {"power": "6 W"}, METRE | {"eirp": "20 kW"}],
        [METRE, {"evaluated": "60 %", "radio": "T0"}, METRE, {"evaluated": "10 %"}],
    ],
)
def test_a_sum_of_terms_that_fall_differently_meets_the_limit_at_its_distance(radios):
    result = result_of(*radios, use="fixed")
    assert result.fields["public"].ratio(result.computed_cm["public"]) == pytest.approx(1)


def test_the_signs_of_a_dish_follow_its_regions():
    # The far field meets 1 and 5 mW/cm² at 120.34 and 53.82 m. Even the surface, at 30.8, is under 50.
    found = result_of(DISH, use="fixed").boundaries
    assert [each.distance_cm for each in found] == pytest.approx([12_034, 5382, 0], rel=1e-4)


def test_a_lone_source_shows_its_distance_by_formula():
    def formula(*radios):
        return result_of(*radios, use="fixed").sums[0].distance.formula

    assert formula(LOOP) == formula(METRE) == "d_sum = √(d_1²)"
    assert "by search" in formula(LOOP, METRE)


def test_the_sums_that_a_verdict_does_not_rest_on_are_kept_apart():
    def sums(radio):
        (group,) = result_of(radio, radio, separation="20 cm").groups
        return [[total.rule.id for total in each if total.tier == "public"] for each in (group.sums, group.other_sums)]

    milliwatt = ["one-milliwatt-total", "one-milliwatt-spaced"]
    assert sums(BLUETOOTH | {"power": "100 mW"}) == [["whole-body", "exemptions"], milliwatt]
    assert sums(BLUETOOTH | {"power": "2 W"}) == [["whole-body"], [*milliwatt, "exemptions"]]


def test_the_other_tiers_sum_takes_no_allowance_away():
    # The result is 30 % of the workers' limit, and so 150 % of the public's.
    result = result_of(METRE, {"evaluated": "30 %"}, separation="1 m", tier="occupational")
    assert result.allowances[0].max_power_mw == pytest.approx(0.7 * 5 * 125_663.7)


def test_a_model_that_rests_on_the_power_into_the_antenna_shows_how_that_was_scaled():
    link = {"frequency": "24 GHz", "power": "1 mW", "gain": "40 dBi"}
    for radio, shown in ((link, True), (DISH, True), (METRE, False)):
        (check,) = result_of(radio, reflection="ground").judgements[0].binding
        assert ("P_eff" in {line.symbol for line in check.steps}) is shown


def test_an_allowance_names_the_power_that_it_scales():
    found = result_of(BLUETOOTH, METRE, separation="2 m").allowances
    assert [each.steps[1].formula for each in found] == ["P_allowed = P_0 × k", "P_allowed = EIRP_0 × k"]


@pytest.mark.parametrize(("separation", "shown"), [("20 cm", False), ("21 cm", True)])
def test_a_field_check_gives_its_figures_at_20_cm_too(separation, shown):
    (check,) = result_of(METRE, separation=separation).judgements[0].binding
    assert (check.field.density_20cm_mw_cm2, check.field.effective_eirp_mw) == pytest.approx((25, 125_663.7))
    assert ("S_20" in {line.symbol for line in check.steps}) is shown


@pytest.mark.parametrize(
    ("rules", "radio", "frequency_mhz"),
    [
        ("fcc-2021", {"frequency": "100-200 MHz", "power": "0.5 mW"}, 100),
        ("fcc-2021", {}, 2480),
        ("fcc-v06", {}, 2480),
        ("fcc-v06", {"frequency": "20-40 MHz"}, 40),
        ("ised-6", {}, 2480),
        ("ised-6", {"frequency": "6.2-6.8 GHz", "power": "0.5 mW"}, 6200),
        ("eu", {}, 2402),
    ],
)
def test_a_route_names_the_worst_frequency_or_else_the_lowest(rules, radio, frequency_mhz):
    radio = BLUETOOTH | {"frequency": "2402-2480 MHz", "power": "2 mW"} | radio
    assert result_of(radio, rules=rules, **WORN).judgements[0].route.frequency_mhz == frequency_mhz
