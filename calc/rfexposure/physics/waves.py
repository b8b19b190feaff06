"""Plane waves, wavelength, and the near and far field of an antenna."""

import math
from typing import NamedTuple

from rfexposure.device import Antenna, Band
from rfexposure.units import from_db
from rfexposure.working import Step, step

IMPEDANCE_OHM = 377
_LIGHT_CM_MHZ = 29979.2458
_DIRECTIVE_DBI = 10


def wavelength_cm(frequency_mhz: float) -> float:
    """Return the free-space wavelength."""
    return _LIGHT_CM_MHZ / frequency_mhz


def reactive_boundary_cm(frequency_mhz: float) -> float:
    """Return λ/2π, inside which the reactive near field dominates.

    >>> round(reactive_boundary_cm(238.6), 1)
    20.0
    """
    return wavelength_cm(frequency_mhz) / (2 * math.pi)


class Regions(NamedTuple):
    """Where an antenna's reactive near field ends and its far field starts, each at its worst over the band."""

    reactive_cm: float
    far_field_cm: float | None
    size_is_stated: bool
    steps: tuple[Step, ...]


def field_regions(antenna: Antenna, band: Band) -> Regions:
    """Find the region boundaries. A directive antenna of unstated size is at least as large as its gain implies."""
    steps = [reactive_step(band.low_mhz)]
    reactive_cm = steps[0].result
    size_cm = antenna.length_cm or antenna.diameter_cm
    size_is_stated = size_cm is not None
    if size_cm is None and (gain_dbi := antenna.gain_dbi or 0) < _DIRECTIVE_DBI:
        return Regions(reactive_cm, None, size_is_stated, tuple(steps))
    steps.append(wavelength_step("λ", band.high_mhz))
    short_cm = steps[-1].result
    if size_cm is None:
        size_cm = short_cm * math.sqrt(from_db(gain_dbi)) / math.pi
        equation = "D = {λ} × √(10^({G} / 10)) / π"
        steps.append(step("Least size for this gain", equation, size_cm, "cm", λ=short_cm, G=gain_dbi))
    far_cm = 2 * size_cm**2 / short_cm
    steps.append(step("Start of the far field", "d_far = 2 × {D}² / {λ}", far_cm, "cm", D=size_cm, λ=short_cm))
    return Regions(reactive_cm, far_cm, size_is_stated, tuple(steps))


def electric_field_v_m(density_mw_cm2: float) -> float:
    """Return the electric field of a plane wave."""
    return math.sqrt(density_mw_cm2 * 10 * IMPEDANCE_OHM)


def wavelength_step(symbol: str, frequency_mhz: float) -> Step:
    """Work out the free-space wavelength."""
    return step(
        "Wavelength", f"{symbol} = {_LIGHT_CM_MHZ} / {{f}}", wavelength_cm(frequency_mhz), "cm", f=frequency_mhz
    )


def reactive_step(frequency_mhz: float) -> Step:
    """Work out λ/2π."""
    equation = f"d_reactive = {_LIGHT_CM_MHZ} / {{f}} / (2π)"
    return step("End of the reactive near field", equation, reactive_boundary_cm(frequency_mhz), "cm", f=frequency_mhz)
