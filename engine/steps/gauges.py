"""The nearshore series of each realization, from which hazard-curves finds its pattern."""

from collections.abc import Mapping, Sequence
from pathlib import Path

import numpy as np

from ...solvers.flume.gauge import nearshore_series
from ...solvers.wave import Incident, Wave
from ..feedback import portion
from ..formats.catalog import Entry
from ..formats.files import safe_name
from ..formats.table import write_csv
from ..formats.transect_layer import TransectLayer
from .cases import Case, Solver
from .flooding import Runups
from .threads import map_in_threads


def save_gauges(
    folder: Path,
    runs: Sequence[Entry],
    runups: Sequence[Runups],
    layer: TransectLayer,
    waves: Mapping[int, Incident],
    msl: float,
    solver: Solver,
) -> dict[tuple[str, str], Path]:
    """Paths within `folder`, by event and realization. A row with its own gauge needs none.

    Each is a flume run at the stage nearest MSL, on the transect whose shore height is the median.
    """
    chosen: dict[tuple[str, str], tuple[Case, int]] = {}
    for run, answers in sorted(
        zip(runs, runups, strict=True), key=lambda pair: abs(pair[0].stage or 0)
    ):
        if run.gauge is None and (run.event, run.realization) not in chosen:
            ranked = sorted((each.shore_height, row) for row, each in enumerate(answers) if each)
            row = ranked[len(ranked) // 2][1]
            case = Case(
                layer.transects[row].profile, waves[run.row], run.wave_depth, msl + (run.stage or 0)
            )
            chosen[run.event, run.realization] = case, row

    def record(case: Case) -> Wave:
        wave = case.wave_at(case.toe_depth + case.still_level).as_series()
        return nearshore_series(case.profile, wave, case.still_level, solver.manning)

    with portion(0.78, 0.8):
        series = map_in_threads(
            record, [case for case, _ in chosen.values()], solver.workers, "Recording gauges"
        )
    (folder / "gauges").mkdir()
    ids, paths = layer.table().texts("id"), {}
    for number, ((key, (_, row)), each) in enumerate(zip(chosen.items(), series, strict=True), 1):
        paths[key] = Path("gauges") / f"{number:03d}_{safe_name(' '.join(key))}.csv"
        table = np.column_stack([each.time, each.level]).round(5).tolist()
        write_csv(folder / paths[key], ("time_s", "level_m"), table, transect=ids[row])
    return paths
