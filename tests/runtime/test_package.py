"""The wheel, and the tools that prepare its runtime."""

import shutil
import subprocess
import sys
import sysconfig
import tarfile
import venv
from fnmatch import fnmatch
from pathlib import Path

import pytest

from build_support import node, tools
from build_support.notices import LICENCES
from rfdossier.archives import read_files
from support.browser import expect_cm
from support.cases import ROOT
from support.site import Site

# The dependencies are borrowed from this environment, but for the checkout and all that holds a Node.
NOT_BORROWED = ("*.pth", "*rfdossier*", "nodejs*", "playwright*", "pip*", "__pycache__")
OFFLINE = """
import sys
def refuse(event, arguments):
    if event in ("socket.connect", "socket.getaddrinfo"):
        raise RuntimeError(f"The build used the network: {arguments}")
sys.addaudithook(refuse)
"""


def succeed(*command, **options):
    process = subprocess.run(command, capture_output=True, encoding="utf-8", timeout=900, **options)
    assert process.returncode == 0, process.stdout + process.stderr
    return process.stdout


@pytest.fixture(scope="module")
def installed_site(tmp_path_factory):
    """The output of a site built by the wheel, in an environment of its own."""
    folder = tmp_path_factory.mktemp("wheel")
    succeed(sys.executable, "-m", "hatchling", "build", "--target", "wheel", "--directory", folder, cwd=ROOT)
    venv.create(folder / "venv", symlinks=True)
    python = folder / "venv/bin/python"
    succeed(
        sys.executable, "-m", "pip", "--python", python, "install", "--no-deps", "--no-index", *folder.glob("*.whl")
    )
    (packages,) = folder.glob("venv/lib/*/site-packages")
    for path in Path(sysconfig.get_path("purelib")).iterdir():
        if not any(fnmatch(path.name, pattern) for pattern in NOT_BORROWED):
            (packages / path.name).symlink_to(path)
    (packages / "offline.py").write_text(OFFLINE)
    (packages / "offline.pth").write_text("import offline")

    site = Site(folder / "project", ["ab4560"])
    options = {"cwd": site.root, "env": {"PATH": str(python.parent), "PYTHONUTF8": "1"}}
    assert shutil.which("node", path=python.parent) is None
    assert succeed(python, "-c", "import rfdossier; print(rfdossier.__file__)", **options).startswith(str(packages))
    succeed(python, "-m", "mkdocs", "build", "--strict", **options)
    return site.output


def test_the_wheel_builds_a_live_calculator_without_node_or_network(installed_site, page, serve):
    page.goto(serve(installed_site).url + "rf-exposure/ab4560/manual/")
    page.locator('[name="antenna"]').select_option("6-foot array")
    expect_cm(page.locator("rf-calculator"), 28)  # The filing: 27.7 cm


def test_the_browser_gets_the_installed_sources_as_bytecode_alone(installed_site):
    (archive,) = installed_site.glob("rf-exposure/assets/rfexposure-*")
    with tarfile.open(archive) as tar:
        served = set(tar.getnames())
    sources = read_files(next(installed_site.parents[1].glob("venv/lib/*/site-packages")), "rfexposure/**/*.py")
    assert "rfexposure/calculator/__init__.pyc" in served <= {f"{name}c" for name in sources}


def test_the_site_carries_the_licence_notices(installed_site):
    (path,) = installed_site.glob("rf-exposure/assets/pyodide-*/NOTICES.txt")
    notices = path.read_text(encoding="utf-8")
    for words in ("github.com/pyodide/pyodide", "Mozilla Public License Version 2.0", "PYTHON SOFTWARE FOUNDATION"):
        assert words in notices
    assert [licence for licence in LICENCES if f"\n{licence}\n===" not in notices] == []


@pytest.mark.parametrize(
    ("command", "patience_s", "complaint"),
    [
        ([sys.executable, "-c", "import time; time.sleep(600)"], 0.2, "Could not test within 0.2 s. Mend it."),
        ([sys.executable, "-c", "raise SystemExit('Broken')"], 60, "Could not test. Mend it.\nBroken"),
        (["./absent-tool"], 60, "Could not test: .*absent-tool.* Mend it."),
    ],
)
def test_a_tool_that_hangs_or_fails_gives_a_clear_error(monkeypatch, command, patience_s, complaint):
    monkeypatch.setattr(tools, "PATIENCE_S", patience_s)
    with pytest.raises(tools.PreparationError, match=complaint):
        tools.output_of(subprocess.run, command, "test", "Mend it.")


def test_a_download_that_misses_its_pinned_hash_is_refused(monkeypatch, tmp_path):
    def npm(arguments, cwd, **_):
        Path(cwd, "thing-1.tgz").write_bytes(b"something else")
        return subprocess.CompletedProcess(arguments, 0, "", "")

    monkeypatch.setattr(node, "_NPM", npm)
    with pytest.raises(tools.PreparationError, match="pinned hash"):
        node.NpmPackage("thing", "1", "sha512-pinned").read(["a"], tmp_path)
    assert list(tmp_path.iterdir()) == []
