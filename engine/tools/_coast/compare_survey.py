from contextlib import ExitStack
from pathlib import Path

import numpy as np
import shapely

from ....solvers.geodesy import near_longitude
from ....solvers.numerics.arrays import Floats, Mask
from ....solvers.survey import Pairs, bin_medians, bin_numbers
from ...errors import InputError, require_between, require_not_negative, require_positive
from ...feedback import portion, warn
from ...formats.grids import open_grid
from ...formats.grids.placing import WGS84, WORLD
from ...formats.survey import Survey, read_survey
from ...formats.vectors.layers import has_geometry, read_area, staged_layer, write_layer
from ...reports.page import staged_page, write_page
from ...reports.survey_page import survey_sections
from ...result import Result
from ...tool import tool
from ...transects.survey_models import EtaModel, Modelled, RunupModel

OK, LOWER_BOUND = "ok", "lower bound: the model's run-up may be higher"
OUTSIDE, TOO_LOW = "outside the area", "too low: not above the least height"
UNPAIRED, FEW = "unpaired: no model value within the radius", "few marks: its bin is not scored"
NO_WAVE = "no wave: the model is not above the survey's zero"
FEW_PAIRS = 5


@tool
def compare_survey(
    survey: Path,
    model: Path,
    *,
    bin_degrees: float | None = None,
    output: Path | None = None,
    report: Path | None = None,
    radius: float = 2000.0,
    min_height: float = 0.5,
    min_marks: int = 5,
    area: Path | None = None,
    event: str | None = None,
    with_gauges: bool = False,
    height_column: str | None = None,
    survey_zero: float | None = None,
) -> Result:
    """Score a model against a field survey's heights, by Aida's K and kappa.

    K is the geometric mean of observed over modelled height, and kappa the factor of its scatter.

    Args:
        survey: Points with a height, or a table of lon, lat and height (m).
        model: A layer from runup, or a raster of the highest surface elevation (eta).
        bin_degrees: Score the medians in bins of latitude this wide, instead of single marks.
        output: The marks with observed_m, model_m, ratio and status.
        report: An HTML page with the score and plots.
        radius: Farthest (m) that a model value may lie from its mark.
        min_height: Only marks above this (m) count.
        min_marks: Marks that a bin needs.
        area: Polygons outside which marks are left out.
        event: Date (YYYY-MM-DD) or id of the event, in a table of several such as NCEI's.
        with_gauges: Keep the tide and deep-ocean gauges of NCEI's table.
        height_column: The survey's column of heights, where its name does not tell.
        survey_zero: Elevation (m) in the model's datum from which the survey measures;
            0 by default.
    """
    require_positive(radius=radius, min_marks=min_marks)
    require_not_negative(min_height=min_height)
    require_between(1e-6, 180, bin_degrees=bin_degrees)
    output, report = output and staged_layer(output), staged_page(report)
    with ExitStack() as files, portion(0.0, 0.8):
        heights: RunupModel | EtaModel
        if has_geometry(model, "model"):
            heights = RunupModel(model)
        else:
            grid = open_grid(model, "model")
            files.callback(grid.close)
            heights = EtaModel(grid)
        marks = read_survey(survey, height_column, event, with_gauges, heights.crs)
        found = heights.at(marks.lon, marks.lat, radius)
    if survey_zero is None and heights.still_level:
        warn(
            f"{model} was run at a sea level of {heights.still_level:g} m. If the survey's heights"
            " are above the tide of the time, give that level as --survey-zero."
        )
    every = Pairs(marks.lat, marks.height, found.height - (survey_zero or 0.0))
    reasons = [~_inside(area, marks), marks.height <= min_height, np.isnan(found.height)]
    status = np.select(reasons, [OUTSIDE, TOO_LOW, UNPAIRED], OK).astype(object)
    if not (status == OK).any():
        raise _nothing_paired(marks, model, status, radius)
    paired = every.part(status == OK)
    scored = _scored(every, status, bin_degrees, min_marks)
    status[(status == OK) & found.is_lower_bound] = LOWER_BOUND
    figures = _figures(scored, status)
    if output:
        _write_marks(output, marks, found, every.modelled, status)
    if report:
        sections = survey_sections(paired, scored, bin_degrees is not None, figures)
        write_page(report, "Model against survey", sections)
    return Result(output=output, report=report, **figures)


