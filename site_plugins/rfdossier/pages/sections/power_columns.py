"""The part of the one table that leads from a source's tune-up power to what it radiates."""

from collections.abc import Callable, Iterator, Sequence
from typing import NamedTuple

from rfdossier.document import Text
from rfdossier.pages import numbers
from rfdossier.pages.claim import Row
from rfexposure.rules import Check
from rfexposure.units import DIPOLE_GAIN_DBI, to_db

Column = tuple[str, Sequence[Text]]


class _Budget(NamedTuple):
    """The figures that lead from a row's power to what it radiates. A factor that the check does not use is none."""

    power_mw: float | None = None
    chains: float | None = None
    gain_dbi: float | None = None
    average_gain_dbi: float | None = None
    loss_db: float | None = None
    duty: float | None = None
    on_air: float | None = None
    eirp_mw: float | None = None
    erp_mw: float | None = None
    reflection: float | None = None


def power_columns(rows: Sequence[Row]) -> Iterator[Column]:
    """Yield the columns from the tune-up power to the EIRP or ERP, but for those that no row uses."""
    budgets = [_budget(row) for row in rows]

    def used(
        title: str, values: list[float | None], printer: Callable[[list[float | None]], list[str]], idle: float | None
    ) -> Iterator[Column]:
        if any(value is not None and value != idle for value in values):
            yield title, printer(values)

    def shares(values: list[float | None]) -> list[str]:
        return numbers.column([value and value * 100 for value in values])

    powers_dbm = [budget.power_mw and to_db(budget.power_mw) for budget in budgets]
    yield from used("Max. tune-up power (dBm)", powers_dbm, numbers.decibels, None)
    turning = [budget.average_gain_dbi for budget in budgets]
    gain = "Gain (dBi)" if all(each is None for each in turning) else "Peak gain (dBi)"
    if any(budget.chains not in (None, 1) for budget in budgets):
        yield "Chains", numbers.column([budget.chains for budget in budgets])
        gain = "Directional gain (dBi)"
    yield from used(gain, [budget.gain_dbi for budget in budgets], numbers.decibels, None)
    yield from used("Gain over a turn (dBi)", turning, numbers.decibels, None)
    yield from used("Loss (dB)", [budget.loss_db for budget in budgets], numbers.decibels, 0)
    yield from used("Duty cycle (%)", [budget.duty for budget in budgets], shares, 1)
    yield from used("On air (%)", [budget.on_air for budget in budgets], shares, 1)
    name = "ERP" if _compares_erp(rows) else "EIRP"
    radiated_mw = [budget.erp_mw if name == "ERP" else budget.eirp_mw for budget in budgets]
    factor, unit = numbers.power_unit(radiated_mw)
    per_mw, level = (1, "dBm") if unit == "mW" else (1e-3, "dBW")
    yield from used(
        f"{name} ({level})", [each and to_db(each * per_mw) for each in radiated_mw], numbers.decibels, None
    )
    yield from used(f"{name} ({unit})", [each and each * factor for each in radiated_mw], numbers.column, None)


def power_notes(rows: Sequence[Row]) -> Iterator[str]:
    """Say how those columns add up."""
    budgets = [_budget(row) for row in rows]
    if any(budget.eirp_mw for budget in budgets):
        parts = ["tune-up power + gain"]
        if any(budget.average_gain_dbi is not None for budget in budgets):
            parts = ["tune-up power + gain (over a turn, where given)"]
        parts += ["− loss"] * any(budget.loss_db for budget in budgets)
        parts += ["+ 10 log(duty cycle)"] * any(budget.duty not in (None, 1) for budget in budgets)
        parts += ["+ 10 log(on air)"] * any(budget.on_air not in (None, 1) for budget in budgets)
        erp = _compares_erp(rows)
        parts += [f"− {DIPOLE_GAIN_DBI} dB"] * erp
        _, unit = numbers.power_unit(budget.erp_mw if erp else budget.eirp_mw for budget in budgets)
        yield f"{'ERP' if erp else 'EIRP'} = {' '.join(parts)}{', and 0 dBW is 30 dBm' * (unit != 'mW')}."
    if factor := next((budget.reflection for budget in budgets if budget.reflection), None):
        yield f"Calculated power densities include a reflection factor of {factor:g}."


def _compares_erp(rows: Sequence[Row]) -> bool:
    checks = [row.check for row in rows if row.check and row.judgement.source.powers]
    return bool(checks) and all(any("ERP" in line.inputs for line in check.steps) for check in checks)


def _budget(row: Row) -> _Budget:
    source, check = row.judgement.source, row.check
    powers = source.powers
    if powers is None or (check and (check.method.kind == "condition" or check.reading)):
        return _Budget()
    factors = factors_of(check) if check else {}
    peak = "duty" in factors
    swept = bool(check and check.field and source.antenna.rotates and not peak)
    scale = factors.get("on_air", 1) / factors.get("duty", 1)
    gain_dbi = powers.directional_gain_dbi
    return _Budget(
        power_mw=powers.conducted_mw / powers.duty_cycle,
        chains=len(source.transmitter.chains) or 1,
        gain_dbi=gain_dbi if gain_dbi or source.antenna.gain_dbi is not None else None,
        average_gain_dbi=gain_dbi + powers.swept_gain_dbi - powers.gain_dbi if swept else None,
        loss_db=source.transmitter.loss_db,
        duty=None if peak else powers.duty_cycle,
        on_air=factors.get("on_air"),
        eirp_mw=(powers.swept_eirp_mw if swept else powers.eirp_mw) * scale,
        erp_mw=powers.erp_mw * scale,
        reflection=factors.get("F"),
    )


def factors_of(check: Check) -> dict[str, float]:
    """Read from the working which of on-air time, reflection and the peak of a pulse the value takes in."""
    result = check.field.effective_eirp_mw if check.field else check.value
    steps = (line for line in check.steps if line.result == result)
    factors = {name: line.inputs[name] for line in steps for name in ("on_air", "duty", "F") if name in line.inputs}
    if factors.get("duty") == 1 and not check.source.antenna.rotates:  # The peak is then the average.
        del factors["duty"]
    return factors
