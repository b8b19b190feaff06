"""Plain data to a `Device`, or every error at once."""

from rfexposure.parse.antennas import DEFAULT_ANTENNA
from rfexposure.parse.devices import parse_device
from rfexposure.parse.keys import ANTENNA_FIGURES, DEVICE, MAX_TRANSMITTERS, MODULE, POWER_KINDS, TRANSMITTER
from rfexposure.parse.particulars import PARTICULARS
from rfexposure.parse.problems import FLOOD, MAX_PROBLEMS, DeviceError, KeyPath, Problem, Problems, closest, suggest
from rfexposure.parse.shapes import Either, Embedded, Items, Key, Record, Scalar, Shape
from rfexposure.parse.text import FORMAT, normalised

__all__ = [
    "ANTENNA_FIGURES",
    "DEFAULT_ANTENNA",
    "DEVICE",
    "FLOOD",
    "FORMAT",
    "MAX_PROBLEMS",
    "MAX_TRANSMITTERS",
    "MODULE",
    "PARTICULARS",
    "POWER_KINDS",
    "TRANSMITTER",
    "DeviceError",
    "Either",
    "Embedded",
    "Items",
    "Key",
    "KeyPath",
    "Problem",
    "Problems",
    "Record",
    "Scalar",
    "Shape",
    "closest",
    "normalised",
    "parse_device",
    "suggest",
]
