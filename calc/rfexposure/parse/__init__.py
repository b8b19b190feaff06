"""Plain data to a `Device`, or every error at once."""

from rfexposure.parse.devices import parse_device
from rfexposure.parse.problems import DeviceError, KeyPath, Problem

__all__ = ["DeviceError", "KeyPath", "Problem", "parse_device"]
