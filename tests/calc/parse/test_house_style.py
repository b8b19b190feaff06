"""The keys of a house style."""

import pytest

from rfexposure.parse import parse_device
from rfexposure.particulars import HouseStyle, Party, Signatory
from support.input_files import device, problems_of


def test_a_house_style_is_read_whole():
    style = {
        "title": "MPE Report",
        "form": "TRF-12 Rev. C",
        "header": "First line\nSecond line",
        "terms": "For the sample only.",
        "signatories": ["The engineer", {"role": "Approved by", "title": "Manager", "signature": "manager.png"}],
        "annexes": ["gains", "Working", "gains"],
        "paper": "A4",
        "manufacturer": {"name": "Example Works", "address": "1 Road"},
        "variants": ["B", 200],
    }
    assert parse_device(device(exhibit=style), "a").exhibit == HouseStyle(
        title="MPE Report",
        form="TRF-12 Rev. C",
        header="First line\nSecond line",
        terms=("For the sample only.",),
        signatories=(Signatory("Signed by", "The engineer"), Signatory("Approved by", "", "Manager", "manager.png")),
        annexes=("working", "gains"),
        paper="a4",
        manufacturer=Party("Example Works", "1 Road"),
        variants=("B", "200"),
    )


def test_a_rule_set_without_its_own_report_number_has_the_common_one():
    parsed = parse_device(device(report="R1", exhibit={"report_numbers": {"ised-6": "R2"}}), "a")
    assert [parsed.report_number(rules) for rules in ("fcc-2021", "ised-6")] == ["R1", "R2"]


@pytest.mark.parametrize(
    ("style", "key"),
    [
        ({"report_numbers": {"fcc": "R1"}}, "exhibit.report_numbers.fcc"),
        ({"paper": "legal"}, "exhibit.paper"),
        ({"footer": "A line\n" * 11}, "exhibit.footer"),
        ({"foter": "Text"}, "exhibit.foter"),
    ],
)
def test_a_slip_is_named(style, key):
    assert [problem.key for problem in problems_of(device(exhibit=style))] == [key]
