"""The one function that the browser calls. It answers in finished words, so scripts neither compute nor round."""

import json
from collections.abc import Mapping
from functools import lru_cache
from typing import Any

import rfexposure
from rfexposure.calculator.answer import View, answer, refusal
from rfexposure.calculator.approval import over_caps
from rfexposure.calculator.drawing import HEIGHT, WIDTH
from rfexposure.calculator.entries import EXAMPLE, QUANTITIES, TYPED_POWERS, BadEntries
from rfexposure.calculator.radios import UNLISTED, Radio, chain_gains_dbi, radios_of, takes_any_gain, typed_power
from rfexposure.calculator.setup import distance_unit, read_setup
from rfexposure.calculator.statements import (
    antenna_name,
    basis,
    conditions,
    ground_distance,
    headroom,
    hides_its_antennas,
    listed_exceptions,
    own_distances,
    stated_distance,
)
from rfexposure.calculator.words import Distance, Words
from rfexposure.parse import parse_device
from rfexposure.verdict import Assessment, assess

__all__ = [
    "EXAMPLE",
    "HEIGHT",
    "QUANTITIES",
    "TYPED_POWERS",
    "UNLISTED",
    "WIDTH",
    "Distance",
    "Radio",
    "Words",
    "antenna_name",
    "basis",
    "calculate",
    "chain_gains_dbi",
    "conditions",
    "distance_unit",
    "ground_distance",
    "headroom",
    "hides_its_antennas",
    "listed_exceptions",
    "over_caps",
    "own_distances",
    "radios_of",
    "read_setup",
    "stated_distance",
    "takes_any_gain",
    "typed_power",
    "view_of",
]


def calculate(request_json: str) -> str:
    """Answer a request, both as JSON. A request that cannot be answered gives `{"error": message}`; nothing is raised.

    `{"assess": DEVICE}` gives what `rfdossier assess --json` prints, under the optional `id`. Any other request has the
    form's `entries`, the `wording`, whether to add the `working`, and the `device` unless the calculator is general.
    """
    try:
        return json.dumps(_respond(json.loads(request_json)), allow_nan=False)
    except Exception as error:
        return json.dumps({"error": f"{type(error).__name__}: {error}"})


def _respond(request: dict[str, Any]) -> View:
    if "assess" in request:
        return rfexposure.assessment_data(assess(parse_device(request["assess"], request.get("id", "device"))))
    filed = _filed(json.dumps(request["device"])) if "device" in request else None
    words = Words(request.get("wording", {}))
    return view_of(filed, request.get("entries", {}), words, working=bool(request.get("working")))


def view_of(filed: Assessment | None, entries: Mapping[str, Any], words: Words, *, working: bool = False) -> View:
    """Answer the form of a filed device, or without one the general form. What only some need is imported then."""
    view: View = {"working": []}
    try:
        if filed:
            setup = read_setup(filed, entries, words)
        else:
            from rfexposure.calculator.general import general_setup

            setup, view["file"] = general_setup(entries, words)
    except BadEntries as bad:
        return refusal(bad.errors, words)
    if working:
        from rfexposure.calculator.shown_work import working_of

        view["working"] = working_of(setup, words)
    return view | answer(setup, words)


@lru_cache(maxsize=16)
def _filed(device_json: str) -> Assessment:
    """Every keystroke asks about the same device, so it is assessed as filed only once."""
    return assess(parse_device(json.loads(device_json), "device"), inverse=False)
