"""Parameters that several algorithms have."""

from __future__ import annotations

from dataclasses import replace
from typing import Any

from qgis import core

from .. import compat
from ..base import Output
from ..parameters import (
    Catalog,
    Choice,
    Dems,
    Features,
    File,
    FileOutput,
    Folder,
    FolderOutput,
    Number,
    Raster,
    Several,
    Table,
    Text,
    WholeNumber,
)
from .hybrid_options import HYBRID

RARE: dict[str, Any] = {"optional": True, "advanced": True}
EACH_DEM = " Give one value for all DEMs, or one for each, separated by commas."
EVENTS = (
    "Rows of the catalog are earthquakes that can each happen, not points on an exceedance curve."
)

DEM = Dems(
    "dem", "DEMs", "Elevation of land and sea floor. Where several overlap, the finest wins."
)
DEM_OPTIONS = (
    Several(
        "dem_positive",
        "DEM direction (up or down)",
        "down if the values are depths." + EACH_DEM,
        **RARE,
    ),
    Several(
        "dem_unit",
        "DEM unit (m, ft, us-ft or km)",
        "Where the file does not state it." + EACH_DEM,
        **RARE,
    ),
    Several(
        "dem_crs", "DEM CRS", "Such as EPSG:32610, where the file has none." + EACH_DEM, **RARE
    ),
    Several(
        "dem_offset",
        "DEM offset (m)",
        "Added, to bring DEMs to one vertical datum." + EACH_DEM,
        **RARE,
    ),
)
AREA = Features(
    "area",
    "Study area",
    "By default the extent of the finest DEM.",
    optional=True,
    types=(compat.POLYGONS,),
)
SPACING = Number(
    "spacing",
    "Spacing (m)",
    "Between transects, along the smoothed shoreline. By default about 200 in all.",
    optional=True,
)
WAVE = (
    Number(
        "height",
        "Wave height H (m)",
        "The incident crest's height above still water.",
        optional=True,
    ),
    Number(
        "crest_duration",
        "Crest duration T (s)",
        "How long the crest lasts. This is half a wave period.",
        optional=True,
    ),
    File(
        "series",
        "Wave series",
        "A table of time (s) and level (m), instead of H and T.",
        optional=True,
    ),
    Number(
        "wave_depth",
        "Depth at which the wave is given (m)",
        "Green's law takes the wave from there to each toe. If empty, it is the wave at the toe.",
        optional=True,
    ),
)
METHOD = Choice(
    "method",
    "Method",
    "flume solves the shallow-water equations; database interpolates stored flume runs; hybrid"
    " resolves the last kilometres in the vertical, in minutes a case; the formulas are for a plane"
    " beach.",
    "flume",
    options=("flume", "database", "hybrid", "synolakis", "madsen-schaffer"),
)
DATABASE = File(
    "database", "Run-up database", "From Build run-up database. By default the shipped one.", **RARE
)
PROFILE = (
    Number("tanb0", "Land slope", "As a fraction.", optional=True),
    Number("tanb1", "Shelf slope", "From the shore down to d1.", optional=True),
    Number("tanb2", "Continental slope", "From d1 down to d2.", optional=True),
    Number("d1", "Depth of the shelf's edge d1 (m)", "0 for a single slope.", optional=True),
    Number("d2", "Depth of the toe d2 (m)", "Where the profile ends at sea.", optional=True),
    File(
        "profile",
        "Profile table",
        "Columns distance and elevation (m), instead of the slopes.",
        optional=True,
    ),
)
OWN_LINES = (
    replace(DEM, help="Gives a profile to lines that have none in their Z.", **RARE),
    *DEM_OPTIONS,
)
REPORT = FileOutput(
    "report", "Report", "One HTML page.", optional=True, filter="HTML files (*.html)"
)
SEA_LEVEL = Number("sea_level", "Still water level (m)", "In the DEM's vertical datum.", 0.0)
WORKERS = WholeNumber("workers", "Threads", "All cores by default.", **RARE)
SCHEDULER = Text(
    "scheduler",
    "Cluster",
    "The address of a dask scheduler, such as tcp://host:8786, whose workers do the computing.",
    **RARE,
)
SOLVER = (
    Choice(
        "fallback",
        "Where a quick method is in doubt",
        "flume recomputes just the cases whose status is not ok.",
        "none",
        options=("none", "flume"),
    ),
    DATABASE,
    Choice(
        "interpolation",
        "Interpolation",
        "How the database is read; rbf is the most accurate.",
        "rbf",
        advanced=True,
        options=("rbf", "linear", "nearest"),
    ),
    Number(
        "formula_depth",
        "Depth for Synolakis's formula (m)",
        "Green's law takes the wave there.",
        10.0,
        advanced=True,
    ),
    Number(
        "manning",
        "Manning's n",
        "Friction of the bed and the land (s/m^(1/3)).",
        0.025,
        advanced=True,
    ),
    Number(
        "refinement",
        "Grid refinement",
        "Multiplies the flume's cells. 2 checks convergence, at 4 times the cost.",
        1.0,
        advanced=True,
    ),
    *HYBRID,
    WORKERS,
)
MAPPING = (
    replace(AREA, advanced=True),
    Number(
        "resolution", "Cell size (m)", "Of the flood raster. By default the finest DEM's.", **RARE
    ),
    Number(
        "attenuation",
        "Attenuation (m per km)",
        "Fall of the water level where a flood spreads past the transects' reach.",
        1.0,
        advanced=True,
    ),
    Number(
        "max_gap",
        "Widest gap (m)",
        "Coast farther than this from a computed transect is not modelled. By default three"
        " spacings.",
        **RARE,
    ),
)
CATALOG = Catalog("catalog", "Catalog", EVENTS)
EXTRA_CATALOG = Table(
    "extra_catalog",
    "Second catalog",
    "Of more events, such as one from Random slip.",
    optional=True,
)
CATALOG_FOLDER = Folder(
    "catalog_folder",
    "Folder of the catalog's files",
    "By default the catalog's own, or the project's for a memory layer.",
    **RARE,
)
RECORD = File(
    "record", "Sea-level record", "Hourly or finer, for two weeks at least and a year if possible."
)
TIDE = File(
    "tide",
    "Tide",
    "A sea-level record of two weeks or more, or harmonic constituents.",
    optional=True,
)
WINDOW = Number(
    "window_hours",
    "Window (hours)",
    "For dt: how long the largest waves keep arriving; 0 for a single short wave.",
    1.0,
)
RISE = Number("sea_level_rise", "Sea-level rise (m)", "Added to every tide stage.", 0.0)
RECORD_OPTIONS = (
    Choice(
        "record_unit",
        "Unit of the record",
        "Where the file does not state it.",
        options=("m", "cm", "mm", "ft"),
        **RARE,
    ),
    Text(
        "time_zone",
        "Time zone of the record",
        "Such as UTC, +09:00 or Pacific/Honolulu, where the file does not state it.",
        **RARE,
    ),
)
TIDE_METHODS = ("dt", "pattern", "gaussian")
CURVES = Raster("curves", "Hazard curves", "The raster from Hazard curves.")
OUTPUT_DIR = FolderOutput(
    "output_dir", "Output folder", "Files of the same names in it are replaced."
)

EFFORT = (Output("cell_updates", "Cell updates"), Output("solver_seconds", "Solver time (s)"))
SCENARIO_FILES = (
    Output("catalog", "Catalog of rasters", core.QgsProcessingOutputVectorLayer),
    Output("transects", "Transects", core.QgsProcessingOutputVectorLayer),
)
STUDY_FILES = (
    *SCENARIO_FILES,
    Output("curves", "Hazard curves", core.QgsProcessingOutputRasterLayer),
    Output("maps", "Hazard maps", core.QgsProcessingOutputMultipleLayers),
    Output("picture", "Picture of the maps", core.QgsProcessingOutputFile),
    Output("report", "Report", core.QgsProcessingOutputHtml),
)
