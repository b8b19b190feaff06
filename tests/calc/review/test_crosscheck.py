import pytest

from rfexposure.review.crosscheck import cross_check
from support.cases import example_assessment
from support.devices import assessed

# 1 W with 10 % and 6 dBi: 1100 mW, an EIRP of 4379.2 mW, 0.8712 mW/cm² at 20 cm, and 18.668 cm to the limit.
DISH = {"frequency": "14250 MHz", "power": "87 W", "gain": "43.2 dBi", "diameter": "1.2 m", "feed_diameter": "14.6 cm"}
RADIO = {"frequency": "2450 MHz", "power": "30 dBm", "tolerance": "10 %", "gain": "6 dBi"}


@pytest.mark.parametrize(
    ("figure", "value", "agrees", "unsafe", "cause"),
    [
        ("eirp", "4.38 W", True, False, ""),
        ("eirp", "36.41 dBm", True, False, ""),
        ("eirp", "4.37 W", False, True, ""),
        ("eirp", "2669 mW", False, True, "ERP was used"),
        ("eirp", "1100 mW", False, True, "gain was left out"),
        ("eirp", "6600 mW", False, False, "plain factor"),
        ("power", "33 dBm", False, False, "applied to the dBm"),
        ("power", "1000 mW", False, True, "tolerance was left out"),
        ("density", "8.71 W/m2", True, False, ""),
        ("density", "0.871 W/m2", False, True, "factor of ten"),
        ("distance", "14.57 cm", False, True, "ERP was used"),
        ("distance", "18.7 cm", True, False, ""),
        ("distance", "8 in", True, False, ""),
        ("distance", "7 in", True, True, "rounded down"),
        ("distance", "0.61 ft", True, False, ""),
        ("distance", "0.6 ft", True, True, "rounded down"),
        ("limit", "10.0 mW/cm2", False, True, "factor of ten"),
        ("limit", "0.6 mW/cm2", False, False, "wrong band"),
        ("limit", "0.7 mW/cm2", False, False, ""),
        ("limit", "5 mW/cm2", False, True, "occupational limit"),
        ("limit", "0.542 mW/cm2", False, False, "that of the ISED"),
        ("limit", "1.633 mW/cm2", False, True, "the row for 300–1500 MHz"),
        ("density", "3.485 mW/cm2", False, False, "4 of 4π"),
        ("field", "57.3 V/m", True, False, ""),
        ("ratio", "0.871", True, False, ""),
        ("max_gain", "6.5 dBi", True, False, "safe side"),
        ("max_gain", "7.01 dBi", False, True, "tolerance was left out"),
        ("distance", "20 cm", True, False, "at least"),
        ("distance", "18.662 cm", True, False, "rounded constant"),
        ("total", "87.1 %", True, False, ""),
    ],
)
def test_a_filed_figure(figure, value, agrees, unsafe, cause):
    (comparison,) = cross_check(assessed(RADIO, rules=["fcc-v06"], filed=[{"figure": figure, "value": value}]))
    assert (comparison.agrees, comparison.unsafe) == (agrees, unsafe)
    assert cause in comparison.cause
    assert bool(cause) == bool(comparison.cause)


@pytest.mark.parametrize(
    ("device", "filed", "cause", "unsafe"),
    [
        ("ab4560", "6023.801", "2.17 dB", True),
        ("ab4560", "1.82", "2.17 dB", True),
        ("ab4560", "12", "rounded up twice", False),
        ("ab4560", "6", "rounded up twice", False),
        ("iph-04163", "40.25", "EIRP was given as the power", True),
        ("a04540", "0.051", "4 cm²", True),
        ("a04540", "5.1", "4 cm²", True),
        ("a04600", "1.947", "applied to the dBm", True),
        ("a04600", "0.000251", "applied to the dBm", True),
        ("a04600", "2", "no interpolation", False),
        ("a04600", "0.07", "outside its range", False),
    ],
)
def test_each_slip_of_the_filings_shows(device, filed, cause, unsafe):
    differing = [
        each for each in cross_check(example_assessment(device)) if each.filed_text == filed and not each.agrees
    ]
    assert differing
    assert all(cause in each.cause and each.unsafe == unsafe for each in differing)


def test_a_filing_without_slips_agrees():
    assert [comparison.agrees for comparison in cross_check(example_assessment("icom-162f90"))] == [True] * 3


