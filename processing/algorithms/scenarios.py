from dataclasses import replace

from ..base import Output, ToolAlgorithm
from ..parameters import Features, Folder, Number, Raster, Several, Table
from . import shared
from .source_options import CROSSING, OUTER_RESOLUTION, source_options


class Scenarios(ToolAlgorithm):
    tool = "scenarios"
    title = "Scenarios"
    group_id = "hazard"
    keywords = "PTHA, catalog, flood, batch, tide stages"
    help = (
        "Floods the coast with every earthquake or wave of a catalog, at several tide stages, and"
        " lists the rasters in catalog.csv for Hazard curves.\nThe catalog has the columns event"
        " and return_period (years), and then source (a fault file or displacement grid); or"
        " unit_source and slip_m; or height (m), crest_duration (s) and wave_depth (m). An event"
        " may have several rows, told apart by realization, with weights that sum to 1.\n"
        f"{shared.EVENTS}\n"
        "Finished scenarios are kept in the output folder, and reused while their inputs are"
        " unchanged. So give a folder that stays, and a cancelled run resumes."
    )
    inputs = (
        shared.CATALOG,
        shared.EXTRA_CATALOG,
        shared.DEM,
        Features("transects", "Transects", "By default they are cast from the DEM.", optional=True),
        shared.SPACING,
        replace(
            shared.METHOD,
            help=f"{shared.METHOD.help} 2d floods nested grids, and gives currents too."
            " auto is 2d if every row is an earthquake, and otherwise flume.",
            options=(*shared.METHOD.options, "2d", "auto"),
        ),
        replace(
            shared.TIDE,
            help="Sets the stages to MLW, MSL, MHHW and the highest tide.",
            optional=True,
        ),
        Several(
            "stage",
            "Tide stages (m above MSL)",
            "Separated by commas, instead of the record's. With neither there is one, at MSL.",
            optional=True,
        ),
        Number("msl", "Mean sea level (m)", "Its elevation in the DEM's vertical datum.", 0.0),
        shared.RISE,
        Number(
            "duration",
            "Duration (s)",
            "From an earthquake whose row gives none. By default the crossing and 3 hours.",
            optional=True,
        ),
        *shared.SOLVER,
        *shared.MAPPING,
        *source_options(),
        *CROSSING,
        OUTER_RESOLUTION,
        Raster(
            "manning_raster",
            "Raster of Manning's n",
            "For 2d. The number fills its gaps.",
            **shared.RARE,
        ),
        Table(
            "nearshore_gauge",
            "Nearshore gauge",
            "The one point whose series the pattern method uses. By default a typical one.",
            **shared.RARE,
        ),
        shared.SCHEDULER,
        Folder(
            "cache",
            "Folder for finished work",
            "By default cache in the output folder.",
            **shared.RARE,
        ),
        *shared.RECORD_OPTIONS,
        shared.CATALOG_FOLDER,
        *shared.DEM_OPTIONS,
        shared.OUTPUT_DIR,
    )
    outputs = (*shared.SCENARIO_FILES, Output("reused", "Floods reused"), *shared.EFFORT)
