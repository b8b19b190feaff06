"""The device from its entries, with the checks that span transmitters."""

from rfexposure.device import DEFAULT_RULES, Device, Transmitter
from rfexposure.parse.filed import build_filed
from rfexposure.parse.keys import DEVICE
from rfexposure.parse.particulars import build_particulars, check_particulars
from rfexposure.parse.problems import DeviceError, Problems, suggest
from rfexposure.parse.shapes import Entries
from rfexposure.parse.text import folded
from rfexposure.parse.transmitters import build_transmitter, refuse_repeats
from rfexposure.units import quoted

_PASSED_ON = ("name", "use", "tier", "body", "reflection", "draft")
_UNUSABLE = Transmitter(name="", radio="", band=None, power=None, antennas=())


def parse_device(data: object, device_id: str) -> Device:
    """The device that plain data describes. Raises `DeviceError` with every problem found."""
    _refuse_newer_format(data)
    problems = Problems()
    entries: Entries | None = DEVICE.read(data, (), problems)
    if entries is None:
        raise DeviceError(problems.found)
    transmitters = [
        _UNUSABLE if item is None else build_transmitter(item, ("transmitters", index), problems)
        for index, item in enumerate(entries["transmitters"] or ())
    ]
    names = ((("transmitters", index, "name"), item.name) for index, item in enumerate(transmitters))
    refuse_repeats(names, "transmitter name", "Give each transmitter its own name.", problems)
    _check_use(entries, transmitters, problems)
    check_particulars(entries, problems)
    rules = _rules(entries, problems)
    groups = _groups(entries, transmitters, problems)
    filed = build_filed(entries.get("filed") or [], transmitters, rules, entries.get("tier") or "public", problems)
    if problems.found:
        raise DeviceError(problems.found)
    return Device(
        id=device_id,
        transmitters=tuple(transmitters),
        simultaneous=groups,
        rules=rules,
        separation_cm=entries.get("separation"),
        antenna_spacing_cm=entries.get("antenna_spacing"),
        practice=tuple(dict.fromkeys(entries.get("practice", ()))),
        filed=filed,
        **build_particulars(entries),
        **{key: entries[key] for key in _PASSED_ON if key in entries},
    )


def _refuse_newer_format(data: object) -> None:
    """A newer file's other keys cannot be judged, so its format is the only problem worth reporting."""
    if isinstance(data, dict):
        problems = Problems()
        DEVICE.keys["format"].shape.read(data.get("format"), ("format",), problems)
        if any(problem.code == "newer-format" for problem in problems.found):
            raise DeviceError(problems.found)


def _rules(entries: Entries, problems: Problems) -> tuple[str, ...]:
    rules = entries.get("rules", DEFAULT_RULES) or ()
    refuse_repeats(((("rules", index), rule) for index, rule in enumerate(rules)), "rule set", "Keep one.", problems)
    return () if None in rules else tuple(rules)


def _check_use(entries: Entries, transmitters: list[Transmitter], problems: Problems) -> None:
    use, declared_cm = entries["use"], entries.get("separation")
    at_a_distance = use in ("fixed", "mobile")
    touching = (f"A {use} device cannot be used at no distance.", "Give the distance, or write 'use: portable'.")
    if use == "portable" and "separation" not in entries:
        remedy = "Add its least distance from the body, as in 'separation: 5 mm'."
        problems.add(("separation",), "missing-key", "A portable device needs 'separation'.", remedy)
    if at_a_distance and declared_cm == 0:
        problems.add(("separation",), "out-of-range", *touching)
    if at_a_distance and entries.get("body") in ("limb", "implant"):
        message = f"'body: {entries['body']}' is for portable devices."
        problems.add(("body",), "conflict", message, "Remove it, or write 'use: portable'.")
    for index, transmitter in enumerate(transmitters):
        own_cm, path = transmitter.separation_cm, ("transmitters", index, "separation")
        if own_cm is not None and declared_cm is not None and own_cm < declared_cm:
            message = "The transmitter's separation is smaller than the device's."
            problems.add(path, "conflict", message, "Declare the smallest distance as the device's 'separation'.")
        elif at_a_distance and own_cm == 0:
            problems.add(path, "out-of-range", *touching)


def _radios(transmitters: list[Transmitter], problems: Problems) -> dict[str, None]:
    """The radios in order. Two spellings of one would let a mode slip out of its group, so they are refused."""
    spellings: dict[str, Transmitter] = {}
    for index, transmitter in enumerate(transmitters):
        letters = folded(transmitter.radio).rstrip(".").replace("-", "").replace("_", "").replace(" ", "")
        first = spellings.setdefault(letters, transmitter)
        if (
            letters
            and first.radio != transmitter.radio
            and (first.radio, transmitter.radio) != (first.name, transmitter.name)
        ):
            message = f"The radios {quoted(first.radio)} and {quoted(transmitter.radio)} look like one radio."
            problems.add(("transmitters", index, "radio"), "duplicate", message, "Spell them alike, or rename one.")
    return dict.fromkeys(transmitter.radio for transmitter in transmitters)


def _groups(entries: Entries, transmitters: list[Transmitter], problems: Problems) -> tuple[tuple[str, ...], ...]:
    radios = _radios(transmitters, problems)
    if "simultaneous" not in entries:
        return (tuple(radios),)
    radio_of = {transmitter.name: transmitter.radio for transmitter in transmitters}
    groups = [tuple(group or ()) for group in entries["simultaneous"] or ()]
    for index, group in enumerate(groups):
        members = [(("simultaneous", index, position), name) for position, name in enumerate(group)]
        refuse_repeats(members, "radio", "Name each radio once in a group.", problems)
        for path, name in members:
            if name is None or name in radios or not radios or "" in radios:
                continue
            remedy = (
                f"That is a mode: name its radio, {radio_of[name]!r}." if name in radio_of else suggest(name, radios)
            )
            problems.add(path, "unknown-name", f"There is no radio {quoted(name)}.", remedy)
    grouped = {name for group in groups for name in group}
    return (*dict.fromkeys(groups), *((radio,) for radio in radios if radio not in grouped))
