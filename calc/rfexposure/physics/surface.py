"""The surface bound: no patch of skin can receive more than all of the power."""

from collections.abc import Iterator

from rfexposure.physics.model import DISTANCE_LABEL, Drive, FieldModel
from rfexposure.working import Citation, Finding, Provision, Step, step

SURFACE = Provision(
    "surface",
    "Surface bound",
    "Conservation of energy",
    "own",
    "",
    "No averaging area can carry more than all of the power into the antenna, so that power over the area bounds the "
    "power density at any distance. A spatial peak is estimated as four times the mean over the antenna's face.",
    "A bound over the limit shows nothing: the device then needs a measurement or simulation. "
    "The factor of four is that of OET Bulletin 65 for the surface of an aperture.",
)


class PowerCeiling(FieldModel):
    """The far-field formula, but never more than all of the power through one averaging area.

    It serves a few milliwatts into an antenna of so much gain that the formula gives an impossible density.
    """

    id = "surface"
    provision = SURFACE
    is_bound = True
    follows_gain = False
    beside: FieldModel

    def __init__(self, far_field: FieldModel, area_cm2: float, area: Citation) -> None:
        self.beside, self.regions = far_field, far_field.regions
        self._area_cm2, self._area = area_cm2, area

    def density_step(self, drive: Drive, distance_cm: float, symbol: str = "S", label: str = "Power density") -> Step:
        equation, inputs = f"{symbol} = {{{drive.feed_symbol}}} / {{A_avg}}", {drive.feed_symbol: drive.feed_mw}
        density = drive.feed_mw / self._area_cm2
        ceiling = step(label, equation, density, "mW/cm2", SURFACE.clause, A_avg=self._area_cm2, **inputs)
        return min(ceiling, self.beside.density_step(drive, distance_cm, symbol, label), key=lambda line: line.result)

    def distance_step(self, drive: Drive, limit_mw_cm2: float) -> Step:
        if drive.feed_mw / self._area_cm2 > limit_mw_cm2:
            return self.beside.distance_step(drive, limit_mw_cm2)
        return step(DISTANCE_LABEL, "d_min = 0, as no region is over the limit", 0.0, "cm", SURFACE.clause)

    def citations(self) -> tuple[Citation, ...]:
        return (self._area,)

    def findings(self, label: str, distance_cm: float) -> Iterator[Finding]:
        return self.beside.findings(label, distance_cm)
