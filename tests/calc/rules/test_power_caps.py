"""Every cap on user equipment, typed again: bands, then the cap of a fixed, a mobile and a hand-held device."""

import pytest

from rfexposure.verdict import cap_of
from support.devices import assessed

ERP_3, ERP_30, EIRP_1, EIRP_2 = ("erp", 3), ("erp", 30), ("eirp", 1), ("eirp", 2)
FCC = {
    "B71": (ERP_3,) * 3,
    "B12 B17 B85 B13 B14": (ERP_30, ERP_30, ERP_3),
    "B5 B26": (("erp", 7),) * 3,
    "B70 B4 B66 n77 n78": (EIRP_1,) * 3,
    "B2 B25 B7 B38 B41": (EIRP_2,) * 3,
    "B30": (("eirp", 0.25),) * 3,
    "B48": (("eirp", 0.1995),) * 3,
    "B1 B3 B8 B20 B28 B40 B42": (None,) * 3,
}
ISED = {
    "B71 B12 B17 B85 B13 B14": (ERP_3, ERP_30, ERP_3),
    "B4 B66": (EIRP_1,) * 3,
    "B2 B25 B7 B38 B41": (EIRP_2,) * 3,
    "B30": (("eirp", 0.25),) * 3,
    "B5 B26 B70 B48 n77 n78 B1 B3": (None,) * 3,
}


def caps(rules, transmitters, use="mobile"):
    radios = [{"power": "1 mW", "gain": "0 dBi", "radio": "R", **each} for each in transmitters]
    assessment = assessed(*radios, rules=[rules], use=use, separation="25 cm")
    found = (cap_of(assessment.results[0].rules, assessment.device, source) for source in assessment.sources)
    return [each and (each.cap.kind, round(each.cap.limit_mw / 1000, 4)) for each in found]


@pytest.mark.parametrize(("index", "use"), [(0, "fixed"), (1, "mobile"), (2, "portable")])
@pytest.mark.parametrize(("rules", "table"), [("fcc-2021", FCC), ("fcc-v06", FCC), ("ised-6", ISED), ("ised-5", ISED)])
def test_every_cap(rules, table, index, use):
    expected = {band: by_use[index] for bands, by_use in table.items() for band in bands.split()}
    assert dict(zip(expected, caps(rules, [{"band": band} for band in expected], use), strict=True)) == expected


def test_a_cap_on_a_part_of_a_band():
    expected = {
        ("B26", "814"): ("power", 100),
        ("B26", "814-824"): ("power", 100),
        ("B26", "823-824.1"): ("erp", 7),
        ("B26", "849"): ("erp", 7),
        ("n77", "3300-3450"): None,
        ("n77", "3450"): EIRP_1,
        ("n77", "3550"): EIRP_1,
        ("n77", "3550-3700"): None,
        ("n77", "3700"): EIRP_1,
        ("n77", "3980"): EIRP_1,
        ("n77", "3980-4200"): None,
        ("B13 downlink", "750"): None,
    }
    found = caps("fcc-2021", [{"band": band, "frequency": f"{mhz} MHz"} for band, mhz in expected])
    assert dict(zip(expected, found, strict=True)) == expected
