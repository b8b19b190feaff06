"""The shapes of the simulated antennas. Lengths are in metres, or in wavelengths where a name says `waves`.

A tuning coil or capacitor is modelled as the source. At resonance nearly all the voltage is across it, so the currents
are those of the tuned antenna.
"""

import cmath
import itertools
import math
from collections.abc import Sequence
from typing import Literal, NamedTuple

from tools.solver.geometry import Part, Point, Wire, housing_of

LIGHT_M_MHZ = 299.792458
_SEGMENTS_A_WAVE = 20
_LOOP_SIDES = 16


class Feed(NamedTuple):
    """A voltage source, with a series resistance that stands for a coil's loss. Both indices count from zero."""

    wire: int
    segment: int
    volts: complex = 1
    loss_ohm: float = 0.0


class Design(NamedTuple):
    """An antenna at its frequency.

    `length` is what its data sheet would state. `mirrors` names the axes along which its field is symmetric; `round`
    is symmetry about the z axis. A `grounded` antenna stands on a perfect ground at z = 0. A `beam` has its beamwidth
    recorded, and is searched more finely.
    """

    kind: str
    shape: str
    frequency_mhz: float
    length: float
    wires: tuple[Wire, ...]
    feeds: tuple[Feed, ...]
    mirrors: Literal["round", "xyz", "xy", "yz", "y"]
    grounded: bool = False
    housed: bool = False
    beam: bool = False

    @property
    def wavelength(self) -> float:
        """The free-space wavelength."""
        return LIGHT_M_MHZ / self.frequency_mhz

    @property
    def parts(self) -> Sequence[Part]:
        """What distances are measured from."""
        return (housing_of(self.wires),) if self.housed else self.wires


def loop(frequency_mhz: float, diameter: float, loss_ohm: float = 0.0) -> Design:
    """A single turn, tuned and fed at one point."""
    sides = max(_LOOP_SIDES, 2 * math.ceil(math.pi * diameter * frequency_mhz / LIGHT_M_MHZ * _SEGMENTS_A_WAVE / 2))
    angles = (2 * math.pi * (index - 0.5) / sides for index in range(sides + 1))
    corners = [(diameter / 2 * math.cos(angle), diameter / 2 * math.sin(angle), 0.0) for angle in angles]
    wires = tuple(Wire(start, end, 1, min(diameter / 100, 0.01)) for start, end in itertools.pairwise(corners))
    shape = "Lossy loop" if loss_ohm else "Loop"
    return Design("Loops", shape, frequency_mhz, diameter, wires, (Feed(0, 0, 1, loss_ohm),), "yz")


def whip(frequency_mhz: float, height: float, coil_at: float = 0.0, loss_ohm: float = 0.0) -> Design:
    """A short vertical on the ground, with its coil at a share of its height."""
    wire = _wire((0, 0, 0), (0, 0, height), frequency_mhz)
    feed = Feed(0, int(coil_at * wire.segments), 1, loss_ohm)
    shape = "Centre-loaded whip" if coil_at else "Base-loaded whip"
    return Design("Loaded whips", shape, frequency_mhz, height, (wire,), (feed,), "round", grounded=True)


def top_loaded(frequency_mhz: float, height: float, top: float) -> Design:
    """A vertical on the ground under a horizontal wire."""
    ends: tuple[Point, ...] = ((0, 0, 0), (top / 2, 0, height), (-top / 2, 0, height))
    wires = tuple(_wire(end, (0, 0, height), frequency_mhz) for end in ends)
    return Design("Loaded whips", "T antenna", frequency_mhz, max(height, top), wires, (Feed(0, 0),), "xy", True)


def monopole(frequency_mhz: float, waves: float) -> Design:
    """A vertical on the ground, fed at its base."""
    return whip(frequency_mhz, waves * LIGHT_M_MHZ / frequency_mhz)._replace(kind="Monopoles", shape="Monopole")


def ground_plane(frequency_mhz: float, droop_deg: float) -> Design:
    """A quarter-wave whip over four radials, in free space. Its stated length is that of the whip."""
    arm, droop = 0.24 * LIGHT_M_MHZ / frequency_mhz, math.radians(droop_deg)
    out, down = arm * math.cos(droop), -arm * math.sin(droop)
    ends: tuple[Point, ...] = ((0, 0, arm), (out, 0, down), (-out, 0, down), (0, out, down), (0, -out, down))
    wires = tuple(_wire((0, 0, 0), end, frequency_mhz) for end in ends)
    shape = "Whip over sloping radials" if droop_deg else "Whip over level radials"
    return Design("Monopoles", shape, frequency_mhz, arm, wires, (Feed(0, 0),), "xy")


def dipole(frequency_mhz: float, waves: float, coils_at: float = 0.0) -> Design:
    """A straight dipole, with a coil at a share of each arm or else fed at its centre."""
    size = waves * LIGHT_M_MHZ / frequency_mhz
    wire = _wire((0, 0, -size / 2), (0, 0, size / 2), frequency_mhz)
    middle, out = wire.segments // 2, round(coils_at * wire.segments / 2)
    feeds = tuple(Feed(0, segment) for segment in sorted({middle - out, middle + out}))
    return Design("Dipoles", "Loaded dipole" if coils_at else "Dipole", frequency_mhz, size, (wire,), feeds, "round")


