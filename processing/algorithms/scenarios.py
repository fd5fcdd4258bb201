from dataclasses import replace

from ..base import ToolAlgorithm
from ..parameters import Features, Number, Several
from . import shared


class Scenarios(ToolAlgorithm):
    tool = "scenarios"
    title = "Scenarios"
    group_id = "hazard"
    help = (
        "Floods the coast with every wave of a catalog, at several tide stages, and lists the"
        " rasters in catalog.csv for Hazard curves.\nThe catalog has the columns event,"
        " return_period (years), height (m), crest_duration (s) and wave_depth (m). An event may"
        " have several rows, told apart by realization, with weights that sum to"
        f" 1.\n{shared.EVENTS}"
    )
    inputs = (
        shared.CATALOG,
        shared.DEM,
        Features("transects", "Transects", "By default they are cast from the DEM.", optional=True),
        shared.SPACING,
        shared.METHOD,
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
        *shared.SOLVER,
        *shared.MAPPING,
        *shared.RECORD_OPTIONS,
        shared.CATALOG_FOLDER,
        *shared.DEM_OPTIONS,
        shared.OUTPUT_DIR,
    )
    outputs = (*shared.SCENARIO_FILES, *shared.EFFORT)
