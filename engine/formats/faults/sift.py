"""NOAA's table of SIFT unit sources, and the names and ranges that pick from it."""

import re
from pathlib import Path

from ...errors import InputError
from .. import limits
from ..tables.sheets import read_sheet
from ..text.numbers import numbers_in

ROW = re.compile(r"(?im)^[^\w\n]*[a-z]{2}sz[a-z]\d+\W+(https?://|\S+\.nc\b)")
NAME = re.compile(r"[a-z]{2}sz[a-z]\d+")
RANGE = re.compile(r"([a-z]{2}sz)[ _-]*([a-z]+)[ _-]*(\d{1,4})(?: *[-\u2013] *(\d{1,4}))?")
COLUMNS = ("lon", "lat", "slip", "strike", "dip", "depth", "length", "width", "rake")

UnitSources = dict[str, dict[str, float]]


def read_unit_sources(path: Path) -> UnitSources:
    """Each source's geometry and rake, in metres and degrees, by its name."""
    sources = {}
    for line, cells in read_sheet(path, "table of unit sources").rows():
        if NAME.fullmatch(name := cells[0].casefold()):
            words = [cell for cell in cells[1:] if cell]
            if len(words) not in (len(COLUMNS), len(COLUMNS) + 1):  # the address may be left out
                raise InputError(f"{path}, line {line} needs a name, then {', '.join(COLUMNS)}.")
            source = dict(zip(COLUMNS, numbers_in(words[-len(COLUMNS) :], path, line), strict=True))
            del source["slip"]
            sources[name] = source | {k: 1000 * source[k] for k in ("depth", "length", "width")}
    if not sources:
        raise InputError(f"{path} lists no unit sources; --unit-sources is NOAA's info_sz.dat.")
    return sources


def named_sources(text: str, sources: UnitSources) -> list[str]:
    """The names in "acsza1", "acsz a31-36" or "acszab31-36 acszz31"; else ValueError."""
    text = text.casefold()
    ranges = RANGE.findall(text)
    if not ranges or RANGE.sub("", text).strip(" ,;+"):
        raise ValueError(f"write {text!r} like acsza1, acsz a31-36 or acszab31-36")
    names = []
    for zone, rows, first, last in ranges:
        low, high = sorted((int(first), int(last or first)))
        for name in (f"{zone}{row}{number}" for number in range(low, high + 1) for row in rows):
            if name not in sources:
                raise ValueError(f"there is no unit source {name}; {_what_there_is(name, sources)}")
            names.append(name)
        if len(names) > limits.MAX_SUBFAULTS:
            raise ValueError(f"it names over {limits.MAX_SUBFAULTS:,} unit sources")
    return names


def _what_there_is(name: str, sources: UnitSources) -> str:
    if numbers := [int(each[5:]) for each in sources if each[:5] == name[:5]]:
        return f"{name[:5]} has {len(numbers)}, numbered from {min(numbers)} to {max(numbers)}"
    if rows := sorted({each[4] for each in sources if each[:4] == name[:4]}):
        return f"the rows of {name[:4]} are {', '.join(rows)}"
    return f"the zones are {', '.join(sorted({each[:4] for each in sources}))}"


def refusal(path: Path) -> InputError:
    return InputError(
        f"{path} lists {len(read_unit_sources(path))} of NOAA's unit sources, and is no earthquake."
        " Give it as --unit-sources, and as the fault a table with the columns unit_source and"
        " slip_m, and rows such as: acszab31-36, 20"
    )
