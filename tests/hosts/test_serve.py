"""A real `mkdocs serve`. `support.site.device_file` works the distances."""

import signal
import socket
import subprocess
import sys
import threading
from contextlib import contextmanager
from http.client import HTTPConnection
from queue import Queue

import pytest

from support.site import PATIENCE_S, TOO_CLOSE, Site, device_file, environment, run, write_files

TABLE = "name,frequency,power,gain\nMain,2450 MHz,10 W,{} dBi\n"


class Preview:
    def __init__(self, root, port):
        self.root, self.port, self.lines = root, port, Queue()

    def until(self, words):
        """The log from here to the line with these words."""
        log = ""
        while words not in log:
            line = self.lines.get(timeout=PATIENCE_S / 5)
            assert line, log
            log += line
        return log

    def change(self, files, until="Reloading browsers"):
        write_files(self.root, files)
        return self.until(until)

    def get(self, url):
        connection = HTTPConnection("127.0.0.1", self.port, timeout=PATIENCE_S)
        connection.request("GET", f"/sub/{url}")
        with connection.getresponse() as response:
            assert response.status == 200
            return response.read().decode().replace("\xa0", " ")


@contextmanager
def served(site):
    with socket.create_server(("127.0.0.1", 0)) as free:
        preview = Preview(site.root, free.getsockname()[1])
    command = [sys.executable, "-m", "mkdocs", "serve", "--dev-addr", f"127.0.0.1:{preview.port}"]
    # A temporary folder of the test's own takes whatever the server leaves behind.
    options = {"cwd": site.root, "env": environment(TMPDIR=str(site.root)), "stderr": subprocess.PIPE, "text": True}
    with subprocess.Popen(command, **options) as server:

        def listen():
            for line in server.stderr:
                preview.lines.put(line)
            preview.lines.put("")

        listener = threading.Thread(target=listen)
        listener.start()
        try:
            preview.until("Serving on")
            yield preview
        finally:
            server.send_signal(signal.SIGTERM)
            listener.join()


@pytest.fixture(scope="module")
def preview(tmp_path_factory):
    """One server, for tests that each change their own files."""
    root = tmp_path_factory.mktemp("served")
    write_files(root, {"tables/t.csv": TABLE.format(10), "modules/modem.yml": device_file()})
    devices = {
        "link.yml": device_file(),
        "still.yml": device_file(),
        "tabled.yml": device_file(transmitters="../tables/t.csv"),
        "next.yml": device_file(name="Next", draft=True),
        "host.yml": device_file(transmitters=[{"module": "../modules/modem.yml", "gain": "10 dBi"}]),
        "later.yml": device_file(name="Later"),
    }
    pages = {"guide.md": "Keep [[rf: link distance]].", "soon.md": "[[rf: next distance]]\n\n[[rf: next notice]]"}
    drafts = "soon.md\nrf-exposure/later/"
    site = Site(root, devices, pages=pages, site_url="https://example.org/sub/", draft_docs=drafts)
    with served(site) as running:
        running.site = site
        yield running


def article(html):
    return html.partition("<article")[2].partition("</article>")[0]


def test_a_draft_is_shown_and_marked(preview):
    for url in ("rf-exposure/", "rf-exposure/next/", "rf-exposure/next/manual/", "soon/", "rf-exposure/later/"):
        assert "draft" in article(preview.get(url)).lower()
    assert "draft" not in article(preview.get("rf-exposure/still/")).lower()
    assert "Next (draft)" in preview.get("")
    assert "90 cm (36 in) (draft)" in preview.get("soon/")


def test_an_edit_reaches_every_page_and_leaves_the_others_as_they_were(preview):
    untouched = article(preview.get("rf-exposure/still/"))
    assert "Assessed: 1." in preview.change({"devices/link.yml": device_file(gain="7 dBi")})
    for url in ("guide/", "rf-exposure/", "rf-exposure/link/", "rf-exposure/link/manual/", "search/search_index.json"):
        assert "64 cm (25 in)" in preview.get(url).replace(r"\u00a0", " ")
    again = preview.get("rf-exposure/still/")
    assert article(again) == untouched
    assert 'href="#conclusion"' in again


def test_a_table_outside_the_devices_folder_is_watched(preview):
    preview.change({"tables/t.csv": TABLE.format(7)})
    assert "64 cm (25 in)" in preview.get("rf-exposure/tabled/manual/")


def test_a_change_to_a_module_reaches_its_host_even_after_the_file_was_gone(preview):
    (preview.root / "modules/modem.yml").unlink()
    assert "host.yml, line" in preview.until("An error happened during the rebuild")
    assert "Assessed: 1." in preview.change({"modules/modem.yml": device_file(power="37 dBm")})  # 50.12 W EIRP
    assert "64 cm (25 in)" in preview.get("rf-exposure/host/manual/")


def test_a_new_device_with_a_bad_table_recovers_when_the_table_is_mended(preview):
    files = {"tables/new.csv": TABLE.format("x"), "devices/new.yml": device_file(transmitters="../tables/new.csv")}
    assert "new.csv, line 2" in preview.change(files, until="An error happened during the rebuild")
    preview.change({"tables/new.csv": TABLE.format(7)})
    assert "64 cm (25 in)" in preview.get("rf-exposure/new/manual/")


def test_a_new_project_file_and_its_wording_are_watched(preview):
    sentence = '[notice]\nkeep = "{} {{distance}}."'
    write_files(preview.root, {"words/en.toml": sentence.format("Stay back")})
    preview.change({"rfdossier.yml": "laboratory: Bench Seven\nwording: words\n"})
    assert "Bench Seven" in preview.get("rf-exposure/still/")
    assert "Stay back 90 cm" in preview.get("rf-exposure/still/manual/")
    preview.change({"words/en.toml": sentence.format("Step away")})
    assert "Step away 90 cm" in preview.get("rf-exposure/still/manual/")


def test_a_failing_device_is_shown_with_an_error(preview):
    assert "ERROR   -  rfdossier: devices/hot.yml" in preview.change({"devices/hot.yml": device_file(**TOO_CLOSE)})
    assert "Not compliant" in preview.get("rf-exposure/hot/")


def test_a_change_of_the_configuration_renders_every_page_again(preview):
    assert "headerlink" not in article(preview.get("rf-exposure/still/"))
    preview.site.configure(markdown_extensions=[{"toc": {"permalink": True}}])
    preview.until("Reloading browsers")
    assert "headerlink" in article(preview.get("rf-exposure/still/"))


def test_a_dirty_build_keeps_no_old_distance(tmp_path):
    site = Site(tmp_path, {"link.yml": device_file(gain="7 dBi")}, pages={"guide.md": "[[rf: link distance]]"}).build()
    write_files(tmp_path, {"devices/link.yml": device_file()})
    assert run("mkdocs", "build", "--dirty", cwd=tmp_path).returncode == 0
    for url in ("guide/", "rf-exposure/link/manual/"):
        assert "90 cm (36 in)" in site.text(url)
