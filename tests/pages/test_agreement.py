"""Dossier, PDF, notice and JSON are views of one assessment, and state the same figures."""

import math
import re
from functools import cache

import pytest

from rfdossier.document import Document
from rfdossier.pages.notice import notice_blocks
from rfexposure import assessment_data
from support.cases import EXAMPLES, example, example_assessment
from support.documents import as_text, dossier, exhibit_pdf
from support.pdf import pdf_text

EXHIBITS = [(name, rules) for name in EXAMPLES for rules in example(name).device.rules]


@cache
def texts(name, rules):
    assessment = example_assessment(name)
    return as_text(dossier(assessment)), pdf_text(exhibit_pdf(assessment, rules))


def squeezed(text):
    """A PDF may break a line anywhere in a cell."""
    return "".join(text.split())


@pytest.mark.parametrize(("name", "rules"), EXHIBITS)
def test_every_step_in_the_json_is_in_the_dossier_and_the_pdf(name, rules):
    data = assessment_data(example_assessment(name))
    (result,) = (each for each in data["assessments"] if each["rules"] == rules)
    records = [*data["powers"], *result["checks"]]
    unsummed = ("Term in the sum", "Estimated SAR")  # Printed only for the mode that a sum uses.
    steps = [step for record in records for step in record.get("steps", ()) if not step["label"].startswith(unsummed)]
    assert len(steps) > 5
    for text in map(squeezed, texts(name, rules)):
        assert [step for step in steps if squeezed(step["numbers"] + step["result"]) not in text] == []


@pytest.mark.parametrize(("name", "rules"), EXHIBITS)
def test_the_manuals_distance_is_the_same_everywhere(name, rules):
    assessment = example_assessment(name)
    data = assessment_data(assessment)
    distance_cm = data["manual_cm"][data["tier"]]
    notice = as_text(Document("Notice", notice_blocks(assessment, "en"))).removeprefix("Notice ")
    instruction = notice.partition(". ")[0]
    number, unit = re.search(r"([\d.]+) (mm|cm|m)\b", instruction).groups()
    assert float(number) * {"mm": 0.1, "cm": 1, "m": 100}[unit] == pytest.approx(distance_cm)
    for text in texts(name, rules):
        assert squeezed(instruction) in squeezed(text)
        if data["use"] != "portable":
            cm, inches = data["manual_cm"]["public"], data["manual_in"]["public"]
            assert f"For the manual {cm} cm ({inches} in)" in text


@pytest.mark.parametrize(
    ("name", "rules", "figures"),
    [
        # Worked from the inputs of FCC ID IPH-B4560 and IPH-04163, and of UltraTech's file ICOM-162F90.
        ("ab4560", "fcc-v06", ["9928.2 mW", "9613.3 mW", "29 cm (12 in)", "28 cm (11 in)"]),
        ("ab4560", "ised-5", ["19.75 W/m²", "19.12 W/m²", "29 cm (12 in)"]),
        ("icom-162f90", "fcc-v06", ["46.17 cm", "48 cm (19 in)"]),
        ("iph-04163", "fcc-v06", ["29.04 cm", "30 cm (12 in)"]),
    ],
)
def test_the_filings_figures_are_printed(name, rules, figures):
    for text in texts(name, rules):
        assert [figure for figure in figures if figure not in text] == []


@pytest.mark.parametrize(("name", "rules"), EXHIBITS)
def test_no_printed_distance_is_under_the_computed_one(name, rules):
    pairs = [pair for text in texts(name, rules) for pair in re.findall(r"([\d.]+) cm → (\d+) cm \((\d+) in\)", text)]
    assert bool(pairs) == (example(name).device.use != "portable")
    for exact, cm, inches in pairs:
        assert math.ceil(float(exact) - 0.005) <= int(cm) <= math.ceil(float(exact) + 0.005)
        assert int(inches) * 2.54 >= float(exact) - 0.005
