"""Markers in handwritten pages. `support.site.device_file` works the distances."""

import re

import markdown
import pytest

from rfdossier.extension import MarkerError
from support.site import NEEDS_SAR, TOO_CLOSE, Site, device_file, run, write_files

pytestmark = pytest.mark.usefixtures("project")


def convert(text, *extensions, **options):
    html = markdown.markdown(text, extensions=[*extensions, "rfdossier"], extension_configs={"rfdossier": options})
    return re.sub("[\xa0\u202f]", " ", html)


@pytest.mark.parametrize(
    ("words", "expected"),
    [
        ("distance", "90 cm (36 in)"),
        ("distance occupational", "40 cm (16 in)"),  # 89.21 cm / √5 = 39.89 cm
        ("distance fr public", "90 cm (36 po)"),
        ("verdict", "Compliant"),
        ("verdict fcc-2021", "Compliant"),
        ("name", "Link"),
        ("fcc_id", "ZZZ-LINK1"),
    ],
)
def test_parts_in_running_text(words, expected):
    assert convert(f"A [[rf: link {words}]] b") == f"<p>A {expected} b</p>"


@pytest.mark.parametrize(
    "text", ["# {}", "| A |\n| - |\n| {} |", "- {}", "> {}", "**{}**", "[{}](x.md)", "{}(x)", "{}[1]\n\n[1]: x.md"]
)
def test_a_distance_may_stand_wherever_text_may(text):
    assert "90 cm (36 in)" in convert(text.format("[[RF:link  distance ]]"), "wikilinks", "toc")


@pytest.mark.parametrize("text", ["{}", "Before\n{}\nAfter", "- Item\n\n    {}\n- Next", "> {}", "!!! note\n    {}"])
def test_a_notice_may_stand_wherever_a_block_may(project, text):
    antennas = [{"name": "Panel", "gain": "10 dBi"}, {"name": "Whip", "gain": "2 dBi"}]
    radio = {"name": "Main", "frequency": "2450 MHz", "power": "10 W", "antennas": antennas}
    write_files(project, {"devices/link.yml": device_file(transmitters=[radio])})
    html = convert(text.format("[[rf: link notice]]"), "admonition")
    assert "90 cm (36 in)" in html
    assert "<table>" in html
    assert "&lt;" not in html
    assert all(word in html for word in re.findall("Before|After|Item|Next", text))


@pytest.mark.parametrize("fences", ["fenced_code", "pymdownx.superfences"])
@pytest.mark.parametrize("text", ["`{}`", "```\n{}\n```", "~~~text\n{}\n~~~", "    {}", "`a\n{}\nb`"])
def test_a_marker_in_code_is_left_alone(text, fences):
    assert "[[rf: unknown notice]]" in convert(text.format("[[rf: unknown notice]]"), fences)


def test_a_modules_gains_can_stand_alone(project):
    # 47 CFR 27.50(d)(4) allows 1 W EIRP in band 4, so 25 dBm may have 5 dBi.
    radio = {"name": "LTE", "band": "LTE B4", "power": "25 dBm", "gain": "2 dBi"}
    write_files(project, {"devices/link.yml": device_file(use="mobile", modular=True, transmitters=[radio])})
    assert re.search(r">5([.,]0+)? dBi</td>", convert("[[rf: link gains fr]]"))


def test_a_name_stays_text(project):
    write_files(project, {"devices/link.yml": device_file(name="<b>*A*</b> [[rf: link model]]")})
    assert convert("[[rf: link name]]") == "<p>&lt;b&gt;*A*&lt;/b&gt; [[rf: link model]]</p>"


