"""The field that reaches a person who stands on level ground, under the raised beam of a dish."""

import math
from collections.abc import Iterator

from rfexposure.physics.aperture import Aperture
from rfexposure.physics.dish_regions import beside_beam_step, side_lobe_step
from rfexposure.physics.model import Drive, FieldModel, outermost_cm
from rfexposure.working import Finding, Provision, Step, step

HEADROOM_CM = 200.0
CLEARANCE_LABEL = "Clear distance in front"

CLEARANCE = Provision(
    "dish-clearance",
    "Clear distance in front of a dish",
    "Geometry of the beam",
    "own",
    "",
    "A beam at elevation α from a centre at height H passes one diameter D above a height h at the distance "
    f"D / sin α + (h − H) / tan α, where h is {HEADROOM_CM / 100:g} m. From there on the densities off the axis apply; "
    "nearer, and always within one diameter of the dish, those on the axis do. The ground is taken to be level.",
    "Earth-station filings are recalled to use the same formula. It is worked here from the one-diameter rule.",
)


class UnderBeam(FieldModel):
    """A dish's field up to head height. Distances run along the ground, from the point under the dish's centre.

    The front is the worst direction, so a distance holds all round.
    """

    id = Aperture.id
    provision = CLEARANCE
    follows_gain = False

    def __init__(self, on_axis: Aperture, height_cm: float, elevation_deg: float) -> None:
        self._on_axis = on_axis
        self._height_cm = height_cm
        self._elevation_deg = elevation_deg
        self._clear = self._clear_step()

    def density_step(self, drive: Drive, distance_cm: float, symbol: str = "S", label: str = "Power density") -> Step:
        on_axis = self._on_axis.density_step(drive, distance_cm, symbol, label)
        if self._clear is None or distance_cm < self._clear.result:
            return on_axis
        dish = self._on_axis.dish
        far_cm = max(distance_cm, dish.far_start_cm)
        head_deg = math.degrees(math.atan2(max(HEADROOM_CM - self._height_cm, 0.0), far_cm))
        off_axis = [side_lobe_step(self._on_axis, drive, far_cm, self._elevation_deg - head_deg)]
        if distance_cm < dish.transition_end_cm:
            off_axis.append(beside_beam_step(self._on_axis, drive))
        highest = max(off_axis, key=lambda line: line.result)._replace(symbol=symbol, label=label)
        return min(on_axis, highest, key=lambda line: line.result)

    def distance_step(self, drive: Drive, limit_mw_cm2: float) -> Step:
        on_axis, clear = self._on_axis.distance_step(drive, limit_mw_cm2), self._clear
        if clear is None or on_axis.result <= clear.result:
            return on_axis
        if self.density_mw_cm2(drive, clear.result) <= limit_mw_cm2:
            return clear
        far_cm = outermost_cm(lambda at_cm: self.density_mw_cm2(drive, at_cm) > limit_mw_cm2)
        equation = "d_clear = where the field off the axis meets the limit, by search"
        return step(CLEARANCE_LABEL, equation, far_cm, "cm", CLEARANCE.clause)

    def findings(self, label: str, distance_cm: float) -> Iterator[Finding]:
        return self._on_axis.findings(label, distance_cm)

    def _clear_step(self) -> Step | None:
        """Work out from where on a head is one diameter from the axis.

        Never, for a beam that does not rise, or for a dish whose size may have been mistyped.
        """
        dish, angle = self._on_axis.dish, math.radians(self._elevation_deg)
        if angle <= 0 or not dish.fits_gain:
            return None
        clear_cm = dish.diameter_cm / math.sin(angle) + (HEADROOM_CM - self._height_cm) / math.tan(angle)
        return step(
            CLEARANCE_LABEL,
            "d_clear = max({D}, {D} / sin({α}°) + ({h} − {H}) / tan({α}°))",
            max(dish.diameter_cm, clear_cm),
            "cm",
            CLEARANCE.clause,
            D=dish.diameter_cm,
            α=self._elevation_deg,
            h=HEADROOM_CM,
            H=self._height_cm,
        )
