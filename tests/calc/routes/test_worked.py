"""Readings, results, modulation, chains and coils away from their simplest values, worked by hand."""

import math

import pytest

from rfexposure.verdict.portable_allowances import first_passing_cm
from support.devices import assessed

WORN = {"use": "portable", "separation": "5 mm"}
E, H = {"electric": "1 V/m"}, {"magnetic": "0.01 A/m"}
COIL = {"turns": 10, "current": "2 A", "size": "10 cm", "shape": "square"}


def judged(radio, rules="fcc-2021", **keys):
    return assessed(radio, rules=[rules], **keys).results[0].judgements[0]


def said(assessment, code):
    return " ".join(finding.message for finding in assessment.findings if finding.code == code)


@pytest.mark.parametrize(
    ("frequency", "readings", "words"),
    [
        ("27 MHz", [E | H | {"at": "50 cm"}, E | H | {"at": "40 cm"}], "nearest reading is at 40 cm"),
        ("900 MHz", [E | {"at": "40 cm", "place": "Roof"}], "nearest reading at Roof is at 40 cm"),
        ("27 MHz", [E | {"at": "40 cm"}], "magnetic field was not read"),
        ("27 MHz", [H | {"at": "30 cm"}], "electric field was not read"),
        ("27 MHz", [E | {"at": "30 cm"}, H | {"at": "40 cm"}], "magnetic field has no reading within 30 cm"),
        ("27 MHz", [E | H | {"at": "30 cm", "place": "A"}, H | {"at": "30 cm", "place": "B"}], "electric field at B"),
    ],
)
def test_a_gap_in_the_readings_is_named(frequency, readings, words):
    (skipped,) = judged({"frequency": frequency, "measured": readings}, separation="30 cm").skipped
    assert words in skipped.reason


@pytest.mark.parametrize(
    ("keys", "public_cm", "occupational_cm"),
    [({}, 100, 50), ({"separation": "70 cm"}, 100, 50), ({"separation": "3 m"}, 200, 200)],
)
def test_the_distance_is_that_of_the_first_reading_that_will_do(keys, public_cm, occupational_cm):
    # At 150 MHz the limits are 27.5 and 61.4 V/m.
    levels = {20: 90, 50: 60, 100: 27, 200: 5}
    readings = [H | {"at": f"{at_cm} cm", "electric": f"{v_m} V/m"} for at_cm, v_m in levels.items()]
    (result,) = assessed({"frequency": "150 MHz", "measured": readings}, rules=["fcc-2021"], **keys).results
    assert result.computed_cm == {"public": public_cm, "occupational": occupational_cm}


@pytest.mark.parametrize(
    ("rules", "kind", "keys", "limit_w_m2"),
    [
        ("icnirp-2020", "incident", {}, 10),
        ("icnirp-2020", None, {}, 10),
        ("icnirp-2020", "absorbed", {}, None),
        ("icnirp-2020", "incident", WORN, 30.494),  # 55 / 28^0.177
        ("icnirp-2020", "absorbed", WORN, 20),
        ("ised-6", "incident", {}, 10),
        ("ised-6", None, WORN | {"tier": "occupational"}, 100),
        ("ised-5", "incident", WORN, 10),
        ("ised-5", "absorbed", WORN, 20),
        ("fcc-2021", "absorbed", WORN, None),
    ],
)
def test_which_limit_a_reported_density_meets(rules, kind, keys, limit_w_m2):
    radio = {"frequency": "28 GHz", "evaluated": "1 W/m2"} | ({"evaluated_as": kind} if kind else {})
    found = [check.limit * 10 for check in judged(radio, rules, **keys).checks]
    assert found == ([pytest.approx(limit_w_m2, rel=1e-4)] if limit_w_m2 else [])


def test_half_modulation_has_its_own_mean_and_crest():
    # The mean is 1 + 0.5² / 2 times the carrier, and the crest 1.5² times.
    radio = {"frequency": "1 MHz", "eirp": "100 W", "modulation_depth": "50 %", "length": "150 m"}
    judgement = judged(radio, "ised-6", separation="1 m")
    (check,) = judgement.binding
    assert judgement.source.powers.eirp_mw == pytest.approx(112_500)
    assert check.terms["stimulation"] == pytest.approx(math.sqrt(225 * 377 / (4 * math.pi)) / 83)


