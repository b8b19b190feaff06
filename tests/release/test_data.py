"""The Python names, and the keys, ids and codes of the JSON, are still there."""

import inspect

import pytest

import rfexposure
from release.public import HERE, assess_data, assess_file, device, expected, leaves
from rfexposure import Assessment, Device, DeviceError, assess, assessment_data, parse_device

JSON = expected("json")
FINDINGS = expected("findings")
PROBLEMS = expected("problems")
TRANSMITTER = {"name": "A", "frequency": "2450 MHz", "eirp": "10 W"}
KINDS = {bool: "flag", int: "number", float: "number", str: "text", type(None): "null"}


@pytest.fixture(scope="module")
def results():
    files = [assess_file(HERE / "devices" / file) for file in expected("devices")]
    return files + [assess_data(device(**keys)) for keys in FINDINGS.values()]


def rule_sets(results):
    return [rules for result in results for rules in result["assessments"]]


def typed_paths(data):
    """Each path with the kind of its value, as in `powers[].eirp_mw: number`."""
    for path, value in leaves(data):
        dotted = "".join("[]" if isinstance(step, int) else f".{step}" for step in path)
        yield dotted.removeprefix("."), KINDS[type(value)]


def test_every_key_keeps_its_place_and_kind(results):
    found = {pair for result in results for pair in typed_paths(result)}
    found |= {(path, "any") for path, _ in found}
    assert set(JSON["keys"].items()) - found == set()


@pytest.mark.parametrize("method", JSON["methods"])
def test_every_method_keeps_its_id_and_its_own_figures(results, method):
    checks = [check for rules in rule_sets(results) for check in rules["checks"] if check["method"] == method]
    assert checks
    assert set(JSON["methods"][method]) - {key for check in checks for key in check} == set()


def test_sums_and_verdicts_keep_their_names(results):
    totals = [total for rules in rule_sets(results) for total in rules["sums"] + rules["other_sums"]]
    assert set(JSON["sum methods"]) - {total["method"] for total in totals} == set()
    assert {rules["verdict"] for rules in rule_sets(results)} == set(JSON["verdicts"])


@pytest.mark.parametrize("code", FINDINGS)
def test_every_finding_code_is_still_given(code):
    assert code in [finding["code"] for finding in assess_data(device(**FINDINGS[code]))["findings"]]


@pytest.mark.parametrize("code", PROBLEMS)
def test_every_problem_code_is_still_given(code):
    case = PROBLEMS[code]
    data = device(transmitters=[TRANSMITTER | case.get("transmitter", {})]) | case.get("device", {})
    with pytest.raises(DeviceError) as raised:
        parse_device(data, "device")
    (problem,) = raised.value.problems
    assert (problem.code, problem.path) == (code, tuple(case["path"]))
    assert isinstance(problem.message, str)
    assert isinstance(problem.remedy, str)


def test_every_provision_can_still_be_recorded_as_checked():
    def unchecked(*flags):
        result = assess_file(HERE / "devices" / "handheld.yml", *flags)
        return {value["id"] for rules in result["assessments"] for value in rules["unchecked"]}

    ids = expected("provisions")
    assert unchecked().intersection(ids)
    assert unchecked(*(f"--checked={each}" for each in ids)).isdisjoint(ids)


def test_the_names_are_exported():
    names = {"Assessment", "Device", "DeviceError", "assess", "assessment_data", "parse_device"}
    assert names <= set(rfexposure.__all__)
    assert issubclass(DeviceError, ValueError)


def test_arguments_keep_their_names_order_and_defaults():
    data = device(transmitters=[TRANSMITTER])
    parsed = parse_device(data=data, device_id="link")
    assessment = assess(device=parsed, inverse=True)
    assert parsed == parse_device(data, "link")
    assert assessment_data(assessment=assessment, checked=()) == assessment_data(assess(parsed))
    assert assessment_data(assessment, ["ised-6.sum"]) == assessment_data(assessment, checked={"ised-6.sum"})
    assert inspect.signature(assess).parameters["inverse"].default is True
    assert assessment_data(assess(parsed, inverse=False))["assessments"][0]["allowances"] == []


def test_the_records_are_immutable_and_keep_their_attributes():
    parsed = parse_device(device(transmitters=[TRANSMITTER]), "link")
    assessment = assess(parsed)
    assert isinstance(parsed, Device)
    assert isinstance(assessment, Assessment)
    assert (assessment.device, assessment.verdict) == (parsed, assessment_data(assessment)["verdict"])
    for record, name in ((parsed, "name"), (assessment, "verdict")):
        with pytest.raises(AttributeError):
            setattr(record, name, "other")
