"""An incident wave, and a profile of three slopes for it to run up."""

from dataclasses import dataclass
from pathlib import Path
from typing import Annotated

from ...solvers.profile import Profile
from ...solvers.wave import HalfSine, Incident
from ..errors import InputError
from ..formats.profiles import given_ground
from ..formats.records import read_wave
from ..limits import CRESTS, DEEPEST_SEA, DEPTHS, HEIGHTS, NOT_NEGATIVE
from .option import File, Option


@dataclass(frozen=True)
class WaveOptions:
    """Wave options.

    Args:
        height: The height of the incident wave's crest above still water.
        crest_duration: How long the crest stays above still water. This is half a wave period.
        series: The incident wave as a table of time (s) and level (m). Give it instead of H and T.
        wave_depth: Green's law shoals the wave from this depth to the toe, which is the seaward
            end of the profile. If it is empty, the wave is the one at the toe.
    """

    height: Annotated[float | None, Option("Wave height H", "m", HEIGHTS)] = None
    crest_duration: Annotated[float | None, Option("Crest duration T", "s", CRESTS)] = None
    series: Annotated[Path | None, File("Wave time series")] = None
    wave_depth: Annotated[float | None, Option("Water depth of the wave", "m", DEPTHS)] = None

    def incident(self) -> Incident | None:
        """None if the options give no wave."""
        if self.series is not None:
            if self.height is not None or self.crest_duration is not None:
                raise InputError(
                    "Give either --series or --height with --crest-duration, not both."
                )
            return read_wave(self.series)
        if self.height is None and self.crest_duration is None:
            return None
        if self.height is None or self.crest_duration is None:
            raise InputError("A wave needs both --height (m) and --crest-duration (s).")
        return HalfSine(self.height, self.crest_duration)


@dataclass(frozen=True)
class ProfileOptions:
    """Profile options.

    Args:
        tanb0: The slope of the land, as rise over distance. A slope of 2 % is 0.02.
        tanb1: The slope from the shoreline down to the depth d1.
        tanb2: The slope from the depth d1 down to the depth d2.
        d1: The depth at which the shelf ends. Give 0 for a single slope.
        d2: The depth at the seaward end of the profile.
        profile: A table with the columns distance and elevation, in metres. Give it instead of
            the slopes and depths.
    """

    tanb0: Annotated[float | None, Option("Land slope", "fraction", NOT_NEGATIVE)] = None
    tanb1: Annotated[float | None, Option("Shelf slope", "fraction", NOT_NEGATIVE)] = None
    tanb2: Annotated[float | None, Option("Continental slope", "fraction", NOT_NEGATIVE)] = None
    d1: Annotated[float | None, Option("Depth of the shelf edge d1", "m", (0, DEEPEST_SEA))] = None
    d2: Annotated[float | None, Option("Depth of the toe d2", "m", DEPTHS)] = None
    profile: Annotated[Path | None, File("Profile table")] = None

    def ground(self) -> Profile | list[float]:
        return given_ground((self.tanb0, self.tanb1, self.tanb2, self.d1, self.d2), self.profile)
