"""The Markdown writer, through the real Python-Markdown."""

import html
import json
from html.parser import HTMLParser

import jinja2
import markdown
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st
from mkdocs.utils.meta import get_data

from rfdossier.document import (
    Badge,
    Bullets,
    Document,
    Facts,
    Figure,
    Folded,
    Formula,
    Heading,
    Html,
    Link,
    Note,
    PageBreak,
    Paragraph,
    SearchEnd,
    Signatures,
    Strong,
    Table,
)
from rfdossier.writers.escaping import escape_json
from rfdossier.writers.markdown import RAW_BLOCK, SEARCH_END, Target, escape_html, write_blocks, write_markdown

BUILT_IN = ["toc", "tables", "fenced_code"]
PYMDOWN = (
    "arithmatex betterem caret critic details emoji fancylists inlinehilite keys magiclink mark smartsymbols snippets "
    "tasklist tilde"
)
EXTRAS = [
    *BUILT_IN,
    *["abbr", "admonition", "attr_list", "def_list", "footnotes", "md_in_html", "smarty"],
    *(f"pymdownx.{name}" for name in PYMDOWN.split()),
]
RENDERERS = {"built-in": markdown.Markdown(extensions=BUILT_IN), "extras": markdown.Markdown(extensions=EXTRAS)}
HOSTILE = [
    *["<script>alert(1)</script>", "<!-- a", "</div>", "&amp; &#60; &copy", "<https://example.com>", "a | b \\| c \\"],
    *["*a* **b** _c_ __d__", "`a` ```", "[a](b) ![a](b)", "[a]: b", "[^1]", "*[a]: b", "[TOC]", "[x] a", "wow!"],
    *["# a #", "- a", "+ a", "1. a", "1) a", "a. b", "iv. b", "> a", "---", "===", ": a", "!!! note", "??? a", "-"],
    *["a {: .b }", "{{ 7 * 7 }}", "{% if %}", "{# a", "{++a++}", '--8<-- "pyproject.toml"', "~~~", "/// a"],
    *[":smile:", "^a^ ^^b^^", "~a~ ~~b~~", "==a==", "++ctrl+c++", "$a$ $$b$$", "\\(a\\)", "a@example.com"],
    *["https://example.com www.example.com", "1.1307(c) (r) (tm)", "1/4 c/o +/- =/= -->", "4\" 'a' a--b ..."],
]


class Rendered(HTMLParser):
    """The elements, and the runs of text between them, that a browser would get."""

    def __init__(self, source, renderer="extras"):
        super().__init__()
        self.tags, self.attributes, self.texts = [], [], []
        self.html = RENDERERS[renderer].reset().convert(jinja2.Template(source).render())
        self.feed(self.html)

    def handle_starttag(self, tag, attrs):
        self.tags.append(tag)
        self.attributes += attrs

    def handle_data(self, data):
        if data.strip():
            self.texts.append(data.strip())


def everywhere(text):
    spans = [text, Strong(text), Link(text, "a.md"), Badge(text, "pass")]
    return [
        Heading(2, text),
        *map(Paragraph, spans),
        Paragraph([text, Link(text, "a.md"), text, Strong(text), Strong(text), text]),
        Bullets([text, text]),
        Bullets([text]),
        Note(text),
        Note(text, "fail"),
        Facts([(text, text)]),
        Table([text] * 4, [spans]),
        Table([text], [[text]], caption=text, notes=[text], totals=frozenset({0})),
        Table([text], [[Link(text, "a.md")]], caption=text, notes=[text], totals=frozenset({0})),
        Folded(text, [Paragraph(spans[1], small=True), Bullets([text]), Note(text), Facts([(text, spans[3])])]),
        Figure("a.svg", "", text, text),
        Html(f'<rf-calculator title="{escape_html(text)}">\n{escape_html(text)}\n</rf-calculator>'),
    ]


def assert_stays_text(text, renderer):
    plain, page = (Rendered(write_blocks(everywhere(words)), renderer) for words in ("word", text))
    assert page.tags == plain.tags
    assert page.texts == [text] * len(plain.texts)
    assert {("alt", text), ("title", text)} <= set(page.attributes)


@pytest.mark.parametrize("renderer", RENDERERS)
@pytest.mark.parametrize("text", HOSTILE)
def test_markup_stays_text(text, renderer):
    assert_stays_text(text, renderer)


@settings(derandomize=True, deadline=None, max_examples=120)
@given(st.lists(st.sampled_from([*'!"#$%&()*+,-./:;<=>?@[\\]^_`{|}~ ac124é', *HOSTILE]), min_size=1, max_size=8))
def test_any_mixture_stays_text(pieces):
    assert_stays_text("".join(pieces).strip().replace("'", "") or "a", "extras")


@pytest.mark.parametrize(
    ("text", "shown"),
    [
        ("a\n\n# b\r\n- c", "a # b - c"),
        ("    code\ttab", "code tab"),
        ("a\x02wzxhzdk:0\x03\x00", "a\ufffdwzxhzdk:0\ufffd\ufffd"),
        ("a\u202e28\u2066 cm", "a28 cm"),
        ("a\ud800", "a\ufffd"),
    ],
)
def test_control_characters_cannot_act(text, shown):
    assert set(Rendered(write_blocks(everywhere(text))).texts) == {shown}


