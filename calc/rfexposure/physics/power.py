"""From the stated output to each power quantity that a rule names."""

import math
from typing import NamedTuple

from rfexposure.device import Antenna, Cycle, Power, Transmitter
from rfexposure.physics.chains import directional_gain_step, total_power_step
from rfexposure.units import DIPOLE_GAIN_DBI, from_db, to_db
from rfexposure.working import Step, step


class Window(NamedTuple):
    """The shortest and the longest time over which a rule averages exposure in a band."""

    shortest_min: float
    longest_min: float


_SIX_MINUTES = Window(6, 6)


class Powers(NamedTuple):
    """The powers of one transmitter into one antenna.

    `stated_mw` (before tolerance) and `maximum_mw` are conducted if the device file gives `power`, and otherwise EIRP.
    All the rest include tolerance and duty cycle. None includes on-air time, which depends
    on the rule. Only `swept_eirp_mw` credits rotation.

    `stated_mw` and `gain_dbi` are those of one chain. The other powers are those of all chains, whose total is
    multiplied by `directional_gain_dbi`.
    """

    stated_mw: float
    maximum_mw: float
    duty_cycle: float
    conducted_mw: float
    feed_mw: float
    eirp_mw: float
    erp_mw: float
    swept_eirp_mw: float
    gain_dbi: float
    directional_gain_dbi: float
    swept_gain_dbi: float
    steps: tuple[Step, ...]


def powers_of(transmitter: Transmitter, power: Power, antenna: Antenna, window: Window | None = None) -> Powers:
    """Follow the power from the transmitter to the air. A radiated figure without a gain is taken at 0 dBi.

    `window` matters only to slow pulses, of which it holds few.
    """
    steps: list[Step] = []
    name = "P" if power.kind == "power" else "EIRP"
    stated_mw = _stated_mw(power, steps)
    maximum_mw = _maximum_mw(name, stated_mw, transmitter, steps)
    duty = _duty_cycle(transmitter, window or _SIX_MINUTES, steps)
    gain_dbi, loss_db = antenna.gain_dbi or 0.0, transmitter.loss_db
    gain, directional_dbi = "G", gain_dbi
    if transmitter.chains:
        steps.append(directional_gain_step(transmitter, stated_mw, gain_dbi))
        gain, directional_dbi = "G_dir", steps[-1].result
    if power.kind == "power":
        conducted_mw = maximum_mw * duty
        feed_mw = conducted_mw / from_db(loss_db)
        eirp_mw = feed_mw * from_db(directional_dbi)
        radiating = {"P_ant": feed_mw, gain: directional_dbi}
        steps += (
            step(_CONDUCTED, "P_avg = {P_max} × {duty}", conducted_mw, "mW", P_max=maximum_mw, duty=duty),
            step(_FEED, "P_ant = {P_avg} / 10^({loss} / 10)", feed_mw, "mW", P_avg=conducted_mw, loss=loss_db),
            step(_EIRP, f"EIRP = {{P_ant}} × 10^({{{gain}}} / 10)", eirp_mw, "mW", **radiating),
        )
    else:
        eirp_mw = maximum_mw * duty * from_db(directional_dbi - gain_dbi)
        feed_mw = eirp_mw / from_db(directional_dbi)
        conducted_mw = feed_mw * from_db(loss_db)
        array, gains = (
            (" × 10^(({G_dir} − {G}) / 10)", {"G_dir": directional_dbi, "G": gain_dbi})
            if transmitter.chains
            else ("", {})
        )
        steps += (
            step(_EIRP, "EIRP = {EIRP_max} × {duty}" + array, eirp_mw, "mW", EIRP_max=maximum_mw, duty=duty, **gains),
            step(
                _FEED,
                f"P_ant = {{EIRP}} / 10^({{{gain}}} / 10)",
                feed_mw,
                "mW",
                EIRP=eirp_mw,
                **{gain: directional_dbi},
            ),
            step(_CONDUCTED, "P_avg = {P_ant} × 10^({loss} / 10)", conducted_mw, "mW", P_ant=feed_mw, loss=loss_db),
        )
    erp_mw = eirp_mw / from_db(DIPOLE_GAIN_DBI)
    steps.append(step("Time-averaged ERP", f"ERP = {{EIRP}} / {_DIPOLE}", erp_mw, "mW", EIRP=eirp_mw))
    swept_gain_dbi = _swept_gain_dbi(antenna, gain_dbi, steps)
    swept_eirp_mw = eirp_mw * from_db(swept_gain_dbi - gain_dbi)
    if antenna.rotates:
        equation, inputs = "EIRP_rot = {P_ant} × 10^({G_avg} / 10)", {"P_ant": feed_mw}
        if transmitter.chains:
            equation, inputs = "EIRP_rot = {EIRP} × 10^(({G_avg} − {G}) / 10)", {"EIRP": eirp_mw, "G": gain_dbi}
        steps.append(step("EIRP over a turn", equation, swept_eirp_mw, "mW", G_avg=swept_gain_dbi, **inputs))
        swept_erp_mw = swept_eirp_mw / from_db(DIPOLE_GAIN_DBI)
        steps.append(
            step("ERP over a turn", f"ERP_rot = {{EIRP_rot}} / {_DIPOLE}", swept_erp_mw, "mW", EIRP_rot=swept_eirp_mw)
        )
    return Powers(
        stated_mw=stated_mw,
        maximum_mw=maximum_mw,
        duty_cycle=duty,
        conducted_mw=conducted_mw,
        feed_mw=feed_mw,
        eirp_mw=eirp_mw,
        erp_mw=erp_mw,
        swept_eirp_mw=swept_eirp_mw,
        gain_dbi=gain_dbi,
        directional_gain_dbi=directional_dbi,
        swept_gain_dbi=swept_gain_dbi,
        steps=tuple(steps),
    )


