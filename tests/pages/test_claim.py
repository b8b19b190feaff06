"""The headline, table, chart, cover sheet and declaration of an exhibit come from one choice of route."""

import math
import re

import pytest
from hypothesis import HealthCheck, given, settings

from rfdossier.document import Figure, Table
from rfdossier.pages.claim import claim_of, public_readings
from rfdossier.pages.draft import recalled_values
from rfdossier.pages.sections.distances import shown_distances
from rfexposure import assess, parse_device
from rfexposure.review import provision_ids, unchecked_values
from rfexposure.rules import passes
from support.cases import EXAMPLES, all_cases, example_assessment
from support.devices import assessed, odd_devices
from support.documents import exhibit_of, result_rows, sections, words_of

# What belongs to the engineer's dossier, and not before a certification body.
SHOP_TALK = re.compile(
    r"\b(?:[Tt]iers?|[Rr]outes?|[Vv]erdicts?|[Ss]tanding|[Rr]ecalled|secondary|nan|inf|None)\b|†|Not met"
    r"|official text|device file|language model|this product|(?<![\d.])(?:\d{7,} mW(?!/)|\d{5,} cm)"
    r"|[×/] 10\^\(0 / 10\)"
)


def number(text):
    return float(text.replace("−", "-").removeprefix("< ").split()[0])


def slack(text):
    """How far the exact figure may lie from a printed one."""
    step = 10.0 ** -len(text.removeprefix("< ").split()[0].partition(".")[2])
    return step if text.startswith("<") else step / 2 * 1.001


def cell(row, *starts):
    return next((text for title, text in row.items() if title.startswith(starts) and text != "–"), None)


def check_with_a_pocket_calculator(row):
    """A row's power gives its EIRP or ERP, and its value and limit give its ratio."""
    *_, value, limit = (text for title, text in row.items() if not title.startswith(("Ratio", "Term", "Result")))
    if "–" not in (value, limit):
        low = 100 * (number(value) - slack(value)) / (number(limit) + slack(limit))
        high = 100 * (number(value) + slack(value)) / max(number(limit) - slack(limit), 1e-30)
        ratio = row["Ratio (%)"]
        assert low - slack(ratio) <= number(ratio) <= max(high + slack(ratio), 100.1), row
    if power := cell(row, "Max. tune-up"):
        level = number(power) + number(cell(row, "Gain over") or cell(row, "Gain (", "Peak gain", "Directional") or "0")
        level -= number(cell(row, "Loss") or "0") + 2.15 * bool(cell(row, "ERP (dB"))
        shares = [text for name in ("Duty", "On air") if (text := cell(row, name))]
        level += sum(10 * math.log10(number(text) / 100) for text in shares)
        room = 0.021 + sum(10 * math.log10(1 + 2 * slack(text) / number(text)) for text in shares)
        printed = number(cell(row, "EIRP (dB", "ERP (dB")) + 30 * bool(cell(row, "EIRP (dBW", "ERP (dBW"))
        assert printed == pytest.approx(level, abs=room), row


def check_exhibit(assessment, result):
    document, cover = exhibit_of(assessment, result.rules.id, checked=provision_ids())
    claim, parts = claim_of(assessment.device, result), sections(document)
    rows, totals = result_rows(document)
    conclusion = words_of(parts["Conclusion"])

    assert {row.judgement.source.key for row in claim.rows} == {source.key for source in assessment.sources}
    assert len(rows) == len(claim.rows)
    for row in rows:
        check_with_a_pocket_calculator(row)
    outcomes = {row["Result"] for row in (*rows, *totals)}
    too_near = result.fields and assessment.checked_at_cm[assessment.device.tier] < 20
    assert conclusion.startswith("Pass.") == passes(result.verdict)
    assert (outcomes == {"Pass"}) == passes(result.verdict) or too_near
    assert ("Fail" in outcomes) == conclusion.startswith("Fail.") == (result.verdict == "not-compliant")

    if ratios := [row["Ratio (%)"] for row in rows if row["Ratio (%)"] != "–"]:
        assert f"to its limit is {max(ratios, key=lambda text: (number(text), text[0] != '<'))} %" in conclusion
    charts = [block for block in parts["Results"] if isinstance(block, Figure) and block.name.startswith("shares")]
    assert len(charts) == bool(claim.worst_sum)
    for chart in charts:
        total = re.search(r"(Total|Highest) (.*) %\.$", chart.alt)[2]
        assert f"is {total} %." in conclusion
        assert total in [list(row.values())[-2] for row in totals]
    for total in claim.sums:
        assert all(any(row.check is term.check and row.decides for row in claim.rows) for term in total.terms)
    if passes(result.verdict):
        assert claim.ratio <= 1
        assert {row.judgement.radio for row in claim.rows if row.decides} == {each.radio for each in assessment.sources}

    exemptions = {check.method.provision.clause for check in claim.checks if check.method.kind == "exemption"}
    if passes(result.verdict):
        assert [clause for clause in exemptions if clause not in conclusion] == []
    if result.rules.authority == "ISED":
        check_forms(parts, claim, exemptions)
    check_draft(claim)
    own = (*assessment.device.assumptions, *assessment.device.notes, assessment.device.name)
    text = words_of([*document.blocks, *cover.blocks, *cover.preface])
    for users_words in own:
        text = text.replace(" ".join(users_words.split()), "")
    assert SHOP_TALK.findall(text) == []


