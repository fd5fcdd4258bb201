"""The run-up database: a CSV of cases under one line of JSON, and the journal of a build."""

import functools
import io
import json
from collections.abc import Callable, Iterator
from contextlib import contextmanager
from pathlib import Path
from typing import Any

import numpy as np

from ...solvers.arrays import Floats
from ...solvers.runup.cases import PARAMETERS
from ...solvers.runup.database import RunupDatabase
from ...solvers.runup.interpolant import GROUPS, GROUPS_VERSION
from ..errors import InputError
from .files import METADATA_KEY, existing, provenance
from .text import read_text

SHIPPED = Path(__file__).parents[2] / "resources" / "runup_database.csv"
KIND, DATABASE_VERSION = "tsunami run-up database", 1
COLUMNS = (*PARAMETERS, "runup_m", "shore_height_m", "error", "runup_weight", "shore_weight")

Key = tuple[float, ...]
Outcome = tuple[float, float]  # run-up and shore height


def read_database(path: Path | None) -> RunupDatabase:
    """The shipped one if `path` is None."""
    path = existing(path or SHIPPED, "run-up database")
    return _read(path, path.stat().st_mtime_ns)


@functools.lru_cache(maxsize=2)
def _read(path: Path, _modified: int) -> RunupDatabase:
    first, _, body = read_text(path).partition("\n")
    try:
        header = json.loads(first.removeprefix("#"))
        if header["kind"] != KIND:
            raise KeyError("kind")
    except (ValueError, KeyError, TypeError):
        raise InputError(
            f"{path} is not a run-up database, or was saved by another program; make it with"
            " build-database."
        ) from None
    if header.get("database_version") != DATABASE_VERSION or header.get("groups") != GROUPS_VERSION:
        raise InputError(f"{path} was made by a newer release ({header.get('version')}); upgrade.")
    names, _, body = body.partition("\n")
    if names.replace(" ", "").strip().casefold() != ",".join(COLUMNS):
        raise InputError(
            f"{path} was edited, or saved by another program: its columns should be"
            f" {','.join(COLUMNS)}. Use the file as build-database wrote it."
        )
    try:
        table = np.loadtxt(io.StringIO(body), delimiter=",", ndmin=2)
        trend = np.array(header["trend"], float).reshape(GROUPS + 1, 2)
        if table.shape != (header["count"], len(COLUMNS)) or not np.isfinite(table).all():
            raise ValueError(f"it should hold {header['count']} cases")
        return RunupDatabase(
            table[:, :7], table[:, 7], table[:, 8], header["solver"],
            table[:, 10:], trend, table[:, 9], header["spacing"],
        )  # fmt: skip
    except (ValueError, KeyError) as error:
        raise InputError(f"{path} is damaged or cut short: {error}.") from error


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
