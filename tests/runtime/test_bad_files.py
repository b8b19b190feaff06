"""The engine when one of its files does not arrive whole."""

import pytest

from support.browser import Fault
from support.engine import write_engine_site

START = "engine.start().then(() => 'started', (error) => error.code)"


@pytest.fixture(scope="module")
def site(tmp_path_factory):
    return write_engine_site(tmp_path_factory.mktemp("engine"))


@pytest.mark.parametrize(
    ("pattern", "codes"),
    [
        ("*.wasm", {"MISSING": "download", "DROPPED": "download", "TRUNCATED": "corrupt", "CORRUPT": "corrupt"}),
        ("*/library.bin", {"HTML": "corrupt", "MISSING": "download"}),
        ("*/rfexposure-*", {"CORRUPT": "corrupt", "MISSING": "download"}),
        ("*/pyodide.asm.js", {"TRUNCATED": "corrupt", "MISSING": "download", "HTML": "corrupt"}),
    ],
)
def test_a_bad_file_is_a_failure_and_the_next_start_passes_the_cache(page, serve, site, pattern, codes):
    server = serve(site, headers={"Cache-Control": "max-age=31536000, immutable"})
    page.goto(server.url)
    for fault, code in codes.items():
        server.faults[pattern] = Fault[fault]
        assert page.evaluate(START) == code, fault
    server.faults = {"*.wasm": Fault.WRONG_TYPE, "*.bin": Fault.WRONG_TYPE}
    assert page.evaluate(START) == "started"


def test_an_empty_script_is_a_failure_and_not_a_wait(page, serve, tmp_path):
    next(write_engine_site(tmp_path).rglob("pyodide.asm.js")).write_bytes(b"")
    page.goto(serve(tmp_path).url)
    assert page.evaluate(START) == "crashed"
