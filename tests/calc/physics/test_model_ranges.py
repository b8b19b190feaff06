"""Which model an antenna gets, and the cylinder's figures, worked by hand."""

import pytest

from rfexposure.physics import outermost_cm
from support.devices import assessed

# The cylinder gives 2 P / (π/3 × 1 m × 10 W/m²), and the far field √(63.1 P / (4π × 10 W/m²)).
PANEL = {"frequency": "2100 MHz", "power": "1 W", "gain": "18 dBi", "length": "1 m", "beamwidth": "60 deg"}


def fixed(*transmitters, **keys):
    return assessed(*transmitters, use="fixed", rules=["fcc-2021"], **keys)


def messages(assessment, code):
    return " ".join(finding.message for finding in assessment.findings if finding.code == code)


@pytest.mark.parametrize(
    ("frequency", "keys", "method"),
    [
        ("29.99 MHz", {}, "small-antenna"),
        ("30 MHz", {}, "far-field"),
        ("29-31 MHz", {}, "small-antenna"),
        ("238 MHz", {"name": "Loop"}, "small-antenna"),
        ("239 MHz", {"name": "Loop"}, "far-field"),
        ("100 MHz", {"name": "Loop", "length": "135 cm"}, "far-field"),
        # 0.45 λ is 134.9 cm at 100 MHz.
        ("100 MHz", {"length": "134 cm"}, "small-antenna"),
        ("100 MHz", {"length": "135 cm"}, "far-field"),
        ("99-101 MHz", {"length": "135 cm"}, "small-antenna"),
        ("476.9 MHz", {"length": "5 cm"}, "small-antenna"),
        ("477 MHz", {"length": "5 cm"}, "far-field"),
        ("100 MHz", {"length": "150 cm", "gain": "6 dBi"}, "far-field"),
        ("100 MHz", {"length": "150 cm", "gain": "6.1 dBi"}, "small-antenna"),
        ("100 MHz", {"length": "299 cm", "gain": "9 dBi"}, "small-antenna"),
        ("100 MHz", {"length": "300 cm", "gain": "9 dBi"}, "far-field"),
        ("238 MHz", {"length": "70 cm", "gain": "9 dBi"}, "small-antenna"),
        ("239 MHz", {"length": "70 cm", "gain": "9 dBi"}, "far-field"),
        ("29 MHz", {"diameter": "1 m"}, "small-antenna"),
        ("50 MHz", {"diameter": "40 cm"}, "small-antenna"),
        ("28 MHz", {"diameter": "90 cm", "length": "5 m"}, "small-antenna"),
        ("500 MHz", {"diameter": "5 cm"}, "far-field"),
        ("299 MHz", {"diameter": "1 m"}, "far-field"),
        ("299-300 MHz", {"diameter": "1 m"}, "aperture"),
        ("2100 MHz", PANEL, "cylinder"),
        ("2100 MHz", PANEL | {"rotating_beamwidth": "60 deg"}, "far-field"),
        # 2.5 λ is 35.7 cm. With 12.2 dBi the gain implies 19.7 cm, and 19.7 / 0.745 is less.
        ("2100 MHz", PANEL | {"length": "36 cm", "gain": "14 dBi"}, "cylinder"),
        ("2100 MHz", PANEL | {"length": "35 cm", "gain": "14 dBi"}, "far-field"),
        ("2000-2100 MHz", PANEL | {"length": "36 cm", "gain": "14 dBi"}, "far-field"),
        ("2100 MHz", PANEL | {"gain": "12.2 dBi"}, "far-field"),
    ],
)
def test_the_range_of_each_model(frequency, keys, method):
    assessment = fixed({"power": "10 W", "gain": "2 dBi", **keys, "frequency": frequency})
    assert assessment.sources[0].model.id == method
    assert ("earns nothing" in messages(assessment, "cylinder-range")) is ("beamwidth" in keys and method != "cylinder")


