"""Checks of the product that are run by hand, because they need a solver or take minutes."""
