"""One case's run-up by several methods, its fit, and its place in the database."""

from dataclasses import asdict
from typing import Any

import numpy as np

from ...solvers.runup.cases import PARAMETERS, canonical
from ...solvers.runup.crests import Crest
from ...solvers.runup_result import NotComputable
from ...solvers.wave import HalfSine, Incident
from ..errors import require_positive
from ..feedback import overheard
from ..formats.database import read_database
from ..options.arguments import arguments_of
from ..options.runup import Method, RunupOptions
from ..transects.cases import Case
from ..transects.estimates import Posed, as_half_sines, posed
from ..transects.runups import solve, warn_of_uneven_toes
from .ground import Ground, Packed
from .series import in_window

DRAWN_WAVES = 600


def warm_up(methods: list[Method]) -> dict[str, Any]:
    """Compile and read what `methods` need, so that their first answer is as quick as the rest."""
    for method in methods:
        solve([Case.of([0.1, 0.1, 0.1, 0, 500, 1, 300])], RunupOptions(method, refinement=0.05))
    return {}


def database_waves() -> dict[str, Any]:
    """The range of the database's waves at d2, and some of them."""
    database = read_database(None)
    some = database.cases[:: max(len(database.cases) // DRAWN_WAVES, 1)]
    return {
        "height": some[:, 5],
        "crest_duration": some[:, 6],
        "height_range": database.ranges[:, 5],
        "crest_duration_range": database.ranges[:, 6],
    }


def runup_by(
    methods: list[str],
    ground: Packed | None,
    wave: dict[str, Any],
    wave_depth: float | None,
    sea_level: float,
    manning: float,
) -> dict[str, Any]:
    """`wave` holds height and crest_duration, or a series' path, start and end.

    Without `ground` there is only the series' crest to tell.
    """
    incident, crest = incident_wave(wave)
    found = {"crest": crest and asdict(crest), "answers": {}, "fit": None}
    if ground is None:
        return found
    require_positive(wave_depth=wave_depth)
    land = Ground.unpacked(ground)
    case = Case(land.shape, incident, wave_depth, sea_level)
    warn_of_uneven_toes([case])
    answers = {
        name: _answer(
            case,
            land,
            RunupOptions(arguments_of(RunupOptions)["method"].checked(name), manning, workers=1),
        )
        for name in methods
    }
    least_toe = read_database(None).ranges[0, PARAMETERS.index("d2")]
    if land.transect and case.toe_depth < least_toe and "database" in answers:
        answers["database"]["warnings"].append(
            f"The line ends {case.toe_depth:.0f} m deep. For the database it must reach"
            f" {least_toe:.0f} m: draw it farther out, on a DEM that has the deep sea."
        )
    return {**found, "answers": answers, "fit": _fit(case)}


def incident_wave(wave: dict[str, Any]) -> tuple[Incident, Crest | None]:
    if "path" in wave:
        return in_window(**wave)
    require_positive(**wave)
    return HalfSine(wave["height"], wave["crest_duration"]), None


def _answer(case: Case, ground: Ground, options: RunupOptions) -> dict[str, Any]:
    with overheard() as warnings:
        answers = solve([case], options)
    answer: dict[str, Any] = {"status": answers.statuses[0], "warnings": warnings, "runup_m": None}
    if runup := answers.runups[0]:
        answer |= {
            "runup_m": runup.runup,
            "distance_m": runup.distance,
            "reached_end": runup.reached_end,
            "error_m": runup.error,
            "high_water": runup.high_water,
            "flooded": ground.path(0.0, runup.distance),
        }
    return answer


def _fit(case: Case) -> dict[str, Any] | None:
    """The case as the database sees it. Where there is none, the database's status says why."""
    with overheard():
        (sine,) = as_half_sines([case])
    if isinstance(sine, str) or case.toe_depth + case.still_level <= 0:
        return None
    try:
        problem = posed(sine, {})
    except NotComputable:
        return None
    return {
        "parameters": _among_the_ranges(problem.row),
        "shoaling": problem.row[5] / sine.wave.amplitude,  # from where H is given to d2
        "misfit": problem.fit and problem.fit.misfit,
        **_corners(case, problem),
    }


def _among_the_ranges(row: list[float]) -> dict[str, Any]:
    database, cases = read_database(None), np.array([row])
    (low, high), plain = database.ranges, canonical(cases)[0]
    places = np.log(plain / low) / np.log(high / low)
    outside = database.outside(cases)[0]
    return {
        name: {
            "value": row[at],
            "low": low[at],
            "high": high[at],
            # A single slope has no shelf to place.
            "place": places[at] if plain[at] == row[at] or outside[at] else None,
            "is_outside": outside[at],
        }
        for at, name in enumerate(PARAMETERS)
    }


def _corners(case: Case, problem: Posed) -> dict[str, Any]:
    """The fit as a line, level from its toe to the profile's."""
    tanb0, tanb1, tanb2, d1, d2 = problem.row[:5]
    profile = case.profile
    shore = problem.fit.shoreline - profile.shoreline if problem.fit else 0.0
    start, end = profile.distance[[0, -1]] - profile.shoreline
    edge = shore - (d1 / tanb1 if d1 else 0.0)
    toe = edge - (d2 - d1) / tanb2
    heights = np.array([-d2, -d2, -d1, 0.0, tanb0 * (end - shore)])
    return {
        "inland": [min(start, toe), toe, edge, shore, end],
        "elevation": heights + case.still_level,
    }
