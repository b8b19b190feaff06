"""The calculator's controls, for a device and for the general page. Their names are the keys of a device file."""

from collections import Counter
from collections.abc import Iterable, Iterator, Sequence
from typing import get_args

from rfdossier.writers.form import Choice, Control, Entry, Group, Option
from rfexposure.calculator import (
    EXAMPLE,
    QUANTITIES,
    TYPED_POWERS,
    UNLISTED,
    Radio,
    Words,
    antenna_name,
    distance_unit,
    radios_of,
    typed_power,
)
from rfexposure.device import DEFAULT_RULES, TIERS, Body, Device, Reflection, Use
from rfexposure.rules import RULE_SETS


def device_controls(device: Device, words: Words) -> list[Control]:
    """Return the choices that concern the whole device."""
    tiers = sorted(TIERS, key=lambda tier: tier != device.tier)
    return [_countries(device.rules, device.rules, words), _choice("tier", tiers, words)]


def device_groups(device: Device, words: Words) -> list[Group]:
    """Return each radio's controls, set as approved."""
    radios = radios_of(device)
    return [_radio_group(radio, device, words, alone=len(radios) == 1) for radio in radios]


def device_question(device: Device, words: Words) -> Entry | None:
    """Return the field for the reader's own distance. An implant has none."""
    if device.use != "portable":
        return Entry("separation", words("field.separation"), hint=words("form.distance-hint"))
    declared_mm = words.number((device.separation_cm or 0.0) * 10)
    entry = Entry("separation", words("field.from-body"), distance_unit(device), declared_mm, declared_mm, decimal=True)
    return None if device.body == "implant" else entry


def general_controls(words: Words) -> list[Control]:
    """Return the choices that describe a device of the reader's own."""
    return [
        _countries(DEFAULT_RULES, tuple(RULE_SETS), words),
        _choice("tier", TIERS, words),
        _choice("use", get_args(Use), words),
        _choice("body", get_args(Body), words),
        _choice("reflection", get_args(Reflection), words),
        Entry("name", words("field.device-name"), placeholder=words("general.device")),
    ]


def general_group(words: Words) -> Group:
    """Return the controls of one transmitter, filled with an example."""
    entries = {key: Entry(key, words(f"field.{key}"), unit, EXAMPLE.get(key, "")) for key, unit in QUANTITIES.items()}
    first = [entries.pop(key) for key in EXAMPLE]
    names = [Entry(key, words(f"field.{key}")) for key in ("name", "radio")]
    return Group(words("form.transmitter"), first, (_choice("kind", TYPED_POWERS, words), *entries.values(), *names))


def general_question(words: Words) -> Entry:
    """Return the field for a distance, which a portable device needs."""
    return Entry("separation", words("field.separation"), hint=words("form.general-distance-hint"))


def rule_labels(rule_ids: Sequence[str], words: Words) -> dict[str, str]:
    """Name rule sets by their region, and by their edition too where a region has several."""
    regions = {rules: words.names(RULE_SETS[rules]).region for rules in rule_ids}
    counts = Counter(regions.values())
    return {
        rules: f"{region} ({words.term(RULE_SETS[rules].title)})" if counts[region] > 1 else region
        for rules, region in regions.items()
    }


def _choice(name: str, values: Iterable[str], words: Words) -> Choice:
    return Choice(name, words(f"field.{name}"), [Option(value, words(f"{name}.{value}")) for value in values])


def _countries(default: Sequence[str], offered: Sequence[str], words: Words) -> Choice:
    options = [Option(*item) for item in rule_labels(offered, words).items()]
    if len(default) > 1:
        options.insert(0, Option("", words.listed(words.names(RULE_SETS[rules]).region for rules in default)))
    return Choice("rules", words("field.rules"), options)


def _radio_group(radio: Radio, device: Device, words: Words, *, alone: bool) -> Group:
    """An installer comes to ask about the antenna, so that stays in view wherever there is something to choose."""
    if not radio.editable:
        return Group(radio.name, (), switch=not alone, note=words("form.tested"))
    controls = {control.name: control for control in _radio_controls(radio, words)}
    installed = device.use != "portable"
    first = ["antenna", "gain"] if alone and installed and not radio.dishes else ["antenna"] * (len(radio.antennas) > 1)
    if device.modular and not alone:  # The maker of a host brings antennas of their own.
        first = ["gain"]
        controls["gain"] = controls["gain"]._replace(label=f"{radio.name} · {controls['gain'].label}")
    elif first:
        label = words("field.which-antenna") if alone else words("field.antenna-of", name=radio.name)
        controls["antenna"] = controls["antenna"]._replace(label=label)
    in_view = [controls.pop(name) for name in first]
    if installed and radio.dishes:
        in_view += _aim_controls(radio, words, alone=alone)
    return Group(radio.name, list(controls.values()), first=in_view, switch=not alone)


def _aim_controls(radio: Radio, words: Words, *, alone: bool) -> Iterator[Entry]:
    """An empty field keeps each dish's own figure, which its placeholder shows."""
    filed = {
        ("height", "m"): [dish.height_cm / 100 for dish in radio.dishes if dish.height_cm],
        ("elevation", "°"): [dish.elevation_deg for dish in radio.dishes if dish.elevation_deg is not None],
    }
    for (name, unit), figures in filed.items():
        label = words(f"field.{name}") if alone else f"{radio.name} · {words(f'field.{name}')}"
        hint = words("form.elevation-hint") if name == "elevation" else words("form.height-hint")
        yield Entry(name, label, unit, placeholder=words.span(figures) if figures else "", hint=hint)


def _radio_controls(radio: Radio, words: Words) -> list[Control]:
    def gain(antenna: str | None) -> Entry:
        label = words("field.gain-each" if radio.chains > 1 else "field.gain")
        return _figure("gain", label, "dBi", radio.gains_dbi(antenna), words)

    antennas = [Option(name, antenna_name(name, words), gain(name)) for name in radio.antennas]
    if len(antennas) > 1:
        antennas.insert(0, Option("", words("antenna.any"), gain(None)))
    controls: list[Control] = [
        Choice("antenna", words("field.antenna"), [*antennas, Option(UNLISTED, words("antenna.unlisted"))]),
        gain(None),
        _figure("loss", words("field.loss"), "dB", [mode.loss_db for mode in radio.modes], words),
    ]
    if power := radio.power:
        number, unit = typed_power(power)
        label = words(f"field.{power.kind}")
        if any(mode.modulation_depth for mode in radio.modes):
            label = words("field.of-carrier", label=label)
        if radio.chains > 1:
            label = words("field.per-chain", label=label)
        entry = _figure("power", label, unit, [number], words)
        controls.append(entry if radio.has_one_power else entry._replace(value="", placeholder=words("form.varies")))
    return controls


def _figure(name: str, label: str, unit: str, approved: Sequence[float], words: Words) -> Entry:
    """Fill a field with the approved value, or show the range if there are several. A keypad may lack a minus sign."""
    shown = words.span(approved) if approved else ""
    value = shown if len(set(approved)) == 1 else ""
    return Entry(name, label, unit, value, shown, decimal=min(approved, default=0) >= 0)
