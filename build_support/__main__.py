"""`python -m build_support`: bring a checkout's prepared runtime up to date with its sources."""

from build_support.prepare import prepare_in_place

prepare_in_place()
