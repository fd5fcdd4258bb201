from contextlib import nullcontext
from pathlib import Path

import numpy as np
import pandas as pd

from ....solvers.coast.transect import OK, Transect
from ....solvers.runup.cases import SHAPE
from ....solvers.runup.fit import Fit, fit_profile
from ....solvers.runup_result import NotComputable
from ...errors import InputError
from ...feedback import progress, warn
from ...formats.database import read_database
from ...formats.dem.stack import Positive, Unit, open_dem
from ...formats.vectors.layers import staged_layer
from ...formats.vectors.transect_layer import TransectLayer, write_transects
from ...reports.page import Section, staged_page, write_page
from ...reports.runup_page import FIT_TEXT, fit_table
from ...reports.runup_plots import fit_figure
from ...result import Result
from ...tool import tool
from ...transects.casting import load_transects
from ...transects.estimates import POOR_FIT, why_outside

SHOWN_FITS = 5


@tool
def fit_profiles(
    transects: Path,
    output: Path,
    *,
    report: Path | None = None,
    show: list[int] | None = None,
    sea_level: float = 0.0,
    database: Path | None = None,
    dem: list[Path] | None = None,
    dem_positive: list[Positive] | None = None,
    dem_unit: list[Unit] | None = None,
    dem_crs: list[str] | None = None,
    dem_offset: list[float] | None = None,
) -> Result:
    """Fit the five-parameter profile to every transect, and say which the database covers.

    Args:
        transects: Lines from the transects tool, or your own.
        output: The transects with tanb0, tanb1, tanb2, d1, d2, fit_rmse_m and in_domain.
        report: HTML page of fits, each with its error map over the two break points.
        show: The ids of the transects in the report; by default five, from the best fit to the
            worst.
        dem: Elevation model from which lines without a profile in their Z are sampled.
    """
    output, report = staged_layer(output), staged_page(report)
    known = read_database(database)
    with (
        open_dem(dem, dem_positive, dem_unit, dem_crs, dem_offset)
        if dem
        else nullcontext() as surface
    ):
        layer = load_transects(transects, surface)
    fits: list[Fit | None] = []
    statuses = []
    for transect in layer.transects:
        progress(0.8 * len(fits) / len(layer.transects), "Fitting profiles")
        fit, status = _fit(transect, sea_level)
        if fit and (reason := why_outside(fit.shape, known)):
            status = f"outside the database: {reason}"
        fits.append(fit)
        statuses.append(status)
    shapes = np.array([fit.shape if fit else np.full(5, np.nan) for fit in fits])
    fields = {
        **dict(zip(SHAPE, shapes.T, strict=True)),
        "fit_rmse_m": [fit.rmse if fit else np.nan for fit in fits],
        "fit_misfit": [fit.misfit if fit else np.nan for fit in fits],
        "in_domain": pd.array(
            [fit and not s.startswith("outside") for fit, s in zip(fits, statuses, strict=True)],
            "boolean",
        ),
        "fit_status": statuses,
    }
    write_transects(
        output,
        layer.transects,
        layer.with_fields(fields),
        layer.crs,
        "fits",
        **layer.casting,
    )
    if doubtful := sum(status != OK for status in statuses):
        warn(
            f"The database cannot stand in for the flume on {doubtful} of {len(fits)} transects;"
            " see fit_status."
        )
    if report:
        progress(0.8, "Writing the report")
        _write_report(report, layer, fits, statuses, show, sea_level)
    return Result(
        output=output,
        report=report,
        count=len(fits),
        in_domain=int(fields["in_domain"].sum()),
        ok=len(fits) - doubtful,
    )  # type: ignore[attr-defined]


def _fit(transect: Transect, still_level: float) -> tuple[Fit | None, str]:
    if transect.status != OK:
        return None, transect.status
    try:
        fit = fit_profile(transect.profile, still_level)
    except NotComputable as error:
        return None, f"not computed: {error}"
    return (
        fit,
        f"poor fit: it misses the sea bed by {fit.misfit:.0%} of its depth"
        if fit.misfit > POOR_FIT
        else OK,
    )


def _write_report(
    path: Path,
    layer: TransectLayer,
    fits: list[Fit | None],
    statuses: list[str],
    show: list[int] | None,
    level: float,
) -> None:
    ids = layer.table.texts("id")
    misfits = {row: fit.misfit for row, fit in enumerate(fits) if fit}
    ranked = sorted(misfits, key=misfits.__getitem__)
    rows = (
        [
            ranked[at]
            for at in np.unique(np.linspace(0, len(ranked) - 1, SHOWN_FITS).round().astype(int))
        ]
        if ranked
        else []
    )
    if show:
        if missing := [wanted for wanted in show if str(wanted) not in ids]:
            raise InputError(f"--show: {layer.path} has no transect with the id {missing[0]}.")
        rows = [ids.index(str(wanted)) for wanted in show]
    kinds = pd.Series([status.partition(":")[0] for status in statuses]).value_counts()
    sections = [Section("All transects", FIT_TEXT, [["Status", "Transects"], *kinds.items()])]
    for row in rows:
        fit = fits[row]
        figure = fit_figure(layer.transects[row].profile, fit, level) if fit else None
        sections.append(
            Section(
                f"Transect {ids[row]}",
                f"Status: {statuses[row]}",
                fit_table(fit) if fit else (),
                figure,
            )
        )
    write_page(path, "Five-parameter fits", sections)
