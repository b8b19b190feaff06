"""The tables checked against each other and against physics, which catches a mistyped cell."""

import itertools
import math

import pytest

from rfexposure.device import Band
from rfexposure.physics.choice import MODELS
from rfexposure.rules import RULE_SETS, fcc, fcc_2021
from rfexposure.rules.grid import Grid
from rfexposure.rules.tables import WHOLE_BODY, LimitTable

PROVISIONS = list(dict.fromkeys((*MODELS, *(each for rules in RULE_SETS.values() for each in rules.all_provisions))))
LIMIT_TABLES = [provision for provision in PROVISIONS if isinstance(provision, LimitTable)]
WITH_FIELDS = [table for table in LIMIT_TABLES if any(row.electric and row.density for row in table.rows)]


def by_id(provision):
    return provision.id


def density_at(table, frequency_mhz):
    return table.lowest(Band(frequency_mhz, frequency_mhz)).density_mw_cm2


@pytest.mark.parametrize("table", WITH_FIELDS, ids=by_id)
def test_fields_agree_with_power_density(table):
    """The authorities round E and H to two digits in places, which moves their squares by up to 5 %."""
    for row in (row for row in table.rows if row.electric and row.density):
        for frequency_mhz in (row.low_mhz, row.high_mhz):
            density_w_m2 = row.density.at(frequency_mhz) * (10 if table.density_unit == "mW/cm2" else 1)
            magnetic_a_m = row.magnetic.at(frequency_mhz) / (0.4 * math.pi if table.magnetic_unit == "µT" else 1)
            assert row.electric.at(frequency_mhz) ** 2 / 377 == pytest.approx(density_w_m2, rel=0.055)
            assert 377 * magnetic_a_m**2 == pytest.approx(density_w_m2, rel=0.055)


@pytest.mark.parametrize(
    "table", [each for each in LIMIT_TABLES if len(each.rows) > 1 and "low-frequency" not in each.id], ids=by_id
)
def test_limits_are_continuous(table):
    """The largest true step is ICNIRP's at 30 MHz, where its workers' fields give way to a rounded density.

    The FCC's table below 300 kHz is left out, as it joins a limit on nerve stimulation to one on heating.
    """
    low_mhz, high_mhz = table.rows[0].low_mhz, table.rows[-1].high_mhz
    for edge in {row.high_mhz for row in table.rows if low_mhz < row.high_mhz < high_mhz}:
        assert density_at(table, edge * 0.99999) == pytest.approx(density_at(table, edge * 1.00001), rel=0.04)


@pytest.mark.parametrize("rules", RULE_SETS.values(), ids=by_id)
def test_workers_limits_are_never_below_the_publics(rules):
    for public, occupational in zip(rules.limits["public"], rules.limits["occupational"], strict=True):
        assert public.criterion is occupational.criterion
        for edge in {edge for row in (*public.rows, *occupational.rows) for edge in (row.low_mhz, row.high_mhz)}:
            assert density_at(occupational, edge) >= density_at(public, edge)
    assert rules.limits["public"][0].criterion is WHOLE_BODY


@pytest.mark.parametrize("frequency_mhz", [0.5, 1.34, 10, 30, 100, 300, 900, 1500, 50_000])
def test_the_mpe_based_exemption_is_the_public_limit_with_full_reflection(frequency_mhz):
    erp_w_at_1_m = density_at(fcc.PUBLIC, frequency_mhz) * 10 * 4 * math.pi / 4 / 1.64
    law = fcc_2021.MPE_BASED.lowest(Band(frequency_mhz, frequency_mhz))[1]
    assert law.at(frequency_mhz) == pytest.approx(erp_w_at_1_m, rel=0.003)


@pytest.mark.parametrize("grid", [provision for provision in PROVISIONS if isinstance(provision, Grid)], ids=by_id)
def test_exemption_limits_rise_with_distance(grid):
    for row in grid.rows:
        assert len(row.limits_mw) == 10
        assert all(near < far for near, far in itertools.pairwise(row.limits_mw))


def test_every_provision_has_an_id_of_its_own_and_a_place_to_check_it():
    assert len({provision.id for provision in PROVISIONS}) == len(PROVISIONS)
    assert [each.id for each in PROVISIONS if not each.clause or (each.standing != "own" and not each.found_at)] == []
