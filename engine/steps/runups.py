"""Run-up for many profiles and waves."""

import time
from collections import Counter
from collections.abc import Sequence
from dataclasses import dataclass
from pathlib import Path
from typing import Literal

from ...solvers.coast.transect import OK, Transect
from ...solvers.flume.runup import compile_kernels, flume_runup
from ...solvers.profile import Profile
from ...solvers.runup_result import NotComputable, Runup
from ...solvers.wave import Wave
from ..errors import InputError, require_between, require_positive
from ..feedback import progress, warn
from ..formats.records import read_wave
from .threads import map_in_threads

Method = Literal["flume"]

LOWER_BOUND = "lower bound: the water reached the end of the profile"
UNSETTLED = "lower bound: the flood was still growing when the run ended"
SHORTEST_TSUNAMI_CREST = 60.0  # s
# Over this ratio of toe depths Green's law changes a wave by 15 %.
UNEVEN_TOES = 1.75
FAR_SHOALING = 10


@dataclass(frozen=True)
class Case:
    profile: Profile
    wave: Wave  # at `wave_depth`, or else at the toe
    wave_depth: float | None = None
    still_level: float = 0.0


@dataclass(frozen=True)
class Solver:
    method: Method = "flume"
    manning: float = 0.025
    refinement: float = 1.0
    workers: int | None = None

    def __post_init__(self) -> None:
        require_between(0, 1, manning=self.manning)
        require_between(0.05, 16, refinement=self.refinement)
        require_positive(workers=self.workers)


@dataclass(frozen=True)
class Answers:
    runups: list[Runup | None]
    statuses: list[str]
    seconds: float

    @property
    def effort(self) -> dict[str, float]:
        updates = sum(runup.cell_updates for runup in self.runups if runup)
        return {"cell_updates": updates, "solver_seconds": self.seconds}


def given_wave(
    height: float | None, crest_duration: float | None, series: Path | None
) -> Wave | None:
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
    return Wave.half_sine(height, crest_duration)


def on_transect(
    transect: Transect, wave: Wave, depth: float | None, still_level: float
) -> Case | str:
    return (
        Case(transect.profile, wave, depth, still_level)
        if transect.status == OK
        else transect.status
    )


def warn_of_uneven_toes(cases: Sequence[Case | str]) -> None:
    posed = [case for case in cases if isinstance(case, Case)]
    if any(
        case.wave_depth and case.wave_depth > FAR_SHOALING * case.profile.toe_depth
        for case in posed
    ):
        warn(
            f"Some toes are under 1/{FAR_SHOALING} of the wave's depth. Green's law ignores what"
            " the slope between reflects, so their run-up errs high; add a DEM that reaches deep"
            " water."
        )
    toes = [case.profile.toe_depth for case in posed if case.wave_depth is None]
    if toes and max(toes) > UNEVEN_TOES * min(toes):
        warn(
            f"The toes lie between {min(toes):.0f} and {max(toes):.0f} m deep, and the wave is"
            " taken to be as high at each. Give the depth at which it is known (--wave-depth, or"
            " a wave_depth column)."
        )


def solve(cases: Sequence[Case | str], solver: Solver) -> Answers:
    """A case given as text has no answer, for that reason."""
    _warn_of_short_crests([case for case in cases if isinstance(case, Case)])
    progress(0.0, "Compiling the flume")
    compile_kernels()

    def answer(case: Case | str) -> tuple[Runup | None, str]:
        if isinstance(case, str):
            return None, case
        try:
            runup = flume_runup(
                case.profile, wave_at_toe(case), case.still_level, solver.manning, solver.refinement
            )
        except (NotComputable, FloatingPointError) as error:
            return None, f"not computed: {error}"
        return runup, LOWER_BOUND if runup.reached_end else UNSETTLED if runup.unsettled else OK

    start = time.perf_counter()
    answers = map_in_threads(answer, cases, solver.workers, "Computing run-up")
    seconds = time.perf_counter() - start
    return Answers([runup for runup, _ in answers], [status for _, status in answers], seconds)


def wave_at_toe(case: Case) -> Wave:
    toe = case.profile.toe_depth + case.still_level
    return case.wave.shoaled(case.wave_depth, toe) if case.wave_depth and toe > 0 else case.wave


def report_statuses(statuses: Sequence[str], what: str) -> dict[str, int]:
    """Warn once of each kind of trouble, and count the kinds."""
    kinds = Counter(status.partition(":")[0] for status in statuses)
    for kind, count in kinds.items():
        if kind != OK:
            example = next(status for status in statuses if status.startswith(kind))
            warn(f"{count} of {len(statuses)} {what} have a status such as {example!r}.")
    return dict(kinds)


def _warn_of_short_crests(cases: Sequence[Case]) -> None:
    at_sea = {id(case.wave): case.wave for case in cases if case.profile.toe_depth > 100}
    shortest = min((wave.time_scale for wave in at_sea.values()), default=SHORTEST_TSUNAMI_CREST)
    if shortest < SHORTEST_TSUNAMI_CREST:
        warn(
            f"A crest of {shortest:.3g} s is too short for a tsunami, and for shallow-water theory"
            " in deep water. Times are in seconds."
        )
