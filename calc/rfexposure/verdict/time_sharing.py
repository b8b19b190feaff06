"""Transmitters that are judged apart, but could be over a limit together by taking turns."""

from collections.abc import Iterator

from rfexposure.routes import Judgement
from rfexposure.rules import WHOLE_BODY, any_term, passes
from rfexposure.verdict.assessment import RuleAssessment
from rfexposure.working import Finding, percent, settle


def time_shared(result: RuleAssessment) -> Iterator[Finding]:
    """Warn if a device passes only because each transmitter is averaged as though it had the period to itself."""
    if not passes(result.verdict):
        return
    ratios: dict[str, tuple[float, float]] = {}
    for judgement in result.judgements:
        name, powers = judgement.source.transmitter.name, judgement.source.powers
        ratios[name] = max(ratios.get(name, (0.0, 1.0)), (_ratio(judgement), powers.duty_cycle if powers else 1.0))
    # The worst period is filled with the transmitters that add most while they are on.
    time_left, total, names = 1.0, 0.0, []
    for name, (ratio, duty) in sorted(ratios.items(), key=lambda item: item[1][0] / item[1][1], reverse=True):
        if (time := min(duty, time_left)) > 0:
            total, time_left = total + ratio * time / duty, time_left - time
            names.append(name)
    if settle(total) > 1:
        yield Finding(
            "time-shared",
            f"{', '.join(names)}: each is averaged over time and judged apart. Sources that are on within one "
            f"averaging period add, even if they take turns, and these could then reach {percent(total)} of the limit. "
            "Unless something keeps them a whole period apart, give each its own radio and list them together in "
            "simultaneous.",
        )


def _ratio(judgement: Judgement) -> float:
    """Return what a source adds to a sum. Away from the body that is its field, whether or not it is exempt."""
    fields = [check.terms[WHOLE_BODY.id] for check in judgement.binding if WHOLE_BODY.id in check.terms]
    routes = [any_term(check) or 0.0 for check in judgement.checks if check.holds and check.may_pass]
    return max(fields) if fields else min(routes, default=0.0)
