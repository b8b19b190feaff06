"""The tables as the rules page and the exhibit print them, beside the rules' own rows."""

import pytest

from rfexposure.device import Band
from rfexposure.rules import RULE_SETS

PROVISIONS = {each.id: each for rules in RULE_SETS.values() for each in (*rules.all_provisions, rules.caps) if each}


@pytest.mark.parametrize(
    ("name", "index", "printed"),
    [
        ("fcc.limits-public", 0, "Frequency | E (V/m) | H (A/m) | S (mW/cm²) | Averaging (min)"),
        ("fcc.limits-public", 2, "1.34–30 MHz | 824 / f | 2.19 / f | 180 / f² | 30"),
        ("fcc.limits-public", 4, "300–1500 MHz | – | – | f / 1500 | 30"),
        ("eu.limits-occupational", 0, "Frequency | E (V/m) | B (µT) | S (W/m²) | Averaging (min)"),
        ("eu.limits-occupational", 4, "400–2000 MHz | 3 × f^0.5 | 0.01 × f^0.5 | – | 6"),
        ("ised-6.local-public", 1, "6000–300000 MHz | – | – | 55 / (f / 1000)^0.177 | 6"),
        ("ised-6.instantaneous-public", 1, "0.003–10 MHz | 83 | 90 | – | none"),
        ("ised-6.eirp-exemption", 2, "20–48 MHz | 4.49 / f^0.5"),
        ("ised-6.sar-table", 0, "MHz | ≤5 mm | 10 | 15 | 20 | 25 | 30 | 35 | 40 | 45 | ≥50"),
        ("fcc.sar-limits", 2, "Limbs | 4 | 20"),
        ("fcc.whole-body-sar", 1, "Whole body | 0.08 | 0.4"),
        ("fcc.power-caps", 1, "71 | Any | 3 W ERP | 47 CFR 27.50(c)(10)"),
        ("fcc.power-caps", 2, "12, 17, 85 | Fixed, mobile | 30 W ERP | 47 CFR 27.50(c)(9)"),
        ("fcc.power-caps", -1, "77, 78, in 3700–3980 MHz | Any | 1 W EIRP (recalled) | 47 CFR 27.50(j)"),
    ],
)
def test_a_row_as_printed(name, index, printed):
    header, rows = PROVISIONS[name].listing()
    assert " | ".join((header, *rows)[index]) == printed


@pytest.mark.parametrize(
    ("name", "band", "frequency_mhz", "rows", "minutes"),
    [
        ("fcc.limits-public", (2, 20), 20, (1,), (30, 30)),
        ("fcc.limits-public", (400, 2000), 400, (3, 4), (30, 30)),
        ("ised-6.limits-public", (10_000, 60_000), 10_000, (6, 7), (1.1371, 6.0017)),  # 616000 / f^1.2
        ("ised-6.instantaneous-public", (1, 20), 1, (0,), (0, 0)),
    ],
)
def test_a_limit_names_its_frequency_its_rows_and_its_times(name, band, frequency_mhz, rows, minutes):
    limit = PROVISIONS[name].lowest(Band(*band))
    assert (limit.frequency_mhz, limit.citation.rows) == (frequency_mhz, rows)
    assert (limit.shortest_min, limit.longest_min) == pytest.approx(minutes, rel=1e-4)
    assert limit.citation.value == f"{limit.steps[0].answer} at {frequency_mhz} MHz"


def test_only_the_breakpoints_inside_a_band_are_listed():
    assert PROVISIONS["fcc.limits-public"].breakpoints_mhz(Band(1.34, 1500)) == [30, 300]
