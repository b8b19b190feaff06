"""Firefox and WebKitGTK as Debian packages them, which Playwright cannot drive. Both take WebDriver's commands."""

import contextlib
import http.client
import json
import shutil
import socket
import subprocess
import time
from collections.abc import Callable, Iterator
from pathlib import Path
from typing import Any, NamedTuple

PATIENCE_S = 120
_SCRIPT_PATIENCE = {"timeouts": {"script": PATIENCE_S * 1000}}


class Driven(NamedTuple):
    """A browser. `send` takes a command's name in Marionette, its path in WebDriver, and its parameters."""

    version: str
    send: Callable[[str, str, dict[str, Any]], Any]

    def goto(self, url: str) -> None:
        self.send("Navigate", "url", {"url": url})

    def evaluate(self, function: str, *arguments: Any) -> Any:
        """Call a JavaScript function in the page, and wait for its result."""
        script = f"return ({function})(...arguments)"
        return self.send("ExecuteScript", "execute/sync", {"script": script, "args": arguments})


@contextlib.contextmanager
def firefox(profile: Path) -> Iterator[Driven]:
    """Start Firefox ESR, and speak its own protocol, Marionette: Debian has no geckodriver."""
    port = _free_port()
    preferences = {
        "marionette.port": port,
        "security.fileuri.strict_origin_policy": True,  # As readers have it. Marionette would relax it.
        "network.dns.disabled": True,  # Nothing leaves the machine.
    }
    (profile / "user.js").write_text("".join(f'user_pref("{k}", {json.dumps(v)});\n' for k, v in preferences.items()))
    command = ("firefox-esr", "--headless", "--marionette", "--no-remote", "--profile", str(profile))
    with _running(command, port) as connection, connection.makefile("rb") as replies:

        def receive() -> Any:
            return json.loads(replies.read(int(b"".join(iter(lambda: replies.read(1).strip(b":"), b"")))))

        def ask(name: str, parameters: dict[str, Any]) -> Any:
            message = json.dumps([0, 1, f"WebDriver:{name}", parameters]).encode()
            connection.sendall(b"%d:%b" % (len(message), message))
            _, _, error, result = receive()
            assert not error, error
            return result

        receive()  # Its greeting
        version = ask("NewSession", _SCRIPT_PATIENCE)["capabilities"]["browserVersion"]
        yield Driven(f"Firefox {version}", lambda name, _, parameters: ask(name, parameters)["value"])


@contextlib.contextmanager
def webkit() -> Iterator[Driven]:
    """Start WebKitGTK's MiniBrowser, which needs a display."""
    port = _free_port()

    def ask(method: str, path: str, parameters: dict[str, Any]) -> Any:
        with contextlib.closing(http.client.HTTPConnection("127.0.0.1", port, timeout=PATIENCE_S)) as driver:
            driver.request(method, path, json.dumps(parameters))
            response = driver.getresponse()
            value = json.load(response)["value"]
        assert response.status == 200, value
        return value

    with _running(("WebKitWebDriver", f"--port={port}"), port):
        session = ask("POST", "/session", {"capabilities": {"alwaysMatch": _SCRIPT_PATIENCE}})
        root, version = f"/session/{session['sessionId']}", session["capabilities"]["browserVersion"]
        try:
            yield Driven(f"WebKitGTK {version}", lambda _, path, parameters: ask("POST", f"{root}/{path}", parameters))
        finally:
            ask("DELETE", root, {})


def _free_port() -> int:
    with socket.create_server(("127.0.0.1", 0)) as server:
        return int(server.getsockname()[1])


@contextlib.contextmanager
def _running(command: tuple[str, ...], port: int) -> Iterator[socket.socket]:
    """Run a program, and connect as soon as it listens."""
    assert shutil.which(command[0]), f"{command[0]} is missing. Debian has firefox-esr and webkit2gtk-driver."
    with subprocess.Popen(command) as process:
        try:
            deadline, connection = time.monotonic() + PATIENCE_S, None
            while not connection:
                assert process.poll() is None, f"{command[0]} has ended."
                assert time.monotonic() < deadline, f"{command[0]} does not listen."
                time.sleep(0.2)
                with contextlib.suppress(ConnectionRefusedError):
                    connection = socket.create_connection(("127.0.0.1", port), PATIENCE_S)
            with connection:
                yield connection
        finally:
            process.terminate()
