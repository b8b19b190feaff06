"""A source's highest power beside the cap that the radio rules put on it."""

from collections.abc import Iterator, Sequence
from typing import NamedTuple

from rfexposure.device import Cap, Device
from rfexposure.physics import Powers, Source
from rfexposure.rules import RuleSet, band_named, cap_text
from rfexposure.units import from_db, to_db
from rfexposure.working import Citation, Finding, Step, decibels_down, settle, step


class CapCheck(NamedTuple):
    """`value_mw` is of the cap's kind. `gain_dbi` is the antenna gain that would just meet the cap, if gain moves it.

    A cap that the device file gives has no `citation`.
    """

    cap: Cap
    clause: str
    citation: Citation | None
    value_mw: float
    gain_dbi: float | None
    steps: tuple[Step, ...]

    @property
    def ratio(self) -> float:
        """The power over its cap."""
        return settle(self.value_mw / self.cap.limit_mw)

    @property
    def holds(self) -> bool:
        """Whether the power is within the cap. A cap in watts and one in rounded dBm count as equal."""
        return self.ratio <= _ROUNDED_DBM


_ROUNDED_DBM = from_db(0.005)


def cap_of(rules: RuleSet, device: Device, source: Source) -> CapCheck | None:
    """Check a source against the tightest of its caps; none if no cap is known."""
    transmitter, powers = source.transmitter, source.powers
    if powers is None or transmitter.band is None:
        return None
    if transmitter.cap:
        return _check(source, powers, transmitter.cap, "As declared", None)
    named = band_named(transmitter.band_name)
    if rules.caps is None or named is None or named.uplink is None:
        return None
    rows = rules.caps.of(named.uplink, transmitter.band, device.use)
    checks = (_check(source, powers, row.cap, row.clause, citation) for row, citation in rows)
    return max(checks, key=lambda check: (not check.holds, check.gain_dbi is not None, check.ratio), default=None)


def cap_findings(rules: RuleSet, device: Device, sources: Sequence[Source]) -> Iterator[Finding]:
    """Name each source that is over its cap. That does not change the verdict on exposure."""
    for source in sources:
        if (check := cap_of(rules, device, source)) and not check.holds:
            gain = "" if check.gain_dbi is None else f" The cap allows a gain of {decibels_down(check.gain_dbi)} dBi."
            other = (
                " If another class of station applies, give its cap as eirp_limit or erp_limit."
                if check.citation
                else ""
            )
            yield Finding(
                "over-cap",
                f"{source.label}: {cap_text(check.cap._replace(limit_mw=check.value_mw))} is over the cap of "
                f"{cap_text(check.cap)} ({check.clause}).{gain}{other}",
            )


def _check(source: Source, powers: Powers, cap: Cap, clause: str, citation: Citation | None) -> CapCheck:
    symbol, average_mw = {
        "eirp": ("EIRP", powers.eirp_mw),
        "erp": ("ERP", powers.erp_mw),
        "power": ("P_avg", powers.conducted_mw),
    }[cap.kind]
    value_mw, inputs = average_mw / powers.duty_cycle, {symbol: average_mw, "duty": powers.duty_cycle}
    steps = [step("Power held against the cap", f"P_cap = {{{symbol}}} / {{duty}}", value_mw, "mW", clause, **inputs)]
    if cap.kind == "power" or source.transmitter.power is None or source.transmitter.power.kind != "power":
        return CapCheck(cap, clause, citation, value_mw, None, tuple(steps))
    gain_dbi = powers.gain_dbi + to_db(cap.limit_mw / value_mw)
    inputs = {"G": powers.gain_dbi, "cap": cap.limit_mw, "P_cap": value_mw}
    steps.append(
        step("Largest gain under the cap", "G_cap = {G} + 10 × log({cap} / {P_cap})", gain_dbi, "dBi", clause, **inputs)
    )
    return CapCheck(cap, clause, citation, value_mw, gain_dbi, tuple(steps))
