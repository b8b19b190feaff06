"""The magnetic field of an inductive coil, from its ampere-turns and its size."""

import math
from collections.abc import Iterator

from rfexposure.device import Antenna, Band, Coil
from rfexposure.physics.model import Drive, FieldModel, searched_distance
from rfexposure.physics.waves import IMPEDANCE_OHM, field_regions, reactive_step
from rfexposure.working import Finding, Provision, Step, step

_CLAUSE = "Near field of a point dipole"

COIL_FIELD = Provision(
    "coil-field",
    "Field of a coil",
    _CLAUSE,
    "own",
    "",
    "On its axis, a coil of magnetic moment m has H = m / (2π × d³) × √(1 + x²), where x = 2π × d / λ. That field must "
    "be within the limit even where the coil is exempt.",
    "A ferrite core can strengthen the field many times, so a figure within the limit passes nothing by itself.",
)


class CoilField(FieldModel):
    """A coil as a magnetic dipole in air. Its stated current gives the field at the power `rated_mw`."""

    id = "small-antenna"
    provision = COIL_FIELD
    is_bound = True
    follows_gain = False
    sufficient = False
    magnetic_only = True

    def __init__(self, coil: Coil, antenna: Antenna, band: Band, rated_mw: float) -> None:
        self.regions = field_regions(antenna, band)
        share, text = (math.pi / 4, " × π / 4") if coil.shape == "circular" else (1, "")
        moment_a_m2 = coil.turns * coil.current_rms_a * (coil.size_cm / 100) ** 2 * share
        equation = f"m = {{n}} × {{I}} × ({{D}} / 100)²{text}"
        inputs = {"n": coil.turns, "I": coil.current_rms_a, "D": coil.size_cm}
        self.steps = (reactive_step(band.high_mhz), step("Magnetic moment", equation, moment_a_m2, "A·m²", **inputs))
        self._boundary_cm, self._moment_a_m2, self._rated_mw = self.steps[0].result, moment_a_m2, rated_mw

    def density_mw_cm2(self, drive: Drive, distance_cm: float) -> float:
        static_a_m = self._moment_a_m2 / (2 * math.pi * (distance_cm / 100) ** 3)
        scale = (1 + (distance_cm / self._boundary_cm) ** 2) * drive.feed_mw / self._rated_mw
        return static_a_m**2 * scale * IMPEDANCE_OHM / 10

    def density_step(self, drive: Drive, distance_cm: float, symbol: str = "S", label: str = "Power density") -> Step:
        equation = (
            f"{symbol} = ({{m}} / (2π × ({{d}} / 100)^3))² × (1 + ({{d}} / {{d_reactive}})²) × {IMPEDANCE_OHM} / 10 × "
            f"{{{drive.feed_symbol}}} / {{P_rated}}"
        )
        inputs = {"m": self._moment_a_m2, "d": distance_cm, "d_reactive": self._boundary_cm}
        inputs |= {drive.feed_symbol: drive.feed_mw, "P_rated": self._rated_mw}
        return step(label, equation, self.density_mw_cm2(drive, distance_cm), "mW/cm2", _CLAUSE, **inputs)

    def distance_step(self, drive: Drive, limit_mw_cm2: float) -> Step:
        return searched_distance(self, drive, limit_mw_cm2)

    def findings(self, label: str, distance_cm: float) -> Iterator[Finding]:
        yield Finding(
            "near-field",
            f"{label}: its field is worked out for a coil in air. A ferrite core or backing strengthens it, and then "
            "needs a measurement.",
        )
