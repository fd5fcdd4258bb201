<?xml version="1.0" encoding="utf-8"?>
<!DOCTYPE TS>
<TS version="2.1" language="es" sourcelanguage="en">
<extra-origin>Machine-made by a language model. No Spanish speaker has checked it.</extra-origin>
<context>
<name>TsunamiToolbox</name>
<message>
<source>Python or uv to make it with</source>
<extracomment>set_up_engine</extracomment>
<translation type="unfinished" />
</message>
<message>
<source>By default QGIS's Python, else another of version 3.11 or later, else uv.</source>
<extracomment>set_up_engine</extracomment>
<translation type="unfinished" />
</message>
<message>
<source>The engine's Python</source>
<extracomment>set_up_engine</extracomment>
<translation type="unfinished" />
</message>
<message>
<source>Set up engine</source>
<extracomment>set_up_engine</extracomment>
<translation type="unfinished" />
</message>
<message>
<source>Before you start</source>
<extracomment>set_up_engine</extracomment>
<translation type="unfinished" />
</message>
<message>
<source>Makes the private Python environment in which the tools compute, and compiles the solvers. It downloads about 250 MB from the Python Package Index, takes a few minutes, and keeps about 1 GB in your QGIS profile. QGIS's own Python is not changed.</source>
<extracomment>set_up_engine</extracomment>
<translation type="unfinished" />
</message>
<message>
<source>Run it again to update or repair the engine. An engine that works stays until the new one does.</source>
<extracomment>set_up_engine</extracomment>
<translation type="unfinished" />
</message>
<message>
<source>install, first run, dependencies, packages, environment</source>
<extracomment>set_up_engine</extracomment>
<translation type="unfinished" />
</message>
<message>
<source>The engine is ready</source>
<extracomment>check_set_up</extracomment>
<translation type="unfinished" />
</message>
<message>
<source>What was found</source>
<extracomment>check_set_up</extracomment>
<translation type="unfinished" />
</message>
<message>
<source>What to do</source>
<extracomment>check_set_up</extracomment>
<translation type="unfinished" />
</message>
<message>
<source>Check set-up</source>
<extracomment>check_set_up</extracomment>
<translation type="unfinished" />
</message>
<message>
<source>Tries each Python that the engine might run in, says what it finds, and names the next thing to do if none will serve. It changes nothing.</source>
<extracomment>check_set_up</extracomment>
<translation type="unfinished" />
</message>
<message>
<source>diagnose, first run, dependencies, packages, version</source>
<extracomment>check_set_up</extracomment>
<translation type="unfinished" />
</message>
<message>
<source>DEMs</source>
<extracomment>transects</extracomment>
<translation type="unfinished" />
</message>
<message>
<source>Elevation of land and sea floor. Where several overlap, the finest wins.</source>
<extracomment>transects</extracomment>
<translation type="unfinished" />
</message>
<message>
<source>Spacing (m)</source>
<extracomment>transects</extracomment>
<translation type="unfinished" />
</message>
<message>
<source>Between transects, along the smoothed shoreline. By default about 200 in all.</source>
<extracomment>transects</extracomment>
<translation type="unfinished" />
</message>
<message>
<source>Shoreline</source>
<extracomment>transects</extracomment>
<translation type="unfinished" />
</message>
<message>
<source>Lines or polygons. By default the DEM's zero contour.</source>
<extracomment>transects</extracomment>
<translation type="unfinished" />
</message>
<message>
<source>Study area</source>
<extracomment>transects</extracomment>
<translation type="unfinished" />
</message>
<message>
<source>By default the extent of the finest DEM.</source>
<extracomment>transects</extracomment>
<translation type="unfinished" />
</message>
<message>
<source>Swath (m)</source>
<extracomment>transects</extracomment>
<translation type="unfinished" />
</message>
<message>
<source>Width of coast over which each profile is averaged; 0 for none.</source>
<extracomment>transects</extracomment>
<translation type="unfinished" />
</message>
<message>
<source>Depth of the toe (m)</source>
<extracomment>transects</extracomment>
<translation type="unfinished" />
</message>
<message>
<source>Where a profile ends at sea.</source>
<extracomment>transects</extracomment>
<translation type="unfinished" />
</message>
<message>
<source>Height of the landward end (m)</source>
<extracomment>transects</extracomment>
<translation type="unfinished" />
</message>
<message>
<source>Where a profile ends on land.</source>
<extracomment>transects</extracomment>
<translation type="unfinished" />
</message>
<message>
<source>Shoreline smoothing (m)</source>
<extracomment>transects</extracomment>
<translation type="unfinished" />
</message>
<message>
<source>Width of the Gaussian behind the normals. By default 1.5 spacings.</source>
<extracomment>transects</extracomment>
<translation type="unfinished" />
</message>
<message>
<source>Longest detour (m)</source>
<extracomment>transects</extracomment>
<translation type="unfinished" />
</message>
<message>
<source>By which a sheltered shore may reach open water; 0 for none.</source>
<extracomment>transects</extracomment>
<translation type="unfinished" />
</message>
<message>
<source>DEM direction (up or down)</source>
<extracomment>transects</extracomment>
<translation type="unfinished" />
</message>
<message>
<source>down if the values are depths. Give one value for all DEMs, or one for each, separated by commas.</source>
<extracomment>transects</extracomment>
<translation type="unfinished" />
</message>
<message>
<source>DEM unit (m, ft, us-ft or km)</source>
<extracomment>transects</extracomment>
<translation type="unfinished" />
</message>
<message>
<source>Where the file does not state it. Give one value for all DEMs, or one for each, separated by commas.</source>
<extracomment>transects</extracomment>
<translation type="unfinished" />
</message>
<message>
<source>DEM CRS</source>
<extracomment>transects</extracomment>
<translation type="unfinished" />
</message>
<message>
<source>Such as EPSG:32610, where the file has none. Give one value for all DEMs, or one for each, separated by commas.</source>
<extracomment>transects</extracomment>
<translation type="unfinished" />
</message>
<message>
<source>DEM offset (m)</source>
<extracomment>transects</extracomment>
<translation type="unfinished" />
</message>
<message>
<source>Added, to bring DEMs to one vertical datum. Give one value for all DEMs, or one for each, separated by commas.</source>
<extracomment>transects</extracomment>
<translation type="unfinished" />
</message>
<message>
<source>Transects</source>
<extracomment>transects</extracomment>
<translation type="unfinished" />
</message>
<message>
<source>Lines from sea to land.</source>
<extracomment>transects</extracomment>
<translation type="unfinished" />
</message>
<message>
<source>Transects cast</source>
<extracomment>transects</extracomment>
<translation type="unfinished" />
</message>
<message>
<source>Usable transects</source>
<extracomment>transects</extracomment>
<translation type="unfinished" />
</message>
<message>
<source>Coast and run-up</source>
<extracomment>transects</extracomment>
<translation type="unfinished" />
</message>
<message>
<source>Casts shore-normal lines from deep water to high ground. Each line's Z is its profile. The sea leg turns, or makes a detour, where land blocks it.</source>
<extracomment>transects</extracomment>
<translation type="unfinished" />
</message>
<message>
<source>Fields: id; azimuth (of the landward normal, from true north); toe_depth_m; length_m; top_m (the highest ground); turn_deg and detour_m (how the sea leg left the normal); status (ok, or why the transect cannot be used).</source>
<extracomment>transects</extracomment>
<translation type="unfinished" />
</message>
<message>
<source>profiles, shoreline, cross-shore, bathymetry</source>
<extracomment>transects</extracomment>
<translation type="unfinished" />
</message>
<message>
<source>From Transects, or your own lines with a DEM.</source>
<extracomment>runup</extracomment>
<translation type="unfinished" />
</message>
<message>
<source>Wave height H (m)</source>
<extracomment>runup</extracomment>
<translation type="unfinished" />
</message>
<message>
<source>The incident crest's height above still water.</source>
<extracomment>runup</extracomment>
<translation type="unfinished" />
</message>
<message>
<source>Crest duration T (s)</source>
<extracomment>runup</extracomment>
<translation type="unfinished" />
</message>
<message>
<source>How long the crest lasts. This is half a wave period.</source>
<extracomment>runup</extracomment>
<translation type="unfinished" />
</message>
<message>
<source>Wave series</source>
<extracomment>runup</extracomment>
<translation type="unfinished" />
</message>
<message>
<source>A table of time (s) and level (m), instead of H and T.</source>
<extracomment>runup</extracomment>
<translation type="unfinished" />
</message>
<message>
<source>Depth at which the wave is given (m)</source>
<extracomment>runup</extracomment>
<translation type="unfinished" />
</message>
<message>
<source>Green's law takes the wave from there to each toe. If empty, it is the wave at the toe.</source>
<extracomment>runup</extracomment>
<translation type="unfinished" />
</message>
<message>
<source>Source</source>
<extracomment>runup</extracomment>
<translation type="unfinished" />
</message>
<message>
<source>Instead of a wave. A fault table; a USGS .param, SRCMOD .fsp, UCSB, COMCOT, PCOMCOT, easyWave or GeoClaw file; or a grid of vertical displacement.</source>
<extracomment>runup</extracomment>
<translation type="unfinished" />
</message>
<message>
<source>Duration (s)</source>
<extracomment>runup</extracomment>
<translation type="unfinished" />
</message>
<message>
<source>Of a source's run. By default the crossing and 3 hours.</source>
<extracomment>runup</extracomment>
<translation type="unfinished" />
</message>
<message>
<source>For a source's 2D run, and for lines without a profile in their Z.</source>
<extracomment>runup</extracomment>
<translation type="unfinished" />
</message>
<message>
<source>Method</source>
<extracomment>runup</extracomment>
<translation type="unfinished" />
</message>
<message>
<source>flume</source>
<extracomment>runup</extracomment>
<translation type="unfinished" />
</message>
<message>
<source>database</source>
<extracomment>runup</extracomment>
<translation type="unfinished" />
</message>
<message>
<source>hybrid</source>
<extracomment>runup</extracomment>
<translation type="unfinished" />
</message>
<message>
<source>synolakis</source>
<extracomment>runup</extracomment>
<translation type="unfinished" />
</message>
<message>
<source>madsen-schaffer</source>
<extracomment>runup</extracomment>
<translation type="unfinished" />
</message>
<message>
<source>flume solves the shallow-water equations; database interpolates stored flume runs; hybrid resolves the last kilometres in the vertical, in minutes a case; the formulas are for a plane beach.</source>
<extracomment>runup</extracomment>
<translation type="unfinished" />
</message>
<message>
<source>Still water level (m)</source>
<extracomment>runup</extracomment>
<translation type="unfinished" />
</message>
<message>
<source>In the DEM's vertical datum.</source>
<extracomment>runup</extracomment>
<translation type="unfinished" />
</message>
<message>
<source>Where a quick method is in doubt</source>
<extracomment>runup</extracomment>
<translation type="unfinished" />
</message>
<message>
<source>none</source>
<extracomment>runup</extracomment>
<translation type="unfinished" />
</message>
<message>
<source>flume recomputes just the cases whose status is not ok.</source>
<extracomment>runup</extracomment>
<translation type="unfinished" />
</message>
<message>
<source>Run-up database</source>
<extracomment>runup</extracomment>
<translation type="unfinished" />
</message>
<message>
<source>From Build run-up database. By default the shipped one.</source>
<extracomment>runup</extracomment>
<translation type="unfinished" />
</message>
<message>
<source>Interpolation</source>
<extracomment>runup</extracomment>
<translation type="unfinished" />
</message>
<message>
<source>rbf</source>
<extracomment>runup</extracomment>
<translation type="unfinished" />
</message>
<message>
<source>linear</source>
<extracomment>runup</extracomment>
<translation type="unfinished" />
</message>
<message>
<source>nearest</source>
<extracomment>runup</extracomment>
<translation type="unfinished" />
</message>
<message>
<source>How the database is read; rbf is the most accurate.</source>
<extracomment>runup</extracomment>
<translation type="unfinished" />
</message>
<message>
<source>Depth for Synolakis's formula (m)</source>
<extracomment>runup</extracomment>
<translation type="unfinished" />
</message>
<message>
<source>Green's law takes the wave there.</source>
<extracomment>runup</extracomment>
<translation type="unfinished" />
</message>
<message>
<source>Manning's n</source>
<extracomment>runup</extracomment>
<translation type="unfinished" />
</message>
<message>
<source>Friction of the bed and the land (s/m^(1/3)).</source>
<extracomment>runup</extracomment>
<translation type="unfinished" />
</message>
<message>
<source>Grid refinement</source>
<extracomment>runup</extracomment>
<translation type="unfinished" />
</message>
<message>
<source>Multiplies the flume's cells. 2 checks convergence, at 4 times the cost.</source>
<extracomment>runup</extracomment>
<translation type="unfinished" />
</message>
<message>
<source>Hybrid: rows in a wave's height</source>
<extracomment>runup</extracomment>
<translation type="unfinished" />
</message>
<message>
<source>Of its RANS grid. With fewer, waves break too soon.</source>
<extracomment>runup</extracomment>
<translation type="unfinished" />
</message>
<message>
<source>Hybrid: aspect of the cells</source>
<extracomment>runup</extracomment>
<translation type="unfinished" />
</message>
<message>
<source>Their width over their height.</source>
<extracomment>runup</extracomment>
<translation type="unfinished" />
</message>
<message>
<source>Hybrid: most columns</source>
<extracomment>runup</extracomment>
<translation type="unfinished" />
</message>
<message>
<source>They limit how far out to sea the grid can reach.</source>
<extracomment>runup</extracomment>
<translation type="unfinished" />
</message>
<message>
<source>Hybrid: depth of the cut (m)</source>
<extracomment>runup</extracomment>
<translation type="unfinished" />
</message>
<message>
<source>Where it takes over from shallow water. By default as deep as a minute or two allows.</source>
<extracomment>runup</extracomment>
<translation type="unfinished" />
</message>
<message>
<source>Hybrid: wave at the cut</source>
<extracomment>runup</extracomment>
<translation type="unfinished" />
</message>
<message>
<source>characteristic</source>
<extracomment>runup</extracomment>
<translation type="unfinished" />
</message>
<message>
<source>flat</source>
<extracomment>runup</extracomment>
<translation type="unfinished" />
</message>
<message>
<source>The incoming characteristic, or as in the paper that of a run whose bed is flat past the cut, which errs high.</source>
<extracomment>runup</extracomment>
<translation type="unfinished" />
</message>
<message>
<source>Threads</source>
<extracomment>runup</extracomment>
<translation type="unfinished" />
</message>
<message>
<source>All cores by default.</source>
<extracomment>runup</extracomment>
<translation type="unfinished" />
</message>
<message>
<source>Point that a subfault's position and depth give</source>
<extracomment>runup</extracomment>
<translation type="unfinished" />
</message>
<message>
<source>centroid</source>
<extracomment>runup</extracomment>
<translation type="unfinished" />
</message>
<message>
<source>top-center</source>
<extracomment>runup</extracomment>
<translation type="unfinished" />
</message>
<message>
<source>bottom-center</source>
<extracomment>runup</extracomment>
<translation type="unfinished" />
</message>
<message>
<source>top-corner</source>
<extracomment>runup</extracomment>
<translation type="unfinished" />
</message>
<message>
<source>sift</source>
<extracomment>runup</extracomment>
<translation type="unfinished" />
</message>
<message>
<source>For files that do not say. top-corner is where the top edge starts; sift is the bottom edge's centre with the top edge's depth.</source>
<extracomment>runup</extracomment>
<translation type="unfinished" />
</message>
<message>
<source>Rigidity (Pa)</source>
<extracomment>runup</extracomment>
<translation type="unfinished" />
</message>
<message>
<source>For files that do not state it. By default 4e10, or 2.5e10 where the magnitude alone sets the size.</source>
<extracomment>runup</extracomment>
<translation type="unfinished" />
</message>
<message>
<source>NOAA's table of unit sources</source>
<extracomment>runup</extracomment>
<translation type="unfinished" />
</message>
<message>
<source>Your copy of info_sz.dat, for a fault table with a unit_source column.</source>
<extracomment>runup</extracomment>
<translation type="unfinished" />
</message>
<message>
<source>Depth at which a source's wave enters the transects (m)</source>
<extracomment>runup</extracomment>
<translation type="unfinished" />
</message>
<message>
<source>Seaward of it the wave is computed in 2D.</source>
<extracomment>runup</extracomment>
<translation type="unfinished" />
</message>
<message>
<source>Cell size of that 2D run (m)</source>
<extracomment>runup</extracomment>
<translation type="unfinished" />
</message>
<message>
<source>Along the coast. By default about 1000.</source>
<extracomment>runup</extracomment>
<translation type="unfinished" />
</message>
<message>
<source>Earth's rotation</source>
<extracomment>runup</extracomment>
<translation type="unfinished" />
</message>
<message>
<source>It matters across an ocean.</source>
<extracomment>runup</extracomment>
<translation type="unfinished" />
</message>
<message>
<source>Run-up</source>
<extracomment>runup</extracomment>
<translation type="unfinished" />
</message>
<message>
<source>The transects with their run-up.</source>
<extracomment>runup</extracomment>
<translation type="unfinished" />
</message>
<message>
<source>Highest run-up (m)</source>
<extracomment>runup</extracomment>
<translation type="unfinished" />
</message>
<message>
<source>Transects computed</source>
<extracomment>runup</extracomment>
<translation type="unfinished" />
</message>
<message>
<source>Cell updates</source>
<extracomment>runup</extracomment>
<translation type="unfinished" />
</message>
<message>
<source>Solver time (s)</source>
<extracomment>runup</extracomment>
<translation type="unfinished" />
</message>
<message>
<source>Run-up on transects</source>
<extracomment>runup</extracomment>
<translation type="unfinished" />
</message>
<message>
<source>Sends a wave up every transect. Give H and T, or a series; or leave them empty to use the fields height and crest_duration, or series, of each transect. Or give an earthquake, and DEMs that reach it: one coarse 2D run then brings each transect its own wave.</source>
<extracomment>runup</extracomment>
<translation type="unfinished" />
</message>
<message>
<source>The flume is one-dimensional: it knows no focusing, edge waves or harbour resonance.</source>
<extracomment>runup</extracomment>
<translation type="unfinished" />
</message>
<message>
<source>Fields added: runup_m (the elevation reached); distance_m (inland of the shoreline); shore_height_m (the highest surface at the shoreline); high_water_m (the surface from there to the limit); error_m (of the database); method; still_level_m; status (ok, a lower bound, or why there is no value).</source>
<extracomment>runup</extracomment>
<translation type="unfinished" />
</message>
<message>
<source>runup, flume, shallow water, wave height</source>
<extracomment>runup</extracomment>
<translation type="unfinished" />
</message>
<message>
<source>Land slope</source>
<extracomment>profile_runup</extracomment>
<translation type="unfinished" />
</message>
<message>
<source>As a fraction.</source>
<extracomment>profile_runup</extracomment>
<translation type="unfinished" />
</message>
<message>
<source>Shelf slope</source>
<extracomment>profile_runup</extracomment>
<translation type="unfinished" />
</message>
<message>
<source>From the shore down to d1.</source>
<extracomment>profile_runup</extracomment>
<translation type="unfinished" />
</message>
<message>
<source>Continental slope</source>
<extracomment>profile_runup</extracomment>
<translation type="unfinished" />
</message>
<message>
<source>From d1 down to d2.</source>
<extracomment>profile_runup</extracomment>
<translation type="unfinished" />
</message>
<message>
<source>Depth of the shelf's edge d1 (m)</source>
<extracomment>profile_runup</extracomment>
<translation type="unfinished" />
</message>
<message>
<source>0 for a single slope.</source>
<extracomment>profile_runup</extracomment>
<translation type="unfinished" />
</message>
<message>
<source>Depth of the toe d2 (m)</source>
<extracomment>profile_runup</extracomment>
<translation type="unfinished" />
</message>
<message>
<source>Where the profile ends at sea.</source>
<extracomment>profile_runup</extracomment>
<translation type="unfinished" />
</message>
<message>
<source>Profile table</source>
<extracomment>profile_runup</extracomment>
<translation type="unfinished" />
</message>
<message>
<source>Columns distance and elevation (m), instead of the slopes.</source>
<extracomment>profile_runup</extracomment>
<translation type="unfinished" />
</message>
<message>
<source>Table of cases</source>
<extracomment>profile_runup</extracomment>
<translation type="unfinished" />
</message>
<message>
<source>Columns tanb0, tanb1, tanb2, d1, d2, height and crest_duration.</source>
<extracomment>profile_runup</extracomment>
<translation type="unfinished" />
</message>
<message>
<source>Results table</source>
<extracomment>profile_runup</extracomment>
<translation type="unfinished" />
</message>
<message>
<source>CSV files (*.csv)</source>
<extracomment>profile_runup</extracomment>
<translation type="unfinished" />
</message>
<message>
<source>With runup_m, distance_m, shore_height_m and status.</source>
<extracomment>profile_runup</extracomment>
<translation type="unfinished" />
</message>
<message>
<source>Report</source>
<extracomment>profile_runup</extracomment>
<translation type="unfinished" />
</message>
<message>
<source>HTML files (*.html)</source>
<extracomment>profile_runup</extracomment>
<translation type="unfinished" />
</message>
<message>
<source>One HTML page.</source>
<extracomment>profile_runup</extracomment>
<translation type="unfinished" />
</message>
<message>
<source>Run-up (m)</source>
<extracomment>profile_runup</extracomment>
<translation type="unfinished" />
</message>
<message>
<source>Flooding distance (m)</source>
<extracomment>profile_runup</extracomment>
<translation type="unfinished" />
</message>
<message>
<source>Height at the shoreline (m)</source>
<extracomment>profile_runup</extracomment>
<translation type="unfinished" />
</message>
<message>
<source>The database's error estimate (m)</source>
<extracomment>profile_runup</extracomment>
<translation type="unfinished" />
</message>
<message>
<source>Status</source>
<extracomment>profile_runup</extracomment>
<translation type="unfinished" />
</message>
<message>
<source>Run-up on one profile</source>
<extracomment>profile_runup</extracomment>
<translation type="unfinished" />
</message>
<message>
<source>Computes the run-up of a wave on a profile of three slopes, or on a table of distance and elevation. Or give a table of cases, each with its own slopes and wave.</source>
<extracomment>profile_runup</extracomment>
<translation type="unfinished" />
</message>
<message>
<source>Slopes are fractions: 2 % is 0.02. The run-up is an elevation. The report shows the fit, the case's place in the database, the wave, and the run-up by each method.</source>
<extracomment>profile_runup</extracomment>
<translation type="unfinished" />
</message>
<message>
<source>runup, flume, beach, slope, formula</source>
<extracomment>profile_runup</extracomment>
<translation type="unfinished" />
</message>
<message>
<source>Transects with a runup_m field.</source>
<extracomment>inundation</extracomment>
<translation type="unfinished" />
</message>
<message>
<source>Cell size (m)</source>
<extracomment>inundation</extracomment>
<translation type="unfinished" />
</message>
<message>
<source>Of the flood raster. By default the finest DEM's.</source>
<extracomment>inundation</extracomment>
<translation type="unfinished" />
</message>
<message>
<source>Attenuation (m per km)</source>
<extracomment>inundation</extracomment>
<translation type="unfinished" />
</message>
<message>
<source>Fall of the water level where a flood spreads past the transects' reach.</source>
<extracomment>inundation</extracomment>
<translation type="unfinished" />
</message>
<message>
<source>Widest gap (m)</source>
<extracomment>inundation</extracomment>
<translation type="unfinished" />
</message>
<message>
<source>Coast farther than this from a computed transect is not modelled. By default three spacings.</source>
<extracomment>inundation</extracomment>
<translation type="unfinished" />
</message>
<message>
<source>Envelope</source>
<extracomment>inundation</extracomment>
<translation type="unfinished" />
</message>
<message>
<source>Polygons of the flooded land.</source>
<extracomment>inundation</extracomment>
<translation type="unfinished" />
</message>
<message>
<source>Zeta</source>
<extracomment>inundation</extracomment>
<translation type="unfinished" />
</message>
<message>
<source>Flood depth (m).</source>
<extracomment>inundation</extracomment>
<translation type="unfinished" />
</message>
<message>
<source>Flooded area (km2)</source>
<extracomment>inundation</extracomment>
<translation type="unfinished" />
</message>
<message>
<source>Greatest depth on land (m)</source>
<extracomment>inundation</extracomment>
<translation type="unfinished" />
</message>
<message>
<source>Inundation</source>
<extracomment>inundation</extracomment>
<translation type="unfinished" />
</message>
<message>
<source>Interpolates the water surface between transects and lays it over the terrain. Only what the sea can reach is flooded.</source>
<extracomment>inundation</extracomment>
<translation type="unfinished" />
</message>
<message>
<source>Zeta is depth on land and surface elevation at sea. On land 0 is dry; nodata, drawn grey, is not modelled. The envelope's fields are id and area_m2.</source>
<extracomment>inundation</extracomment>
<translation type="unfinished" />
</message>
<message>
<source>flood, envelope, depth, evacuation</source>
<extracomment>inundation</extracomment>
<translation type="unfinished" />
</message>
<message>
<source>Transects in the report</source>
<extracomment>fit_profiles</extracomment>
<translation type="unfinished" />
</message>
<message>
<source>Their ids, separated by commas. By default five, from the best fit to the worst.</source>
<extracomment>fit_profiles</extracomment>
<translation type="unfinished" />
</message>
<message>
<source>Gives a profile to lines that have none in their Z.</source>
<extracomment>fit_profiles</extracomment>
<translation type="unfinished" />
</message>
<message>
<source>Fitted transects</source>
<extracomment>fit_profiles</extracomment>
<translation type="unfinished" />
</message>
<message>
<source>The transects with their parameters.</source>
<extracomment>fit_profiles</extracomment>
<translation type="unfinished" />
</message>
<message>
<source>Transects within the database's ranges</source>
<extracomment>fit_profiles</extracomment>
<translation type="unfinished" />
</message>
<message>
<source>Fit profiles</source>
<extracomment>fit_profiles</extracomment>
<translation type="unfinished" />
</message>
<message>
<source>Fits three slopes and two depths to every transect by least squares, and says where the run-up database can stand in for the flume.</source>
<extracomment>fit_profiles</extracomment>
<translation type="unfinished" />
</message>
<message>
<source>Fields added: tanb0 (land), tanb1 (shelf), tanb2 (continental slope), d1 (the shelf's edge; 0 for a single slope), d2 (the toe), fit_rmse_m, fit_misfit (that error as a share of the depth), in_domain and fit_status.</source>
<extracomment>fit_profiles</extracomment>
<translation type="unfinished" />
</message>
<message>
<source>slope, shelf, bathymetry, five parameters</source>
<extracomment>fit_profiles</extracomment>
<translation type="unfinished" />
</message>
<message>
<source>Series</source>
<extracomment>wave_parameters</extracomment>
<translation type="unfinished" />
</message>
<message>
<source>A table of time and level, or a gauge's or a DART buoy's record.</source>
<extracomment>wave_parameters</extracomment>
<translation type="unfinished" />
</message>
<message>
<source>From</source>
<extracomment>wave_parameters</extracomment>
<translation type="unfinished" />
</message>
<message>
<source>Seconds as in the file, or a date and time.</source>
<extracomment>wave_parameters</extracomment>
<translation type="unfinished" />
</message>
<message>
<source>To</source>
<extracomment>wave_parameters</extracomment>
<translation type="unfinished" />
</message>
<message>
<source>Crest</source>
<extracomment>wave_parameters</extracomment>
<translation type="unfinished" />
</message>
<message>
<source>first</source>
<extracomment>wave_parameters</extracomment>
<translation type="unfinished" />
</message>
<message>
<source>highest</source>
<extracomment>wave_parameters</extracomment>
<translation type="unfinished" />
</message>
<message>
<source>The first, or the highest.</source>
<extracomment>wave_parameters</extracomment>
<translation type="unfinished" />
</message>
<message>
<source>Remove the tide</source>
<extracomment>wave_parameters</extracomment>
<translation type="unfinished" />
</message>
<message>
<source>auto</source>
<extracomment>wave_parameters</extracomment>
<translation type="unfinished" />
</message>
<message>
<source>yes</source>
<extracomment>wave_parameters</extracomment>
<translation type="unfinished" />
</message>
<message>
<source>no</source>
<extracomment>wave_parameters</extracomment>
<translation type="unfinished" />
</message>
<message>
<source>auto does so when the record shows a tide or a datum.</source>
<extracomment>wave_parameters</extracomment>
<translation type="unfinished" />
</message>
<message>
<source>Unit of the record</source>
<extracomment>wave_parameters</extracomment>
<translation type="unfinished" />
</message>
<message>
<source>cm</source>
<extracomment>wave_parameters</extracomment>
<translation type="unfinished" />
</message>
<message>
<source>mm</source>
<extracomment>wave_parameters</extracomment>
<translation type="unfinished" />
</message>
<message>
<source>ft</source>
<extracomment>wave_parameters</extracomment>
<translation type="unfinished" />
</message>
<message>
<source>Where the file does not state it.</source>
<extracomment>wave_parameters</extracomment>
<translation type="unfinished" />
</message>
<message>
<source>Time zone of the record</source>
<extracomment>wave_parameters</extracomment>
<translation type="unfinished" />
</message>
<message>
<source>Such as UTC, +09:00 or Pacific/Honolulu, where the file does not state it.</source>
<extracomment>wave_parameters</extracomment>
<translation type="unfinished" />
</message>
<message>
<source>Height H (m)</source>
<extracomment>wave_parameters</extracomment>
<translation type="unfinished" />
</message>
<message>
<source>Wave parameters</source>
<extracomment>wave_parameters</extracomment>
<translation type="unfinished" />
</message>
<message>
<source>Reads H and T from a series: a crest's height, and the time between its zero crossings. Noise, seismic shaking, troughs, and crests under a third of the highest are passed over.</source>
<extracomment>wave_parameters</extracomment>
<translation type="unfinished" />
</message>
<message>
<source>Look at the report: a crest with a long low tail has a long T.</source>
<extracomment>wave_parameters</extracomment>
<translation type="unfinished" />
</message>
<message>
<source>height, period, DART, buoy, zero crossing</source>
<extracomment>wave_parameters</extracomment>
<translation type="unfinished" />
</message>
<message>
<source>Design</source>
<extracomment>build_database</extracomment>
<translation type="unfinished" />
</message>
<message>
<source>dense</source>
<extracomment>build_database</extracomment>
<translation type="unfinished" />
</message>
<message>
<source>paper</source>
<extracomment>build_database</extracomment>
<translation type="unfinished" />
</message>
<message>
<source>realistic</source>
<extracomment>build_database</extracomment>
<translation type="unfinished" />
</message>
<message>
<source>own</source>
<extracomment>build_database</extracomment>
<translation type="unfinished" />
</message>
<message>
<source>dense fills the ranges evenly; paper is the run-up paper's 539 cases; realistic picks dissimilar real-looking profiles; own is only your tables. By default dense, or own if a table is given.</source>
<extracomment>build_database</extracomment>
<translation type="unfinished" />
</message>
<message>
<source>By default 0.025, or that of the database extended.</source>
<extracomment>build_database</extracomment>
<translation type="unfinished" />
</message>
<message>
<source>Profiles</source>
<extracomment>build_database</extracomment>
<translation type="unfinished" />
</message>
<message>
<source>Columns tanb0, tanb1, tanb2, d1 and d2, as from Fit profiles. Each meets every wave.</source>
<extracomment>build_database</extracomment>
<translation type="unfinished" />
</message>
<message>
<source>Waves</source>
<extracomment>build_database</extracomment>
<translation type="unfinished" />
</message>
<message>
<source>Columns height and crest_duration. By default the paper's eleven.</source>
<extracomment>build_database</extracomment>
<translation type="unfinished" />
</message>
<message>
<source>Cases</source>
<extracomment>build_database</extracomment>
<translation type="unfinished" />
</message>
<message>
<source>A table of all seven parameters.</source>
<extracomment>build_database</extracomment>
<translation type="unfinished" />
</message>
<message>
<source>Database to extend</source>
<extracomment>build_database</extracomment>
<translation type="unfinished" />
</message>
<message>
<source>Its cases are kept. Type shipped for the toolbox's own.</source>
<extracomment>build_database</extracomment>
<translation type="unfinished" />
</message>
<message>
<source>Size of the design</source>
<extracomment>build_database</extracomment>
<translation type="unfinished" />
</message>
<message>
<source>Cases if dense (14000), profiles if realistic (49).</source>
<extracomment>build_database</extracomment>
<translation type="unfinished" />
</message>
<message>
<source>Seed</source>
<extracomment>build_database</extracomment>
<translation type="unfinished" />
</message>
<message>
<source>Of the design's random numbers.</source>
<extracomment>build_database</extracomment>
<translation type="unfinished" />
</message>
<message>
<source>The hybrid takes minutes a case.</source>
<extracomment>build_database</extracomment>
<translation type="unfinished" />
</message>
<message>
<source>By default 1, or that of the database extended.</source>
<extracomment>build_database</extracomment>
<translation type="unfinished" />
</message>
<message>
<source>Cluster</source>
<extracomment>build_database</extracomment>
<translation type="unfinished" />
</message>
<message>
<source>The address of a dask scheduler, such as tcp://host:8786, whose workers do the computing.</source>
<extracomment>build_database</extracomment>
<translation type="unfinished" />
</message>
<message>
<source>A CSV of the cases.</source>
<extracomment>build_database</extracomment>
<translation type="unfinished" />
</message>
<message>
<source>Median error on left-out profiles</source>
<extracomment>build_database</extracomment>
<translation type="unfinished" />
</message>
<message>
<source>Build run-up database</source>
<extracomment>build_database</extracomment>
<translation type="unfinished" />
</message>
<message>
<source>Runs the flume on many five-parameter profiles and waves, and stores the results for the method database. Use it for another friction, or for cases beyond the shipped database.</source>
<extracomment>build_database</extracomment>
<translation type="unfinished" />
</message>
<message>
<source>The dense design takes minutes. A cancelled build resumes when it is run again with the same output.</source>
<extracomment>build_database</extracomment>
<translation type="unfinished" />
</message>
<message>
<source>run-up, runup, lookup, IH-TRUST, interpolation</source>
<extracomment>build_database</extracomment>
<translation type="unfinished" />
</message>
<message>
<source>Values of each parameter</source>
<extracomment>sensitivity</extracomment>
<translation type="unfinished" />
</message>
<message>
<source>Along each curve.</source>
<extracomment>sensitivity</extracomment>
<translation type="unfinished" />
</message>
<message>
<source>Table of the curves</source>
<extracomment>sensitivity</extracomment>
<translation type="unfinished" />
</message>
<message>
<source>One row a case.</source>
<extracomment>sensitivity</extracomment>
<translation type="unfinished" />
</message>
<message>
<source>Run-up of the case (m)</source>
<extracomment>sensitivity</extracomment>
<translation type="unfinished" />
</message>
<message>
<source>Sensitivity of run-up</source>
<extracomment>sensitivity</extracomment>
<translation type="unfinished" />
</message>
<message>
<source>Shows how run-up changes with each slope and depth of a profile, and with its wave, one parameter at a time. A profile table is replaced by its five-parameter fit.</source>
<extracomment>sensitivity</extracomment>
<translation type="unfinished" />
</message>
<message>
<source>runup, uncertainty, slope, wave height</source>
<extracomment>sensitivity</extracomment>
<translation type="unfinished" />
</message>
<message>
<source>Survey</source>
<extracomment>compare_survey</extracomment>
<translation type="unfinished" />
</message>
<message>
<source>Points with a height, or a table of lon, lat and height (m).</source>
<extracomment>compare_survey</extracomment>
<translation type="unfinished" />
</message>
<message>
<source>Model</source>
<extracomment>compare_survey</extracomment>
<translation type="unfinished" />
</message>
<message>
<source>A layer from Run-up, or a raster of the highest surface elevation (eta, not zeta).</source>
<extracomment>compare_survey</extracomment>
<translation type="unfinished" />
</message>
<message>
<source>Bins of latitude (degrees)</source>
<extracomment>compare_survey</extracomment>
<translation type="unfinished" />
</message>
<message>
<source>Scores each bin's medians instead of single marks; try 0.05.</source>
<extracomment>compare_survey</extracomment>
<translation type="unfinished" />
</message>
<message>
<source>Radius (m)</source>
<extracomment>compare_survey</extracomment>
<translation type="unfinished" />
</message>
<message>
<source>Farthest that a model value may lie from its mark.</source>
<extracomment>compare_survey</extracomment>
<translation type="unfinished" />
</message>
<message>
<source>Event</source>
<extracomment>compare_survey</extracomment>
<translation type="unfinished" />
</message>
<message>
<source>Its date (YYYY-MM-DD) or id, in a table of several such as NCEI's.</source>
<extracomment>compare_survey</extracomment>
<translation type="unfinished" />
</message>
<message>
<source>Least height (m)</source>
<extracomment>compare_survey</extracomment>
<translation type="unfinished" />
</message>
<message>
<source>Only higher marks count.</source>
<extracomment>compare_survey</extracomment>
<translation type="unfinished" />
</message>
<message>
<source>Marks that a bin needs</source>
<extracomment>compare_survey</extracomment>
<translation type="unfinished" />
</message>
<message>
<source>Others are left out.</source>
<extracomment>compare_survey</extracomment>
<translation type="unfinished" />
</message>
<message>
<source>Marks outside it are left out.</source>
<extracomment>compare_survey</extracomment>
<translation type="unfinished" />
</message>
<message>
<source>Keep gauges</source>
<extracomment>compare_survey</extracomment>
<translation type="unfinished" />
</message>
<message>
<source>The tide and deep-ocean gauges of NCEI's table.</source>
<extracomment>compare_survey</extracomment>
<translation type="unfinished" />
</message>
<message>
<source>Column of heights</source>
<extracomment>compare_survey</extracomment>
<translation type="unfinished" />
</message>
<message>
<source>Where its name does not tell.</source>
<extracomment>compare_survey</extracomment>
<translation type="unfinished" />
</message>
<message>
<source>The survey's zero (m)</source>
<extracomment>compare_survey</extracomment>
<translation type="unfinished" />
</message>
<message>
<source>The elevation in the model's datum from which the survey measures; 0 by default.</source>
<extracomment>compare_survey</extracomment>
<translation type="unfinished" />
</message>
<message>
<source>Marks</source>
<extracomment>compare_survey</extracomment>
<translation type="unfinished" />
</message>
<message>
<source>Each with the model's height.</source>
<extracomment>compare_survey</extracomment>
<translation type="unfinished" />
</message>
<message>
<source>Pairs scored</source>
<extracomment>compare_survey</extracomment>
<translation type="unfinished" />
</message>
<message>
<source>Aida's K</source>
<extracomment>compare_survey</extracomment>
<translation type="unfinished" />
</message>
<message>
<source>Aida's kappa</source>
<extracomment>compare_survey</extracomment>
<translation type="unfinished" />
</message>
<message>
<source>Compare with a survey</source>
<extracomment>compare_survey</extracomment>
<translation type="unfinished" />
</message>
<message>
<source>Scores a model against the heights that a field survey found. Aida's K is the geometric mean of observed over modelled height: above 1 the model is too low. Kappa is the factor by which the ratios scatter.</source>
<extracomment>compare_survey</extracomment>
<translation type="unfinished" />
</message>
<message>
<source>The marks' fields are row, observed_m, model_m, distance_m (to the model's value), ratio (observed over model) and status.</source>
<extracomment>compare_survey</extracomment>
<translation type="unfinished" />
</message>
<message>
<source>validation, field marks, observations, Aida</source>
<extracomment>compare_survey</extracomment>
<translation type="unfinished" />
</message>
<message>
<source>Fault</source>
<extracomment>deformation</extracomment>
<translation type="unfinished" />
</message>
<message>
<source>A fault table; a USGS .param, SRCMOD .fsp, UCSB, COMCOT, PCOMCOT, easyWave or GeoClaw file; or a grid of vertical displacement.</source>
<extracomment>deformation</extracomment>
<translation type="unfinished" />
</message>
<message>
<source>Grid to match</source>
<extracomment>deformation</extracomment>
<translation type="unfinished" />
</message>
<message>
<source>By default one around the fault.</source>
<extracomment>deformation</extracomment>
<translation type="unfinished" />
</message>
<message>
<source>By default that of the grid to match, or a thousandth of the extent.</source>
<extracomment>deformation</extracomment>
<translation type="unfinished" />
</message>
<message>
<source>Vertical displacement</source>
<extracomment>deformation</extracomment>
<translation type="unfinished" />
</message>
<message>
<source>Metres, positive up.</source>
<extracomment>deformation</extracomment>
<translation type="unfinished" />
</message>
<message>
<source>Subfaults</source>
<extracomment>deformation</extracomment>
<translation type="unfinished" />
</message>
<message>
<source>Their outlines and slip. Skip this for a displacement grid.</source>
<extracomment>deformation</extracomment>
<translation type="unfinished" />
</message>
<message>
<source>Lowest displacement (m)</source>
<extracomment>deformation</extracomment>
<translation type="unfinished" />
</message>
<message>
<source>Highest displacement (m)</source>
<extracomment>deformation</extracomment>
<translation type="unfinished" />
</message>
<message>
<source>Moment magnitude</source>
<extracomment>deformation</extracomment>
<translation type="unfinished" />
</message>
<message>
<source>Seismic moment (N m)</source>
<extracomment>deformation</extracomment>
<translation type="unfinished" />
</message>
<message>
<source>Earthquake deformation</source>
<extracomment>deformation</extracomment>
<translation type="unfinished" />
</message>
<message>
<source>Sources and waves</source>
<extracomment>deformation</extracomment>
<translation type="unfinished" />
</message>
<message>
<source>Maps how far an earthquake lifts and lowers the ground, by Okada's (1985) solution.</source>
<extracomment>deformation</extracomment>
<translation type="unfinished" />
</message>
<message>
<source>A fault table has the columns lon, lat, depth_km, length_km, width_km, strike, dip, rake, slip_m and reference. magnitude may stand in for length, width and slip, and unit_source (such as acszab31-36) for the geometry.</source>
<extracomment>deformation</extracomment>
<translation type="unfinished" />
</message>
<message>
<source>The subfaults have those fields for their centroids, and id, rigidity (Pa) and top_km.</source>
<extracomment>deformation</extracomment>
<translation type="unfinished" />
</message>
<message>
<source>Okada, fault, uplift, subsidence, sea floor</source>
<extracomment>deformation</extracomment>
<translation type="unfinished" />
</message>
<message>
<source>A table of lon, lat, depth_km, length_km, width_km, strike and dip, or of unit_source; or any other fault file. Its own slip is not used.</source>
<extracomment>random_slip</extracomment>
<translation type="unfinished" />
</message>
<message>
<source>Of every realization.</source>
<extracomment>random_slip</extracomment>
<translation type="unfinished" />
</message>
<message>
<source>Realizations</source>
<extracomment>random_slip</extracomment>
<translation type="unfinished" />
</message>
<message>
<source>How many to draw; each has the weight 1 / count.</source>
<extracomment>random_slip</extracomment>
<translation type="unfinished" />
</message>
<message>
<source>The same seed gives the same realizations.</source>
<extracomment>random_slip</extracomment>
<translation type="unfinished" />
</message>
<message>
<source>Return period (years)</source>
<extracomment>random_slip</extracomment>
<translation type="unfinished" />
</message>
<message>
<source>Of the earthquake, whatever its slip. Without it, fill in the catalog's column later.</source>
<extracomment>random_slip</extracomment>
<translation type="unfinished" />
</message>
<message>
<source>Event's name</source>
<extracomment>random_slip</extracomment>
<translation type="unfinished" />
</message>
<message>
<source>By default the file's, with the magnitude.</source>
<extracomment>random_slip</extracomment>
<translation type="unfinished" />
</message>
<message>
<source>Rake (degrees)</source>
<extracomment>random_slip</extracomment>
<translation type="unfinished" />
</message>
<message>
<source>By default the file's, or else 90.</source>
<extracomment>random_slip</extracomment>
<translation type="unfinished" />
</message>
<message>
<source>Distribution of slip</source>
<extracomment>random_slip</extracomment>
<translation type="unfinished" />
</message>
<message>
<source>lognormal</source>
<extracomment>random_slip</extracomment>
<translation type="unfinished" />
</message>
<message>
<source>normal</source>
<extracomment>random_slip</extracomment>
<translation type="unfinished" />
</message>
<message>
<source>Normal slip is cut off at 0.</source>
<extracomment>random_slip</extracomment>
<translation type="unfinished" />
</message>
<message>
<source>Spread of slip</source>
<extracomment>random_slip</extracomment>
<translation type="unfinished" />
</message>
<message>
<source>Its standard deviation over its mean, before scaling to the moment.</source>
<extracomment>random_slip</extracomment>
<translation type="unfinished" />
</message>
<message>
<source>Correlation function</source>
<extracomment>random_slip</extracomment>
<translation type="unfinished" />
</message>
<message>
<source>exponential</source>
<extracomment>random_slip</extracomment>
<translation type="unfinished" />
</message>
<message>
<source>von-karman</source>
<extracomment>random_slip</extracomment>
<translation type="unfinished" />
</message>
<message>
<source>How the correlation of slip falls with distance.</source>
<extracomment>random_slip</extracomment>
<translation type="unfinished" />
</message>
<message>
<source>Hurst exponent</source>
<extracomment>random_slip</extracomment>
<translation type="unfinished" />
</message>
<message>
<source>For von-karman; 0.75 by default.</source>
<extracomment>random_slip</extracomment>
<translation type="unfinished" />
</message>
<message>
<source>Correlation length along strike (m)</source>
<extracomment>random_slip</extracomment>
<translation type="unfinished" />
</message>
<message>
<source>By default 40 % of the fault's length, or 2 km and a third of it for von-karman.</source>
<extracomment>random_slip</extracomment>
<translation type="unfinished" />
</message>
<message>
<source>Correlation length down dip (m)</source>
<extracomment>random_slip</extracomment>
<translation type="unfinished" />
</message>
<message>
<source>By default 40 % of the fault's width, or 1 km and a third of it for von-karman.</source>
<extracomment>random_slip</extracomment>
<translation type="unfinished" />
</message>
<message>
<source>Modes</source>
<extracomment>random_slip</extracomment>
<translation type="unfinished" />
</message>
<message>
<source>All by default. Fewer give smoother slip.</source>
<extracomment>random_slip</extracomment>
<translation type="unfinished" />
</message>
<message>
<source>Subfault size (m)</source>
<extracomment>random_slip</extracomment>
<translation type="unfinished" />
</message>
<message>
<source>By default that which makes about 500 subfaults. There may be 3000.</source>
<extracomment>random_slip</extracomment>
<translation type="unfinished" />
</message>
<message>
<source>Steepness of the taper</source>
<extracomment>random_slip</extracomment>
<translation type="unfinished" />
</message>
<message>
<source>Slip falls to 0 at the deep edge; 5 is gentle and 0 is no taper.</source>
<extracomment>random_slip</extracomment>
<translation type="unfinished" />
</message>
<message>
<source>Depth below which nothing slips (m)</source>
<extracomment>random_slip</extracomment>
<translation type="unfinished" />
</message>
<message>
<source>By default the fault's deepest edge.</source>
<extracomment>random_slip</extracomment>
<translation type="unfinished" />
</message>
<message>
<source>Greatest slip (m)</source>
<extracomment>random_slip</extracomment>
<translation type="unfinished" />
</message>
<message>
<source>A realization that slips more anywhere is drawn again.</source>
<extracomment>random_slip</extracomment>
<translation type="unfinished" />
</message>
<message>
<source>Output folder</source>
<extracomment>random_slip</extracomment>
<translation type="unfinished" />
</message>
<message>
<source>Files of the same names in it are replaced.</source>
<extracomment>random_slip</extracomment>
<translation type="unfinished" />
</message>
<message>
<source>Catalog of realizations</source>
<extracomment>random_slip</extracomment>
<translation type="unfinished" />
</message>
<message>
<source>The first realization</source>
<extracomment>random_slip</extracomment>
<translation type="unfinished" />
</message>
<message>
<source>Picture of the first realizations</source>
<extracomment>random_slip</extracomment>
<translation type="unfinished" />
</message>
<message>
<source>Mean slip (m)</source>
<extracomment>random_slip</extracomment>
<translation type="unfinished" />
</message>
<message>
<source>Greatest slip of all realizations (m)</source>
<extracomment>random_slip</extracomment>
<translation type="unfinished" />
</message>
<message>
<source>Random slip</source>
<extracomment>random_slip</extracomment>
<translation type="unfinished" />
</message>
<message>
<source>Draws random patterns of slip for one earthquake, all of the same magnitude, by a Karhunen-Loève expansion (LeVeque et al. 2016).</source>
<extracomment>random_slip</extracomment>
<translation type="unfinished" />
</message>
<message>
<source>Each is a fault file. catalog.csv lists them for Scenarios as one event's equally weighted realizations. slip.png shows the first eight, and the layer of subfaults the first.</source>
<extracomment>random_slip</extracomment>
<translation type="unfinished" />
</message>
<message>
<source>The whole fault ruptures every time, so give only the planes that break. The spread and the correlation lengths are assumptions: try others, and see how your maps change.</source>
<extracomment>random_slip</extracomment>
<translation type="unfinished" />
</message>
<message>
<source>stochastic, Karhunen-Loeve, fault, realizations</source>
<extracomment>random_slip</extracomment>
<translation type="unfinished" />
</message>
<message>
<source>From the earthquake. An hour is 3600.</source>
<extracomment>simulate</extracomment>
<translation type="unfinished" />
</message>
<message>
<source>Gauges</source>
<extracomment>simulate</extracomment>
<translation type="unfinished" />
</message>
<message>
<source>Points at which eta is recorded: a layer, or a table of name, lon and lat.</source>
<extracomment>simulate</extracomment>
<translation type="unfinished" />
</message>
<message>
<source>Raster of Manning's n</source>
<extracomment>simulate</extracomment>
<translation type="unfinished" />
</message>
<message>
<source>The number fills its gaps.</source>
<extracomment>simulate</extracomment>
<translation type="unfinished" />
</message>
<message>
<source>Of the finest grid. By default the finest DEM's.</source>
<extracomment>simulate</extracomment>
<translation type="unfinished" />
</message>
<message>
<source>What the finest grids must cover. By default the finest DEM.</source>
<extracomment>simulate</extracomment>
<translation type="unfinished" />
</message>
<message>
<source>Time between snapshots (s)</source>
<extracomment>simulate</extracomment>
<translation type="unfinished" />
</message>
<message>
<source>By default none are kept.</source>
<extracomment>simulate</extracomment>
<translation type="unfinished" />
</message>
<message>
<source>Only plan</source>
<extracomment>simulate</extracomment>
<translation type="unfinished" />
</message>
<message>
<source>Give the grids, the memory and the time, and stop.</source>
<extracomment>simulate</extracomment>
<translation type="unfinished" />
</message>
<message>
<source>Outer cell size in 2D (m)</source>
<extracomment>simulate</extracomment>
<translation type="unfinished" />
</message>
<message>
<source>By default the coarsest DEM's, or half the ocean's depth if that is more.</source>
<extracomment>simulate</extracomment>
<translation type="unfinished" />
</message>
<message>
<source>Outer grid's extent</source>
<extracomment>simulate</extracomment>
<translation type="unfinished" />
</message>
<message>
<source>By default as much of the DEMs as the wave can reach.</source>
<extracomment>simulate</extracomment>
<translation type="unfinished" />
</message>
<message>
<source>Incident wave at one side</source>
<extracomment>simulate</extracomment>
<translation type="unfinished" />
</message>
<message>
<source>A table of time (s) and level (m).</source>
<extracomment>simulate</extracomment>
<translation type="unfinished" />
</message>
<message>
<source>Side by which it comes</source>
<extracomment>simulate</extracomment>
<translation type="unfinished" />
</message>
<message>
<source>west</source>
<extracomment>simulate</extracomment>
<translation type="unfinished" />
</message>
<message>
<source>east</source>
<extracomment>simulate</extracomment>
<translation type="unfinished" />
</message>
<message>
<source>north</source>
<extracomment>simulate</extracomment>
<translation type="unfinished" />
</message>
<message>
<source>south</source>
<extracomment>simulate</extracomment>
<translation type="unfinished" />
</message>
<message>
<source>By default the deepest.</source>
<extracomment>simulate</extracomment>
<translation type="unfinished" />
</message>
<message>
<source>Other sides</source>
<extracomment>simulate</extracomment>
<translation type="unfinished" />
</message>
<message>
<source>open</source>
<extracomment>simulate</extracomment>
<translation type="unfinished" />
</message>
<message>
<source>wall</source>
<extracomment>simulate</extracomment>
<translation type="unfinished" />
</message>
<message>
<source>Waves leave through open sides, and are reflected by walls as in a tank. By default they are open, but for the two along which an incident wave runs.</source>
<extracomment>simulate</extracomment>
<translation type="unfinished" />
</message>
<message>
<source>Time between gauge samples (s)</source>
<extracomment>simulate</extracomment>
<translation type="unfinished" />
</message>
<message>
<source>By default 10 or less.</source>
<extracomment>simulate</extracomment>
<translation type="unfinished" />
</message>
<message>
<source>Change of level that counts as arrival (m)</source>
<extracomment>simulate</extracomment>
<translation type="unfinished" />
</message>
<message>
<source>By default 0.02 or less.</source>
<extracomment>simulate</extracomment>
<translation type="unfinished" />
</message>
<message>
<source>Linear below this depth (m)</source>
<extracomment>simulate</extracomment>
<translation type="unfinished" />
</message>
<message>
<source>Deeper water is linear and frictionless, until a wave tops a thirtieth of the depth.</source>
<extracomment>simulate</extracomment>
<translation type="unfinished" />
</message>
<message>
<source>Eta</source>
<extracomment>simulate</extracomment>
<translation type="unfinished" />
</message>
<message>
<source>Speed</source>
<extracomment>simulate</extracomment>
<translation type="unfinished" />
</message>
<message>
<source>Momentum flux</source>
<extracomment>simulate</extracomment>
<translation type="unfinished" />
</message>
<message>
<source>Arrival time</source>
<extracomment>simulate</extracomment>
<translation type="unfinished" />
</message>
<message>
<source>Series at the gauges</source>
<extracomment>simulate</extracomment>
<translation type="unfinished" />
</message>
<message>
<source>Plot of the gauges</source>
<extracomment>simulate</extracomment>
<translation type="unfinished" />
</message>
<message>
<source>Snapshots</source>
<extracomment>simulate</extracomment>
<translation type="unfinished" />
</message>
<message>
<source>Highest surface on land (m)</source>
<extracomment>simulate</extracomment>
<translation type="unfinished" />
</message>
<message>
<source>Flooded land (km2)</source>
<extracomment>simulate</extracomment>
<translation type="unfinished" />
</message>
<message>
<source>Expected time (s)</source>
<extracomment>simulate</extracomment>
<translation type="unfinished" />
</message>
<message>
<source>Expected memory (MB)</source>
<extracomment>simulate</extracomment>
<translation type="unfinished" />
</message>
<message>
<source>Simulate in 2D</source>
<extracomment>simulate</extracomment>
<translation type="unfinished" />
</message>
<message>
<source>Follows a tsunami from its source to the flood by the shallow-water equations. Give DEMs from the whole ocean down to the town: nested grids are made from them. The log states their size, the memory and the expected time before the run starts.</source>
<extracomment>simulate</extracomment>
<translation type="unfinished" />
</message>
<message>
<source>The maps are of the finest grid: zeta (depth on land, surface elevation at sea), eta (surface elevation), speed, momentum flux and arrival time. Each coarser grid has its own in the folder. At sea, zeta is measured over the bed before the earthquake, so it differs from eta where the bed moved. Snapshots load as a mesh layer, which the Temporal Controller animates.</source>
<extracomment>simulate</extracomment>
<translation type="unfinished" />
</message>
<message>
<source>There is no dispersion, the sea floor moves at once, and the tide stands still.</source>
<extracomment>simulate</extracomment>
<translation type="unfinished" />
</message>
<message>
<source>propagation, shallow water, nested grids, currents, arrival time</source>
<extracomment>simulate</extracomment>
<translation type="unfinished" />
</message>
<message>
<source>Tide</source>
<extracomment>tide_exceedance</extracomment>
<translation type="unfinished" />
</message>
<message>
<source>A sea-level record of two weeks or more, or harmonic constituents.</source>
<extracomment>tide_exceedance</extracomment>
<translation type="unfinished" />
</message>
<message>
<source>dt</source>
<extracomment>tide_exceedance</extracomment>
<translation type="unfinished" />
</message>
<message>
<source>pattern</source>
<extracomment>tide_exceedance</extracomment>
<translation type="unfinished" />
</message>
<message>
<source>gaussian</source>
<extracomment>tide_exceedance</extracomment>
<translation type="unfinished" />
</message>
<message>
<source>How the tsunami's length is allowed for.</source>
<extracomment>tide_exceedance</extracomment>
<translation type="unfinished" />
</message>
<message>
<source>Window (hours)</source>
<extracomment>tide_exceedance</extracomment>
<translation type="unfinished" />
</message>
<message>
<source>For dt: how long the largest waves keep arriving; 0 for a single short wave.</source>
<extracomment>tide_exceedance</extracomment>
<translation type="unfinished" />
</message>
<message>
<source>Gauge series</source>
<extracomment>tide_exceedance</extracomment>
<translation type="unfinished" />
</message>
<message>
<source>The tsunami near the shore, without tide. It gives the pattern and the amplitude.</source>
<extracomment>tide_exceedance</extracomment>
<translation type="unfinished" />
</message>
<message>
<source>Pattern table</source>
<extracomment>tide_exceedance</extracomment>
<translation type="unfinished" />
</message>
<message>
<source>Columns start_min, end_min and drop_m, instead of a series.</source>
<extracomment>tide_exceedance</extracomment>
<translation type="unfinished" />
</message>
<message>
<source>Amplitude (m)</source>
<extracomment>tide_exceedance</extracomment>
<translation type="unfinished" />
</message>
<message>
<source>For gaussian: the highest crest at the shore.</source>
<extracomment>tide_exceedance</extracomment>
<translation type="unfinished" />
</message>
<message>
<source>Sea-level rise (m)</source>
<extracomment>tide_exceedance</extracomment>
<translation type="unfinished" />
</message>
<message>
<source>Added to every tide stage.</source>
<extracomment>tide_exceedance</extracomment>
<translation type="unfinished" />
</message>
<message>
<source>Gaussian coefficients</source>
<extracomment>tide_exceedance</extracomment>
<translation type="unfinished" />
</message>
<message>
<source>C, alpha, beta, C', alpha' and beta', separated by commas. By default fitted to the tide.</source>
<extracomment>tide_exceedance</extracomment>
<translation type="unfinished" />
</message>
<message>
<source>Their sigma0 (m)</source>
<extracomment>tide_exceedance</extracomment>
<translation type="unfinished" />
</message>
<message>
<source>The tide's standard deviation.</source>
<extracomment>tide_exceedance</extracomment>
<translation type="unfinished" />
</message>
<message>
<source>Their MHHW (m)</source>
<extracomment>tide_exceedance</extracomment>
<translation type="unfinished" />
</message>
<message>
<source>Above MSL.</source>
<extracomment>tide_exceedance</extracomment>
<translation type="unfinished" />
</message>
<message>
<source>First day of the year to predict</source>
<extracomment>tide_exceedance</extracomment>
<translation type="unfinished" />
</message>
<message>
<source>For constituents. By default four years over the nodal cycle.</source>
<extracomment>tide_exceedance</extracomment>
<translation type="unfinished" />
</message>
<message>
<source>Exceedance table</source>
<extracomment>tide_exceedance</extracomment>
<translation type="unfinished" />
</message>
<message>
<source>Probability against stage.</source>
<extracomment>tide_exceedance</extracomment>
<translation type="unfinished" />
</message>
<message>
<source>Mean effective stage (m)</source>
<extracomment>tide_exceedance</extracomment>
<translation type="unfinished" />
</message>
<message>
<source>Its standard deviation (m)</source>
<extracomment>tide_exceedance</extracomment>
<translation type="unfinished" />
</message>
<message>
<source>Tide exceedance</source>
<extracomment>tide_exceedance</extracomment>
<translation type="unfinished" />
</message>
<message>
<source>Tides</source>
<extracomment>tide_exceedance</extracomment>
<translation type="unfinished" />
</message>
<message>
<source>Tabulates the chance that a tsunami meets a tide above each stage, in the columns stage_m (above MSL) and probability.</source>
<extracomment>tide_exceedance</extracomment>
<translation type="unfinished" />
</message>
<message>
<source>dt takes the highest tide within a window. pattern slides the tsunami's own waves along the tide, and is the best where you have a series. gaussian assumes a train of waves that decays over days. The report compares them.</source>
<extracomment>tide_exceedance</extracomment>
<translation type="unfinished" />
</message>
<message>
<source>probability, sea level, uncertainty, pattern</source>
<extracomment>tide_exceedance</extracomment>
<translation type="unfinished" />
</message>
<message>
<source>Sea-level record</source>
<extracomment>tide_analysis</extracomment>
<translation type="unfinished" />
</message>
<message>
<source>Hourly or finer, for two weeks at least and a year if possible.</source>
<extracomment>tide_analysis</extracomment>
<translation type="unfinished" />
</message>
<message>
<source>Constituents</source>
<extracomment>tide_analysis</extracomment>
<translation type="unfinished" />
</message>
<message>
<source>CSV files (*.csv);;JSON files (*.json)</source>
<extracomment>tide_analysis</extracomment>
<translation type="unfinished" />
</message>
<message>
<source>For Tide prediction, or as a tide.</source>
<extracomment>tide_analysis</extracomment>
<translation type="unfinished" />
</message>
<message>
<source>MLLW (m)</source>
<extracomment>tide_analysis</extracomment>
<translation type="unfinished" />
</message>
<message>
<source>MLW (m)</source>
<extracomment>tide_analysis</extracomment>
<translation type="unfinished" />
</message>
<message>
<source>MSL (m)</source>
<extracomment>tide_analysis</extracomment>
<translation type="unfinished" />
</message>
<message>
<source>MHW (m)</source>
<extracomment>tide_analysis</extracomment>
<translation type="unfinished" />
</message>
<message>
<source>MHHW (m)</source>
<extracomment>tide_analysis</extracomment>
<translation type="unfinished" />
</message>
<message>
<source>Tide analysis</source>
<extracomment>tide_analysis</extracomment>
<translation type="unfinished" />
</message>
<message>
<source>Finds those of NOAA's 37 constituents that a record can tell apart, gaps and all, and the tidal datums in the record's own datum.</source>
<extracomment>tide_analysis</extracomment>
<translation type="unfinished" />
</message>
<message>
<source>Columns: name, amplitude_m, phase_greenwich_deg, speed_deg_per_hour, and inferred (from a neighbour, where the record is too short).</source>
<extracomment>tide_analysis</extracomment>
<translation type="unfinished" />
</message>
<message>
<source>harmonic, constituents, datums, tide gauge</source>
<extracomment>tide_analysis</extracomment>
<translation type="unfinished" />
</message>
<message>
<source>NOAA's JSON or table, or the output of Tide analysis.</source>
<extracomment>tide_prediction</extracomment>
<translation type="unfinished" />
</message>
<message>
<source>Start (year-month-day, and any time)</source>
<extracomment>tide_prediction</extracomment>
<translation type="unfinished" />
</message>
<message>
<source>Such as 2025-07-30 or 2025-07-30T06:00.</source>
<extracomment>tide_prediction</extracomment>
<translation type="unfinished" />
</message>
<message>
<source>End (likewise)</source>
<extracomment>tide_prediction</extracomment>
<translation type="unfinished" />
</message>
<message>
<source>The last time.</source>
<extracomment>tide_prediction</extracomment>
<translation type="unfinished" />
</message>
<message>
<source>Step (s)</source>
<extracomment>tide_prediction</extracomment>
<translation type="unfinished" />
</message>
<message>
<source>Between rows.</source>
<extracomment>tide_prediction</extracomment>
<translation type="unfinished" />
</message>
<message>
<source>Unit of the amplitudes</source>
<extracomment>tide_prediction</extracomment>
<translation type="unfinished" />
</message>
<message>
<source>Time zone of the start and end</source>
<extracomment>tide_prediction</extracomment>
<translation type="unfinished" />
</message>
<message>
<source>By default UTC.</source>
<extracomment>tide_prediction</extracomment>
<translation type="unfinished" />
</message>
<message>
<source>Predicted tide</source>
<extracomment>tide_prediction</extracomment>
<translation type="unfinished" />
</message>
<message>
<source>Level against time.</source>
<extracomment>tide_prediction</extracomment>
<translation type="unfinished" />
</message>
<message>
<source>Lowest level (m)</source>
<extracomment>tide_prediction</extracomment>
<translation type="unfinished" />
</message>
<message>
<source>Highest level (m)</source>
<extracomment>tide_prediction</extracomment>
<translation type="unfinished" />
</message>
<message>
<source>Tide prediction</source>
<extracomment>tide_prediction</extracomment>
<translation type="unfinished" />
</message>
<message>
<source>Predicts the tide for any year from harmonic constituents, as NOAA does. The phases must be for Greenwich, in NOAA's conventions.</source>
<extracomment>tide_prediction</extracomment>
<translation type="unfinished" />
</message>
<message>
<source>Columns: time (UTC) and level_m (above MSL).</source>
<extracomment>tide_prediction</extracomment>
<translation type="unfinished" />
</message>
<message>
<source>harmonic, constituents, sea level, NOAA</source>
<extracomment>tide_prediction</extracomment>
<translation type="unfinished" />
</message>
<message>
<source>From a day, and at least 3 hours, before the onset.</source>
<extracomment>later_waves</extracomment>
<translation type="unfinished" />
</message>
<message>
<source>Of the gauge. Without them the file's own predictions are used, or else the record is analysed.</source>
<extracomment>later_waves</extracomment>
<translation type="unfinished" />
</message>
<message>
<source>Onset threshold (m)</source>
<extracomment>later_waves</extracomment>
<translation type="unfinished" />
</message>
<message>
<source>Departure from the background level.</source>
<extracomment>later_waves</extracomment>
<translation type="unfinished" />
</message>
<message>
<source>Storm surge (m)</source>
<extracomment>later_waves</extracomment>
<translation type="unfinished" />
</message>
<message>
<source>Forecast beyond the past day's; added to the background.</source>
<extracomment>later_waves</extracomment>
<translation type="unfinished" />
</message>
<message>
<source>Swell (m)</source>
<extracomment>later_waves</extracomment>
<translation type="unfinished" />
</message>
<message>
<source>Widens both envelopes.</source>
<extracomment>later_waves</extracomment>
<translation type="unfinished" />
</message>
<message>
<source>Safe level (m)</source>
<extracomment>later_waves</extracomment>
<translation type="unfinished" />
</message>
<message>
<source>Gives the time after which the level stays under this.</source>
<extracomment>later_waves</extracomment>
<translation type="unfinished" />
</message>
<message>
<source>Length of the forecast (hours)</source>
<extracomment>later_waves</extracomment>
<translation type="unfinished" />
</message>
<message>
<source>From its start.</source>
<extracomment>later_waves</extracomment>
<translation type="unfinished" />
</message>
<message>
<source>Hours of waves to measure</source>
<extracomment>later_waves</extracomment>
<translation type="unfinished" />
</message>
<message>
<source>More gives a later and better forecast.</source>
<extracomment>later_waves</extracomment>
<translation type="unfinished" />
</message>
<message>
<source>Forecast</source>
<extracomment>later_waves</extracomment>
<translation type="unfinished" />
</message>
<message>
<source>The envelopes against time.</source>
<extracomment>later_waves</extracomment>
<translation type="unfinished" />
</message>
<message>
<source>Onset</source>
<extracomment>later_waves</extracomment>
<translation type="unfinished" />
</message>
<message>
<source>Sigma (m)</source>
<extracomment>later_waves</extracomment>
<translation type="unfinished" />
</message>
<message>
<source>Under the safe level after</source>
<extracomment>later_waves</extracomment>
<translation type="unfinished" />
</message>
<message>
<source>Later waves</source>
<extracomment>later_waves</extracomment>
<translation type="unfinished" />
</message>
<message>
<source>Forecasts the highest and lowest levels still to come at a tide gauge, from 4 hours after a tsunami's onset. Before then it says how long to wait.</source>
<extracomment>later_waves</extracomment>
<translation type="unfinished" />
</message>
<message>
<source>Limits: it holds near that gauge, for a distant tsunami in the Pacific. It says nothing of the first waves, of currents, or of a local tsunami. Single waves can top it, by up to 0.5 m in the paper's cases, so it is no all-clear by itself.</source>
<extracomment>later_waves</extracomment>
<translation type="unfinished" />
</message>
<message>
<source>Columns: time, background_m, upper_m and lower_m, in the record's datum.</source>
<extracomment>later_waves</extracomment>
<translation type="unfinished" />
</message>
<message>
<source>forecast, warning, tide gauge, all clear</source>
<extracomment>later_waves</extracomment>
<translation type="unfinished" />
</message>
<message>
<source>Of the random numbers.</source>
<extracomment>envelope_calibration</extracomment>
<translation type="unfinished" />
</message>
<message>
<source>Synthetic tsunamis</source>
<extracomment>envelope_calibration</extracomment>
<translation type="unfinished" />
</message>
<message>
<source>In each of three frequency bands.</source>
<extracomment>envelope_calibration</extracomment>
<translation type="unfinished" />
</message>
<message>
<source>Calibration of the later-wave envelope</source>
<extracomment>envelope_calibration</extracomment>
<translation type="unfinished" />
</message>
<message>
<source>Repeats the wavelet Monte Carlo behind the later-wave forecast's coefficient of 3.0, and shows its Tables II and III beside those of Mofjeld and others (2000).</source>
<extracomment>envelope_calibration</extracomment>
<translation type="unfinished" />
</message>
<message>
<source>Monte Carlo, wavelet, forecast</source>
<extracomment>envelope_calibration</extracomment>
<translation type="unfinished" />
</message>
<message>
<source>The rows name</source>
<extracomment>catalog_template</extracomment>
<translation type="unfinished" />
</message>
<message>
<source>waves</source>
<extracomment>catalog_template</extracomment>
<translation type="unfinished" />
</message>
<message>
<source>faults</source>
<extracomment>catalog_template</extracomment>
<translation type="unfinished" />
</message>
<message>
<source>unit-sources</source>
<extracomment>catalog_template</extracomment>
<translation type="unfinished" />
</message>
<message>
<source>rasters</source>
<extracomment>catalog_template</extracomment>
<translation type="unfinished" />
</message>
<message>
<source>Offshore waves, fault files, NOAA's unit sources, or rasters of finished floods.</source>
<extracomment>catalog_template</extracomment>
<translation type="unfinished" />
</message>
<message>
<source>Catalog</source>
<extracomment>catalog_template</extracomment>
<translation type="unfinished" />
</message>
<message>
<source>A new file. One that exists is never replaced.</source>
<extracomment>catalog_template</extracomment>
<translation type="unfinished" />
</message>
<message>
<source>New catalog</source>
<extracomment>catalog_template</extracomment>
<translation type="unfinished" />
</message>
<message>
<source>Hazard</source>
<extracomment>catalog_template</extracomment>
<translation type="unfinished" />
</message>
<message>
<source>Writes a catalog with three example rows, and loads it. Edit it in the attribute table or a spreadsheet: all its numbers are invented. Then run Check catalog.</source>
<extracomment>catalog_template</extracomment>
<translation type="unfinished" />
</message>
<message>
<source>An event has one return_period (years). Its variants are rows told apart by realization, with weights that sum to 1.</source>
<extracomment>catalog_template</extracomment>
<translation type="unfinished" />
</message>
<message>
<source>Rows of the catalog are earthquakes that can each happen, not points on an exceedance curve.</source>
<extracomment>catalog_template</extracomment>
<translation type="unfinished" />
</message>
<message>
<source>template, start, table, events, sources</source>
<extracomment>catalog_template</extracomment>
<translation type="unfinished" />
</message>
<message>
<source>Second catalog</source>
<extracomment>check_catalog</extracomment>
<translation type="unfinished" />
</message>
<message>
<source>Of more events, such as one from Random slip.</source>
<extracomment>check_catalog</extracomment>
<translation type="unfinished" />
</message>
<message>
<source>With the DEMs, it checks that each earthquake lies under their sea.</source>
<extracomment>check_catalog</extracomment>
<translation type="unfinished" />
</message>
<message>
<source>Alternative rates</source>
<extracomment>check_catalog</extracomment>
<translation type="unfinished" />
</message>
<message>
<source>A table of branch, weight, event and return_period. Events that a branch does not name keep the catalog's rate.</source>
<extracomment>check_catalog</extracomment>
<translation type="unfinished" />
</message>
<message>
<source>Folder of the catalog's files</source>
<extracomment>check_catalog</extracomment>
<translation type="unfinished" />
</message>
<message>
<source>By default the catalog's own, or the project's for a memory layer.</source>
<extracomment>check_catalog</extracomment>
<translation type="unfinished" />
</message>
<message>
<source>Events</source>
<extracomment>check_catalog</extracomment>
<translation type="unfinished" />
</message>
<message>
<source>Mean time between events (years)</source>
<extracomment>check_catalog</extracomment>
<translation type="unfinished" />
</message>
<message>
<source>Check catalog</source>
<extracomment>check_catalog</extracomment>
<translation type="unfinished" />
</message>
<message>
<source>Reads a catalog with its faults and series, and lists what is wrong before a long run does. The report shows each row as it was understood: its return period, weight, magnitude and displacement.</source>
<extracomment>check_catalog</extracomment>
<translation type="unfinished" />
</message>
<message>
<source>It cannot tell whether the rates or the sources are right for your coast.</source>
<extracomment>check_catalog</extracomment>
<translation type="unfinished" />
</message>
<message>
<source>validate, verify, table, events, magnitude</source>
<extracomment>check_catalog</extracomment>
<translation type="unfinished" />
</message>
<message>
<source>By default they are cast from the DEM.</source>
<extracomment>scenarios</extracomment>
<translation type="unfinished" />
</message>
<message>
<source>flume solves the shallow-water equations; database interpolates stored flume runs; hybrid resolves the last kilometres in the vertical, in minutes a case; the formulas are for a plane beach. 2d floods nested grids, and gives currents too.</source>
<extracomment>scenarios</extracomment>
<translation type="unfinished" />
</message>
<message>
<source>Sets the stages to MLW, MSL, MHHW and the highest tide.</source>
<extracomment>scenarios</extracomment>
<translation type="unfinished" />
</message>
<message>
<source>Tide stages (m above MSL)</source>
<extracomment>scenarios</extracomment>
<translation type="unfinished" />
</message>
<message>
<source>Separated by commas, instead of the record's. With neither there is one, at MSL.</source>
<extracomment>scenarios</extracomment>
<translation type="unfinished" />
</message>
<message>
<source>Mean sea level (m)</source>
<extracomment>scenarios</extracomment>
<translation type="unfinished" />
</message>
<message>
<source>Its elevation in the DEM's vertical datum.</source>
<extracomment>scenarios</extracomment>
<translation type="unfinished" />
</message>
<message>
<source>From an earthquake whose row gives none. By default the crossing and 3 hours.</source>
<extracomment>scenarios</extracomment>
<translation type="unfinished" />
</message>
<message>
<source>For 2d. The number fills its gaps.</source>
<extracomment>scenarios</extracomment>
<translation type="unfinished" />
</message>
<message>
<source>Nearshore gauge</source>
<extracomment>scenarios</extracomment>
<translation type="unfinished" />
</message>
<message>
<source>The one point whose series the pattern method uses. By default a typical one.</source>
<extracomment>scenarios</extracomment>
<translation type="unfinished" />
</message>
<message>
<source>Folder for finished work</source>
<extracomment>scenarios</extracomment>
<translation type="unfinished" />
</message>
<message>
<source>By default cache in the output folder.</source>
<extracomment>scenarios</extracomment>
<translation type="unfinished" />
</message>
<message>
<source>Catalog of rasters</source>
<extracomment>scenarios</extracomment>
<translation type="unfinished" />
</message>
<message>
<source>Floods reused</source>
<extracomment>scenarios</extracomment>
<translation type="unfinished" />
</message>
<message>
<source>Scenarios</source>
<extracomment>scenarios</extracomment>
<translation type="unfinished" />
</message>
<message>
<source>Floods the coast with every earthquake or wave of a catalog, at several tide stages, and lists the rasters in catalog.csv for Hazard curves.</source>
<extracomment>scenarios</extracomment>
<translation type="unfinished" />
</message>
<message>
<source>The catalog has the columns event and return_period (years), and then source (a fault file or displacement grid); or unit_source and slip_m; or height (m), crest_duration (s) and wave_depth (m). An event may have several rows, told apart by realization, with weights that sum to 1.</source>
<extracomment>scenarios</extracomment>
<translation type="unfinished" />
</message>
<message>
<source>Finished scenarios are kept in the output folder, and reused while their inputs are unchanged. So give a folder that stays, and a cancelled run resumes.</source>
<extracomment>scenarios</extracomment>
<translation type="unfinished" />
</message>
<message>
<source>PTHA, catalog, flood, batch, tide stages</source>
<extracomment>scenarios</extracomment>
<translation type="unfinished" />
</message>
<message>
<source>Without it each realization is taken at its stage nearest MSL.</source>
<extracomment>hazard_curves</extracomment>
<translation type="unfinished" />
</message>
<message>
<source>Tide method</source>
<extracomment>hazard_curves</extracomment>
<translation type="unfinished" />
</message>
<message>
<source>By default, row by row: dt if a window is stated, else pattern if there is a gauge, else gaussian if there is an amplitude, else dt.</source>
<extracomment>hazard_curves</extracomment>
<translation type="unfinished" />
</message>
<message>
<source>For dt, on rows that give none. By default from the gauge, or 1.</source>
<extracomment>hazard_curves</extracomment>
<translation type="unfinished" />
</message>
<message>
<source>Added to the tide. By default what Scenarios was given.</source>
<extracomment>hazard_curves</extracomment>
<translation type="unfinished" />
</message>
<message>
<source>Quantity</source>
<extracomment>hazard_curves</extracomment>
<translation type="unfinished" />
</message>
<message>
<source>zeta</source>
<extracomment>hazard_curves</extracomment>
<translation type="unfinished" />
</message>
<message>
<source>eta</source>
<extracomment>hazard_curves</extracomment>
<translation type="unfinished" />
</message>
<message>
<source>speed</source>
<extracomment>hazard_curves</extracomment>
<translation type="unfinished" />
</message>
<message>
<source>momentum_flux</source>
<extracomment>hazard_curves</extracomment>
<translation type="unfinished" />
</message>
<message>
<source>zeta is depth on land and surface elevation at sea; eta is surface elevation everywhere. Currents need the catalog's columns speed_raster and momentum_flux_raster.</source>
<extracomment>hazard_curves</extracomment>
<translation type="unfinished" />
</message>
<message>
<source>Levels (m, m/s or m3/s2)</source>
<extracomment>hazard_curves</extracomment>
<translation type="unfinished" />
</message>
<message>
<source>Separated by commas. By default as high as any scenario goes; for zeta, 35 from 0 to 12 first.</source>
<extracomment>hazard_curves</extracomment>
<translation type="unfinished" />
</message>
<message>
<source>Beyond the simulated stages</source>
<extracomment>hazard_curves</extracomment>
<translation type="unfinished" />
</message>
<message>
<source>extend</source>
<extracomment>hazard_curves</extracomment>
<translation type="unfinished" />
</message>
<message>
<source>jump</source>
<extracomment>hazard_curves</extracomment>
<translation type="unfinished" />
</message>
<message>
<source>extend lets zeta follow the tide; jump goes to probability 0 or 1, as the Crescent City report does. Currents keep their end values.</source>
<extracomment>hazard_curves</extracomment>
<translation type="unfinished" />
</message>
<message>
<source>Combine events by</source>
<extracomment>hazard_curves</extracomment>
<translation type="unfinished" />
</message>
<message>
<source>rates</source>
<extracomment>hazard_curves</extracomment>
<translation type="unfinished" />
</message>
<message>
<source>probabilities</source>
<extracomment>hazard_curves</extracomment>
<translation type="unfinished" />
</message>
<message>
<source>rates is the report's equation 15, probabilities its equation 10.</source>
<extracomment>hazard_curves</extracomment>
<translation type="unfinished" />
</message>
<message>
<source>Nodata in the rasters is dry land</source>
<extracomment>hazard_curves</extracomment>
<translation type="unfinished" />
</message>
<message>
<source>As some models write it.</source>
<extracomment>hazard_curves</extracomment>
<translation type="unfinished" />
</message>
<message>
<source>Hazard curves</source>
<extracomment>hazard_curves</extracomment>
<translation type="unfinished" />
</message>
<message>
<source>One band a level.</source>
<extracomment>hazard_curves</extracomment>
<translation type="unfinished" />
</message>
<message>
<source>Highest annual probability</source>
<extracomment>hazard_curves</extracomment>
<translation type="unfinished" />
</message>
<message>
<source>Combines scenario rasters, from Scenarios or from any other model, into the annual probability of exceeding each level. Each band of the output is one level.</source>
<extracomment>hazard_curves</extracomment>
<translation type="unfinished" />
</message>
<message>
<source>The catalog has the columns event, return_period (years) and raster, and may have realization, weight, stage and window_hours. A cell that any scenario leaves out is nodata. With alternative rates the output is their weighted mean, and each branch's curves are written beside it.</source>
<extracomment>hazard_curves</extracomment>
<translation type="unfinished" />
</message>
<message>
<source>PTHA, probability, exceedance, logic tree</source>
<extracomment>hazard_curves</extracomment>
<translation type="unfinished" />
</message>
<message>
<source>The raster from Hazard curves.</source>
<extracomment>hazard_map</extracomment>
<translation type="unfinished" />
</message>
<message>
<source>The same as the probability 1 - exp(-1 / years).</source>
<extracomment>hazard_map</extracomment>
<translation type="unfinished" />
</message>
<message>
<source>Probability</source>
<extracomment>hazard_map</extracomment>
<translation type="unfinished" />
</message>
<message>
<source>Within the exposure time, instead of a return period; such as 0.01.</source>
<extracomment>hazard_map</extracomment>
<translation type="unfinished" />
</message>
<message>
<source>Exposure time (years)</source>
<extracomment>hazard_map</extracomment>
<translation type="unfinished" />
</message>
<message>
<source>The time that a probability spans, such as 50 for 2 % in 50 years.</source>
<extracomment>hazard_map</extracomment>
<translation type="unfinished" />
</message>
<message>
<source>By default that of the curves. zeta is depth on land and surface elevation at sea; eta is surface elevation everywhere.</source>
<extracomment>hazard_map</extracomment>
<translation type="unfinished" />
</message>
<message>
<source>Branch</source>
<extracomment>hazard_map</extracomment>
<translation type="unfinished" />
</message>
<message>
<source>Use this branch of the rates instead of their mean.</source>
<extracomment>hazard_map</extracomment>
<translation type="unfinished" />
</message>
<message>
<source>Percentile of the branches</source>
<extracomment>hazard_map</extracomment>
<translation type="unfinished" />
</message>
<message>
<source>From 0 to 100, such as 84, instead of their mean.</source>
<extracomment>hazard_map</extracomment>
<translation type="unfinished" />
</message>
<message>
<source>Branch to subtract</source>
<extracomment>hazard_map</extracomment>
<translation type="unfinished" />
</message>
<message>
<source>Gives a map of the difference.</source>
<extracomment>hazard_map</extracomment>
<translation type="unfinished" />
</message>
<message>
<source>The DEMs of the scenarios; needed for eta from curves of zeta.</source>
<extracomment>hazard_map</extracomment>
<translation type="unfinished" />
</message>
<message>
<source>Hazard map</source>
<extracomment>hazard_map</extracomment>
<translation type="unfinished" />
</message>
<message>
<source>In m, m/s or m3/s2.</source>
<extracomment>hazard_map</extracomment>
<translation type="unfinished" />
</message>
<message>
<source>Contours</source>
<extracomment>hazard_map</extracomment>
<translation type="unfinished" />
</message>
<message>
<source>Lines of equal value.</source>
<extracomment>hazard_map</extracomment>
<translation type="unfinished" />
</message>
<message>
<source>Highest value (m)</source>
<extracomment>hazard_map</extracomment>
<translation type="unfinished" />
</message>
<message>
<source>Highest value</source>
<extracomment>hazard_map</extracomment>
<translation type="unfinished" />
</message>
<message>
<source>Maps the depth, elevation, speed or momentum flux that is exceeded with one probability, such as the 100-year flood. On land 0 is dry; nodata, drawn grey, is not modelled.</source>
<extracomment>hazard_map</extracomment>
<translation type="unfinished" />
</message>
<message>
<source>A map for one probability hides events that are only slightly rarer: look at the p-contours too.</source>
<extracomment>hazard_map</extracomment>
<translation type="unfinished" />
</message>
<message>
<source>The contours' fields are level_m (0 is the flood's edge), probability and return_period; for currents, level and unit stand for level_m.</source>
<extracomment>hazard_map</extracomment>
<translation type="unfinished" />
</message>
<message>
<source>PTHA, return period, flood depth, 100-year</source>
<extracomment>hazard_map</extracomment>
<translation type="unfinished" />
</message>
<message>
<source>Level (m, m/s or m3/s2)</source>
<extracomment>p_contours</extracomment>
<translation type="unfinished" />
</message>
<message>
<source>0 for any flooding.</source>
<extracomment>p_contours</extracomment>
<translation type="unfinished" />
</message>
<message>
<source>Return periods of the lines (years)</source>
<extracomment>p_contours</extracomment>
<translation type="unfinished" />
</message>
<message>
<source>Separated by commas. By default eight from 25 to 10,000.</source>
<extracomment>p_contours</extracomment>
<translation type="unfinished" />
</message>
<message>
<source>Probabilities of the lines</source>
<extracomment>p_contours</extracomment>
<translation type="unfinished" />
</message>
<message>
<source>Separated by commas, instead or as well.</source>
<extracomment>p_contours</extracomment>
<translation type="unfinished" />
</message>
<message>
<source>Of exceeding the level.</source>
<extracomment>p_contours</extracomment>
<translation type="unfinished" />
</message>
<message>
<source>p-contours</source>
<extracomment>p_contours</extracomment>
<translation type="unfinished" />
</message>
<message>
<source>Lines of equal probability.</source>
<extracomment>p_contours</extracomment>
<translation type="unfinished" />
</message>
<message>
<source>Highest probability</source>
<extracomment>p_contours</extracomment>
<translation type="unfinished" />
</message>
<message>
<source>Maps the probability that the curves' quantity exceeds one level. For zeta at level 0 this is the chance of any flooding, and the line of a return period is the edge of that period's hazard map.</source>
<extracomment>p_contours</extracomment>
<translation type="unfinished" />
</message>
<message>
<source>The lines' fields are probability, return_period, level_m (level, for currents) and label.</source>
<extracomment>p_contours</extracomment>
<translation type="unfinished" />
</message>
<message>
<source>PTHA, probability, return period, isolines</source>
<extracomment>p_contours</extracomment>
<translation type="unfinished" />
</message>
<message>
<source>Separated by commas. By default 0, which for zeta is any flooding.</source>
<extracomment>deaggregate</extracomment>
<translation type="unfinished" />
</message>
<message>
<source>Shares</source>
<extracomment>deaggregate</extracomment>
<translation type="unfinished" />
</message>
<message>
<source>From 0 to 1; a band a level and group.</source>
<extracomment>deaggregate</extracomment>
<translation type="unfinished" />
</message>
<message>
<source>Dominant group</source>
<extracomment>deaggregate</extracomment>
<translation type="unfinished" />
</message>
<message>
<source>A band a level.</source>
<extracomment>deaggregate</extracomment>
<translation type="unfinished" />
</message>
<message>
<source>Probability from each group</source>
<extracomment>deaggregate</extracomment>
<translation type="unfinished" />
</message>
<message>
<source>Annual, as if the group were alone.</source>
<extracomment>deaggregate</extracomment>
<translation type="unfinished" />
</message>
<message>
<source>Dominant group on land</source>
<extracomment>deaggregate</extracomment>
<translation type="unfinished" />
</message>
<message>
<source>Deaggregate hazard</source>
<extracomment>deaggregate</extracomment>
<translation type="unfinished" />
</message>
<message>
<source>Maps which sources the hazard comes from: each group's share of the rate at which a level is exceeded, and the group with the largest share. Groups are the catalog's column group, or else its events.</source>
<extracomment>deaggregate</extracomment>
<translation type="unfinished" />
</message>
<message>
<source>Give the options that you gave to Hazard curves. Each group is a band: choose it in the layer's symbology.</source>
<extracomment>deaggregate</extracomment>
<translation type="unfinished" />
</message>
<message>
<source>deaggregation, disaggregation, share, dominant source, PTHA</source>
<extracomment>deaggregate</extracomment>
<translation type="unfinished" />
</message>
<message>
<source>Points</source>
<extracomment>hazard_report</extracomment>
<translation type="unfinished" />
</message>
<message>
<source>Where to plot curves: a layer, or a table of name, lon and lat. By default up to three places on land and one at sea.</source>
<extracomment>hazard_report</extracomment>
<translation type="unfinished" />
</message>
<message>
<source>Cross-sections</source>
<extracomment>hazard_report</extracomment>
<translation type="unfinished" />
</message>
<message>
<source>By default two, from the sea.</source>
<extracomment>hazard_report</extracomment>
<translation type="unfinished" />
</message>
<message>
<source>Return periods (years)</source>
<extracomment>hazard_report</extracomment>
<translation type="unfinished" />
</message>
<message>
<source>Separated by commas; by default 100 and 500.</source>
<extracomment>hazard_report</extracomment>
<translation type="unfinished" />
</message>
<message>
<source>Title</source>
<extracomment>hazard_report</extracomment>
<translation type="unfinished" />
</message>
<message>
<source>The page's heading.</source>
<extracomment>hazard_report</extracomment>
<translation type="unfinished" />
</message>
<message>
<source>By default those that the curves record.</source>
<extracomment>hazard_report</extracomment>
<translation type="unfinished" />
</message>
<message>
<source>Hazard report</source>
<extracomment>hazard_report</extracomment>
<translation type="unfinished" />
</message>
<message>
<source>Writes one page with the maps, hazard curves at points, cross-sections, each source's share, the tide, and the inputs, assumptions and warnings of the curves.</source>
<extracomment>hazard_report</extracomment>
<translation type="unfinished" />
</message>
<message>
<source>It flags a map that a slightly different rate would change much.</source>
<extracomment>hazard_report</extracomment>
<translation type="unfinished" />
</message>
<message>
<source>PTHA, HTML, curves, cross-section, assumptions</source>
<extracomment>hazard_report</extracomment>
<translation type="unfinished" />
</message>
<message>
<source>Key to the files</source>
<extracomment>export_tables</extracomment>
<translation type="unfinished" />
</message>
<message>
<source>Export hazard tables</source>
<extracomment>export_tables</extracomment>
<translation type="unfinished" />
</message>
<message>
<source>Writes the text files of the Crescent City report's Appendix D, with one line a cell: positions and ground, the maps of zeta and eta, and the hazard curves, for each branch of the rates too. README.txt names their columns.</source>
<extracomment>export_tables</extracomment>
<translation type="unfinished" />
</message>
<message>
<source>text, ASCII, probabilities, PTHA</source>
<extracomment>export_tables</extracomment>
<translation type="unfinished" />
</message>
<message>
<source>Raster</source>
<extracomment>print_map</extracomment>
<translation type="unfinished" />
</message>
<message>
<source>Such as a hazard map, a flood or a probability.</source>
<extracomment>print_map</extracomment>
<translation type="unfinished" />
</message>
<message>
<source>By default it says what the raster is.</source>
<extracomment>print_map</extracomment>
<translation type="unfinished" />
</message>
<message>
<source>Notes</source>
<extracomment>print_map</extracomment>
<translation type="unfinished" />
</message>
<message>
<source>Your own, printed with the assumptions.</source>
<extracomment>print_map</extracomment>
<translation type="unfinished" />
</message>
<message>
<source>Paper</source>
<extracomment>print_map</extracomment>
<translation type="unfinished" />
</message>
<message>
<source>Letter</source>
<extracomment>print_map</extracomment>
<translation type="unfinished" />
</message>
<message>
<source>Legal</source>
<extracomment>print_map</extracomment>
<translation type="unfinished" />
</message>
<message>
<source>Tabloid</source>
<extracomment>print_map</extracomment>
<translation type="unfinished" />
</message>
<message>
<source>The lettering grows with it.</source>
<extracomment>print_map</extracomment>
<translation type="unfinished" />
</message>
<message>
<source>Orientation</source>
<extracomment>print_map</extracomment>
<translation type="unfinished" />
</message>
<message>
<source>landscape</source>
<extracomment>print_map</extracomment>
<translation type="unfinished" />
</message>
<message>
<source>portrait</source>
<extracomment>print_map</extracomment>
<translation type="unfinished" />
</message>
<message>
<source>auto follows the map's shape, and is landscape for an atlas.</source>
<extracomment>print_map</extracomment>
<translation type="unfinished" />
</message>
<message>
<source>Background layers</source>
<extracomment>print_map</extracomment>
<translation type="unfinished" />
</message>
<message>
<source>Top first. By default a hillshade of the DEMs.</source>
<extracomment>print_map</extracomment>
<translation type="unfinished" />
</message>
<message>
<source>Layers on top</source>
<extracomment>print_map</extracomment>
<translation type="unfinished" />
</message>
<message>
<source>Such as roads, shelters, run-up or p-contours; top first. They join the legend.</source>
<extracomment>print_map</extracomment>
<translation type="unfinished" />
</message>
<message>
<source>Extent</source>
<extracomment>print_map</extracomment>
<translation type="unfinished" />
</message>
<message>
<source>By default the whole raster.</source>
<extracomment>print_map</extracomment>
<translation type="unfinished" />
</message>
<message>
<source>Scale (1 to this)</source>
<extracomment>print_map</extracomment>
<translation type="unfinished" />
</message>
<message>
<source>By default the largest that fits, or 10000 for an atlas.</source>
<extracomment>print_map</extracomment>
<translation type="unfinished" />
</message>
<message>
<source>Atlas</source>
<extracomment>print_map</extracomment>
<translation type="unfinished" />
</message>
<message>
<source>As many sheets as the scale needs.</source>
<extracomment>print_map</extracomment>
<translation type="unfinished" />
</message>
<message>
<source>Coast for the atlas to follow</source>
<extracomment>print_map</extracomment>
<translation type="unfinished" />
</message>
<message>
<source>A shoreline or transects. By default the sheets cover all flooded land.</source>
<extracomment>print_map</extracomment>
<translation type="unfinished" />
</message>
<message>
<source>Keep the layout in the project</source>
<extracomment>print_map</extracomment>
<translation type="unfinished" />
</message>
<message>
<source>To edit it. The layers that it needs are saved in a folder beside the output.</source>
<extracomment>print_map</extracomment>
<translation type="unfinished" />
</message>
<message>
<source>DEMs for the hillshade</source>
<extracomment>print_map</extracomment>
<translation type="unfinished" />
</message>
<message>
<source>By default those that the raster records.</source>
<extracomment>print_map</extracomment>
<translation type="unfinished" />
</message>
<message>
<source>Sea</source>
<extracomment>print_map</extracomment>
<translation type="unfinished" />
</message>
<message>
<source>cover</source>
<extracomment>print_map</extracomment>
<translation type="unfinished" />
</message>
<message>
<source>values</source>
<extracomment>print_map</extracomment>
<translation type="unfinished" />
</message>
<message>
<source>cover paints it blue, and values shows the raster there. auto shows currents and arrival times, and covers the rest.</source>
<extracomment>print_map</extracomment>
<translation type="unfinished" />
</message>
<message>
<source>Style</source>
<extracomment>print_map</extracomment>
<translation type="unfinished" />
</message>
<message>
<source>probability</source>
<extracomment>print_map</extracomment>
<translation type="unfinished" />
</message>
<message>
<source>arrival</source>
<extracomment>print_map</extracomment>
<translation type="unfinished" />
</message>
<message>
<source>One of the toolbox's, for a raster from elsewhere in metres and seconds.</source>
<extracomment>print_map</extracomment>
<translation type="unfinished" />
</message>
<message>
<source>CRS</source>
<extracomment>print_map</extracomment>
<translation type="unfinished" />
</message>
<message>
<source>By default the raster's if it keeps distances, or else UTM.</source>
<extracomment>print_map</extracomment>
<translation type="unfinished" />
</message>
<message>
<source>Resolution (dpi)</source>
<extracomment>print_map</extracomment>
<translation type="unfinished" />
</message>
<message>
<source>By default 300, and less above A3.</source>
<extracomment>print_map</extracomment>
<translation type="unfinished" />
</message>
<message>
<source>Map</source>
<extracomment>print_map</extracomment>
<translation type="unfinished" />
</message>
<message>
<source>PDF files (*.pdf);;PNG files (*.png)</source>
<extracomment>print_map</extracomment>
<translation type="unfinished" />
</message>
<message>
<source>PDF or PNG.</source>
<extracomment>print_map</extracomment>
<translation type="unfinished" />
</message>
<message>
<source>Sheets</source>
<extracomment>print_map</extracomment>
<translation type="unfinished" />
</message>
<message>
<source>Name of the kept layout</source>
<extracomment>print_map</extracomment>
<translation type="unfinished" />
</message>
<message>
<source>Print map</source>
<extracomment>print_map</extracomment>
<translation type="unfinished" />
</message>
<message>
<source>Makes a PDF or PNG of a raster, with a title, legend, scale, north arrow, grid, CRS and caution. For the toolbox's own rasters it also prints what the map rests on: sources, method, tide, DEMs and warnings.</source>
<extracomment>print_map</extracomment>
<translation type="unfinished" />
</message>
<message>
<source>Grey is not modelled, and so is everything outside the raster. The raster keeps the style that it has in the project.</source>
<extracomment>print_map</extracomment>
<translation type="unfinished" />
</message>
<message>
<source>An atlas covers a long coast with sheets at one scale, each with a locator map. It is one PDF, or a numbered PNG for each sheet.</source>
<extracomment>print_map</extracomment>
<translation type="unfinished" />
</message>
<message>
<source>layout, PDF, PNG, atlas, legend, export, evacuation</source>
<extracomment>print_map</extracomment>
<translation type="unfinished" />
</message>
<message>
<source>Study file</source>
<extracomment>study</extracomment>
<translation type="unfinished" />
</message>
<message>
<source>TOML; its paths are relative to it.</source>
<extracomment>study</extracomment>
<translation type="unfinished" />
</message>
<message>
<source>QGIS project</source>
<extracomment>study</extracomment>
<translation type="unfinished" />
</message>
<message>
<source>Map of the rarest flood (PDF)</source>
<extracomment>study</extracomment>
<translation type="unfinished" />
</message>
<message>
<source>Hazard maps</source>
<extracomment>study</extracomment>
<translation type="unfinished" />
</message>
<message>
<source>Picture of the maps</source>
<extracomment>study</extracomment>
<translation type="unfinished" />
</message>
<message>
<source>Whole study</source>
<extracomment>study</extracomment>
<translation type="unfinished" />
</message>
<message>
<source>Runs the whole chain: transects, scenarios, hazard curves, the 100- and 500-year maps, p-contours, each source's share and the report. The maps are loaded when it ends. The folder also gets a styled project, and map.pdf of the rarest flood.</source>
<extracomment>study</extracomment>
<translation type="unfinished" />
</message>
<message>
<source>The study is a TOML file that names the dem, the catalog, the tide and any option of those tools. The demo writes one to start from.</source>
<extracomment>study</extracomment>
<translation type="unfinished" />
</message>
<message>
<source>PTHA, TOML, whole chain, report</source>
<extracomment>study</extracomment>
<translation type="unfinished" />
</message>
<message>
<source>Demo on an invented coast</source>
<extracomment>demo</extracomment>
<translation type="unfinished" />
</message>
<message>
<source>Runs a whole study on a coast with a shelf, a bay, a headland, a river valley and a low town. The coast and its faults are invented, and describe no real place; the tide is Crescent City's.</source>
<extracomment>demo</extracomment>
<translation type="unfinished" />
</message>
<message>
<source>The output folder gets a styled project, and map.pdf to print. Its inputs folder holds a study file and a catalog to copy for your own coast.</source>
<extracomment>demo</extracomment>
<translation type="unfinished" />
</message>
<message>
<source>example, tutorial, first run, sample</source>
<extracomment>demo</extracomment>
<translation type="unfinished" />
</message>
<message>
<source>Catalog to hazard maps</source>
<extracomment>catalog_to_hazard_maps</extracomment>
<translation type="unfinished" />
</message>
<message>
<source>Ready models</source>
<extracomment>catalog_to_hazard_maps</extracomment>
<translation type="unfinished" />
</message>
<message>
<source>Floods the coast with every earthquake or wave of a catalog, combines the floods and the tide into hazard curves, and gives the depths of two return periods, the probability of any flooding, and the report.</source>
<extracomment>catalog_to_hazard_maps</extracomment>
<translation type="unfinished" />
</message>
<message>
<source>The catalog has the columns event and return_period (years), and then source (a fault file); or height (m), crest_duration (s) and wave_depth (m). Its rows are earthquakes that can each happen, not points on an exceedance curve.</source>
<extracomment>catalog_to_hazard_maps</extracomment>
<translation type="unfinished" />
</message>
<message>
<source>Give the scenarios a folder that stays, and a cancelled run resumes.</source>
<extracomment>catalog_to_hazard_maps</extracomment>
<translation type="unfinished" />
</message>
<message>
<source>flume solves the shallow-water equations; database interpolates stored flume runs; the formulas are for a plane beach. 2d floods nested grids, and gives currents too.</source>
<extracomment>catalog_to_hazard_maps</extracomment>
<translation type="unfinished" />
</message>
<message>
<source>A sea-level record of two weeks or more, or harmonic constituents. Without it the sea stays at MSL.</source>
<extracomment>catalog_to_hazard_maps</extracomment>
<translation type="unfinished" />
</message>
<message>
<source>First return period (years)</source>
<extracomment>catalog_to_hazard_maps</extracomment>
<translation type="unfinished" />
</message>
<message>
<source>Second return period (years)</source>
<extracomment>catalog_to_hazard_maps</extracomment>
<translation type="unfinished" />
</message>
<message>
<source>First hazard map</source>
<extracomment>catalog_to_hazard_maps</extracomment>
<translation type="unfinished" />
</message>
<message>
<source>Flood of the first return period</source>
<extracomment>catalog_to_hazard_maps</extracomment>
<translation type="unfinished" />
</message>
<message>
<source>Probability of flooding</source>
<extracomment>catalog_to_hazard_maps</extracomment>
<translation type="unfinished" />
</message>
<message>
<source>Folder of the scenarios</source>
<extracomment>catalog_to_hazard_maps</extracomment>
<translation type="unfinished" />
</message>
<message>
<source>Second hazard map</source>
<extracomment>catalog_to_hazard_maps</extracomment>
<translation type="unfinished" />
</message>
<message>
<source>Flood of the second return period</source>
<extracomment>catalog_to_hazard_maps</extracomment>
<translation type="unfinished" />
</message>
<message>
<source>DEM to inundation</source>
<extracomment>dem_to_inundation</extracomment>
<translation type="unfinished" />
</message>
<message>
<source>Floods a coast with one wave: casts transects on the DEM, runs the wave up each, and maps the water between them.</source>
<extracomment>dem_to_inundation</extracomment>
<translation type="unfinished" />
</message>
<message>
<source>The DEM must hold the sea floor as well as the land. The flume is one-dimensional: it knows no focusing, edge waves or harbour resonance. On land 0 is dry; nodata, drawn grey, is not modelled.</source>
<extracomment>dem_to_inundation</extracomment>
<translation type="unfinished" />
</message>
<message>
<source>flume solves the shallow-water equations; database interpolates stored flume runs; the formulas are for a plane beach.</source>
<extracomment>dem_to_inundation</extracomment>
<translation type="unfinished" />
</message>
<message>
<source>Flooded land</source>
<extracomment>dem_to_inundation</extracomment>
<translation type="unfinished" />
</message>
<message>
<source>Flood depth</source>
<extracomment>dem_to_inundation</extracomment>
<translation type="unfinished" />
</message>
<message>
<source>Fault to inundation</source>
<extracomment>fault_to_inundation</extracomment>
<translation type="unfinished" />
</message>
<message>
<source>Floods a coast with one earthquake: lifts the sea floor, carries the wave to the coast in a coarse 2D run, runs it up transects, and maps the water between them.</source>
<extracomment>fault_to_inundation</extracomment>
<translation type="unfinished" />
</message>
<message>
<source>The DEMs must reach from the fault to the coast, which is that of the finest. The flume is one-dimensional: it knows no focusing, edge waves or harbour resonance. Simulate in 2D does. On land 0 is dry; nodata, drawn grey, is not modelled.</source>
<extracomment>fault_to_inundation</extracomment>
<translation type="unfinished" />
</message>
<message>
<source>From the fault to the coast. Where several overlap, the finest wins.</source>
<extracomment>fault_to_inundation</extracomment>
<translation type="unfinished" />
</message>
<message>
<source>From the earthquake. By default the crossing and 3 hours.</source>
<extracomment>fault_to_inundation</extracomment>
<translation type="unfinished" />
</message>
<message>
<source>There is no project to keep the layout in.</source>
<extracomment>processing/algorithms/print_map.py</extracomment>
<translation type="unfinished" />
</message>
<message>
<source>The output is temporary, so the kept layout loses layers when QGIS closes.</source>
<extracomment>processing/algorithms/print_map.py</extracomment>
<translation type="unfinished" />
</message>
<message>
<source>The engine is ready.</source>
<extracomment>processing/algorithms/set_up_engine.py</extracomment>
<translation type="unfinished" />
</message>
<message>
<source>{name} is required.</source>
<extracomment>processing/base.py</extracomment>
<translation type="unfinished" />
</message>
<message>
<source>{name} cannot be {value!r}.</source>
<extracomment>processing/base.py</extracomment>
<translation type="unfinished" />
</message>
<message>
<source>{name} is not a raster file; export it as GeoTIFF.</source>
<extracomment>processing/handover.py</extracomment>
<translation type="unfinished" />
</message>
<message>
<source>Cannot copy {name}: {cause}</source>
<extracomment>processing/handover.py</extracomment>
<translation type="unfinished" />
</message>
<message>
<source>the variable {name}</source>
<extracomment>processing/interpreters.py</extracomment>
<translation type="unfinished" />
</message>
<message>
<source>the setting</source>
<extracomment>processing/interpreters.py</extracomment>
<translation type="unfinished" />
</message>
<message>
<source>the private environment</source>
<extracomment>processing/interpreters.py</extracomment>
<translation type="unfinished" />
</message>
<message>
<source>QGIS's Python</source>
<extracomment>processing/interpreters.py</extracomment>
<translation type="unfinished" />
</message>
<message>
<source>The engine is not set up. Run Plugins &gt; Tsunami Hazard Toolbox &gt; Set up engine, or the algorithm tsunami:set_up_engine.</source>
<extracomment>processing/interpreters.py</extracomment>
<translation type="unfinished" />
</message>
<message>
<source>{label} ({key}) is missing or wrong.</source>
<extracomment>processing/models.py</extracomment>
<translation type="unfinished" />
</message>
<message>
<source>{number}-year flood</source>
<extracomment>processing/models.py</extracomment>
<translation type="unfinished" />
</message>
<message>
<source>Edit a Copy of the Model…</source>
<extracomment>processing/models.py</extracomment>
<translation type="unfinished" />
</message>
<message>
<source>{name} must be a file of its own, not a database table.</source>
<extracomment>processing/parameters.py</extracomment>
<translation type="unfinished" />
</message>
<message>
<source>Nothing floods in this area, so the atlas needs a coast to follow.</source>
<extracomment>processing/printing/atlas.py</extracomment>
<translation type="unfinished" />
</message>
<message>
<source>The coast to follow does not cross the raster. Check both CRSs.</source>
<extracomment>processing/printing/atlas.py</extracomment>
<translation type="unfinished" />
</message>
<message>
<source>Some flooded land lies on no sheet. Without a coast to follow, the sheets cover all of it.</source>
<extracomment>processing/printing/atlas.py</extracomment>
<translation type="unfinished" />
</message>
<message>
<source>Sheet {number} of {count}</source>
<extracomment>processing/printing/atlas.py</extracomment>
<translation type="unfinished" />
</message>
<message>
<source>On this paper the resolution must lie between 30 and {most} dpi.</source>
<extracomment>processing/printing/export.py</extracomment>
<translation type="unfinished" />
</message>
<message>
<source>Cannot write {file}: the disk or the memory may be full.</source>
<extracomment>processing/printing/export.py</extracomment>
<translation type="unfinished" />
</message>
<message>
<source>A layer could not be drawn: {reason}</source>
<extracomment>processing/printing/export.py</extracomment>
<translation type="unfinished" />
</message>
<message>
<source>{name} cannot be placed on a map. Check its CRS, or clip it to a region.</source>
<extracomment>processing/printing/ground.py</extracomment>
<translation type="unfinished" />
</message>
<message>
<source>{crs} distorts distances here, so the scale would be wrong. Choose a projected CRS of this region, or none.</source>
<extracomment>processing/printing/ground.py</extracomment>
<translation type="unfinished" />
</message>
<message>
<source>{name} crosses 180 degrees; reproject it to a projected CRS.</source>
<extracomment>processing/printing/ground.py</extracomment>
<translation type="unfinished" />
</message>
<message>
<source>{quantity}: {years}-year return period</source>
<extracomment>processing/printing/headings.py</extracomment>
<translation type="unfinished" />
</message>
<message>
<source>{quantity}: one scenario</source>
<extracomment>processing/printing/headings.py</extracomment>
<translation type="unfinished" />
</message>
<message>
<source>The value at each place is reached with a probability of {annual} % a year, or {total} % in {years} years.</source>
<extracomment>processing/printing/headings.py</extracomment>
<translation type="unfinished" />
</message>
<message>
<source>One tsunami at one sea level. The map does not say how likely it is.</source>
<extracomment>processing/printing/headings.py</extracomment>
<translation type="unfinished" />
</message>
<message>
<source>Source: {name}.</source>
<extracomment>processing/printing/headings.py</extracomment>
<translation type="unfinished" />
</message>
<message>
<source>Rates of the branch {name}.</source>
<extracomment>processing/printing/headings.py</extracomment>
<translation type="unfinished" />
</message>
<message>
<source>Percentile {number} of the branches.</source>
<extracomment>processing/printing/headings.py</extracomment>
<translation type="unfinished" />
</message>
<message>
<source>The map of the branch {name} is subtracted.</source>
<extracomment>processing/printing/headings.py</extracomment>
<translation type="unfinished" />
</message>
<message>
<source>Depth on land, surface elevation at sea</source>
<extracomment>processing/printing/headings.py</extracomment>
<translation type="unfinished" />
</message>
<message>
<source>Depth of water over the ground</source>
<extracomment>processing/printing/headings.py</extracomment>
<translation type="unfinished" />
</message>
<message>
<source>Elevation of the water</source>
<extracomment>processing/printing/headings.py</extracomment>
<translation type="unfinished" />
</message>
<message>
<source>Highest speed</source>
<extracomment>processing/printing/headings.py</extracomment>
<translation type="unfinished" />
</message>
<message>
<source>Highest momentum flux</source>
<extracomment>processing/printing/headings.py</extracomment>
<translation type="unfinished" />
</message>
<message>
<source>Time from the earthquake</source>
<extracomment>processing/printing/headings.py</extracomment>
<translation type="unfinished" />
</message>
<message>
<source>Time</source>
<extracomment>processing/printing/headings.py</extracomment>
<translation type="unfinished" />
</message>
<message>
<source>Return period (annual probability)</source>
<extracomment>processing/printing/headings.py</extracomment>
<translation type="unfinished" />
</message>
<message>
<source>Probability in {years} years</source>
<extracomment>processing/printing/headings.py</extracomment>
<translation type="unfinished" />
</message>
<message>
<source>Difference (m/s)</source>
<extracomment>processing/printing/headings.py</extracomment>
<translation type="unfinished" />
</message>
<message>
<source>Difference (m)</source>
<extracomment>processing/printing/headings.py</extracomment>
<translation type="unfinished" />
</message>
<message>
<source>Difference (m³/s²)</source>
<extracomment>processing/printing/headings.py</extracomment>
<translation type="unfinished" />
</message>
<message>
<source>Legend</source>
<extracomment>processing/printing/headings.py</extracomment>
<translation type="unfinished" />
</message>
<message>
<source>Dominant tsunami source</source>
<extracomment>processing/printing/headings.py</extracomment>
<translation type="unfinished" />
</message>
<message>
<source>Tsunami flood depth</source>
<extracomment>processing/printing/headings.py</extracomment>
<translation type="unfinished" />
</message>
<message>
<source>Tsunami water elevation</source>
<extracomment>processing/printing/headings.py</extracomment>
<translation type="unfinished" />
</message>
<message>
<source>Tsunami current speed</source>
<extracomment>processing/printing/headings.py</extracomment>
<translation type="unfinished" />
</message>
<message>
<source>Tsunami momentum flux</source>
<extracomment>processing/printing/headings.py</extracomment>
<translation type="unfinished" />
</message>
<message>
<source>Tsunami arrival time</source>
<extracomment>processing/printing/headings.py</extracomment>
<translation type="unfinished" />
</message>
<message>
<source>Tsunami probability</source>
<extracomment>processing/printing/headings.py</extracomment>
<translation type="unfinished" />
</message>
<message>
<source>Difference between tsunami maps</source>
<extracomment>processing/printing/headings.py</extracomment>
<translation type="unfinished" />
</message>
<message>
<source>Difference between tsunami probabilities</source>
<extracomment>processing/printing/headings.py</extracomment>
<translation type="unfinished" />
</message>
<message>
<source>One source's share of the tsunami hazard</source>
<extracomment>processing/printing/headings.py</extracomment>
<translation type="unfinished" />
</message>
<message>
<source>Vertical displacement by the earthquake</source>
<extracomment>processing/printing/headings.py</extracomment>
<translation type="unfinished" />
</message>
<message>
<source>For flooding of any depth.</source>
<extracomment>processing/printing/headings.py</extracomment>
<translation type="unfinished" />
</message>
<message>
<source>For flooding deeper than {level} {unit}.</source>
<extracomment>processing/printing/headings.py</extracomment>
<translation type="unfinished" />
</message>
<message>
<source>For water above the elevation of {level} {unit}.</source>
<extracomment>processing/printing/headings.py</extracomment>
<translation type="unfinished" />
</message>
<message>
<source>For a current faster than {level} {unit}.</source>
<extracomment>processing/printing/headings.py</extracomment>
<translation type="unfinished" />
</message>
<message>
<source>For a momentum flux over {level} {unit}.</source>
<extracomment>processing/printing/headings.py</extracomment>
<translation type="unfinished" />
</message>
<message>
<source>QGIS cannot draw the DEM {file}, so it gives no hillshade.</source>
<extracomment>processing/printing/hillshade.py</extracomment>
<translation type="unfinished" />
</message>
<message>
<source>Cannot write {file}: {reason}. Is it open in another program?</source>
<extracomment>processing/printing/job.py</extracomment>
<translation type="unfinished" />
</message>
<message>
<source>Laying out the map</source>
<extracomment>processing/printing/job.py</extracomment>
<translation type="unfinished" />
</message>
<message>
<source>Drawing the map</source>
<extracomment>processing/printing/job.py</extracomment>
<translation type="unfinished" />
</message>
<message>
<source>The output {file} must end in .pdf or .png.</source>
<extracomment>processing/printing/job.py</extracomment>
<translation type="unfinished" />
</message>
<message>
<source>{name} is not a raster file.</source>
<extracomment>processing/printing/job.py</extracomment>
<translation type="unfinished" />
</message>
<message>
<source>Give the scale as its large number, such as 10000 for 1:10 000.</source>
<extracomment>processing/printing/job.py</extracomment>
<translation type="unfinished" />
</message>
<message>
<source>A coast to follow is only for an atlas.</source>
<extracomment>processing/printing/job.py</extracomment>
<translation type="unfinished" />
</message>
<message>
<source>{name} has no CRS; assign it one.</source>
<extracomment>processing/printing/job.py</extracomment>
<translation type="unfinished" />
</message>
<message>
<source>{file} is both an input and the output.</source>
<extracomment>processing/printing/job.py</extracomment>
<translation type="unfinished" />
</message>
<message>
<source>For the layout {name}</source>
<extracomment>processing/printing/job.py</extracomment>
<translation type="unfinished" />
</message>
<message>
<source>{files} are sheets of an earlier atlas, and no part of this one.</source>
<extracomment>processing/printing/job.py</extracomment>
<translation type="unfinished" />
</message>
<message>
<source>{name}, for print</source>
<extracomment>processing/printing/layers.py</extracomment>
<translation type="unfinished" />
</message>
<message>
<source>Not modelled</source>
<extracomment>processing/printing/layers.py</extracomment>
<translation type="unfinished" />
</message>
<message>
<source>The raster does not record its sea, which is left as it is.</source>
<extracomment>processing/printing/layers.py</extracomment>
<translation type="unfinished" />
</message>
<message>
<source>Cannot write {file}.</source>
<extracomment>processing/printing/layers.py</extracomment>
<translation type="unfinished" />
</message>
<message>
<source>The text leaves no room for the map. Shorten it, or choose larger paper.</source>
<extracomment>processing/printing/layout.py</extracomment>
<translation type="unfinished" />
</message>
<message>
<source>The extent lies outside the raster.</source>
<extracomment>processing/printing/layout.py</extracomment>
<translation type="unfinished" />
</message>
<message>
<source>{crs}. The arrow points to true north. Cells of {size} m.</source>
<extracomment>processing/printing/layout.py</extracomment>
<translation type="unfinished" />
</message>
<message>
<source>The scale holds only at the centre.</source>
<extracomment>processing/printing/layout.py</extracomment>
<translation type="unfinished" />
</message>
<message>
<source>Coordinates</source>
<extracomment>processing/printing/layout.py</extracomment>
<translation type="unfinished" />
</message>
<message>
<source>At 1:{asked} the map does not fit the paper; it needs 1:{least}. Choose that, a smaller extent, larger paper or an atlas.</source>
<extracomment>processing/printing/layout.py</extracomment>
<translation type="unfinished" />
</message>
<message>
<source>The legend has no room for {name}; try larger paper.</source>
<extracomment>processing/printing/legend.py</extracomment>
<translation type="unfinished" />
</message>
<message>
<source>The legend does not fit. Give the raster fewer classes, shorten the title or the notes, or choose larger paper.</source>
<extracomment>processing/printing/legend.py</extracomment>
<translation type="unfinished" />
</message>
<message>
<source>Not reached, or not modelled</source>
<extracomment>processing/printing/legend.py</extracomment>
<translation type="unfinished" />
</message>
<message>
<source>Not reached</source>
<extracomment>processing/printing/legend.py</extracomment>
<translation type="unfinished" />
</message>
<message>
<source>Printed on {date} from {file}.</source>
<extracomment>processing/printing/lettering.py</extracomment>
<translation type="unfinished" />
</message>
<message>
<source>Computed by Tsunami Hazard Toolbox {version} ({tool}).</source>
<extracomment>processing/printing/lettering.py</extracomment>
<translation type="unfinished" />
</message>
<message>
<source>• And {count} more, which the log of this print lists.</source>
<extracomment>processing/printing/lettering.py</extracomment>
<translation type="unfinished" />
</message>
<message>
<source>Warnings</source>
<extracomment>processing/printing/lettering.py</extracomment>
<translation type="unfinished" />
</message>
<message>
<source>No room on the map for this warning: {text}</source>
<extracomment>processing/printing/lettering.py</extracomment>
<translation type="unfinished" />
</message>
<message>
<source>Caution: this is a model result, not an official evacuation map. A real tsunami can flood farther, deeper and sooner, and land shown dry is not proven safe. Grey areas are not modelled: their hazard is unknown.</source>
<extracomment>processing/printing/notes.py</extracomment>
<translation type="unfinished" />
</message>
<message>
<source>Events even slightly rarer than this return period are left out.</source>
<extracomment>processing/printing/notes.py</extracomment>
<translation type="unfinished" />
</message>
<message>
<source>Follow the instructions of the local authorities.</source>
<extracomment>processing/printing/notes.py</extracomment>
<translation type="unfinished" />
</message>
<message>
<source>DEMO: this coast is invented. It is no real place, and the map is not for planning.</source>
<extracomment>processing/printing/notes.py</extracomment>
<translation type="unfinished" />
</message>
<message>
<source>Unknown. This raster carries no record of the toolbox, so its sources, method, sea level and units must be taken from whoever made it.</source>
<extracomment>processing/printing/notes.py</extracomment>
<translation type="unfinished" />
</message>
<message>
<source>Assumptions</source>
<extracomment>processing/printing/notes.py</extracomment>
<translation type="unfinished" />
</message>
<message>
<source>Sources</source>
<extracomment>processing/printing/notes.py</extracomment>
<translation type="unfinished" />
</message>
<message>
<source>Not recorded.</source>
<extracomment>processing/printing/notes.py</extracomment>
<translation type="unfinished" />
</message>
<message>
<source>Tide and sea level</source>
<extracomment>processing/printing/notes.py</extracomment>
<translation type="unfinished" />
</message>
<message>
<source>Elevation models</source>
<extracomment>processing/printing/notes.py</extracomment>
<translation type="unfinished" />
</message>
<message>
<source>{events} No other source is counted.</source>
<extracomment>processing/printing/notes.py</extracomment>
<translation type="unfinished" />
</message>
<message>
<source>These are the mean rates of the branches {names}</source>
<extracomment>processing/printing/notes.py</extracomment>
<translation type="unfinished" />
</message>
<message>
<source>The earthquake in {file}.</source>
<extracomment>processing/printing/notes.py</extracomment>
<translation type="unfinished" />
</message>
<message>
<source>The wave in {file}.</source>
<extracomment>processing/printing/notes.py</extracomment>
<translation type="unfinished" />
</message>
<message>
<source>A wave {height:g} m high, whose crest lasts {seconds:g} s.</source>
<extracomment>processing/printing/notes.py</extracomment>
<translation type="unfinished" />
</message>
<message>
<source>Each transect's own wave.</source>
<extracomment>processing/printing/notes.py</extracomment>
<translation type="unfinished" />
</message>
<message>
<source>It is given in {depth:g} m of water.</source>
<extracomment>processing/printing/notes.py</extracomment>
<translation type="unfinished" />
</message>
<message>
<source>{event} ({years} years, {count} variants)</source>
<extracomment>processing/printing/notes.py</extracomment>
<translation type="unfinished" />
</message>
<message>
<source>{event} ({years} years)</source>
<extracomment>processing/printing/notes.py</extracomment>
<translation type="unfinished" />
</message>
<message>
<source>Run-up by the 1D shallow-water equations on transects.</source>
<extracomment>processing/printing/notes.py</extracomment>
<translation type="unfinished" />
</message>
<message>
<source>Run-up from a database of 1D runs, on transects.</source>
<extracomment>processing/printing/notes.py</extracomment>
<translation type="unfinished" />
</message>
<message>
<source>Run-up by Synolakis's formula, on transects.</source>
<extracomment>processing/printing/notes.py</extracomment>
<translation type="unfinished" />
</message>
<message>
<source>Run-up by Madsen and Schäffer's formula, on transects.</source>
<extracomment>processing/printing/notes.py</extracomment>
<translation type="unfinished" />
</message>
<message>
<source>2D shallow-water equations.</source>
<extracomment>processing/printing/notes.py</extracomment>
<translation type="unfinished" />
</message>
<message>
<source>Rasters of another model.</source>
<extracomment>processing/printing/notes.py</extracomment>
<translation type="unfinished" />
</message>
<message>
<source>Transects know no focusing, edge waves or harbour resonance.</source>
<extracomment>processing/printing/notes.py</extracomment>
<translation type="unfinished" />
</message>
<message>
<source>Manning's n: {value}.</source>
<extracomment>processing/printing/notes.py</extracomment>
<translation type="unfinished" />
</message>
<message>
<source>Only the first {minutes:.0f} min are simulated.</source>
<extracomment>processing/printing/notes.py</extracomment>
<translation type="unfinished" />
</message>
<message>
<source>Nodata in other models' rasters is read as dry.</source>
<extracomment>processing/printing/notes.py</extracomment>
<translation type="unfinished" />
</message>
<message>
<source>Tide of {file} ({methods} method), simulated from {low:+.2f} to {high:+.2f} m.</source>
<extracomment>processing/printing/notes.py</extracomment>
<translation type="unfinished" />
</message>
<message>
<source>The sea stands at {level:g} m in the DEM's datum; a higher tide floods more.</source>
<extracomment>processing/printing/notes.py</extracomment>
<translation type="unfinished" />
</message>
<message>
<source>The tide is left out; a higher tide floods more.</source>
<extracomment>processing/printing/notes.py</extracomment>
<translation type="unfinished" />
</message>
<message>
<source>Mean sea level is at {level:g} m in the DEM's datum.</source>
<extracomment>processing/printing/notes.py</extracomment>
<translation type="unfinished" />
</message>
<message>
<source>Sea-level rise: {rise:g} m.</source>
<extracomment>processing/printing/notes.py</extracomment>
<translation type="unfinished" />
</message>
<message>
<source>No storm surge or wind waves are added.</source>
<extracomment>processing/printing/notes.py</extracomment>
<translation type="unfinished" />
</message>
<message>
<source>{names}; and {count} more</source>
<extracomment>processing/printing/notes.py</extracomment>
<translation type="unfinished" />
</message>
<message>
<source>QGIS cannot open {name}.</source>
<extracomment>processing/printing/parameters.py</extracomment>
<translation type="unfinished" />
</message>
<message>
<source>{name} is not a CRS.</source>
<extracomment>processing/printing/parameters.py</extracomment>
<translation type="unfinished" />
</message>
<message>
<source>{name} was made by a newer release of the toolbox; upgrade.</source>
<extracomment>processing/printing/record.py</extracomment>
<translation type="unfinished" />
</message>
<message>
<source>The atlas would have over {count} sheets. Choose a smaller scale, such as 25000 for 10000, larger paper or an extent.</source>
<extracomment>processing/printing/sheets.py</extracomment>
<translation type="unfinished" />
</message>
<message>
<source>{number}-year speed</source>
<extracomment>processing/project.py</extracomment>
<translation type="unfinished" />
</message>
<message>
<source>{number}-year momentum flux</source>
<extracomment>processing/project.py</extracomment>
<translation type="unfinished" />
</message>
<message>
<source>p-contours of {number} m</source>
<extracomment>processing/project.py</extracomment>
<translation type="unfinished" />
</message>
<message>
<source>Currents</source>
<extracomment>processing/project.py</extracomment>
<translation type="unfinished" />
</message>
<message>
<source>Dominant source</source>
<extracomment>processing/project.py</extracomment>
<translation type="unfinished" />
</message>
<message>
<source>Hillshade</source>
<extracomment>processing/project.py</extracomment>
<translation type="unfinished" />
</message>
<message>
<source>Lines</source>
<extracomment>processing/project.py</extracomment>
<translation type="unfinished" />
</message>
<message>
<source>Terrain</source>
<extracomment>processing/project.py</extracomment>
<translation type="unfinished" />
</message>
<message>
<source>The study is complete, but its print layout failed: {reason}</source>
<extracomment>processing/project_algorithm.py</extracomment>
<translation type="unfinished" />
</message>
<message>
<source>Python for the engine (empty to find one)</source>
<extracomment>processing/provider.py</extracomment>
<translation type="unfinished" />
</message>
<message>
<source>Install the package {package} with your system's software manager, and run Set up engine again.</source>
<extracomment>processing/set_up/builders.py</extracomment>
<translation type="unfinished" />
</message>
<message>
<source>Install uv (https://docs.astral.sh/uv/), and run Set up engine again.</source>
<extracomment>processing/set_up/builders.py</extracomment>
<translation type="unfinished" />
</message>
<message>
<source>Install Python 3.13 from https://www.python.org, and run Set up engine again.</source>
<extracomment>processing/set_up/builders.py</extracomment>
<translation type="unfinished" />
</message>
<message>
<source>It does not run as a Python 3.</source>
<extracomment>processing/set_up/builders.py</extracomment>
<translation type="unfinished" />
</message>
<message>
<source>It is older than Python 3.11.</source>
<extracomment>processing/set_up/builders.py</extracomment>
<translation type="unfinished" />
</message>
<message>
<source>It is a 32-bit Python.</source>
<extracomment>processing/set_up/builders.py</extracomment>
<translation type="unfinished" />
</message>
<message>
<source>It lacks the venv module.</source>
<extracomment>processing/set_up/builders.py</extracomment>
<translation type="unfinished" />
</message>
<message>
<source>The engine is not set up yet. Run Set up engine, which will use {program}.</source>
<extracomment>processing/set_up/diagnosis.py</extracomment>
<translation type="unfinished" />
</message>
<message>
<source>It cannot run the engine: {cause}</source>
<extracomment>processing/set_up/diagnosis.py</extracomment>
<translation type="unfinished" />
</message>
<message>
<source>Python {version} lacks {packages}.</source>
<extracomment>processing/set_up/diagnosis.py</extracomment>
<translation type="unfinished" />
</message>
<message>
<source>Python {version} has all the packages.</source>
<extracomment>processing/set_up/diagnosis.py</extracomment>
<translation type="unfinished" />
</message>
<message>
<source>The solvers will be compiled on their first run.</source>
<extracomment>processing/set_up/diagnosis.py</extracomment>
<translation type="unfinished" />
</message>
<message>
<source>The engine is already being set up.</source>
<extracomment>processing/set_up/installing.py</extracomment>
<translation type="unfinished" />
</message>
<message>
<source>Cannot write in {folder}: {cause}.</source>
<extracomment>processing/set_up/installing.py</extracomment>
<translation type="unfinished" />
</message>
<message>
<source>Set-up needs {needed:.1f} GB in {folder}, which has {free:.1f} GB free.</source>
<extracomment>processing/set_up/installing.py</extracomment>
<translation type="unfinished" />
</message>
<message>
<source>Looking for a Python</source>
<extracomment>processing/set_up/installing.py</extracomment>
<translation type="unfinished" />
</message>
<message>
<source>Using {program}</source>
<extracomment>processing/set_up/installing.py</extracomment>
<translation type="unfinished" />
</message>
<message>
<source>The packages could not be downloaded. Check the connection, and the proxy in Settings &gt; Options &gt; Network.</source>
<extracomment>processing/set_up/installing.py</extracomment>
<translation type="unfinished" />
</message>
<message>
<source>Making the private environment</source>
<extracomment>processing/set_up/installing.py</extracomment>
<translation type="unfinished" />
</message>
<message>
<source>Downloading the packages</source>
<extracomment>processing/set_up/installing.py</extracomment>
<translation type="unfinished" />
</message>
<message>
<source>Installing the packages</source>
<extracomment>processing/set_up/installing.py</extracomment>
<translation type="unfinished" />
</message>
<message>
<source>Compiling the solvers</source>
<extracomment>processing/set_up/installing.py</extracomment>
<translation type="unfinished" />
</message>
<message>
<source>Inland (m)</source>
<extracomment>ui/explorer/answer_table.py</extracomment>
<translation type="unfinished" />
</message>
<message>
<source>An elevation, in the DEM's datum</source>
<extracomment>ui/explorer/answer_table.py</extracomment>
<translation type="unfinished" />
</message>
<message>
<source>starting…</source>
<extracomment>ui/explorer/answer_table.py</extracomment>
<translation type="unfinished" />
</message>
<message>
<source>updating…</source>
<extracomment>ui/explorer/answer_table.py</extracomment>
<translation type="unfinished" />
</message>
<message>
<source>ok, see notes</source>
<extracomment>ui/explorer/answer_table.py</extracomment>
<translation type="unfinished" />
</message>
<message>
<source>Run</source>
<extracomment>ui/explorer/answer_table.py</extracomment>
<translation type="unfinished" />
</message>
<message>
<source>not computed</source>
<extracomment>ui/explorer/answer_table.py</extracomment>
<translation type="unfinished" />
</message>
<message>
<source>Fit, sea bed {share} off</source>
<extracomment>ui/explorer/charts.py</extracomment>
<translation type="unfinished" />
</message>
<message>
<source>Wave, magnified {times} times</source>
<extracomment>ui/explorer/charts.py</extracomment>
<translation type="unfinished" />
</message>
<message>
<source>Elevation (m)</source>
<extracomment>ui/explorer/charts.py</extracomment>
<translation type="unfinished" />
</message>
<message>
<source>The database's waves</source>
<extracomment>ui/explorer/charts.py</extracomment>
<translation type="unfinished" />
</message>
<message>
<source>Window</source>
<extracomment>ui/explorer/charts.py</extracomment>
<translation type="unfinished" />
</message>
<message>
<source>H and T</source>
<extracomment>ui/explorer/charts.py</extracomment>
<translation type="unfinished" />
</message>
<message>
<source>Time (s)</source>
<extracomment>ui/explorer/charts.py</extracomment>
<translation type="unfinished" />
</message>
<message>
<source>s from {time}</source>
<extracomment>ui/explorer/charts.py</extracomment>
<translation type="unfinished" />
</message>
<message>
<source>Level (m)</source>
<extracomment>ui/explorer/charts.py</extracomment>
<translation type="unfinished" />
</message>
<message>
<source>Distance inland (km)</source>
<extracomment>ui/explorer/charts.py</extracomment>
<translation type="unfinished" />
</message>
<message>
<source>Distance inland (m)</source>
<extracomment>ui/explorer/charts.py</extracomment>
<translation type="unfinished" />
</message>
<message>
<source>Profile</source>
<extracomment>ui/explorer/charts.py</extracomment>
<translation type="unfinished" />
</message>
<message>
<source>Run-up explorer</source>
<extracomment>ui/explorer/dock.py</extracomment>
<translation type="unfinished" />
</message>
<message>
<source>3. Run-up</source>
<extracomment>ui/explorer/dock.py</extracomment>
<translation type="unfinished" />
</message>
<message>
<source>Choose a layer of transects first.</source>
<extracomment>ui/explorer/dock.py</extracomment>
<translation type="unfinished" />
</message>
<message>
<source>Line on a DEM</source>
<extracomment>ui/explorer/ground_inputs.py</extracomment>
<translation type="unfinished" />
</message>
<message>
<source>From a layer</source>
<extracomment>ui/explorer/ground_inputs.py</extracomment>
<translation type="unfinished" />
</message>
<message>
<source>Five parameters</source>
<extracomment>ui/explorer/ground_inputs.py</extracomment>
<translation type="unfinished" />
</message>
<message>
<source>Draw</source>
<extracomment>ui/explorer/ground_inputs.py</extracomment>
<translation type="unfinished" />
</message>
<message>
<source>Choose a DEM</source>
<extracomment>ui/explorer/ground_inputs.py</extracomment>
<translation type="unfinished" />
</message>
<message>
<source>Elevation of land and sea floor</source>
<extracomment>ui/explorer/ground_inputs.py</extracomment>
<translation type="unfinished" />
</message>
<message>
<source>Add a DEM</source>
<extracomment>ui/explorer/ground_inputs.py</extracomment>
<translation type="unfinished" />
</message>
<message>
<source>For the deep sea, say. Where both have data the finer wins.</source>
<extracomment>ui/explorer/ground_inputs.py</extracomment>
<translation type="unfinished" />
</message>
<message>
<source>Choose a layer of transects</source>
<extracomment>ui/explorer/ground_inputs.py</extracomment>
<translation type="unfinished" />
</message>
<message>
<source>As the file says</source>
<extracomment>ui/explorer/ground_inputs.py</extracomment>
<translation type="unfinished" />
</message>
<message>
<source>up</source>
<extracomment>ui/explorer/ground_inputs.py</extracomment>
<translation type="unfinished" />
</message>
<message>
<source>down</source>
<extracomment>ui/explorer/ground_inputs.py</extracomment>
<translation type="unfinished" />
</message>
<message>
<source>DEM unit</source>
<extracomment>ui/explorer/ground_inputs.py</extracomment>
<translation type="unfinished" />
</message>
<message>
<source>DEM direction</source>
<extracomment>ui/explorer/ground_inputs.py</extracomment>
<translation type="unfinished" />
</message>
<message>
<source>Units</source>
<extracomment>ui/explorer/ground_inputs.py</extracomment>
<translation type="unfinished" />
</message>
<message>
<source>1. Profile</source>
<extracomment>ui/explorer/ground_inputs.py</extracomment>
<translation type="unfinished" />
</message>
<message>
<source>Choose a DEM, press Draw, and drag a line on the map from the sea to high ground.</source>
<extracomment>ui/explorer/ground_inputs.py</extracomment>
<translation type="unfinished" />
</message>
<message>
<source>Choose a layer of transects, press Pick, and click one on the map.</source>
<extracomment>ui/explorer/ground_inputs.py</extracomment>
<translation type="unfinished" />
</message>
<message>
<source>Choose a DEM for the line.</source>
<extracomment>ui/explorer/ground_inputs.py</extracomment>
<translation type="unfinished" />
</message>
<message>
<source>Pick</source>
<extracomment>ui/explorer/ground_inputs.py</extracomment>
<translation type="unfinished" />
</message>
<message>
<source>Drag a line, or click its corners and end with a right click</source>
<extracomment>ui/explorer/ground_inputs.py</extracomment>
<translation type="unfinished" />
</message>
<message>
<source>Click a transect on the map</source>
<extracomment>ui/explorer/ground_inputs.py</extracomment>
<translation type="unfinished" />
</message>
<message>
<source>The transect is no longer in {layer}.</source>
<extracomment>ui/explorer/lines.py</extracomment>
<translation type="unfinished" />
</message>
<message>
<source>Flume</source>
<extracomment>ui/explorer/methods.py</extracomment>
<translation type="unfinished" />
</message>
<message>
<source>A shallow-water simulation of the real profile and the whole wave.</source>
<extracomment>ui/explorer/methods.py</extracomment>
<translation type="unfinished" />
</message>
<message>
<source>Database</source>
<extracomment>ui/explorer/methods.py</extracomment>
<translation type="unfinished" />
</message>
<message>
<source>Interpolated for the fit and one crest. Its ± does not cover a poor fit.</source>
<extracomment>ui/explorer/methods.py</extracomment>
<translation type="unfinished" />
</message>
<message>
<source>Hybrid</source>
<extracomment>ui/explorer/methods.py</extracomment>
<translation type="unfinished" />
</message>
<message>
<source>The flume, with the last kilometres resolved in the vertical. It takes minutes.</source>
<extracomment>ui/explorer/methods.py</extracomment>
<translation type="unfinished" />
</message>
<message>
<source>Synolakis</source>
<extracomment>ui/explorer/methods.py</extracomment>
<translation type="unfinished" />
</message>
<message>
<source>A formula for a solitary wave on a plane beach without friction. It ignores T.</source>
<extracomment>ui/explorer/methods.py</extracomment>
<translation type="unfinished" />
</message>
<message>
<source>Madsen-Schäffer</source>
<extracomment>ui/explorer/methods.py</extracomment>
<translation type="unfinished" />
</message>
<message>
<source>A formula for a long wave on a plane beach without friction.</source>
<extracomment>ui/explorer/methods.py</extracomment>
<translation type="unfinished" />
</message>
<message>
<source>ok</source>
<extracomment>ui/explorer/methods.py</extracomment>
<translation type="unfinished" />
</message>
<message>
<source>lower bound</source>
<extracomment>ui/explorer/methods.py</extracomment>
<translation type="unfinished" />
</message>
<message>
<source>other friction</source>
<extracomment>ui/explorer/methods.py</extracomment>
<translation type="unfinished" />
</message>
<message>
<source>out of range</source>
<extracomment>ui/explorer/methods.py</extracomment>
<translation type="unfinished" />
</message>
<message>
<source>poor fit</source>
<extracomment>ui/explorer/methods.py</extracomment>
<translation type="unfinished" />
</message>
<message>
<source>uncertain</source>
<extracomment>ui/explorer/methods.py</extracomment>
<translation type="unfinished" />
</message>
<message>
<source>Wave</source>
<extracomment>ui/explorer/panels.py</extracomment>
<translation type="unfinished" />
</message>
<message>
<source>Watch the flume's wave run up the profile</source>
<extracomment>ui/explorer/player.py</extracomment>
<translation type="unfinished" />
</message>
<message>
<source>Pause</source>
<extracomment>ui/explorer/player.py</extracomment>
<translation type="unfinished" />
</message>
<message>
<source>Play</source>
<extracomment>ui/explorer/player.py</extracomment>
<translation type="unfinished" />
</message>
<message>
<source>filming…</source>
<extracomment>ui/explorer/player.py</extracomment>
<translation type="unfinished" />
</message>
<message>
<source>Starting the engine…</source>
<extracomment>ui/explorer/profile_view.py</extracomment>
<translation type="unfinished" />
</message>
<message>
<source>Reading the profile…</source>
<extracomment>ui/explorer/profile_view.py</extracomment>
<translation type="unfinished" />
</message>
<message>
<source>In the database</source>
<extracomment>ui/explorer/profile_view.py</extracomment>
<translation type="unfinished" />
</message>
<message>
<source>Outside the database</source>
<extracomment>ui/explorer/profile_view.py</extracomment>
<translation type="unfinished" />
</message>
<message>
<source>Deep slope</source>
<extracomment>ui/explorer/ranges.py</extracomment>
<translation type="unfinished" />
</message>
<message>
<source>Shelf edge d1 (m)</source>
<extracomment>ui/explorer/ranges.py</extracomment>
<translation type="unfinished" />
</message>
<message>
<source>Toe d2 (m)</source>
<extracomment>ui/explorer/ranges.py</extracomment>
<translation type="unfinished" />
</message>
<message>
<source>H at d2 (m)</source>
<extracomment>ui/explorer/ranges.py</extracomment>
<translation type="unfinished" />
</message>
<message>
<source>Each bar is the database's range, on a logarithmic scale.</source>
<extracomment>ui/explorer/ranges.py</extracomment>
<translation type="unfinished" />
</message>
<message>
<source>Drag the window or its edges, or drag out a new one. The wheel zooms.</source>
<extracomment>ui/explorer/series_plot.py</extracomment>
<translation type="unfinished" />
</message>
<message>
<source>Reading the series…</source>
<extracomment>ui/explorer/series_plot.py</extracomment>
<translation type="unfinished" />
</message>
<message>
<source>The crest's height above still water</source>
<extracomment>ui/explorer/wave_panel.py</extracomment>
<translation type="unfinished" />
</message>
<message>
<source>How long the crest lasts: half a wave period</source>
<extracomment>ui/explorer/wave_panel.py</extracomment>
<translation type="unfinished" />
</message>
<message>
<source>Green's law brings the wave to the toe.</source>
<extracomment>ui/explorer/wave_panel.py</extracomment>
<translation type="unfinished" />
</message>
<message>
<source>At the toe</source>
<extracomment>ui/explorer/wave_panel.py</extracomment>
<translation type="unfinished" />
</message>
<message>
<source>In the DEM's vertical datum</source>
<extracomment>ui/explorer/wave_panel.py</extracomment>
<translation type="unfinished" />
</message>
<message>
<source>The database is for 0.025 only.</source>
<extracomment>ui/explorer/wave_panel.py</extracomment>
<translation type="unfinished" />
</message>
<message>
<source>Depth of the wave</source>
<extracomment>ui/explorer/wave_panel.py</extracomment>
<translation type="unfinished" />
</message>
<message>
<source>Still water level</source>
<extracomment>ui/explorer/wave_panel.py</extracomment>
<translation type="unfinished" />
</message>
<message>
<source>Series…</source>
<extracomment>ui/explorer/wave_panel.py</extracomment>
<translation type="unfinished" />
</message>
<message>
<source>Load a table of time and level, or a gauge's record</source>
<extracomment>ui/explorer/wave_panel.py</extracomment>
<translation type="unfinished" />
</message>
<message>
<source>Close the series, and keep its H and T</source>
<extracomment>ui/explorer/wave_panel.py</extracomment>
<translation type="unfinished" />
</message>
<message>
<source>Drag to set H and T.</source>
<extracomment>ui/explorer/wave_panel.py</extracomment>
<translation type="unfinished" />
</message>
<message>
<source>Water</source>
<extracomment>ui/explorer/wave_panel.py</extracomment>
<translation type="unfinished" />
</message>
<message>
<source>2. Wave</source>
<extracomment>ui/explorer/wave_panel.py</extracomment>
<translation type="unfinished" />
</message>
<message>
<source>The series cannot be read.</source>
<extracomment>ui/explorer/wave_panel.py</extracomment>
<translation type="unfinished" />
</message>
<message>
<source>Given at the toe</source>
<extracomment>ui/explorer/wave_panel.py</extracomment>
<translation type="unfinished" />
</message>
<message>
<source>Given at a depth of {depth} m</source>
<extracomment>ui/explorer/wave_panel.py</extracomment>
<translation type="unfinished" />
</message>
<message>
<source>Given at the toe, {depth} m deep</source>
<extracomment>ui/explorer/wave_panel.py</extracomment>
<translation type="unfinished" />
</message>
<message>
<source>still water {level} m; n {manning}</source>
<extracomment>ui/explorer/wave_panel.py</extracomment>
<translation type="unfinished" />
</message>
<message>
<source>Load a wave series</source>
<extracomment>ui/explorer/wave_panel.py</extracomment>
<translation type="unfinished" />
</message>
<message>
<source>Setting up the engine downloads about 250 MB from pypi.org, and keeps 1 GB in your QGIS profile.</source>
<extracomment>ui/first_run.py</extracomment>
<translation type="unfinished" />
</message>
<message>
<source>Run the demo</source>
<extracomment>ui/first_run.py</extracomment>
<translation type="unfinished" />
</message>
<message>
<source>The demo is in {folder}. Its coast is invented.</source>
<extracomment>ui/first_run.py</extracomment>
<translation type="unfinished" />
</message>
<message>
<source>Open the printed map</source>
<extracomment>ui/first_run.py</extracomment>
<translation type="unfinished" />
</message>
<message>
<source>Open the report</source>
<extracomment>ui/first_run.py</extracomment>
<translation type="unfinished" />
</message>
<message>
<source>{layer} is not a raster file of its own; export it as GeoTIFF.</source>
<extracomment>ui/layer_choice.py</extracomment>
<translation type="unfinished" />
</message>
<message>
<source>{layer} has no CRS; assign one to the layer.</source>
<extracomment>ui/layer_choice.py</extracomment>
<translation type="unfinished" />
</message>
<message>
<source>Manual</source>
<extracomment>ui/manual.py</extracomment>
<translation type="unfinished" />
</message>
<message>
<source>Back</source>
<extracomment>ui/manual.py</extracomment>
<translation type="unfinished" />
</message>
<message>
<source>Tutorial</source>
<extracomment>ui/manual.py</extracomment>
<translation type="unfinished" />
</message>
<message>
<source>Contents</source>
<extracomment>ui/manual.py</extracomment>
<translation type="unfinished" />
</message>
<message>
<source>Set up engine…</source>
<extracomment>ui/menu.py</extracomment>
<translation type="unfinished" />
</message>
<message>
<source>Hazard probe</source>
<extracomment>ui/menu.py</extracomment>
<translation type="unfinished" />
</message>
<message>
<source>New catalog…</source>
<extracomment>ui/menu.py</extracomment>
<translation type="unfinished" />
</message>
<message>
<source>Check catalog…</source>
<extracomment>ui/menu.py</extracomment>
<translation type="unfinished" />
</message>
<message>
<source>Whole study…</source>
<extracomment>ui/menu.py</extracomment>
<translation type="unfinished" />
</message>
<message>
<source>Print map…</source>
<extracomment>ui/menu.py</extracomment>
<translation type="unfinished" />
</message>
<message>
<source>Details</source>
<extracomment>ui/messages.py</extracomment>
<translation type="unfinished" />
</message>
<message>
<source>Cancel</source>
<extracomment>ui/messages.py</extracomment>
<translation type="unfinished" />
</message>
<message>
<source>No warnings</source>
<extracomment>ui/notices.py</extracomment>
<translation type="unfinished" />
</message>
<message>
<source>Try again</source>
<extracomment>ui/notices.py</extracomment>
<translation type="unfinished" />
</message>
<message>
<source>That place cannot be brought into the layer's CRS.</source>
<extracomment>ui/overlay.py</extracomment>
<translation type="unfinished" />
</message>
<message>
<source>Not modelled here. That does not mean that it is safe.</source>
<extracomment>ui/probe/curve.py</extracomment>
<translation type="unfinished" />
</message>
<message>
<source>No scenario exceeds {level} here.</source>
<extracomment>ui/probe/curve.py</extracomment>
<translation type="unfinished" />
</message>
<message>
<source>Over {level}: probability {probability} a year</source>
<extracomment>ui/probe/curve.py</extracomment>
<translation type="unfinished" />
</message>
<message>
<source>under {level}, where the curves start</source>
<extracomment>ui/probe/curve.py</extracomment>
<translation type="unfinished" />
</message>
<message>
<source>not reached</source>
<extracomment>ui/probe/curve.py</extracomment>
<translation type="unfinished" />
</message>
<message>
<source>at least {level}, where the curves end</source>
<extracomment>ui/probe/curve.py</extracomment>
<translation type="unfinished" />
</message>
<message>
<source>All sources</source>
<extracomment>ui/probe/curve.py</extracomment>
<translation type="unfinished" />
</message>
<message>
<source>Branch {name}</source>
<extracomment>ui/probe/curve.py</extracomment>
<translation type="unfinished" />
</message>
<message>
<source>{name} alone</source>
<extracomment>ui/probe/curve.py</extracomment>
<translation type="unfinished" />
</message>
<message>
<source>Choose a layer of hazard curves, as the Hazard curves tool makes.</source>
<extracomment>ui/probe/dock.py</extracomment>
<translation type="unfinished" />
</message>
<message>
<source>Hazard curve at {place}</source>
<extracomment>ui/probe/dock.py</extracomment>
<translation type="unfinished" />
</message>
<message>
<source>Cross-section from {start} to {end}</source>
<extracomment>ui/probe/dock.py</extracomment>
<translation type="unfinished" />
</message>
<message>
<source>Click a place on the map for its hazard curve, or drag a line for its cross-section.</source>
<extracomment>ui/probe/dock.py</extracomment>
<translation type="unfinished" />
</message>
<message>
<source>Reading…</source>
<extracomment>ui/probe/dock.py</extracomment>
<translation type="unfinished" />
</message>
<message>
<source>Figure</source>
<extracomment>ui/probe/export_bar.py</extracomment>
<translation type="unfinished" />
</message>
<message>
<source>Values</source>
<extracomment>ui/probe/export_bar.py</extracomment>
<translation type="unfinished" />
</message>
<message>
<source>Cannot write {path}: {reason}</source>
<extracomment>ui/probe/export_bar.py</extracomment>
<translation type="unfinished" />
</message>
<message>
<source>Copy</source>
<extracomment>ui/probe/export_bar.py</extracomment>
<translation type="unfinished" />
</message>
<message>
<source>Save as…</source>
<extracomment>ui/probe/export_bar.py</extracomment>
<translation type="unfinished" />
</message>
<message>
<source>Save the figure</source>
<extracomment>ui/probe/export_bar.py</extracomment>
<translation type="unfinished" />
</message>
<message>
<source>Save the values</source>
<extracomment>ui/probe/export_bar.py</extracomment>
<translation type="unfinished" />
</message>
<message>
<source>Choose hazard curves</source>
<extracomment>ui/probe/inputs.py</extracomment>
<translation type="unfinished" />
</message>
<message>
<source>Place</source>
<extracomment>ui/probe/inputs.py</extracomment>
<translation type="unfinished" />
</message>
<message>
<source>Click a place, or drag a straight line</source>
<extracomment>ui/probe/inputs.py</extracomment>
<translation type="unfinished" />
</message>
<message>
<source>Line</source>
<extracomment>ui/probe/inputs.py</extracomment>
<translation type="unfinished" />
</message>
<message>
<source>Return periods, with commas between them</source>
<extracomment>ui/probe/inputs.py</extracomment>
<translation type="unfinished" />
</message>
<message>
<source>Years</source>
<extracomment>ui/probe/inputs.py</extracomment>
<translation type="unfinished" />
</message>
<message>
<source>Give one to {most} return periods in whole years, such as: 100, 500, 2500</source>
<extracomment>ui/probe/inputs.py</extracomment>
<translation type="unfinished" />
</message>
<message>
<source>Distance (m)</source>
<extracomment>ui/probe/section.py</extracomment>
<translation type="unfinished" />
</message>
<message>
<source>Distance (km)</source>
<extracomment>ui/probe/section.py</extracomment>
<translation type="unfinished" />
</message>
<message>
<source>{length} m long</source>
<extracomment>ui/probe/section.py</extracomment>
<translation type="unfinished" />
</message>
<message>
<source>Ground</source>
<extracomment>ui/probe/section.py</extracomment>
<translation type="unfinished" />
</message>
<message>
<source>Over {level}</source>
<extracomment>ui/probe/section.py</extracomment>
<translation type="unfinished" />
</message>
<message>
<source>Flow depth</source>
<extracomment>ui/probe/view.py</extracomment>
<translation type="unfinished" />
</message>
<message>
<source>Surface elevation</source>
<extracomment>ui/probe/view.py</extracomment>
<translation type="unfinished" />
</message>
<message>
<source>{years} years</source>
<extracomment>ui/probe/view.py</extracomment>
<translation type="unfinished" />
</message>
<message>
<source>Annual probability</source>
<extracomment>ui/probe/view.py</extracomment>
<translation type="unfinished" />
</message>
<message>
<source>Under 5 min</source>
<extracomment>legend of arrival</extracomment>
<translation type="unfinished" />
</message>
<message>
<source>5 to 10 min</source>
<extracomment>legend of arrival</extracomment>
<translation type="unfinished" />
</message>
<message>
<source>10 to 20 min</source>
<extracomment>legend of arrival</extracomment>
<translation type="unfinished" />
</message>
<message>
<source>20 to 30 min</source>
<extracomment>legend of arrival</extracomment>
<translation type="unfinished" />
</message>
<message>
<source>30 to 60 min</source>
<extracomment>legend of arrival</extracomment>
<translation type="unfinished" />
</message>
<message>
<source>1 to 2 h</source>
<extracomment>legend of arrival</extracomment>
<translation type="unfinished" />
</message>
<message>
<source>2 to 4 h</source>
<extracomment>legend of arrival</extracomment>
<translation type="unfinished" />
</message>
<message>
<source>4 to 8 h</source>
<extracomment>legend of arrival</extracomment>
<translation type="unfinished" />
</message>
<message>
<source>Over 8 h</source>
<extracomment>legend of arrival</extracomment>
<translation type="unfinished" />
</message>
<message>
<source>Edge of the flood</source>
<extracomment>legend of current_contours</extracomment>
<translation type="unfinished" />
</message>
<message>
<source>Contour</source>
<extracomment>legend of current_contours</extracomment>
<translation type="unfinished" />
</message>
<message>
<source>Lower by over 3</source>
<extracomment>legend of difference</extracomment>
<translation type="unfinished" />
</message>
<message>
<source>Lower by 1 to 3</source>
<extracomment>legend of difference</extracomment>
<translation type="unfinished" />
</message>
<message>
<source>Lower by 0.25 to 1</source>
<extracomment>legend of difference</extracomment>
<translation type="unfinished" />
</message>
<message>
<source>Lower by under 0.25</source>
<extracomment>legend of difference</extracomment>
<translation type="unfinished" />
</message>
<message>
<source>The same</source>
<extracomment>legend of difference</extracomment>
<translation type="unfinished" />
</message>
<message>
<source>Higher by under 0.25</source>
<extracomment>legend of difference</extracomment>
<translation type="unfinished" />
</message>
<message>
<source>Higher by 0.25 to 1</source>
<extracomment>legend of difference</extracomment>
<translation type="unfinished" />
</message>
<message>
<source>Higher by 1 to 3</source>
<extracomment>legend of difference</extracomment>
<translation type="unfinished" />
</message>
<message>
<source>Higher by over 3</source>
<extracomment>legend of difference</extracomment>
<translation type="unfinished" />
</message>
<message>
<source>Down over 5 m</source>
<extracomment>legend of displacement</extracomment>
<translation type="unfinished" />
</message>
<message>
<source>Down 2 to 5 m</source>
<extracomment>legend of displacement</extracomment>
<translation type="unfinished" />
</message>
<message>
<source>Down 1 to 2 m</source>
<extracomment>legend of displacement</extracomment>
<translation type="unfinished" />
</message>
<message>
<source>Down 0.3 to 1 m</source>
<extracomment>legend of displacement</extracomment>
<translation type="unfinished" />
</message>
<message>
<source>Down 0.05 to 0.3 m</source>
<extracomment>legend of displacement</extracomment>
<translation type="unfinished" />
</message>
<message>
<source>Within 0.05 m</source>
<extracomment>legend of displacement</extracomment>
<translation type="unfinished" />
</message>
<message>
<source>Up 0.05 to 0.3 m</source>
<extracomment>legend of displacement</extracomment>
<translation type="unfinished" />
</message>
<message>
<source>Up 0.3 to 1 m</source>
<extracomment>legend of displacement</extracomment>
<translation type="unfinished" />
</message>
<message>
<source>Up 1 to 2 m</source>
<extracomment>legend of displacement</extracomment>
<translation type="unfinished" />
</message>
<message>
<source>Up 2 to 5 m</source>
<extracomment>legend of displacement</extracomment>
<translation type="unfinished" />
</message>
<message>
<source>Up 5 to 10 m</source>
<extracomment>legend of displacement</extracomment>
<translation type="unfinished" />
</message>
<message>
<source>Up over 10 m</source>
<extracomment>legend of displacement</extracomment>
<translation type="unfinished" />
</message>
<message>
<source>Never exceeded</source>
<extracomment>legend of dominant</extracomment>
<translation type="unfinished" />
</message>
<message>
<source>Below the datum</source>
<extracomment>legend of eta</extracomment>
<translation type="unfinished" />
</message>
<message>
<source>Dry</source>
<extracomment>legend of eta</extracomment>
<translation type="unfinished" />
</message>
<message>
<source>0 to 1 m</source>
<extracomment>legend of eta</extracomment>
<translation type="unfinished" />
</message>
<message>
<source>1 to 2 m</source>
<extracomment>legend of eta</extracomment>
<translation type="unfinished" />
</message>
<message>
<source>2 to 3 m</source>
<extracomment>legend of eta</extracomment>
<translation type="unfinished" />
</message>
<message>
<source>3 to 5 m</source>
<extracomment>legend of eta</extracomment>
<translation type="unfinished" />
</message>
<message>
<source>5 to 7 m</source>
<extracomment>legend of eta</extracomment>
<translation type="unfinished" />
</message>
<message>
<source>7 to 10 m</source>
<extracomment>legend of eta</extracomment>
<translation type="unfinished" />
</message>
<message>
<source>10 to 15 m</source>
<extracomment>legend of eta</extracomment>
<translation type="unfinished" />
</message>
<message>
<source>Over 15 m</source>
<extracomment>legend of eta</extracomment>
<translation type="unfinished" />
</message>
<message>
<source>In no scenario</source>
<extracomment>legend of exposure</extracomment>
<translation type="unfinished" />
</message>
<message>
<source>Under 2 %</source>
<extracomment>legend of exposure</extracomment>
<translation type="unfinished" />
</message>
<message>
<source>2 to 5 %</source>
<extracomment>legend of exposure</extracomment>
<translation type="unfinished" />
</message>
<message>
<source>5 to 10 %</source>
<extracomment>legend of exposure</extracomment>
<translation type="unfinished" />
</message>
<message>
<source>10 to 20 %</source>
<extracomment>legend of exposure</extracomment>
<translation type="unfinished" />
</message>
<message>
<source>20 to 40 %</source>
<extracomment>legend of exposure</extracomment>
<translation type="unfinished" />
</message>
<message>
<source>40 to 70 %</source>
<extracomment>legend of exposure</extracomment>
<translation type="unfinished" />
</message>
<message>
<source>Over 70 %</source>
<extracomment>legend of exposure</extracomment>
<translation type="unfinished" />
</message>
<message>
<source>The database applies</source>
<extracomment>legend of fits</extracomment>
<translation type="unfinished" />
</message>
<message>
<source>It does not (see fit_status)</source>
<extracomment>legend of fits</extracomment>
<translation type="unfinished" />
</message>
<message>
<source>Lower by over 300</source>
<extracomment>legend of flux_difference</extracomment>
<translation type="unfinished" />
</message>
<message>
<source>Lower by 30 to 300</source>
<extracomment>legend of flux_difference</extracomment>
<translation type="unfinished" />
</message>
<message>
<source>Lower by 3 to 30</source>
<extracomment>legend of flux_difference</extracomment>
<translation type="unfinished" />
</message>
<message>
<source>Lower by under 3</source>
<extracomment>legend of flux_difference</extracomment>
<translation type="unfinished" />
</message>
<message>
<source>Higher by under 3</source>
<extracomment>legend of flux_difference</extracomment>
<translation type="unfinished" />
</message>
<message>
<source>Higher by 3 to 30</source>
<extracomment>legend of flux_difference</extracomment>
<translation type="unfinished" />
</message>
<message>
<source>Higher by 30 to 300</source>
<extracomment>legend of flux_difference</extracomment>
<translation type="unfinished" />
</message>
<message>
<source>Higher by over 300</source>
<extracomment>legend of flux_difference</extracomment>
<translation type="unfinished" />
</message>
<message>
<source>Dry or still</source>
<extracomment>legend of momentum_flux</extracomment>
<translation type="unfinished" />
</message>
<message>
<source>Under 1 m3/s2</source>
<extracomment>legend of momentum_flux</extracomment>
<translation type="unfinished" />
</message>
<message>
<source>1 to 3 m3/s2</source>
<extracomment>legend of momentum_flux</extracomment>
<translation type="unfinished" />
</message>
<message>
<source>3 to 10 m3/s2</source>
<extracomment>legend of momentum_flux</extracomment>
<translation type="unfinished" />
</message>
<message>
<source>10 to 30 m3/s2</source>
<extracomment>legend of momentum_flux</extracomment>
<translation type="unfinished" />
</message>
<message>
<source>30 to 100 m3/s2</source>
<extracomment>legend of momentum_flux</extracomment>
<translation type="unfinished" />
</message>
<message>
<source>100 to 300 m3/s2</source>
<extracomment>legend of momentum_flux</extracomment>
<translation type="unfinished" />
</message>
<message>
<source>300 to 1000 m3/s2</source>
<extracomment>legend of momentum_flux</extracomment>
<translation type="unfinished" />
</message>
<message>
<source>Over 1000 m3/s2</source>
<extracomment>legend of momentum_flux</extracomment>
<translation type="unfinished" />
</message>
<message>
<source>p = 0.01 (100 years)</source>
<extracomment>legend of p_contours</extracomment>
<translation type="unfinished" />
</message>
<message>
<source>p = 0.002 (500 years)</source>
<extracomment>legend of p_contours</extracomment>
<translation type="unfinished" />
</message>
<message>
<source>Other probabilities</source>
<extracomment>legend of p_contours</extracomment>
<translation type="unfinished" />
</message>
<message>
<source>Over 2,500 years (p under 0.0004)</source>
<extracomment>legend of probability</extracomment>
<translation type="unfinished" />
</message>
<message>
<source>1,000 to 2,500 years (0.001 to 0.0004)</source>
<extracomment>legend of probability</extracomment>
<translation type="unfinished" />
</message>
<message>
<source>500 to 1,000 years (0.002 to 0.001)</source>
<extracomment>legend of probability</extracomment>
<translation type="unfinished" />
</message>
<message>
<source>250 to 500 years (0.004 to 0.002)</source>
<extracomment>legend of probability</extracomment>
<translation type="unfinished" />
</message>
<message>
<source>100 to 250 years (0.01 to 0.004)</source>
<extracomment>legend of probability</extracomment>
<translation type="unfinished" />
</message>
<message>
<source>50 to 100 years (0.02 to 0.01)</source>
<extracomment>legend of probability</extracomment>
<translation type="unfinished" />
</message>
<message>
<source>50 years or less (p over 0.02)</source>
<extracomment>legend of probability</extracomment>
<translation type="unfinished" />
</message>
<message>
<source>Lower by over 0.02</source>
<extracomment>legend of probability_difference</extracomment>
<translation type="unfinished" />
</message>
<message>
<source>Lower by 0.002 to 0.02</source>
<extracomment>legend of probability_difference</extracomment>
<translation type="unfinished" />
</message>
<message>
<source>Lower by 0.0005 to 0.002</source>
<extracomment>legend of probability_difference</extracomment>
<translation type="unfinished" />
</message>
<message>
<source>Lower by under 0.0005</source>
<extracomment>legend of probability_difference</extracomment>
<translation type="unfinished" />
</message>
<message>
<source>Higher by under 0.0005</source>
<extracomment>legend of probability_difference</extracomment>
<translation type="unfinished" />
</message>
<message>
<source>Higher by 0.0005 to 0.002</source>
<extracomment>legend of probability_difference</extracomment>
<translation type="unfinished" />
</message>
<message>
<source>Higher by 0.002 to 0.02</source>
<extracomment>legend of probability_difference</extracomment>
<translation type="unfinished" />
</message>
<message>
<source>Higher by over 0.02</source>
<extracomment>legend of probability_difference</extracomment>
<translation type="unfinished" />
</message>
<message>
<source>Run-up under 2 m</source>
<extracomment>legend of runup</extracomment>
<translation type="unfinished" />
</message>
<message>
<source>2 to 4 m</source>
<extracomment>legend of runup</extracomment>
<translation type="unfinished" />
</message>
<message>
<source>4 to 6 m</source>
<extracomment>legend of runup</extracomment>
<translation type="unfinished" />
</message>
<message>
<source>6 to 10 m</source>
<extracomment>legend of runup</extracomment>
<translation type="unfinished" />
</message>
<message>
<source>Over 10 m</source>
<extracomment>legend of runup</extracomment>
<translation type="unfinished" />
</message>
<message>
<source>In doubt (see status)</source>
<extracomment>legend of runup</extracomment>
<translation type="unfinished" />
</message>
<message>
<source>Not computed (see status)</source>
<extracomment>legend of runup</extracomment>
<translation type="unfinished" />
</message>
<message>
<source>No share</source>
<extracomment>legend of share</extracomment>
<translation type="unfinished" />
</message>
<message>
<source>Under 10 %</source>
<extracomment>legend of share</extracomment>
<translation type="unfinished" />
</message>
<message>
<source>10 to 25 %</source>
<extracomment>legend of share</extracomment>
<translation type="unfinished" />
</message>
<message>
<source>25 to 50 %</source>
<extracomment>legend of share</extracomment>
<translation type="unfinished" />
</message>
<message>
<source>50 to 75 %</source>
<extracomment>legend of share</extracomment>
<translation type="unfinished" />
</message>
<message>
<source>75 to 90 %</source>
<extracomment>legend of share</extracomment>
<translation type="unfinished" />
</message>
<message>
<source>Over 90 %</source>
<extracomment>legend of share</extracomment>
<translation type="unfinished" />
</message>
<message>
<source>Under 0.25 m/s</source>
<extracomment>legend of speed</extracomment>
<translation type="unfinished" />
</message>
<message>
<source>0.25 to 0.5 m/s</source>
<extracomment>legend of speed</extracomment>
<translation type="unfinished" />
</message>
<message>
<source>0.5 to 1 m/s</source>
<extracomment>legend of speed</extracomment>
<translation type="unfinished" />
</message>
<message>
<source>1 to 1.5 m/s</source>
<extracomment>legend of speed</extracomment>
<translation type="unfinished" />
</message>
<message>
<source>1.5 to 3 m/s</source>
<extracomment>legend of speed</extracomment>
<translation type="unfinished" />
</message>
<message>
<source>3 to 4.5 m/s</source>
<extracomment>legend of speed</extracomment>
<translation type="unfinished" />
</message>
<message>
<source>4.5 to 8 m/s</source>
<extracomment>legend of speed</extracomment>
<translation type="unfinished" />
</message>
<message>
<source>Over 8 m/s</source>
<extracomment>legend of speed</extracomment>
<translation type="unfinished" />
</message>
<message>
<source>Slip under 1 m</source>
<extracomment>legend of subfaults</extracomment>
<translation type="unfinished" />
</message>
<message>
<source>1 to 5 m</source>
<extracomment>legend of subfaults</extracomment>
<translation type="unfinished" />
</message>
<message>
<source>5 to 10 m</source>
<extracomment>legend of subfaults</extracomment>
<translation type="unfinished" />
</message>
<message>
<source>10 to 20 m</source>
<extracomment>legend of subfaults</extracomment>
<translation type="unfinished" />
</message>
<message>
<source>20 to 40 m</source>
<extracomment>legend of subfaults</extracomment>
<translation type="unfinished" />
</message>
<message>
<source>Over 40 m</source>
<extracomment>legend of subfaults</extracomment>
<translation type="unfinished" />
</message>
<message>
<source>Model under half the survey</source>
<extracomment>legend of survey_pairs</extracomment>
<translation type="unfinished" />
</message>
<message>
<source>Model low</source>
<extracomment>legend of survey_pairs</extracomment>
<translation type="unfinished" />
</message>
<message>
<source>Within a factor of 1.25</source>
<extracomment>legend of survey_pairs</extracomment>
<translation type="unfinished" />
</message>
<message>
<source>Model high</source>
<extracomment>legend of survey_pairs</extracomment>
<translation type="unfinished" />
</message>
<message>
<source>Model over twice the survey</source>
<extracomment>legend of survey_pairs</extracomment>
<translation type="unfinished" />
</message>
<message>
<source>Not scored (see status)</source>
<extracomment>legend of survey_pairs</extracomment>
<translation type="unfinished" />
</message>
<message>
<source>Usable</source>
<extracomment>legend of transects</extracomment>
<translation type="unfinished" />
</message>
<message>
<source>Flagged (see status)</source>
<extracomment>legend of transects</extracomment>
<translation type="unfinished" />
</message>
<message>
<source>0 to 0.5 m</source>
<extracomment>legend of zeta</extracomment>
<translation type="unfinished" />
</message>
<message>
<source>0.5 to 1 m</source>
<extracomment>legend of zeta</extracomment>
<translation type="unfinished" />
</message>
</context>
</TS>