def scale_of(transmitter: Transmitter, window: Window) -> tuple[float, float]:
    """Return the factor by which the highest power exceeds the stated one, and the duty cycle."""
    return _maximum_mw("P", 1, transmitter, []), _duty_cycle(transmitter, window, [])


def crest_factor(transmitter: Transmitter) -> float:
    """Return the power at the crest of an AM envelope over its mean: (1 + m)² / (1 + m² / 2)."""
    depth = transmitter.modulation_depth or 0.0
    return (1 + depth) ** 2 / (1 + depth**2 / 2)


def on_air_share(on_air: float | Cycle, shortest_min: float, longest_min: float, clause: str) -> Step:
    """Work out the share of the worst averaging window that is spent transmitting.

    The worst window opens as a transmission starts. Where a band's windows differ in length, the share peaks at the
    shortest, or at the first length that ends just as a transmission does.

    >>> on_air_share(Cycle(transmit_min=2, receive_min=3), 6, 6, "").result
    0.5
    """
    if not isinstance(on_air, Cycle):
        return step(_ON_AIR, "on_air = as declared", on_air, "", clause)
    transmit_min, period_min = on_air.transmit_min, on_air.transmit_min + on_air.receive_min
    next_peak_min = transmit_min + period_min * math.ceil((shortest_min - transmit_min) / period_min)

    def share(window_min: float) -> Step:
        cycles = math.floor(window_min / period_min)
        result = (cycles * transmit_min + min(transmit_min, window_min - cycles * period_min)) / window_min
        equation = "on_air = ({n} × {t_on} + min({t_on}, {T} − {n} × {t_cycle})) / {T}"
        return step(
            _ON_AIR, equation, result, "", clause, n=cycles, t_on=transmit_min, T=window_min, t_cycle=period_min
        )

    return max(share(shortest_min), share(min(next_peak_min, longest_min)), key=lambda line: line.result)


# With this many pulses in a window, one more adds at most 0.01 %.
_MANY_PULSES = 10_000
_CONDUCTED = "Time-averaged conducted power"
_FEED = "Power into the antenna"
_EIRP = "Time-averaged EIRP"
_ON_AIR = "On-air share of the worst window"
_DIPOLE = f"10^({DIPOLE_GAIN_DBI} / 10)"


