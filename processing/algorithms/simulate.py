from dataclasses import replace

from qgis import core

from .. import compat
from ..base import Output, ToolAlgorithm
from ..parameters import Choice, Features, File, Number, Raster, Switch
from . import shared
from .shared import RARE
from .source_options import CORIOLIS, FORMATS, OUTER_RESOLUTION, source_options


class Simulate(ToolAlgorithm):
    tool = "simulate"
    title = "Simulate in 2D"
    group_id = "sources"
    keywords = "propagation, shallow water, nested grids, currents, arrival time"
    help = (
        "Follows a tsunami from its source to the flood by the shallow-water equations. Give DEMs"
        " from the whole ocean down to the town: nested grids are made from them. The log states"
        " their size, the memory and the expected time before the run starts.\n"
        "The maps are of the finest grid: zeta (depth on land, surface elevation at sea), eta"
        " (surface elevation), speed, momentum flux and arrival time. Each coarser grid has its own"
        " in the folder. At sea, zeta is measured over the bed before the earthquake, so it differs"
        " from eta where the bed moved. Snapshots load as a mesh layer, which the Temporal"
        " Controller animates.\n"
        "There is no dispersion, the sea floor moves at once, and the tide stands still."
    )
    inputs = (
        shared.DEM,
        File("source", "Source", FORMATS, optional=True),
        Number("duration", "Duration (s)", "From the earthquake. An hour is 3600."),
        Features(
            "gauges",
            "Gauges",
            "Points at which eta is recorded: a layer, or a table of name, lon and lat.",
            optional=True,
            types=(compat.TABLE,),
        ),
        shared.SEA_LEVEL,
        Number("manning", "Manning's n", "Friction of the bed and the land (s/m^(1/3)).", 0.025),
        Raster("manning_raster", "Raster of Manning's n", "The number fills its gaps.", **RARE),
        Number(
            "resolution",
            "Cell size (m)",
            "Of the finest grid. By default the finest DEM's.",
            optional=True,
        ),
        replace(shared.AREA, help="What the finest grids must cover. By default the finest DEM."),
        Number(
            "snapshots", "Time between snapshots (s)", "By default none are kept.", optional=True
        ),
        Switch(
            "plan_only", "Only plan", "Give the grids, the memory and the time, and stop.", False
        ),
        *source_options(),
        OUTER_RESOLUTION,
        Features(
            "domain",
            "Outer grid's extent",
            "By default as much of the DEMs as the wave can reach.",
            types=(compat.POLYGONS,),
            **RARE,
        ),
        File(
            "boundary_series",
            "Incident wave at one side",
            "A table of time (s) and level (m).",
            **RARE,
        ),
        Choice(
            "boundary_side",
            "Side by which it comes",
            "By default the deepest.",
            options=("west", "east", "north", "south"),
            **RARE,
        ),
        Choice(
            "edges",
            "Other sides",
            "Waves leave through open sides, and are reflected by walls as in a tank. By default"
            " they are open, but for the two along which an incident wave runs.",
            options=("open", "wall"),
            **RARE,
        ),
        CORIOLIS,
        Number("gauge_step", "Time between gauge samples (s)", "By default 10 or less.", **RARE),
        Number(
            "arrival_threshold",
            "Change of level that counts as arrival (m)",
            "By default 0.02 or less.",
            **RARE,
        ),
        Number(
            "linear_depth",
            "Linear below this depth (m)",
            "Deeper water is linear and frictionless, until a wave tops a thirtieth of the depth.",
            100.0,
            advanced=True,
        ),
        shared.WORKERS,
        *shared.DEM_OPTIONS,
        shared.OUTPUT_DIR,
    )
    outputs = (
        Output("zeta", "Zeta", core.QgsProcessingOutputRasterLayer),
        Output("eta", "Eta", core.QgsProcessingOutputRasterLayer),
        Output("speed", "Speed", core.QgsProcessingOutputRasterLayer),
        Output("momentum_flux", "Momentum flux", core.QgsProcessingOutputRasterLayer),
        Output("arrival", "Arrival time", core.QgsProcessingOutputRasterLayer),
        Output("gauges", "Series at the gauges", core.QgsProcessingOutputVectorLayer),
        Output("gauge_plot", "Plot of the gauges", core.QgsProcessingOutputFile),
        Output("snapshots", "Snapshots", core.QgsProcessingOutputFile),
        Output("max_runup_m", "Highest surface on land (m)"),
        Output("flooded_km2", "Flooded land (km2)"),
        Output("expected_seconds", "Expected time (s)"),
        Output("memory_mb", "Expected memory (MB)"),
        *shared.EFFORT,
    )
