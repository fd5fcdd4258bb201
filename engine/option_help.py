"""The help of options that several tools share."""

SHARED_HELP = {
    "dem": "Elevation model of land and sea floor. Give several to stack them: the finest wins.",
    "dem_positive": "Whether values rise (up) or are depths (down); once for all or once a DEM.",
    "dem_unit": "Unit of the heights, where the file does not state it; once for all or once a"
    " DEM.",
    "dem_crs": "CRS of a DEM that has none, such as EPSG:32610; once for all or once a DEM.",
    "dem_offset": "Metres added, to bring DEMs to one vertical datum; once for all or once a DEM.",
    "height": "H: the incident crest's height above still water (m).",
    "crest_duration": "T: how long the crest lasts (s). This is half a wave period.",
    "series": "The incident wave as a table of time (s) and level (m), instead of H and T.",
    "wave_depth": "Depth (m) at which the wave is given; Green's law takes it to each toe.",
    "forcing_depth": "Depth (m) at which a source's wave passes from the 2D run to each transect;"
    " by default 10, or 25 or 50 for coarse cells or a short or breaking wave.",
    "ocean_resolution": "Cell size (m) of that 2D run along the coast; by default 250, and up"
    " to 1000 for a long coast or a coarse DEM.",
    "outer_resolution": "Cell size (m) of a 2D run's outer grid; by default the coarsest DEM's,"
    " or half the ocean's depth if that is more.",
    "scheduler": "Address of a dask.distributed scheduler, such as tcp://host:8786,"
    " whose workers do the computing.",
    "coriolis": "Include the Earth's rotation in 2D.",
    "method": "flume solves the shallow-water equations; database interpolates stored flume runs;"
    " hybrid resolves the last kilometres in the vertical, in minutes; the formulas are for a"
    " plane beach.",
    "hybrid_cells": "Rows of the hybrid's RANS grid in the height of the wave.",
    "hybrid_aspect": "Width of its cells over their height.",
    "hybrid_columns": "The most columns that it may have.",
    "cut_depth": "Depth (m) at which it takes over from shallow water; by default as deep as a"
    " minute or two of computing allows.",
    "cut_forcing": "The wave that enters there: the incoming characteristic, or as in the paper"
    " that of a run whose bed is flat past the cut.",
    "sea_level": "Still water level (m) in the DEM's vertical datum.",
    "manning": "Manning's friction coefficient n (s/m^(1/3)).",
    "refinement": "Multiplies the number of the flume's cells; 2 checks convergence at 4 times"
    " the cost.",
    "workers": "Threads to use; all cores by default, or one for each job on a cluster.",
    "database": "A run-up database from build-database; by default the one that is shipped.",
    "interpolation": "How the database is read; rbf is the most accurate.",
    "fallback": "flume recomputes just the cases for which a quicker method's status is not ok.",
    "formula_depth": "Depth (m) to which Green's law takes the wave for Synolakis's formula.",
    "tanb0": "Slope of the land, as a fraction.",
    "tanb1": "Slope of the shelf, from the shore down to d1.",
    "tanb2": "Continental slope, from d1 down to d2.",
    "d1": "Depth (m) of the shelf's edge; 0 for a single slope.",
    "d2": "Depth (m) of the toe.",
    "profile": "Table of distance and elevation (m), instead of the five parameters.",
    "area": "Polygons of the study area; by default the extent of the finest DEM.",
    "resolution": "Cell size (m) of the flood raster; by default the finest DEM's.",
    "attenuation": "Fall of the water level (m per km) where a flood spreads past the transects'"
    " reach.",
    "max_gap": "Coast farther than this (m) from a computed transect is not modelled; "
    "by default three spacings.",
    "reference": "The point of each subfault that its position and depth give, where the file does"
    " not say. sift is the bottom edge's centre with the top edge's depth.",
    "rigidity": "Rigidity (Pa), where the file does not state it; by default 4e10, or 2.5e10 where"
    " the magnitude alone sets the size.",
    "unit_sources": "Your copy of NOAA's table of SIFT unit sources (info_sz.dat), for a fault"
    " table with a unit_source column.",
    "record_unit": "Unit of the sea-level record, where the file does not state it.",
    "time_zone": "Zone of times that state none, such as UTC, +09:00 or Pacific/Honolulu.",
    "tide_method": "By default, row by row: dt if a window is stated, else pattern if there is a"
    " gauge, else gaussian if there is an amplitude, else dt.",
    "branches": "Table of alternative rates: branch, weight, event and return_period.",
    "beyond_stages": "Outside the simulated stages, extend zeta with slope 1, or jump to"
    " probability 0 or 1 as the Crescent City report does. Currents keep their end values.",
    "flood_edge": "Between a dry stage and a wet one, the water's level falls with the tide; or its"
    " depth is linear, as in the Crescent City report, which overstates the probability of getting wet.",
    "combine": "Add the events' rates (the report's equation 15), or combine their annual"
    " probabilities (equation 10).",
    "nodata_is_dry": "Read nodata in the rasters as dry land, as some models write it.",
    "curves": "Raster from hazard-curves.",
    "branch": "Use this branch of the rates instead of the branches' mean.",
    "percentile": "Use this weighted percentile of the branches, such as 84, instead of their"
    " mean.",
    "minus": "Subtract the map of this branch.",
    "catalog_folder": "Folder that the catalog's paths are relative to; by default the catalog's"
    " own.",
}
