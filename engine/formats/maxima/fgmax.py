"""GeoClaw's fgmaxNNNN.txt: x, y, the AMR level, B, the maxima, their times and the arrival."""

import codecs
import re
from pathlib import Path

import numpy as np

from ....solvers.numerics.arrays import Floats
from ...errors import InputError
from ..grids.ascii import places_on_axis, require_measurable
from ..grids.opening import is_binary_grid
from ..text.numbers import HUGE
from ..text.reading import GZIP_MARK, blocks_of, first_bytes, read_text
from .grid import Maxima

# The columns of the currents, by the number of columns, which follows num_fgmax_val.
CURRENTS = {7: {}, 9: {"speed": 5}, 15: {"speed": 5, "momentum_flux": 7}}
WITHOUT_GROUND = (6, 8, 14)  # before Clawpack 5.7
NEVER_SET = -1e50
SPARSEST = 100  # cells a point; a strip along a coast fills little of its grid
NUMBER = r"[-+]?(?:\d*\.)?\d+(?:[EeDd][-+]?\d+)?"
# The level is a small whole number, which tells the row from one of x, y and z.
ROW = re.compile(rf"\s*({NUMBER}\s+){{2}}\d\d?(\s+{NUMBER}){{3,12}}\s*")


def is_fgmax(path: Path) -> bool:
    if not path.is_file() or is_binary_grid(path):
        return False
    start = first_bytes(path)
    if start.startswith((GZIP_MARK, codecs.BOM_UTF16_LE, codecs.BOM_UTF16_BE)):
        text = read_text(path)[:4096]
    else:
        text = start.decode("utf-8-sig", "replace")
    lines = [line for line in text.splitlines() if line.strip() and line.lstrip()[0] != "#"]
    # A damaged one must not go on to be read as x, y and z, with its level for a depth.
    is_named = bool(re.fullmatch(r"fgmax\d{4}\.txt|fort\.fg\d+\.valuemax", path.name.lower()))
    return is_named or bool(lines and ROW.fullmatch(lines[0]))


def read_fgmax(path: Path) -> Maxima:
    text = read_text(path)
    if not re.search(r"(?m)^[ \t]*[^#\s]", text):
        raise InputError(f"The fgmax file {path} holds no points.")
    # Fortran drops the E from an exponent of three digits.
    blocks = (re.sub(r"(?<=\d)(?=[-+]\d{3}\b)", "E", b.replace("D", "E")) for b in blocks_of(text))
    try:
        table = np.loadtxt((line for block in blocks for line in block.split("\n")), ndmin=2)
    except ValueError as error:
        reason = str(error).partition(";")[0].rstrip(".")
        raise InputError(
            f"The fgmax file {path} is cut short or was changed: {reason}. Give it as GeoClaw"
            " wrote it."
        ) from error
    count = table.shape[1]
    if count not in CURRENTS:
        old = " Before Clawpack 5.7 it had no ground level; convert it to a raster of zeta."
        raise InputError(
            f"The fgmax file {path} has {count} columns, not 7, 9 or 15."
            + old * (count in WITHOUT_GROUND)
        )
    if np.isnan(table[:, :2]).any():
        raise InputError(f"The fgmax file {path} has a point without coordinates.")
    require_measurable(table[:, :2], path)
    used = table[:, [3, 4, *CURRENTS[count].values()]]
    if not (np.abs(used[~(used <= NEVER_SET)]) < HUGE).all():
        raise InputError(f"The fgmax file {path} holds NaN or huge numbers: the run blew up.")
    (column, x), (row, y) = places_on_axis(table[:, 0]), places_on_axis(table[:, 1])
    _require_grid(path, table[:, :2], row * x.size + column, x.size, y.size)
    is_set = (table[:, 3:5] > NEVER_SET).all(axis=1)
    if not is_set.any():
        raise InputError(
            f"GeoClaw set no point of {path}. Check the run's min_level_check and tstart_max."
        )

    def grid(index: int) -> Floats:
        values = np.full((y.size, x.size), np.nan, np.float32)
        known = is_set & (table[:, index] > NEVER_SET)
        values[row[known], column[known]] = table[known, index]
        return values

    currents = {name: grid(index) for name, index in CURRENTS[count].items()}
    return Maxima("GeoClaw", x, y, grid(3), grid(4), currents, True)


def _require_grid(path: Path, points: Floats, cells: np.ndarray, width: int, height: int) -> None:
    spread = np.linalg.svd(points - points.mean(axis=0), compute_uv=False)
    if spread.size < 2 or spread[1] <= 1e-4 * spread[0]:
        problem = "lie along one line: it is a transect, not a map"
    elif min(width, height) < 2 or width * height > SPARSEST * len(points):
        problem = "are not on a grid along x and y"
    elif np.unique(cells).size < cells.size:
        problem = "repeat a place"
    else:
        return
    raise InputError(
        f"The {len(points)} points of the fgmax file {path} {problem}. Use an fgmax grid of"
        " point_style 2 or 4."
    )