@pytest.mark.parametrize(
    ("keys", "text", "words"),
    [
        ({}, "[[rf: lnik distance]]", "Did you mean 'link'?"),
        ({}, "[[rf: link distanse]]", "Did you mean 'distance'?"),
        ({}, "[[rf: link]]", "Name a device and a part"),
        ({}, "[[rf: link distance ocupational]]", "Did you mean 'occupational'?"),
        ({}, "[[rf: link distance public occupational]]", "Choose only one"),
        ({}, "[[rf: link name fr]]", "Remove it."),
        ({}, "[[rf: link ic]]", "gives no ic"),
        ({}, "[[rf: link gains]]", "Add modular: true"),
        (NEEDS_SAR | {"modular": True}, "[[rf: link gains]]", "No gain can be stated"),
        ({}, "See [[rf: link notice]]", "needs a line of its own"),
        ({"rules": ["fcc-2021", "eu"]}, "[[rf: link curve]]", "Add one of fcc-2021, eu"),
        (NEEDS_SAR, "[[rf: link keep-out]]", "has no keep-out drawing"),
        (NEEDS_SAR, "[[rf: link distance]]", "No distance can be stated"),
        (TOO_CLOSE, "[[rf: link distance]]", "90 cm (36 in) is needed"),
        (TOO_CLOSE, "[[rf: link calculator]]", "90 cm (36 in) is needed"),
        ({"draft": True}, "[[rf: link name]]", "The device is a draft"),
        ({"gain": 3}, "[[rf: link distance]]", "devices/link.yml, line"),
    ],
)
def test_what_stops_a_page(project, keys, text, words):
    write_files(project, {"devices/link.yml": device_file(**keys)})
    with pytest.raises(MarkerError, match=re.escape(words)):
        convert(text)


def test_each_conversion_sees_the_files_as_they_are(project):
    write_files(project, {"devices/link.yml": device_file(gain="7 dBi")})
    converter = markdown.Markdown(extensions=["rfdossier"])
    assert "64" in converter.convert("[[rf: link distance]]")
    write_files(project, {"devices/link.yml": device_file()})
    assert "90" in converter.convert("[[rf: link distance]]")


def test_a_marker_takes_the_projects_wording_as_it_is_now(project):
    write_files(
        project, {"rfdossier.yml": "wording: words", "words/en.toml": '[notice]\nkeep = "Stay {distance} off."'}
    )
    assert "Stay 90 cm (36 in) off." in convert("[[rf: link notice]]")
    write_files(project, {"words/en.toml": '[notice]\nkeep = "Stay off."'})
    with pytest.raises(MarkerError, match=r"words/en.toml, line 2.*\{distance\} is missing"):
        convert("[[rf: link notice]]")


def test_blocks_refer_to_files_that_export_writes(cli, project):
    cli("export devices out --no-pdf")
    markers = (f"[[rf: link {part}]]" for part in ("calculator", "curve", "keep-out"))
    html = convert("\n\n".join(markers), section_url="/rf-exposure/")
    urls = re.findall(r'(?:href|src)="(/[^"]+)"', html)
    assert html.count('src="data:image/svg+xml;base64,') == 2  # The export may have left the dossier out.
    assert {url.rpartition(".")[2] for url in urls} == {"css", "js"}
    assert all((project / f"out{url}").is_file() for url in urls)


def test_alone_in_mkdocs_it_reads_from_the_configurations_folder_and_fails_cleanly(project):
    config = {"plugins": [], "markdown_extensions": ["rfdossier"]}
    pages = {"guide.md": "[[rf: link distance]]"}
    site = Site(project / "other", {"link.yml": device_file(gain="7 dBi")}, pages=pages, **config)
    assert run("mkdocs", "build", "-f", "other/mkdocs.yml", cwd=project).returncode == 0
    assert "64 cm (25 in)" in site.text("guide/")
    write_files(site.root, {"devices/link.yml": device_file(gain="7")})
    assert site.try_build() == 1
    assert "guide.md: [[rf: link distance]]: devices/link.yml, line" in site.log


def test_the_plugin_tries_only_what_the_build_will_render(project):
    pages = {
        "guide.md": "---\nabout: '[[rf: a b]]'\n---\n- Item\n\n    ```\n    [[rf: a b]]\n    ```\n\n[[rf: link model]]",
        "left-out.md": "[[rf: unknown distance]]",
    }
    config = {"markdown_extensions": ["rfdossier", "pymdownx.superfences"], "exclude_docs": "left-out.md"}
    assert Site(project, pages=pages, **config).build().text("guide/").endswith("[[rf: a b]] LK-1")


def test_a_marker_from_an_included_file_stops_the_build_too(project):
    write_files(project, {"part.txt": "[[rf: unknown distance]]"})
    site = Site(project, pages={"guide.md": '--8<-- "part.txt"'}, markdown_extensions=["pymdownx.snippets"])
    assert site.try_build(strict=False) == 1
    assert "guide.md: [[rf: unknown distance]]: No device has the id" in site.log