@pytest.mark.parametrize(
    "text",
    ["IPH-B4560", "28.11 cm", "39.2 %", "4-foot array", "-3 dBi", "47 CFR 1.1307(b)(3)", "l'antenne", "A_1: 2 mW/cm²"],
)
def test_ordinary_text_is_written_as_it_is(text):
    assert write_blocks([Paragraph(text)]) == f"{text}\n"


def test_neighbouring_strings_cannot_spell_markup():
    assert Rendered(write_blocks([Paragraph(["(", "c) :", "smile:"])])).texts == ["(c) :smile:"]


@pytest.mark.parametrize("title", HOSTILE)
def test_the_title_is_safe_where_themes_print_it_unescaped(title):
    body, meta = get_data(write_markdown(Document(title, [])))
    assert html.unescape(meta["title"]) == title
    assert not set(meta["title"]) & set('<>"{')
    assert Rendered(body).texts == [title]


@pytest.mark.parametrize(
    ("target", "href"),
    [
        ("../a b/(c).md#limits", "../a%20b/%28c%29.md#limits"),
        ("no#1/index.md", "no%231/index.md"),
        ("javascript:alert(1)", "javascript%3Aalert%281%29"),
        ("//example.com/a", "example.com/a"),
        ('https://example.com/a?b=1&c=%20"#d', "https://example.com/a?b=1&c=%20%22#d"),
    ],
)
def test_a_link_is_relative_or_https(target, href):
    assert Rendered(write_blocks([Paragraph(Link("a", target))])).attributes == [("href", href)]


def test_a_table_aligns_numbers_and_marks_rows_with_a_symbol():
    table = Table(["Band", "Limit"], [["low", "1"], ["high", Formula("S_lim × d_m²")]], frozenset({1}), frozenset({1}))
    page = Rendered(write_blocks([table]))
    assert page.attributes.count(("align", "right")) == 3
    assert page.texts[:6] == ["Band", "Limit", "low", "1", "►", "high"]
    assert "S<sub>lim</sub> × d<sub>m</sub>²" in page.html


def test_totals_and_subheadings_spread_over_the_empty_cells():
    rows = [[Strong("LoRa"), "", ""], ["SF7", "", "1"], ["Sum", "", "1"]]
    page = Rendered(write_blocks([Table(["Mode", "Gain", "Ratio"], rows, totals=frozenset({2}))]))
    assert [value for name, value in page.attributes if name == "colspan"] == ["3", "2"]
    assert page.tags.count("td") == 1 + 3 + 2


def test_a_link_that_leads_nowhere_is_text_and_a_served_address_is_left_alone():
    targets = {"gone.md": None, "other.md": Target("../fr/a/", translation="fr")}
    document = Document("A", [Paragraph([":", Link("smile:", "gone.md"), Link("b", "other.md")])])
    source = write_markdown(document, resolve=targets.get)
    assert "gone" not in source
    assert '<a href="../fr/a/" hreflang="fr">b</a>' in source
    assert Rendered(get_data(source)[0]).texts == ["A", ":smile:", "b"]


@pytest.mark.parametrize("extensions", [BUILT_IN, EXTRAS], ids=["built-in", "extras"])
def test_the_extension_sets_our_html_aside_and_the_page_stays_the_same(extensions):
    source = f"# A\n\n{write_blocks(everywhere('a *b* <c>'))}"
    assert "<td" not in RAW_BLOCK.sub("", source)
    plain, quick = (markdown.markdown(source, extensions=[*extensions, *more]) for more in ([], ["rfdossier"]))
    assert "".join(quick.split()) == "".join(plain.split())


def test_a_cell_without_a_column_is_refused_rather_than_dropped():
    with pytest.raises(ValueError, match="needs 1 cells"):
        write_blocks([Table(["a"], [["b", "c"]])])


def test_a_page_loads_its_own_assets_and_leaves_out_what_is_for_print():
    document = Document("A", [Signatures(["Engineer"]), PageBreak()])
    body, meta = get_data(write_markdown(document, stylesheets=["../a.css"], scripts=["../a.js?b&c"]))
    page = Rendered(body)
    assert {("href", "../a.css"), ("defer", None), ("src", "../a.js?b&c")} <= set(page.attributes)
    assert page.texts == ["A"]
    assert "search" not in meta


def test_search_end_survives_rendering_and_excludes_the_page_elsewhere():
    body, meta = get_data(write_markdown(Document("A", [Paragraph("before"), SearchEnd(), Paragraph("after")])))
    before, after = Rendered(body).html.split(SEARCH_END)
    assert "before" in before
    assert "after" in after
    assert meta["search"] == {"exclude": True}


def test_french_words_are_marked_for_screen_readers():
    page = Rendered(write_blocks([Paragraph("Gardez vos distances"), Facts([("Gain", "2,5")])], language="fr"))
    assert page.attributes.count(("lang", "fr")) == 2


def test_embedded_json_comes_back_unchanged():
    data = {text: [text, {"a": {}}, "{", "\x02\u2028"] for text in HOSTILE}
    page = Rendered(write_blocks([Html(f'<div data-config="{escape_json(data)}"></div>')]))
    assert json.loads(dict(page.attributes)["data-config"]) == data
