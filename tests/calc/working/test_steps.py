"""A reviewer with a pocket calculator: the printed numbers of every step must give its printed result."""

import math
import re

import pytest
from hypothesis import HealthCheck, given, settings

from rfexposure import assess, parse_device
from support.cases import all_cases
from support.devices import assessed, devices

KEYS = {"sqrt": math.sqrt, "log": math.log10, "pi": math.pi, "min": min, "max": max}
KEYS["round"] = lambda number: math.floor(number + 0.5 + 1e-9)
SYMBOLS = {"×": "*", "−": "-", "^": "**", "²": "**2", "√": "sqrt", "π": "pi"}


def key_in(text):
    text = re.sub(r"(\d)π", r"\1 × π", text)
    return eval(text.translate(str.maketrans(SYMBOLS)), {"__builtins__": {}}, KEYS)


def steps_of(assessment):
    for source in assessment.sources:
        for part in filter(None, (source.powers, source.model and source.model.regions)):
            yield from part.steps
    for result in assessment.results:
        for record in (*result.checks, *result.sums, *result.allowances):
            yield from record.steps
        for check in result.checks:
            yield from check.share


def wrong_steps(assessment):
    """Five printed digits carry a result to 0.05 %, or less well where a step subtracts from 1."""
    return [
        (line.formula, line.numbers, line.answer)
        for line in steps_of(assessment)
        if line.numbers
        and key_in(line.numbers)
        != pytest.approx(
            float(line.answer.split()[0]), rel=0.02 if "1 −" in line.numbers else 5e-4, abs=3e-4 * (line.unit == "dBi")
        )
    ]


def test_the_steps_of_every_case():
    assessments = [assess(parse_device(case.data, "case")) for case in all_cases()]
    assert len({line.label for assessment in assessments for line in steps_of(assessment)}) > 40
    assert [wrong for assessment in assessments for wrong in wrong_steps(assessment)] == []


@settings(derandomize=True, max_examples=100, deadline=None, suppress_health_check=list(HealthCheck))
@given(devices())
def test_the_steps_of_random_devices(device):
    radios, keys = device
    assert wrong_steps(assessed(*radios, **keys)) == []


def test_every_check_cites_a_clause():
    checks = [
        check
        for case in all_cases()
        for result in assess(parse_device(case.data, "case")).results
        for check in result.checks
    ]
    assert [check.method.id for check in checks if not any(line.clause for line in check.steps)] == []
