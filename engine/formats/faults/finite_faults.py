"""Published slip models: USGS .param and UCSB, which share a layout, and SRCMOD .fsp."""

import math
import re
from pathlib import Path

from ...errors import InputError
from ...feedback import warn
from ..numbers import NUMBER, numbers_in
from ..text import lines_of
from .subfaults import Subfaults

PARAM = re.compile(r"(?im)^[ \t]*#[ \t]*Fault_segment\s*=")
FSP = re.compile(r"(?im)^[ \t]*%.*(FINITE-SOURCE RUPTURE MODEL|\bLAT\s+LON\b.*\bSLIP\b)")
DYNE_CM, DYNE_PER_CM2 = 1e-7, 0.1


def read_param(text: str, path: Path) -> Subfaults:
    """Positions are centroids, slip is in cm, and the last column is a moment or a rigidity."""
    found = Subfaults(path, usual_reference="centroid")
    reference = "centroid" if "centroid" in text.casefold() else ""
    names: list[str] = []
    size, promised, segments = {}, 0, 0
    for number, line in enumerate(lines_of(text, path), 1):
        if PARAM.match(line):
            values = re.findall(rf"=\s*({NUMBER})", line)
            if len(values) < 5:
                raise InputError(f"{path}, line {number} needs the segment's nx, Dx, ny and Dy.")
            _, along, length, down, width = numbers_in(values[:5], path, number)
            size, names = {"length": 1000 * length, "width": 1000 * width}, []
            promised, segments = promised + round(along) * round(down), segments + 1
        elif line.lstrip().startswith("#"):
            words = re.findall(r"[a-z_]\w*", re.sub(r"\(.*?\)", "", line.casefold()))
            if {"lat", "lon", "slip"} <= set(words):
                names = words
        elif names and line.strip():  # not the segment's outline, which has no slip
            if not size:
                raise InputError(f"{path}, line {number} stands above the first #Fault_segment.")
            row = _row(names, line, path, number)
            plane = {
                name: row.get(name, math.nan) for name in ("lon", "lat", "strike", "dip", "rake")
            }
            plane |= {"depth": 1000 * row.get("depth", math.nan), "slip": row["slip"] / 100, **size}
            moment = DYNE_CM * row.get("mo", math.nan)
            rigidity = DYNE_PER_CM2 * row.get("rigidity", math.nan)
            plane["rigidity"] = _rigidity(moment, plane) if "mo" in row else rigidity
            found.add(f"line {number}", reference, **plane)
    stated = re.search(r"(?i)number of fault_segments\s*=\s*(\d+)", text)
    _check_count(path, "segments", segments, int(stated[1]) if stated else 0)
    _check_count(path, "subfaults", len(found.records), promised)
    return found


def read_fsp(text: str, path: Path) -> Subfaults:
    """The header's values hold until a segment, or a column, states its own."""
    found = Subfaults(path, usual_reference="top-center")
    point = re.search(r"(?i)coordinates are given for (?:the )?(top.)?cent(?:er|re)", text)
    reference = "" if point is None else "top-center" if point[1] else "centroid"
    header: dict[str, float] = {}
    names: list[str] = []
    counts, segments, outlined_area = [], 0, 0.0
    for number, line in enumerate(lines_of(text.casefold(), path), 1):
        if line.lstrip().startswith("%"):
            written = dict(re.findall(rf"\b(\w+)\s*=\s*({NUMBER})", line))
            stated = dict(zip(written, numbers_in([*written.values()], path, number), strict=True))
            header |= {"strike" if key == "strk" else key: value for key, value in stated.items()}
            segments += bool(re.match(r"\s*%\s*segment\s*#", line))
            counts += [round(stated["nsbfs"])] if "nsbfs" in stated else []
            outlined_area += 1e6 * stated.get("len", 0) * stated.get("wid", 0) * bool(segments)
            if {"lat", "lon", "slip"} <= set(words := line.replace("%", " ").split()):
                names = words
        elif names and line.strip():
            row = header | _row(names, line, path, number)
            plane = {
                k: row.get(k, math.nan) for k in ("lon", "lat", "strike", "dip", "rake", "slip")
            }
            for name, key in (("depth", "z"), ("length", "dx"), ("width", "dz")):
                plane[name] = 1000 * row.get(key, math.nan)
            plane["rigidity"] = _rigidity(row.get("sf_moment", math.nan), plane)
            found.add(f"line {number}", reference, **plane)
    if segments:
        _check_count(path, "segments", segments, round(header.get("nsg", 0)))
    # A file of several segments may state the total as well as each one's count.
    _check_count(path, "subfaults", len(found.records), sum(counts[-max(segments, 1) :]))
    area = (found.column("length") * found.column("width")).sum()
    if outlined_area and abs(area / outlined_area - 1) > 0.1:
        warn(
            f"The subfaults of {path} cover {area / outlined_area:.0%} of its segments; check each"
            " segment's Dx and Dz."
        )
    found.moment = header.get("mo")
    return found


def _row(names: list[str], line: str, path: Path, number: int) -> dict[str, float]:
    values = numbers_in(line.split(), path, number)
    if len(values) < len(names):
        raise InputError(
            f"{path}, line {number} has {len(values)} values for the {len(names)} columns of its"
            " header; the file may be cut short."
        )
    return dict(zip(names, values, strict=False))


def _rigidity(moment: float, plane: dict[str, float]) -> float:
    potency = plane["length"] * plane["width"] * abs(plane["slip"])
    return moment / potency if potency else math.nan


def _check_count(path: Path, what: str, count: int, promised: int) -> None:
    if promised and count != promised:
        raise InputError(
            f"{path} holds {count} {what}, but its headers promise {promised}; it may be cut short."
        )
