"""The far-field model: the radiated power spreads over a sphere."""

import math
from collections.abc import Iterator

from rfexposure.device import Antenna, Band
from rfexposure.physics.model import DISTANCE_LABEL, OET_65, Drive, FieldModel
from rfexposure.physics.waves import Regions, field_regions
from rfexposure.working import Finding, Provision, Step, computed_cm, length, step

FAR_FIELD = Provision(
    "oet-65.far-field",
    "Far-field power density",
    "OET Bulletin 65, Section 2",
    "secondary",
    OET_65,
    "The radiated power spreads over a sphere: S = EIRP / (4π × d²). Close to a directive antenna this over-predicts.",
    "Read in filings that quote it.",
)


def far_density_step(drive: Drive, distance_cm: float, symbol: str, label: str, clause: str, name: str = "d") -> Step:
    """Work out S = EIRP / (4π d²). `name` is the distance's symbol."""
    equation = f"{symbol} = {{{drive.eirp_symbol}}} / (4π × {{{name}}}²)"
    inputs = {drive.eirp_symbol: drive.eirp_mw, name: distance_cm}
    return step(label, equation, drive.eirp_mw / (4 * math.pi * distance_cm**2), "mW/cm2", clause, **inputs)


def far_distance_step(drive: Drive, limit_mw_cm2: float, clause: str) -> Step:
    """Work out d = √(EIRP / (4π S))."""
    equation = f"d_min = √({{{drive.eirp_symbol}}} / (4π × {{S_lim}}))"
    inputs = {drive.eirp_symbol: drive.eirp_mw, "S_lim": limit_mw_cm2}
    return step(
        DISTANCE_LABEL, equation, math.sqrt(drive.eirp_mw / (4 * math.pi * limit_mw_cm2)), "cm", clause, **inputs
    )


class FarField(FieldModel):
    """The model for any antenna that no other model describes."""

    id = "far-field"
    provision = FAR_FIELD
    inverse_square = True
    regions: Regions

    def __init__(self, antenna: Antenna, band: Band) -> None:
        self.regions = field_regions(antenna, band)
        self._rotates = antenna.rotates

    def density_mw_cm2(self, drive: Drive, distance_cm: float) -> float:
        return drive.eirp_mw / (4 * math.pi * distance_cm**2)

    def density_step(self, drive: Drive, distance_cm: float, symbol: str = "S", label: str = "Power density") -> Step:
        return far_density_step(drive, distance_cm, symbol, label, FAR_FIELD.clause)

    def distance_step(self, drive: Drive, limit_mw_cm2: float) -> Step:
        return far_distance_step(drive, limit_mw_cm2, FAR_FIELD.clause)

    def invalid_near_body(self, distance_cm: float) -> str:
        regions = self.regions
        if regions.far_field_cm is None or not regions.size_is_stated:
            return super().invalid_near_body(distance_cm)
        if distance_cm < (start_cm := max(regions.far_field_cm, regions.reactive_cm)):
            return f"Within 20 cm it is used only in the far field, which starts at {length(start_cm)}."
        return ""

    def findings(self, label: str, distance_cm: float) -> Iterator[Finding]:
        regions, here = self.regions, f"{label}: {length(distance_cm)} is"
        if distance_cm < regions.reactive_cm:
            yield Finding(
                "near-field",
                f"{here} in the reactive near field, which reaches {computed_cm(regions.reactive_cm)}. The far-field "
                "formula can understate the electric or magnetic field there, above all near a loop or a short "
                "antenna; a measurement may be asked for."
                + " State the antenna's 'length': if it is short, the small-antenna bound then applies."
                * (not regions.size_is_stated),
            )
        elif regions.far_field_cm and distance_cm < regions.far_field_cm:
            start = f"{'at' if regions.size_is_stated else 'no nearer than'} {computed_cm(regions.far_field_cm)}"
            caveat = (
                "and a gain averaged over a turn can understate exposure this close"
                if self._rotates
                else "though local peaks can exceed it"
            )
            yield Finding(
                "near-field",
                f"{here} in the near field; the far field starts {start}. The far-field formula usually "
                f"over-predicts there, {caveat}.",
            )
