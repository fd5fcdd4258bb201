"""The checks across the rows of one event of a catalog."""

import math
import re
import unicodedata
from collections import defaultdict
from dataclasses import replace

from .catalog_entry import Entry
from .table import Table

WEIGHT_TOLERANCE = 2e-3  # lets 0.333 stand for a third


def check_names(table: Table, column: str, names: list[str]) -> None:
    """An event that is spelt in two ways would happen twice as often, and a group be split."""
    seen: dict[str, str] = {}
    for name in dict.fromkeys(names):
        plain = re.sub(r"[\s_]+", "", unicodedata.normalize("NFKC", name).casefold()).rstrip(".")
        if (first := seen.setdefault(plain, name)) != name:
            raise table.error(
                names.index(name),
                column,
                f"{name!r} is nearly {first!r}. Spell them alike if they are one {column}; if they"
                " are two, give them distinct names",
            )


def check_rates(table: Table, entries: list[Entry], rows: list[int]) -> None:
    first = entries[rows[0]]
    for row in rows:
        if not math.isclose(entries[row].rate, first.rate, rel_tol=1e-6):
            raise table.error(
                row,
                next(name for name in ("return_period", "rate", "probability") if name in table),
                f"event {first.event!r} returns every {1 / entries[row].rate:g} years here but"
                f" every {1 / first.rate:g} in row {first.row}; an event has one rate",
            )


def settle_weights(table: Table, entries: list[Entry], rows: list[int]) -> None:
    event = entries[rows[0]].event
    if all(not entries[row].realization and entries[row].stage is None for row in rows[1:]):
        # Unnamed rows of one event are its realizations.
        for count, row in enumerate(rows if len(rows) > 1 else [], 1):
            entries[row] = replace(entries[row], realization=entries[row].realization or str(count))
    weights: dict[str, float] = {}
    stages: dict[str, set[float | None]] = defaultdict(set)
    for row in rows:
        entry = entries[row]
        seen = stages[entry.realization]
        if seen and (entry.stage is None or None in seen or entry.stage in seen):
            raise table.error(
                row, "realization", f"{entry.name!r} is repeated; give it another name or stage"
            )
        seen.add(entry.stage)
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
