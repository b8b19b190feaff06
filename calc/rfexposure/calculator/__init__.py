"""The one function that the browser calls. It answers in finished words, so scripts neither compute nor round."""

import json
from functools import lru_cache
from typing import Any

import rfexposure
from rfexposure.calculator.answer import View, answer, refusal
from rfexposure.calculator.drawing import ANTENNA_X, ANTENNA_Y, HEIGHT, WIDTH
from rfexposure.calculator.entries import BadEntries
from rfexposure.calculator.general import QUANTITIES, TYPED_POWERS, device_file, general_setup
from rfexposure.calculator.radios import UNLISTED, Radio, radios_of, typed_power
from rfexposure.calculator.setup import distance_unit, read_setup
from rfexposure.calculator.statements import (
    antenna_name,
    basis,
    conditions,
    own_distances,
    stated_distance,
    stated_distances,
)
from rfexposure.calculator.words import Distance, Words
from rfexposure.parse import parse_device
from rfexposure.verdict import Assessment, assess

__all__ = [
    "ANTENNA_X",
    "ANTENNA_Y",
    "HEIGHT",
    "QUANTITIES",
    "TYPED_POWERS",
    "UNLISTED",
    "WIDTH",
    "Distance",
    "Radio",
    "Words",
    "answer",
    "antenna_name",
    "basis",
    "calculate",
    "conditions",
    "distance_unit",
    "general_setup",
    "own_distances",
    "radios_of",
    "read_setup",
    "stated_distance",
    "stated_distances",
    "typed_power",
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
    words, entries = Words(request.get("wording", {})), request.get("entries", {})
    working = bool(request.get("working"))
    try:
        if "device" in request:
            return answer(read_setup(_filed(json.dumps(request["device"])), entries, words), words, working=working)
        setup, data = general_setup(entries, words)
        return answer(setup, words, working=working) | {"file": device_file(data)}
    except BadEntries as bad:
        return refusal(bad.errors, words)


@lru_cache(maxsize=16)
def _filed(device_json: str) -> Assessment:
    """Every keystroke asks about the same device, so it is assessed as filed only once."""
    return assess(parse_device(json.loads(device_json), "device"), inverse=False)
