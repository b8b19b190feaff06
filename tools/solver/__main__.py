"""Simulate every antenna of the catalogue, and rewrite the verification data: `python -m tools.solver`.

It needs `nec2c` on the path (Debian's package of that name), and about two minutes.
"""

import json
import math
import shutil
import sys
from collections.abc import Mapping
from pathlib import Path

from tools.solver.catalogue import ANTENNAS
from tools.solver.designs import Design, Feed
from tools.solver.geometry import Wire
from tools.solver.nec import Field, fields_at, pattern_of
from tools.solver.search import ladder, strongest

TARGET = Path(__file__).parents[2] / "site_plugins" / "rfdossier" / "verification" / "solver.toml"
_HEADER = """\
# Antennas simulated with NEC-2 (nec2c). Written by `python -m tools.solver`; do not edit.
#
# Distances are from the antenna's nearest part, in the worst direction. Fields are rms, at a point.
# `over_limit_cm` is how far `power_w` is over `limit_w_m2`, the FCC's public limit, by E or H as a plane wave's.
# Each of `fields` is a distance in cm, with the strongest E in V/m and the strongest H in A/m there for 1 W.
"""
_IMPEDANCE_OHM = 377
_WORST_BALANCE = 0.1


def main() -> None:
    """Check the solver, then run it."""
    if shutil.which("nec2c") is None:
        sys.exit("nec2c is not on the path. On Debian or Ubuntu: apt-get install nec2c")
    _check_solver()
    entries = []
    for number, (design, power_w) in enumerate(ANTENNAS, 1):
        print(f"{number}/{len(ANTENNAS)} {design.kind}: {design.shape}, {design.frequency_mhz} MHz", flush=True)
        entries.append(_entry(design, power_w))
    TARGET.write_text("\n".join((_HEADER, *entries)), encoding="utf-8")


def _check_solver() -> None:
    """Hold the reading of NEC's output against theory: a half-wave dipole has 2.15 dBi, and its far field follows."""
    wire = Wire((0, 0, -0.2375), (0, 0, 0.2375), 21, 0.001)
    design = Design("Dipoles", "Dipole", 299.8, 0.475, (wire,), (Feed(0, 10),), "round")
    pattern = pattern_of(design)
    ((electric_v_m, magnetic_a_m),) = fields_at(design, [(100, 0, 0)], pattern.input_w)
    expected_v_m = math.sqrt(30 * 1.64) / 100
    ratios = (pattern.gain_dbi / 2.15, electric_v_m / expected_v_m, magnetic_a_m * _IMPEDANCE_OHM / expected_v_m)
    if any(abs(ratio - 1) > 0.01 for ratio in ratios):
        sys.exit(f"The reference dipole's gain, E and H are {ratios} times the theory's.")


def _entry(design: Design, power_w: float) -> str:
    pattern = pattern_of(design)
    if abs(pattern.balance - 1) > _WORST_BALANCE:
        sys.exit(f"The model is unsound: it radiates {pattern.balance:.2f} times the power that it should.")
    limit_w_m2 = _public_limit_w_m2(design.frequency_mhz)
    fields = strongest(design, ladder(design), pattern.input_w)
    fields |= strongest(design, [_short(_crossing(fields, limit_w_m2 / power_w))], pattern.input_w)
    values = {
        "kind": design.kind,
        "shape": design.shape,
        "frequency_mhz": design.frequency_mhz,
        "length_cm": _short(design.length * 100),
        "gain_dbi": round(pattern.gain_dbi, 2),
        **({"beamwidth_deg": round(pattern.beamwidth_deg)} if design.beam else {}),
        "power_w": power_w,
        "limit_w_m2": _short(limit_w_m2),
        "over_limit_cm": _short(_crossing(fields, limit_w_m2 / power_w) * 100),
        "fields": [[_short(each) for each in (distance * 100, *fields[distance])] for distance in sorted(fields)],
    }
    return "[[antenna]]\n" + "".join(
        f"{key} = {json.dumps(each, ensure_ascii=False)}\n" for key, each in values.items()
    )


def _crossing(fields: Mapping[float, Field], limit_w_m2: float) -> float:
    """Find the outermost distance at which 1 W gives a density. Between two distances it follows a power law."""
    distances = sorted(fields)
    densities = [max(e**2 / _IMPEDANCE_OHM, h**2 * _IMPEDANCE_OHM) for e, h in map(fields.__getitem__, distances)]
    over = [index for index, density in enumerate(densities) if density >= limit_w_m2]
    if not over or over[-1] == len(distances) - 1:
        sys.exit("At this power the limit is not crossed among the distances searched. Choose another.")
    index = over[-1]
    share = math.log(densities[index] / limit_w_m2) / math.log(densities[index] / densities[index + 1])
    return distances[index] * math.pow(distances[index + 1] / distances[index], share)


def _public_limit_w_m2(frequency_mhz: float) -> float:
    """47 CFR 1.1310, Table 1 (ii), typed here so that the data owe nothing to the product."""
    return min(1000, 1800 / frequency_mhz**2) if frequency_mhz < 30 else min(max(2, frequency_mhz / 150), 10)


def _short(number: float) -> float:
    return float(f"{number:.4g}")


if __name__ == "__main__":
    main()
