"""The examples of docs/calculator.md, docs/manual-notice.md and docs/own-wording.md."""

import re
from pathlib import Path

import yaml

from rfdossier.generate.wording import read_wording
from rfdossier.pages.notice import notice_blocks
from rfdossier.writers.markdown import write_blocks
from rfexposure import assess, parse_device
from support.browser import expect_cm
from support.cases import ROOT


def examples(page, language):
    return re.findall(rf"(?ms)^```{language}\n(.*?)\n```$", (ROOT / "docs" / page).read_text(encoding="utf-8"))


def example(page, language):
    (found,) = examples(page, language)
    return found


def test_the_example_notice():
    device = parse_device(yaml.safe_load(example("manual-notice.md", "yaml")), "link")
    assert example("manual-notice.md", "text") in write_blocks(notice_blocks(assess(device), "en")[:1])


def test_the_example_catalogues():
    wording = read_wording(
        dict(zip((Path("en.toml"), Path("de.toml")), examples("own-wording.md", "toml"), strict=True))
    )
    assessment = assess(parse_device(yaml.safe_load(example("manual-notice.md", "yaml")) | {"rules": "eu"}, "link"))
    english, german = (write_blocks(notice_blocks(assessment, language, wording)) for language in ("en", "de"))
    assert "Maintain a separation of 90 cm (36 in)" in english
    assert "mindestens 90 cm (36 in) Abstand" in german
    assert "Grenzwerte der Europäischen Union" in german


def test_the_example_link_under_the_example_policy(page, server):
    name, policy = example("calculator.md", "http").split(": ")
    server.headers[name] = policy
    page.goto(server.url + example("calculator.md", "text"))
    expect_cm(page.locator("rf-calculator"), 28)  # The filing: 27.7 cm
