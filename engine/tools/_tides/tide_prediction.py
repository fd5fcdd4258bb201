from collections.abc import Iterator
from pathlib import Path
from typing import Annotated

import numpy as np

from ...errors import InputError
from ...feedback import progress
from ...formats.constituents import read_constituents
from ...formats.records.times import given_time, iso_column
from ...formats.tables.table import write_csv
from ...formats.transaction.files import staged
from ...options.option import File, FileOutput, Option
from ...options.tides import RecordUnit
from ...result import Result
from ...tool import tool

MAX_ROWS = 12_000_000  # the nodal cycle, by the minute
ROWS_AT_ONCE = 200_000


@tool(
    "Tide prediction",
    "tides",
    "harmonic, constituents, sea level, NOAA",
    {"min_m": "Lowest level (m)", "max_m": "Highest level (m)"},
)
def tide_prediction(
    constituents: Annotated[Path, File("Harmonic constituents")],
    start: Annotated[str, Option("Start", "year-month-day")],
    end: Annotated[str, Option("End", "year-month-day")],
    output: Annotated[Path, FileOutput("Predicted tide")],
    *,
    step: Annotated[float, Option("Time step", "s", (1, 366 * 86400))] = 60.0,
    unit: Annotated[RecordUnit | None, Option("Unit of the amplitudes", advanced=True)] = None,
    time_zone: Annotated[str | None, Option("Time zone", advanced=True)] = None,
) -> Result:
    """Predict the tide from harmonic constituents, as NOAA does.

    Args:
        constituents: NOAA's JSON or table, or a file from the tool Tide analysis. The phases must
            refer to Greenwich.
        start: The first time, such as 2025-07-30 or 2025-07-30T06:00.
        end: The last time, in the same form.
        output: A table of time (UTC) and level_m (above mean sea level).
        step: The time between two rows.
        unit: Give it if the file does not state it.
        time_zone: The zone of the start and the end, if they state none. By default it is UTC.

    Returns:
        count, min_m, max_m: The number of rows, and the lowest and the highest level.
    """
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
