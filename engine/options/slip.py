"""The statistics of random slip."""

from dataclasses import dataclass
from typing import Annotated, Literal

from ..errors import InputError
from ..formats.faults.subfaults import LIMITS
from ..limits import LARGEST, NOT_NEGATIVE
from .option import Option

LENGTHS = (500, LARGEST)  # m; a smaller number is surely kilometres


@dataclass(frozen=True)
class SlipOptions:
    """Slip options.

    Args:
        spread: The standard deviation of slip divided by its mean, before slip is scaled to the
            seismic moment.
        distribution: The distribution of slip on a subfault. Normal slip is cut off at 0.
        correlation: How the correlation of slip falls with distance.
        hurst: The roughness of the von-karman correlation. By default it is 0.75.
        strike_correlation: By default it is 40 % of the fault's length. For von-karman it is 2 km
            plus a third of the length.
        dip_correlation: By default it is 40 % of the fault's width. For von-karman it is 1 km plus
            a third of the width.
        modes: By default all Karhunen-Loève modes are kept. Fewer give smoother slip.
        subfault_size: By default it is chosen to give about 500 subfaults. There can be at most
            3000 subfaults.
        taper: Slip falls to 0 at the deep edge of the fault. 20 is steep, 5 is gentle, and 0 is no
            taper.
        taper_depth: Nothing slips below this depth. By default it is the fault's deepest edge.
        max_slip: A realization that slips more than this anywhere is drawn again.
    """

    spread: Annotated[float, Option("Spread of slip", "", (0.01, 2))] = 0.5
    distribution: Annotated[
        Literal["lognormal", "normal"], Option("Distribution of slip", advanced=True)
    ] = "lognormal"
    correlation: Annotated[
        Literal["exponential", "von-karman"], Option("Correlation function", advanced=True)
    ] = "exponential"
    hurst: Annotated[float | None, Option("Hurst exponent", "", (0.05, 1), advanced=True)] = None
    strike_correlation: Annotated[
        float | None, Option("Correlation length along strike", "m", LENGTHS, advanced=True)
    ] = None
    dip_correlation: Annotated[
        float | None, Option("Correlation length down dip", "m", LENGTHS, advanced=True)
    ] = None
    modes: Annotated[int | None, Option("Number of modes", "", (1, LARGEST), advanced=True)] = None
    subfault_size: Annotated[float | None, Option("Subfault size", "m", LENGTHS, advanced=True)] = (
        None
    )
    taper: Annotated[float, Option("Steepness of the taper", "", NOT_NEGATIVE, advanced=True)] = (
        20.0
    )
    taper_depth: Annotated[
        float | None, Option("Depth of the taper's end", "m", LENGTHS, advanced=True)
    ] = None
    max_slip: Annotated[
        float, Option("Greatest slip", "m", (0.1, LIMITS["slip"][1]), advanced=True)
    ] = 100.0

    def __post_init__(self) -> None:
        if self.hurst is not None and self.correlation != "von-karman":
            raise InputError("--hurst belongs to --correlation von-karman; give both or neither.")
