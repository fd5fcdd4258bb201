"""Parameters that the hazard algorithms share."""

from __future__ import annotations

from dataclasses import replace

from ..parameters import Choice, Number, Parameter, Several, Switch, Table, Text
from . import shared

QUANTITIES = ("zeta", "eta", "speed", "momentum_flux")
MEANINGS = (
    "zeta is depth on land and surface elevation at sea; eta is surface elevation everywhere."
)
EXPOSURE = Number(
    "exposure_years",
    "Exposure time (years)",
    "The time that a probability spans, such as 50 for 2 % in 50 years.",
    1.0,
)
RETURN_PERIODS = Several(
    "return_period",
    "Return periods (years)",
    "Separated by commas; by default 100 and 500.",
    optional=True,
)
BRANCHES = Table(
    "branches",
    "Alternative rates",
    "A table of branch, weight, event and return_period. Events that a branch does not"
    " name keep the catalog's rate.",
    optional=True,
)
BRANCH_VIEWS = (
    Text("branch", "Branch", "Use this branch of the rates instead of their mean.", **shared.RARE),
    Number(
        "percentile",
        "Percentile of the branches",
        "From 0 to 100, such as 84, instead of their mean.",
        **shared.RARE,
    ),
    Text("minus", "Branch to subtract", "Gives a map of the difference.", **shared.RARE),
)


def catalog_inputs(levels: str) -> tuple[Parameter, ...]:
    """`levels` tells the default levels."""
    return (
        shared.CATALOG,
        shared.DEM,
        replace(
            shared.TIDE,
            help="Without it each realization is taken at its stage nearest MSL.",
            optional=True,
        ),
        Choice(
            "tide_method",
            "Tide method",
            "By default, row by row: dt if a window is stated, else pattern if there is a gauge,"
            " else gaussian if there is an amplitude, else dt.",
            optional=True,
            options=shared.TIDE_METHODS,
        ),
        replace(
            shared.WINDOW,
            help="For dt, on rows that give none. By default from the gauge, or 1.",
            default=None,
            **shared.RARE,
        ),
        replace(
            shared.RISE,
            help="Added to the tide. By default what Scenarios was given.",
            default=None,
            optional=True,
        ),
        Choice(
            "quantity",
            "Quantity",
            f"{MEANINGS} Currents need the catalog's columns speed_raster and"
            " momentum_flux_raster.",
            "zeta",
            options=QUANTITIES,
        ),
        Several(
            "level", "Levels (m, m/s or m3/s2)", f"Separated by commas. {levels}", **shared.RARE
        ),
        BRANCHES,
        Choice(
            "beyond_stages",
            "Beyond the simulated stages",
            "extend lets zeta follow the tide; jump goes to probability 0 or 1, as the Crescent"
            " City report does. Currents keep their end values.",
            "extend",
            advanced=True,
            options=("extend", "jump"),
        ),
        Choice(
            "flood_edge",
            "Between a dry stage and a wet one",
            "level lets the water fall with the tide. linear interpolates the depth, as the"
            " Crescent City report does, which overstates the probability of getting wet.",
            "level",
            advanced=True,
            optional=True,
            options=("level", "linear"),
        ),
        Choice(
            "combine",
            "Combine events by",
            "rates is the report's equation 15, probabilities its equation 10.",
            "rates",
            advanced=True,
            options=("rates", "probabilities"),
        ),
        Switch(
            "nodata_is_dry",
            "Nodata in the rasters is dry land",
            "As some models write it.",
            False,
            advanced=True,
        ),
        *shared.RECORD_OPTIONS,
        shared.CATALOG_FOLDER,
        *shared.DEM_OPTIONS,
    )
