"""Where the far-field formula must not be trusted for a source that is known only by its measured field."""

import math

from rfexposure.device import Transmitter
from rfexposure.physics.waves import IMPEDANCE_OHM, reactive_boundary_cm
from rfexposure.working import Step, step

LOOP_BELOW_MHZ = 30
_CLAUSE = "Field of a small loop; a precaution of this product"


def loop_steps(transmitter: Transmitter, power_ratio: float, limit_mw_cm2: float) -> tuple[Step, ...]:
    """Work out how far a small loop's magnetic field could exceed a limit; nothing if the source is no such loop.

    Below 30 MHz a field strength is measured with a loop, at the strongest orientation. Within λ/2π the field grows as
    1/d³, at most √2 times faster on the axis, while the far-field formula has 1/d. `power_ratio` is the power that
    counts over the power that was measured.
    """
    power, band = transmitter.power, transmitter.band
    if power is None or power.measured_at_cm is None or band is None or band.low_mhz >= LOOP_BELOW_MHZ:
        return ()
    boundary_cm, at_cm = reactive_boundary_cm(band.low_mhz), power.measured_at_cm
    x = at_cm / boundary_cm
    shape = max(math.sqrt(1 + x**2), math.sqrt(1 - x**2 + x**4) / 2)
    limit_v_m = math.sqrt(limit_mw_cm2 * 10 * IMPEDANCE_OHM)
    reach_cm = min(at_cm * math.cbrt(power.level * math.sqrt(2 * power_ratio) / (shape * limit_v_m)), boundary_cm)
    return (
        step("Measuring distance over λ/2π", "x = {r} / {d_reactive}", x, "", _CLAUSE, r=at_cm, d_reactive=boundary_cm),
        step("Loop's field shape there", "g = max(√(1 + {x}²), √(1 − {x}² + {x}^4) / 2)", shape, "", _CLAUSE, x=x),
        step(
            "Reach of a loop's field",
            f"d_loop = min({{r}} × ({{E}} × √(2 × {{k}}) / ({{g}} × √({{S_lim}} × 10 × {IMPEDANCE_OHM})))^(1 / 3), "
            "{d_reactive})",
            reach_cm,
            "cm",
            _CLAUSE,
            r=at_cm,
            E=power.level,
            k=power_ratio,
            g=shape,
            S_lim=limit_mw_cm2,
            d_reactive=boundary_cm,
        ),
    )
