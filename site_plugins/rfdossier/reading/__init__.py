"""Projects and device files on disk to devices, or to errors that name the file, the place and the remedy."""

from rfdossier.reading.catalogue import check_ids, device_files_at, find_device_files, read_devices
from rfdossier.reading.device_file import DeviceFile, read_device
from rfdossier.reading.errors import InputError, InputProblem
from rfdossier.reading.project import Project, project_of, read_project

__all__ = [
    "DeviceFile",
    "InputError",
    "InputProblem",
    "Project",
    "check_ids",
    "device_files_at",
    "find_device_files",
    "project_of",
    "read_device",
    "read_devices",
    "read_project",
]
