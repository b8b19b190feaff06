"""Dossier, exhibit, notice and JSON are views of one assessment, and state the same figures."""

import re
from functools import cache

import pytest

from rfdossier.document import Document
from rfdossier.pages.notice import notice_blocks
from rfexposure import assessment_data
from support.cases import EXAMPLES, example, example_assessment
from support.documents import as_text, dossier, exhibit_of, words_of

CM = {"mm": 0.1, "cm": 1, "m": 100, "in": 2.54, "ft": 30.48}
EXHIBITS = [(name, rules) for name in EXAMPLES for rules in example(name).device.rules]


@cache
def texts(name, rules):
    assessment = example_assessment(name)
    return words_of(dossier(assessment).blocks), words_of(exhibit_of(assessment, rules)[0].blocks)


@pytest.mark.parametrize("name", EXAMPLES)
def test_the_working_of_every_check_is_in_the_dossier(name):
    assessment = example_assessment(name)
    text = words_of(dossier(assessment).blocks)
    steps = [line for result in assessment.results for check in result.checks for line in check.steps]
    ratios = [line for line in steps if line.symbol == "R" and max(line.inputs.values()) < 1e6]
    assert ratios
    assert [line for line in ratios if f"{line.numbers} {line.answer}" not in text] == []


@pytest.mark.parametrize(("name", "rules"), EXHIBITS)
def test_the_manuals_distance_is_the_same_everywhere(name, rules):
    assessment = example_assessment(name)
    data = assessment_data(assessment)
    distance_cm = data["manual_cm"][data["tier"]]
    notice = as_text(Document("Notice", notice_blocks(assessment, "en"))).removeprefix("Notice ")
    instruction = next(sentence for sentence in notice.split(". ") if re.search(r"\d [cm]?m\b", sentence))
    number, unit = re.search(r"([\d.]+) (mm|cm|m)\b", instruction).groups()
    assert distance_cm * 0.999999 <= float(number) * CM[unit] <= distance_cm * 1.01
    assert all(instruction in text for text in texts(name, rules))
    if data["use"] != "portable":
        stated = re.search(r"[\d.]+ c?m \(.*?\)", instruction)[0]
        assert stated in texts(name, rules)[0].partition("For the manual")[2].partition("Each unit")[0]
        assert f"Pass. At {stated} or more" in texts(name, rules)[1]


@pytest.mark.parametrize(
    ("name", "rules", "figures"),
    [
        # Worked from the inputs of FCC ID IPH-B4560 and IPH-04163, and of UltraTech's file ICOM-162F90.
        ("ab4560", "fcc-v06", ["9928.2 mW", " 9613 ", "29 cm (12 in)", "28 cm (11 in)"]),
        ("ab4560", "ised-5", ["28.11 cm", "27.66 cm", "29 cm (12 in)"]),
        ("icom-162f90", "fcc-v06", ["46.17 cm", "48 cm (19 in)"]),
        ("iph-04163", "fcc-v06", ["29.04 cm", "30 cm (12 in)"]),
    ],
)
def test_the_filings_figures_are_printed(name, rules, figures):
    for text in texts(name, rules):
        assert [figure for figure in figures if figure not in text] == []


@pytest.mark.parametrize("name", EXAMPLES)
def test_no_printed_distance_is_under_the_computed_one(name):
    text = words_of(dossier(example_assessment(name)).blocks)
    pairs = re.findall(r"([\d.]+) (c?m) → ([\d.]+) (c?m) \((\d+) (in|ft)\)", text)
    assert bool(pairs) == (example(name).device.use != "portable")
    for pair in pairs:
        exact_cm, *rounded_cm = (float(number) * CM[unit] for number, unit in zip(pair[::2], pair[1::2], strict=True))
        assert min(rounded_cm) >= exact_cm - 0.005 * CM[pair[1]]
