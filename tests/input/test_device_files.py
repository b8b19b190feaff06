"""YAML files and folders of them."""

import codecs
import json
import pickle
import subprocess
import sys

import pytest
import yaml

from rfdossier.reading import check_ids, find_device_files, read_device, read_devices, yaml_data
from rfexposure.parse import parse_device
from support.input_files import DEVICE_YAML, HEAD, read_yaml, refusal, write

ACCENTED = DEVICE_YAML.replace("2412-2462", "2412–2462") + "applicant: Société d’été\nnotes: |\n  One\n  Two\n"


@pytest.mark.parametrize("line_end", ["\n", "\r\n", "\r"])
@pytest.mark.parametrize("encoding", ["utf-8-sig", "utf-16", "utf-16-le", "utf-16-be", "utf-32", "cp1252"])
def test_encoding_line_ends_and_folder_change_nothing(tmp_path, encoding, line_end):
    clean = read_yaml(tmp_path / "a", ACCENTED)
    other = read_yaml(tmp_path / "b", ACCENTED.replace("\n", line_end).encode(encoding))
    assert other.device.applicant.name == "Société d’été"
    assert (other.device, other.data, other.fingerprint) == (clean.device, clean.data, clean.fingerprint)


def test_fingerprint_follows_the_content(tmp_path):
    changed = DEVICE_YAML.replace("3 dBi", "3.1 dBi")
    assert read_yaml(tmp_path, DEVICE_YAML).fingerprint != read_yaml(tmp_path, changed).fingerprint


@pytest.mark.parametrize("typed", ["04540", "1E3", "NO", "1.10", "0x1F", "12:30", "null", "2023-04-03", "<b>*x*</b>"])
def test_identifier_stays_as_typed(tmp_path, typed):
    assert read_yaml(tmp_path, f"{DEVICE_YAML}model: {typed}\n").device.model == typed


def test_result_can_travel(tmp_path):
    file = read_yaml(tmp_path, ACCENTED)
    assert pickle.loads(pickle.dumps(file)) == file
    assert parse_device(json.loads(json.dumps(file.data)), "device") == file.device
    assert (file.inputs, file.line_of("use"), file.line_of("separation")) == ((tmp_path / "device.yml",), 3, None)


def test_anchors_and_merges(tmp_path):
    text = DEVICE_YAML.replace("- {", "- &base {") + "  - {<<: *base, name: Second, power: 1 W}\n"
    second = read_yaml(tmp_path, f"---\n{text}---\n").device.transmitters[1]
    assert (second.name, second.power.level, second.band) == ("Second", 1000, (2412, 2462))


def test_pasted_no_break_spaces(tmp_path):
    assert read_yaml(tmp_path, DEVICE_YAML.replace(" ", "\u00a0")).device == read_yaml(tmp_path, DEVICE_YAML).device


def test_reading_without_libyaml(tmp_path, monkeypatch):
    expected = read_yaml(tmp_path, ACCENTED)
    monkeypatch.setattr(yaml_data, "_LOADER", yaml.BaseLoader)
    assert read_yaml(tmp_path, ACCENTED) == expected


def test_errors_come_together_in_order_with_their_lines(tmp_path):
    text = f"{HEAD}transmitters:\n  - name: A\n    eirp: 30\n    loss: 1 dB\n    loss: 2 dB\nteir: public\n"
    error = refusal(read_yaml, tmp_path, text)
    assert [(problem.line, problem.key) for problem in error.problems] == [
        (5, "transmitters[1].frequency"),
        (6, "transmitters[1].eirp"),
        (8, ""),
        (9, "teir"),
    ]
    assert str(error).endswith("device.yml, line 9, column 1: teir: Unknown key 'teir'. Did you mean 'tier'?")
    assert pickle.loads(pickle.dumps(error)).problems == error.problems


BOMB = "a0: &a0 [x, x]\n" + "".join(f"a{n + 1}: &a{n + 1} [*a{n}, *a{n}, *a{n}]\n" for n in range(40))


