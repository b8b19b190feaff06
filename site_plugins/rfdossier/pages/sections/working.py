"""Shown work: formula, numbers put in, result."""

import math
import re
from collections.abc import Iterable, Sequence

from rfdossier.document import Formula, Strong, Table, Text
from rfdossier.pages.claim import Claim
from rfdossier.pages.numbers import METRES_FROM_CM, WATTS_FROM_MW
from rfdossier.pages.words import case_name
from rfexposure.rules import Check
from rfexposure.units import to_db
from rfexposure.working import Step, quantity, step

Run = tuple[str, Sequence[Step]]

SYMBOLS = (
    "In the formulas, powers are in mW, power densities in mW/cm², distances in cm (d_m in m, d_mm in mm), frequencies "
    "in MHz and gains in dBi; log is to base 10. Each step uses unrounded figures."
)

_HEADER = ("Step", "Formula", "Numbers put in", "Result")
_STATED = ("P_0", "EIRP_0", "ERP_0")
_LONG_NUMBER = re.compile(r"(?<![\d.])\d{7,}(?![\d.])")
_SUPERSCRIPTS = str.maketrans("0123456789", "⁰¹²³⁴⁵⁶⁷⁸⁹")
_FIRST_NAME = re.compile(r"(?:√\()?\{([^}]*)\}")
_NAMES = re.compile(r"\{[^}]*\}")


def working_table(runs: Iterable[Run], *, caption: str = "", watts_m2: bool = False) -> Table:
    """Lay out runs of steps, each under its title and clauses. With `watts_m2`, densities are in W/m² as well."""
    rows: list[Sequence[Text]] = []
    for title, steps in runs:
        cited = dict.fromkeys(line.clause for line in steps if line.clause)
        clauses = "; ".join(each for each in cited if not any(other.startswith(f"{each} ") for other in cited))
        rows.append((Strong(f"{title} ({clauses})" if clauses else title), "", "", ""))
        rows += (
            (line.label, Formula(line.formula), _numbers(line), _answer(line, watts_m2)) for line in effective(steps)
        )
    return Table(_HEADER, rows, numeric=frozenset({3}), caption=caption)


def _numbers(line: Step) -> str:
    """Print a step's numbers, the long ones as powers of ten."""
    return _LONG_NUMBER.sub(lambda digits: f"({_scientific(float(digits[0]))})", line.numbers)


def claimed_runs(claim: Claim, *, deciding: bool = False) -> list[Run]:
    """Return the working of every row, or only of the `deciding` ones, each from the stated power to its term."""
    return [
        (case_name(row.judgement.source, row.check), case_steps(row.check, summed=row.term is not None))
        for row in claim.rows
        if row.check and (row.decides or not deciding)
    ]


def case_steps(check: Check, *, summed: bool) -> list[Step]:
    """Join a check's steps to those of the source's powers that lead to them."""
    steps = [line for line in check.steps if summed or line not in check.share]
    steps += (line for line in check.share if summed and line not in steps)
    needed = {name for line in steps for name in line.inputs}
    for line in reversed(check.source.powers.steps if check.source.powers else ()):
        if line.symbol in needed:
            steps.insert(0, line)
            needed.update(line.inputs)
    defined = {line.symbol for line in steps}
    typed = {name: number for line in steps for name, number in line.inputs.items() if name in _STATED}
    stated = (step("Stated power", f"{name} = as declared", typed[name], "mW") for name in typed if name not in defined)
    return [*stated, *steps]


def effective(steps: Sequence[Step]) -> list[Step]:
    """Leave out the steps that change nothing. The step that gave the figure takes over the symbol."""
    kept: list[Step] = []
    names: list[list[str]] = []
    for line in steps:
        source = _unchanged_input(line)
        if source is None:
            kept.append(line)
            names.append([line.symbol])
        elif earlier := next((each for each in reversed(names) if source in each), None):
            earlier.append(line.symbol)
    used = {name for line in kept for name in line.inputs}
    return [
        line
        if len(each) == 1
        else line._replace(symbol=" = ".join([name for name in each if name in used] or each[:1]))
        for line, each in zip(kept, names, strict=True)
    ]


def _unchanged_input(line: Step) -> str | None:
    """Return the input that a step only renames, by a factor of one or by 0 dB."""
    first = _FIRST_NAME.match(line.template)
    if first is None or line.symbol == "R" or any(map(str.isalpha, _NAMES.sub("", line.template))):
        return None
    others = (number for name, number in line.inputs.items() if name != first[1])
    idle = math.isclose(line.inputs[first[1]], line.result, rel_tol=1e-12) and all(each in (0, 1) for each in others)
    return first[1] if idle else None


def _answer(line: Step, watts_m2: bool) -> str:
    if line.unit == "mW" and line.result >= WATTS_FROM_MW:
        watts = _LONG_NUMBER.sub(lambda digits: _scientific(float(digits[0])), quantity(line.result / 1000, "W", 5))
        return f"{watts} ({to_db(line.result / 1000):.2f} dBW)"
    if line.unit == "cm" and line.result >= METRES_FROM_CM:
        return quantity(line.result / 100, "m", 5)
    if line.unit == "mW/cm2" and watts_m2 and not line.symbol.startswith("S_lim"):
        return f"{line.answer} ({quantity(line.result * 10, 'W/m2', 5)})"
    return line.answer


def _scientific(number: float) -> str:
    digits, _, exponent = f"{number:.4e}".partition("e")
    return f"{digits.rstrip('0').rstrip('.')} × 10{str(int(exponent)).translate(_SUPERSCRIPTS)}"
