"""What every field model offers. Sums, distances and allowances use nothing else of a model."""

from abc import ABC, abstractmethod
from collections.abc import Callable, Iterator, Sequence
from typing import Any, ClassVar, NamedTuple, Protocol

from rfexposure.device import Band
from rfexposure.physics.waves import Regions
from rfexposure.working import Citation, Finding, Provision, Step, step

OET_65 = "FCC Office of Engineering and Technology, Bulletin 65, Edition 97-01"
DISTANCE_LABEL = "Distance to the limit"
_NEAREST_CM, _FIRST_GUESS_CM, _SEARCH_STEPS = 1e-6, 20.0, 60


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

    is_bound: ClassVar[bool] = False
    """Whether the density is only the most that it could be. Over a limit, it then proves nothing."""

    sufficient = True
    """Whether a density within the limit shows that the limit is met. If not, the model can only withhold a pass."""
    magnetic_only = False
    """Whether the density stands for the magnetic field alone, and is held against the limit on that."""
    beside: "FieldModel | None" = None
    """A model whose figure reviewers expect to see too, although it decides nothing."""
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

    def over(self, band: Band, breakpoints_mhz: Sequence[float]) -> Iterator[tuple[Band, "FieldModel"]]:
        """Yield the parts of a band among which the worst lies, each with its model.

        A model that is already the worst over the band yields itself. `breakpoints_mhz` are those of the limit.
        """
        yield band, self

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


def searched_distance(model: FieldModel, drive: Drive, limit_mw_cm2: float) -> Step:
    """Work out the distance to a limit for a model that has no closed form for it."""
    distance_cm = outermost_cm(lambda at_cm: model.density_mw_cm2(drive, at_cm) > limit_mw_cm2)
    equation = "d_min = where S meets the limit, by search"
    return step(DISTANCE_LABEL, equation, distance_cm, "cm", model.provision.clause)


def outermost_cm(is_over: Callable[[float], bool]) -> float:
    """Find by bisection where something that never rises with distance stops being over, erring on the far side."""
    if not is_over(_NEAREST_CM):
        return 0.0
    near_cm, far_cm = 0.0, _FIRST_GUESS_CM
    while is_over(far_cm):
        near_cm, far_cm = far_cm, 2 * far_cm
    for _ in range(_SEARCH_STEPS):
        middle_cm = (near_cm + far_cm) / 2
        near_cm, far_cm = (middle_cm, far_cm) if is_over(middle_cm) else (near_cm, middle_cm)
    return far_cm
