"""`rfdossier.yml`: what it sets for every device, what a device may override, and where its faults are told."""

import pytest

from rfdossier.reading import InputProblem, find_device_files, project_of, read_device, read_devices, read_project
from support.input_files import DEVICE_YAML, refusal
from support.site import write_files

SVG = '<svg xmlns="http://www.w3.org/2000/svg" width="{}" height="9"/>'
SHARED = """\
checked: [ised-6.sum]
laboratory: {name: North Lab, address: 1 Quay Street, designations: [CAB 0001]}
applicant: Maker Ltd
exhibit:
  form: F-12
  footer: Do not copy in part
  letterhead: art/head.svg
  report_numbers: {fcc-2021: A-1}
  signatories:
    - {role: Reviewed by, signature: art/pen.svg}
"""


@pytest.fixture
def read(tmp_path):
    def device(more="", name="devices/a.yml", **files):
        write_files(tmp_path, {"rfdossier.yml": files.get("shared", SHARED), name: DEVICE_YAML + more})
        write_files(tmp_path, {"art/head.svg": SVG.format(files.get("width", 90))})
        return read_device(tmp_path / name, project_of(tmp_path / name))

    return device


def test_every_device_has_what_the_project_sets(read, tmp_path):
    file = read()
    assert (file.device.laboratory.address, file.device.applicant.name) == ("1 Quay Street", "Maker Ltd")
    assert file.images[file.device.exhibit.letterhead].content == SVG.format(90).encode()
    assert file.project.checked_with(["ised-6.apd-table", "ised-6.sum"]) == ("ised-6.apd-table", "ised-6.sum")
    assert {path.resolve() for path in file.inputs} >= {tmp_path / "rfdossier.yml", tmp_path / "art/head.svg"}


def test_a_device_overrides_key_by_key(read):
    own = "laboratory: {contact: Desk 4}\nexhibit: {footer: '', title: Mine, report_numbers: {ised-6: B-2}}\n"
    device = read(own).device
    assert device.laboratory == ("North Lab", "1 Quay Street", "Desk 4", ("CAB 0001",))
    assert (device.exhibit.form, device.exhibit.footer, device.exhibit.title) == ("F-12", "", "Mine")
    assert [device.report_number(rules) for rules in ("fcc-2021", "ised-6")] == ["A-1", "B-2"]
    assert read().device.exhibit.footer == "Do not copy in part"


@pytest.mark.parametrize("own", ["South Lab", "{name: South Lab}"])
def test_another_laboratory_takes_no_address_or_accreditation_from_the_projects(read, own):
    assert read(f"laboratory: {own}\n").device.laboratory == ("South Lab", "", "", ())
    assert read("laboratory: North Lab\n").device.laboratory.designations == ("CAB 0001",)


def test_one_path_in_both_files_names_two_pictures(read, tmp_path):
    write_files(tmp_path, {"devices/art/head.svg": SVG.format(7)})
    file = read("exhibit: {accreditation_mark: art/head.svg}\n")
    style = file.device.exhibit
    pictures = [file.images[path].content.decode() for path in (style.letterhead, style.accreditation_mark)]
    assert pictures == [SVG.format(90), SVG.format(7)]


def test_a_signature_is_only_located_and_may_be_absent(read, tmp_path):
    without = read()
    (problem,) = without.private.values()
    assert isinstance(problem, InputProblem)
    assert (problem.file.name, problem.line) == ("rfdossier.yml", 10)
    write_files(tmp_path, {"art/pen.svg": "not even a picture"})
    file = read()
    assert file.private[file.device.exhibit.signatories[0].signature] == tmp_path / "art/pen.svg"
    assert (file.fingerprint, file.inputs) == (without.fingerprint, without.inputs)


def test_the_fingerprint_follows_the_project_but_not_the_devices_folder(read, tmp_path):
    worded = f"{SHARED}wording: words\n"
    fingerprints = [read().fingerprint, read(width=91).fingerprint, read(shared="applicant: Other").fingerprint]
    for text in ("a = 'b'", "a = 'c'"):
        write_files(tmp_path, {"words/en.toml": text})
        fingerprints.append(read(shared=worded).fingerprint)
    assert len(set(fingerprints)) == 5
    assert read(name="devices/deep/down/a.yml").fingerprint == fingerprints[0]


@pytest.mark.parametrize(
    ("line", "words"),
    [
        ("checked: [ised-6.sun]", "Did you mean 'ised-6.sum'?"),
        ("labratory: X", "Did you mean 'laboratory'?"),
        ("exhibit: {paper: a5}", "exhibit.paper"),
        ("exhibit: {letterhead: gone.png}", "relative to rfdossier.yml"),
        ("exhibit: {letterhead: ../out.svg}", "leaves the project"),
        ("wording: nowhere", "There is no folder 'nowhere'"),
        ("wording: art", "holds no catalogue"),
        ("wording: ..", "leaves the project"),
        ("wording: [a, b]", "Expected a single value"),
        ("applicant: Twice", "given twice"),
    ],
)
def test_a_fault_is_told_at_its_line_in_the_project_file(read, line, words):
    (problem,) = refusal(read, shared=f"applicant: Maker Ltd\n{line}\n").problems
    assert (problem.file.name, problem.line) == ("rfdossier.yml", 2)
    assert words in str(problem)


def test_a_fault_in_an_override_is_told_in_the_device_file(read):
    (problem,) = refusal(read, "exhibit: {paper: a5}\n").problems
    assert (problem.file.name, problem.line) == ("a.yml", 6)


@pytest.mark.parametrize("text", ["", "# Nothing yet\n", "checked:\n#  - ised-6.sum\nexhibit:\n"])
def test_a_file_of_comments_sets_nothing(read, text):
    file = read(shared=text)
    assert (file.project.checked, file.project.shared) == ((), {})


@pytest.mark.parametrize("name", ["rfdossier.yml", "rfdossier.yaml"])
def test_it_is_never_taken_for_a_device(tmp_path, name):
    write_files(tmp_path, {name: "applicant: Maker Ltd", "a.yml": DEVICE_YAML})
    (file,) = read_devices(find_device_files(tmp_path), tmp_path)
    assert (file.device.id, file.device.applicant.name) == ("a", "Maker Ltd")
    assert "the project's file" in str(refusal(read_device, tmp_path / name, tmp_path))


def test_a_device_that_has_its_name_still_opens(tmp_path):
    write_files(tmp_path, {"devices/rfdossier.yml": DEVICE_YAML})
    assert [file.device.id for file in read_devices(find_device_files(tmp_path), tmp_path)] == ["rfdossier"]


def test_a_site_takes_the_file_that_the_commands_find(tmp_path):
    write_files(tmp_path, {"rfdossier.yml": "checked: ised-6.sum", "devices/a.yml": "", "site/mkdocs.yml": ""})
    assert read_project(tmp_path / "site", tmp_path / "devices").checked == ("ised-6.sum",)
    write_files(tmp_path, {"site/rfdossier.yml": ""})
    assert "A project has one such file" in str(refusal(read_project, tmp_path / "site", tmp_path / "devices"))


def test_a_second_file_among_the_devices_is_refused(tmp_path):
    write_files(tmp_path, {"rfdossier.yml": "", "devices/b/rfdossier.yml": "", "devices/b/a.yml": DEVICE_YAML})
    (problem,) = refusal(read_devices, find_device_files(tmp_path / "devices"), tmp_path).problems
    assert problem.file == tmp_path / "devices/b/rfdossier.yml"
