"""The Hatchling build hook."""

import sys
from pathlib import Path
from typing import Any

from hatchling.builders.hooks.plugin.interface import BuildHookInterface


class RuntimeHook(BuildHookInterface):  # type: ignore[type-arg]  # Its type parameters vary between releases.
    """Puts the prepared runtime in the wheel, or beside the sources for an editable install."""

    def initialize(self, version: str, build_data: dict[str, Any]) -> None:
        # Hatchling loads this file by its path, so nothing else in the checkout can be imported yet.
        sys.path[:0] = [self.root, str(Path(self.root, "site_plugins"))]
        from build_support.prepare import prepare, prepare_in_place
        from build_support.tools import PreparationError

        try:
            if version == "editable":
                prepare_in_place()
            else:
                build_data["force_include"][str(prepare())] = "rfdossier/prepared"
        except PreparationError as error:
            sys.exit(f"The calculator's browser runtime could not be prepared. {error}")
