"""The layouts of tide agencies and models. A reader returns None for a file of another."""

import html
import json
import re
from collections.abc import Callable
from dataclasses import replace
from pathlib import Path

import numpy as np

from ....solvers.arrays import Floats
from ...errors import InputError
from ..files import existing
from ..numbers import is_number
from ..table import GIS_SUFFIXES, read_rows
from ..text import Row, read_text, split_rows
from ..units import SECONDS
from .columns import LEVEL_NAMES, NOT_A_RECORD, TIME_NAMES, read_columns
from .raw import RawRecord
from .times import from_parts, parse_stamps


def read_raw(path: Path, what: str) -> RawRecord:
    start = b""
    if "|" not in path.name and path.suffix.lower() not in GIS_SUFFIXES:
        if existing(path, what).is_dir():
            raise InputError(f"The {what} {path} is a folder; give a file.")
        with path.open("rb") as file:
            start = file.read(4)
    if start in (b"CDF\x01", b"CDF\x02", b"\x89HDF"):
        return _netcdf(path)
    if not start or start.startswith(b"PK"):
        return read_columns(*read_rows(path, what, (*LEVEL_NAMES, *TIME_NAMES)), path)
    text = read_text(path)
    for reader in TEXT_READERS:
        if (raw := reader(text, path)) is not None:
            return raw
    return read_columns(*split_rows(text, path), path)


def _fields(text: str, count: int, path: Path, skip: str = "#") -> list[list[str]]:
    """The words of each data line. A last line cut short, as in a live feed, is left out."""
    lines = [
        (number, line.split())
        for number, line in enumerate(text.split("\n"), 1)
        if line.strip() and not line.lstrip().startswith(skip)
    ]
    if lines and len(lines[-1][1]) < count:
        lines.pop()
    for number, words in lines:
        if len(words) < count:
            raise InputError(f"{path}, line {number} has {len(words)} fields, not {count}.")
    if not lines:
        raise InputError(f"{path} has a header but no rows.")
    return [words[:count] for _, words in lines]


def _numbers(rows: list[list[str]]) -> Floats:
    return np.array(
        [[float(word) if _is_float(word) else np.nan for word in row] for row in rows]
    ).T


def _is_float(word: str) -> bool:
    return re.fullmatch(r"[-+]?(\d+\.?\d*|\.\d+)([eE][-+]?\d+)?", word) is not None


def _dart(text: str, path: Path) -> RawRecord | None:
    if not re.match(r"\s*#?YY\s+MM\s+DD\s+hh\s+mm\s+ss\s+T\s+HEIGHT", text):
        return None
    *parts, _, height = _numbers(_fields("#" + text.lstrip(), 8, path))
    return RawRecord("NDBC DART", from_parts(*parts), height, True, "UTC", "m")


def _geoclaw(text: str, path: Path) -> RawRecord | None:
    if not re.match(r"\s*# gauge_id=", text):
        return None
    if "Lagrangian" in text[:400]:
        raise InputError(f"{path} follows a moving particle; give a stationary gauge.")
    listed = re.search(r"q\[([\d ]*)\]\s*, eta", text)
    eta = 2 + (len(listed[1].split()) if listed else 3)
    columns = _numbers(_fields(text, eta + 1, path))
    return RawRecord("GeoClaw gauge", columns[1], columns[eta], False, None, "m")


def _comcot(text: str, path: Path) -> RawRecord | None:
    """One column of levels; the times stand row for row in time.dat."""
    words = text.split()
    if len(words) != len([line for line in text.split("\n") if line.strip()]):
        return None
    if not words or not all(map(_is_float, words)):
        return None
    clock = path.with_name("time.dat")
    if clock == path or not clock.exists():
        raise InputError(
            f"{path} has one column. A record needs times too: a column of them, or COMCOT's"
            " time.dat beside a ts_record file."
        )
    time = _numbers(_fields(read_text(existing(clock, "file")), 1, clock))[0]
    if abs(time.size - len(words)) > 1:
        raise InputError(f"{path} has {len(words)} rows, but {clock} has {time.size}.")
    rows = min(time.size, len(words))
    return RawRecord("COMCOT", time[:rows], np.array(words[:rows], float), False, None, "m")


