"""A dish's radiation-hazard study, in the exhibit and the dossier."""

import pytest

from rfdossier.document import Figure, Table
from support.devices import assessed
from support.documents import dossier, exhibit_of, plain, words_of

DISH = {"frequency": "14.25 GHz", "power": "87.10 W", "gain": "43.2 dBi", "diameter": "1.2 m", "efficiency": "65 %"}


def documents(*transmitters):
    assessment = assessed(*transmitters, use="fixed", rules=["fcc-2021"])
    return dossier(assessment), exhibit_of(assessment, "fcc-2021")[0]


def table(document, caption):
    found = next(block for block in document.blocks if isinstance(block, Table) and block.caption.startswith(caption))
    return {plain(row[0]): [plain(cell) for cell in row[1:]] for row in found.rows}


def drawing(document):
    return next(block for block in document.blocks if isinstance(block, Figure) and block.name == "keep-out.svg")


def test_the_table_by_region_has_the_published_figures():
    for document in documents(DISH):  # FCC file SES-LIC-20180501-00417
        regions = table(document, "Power density by region")
        assert regions["Near field"][1:] == ["20.023", "Exceeded", "Exceeded"]
        assert regions["Far field"][1] == "8.586"
        assert regions["Between the reflector and the ground"][1] == "7.701"


def test_the_clear_distance_is_given_by_elevation():
    # 1.2 / sin α + (2 − 1.6) / tan α is 9.179 m at 10° and 2.097 m at 45°.
    for document in documents(DISH | {"height": "1.6 m", "elevation": "10 deg"}):
        clear = table(document, "Clear distance")
        assert (clear["10"][0], clear["45"][0], "5" in clear) == ("9.18", "2.10", False)


@pytest.mark.parametrize("power", ["87.10 W", "1 W"])
def test_the_feed_is_never_passed_unassessed(power):
    for document in documents(DISH | {"power": power}, {"frequency": "900 MHz", "eirp": "4 W"}):
        assert table(document, "Power density by region")["Between the feed and the reflector"][-1] == "Not assessed"
        assert "No such area" not in words_of(document.blocks)


def test_a_feed_of_known_size_is_computed():
    for document in documents(DISH | {"feed_diameter": "10 cm"}):  # 4 × 87100 / (π × 5²) = 4436 mW/cm²
        assert table(document, "Power density by region")["Between the feed and the reflector"][1].startswith("443")
        assert list(table(document, "Signs").values())[-1][1] == "The feed"


def test_a_beam_is_drawn_only_where_the_hazard_stays_in_it():
    assert all("<polygon" in drawing(document).svg for document in documents(DISH))
    # At 1 kW, a hundredth of the near field's 230 mW/cm² is still over the limit.
    assert all("<polygon" not in drawing(document).svg for document in documents(DISH | {"power": "1 kW"}))
    assert all(
        "<polygon" not in drawing(each).svg for each in documents(DISH, {"frequency": "900 MHz", "eirp": "90 W"})
    )
