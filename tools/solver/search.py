"""Search all directions for the strongest fields at each distance from an antenna's nearest part."""

import itertools
from collections.abc import Iterable, Mapping, Sequence

from tools.solver.designs import Design
from tools.solver.geometry import Point, at_distance, distance_from, moved
from tools.solver.nec import Field, fields_at

NEAREST_M = 0.2
_NEIGHBOURS = [(x, y, z) for x, y, z in itertools.product((-1.0, 0.0, 1.0), repeat=3) if x or y or z]


def ladder(design: Design) -> list[float]:
    """List distances from 20 cm, the least that a manual states, out to the far field. One wavelength is among them."""
    wavelength, rungs_an_octave = design.wavelength, 3 if design.beam else 2
    farthest = max(2 * wavelength, 2 * design.length**2 / wavelength, 15 * NEAREST_M)
    rungs = (wavelength * 2 ** (index / rungs_an_octave) for index in range(-40, 40))
    return [NEAREST_M, *(float(f"{each:.4g}") for each in rungs if 1.1 * NEAREST_M < each <= 1.001 * farthest)]


def strongest(design: Design, distances: Sequence[float], input_w: float) -> dict[float, Field]:
    """Sample the whole surface at each distance, then close in twice on its strongest E and its strongest H."""
    found: dict[float, dict[Point, Field]] = {distance: {} for distance in distances}
    points = {distance: _surface(design, distance) for distance in distances}
    for share in (1 / 2, 1 / 5, 0):
        wanted = [(distance, point) for distance in distances for point in points[distance]]
        for (distance, point), field in zip(wanted, fields_at(design, [p for _, p in wanted], input_w), strict=True):
            found[distance][point] = field
        points = {distance: _near_peaks(design, distance, found[distance], share) for distance in distances if share}
    return {distance: Field(*map(max, zip(*fields.values(), strict=True))) for distance, fields in found.items()}


def _spacing(design: Design, distance: float) -> float:
    """Fields change over half the distance close in, a quarter of a wave farther out, and a third of a lobe beyond."""
    return min(distance / 2, max(design.wavelength / 4, distance * design.wavelength / design.length / 3))


def _surface(design: Design, distance: float) -> list[Point]:
    parts, spacing = design.parts, _spacing(design, distance)
    points = (point for part in parts for point in part.around(distance, spacing) if _searched(design, point))
    return _thinned((point for point in points if distance_from(parts, point) > 0.999 * distance), spacing / 2)


def _near_peaks(design: Design, distance: float, fields: Mapping[Point, Field], share: float) -> list[Point]:
    peaks = {max(fields, key=lambda point: fields[point][index]) for index in (0, 1)}
    stride = share * _spacing(design, distance)
    around = (moved(peak, direction, stride) for peak in sorted(peaks) for direction in _NEIGHBOURS)
    points = (at_distance(design.parts, point, distance) for point in around)
    return _thinned((point for point in points if point and (point[2] >= 0 or not design.grounded)), stride / 2)


def _searched(design: Design, point: Point) -> bool:
    """Leave out what lies under the ground, and what symmetry repeats."""
    x, y, z = (round(each, 9) for each in point)
    if design.grounded and z < 0:
        return False
    if design.mirrors == "round":
        return x >= 0 and y == 0
    return all(each >= 0 for axis, each in zip("xyz", (x, y, z), strict=True) if axis in design.mirrors)


def _thinned(points: Iterable[Point], cell: float) -> list[Point]:
    return list({tuple(round(each / cell) for each in point): point for point in points}.values())
