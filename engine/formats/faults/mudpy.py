"""The ruptures of MudPy and FakeQuakes: centroids, with slip along strike and down dip."""

import math
import re
from pathlib import Path

from ...errors import InputError
from ..text.numbers import numbers_in
from ..text.reading import lines_of
from .subfaults import Subfaults

HEADER = re.compile(r"(?im)^[ \t]*#.*\bss[-_]slip\b.*\bds[-_]slip\b")
COLUMNS = 12  # up to the subfault's width; then the rupture time, and the rigidity


def read_rupture(text: str, path: Path) -> Subfaults:
    """An inversion repeats each subfault for every time window, and their slips add."""
    slips: dict[tuple[float, ...], complex] = {}
    firsts: dict[tuple[float, ...], tuple[int, float]] = {}
    for number, line in enumerate(lines_of(text, path), 1):
        if not line.strip() or line.lstrip().startswith("#"):
            continue
        row = numbers_in(line.replace(",", " ").split(), path, number)
        if len(row) < COLUMNS or any(map(math.isnan, row[:COLUMNS])):
            raise InputError(
                f"{path}, line {number} lacks some of the {COLUMNS} values that start a row of"
                " MudPy's; the file may be cut short."
            )
        plane = (*row[1:6], *row[10:12])
        slips[plane] = slips.get(plane, 0) + complex(row[8], row[9])
        firsts.setdefault(plane, (number, row[13] if len(row) > 13 else math.nan))
    found = Subfaults(path)
    for plane, slip in slips.items():
        lon, lat, depth, strike, dip, length, width = plane
        number, rigidity = firsts[plane]
        found.add(
            f"line {number}", "centroid", lon=lon, lat=lat, depth=1000 * depth, strike=strike,
            dip=dip, length=length, width=width, slip=math.hypot(slip.real, slip.imag),
            rake=math.degrees(math.atan2(slip.imag, slip.real)) if slip else 90.0,
            rigidity=rigidity,
        )  # fmt: skip
    return found
