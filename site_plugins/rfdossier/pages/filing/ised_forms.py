"""ISED's technical-brief cover sheet and its declaration, both filled from the claim and left unsigned."""

from collections.abc import Iterator

from rfdossier.document import Block, Bullets, Facts, Heading, Note, PageBreak, Paragraph, Signatures, Table
from rfdossier.pages import numbers
from rfdossier.pages.claim import Claim
from rfdossier.pages.filing.conclusion import exemption_clauses
from rfdossier.pages.filing.cover import designations
from rfdossier.pages.words import case_name, compared_name, in_rule_unit
from rfexposure.device import Device
from rfexposure.rules import STIMULATION, Check, passes
from rfexposure.working import quantity

_SAR, _LIMB, _LOCAL = "SAR, head or body", "SAR, limb-worn", "Power density above 6 GHz"
_STIMULATION, _FIELDS = "Nerve stimulation", "Field reference levels"
_METHODS = {"evaluated": "From a laboratory's report", "measured": "Measured"}
_LABELS = (
    *("Worst transmitter", "Simultaneous transmitters", "Limits", "Duty cycle", "Standard", "Distance"),
    *("Quantity", "Value", "Limit", "Method"),
)


def ised_forms(claim: Claim) -> Iterator[Block]:
    """Yield the two forms, from a new page."""
    yield PageBreak()
    yield Heading(2, "Technical brief cover sheet", annex=True)
    yield Facts(_identity(claim.device))
    yield from _worst_cases(claim)
    yield from _declaration(claim)


def _identity(device: Device) -> list[tuple[str, str]]:
    company, dash, _ = device.ic.partition("-")
    laboratory = (each for each in designations(device, "ISED") if each in device.laboratory.designations)
    facts = {
        "Company number": company if dash else "",
        "IC certification number": device.ic,
        "Product marketing name (PMN)": device.pmn or device.name,
        "Model number": device.model,
        "Hardware version (HVIN)": device.hvin,
        "Firmware version (FVIN)": device.fvin,
        "Host marketing name (HMN)": device.hmn,
        "Applicant": device.applicant.name,
        "Test laboratory": "; ".join(filter(None, (device.laboratory.name, *laboratory))),
    }
    return [(label, text or "N/V") for label, text in facts.items()]


def _part(claim: Claim, check: Check) -> str:
    """Return the part of the form to which a check belongs."""
    if check.method.kind == "condition" or list(check.terms) == [STIMULATION.id]:
        return _STIMULATION
    near = claim.device.use == "portable" and check.method.id != "eirp-exemption"
    if not near or check.unit in ("V/m", "A/m") or (check.field and check.method.kind == "evaluation"):
        return _FIELDS
    above = (check.frequency_mhz or 0) >= claim.result.rules.sar_up_to_mhz
    if above and check.method.id != "sar-table" and check.unit != "W/kg":
        return _LOCAL
    return _LIMB if claim.device.body == "limb" else _SAR


def _worst_cases(claim: Claim) -> Iterator[Block]:
    parts = (_SAR, _LIMB, _LOCAL, _STIMULATION, _FIELDS)
    worst: dict[tuple[str, bool], Check] = {}
    for check in sorted(claim.checks, key=lambda check: (parts.index(_part(claim, check)), -check.ratio)):
        worst.setdefault((_part(claim, check), check.method.kind == "exemption"), check)
    filled = [part for part, _ in worst]
    if filled:
        columns = [_entries(claim, check) for check in worst.values()]
        yield Table(("Worst case", *filled), list(zip(_LABELS, *columns, strict=True)))
    unjudged = any(row.check is None or row.judgement.unmet for row in claim.rows)
    yield Facts([(part, "N/P" if unjudged else "N/A") for part in parts if part not in filled])
    yield Paragraph("N/A: not applicable. N/P: not performed. N/V: not available.", small=True)


def _entries(claim: Claim, check: Check) -> tuple[str, ...]:
    device, rules, powers = claim.device, claim.result.rules, check.source.powers
    method = _METHODS.get(check.method.id, "Calculated")
    if check.method.kind in ("exemption", "condition") and not check.reading:
        method = f"Calculated; {'exempt' if check.holds else 'not exempt'} under {check.method.provision.clause}"
    together = "Yes" if any(len(radios) > 1 for radios in device.simultaneous) else "No"
    if total := claim.worst_sum:
        together += f"; total exposure ratio {numbers.percentage(total.ratio, numbers.ratio_decimals(claim))} %"
    name = compared_name(check)[1].replace("EIRP", "e.i.r.p.")
    return (
        case_name(check.source, check),
        together,
        "General public" if device.tier == "public" else "Controlled use",
        quantity(powers.duty_cycle * 100, "%") if powers else _declared_duty(check),
        rules.title,
        quantity(check.at_cm / 100, "m"),
        name[0].upper() + name[1:],
        in_rule_unit(check.value, check.unit, rules),
        in_rule_unit(check.limit, check.unit, rules),
        method,
    )


def _declared_duty(check: Check) -> str:
    transmitter = check.source.transmitter
    return quantity(transmitter.duty_cycle * 100, "%") if check.reading and not transmitter.pulse else "N/V"


def _declaration(claim: Claim) -> Iterator[Block]:
    device, result = claim.device, claim.result
    if not passes(result.verdict):
        yield Note("No declaration is made, because the device has not been shown to be exempt or compliant.", "warn")
        return
    exempt = result.verdict == "exempt"
    named = ", ".join(filter(None, (device.pmn or device.name, device.ic and f"IC {device.ic}")))
    yield Heading(2, "Declaration of exemption" if exempt else "Declaration of compliance", annex=True)
    yield Paragraph(f"By signing, I declare for {named} that:")
    yield Bullets(
        [
            *[f"the device is exempt from routine evaluation under {exemption_clauses(claim)};"] * exempt,
            "this technical brief has been prepared, and it and its cover sheet are correct;",
            "I made or supervised the assessment, by the methods that apply; and",
            f"the device meets the exposure limits of {result.rules.title}.",
        ]
    )
    yield Signatures([f"For {device.applicant.name}" if device.applicant.name else "For the applicant"])
