"""The source catalog: one row a realization, or a realization at one tide stage."""

import difflib
import math
from collections import defaultdict
from collections.abc import Sequence
from dataclasses import dataclass, replace
from pathlib import Path

from ..errors import InputError
from ..feedback import warn
from .files import existing
from .table import Table, read_table, write_csv
from .units import FRACTIONS, HOURS, LENGTHS, PER_YEAR, SECONDS, YEARS

TEXTS = ("event", "realization", "group", "series", "raster", "source", "gauge")
NUMBERS = {
    "return_period": YEARS,
    "rate": PER_YEAR,
    "weight": FRACTIONS,
    "height": LENGTHS,
    "crest_duration": SECONDS,
    "wave_depth": LENGTHS,
    "stage": LENGTHS,
    "window_hours": HOURS,
    "amplitude": LENGTHS,
}
POSITIVE = ("return_period", "rate", "height", "crest_duration", "wave_depth", "amplitude")
MISNOMERS = {
    "water_depth": "wave_depth",
    "conditional_probability": "weight",
    **dict.fromkeys(("tide_stage", "tide_level", "tide"), "stage"),
}
PERIOD_NAMES = ("period", "wave_period")
PERIOD_ADVICE = (
    "a wave is given by `crest_duration`, the time in seconds for which its crest stays above"
    " still water. That is half a wave period: rename the column, and halve it if it holds periods"
)
WEIGHT_TOLERANCE = 2e-3  # lets 0.333 stand for a third


@dataclass(frozen=True)
class Entry:
    row: int  # as numbered in the file
    event: str
    realization: str
    group: str
    rate: float
    weight: float
    stage: float | None
    window_hours: float | None
    height: float | None
    crest_duration: float | None
    wave_depth: float | None
    series: Path | None
    raster: Path | None
    gauge: Path | None
    amplitude: float | None

    @property
    def name(self) -> str:
        return f"{self.event} {self.realization}".strip()


def refuse_period(table: Table) -> None:
    if "crest_duration" not in table:
        for name in PERIOD_NAMES:
            if name in table:
                raise InputError(f"{table.path}, column {name}: {PERIOD_ADVICE}.")


def read_catalog(path: Path, folder: Path | None = None) -> list[Entry]:
    """Every row, checked against the others, with weights that sum to 1 in each event."""
    table = read_table(path, "catalog", (*TEXTS, *NUMBERS))
    refuse_period(table)
    table.require("event")
    _check_other_columns(table)
    if "rate" not in table:
        table.require("return_period")
    texts = {name: table.texts(name) for name in TEXTS}
    numbers = {name: table.numbers(name, units) for name, units in NUMBERS.items()}
    folder = folder or Path(str(path).partition("|")[0]).parent
    entries = [
        _entry(
            table,
            row,
            {name: column[row] for name, column in texts.items()},
            {n: float(column[row]) for n, column in numbers.items() if not math.isnan(column[row])},
            folder,
        )
        for row in range(len(table.rows))
    ]
    events: dict[str, list[int]] = defaultdict(list)
    for row, entry in enumerate(entries):
        events[entry.event].append(row)
    for rows in events.values():
        _check_rates(table, entries, rows)
        _settle_weights(table, entries, rows)
    return entries


def by_realization(entries: Sequence[Entry]) -> list[list[Entry]]:
    """The rows of each realization, in order of stage."""
    groups: dict[tuple[str, str], list[Entry]] = defaultdict(list)
    for entry in entries:
        groups[entry.event, entry.realization].append(entry)
    return [sorted(rows, key=lambda entry: entry.stage or 0.0) for rows in groups.values()]


def write_catalog(path: Path, entries: Sequence[Entry], msl: float) -> None:
    """A catalog of finished rasters. Its paths must already be relative or absolute."""
    header = (
        "event realization group return_period weight stage window_hours amplitude raster gauge"
    )
    rows = [
        (
            *(entry.event, entry.realization, entry.group, float(f"{1 / entry.rate:.12g}")),
            *(entry.weight, entry.stage, entry.window_hours, entry.amplitude),
            *(file and file.as_posix() for file in (entry.raster, entry.gauge)),
        )
        for entry in entries
    ]
    write_csv(path, header.split(), rows, msl=msl)


def _check_other_columns(table: Table) -> None:
    """A misnamed column must not leave its default in force in silence."""
    others = [name for name in table.names if name and name not in (*TEXTS, *NUMBERS)]
    for name in others:
        meant = MISNOMERS.get(name) or next(
            iter(difflib.get_close_matches(name, NUMBERS, 1, 0.85)), None
        )
        if meant and meant not in table:
            raise InputError(
                f"{table.path}, column {name}: if this is {meant}, call it that; if not, rename it."
            )
    if others:
        unset = [name for name in ("weight", "wave_depth", "stage") if name not in table]
        hint = f" There is no column {' or '.join(unset)}." if unset else ""
        warn(f"{table.path}: the columns {', '.join(others)} are not used.{hint}")


