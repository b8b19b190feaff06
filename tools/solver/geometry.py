"""Wires, housings, and the points that lie at one distance from the nearest part of an antenna. Lengths are in m."""

import itertools
import math
from collections.abc import Iterator, Sequence
from typing import NamedTuple, Protocol

Point = tuple[float, float, float]

_AROUND = 12
_MOST_PUSHES = 40


def moved(point: Point, direction: Point, by: float) -> Point:
    """Return `point + by × direction`."""
    return point[0] + by * direction[0], point[1] + by * direction[1], point[2] + by * direction[2]


def spaced(low: float, high: float, spacing: float) -> list[float]:
    """Divide a range evenly, so that its ends and its middle are among the values."""
    intervals = 2 * math.ceil((high - low) / spacing / 2)
    return [low + (high - low) * index / intervals for index in range(intervals + 1)] if intervals else [low]


def directions(step_rad: float) -> Iterator[Point]:
    """Cover the sphere with unit vectors: `step_rad` apart in elevation, and every 30° in azimuth."""
    for theta, index in itertools.product(spaced(0, math.pi, step_rad), range(_AROUND)):
        phi = 2 * math.pi * index / _AROUND
        yield math.sin(theta) * math.cos(phi), math.sin(theta) * math.sin(phi), math.cos(theta)


class Part(Protocol):
    """Something from which a person's distance is measured."""

    def nearest(self, point: Point) -> Point:
        """Return the part's point that is nearest to `point`."""

    def around(self, distance: float, spacing: float) -> Iterator[Point]:
        """Cover the surface at a distance from the part with points."""


class Wire(NamedTuple):
    """A straight wire. Distances are from its axis, which is the stricter way to measure them."""

    start: Point
    end: Point
    segments: int
    radius: float

    def nearest(self, point: Point) -> Point:
        along, offset = moved(self.end, self.start, -1), moved(point, self.start, -1)
        share = _dot(offset, along) / _dot(along, along)
        return moved(self.start, along, min(1.0, max(0.0, share)))

    def around(self, distance: float, spacing: float) -> Iterator[Point]:
        size = math.dist(self.start, self.end)
        along = _unit(moved(self.end, self.start, -1))
        across = _unit(_cross(along, (0, 1, 0) if abs(along[1]) < 0.9 else (1, 0, 0)))
        third = _cross(along, across)
        for position, index in itertools.product(spaced(0, size, spacing), range(_AROUND)):
            angle = 2 * math.pi * index / _AROUND
            beside = moved(moved(self.start, along, position), across, distance * math.cos(angle))
            yield moved(beside, third, distance * math.sin(angle))
        for end, direction in itertools.product((self.start, self.end), directions(spacing / distance)):
            yield moved(end, direction, distance)


class Housing(NamedTuple):
    """The smallest box that holds an antenna's wires."""

    low: Point
    high: Point

    def nearest(self, point: Point) -> Point:
        x, y, z = (min(high, max(low, each)) for low, high, each in zip(self.low, self.high, point, strict=True))
        return x, y, z

    def around(self, distance: float, spacing: float) -> Iterator[Point]:
        edges = (spaced(low, high, spacing) for low, high in zip(self.low, self.high, strict=True))
        level = [direction for direction in directions(math.pi / 2) if abs(direction[2]) < 0.5]
        sphere = list(directions(spacing / distance))
        for x, y, z in itertools.product(*edges):
            for direction in sphere if z in (self.low[2], self.high[2]) else level:
                yield moved((x, y, z), direction, distance)


def housing_of(wires: Sequence[Wire]) -> Housing:
    """Return the box around some wires."""
    xs, ys, zs = zip(*(end for wire in wires for end in (wire.start, wire.end)), strict=True)
    return Housing((min(xs), min(ys), min(zs)), (max(xs), max(ys), max(zs)))


def distance_from(parts: Sequence[Part], point: Point) -> float:
    """Return how far a point is from the nearest part."""
    return min(math.dist(point, part.nearest(point)) for part in parts)


def at_distance(parts: Sequence[Part], point: Point, distance: float) -> Point | None:
    """Move a point until the nearest part is at a distance. It reaches the corners between parts, too."""
    for _ in range(_MOST_PUSHES):
        gap, nearest = min((math.dist(point, each), each) for each in (part.nearest(point) for part in parts))
        if abs(gap / distance - 1) < 1e-3:
            return point
        if gap == 0:
            break
        point = moved(nearest, moved(point, nearest, -1), distance / gap)
    return None


def _dot(one: Point, other: Point) -> float:
    return one[0] * other[0] + one[1] * other[1] + one[2] * other[2]


def _cross(one: Point, other: Point) -> Point:
    (a, b, c), (x, y, z) = one, other
    return b * z - c * y, c * x - a * z, a * y - b * x


def _unit(vector: Point) -> Point:
    return moved((0, 0, 0), vector, 1 / math.hypot(*vector))