def _inside(area: Path | None, marks: Survey) -> Mask:
    if area is None:
        return np.ones(marks.lon.size, bool)
    shape = read_area(area, WORLD)
    return shapely.intersects_xy(shape, near_longitude(marks.lon, shape.centroid.x), marks.lat)


def _nothing_paired(marks: Survey, model: Path, status: np.ndarray, radius: float) -> InputError:
    return InputError(
        f"No mark of {marks.path} can be scored: {(status == UNPAIRED).sum()} have no value of"
        f" {model} within --radius {radius:g} m, {(status == TOO_LOW).sum()} are not above"
        f" --min-height, and {(status == OUTSIDE).sum()} lie outside --area. They lie about"
        f" longitude {np.median(marks.lon):.2f}, latitude {np.median(marks.lat):.2f}."
    )


def _scored(every: Pairs, status: np.ndarray, degrees: float | None, least: int) -> Pairs:
    """The pairs that are scored. Marks with no part in them get their reason in `status`."""
    paired = status == OK
    pairs, is_dry = every.part(paired), every.modelled <= 0
    if degrees is not None:
        pairs, bins = bin_medians(pairs, degrees, least), bin_numbers(every.lat, degrees)
        if not len(pairs):
            raise InputError(
                f"No bin holds {least} of the {paired.sum()} paired marks; give a wider"
                " --bin-degrees or a lower --min-marks."
            )
        status[paired & ~np.isin(bins, bin_numbers(pairs.lat, degrees))] = FEW
        is_dry = np.isin(bins, bin_numbers(pairs.lat[pairs.modelled <= 0], degrees))
    status[paired & is_dry] = NO_WAVE
    scored = pairs.part(pairs.modelled > 0)
    if not len(scored):
        raise InputError("The model is not above the survey's zero at any mark; see --survey-zero.")
    if missed := len(pairs) - len(scored):
        warn(
            f"At {missed} of {len(pairs)} pairs the model is not above the survey's zero. They have"
            " no ratio and are left out, so the score flatters the model."
        )
    return scored


def _figures(scored: Pairs, status: np.ndarray) -> dict[str, float]:
    bounds, unpaired = int((status == LOWER_BOUND).sum()), int((status == UNPAIRED).sum())
    if bounds:
        warn(f"At {bounds} marks the model's run-up is a lower bound, so K may be too high.")
    if unpaired:
        warn(f"{unpaired} marks have no model value within --radius, and are not scored.")
    if len(scored) < FEW_PAIRS:
        warn(f"K and kappa of only {len(scored)} pairs say little.")
    errors = scored.modelled - scored.observed
    return {
        "n": len(scored),
        "k": scored.k,
        "kappa": scored.kappa,
        "marks": int((status == OK).sum()) + bounds,
        "unpaired": unpaired,
        "lower_bounds": bounds,
        "bias_m": float(errors.mean()),
        "rmse_m": float(np.sqrt((errors**2).mean())),
    }


def _write_marks(
    path: Path, marks: Survey, found: Modelled, modelled: Floats, status: np.ndarray
) -> None:
    has_ratio = np.isin(status, (OK, LOWER_BOUND)) & (modelled > 0)
    fields = {
        "row": marks.rows,
        "observed_m": marks.height,
        "model_m": modelled.round(4),
        "distance_m": found.distance.round(1),
        "ratio": (marks.height / np.where(has_ratio, modelled, np.nan)).round(4),
        "status": status,
    }
    points = list(shapely.points(marks.lon, marks.lat))
    write_layer(path, points, fields, WGS84, "Point", "survey_pairs")
