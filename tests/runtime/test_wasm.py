"""Dropping exports, on a module that is assembled by hand from chapter 5 of the WebAssembly Core Specification."""

from build_support.wasm import with_exports


def section(kind, *items):
    content = bytes([len(items)]) + b"".join(items)
    return bytes([kind, len(content)]) + content


def body(code):
    return bytes([len(code) + 2]) + b"\x00" + code + b"\x0b"


def module(exports, bodies):
    """Functions 1 to 6 follow an imported one. Function 5 is in the table, and function 6 starts the module."""
    return b"".join(
        (
            b"\x00asm\x01\x00\x00\x00",
            section(1, b"\x60\x00\x00"),
            section(2, b"\x01e\x01t\x01\x70\x01\x01\x02", b"\x01e\x01g\x03\x7f\x00", b"\x01e\x01f\x00\x00"),
            section(3, *[b"\x00"] * 6),
            section(7, *exports),
            b"\x08\x01\x06",
            section(9, b"\x00\x23\x00\x0b\x01\x05"),
            section(10, *map(body, bodies)),
        )
    )


def test_only_what_a_dropped_export_alone_could_reach_is_emptied(page):
    keep, drop = b"\x04keep\x00\x01", b"\x04drop\x00\x03"
    call_2_padded, call_0, call_4, nop, trap = b"\x10\x82\x80\x00", b"\x10\x00", b"\x10\x04", b"\x01", b"\x00"
    before = module([keep, drop], [call_2_padded, call_0, call_4, nop, nop, nop])
    after = with_exports(before, {"keep"})
    assert after == module([keep], [call_2_padded, call_0, trap, trap, nop, nop])
    for each in (before, after):
        assert page.evaluate("(bytes) => WebAssembly.validate(new Uint8Array(bytes))", list(each))
