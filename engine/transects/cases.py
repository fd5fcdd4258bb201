"""What is asked of a run-up method, and what it answers."""

from collections.abc import Sequence
from dataclasses import dataclass
from pathlib import Path
from typing import Literal

import numpy as np

from ...solvers.coast.transect import OK as OK
from ...solvers.coast.transect import Transect
from ...solvers.flume.flume import Disturbance
from ...solvers.ocean.forcing import Forcing
from ...solvers.profile import Profile
from ...solvers.rans.options import PAPER_COLUMNS, HybridOptions
from ...solvers.rans.options import CutForcing as CutForcing
from ...solvers.runup.cases import shaped_profile
from ...solvers.runup.database import Interpolation as Interpolation
from ...solvers.runup_result import Runup
from ...solvers.wave import HalfSine, Incident, Wave
from ..errors import InputError, require_between, require_positive
from ..formats.records import read_wave

Method = Literal["flume", "database", "hybrid", "synolakis", "madsen-schaffer"]
Fallback = Literal["none", "flume"]

LOWER_BOUND = "lower bound: the water reached the end of the profile"
OVERWASH = "overwash: the water crossed a strip of land and entered water again"
UNSETTLED = "lower bound: the flood was still growing when the run ended"
FINEST_HYBRID = 4  # refinement: some 7 million cells, in 2.5 GB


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


@dataclass(frozen=True)
class RunupOptions:
    method: Method = "flume"
    manning: float = 0.025
    refinement: float = 1.0
    workers: int | None = None
    database: Path | None = None
    interpolation: Interpolation = "rbf"
    fallback: Fallback = "none"
    formula_depth: float = 10.0
    hybrid_cells: float = 10.0
    hybrid_aspect: float = 5.0
    hybrid_columns: int = PAPER_COLUMNS
    cut_depth: float | None = None
    cut_forcing: CutForcing = "characteristic"
    keeps_history: bool = False  # of the hybrid, for a report

    def __post_init__(self) -> None:
        require_between(0, 1, manning=self.manning)
        require_between(0.05, 16, refinement=self.refinement)
        require_positive(workers=self.workers, formula_depth=self.formula_depth)
        if self.database and self.method != "database":
            raise InputError("--database is used only by --method database; give that too.")
        if self.method == "hybrid" and self.refinement > FINEST_HYBRID:
            raise InputError(
                f"With --method hybrid, --refinement must be at most {FINEST_HYBRID}, not"
                f" {self.refinement:g}: a case would take many hours and gigabytes."
            )
        require_between(3, 100, hybrid_cells=self.hybrid_cells)
        require_between(0.5, 50, hybrid_aspect=self.hybrid_aspect)
        require_between(20, 100_000, hybrid_columns=self.hybrid_columns)
        require_positive(cut_depth=self.cut_depth)
        if self.method != "hybrid" and self.hybrid != HybridOptions(refinement=self.refinement):
            raise InputError("The options of the hybrid and its cut need --method hybrid.")

    @property
    def hybrid(self) -> HybridOptions:
        return HybridOptions(
            self.hybrid_cells, self.hybrid_aspect, self.hybrid_columns, self.cut_depth,
            self.cut_forcing, self.refinement,
        )  # fmt: skip

    def by(self, method: Method, interpolation: Interpolation = "rbf") -> "RunupOptions":
        """Another method, with the options that it shares."""
        database = self.database if method == "database" else None
        shared = self.manning, self.refinement, self.workers, database, interpolation
        return RunupOptions(method, *shared, formula_depth=self.formula_depth)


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


def given_wave(
    height: float | None, crest_duration: float | None, series: Path | None
) -> Incident | None:
    """The wave of a tool's options; None if they give none."""
    require_positive(height=height, crest_duration=crest_duration)
    if series is not None:
        if height is not None or crest_duration is not None:
            raise InputError("Give either --series or --height with --crest-duration, not both.")
        return read_wave(series)
    if height is None and crest_duration is None:
        return None
    if height is None or crest_duration is None:
        raise InputError("A wave needs both --height (m) and --crest-duration (s).")
    return HalfSine(height, crest_duration)


def on_transect(
    transect: Transect, wave: Incident, depth: float | None, still_level: float
) -> Case | str:
    """A case, or the reason why there can be none."""
    return (
        Case(transect.profile, wave, depth, still_level)
        if transect.status == OK
        else transect.status
    )
