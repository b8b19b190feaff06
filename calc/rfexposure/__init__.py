"""RF-exposure arithmetic and rules, on the standard library alone.

The public interface is what this module exports; docs/python-api.md describes it.
"""

from typing import TYPE_CHECKING

from rfexposure.device import Device
from rfexposure.parse import DeviceError, parse_device
from rfexposure.verdict import Assessment, assess

if TYPE_CHECKING:
    from rfexposure.as_json import assessment_data
else:

    def __getattr__(name: str) -> object:
        """Import the JSON view on first use: the calculator starts sooner without it."""
        if name != "assessment_data":
            raise AttributeError(f"module {__name__!r} has no attribute {name!r}")
        from rfexposure.as_json import assessment_data

        return assessment_data


__all__ = ["Assessment", "Device", "DeviceError", "assess", "assessment_data", "parse_device"]
