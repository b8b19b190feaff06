"""Every command reads `rfdossier.yml`, and says which exhibits are drafts."""

import json
import re

import docx
import pytest

from support.pdf import pdf_characters, pdf_text
from support.site import device_file, write_files

COMMANDS = [
    "assess devices/link.yml",
    "check devices",
    "pdf devices/link.yml",
    "docx devices/link.yml",
    "export devices out",
]


@pytest.mark.parametrize("line", COMMANDS)
def test_the_line_that_a_command_prints_ends_the_draft(cli, project, line):
    files = {"devices/link.yml": device_file(rules=["ised-6"]), "rfdossier.yml": "checked: [ised-5.sum]\n"}
    write_files(project, files)
    printed = cli(line).stdout
    assert "the exhibits of link (ised-6)" in printed
    (record,) = re.findall(r"(?m)^  (checked: .*)$", printed)
    assert "ised-5.sum" in record
    write_files(project, {"rfdossier.yml": record})
    assert "draft" not in cli(line).stdout.lower()
    cli("pdf devices/link.yml")
    assert "draft" not in pdf_text((project / "link-exhibit-ised-6.pdf").read_bytes()).lower()


def test_a_recalled_value_that_no_exhibit_uses_is_told_as_recalled(cli, project):
    write_files(project, {"devices/link.yml": device_file(rules=["ised-6"], use="mobile")})
    printed = cli("pdf devices/link.yml").stdout
    assert "checked: [ised-6.limits-public]" in printed
    assert "Recalled by a language model, but used by no exhibit: ised-6.limits-occupational." in printed


@pytest.mark.parametrize("line", COMMANDS)
def test_a_value_from_a_secondary_source_is_told_and_makes_no_draft(cli, project, line):
    write_files(
        project, {"devices/link.yml": device_file(use="portable", separation="5 mm", power="1.2 mW", gain="0 dBi")}
    )
    printed = cli(line).stdout
    assert re.search("From secondary sources.*fcc-2021.sar-based", printed)
    assert "draft" not in printed.lower()


@pytest.mark.parametrize("line", COMMANDS)
def test_a_fault_in_it_stops_every_command_and_is_told_once(cli, project, line):
    write_files(project, {"rfdossier.yml": "\nchecked: [nothing]\n", "devices/second.yml": device_file()})
    (error,) = cli(line, 2).stderr.splitlines()
    assert error.startswith("error: rfdossier.yml, line 2")


@pytest.mark.parametrize("line", COMMANDS[1:])
def test_a_fault_in_its_wording_stops_every_command_that_stands_for_a_build(cli, project, line):
    write_files(project, {"rfdossier.yml": "wording: words", "words/en.toml": '[notice]\nno_such_entry = "x"'})
    assert cli(line, 2).stderr.startswith("error: words/en.toml, line 2")


def test_a_flag_adds_to_what_is_checked(cli, project):
    files = {"devices/link.yml": device_file(rules=["ised-6"]), "rfdossier.yml": "checked: ised-6.limits-public"}
    write_files(project, files)
    printed = cli("assess devices/link.yml --json --checked ised-6.limits-occupational").stdout
    assert not [each for each in json.loads(printed)["assessments"][0]["unchecked"] if "limits" in each["id"]]


# A4 is 595.3 points wide, and letter 612.
@pytest.mark.parametrize(("flags", "width"), [("", 595.3), ("--paper letter", 612)])
def test_the_house_style_reaches_both_kinds_of_exhibit_and_a_flag_wins(cli, project, flags, width):
    write_files(project, {"rfdossier.yml": "laboratory: North Lab\nexhibit: {paper: a4}\n"})
    cli(f"pdf devices/link.yml {flags}")
    pdf = (project / "link-exhibit-fcc-2021.pdf").read_bytes()
    assert "North Lab" in pdf_text(pdf)
    assert pdf_characters(pdf)[0][0][0] == pytest.approx(width, abs=0.1)
    cli(f"docx devices/link.yml {flags} -o word")
    document = docx.Document(project / "word/link-exhibit-fcc-2021.docx")
    assert "North Lab" in document.element.xml
    assert document.sections[0].page_width.pt == pytest.approx(width, abs=0.1)


def test_docx_takes_a_template_and_names_a_bad_one(cli, project):
    template = docx.Document()
    template.sections[0].header.paragraphs[0].text = "Our letterhead"
    template.save(project / "ours.docx")
    cli("docx devices/link.yml --template ours.docx")
    assert "Our letterhead" in docx.Document(project / "link-exhibit-fcc-2021.docx").sections[0].header._element.xml
    for name in ("missing.docx", "devices/link.yml"):
        assert cli(f"docx devices/link.yml --template {name}", 2).stderr.startswith(f"error: {name}")


def test_a_change_to_it_is_not_hidden_by_the_cache(cli, project):
    for name in ("North Lab", "South Lab"):
        write_files(project, {"rfdossier.yml": f"laboratory: {name}"})
        cli("export devices out")
        assert name in pdf_text((project / "out/rf-exposure/link/exhibit-fcc-2021.pdf").read_bytes())


def test_check_refuses_a_second_one_as_a_build_does(cli, project):
    write_files(project, {"rfdossier.yml": "", "devices/b/rfdossier.yml": "", "devices/b/b.yml": device_file()})
    for line in ("check devices", "export devices out"):
        assert "A project has one such file" in cli(line, 2).stderr
