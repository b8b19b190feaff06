"""Every cell and breakpoint of the exemptions and the SAR limits, typed again and read through its route."""

import itertools
import math

import pytest

from rfexposure import assess, parse_device
from rfexposure.rules import RULE_SETS

MILLIMETRES = (5, 10, 15, 20, 25, 30, 35, 40, 45, 50)
ISSUE_5_TABLE_1 = """
    300   71 101 132 162 193 223 254 284 315 345
    450   52  70  88 106 123 141 159 177 195 213
    835   17  30  42  55  67  80  92 105 117 130
    1900   7  10  18  34  60  99 153 225 316 431
    2450   4   7  15  30  52  83 123 173 235 309
    3500   2   6  16  32  55  86 124 170 225 290
    5800   1   6  15  27  41  56  71  85  97 106
"""
ISSUE_6_TABLE_11 = """
    300   45 116 139 163 189 216 246 280 319 362
    450   32  71  87 104 124 147 175 208 248 296
    835   21  32  41  54  72  96 129 172 228 298
    1900   6  10  18  33  57  92 138 194 257 323
    2450   3   7  16  32  56  89 128 170 209 245
    3500   2   6  15  29  50  72  94 114 134 158
    5800   1   5  13  23  32  41  54  74 102 128
"""
ISSUE_6_TABLE_12 = """
    7000   3 13 26 40 57 82 117 161 201 240
    9000   3 13 21 35 57 80 108 146 186 229
    20000  3  9 15 24 36 49  65  85 106 131
    30000  3 14 24 38 56 78 105 137 173 214
"""
D04_TABLE_B2 = """
    300   39 65 88 110 129 148 166 184 201 217
    450   22 44 67  89 112 135 158 180 203 226
    835    9 25 44  66  90 116 145 175 207 240
    1900   3 12 26  44  66  92 122 157 195 236
    2450   3 10 22  38  59  83 111 143 179 219
    3600   2  8 18  32  49  71  96 125 158 195
    5800   1  6 14  25  40  58  80 106 136 169
"""
V06_APPENDIX_B = """
    100   481 487 507  541  567
    150   397 407 437  487  527
    450   254 284 374  524  644
    835   220 275 442  721  943
    1900  209 309 609 1109 1509
    2450  196 296 596 1096 1496
    5800  162 262 562 1062 1462
"""
V06_APPENDIX_C = """
    50     308  625  660  738
    10     474  961 1015 1135
    1      711 1442 1522 1702
    0.1    948 1923 2029 2269
    0.05  1019 2067 2182 2440
    0.01  1185 2403 2537 2837
"""
HAIR = 1e-6
# Stands for the limit where a route does not apply.
OUT = -1


def rows_of(table):
    return [
        (float(frequency), [int(cell) for cell in cells])
        for frequency, *cells in map(str.split, table.strip().splitlines())
    ]


def limits(rules, method, points, **keys):
    """Read a route's limit at each (MHz, mm). Each point is one mode of a device."""
    source = keys.pop("source", {"power": "1 mW", "gain": "0 dBi"})
    modes = [
        {
            "name": f"T{index}",
            "radio": "R",
            "frequency": f"{frequency_mhz:.9f} MHz",
            "separation": f"{mm:.9f} mm",
            **source,
        }
        for index, (frequency_mhz, mm) in enumerate(points)
    ]
    device = {
        "format": 1,
        "name": "Test",
        "use": "portable",
        "separation": "0 mm",
        "rules": [rules],
        "transmitters": modes,
    }
    (result,) = assess(parse_device(device | keys, "test"), inverse=False).results
    found = {check.source.key[0]: check.limit for check in result.checks if check.method.id == method}
    return [found.get(mode["name"], OUT) for mode in modes]


@pytest.mark.parametrize(
    ("rules", "method", "table", "columns", "within"),
    [
        ("ised-5", "sar-table", ISSUE_5_TABLE_1, MILLIMETRES, {"abs": 1e-9}),
        ("ised-6", "sar-table", ISSUE_6_TABLE_11, MILLIMETRES, {"abs": 1e-9}),
        ("ised-6", "apd-table", ISSUE_6_TABLE_12, MILLIMETRES, {"abs": 1e-9}),
        ("fcc-2021", "sar-based", D04_TABLE_B2, MILLIMETRES, {"abs": 0.5}),
        # The appendices round the power at 50 mm before they go on.
        ("fcc-v06", "sar-exclusion", V06_APPENDIX_B, (60, 70, 100, 150, 190), {"abs": 1}),
        ("fcc-v06", "sar-exclusion", V06_APPENDIX_C, (50, 60, 100, 190), {"rel": 2e-3}),
    ],
    ids=["issue 5", "issue 6", "apd", "d04", "appendix b", "appendix c"],
)
def test_every_cell(rules, method, table, columns, within):
    rows = rows_of(table)
    points = [(frequency_mhz, mm) for frequency_mhz, _ in rows for mm in columns]
    assert limits(rules, method, points) == pytest.approx([cell for _, cells in rows for cell in cells], **within)


