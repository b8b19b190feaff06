"""What the web dossier says, and in which order."""

import re
from dataclasses import replace

import pytest
from hypothesis import HealthCheck, given, settings

from rfdossier.document import Bullets, Figure, Folded, Link, Table
from rfdossier.pages.dossier import dossier_page
from rfdossier.pages.drawings import drawings
from rfdossier.pages.manual import manual_page
from rfdossier.pages.reference import rules_page
from rfdossier.pages.verification import verification_page
from rfdossier.runtime import engine_manifest
from rfdossier.writers.markdown import write_markdown
from rfexposure import assess, assessment_data, parse_device
from rfexposure.rules import RULE_SETS
from rfexposure.rules.checks import passes
from support.cases import example_assessment
from support.devices import assessed, odd_devices
from support.documents import FINGERPRINT, as_html, as_text, dossier, exhibit_of, plain, sections, words_of

WIFI = {"frequency": "2450 MHz", "eirp": "10 W"}
MARKUP = '<script>alert(1)</script> *a* [b](c) | #d `e` {f} $g$ <img src=x onerror="h">'


def test_the_conclusion_and_the_exhibits_tables_come_first():
    gateway = example_assessment("gateway")
    parts = sections(dossier(gateway))
    assert list(parts)[:2] == ["Conclusion", "Results"]
    tables = [sections(exhibit_of(gateway, rules)[0])["Results"][0] for rules in gateway.device.rules]
    assert [block for block in parts["Results"] if isinstance(block, Table)] == tables


def test_the_cases_that_decide_are_in_view_and_the_others_folded():
    blocks = sections(dossier(example_assessment("gateway")))["Worked results"]
    in_view = words_of(block for block in blocks if not isinstance(block, Folded))
    assert "LTE band 12, Panel" in in_view
    assert "LTE band 4" not in in_view
    assert "LTE band 4 with Whip: Far-field power density, occupational" in words_of(blocks)


def test_a_step_that_changes_nothing_is_left_out_and_its_symbol_stays_defined():
    radio = {"frequency": "2450 MHz", "power": "30 dBm", "gain": "3 dBi"}
    text = words_of(sections(dossier(assessed(radio, rules=["fcc-v06"])))["Worked results"])
    assert "P_ant = 10^(dBm / 10) 10^(30 / 10) 1000 mW Time-averaged EIRP EIRP = P_ant × 10^(G / 10)" in text
    assert not re.search(r"10\^\(0 / 10\)|× 1 ", text)


def test_the_rows_in_use_are_marked():
    document = dossier(assessed({"frequency": "1400-1600 MHz", "eirp": "1 W"}, rules=["fcc-v06"]))
    blocks = sections(document)["Limits and methods"][-1].blocks
    public = next(block for block in blocks if isinstance(block, Table) and "E (V/m)" in block.header)
    assert [public.rows[row][0] for row in sorted(public.marked)] == ["300–1500 MHz", "1500–100000 MHz"]


def test_only_what_is_published_is_linked():
    def links(manuals, published):
        page = dossier_page(assessed(WIFI), FINGERPRINT, checked=(), manuals=manuals, published=published)
        lists = (block.items for block in sections(page)["Conclusion"] if isinstance(block, Bullets))
        return [span.target for items in lists for item in items for span in item if isinstance(span, Link)]

    assert links((), lambda _: False) == []
    assert links([Link("English", "manual.md")], lambda path: "ised" in path) == ["manual.md", "exhibit-ised-6.pdf"]


def test_a_device_that_fails_claims_nothing():
    text = as_text(dossier(assessed(WIFI, rules=["fcc-2021"], separation="20 cm")))
    # 10000 mW / (4π × 20²) = 1.989 mW/cm², and √(10000 / 4π) = 28.21 cm.
    assert "Not compliant. With the public at least 20 cm from every antenna, the device exceeds" in text
    assert "198.9 %" in text
    assert "29 cm (12 in) is needed" in text
    assert "No text for the manual or a label is given until the device passes" in text
    assert "For the manual" not in text


def test_an_antennas_own_separation_is_in_the_conclusion_and_the_drawing():
    mast = {"name": "Mast", "frequency": "915 MHz", "eirp": "400 W", "separation": "5 m"}
    document = dossier(assessed(mast, WIFI | {"eirp": "0.1 W"}, use="fixed"))
    assert "20 cm (8 in) from every antenna, and 5 m (17 ft) from that of Mast, the device" in as_text(document)
    assert any("Mast: 5 m" in block.alt for block in document.blocks if isinstance(block, Figure))


def test_the_highest_ratio_is_that_of_the_route_named():
    # 2 W is 74 % of ISED's exemption, but two are not exempt: each is 2 / (4π × 0.5²) / 5.424 = 11.7 % of the limit.
    radios = [WIFI | {"eirp": "2 W"}] * 2
    assert "Compliant Far-field power density 23.5 %" in as_text(
        dossier(assessed(*radios, rules=["ised-6"], separation="50 cm"))
    )


def test_a_value_is_listed_until_it_is_recorded_as_checked():
    assessment = example_assessment("badge")
    ids = [entry["id"] for result in assessment_data(assessment)["assessments"] for entry in result["unchecked"]]
    listed = as_text(dossier(assessment)).partition("Values to check The")[2]
    assert "7 mW at 2450 MHz and 10 mm" in listed
    assert [each for each in ids if each not in listed] == []
    assert "Values to check" not in as_text(dossier(assessment, checked=ids))