@pytest.mark.parametrize(
    ("content", "cause"),
    [
        ("# nothing\n", "is empty"),
        ("just words", "Expected keys and values"),
        (f"{DEVICE_YAML}---\n{DEVICE_YAML}", "second YAML document"),
        (DEVICE_YAML.replace("  - ", "\t- "), "not tabs"),
        (f"{DEVICE_YAML}notes: [a\n", "brackets"),
        (DEVICE_YAML.replace("3 dBi", "2,15 dBi"), "a comma ends a value"),
        (f"{DEVICE_YAML}model: !!python/name:os.getcwd x\n", "tag"),
        (f"{DEVICE_YAML}model: *nowhere\n", "refers to nothing"),
        (f"{DEVICE_YAML}notes: &loop [*loop]\n", "refers to nothing"),
        (f"{DEVICE_YAML}<<: text\n", "can merge only"),
        (f"{DEVICE_YAML}model: {{{{ x }}}}\n", "key must be plain text"),
        (f'{DEVICE_YAML}model: "\\0"\n', "U+0000"),
        (f"{DEVICE_YAML}model: \x07\n", "line 6: The file holds the unprintable"),
        (ACCENTED.encode() + b"model: \xe9\n", "line 10: The text is not in UTF-8"),
        (f"{DEVICE_YAML}model: 无线网关\n".encode("gbk"), "line 6: The text is not in UTF-8"),
        (codecs.BOM_UTF16_LE + b"abc", "not in UTF-8"),
        ("[" * 50 + "]" * 50, "nested"),
        ("[" * 100_000, "nest"),
        (BOMB, "aliases expanded"),
        (f"a: &a {'x' * 100_000}\nb: [{'*a, ' * 100}]", "aliases expanded"),
        ("#" * 6_000_000, "larger than 5 MB"),
    ],
    ids=lambda value: str(value)[-24:],
)
def test_bad_file_is_refused_with_its_cause(tmp_path, content, cause):
    assert cause in str(refusal(read_yaml, tmp_path, content))


def test_a_key_cannot_start_a_line_of_the_log(tmp_path):
    assert "\n" not in str(refusal(read_yaml, tmp_path, DEVICE_YAML + '"x\\n::error::y": 1\n'))


def test_missing_file_and_folder(tmp_path):
    assert "cannot be read" in str(refusal(read_device, tmp_path / "absent.yml", tmp_path))
    assert "cannot be read" in str(refusal(find_device_files, tmp_path / "absent"))


def test_finding_files(tmp_path):
    wanted = ["a.yml", "b.YAML", "sub/c.yaml"]
    for name in [
        *wanted,
        "a.yml~",
        "a.yml.bak",
        "a.orig.yml",
        ".#a.yml",
        "#a.yml#",
        "._a.yml",
        "~$t.xlsx",
        ".git/d.yml",
    ]:
        write(tmp_path / name, "")
    (tmp_path / "sub" / "loop").symlink_to(tmp_path)
    assert find_device_files(tmp_path) == [tmp_path / name for name in wanted]


@pytest.mark.parametrize(
    "stem", ["index", "Assets", "calculator", "rules", "verification", "nul", "a b", "é", "-a", "a.", "a.md"]
)
def test_unusable_id(tmp_path, stem):
    path = write(tmp_path / f"{stem}.yml", DEVICE_YAML)
    assert refusal(read_device, path, tmp_path).problems == refusal(check_ids, [path]).problems
    assert len(refusal(read_devices, [path], tmp_path).problems) == 1


def test_errors_of_all_files_and_duplicate_ids(tmp_path):
    paths = [write(tmp_path / name, DEVICE_YAML) for name in ("a.yml", "sub/A.yaml", "b.yml")]
    assert [file.device.id for file in read_devices(paths[1:], tmp_path)] == ["A", "b"]
    write(paths[2], HEAD)
    assert [problem.file for problem in refusal(read_devices, paths, tmp_path).problems] == paths[1:]


@pytest.mark.parametrize("key", ["transmitters", "logo"])
@pytest.mark.parametrize("typed", ["../outside.csv", "..\\outside.csv", "link.csv", "{outside}", "C:\\outside.csv"])
def test_a_path_may_not_leave_the_project(tmp_path, key, typed):
    outside, project = write(tmp_path / "outside.csv", "Name,Evaluated\nA,1 %\n"), tmp_path / "project"
    project.mkdir()
    (project / "link.csv").symlink_to(outside)
    text = f"{DEVICE_YAML if key == 'logo' else HEAD}{key}: {typed.format(outside=outside)}\n"
    (problem,) = refusal(read_yaml, project, text).problems
    assert (problem.key, "leaves the project" in problem.message) == (key, True)


def test_a_table_may_lie_elsewhere_in_the_project(tmp_path):
    table = write(tmp_path / "tables" / "t.csv", "Name,Evaluated\nA,1 %\n")
    path = write(tmp_path / "devices" / "d.yml", f"{HEAD}transmitters: ..\\tables\\t.csv\n")
    assert [file.resolve() for file in read_device(path, tmp_path).inputs] == [path, table]


def test_openpyxl_is_not_imported_until_needed():
    code = "import sys, rfdossier.reading; sys.exit('openpyxl' in sys.modules)"
    assert subprocess.run([sys.executable, "-c", code], check=False).returncode == 0
