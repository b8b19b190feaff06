"""What every field model offers. Sums, distances and allowances use nothing else of a model."""

from abc import ABC, abstractmethod
from collections.abc import Iterator
from typing import Any, ClassVar, NamedTuple, Protocol

from rfexposure.physics.waves import Regions
from rfexposure.working import Citation, Finding, Provision, Step

OET_65 = "FCC Office of Engineering and Technology, Bulletin 65, Edition 97-01"
DISTANCE_LABEL = "Distance to the limit"


class Drive(NamedTuple):
    """The powers that make a field, after any averaging and reflection factor, with their symbols in the working."""

    eirp_mw: float
    feed_mw: float
    eirp_symbol: str = "EIRP"
    feed_symbol: str = "P_ant"


class Figures(Protocol):
    """A model's own results, as a named tuple. Its field names are keys of the assessment's JSON."""

    def _asdict(self) -> dict[str, Any]: ...


class FieldModel(ABC):
    """How the power density around one antenna falls with distance. The density is proportional to the drive."""

    id: ClassVar[str]
    """The `method` of the assessment's JSON."""
    provision: ClassVar[Provision]
    inverse_square: ClassVar[bool] = False
    """Whether the density falls as 1/d² everywhere. A sum's distance then has a closed form."""
    follows_gain: ClassVar[bool] = True
    """Whether the density is proportional to the gain. If not, it rests on the power into the antenna too."""
    conditions: ClassVar[tuple[str, ...]] = ()
    """What a manual must add to the distance, as keys of its wording."""

    regions: Regions | None = None
    """The antenna's near and far field, unless the model has regions of its own."""
    steps: tuple[Step, ...] = ()
    """The working that depends on the antenna alone."""

    @abstractmethod
    def density_step(self, drive: Drive, distance_cm: float, symbol: str = "S", label: str = "Power density") -> Step:
        """Work out the highest power density at or beyond a distance, so that it never rises with distance."""

    @abstractmethod
    def distance_step(self, drive: Drive, limit_mw_cm2: float) -> Step:
        """Work out the outermost distance at which the density falls to a limit; zero if it is never above it."""

    @abstractmethod
    def findings(self, label: str, distance_cm: float) -> Iterator[Finding]:
        """Say where the model may mislead at a distance. `label` names the source."""

    def density_mw_cm2(self, drive: Drive, distance_cm: float) -> float:
        """Return the result of `density_step`."""
        return self.density_step(drive, distance_cm).result

    def drive_steps(self, drive: Drive) -> tuple[Step, ...]:
        """Work out what the density and the distance both use."""
        return ()

    def figures(self, drive: Drive) -> Figures | None:
        """Return the model's own results, if it has any."""
        return None

    def citations(self) -> tuple[Citation, ...]:
        """List the published values that the model uses. Plain geometry has none."""
        return ()

    def invalid_near_body(self, distance_cm: float) -> str:
        """Say why the model does not hold at a distance under 20 cm; empty if it does."""
        return "Within 20 cm it is used only in the far field, which needs the antenna's length."
