"""A catalog's events: their names, their rates, and the weights of their rows."""

import math
import re
import unicodedata
from collections import defaultdict
from dataclasses import replace

from ..tables.table import Table
from .entry import Entry

RATES = ("return_period", "rate", "probability")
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


def rate_of(table: Table, row: int, number: dict[str, float]) -> float:
    """A year, from whichever columns give it."""
    rates = {"return_period": 1 / number["return_period"]} if "return_period" in number else {}
    if "rate" in number:
        rates["rate"] = number["rate"]
    if "rate" in number and number.get("in_years", 1) != 1 and "probability" not in number:
        raise table.error(
            row, "in_years", "a rate is for one year. If this is a probability, call it probability"
        )
    if "probability" in number:
        if "in_years" not in number:
            raise table.error(
                row,
                "probability",
                "add a column in_years for the time that it spans, such as 50. If it is the"
                " probability of a realization, call it weight",
            )
        if number["probability"] >= 1:
            raise table.error(row, "probability", "it must be under 1; write 10 % as 0.1")
        rates["probability"] = -math.log1p(-number["probability"]) / number["in_years"]
    if not rates:
        raise table.error(row, next(name for name in RATES if name in table), "it is empty")
    (first, rate), *others = rates.items()
    for name, other in others:
        if not math.isclose(other, rate, rel_tol=1e-2):
            said = "1 / return_period" if first == "return_period" else "the rate"
            raise table.error(row, name, f"a rate of {other:g} is not {said}; keep one")
    return rate


def check_rates(table: Table, entries: list[Entry], rows: list[int]) -> None:
    first = entries[rows[0]]
    for row in rows:
        if not math.isclose(entries[row].rate, first.rate, rel_tol=1e-6):
            raise table.error(
                row,
                next(name for name in RATES if name in table),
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
