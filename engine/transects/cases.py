"""What is asked of a run-up method, and what it answers."""

from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np

from ...solvers.coast.transect import OK as OK
from ...solvers.coast.transect import Transect
from ...solvers.flume.flume import Disturbance
from ...solvers.ocean.forcing import Forcing
from ...solvers.profile import Profile
from ...solvers.runup.cases import shaped_profile
from ...solvers.runup_result import Runup
from ...solvers.wave import HalfSine, Incident, Wave
from .statuses import Status

LOWER_BOUND = Status.LOWER_BOUND.because("the water reached the end of the profile")
OVERWASH = Status.OVERWASH.because("the water crossed a strip of land and entered water again")
UNSETTLED = Status.LOWER_BOUND.because("the flood was still growing when the run ended")


@dataclass(frozen=True, slots=True)
class Case:
    ground: Profile | Sequence[float]  # or its five parameters
    wave: Incident  # at `wave_depth`, or else at the toe
    wave_depth: float | None = None
    still_level: float = 0.0
    caveat: str = ""  # the status, where `wave` stands poorly for the series that was given
    forcing: Forcing | None = None  # where the wave comes from a 2D run

    @classmethod
    def of(
        cls, row: Sequence[float], wave_depth: float | None = None, still_level: float = 0.0
    ) -> "Case":
        """From the seven parameters."""
        return cls(row[:5], HalfSine(row[5], row[6]), wave_depth, still_level)

    @property
    def profile(self) -> Profile:
        return (
            self.ground
            if isinstance(self.ground, Profile)
            else shaped_profile(np.array(self.ground))
        )

    @property
    def toe_depth(self) -> float:
        """Below the datum."""
        return self.ground.toe_depth if isinstance(self.ground, Profile) else self.ground[4]

    def for_the_flume(self) -> tuple[Profile, Wave, Disturbance | None]:
        """The profile, the wave at its toe, and the water at time 0 if it is not at rest."""
        profile = self.forcing.profile(self.profile) if self.forcing else self.profile
        depth = profile.toe_depth if self.forcing else self.toe_depth
        wave = self.wave_at(depth + self.still_level).as_series()
        return profile, wave, self.forcing.disturbance(wave) if self.forcing else None

    def wave_at(self, depth: float) -> Incident:
        given_at = self.wave_depth or self.toe_depth + self.still_level
        return self.wave.shoaled(given_at, depth) if 0 < depth != given_at > 0 else self.wave


RunupResult = tuple[Runup | None, str]  # and its status


@dataclass(frozen=True)
class RunupResults:
    runups: list[Runup | None]
    statuses: list[str]
    methods: list[str]  # which method each is from
    seconds: float

    @property
    def effort(self) -> dict[str, float]:
        updates = sum(runup.cell_updates for runup in self.runups if runup)
        return {"cell_updates": updates, "solver_seconds": self.seconds}


def status_of(runup: Runup, profile: Profile) -> str:
    if runup.reached_end and profile.elevation[-1] <= 0:
        return OVERWASH
    return LOWER_BOUND if runup.reached_end else UNSETTLED if runup.unsettled else OK


def on_transect(
    transect: Transect, wave: Incident, depth: float | None, still_level: float
) -> Case | str:
    """A case, or the reason why there can be none."""
    return (
        Case(transect.profile, wave, depth, still_level)
        if transect.status == OK
        else transect.status
    )
