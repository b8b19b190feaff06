"""The pictures of an exhibit: checked, and drawn as PNG for a format that takes no SVG."""

from functools import lru_cache
from typing import NamedTuple

from rfdossier.document import Cover, Logo
from rfdossier.writers.glyphs import lettered
from rfdossier.writers.typesetter import PrintError, image_fault, typeset

_PPI = 300
_PICTURE = b"""
#set page(width: auto, height: auto, margin: 0pt, fill: none)
#let (width, height) = json(bytes(sys.inputs.box))
#context {
  let natural = measure(image(sys.inputs.name, height: height * 1pt))
  image(sys.inputs.name, height: height * 1pt * calc.min(1, width * 1pt / natural.width))
}
"""


class Picture(NamedTuple):
    """A PNG, and the width at which it is shown."""

    png: bytes
    width_pt: float


def check_images(cover: Cover) -> None:
    """Raise `PrintError` if one of the user's images cannot be drawn."""
    stationery = cover.stationery
    images = {
        "logo": cover.logo,
        "letterhead": stationery.letterhead,
        "accreditation mark": stationery.accreditation_mark,
        **{f"signature {path!r}": image for path, image in stationery.signatures},
    }
    for name, image in images.items():
        if image and (fault := image_fault(image)):
            raise PrintError(f"The {name} {fault}")


@lru_cache(maxsize=16)
def picture(image: Logo, box_pt: tuple[float, float]) -> Picture:
    """Draw an image as large as fits a box. Raises `PrintError`."""
    image, system_fonts = lettered(image)
    name = f"image.{image.format}"
    inputs = {"name": name, "box": str(list(box_pt))}
    png = typeset(_PICTURE, inputs, {name: image}, system_fonts=system_fonts, output="png", ppi=_PPI)
    return Picture(png, int.from_bytes(png[16:20]) * 72 / _PPI)