@pytest.mark.parametrize(
    ("keys", "expected_cm"),
    [
        ({"power": "10 W"}, 190.99),
        ({"power": "40 W"}, 448.15),
        # The cylinder gives 9.5 cm, which is within the wavelength where it does not hold.
        ({"power": "0.5 W"}, 14.276),
        ({"power": "0.5 W", "frequency": "2100-2110 MHz"}, 14.276),
        ({"power": "0.02 W"}, 10.021),
        # 16 dBi implies 47.36 cm, so 63.57 cm count.
        ({"power": "2 W", "gain": "16 dBi"}, 60.086),
        ({"power": "2 W", "gain": "16 dBi", "frequency": "2000-2100 MHz"}, 60.086),
        # 21 dBi implies 149.77 cm, so the beam is taken as 60° × 1.15 / 1.4977, or at 2000 MHz / 1.5726.
        ({"power": "2 W", "gain": "21 dBi"}, 49.745),
        ({"power": "2 W", "gain": "21 dBi", "frequency": "2000-2100 MHz"}, 52.233),
        # A collinear: 2 × 20 W / (2π × 1 m × 10 W/m²). With 10 dBi it is 71.38 cm / 0.96 long.
        ({"power": "20 W", "gain": "11.5 dBi", "beamwidth": "360 deg"}, 63.662),
        ({"power": "20 W", "gain": "10 dBi", "beamwidth": "360 deg"}, 85.621),
        # 15 dBi at 120° implies 75.24 cm, which is enough for a sector; at 121° it is 75.87 cm / 0.96.
        ({"power": "10 W", "gain": "15 dBi", "beamwidth": "120 deg"}, 95.493),
        ({"power": "10 W", "gain": "15 dBi", "beamwidth": "121 deg"}, 119.83),
    ],
)
def test_the_cylinders_distance_is_where_its_density_meets_the_limit(keys, expected_cm):
    (result,) = fixed(PANEL | keys).results
    assert result.computed_cm["public"] == pytest.approx(expected_cm, rel=2e-4)
    assert result.fields["public"].ratio(expected_cm * 0.999) > 1 > result.fields["public"].ratio(expected_cm * 1.001)


def test_the_cylinder_passes_where_the_far_field_figure_is_over():
    assessment = fixed(PANEL | {"power": "10 W"}, separation="2 m")
    checks = {check.method.id: check for check in assessment.results[0].judgements[0].checks}
    assert assessment.verdict == "compliant"
    assert (checks["cylinder"].ratio, checks["far-field"].ratio) == pytest.approx((0.9549, 1.2552), abs=1e-4)
    assert {each.provision.id: each.standing for each in checks["cylinder"].rests_on}["oet-65.cylinder"] == "recalled"
    assert messages(assessment, "cylinder-range") == ""
    assert assessment.results[0].allowances[0].max_gain_dbi is None


def test_the_cylinder_says_what_it_could_not_credit():
    assert "takes 63.57 cm and 60 deg" in messages(fixed(PANEL | {"gain": "16 dBi"}), "cylinder-range")
    low = PANEL | {"frequency": "700 MHz", "length": "3 m"}
    assert "from one wavelength, 42.83 cm" in messages(fixed(low, separation="42 cm"), "cylinder-range")
    assert messages(fixed(low, separation="43 cm"), "cylinder-range") == ""


def test_a_compact_beam_keeps_the_far_field_distance_beyond_the_reactive_field():
    # λ/2π is 336.0 cm, and the limit 8.927 W/m².
    yagi = {"frequency": "14.2 MHz", "gain": "9 dBi", "length": "10.5 m"}
    distances_cm = [fixed(yagi | {"power": power}).results[0].computed_cm["public"] for power in ("1 kW", "100 W")]
    assert distances_cm == pytest.approx([841.5, 336.0], rel=2e-4)


@pytest.mark.parametrize("edge_cm", [0, 0.3, 20, 33, 1e6])
def test_a_search_ends_just_beyond_the_crossing(edge_cm):
    assert edge_cm <= outermost_cm(lambda distance_cm: distance_cm < edge_cm) <= edge_cm * (1 + 1e-12)


def test_the_far_field_includes_its_start():
    model = fixed(PANEL | {"frequency": "3000 MHz", "rotating_beamwidth": "60 deg"}).sources[0].model
    start_cm = model.regions.far_field_cm
    codes = [{each.code for each in model.findings("", at_cm)} for at_cm in (start_cm * 0.999, start_cm)]
    assert ["near-field" in each for each in codes] == [True, False]


@pytest.mark.parametrize(("separation", "gain_dbi"), [("80 cm", 6), ("100 cm", 10.992)])
def test_the_largest_gain_does_not_make_a_compact_beam_within_its_bound(separation, gain_dbi):
    """λ/2π is 95.4 cm at 50 MHz. Beyond it, 2 W meet 0.2 mW/cm² at 1 m with a gain of 4π × 100² × 0.2 / 2000."""
    radio = {"frequency": "50 MHz", "power": "2 W", "gain": "5 dBi", "length": "3 m"}
    (allowance,) = fixed(radio, separation=separation).results[0].allowances
    assert allowance.max_gain_dbi == allowance.alone_gain_dbi == pytest.approx(gain_dbi, abs=1e-3)
    assert fixed(radio | {"gain": f"{gain_dbi - 0.01} dBi"}, separation=separation).verdict in ("exempt", "compliant")
