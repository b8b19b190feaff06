"""`init` and `schema`."""

import json
import re

import jsonschema
import pytest
import yaml

from rfdossier.reading import read_project
from support.cases import ROOT
from support.site import read_tree, write_files


@pytest.mark.parametrize(
    ("name", "flags", "key"), [("devices/my-device.yml", "", "transmitters"), ("rfdossier.yml", "--project", "checked")]
)
def test_each_commented_file_links_its_schema_and_suits_it(cli, project, name, flags, key):
    cli("init new")
    path = project / "new" / name
    linked = (path.parent / path.read_text().splitlines()[0].partition("$schema=")[2]).read_text()
    assert linked == cli(f"schema {flags}").stdout
    assert key in json.loads(linked)["properties"]
    jsonschema.validate(yaml.safe_load(path.read_text()), json.loads(linked))


def test_the_project_file_is_valid_once_its_keys_are_uncommented(cli, project):
    cli("init new")
    path = project / "new/rfdossier.yml"
    assert read_project(path.parent).shared == {}
    text = re.sub(r"(?m)^# (?=\w+:|  )", "", path.read_text())
    write_files(path.parent, {path.name: text, "wording/en.toml": ""})
    schema = json.loads(cli("schema --project").stdout)
    jsonschema.validate(yaml.safe_load(text), schema)
    assert yaml.safe_load(text).keys() == schema["properties"].keys()
    assert read_project(path.parent).shared["exhibit"]["paper"] == "a4"


def test_the_manuals_project_file_and_override(cli, project):
    page = (ROOT / "docs/project-file.md").read_text(encoding="utf-8")
    shared, own = re.findall(r"(?ms)^```yaml\n(.*?)^```$", page)
    write_files(
        project, {"rfdossier.yml": shared, "devices/link.yml": (project / "devices/link.yml").read_text() + own}
    )
    cli("check devices")
    assert all(f"`{key}`" in page for key in json.loads(cli("schema --project").stdout)["properties"])


def test_a_device_may_give_part_of_the_projects_laboratory_without_an_editors_complaint(cli, project):
    device = yaml.safe_load((project / "devices/link.yml").read_text()) | {"laboratory": {"contact": "Desk 4"}}
    jsonschema.validate(device, json.loads(cli("schema").stdout))
    with pytest.raises(jsonschema.ValidationError):
        jsonschema.validate({"laboratory": {"contact": "Desk 4"}}, json.loads(cli("schema --project").stdout))


@pytest.mark.parametrize(
    "name",
    [
        *("mkdocs.yml", "mkdocs.yaml", "properdocs.yml", "zensical.toml", "device.schema.json"),
        *("docs/index.md", "docs/README.md", "docs/index.markdown", "docs/index.html"),
        *("devices/my-device.yaml", "devices/old/My-Device.yml"),
    ],
)
def test_nothing_is_replaced_or_hidden(cli, project, name):
    write_files(project, {name: "mine"})
    before = read_tree(project)
    (error,) = cli("init", 2).stderr.splitlines()
    assert error.startswith(f"error: {name}: The file exists already")
    assert read_tree(project) == before


@pytest.mark.parametrize("name", ["rfdossier.yml", "rfdossier.yaml"])
def test_a_project_file_that_is_there_is_kept(cli, project, name):
    write_files(project, {name: "applicant: Maker Ltd\n"})
    cli("init")
    assert read_project(project).shared == {"applicant": "Maker Ltd"}