@pytest.mark.parametrize(("keys", "factor"), [({}, 4), ({"correlated": False}, 2), ({"streams": 2}, 2)])
def test_two_chains_raise_the_field_of_every_model_alike(keys, factor):
    radios = [
        {"frequency": "14 GHz", "gain": "43 dBi", "diameter": "1.2 m"},
        {"frequency": "2100 MHz", "gain": "18 dBi", "length": "1 m", "beamwidth": "60 deg"},
        {"frequency": "7 MHz", "gain": "2 dBi"},
    ]
    for radio in radios:
        one, two = (
            judged(radio | {"power": "1 W"} | chains, separation="2 m").binding[0]
            for chains in ({}, {"chains": 2, **keys})
        )
        assert two.value == pytest.approx(factor * one.value)


def test_a_little_array_gain_counts_too():
    # Chains of 1 W and 0.04 W in phase give (1 + 0.2)² W.
    dish = {"frequency": "14 GHz", "gain": "43 dBi", "diameter": "1.2 m"}
    one = judged(dish | {"power": "1 W"}, separation="2 m").binding[0]
    two = judged(dish | {"chains": [{"power": "1 W"}, {"power": "0.04 W"}]}, separation="2 m").binding[0]
    assert two.value == pytest.approx(1.44 * one.value)


@pytest.mark.parametrize(
    ("keys", "factor"),
    [
        ({}, 1),
        ({"coil": COIL | {"shape": "circular"}}, math.pi / 4),
        ({"tolerance": "21 %"}, 1.1),
        ({"duty_cycle": "25 %"}, 0.5),
        ({"loss": "3 dB"}, 1),
        ({"frequency": "10-23.856 MHz"}, math.sqrt(1.0625)),  # x is 0.25 at the top of the band.
    ],
)
def test_a_coils_field(keys, factor):
    # 20 A·turns on 0.01 m² give 0.2 / (2π × 0.5³) A/m.
    radio = {"frequency": "0.4 MHz", "power": "2 W", "gain": "-40 dBi", "coil": COIL} | keys
    (check,) = judged(radio, separation="50 cm").binding
    assert math.sqrt(check.value * 10 / 377) == pytest.approx(0.25465 * factor, rel=1e-4)
    assert (check.method.kind, check.sufficient) == ("bound", False)


@pytest.mark.parametrize(
    ("radio", "limit_a_m"),
    [
        ({"frequency": "125 kHz", "power": "1 W", "gain": "-60 dBi", "coil": COIL}, 1.63),
        ({"frequency": "50 kHz", "power": "1 W", "gain": "-60 dBi", "coil": COIL}, 90),
        ({"frequency": "125 kHz", "field_strength": "60 dBuV/m", "measured_at": "300 m"}, 1.63),
        ({"frequency": "125 kHz", "power": "1 mW", "gain": "0 dBi"}, None),
    ],
)
def test_below_the_fccs_table_a_known_magnetic_field_meets_the_limit_for_readings(radio, limit_a_m):
    found = [(math.sqrt(check.limit * 10 / 377), check.sufficient) for check in judged(radio).binding]
    assert found == ([(pytest.approx(limit_a_m), False)] if limit_a_m else [])


@pytest.mark.parametrize("least_mm", [6, 7, 49, 50, 51, 123, 198, 199, 200])
def test_the_search_for_a_passing_distance_finds_the_first_millimetre(least_mm):
    assert first_passing_cm(lambda at_cm: at_cm >= least_mm / 10, 0.55) == least_mm / 10


def test_the_search_looks_on_each_side_of_the_distances_where_the_rules_change():
    assert first_passing_cm(lambda at_cm: at_cm == 5, 0.5) == 5
    assert first_passing_cm(lambda at_cm: at_cm == 19.9, 0.5) == 19.9
    assert first_passing_cm(lambda at_cm: at_cm <= 5, 5) is None
    assert first_passing_cm(lambda at_cm: at_cm >= 4.9, 4.8) == 4.9
    assert first_passing_cm(lambda at_cm: at_cm > 20, 0.5) is None


def test_a_models_range_ends_exactly_at_its_boundary():
    loop = assessed({"frequency": "7 MHz", "eirp": "1 W"}).sources[0].model
    assert not list(loop.findings("", loop.regions.reactive_cm))
    radar = assessed({"frequency": "24 GHz", "eirp": "1 mW", "length": "2 cm"}).sources[0].model
    assert not radar.invalid_near_body(radar.regions.far_field_cm)


