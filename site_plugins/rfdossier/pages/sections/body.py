"""The order of the sections, which is the same on the web and in print."""

from collections.abc import Iterator, Sequence

from rfdossier.document import Block, SearchEnd
from rfdossier.pages.sections.caveats import filed_figures, findings
from rfdossier.pages.sections.conclusion import conclusion
from rfdossier.pages.sections.conditions import conditions, revisions
from rfdossier.pages.sections.equipment import equipment, identification
from rfdossier.pages.sections.margins import margins
from rfdossier.pages.sections.provisions import limits, method
from rfdossier.pages.sections.results import results, working
from rfdossier.pages.sections.scope import Scope
from rfdossier.pages.sections.simultaneous import simultaneous


def body(scope: Scope, fingerprint: str, languages: Sequence[str], links: Sequence[Block] = ()) -> Iterator[Block]:
    """Yield every section. `links` follow the conclusion."""
    yield from conclusion(scope)
    yield from links
    yield from identification(scope.device)
    yield SearchEnd()
    yield from equipment(scope.device)
    yield from limits(scope)
    yield from method(scope)
    yield from results(scope)
    yield from working(scope)
    yield from simultaneous(scope)
    yield from margins(scope)
    yield from findings(scope)
    yield from filed_figures(scope)
    yield from conditions(scope, languages)
    yield from revisions(scope.device, fingerprint)
