"""Drawings as SVG text. They draw the numbers and the words that they are given, and compute nothing."""

from rfdossier.pages.figures.bars import shares
from rfdossier.pages.figures.beam import beam
from rfdossier.pages.figures.curve import exposure_curve
from rfdossier.pages.figures.zones import keep_out

__all__ = ["beam", "exposure_curve", "keep_out", "shares"]
