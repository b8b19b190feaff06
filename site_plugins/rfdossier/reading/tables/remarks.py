"""What the engineer is told of a doubtful reading. Each remark becomes a finding."""

from collections.abc import Hashable
from dataclasses import dataclass

from rfdossier.reading.errors import Place

BLANK = "table-blank"
CHAINS = "table-chains"
TOLERANCE = "table-tolerance"
DUTY = "table-duty"
DISAGREEMENT = "table-disagreement"
ASSUMPTION = "table-assumption"
UNUSED = "table-unused"

_MAX_PLACES = 3


@dataclass
class _Remark:
    code: str
    places: dict[Place, None]
    message: str
    remedy: str

    def __str__(self) -> str:
        first, *others = self.places
        where = ", ".join(filter(None, (first.file.name, first.words)))
        listed = "; ".join(place.words for place in others[:_MAX_PLACES])
        more = f" and {len(others) - _MAX_PLACES} more" if len(others) > _MAX_PLACES else ""
        return f"{where}: {self.message} {self.remedy}" + (f" Likewise at {listed}{more}." if others else "")


class Remarks:
    """Collects remarks, and says once what holds for many cells."""

    def __init__(self) -> None:
        self._by_topic: dict[Hashable, _Remark] = {}

    def add(self, code: str, place: Place, message: str, remedy: str, topic: Hashable = None) -> None:
        """Say how a cell was read, and which edit settles it. Of one `topic`, only the first is told in full."""
        remark = self._by_topic.setdefault((code, topic or message), _Remark(code, {}, message, remedy))
        remark.places[place] = None

    def findings(self) -> tuple[tuple[str, str], ...]:
        """The code and message of each."""
        return tuple((remark.code, str(remark)) for remark in self._by_topic.values())
