from pathlib import Path

import numpy as np

from ...solvers.tides.datums import datums
from ..errors import require_not_negative
from ..feedback import progress
from ..formats.files import staged
from ..formats.table import write_csv
from ..result import Result
from ..steps.tides import RecordUnit, TideMethod, load_tide, window_exceedance
from ..tool import tool


@tool
def tide_exceedance(
    tide: Path,
    output: Path,
    *,
    method: TideMethod = "dt",
    window_hours: float = 1.0,
    record_unit: RecordUnit | None = None,
    time_zone: str | None = None,
) -> Result:
    """Tabulate the chance that a tsunami meets a tide above each stage.

    Args:
        tide: A sea-level record of two weeks or more.
        output: CSV of stage_m (above the record's mean) and probability.
        method: dt takes the highest tide within a window that starts at a random time.
        window_hours: How long the largest waves keep arriving; 0 for a single short wave.
    """
    require_not_negative(window_hours=window_hours)
    output = staged(output, (".csv",))
    progress(0.0, "Reading the tide")
    stages, record = load_tide(tide, record_unit, time_zone)
    exceedance = window_exceedance(stages, window_hours, tide)
    rows = np.column_stack([exceedance.stage, np.round(exceedance.probability, 8)]).tolist()
    write_csv(output, ("stage_m", "probability"), rows)
    return Result(
        output=output,
        mean_m=exceedance.mean,
        std_m=exceedance.std,
        datums=datums(stages),
        record=record,
    )