@pytest.mark.parametrize(
    ("filed", "agrees", "cause"),
    [
        # 0.9 mW is exempt by the 1 mW test, and by the SAR-based threshold of 2.717 mW. Its ERP is 0.549 mW.
        ({"figure": "limit", "value": "2.72 mW"}, True, ""),
        ({"figure": "ratio", "value": "33.1 %"}, True, ""),
        ({"figure": "ratio", "value": "20.2 %"}, False, "lower of conducted and radiated"),
    ],
)
def test_a_figure_is_held_against_the_route_that_the_report_took(filed, agrees, cause):
    radio = {"frequency": "2480 MHz", "power": "0.9 mW", "gain": "0 dBi"}
    (comparison,) = cross_check(assessed(radio, rules=["fcc-2021"], use="portable", separation="5 mm", filed=[filed]))
    assert comparison.agrees == agrees
    assert cause in comparison.cause


def test_a_total_is_moved_to_the_reports_distance():
    filed = [{"figure": "total", "value": "21.8 %", "at": "40 cm"}]  # A quarter of 87.12 %
    assert cross_check(assessed(RADIO, rules=["fcc-v06"], filed=filed))[0].agrees


def compared(*radios, filed, **keys):
    return cross_check(assessed(*radios, **{"rules": ["fcc-2021"], "separation": "20 cm"} | keys, filed=filed))


def test_a_rounded_gain_is_agreement_and_says_so():
    (distance,) = (each for each in cross_check(example_assessment("iph-04163")) if each.filed_text == "29.05")
    assert distance.agrees
    assert not distance.unsafe
    assert distance.cause


def test_a_total_of_rounded_terms_agrees_and_names_no_slip_of_one_term():
    # 0.11190 / 0.466 + 0.03325 / 0.60153 + 0.00135 is 29.67 %. From densities to three places it is 29.62 %.
    radios = (
        {"frequency": "699 MHz", "power": "24 dBm", "gain": "3.5 dBi"},
        {"frequency": "902.3 MHz", "power": "18.73 dBm", "gain": "3.5 dBi"},
        {"frequency": "2480 MHz", "power": "7.9 dBm", "gain": "0.41 dBi"},
    )
    right, slipped = compared(*radios, filed=[{"figure": "total", "value": value} for value in ("29.6 %", "18.1 %")])
    assert (right.agrees, right.unsafe, right.cause) == (True, False, "The report added rounded terms.")
    assert (slipped.agrees, slipped.unsafe, slipped.cause) == (False, True, "ERP was used for EIRP.")


def test_a_distance_from_the_limit_on_field_strength_agrees():
    # √(30 × 1000 W) / 28 V/m is 6.186 m, and 2 W/m² gives 6.308 m.
    filed = [{"figure": "distance", "value": "6.19 m"}, {"figure": "limit", "value": "28 V/m"}]
    distance, limit = compared({"frequency": "145 MHz", "eirp": "1 kW"}, rules=["eu"], filed=filed)
    assert distance.agrees
    assert "28 V/m" in distance.cause
    assert limit.agrees


def test_the_slips_and_conventions_of_a_dish():
    # 100 W into 1.2 m: 4P/A is 35.37 mW/cm². With λ as 21.04 cm the far field starts at 4.107 m, with 985.7 mW/cm².
    dish = {"frequency": "14.25 GHz", "power": "100 W", "gain": "43.2 dBi", "diameter": "1.2 m", "efficiency": "65 %"}
    filed = [
        {"figure": "density", "value": "985.7 mW/cm2", "at": "4.107 m"},
        {"figure": "density", "value": "17.68 mW/cm2"},
    ]
    far, surface = compared(dish, use="fixed", filed=filed)
    assert (far.agrees, far.cause) == (False, "The wavelength was taken ten times too long.")
    assert surface.agrees
    assert "2P/A" in surface.cause


@pytest.mark.parametrize(
    ("rules", "filed", "cause"),
    [
        ("fcc-v06", {"figure": "exclusion", "value": "0.0626"}, "factor of ten"),  # 2 / 5 × √2.45 is 0.626.
        ("fcc-2021", {"figure": "limit", "value": "10.26 mW"}, "neighbouring column"),  # P_th at 10 mm.
        ("ised-6", {"figure": "limit", "value": "7 mW"}, "neighbouring column"),
        ("ised-6", {"figure": "ratio", "value": "28.6 %"}, "neighbouring column"),
    ],
)
def test_the_slips_of_a_portable_device(rules, filed, cause):
    radio = {"frequency": "2450 MHz", "power": "2 mW", "gain": "0 dBi"}
    (comparison,) = compared(radio, rules=[rules], use="portable", separation="5 mm", filed=[filed])
    assert comparison.unsafe
    assert cause in comparison.cause


