"""The stylesheet of generated pages."""

import re
from importlib.resources import files

CSS = re.sub(r"/\*.*?\*/", "", files("rfdossier").joinpath("browser/rfdossier.css").read_text("utf-8"), flags=re.DOTALL)


def luminance(colour):
    """Relative luminance, as WCAG 2 defines it."""
    channels = [value / 255 for value in bytes.fromhex(colour)]
    red, green, blue = (c / 12.92 if c <= 0.04045 else ((c + 0.055) / 1.055) ** 2.4 for c in channels)
    return 0.2126 * red + 0.7152 * green + 0.0722 * blue


def test_badges_have_aa_contrast_in_light_and_dark():
    pairs = re.findall(r"--rfd-ink: #(\w{6}); --rfd-wash: #(\w{6})", CSS)
    assert len(pairs) == 4 * 2
    for pair in pairs:
        dark, light = sorted(map(luminance, pair))
        assert (light + 0.05) / (dark + 0.05) >= 4.5, pair


def test_no_rule_can_match_a_page_without_our_markup():
    lists = [prelude for prelude in re.findall(r"([^{};]+)\{", CSS) if "@media" not in prelude]
    selectors = [selector for prelude in lists for selector in re.split(r",(?![^(]*\))", prelude)]
    assert selectors
    assert [selector for selector in selectors if ".rfd-" not in selector] == []
