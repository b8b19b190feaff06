"""From the form to the set-up that it describes, assessed, with what it has beyond the approved one."""

from collections.abc import Mapping, Sequence
from dataclasses import replace
from typing import Any, NamedTuple

from rfexposure.calculator.approval import Approval, approval_of, over_caps
from rfexposure.calculator.entries import Entries
from rfexposure.calculator.radios import UNLISTED, Change, Radio, changed, deciding, radios_of, read_change
from rfexposure.calculator.words import Words
from rfexposure.device import TIERS, Device, Tier, Transmitter
from rfexposure.rules import passes
from rfexposure.units import parse_distance_cm
from rfexposure.verdict import Assessment, assess


class Setup(NamedTuple):
    """One installation. `filed` is the device as approved; the general calculator has none.

    `asked_cm` is the distance that the reader asks about. `approval` says what the dossier does not cover. An `example`
    is the general calculator's own transmitter, which the reader has not yet changed.
    """

    assessment: Assessment
    filed: Assessment | None
    tier: Tier
    radios: Sequence[tuple[Radio, Change]]
    asked_cm: float | None = None
    approval: Approval = Approval()
    example: bool = False


def distance_unit(device: Device) -> str:
    """Return the unit of a bare number typed as a distance."""
    return "mm" if device.use == "portable" else "cm"


def read_setup(filed: Assessment, values: Mapping[str, Any], words: Words) -> Setup:
    """Apply the form to a filed device. No entries give the filed set-up. Raises `BadEntries`."""
    device, entries = filed.device, Entries(values, words)
    rules = entries.choice("rules", device.rules)
    tier = entries.choice("tier", TIERS) or device.tier
    asked_cm = entries.quantity("separation", distance_unit(device), parse_distance_cm)
    groups = ((radio, entries.group(position)) for position, radio in enumerate(radios_of(device)))
    radios = [(radio, read_change(radio, group)) for radio, group in groups if group.values.get("radio", True)]
    if not radios:
        entries.group(0).refuse("radio", "no-radio")
    entries.finish()

    installed = _installed(device, {radio.name: change for radio, change in radios}, rules)
    if device.use == "portable" and asked_cm is not None:
        installed = _moved(installed, asked_cm)
    assessment = _assessed(installed, filed)
    if device.use == "portable" and not passes(assessment.verdict):
        # Only now can the laxer tier matter, and only now is it worth finding the distance that would do.
        assessment = assess(replace(installed, tier="occupational") if tier == "occupational" else installed)
    with_gains = None
    if device.modular or any(over_caps(filed, words)):
        gains = {radio.name: Change(change.antenna, change.gain_dbi) for radio, change in radios}
        with_gains = _assessed(_installed(device, gains, rules), filed)
    return Setup(assessment, filed, tier, radios, asked_cm, approval_of(filed, radios, with_gains, words))


def _assessed(installed: Device, filed: Assessment) -> Assessment:
    """How a host compares with its modules is the maker's business, and would cost an assessment of each."""
    if installed == filed.device:
        return filed
    return assess(
        replace(installed, transmitters=tuple(map(deciding, installed.transmitters)), modules=()), inverse=False
    )


def _installed(device: Device, changes: Mapping[str, Change], rules: str | None) -> Device:
    groups = (tuple(radio for radio in group if radio in changes) for group in device.simultaneous)
    unlisted = any(change.antenna == UNLISTED for change in changes.values())  # It may be a loop, and no whip.
    return replace(
        device,
        practice=tuple(each for each in device.practice if not (unlisted and each == "far-field-whip")),
        rules=(rules,) if rules else device.rules,
        transmitters=tuple(changed(mode, changes[mode.radio]) for mode in device.transmitters if mode.radio in changes),
        simultaneous=tuple(dict.fromkeys(filter(None, groups))),
    )


def _moved(device: Device, separation_cm: float) -> Device:
    """Hold a portable device at another distance. An antenna with a separation of its own comes closer with it."""
    closer_cm = max((device.separation_cm or 0.0) - separation_cm, 0.0)

    def moved(mode: Transmitter) -> Transmitter:
        return mode if mode.separation_cm is None else mode._replace(separation_cm=mode.separation_cm - closer_cm)

    return replace(device, separation_cm=separation_cm, transmitters=tuple(map(moved, device.transmitters)))
