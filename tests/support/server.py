"""A static web server on loopback, with the habits and faults of real hosts."""

import contextlib
import enum
import gzip
import mimetypes
import threading
import time
from collections.abc import Mapping
from dataclasses import dataclass
from fnmatch import fnmatch
from functools import cache
from http.server import BaseHTTPRequestHandler, ThreadingHTTPServer
from pathlib import Path
from typing import Self
from urllib.parse import unquote, urlsplit

MEDIA_TYPES = {".js": "text/javascript", ".mjs": "text/javascript", ".wasm": "application/wasm"}
PACKET_BYTES = 16_384


class Fault(enum.Enum):
    """What goes wrong with a file."""

    MISSING = "status 404"
    TRUNCATED = "only the first half, as after a failed upload"
    CORRUPT = "one byte changed"
    HTML = "a web page in its place, as from a captive portal"
    DROPPED = "the connection closes half-way"
    STALLED = "the first half, then silence"
    WRONG_TYPE = "served as application/octet-stream"


@dataclass(frozen=True)
class Request:
    """One entry of the log: the path asked for, the status, and the size of the body as it would be sent."""

    path: str
    status: int
    size: int


class Server(ThreadingHTTPServer):
    """Serves `root` at `url` inside a `with` block. `root`, `headers` and `faults` may be changed meanwhile.

    `headers` go on every response. `faults` maps glob patterns of paths, such as `*.wasm`, to what goes wrong.
    `mbit_s` is the speed of one link that all connections share, and `latency_ms` delays each response.
    """

    request_queue_size = 64

    def __init__(
        self,
        root: Path,
        *,
        mount: str = "/",
        headers: Mapping[str, str] | None = None,
        gzip: bool = False,
        mbit_s: float | None = None,
        latency_ms: float = 0,
    ) -> None:
        super().__init__(("127.0.0.1", 0), _Handler)
        self.root, self.mount, self.gzip, self.mbit_s, self.latency_ms = root, mount, gzip, mbit_s, latency_ms
        self.headers = dict(headers or {})
        self.faults: dict[str, Fault] = {}
        self.requests: list[Request] = []
        self.url = f"http://127.0.0.1:{self.server_port}{mount}"
        self.closing = threading.Event()
        self._link = threading.Lock()
        self._link_free_at = 0.0

    def __enter__(self) -> Self:
        threading.Thread(target=self.serve_forever, args=(0.02,), daemon=True).start()
        return self

    def __exit__(self, *_: object) -> None:
        self.closing.set()
        self.shutdown()
        self.server_close()

    def requested(self, pattern: str = "*") -> list[str]:
        """Return the paths asked for so far that match a glob pattern."""
        return [request.path for request in self.requests if fnmatch(request.path, pattern)]

    def wait_for_link(self, size: int) -> None:
        """Take as long as `size` bytes need on the shared link."""
        if self.mbit_s:
            with self._link:
                # The slack makes up for sleeps that overran, which would otherwise slow the link.
                start = max(self._link_free_at, time.monotonic() - 0.01)
                sent_at = self._link_free_at = start + size * 8 / (self.mbit_s * 1e6)
            time.sleep(max(0, sent_at - time.monotonic()))


@cache
def _compressed(body: bytes) -> bytes:
    return gzip.compress(body, compresslevel=6)


def _damaged(body: bytes, fault: Fault | None) -> bytes:
    half = len(body) // 2
    match fault:
        case Fault.TRUNCATED:
            return body[:half]
        case Fault.CORRUPT:
            return body[:half] + bytes([body[half] ^ 1]) + body[half + 1 :]
        case Fault.HTML:
            return b"<!doctype html><title>Sign in</title>"
    return body


class _Handler(BaseHTTPRequestHandler):
    server: Server
    protocol_version = "HTTP/1.1"
    disable_nagle_algorithm = True

    def handle(self) -> None:
        with contextlib.suppress(ConnectionError):  # Browsers hang up when they please.
            super().handle()

    def log_message(self, format: str, *args: object) -> None:
        """Keep quiet: `Server.requests` is the log."""

    def do_GET(self) -> None:
        server = self.server
        path = unquote(urlsplit(self.path).path)
        fault = next((fault for pattern, fault in server.faults.items() if fnmatch(path, pattern)), None)
        file = server.root / path.removeprefix(server.mount).lstrip("/")
        if path.endswith("/"):
            file /= "index.html"
        if not path.startswith(server.mount) or ".." in path.split("/") or not file.exists() or fault is Fault.MISSING:
            self._respond(path, 404, {}, b"")
        elif file.is_dir():
            self._respond(path, 301, {"Location": f"{urlsplit(self.path).path}/"}, b"")
        else:
            media_type = (
                None if fault is Fault.WRONG_TYPE else MEDIA_TYPES.get(file.suffix, mimetypes.guess_type(file)[0])
            )
            headers = {"Content-Type": media_type or "application/octet-stream"}
            body = _damaged(file.read_bytes(), fault)
            if server.gzip:
                body, headers["Content-Encoding"] = _compressed(body), "gzip"
            self._respond(path, 200, headers, body, fault)

    def _respond(
        self, path: str, status: int, headers: dict[str, str], body: bytes, fault: Fault | None = None
    ) -> None:
        self.server.requests.append(Request(path, status, len(body)))
        time.sleep(self.server.latency_ms / 1000)
        self.send_response(status)
        for name, value in (headers | {"Content-Length": str(len(body))} | self.server.headers).items():
            self.send_header(name, value)
        self.end_headers()
        if fault in (Fault.DROPPED, Fault.STALLED):
            body, self.close_connection = body[: len(body) // 2], True
        step = PACKET_BYTES if self.server.mbit_s else max(len(body), 1)
        for start in range(0, len(body), step):
            packet = body[start : start + step]
            self.server.wait_for_link(len(packet))
            self.wfile.write(packet)
        if fault is Fault.STALLED:
            self.server.closing.wait()
