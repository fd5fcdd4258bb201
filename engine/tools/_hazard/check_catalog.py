from contextlib import nullcontext
from pathlib import Path
from typing import Any

import numpy as np

from ....solvers.geodesy import reproject
from ...errors import InputError
from ...feedback import portion, warn
from ...formats.catalog.branches import read_branches
from ...formats.catalog.table import Entry, read_catalogs
from ...formats.dem.stack import Dem, Positive, Unit, open_dem
from ...formats.faults import FaultOptions
from ...reports.page import Section, staged_page, write_page
from ...result import Result
from ...scenarios.job import source_of, wave_of
from ...sources.sources import Reference, Source
from ...tool import tool

COLUMNS = (
    "Event", "Realization", "Group", "Return period (years)", "Weight", "From", "Magnitude",
    "Uplift (m)", "Subsidence (m)",
)  # fmt: skip
SAMPLES = 10_000  # of a source's displacement
MAX_LISTED = 20
USUAL_MAP = 100  # years


@tool
def check_catalog(
    catalog: Path,
    *,
    extra_catalog: list[Path] | None = None,
    branches: Path | None = None,
    report: Path | None = None,
    reference: Reference | None = None,
    rigidity: float | None = None,
    unit_sources: Path | None = None,
    catalog_folder: Path | None = None,
    dem: list[Path] | None = None,
    dem_positive: list[Positive] | None = None,
    dem_unit: list[Unit] | None = None,
    dem_crs: list[str] | None = None,
    dem_offset: list[float] | None = None,
) -> Result:
    """Read a catalog and its faults and series before a long run, and say what they amount to.

    Args:
        catalog: The table that scenarios or hazard-curves will be given.
        extra_catalog: Catalogs of more events, such as those from random-slip.
        report: HTML page that lists each row as it was understood.
        dem: With the DEMs, it checks that each earthquake lies under their sea.
    """
    page = staged_page(report)
    entries = read_catalogs(catalog, catalog_folder, extra_catalog or [])
    rates = {entry.event: entry.rate for entry in entries}
    if branches:
        read_branches(branches, rates)
    faults = FaultOptions(reference, rigidity, unit_sources)
    rows, problems = [], []
    dems = dem_positive, dem_unit, dem_crs, dem_offset
    with open_dem(dem, *dems) if dem else nullcontext() as surface:
        for at, entry in enumerate(entries):
            try:
                with portion(at / len(entries), (at + 1) / len(entries)):
                    rows.append(_described(entry, faults, surface))
            except InputError as error:
                problems.append(f"{entry.place}: {error}")
    if problems:
        more = len(problems) - MAX_LISTED
        raise InputError("\n".join(problems[:MAX_LISTED] + [f"And {more} more."] * (more > 0)))
    interval = 1 / sum(rates.values())
    if interval > USUAL_MAP:
        warn(
            f"All the events together recur every {interval:.0f} years, so a map for any shorter"
            " return period will be empty."
        )
    if examples := [event for event in rates if event.startswith("Example ")]:
        warn(f"{examples[0]!r} looks like a row of the template, whose numbers are invented.")
    if page:
        text = f"One of the {len(rates)} events happens every {interval:.4g} years on average."
        write_page(page, "The catalog as it was read", [Section("Rows", text, [COLUMNS, *rows])])
    return Result(
        report=page,
        events=len(rates),
        realizations=len({(entry.event, entry.realization) for entry in entries}),
        to_compute=sum(not entry.raster for entry in entries),
        mean_interval_years=interval,
        magnitudes={e.name: row[-3] for e, row in zip(entries, rows, strict=True) if row[-3]},
    )


def _described(entry: Entry, faults: FaultOptions, dem: Dem | None) -> tuple[Any, ...]:
    quake: tuple[float | None, ...] = (None, None, None)
    if entry.is_earthquake:
        source = source_of(entry, faults)
        quake = (source.fault.magnitude if source.fault else None, *_extremes(source, dem))
    elif not entry.raster:
        wave_of(entry)
    return (
        entry.event, entry.realization, entry.group, 1 / entry.rate, entry.weight, entry.origin,
        *quake,
    )  # fmt: skip


def _extremes(source: Source, dem: Dem | None) -> tuple[float | None, float | None]:
    """Uplift and subsidence, on a coarse grid."""
    grid_spec = source.own_grid_spec
    if grid_spec is None:
        return None, None
    grid_spec = grid_spec.with_cell_size(
        grid_spec.cell_size * max(grid_spec.size / SAMPLES, 1) ** 0.5
    )
    x, y = (axis.ravel() for axis in np.meshgrid(grid_spec.x, grid_spec.y))
    moved = source.at(x, y, grid_spec.crs)
    if dem:
        ground = dem.at(*reproject(x, y, grid_spec.crs, dem.base.crs))
        most = np.abs(moved) >= np.abs(moved).max() / 2
        if not (ground[moved != 0] < 0).any():
            raise InputError(
                f"{source.path.name} moves no sea on the DEMs. Check its position, or add a DEM"
                " that reaches it."
            )
        if not (ground[most] < 0).any():
            warn(f"{source.path.name} moves the ground most on land or outside the DEMs.")
    return max(float(moved.max()), 0.0), max(float(-moved.min()), 0.0)
