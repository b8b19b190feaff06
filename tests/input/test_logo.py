"""A logo is a whole image that needs no other file."""

import struct
import zlib

import pytest

from support.input_files import DEVICE_YAML, read_yaml, refusal, write


def png(side=1):
    chunks = (b"IHDR" + struct.pack(">IIBBBBB", side, side, 8, 0, 0, 0, 0), b"IDAT" + zlib.compress(b"\0\0"), b"IEND")
    framed = (struct.pack(">I", len(chunk) - 4) + chunk + struct.pack(">I", zlib.crc32(chunk)) for chunk in chunks)
    return b"\x89PNG\r\n\x1a\n" + b"".join(framed)


def svg(body, before=""):
    return f'{before}<svg xmlns="http://www.w3.org/2000/svg" xmlns:x="http://www.w3.org/1999/xlink">{body}</svg>'


# The frame and scan headers of one grey pixel, which is as far as the check reads.
JPEG = bytes.fromhex("ffd8 ffc0000b080001000101011100 ffda0008010100003f00 00 ffd9")


def read(folder, name, content, key="logo: {}"):
    write(folder / name, content)
    return read_yaml(folder, DEVICE_YAML + key.format(name))


@pytest.mark.parametrize(
    ("name", "content", "kind"),
    [
        ("a.png", png(), "png"),
        ("misnamed.png", JPEG, "jpg"),
        (
            "a.svg",
            svg('<use x:href="#a" fill="url( \'#b\')"/><image href="data:image/png;base64,AA"/>').encode(),
            "svg",
        ),
    ],
)
def test_format_comes_from_the_content(tmp_path, name, content, kind):
    file = read(tmp_path, name, content, "report: {{logo: {}}}")
    assert (file.logo, file.device.report.logo, file.inputs[1]) == ((content, kind), name, tmp_path / name)


@pytest.mark.parametrize(("declared", "real"), [("GBK", "gbk"), ("Shift_JIS", "shift_jis"), ("GBK", "utf-8")])
def test_the_text_of_an_svg_is_read_in_the_encoding_that_it_has(tmp_path, declared, real):
    content = svg("<text>深（A）</text>", f'<?xml version="1.0" encoding="{declared}"?>').encode(real)
    assert "深（A）" in read(tmp_path, "a.svg", content).logo.content.decode()


def test_logo_is_in_the_fingerprint(tmp_path):
    assert read(tmp_path, "a.png", png(1)).fingerprint != read(tmp_path, "a.png", png(2)).fingerprint


@pytest.mark.parametrize(
    ("name", "content", "cause"),
    [
        ("a.png", "words", "not a PNG"),
        ("a.png", png()[:-14], "damaged"),
        ("a.png", png().replace(b"IDAT", b"IDAU"), "damaged"),
        ("a.png", png(10_000), "million pixels"),
        ("a.jpg", JPEG[:-2], "damaged"),
        ("a.svg", "<html/>", "<svg>"),
        ("a.svg", svg("<g>"), "not valid SVG"),
        ("a.svg", svg('<image href="other.png"/>'), "another file"),
        ("a.svg", svg('<image href="#other.png"/>'), "another file"),
        ("a.svg", svg('<use x:href="other.svg#a"/>'), "another file"),
        ("a.svg", svg('<image href="data:image/svg+xml,x"/>'), "another file"),
        ("a.svg", svg("<style>@import 'other.css';</style>"), "another file"),
        ("a.svg", svg('<g style="fill: URL(other.svg)"/>'), "another file"),
        ("a.svg", svg("", '<?xml-stylesheet href="other.css"?>'), "style sheet"),
        ("a.svg", svg("&e;", '<!DOCTYPE svg [<!ENTITY e SYSTEM "other.txt">]>'), "entity"),
        ("a.svg", svg("<script/>"), "<script>"),
        ("a.svg", svg("<g>" * 200 + "</g>" * 200), "nested"),
    ],
    ids=lambda value: str(value)[-30:],
)
def test_bad_logo(tmp_path, name, content, cause):
    (problem,) = refusal(read, tmp_path, name, content).problems
    assert (problem.file.name, cause in problem.message) == (name, True)
