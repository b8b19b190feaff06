"""Ask the calculator a question as the page does, without a browser."""

import json
from html.parser import HTMLParser

from rfdossier.pages.calculator import calculator_block
from rfdossier.pages.wording import words_in
from rfexposure import assess, parse_device
from rfexposure.calculator import calculate
from support.cases import example


def device_data(*transmitters, **keys):
    """A device of these transmitters, which are named for it where they have no name."""
    named = [{"name": f"T{number}", **transmitter} for number, transmitter in enumerate(transmitters)]
    return {"format": 1, "name": "Test", "use": "fixed", "rules": ["fcc-2021"], "transmitters": named, **keys}


def ask(device, *groups, language="en", working=False, **entries):
    """Return the answer for an example's id, for device data, or with none for the general calculator."""
    request = {"entries": {**entries, "groups": groups}, "wording": words_in(language).catalogue, "working": working}
    if device is not None:
        request["device"] = Opening(device).config["device"] if isinstance(device, str) else device
    view = json.loads(calculate(json.dumps(request)))
    assert "error" not in view, view
    return view


class Opening(HTMLParser):
    """A calculator as the build writes it: the untouched form's `entries` and `groups`, its `config`, and its slots."""

    def __init__(self, device, language="en"):
        super().__init__()
        data = example(device).data if isinstance(device, str) else device
        self.entries, self.groups, self.text, self.cm = {}, [], {}, None
        self._values, self._select, self._slot = self.entries, None, None
        self._radios, self._in_settings = {}, False
        self.assessment = assess(parse_device(data, "test"))
        self.markup = calculator_block(self.assessment, data, language, {}).markup
        self.feed(self.markup)

    def handle_starttag(self, tag, attributes):
        attributes = dict(attributes)
        self._slot = attributes.get("data-text")
        if "data-config" in attributes:
            self.config = json.loads(attributes["data-config"])
        elif tag == "fieldset":
            self._values = self._radios.setdefault(attributes["data-group"], {})
            if self._in_settings:
                self.groups.append(self._values)
        elif attributes.get("class") == "rfc-groups":
            self._in_settings = True
        elif tag == "input":
            self._values[attributes["name"]] = attributes.get("value", "checked" in attributes)
        elif tag == "select":
            self._select = attributes["name"]
        elif tag == "option":
            self._values.setdefault(self._select, attributes["value"])
        elif tag == "output" and "data-cm" in attributes:
            self.cm = float(attributes["data-cm"])

    def handle_endtag(self, tag):
        self._slot = None
        if tag == "fieldset":
            self._values = self.entries

    def handle_data(self, data):
        if self._slot:
            self.text[self._slot] = data
