"""The parameters of every algorithm that reads a fault."""

from __future__ import annotations

from ..parameters import Choice, File, Number, Parameter
from .shared import RARE

FORMATS = (
    "A fault table; a USGS .param, SRCMOD .fsp, UCSB, COMCOT, PCOMCOT, easyWave or GeoClaw file; or"
    " a grid of vertical displacement."
)


def source_options() -> tuple[Parameter, ...]:
    return (
        Choice(
            "reference",
            "Point that a subfault's position and depth give",
            "For files that do not say. top-corner is where the top edge starts; sift is the bottom"
            " edge's centre with the top edge's depth.",
            optional=True,
            options=("centroid", "top-center", "bottom-center", "top-corner", "sift"),
        ),
        Number(
            "rigidity",
            "Rigidity (Pa)",
            "For files that do not state it. By default 4e10, or 2.5e10 where the magnitude alone"
            " sets the size.",
            **RARE,
        ),
        File(
            "unit_sources",
            "NOAA's table of unit sources",
            "Your copy of info_sz.dat, for a fault table with a unit_source column.",
            **RARE,
        ),
    )