def check_draft(claim):
    """Whatever recalled value a printed figure cites is on the sheet, and the dossier tells how to check it."""
    listed = recalled_values(claim, ())
    public = public_readings(claim)
    printed = (*claim.checks, *shown_distances(claim), *(public.checks if public else ()))
    assert {each.provision for check in printed for each in check.rests_on if each.standing == "recalled"} <= {*listed}
    assert {*listed} <= {each.provision for each in unchecked_values(claim.result)}
    assert recalled_values(claim, [provision.id for provision in listed]) == {}


def check_forms(parts, claim, exemptions):
    verdict = claim.result.verdict
    declarations = [title for title in parts if title.startswith("Declaration")]
    expected = {"exempt": ["Declaration of exemption"], "compliant": ["Declaration of compliance"]}
    assert declarations == expected.get(verdict, [])
    if verdict == "exempt":
        assert all(clause in words_of(parts[declarations[0]]) for clause in exemptions)
    for table in (block for block in parts["Technical brief cover sheet"] if isinstance(block, Table)):
        for _, *entries in list(zip(table.header, *table.rows, strict=True))[1:]:
            entry = dict(zip((row[0] for row in table.rows), entries, strict=True))
            ratio = number(entry["Value"]) / number(entry["Limit"])
            (check, *_) = (check for check in claim.checks if check.ratio == pytest.approx(ratio, rel=2e-3))
            assert entry["Worst transmitter"].startswith(check.source.transmitter.name) or len(claim.checks) > 1
            cited = entry["Method"].partition(" under ")[2]
            assert not cited or cited in {check.method.provision.clause for check in claim.checks}


@pytest.mark.parametrize("name", EXAMPLES)
def test_every_example_holds_together(name):
    assessment = example_assessment(name)
    for result in assessment.results:
        check_exhibit(assessment, result)


def test_every_data_case_holds_together():
    for case in all_cases():
        assessment = assess(parse_device(case.data, "case"), inverse=False)
        for result in assessment.results:
            try:
                check_exhibit(assessment, result)
            except AssertionError as error:
                error.add_note(f"{case.name}, {result.rules.id}")
                raise


@settings(derandomize=True, max_examples=80, deadline=None, suppress_health_check=list(HealthCheck))
@given(odd_devices())
def test_any_device_holds_together(device):
    radios, keys = device
    assessment = assessed(*radios, **keys)
    for result in assessment.results:
        check_exhibit(assessment, result)


def test_the_gateways_chart_is_of_the_sum_in_its_conclusion():
    # 707.95 / 1425.96 + 771.01 / 1840.08 + 171.79 / 3060, each threshold from 47 CFR 1.1307(b)(3)(i)(B).
    parts = sections(exhibit_of(example_assessment("gateway"), "fcc-2021")[0])
    assert "under 47 CFR 1.1307(b)(3)(ii)(B), is 97.2 %" in words_of(parts["Conclusion"])
    (chart,) = (block for block in parts["Results"] if isinstance(block, Figure))
    assert chart.alt.endswith("Cellular 49.6 %, LoRa 41.9 %, Wi-Fi 5.6 %. Total 97.2 %.")
    assert "(b)(3)(i)(C)" not in words_of([block for blocks in parts.values() for block in blocks])


def test_the_badge_cites_the_clause_that_its_sum_uses():
    document, _ = exhibit_of(example_assessment("badge"), "ised-6")
    assert "6.5" not in words_of(document.blocks)
    for title in ("Conclusion", "Results", "Technical brief cover sheet", "Declaration of exemption"):
        assert "Issue 6, 6.4" in words_of(sections(document)[title])


def test_a_radio_that_passes_by_two_routes_in_two_groups_has_a_row_for_each():
    radios = [{"frequency": "2450 MHz", "power": power, "gain": "0 dBi"} for power in ("0.4 mW", "0.4 mW", "2 mW")]
    keys = {"use": "portable", "separation": "5 mm", "simultaneous": [["T0", "T1"], ["T0", "T2"]]}
    document, _ = exhibit_of(assessed(*radios, rules=["fcc-2021"], **keys), "fcc-2021")
    rows, _ = result_rows(document)
    # 1 mW, and 3060 × (0.5 / 20)^1.902 = 2.744 mW.
    assert [round(number(row["Limit (mW)"]), 2) for row in rows if row["Mode, antenna"].startswith("T0")] == [1, 2.74]


def test_radios_that_pass_only_alone_are_shown_alone():
    nfc = {"frequency": "13.56 MHz", "field_strength": "60 dBuV/m", "measured_at": "3 m"}
    radio = {"frequency": "2450 MHz", "power": "2 mW", "gain": "0 dBi"}
    document, _ = exhibit_of(assessed(radio, nfc, rules=["fcc-2021"], use="portable", separation="5 mm"), "fcc-2021")
    rows, (together,) = result_rows(document)
    assert [row["Result"] for row in (*rows, together)] == ["Pass", "Pass", "Evaluation required"]
