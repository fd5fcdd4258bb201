from dataclasses import replace

from .. import compat
from ..base import Output, ToolAlgorithm
from ..parameters import Number, RasterOrFeatures, Switch, Table, Text, VectorOutput, WholeNumber
from . import shared


class CompareSurvey(ToolAlgorithm):
    tool = "compare_survey"
    title = "Compare with a survey"
    group_id = "coast"
    keywords = "validation, field marks, observations, Aida"
    help = (
        "Scores a model against the heights that a field survey found. Aida's K is the geometric"
        " mean of observed over modelled height: above 1 the model is too low. Kappa is the factor"
        " by which the ratios scatter.\nThe marks' fields are row, observed_m, model_m, distance_m"
        " (to the model's value), ratio (observed over model) and status."
    )
    inputs = (
        Table("survey", "Survey", "Points with a height, or a table of lon, lat and height (m)."),
        RasterOrFeatures(
            "model",
            "Model",
            "A layer from Run-up, or a raster of the highest surface elevation (eta, not zeta).",
        ),
        Number(
            "bin_degrees",
            "Bins of latitude (degrees)",
            "Scores each bin's medians instead of single marks; try 0.05.",
            optional=True,
        ),
        Number(
            "radius", "Radius (m)", "Farthest that a model value may lie from its mark.", 2000.0
        ),
        Text(
            "event",
            "Event",
            "Its date (YYYY-MM-DD) or id, in a table of several such as NCEI's.",
            optional=True,
        ),
        Number("min_height", "Least height (m)", "Only higher marks count.", 0.5, advanced=True),
        WholeNumber(
            "min_marks", "Marks that a bin needs", "Others are left out.", 5, advanced=True
        ),
        replace(shared.AREA, help="Marks outside it are left out.", advanced=True),
        Switch(
            "with_gauges",
            "Keep gauges",
            "The tide and deep-ocean gauges of NCEI's table.",
            False,
            advanced=True,
        ),
        Text("height_column", "Column of heights", "Where its name does not tell.", **shared.RARE),
        Number(
            "survey_zero",
            "The survey's zero (m)",
            "The elevation in the model's datum from which the survey measures; 0 by default.",
            **shared.RARE,
        ),
        VectorOutput(
            "output",
            "Marks",
            "Each with the model's height.",
            optional=True,
            style="survey_pairs",
            geometry=compat.POINTS,
        ),
        shared.REPORT,
    )
    outputs = (
        Output("n", "Pairs scored"),
        Output("k", "Aida's K"),
        Output("kappa", "Aida's kappa"),
    )
