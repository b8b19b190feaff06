"""The calculator in Firefox and WebKitGTK, from a server and from a disk. `make engines` runs this; the suite does not.

The worker relies on Pyodide's internals, and Pyodide takes another path in each engine.
"""

import json

import pytest

from rfdossier.archives import read_files
from rfexposure.calculator import calculate
from support import other_browsers
from support.cases import ROOT, all_cases
from support.engine import differences, write_engine_site
from support.site import EXAMPLES, Site

# Makes one entry, and returns what the calculator then shows, with its working open.
ENTER = """async ([selector, value]) => {
  const calculator = document.querySelector("rf-calculator");
  const output = calculator.querySelector("output");
  const control = calculator.querySelector(selector);
  calculator.querySelector(".rfc-working").open = true;
  const warnings = [];
  console.warn = (...parts) => warnings.push(parts.join(" "));
  control.value = value;
  control.dispatchEvent(new Event("input", { bubbles: true }));
  const isWaiting = () => calculator.dataset.state !== "live" || !output.dataset.cm || !location.search;
  while (calculator.dataset.state !== "failed" && isWaiting()) await new Promise((done) => setTimeout(done, 50));
  const text = (selector) => calculator.querySelector(selector).textContent;
  return { state: calculator.dataset.state, warnings, answer: output.textContent, working: text("[data-working]") };
}"""
ASK_ALL = """async (requests) =>
  JSON.stringify(await Promise.all(JSON.parse(requests).map((request) => engine.calculate(request))))"""


@pytest.fixture(scope="module", params=["firefox", "webkit"])
def other(request, tmp_path_factory):
    is_firefox = request.param == "firefox"
    with (
        other_browsers.firefox(tmp_path_factory.mktemp("profile")) if is_firefox else other_browsers.webkit() as driven
    ):
        print(driven.version)
        yield driven


@pytest.fixture(scope="module")
def site(tmp_path_factory):
    devices = {f"{name}.yml": (EXAMPLES / f"{name}.yml").read_bytes() for name in ("ab4560", "gateway")}
    root = tmp_path_factory.mktemp("site")
    return Site(root, devices, plugin={"offline": True}, use_directory_urls=False).build().output


@pytest.mark.parametrize("origin", ["http", "file"])
@pytest.mark.parametrize(
    ("path", "entry", "answer"),
    [
        ("ab4560/manual.html", ['[name="antenna"]', "6-foot array"], "28 cm (11 in)"),  # The filing: 27.7 cm
        ("ab4560/manual-fr.html", ['[name="antenna"]', "6-foot array"], "28 cm (11 po)"),
        ("gateway/manual.html", ['[data-group="LoRa"] [name="gain"]', "14"], None),
    ],
    ids=["radar", "French", "gateway"],
)
def test_it_goes_live_with_chromiums_figures(other, page, serve, site, origin, path, entry, answer):
    url = (serve(site).url if origin == "http" else f"{site.as_uri()}/") + f"rf-exposure/{path}"
    page.goto(url)
    other.goto(url)
    shown = other.evaluate(ENTER, entry)
    assert shown["state"] == "live", shown["warnings"]
    assert shown["working"]
    assert shown == page.evaluate(ENTER, entry)
    if answer:
        assert shown["answer"].split() == answer.split()


def test_every_data_case_gives_cpythons_figures(other, serve, tmp_path):
    other.goto(serve(write_engine_site(tmp_path, read_files(ROOT / "calc", "rfexposure/**/*.py"))).url)
    requests = [{"assess": case.data} for case in all_cases()]
    in_browser = json.loads(other.evaluate(ASK_ALL, json.dumps(requests)))
    assert differences(in_browser, [json.loads(calculate(json.dumps(request))) for request in requests]) == []