@pytest.mark.parametrize(
    ("rules", "method", "table"),
    [
        ("ised-5", "sar-table", ISSUE_5_TABLE_1),
        ("ised-6", "sar-table", ISSUE_6_TABLE_11),
        ("ised-6", "apd-table", ISSUE_6_TABLE_12),
    ],
    ids=["issue 5", "issue 6", "apd"],
)
def test_between_rows_and_columns(rules, method, table):
    """Both issues interpolate between rows. Only Issue 6 does between columns; both hold the outermost ones."""
    rows, expected = rows_of(table), {}
    for (low_mhz, low), (high_mhz, high) in itertools.pairwise(rows):
        expected[0.75 * low_mhz + 0.25 * high_mhz, 25] = 0.75 * low[4] + 0.25 * high[4]
    frequency_mhz, cells = rows[1]
    for mm, (near, far) in zip(MILLIMETRES, itertools.pairwise(cells), strict=False):
        expected[frequency_mhz, mm + 4] = near if rules == "ised-5" else 0.2 * near + 0.8 * far
    expected |= {(frequency_mhz, 1): cells[0], (frequency_mhz, 200): cells[-1], (frequency_mhz, 200 + HAIR): OUT}
    assert limits(rules, method, expected) == pytest.approx(list(expected.values()))


@pytest.mark.parametrize(
    ("rules", "method", "mm", "expected"),
    [
        ("fcc-2021", "one-milliwatt", 5, {0.1 - HAIR: OUT, 0.1: 1, 100_000: 1, 100_000 + HAIR: OUT}),
        (
            "fcc-2021",
            "sar-based",
            300,
            {300 - HAIR: OUT, 300: 612, 1499: 3057.96, 1500: 3060, 1501: 3060, 6000: 3060, 6000 + HAIR: OUT},
        ),
        # At 100 mm: 150 / √f(GHz), plus 50 × f(MHz) / 150 or 50 × 10.
        (
            "fcc-v06",
            "sar-exclusion",
            100,
            {
                0.01 - HAIR: OUT,
                99: 509.891,
                101: 505.654,
                1490: 619.552,
                1510: 622.068,
                6000: 561.237,
                6000 + HAIR: OUT,
            },
        ),
        ("fcc-v06", "sar-exclusion", 50, {99: 238.206, 100: 3, 6000: 3}),
        # Above 5800 MHz the column goes on falling: 32 − 18 × 200 / 2300, and 41 − 14 × 200 / 2300.
        ("ised-6", "sar-table", 25, {0.003 - HAIR: OUT, 0.003: 189, 6000: 30.4348, 6000 + HAIR: OUT}),
        ("ised-5", "sar-table", 25, {0.003 - HAIR: OUT, 0.003: 193, 6000: 39.7826, 6000 + HAIR: OUT}),
        ("ised-6", "apd-table", 25, {7000 - HAIR: OUT, 30_000 + HAIR: OUT}),
        ("ised-6", "one-milliwatt", 5, {6000: OUT, 6000 + HAIR: 1, 30_000: 1, 30_000 + HAIR: OUT}),
        ("ised-5", "one-milliwatt", 5, {6000: OUT, 6000 + HAIR: 1, 30_000: 1, 30_000 + HAIR: OUT}),
        ("eu", "low-power", 5, {10 - HAIR: OUT, 10: 20, 300_000: 20, 300_000 + HAIR: OUT}),
    ],
)
def test_the_ends_and_knees_of_each_range(rules, method, mm, expected):
    assert limits(rules, method, [(each, mm) for each in expected]) == pytest.approx(list(expected.values()), rel=1e-5)


def test_the_distances_of_the_sar_based_exemption():
    # 3060 × (d / 20 cm)^1.90214 at 2450 MHz.
    expected = {5 - HAIR: OUT, 5: 2.7438, 199: 3030.96, 200: 3060, 201: 3060, 400: 3060, 400 + HAIR: OUT}
    assert limits("fcc-2021", "sar-based", [(2450, mm) for mm in expected]) == pytest.approx(
        list(expected.values()), rel=1e-4
    )


def around(rows):
    """List a hair inside both ends of each row, and its middle, each with the row's value."""
    return {f: law(f) for low, high, law in rows for f in (low + HAIR, math.sqrt(low * high), high - HAIR)}


