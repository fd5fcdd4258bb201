"""Column names, and the units that stand beside or under them."""

import re
from collections.abc import Collection
from pathlib import Path

from ...errors import InputError
from ..text.units import ANGLES, FRACTIONS, LENGTHS, PASCALS, PER_YEAR, SECONDS, YEARS

UNITS = {
    *LENGTHS, *SECONDS, *YEARS, *PER_YEAR, *FRACTIONS, *ANGLES, *PASCALS,
    "mw", "utc", "gmt", "deg/h", "deg/hr", "deg/hour", "°/h",
}  # fmt: skip
NO_UNIT = re.compile(r"[-:\u2013\u2014]*|n/a|none|text|units?:?")
LONGEST_NAME = 200


def split_header(text: str) -> tuple[str, str]:
    """ "Crest duration (min)" is ("crest_duration", "min"), and so is "crest_duration_min"."""
    text = text[:LONGEST_NAME].casefold().strip().lstrip("#").strip()
    unit = ""
    if match := re.fullmatch(r"(?s)(.+?)\s*[(\[](.*)[)\]]", text):
        text, unit = match[1], match[2].strip()
    name = re.sub(r"[\s_-]+", "_", text)
    stem, _, ending = name.rpartition("_")
    is_unit = (ending in LENGTHS or ending in SECONDS) and name != "window_hours"
    if stem and is_unit and unit in ("", ending):
        return stem, ending
    return name, unit


def known_names(cells: list[str], known: Collection[str]) -> int:
    return len({split_header(cell)[0] for cell in cells} & set(known))


def spaced_header(words: list[str], width: int) -> list[str]:
    """The names among words that spaces parted: "# depth (km)" is one, if the rows are narrower."""
    names: list[str] = []
    for word in words[words[0] == "#" and len(words) != width :]:
        last = names[-1] if names else ""
        is_open = sum(map(last.count, "([")) > sum(map(last.count, ")]"))
        if names and (is_open or word.startswith(("(", "["))) and len(last) < LONGEST_NAME:
            names[-1] += f" {word}"
        else:
            names.append(word)
    # Where every name ends in its unit, names of several words can be told apart too.
    whole = re.findall(r"[^\s)\]][^)\]]*[)\]]?", " ".join(names))
    return whole if len(names) > width == len(whole) else names


def is_units_row(cells: list[str]) -> bool:
    return all(_unit(cell).casefold() in UNITS or not _unit(cell) for cell in cells)


def with_units(header: list[str], cells: list[str], separator: str, path: Path) -> list[str]:
    """The header, with each unit of the row under it in brackets."""
    if separator == " ":
        cells = cells[cells[0] == "#" :]
        if len(cells) != len(header) and any(map(_unit, cells)):
            raise InputError(
                f"{path} has {len(header)} names over {len(cells)} units; write - where a column"
                " has none."
            )
    named = list(header)
    for at, (name, unit) in enumerate(zip(header, map(_unit, cells), strict=False)):
        own, under = split_header(name)[1], unit.casefold()
        if unit and not own:
            named[at] = f"{name} ({unit})"
        for units in (LENGTHS, SECONDS):
            if own in units and under in units and units[own] != units[under]:
                raise InputError(f"{path}, column {name}: the row under it says {unit}; keep one.")
    return named


def _unit(cell: str) -> str:
    unit = cell.strip("#()[] ")
    return "" if NO_UNIT.fullmatch(unit.casefold()) else unit
