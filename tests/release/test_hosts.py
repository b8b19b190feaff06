"""The commands, options, markers, addresses and the calculator's element are still there."""

import json
import subprocess
import sys
from html.parser import HTMLParser

import markdown
import pytest

from release.public import assess_file, device, expected, run
from rfdossier.extension import MarkerError

COMMANDS = expected("commands")
SITE = expected("site")
ANTENNAS = [{"name": "Panel", "gain": "11 dBi"}, {"name": "Short whip", "gain": "2 dBi"}]
LINK = device(
    name="Roof link",
    model="RL-1",
    fcc_id="EXAMPLE-RL1",
    ic="00000-RL1",
    hvin="HW-RL1",
    separation="90 cm",
    transmitters=[
        {"name": "Backhaul", "frequency": "2450 MHz", "power": "1 W", "antennas": ANTENNAS},
        {"name": "Service", "frequency": "915 MHz", "power": "100 mW", "gain": "0 dBi"},
    ],
)


def write(path, data):
    """JSON is YAML too."""
    path.parent.mkdir(parents=True, exist_ok=True)
    path.write_text(data if isinstance(data, str) else json.dumps(data), encoding="utf-8")


def build(project, **config):
    write(project / "mkdocs.yml", {"site_name": "Site", **config})
    done = subprocess.run([sys.executable, "-m", "mkdocs", "build", "--strict"], cwd=project, capture_output=True)
    assert done.returncode == 0, done.stderr.decode()
    return project / "site"


def missing(folder, patterns):
    return [pattern for pattern in patterns if not any(folder.glob(pattern))]


@pytest.fixture
def project(tmp_path, monkeypatch):
    link = LINK | {"rules": "fcc-2021"}
    failing = link | {"transmitters": [{"name": "A", "frequency": "2450 MHz", "eirp": "9 kW"}]}
    write(tmp_path / "devices/link.yml", link)
    write(tmp_path / "doubtful/link.yml", link | {"use": "portable", "separation": "5 mm"})
    write(tmp_path / "failing/link.yml", failing)
    write(tmp_path / "drafts/next.yml", failing | {"draft": True})
    write(tmp_path / "broken/link.yml", link | {"use": "sometimes"})
    (tmp_path / "empty").mkdir()
    monkeypatch.chdir(tmp_path)
    return tmp_path


@pytest.fixture(scope="module")
def site(tmp_path_factory):
    """A site built with the plugin's defaults."""
    project = tmp_path_factory.mktemp("site")
    write(project / "devices/link.yml", LINK)
    write(project / "docs/index.md", "# Home\n\nMade for [[rf: link model]].")
    return build(project, plugins=["rfdossier"])


@pytest.mark.parametrize("name", COMMANDS)
def test_commands_keep_their_flags_and_exit_codes(project, name):
    for line in COMMANDS[name]:
        run(*line["run"].split(), exit_code=line.get("exit", 0))
        assert missing(project, line.get("writes", [])) == [], line["run"]
        assert missing(project, line.get("omits", [])) == line.get("omits", []), line["run"]


def test_the_module_is_the_command_and_prints_the_schema():
    printed = subprocess.run([sys.executable, "-m", "rfdossier", "schema"], capture_output=True, check=True).stdout
    assert json.loads(printed) == json.loads(run("schema"))
    assert "$schema" in json.loads(printed)


def test_an_export_keeps_its_addresses_and_gives_up_edits_only_by_force(project):
    write(project / "devices/link.yml", LINK)
    run("export", "devices", "out", "--no-pdf")
    assert missing(project / "out/rf-exposure", SITE["exported"]) == []
    write(project / "out/rf-exposure/link/index.md", "Edited")
    run("export", "devices", "out", "--no-pdf", exit_code=2)
    run("export", "devices", "out", "--no-pdf", "--force")
    run("export", "devices", "out", "--no-pdf", "--check")


def test_a_site_keeps_its_addresses(site):
    assert missing(site / "rf-exposure", SITE["built"]) == []
    published = json.loads((site / "rf-exposure/link/assessment.json").read_bytes())
    assert published == assess_file(site.parent / "devices/link.yml")
    assert "Made for RL-1." in (site / "index.html").read_text(encoding="utf-8")


def test_the_plugin_keeps_its_options(tmp_path):
    write(tmp_path / "products/radios/link.yaml", LINK)
    write(tmp_path / "docs/index.md", "# Home")
    options = {"devices": "products", "section": "legal/rf", "pdf": False, "paper": "a4", "cache": False}
    section = build(tmp_path, plugins=[{"rfdossier": options | {"checked": expected("provisions")}}]) / "legal/rf"
    assert (section / "link/manual/index.html").exists()
    assert not any(section.rglob("*.pdf"))
    assert not (tmp_path / ".cache/rfdossier").exists()


@pytest.mark.parametrize(("words", "held"), (SITE["inline markers"] | SITE["block markers"]).items())
def test_every_marker_is_filled(project, words, held):
    write(project / "devices/link.yml", LINK)
    html = markdown.markdown(f"[[rf: link {words}]]", extensions=["rfdossier"]).replace("\xa0", " ")
    assert "[[" not in html
    assert html not in ("", "<p></p>")
    assert held in html


@pytest.mark.parametrize(("option", "value"), [("section", "legal/rf"), ("section_url", "/static/rf")])
def test_the_extension_keeps_its_options(project, option, value):
    (project / "devices").rename(project / "products")
    configs = {"rfdossier": {"devices": "products", option: value}}
    html = markdown.markdown("[[rf: link calculator]]", extensions=["rfdossier"], extension_configs=configs)
    assert f"{value}/assets/" in html


def test_a_faulty_marker_raises_its_error(project):
    with pytest.raises(MarkerError):
        markdown.markdown("[[rf: nobody distance]]", extensions=["rfdossier"])


class Calculator(HTMLParser):
    """A page's calculator, with its controls' choices under the names that they have in an address."""

    def __init__(self, html):
        super().__init__()
        self.element, self.outputs, self.controls = {}, {}, {}
        self.suffixes, self.control = [""], None
        self.feed(html[html.index("<rf-calculator") : html.index("</rf-calculator>")])

    def handle_starttag(self, tag, attrs):
        attributes = dict(attrs)
        if tag == "rf-calculator":
            self.element = attributes
        elif tag == "output":
            self.outputs[attributes.get("name")] = attributes
        elif tag == "fieldset":
            grouped = "data-group" in attributes
            self.suffixes.append(f".{attributes['data-group'] or 1}" if grouped else self.suffixes[-1])
        elif tag in ("input", "select") and "name" in attributes:
            self.control = self.controls.setdefault(attributes["name"] + self.suffixes[-1], [])
        elif tag == "option":
            self.control.append(attributes.get("value"))

    def handle_endtag(self, tag):
        if tag == "fieldset":
            self.suffixes.pop()


@pytest.mark.parametrize("page", SITE["calculators"])
def test_the_calculator_keeps_its_element_and_the_names_in_its_links(site, page):
    wanted = SITE["calculators"][page]
    calculator = Calculator((site / "rf-exposure" / page / "index.html").read_text(encoding="utf-8"))
    assert (calculator.element["data-state"], calculator.element["data-key"]) == ("static", wanted["key"])
    assert set(wanted["controls"]) - set(calculator.controls) == set()
    for control, choices in wanted["choices"].items():
        assert set(choices) <= set(calculator.controls[control])
    if page != "calculator":
        assert float(calculator.outputs["distance"]["data-cm"]) == 90
