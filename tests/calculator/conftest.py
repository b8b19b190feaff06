"""One built site for the tests in a browser."""

import pytest

from support.browser import Server
from support.site import EXAMPLES, Site

MOUNT = "/manuals/"
PALETTE = [
    {
        "media": f"(prefers-color-scheme: {media})",
        "scheme": scheme,
        "toggle": {"icon": "material/circle", "name": media},
    }
    for media, scheme in (("light", "default"), ("dark", "slate"))
]
# 10 W less 1 dB into 11 dBi is 100 W EIRP, which meets the FCC's 1 mW/cm² at √(100 000 / 4π) = 89.21 cm.
LINK = """
format: 1
name: Link </script><img src=x onerror=alert(1)>
use: fixed
rules: [fcc-2021]
transmitters: link.csv
"""
TABLE = "name,frequency,power,loss,gain,source\nLink,2450 MHz,10 W,1 dB,11 dBi,Data sheet\n"


@pytest.fixture(scope="session")
def host(tmp_path_factory):
    """The site under a sub-path. Instant navigation works only at the address that the site was built for."""
    root = tmp_path_factory.mktemp("calculator")
    devices = {f"{name}.yml": (EXAMPLES / f"{name}.yml").read_bytes() for name in ("ab4560", "badge", "gateway")}
    pages = {
        "index.md": "# Home\n\n[Radar](rf-exposure/ab4560/manual.md)\n",
        "guide.md": "# Guide\n\n## Mounting\n\n[[rf: link calculator]]\n\n## Wiring\n\n"
        "Try [a weaker antenna](guide.md?link.gain.Link=5).\n",
        "several.md": "[[rf: link calculator]]\n\n[[rf: link calculator fr]]\n\n[[rf: ab4560 calculator]]\n",
    }
    theme = {"name": "material", "font": False, "palette": PALETTE, "features": ["navigation.instant"]}
    with Server(root / "site", mount=MOUNT) as server:
        Site(
            root,
            devices | {"link.yml": LINK, "link.csv": TABLE},
            pages=pages,
            theme=theme,
            site_url=server.url,
            markdown_extensions=[{"toc": {"permalink": True}}],
        ).build()
        yield server


@pytest.fixture
def server(host):
    """The site's server, with an empty log and no faults."""
    host.requests.clear()
    host.faults.clear()
    host.headers.clear()
    return host
