"""`rfexposure` in Pyodide in Chromium, with the trimmed library that sites serve."""

import ast
import io
import json
import tarfile

import pytest

from rfdossier import runtime
from rfdossier.archives import read_files
from rfdossier.pages.wording import words_in
from rfexposure.calculator import calculate
from support.browser import Server
from support.cases import EXAMPLES, ROOT, all_cases, example
from support.engine import differences, write_engine_site

SOURCES = read_files(ROOT / "calc", "rfexposure/**/*.py")
ASK = "(json) => engine.calculate(JSON.parse(json)).then(JSON.stringify, (error) => JSON.stringify({...error}))"
# A stand-in for the calculator that runs any statement, with the real library.
RUNNER = b"""
import json
def calculate(request):
    exec(json.loads(request), {})
    return "null"
"""
RUN = "(code) => engine.calculate(code).catch((error) => `${error.code}: ${error.message}`)"


def engine_page(browser, folder, sources=None):
    with Server(write_engine_site(folder, sources)) as server, browser.new_context() as context:
        page = context.new_page()
        page.goto(server.url)
        yield page


@pytest.fixture(scope="module")
def installed(browser, tmp_path_factory):
    yield from engine_page(browser, tmp_path_factory.mktemp("installed"))


@pytest.fixture(scope="module")
def whole(browser, tmp_path_factory):
    """With the JSON view, which sites do not serve."""
    yield from engine_page(browser, tmp_path_factory.mktemp("whole"), SOURCES)


@pytest.fixture(scope="module")
def runner(browser, tmp_path_factory):
    sources = SOURCES | {"rfexposure/calculator/__init__.py": RUNNER}
    yield from engine_page(browser, tmp_path_factory.mktemp("runner"), sources)


def both_answers(page, request):
    text = json.dumps(request)
    return json.loads(page.evaluate(ASK, text)), json.loads(calculate(text))


def test_the_comparison_sees_a_changed_digit():
    assert differences({"a": [1.0, "28.1"]}, {"a": [1.000001, "28.2"]}) == [
        (".a.0", 1.0, 1.000001),
        (".a.1", "28.1", "28.2"),
    ]


@pytest.mark.parametrize("name", dict.fromkeys(case.name for case in all_cases()))
def test_every_data_case_gives_cpythons_figures(whole, name):
    for case in (case for case in all_cases() if case.name == name):
        in_browser, in_cpython = both_answers(whole, {"assess": case.data})
        assert differences(in_browser, in_cpython) == [], case.inputs
        assert [each for each in case.expectations if not each.agrees(each.ours(in_browser))] == [], case.inputs


@pytest.mark.parametrize("name", EXAMPLES)
def test_the_examples_give_cpythons_cross_check_and_answer(whole, installed, name):
    data = example(name).data
    question = {"device": data, "wording": words_in("fr").catalogue, "working": True}
    for page, request in ((whole, {"assess": data}), (installed, question)):
        in_browser, in_cpython = both_answers(page, request)
        assert "error" not in in_browser
        assert differences(in_browser, in_cpython) == []


@pytest.mark.parametrize(
    ("change", "complaint"),
    [
        ({"nmae": "x"}, "Did you mean 'name'?"),
        ({"date": "2025-02-30"}, "date"),
        ({"separation": "２０ parsecs"}, "separation"),
        ({"separation": "9" * 5000}, "too long"),
        ({"name": "\u202e\x00"}, "name"),
        ({"transmitters": [{"name": "A", "frequency": "1,500 MHz", "eirp": "1e999 W"}]}, "ambiguous"),
    ],
)
def test_bad_input_gets_cpythons_message(whole, change, complaint):
    in_browser, in_cpython = both_answers(whole, {"assess": example("dish").data | change})
    assert in_browser == in_cpython
    assert in_browser["error"].startswith("DeviceError")
    assert complaint in in_browser["error"]


@pytest.mark.parametrize(
    ("code", "message"),
    [
        ("1 / 0", "ZeroDivisionError"),
        ("import math; math.sqrtt", "Did you mean: 'sqrt'?"),
        ("def f(): f()\nf()", "RecursionError"),
        ("raise SystemExit(3)", "SystemExit"),
        ("import sqlite3", "ModuleNotFoundError"),
        ("import warnings; warnings.warn('x'); raise ValueError('é')", "ValueError: é"),
    ],
)
def test_an_exception_is_reported_and_python_goes_on(runner, code, message):
    outcome = runner.evaluate(RUN, code)
    assert outcome.startswith("calculation: ")
    assert message in outcome
    assert runner.evaluate(RUN, "pass") is None


def failing_imports(page, sources):
    """Run every import statement, also those inside functions, which no data case may happen to reach."""
    nodes = (node for source in sources.values() for node in ast.walk(ast.parse(source)))
    statements = {ast.unparse(node) for node in nodes if isinstance(node, ast.Import | ast.ImportFrom)}
    return sorted(statement for statement in statements if page.evaluate(RUN, statement))


def test_rfexposure_imports_nothing_that_was_trimmed(runner):
    assert failing_imports(runner, SOURCES) == [], "Prepare the runtime again: python -m build_support"
    assert failing_imports(runner, {"new.py": "import math\ndef rare():\n    import csv"}) == ["import csv"]


def test_nothing_that_sites_get_imports_what_they_do_not():
    archive = runtime.engine_files()[runtime.engine_manifest()["package"]["path"]]
    with tarfile.open(fileobj=io.BytesIO(archive)) as tar:
        served = {name.removesuffix("c") for name in tar.getnames()}
    absent = {name.removesuffix(".py").removesuffix("/__init__").replace("/", ".") for name in SOURCES.keys() - served}
    assert {"rfexposure.as_json", "rfexposure.review"} <= absent
    nodes = [(name, node) for name in served for node in ast.walk(ast.parse(SOURCES[name]))]
    importers = {name for name, node in nodes if isinstance(node, ast.ImportFrom) and node.module in absent}
    assert importers == {"rfexposure/__init__.py"}  # On first use of `assessment_data`


def test_an_edited_source_is_run_in_place_of_its_old_bytecode(page, serve, tmp_path):
    name, package = "rfexposure/physics/sources.py", "rfexposure/rules/__init__.py"
    edited = SOURCES | {name: SOURCES[name].replace(b"MOBILE_CM = 20.0", b"MOBILE_CM = 25.0")}
    edited[package] += b"# Its modules are still bytecode.\n"
    page.goto(serve(write_engine_site(tmp_path, edited)).url)
    device = {
        "format": 1,
        "name": "A",
        "use": "fixed",
        "transmitters": [{"name": "A", "frequency": "2 GHz", "eirp": "1 mW"}],
    }
    assert both_answers(page, {"assess": device})[0]["separation_cm"]["public"] == 25


def test_an_older_package_can_never_answer_for_a_newer_page(page, serve, tmp_path):
    older = runtime.build_engine(SOURCES | {"rfexposure/calculator/__init__.py": RUNNER})
    old_path, new_path = (manifest["package"]["path"] for manifest in (older.manifest, runtime.engine_manifest()))
    assert old_path != new_path
    # Even a cache that confuses the two names is caught.
    (write_engine_site(tmp_path) / "assets" / new_path).write_bytes(older.files[old_path])
    page.goto(serve(tmp_path).url)
    assert page.evaluate(RUN, {}).startswith("corrupt: ")