def test_each_figure_has_a_text_alternative_with_its_numbers():
    assessment = assessed(WIFI, {"frequency": "5800 MHz", "eirp": "10 W"}, rules=["fcc-2021"])
    alts = {figure.name: figure.alt for figure in drawings(assessment, *assessment.results).values()}
    # √(20000 / 4π) = 39.89 cm; at 40 cm each radio has 10000 / (4π × 40²) = 49.7 %.
    assert "the public limit at 39.89 cm" in alts["curve-fcc-2021.svg"]
    assert "Public: 40 cm (16 in)" in alts["keep-out.svg"]
    assert "T0 49.7 %, T1 49.7 %. Total 99.5 %" in alts["shares-fcc-2021.svg"]


def test_a_users_text_stays_text():
    antennas = [{"name": MARKUP, "gain": "3 dBi", "source": MARKUP}, {"name": "Other", "gain": "2 dBi"}]
    radio = {"name": MARKUP, "frequency": "2450 MHz", "power": "1 W", "antennas": antennas}
    texts = dict.fromkeys(("name", "model", "fcc_id", "applicant", "description", "notes", "assumptions"), MARKUP)
    document = dossier(assessed(radio, WIFI, **texts))
    assert as_text(document).count(MARKUP) > 20
    assert not re.search(r"<script|<img src=x|<em>|<code>|href=\"c\"", as_html(document))
    assert not any("<script" in block.svg for block in document.blocks if isinstance(block, Figure))


@settings(derandomize=True, max_examples=50, deadline=None, suppress_health_check=list(HealthCheck))
@given(odd_devices())
def test_any_device_gets_its_pages_and_a_reason_unless_it_passes(device):
    radios, keys = device
    assessment = assessed(*radios, **keys)
    page = write_markdown(dossier(assessment))
    assert not re.search(r"\b(nan|inf|None)\b (cm|mW|%)", page)
    for result in assessment.results:
        assert passes(result.verdict) or any(finding.rules == result.rules.id for finding in assessment.findings)


def test_a_new_rule_set_needs_no_change_to_the_pages(monkeypatch):
    icnirp = RULE_SETS["icnirp-2020"]
    names = {"en": icnirp.names["en"]._replace(limits="the limits of Atlantis", region="Atlantis")}
    monkeypatch.setitem(RULE_SETS, "atlantis", replace(icnirp, id="atlantis", title="Atlantis 1", names=names))
    data = {"format": 1, "name": "Test", "use": "mobile", "transmitters": [WIFI | {"name": "Wi-Fi"}]}
    assessment = assess(replace(parse_device(data, "test"), rules=("atlantis",)))
    assert "under Atlantis 1" in as_text(dossier(assessment))
    assert "the limits of Atlantis" in as_text(manual_page(assessment, data, "en", engine_manifest()))
    assert "In a device file: atlantis." in as_text(rules_page(()))


def test_the_rules_page_prints_each_table_with_its_standing():
    text = as_text(rules_page(["ised-6.limits-public"]))
    assert "1.34–30 MHz 824 / f 2.19 / f 180 / f² 30" in text  # 47 CFR 1.1310(e)(1), Table 1(ii)
    assert "Checked ised-6.limits-public" in text
    for rules in RULE_SETS.values():
        assert [each.id for each in rules.all_provisions if each.clause not in text or each.id not in text] == []


@pytest.mark.parametrize("words", ["Source: FCC 19-126 Table 1", "separation 5 mm 39 mW 38.9 mW Agrees"])
def test_the_verification_page_gives_source_published_figure_and_ours(words):
    text = as_text(verification_page())
    assert words in text
    assert "Differs" not in text


def test_the_cross_check_says_why_a_difference_agrees_and_puts_the_unsafe_first():
    # √(10000 / 4π) = 28.21 cm, which 0.282 √EIRP gives as 28.200. The density of 1.213 is that of the ERP.
    filed = [
        {"figure": "distance", "value": "28.200 cm"},
        {"figure": "field", "value": "86.6 V/m", "at": "20 cm"},
        {"figure": "max_gain", "value": "0 dBi"},
        {"figure": "density", "value": "1.213 mW/cm2", "at": "20 cm"},
    ]
    document = dossier(
        assessed({"frequency": "2450 MHz", "power": "10 W", "gain": "0 dBi"}, rules=["fcc-v06"], filed=filed)
    )
    rows = [[plain(cell) for cell in row] for row in sections(document)["Cross-check of filed figures"][1].rows]
    assert (rows[0][3], "ERP" in rows[0][4]) == ("Unsafe side", True)
    (distance,) = (row for row in rows if row[0] == "Distance")
    assert (distance[3], len(distance[4]) > 10) == ("Agrees", True)
    assert {"Field strength at 20 cm", "Largest gain"} < {row[0] for row in rows}


def test_many_agreeing_figures_are_folded_and_a_difference_stays_in_view():
    filed = [{"figure": "eirp", "value": "10 W"}] * 25 + [{"figure": "eirp", "value": "3 W"}]
    _, differing, folded = sections(dossier(assessed(WIFI, rules=["fcc-v06"], filed=filed)))[
        "Cross-check of filed figures"
    ]
    assert (len(differing.rows), len(folded.blocks[0].rows)) == (1, 25)
