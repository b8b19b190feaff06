"""The examples of docs/calculator.md and docs/manual-notice.md."""

import re

import yaml

from rfdossier.pages.notice import notice_blocks
from rfdossier.writers.markdown import write_blocks
from rfexposure import assess, parse_device
from support.browser import expect_cm
from support.cases import ROOT


def example(page, language):
    (found,) = re.findall(rf"(?ms)^```{language}\n(.*?)\n```$", (ROOT / "docs" / page).read_text(encoding="utf-8"))
    return found


def test_the_example_notice():
    device = parse_device(yaml.safe_load(example("manual-notice.md", "yaml")), "link")
    assert example("manual-notice.md", "text") in write_blocks(notice_blocks(assess(device), "en")[:1])


def test_the_example_link_under_the_example_policy(page, server):
    name, policy = example("calculator.md", "http").split(": ")
    server.headers[name] = policy
    page.goto(server.url + example("calculator.md", "text"))
    expect_cm(page.locator("rf-calculator"), 28)  # The filing: 27.7 cm
