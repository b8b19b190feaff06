"""Every cell and breakpoint of the field limits, typed again from the rules' tables and not from the code.

A row is its lowest and highest frequency in MHz, then E, H (or B), S and the averaging time in minutes.
"""

import itertools
import math

import pytest

from rfexposure.device import Band
from rfexposure.rules import RULE_SETS

FCC_PUBLIC = """
    0.3   1.34    614    1.63    100       30
    1.34  30      824/f  2.19/f  180/f^2   30
    30    300     27.5   0.073   0.2       30
    300   1500    -      -       f/1500    30
    1500  100000  -      -       1.0       30
"""
FCC_WORKERS = """
    0.3   3.0     614     1.63    100      6
    3.0   30      1842/f  4.89/f  900/f^2  6
    30    300     61.4    0.163   1.0      6
    300   1500    -       -       f/300    6
    1500  100000  -       -       5        6
"""
ISED_PUBLIC = """
    0.1     10      -                0.73/f             -                 6
    1.1     10      87/f^0.5         -                  -                 6
    10      20      27.46            0.0728             2                 6
    20      48      58.07/f^0.25     0.1540/f^0.25      8.944/f^0.5       6
    48      300     22.06            0.05852            1.291             6
    300     6000    3.142*f^0.3417   0.008335*f^0.3417  0.02619*f^0.6834  6
    6000    15000   61.4             0.163              10                6
    15000   150000  61.4             0.163              10                616000/f^1.2
    150000  300000  0.158*f^0.5      4.21e-4*f^0.5      6.67e-5*f         616000/f^1.2
"""
ISED_WORKERS = """
    0.1     10      -             1.6/f           -             6
    1.29    10      193/f^0.5     -               -             6
    10      20      61.4          0.163           10            6
    20      48      129.8/f^0.25  0.3444/f^0.25   44.72/f^0.5   6
    48      100     49.33         0.1309          6.455         6
    100     6000    15.60*f^0.25  0.04138*f^0.25  0.6455*f^0.5  6
    6000    15000   137           0.364           50            6
    15000   150000  137           0.364           50            616000/f^1.2
    150000  300000  0.354*f^0.5   9.40e-4*f^0.5   3.33e-4*f     616000/f^1.2
"""
EU_PUBLIC = """
    0.1    0.15    87           5             -      6
    0.15   1       87           0.73/f        -      6
    1      10      87/f^0.5     0.73/f        -      6
    10     400     28           0.073         2      6
    400    2000    1.375*f^0.5  0.0037*f^0.5  f/200  6
    2000   10000   61           0.16          10     6
    10000  300000  61           0.16          10     68/(f/1000)^1.05
"""
EU_WORKERS = """
    0.1    1       610      2/f         -   6
    1      10      610/f    2/f         -   6
    10     400     61       0.2         -   6
    400    2000    3*f^0.5  0.01*f^0.5  -   6
    2000   6000    140      0.45        -   6
    6000   10000   140      0.45        50  6
    10000  300000  140      0.45        50  68/(f/1000)^1.05
"""
# Above 10 MHz a pulse may reach 1000 times the power density, and so the root of that in each field.
EU_PUBLIC_PULSE = """
    10    400     28*1000^0.5           0.073*1000^0.5         2000   -
    400   2000    1.375*(1000*f)^0.5    0.0037*(1000*f)^0.5    5*f    -
    2000  300000  61*1000^0.5           0.16*1000^0.5          10000  -
"""
EU_WORKERS_PULSE = """
    10    400     61*1000^0.5     0.2*1000^0.5       -      -
    400   2000    3*(1000*f)^0.5  0.01*(1000*f)^0.5  -      -
    2000  6000    140*1000^0.5    0.45*1000^0.5      -      -
    6000  300000  140*1000^0.5    0.45*1000^0.5      50000  -
"""
ICNIRP_PUBLIC = """
    0.1   30      300/f^0.7    2.2/f         -      30
    30    400     27.7         0.073         2      30
    400   2000    1.375*f^0.5  0.0037*f^0.5  f/200  30
    2000  300000  -            -             10     30
"""
ICNIRP_WORKERS = """
    0.1   30      660/f^0.7  4.9/f        -     30
    30    400     61         0.16         10    30
    400   2000    3*f^0.5    0.008*f^0.5  f/40  30
    2000  300000  -          -            50    30
"""
ICNIRP_PUBLIC_LOCAL = """
    0.1     30      671/f^0.7    4.9/f          -                  6
    30      400     62           0.163          10                 6
    400     2000    4.72*f^0.43  0.0123*f^0.43  0.058*f^0.86       6
    2000    6000    -            -              40                 6
    6000    300000  -            -              55/(f/1000)^0.177  6
    300000  300000  -            -              20                 6
"""
ICNIRP_WORKERS_LOCAL = """
    0.1     30      1504/f^0.7    10.8/f         -                   6
    30      400     139           0.36           50                  6
    400     2000    10.58*f^0.43  0.0274*f^0.43  0.29*f^0.86         6
    2000    6000    -             -              200                 6
    6000    300000  -             -              275/(f/1000)^0.177  6
    300000  300000  -             -              100                 6
"""
TABLES = {
    "fcc.limits-public": FCC_PUBLIC,
    "fcc.limits-occupational": FCC_WORKERS,
    **{f"fcc.low-frequency-{tier}": "0.003 0.1 83 90 - -\n0.1 0.3 614 1.63 - -" for tier in ("public", "occupational")},
    **{
        f"{issue}.{name}": text
        for issue in ("ised-5", "ised-6")
        for name, text in {
            "limits-public": ISED_PUBLIC,
            "limits-occupational": ISED_WORKERS,
            "instantaneous-public": "0.003 10 83 90 - -",
            "instantaneous-occupational": "0.003 10 170 180 - -",
            "local-public": "6000 300000 - - 55/(f/1000)^0.177 6",
            "local-occupational": "6000 300000 - - 275/(f/1000)^0.177 6",
        }.items()
    },
    **{
        f"{rules}.absorbed-{tier}": f"6000 300000 - - {limit} 6"
        for rules in ("ised-5", "ised-6", "icnirp-2020")
        for tier, limit in (("public", 20), ("occupational", 100))
    },
    "eu.limits-public": EU_PUBLIC,
    "eu.limits-occupational": EU_WORKERS,
    "eu.instantaneous-public": "0.003 10 87 5 - -",
    "eu.instantaneous-occupational": "0.003 10 170 100 - -",
    "eu.pulse-public": EU_PUBLIC_PULSE,
    "eu.pulse-occupational": EU_WORKERS_PULSE,
    "icnirp-2020.whole-body-public": ICNIRP_PUBLIC,
    "icnirp-2020.whole-body-occupational": ICNIRP_WORKERS,
    "icnirp-2020.local-public": ICNIRP_PUBLIC_LOCAL,
    "icnirp-2020.local-occupational": ICNIRP_WORKERS_LOCAL,
    "icnirp-2020.peak-public": "0.1 10 83 21 - -",
    "icnirp-2020.peak-occupational": "0.1 10 170 80 - -",
}
OURS = {each.id: each for rules in RULE_SETS.values() for each in rules.all_provisions if hasattr(each, "density_unit")}