def _entry(
    table: Table, row: int, text: dict[str, str], number: dict[str, float], folder: Path
) -> Entry:
    if not text["event"]:
        raise table.error(row, "event", "it is empty; every row needs its event's name")
    for name, value in number.items():
        if (name in POSITIVE and value <= 0) or (name != "stage" and value < 0):
            raise table.error(row, name, f"it must be above 0, not {value:g}")
    if "rate" not in number and "return_period" not in number:
        raise table.error(row, "rate" if "rate" in table else "return_period", "it is empty")
    rate = 1 / number["return_period"] if "return_period" in number else number["rate"]
    if not math.isclose(number.get("rate", rate), rate, rel_tol=1e-2):
        raise table.error(row, "rate", f"{number['rate']:g} is not 1 / return_period; keep one")
    if text["source"]:
        raise table.error(row, "source", "faults cannot be simulated; give a wave or a raster")
    has_wave = "height" in number or "crest_duration" in number
    if has_wave + bool(text["series"]) + bool(text["raster"]) != 1:
        raise table.error(
            row, "height", "give exactly one of height with crest_duration, series, or raster"
        )
    for name in ("height", "crest_duration"):
        if has_wave and name not in number:
            raise table.error(row, name, "a wave needs both height (m) and crest_duration (s)")

    def file(column: str) -> Path | None:
        if not text[column]:
            return None
        path = folder / text[column]
        try:
            if not path.exists():  # a catalog written on Windows
                path = folder / text[column].replace("\\", "/")
            return existing(path, "file")
        except (InputError, OSError) as error:
            raise table.error(row, column, str(error).rstrip(".")) from None

    return Entry(
        row=table.rows[row][0],
        event=text["event"],
        realization=text["realization"],
        group=text["group"] or text["event"],
        rate=rate,
        weight=number.get("weight", math.nan),
        stage=number.get("stage"),
        window_hours=number.get("window_hours"),
        height=number.get("height"),
        crest_duration=number.get("crest_duration"),
        wave_depth=number.get("wave_depth"),
        series=file("series"),
        raster=file("raster"),
        gauge=file("gauge"),
        amplitude=number.get("amplitude"),
    )


def _check_rates(table: Table, entries: list[Entry], rows: list[int]) -> None:
    first = entries[rows[0]]
    for row in rows:
        if not math.isclose(entries[row].rate, first.rate, rel_tol=1e-6):
            raise table.error(
                row,
                "return_period" if "return_period" in table else "rate",
                f"event {first.event!r} returns every {1 / entries[row].rate:g} years here but"
                f" every {1 / first.rate:g} in row {first.row}; an event has one rate",
            )


def _settle_weights(table: Table, entries: list[Entry], rows: list[int]) -> None:
    event = entries[rows[0]].event
    if all(not entries[row].realization and entries[row].stage is None for row in rows[1:]):
        # Unnamed rows of one event are its realizations.
        for count, row in enumerate(rows if len(rows) > 1 else [], 1):
            entries[row] = replace(entries[row], realization=entries[row].realization or str(count))
    weights: dict[str, float] = {}
    stages: dict[str, list[float | None]] = defaultdict(list)
    for row in rows:
        entry = entries[row]
        seen = stages[entry.realization]
        if seen and (entry.stage is None or None in seen or entry.stage in seen):
            raise table.error(
                row, "realization", f"{entry.name!r} is repeated; give it another name or stage"
            )
        seen.append(entry.stage)
        known = weights.setdefault(entry.realization, entry.weight)
        if known != entry.weight and not (math.isnan(known) and math.isnan(entry.weight)):
            raise table.error(row, "weight", f"{entry.name!r} has another weight at another stage")
    if all(math.isnan(weight) for weight in weights.values()):
        weights = dict.fromkeys(weights, 1 / len(weights))
    for row in rows:
        if math.isnan(weights[entries[row].realization]):
            raise table.error(row, "weight", f"it is empty, but other rows of {event!r} have one")
    total = sum(weights.values())
    if abs(total - 1) > WEIGHT_TOLERANCE:
        raise table.error(
            rows[-1], "weight", f"the weights of event {event!r} sum to {total:g}, not to 1"
        )
    for row in rows:
        entries[row] = replace(entries[row], weight=weights[entries[row].realization] / total)
