"""The figures: well-formed, to scale, and with labels that fit when really typeset."""

import itertools
import math
from xml.etree import ElementTree

import pytest
import typst

from rfdossier.pages.figures import beam, exposure_curve, keep_out, shares
from support.pdf import pdf_characters

DISTANCES_CM = [0.5, 3, 20, 29, 600, 3000, 50_000]


def curve(distance_cm=30, text="Label", **options):
    """An inverse square that meets the public limit at the separation."""
    points = [(distance_cm * factor, 100 / factor**2) for factor in (0.1, 1, 10)]
    limits = [(text, 100), (text, 500)]
    return exposure_curve(points, limits, (text, distance_cm), x_label=text, y_label=text, alt=text, **options)


def zones(radii_cm=(30, 20), text="Label"):
    return keep_out([(text, radius) for radius in radii_cm], antenna_label=text, scale_label="{:g} cm".format, alt=text)


def beams(lengths_cm=(300, 100), text="Label"):
    return beam([(text, length_cm) for length_cm in lengths_cm], antenna_label=text, alt=text)


def bars(fractions=(0.2, 0.3), text="Label"):
    *radios, total = [(text, fraction, f"{fraction:.1%}") for fraction in (*fractions, sum(fractions))]
    return shares(radios, total, limit_label=text, alt=text)


def find(svg, path):
    return ElementTree.fromstring(svg).findall(f".//{path}", {"": "http://www.w3.org/2000/svg"})


def numbers(svg, kind, attribute):
    return [float(element.get(attribute)) for element in find(svg, f"*[@class='{kind}']")]


@pytest.mark.parametrize("draw", [curve, zones, beams, bars])
def test_markup_stays_text(draw):
    svg = draw(text='<a>&"]]>\x00')
    for tag in ("title", "desc", "text"):
        assert '<a>&"]]>\ufffd' in [element.text for element in find(svg, tag)]


@pytest.mark.parametrize("distance_cm", DISTANCES_CM)
def test_the_curve_is_logarithmic_and_crosses_the_limit_at_the_separation(distance_cm):
    svg = curve(distance_cm)
    near, middle, far = (
        tuple(map(float, point.split(","))) for point in find(svg, "polyline")[0].get("points").split()
    )
    public, occupational = numbers(svg, "limit", "y1")
    assert middle == (*numbers(svg, "separation", "x1"), public)
    assert middle == pytest.approx(((near[0] + far[0]) / 2, (near[1] + far[1]) / 2), abs=0.11)
    decade = (far[1] - near[1]) / 4
    assert public - occupational == pytest.approx(decade * math.log10(5), abs=0.2)


def test_a_beams_lengths_are_to_scale():
    corners = [
        [float(point.split(",")[0]) for point in each.get("points").split()] for each in find(beams(), "polygon")
    ]
    outer, inner = (max(xs) - min(xs) for xs in corners)
    assert outer / inner == pytest.approx(3, abs=0.01)


def test_tick_labels_stand_at_their_values_and_can_use_a_decimal_comma():
    svg = curve(0.5, decimal_mark=",")
    ticks = {element.text: element for element in find(svg, "text")}
    assert [float(ticks["0,5"].get("x"))] == numbers(svg, "separation", "x1")
    assert float(ticks["100"].get("y")) == pytest.approx(numbers(svg, "limit", "y1")[0], abs=5)


def test_points_that_have_no_logarithm_are_left_out():
    points = [(0, math.inf), (10, 0), (20, 5), (40, 1)]
    svg = exposure_curve(points, [("a", 100)], ("b", 20), x_label="", y_label="", alt="")
    assert len(find(svg, "polyline")[0].get("points").split()) == 2


@pytest.mark.parametrize("outer_cm", DISTANCES_CM)
@pytest.mark.parametrize("shares_of_outer", [(1,), (1, 1), (0.45, 1), (1, 0.02)])
def test_zones_measure_true_against_the_scale_bar(outer_cm, shares_of_outer):
    radii_cm = [outer_cm * share for share in shares_of_outer]
    svg = zones(radii_cm)
    bar_cm = next(float(text.text.split()[0]) for text in find(svg, "text") if text.text.endswith(" cm"))
    per_cm = (numbers(svg, "scale", "x2")[0] - numbers(svg, "scale", "x1")[0]) / bar_cm
    assert [radius / per_cm for radius in numbers(svg, "zone", "r")] == pytest.approx(sorted(radii_cm)[::-1], rel=0.015)


def test_a_person_is_drawn_at_the_scale_of_the_zone():
    svg = zones([85])
    height = 100 * float(find(svg, "*[@class='silhouette']")[0].get("transform").split("scale(")[1][:-1])
    assert height == pytest.approx(2 * numbers(svg, "zone", "r")[0], rel=0.001)


@pytest.mark.parametrize("fractions", [(0.2, 0.3), (0.6, 0.5), (30, 20), (0.015,) * 60])
def test_bars_measure_true_against_the_limit(fractions):
    svg = bars(fractions)
    limit = numbers(svg, "limit", "x1")[0] - numbers(svg, "share", "x")[0]
    expected = [*fractions, sum(fractions)]
    assert [width / limit for width in numbers(svg, "share", "width")] == pytest.approx(expected, rel=0.03)


def test_a_tiny_share_still_shows():
    assert min(numbers(bars([0.001]), "share", "width")) >= 1


@pytest.mark.parametrize("text", ["Limite pour le grand public dans un environnement non contrôlé " * 3, "WMЖ" * 50])
@pytest.mark.parametrize(
    ("draw", "value"),
    [(curve, 0.5), (curve, 50_000), (zones, (0.5, 0.5)), (zones, (50_000, 20)), (bars, (50,)), (bars, (0.001,) * 60)],
)
def test_labels_neither_collide_nor_leave_the_canvas(draw, value, text):
    source = b"#set page(width: auto, height: auto, margin: 20pt)\n#image(bytes(sys.inputs.svg), width: 360pt)"
    pdf = typst.compile(source, sys_inputs={"svg": draw(value, text)}, ignore_system_fonts=True)
    [((width, height), characters)] = pdf_characters(pdf)
    boxes = sorted(box[1:] for box in characters)
    assert len(boxes) > 50
    assert all(
        left >= 20 and bottom >= 20 and right <= width - 20 and top <= height - 20 for left, bottom, right, top in boxes
    )
    kerning = 2
    for first, second in itertools.combinations(boxes, 2):
        assert second[0] > first[2] - kerning or second[1] >= first[3] or first[1] >= second[3]
