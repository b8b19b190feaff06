"""Prepares the browser runtime when the package is built, so that a site build needs no network and no Node."""
