"""The manual's examples run, and its reference tables name what exists."""

import re
from dataclasses import fields

import pytest
import yaml

import rfexposure
from rfdossier.pages.notice import notice_blocks
from rfdossier.pages.reference import rules_page
from rfdossier.verification.vectors import cases_of
from rfexposure import assess, assessment_data, parse_device
from rfexposure.rules import RULE_SETS
from rfexposure.rules.rule_set import RuleSet
from support.browser import expect_cm
from support.cases import ROOT, all_cases, example_assessment
from support.documents import as_text, dossier
from support.site import run


def text_of(page):
    """The tutorial's path from a spreadsheet is run with the tests of tables."""
    return (ROOT / "docs" / page).read_text(encoding="utf-8").partition("## Start from a spreadsheet")[0]


def examples(page, language):
    found = re.findall(rf"(?ms)^```{language}\n(.*?)^```$", text_of(page))
    assert found
    return found


def named_in(page):
    return set(re.findall(r"`([\w-]+)[`(]", text_of(page)))


def test_the_projects_own_site_builds_strictly_with_a_live_calculator(tmp_path, page, serve):
    built = run("mkdocs", "build", "--strict", "--site-dir", tmp_path, cwd=ROOT)
    assert built.returncode == 0, built.stderr
    page.goto(serve(tmp_path).url)
    page.locator('[name="antenna"]').select_option("6-foot array")
    expect_cm(page.locator("rf-calculator"), 28)  # The filing: 27.7 cm


def test_the_readme_links_every_page_and_quotes_its_example_truly():
    readme = text_of("../README.md")
    assert set(re.findall(r"\(docs/(.*?)\)", readme)) == {path.name for path in ROOT.glob("docs/*")} - {"index.md"}
    device = parse_device(yaml.safe_load(*examples("../README.md", "yaml")), "link")
    assert re.search("“(.*?)”", readme)[1] in notice_blocks(assess(device), "en")[0].text.text


def test_the_tutorial(tmp_path):
    _install, start, check, details, build = (block.splitlines() for block in examples("tutorial.md", "sh"))
    project = tmp_path / start[1].removeprefix("cd ")
    assert run(*start[0].split(), cwd=tmp_path).returncode == 0
    (device,), (message,) = examples("tutorial.md", "yaml"), examples("tutorial.md", "text")
    (project / "devices/link.yml").write_text(device)
    failed = run(*check[0].split(), cwd=project)
    assert failed.returncode == 1
    assert message.strip() in failed.stderr
    (project / "devices/link.yml").write_text(device.replace("20 cm", "35 cm"))
    for command in (*check, *details, *build):
        assert run(*command.split(), cwd=project).returncode == 0
    outputs = re.findall(r"`([\w/-]+\.(?:html|pdf|json))`", text_of("tutorial.md"))
    assert len(outputs) == 6
    assert [name for name in outputs if not (project / "site/rf-exposure/link" / name).is_file()] == []


@pytest.mark.parametrize("code", examples("python-api.md", "python"))
def test_the_python_examples(code):
    assert "assert " in code
    exec(code, {})


def test_the_public_names_are_the_documented_ones():
    assert set(rfexposure.__all__) <= named_in("python-api.md")


def test_the_example_rule_set_passes_its_cases_and_gets_its_pages(monkeypatch):
    module = {}
    exec(*examples("rule-sets.md", "python"), module)
    monkeypatch.setitem(RULE_SETS, "atlantis", module["RULES"])
    cases = list(cases_of(yaml.load(*examples("rule-sets.md", "yaml"), yaml.BaseLoader)))
    assert [each.agrees(each.ours(case.report())) for case in cases for each in case.expectations] == [True] * 3
    assert "Low power" in as_text(dossier(assess(parse_device(cases[-1].data, "case"))))
    assert "atlantis.low-power" in as_text(rules_page(()))
    assert {field.name for field in fields(RuleSet)} <= named_in("rule-sets.md")


def test_every_json_key_method_and_finding_code_is_described():
    data = assessment_data(example_assessment("gateway"))
    reports = [case.report() for case in all_cases()]
    results = [result for report in reports for result in report["assessments"]]
    names = {
        *data,
        *data["assessments"][0],
        *(check["method"] for result in results for check in result["checks"]),
        *(finding["code"] for report in reports for finding in report["findings"]),
    }
    assert names - named_in("assessment-json.md") == set()
