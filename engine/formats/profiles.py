"""Profiles and cases given as tables or as five parameters."""

import math
from collections.abc import Mapping
from pathlib import Path

import numpy as np

from ...solvers.profile import Profile
from ..errors import InputError
from ..feedback import warn
from .catalog import refuse_period
from .numbers import is_number
from .table import Table, read_rows, read_table, table_under
from .units import FRACTIONS, LENGTHS, SECONDS

SHAPE = ("tanb0", "tanb1", "tanb2", "d1", "d2")
CASE_UNITS = {
    **dict.fromkeys(SHAPE[:3], FRACTIONS),
    **dict.fromkeys(("d1", "d2", "height"), LENGTHS),
    "crest_duration": SECONDS,
}
STEEPEST_SLOPE = 1.0
LAND_TOP = 300.0  # m; a plane beach has no end, and cells that stay dry cost nothing


def case_problem(values: Mapping[str, float]) -> tuple[str, str] | None:
    """The name of a parameter that cannot be, and why."""
    for name, value in values.items():
        if name == "tanb1" and values["d1"] == 0 and not value < 0:
            continue  # there is no shelf
        if math.isnan(value):
            return name, "it is empty"
        if value < 0 or (value == 0 and name != "d1"):
            return name, f"it must be above 0, not {value:g}"
        if name in SHAPE[:3] and not 1e-5 <= value <= STEEPEST_SLOPE:
            return name, f"{value:g} is no coastal slope; slopes are fractions, so 2 % is 0.02"
    if values["d1"] > values["d2"]:
        return (
            "d1",
            f"the shelf's edge ({values['d1']:g} m) cannot be deeper than d2 ({values['d2']:g} m)",
        )
    return None


def shaped_profile(values: Mapping[str, float]) -> Profile:
    tanb0, tanb1, tanb2, d1, d2 = (values[name] for name in SHAPE)
    return Profile.from_slopes(tanb0, tanb1 if d1 else tanb2, tanb2, d1, d2, min(LAND_TOP, 10 * d2))


def read_cases(path: Path) -> tuple[Table, list[dict[str, float]]]:
    table = read_table(path, "table of cases", tuple(CASE_UNITS))
    refuse_period(table)
    table.require(*CASE_UNITS)
    columns = {name: table.numbers(name, units) for name, units in CASE_UNITS.items()}
    cases = [
        dict(zip(columns, map(float, row), strict=True))
        for row in zip(*columns.values(), strict=True)
    ]
    for row, case in enumerate(cases):
        if problem := case_problem(case):
            raise table.error(row, *problem)
    return table, cases


def read_profile(path: Path) -> Profile:
    """Columns `distance` and `elevation`, from either end."""
    names = ("distance", "elevation")
    rows, separator = read_rows(path, "profile", names)
    if rows and len(rows[0][1]) == 2 and all(map(is_number, rows[0][1])):
        table = table_under(path, [(0, list(names)), *rows], 0, separator)
    else:
        table = read_table(path, "profile", names)
        table.require(*names)
    distance, elevation = (table.numbers(name, LENGTHS) for name in names)
    for name, values in zip(names, (distance, elevation), strict=True):
        if (bad := np.isnan(values) | (values == -9999)).any():
            raise table.error(int(bad.argmax()), name, "it is empty or nodata")
    steps = np.diff(distance)
    if (steps > 0).any() and (steps < 0).any():
        row = int(np.argmax(steps * np.sign(distance[-1] - distance[0]) < 0)) + 1
        raise table.error(row, "distance", "it turns back; distances must run one way")
    if elevation[0] > elevation[-1]:
        distance, elevation = distance[::-1], elevation[::-1]
    if not (elevation[0] < 0 <= elevation.max() and np.ptp(distance) > 0):
        raise InputError(
            f"{path} must run from the sea bed (a negative elevation) to the land; it runs from"
            f" {elevation[0]:g} to {elevation[-1]:g} m."
        )
    distance = np.abs(distance - distance[0])
    # A wall is given as two heights at one distance.
    distance += np.cumsum(np.diff(distance, prepend=-1) == 0) * 1e-9 * distance[-1]
    profile = Profile(distance, elevation)
    if (elevation[distance > profile.shoreline] < 0).any():
        warn(f"{path} dips below zero behind its first shore; that ground starts dry.")
    return profile
