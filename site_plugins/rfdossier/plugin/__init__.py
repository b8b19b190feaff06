"""The MkDocs plugin."""

from rfdossier.plugin.events import DossierPlugin

__all__ = ["DossierPlugin"]
