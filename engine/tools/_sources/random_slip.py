import zlib
from pathlib import Path
from typing import Literal

import numpy as np

from ....solvers.source import random_slip as method
from ....solvers.source.fault import Fault
from ....solvers.source.scaling import moment_of
from ....solvers.source.subdivision import extent, separations
from ...errors import InputError, require_between, require_not_negative, require_positive
from ...feedback import portion, progress, warn
from ...formats.faults import FaultOptions, read_fault
from ...formats.faults.subfaults import LIMITS
from ...formats.faults.writing import write_fault_table, write_subfault_layer
from ...formats.grids.placing import WORLD
from ...formats.tables.table import write_csv
from ...formats.transaction.files import safe_name, staged, staged_folder
from ...formats.vectors.layers import staged_layer
from ...reports.lettering import save_png
from ...reports.slip_plots import MAX_PANELS, slip_figure
from ...result import Result
from ...scenarios.ground_movement import warn_of_uplift
from ...scenarios.job import gauge_point
from ...sources.ruptures import check_expansion, cut_up, mean_slip, require_metres, ruptures
from ...sources.sources import FaultSource, Reference
from ...tool import tool

MAX_REALIZATIONS = 9999
COLUMNS = ("event", "realization", "return_period", "weight", "source")


@tool
def random_slip(
    fault: Path,
    magnitude: float,
    count: int,
    output_dir: Path,
    *,
    seed: int | None = None,
    return_period: float | None = None,
    event: str | None = None,
    rake: float | None = None,
    distribution: Literal["lognormal", "normal"] = "lognormal",
    spread: float = 0.5,
    correlation: Literal["exponential", "von-karman"] = "exponential",
    hurst: float | None = None,
    strike_correlation: float | None = None,
    dip_correlation: float | None = None,
    modes: int | None = None,
    subfault_size: float | None = None,
    taper: float = 20.0,
    taper_depth: float | None = None,
    max_slip: float = 100.0,
    reference: Reference | None = None,
    rigidity: float | None = None,
    unit_sources: Path | None = None,
    group: str | None = None,
    site: Path | None = None,
) -> Result:
    """Draw random patterns of slip for one earthquake, and list them as a catalog's event.

    Args:
        fault: The planes that rupture, in any fault format. Their own slip is not used.
        magnitude: Moment magnitude of every realization.
        count: How many realizations to draw.
        output_dir: Folder for catalog.csv, the fault files, slip.png and subfaults.gpkg.
        seed: The same seed gives the same realizations. By default it follows from the event's
            name, so that two events differ.
        return_period: Years between such earthquakes; without it the catalog's column is empty.
        event: The event's name; by default the fault file's, with the magnitude.
        rake: Rake (degrees) of every subfault; by default the file's, or else 90.
        distribution: Of slip on a subfault. Normal slip is cut off at 0.
        spread: Standard deviation of slip over its mean, before scaling to the moment.
        correlation: How the correlation of slip falls with distance.
        hurst: Hurst exponent of the von-karman correlation; 0.75 by default.
        strike_correlation: Correlation length (m) along strike; by default 40 percent of the
            fault's length, or 2 km and a third of it for von-karman.
        dip_correlation: Correlation length (m) down dip; by default 40 percent of the fault's
            width, or 1 km and a third of it for von-karman.
        modes: How many Karhunen-Loeve modes to keep; all by default. Fewer give smoother slip.
        subfault_size: Planes are cut into pieces of about this size (m); by default that which
            makes about 500 subfaults.
        taper: Steepness of the fall of slip to 0 at the deep edge; 5 is gentle and 0 is none.
        taper_depth: Depth (m) below which nothing slips; by default the fault's deepest edge.
        max_slip: A realization that slips more than this (m) anywhere is drawn again.
        group: The source zone under which deaggregation counts this event.
        site: A point at which to report each realization's uplift: a layer, or a table of name, lon
            and lat.
    """
    require_between(5, 9.9, magnitude=magnitude)
    require_between(1, MAX_REALIZATIONS, count=count)
    require_between(0, 2**31 - 1, seed=seed)
    require_between(-360, 360, rake=rake)
    require_between(0.01, 2, spread=spread)
    require_between(0.05, 1, hurst=hurst)
    require_between(0.1, LIMITS["slip"][1], max_slip=max_slip)
    require_positive(return_period=return_period, modes=modes)
    require_not_negative(taper=taper)
    require_metres(
        strike_correlation=strike_correlation, dip_correlation=dip_correlation,
        subfault_size=subfault_size, taper_depth=taper_depth,
    )  # fmt: skip
    von_karman = correlation == "von-karman"
    if hurst is not None and not von_karman:
        raise InputError("--hurst belongs to --correlation von-karman; give both or neither.")
    catalog, picture = staged(output_dir / "catalog.csv"), staged(output_dir / "slip.png")
    layer, folder = staged_layer(output_dir / "subfaults.gpkg"), staged_folder(output_dir)
    event = " ".join((event or "").split()) or f"{fault.stem} Mw {magnitude:g}"
    seed = zlib.crc32(event.encode()) >> 1 if seed is None else seed
    point = gauge_point(site, WORLD) if site else None

    progress(0.0, "Reading the fault")
    options = FaultOptions(reference, rigidity, unit_sources, geometry_only=True, rake=rake)
    pieces = cut_up(read_fault(fault, options), subfault_size, taper_depth)
    moment = float(moment_of(np.array(magnitude)))
    mean = mean_slip(pieces, magnitude, moment)

    progress(0.05, f"Finding the modes of {len(pieces)} subfaults")
    along, down = separations(pieces)
    usual = method.usual_lengths(*extent(pieces, along), von_karman)
    lengths = strike_correlation or usual[0], dip_correlation or usual[1]
    matrix = method.correlation_at(
        np.hypot(along / lengths[0], down / lengths[1]),
        (hurst or method.USUAL_HURST) if von_karman else method.EXPONENTIAL,
    )
    expansion = method.Expansion.of(matrix, pieces.area, spread, distribution == "lognormal", modes)
    check_expansion(pieces, expansion, lengths)

    (folder / "faults").mkdir()
    names = [f"faults/{safe_name(event)}_{number:04d}.csv" for number in range(1, count + 1)]
    shown: list[Fault] = []
    uplift: list[float] = []
    peak, shape = 0.0, method.depth_taper(pieces, taper, taper_depth)
    with portion(0.2, 0.9):
        drawn = ruptures(
            pieces, expansion, shape, moment, seed=seed, count=count, max_slip=max_slip
        )
        for number, rupture in enumerate(drawn, 1):
            write_fault_table(folder / names[number - 1], rupture, realization=number)
            peak = max(peak, float(rupture.slip.max()))
            shown = [*shown, rupture][:MAX_PANELS]
            if point:
                moved = FaultSource(fault, rupture).at(np.r_[point[0]], np.r_[point[1]], WORLD.crs)
                uplift.append(round(float(moved[0]), 3))

    progress(0.9, "Writing")
    facts = {
        "seed": seed,
        "magnitude": magnitude,
        "moment": moment,
        "subfault_count": len(pieces),
        "area_km2": float(pieces.area.sum() / 1e6),
        "mean_slip_m": mean,
        "max_slip_m": peak,
        "stress_drop_mpa": method.stress_drop(moment, float(pieces.area.sum())) / 1e6,
        "strike_correlation_m": lengths[0],
        "dip_correlation_m": lengths[1],
        "mode_count": expansion.values.size,
        "variance_kept": expansion.kept,
    }
    rows = [(event, at, return_period, 1 / count, name) for at, name in enumerate(names, 1)]
    more = {"group": group} if group else {}
    write_csv(catalog, (*COLUMNS, *more), [(*row, *more.values()) for row in rows], **facts)
    if point:
        moves = [(event, at, moved) for at, moved in enumerate(uplift, 1)]
        write_csv(folder / "uplift.csv", ("event", "realization", "uplift_m"), moves, site=point)
        warn_of_uplift(event, uplift, f"({point[0]:.7g}, {point[1]:.7g})")
    if return_period is None:
        warn(
            f"Without --return-period, the column return_period of {output_dir / catalog.name} is"
            " empty. Fill it in on every row before you use the catalog."
        )
    write_subfault_layer(layer, shown[0])
    title = f"Mw {magnitude:g}, seed {seed}: {len(shown)} of {count} realizations"
    save_png(slip_figure(title, shown), picture)
    return Result(
        output_dir=output_dir, catalog=catalog, faults=[folder / name for name in names],
        picture=picture, subfaults=layer, uplift_m=uplift, **facts,
        layers=[{"path": layer, "name": f"{event}, realization 1", "style": "subfaults"}],
    )  # fmt: skip
