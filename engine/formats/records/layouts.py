"""The layouts of tide agencies and models. A reader returns None for a file of another."""

import html
import re
from collections.abc import Callable, Iterator, Sequence
from dataclasses import replace
from pathlib import Path

import numpy as np

from ....solvers.numerics.arrays import Floats
from ...errors import InputError
from .. import limits
from ..tables.delimited import Row, rows_of
from ..tables.sheets import BATCH_CELLS, TITLE_ROWS, Sheet, is_layer, read_sheet, text_sheet
from ..text.numbers import PLAIN, is_number, plain_numbers
from ..text.reading import NETCDF_MARKS, first_bytes, parse_json, read_text, require_document_size
from ..transaction.files import existing
from .columns import read_columns
from .names import LEVEL_NAMES, NOT_A_RECORD, TIME_NAMES
from .netcdf import read_netcdf
from .raw import GEOCLAW, RawRecord
from .times import from_parts, parse_stamps, whole_years

TELLING_LENGTH = 20_000  # characters
DART_HEADER = re.compile(r"\s*#?YY\s+MM\s+DD\s+hh\s+mm\s+ss\s+T\s+HEIGHT")
DART_ROW = re.compile(r"(\s*+#.*+)*+\s*\d{4}( +\d\d?){5} +[123] +\d{4}\.\d+ *\n")  # an excerpt
JMA_ROW = re.compile(r"(?:[ \d-]{2}\d| {3}){24}(?:[ \d]\d){3}[A-Z][A-Z\d]")
BODC_ROW = re.compile(r"(?m)^ *\d+\)\s+\d{4}/\d\d/\d\d \d\d:\d\d:\d\d\s+-?\d")


def read_raw(path: Path, what: str) -> RawRecord:
    is_file = not is_layer(path) and existing(path, what).is_file()
    start = first_bytes(path, 4) if is_file else b""
    if start in NETCDF_MARKS:
        return read_netcdf(path)
    if not start or start == b"PK\x03\x04":
        return read_columns(read_sheet(path, what, (*LEVEL_NAMES, *TIME_NAMES)))
    text = read_text(path)
    for reader in TEXT_READERS:
        if (raw := reader(text, path)) is not None:
            return raw
    return read_columns(text_sheet(text, path))


def _fields(text: str, count: int, path: Path) -> list[np.ndarray]:
    """The first words of the data lines, by column. A live feed's last line may be cut short."""

    def rows() -> Iterator[Row]:
        short = None
        for number, words in rows_of(text, " ", path):
            if words[0].startswith("#"):
                continue
            if short:
                raise InputError(f"{path}, line {short[0]} has {short[1]} fields, not {count}.")
            if len(words) < count:
                short = number, len(words)
            else:
                yield number, words[:count]

    limits.require_at_most(path, text.count("\n") - TITLE_ROWS, limits.MAX_SAMPLES, "rows")
    lines, columns = Sheet(path, rows, " ").columns(0, count, [], limits.MAX_SAMPLES)
    if not lines.size:
        raise InputError(f"{path} has a header but no rows.")
    return columns


def _numbers(words: Sequence[str] | np.ndarray) -> Floats:
    """NaN for any word that is no number, as each agency has its own for a missing value."""
    values = np.empty(len(words))
    for start in range(0, len(words), BATCH_CELLS):
        some = list(words[start : start + BATCH_CELLS])
        plain = plain_numbers(some, ".")
        values[start : start + BATCH_CELLS] = (
            [word if PLAIN.fullmatch(word) else "nan" for word in some] if plain is None else plain
        )
    return np.where(np.isinf(values), np.nan, values)


def _stamps(days: np.ndarray, clocks: np.ndarray, path: Path) -> Floats:
    return parse_stamps(map(" ".join, zip(days, clocks, strict=True)), path)[0]


def _dart(text: str, path: Path) -> RawRecord | None:
    header = DART_HEADER.match(text)
    if not header and not DART_ROW.match(text):
        return None
    *parts, _, height = map(_numbers, _fields("#" + text.lstrip() if header else text, 8, path))
    return RawRecord("NDBC DART", from_parts(*parts), height, True, "UTC", "m")


def _geoclaw(text: str, path: Path) -> RawRecord | None:
    if not re.match(r"\s*# gauge_id=", text):
        return None
    head = "\n".join(re.findall(r"(?m)^\s*#.*", text[:TELLING_LENGTH]))
    if "Lagrangian" in head:
        raise InputError(f"{path} follows a moving particle; give a stationary gauge.")
    eta = 5
    if listed := re.search(r"q\[([\d ]*)\]\s*, eta", head):
        eta = 2 + len(listed[1].split())
    elif named := re.search(r"Columns: *(level time[\w ]*?) eta\b", head):  # of the 1D solver
        eta = len(named[1].split())
    if binary := re.search(r"file format binary(32)?", head):
        time, level = _geoclaw_binary(head, path, "<f4" if binary[1] else "<f8", eta)
    else:
        columns = _fields(text, eta + 1, path)
        time, level = _numbers(columns[1]), _numbers(columns[eta])
    return RawRecord(GEOCLAW, time, level, False, None, "m")


def _geoclaw_binary(head: str, path: Path, kind: str, eta: int) -> tuple[Floats, Floats]:
    """The rows are in the .bin file beside the header, with the columns of a text gauge."""
    file = existing(path.with_suffix(".bin"), f"series of the binary gauge {path.name},")
    stated = re.search(r"num_(?:var|eqn)= *(\d{1,3})", head)
    width = max(2 + int(stated[1]) if stated else 0, eta + 1)
    rows = file.stat().st_size // (width * np.dtype(kind).itemsize)
    limits.require_at_most(file, rows, limits.MAX_SAMPLES, "rows")
    values = np.fromfile(file, kind, rows * width).reshape(rows, width)
    if not np.isin(values[:, 0], np.arange(1, 100)).all():  # the level of refinement
        raise InputError(f"{file} does not have the {width} columns that {path.name} states.")
    return values[:, 1].astype(float), values[:, eta].astype(float)


