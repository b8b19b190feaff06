"""One line of shown work. The formula and the numbers put in come from one template, so they cannot differ."""

from collections.abc import Mapping
from typing import NamedTuple

from rfexposure.working.rounding import figure, percent, quantity

RATIO = "ratio"
_DIGITS = 5


class Step(NamedTuple):
    """`symbol = template`, where each `{name}` in the template is a key of `inputs`."""

    label: str
    symbol: str
    template: str
    inputs: Mapping[str, float]
    result: float
    unit: str
    clause: str

    @property
    def formula(self) -> str:
        """The equation in symbols."""
        return f"{self.symbol} = {self.template.replace('{', '').replace('}', '')}"

    @property
    def numbers(self) -> str:
        """The right-hand side with the numbers put in; empty if there are none to put in."""
        if not self.inputs:
            return ""
        return self.template.format_map({name: _operand(number) for name, number in self.inputs.items()})

    @property
    def answer(self) -> str:
        """The result with its unit."""
        if self.unit == RATIO:
            return f"{figure(self.result, _DIGITS)} ({percent(self.result)})"
        return quantity(self.result, self.unit, _DIGITS)


def step(label: str, equation: str, result: float, unit: str, clause: str = "", /, **inputs: float) -> Step:
    """Record a step.

    >>> line = step("Power density", "S = {P} / {A}", 0.5, "mW/cm2", P=2, A=4)
    >>> line.formula, line.numbers, line.answer
    ('S = P / A', '2 / 4', '0.5 mW/cm²')
    """
    symbol, _, template = equation.partition(" = ")
    return Step(label, symbol, template, inputs, result, unit, clause)


def _operand(number: float) -> str:
    text = figure(number, _DIGITS)
    return f"({text})" if number < 0 else text
