"""What a manual page embeds for its calculator: every input of the calculation, and nothing else."""

import re

import pytest

from rfdossier.pages.embedded import LEFT_OUT
from rfexposure import assess, parse_device
from rfexposure.parse import DEVICE, TRANSMITTER
from support.calculator import Opening, device_data
from support.cases import EXAMPLES, ROOT, example_assessment


def figures(assessment):
    checks = [check for result in assessment.results for check in result.checks]
    stated = {tier: each.stated_cm for tier, each in assessment.separations.items()}
    return assessment.verdict, stated, [(check.source.key, check.method.id, check.ratio) for check in checks]


@pytest.mark.parametrize("name", EXAMPLES)
def test_the_embedded_record_gives_the_same_assessment(name):
    assert figures(assess(parse_device(Opening(name).config["device"], name))) == figures(example_assessment(name))


def test_nothing_else_reaches_the_page_from_a_device_or_its_module():
    private = {
        "applicant": "Secret maker",
        "laboratory": {"name": "Secret laboratory"},
        "report": {"number": "Secret 7"},
        "exhibit": {"title": "Secret title"},
        "description": "Secret plan",
        "notes": ["Secret note"],
        "assumptions": ["Secret guess"],
        "serial": "Secret serial",
        "filed": [{"figure": "distance", "value": "77.7 cm", "note": "Secret slip"}],
    }
    antennas = [{"name": "Whip", "gain": "9 dBi", "source": "Secret sheet"}]
    radio = {"band": "LTE B4", "frequency": "1700 MHz", "power": "23 dBm", "antennas": antennas}
    module = device_data(radio | {"source": "Secret test", "modulation": "Secret"}, name="Secret part", **private)
    readings = [{"place": "Secret lid", "at": "20 cm", "electric": "3 V/m", "magnetic": "0.01 A/m"}]
    host = device_data({"name": "Coil", "frequency": "13.56 MHz", "measured": readings}, **private)
    host["transmitters"].append({"module": module, "gain": "12 dBi"})
    page = Opening(host)
    assert {"module-conditions", "band-mismatch"} <= {finding.code for finding in page.assessment.findings}
    assert re.findall(r"Secret|77\.7|permissive|1700 MHz is", page.markup) == []
    assert figures(assess(parse_device(page.config["device"], "test"))) == figures(page.assessment)


def test_the_docs_list_every_key_that_is_embedded():
    section = (ROOT / "docs/calculator.md").read_text(encoding="utf-8").split("## What the page embeds")[1]
    rows = (line for line in section.split("\n## ")[0].splitlines() if line.startswith("|"))
    assert set(re.findall(r"`(\w+)`", " ".join(rows))) == {*DEVICE.keys, *TRANSMITTER.keys} - LEFT_OUT