def test_swapped_frequencies_are_told_from_one_wrong_band():
    radios = {"frequency": "699 MHz", "eirp": "1 W"}, {"frequency": "824 MHz", "eirp": "1 W"}
    limits = [
        {"figure": "limit", "transmitter": name, "value": f"{f / 1500:.3f} mW/cm2"}
        for name, f in (("T0", 824), ("T1", 699))
    ]
    assert [each.cause for each in compared(*radios, filed=limits)] == [
        "Its frequency and that of T1 were swapped.",
        "Its frequency and that of T0 were swapped.",
    ]
    assert compared(*radios, filed=limits[:1])[0].cause == "The limit is from the wrong band: that of 824 MHz."


def test_a_figure_may_be_of_the_whole_device_or_of_another_rule_set():
    radios = [{"frequency": "2450 MHz", "eirp": "10 W"}] * 2  # √(20 000 / 4π) is 39.89 cm.
    filed = [
        {"figure": "distance", "value": "39.9 cm"},
        {"figure": "limit", "transmitter": "T0", "rules": "eu", "value": "10 W/m2"},
    ]
    assert [(each.agrees, each.cause) for each in compared(*radios, filed=filed)] == [(True, "")] * 2


@pytest.mark.parametrize("either_duty", [True, False])
def test_an_eirp_before_the_duty_cycle_agrees_only_if_it_may_be(either_duty):
    filed = [{"figure": "eirp", "value": "4379 mW", "either_duty": either_duty}]
    (comparison,) = compared(RADIO | {"duty_cycle": "25 %"}, filed=filed)
    assert comparison.agrees == either_duty
    assert "duty cycle" in comparison.cause


def test_a_limit_of_one_is_not_the_rounding_of_another_bands():
    # 1995 mW at 20 cm is 0.397 mW/cm², and the limit at 824 MHz is 0.549.
    filed = [{"figure": "limit", "value": "1 mW/cm2"}, {"figure": "ratio", "value": "0.397"}]
    for each in compared({"frequency": "824 MHz", "power": "30 dBm", "gain": "3 dBi"}, filed=filed):
        assert each.unsafe
        assert "wrong band" in each.cause


def test_a_coarse_figure_does_not_excuse_what_follows_from_it():
    filed = [{"figure": "eirp", "value": "1 W"}, {"figure": "density", "value": "0.199 mW/cm2"}]  # Of 1.41 W: 0.281.
    assert compared({"frequency": "2 GHz", "eirp": "31.5 dBm"}, filed=filed)[1].unsafe


@pytest.mark.parametrize(
    ("radios", "keys", "filed"),
    [
        # 1.585 / 5 × √2.48, where the KDB first rounds to 2 mW.
        (
            [{"frequency": "2402-2480 MHz", "power": "2 dBm", "gain": "0 dBi"}],
            {"rules": ["fcc-v06"], "use": "portable", "separation": "5 mm"},
            {"figure": "exclusion", "value": "0.499"},
        ),
        # Twice 630.96 × 1.58 / 5026.5.
        ([{"frequency": "2 GHz", "power": "28 dBm", "gain": "2 dBi"}] * 2, {}, {"figure": "total", "value": "0.3967"}),
        # 1.999 W/m² over Canada's 5.366, rounded to 5.4.
        (
            [{"frequency": "2412-2462 MHz", "power": "26.5 dBm", "gain": "3.53 dBi"}],
            {"rules": ["ised-6"]},
            {"figure": "ratio", "value": "0.3702"},
        ),
        (
            [{"frequency": "2 GHz", "power": "17 dBm", "gain": "2 dBi", "chains": 2}],
            {},
            {"figure": "power", "value": "17.00 dBm"},
        ),
        # 4P/A of a feed of 14.6 cm, and D² / 4λ.
        ([DISH], {"use": "fixed"}, {"figure": "density", "value": "2078.7 mW/cm2"}),
        ([DISH], {"use": "fixed"}, {"figure": "distance", "value": "17.1 m"}),
    ],
)
def test_what_correct_reports_also_print(radios, keys, filed):
    (comparison,) = compared(*radios, **keys, filed=[filed])
    assert comparison.agrees
    assert not comparison.unsafe


@pytest.mark.parametrize(("value", "cause"), [("21.92 dBi", "cap"), ("9 dBi", "rounded up")])
def test_a_gain_over_what_exposure_allows_is_unsafe(value, cause):
    # Band 12 at 25 dBm: exposure allows 8.70 dBi, and 30 W ERP 21.92.
    radio = {"band": "LTE B12", "power": "25 dBm", "gain": "3 dBi"}
    (comparison,) = compared(radio, filed=[{"figure": "max_gain", "value": value}])
    assert comparison.unsafe
    assert cause in comparison.cause
