"""The parameters of every algorithm that reads a fault."""

from __future__ import annotations

from ..parameters import Choice, File, Number, Parameter, Switch
from .shared import RARE

FORMATS = (
    "A fault table; a USGS .param, SRCMOD .fsp, UCSB, COMCOT, PCOMCOT, easyWave or GeoClaw file; or"
    " a grid of vertical displacement."
)

CORIOLIS = Switch(
    "coriolis", "Earth's rotation", "It matters across an ocean.", False, advanced=True
)
OUTER_RESOLUTION = Number(
    "outer_resolution",
    "Outer cell size in 2D (m)",
    "By default the coarsest DEM's, or half the ocean's depth if that is more.",
    **RARE,
)
CROSSING = (
    Number(
        "forcing_depth",
        "Depth at which a source's wave enters the transects (m)",
        "Seaward of it the wave is computed in 2D. By default 10, or up to 50 if need be.",
        **RARE,
    ),
    Number(
        "ocean_resolution",
        "Cell size of that 2D run (m)",
        "Along the coast. By default 250, and up to 1000 for a long coast or a coarse DEM.",
        **RARE,
    ),
    CORIOLIS,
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
