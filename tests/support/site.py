"""Build a real MkDocs site in a temporary folder, and run the commands as a user does.

    def test_manual(tmp_path):
        site = Site(tmp_path, ["gateway"], pages={"guide.md": "[[rf: gateway distance]]"}).build()
        assert "35 cm" in site.text("rf-exposure/gateway/manual/")      # `site.output` is the folder to serve

`devices` lists example devices by id, or maps file names to their content. `plugin` holds the plugin's options (PDFs
are off unless it says `pdf=True`), and any other keyword goes into mkdocs.yml.
"""

import html
import json
import os
import re
import subprocess
import sys
from pathlib import Path
from urllib.parse import urljoin, urlsplit

import yaml

EXAMPLES = Path(__file__).parents[2] / "devices"
PATIENCE_S = 600
# For `device_file`: 20 cm where 90 cm is needed; and 10 W at 5 mm, which only a measurement of SAR could pass.
TOO_CLOSE = {"separation": "20 cm"}
NEEDS_SAR = {"use": "portable", "separation": "5 mm"}
_STRICTEST = {"anchors": "warn", "absolute_links": "warn", "unrecognized_links": "warn", "omitted_files": "warn"}


def bilingual(layout="suffix", **settings):
    """The entry in `plugins` for a site in English and French."""
    languages = [{"locale": "en", "name": "English", "default": True}, {"locale": "fr", "name": "Français"}]
    return {"i18n": {"docs_structure": layout, "languages": languages} | settings}


def environment(**variables):
    """The environment of a user's shell: no CI service, no forced colour."""
    inherited = {key: value for key, value in os.environ.items() if not key.startswith(("GITHUB_", "FORCE_COLOR"))}
    return inherited | {"NO_MKDOCS_2_WARNING": "1", "PYTHONUTF8": "1"} | variables


def run(module, *arguments, cwd, **variables):
    """Run `python -m module`, and return the finished process with its output as text."""
    command = [sys.executable, "-m", module, *map(str, arguments)]
    options = {"capture_output": True, "encoding": "utf-8", "timeout": PATIENCE_S}
    return subprocess.run(command, cwd=cwd, env=environment(**variables), **options)


def device_file(**keys):
    """A fixed 2450 MHz device under the FCC's rules. `frequency`, `power` and `gain` go to its transmitter.

    10 W into 10 dBi is 100 W EIRP, so R = √(100,000 mW / (4π × 1 mW/cm²)) = 89.21 cm: `90 cm (36 in)`.
    With `gain="7 dBi"` it is 50.12 W, and 63.15 cm: `64 cm (25 in)`.
    """
    device = {
        "format": 1,
        "name": "Link",
        "model": "LK-1",
        "fcc_id": "ZZZ-LINK1",
        "rules": ["fcc-2021"],
        "use": "fixed",
    }
    transmitter = {"name": "Main", "frequency": "2450 MHz", "power": "10 W", "gain": "10 dBi"}
    for key, value in keys.items():
        (transmitter if key in transmitter and key not in device else device)[key] = value
    return yaml.safe_dump(device | {"transmitters": device.get("transmitters", [transmitter])}, sort_keys=False)


def write_files(folder, files):
    """Write text or bytes by relative path."""
    for name, content in files.items():
        (folder / name).parent.mkdir(parents=True, exist_ok=True)
        (folder / name).write_bytes(content.encode() if isinstance(content, str) else content)


def read_tree(folder):
    """Every file's bytes by its relative path."""
    return {path.relative_to(folder).as_posix(): path.read_bytes() for path in folder.rglob("*") if path.is_file()}


class Site:
    """A project in `root`. After `build`, `log` holds what MkDocs printed."""

    def __init__(self, root, devices=(), *, pages=None, plugin=None, **config):
        self.root, self.output, self.log = root, root / "site", ""
        if not isinstance(devices, dict):
            devices = {f"{name}.yml": (EXAMPLES / f"{name}.yml").read_bytes() for name in devices}
        (root / "devices").mkdir(parents=True, exist_ok=True)
        write_files(root / "devices", devices)
        write_files(root / "docs", {"index.md": "# Home\n"} | (pages or {}))
        self.config = {
            "site_name": "Test",
            "theme": {"name": "material", "font": False},
            "validation": _STRICTEST,
            "plugins": ["search", {"rfdossier": {"pdf": False} | (plugin or {})}],
        }
        self.configure(**config)

    def configure(self, **config):
        """Change keys of mkdocs.yml."""
        self.config |= config
        (self.root / "mkdocs.yml").write_text(yaml.safe_dump(self.config))

    def try_build(self, *, strict=True, generator="mkdocs", **variables):
        """Build, and return the exit code."""
        process = run(generator, "build", *["--strict"] * strict, cwd=self.root, **variables)
        self.log = process.stdout + process.stderr
        assert "Traceback" not in self.log, self.log
        return process.returncode

    def build(self, **options):
        """Build, which must succeed. Takes the arguments of `try_build`."""
        assert self.try_build(**options) == 0, self.log
        return self

    def html(self, url):
        """The built file at a URL from the site's root."""
        path = self.output / url
        return (path / "index.html" if path.is_dir() else path).read_text(encoding="utf-8")

    def text(self, url):
        """The words of a Material page's content, with every run of white space as one space."""
        article = re.search(r"<article\b.*</article>", self.html(url), re.DOTALL)[0]
        return " ".join(html.unescape(re.sub(r"(?s)<script\b.*?</script>|<[^>]*>", "", article)).split())

    def json(self, url):
        """The data of a built JSON file."""
        return json.loads(self.html(url))

    def broken_addresses(self):
        """The links, images, stylesheets and scripts of the built pages that lead to no file."""
        base = self.config.get("site_url", "https://example.org/")
        files = {path.relative_to(self.output).as_posix() for path in self.output.rglob("*") if path.is_file()}
        broken = set()
        for path in (path for path in files if path.endswith(".html")):
            for url in re.findall(r'<(?:a|img|link|script)\b[^>]*? (?:href|src)="([^"]*)"', self.html(path)):
                target = urlsplit(urljoin(base + path, html.unescape(url)))
                file = re.sub(r"(^|/)$", r"\1index.html", target.path.removeprefix(urlsplit(base).path))
                if target.netloc == urlsplit(base).netloc and file not in files:
                    broken.add((path, url))
        return broken

    def navigation(self, url=""):
        """The links in Material's navigation, as paths from the page, with their titles."""
        menu = re.search(r'(?s)md-nav--primary.*?(?=md-sidebar--secondary|<div class="md-content")', self.html(url))[0]
        links = re.findall(r'(?s)<a href="([^"#]+)" class="md-nav__link[^>]*>(.*?)</a>', menu)
        return {href: html.unescape(re.sub("<[^>]*>", "", title)).strip() for href, title in links}

    def mentions(self, *words):
        """The built files, but for the theme's and our assets, whose path or content has any of some words."""
        files = {path: content for path, content in read_tree(self.output).items() if "assets/" not in path}
        texts = {path: (path.encode() + content).lower() for path, content in files.items()}
        return [(path, word) for path, text in texts.items() for word in words if word.lower().encode() in text]
