"""A mode's entries settled into the keys of a device file."""
