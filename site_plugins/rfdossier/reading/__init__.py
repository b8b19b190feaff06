"""Device files on disk to devices, or to errors that name the file, the place and the remedy."""

from rfdossier.reading.catalogue import check_ids, find_device_files, read_devices
from rfdossier.reading.device_file import DeviceFile, read_device
from rfdossier.reading.errors import InputError, InputProblem

__all__ = ["DeviceFile", "InputError", "InputProblem", "check_ids", "find_device_files", "read_device", "read_devices"]
