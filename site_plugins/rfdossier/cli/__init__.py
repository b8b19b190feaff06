"""The command line."""

from rfdossier.cli.commands import main

__all__ = ["main"]