def _gesla(text: str, path: Path) -> RawRecord | None:
    zone = re.search(r"(?m)^#\s*TIME ZONE HOURS\s+(\S+)", text[:10000])
    if zone is None:
        return None
    rows = _fields(text, 5, path)
    level, quality, use = _numbers([row[2:] for row in rows])
    null = re.search(r"(?m)^#\s*NULL VALUE\s+(\S+)", text[:10000])
    missing = float(null[1]) if null and _is_float(null[1]) else -99.9999
    level[(level == missing) | (use != 1) | (quality >= 3)] = np.nan
    time, _ = parse_stamps([f"{row[0]} {row[1]}" for row in rows], path)
    return RawRecord("GESLA", time, level, True, zone[1], "m")


def _bodc(text: str, path: Path) -> RawRecord | None:
    rows = re.findall(
        r"(?m)^\s*\d+\)\s+(\d{4}/\d\d/\d\d \d\d:\d\d:\d\d)\s+(-?[\d.]+)([A-Z]?)", text
    )
    if not rows:
        return None
    # M marks an improbable value and N a null; T, an interpolated one, is kept.
    level = np.array([np.nan if flag in ("M", "N") else float(value) for _, value, flag in rows])
    return RawRecord(
        "BODC", parse_stamps([row[0] for row in rows], path)[0], level, True, "UTC", "m"
    )


def _coops_json(text: str, path: Path) -> RawRecord | None:
    if not text.lstrip().startswith("{"):
        return None
    try:
        reply = json.loads(text)
        if "error" in reply:
            raise InputError(f"{path} is an error reply, not a record: {reply['error']}")
        if any("constituents" in key.casefold() for key in reply):
            raise InputError(f"{path} {NOT_A_RECORD}")
        samples = reply.get("data") or reply["predictions"]
        stamps, values = [str(s["t"]) for s in samples], [str(s["v"]) for s in samples]
    except (KeyError, TypeError, json.JSONDecodeError) as error:
        raise InputError(f"{path} is not a CO-OPS reply with levels ({error}).") from error
    time, zoned = parse_stamps(stamps, path)
    return RawRecord(
        "NOAA CO-OPS JSON", time, _numbers([values]).ravel(), True, "UTC" if zoned else None
    )


def _ioc_html(text: str, path: Path) -> RawRecord | None:
    if not re.search(r"(?i)<table", text[:20000]):
        return None
    rows: list[Row] = []
    for number, row in enumerate(re.split(r"(?i)<tr[^>]*>", text), 1):
        cells = re.findall(r"(?is)<t[dh][^>]*>(.*?)</t[dh]>", row)
        cells = [html.unescape(re.sub(r"<[^>]*>", "", cell)).strip() for cell in cells]
        if any(cells):
            rows.append((number, cells))
    if not any(is_number(cell) for _, cells in rows for cell in cells):
        raise InputError(f"{path} is a web page without levels.")
    return replace(read_columns(rows, ",", path), layout="IOC table")


def _netcdf(path: Path) -> RawRecord:
    import netCDF4

    try:
        with netCDF4.Dataset(path) as dataset:
            variables = dataset.variables
            clocks = [v for v in variables.values() if " since " in getattr(v, "units", "")]
            levels = [variables[name] for name in LEVEL_NAMES if name in variables]
            if not clocks or not levels:
                raise InputError(f"{path} has no time axis with a variable such as sea_level.")
            clock = max(clocks, key=lambda variable: variable.size)
            if levels[0].size != clock.size:
                raise InputError(f"{path} holds more than one station; keep one.")
            origin = netCDF4.num2date([0], clock.units, only_use_cftime_datetimes=True)
            start = netCDF4.date2num(origin, "seconds since 1970-01-01")
            time = np.ma.filled(clock[:].astype(float), np.nan) * SECONDS[clock.units.split()[0]]
            level = np.ma.filled(levels[0][:].astype(float), np.nan).ravel()
            unit = str(getattr(levels[0], "units", "")).casefold() or None
    except (OSError, KeyError, RuntimeError) as error:
        raise InputError(f"Cannot read {path} as netCDF: {error}") from error
    return RawRecord("netCDF", np.round(time + start), level, True, "UTC", unit)


TEXT_READERS: tuple[Callable[[str, Path], RawRecord | None], ...] = (
    _coops_json, _ioc_html, _dart, _geoclaw, _gesla, _bodc, _comcot,
)  # fmt: skip
