"""Fixtures for the tests of the commands."""

import pytest
from click.testing import CliRunner

from rfdossier.cli import main
from support.site import device_file, write_files

UNSET = ("GITHUB_ACTIONS", "GITHUB_STEP_SUMMARY", "GITHUB_WORKSPACE", "FORCE_COLOR")


@pytest.fixture
def project(tmp_path, monkeypatch):
    """The current folder, which holds `devices/link.yml`."""
    write_files(tmp_path, {"devices/link.yml": device_file()})
    monkeypatch.chdir(tmp_path)
    return tmp_path


@pytest.fixture
def cli(project):
    """Runs a command line in the project, requires its exit code, and returns Click's result."""

    def invoke(line, code=0, **variables):
        variables = dict.fromkeys(UNSET) | variables
        result = CliRunner().invoke(main, line.split(), env=variables, catch_exceptions=False)
        assert result.exit_code == code, result.output
        return result

    return invoke