def inverted_v(frequency_mhz: float, apex_deg: float) -> Design:
    """A half-wave dipole with sloping arms. Its stated length is that from tip to tip."""
    wavelength, half = LIGHT_M_MHZ / frequency_mhz, math.radians(apex_deg / 2)
    gap, arm = 0.01 * wavelength, 0.235 * wavelength
    out, down = gap + arm * math.sin(half), -arm * math.cos(half)
    arms = [_wire((side * gap, 0, 0), (side * out, 0, down), frequency_mhz) for side in (1, -1)]
    wires = (Wire((-gap, 0, 0), (gap, 0, 0), 1, arms[0].radius), *arms)
    return Design("Dipoles", f"Inverted V of {apex_deg:g}°", frequency_mhz, 2 * out, wires, (Feed(0, 0),), "xy")


def yagi(frequency_mhz: float, directors: int) -> Design:
    """A reflector, a driven element and directors. Its stated length is its boom's or its longest element's."""
    wavelength = LIGHT_M_MHZ / frequency_mhz
    pitch, size = (0.15, 0.455) if directors == 1 else (0.25, 0.43)
    elements = [(-0.18, 0.495), (0.0, 0.47), *((pitch * (index + 1), size) for index in range(directors))]
    wires = tuple(_upright(x * wavelength, 0, 0, waves * wavelength, frequency_mhz) for x, waves in elements)
    length = max(elements[0][1], elements[-1][0] - elements[0][0]) * wavelength
    feeds = (Feed(1, wires[1].segments // 2),)
    return Design("Yagis", f"Yagi of {len(wires)} elements", frequency_mhz, length, wires, feeds, "yz", beam=True)


def collinear(
    frequency_mhz: float, count: int, pitch_waves: float, tilt_deg: float = 0.0, taper: float = 1.0
) -> Design:
    """A column of half-wave dipoles. `taper` is the voltage of the outermost ones over that at the centre."""
    wavelength = LIGHT_M_MHZ / frequency_mhz
    wires, feeds = [], []
    for index in range(count):
        place = index - (count - 1) / 2
        wires.append(_upright(0, 0, place * pitch_waves * wavelength, 0.47 * wavelength, frequency_mhz))
        amplitude = taper + (1 - taper) * math.cos(math.pi * place / (count - 1))
        phase = 2 * math.pi * place * pitch_waves * math.sin(math.radians(tilt_deg))
        feeds.append(Feed(index, wires[-1].segments // 2, cmath.rect(amplitude, phase)))
    details = [f"{count} dipoles", *[f"tilted {tilt_deg:g}°"] * bool(tilt_deg), *["tapered"] * (taper < 1)]
    length = ((count - 1) * pitch_waves + 0.47) * wavelength
    return Design(
        "Collinears", ", ".join(details), frequency_mhz, length, tuple(wires), tuple(feeds), "round", beam=True
    )


def panel(column: Design, width_waves: float, columns: int = 1, depth_waves: float = 0.22) -> Design:
    """Columns of dipoles, half a wave apart, in front of a reflector of rods that is a fifth of a wave longer."""
    wavelength = column.wavelength
    wires: list[Wire] = []
    feeds: list[Feed] = []
    for index in range(columns):
        y = (index - (columns - 1) / 2) * wavelength / 2
        feeds += [feed._replace(wire=feed.wire + len(wires)) for feed in column.feeds]
        wires += [wire._replace(start=(0, y, wire.start[2]), end=(0, y, wire.end[2])) for wire in column.wires]
    length, rods = column.length + 0.2 * wavelength, round(width_waves / 0.15) + 1
    for index in range(rods):
        x, y = -depth_waves * wavelength, (index / (rods - 1) - 0.5) * width_waves * wavelength
        segments = math.ceil(length / wavelength * 7)
        wires.append(Wire((x, y, -length / 2), (x, y, length / 2), segments, 0.015 * wavelength))
    shape = column.shape if columns == 1 else f"{columns} columns of {column.shape}"
    mirrors: Literal["y", "yz"] = "y" if any(feed.volts.imag for feed in feeds) else "yz"
    return Design(
        "Panels", shape, column.frequency_mhz, length, tuple(wires), tuple(feeds), mirrors, housed=True, beam=True
    )


def _upright(x: float, y: float, z: float, size: float, frequency_mhz: float) -> Wire:
    wire = _wire((x, y, z - size / 2), (x, y, z + size / 2), frequency_mhz)
    return wire._replace(segments=9, radius=0.002 * LIGHT_M_MHZ / frequency_mhz)


def _wire(start: Point, end: Point, frequency_mhz: float) -> Wire:
    size = math.dist(start, end)
    segments = max(21, math.ceil(size * frequency_mhz / LIGHT_M_MHZ * 2 * _SEGMENTS_A_WAVE)) | 1
    return Wire(start, end, segments, min(0.002, size / 500))
