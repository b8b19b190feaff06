"""What must hold for any device. The examples are the same in every run."""

import math
import re

import pytest
from hypothesis import HealthCheck, example, given, settings
from hypothesis import strategies as st

from rfdossier.pages.notice import distance_text
from rfdossier.pages.wording import words_in
from rfexposure.calculator.radios import UNLISTED, radios_of
from support.calculator import Opening, ask, device_data
from support.cases import EXAMPLES
from support.devices import devices

seeded = settings(max_examples=120, derandomize=True, database=None, deadline=None, suppress_health_check=HealthCheck)
device_files = devices().map(lambda drawn: device_data(*drawn[0], **drawn[1]))
# Random devices often fail at their declared separation, so these get a derived one as well.
device_files |= device_files.map(
    lambda data: {key: value for key, value in data.items() if key != "separation" or data["use"] == "portable"}
)
ONE_GAIN_UNSTATED = device_data(
    {"radio": "A", "frequency": "900 MHz", "power": "1 W", "gain": "3 dBi"},
    {"radio": "A", "frequency": "1900 MHz", "eirp": "30 W"},
)


def check_opening(device, language):
    """The static answer, the live answer to the untouched form, and the notice agree."""
    page = Opening(device, language)
    view = ask(page.config["device"], *page.groups, language=language, **page.entries)
    text = {slot: words for slot, words in view["text"].items() if words}
    assert (view["cm"], text) == (page.cm, page.text)
    stated = distance_text(page.assessment, page.assessment.device.tier, language)
    usual, *own = re.findall(r"[\d.,]+ [cm]?m \(.*?\)", stated) or [""]
    shown = f"{text['metric']} {text['imperial']}" if "metric" in text else ""
    if view["cm"] == 0:  # In place of the figure stands the headline that no distance is needed.
        shown = str(words_in(language).distance(0, portable=True))
    assert shown in (own if own and page.assessment.device.use != "portable" else [usual])
    assert all(distance in text["sentence"] for distance in own)
    assert view["approval"] == ("approved" if stated else "beyond")


@pytest.mark.parametrize("language", ["en", "fr"])
@pytest.mark.parametrize("name", EXAMPLES)
def test_an_example_opens_with_the_manuals_distance(name, language):
    check_opening(name, language)


@seeded
@given(device_files, st.sampled_from(("en", "fr")))
@example(ONE_GAIN_UNSTATED, "en")
def test_the_filed_set_up_never_contradicts_the_manual(device, language):
    check_opening(device, language)


@seeded
@given(device_files, st.sampled_from(("gain", "power", "loss")), st.sampled_from(("", UNLISTED)), st.data())
def test_a_stronger_set_up_never_gets_a_shorter_distance(device, key, antenna, data):
    levels = sorted(data.draw(st.sets(st.integers(0, 50), min_size=2, max_size=2)), reverse=key == "loss")
    tier = data.draw(st.sampled_from(("public", "occupational")))
    unit = " dBm" if key == "power" else ""
    change = {"antenna": antenna, "gain": "5"} if antenna else {}
    weaker, stronger = (ask(device, change | {key: f"{level}{unit}"}, tier=tier)["cm"] for level in levels)
    assert (math.inf if weaker is None else weaker) <= (math.inf if stronger is None else stronger)


@seeded
@given(device_files, st.sampled_from(("gain", "power", "loss", "antenna")), st.sampled_from((0.01, 1, 10)))
def test_anything_beyond_the_dossier_is_not_approved(device, key, excess_db):
    mode = radios_of(Opening(device).assessment.device)[0].modes[0]
    change = {
        "gain": {"gain": str(mode.antennas[0].gain_dbi + excess_db)},
        "power": {"power": f"{10 * math.log10(mode.power.level) + excess_db:.4f} dBm"},
        "loss": {"loss": "1.99"} if mode.loss_db else {"gain": "99"},
        "antenna": {"antenna": UNLISTED, "gain": "-20"},
    }[key]
    view = ask(device, change)
    assert view["approval"] == "beyond"
    assert any(mode.name in line or line.startswith(mode.radio) for line in view["lists"]["beyond"])


@seeded
@given(device_files, st.lists(st.integers(-40, 20), min_size=1, max_size=3))
def test_a_changed_set_up_gets_the_distance_of_a_device_filed_that_way(device, gains_dbi):
    def with_loss(loss):
        first, *others = device["transmitters"]
        more = [{"name": f"G{number}", "gain": f"{gain_dbi} dBi"} for number, gain_dbi in enumerate(gains_dbi)]
        first = first | {"radio": "Own", "loss": loss, "antennas": first["antennas"] + more}
        return device | {"transmitters": [first, *others]}

    changed, filed = ask(with_loss("0 dB"), {"loss": "3"}), ask(with_loss("3 dB"))
    assert changed["cm"] == filed["cm"]


entries = st.sampled_from(("", "0", "-100", "100", "1e-20", "180 dBm", "-200 dBm", "100 km", "2,", "-", "<b>", "{x}"))


@seeded
@given(st.sampled_from(EXAMPLES), entries, entries, entries, entries)
def test_any_entry_gets_an_answer_or_a_message(name, gain, loss, power, separation):
    # Each entry is tried alone too, or the messages would hide the extremes that are accepted.
    for change in ({"gain": gain, "loss": loss, "power": power}, {"gain": gain}, {"loss": loss}, {"power": power}):
        view = ask(name, change, working=True)
        assert view.get("errors") or view["text"]["approval"]
    view = ask(name, separation=separation, working=True)
    assert view.get("errors") or view["text"]["approval"]
