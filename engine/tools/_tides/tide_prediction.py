from collections.abc import Iterator
from pathlib import Path

import numpy as np

from ...errors import InputError, require_between
from ...feedback import progress
from ...formats.constituents import read_constituents
from ...formats.records.times import given_time, iso_column
from ...formats.tables.table import write_csv
from ...formats.transaction.files import staged
from ...result import Result
from ...tides.tides import RecordUnit
from ...tool import tool

MAX_ROWS = 12_000_000  # the nodal cycle, by the minute
ROWS_AT_ONCE = 200_000


@tool
def tide_prediction(
    constituents: Path,
    start: str,
    end: str,
    output: Path,
    *,
    step: float = 60.0,
    unit: RecordUnit | None = None,
    time_zone: str | None = None,
) -> Result:
    """Predict the tide from harmonic constituents, as NOAA does.

    Args:
        constituents: NOAA's JSON or table, or the output of tide-analysis.
        start: The first time, such as 2025-07-30 or 2025-07-30T06:00.
        end: The last time.
        output: CSV of time (UTC) and level_m above MSL.
        step: Seconds between rows.
        unit: Of the amplitudes, where the file does not state it.
        time_zone: Of the start and the end, if they state none; by default UTC.
    """
    require_between(1, 366 * 86400, step=step)
    first, last = given_time(start, "--start", time_zone), given_time(end, "--end", time_zone)
    if last < first:
        raise InputError(f"--end {end} is before --start {start}.")
    count = int((last - first) / step + 1e-9) + 1
    if count > MAX_ROWS:
        raise InputError(
            f"That is {count:,} rows, over the limit of {MAX_ROWS:,}; raise --step (s)."
        )
    output = staged(output, (".csv",))
    harmonics = read_constituents(constituents, unit)
    time = first + step * np.arange(count)
    level = np.empty(count)

    def rows() -> Iterator[tuple[str, str]]:
        for at in range(0, count, ROWS_AT_ONCE):
            progress(at / count, "Predicting")
            part = slice(at, at + ROWS_AT_ONCE)
            level[part] = harmonics.predict(time[part])
            yield from zip(iso_column(time[part]), np.round(level[part], 4).tolist(), strict=True)

    write_csv(output, ("time", "level_m"), rows())
    return Result(output=output, count=count, min_m=float(level.min()), max_m=float(level.max()))
