"""A module's transmitters as they are in a host, with the host's antennas and loss."""

from collections.abc import Sequence

from rfexposure.device import DEFAULT_RULES, Antenna, Device, Module, Transmitter
from rfexposure.parse.antennas import build_antennas
from rfexposure.parse.keys import ANTENNA_FIGURES
from rfexposure.parse.problems import KeyPath, Problems, suggest
from rfexposure.parse.shapes import Entries
from rfexposure.parse.text_shapes import MAX_ITEMS
from rfexposure.physics import MOBILE_CM
from rfexposure.units import from_db, quoted
from rfexposure.working import length, quantity


def hosted(
    module: Device, entries: Entries, host: Entries, path: KeyPath, problems: Problems
) -> tuple[Module, list[Transmitter]]:
    """The module, and its transmitters under their names in the host."""
    prefix = f"{entries['name']} " if entries.get("name") else ""
    name = entries.get("name") or module.name
    given = not entries.keys().isdisjoint(("antennas", "antenna", *ANTENNA_FIGURES))
    antennas = build_antennas(entries, True, path, problems) if given else ()
    users = _users(module, entries, len(antennas), path, problems)
    transmitters = []
    for own in module.transmitters:
        fitted = tuple(
            antenna
            for antenna, names in zip(antennas, users, strict=True)
            if not names or {own.name, own.radio} & names
        )
        installed = _installed(own, fitted, entries.get("loss"), path, problems)
        # Only a separation that the host declares is credited, unless it leaves the distance to be derived.
        tested_cm = max(
            own.separation_cm or 0.0, module.separation_cm or (0.0 if module.use == "portable" else MOBILE_CM)
        )
        own_cm = entries.get("separation")
        if "separation" not in host and own_cm is None:
            own_cm = tested_cm if own.evaluated else own.separation_cm
        at_cm = max(own_cm or 0.0, host.get("separation") or 0.0)
        transmitters.append(
            installed._replace(
                name=prefix + own.name,
                radio=prefix + own.radio,
                module=name,
                separation_cm=own_cm,
                void_result=own.void_result or _void(module, own, host, at_cm, tested_cm),
            )
        )
    return Module(name, module, tuple(transmitter.name for transmitter in transmitters)), transmitters


def default_groups(transmitters: Sequence[Transmitter], modules: Sequence[Module]) -> tuple[tuple[str, ...], ...]:
    """All radios transmit together, but for those that a module's own file keeps apart."""
    radio_of = {transmitter.name: transmitter.radio for transmitter in transmitters}
    radios = tuple(dict.fromkeys(radio_of.values()))
    groups = [radios]
    for module in modules:
        own = {
            radio_of[name]: each.radio
            for each, name in zip(module.device.transmitters, module.transmitters, strict=True)
        }
        if len(groups) * len(module.device.simultaneous) <= MAX_ITEMS:
            groups = [
                tuple(radio for radio in group if radio not in own or own[radio] in allowed)
                for group in groups
                for allowed in module.device.simultaneous
            ]
    return tuple(dict.fromkeys(filter(None, groups)))


def _void(module: Device, own: Transmitter, host: Entries, at_cm: float, tested_cm: float) -> str:
    """Say why a module's laboratory result does not hold in the host, if it does not."""
    if own.evaluated is None:
        return ""
    if at_cm < tested_cm:
        return f"The module's result holds at {length(tested_cm)}, and the host is used at {length(at_cm)}."
    if module.body == "limb" and host.get("body") != "limb":
        return "The module's result is for a limb."
    if own.evaluated.unit == "%" and module.tier == "occupational" and host.get("tier") != "occupational":
        return "The module's result is a share of the occupational limit."
    if own.evaluated.unit == "%" and not set(host.get("rules") or DEFAULT_RULES) <= set(module.rules):
        return f"The module's result is a share of the limit under {', '.join(module.rules)} only."
    return ""


def _users(module: Device, entries: Entries, count: int, path: KeyPath, problems: Problems) -> list[set[str]]:
    """The names under each antenna's `for`."""
    known = dict.fromkeys(name for each in module.transmitters for name in (each.radio, each.name))
    users = [(item or {}).get("for") or [] for item in entries.get("antennas") or [{}] * count]
    for index, names in enumerate(users):
        for name in names:
            if name is not None and name not in known:
                message = f"The module has no radio or transmitter {quoted(name)}."
                problems.add((*path, "antennas", index, "for"), "unknown-name", message, suggest(name, known))
    return [set(names) for names in users]


def _installed(
    own: Transmitter, antennas: tuple[Antenna, ...], loss_db: float | None, path: KeyPath, problems: Problems
) -> Transmitter:
    if loss_db is None:  # The module's cable goes with its antenna.
        loss_db = 0.0 if antennas else own.loss_db
    if not antennas and loss_db == own.loss_db:
        return own
    if own.evaluated or own.measured or own.power is None:
        if antennas or loss_db < own.loss_db:
            message = (
                f"The laboratory's result for {quoted(own.name)} holds only with the module's own antenna and loss."
            )
            remedy = (
                "Under each antenna's 'for', name the other transmitters; or list this one with the host's own result."
            )
            problems.add(path, "conflict", message, remedy)
        return own
    # Nothing is known of how the host's antennas differ from chain to chain, so each has the gain that is given.
    chains = tuple(chain._replace(gain_db=0.0) for chain in own.chains) if antennas else own.chains
    installed = own._replace(antennas=antennas or own.antennas, loss_db=loss_db, chains=chains)
    if own.power.kind == "power":
        return installed
    # A radiated figure moves with gain and loss. Where the module states no gain, a lower one earns nothing.
    if any(antenna.gain_dbi is None for antenna in own.antennas):
        raised = tuple(each._replace(gain_dbi=max(each.gain_dbi or 0.0, 0.0)) for each in antennas)
        installed = installed._replace(antennas=raised or own.antennas)
    best = max(own.antennas, key=lambda antenna: antenna.gain_dbi or 0.0)
    rise_db = max(each.gain_dbi or 0.0 for each in installed.antennas) - (best.gain_dbi or 0.0) + own.loss_db - loss_db
    field = own.power.kind == "field_strength"
    level = own.power.level * from_db(rise_db / 2 if field else rise_db)
    return installed._replace(power=own.power._replace(level=level, typed=quantity(level, "V/m" if field else "mW")))
