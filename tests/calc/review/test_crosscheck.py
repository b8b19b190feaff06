import pytest

from rfexposure.review.crosscheck import cross_check
from support.cases import example_assessment
from support.devices import assessed

# 1 W with 10 % and 6 dBi: 1100 mW, an EIRP of 4379.2 mW, 0.8712 mW/cm² at 20 cm, and 18.668 cm to the limit.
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
        ("limit", "0.6 mW/cm2", False, False, ""),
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
        ("iph-04163", "29.05", "rounded to 2.9 dBi", False),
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
