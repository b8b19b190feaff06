"""RF-exposure arithmetic and rules, on the standard library alone.

The public interface is what this module exports; docs/python-api.md describes it.
"""

from rfexposure.assess import assess
from rfexposure.assessment import Assessment
from rfexposure.device import Device
from rfexposure.parse import DeviceError, parse_device
from rfexposure.report import assessment_data

__all__ = ["Assessment", "Device", "DeviceError", "assess", "assessment_data", "parse_device"]