def _stated_mw(power: Power, steps: list[Step]) -> float:
    in_decibels = "db" in power.typed.lower()
    if power.measured_at_cm is not None:
        if in_decibels:
            level_db = 2 * to_db(power.level * 1e6)
            steps.append(step("Field strength", "E = 10^({dBuV} / 20) / 10^6", power.level, "V/m", dBuV=level_db))
        distance_m = power.measured_at_cm / 100
        eirp_mw = (power.level * distance_m) ** 2 / 30 * 1000
        equation = "EIRP_0 = ({E} × {d_m})² / 30 × 1000"
        steps.append(
            step("EIRP from field strength", equation, eirp_mw, "mW", "KDB 412172", E=power.level, d_m=distance_m)
        )
        steps.append(step("The same in dBm", "L = 10 × log({EIRP_0})", to_db(eirp_mw), "dBm", EIRP_0=eirp_mw))
        return eirp_mw
    if in_decibels:
        symbol = "P" if power.kind == "power" else power.kind.upper()
        steps.append(step("Stated power", f"{symbol}_0 = 10^({{dBm}} / 10)", power.level, "mW", dBm=to_db(power.level)))
    if power.kind != "erp":
        return power.level
    eirp_mw = power.level * from_db(DIPOLE_GAIN_DBI)
    steps.append(step("EIRP from ERP", f"EIRP_0 = {{ERP_0}} × {_DIPOLE}", eirp_mw, "mW", ERP_0=power.level))
    return eirp_mw


def _maximum_mw(name: str, stated_mw: float, transmitter: Transmitter, steps: list[Step]) -> float:
    """Add up the chains, add the sidebands of AM, and apply the tolerance."""
    symbol, power_mw = f"{name}_0", stated_mw
    if transmitter.chains:
        steps.append(total_power_step(name, stated_mw, transmitter.chains))
        symbol, power_mw = steps[-1].symbol, steps[-1].result
    if depth := transmitter.modulation_depth:
        equation, mean_mw = f"{name}_AM = {{{symbol}}} × (1 + {{m}}² / 2)", power_mw * (1 + depth**2 / 2)
        steps.append(step("Mean power with modulation", equation, mean_mw, "mW", m=depth, **{symbol: power_mw}))
        symbol, power_mw = steps[-1].symbol, mean_mw
    amount, unit = transmitter.tolerance
    factor, text = (1 + amount / 100, "(1 + {tol} / 100)") if unit == "%" else (from_db(amount), "10^({tol} / 10)")
    equation = f"{name}_max = {{{symbol}}} × {text}"
    steps.append(step("With tolerance", equation, power_mw * factor, "mW", **{symbol: power_mw, "tol": amount}))
    return power_mw * factor


def _duty_cycle(transmitter: Transmitter, window: Window, steps: list[Step]) -> float:
    if transmitter.pulse is None:
        return transmitter.duty_cycle
    width_s, rate_hz = transmitter.pulse
    if rate_hz * 60 * window.shortest_min < _MANY_PULSES:
        cycle = Cycle(width_s / 60, max(1 / rate_hz - width_s, 0) / 60)
        worst = on_air_share(cycle, *window, "")
        steps.append(worst._replace(label="Duty cycle of the worst window, times in minutes", symbol="duty"))
        return worst.result
    steps.append(
        step("Duty cycle", "duty = {width_s} × {rate_Hz}", width_s * rate_hz, "", width_s=width_s, rate_Hz=rate_hz)
    )
    return width_s * rate_hz


def _swept_gain_dbi(antenna: Antenna, gain_dbi: float, steps: list[Step]) -> float:
    width_deg = antenna.rotating_beamwidth_deg
    if width_deg is None:
        return gain_dbi if antenna.average_gain_dbi is None else antenna.average_gain_dbi
    average_dbi = gain_dbi + to_db(width_deg / 360)
    steps.append(
        step("Gain over a turn", "G_avg = {G} + 10 × log({θ} / 360)", average_dbi, "dBi", G=gain_dbi, θ=width_deg)
    )
    return average_dbi
