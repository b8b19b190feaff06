"""Stand in for the fonts of the machine, so that a test passes whichever are installed."""

import struct
from contextlib import contextmanager
from unittest.mock import patch

import typst

from rfdossier.writers import glyphs, pictures


@contextmanager
def installed_font(folder, characters=""):
    """The system has one font, which has these characters and no others."""
    fonts = folder / "fonts"
    fonts.mkdir(exist_ok=True)
    (fonts / "squares.ttf").write_bytes(font_of_squares(characters))
    books = {system: typst.Fonts(False, font_paths=[fonts] if system else []) for system in (False, True)}
    _forget_answers()
    with patch("rfdossier.writers.typesetter.font_book", lambda *, system: books[system]):
        try:
            yield
        finally:
            _forget_answers()


def font_of_squares(characters):
    """A TrueType font, with the tables that the OpenType specification requires of one that is only embedded."""
    codes = sorted(map(ord, set(characters)))
    count = len(codes) + 1
    square = struct.pack(">5h2H4B8h", 1, 100, 0, 900, 800, 3, 0, 1, 1, 1, 1, 100, 0, 800, 0, 0, 800, 0, -800)
    ranges = b"".join(struct.pack(">3I", code, code, glyph) for glyph, code in enumerate(codes, 1))
    name = "Squares".encode("utf-16-be")
    names = b"".join(struct.pack(">6H", 3, 1, 0x409, number, len(name), 0) for number in (1, 6))
    tables = {
        b"cmap": struct.pack(">4HI2H3I", 0, 1, 3, 10, 12, 12, 0, 16 + len(ranges), 0, len(codes)) + ranges,
        b"glyf": square * count,
        b"head": struct.pack(">4I2H16x4h5H", 0x10000, 0, 0, 0x5F0F3CF5, 0, 1000, 0, 0, 1000, 800, 0, 8, 2, 1, 0),
        b"hhea": struct.pack(">I3hH22xH", 0x10000, 800, -200, 0, 1000, count),
        b"hmtx": struct.pack(">Hh", 1000, 100) * count,
        b"loca": struct.pack(f">{count + 1}I", *range(0, len(square) * (count + 1), len(square))),
        b"maxp": struct.pack(">I3H22x", 0x10000, count, 4, 1),
        b"name": struct.pack(">3H", 0, 2, 30) + names + name,
        b"post": struct.pack(">I28x", 0x30000),
    }
    directory, body = struct.pack(">IH6x", 0x10000, len(tables)), b""
    for tag, table in tables.items():
        directory += struct.pack(">4s3I", tag, 0, 12 + 16 * len(tables) + len(body), len(table))
        body += table + bytes(-len(table) % 4)
    return directory + body


def _forget_answers():
    glyphs._can_show.cache_clear()
    pictures.picture.cache_clear()
