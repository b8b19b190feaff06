"""A project's house style, from its files to the exhibits."""

import pytest

from rfdossier.generate import Cache, Options, Workers
from rfdossier.generate.exhibits import exhibits
from rfdossier.generate.paperwork import docx_exhibits, print_problems
from rfdossier.reading import InputError, read_device
from support.fonts import installed_font
from support.input_files import DEVICE_YAML, write
from support.pdf import pdf_characters, pdf_pages
from support.word import opened, template, text_of

PICTURE = '<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 90 30"><text y="20">{}</text></svg>'
HOUSE_STYLE = """\
exhibit:
  letterhead: art/head.svg
  form: TRF-12
  paper: a4
  signatories: [{role: Approved by, title: Manager, signature: art/signature.svg}]
"""


def project(root, device="", shared=HOUSE_STYLE):
    write(root / "rfdossier.yml", shared)
    write(root / "art" / "head.svg", PICTURE.format("Letterhead"))
    write(root / "art" / "signature.svg", PICTURE.format("Scrawl"))
    return write(root / "devices" / "a.yml", f"{DEVICE_YAML}rules: [fcc-2021]\n{device}")


def pdf_of(path, cache=None, signed=False, **options):
    file = read_device(path, path.parents[1])
    (pdf,) = exhibits([file], Options(**options), cache or Cache(), Workers(), signed=signed)[0].values()
    return pdf


def test_a_signature_goes_only_into_a_signed_pdf_and_never_into_the_cache(tmp_path):
    path, cache = project(tmp_path), Cache.of(tmp_path)
    made = [pdf_pages(pdf_of(path, cache, signed)) for signed in (True, False, True, False)]
    assert ["Scrawl" in "".join(pages) for pages in made] == [True, False, True, False]
    assert all("Letterhead" in page and "TRF-12" in page for pages in made for page in pages)


def test_a_missing_signature_stops_only_what_would_print_it(tmp_path):
    path = project(tmp_path)
    (tmp_path / "art" / "signature.svg").unlink()
    assert pdf_of(path).startswith(b"%PDF")
    assert print_problems([read_device(path, tmp_path)]) == []
    with pytest.raises(InputError, match=r"rfdossier\.yml, line 5.*There is no file 'art/signature\.svg'"):
        pdf_of(path, signed=True)


@pytest.mark.parametrize(("options", "width_pt"), [({}, 595.28), ({"paper": "letter"}, 612)])
def test_an_option_for_the_paper_wins_over_the_house_style(tmp_path, options, width_pt):
    assert pdf_characters(pdf_of(project(tmp_path), **options))[0][0][0] == pytest.approx(width_pt)


def test_a_docx_is_signed_and_takes_the_template_given_or_else_the_house_styles(tmp_path):
    write(tmp_path / "house.docx", template())
    other = write(tmp_path / "other.docx", template(lambda each: each.sections[0].header.add_paragraph("Other")))
    file = read_device(project(tmp_path, shared=f"{HOUSE_STYLE}  template: house.docx\n"), tmp_path)
    house, given = (opened(docx_exhibits(file, Options(), path)["fcc-2021"]) for path in (None, other))
    heads = [text_of(document.sections[0].header._element) for document in (house, given)]
    assert [("Example Laboratories" in head, "Other" in head) for head in heads] == [(True, False), (True, True)]
    assert "Signature" in house.element.xpath("//wp:docPr/@descr")


def test_a_faulty_template_is_named(tmp_path):
    with pytest.raises(InputError, match=r"old\.doc: The template is not a Word document"):
        docx_exhibits(read_device(project(tmp_path), tmp_path), Options(), write(tmp_path / "old.doc", "Words"))


@pytest.mark.parametrize(
    ("device", "shared", "place"),
    [
        ("applicant: 雷达 Ltd.\n", "", ("a.yml", 7, "applicant")),
        ("", "exhibit:\n  form: A\n  footer: 雷达\n", ("rfdossier.yml", 3, "exhibit.footer")),
    ],
)
def test_the_check_gives_the_very_problem_that_the_build_would(tmp_path, device, shared, place):
    path = project(tmp_path, device, shared)
    with installed_font(tmp_path):
        (problem,) = print_problems([read_device(path, tmp_path)])
        with pytest.raises(InputError) as refused:
            pdf_of(path)
    assert refused.value.problems == (problem,)
    assert (problem.file.name, problem.line, problem.key) == place
    assert "fonts-noto-cjk" in problem.message
    with installed_font(tmp_path, "雷达"):
        assert print_problems([read_device(path, tmp_path)]) == []


@pytest.mark.parametrize("device", ["applicant: Example Co.，Ltd.（Baoan）\n", "ic: 雷达\n"])
def test_the_check_passes_what_the_build_would(tmp_path, device):
    path = project(tmp_path, device)
    with installed_font(tmp_path):
        assert print_problems([read_device(path, tmp_path)]) == []
        assert pdf_of(path).startswith(b"%PDF")


def test_the_check_finds_an_image_that_cannot_be_drawn(tmp_path):
    path = project(tmp_path)
    write(tmp_path / "art" / "head.svg", '<svg xmlns="http://www.w3.org/2000/svg" width="0" height="0"/>')
    (problem,) = print_problems([read_device(path, tmp_path)])
    assert problem.message.startswith("The letterhead cannot be read as SVG")