def _jma(text: str, path: Path) -> RawRecord | None:
    """A line a day: 24 hourly levels of three characters, the date, the station, and its tides."""
    if not JMA_ROW.match(text.lstrip("\r\n")):
        return None
    limits.require_at_most(path, 24 * text.count("\n"), limits.MAX_SAMPLES, "samples")
    rows = [(number, line) for number, line in enumerate(text.split("\n"), 1) if line.strip()]
    for number, line in rows:
        if not JMA_ROW.match(line):
            raise InputError(f"{path}, line {number} is not in the layout of JMA's hourly levels.")
    if len(stations := sorted({line[78:80] for _, line in rows})) > 1:
        raise InputError(f"{path} holds the stations {', '.join(stations)}; keep the rows of one.")

    def fields(starts: Sequence[int], width: int) -> Floats:
        return _numbers([line[at : at + width].strip() for _, line in rows for at in starts])

    days = from_parts(whole_years(fields([72], 2)), fields([74], 2), fields([76], 2))
    level = fields(range(0, 72, 3), 3)
    time = (days[:, None] + 3600.0 * np.arange(24)).ravel()
    return RawRecord("JMA", time, np.where(level == 999, np.nan, level), True, "+09:00", "cm")


def _comcot(text: str, path: Path) -> RawRecord | None:
    """One column of levels; the times stand row for row in time.dat."""
    lines = [line.strip() for line in text[:TELLING_LENGTH].split("\n")[:-1] if line.strip()]
    if not lines or not all(map(PLAIN.fullmatch, lines)):
        return None
    clock = path.with_name("time.dat")
    if clock == path or not clock.exists():
        raise InputError(
            f"{path} has one column. A record needs times too: a column of them, or COMCOT's"
            " time.dat beside a ts_record file."
        )
    level = _numbers(*_fields(text, 1, path))
    time = _numbers(*_fields(read_text(existing(clock, "file")), 1, clock))
    if abs(time.size - level.size) > 1:
        raise InputError(f"{path} has {level.size} rows, but {clock} has {time.size}.")
    rows = min(time.size, level.size)
    return RawRecord("COMCOT", time[:rows], level[:rows], False, None, "m")


def _gesla(text: str, path: Path) -> RawRecord | None:
    zone = re.search(r"(?m)^#\s*TIME ZONE HOURS\s+(\S+)", text[:TELLING_LENGTH])
    if zone is None:
        return None
    days, clocks, *values = _fields(text, 5, path)
    level, quality, use = map(_numbers, values)
    null = re.search(r"(?m)^#\s*NULL VALUE\s+(\S+)", text[:TELLING_LENGTH])
    missing = float(null[1]) if null and PLAIN.fullmatch(null[1]) else -99.9999
    level[(level == missing) | (use != 1) | (quality >= 3)] = np.nan
    return RawRecord("GESLA", _stamps(days, clocks, path), level, True, zone[1], "m")


def _bodc(text: str, path: Path) -> RawRecord | None:
    first = BODC_ROW.search(text, 0, TELLING_LENGTH)
    if first is None:
        return None
    above = "\n" * text.count("\n", 0, first.start())  # keeps the lines' numbers
    _, days, clocks, values = _fields(above + text[first.start() :], 4, path)
    # M marks an improbable value and N a null; T, an interpolated one, is kept.
    level = _numbers([value.removesuffix("T") for value in values])
    return RawRecord("BODC", _stamps(days, clocks, path), level, True, "UTC", "m")


def _coops_json(text: str, path: Path) -> RawRecord | None:
    if not re.match(r"\s*\{", text):
        return None
    reply = parse_json(text, path)
    try:
        if "error" in reply:
            raise InputError(f"{path} is an error reply, not a record: {reply['error']}")
        if any("constituents" in key.casefold() for key in reply):
            raise InputError(f"{path} {NOT_A_RECORD}")
        samples = reply.get("data") or reply["predictions"]
        stamps, values = [str(s["t"]) for s in samples], [str(s["v"]) for s in samples]
    except (KeyError, TypeError) as error:
        raise InputError(f"{path} is not a CO-OPS reply with levels ({error}).") from error
    time, zone = parse_stamps(stamps, path)
    return RawRecord(
        "NOAA CO-OPS JSON", time, _numbers(values), True, zone, zone_in_stamps=zone == "UTC"
    )


def _ioc_html(text: str, path: Path) -> RawRecord | None:
    if not re.search(r"(?i)<table", text[:TELLING_LENGTH]):
        return None
    require_document_size(text, path)
    rows: list[Row] = []
    for number, row in enumerate(re.split(r"(?i)<tr[^<>]*>", text), 1):
        opened = re.split(r"(?i)<t[dh]\b[^<>]*>", row)[1:]
        cells = [re.split(r"(?i)</t[dhr]>", cell, maxsplit=1)[0] for cell in opened]
        cells = [html.unescape(re.sub(r"<[^<>]*>", "", cell)).strip() for cell in cells]
        if any(cells):
            rows.append((number, cells))
    if not any(is_number(cell) for _, cells in rows for cell in cells):
        raise InputError(f"{path} is a web page without levels.")
    return replace(read_columns(Sheet(path, lambda: iter(rows))), layout="IOC table")


TEXT_READERS: tuple[Callable[[str, Path], RawRecord | None], ...] = (
    _coops_json, _ioc_html, _dart, _geoclaw, _gesla, _bodc, _jma, _comcot,
)  # fmt: skip
