import pytest

from rfdossier.verification.vectors import Expectation
from support.cases import all_cases


@pytest.mark.parametrize("case", all_cases(), ids=lambda case: case.name)
def test_case(case):
    report = case.report()
    found = [(expectation, expectation.ours(report)) for expectation in case.expectations]
    assert found
    assert [(each.figure, each.known, ours) for each, ours in found if not each.agrees(ours)] == [], case.inputs
    assert set(case.findings) <= {finding["code"] for finding in report["findings"]}


@pytest.mark.parametrize(
    ("known", "ours", "agrees"),
    [
        ("28.1 cm", 28.149, True),
        ("28.1 cm", 28.151, False),
        ("28.1 cm", None, False),
        ("none", 0.0, False),
        ("none", None, True),
        ("exempt", "compliant", False),
    ],
)
def test_a_figure_agrees_only_to_its_printed_precision(known, ours, agrees):
    assert Expectation("device.x", known, "", {}, None).agrees(ours) is agrees
