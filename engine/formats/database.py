"""The run-up database: a CSV of cases under one line of JSON, and the journal of a build."""

import csv
import functools
import json
import re
from collections.abc import Callable, Iterator
from contextlib import contextmanager, suppress
from itertools import chain
from pathlib import Path
from typing import Any

import numpy as np

from ...solvers.numerics.arrays import Floats
from ...solvers.runup.cases import PARAMETERS, canonical
from ...solvers.runup.database import RunupDatabase
from ...solvers.runup.interpolant import GROUPS, GROUPS_VERSION, SMOOTHING, groups_of
from ..errors import InputError
from .tables.delimited import SEPARATORS
from .tables.headers import split_header
from .tables.sheets import TITLE_ROWS, text_sheet
from .tables.table import find_table
from .text.reading import read_text
from .transaction.files import METADATA_KEY, existing, provenance

SHIPPED = Path(__file__).parents[2] / "resources" / "runup_database.csv"
KIND, DATABASE_VERSION = "tsunami run-up database", 1
COLUMNS = (*PARAMETERS, "runup_m", "shore_height_m", "error", "runup_weight", "shore_weight")
SOLVER_KEYS = {"method", "version", "manning", "refinement"}
PROBES, PROBE_TOLERANCE = 50, 0.002  # of cases, and of their run-up

Key = tuple[float, ...]
Outcome = tuple[float, float]  # run-up and shore height


def read_database(path: Path | None) -> RunupDatabase:
    """The shipped one if `path` is None."""
    path = existing(path or SHIPPED, "run-up database")
    return _read(path, path.stat().st_mtime_ns)


@functools.lru_cache(maxsize=2)
def _read(path: Path, _modified: int) -> RunupDatabase:
    text = read_text(path)
    line = re.search(rf"(?m)^.*{KIND}.*", "\n".join(text.split("\n", TITLE_ROWS)[:TITLE_ROWS]))
    header = _header(line[0] if line else "", path)
    if header.get("database_version") != DATABASE_VERSION or header.get("groups") != GROUPS_VERSION:
        raise InputError(f"{path} was made by a newer release ({header.get('version')}); upgrade.")
    cases = text.replace(line[0], "", 1) if line else text
    table = find_table(text_sheet(cases, path), "run-up database", COLUMNS)
    if table.names[: len(COLUMNS)] != [split_header(name)[0] for name in COLUMNS]:
        raise InputError(
            f"{path} was edited: its columns should be {','.join(COLUMNS)}. Use the file as"
            " build-database wrote it."
        )
    values = np.column_stack([table.numbers_at(at) for at in range(len(COLUMNS))])
    try:
        trend = np.array(header["trend"], float).reshape(GROUPS + 1, 2)
        if len(values) != header["count"] or np.isnan(values).any():
            raise ValueError(f"it should hold {header['count']} cases")
        solver = dict(header["solver"])
        if not solver.keys() >= SOLVER_KEYS or not 0 <= solver["manning"] <= 1:
            raise ValueError("its solver's settings are not whole")
        database = RunupDatabase(
            values[:, :7], values[:, 7], values[:, 8], solver,
            values[:, 10:], trend, values[:, 9], float(header["spacing"]),
        )  # fmt: skip
    except (ValueError, KeyError, TypeError, OverflowError) as error:
        raise InputError(f"{path} is damaged or cut short: {error}.") from error
    if path != SHIPPED and not _fits_its_cases(database):
        raise InputError(
            f"{path} no longer gives the run-up of its own cases: its numbers were changed, or"
            " rounded by a spreadsheet. Use the file as build-database wrote it."
        )
    return database


def _header(line: str, path: Path) -> dict[str, Any]:
    """A spreadsheet cuts the JSON into cells at its commas, and saves those as it does any row."""
    rejoined = (",".join(next(csv.reader([line], delimiter=mark), [])) for mark in SEPARATORS)
    with suppress(csv.Error):
        for text in chain([line], rejoined):
            with suppress(ValueError, KeyError, TypeError, RecursionError):
                header = json.loads(text.strip("#,;\t "))
                json.dumps(header, allow_nan=False)
                if header["kind"] == KIND:
                    return dict(header)
    raise InputError(
        f"{path} is not a run-up database, or its first line is damaged; make it with"
        " build-database."
    )


def _fits_its_cases(database: RunupDatabase) -> bool:
    """The weights nearly cancel, so a few lost digits would spoil every answer."""
    some = slice(None, None, len(database.cases) // PROBES + 1)
    with np.errstate(all="ignore"):
        points = groups_of(canonical(database.cases))
        levels = np.log(np.column_stack([database.runup, database.shore_height]))
        if not (np.isfinite(points).all() and np.isfinite(levels).all() and database.spacing > 0):
            return False
        found = database.look_up(database.cases[some])
        smoothed = np.exp(levels[some] - SMOOTHING * np.cumsum(database.weights[some], axis=1))
        ratios = np.column_stack([found.runup, found.shore_height]) / smoothed
        return bool((np.abs(ratios - 1) < PROBE_TOLERANCE).all() and np.isfinite(found.error).all())


def write_database(path: Path, database: RunupDatabase) -> None:
    header = json.loads(provenance()[METADATA_KEY])
    del header["parameters"]["output"]  # the file is passed on, and may be renamed
    header |= {
        "kind": KIND,
        "database_version": DATABASE_VERSION,
        "count": len(database.cases),
        "solver": database.settings,
        "groups": GROUPS_VERSION,
        "spacing": database.spacing,
        "trend": database.trend.tolist(),
    }
    columns = (
        database.cases,
        database.runup,
        database.shore_height,
        database.errors,
        database.weights,
    )
    formats = ["%.10g"] * 7 + ["%.6g"] * 2 + ["%.2g"] + ["%.13g"] * 2
    top = f"# {json.dumps(header)}\n{','.join(COLUMNS)}"
    np.savetxt(
        path, np.column_stack(columns), formats, ",", header=top, comments="", encoding="utf-8"
    )


def journal_of(output: Path) -> Path:
    return output.with_name(output.name + ".resume")


def key_of(case: Floats) -> Key:
    return tuple(float(f"{value:.10g}") for value in case)


@contextmanager
def open_journal(
    path: Path, settings: dict[str, Any]
) -> Iterator[tuple[dict[Key, Outcome], Callable[[Key, Outcome], None]]]:
    """The cases that an interrupted build with these settings finished, and a way to add more."""
    lines = path.read_text("utf-8", "replace").split("\n") if path.exists() else []
    header = json.dumps(settings, sort_keys=True)
    # The last line is empty, or was cut short.
    rows = [line.split() for line in lines[1:-1]] if lines[:1] == [header] else []
    done = {}
    for row in rows:
        try:
            *case, runup, shore = map(float, row)
        except ValueError:
            continue
        if len(case) == len(PARAMETERS):
            done[tuple(case)] = runup, shore
    with path.open("a" if done else "w", encoding="utf-8", buffering=1) as file:
        if not done:
            print(header, file=file)
        elif lines[-1]:
            print(" cut", file=file)
        yield done, lambda case, outcome: print(*case, *outcome, file=file)