def typed_rows(name):
    rows = (line.split() for line in TABLES[name].strip().splitlines())
    return [
        (
            float(low),
            float(high),
            *(None if cell == "-" else eval(f"lambda f: {cell.replace('^', '**')}") for cell in cells),
        )
        for low, high, *cells in rows
    ]


def our_rows(name):
    return [
        (row.low_mhz, row.high_mhz, *(law and law.at for law in (row.electric, row.magnetic, row.density, row.minutes)))
        for row in OURS[name].rows
    ]


def frequencies(*tables):
    """Each breakpoint of either table, a hair to each side of it, and a point between each two."""
    edges = sorted({edge for rows in tables for row in rows for edge in row[:2]})
    between = [math.sqrt(low * high) for low, high in itertools.pairwise(edges)]
    return [*between, *(edge * factor for edge in edges for factor in (1 - 1e-7, 1, 1 + 1e-7))]


def cells_at(rows, frequency_mhz):
    """List each row in force as its four cells; on a breakpoint there are two, unless both say the same."""
    found = (row[2:] for row in rows if row[0] <= frequency_mhz <= row[1])
    return {tuple(cell and float(f"{cell(frequency_mhz):.9g}") for cell in cells) for cells in found}


def test_no_table_is_left_out():
    assert OURS.keys() == TABLES.keys()


@pytest.mark.parametrize("name", TABLES)
def test_every_cell_and_breakpoint(name):
    typed, ours = typed_rows(name), our_rows(name)
    for frequency_mhz in frequencies(typed, ours):
        assert cells_at(ours, frequency_mhz) == cells_at(typed, frequency_mhz), frequency_mhz
    assert OURS[name].tier == name.rpartition("-")[2]


@pytest.mark.parametrize("name", TABLES)
def test_the_limit_in_force_is_the_density_or_else_that_of_the_stricter_field(name):
    w_m2 = 10 if name.startswith("fcc") else 1
    a_m = 1e-6 / (4e-7 * math.pi) if name.startswith("eu") and name.endswith("occupational") else 1
    typed = typed_rows(name)
    for frequency_mhz in frequencies(typed):
        limits = [
            density * w_m2
            if density
            else min((electric or math.inf) ** 2 / 377, ((magnetic or math.inf) * a_m) ** 2 * 377)
            for electric, magnetic, density, _ in cells_at(typed, frequency_mhz)
        ]
        found = OURS[name].lowest(Band(frequency_mhz, frequency_mhz))
        assert (found and found.density_mw_cm2 * 10) == pytest.approx(min(limits, default=None)), frequency_mhz


@pytest.mark.parametrize(
    ("rules", "names"),
    [
        ("fcc-2021", {"whole-body": "fcc.limits"}),
        ("fcc-v06", {"whole-body": "fcc.limits"}),
        ("ised-5", {"whole-body": "ised-5.limits", "stimulation": "ised-5.instantaneous"}),
        ("ised-6", {"whole-body": "ised-6.limits", "stimulation": "ised-6.instantaneous"}),
        ("eu", {"whole-body": "eu.limits", "stimulation": "eu.instantaneous", "pulse": "eu.pulse"}),
        (
            "icnirp-2020",
            {"whole-body": "icnirp-2020.whole-body", "local": "icnirp-2020.local", "stimulation": "icnirp-2020.peak"},
        ),
    ],
)
def test_each_rule_set_applies_its_own_tables(rules, names):
    for tier, tables in RULE_SETS[rules].limits.items():
        assert {each.criterion.id: each.id for each in tables} == {key: f"{name}-{tier}" for key, name in names.items()}


@pytest.mark.parametrize(("name", "number"), [("whole-body", 5), ("local", 6), ("peak", 8)])
def test_icnirps_tables_are_cited_by_their_numbers(name, number):
    assert OURS[f"icnirp-2020.{name}-public"].clause == f"ICNIRP 2020, Table {number}"
