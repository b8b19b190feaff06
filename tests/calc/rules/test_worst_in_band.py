"""A band is never judged more kindly than any frequency in it, on any route."""

import itertools
import math

import pytest

from rfexposure import assess, parse_device
from rfexposure.rules import RULE_SETS, VERDICTS, passes

_ISED = (0.003, 0.1, 1.1, 10, 20, 30, 48, 100, 300, 450, 835, 1900, 2450, 3500, 5800, 6000, 7000, 9000, 20_000, 30_000)
BREAKPOINTS_MHZ = {
    "fcc-2021": (0.1, 0.3, 1.34, 3, 30, 300, 1500, 6000, 100_000),
    "fcc-v06": (0.01, 0.3, 1.34, 30, 100, 300, 700, 1500, 6000, 100_000),
    "ised-5": (*_ISED, 150_000, 300_000),
    "ised-6": (*_ISED, 150_000, 300_000),
    "eu": (0.003, 0.15, 1, 10, 30, 400, 2000, 6000, 10_000, 300_000),
    "icnirp-2020": (0.1, 10, 30, 400, 2000, 6000, 30_000, 300_000),
}
_WORN = {"power": "3 mW", "gain": "1 dBi", "area": "2 cm2", "length": "1 cm"}
_KEYED = {"power": "20 W", "gain": "3 dBi", "on_air": {"transmit": "1 min", "receive": "2 min"}}
_PANEL = {"power": "10 W", "gain": "17 dBi", "length": "1.3 m", "beamwidth": "65 deg"}
_READING = {"at": "30 cm", "electric": "25 V/m", "magnetic": "0.07 A/m"}
_COIL = {"turns": 5, "current": "1 A", "size": "4 cm", "shape": "circular"}
# Between them these reach every route, which the last test confirms.
SETUPS = {
    "at 7 mm": ({"use": "portable", "separation": "7 mm"}, _WORN),
    "at 9 cm": ({"use": "portable", "separation": "9 cm", "tier": "occupational"}, _WORN),
    "mobile": ({"use": "mobile", "separation": "30 cm"}, {"power": "100 mW", "gain": "2 dBi", "length": "40 cm"}),
    "keyed": ({"use": "fixed", "separation": "20 m"}, _KEYED),
}
# These depend on the frequency alike under every rule set, so one is enough.
FURTHER = {
    "dish": ({"use": "fixed", "separation": "3 m"}, {"power": "20 W", "gain": "30 dBi", "diameter": "60 cm"}),
    "panel": ({"use": "fixed", "separation": "1 m"}, _PANEL),
    "beam": ({"use": "fixed", "separation": "1 m"}, {"power": "20 W", "gain": "8 dBi", "length": "5 m"}),
    "coil": ({"use": "portable", "separation": "5 mm"}, {"power": "1 mW", "gain": "0 dBi", "coil": _COIL}),
    "readings": ({"use": "mobile", "separation": "30 cm"}, {"measured": [_READING], "duty_cycle": "50 %"}),
    "result": ({"use": "mobile", "separation": "30 cm"}, {"evaluated": "0.1 mW/cm2"}),
    "reading": ({"use": "mobile", "separation": "30 cm"}, {"field_strength": "90 dBuV/m", "measured_at": "3 m"}),
}
TRIALS = [*itertools.product(RULE_SETS, SETUPS), *(("ised-6", name) for name in FURTHER), ("fcc-2021", "reading")]
NOISE = 1 + 1e-9


def judged(rules, setup, low_mhz, high_mhz):
    keys, source = (SETUPS | FURTHER)[setup]
    transmitter = {"name": "T", "frequency": f"{low_mhz:.6f}-{high_mhz:.6f} MHz", **source}
    data = {"format": 1, "name": "Test", "rules": [rules], "transmitters": [transmitter], **keys}
    return assess(parse_device(data, "test"), inverse=False).results[0]


def figures(result):
    """Each route's highest ratio and its highest term in a sum. A band that is split has two checks of a route."""
    found = {}
    for check in (check for judgement in result.judgements for check in judgement.checks):
        values = {"ratio": check.ratio, **check.terms, **({"share": check.share[-1].result} if check.share else {})}
        for name, value in values.items():
            key = check.method.id, name
            found[key] = max(found.get(key, 0), value)
    return found


def kinder(band, point):
    if passes(band.verdict) and VERDICTS.index(band.verdict) < VERDICTS.index(point.verdict):
        yield "verdict"
    ours, theirs = figures(band), figures(point)
    yield from (key for key in ours.keys() & theirs.keys() if ours[key] * NOISE < theirs[key])
    for tier, distance_cm in band.computed_cm.items():
        if distance_cm is not None and distance_cm * NOISE < (point.computed_cm[tier] or 0):
            yield tier, "distance"


@pytest.mark.parametrize(("rules", "setup"), TRIALS)
def test_a_band_is_as_bad_as_its_worst_frequency(rules, setup):
    edges = BREAKPOINTS_MHZ[rules]
    points = sorted({*edges, *(round(math.sqrt(low * high), 4) for low, high in itertools.pairwise(edges))})
    alone = [judged(rules, setup, each, each) for each in points]
    # From a breakpoint to the next, and from the middle of a row across a breakpoint to the middle of the next.
    for first in range(len(points) - 2):
        band = judged(rules, setup, points[first], points[first + 2])
        for index in range(first, first + 3):
            assert list(kinder(band, alone[index])) == [], (points[first], points[first + 2], points[index])


@pytest.mark.parametrize(("low_mhz", "high_mhz"), [(100, 1500), (150, 900), (90, 2000)])
@pytest.mark.parametrize("mm", [55, 90, 190])
def test_the_dip_inside_a_row_of_the_sar_test_exclusion_is_found(low_mhz, high_mhz, mm):
    """Step b) is 150 / √f(GHz) + (d − 50) × f(MHz) / 150 up to 1500 MHz, which is least between the edges."""
    frequencies = range(max(low_mhz, 100), high_mhz + 1)
    least_mw = min(150 / math.sqrt(f / 1000) + (mm - 50) * min(f / 150, 10) for f in frequencies)
    transmitter = {"name": "T", "frequency": f"{low_mhz}-{high_mhz} MHz", "power": "1 mW", "gain": "0 dBi"}
    data = {"format": 1, "name": "Test", "rules": ["fcc-v06"], "use": "portable", "separation": f"{mm} mm"}
    (check,) = assess(parse_device(data | {"transmitters": [transmitter]}, "test"), inverse=False).results[0].checks
    assert check.limit == pytest.approx(least_mw, rel=1e-5)


def test_the_setups_reach_every_route():
    results = (judged(rules, setup, each, each) for rules, setup in TRIALS for each in (1, 2450, 20_000))
    assert {check.method.id for result in results for check in result.checks} >= {
        *("one-milliwatt", "sar-based", "mpe-based", "sar-exclusion", "sar-table", "apd-table", "eirp-exemption"),
        *(
            "low-power",
            "nerve-stimulation",
            "surface",
            "far-field",
            "aperture",
            "evaluated",
            "small-antenna",
            "cylinder",
            "measured",
        ),
    }
