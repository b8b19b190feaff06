"""The small changes that can be made to a module: to a comparison, an operator, a number or a choice of extreme."""

import ast
import copy
from collections.abc import Iterator
from pathlib import Path
from typing import NamedTuple

_COMPARISONS: dict[type[ast.cmpop], tuple[type[ast.cmpop], ...]] = {
    ast.Lt: (ast.LtE, ast.GtE),
    ast.LtE: (ast.Lt, ast.Gt),
    ast.Gt: (ast.GtE, ast.LtE),
    ast.GtE: (ast.Gt, ast.Lt),
    ast.Eq: (ast.NotEq,),
    ast.NotEq: (ast.Eq,),
    ast.Is: (ast.IsNot,),
    ast.IsNot: (ast.Is,),
    ast.In: (ast.NotIn,),
    ast.NotIn: (ast.In,),
}
_OPERATORS: dict[type[ast.operator], type[ast.operator]] = {
    ast.Add: ast.Sub,
    ast.Sub: ast.Add,
    ast.Mult: ast.Div,
    ast.Div: ast.Mult,
    ast.Pow: ast.Mult,
}
_PAIRS = [("min", "max"), ("any", "all"), ("low_mhz", "high_mhz"), ("floor", "ceil"), ("public", "occupational")]
_OPPOSITES = {one: other for pair in _PAIRS for one, other in (pair, pair[::-1])}
# Types, assertions and the sizes of caches change no result.
_SKIPPED_FIELDS = {"annotation", "returns", "decorator_list"}


class Mutant(NamedTuple):
    """One expression of one file, and what takes its place."""

    path: Path
    kind: str
    node: ast.expr
    replacement: ast.expr

    def __str__(self) -> str:
        before, after = (ast.unparse(each)[:90] for each in (self.node, self.replacement))
        return (
            f"{self.path.parent.name}/{self.path.name}:{self.node.lineno}:{self.node.col_offset}  {before}  →  {after}"
        )

    def applied_to(self, source: bytes) -> bytes:
        """Return the file's text with the change made. The parser counts columns in bytes."""
        node, lines = self.node, source.splitlines(keepends=True)
        start = sum(map(len, lines[: node.lineno - 1])) + node.col_offset
        end = sum(map(len, lines[: (node.end_lineno or 0) - 1])) + (node.end_col_offset or 0)
        return source[:start] + f"({ast.unparse(self.replacement)})".encode() + source[end:]


def mutants_of(path: Path) -> Iterator[Mutant]:
    """List every change to a file. Sentences are left alone, with the expressions inside them."""
    for node in _expressions(ast.parse(path.read_bytes())):
        for kind, replacement in _changes(node):
            yield Mutant(path, kind, node, replacement)


def _expressions(node: ast.AST) -> Iterator[ast.expr]:
    if isinstance(node, ast.JoinedStr | ast.Assert):
        return
    if isinstance(node, ast.expr) and not isinstance(getattr(node, "ctx", None), ast.Store):
        yield node
    for name, value in ast.iter_fields(node):
        for child in value if isinstance(value, list) else [value]:
            if isinstance(child, ast.AST) and name not in _SKIPPED_FIELDS:
                yield from _expressions(child)


def _changes(node: ast.expr) -> Iterator[tuple[str, ast.expr]]:
    match node:
        case ast.Compare(ops=ops):
            for index, op in enumerate(ops):
                for other in _COMPARISONS[type(op)]:
                    yield "comparison", _with(node, ops=[*ops[:index], other(), *ops[index + 1 :]])
        case ast.BinOp(op=op) if type(op) in _OPERATORS:
            yield "arithmetic", _with(node, op=_OPERATORS[type(op)]())
        case ast.BoolOp(op=op):
            yield "logic", _with(node, op=ast.Or() if isinstance(op, ast.And) else ast.And())
        case ast.UnaryOp(op=ast.Not(), operand=operand):
            yield "logic", operand
        case ast.IfExp(body=body, orelse=orelse):
            yield "logic", _with(node, body=orelse, orelse=body)
        case ast.Constant(value=bool(value)):
            yield "logic", ast.Constant(not value)
        case ast.Constant(value=int(value)):
            yield "number", ast.Constant(value + max(1, value // 10))
        case ast.Constant(value=float(value)):
            yield "number", ast.Constant(float(f"{value * 1.1:.6g}") or 1.0)
        case ast.Constant(value=str(name)) if name in _OPPOSITES:
            yield "opposite", ast.Constant(_OPPOSITES[name])
        case ast.Name(id=name) if name in ("min", "max", "any", "all"):
            yield "opposite", _with(node, id=_OPPOSITES[name])
        case ast.Attribute(attr=name) if name in _OPPOSITES:
            yield "opposite", _with(node, attr=_OPPOSITES[name])


def _with(node: ast.expr, **fields: object) -> ast.expr:
    changed = copy.copy(node)
    vars(changed).update(fields)
    return changed
