"""Shown work: steps, the provisions that they cite, findings, and all rounding."""

from rfexposure.working.findings import Finding
from rfexposure.working.provisions import PRACTICE, STANDINGS, Citation, Listing, Provision, Standing
from rfexposure.working.rounding import (
    band_text,
    computed_cm,
    decibels_down,
    figure,
    figure_down,
    half_up,
    length,
    percent,
    quantity,
    rounded_up,
    settle,
    unit_text,
    whole_inches,
    whole_up,
)
from rfexposure.working.steps import RATIO, Step, step

__all__ = [
    "PRACTICE",
    "RATIO",
    "STANDINGS",
    "Citation",
    "Finding",
    "Listing",
    "Provision",
    "Standing",
    "Step",
    "band_text",
    "computed_cm",
    "decibels_down",
    "figure",
    "figure_down",
    "half_up",
    "length",
    "percent",
    "quantity",
    "rounded_up",
    "settle",
    "step",
    "unit_text",
    "whole_inches",
    "whole_up",
]