def test_the_mpe_based_exemption():
    rows = [
        (0.3, 1.34, lambda f: 1920),
        (1.34, 30, lambda f: 3450 / f**2),
        (30, 300, lambda f: 3.83),
        (300, 1500, lambda f: 0.0128 * f),
        (1500, 100_000, lambda f: 19.2),
    ]
    watts = around(rows) | {0.3: 1920, 1.34: 1920, 30: 3.83, 300: 3.83, 100_000: 19.2}
    found = limits("fcc-2021", "mpe-based", [(f, 200_000) for f in (*watts, 0.3 - HAIR, 100_000 + HAIR)])
    assert found == pytest.approx([*(each * 200**2 * 1000 for each in watts.values()), OUT, OUT])
    # λ/2π is 477.135 mm at 100 MHz.
    assert limits("fcc-2021", "mpe-based", [(100, 477.1), (100, 477.2)]) == [OUT, pytest.approx(872.17, rel=1e-5)]


@pytest.mark.parametrize("rules", ["ised-5", "ised-6"])
def test_the_eirp_exemption(rules):
    rows = [
        (0.003, 20, lambda f: 1),
        (20, 48, lambda f: 4.49 / f**0.5),
        (48, 300, lambda f: 0.6),
        (300, 6000, lambda f: 1.31e-2 * f**0.6834),
        (6000, 300_000, lambda f: 5),
    ]
    watts = around(rows) | {low: law(low) for low, _, law in rows} | {300_000: 5}
    found = limits(rules, "eirp-exemption", [(f, 300) for f in (*watts, 0.003 - HAIR, 300_000 + HAIR)])
    assert found == pytest.approx([*(each * 1000 for each in watts.values()), OUT, OUT])


def test_the_nerve_stimulation_exemption():
    """Table 10 of Issue 6 is its equation 1 rounded down."""
    table = dict(zip((0.15, *MILLIMETRES), (4.8, 11.4, 16, 20.5, 25.3, 30.7, 36.9, 44.3, 53.4, 64.8, 80), strict=True))

    def coil(size):
        return {"eirp": "1 mW", "coil": {"turns": 1, "current": "1 A", "size": size, "shape": "square"}}

    found = limits("ised-6", "nerve-stimulation", [(0.127, mm) for mm in table], source=coil("100 mm"))
    assert [math.floor(each * 10) / 10 for each in found] == list(table.values())
    outside = [(0.127, 0.15 - HAIR), (0.003 - HAIR, 5), (0.003, 5), (10, 5), (10 + HAIR, 5)]
    applies = [each != OUT for each in limits("ised-6", "nerve-stimulation", outside, source=coil("100 mm"))]
    assert applies == [False, False, True, True, False]
    assert limits("ised-6", "nerve-stimulation", [(0.127, 5)], source=coil("100.1 mm")) == [OUT]


SAR = {"evaluated": "1 W/kg"}
WHOLE_BODY = SAR | {"evaluated_as": "whole-body"}


@pytest.mark.parametrize(
    ("rules", "method", "frequency_mhz", "source", "expected"),
    [
        ("fcc-2021", "evaluated", 2450, SAR, (1.6, 4, 1.6, 8, 20, 8)),
        ("fcc-v06", "evaluated", 2450, SAR, (1.6, 4, 1.6, 8, 20, 8)),
        ("ised-5", "evaluated", 2450, SAR, (1.6, 4, 1.6, 8, 20, 8)),
        ("ised-6", "evaluated", 2450, SAR, (1.6, 4, 1.6, 8, 20, 8)),
        ("eu", "evaluated", 2450, SAR, (2, 4, 2, 10, 20, 10)),
        ("icnirp-2020", "evaluated", 2450, SAR, (2, 4, 2, 10, 20, 10)),
        *((rules, "evaluated", 2450, WHOLE_BODY, (0.08, 0.08, 0.08, 0.4, 0.4, 0.4)) for rules in RULE_SETS),
        ("eu", "low-power", 2450, {}, (20, 40, OUT, 100, 200, OUT)),
        ("fcc-v06", "sar-exclusion", 2450, {}, (3, 7.5, OUT, 3, 7.5, OUT)),
        ("fcc-2021", "sar-based", 2450, {}, (2.7438, 2.7438, OUT, 2.7438, 2.7438, OUT)),
        # × 2.5 for a limb or × 5 for controlled use, and 1 mW for an implant.
        ("ised-5", "sar-table", 2450, {}, (4, 10, 1, 20, 20, 1)),
        ("ised-6", "sar-table", 2450, {}, (3, 7.5, 1, 15, 15, 1)),
        ("ised-6", "apd-table", 9000, {}, (3, 3, OUT, 15, 15, OUT)),
    ],
)
def test_each_tier_and_part_of_the_body(rules, method, frequency_mhz, source, expected):
    keys = {"source": source} if source else {}
    found = [
        limits(rules, method, [(frequency_mhz, 5)], tier=tier, body=body, **keys)[0]
        for tier in ("public", "occupational")
        for body in ("trunk", "limb", "implant")
    ]
    assert found == pytest.approx(list(expected), rel=1e-4)
