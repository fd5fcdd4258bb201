"""CPU time to come within 2 % on six profiles: the flume and GeoClaw, each on its cheapest grid.

A grid counts only if the next two finer ones are within 2 % too. GeoClaw has the same cells, and
is told what the flume must find out: how high the land matters, and when to stop.
"""

import functools
from collections.abc import Callable
from pathlib import Path

import pandas as pd
from checks import DATA, Check, percent_off
from geoclaw import flume as geoclaw
from geoclaw.program import compiled
from timing import best_seconds
from tsunami_toolbox.solvers.flume.grid import build_grid
from tsunami_toolbox.solvers.flume.runup import default_flume, flume_runup, scales_of
from tsunami_toolbox.solvers.profile import Profile
from tsunami_toolbox.solvers.runup_result import Runup
from tsunami_toolbox.solvers.wave import Wave

REFINEMENTS = [0.02 * 2 ** (step / 3) for step in range(24)]
IN_A_ROW = 3


def cheapest(solve: Callable[[float], tuple[float, float]], reference: float) -> float:
    """`solve` gives the run-up and the seconds at a refinement."""
    within: list[float] = []
    for refinement in REFINEMENTS:
        runup, seconds = solve(refinement)
        within = [*within, seconds] if percent_off(runup, reference) <= 2 else []
        if len(within) == IN_A_ROW:
            return within[0]
    return float("nan")


def by_flume(case: pd.Series, refinement: float) -> tuple[float, float]:
    row = case.tolist()

    def solve() -> Runup:
        profile, wave = Profile.from_slopes(*row[:5]), Wave.half_sine(*row[5:7])
        return flume_runup(profile, wave, refinement=refinement)

    return solve().runup, best_seconds(solve)


def peer(case: pd.Series, folder: Path) -> Callable[[float], tuple[float, float]]:
    program, wave = compiled(1, "bc1.f90"), Wave.half_sine(case.height, case.crest_duration)
    profile = Profile.from_slopes(*case.iloc[:5], top=1.2 * case.geoclaw_runup_m)
    scales, flume = scales_of(profile, wave, 0.0, None), default_flume(profile, wave)
    flume.run_to(2 * scales.travel + 6 * scales.crest)
    duration = 1.03 * float(flume.clock["record_time"])

    def solve(refinement: float) -> tuple[float, float]:
        crossing = scales.crest / scales.cells_per_crest(refinement)
        edges = build_grid(profile, 0.0, scales.swash, crossing).edges
        half_sine = case.height, case.crest_duration
        return geoclaw.runup(program, folder, edges, profile.at(edges), half_sine, duration)

    return solve


def measure(folder: Path) -> list[Check]:
    folder = folder / "geoclaw_flume"
    folder.mkdir(exist_ok=True)
    checks, ours, theirs = [], 0.0, 0.0
    for row, case in pd.read_csv(DATA / "reference" / "flume_runup.csv").iterrows():
        flume = functools.partial(by_flume, case)
        own, peers = (
            cheapest(solve, case.geoclaw_runup_m) for solve in (flume, peer(case, folder))
        )
        checks.append(
            Check(f"case {row + 1}: {1e3 * own:.2f} ms beside {1e3 * peers:.1f}", peers / own)
        )
        ours, theirs = ours + own, theirs + peers
    return [
        *checks,
        Check("flume, ms for all", 1e3 * ours),
        Check("GeoClaw, ms for all", 1e3 * theirs),
        Check("ratio", theirs / ours, least=10),
    ]
