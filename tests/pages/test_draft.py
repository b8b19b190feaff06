"""An exhibit is a draft while it rests on a recalled value, and says nothing of sourcing afterwards."""

import re

import pytest
import yaml

from support.cases import example_assessment
from support.devices import assessed
from support.documents import exhibit_of, words_of

BLUETOOTH = {"frequency": "2402-2480 MHz", "power": "1 mW", "gain": "0 dBi"}


def listed_ids(assessment, rules, checked=()):
    sheet = exhibit_of(assessment, rules, checked)[1].preface
    return set(yaml.safe_load(words_of(sheet[-1:]))["checked"]) if sheet else set()


def test_only_a_recalled_value_makes_a_draft():
    # The FCC's formula is from secondary sources. ISED's interpolation between rows is recalled.
    assessment = assessed(BLUETOOTH | {"power": "2 mW"}, use="portable", separation="7 mm")
    assert listed_ids(assessment, "fcc-2021") == set()
    assert listed_ids(assessment, "ised-6") == {"ised-6.sar-table"}
    assert listed_ids(assessment, "ised-6", ["ised-6.sar-table"]) == set()


@pytest.mark.parametrize(
    ("keys", "tiers"),
    [
        ({}, ["public"]),
        ({"use": "fixed"}, ["public", "occupational"]),  # Its exhibit has the distance for workers.
        ({"tier": "occupational"}, ["public", "occupational"]),
    ],
)
def test_workers_limits_make_a_draft_only_where_the_exhibit_uses_them(keys, tiers):
    assessment = assessed({"frequency": "2450 MHz", "eirp": "10 W"}, **keys)
    assert listed_ids(assessment, "ised-6") == {f"ised-6.limits-{tier}" for tier in tiers}


def test_a_route_that_is_not_claimed_makes_no_draft():
    # The badge's ultra-wideband radio meets the 1 mW exemption too, but the sum takes its term from Table 12.
    assert listed_ids(example_assessment("badge"), "ised-6") == {"ised-6.sar-table", "ised-6.apd-table", "ised-6.sum"}


def test_an_exempt_device_still_rests_on_the_limits_at_its_distance():
    assert listed_ids(example_assessment("sensor"), "ised-6") == {"ised-6.limits-public"}


def test_the_sheet_lists_each_value_and_its_line_ends_the_draft():
    badge = example_assessment("badge")
    _, cover = exhibit_of(badge, "ised-6")
    sheet = words_of(cover.preface)
    assert cover.watermark == "DRAFT"
    for words in (
        "7 mW at 2450 MHz and 10 mm",
        "RSS-102 Issue 6, 6.3, Table 11",
        "ISED, Radio Standards Specification",
    ):
        assert words in sheet
    ids = yaml.safe_load(words_of(cover.preface[-1:]))["checked"]
    assert ids[0] not in words_of(exhibit_of(badge, "ised-6", ids[:1])[1].preface)
    assert exhibit_of(badge, "ised-6", ids[1:])[1].watermark == "DRAFT"
    document, cover = exhibit_of(badge, "ised-6", ids)
    assert (cover.watermark, list(cover.preface)) == ("", [])
    assert not re.search(r"(?i)recalled|model's|secondary|official|checked|draft|†", words_of(document.blocks))


def test_the_sheet_gives_a_tables_row_as_the_official_text_prints_it():
    _, cover = exhibit_of(assessed({"frequency": "2450 MHz", "eirp": "10 W"}), "ised-6")
    assert "S (W/m²) 0.02619 × f^0.6834" in words_of(cover.preface)


def test_an_unreleased_device_is_marked_without_a_sheet():
    _, cover = exhibit_of(assessed(BLUETOOTH, draft=True), "fcc-2021")
    assert (cover.watermark, list(cover.preface)) == ("DRAFT", [])
