import functools
import math
from contextlib import nullcontext
from pathlib import Path

from ....solvers.coast.transect import OK
from ....solvers.wave import HalfSine, Incident
from ...errors import InputError, require_positive
from ...feedback import own_warnings, portion, warn
from ...formats.catalog.table import refuse_period
from ...formats.dem.stack import Positive, Unit, open_dem
from ...formats.records import read_wave
from ...formats.text.units import LENGTHS, SECONDS
from ...formats.vectors.layers import staged_layer
from ...formats.vectors.transect_layer import TransectLayer, runup_fields, write_transects
from ...result import Result
from ...scenarios.arrival import early_end_offshore
from ...scenarios.propagation import PropagationOptions, default_duration, forcing_fields, propagate
from ...sources.sources import Reference, read_source
from ...tool import tool
from ...transects.cases import (
    Case,
    CutForcing,
    Fallback,
    Interpolation,
    Method,
    RunupOptions,
    given_wave,
    on_transect,
)
from ...transects.casting import load_transects
from ...transects.runups import report_statuses, solve, warn_of_uneven_toes

NO_WAVE = "no wave: its height and crest_duration are empty"


@tool
def runup(
    transects: Path,
    output: Path,
    *,
    height: float | None = None,
    crest_duration: float | None = None,
    series: Path | None = None,
    wave_depth: float | None = None,
    source: Path | None = None,
    duration: float | None = None,
    method: Method = "flume",
    sea_level: float = 0.0,
    manning: float = 0.025,
    refinement: float = 1.0,
    workers: int | None = None,
    database: Path | None = None,
    interpolation: Interpolation = "rbf",
    fallback: Fallback = "none",
    formula_depth: float = 10.0,
    hybrid_cells: float = 10.0,
    hybrid_aspect: float = 5.0,
    hybrid_columns: int = 5499,
    cut_depth: float | None = None,
    cut_forcing: CutForcing = "characteristic",
    forcing_depth: float | None = None,
    ocean_resolution: float | None = None,
    coriolis: bool = False,
    reference: Reference | None = None,
    rigidity: float | None = None,
    unit_sources: Path | None = None,
    dem: list[Path] | None = None,
    dem_positive: list[Positive] | None = None,
    dem_unit: list[Unit] | None = None,
    dem_crs: list[str] | None = None,
    dem_offset: list[float] | None = None,
) -> Result:
    """Compute the run-up of an incident wave on every transect.

    The wave is given here, or by the fields height and crest_duration, or series, of each transect.
    Or it comes from an earthquake, by one coarse 2D run on the DEMs.

    Args:
        transects: Lines from the transects tool, or your own.
        output: The transects with runup_m, distance_m, shore_height_m and status.
        source: A fault file or a displacement grid, instead of a wave.
        duration: Time to simulate (s) from a source; by default the crossing and 3 hours.
        dem: Elevation model for a source's 2D run, and for lines without a profile in their Z.
    """
    require_positive(wave_depth=wave_depth, duration=duration)
    runup_options = RunupOptions(
        method, manning, refinement, workers, database, interpolation, fallback, formula_depth,
        hybrid_cells, hybrid_aspect, hybrid_columns, cut_depth, cut_forcing,
    )  # fmt: skip
    output = staged_layer(output)
    wave = given_wave(height, crest_duration, series)
    propagation = PropagationOptions(forcing_depth, ocean_resolution, manning, coriolis, workers)
    if source and (wave or wave_depth):
        raise InputError("Give either a --source or a wave, not both.")
    if source and not dem:
        raise InputError("--source needs a --dem that reaches from the source to the coast.")
    quake = read_source(source, reference, rigidity, unit_sources) if source else None
    arrivals = None
    with (
        open_dem(dem, dem_positive, dem_unit, dem_crs, dem_offset)
        if dem
        else nullcontext() as surface
    ):
        layer = load_transects(transects, surface)
        if quake and surface:
            with portion(0.0, 0.5):
                arrivals = propagate(
                    lambda: nullcontext(surface), layer, quake, duration, propagation
                )
            usual = default_duration(quake, surface.base, layer.shore_of(arrivals.rows.tolist())[1])
            if problem := early_end_offshore(arrivals, usual):
                warn(problem)
    cases = (
        arrivals.cases(layer, sea_level) if arrivals else _cases(layer, wave, wave_depth, sea_level)
    )
    warn_of_uneven_toes(cases)
    with portion(0.5 if arrivals else 0.0, 1.0):
        results = solve(cases, runup_options)
    kinds = report_statuses(results.statuses, "transects")
    fields = runup_fields(results.runups, results.methods, results.statuses, sea_level)
    effort = results.effort
    if arrivals:
        fields = {**forcing_fields(cases), **fields}
        effort["cell_updates"] += arrivals.cell_updates
        effort["solver_seconds"] += arrivals.seconds
    write_transects(
        output, layer.transects, layer.with_fields(fields), layer.crs, "runup",
        **layer.casting, still_level=sea_level,
        warnings=[*_casting_warnings(layer), *own_warnings()],
    )  # fmt: skip
    return Result(
        output=output,
        count=len(cases),
        ok=kinds.get(OK, 0),
        max_runup_m=max((each.runup for each in results.runups if each), default=None),
        **effort,
    )


def _casting_warnings(layer: TransectLayer) -> list[str]:
    """Those of an earlier run-up on the same lines no longer hold."""
    return [] if layer.record.get("tool") == "runup" else layer.record.get("warnings", [])


def _cases(
    layer: TransectLayer, wave: Incident | None, depth: float | None, level: float
) -> list[Case | str]:
    table = layer.table
    has_waves = "series" in table or ("height" in table and "crest_duration" in table)
    if wave is not None:
        if has_waves:
            warn(f"The wave given as an option overrides the wave fields of {layer.path}.")
        return [on_transect(transect, wave, depth, level) for transect in layer.transects]
    refuse_period(table)
    if not has_waves:
        raise InputError(
            "Give a wave: --height with --crest-duration, or --series, or such fields in"
            f" {layer.path}."
        )
    heights, crests = table.numbers("height", LENGTHS), table.numbers("crest_duration", SECONDS)
    depths = table.numbers("wave_depth", LENGTHS)
    for name, values in (("height", heights), ("crest_duration", crests), ("wave_depth", depths)):
        if (values <= 0).any():
            raise table.error(int((values <= 0).argmax()), name, "it must be above 0")
    read_once = functools.cache(read_wave)
    cases: list[Case | str] = []
    for row, (transect, file) in enumerate(
        zip(layer.transects, table.texts("series"), strict=True)
    ):
        if file:
            wave = read_once(layer.path.parent / file)
        elif math.isnan(heights[row] + crests[row]):
            cases.append(NO_WAVE if transect.status == OK else transect.status)
            continue
        else:
            wave = HalfSine(heights[row], crests[row])
        own_depth = depth if math.isnan(depths[row]) else float(depths[row])
        cases.append(on_transect(transect, wave, own_depth, level))
    return cases