def test_only_transmitters_that_fit_in_the_period_are_named_as_taking_turns():
    radios = [{"frequency": "2 GHz", "eirp": eirp, "duty_cycle": "50 %"} for eirp in ("1 W", "8 W", "7 W")]
    found = said(assessed(*radios, rules=["fcc-2021"], simultaneous=[]), "time-shared")
    assert found.startswith("T1, T2: ")
    assert "149.2 %" in found  # 7500 / (4π × 20²)


def test_close_to_the_body_a_power_counts_beside_readings():
    radio = {"frequency": "1 MHz", "power": "1 mW", "gain": "0 dBi", "measured": [E | H | {"at": "5 mm"}]}
    assert not said(assessed(radio, rules=["ised-6"], **WORN), "unused-key")


@pytest.mark.parametrize(
    ("entry", "separation", "words"),
    [
        ({"gain": "5 dBi"}, "25 cm", None),
        ({"gain": "5.1 dBi"}, "25 cm", "5.1 dBi after loss, where the module was assessed with 5 dBi"),
        ({"antennas": [{"name": "C", "gain": "6 dBi"}, {"name": "D", "gain": "0 dBi"}]}, "25 cm", "6 dBi after"),
        ({}, "24.9 cm", "closer, at 24.9 cm"),
    ],
)
def test_a_host_is_held_to_the_modules_highest_gain_and_its_distance(entry, separation, words):
    antennas = [{"name": "A", "gain": "5 dBi"}, {"name": "B", "gain": "1 dBi"}]
    radio = {"name": "Radio", "frequency": "2450 MHz", "power": "10 mW", "antennas": antennas}
    module = {"format": 1, "name": "Module", "use": "mobile", "separation": "25 cm", "transmitters": [radio]}
    found = said(assessed({"module": module, **entry}, separation=separation), "module-conditions")
    assert words in found if words else found == ""


def test_a_share_of_the_limit_enters_the_sum_of_stimulation_and_a_density_does_not():
    found = [judged({"frequency": "1 MHz", "evaluated": each}, "ised-6").checks[0] for each in ("10 %", "1 W/m2")]
    assert [set(check.terms) for check in found] == [{"whole-body", "stimulation"}, {"whole-body"}]


def test_the_ceiling_is_held_against_the_workers_limit():
    # 5 mW/cm² through 4 cm² is 20 mW.
    link = {"frequency": "24 GHz", "gain": "40 dBi"}
    found = [judged(link | {"power": each}, tier="occupational").binding[0].method.id for each in ("20 mW", "21 mW")]
    assert found == ["surface", "far-field"]


def test_the_worst_reading_that_proves_a_failure_is_the_one_named():
    readings = [
        H | {"at": at, "place": place, "electric": v_m}
        for at, place, v_m in (("10 cm", "Closer", "90 V/m"), ("30 cm", "Over", "30 V/m"), ("30 cm", "Worst", "40 V/m"))
    ]
    judgement = judged({"frequency": "150 MHz", "measured": readings}, separation="30 cm")
    assert (judgement.verdict, judgement.route.reading.place) == ("not-compliant", "Worst")


def test_a_limit_between_rows_and_columns_is_recalled_although_its_cells_were_read():
    radio = {"frequency": "2480 MHz", "power": "1 mW", "gain": "0 dBi"}
    route = judged(radio, "ised-6", use="portable", separation="7 mm").route
    assert [citation.standing for citation in route.rests_on] == ["recalled"]


def test_the_coil_exemption_names_the_lowest_frequency():
    radio = {"frequency": "110-205 kHz", "power": "1 mW", "gain": "0 dBi", "coil": COIL}
    assert [
        each.frequency_mhz for each in judged(radio, "ised-6", **WORN).checks if each.method.kind == "condition"
    ] == [0.11]


@pytest.mark.parametrize(("kind", "symbol"), [("power", "P_0"), ("eirp", "EIRP_0"), ("erp", "ERP_0")])
def test_a_level_in_decibels_is_converted_under_its_own_symbol(kind, symbol):
    first = judged({"frequency": "2450 MHz", kind: "20 dBm", "gain": "0 dBi"}).source.powers.steps[0]
    assert (first.symbol, first.result) == (symbol, pytest.approx(100))
