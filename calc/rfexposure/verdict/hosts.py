"""Where a host leaves the conditions under which its modules were assessed."""

from collections.abc import Iterator

from rfexposure.device import Module
from rfexposure.verdict.assessment import Assessment
from rfexposure.working import Finding, length, quantity, settle

_NOISE_DB = 1e-9
_CONSEQUENCE = (
    "The module's approval may not cover that: ask the certification body for a permissive change or a new one."
)


def host_findings(host: Assessment, module: Module, alone: Assessment) -> Iterator[Finding]:
    """Compare a host with one of its modules, whose own assessment is `alone`."""
    departures = [*_more_gain(host, module, alone), *_closer(host, module, alone), *_other_radios(host, module)]
    for departure in departures:
        yield Finding("module-conditions", f"{module.name}: {departure}. {_CONSEQUENCE}")
    # The host's radiated power is worked from the module's, so it rests on the same reading of that figure.
    for finding in alone.findings:
        if finding.code == "radiated-for-all" and not any(
            own.message.endswith(finding.message) for own in host.findings
        ):
            yield finding._replace(message=f"{module.name}: {finding.message}")


def _more_gain(host: Assessment, module: Module, alone: Assessment) -> Iterator[str]:
    hosted, assessed = _net_gains_dbi(host), _net_gains_dbi(alone)
    excesses: dict[tuple[float, float], list[str]] = {}
    for own, name in zip(module.device.transmitters, module.transmitters, strict=True):
        if name in hosted and hosted[name] > assessed[own.name] + _NOISE_DB:
            excesses.setdefault((hosted[name], assessed[own.name]), []).append(name)
    for (gain_dbi, own_dbi), names in excesses.items():
        yield (
            f"the host has more gain for {', '.join(names)}: {quantity(gain_dbi, 'dBi')} after loss, where the module "
            f"was assessed with {quantity(own_dbi, 'dBi')}"
        )


def _net_gains_dbi(assessment: Assessment) -> dict[str, float]:
    """Return each transmitter's highest gain, with that of its chains and less its loss."""
    gains_dbi: dict[str, float] = {}
    for source in assessment.sources:
        name, powers = source.transmitter.name, source.powers
        gain_dbi = (powers.directional_gain_dbi if powers else 0.0) - source.transmitter.loss_db
        gains_dbi[name] = max(gain_dbi, gains_dbi.get(name, gain_dbi))
    return gains_dbi


def _closer(host: Assessment, module: Module, alone: Assessment) -> Iterator[str]:
    tier = host.device.tier
    if tier not in alone.separations:
        yield f"the module by itself has no distance that is shown to protect the {tier} tier"
        return
    own_cm, host_cm = alone.separations[tier].stated_cm, host.checked_at_cm[tier]
    if settle(host_cm / own_cm if own_cm else 1) < 1:
        yield f"the host is used closer, at {length(host_cm)}, than the module's {length(own_cm)}"


def _other_radios(host: Assessment, module: Module) -> Iterator[str]:
    hosted = {each.name: each.radio for each in host.device.transmitters}
    pairs = zip(module.device.transmitters, module.transmitters, strict=True)
    own = {hosted[name]: transmitter.radio for transmitter, name in pairs if name in hosted}
    shared = [group for group in host.device.simultaneous if not own.keys().isdisjoint(group)]
    if others := dict.fromkeys(radio for group in shared for radio in group if radio not in own):
        yield f"it transmits together with other radios ({', '.join(others)})"
    for group in shared:
        together = {own[radio] for radio in group if radio in own}
        if not any(together.issubset(allowed) for allowed in module.device.simultaneous):
            yield f"its radios {', '.join(sorted(together))} transmit together, which its own file does not allow"
