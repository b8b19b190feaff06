"""The cover and the running lines, with one authority's identifiers."""

import re

from rfdossier.document import Badge, Cover, Paragraph, Text
from rfdossier.pages.claim import Claim
from rfdossier.pages.sections.equipment import particulars
from rfdossier.pages.words import VERSION, verdict_badge
from rfexposure.device import Device
from rfexposure.rules import passes

_SHORT_FINGERPRINT = 16
_IDENTIFIERS = {"FCC": ("FCC ID", "Contains FCC ID"), "ISED": ("IC", "Contains IC", "HVIN", "PMN", "FVIN", "HMN")}
_IN_HEADER = ("Model", "FCC ID", "IC", "HVIN", "Report number")
_DESIGNATIONS = {
    "FCC": re.compile(r"\bFCC\b", re.IGNORECASE),
    "ISED": re.compile(r"\b(ISED|ISDE|IC|CAB|Canada)\b", re.IGNORECASE),
    "EU": re.compile(r"\b(EU|notified body)\b", re.IGNORECASE),
}


def cover_of(claim: Claim, fingerprint: str) -> Cover:
    """Compose the cover. The device's notes stand on it, as they may say what the document is not."""
    device, rules, verdict = claim.device, claim.result.rules, claim.result.verdict
    foreign = {label for authority, labels in _IDENTIFIERS.items() if authority != rules.authority for label in labels}
    facts = particulars(device, device.report_number(rules.id), designations(device, rules.authority))
    given = [(label, text) for label, text in facts if label not in foreign]
    badge = verdict_badge(verdict)
    result: Text = Badge(f"Pass: {badge.text.lower()}", badge.tone) if passes(verdict) else badge
    header = (f"{label.removesuffix(' number')} {text}" for label, text in given if label in _IN_HEADER)
    return Cover(
        subtitle=device.name,
        facts=[*given, ("Standard", rules.title), ("Result", result)],
        header=" · ".join(header) or device.name,
        footer=f"{rules.title} · rfdossier {VERSION} · inputs {fingerprint[:_SHORT_FINGERPRINT]}",
        date=device.report.date,
        blocks=[Paragraph(text) for text in (device.description, *device.notes) if text],
    )


def designations(device: Device, authority: str) -> list[str]:
    """List the laboratory's and the applicant's designations, but for those that name only another authority."""
    return [
        text
        for text in (*device.laboratory.designations, *device.applicant.designations)
        if authority in (named := [name for name, pattern in _DESIGNATIONS.items() if pattern.search(text)])
        or not named
    ]
