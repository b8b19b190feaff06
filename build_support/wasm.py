"""Just enough of WebAssembly's binary format to drop a module's exports, and the code that only they could reach.

The format is in chapter 5 of the WebAssembly Core Specification.
"""

import re
from collections.abc import Collection, Iterable, Iterator
from typing import NamedTuple

_HEADER_BYTES = 8
_IMPORTS, _EXPORTS, _START, _ELEMENTS, _CODE = 2, 7, 8, 9, 10
_FUNCTION, _TABLE, _MEMORY, _GLOBAL, _TAG = range(5)
# `call`, `return_call` and `ref.func`, with their index. Bytes that merely look like one keep a function needlessly,
# but no real one can be missed, so the instructions need not be decoded.
_REFERENCE = re.compile(rb"(?=[\x10\x12\xd2]([\x80-\xff]{0,4}[\x00-\x7f]))")
_TRAP = b"\x00\x00\x0b"  # No locals, `unreachable`, `end`.
# One active segment for the first table, whose offset is `global.get` of a one-byte index.
_ELEMENTS_HEAD = re.compile(rb"\x01\x00\x23[\x00-\x7f]\x0b")


class _Export(NamedTuple):
    name: bytes
    kind: int
    target: int


class _Reader:
    def __init__(self, data: bytes, position: int = 0) -> None:
        self.data, self.position = data, position

    def number(self) -> int:
        """Read an unsigned LEB128 number. Kinds, flags and value types read as one too."""
        value = shift = 0
        while True:
            byte = self.data[self.position]
            self.position += 1
            value |= (byte & 0x7F) << shift
            shift += 7
            if byte < 0x80:
                return value

    def sized(self) -> bytes:
        """Read bytes that follow their count."""
        size = self.number()
        self.position += size
        return self.data[self.position - size : self.position]

    def items(self) -> Iterator["_Reader"]:
        """Yield this reader once for each item of a vector."""
        return (self for _ in range(self.number()))


def with_exports(module: bytes, names: Collection[str]) -> bytes:
    """Return a module that exports only these names. A function that can no longer be reached is left as a trap.

    No index changes, so all other code stays byte for byte as it was.
    """
    reader, in_order = _Reader(module, _HEADER_BYTES), []
    while reader.position < len(module):
        in_order.append((reader.number(), reader.sized()))
    sections = dict(in_order)

    exports = [_Export(item.sized(), item.number(), item.number()) for item in _Reader(sections[_EXPORTS]).items()]
    kept = [export for export in exports if export.name.decode() in names]
    first = _imported_functions(sections[_IMPORTS])
    bodies = {index: item.sized() for index, item in enumerate(_Reader(sections[_CODE]).items(), first)}
    roots = [export.target for export in kept if export.kind == _FUNCTION]
    live = _reachable(bodies, [*roots, *_tabled_functions(sections[_ELEMENTS]), _Reader(sections[_START]).number()])

    changed = {
        _EXPORTS: _vector([_sized(name) + _number(kind) + _number(target) for name, kind, target in kept]),
        _CODE: _vector([_sized(body if index in live else _TRAP) for index, body in bodies.items()]),
    }
    return module[:_HEADER_BYTES] + b"".join(_number(kind) + _sized(changed.get(kind, body)) for kind, body in in_order)


def _imported_functions(section: bytes) -> int:
    count = 0
    for item in _Reader(section).items():
        _module, _name, kind = item.sized(), item.sized(), item.number()
        count += kind == _FUNCTION
        if kind in (_TABLE, _GLOBAL, _TAG):
            item.number()  # The type or attribute.
        last = item.number()
        if kind in (_TABLE, _MEMORY):
            for _ in range(1 + (last & 1)):  # The least size, and the greatest if the flags say so.
                item.number()
    return count


def _tabled_functions(section: bytes) -> list[int]:
    """Return the functions that a pointer can name."""
    head = _ELEMENTS_HEAD.match(section)
    if not head:
        raise ValueError("The module's table is not laid out as in the pinned release of Pyodide.")
    return [item.number() for item in _Reader(section, head.end()).items()]


def _reachable(bodies: dict[int, bytes], roots: Iterable[int]) -> set[int]:
    live: set[int] = set()
    waiting = list(roots)
    for index in waiting:
        if index in bodies and index not in live:
            live.add(index)
            waiting += (_Reader(operand).number() for operand in set(_REFERENCE.findall(bodies[index])))
    return live


def _number(value: int) -> bytes:
    return bytes([value]) if value < 0x80 else bytes([value & 0x7F | 0x80]) + _number(value >> 7)


def _sized(data: bytes) -> bytes:
    return _number(len(data)) + data


def _vector(items: list[bytes]) -> bytes:
    return _number(len(items)) + b"".join(items)
