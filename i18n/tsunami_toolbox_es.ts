<?xml version="1.0" encoding="utf-8"?>
<!DOCTYPE TS>
<TS version="2.1" language="es" sourcelanguage="en">
<extra-origin>Machine-made by a language model. No Spanish speaker has checked it.</extra-origin>
<context>
<name>TsunamiToolbox</name>
<message>
<source>Python or uv to make it with</source>
<extracomment>set_up_engine</extracomment>
<translation>Python o uv con que crearlo</translation>
</message>
<message>
<source>By default QGIS's Python, else another of version 3.11 or later, else uv.</source>
<extracomment>set_up_engine</extracomment>
<translation>Por defecto, el Python de QGIS; si no, otro de versión 3.11 o posterior; si no, uv.</translation>
</message>
<message>
<source>Download Python if none is suitable</source>
<extracomment>set_up_engine</extracomment>
<translation>Descargar Python si ninguno es adecuado</translation>
</message>
<message>
<source>Downloads the program uv from pypi.org, and with it Python 3.12 from astral.sh or github.com: about 50 MB in all. That Python is kept in your QGIS profile.</source>
<extracomment>set_up_engine</extracomment>
<translation>Descarga el programa uv de pypi.org y, con él, Python 3.12 de astral.sh o github.com: unos 50 MB en total. Ese Python se guarda en su perfil de QGIS.</translation>
</message>
<message>
<source>The engine's Python</source>
<extracomment>set_up_engine</extracomment>
<translation>Python del motor</translation>
</message>
<message>
<source>Set up engine</source>
<extracomment>set_up_engine</extracomment>
<translation>Instalar el motor</translation>
</message>
<message>
<source>Before you start</source>
<extracomment>set_up_engine</extracomment>
<translation>Antes de empezar</translation>
</message>
<message>
<source>Makes the private Python environment in which the tools compute, and compiles the solvers. It downloads about 250 MB from the Python Package Index, takes a few minutes, and keeps about 1 GB in your QGIS profile. QGIS's own Python is not changed.</source>
<extracomment>set_up_engine</extracomment>
<translation>Crea el entorno privado de Python en el que calculan las herramientas y compila los módulos de cálculo. Descarga unos 250 MB del Python Package Index, tarda unos minutos y ocupa cerca de 1 GB en su perfil de QGIS. El Python de QGIS no se modifica.</translation>
</message>
<message>
<source>Run it again to update or repair the engine. An engine that works stays until the new one does.</source>
<extracomment>set_up_engine</extracomment>
<translation>Ejecútelo de nuevo para actualizar o reparar el motor. Un motor que funciona se conserva hasta que funcione el nuevo.</translation>
</message>
<message>
<source>install, first run, dependencies, packages, environment</source>
<extracomment>set_up_engine</extracomment>
<translation>instalar, primer uso, dependencias, paquetes, entorno</translation>
</message>
<message>
<source>The engine is ready</source>
<extracomment>check_set_up</extracomment>
<translation>El motor está listo</translation>
</message>
<message>
<source>What was found</source>
<extracomment>check_set_up</extracomment>
<translation>Qué se encontró</translation>
</message>
<message>
<source>What to do</source>
<extracomment>check_set_up</extracomment>
<translation>Qué hacer</translation>
</message>
<message>
<source>Check set-up</source>
<extracomment>check_set_up</extracomment>
<translation>Comprobar la instalación</translation>
</message>
<message>
<source>Tries each Python that the engine might run in, says what it finds, and names the next thing to do if none will serve. It changes nothing.</source>
<extracomment>check_set_up</extracomment>
<translation>Prueba cada Python en el que podría ejecutarse el motor, informa de lo que encuentra e indica el siguiente paso si ninguno sirve. No modifica nada.</translation>
</message>
<message>
<source>diagnose, first run, dependencies, packages, version</source>
<extracomment>check_set_up</extracomment>
<translation>diagnosticar, primer uso, dependencias, paquetes, versión</translation>
</message>
<message>
<source>DEMs</source>
<extracomment>transects</extracomment>
<translation>MDE</translation>
</message>
<message>
<source>Elevation of land and sea floor. Where several overlap, the finest wins.</source>
<extracomment>transects</extracomment>
<translation>Elevación del terreno y del fondo marino. Donde se superponen varios, prevalece el más fino.</translation>
</message>
<message>
<source>Spacing (m)</source>
<extracomment>transects</extracomment>
<translation>Espaciado (m)</translation>
</message>
<message>
<source>Between transects, along the smoothed shoreline. By default about 200 in all.</source>
<extracomment>transects</extracomment>
<translation>Entre transectos, a lo largo de la línea de costa suavizada. Por defecto, unos 200 transectos en total.</translation>
</message>
<message>
<source>Shoreline</source>
<extracomment>transects</extracomment>
<translation>Línea de costa</translation>
</message>
<message>
<source>Lines or polygons. By default the DEM's zero contour.</source>
<extracomment>transects</extracomment>
<translation>Líneas o polígonos. Por defecto, la curva de nivel cero del MDE.</translation>
</message>
<message>
<source>Study area</source>
<extracomment>transects</extracomment>
<translation>Área de estudio</translation>
</message>
<message>
<source>By default the extent of the finest DEM.</source>
<extracomment>transects</extracomment>
<translation>Por defecto, la extensión del MDE más fino.</translation>
</message>
<message>
<source>Swath (m)</source>
<extracomment>transects</extracomment>
<translation>Franja (m)</translation>
</message>
<message>
<source>Width of coast over which each profile is averaged; 0 for none.</source>
<extracomment>transects</extracomment>
<translation>Ancho de costa en el que se promedia cada perfil; 0 para no promediar.</translation>
</message>
<message>
<source>Depth of the toe (m)</source>
<extracomment>transects</extracomment>
<translation>Profundidad del pie (m)</translation>
</message>
<message>
<source>Where a profile ends at sea.</source>
<extracomment>transects</extracomment>
<translation>Donde termina un perfil en el mar.</translation>
</message>
<message>
<source>Height of the landward end (m)</source>
<extracomment>transects</extracomment>
<translation>Altura del extremo en tierra (m)</translation>
</message>
<message>
<source>Where a profile ends on land.</source>
<extracomment>transects</extracomment>
<translation>Donde termina un perfil en tierra.</translation>
</message>
<message>
<source>Shoreline smoothing (m)</source>
<extracomment>transects</extracomment>
<translation>Suavizado de la línea de costa (m)</translation>
</message>
<message>
<source>Width of the Gaussian behind the normals. By default 1.5 spacings.</source>
<extracomment>transects</extracomment>
<translation>Ancho de la gaussiana con que se obtienen las normales. Por defecto, 1.5 veces el espaciado.</translation>
</message>
<message>
<source>Longest detour (m)</source>
<extracomment>transects</extracomment>
<translation>Desvío máximo (m)</translation>
</message>
<message>
<source>By which a sheltered shore may reach open water; 0 for none.</source>
<extracomment>transects</extracomment>
<translation>Con el que una costa abrigada puede alcanzar mar abierto; 0 para ninguno.</translation>
</message>
<message>
<source>DEM direction (up or down)</source>
<extracomment>transects</extracomment>
<translation>Sentido del MDE (up o down)</translation>
</message>
<message>
<source>down if the values are depths. Give one value for all DEMs, or one for each, separated by commas.</source>
<extracomment>transects</extracomment>
<translation>down si los valores son profundidades. Indique un valor para todos los MDE, o uno para cada uno, separados por comas.</translation>
</message>
<message>
<source>DEM unit (m, ft, us-ft or km)</source>
<extracomment>transects</extracomment>
<translation>Unidad del MDE (m, ft, us-ft o km)</translation>
</message>
<message>
<source>Where the file does not state it. Give one value for all DEMs, or one for each, separated by commas.</source>
<extracomment>transects</extracomment>
<translation>Si el archivo no la indica. Indique un valor para todos los MDE, o uno para cada uno, separados por comas.</translation>
</message>
<message>
<source>DEM CRS</source>
<extracomment>transects</extracomment>
<translation>SRC del MDE</translation>
</message>
<message>
<source>Such as EPSG:32610, where the file has none. Give one value for all DEMs, or one for each, separated by commas.</source>
<extracomment>transects</extracomment>
<translation>Por ejemplo EPSG:32610, si el archivo no tiene ninguno. Indique un valor para todos los MDE, o uno para cada uno, separados por comas.</translation>
</message>
<message>
<source>DEM offset (m)</source>
<extracomment>transects</extracomment>
<translation>Corrección vertical del MDE (m)</translation>
</message>
<message>
<source>Added, to bring DEMs to one vertical datum. Give one value for all DEMs, or one for each, separated by commas.</source>
<extracomment>transects</extracomment>
<translation>Se suma para llevar los MDE a un mismo datum vertical. Indique un valor para todos los MDE, o uno para cada uno, separados por comas y con punto decimal.</translation>
</message>
<message>
<source>Transects</source>
<extracomment>transects</extracomment>
<translation>Transectos</translation>
</message>
<message>
<source>Lines from sea to land.</source>
<extracomment>transects</extracomment>
<translation>Líneas del mar a tierra.</translation>
</message>
<message>
<source>Transects cast</source>
<extracomment>transects</extracomment>
<translation>Transectos trazados</translation>
</message>
<message>
<source>Usable transects</source>
<extracomment>transects</extracomment>
<translation>Transectos utilizables</translation>
</message>
<message>
<source>Coast and run-up</source>
<extracomment>transects</extracomment>
<translation>Costa y run-up</translation>
</message>
<message>
<source>Casts shore-normal lines from deep water to high ground. Each line's Z is its profile. The sea leg turns, or makes a detour, where land blocks it.</source>
<extracomment>transects</extracomment>
<translation>Traza líneas normales a la costa, desde aguas profundas hasta terreno alto. La Z de cada línea es su perfil. El tramo marino gira o se desvía donde la tierra lo bloquea.</translation>
</message>
<message>
<source>Fields: id; azimuth (of the landward normal, from true north); toe_depth_m; length_m; top_m (the highest ground); turn_deg and detour_m (how the sea leg left the normal); status (ok, or why the transect cannot be used).</source>
<extracomment>transects</extracomment>
<translation>Campos: id; azimuth (de la normal hacia tierra, desde el norte verdadero); toe_depth_m; length_m; top_m (el terreno más alto); turn_deg y detour_m (cómo se apartó de la normal el tramo marino); status (ok, o por qué no se puede usar el transecto).</translation>
</message>
<message>
<source>profiles, shoreline, cross-shore, bathymetry</source>
<extracomment>transects</extracomment>
<translation>perfiles, línea de costa, transversal a la costa, batimetría</translation>
</message>
<message>
<source>From Transects, or your own lines with a DEM.</source>
<extracomment>runup</extracomment>
<translation>De «Transectos», o sus propias líneas con un MDE.</translation>
</message>
<message>
<source>Wave height H (m)</source>
<extracomment>runup</extracomment>
<translation>Altura de ola H (m)</translation>
</message>
<message>
<source>The incident crest's height above still water.</source>
<extracomment>runup</extracomment>
<translation>Altura de la cresta incidente sobre el nivel en reposo.</translation>
</message>
<message>
<source>Crest duration T (s)</source>
<extracomment>runup</extracomment>
<translation>Duración de la cresta T (s)</translation>
</message>
<message>
<source>How long the crest lasts. This is half a wave period.</source>
<extracomment>runup</extracomment>
<translation>Cuánto dura la cresta. Es la mitad del período de la ola.</translation>
</message>
<message>
<source>Wave series</source>
<extracomment>runup</extracomment>
<translation>Serie de la ola</translation>
</message>
<message>
<source>A table of time (s) and level (m), instead of H and T.</source>
<extracomment>runup</extracomment>
<translation>Una tabla de tiempo (s) y nivel (m), en lugar de H y T.</translation>
</message>
<message>
<source>Depth at which the wave is given (m)</source>
<extracomment>runup</extracomment>
<translation>Profundidad a la que se da la ola (m)</translation>
</message>
<message>
<source>Green's law takes the wave from there to each toe. If empty, it is the wave at the toe.</source>
<extracomment>runup</extracomment>
<translation>La ley de Green lleva la ola desde allí hasta cada pie. Si se deja vacío, es la ola en el pie.</translation>
</message>
<message>
<source>Source</source>
<extracomment>runup</extracomment>
<translation>Fuente</translation>
</message>
<message>
<source>Instead of a wave. A fault table; a USGS .param, SRCMOD .fsp, UCSB, COMCOT, PCOMCOT, easyWave or GeoClaw file; or a grid of vertical displacement.</source>
<extracomment>runup</extracomment>
<translation>En lugar de una ola. Una tabla de fallas; un archivo .param del USGS, .fsp de SRCMOD, o de UCSB, COMCOT, PCOMCOT, easyWave o GeoClaw; o una malla de desplazamiento vertical.</translation>
</message>
<message>
<source>Duration (s)</source>
<extracomment>runup</extracomment>
<translation>Duración (s)</translation>
</message>
<message>
<source>Of a source's run. By default the crossing and 3 hours.</source>
<extracomment>runup</extracomment>
<translation>De la simulación de una fuente. Por defecto, el tiempo de viaje más 3 horas.</translation>
</message>
<message>
<source>For a source's 2D run, and for lines without a profile in their Z.</source>
<extracomment>runup</extracomment>
<translation>Para la simulación 2D de una fuente y para las líneas sin perfil en su Z.</translation>
</message>
<message>
<source>Method</source>
<extracomment>runup</extracomment>
<translation>Método</translation>
</message>
<message>
<source>flume</source>
<extracomment>runup</extracomment>
<translation>canal numérico</translation>
</message>
<message>
<source>database</source>
<extracomment>runup</extracomment>
<translation>base de datos</translation>
</message>
<message>
<source>hybrid</source>
<extracomment>runup</extracomment>
<translation>híbrido</translation>
</message>
<message>
<source>synolakis</source>
<extracomment>runup</extracomment>
<translation>Synolakis</translation>
</message>
<message>
<source>madsen-schaffer</source>
<extracomment>runup</extracomment>
<translation>Madsen-Schäffer</translation>
</message>
<message>
<source>flume solves the shallow-water equations; database interpolates stored flume runs; hybrid resolves the last kilometres in the vertical, in minutes a case; the formulas are for a plane beach.</source>
<extracomment>runup</extracomment>
<translation>«canal numérico» resuelve las ecuaciones de aguas someras; «base de datos» interpola simulaciones guardadas del canal numérico; «híbrido» resuelve en la vertical los últimos kilómetros y tarda minutos por caso; las fórmulas son para una playa de pendiente uniforme.</translation>
</message>
<message>
<source>Still water level (m)</source>
<extracomment>runup</extracomment>
<translation>Nivel en reposo (m)</translation>
</message>
<message>
<source>In the DEM's vertical datum.</source>
<extracomment>runup</extracomment>
<translation>En el datum vertical del MDE.</translation>
</message>
<message>
<source>Where a quick method is in doubt</source>
<extracomment>runup</extracomment>
<translation>Si un método rápido es dudoso</translation>
</message>
<message>
<source>none</source>
<extracomment>runup</extracomment>
<translation>ninguno</translation>
</message>
<message>
<source>flume recomputes just the cases whose status is not ok.</source>
<extracomment>runup</extracomment>
<translation>«canal numérico» recalcula solo los casos cuyo status no es ok.</translation>
</message>
<message>
<source>Run-up database</source>
<extracomment>runup</extracomment>
<translation>Base de datos de run-up</translation>
</message>
<message>
<source>From Build run-up database. By default the shipped one.</source>
<extracomment>runup</extracomment>
<translation>De «Crear base de datos de run-up». Por defecto, la incluida.</translation>
</message>
<message>
<source>Interpolation</source>
<extracomment>runup</extracomment>
<translation>Interpolación</translation>
</message>
<message>
<source>rbf</source>
<extracomment>runup</extracomment>
<translation>rbf</translation>
</message>
<message>
<source>linear</source>
<extracomment>runup</extracomment>
<translation>lineal</translation>
</message>
<message>
<source>nearest</source>
<extracomment>runup</extracomment>
<translation>vecino más próximo</translation>
</message>
<message>
<source>How the database is read; rbf is the most accurate.</source>
<extracomment>runup</extracomment>
<translation>Cómo se lee la base de datos; «rbf» es la más exacta.</translation>
</message>
<message>
<source>Depth for Synolakis's formula (m)</source>
<extracomment>runup</extracomment>
<translation>Profundidad para la fórmula de Synolakis (m)</translation>
</message>
<message>
<source>Green's law takes the wave there.</source>
<extracomment>runup</extracomment>
<translation>La ley de Green lleva la ola hasta allí.</translation>
</message>
<message>
<source>Manning's n</source>
<extracomment>runup</extracomment>
<translation>n de Manning</translation>
</message>
<message>
<source>Friction of the bed and the land (s/m^(1/3)).</source>
<extracomment>runup</extracomment>
<translation>Fricción del fondo y del terreno (s/m^(1/3)).</translation>
</message>
<message>
<source>Grid refinement</source>
<extracomment>runup</extracomment>
<translation>Refinamiento de la malla</translation>
</message>
<message>
<source>Multiplies the flume's cells. 2 checks convergence, at 4 times the cost.</source>
<extracomment>runup</extracomment>
<translation>Multiplica las celdas del canal numérico. Con 2 se comprueba la convergencia, con 4 veces más cálculo.</translation>
</message>
<message>
<source>Hybrid: rows in a wave's height</source>
<extracomment>runup</extracomment>
<translation>Híbrido: filas por altura de ola</translation>
</message>
<message>
<source>Of its RANS grid. With fewer, waves break too soon.</source>
<extracomment>runup</extracomment>
<translation>De su malla RANS. Con menos, las olas rompen demasiado pronto.</translation>
</message>
<message>
<source>Hybrid: aspect of the cells</source>
<extracomment>runup</extracomment>
<translation>Híbrido: proporción de las celdas</translation>
</message>
<message>
<source>Their width over their height.</source>
<extracomment>runup</extracomment>
<translation>Su ancho dividido por su altura.</translation>
</message>
<message>
<source>Hybrid: most columns</source>
<extracomment>runup</extracomment>
<translation>Híbrido: máximo de columnas</translation>
</message>
<message>
<source>They limit how far out to sea the grid can reach.</source>
<extracomment>runup</extracomment>
<translation>Limitan hasta dónde puede llegar la malla mar adentro.</translation>
</message>
<message>
<source>Hybrid: depth of the cut (m)</source>
<extracomment>runup</extracomment>
<translation>Híbrido: profundidad del corte (m)</translation>
</message>
<message>
<source>Where it takes over from shallow water. By default as deep as a minute or two allows.</source>
<extracomment>runup</extracomment>
<translation>Donde sustituye al modelo de aguas someras. Por defecto, la mayor profundidad que permitan uno o dos minutos de cálculo.</translation>
</message>
<message>
<source>Hybrid: wave at the cut</source>
<extracomment>runup</extracomment>
<translation>Híbrido: ola en el corte</translation>
</message>
<message>
<source>characteristic</source>
<extracomment>runup</extracomment>
<translation>característica</translation>
</message>
<message>
<source>flat</source>
<extracomment>runup</extracomment>
<translation>fondo plano</translation>
</message>
<message>
<source>The incoming characteristic, or as in the paper that of a run whose bed is flat past the cut, which errs high.</source>
<extracomment>runup</extracomment>
<translation>La característica entrante o, como en el artículo, la de una simulación con fondo plano más allá del corte, que tiende a sobrestimar.</translation>
</message>
<message>
<source>Threads</source>
<extracomment>runup</extracomment>
<translation>Hilos</translation>
</message>
<message>
<source>All cores by default.</source>
<extracomment>runup</extracomment>
<translation>Por defecto, todos los núcleos.</translation>
</message>
<message>
<source>Point that a subfault's position and depth give</source>
<extracomment>runup</extracomment>
<translation>Punto al que se refieren la posición y la profundidad de una subfalla</translation>
</message>
<message>
<source>centroid</source>
<extracomment>runup</extracomment>
<translation>centroide</translation>
</message>
<message>
<source>top-center</source>
<extracomment>runup</extracomment>
<translation>centro superior</translation>
</message>
<message>
<source>bottom-center</source>
<extracomment>runup</extracomment>
<translation>centro inferior</translation>
</message>
<message>
<source>top-corner</source>
<extracomment>runup</extracomment>
<translation>esquina superior</translation>
</message>
<message>
<source>sift</source>
<extracomment>runup</extracomment>
<translation>sift</translation>
</message>
<message>
<source>For files that do not say. top-corner is where the top edge starts; sift is the bottom edge's centre with the top edge's depth.</source>
<extracomment>runup</extracomment>
<translation>Para archivos que no lo indican. «esquina superior» es donde empieza el borde superior; «sift» es el centro del borde inferior con la profundidad del borde superior.</translation>
</message>
<message>
<source>Rigidity (Pa)</source>
<extracomment>runup</extracomment>
<translation>Rigidez (Pa)</translation>
</message>
<message>
<source>For files that do not state it. By default 4e10, or 2.5e10 where the magnitude alone sets the size.</source>
<extracomment>runup</extracomment>
<translation>Para archivos que no la indican. Por defecto, 4e10, o 2.5e10 cuando solo la magnitud determina el tamaño.</translation>
</message>
<message>
<source>NOAA's table of unit sources</source>
<extracomment>runup</extracomment>
<translation>Tabla de fuentes unitarias de la NOAA</translation>
</message>
<message>
<source>Your copy of info_sz.dat, for a fault table with a unit_source column.</source>
<extracomment>runup</extracomment>
<translation>Su copia de info_sz.dat, para una tabla de fallas con una columna unit_source.</translation>
</message>
<message>
<source>Depth at which a source's wave enters the transects (m)</source>
<extracomment>runup</extracomment>
<translation>Profundidad a la que la ola de una fuente entra en los transectos (m)</translation>
</message>
<message>
<source>Seaward of it the wave is computed in 2D. By default 10, or up to 50 if need be.</source>
<extracomment>runup</extracomment>
<translation>Mar adentro de ella, la ola se calcula en 2D. Por defecto 10, o hasta 50 si hace falta.</translation>
</message>
<message>
<source>Cell size of that 2D run (m)</source>
<extracomment>runup</extracomment>
<translation>Tamaño de celda de esa simulación 2D (m)</translation>
</message>
<message>
<source>Along the coast. By default 250, and up to 1000 for a long coast or a coarse DEM.</source>
<extracomment>runup</extracomment>
<translation>A lo largo de la costa. Por defecto 250, y hasta 1000 para una costa larga o un MDE grueso.</translation>
</message>
<message>
<source>Earth's rotation</source>
<extracomment>runup</extracomment>
<translation>Rotación de la Tierra</translation>
</message>
<message>
<source>It matters across an ocean.</source>
<extracomment>runup</extracomment>
<translation>Importa al cruzar un océano.</translation>
</message>
<message>
<source>Run-up</source>
<extracomment>runup</extracomment>
<translation>Run-up</translation>
</message>
<message>
<source>The transects with their run-up.</source>
<extracomment>runup</extracomment>
<translation>Los transectos con su run-up.</translation>
</message>
<message>
<source>Highest run-up (m)</source>
<extracomment>runup</extracomment>
<translation>Run-up máximo (m)</translation>
</message>
<message>
<source>Transects computed</source>
<extracomment>runup</extracomment>
<translation>Transectos calculados</translation>
</message>
<message>
<source>Cell updates</source>
<extracomment>runup</extracomment>
<translation>Actualizaciones de celdas</translation>
</message>
<message>
<source>Solver time (s)</source>
<extracomment>runup</extracomment>
<translation>Tiempo de cálculo (s)</translation>
</message>
<message>
<source>Run-up on transects</source>
<extracomment>runup</extracomment>
<translation>Run-up en transectos</translation>
</message>
<message>
<source>Sends a wave up every transect. Give H and T, or a series; or leave them empty to use the fields height and crest_duration, or series, of each transect. Or give an earthquake, and DEMs that reach it: one coarse 2D run then brings each transect its own wave.</source>
<extracomment>runup</extracomment>
<translation>Propaga una ola por cada transecto. Indique H y T, o una serie; o déjelos vacíos para usar los campos height y crest_duration, o series, de cada transecto. O bien indique un sismo y MDE que lleguen hasta él: una sola simulación 2D de malla gruesa lleva entonces a cada transecto su propia ola.</translation>
</message>
<message>
<source>The flume is one-dimensional: it knows no focusing, edge waves or harbour resonance.</source>
<extracomment>runup</extracomment>
<translation>El canal numérico es unidimensional: no representa focalización, ondas de borde ni resonancia portuaria.</translation>
</message>
<message>
<source>Fields added: runup_m (the elevation reached); distance_m (inland of the shoreline); shore_height_m (the highest surface at the shoreline); high_water_m (the surface from there to the limit); error_m (of the database); method; still_level_m; status (ok, a lower bound, or why there is no value).</source>
<extracomment>runup</extracomment>
<translation>Campos añadidos: runup_m (la elevación alcanzada); distance_m (tierra adentro desde la línea de costa); shore_height_m (la superficie más alta en la línea de costa); high_water_m (la superficie desde allí hasta el límite); error_m (de la base de datos); method; still_level_m; status (ok, un límite inferior, «lower bound», o por qué no hay valor).</translation>
</message>
<message>
<source>runup, flume, shallow water, wave height</source>
<extracomment>runup</extracomment>
<translation>runup, canal numérico, aguas someras, altura de ola</translation>
</message>
<message>
<source>Land slope</source>
<extracomment>profile_runup</extracomment>
<translation>Pendiente en tierra</translation>
</message>
<message>
<source>As a fraction.</source>
<extracomment>profile_runup</extracomment>
<translation>Como fracción.</translation>
</message>
<message>
<source>Shelf slope</source>
<extracomment>profile_runup</extracomment>
<translation>Pendiente de plataforma</translation>
</message>
<message>
<source>From the shore down to d1.</source>
<extracomment>profile_runup</extracomment>
<translation>Desde la orilla hasta d1.</translation>
</message>
<message>
<source>Continental slope</source>
<extracomment>profile_runup</extracomment>
<translation>Pendiente del talud continental</translation>
</message>
<message>
<source>From d1 down to d2.</source>
<extracomment>profile_runup</extracomment>
<translation>Desde d1 hasta d2.</translation>
</message>
<message>
<source>Depth of the shelf's edge d1 (m)</source>
<extracomment>profile_runup</extracomment>
<translation>Profundidad del borde de la plataforma d1 (m)</translation>
</message>
<message>
<source>0 for a single slope.</source>
<extracomment>profile_runup</extracomment>
<translation>0 para una sola pendiente.</translation>
</message>
<message>
<source>Depth of the toe d2 (m)</source>
<extracomment>profile_runup</extracomment>
<translation>Profundidad del pie d2 (m)</translation>
</message>
<message>
<source>Where the profile ends at sea.</source>
<extracomment>profile_runup</extracomment>
<translation>Donde termina el perfil en el mar.</translation>
</message>
<message>
<source>Profile table</source>
<extracomment>profile_runup</extracomment>
<translation>Tabla del perfil</translation>
</message>
<message>
<source>Columns distance and elevation (m), instead of the slopes.</source>
<extracomment>profile_runup</extracomment>
<translation>Columnas distance y elevation (m), en lugar de las pendientes.</translation>
</message>
<message>
<source>Table of cases</source>
<extracomment>profile_runup</extracomment>
<translation>Tabla de casos</translation>
</message>
<message>
<source>Columns tanb0, tanb1, tanb2, d1, d2, height and crest_duration.</source>
<extracomment>profile_runup</extracomment>
<translation>Columnas tanb0, tanb1, tanb2, d1, d2, height y crest_duration.</translation>
</message>
<message>
<source>Results table</source>
<extracomment>profile_runup</extracomment>
<translation>Tabla de resultados</translation>
</message>
<message>
<source>CSV files (*.csv)</source>
<extracomment>profile_runup</extracomment>
<translation>Archivos CSV (*.csv)</translation>
</message>
<message>
<source>With runup_m, distance_m, shore_height_m and status.</source>
<extracomment>profile_runup</extracomment>
<translation>Con runup_m, distance_m, shore_height_m y status.</translation>
</message>
<message>
<source>Report</source>
<extracomment>profile_runup</extracomment>
<translation>Informe</translation>
</message>
<message>
<source>HTML files (*.html)</source>
<extracomment>profile_runup</extracomment>
<translation>Archivos HTML (*.html)</translation>
</message>
<message>
<source>One HTML page.</source>
<extracomment>profile_runup</extracomment>
<translation>Una página HTML.</translation>
</message>
<message>
<source>Run-up (m)</source>
<extracomment>profile_runup</extracomment>
<translation>Run-up (m)</translation>
</message>
<message>
<source>Flooding distance (m)</source>
<extracomment>profile_runup</extracomment>
<translation>Distancia de inundación (m)</translation>
</message>
<message>
<source>Height at the shoreline (m)</source>
<extracomment>profile_runup</extracomment>
<translation>Altura en la línea de costa (m)</translation>
</message>
<message>
<source>The database's error estimate (m)</source>
<extracomment>profile_runup</extracomment>
<translation>Error estimado de la base de datos (m)</translation>
</message>
<message>
<source>Status</source>
<extracomment>profile_runup</extracomment>
<translation>Estado</translation>
</message>
<message>
<source>Run-up on one profile</source>
<extracomment>profile_runup</extracomment>
<translation>Run-up en un perfil</translation>
</message>
<message>
<source>Computes the run-up of a wave on a profile of three slopes, or on a table of distance and elevation. Or give a table of cases, each with its own slopes and wave.</source>
<extracomment>profile_runup</extracomment>
<translation>Calcula el run-up de una ola en un perfil de tres pendientes o en una tabla de distancia y elevación. También puede indicar una tabla de casos, cada uno con sus pendientes y su ola.</translation>
</message>
<message>
<source>Slopes are fractions: 2 % is 0.02. The run-up is an elevation. The report shows the fit, the case's place in the database, the wave, and the run-up by each method.</source>
<extracomment>profile_runup</extracomment>
<translation>Las pendientes son fracciones: 2 % es 0.02. El run-up es una elevación. El informe muestra el ajuste, la posición del caso en la base de datos, la ola y el run-up según cada método.</translation>
</message>
<message>
<source>runup, flume, beach, slope, formula</source>
<extracomment>profile_runup</extracomment>
<translation>runup, canal numérico, playa, pendiente, fórmula</translation>
</message>
<message>
<source>Transects with a runup_m field.</source>
<extracomment>inundation</extracomment>
<translation>Transectos con un campo runup_m.</translation>
</message>
<message>
<source>Cell size (m)</source>
<extracomment>inundation</extracomment>
<translation>Tamaño de celda (m)</translation>
</message>
<message>
<source>Of the flood raster. By default the finest DEM's.</source>
<extracomment>inundation</extracomment>
<translation>Del ráster de inundación. Por defecto, el del MDE más fino.</translation>
</message>
<message>
<source>Attenuation (m per km)</source>
<extracomment>inundation</extracomment>
<translation>Atenuación (m por km)</translation>
</message>
<message>
<source>Fall of the water level where a flood spreads past the transects' reach.</source>
<extracomment>inundation</extracomment>
<translation>Descenso del nivel del agua donde la inundación se extiende más allá del alcance de los transectos.</translation>
</message>
<message>
<source>Widest gap (m)</source>
<extracomment>inundation</extracomment>
<translation>Separación máxima (m)</translation>
</message>
<message>
<source>Coast farther than this from a computed transect is not modelled. By default three spacings.</source>
<extracomment>inundation</extracomment>
<translation>La costa a mayor distancia que esta de un transecto calculado queda como no modelada. Por defecto, tres veces el espaciado.</translation>
</message>
<message>
<source>Envelope</source>
<extracomment>inundation</extracomment>
<translation>Envolvente</translation>
</message>
<message>
<source>Polygons of the flooded land.</source>
<extracomment>inundation</extracomment>
<translation>Polígonos del terreno inundado.</translation>
</message>
<message>
<source>Zeta</source>
<extracomment>inundation</extracomment>
<translation>Zeta</translation>
</message>
<message>
<source>Flood depth (m).</source>
<extracomment>inundation</extracomment>
<translation>Profundidad de inundación (m).</translation>
</message>
<message>
<source>Flooded area (km2)</source>
<extracomment>inundation</extracomment>
<translation>Área inundada (km2)</translation>
</message>
<message>
<source>Greatest depth on land (m)</source>
<extracomment>inundation</extracomment>
<translation>Profundidad máxima en tierra (m)</translation>
</message>
<message>
<source>Inundation</source>
<extracomment>inundation</extracomment>
<translation>Inundación</translation>
</message>
<message>
<source>Interpolates the water surface between transects and lays it over the terrain. Only what the sea can reach is flooded.</source>
<extracomment>inundation</extracomment>
<translation>Interpola la superficie del agua entre los transectos y la extiende sobre el terreno. Solo se inunda lo que el mar puede alcanzar.</translation>
</message>
<message>
<source>Zeta is depth on land and surface elevation at sea. On land 0 is dry; nodata, drawn grey, is not modelled. The envelope's fields are id and area_m2.</source>
<extracomment>inundation</extracomment>
<translation>Zeta es la profundidad en tierra y la elevación de la superficie en el mar. En tierra, 0 es seco; «sin datos», dibujado en gris, es no modelado. Los campos de la envolvente son id y area_m2.</translation>
</message>
<message>
<source>flood, envelope, depth, evacuation</source>
<extracomment>inundation</extracomment>
<translation>inundación, envolvente, profundidad, evacuación</translation>
</message>
<message>
<source>Transects in the report</source>
<extracomment>fit_profiles</extracomment>
<translation>Transectos del informe</translation>
</message>
<message>
<source>Their ids, separated by commas. By default five, from the best fit to the worst.</source>
<extracomment>fit_profiles</extracomment>
<translation>Sus id, separados por comas. Por defecto, cinco, del mejor ajuste al peor.</translation>
</message>
<message>
<source>Gives a profile to lines that have none in their Z.</source>
<extracomment>fit_profiles</extracomment>
<translation>Da un perfil a las líneas que no lo tienen en su Z.</translation>
</message>
<message>
<source>Fitted transects</source>
<extracomment>fit_profiles</extracomment>
<translation>Transectos ajustados</translation>
</message>
<message>
<source>The transects with their parameters.</source>
<extracomment>fit_profiles</extracomment>
<translation>Los transectos con sus parámetros.</translation>
</message>
<message>
<source>Transects within the database's ranges</source>
<extracomment>fit_profiles</extracomment>
<translation>Transectos dentro de los rangos de la base de datos</translation>
</message>
<message>
<source>Fit profiles</source>
<extracomment>fit_profiles</extracomment>
<translation>Ajustar perfiles</translation>
</message>
<message>
<source>Fits three slopes and two depths to every transect by least squares, and says where the run-up database can stand in for the flume.</source>
<extracomment>fit_profiles</extracomment>
<translation>Ajusta tres pendientes y dos profundidades a cada transecto por mínimos cuadrados, e indica dónde la base de datos de run-up puede sustituir al canal numérico.</translation>
</message>
<message>
<source>Fields added: tanb0 (land), tanb1 (shelf), tanb2 (continental slope), d1 (the shelf's edge; 0 for a single slope), d2 (the toe), fit_rmse_m, fit_misfit (that error as a share of the depth), in_domain and fit_status.</source>
<extracomment>fit_profiles</extracomment>
<translation>Campos añadidos: tanb0 (tierra), tanb1 (plataforma), tanb2 (talud continental), d1 (el borde de la plataforma; 0 para una sola pendiente), d2 (el pie), fit_rmse_m, fit_misfit (ese error como fracción de la profundidad), in_domain y fit_status.</translation>
</message>
<message>
<source>slope, shelf, bathymetry, five parameters</source>
<extracomment>fit_profiles</extracomment>
<translation>pendiente, plataforma, batimetría, cinco parámetros</translation>
</message>
<message>
<source>Series</source>
<extracomment>wave_parameters</extracomment>
<translation>Serie</translation>
</message>
<message>
<source>A table of time and level, or a gauge's or a DART buoy's record.</source>
<extracomment>wave_parameters</extracomment>
<translation>Una tabla de tiempo y nivel, o el registro de un mareógrafo o de una boya DART.</translation>
</message>
<message>
<source>From</source>
<extracomment>wave_parameters</extracomment>
<translation>Desde</translation>
</message>
<message>
<source>Seconds as in the file, or a date and time.</source>
<extracomment>wave_parameters</extracomment>
<translation>Segundos, como en el archivo, o una fecha y hora.</translation>
</message>
<message>
<source>To</source>
<extracomment>wave_parameters</extracomment>
<translation>Hasta</translation>
</message>
<message>
<source>Crest</source>
<extracomment>wave_parameters</extracomment>
<translation>Cresta</translation>
</message>
<message>
<source>first</source>
<extracomment>wave_parameters</extracomment>
<translation>primera</translation>
</message>
<message>
<source>highest</source>
<extracomment>wave_parameters</extracomment>
<translation>más alta</translation>
</message>
<message>
<source>The first, or the highest.</source>
<extracomment>wave_parameters</extracomment>
<translation>La primera o la más alta.</translation>
</message>
<message>
<source>Remove the tide</source>
<extracomment>wave_parameters</extracomment>
<translation>Eliminar la marea</translation>
</message>
<message>
<source>auto</source>
<extracomment>wave_parameters</extracomment>
<translation>auto</translation>
</message>
<message>
<source>yes</source>
<extracomment>wave_parameters</extracomment>
<translation>sí</translation>
</message>
<message>
<source>no</source>
<extracomment>wave_parameters</extracomment>
<translation>no</translation>
</message>
<message>
<source>auto does so when the record shows a tide or a datum.</source>
<extracomment>wave_parameters</extracomment>
<translation>«auto» lo hace cuando el registro muestra una marea o un datum.</translation>
</message>
<message>
<source>Unit of the record</source>
<extracomment>wave_parameters</extracomment>
<translation>Unidad del registro</translation>
</message>
<message>
<source>cm</source>
<extracomment>wave_parameters</extracomment>
<translation>cm</translation>
</message>
<message>
<source>mm</source>
<extracomment>wave_parameters</extracomment>
<translation>mm</translation>
</message>
<message>
<source>ft</source>
<extracomment>wave_parameters</extracomment>
<translation>ft</translation>
</message>
<message>
<source>Where the file does not state it.</source>
<extracomment>wave_parameters</extracomment>
<translation>Si el archivo no la indica.</translation>
</message>
<message>
<source>Time zone of the record</source>
<extracomment>wave_parameters</extracomment>
<translation>Zona horaria del registro</translation>
</message>
<message>
<source>Such as UTC, +09:00 or Pacific/Honolulu, where the file does not state it.</source>
<extracomment>wave_parameters</extracomment>
<translation>Por ejemplo UTC, +09:00 o Pacific/Honolulu, si el archivo no la indica.</translation>
</message>
<message>
<source>Height H (m)</source>
<extracomment>wave_parameters</extracomment>
<translation>Altura H (m)</translation>
</message>
<message>
<source>Wave parameters</source>
<extracomment>wave_parameters</extracomment>
<translation>Parámetros de la ola</translation>
</message>
<message>
<source>Reads H and T from a series: a crest's height, and the time between its zero crossings. Noise, seismic shaking, troughs, and crests under a third of the highest are passed over.</source>
<extracomment>wave_parameters</extracomment>
<translation>Obtiene H y T de una serie: la altura de una cresta y el tiempo entre sus cruces por cero. Se omiten el ruido, la sacudida sísmica, los valles y las crestas de menos de un tercio de la más alta.</translation>
</message>
<message>
<source>Look at the report: a crest with a long low tail has a long T.</source>
<extracomment>wave_parameters</extracomment>
<translation>Revise el informe: una cresta con una cola larga y baja tiene una T larga.</translation>
</message>
<message>
<source>height, period, DART, buoy, zero crossing</source>
<extracomment>wave_parameters</extracomment>
<translation>altura, período, DART, boya, cruce por cero</translation>
</message>
<message>
<source>Design</source>
<extracomment>build_database</extracomment>
<translation>Diseño</translation>
</message>
<message>
<source>dense</source>
<extracomment>build_database</extracomment>
<translation>denso</translation>
</message>
<message>
<source>paper</source>
<extracomment>build_database</extracomment>
<translation>artículo</translation>
</message>
<message>
<source>realistic</source>
<extracomment>build_database</extracomment>
<translation>realista</translation>
</message>
<message>
<source>own</source>
<extracomment>build_database</extracomment>
<translation>propio</translation>
</message>
<message>
<source>dense fills the ranges evenly; paper is the run-up paper's 539 cases; realistic picks dissimilar real-looking profiles; own is only your tables. By default dense, or own if a table is given.</source>
<extracomment>build_database</extracomment>
<translation>«denso» cubre los rangos de manera uniforme; «artículo» son los 539 casos del artículo sobre run-up; «realista» elige perfiles verosímiles y distintos entre sí; «propio» usa solo sus tablas. Por defecto, «denso», o «propio» si se indica una tabla.</translation>
</message>
<message>
<source>By default 0.025, or that of the database extended.</source>
<extracomment>build_database</extracomment>
<translation>Por defecto, 0.025, o el de la base de datos que se amplía.</translation>
</message>
<message>
<source>Profiles</source>
<extracomment>build_database</extracomment>
<translation>Perfiles</translation>
</message>
<message>
<source>Columns tanb0, tanb1, tanb2, d1 and d2, as from Fit profiles. Each meets every wave.</source>
<extracomment>build_database</extracomment>
<translation>Columnas tanb0, tanb1, tanb2, d1 y d2, como las de «Ajustar perfiles». Cada perfil se combina con todas las olas.</translation>
</message>
<message>
<source>Waves</source>
<extracomment>build_database</extracomment>
<translation>Olas</translation>
</message>
<message>
<source>Columns height and crest_duration. By default the paper's eleven.</source>
<extracomment>build_database</extracomment>
<translation>Columnas height y crest_duration. Por defecto, las once olas del artículo.</translation>
</message>
<message>
<source>Cases</source>
<extracomment>build_database</extracomment>
<translation>Casos</translation>
</message>
<message>
<source>A table of all seven parameters.</source>
<extracomment>build_database</extracomment>
<translation>Una tabla con los siete parámetros.</translation>
</message>
<message>
<source>Database to extend</source>
<extracomment>build_database</extracomment>
<translation>Base de datos que ampliar</translation>
</message>
<message>
<source>Its cases are kept. Type shipped for the toolbox's own.</source>
<extracomment>build_database</extracomment>
<translation>Sus casos se conservan. Escriba shipped para usar la incluida en el complemento.</translation>
</message>
<message>
<source>Size of the design</source>
<extracomment>build_database</extracomment>
<translation>Tamaño del diseño</translation>
</message>
<message>
<source>Cases if dense (14000), profiles if realistic (49).</source>
<extracomment>build_database</extracomment>
<translation>Casos si es «denso» (14000), perfiles si es «realista» (49).</translation>
</message>
<message>
<source>Seed</source>
<extracomment>build_database</extracomment>
<translation>Semilla</translation>
</message>
<message>
<source>Of the design's random numbers.</source>
<extracomment>build_database</extracomment>
<translation>De los números aleatorios del diseño.</translation>
</message>
<message>
<source>The hybrid takes minutes a case.</source>
<extracomment>build_database</extracomment>
<translation>El método «híbrido» tarda minutos por caso.</translation>
</message>
<message>
<source>By default 1, or that of the database extended.</source>
<extracomment>build_database</extracomment>
<translation>Por defecto, 1, o el de la base de datos que se amplía.</translation>
</message>
<message>
<source>Cluster</source>
<extracomment>build_database</extracomment>
<translation>Clúster</translation>
</message>
<message>
<source>The address of a dask scheduler, such as tcp://host:8786, whose workers do the computing.</source>
<extracomment>build_database</extracomment>
<translation>La dirección de un planificador de dask, como tcp://host:8786, cuyos nodos hacen el cálculo.</translation>
</message>
<message>
<source>A CSV of the cases.</source>
<extracomment>build_database</extracomment>
<translation>Un CSV de los casos.</translation>
</message>
<message>
<source>Median error on left-out profiles</source>
<extracomment>build_database</extracomment>
<translation>Mediana del error en perfiles excluidos</translation>
</message>
<message>
<source>Build run-up database</source>
<extracomment>build_database</extracomment>
<translation>Crear base de datos de run-up</translation>
</message>
<message>
<source>Runs the flume on many five-parameter profiles and waves, and stores the results for the method database. Use it for another friction, or for cases beyond the shipped database.</source>
<extracomment>build_database</extracomment>
<translation>Ejecuta el canal numérico con muchos perfiles de cinco parámetros y olas, y guarda los resultados para el método «base de datos». Úselo para otra fricción o para casos que no cubre la base de datos incluida.</translation>
</message>
<message>
<source>The dense design takes minutes. A cancelled build resumes when it is run again with the same output.</source>
<extracomment>build_database</extracomment>
<translation>El diseño «denso» tarda minutos. Si se cancela, la creación se reanuda al ejecutarla de nuevo con la misma salida.</translation>
</message>
<message>
<source>run-up, runup, lookup, IH-TRUST, interpolation</source>
<extracomment>build_database</extracomment>
<translation>run-up, runup, consulta, IH-TRUST, interpolación</translation>
</message>
<message>
<source>Values of each parameter</source>
<extracomment>sensitivity</extracomment>
<translation>Valores de cada parámetro</translation>
</message>
<message>
<source>Along each curve.</source>
<extracomment>sensitivity</extracomment>
<translation>A lo largo de cada curva.</translation>
</message>
<message>
<source>Table of the curves</source>
<extracomment>sensitivity</extracomment>
<translation>Tabla de las curvas</translation>
</message>
<message>
<source>One row a case.</source>
<extracomment>sensitivity</extracomment>
<translation>Una fila por caso.</translation>
</message>
<message>
<source>Run-up of the case (m)</source>
<extracomment>sensitivity</extracomment>
<translation>Run-up del caso (m)</translation>
</message>
<message>
<source>Sensitivity of run-up</source>
<extracomment>sensitivity</extracomment>
<translation>Sensibilidad del run-up</translation>
</message>
<message>
<source>Shows how run-up changes with each slope and depth of a profile, and with its wave, one parameter at a time. A profile table is replaced by its five-parameter fit.</source>
<extracomment>sensitivity</extracomment>
<translation>Muestra cómo cambia el run-up con cada pendiente y profundidad de un perfil, y con su ola, variando un parámetro a la vez. Una tabla de perfil se sustituye por su ajuste de cinco parámetros.</translation>
</message>
<message>
<source>runup, uncertainty, slope, wave height</source>
<extracomment>sensitivity</extracomment>
<translation>runup, incertidumbre, pendiente, altura de ola</translation>
</message>
<message>
<source>Survey</source>
<extracomment>compare_survey</extracomment>
<translation>Datos de campo</translation>
</message>
<message>
<source>Points with a height, or a table of lon, lat and height (m).</source>
<extracomment>compare_survey</extracomment>
<translation>Puntos con una altura, o una tabla de lon, lat y height (m).</translation>
</message>
<message>
<source>Model</source>
<extracomment>compare_survey</extracomment>
<translation>Modelo</translation>
</message>
<message>
<source>A layer from Run-up, or a raster of the highest surface elevation (eta, not zeta).</source>
<extracomment>compare_survey</extracomment>
<translation>Una capa de «Run-up en transectos», o un ráster de la elevación máxima de la superficie (eta, no zeta).</translation>
</message>
<message>
<source>Bins of latitude (degrees)</source>
<extracomment>compare_survey</extracomment>
<translation>Intervalos de latitud (grados)</translation>
</message>
<message>
<source>Scores each bin's medians instead of single marks; try 0.05.</source>
<extracomment>compare_survey</extracomment>
<translation>Evalúa las medianas de cada intervalo en lugar de marcas individuales; pruebe con 0.05.</translation>
</message>
<message>
<source>Radius (m)</source>
<extracomment>compare_survey</extracomment>
<translation>Radio (m)</translation>
</message>
<message>
<source>Farthest that a model value may lie from its mark.</source>
<extracomment>compare_survey</extracomment>
<translation>Distancia máxima entre un valor del modelo y su marca.</translation>
</message>
<message>
<source>Event</source>
<extracomment>compare_survey</extracomment>
<translation>Evento</translation>
</message>
<message>
<source>Its date (YYYY-MM-DD) or id, in a table of several such as NCEI's.</source>
<extracomment>compare_survey</extracomment>
<translation>Su fecha (AAAA-MM-DD) o su id, en una tabla con varios, como la del NCEI.</translation>
</message>
<message>
<source>Least height (m)</source>
<extracomment>compare_survey</extracomment>
<translation>Altura mínima (m)</translation>
</message>
<message>
<source>Only higher marks count.</source>
<extracomment>compare_survey</extracomment>
<translation>Solo cuentan las marcas más altas que esta.</translation>
</message>
<message>
<source>Marks that a bin needs</source>
<extracomment>compare_survey</extracomment>
<translation>Marcas necesarias por intervalo</translation>
</message>
<message>
<source>Others are left out.</source>
<extracomment>compare_survey</extracomment>
<translation>Los demás se omiten.</translation>
</message>
<message>
<source>Marks outside it are left out.</source>
<extracomment>compare_survey</extracomment>
<translation>Las marcas que quedan fuera se omiten.</translation>
</message>
<message>
<source>Keep gauges</source>
<extracomment>compare_survey</extracomment>
<translation>Conservar los mareógrafos</translation>
</message>
<message>
<source>The tide and deep-ocean gauges of NCEI's table.</source>
<extracomment>compare_survey</extracomment>
<translation>Los mareógrafos y los sensores de océano profundo de la tabla del NCEI.</translation>
</message>
<message>
<source>Column of heights</source>
<extracomment>compare_survey</extracomment>
<translation>Columna de alturas</translation>
</message>
<message>
<source>Where its name does not tell.</source>
<extracomment>compare_survey</extracomment>
<translation>Si no se deduce de su nombre.</translation>
</message>
<message>
<source>The survey's zero (m)</source>
<extracomment>compare_survey</extracomment>
<translation>Cero de los datos de campo (m)</translation>
</message>
<message>
<source>The elevation in the model's datum from which the survey measures; 0 by default.</source>
<extracomment>compare_survey</extracomment>
<translation>La elevación, en el datum del modelo, desde la que se miden los datos de campo; 0 por defecto.</translation>
</message>
<message>
<source>Marks</source>
<extracomment>compare_survey</extracomment>
<translation>Marcas</translation>
</message>
<message>
<source>Each with the model's height.</source>
<extracomment>compare_survey</extracomment>
<translation>Cada una con la altura del modelo.</translation>
</message>
<message>
<source>Pairs scored</source>
<extracomment>compare_survey</extracomment>
<translation>Pares evaluados</translation>
</message>
<message>
<source>Aida's K</source>
<extracomment>compare_survey</extracomment>
<translation>K de Aida</translation>
</message>
<message>
<source>Aida's kappa</source>
<extracomment>compare_survey</extracomment>
<translation>Kappa de Aida</translation>
</message>
<message>
<source>Compare with a survey</source>
<extracomment>compare_survey</extracomment>
<translation>Comparar con datos de campo</translation>
</message>
<message>
<source>Scores a model against the heights that a field survey found. Aida's K is the geometric mean of observed over modelled height: above 1 the model is too low. Kappa is the factor by which the ratios scatter.</source>
<extracomment>compare_survey</extracomment>
<translation>Evalúa un modelo frente a las alturas medidas en una campaña de campo. La K de Aida es la media geométrica de la altura observada dividida por la modelada: por encima de 1, el modelo subestima. Kappa es el factor de dispersión de esos cocientes.</translation>
</message>
<message>
<source>The marks' fields are row, observed_m, model_m, distance_m (to the model's value), ratio (observed over model) and status.</source>
<extracomment>compare_survey</extracomment>
<translation>Los campos de las marcas son row, observed_m, model_m, distance_m (hasta el valor del modelo), ratio (observado dividido por modelado) y status.</translation>
</message>
<message>
<source>validation, field marks, observations, Aida</source>
<extracomment>compare_survey</extracomment>
<translation>validación, marcas de campo, observaciones, Aida</translation>
</message>
<message>
<source>Fault</source>
<extracomment>deformation</extracomment>
<translation>Falla</translation>
</message>
<message>
<source>A fault table; a USGS .param, SRCMOD .fsp, UCSB, COMCOT, PCOMCOT, easyWave or GeoClaw file; or a grid of vertical displacement.</source>
<extracomment>deformation</extracomment>
<translation>Una tabla de fallas; un archivo .param del USGS, .fsp de SRCMOD, o de UCSB, COMCOT, PCOMCOT, easyWave o GeoClaw; o una malla de desplazamiento vertical.</translation>
</message>
<message>
<source>Grid to match</source>
<extracomment>deformation</extracomment>
<translation>Malla de referencia</translation>
</message>
<message>
<source>By default one around the fault.</source>
<extracomment>deformation</extracomment>
<translation>Por defecto, una alrededor de la falla.</translation>
</message>
<message>
<source>By default that of the grid to match, or a thousandth of the extent.</source>
<extracomment>deformation</extracomment>
<translation>Por defecto, el de la malla de referencia, o una milésima de la extensión.</translation>
</message>
<message>
<source>Vertical displacement</source>
<extracomment>deformation</extracomment>
<translation>Desplazamiento vertical</translation>
</message>
<message>
<source>Metres, positive up.</source>
<extracomment>deformation</extracomment>
<translation>En metros, positivo hacia arriba.</translation>
</message>
<message>
<source>Subfaults</source>
<extracomment>deformation</extracomment>
<translation>Subfallas</translation>
</message>
<message>
<source>Their outlines and slip. Skip this for a displacement grid.</source>
<extracomment>deformation</extracomment>
<translation>Sus contornos y su deslizamiento. Omita esta salida con una malla de desplazamiento.</translation>
</message>
<message>
<source>Lowest displacement (m)</source>
<extracomment>deformation</extracomment>
<translation>Desplazamiento mínimo (m)</translation>
</message>
<message>
<source>Highest displacement (m)</source>
<extracomment>deformation</extracomment>
<translation>Desplazamiento máximo (m)</translation>
</message>
<message>
<source>Moment magnitude</source>
<extracomment>deformation</extracomment>
<translation>Magnitud de momento</translation>
</message>
<message>
<source>Seismic moment (N m)</source>
<extracomment>deformation</extracomment>
<translation>Momento sísmico (N m)</translation>
</message>
<message>
<source>Earthquake deformation</source>
<extracomment>deformation</extracomment>
<translation>Deformación cosísmica</translation>
</message>
<message>
<source>Sources and waves</source>
<extracomment>deformation</extracomment>
<translation>Fuentes y olas</translation>
</message>
<message>
<source>Maps how far an earthquake lifts and lowers the ground, by Okada's (1985) solution.</source>
<extracomment>deformation</extracomment>
<translation>Cartografía cuánto levanta y hunde el terreno un sismo, según la solución de Okada (1985).</translation>
</message>
<message>
<source>A fault table has the columns lon, lat, depth_km, length_km, width_km, strike, dip, rake, slip_m and reference. magnitude may stand in for length, width and slip, and unit_source (such as acszab31-36) for the geometry.</source>
<extracomment>deformation</extracomment>
<translation>Una tabla de fallas tiene las columnas lon, lat, depth_km, length_km, width_km, strike, dip, rake, slip_m y reference. magnitude puede sustituir a la longitud, el ancho y el deslizamiento, y unit_source (como acszab31-36), a la geometría.</translation>
</message>
<message>
<source>The subfaults have those fields for their centroids, and id, rigidity (Pa) and top_km.</source>
<extracomment>deformation</extracomment>
<translation>Las subfallas tienen esos campos, referidos a sus centroides, además de id, rigidity (Pa) y top_km.</translation>
</message>
<message>
<source>Okada, fault, uplift, subsidence, sea floor</source>
<extracomment>deformation</extracomment>
<translation>Okada, falla, levantamiento, subsidencia, fondo marino</translation>
</message>
<message>
<source>A table of lon, lat, depth_km, length_km, width_km, strike and dip, or of unit_source; or any other fault file. Its own slip is not used.</source>
<extracomment>random_slip</extracomment>
<translation>Una tabla de lon, lat, depth_km, length_km, width_km, strike y dip, o de unit_source; o cualquier otro archivo de falla. Su propio deslizamiento no se usa.</translation>
</message>
<message>
<source>Of every realization.</source>
<extracomment>random_slip</extracomment>
<translation>De todas las realizaciones.</translation>
</message>
<message>
<source>Realizations</source>
<extracomment>random_slip</extracomment>
<translation>Realizaciones</translation>
</message>
<message>
<source>How many to draw; each has the weight 1 / count.</source>
<extracomment>random_slip</extracomment>
<translation>Cuántas generar; cada una tiene el peso 1 / cantidad.</translation>
</message>
<message>
<source>The same seed gives the same realizations. By default the event's name sets it.</source>
<extracomment>random_slip</extracomment>
<translation>La misma semilla da las mismas realizaciones. Por defecto la fija el nombre del evento.</translation>
</message>
<message>
<source>Return period (years)</source>
<extracomment>random_slip</extracomment>
<translation>Período de retorno (años)</translation>
</message>
<message>
<source>Of the earthquake, whatever its slip. Without it, fill in the catalog's column later.</source>
<extracomment>random_slip</extracomment>
<translation>Del sismo, sea cual sea su deslizamiento. Si lo omite, rellene después la columna del catálogo.</translation>
</message>
<message>
<source>Event's name</source>
<extracomment>random_slip</extracomment>
<translation>Nombre del evento</translation>
</message>
<message>
<source>By default the file's, with the magnitude.</source>
<extracomment>random_slip</extracomment>
<translation>Por defecto, el del archivo, con la magnitud.</translation>
</message>
<message>
<source>Source zone</source>
<extracomment>random_slip</extracomment>
<translation>Zona fuente</translation>
</message>
<message>
<source>Under which deaggregation counts this event.</source>
<extracomment>random_slip</extracomment>
<translation>Bajo la que la desagregación cuenta este evento.</translation>
</message>
<message>
<source>Site</source>
<extracomment>random_slip</extracomment>
<translation>Emplazamiento</translation>
</message>
<message>
<source>A point at which to report each realization's uplift.</source>
<extracomment>random_slip</extracomment>
<translation>Un punto en el que informar del levantamiento de cada realización.</translation>
</message>
<message>
<source>Rake (degrees)</source>
<extracomment>random_slip</extracomment>
<translation>Ángulo de deslizamiento, rake (grados)</translation>
</message>
<message>
<source>By default the file's, or else 90.</source>
<extracomment>random_slip</extracomment>
<translation>Por defecto, el del archivo o, si no, 90.</translation>
</message>
<message>
<source>Distribution of slip</source>
<extracomment>random_slip</extracomment>
<translation>Distribución del deslizamiento</translation>
</message>
<message>
<source>lognormal</source>
<extracomment>random_slip</extracomment>
<translation>lognormal</translation>
</message>
<message>
<source>normal</source>
<extracomment>random_slip</extracomment>
<translation>normal</translation>
</message>
<message>
<source>Normal slip is cut off at 0.</source>
<extracomment>random_slip</extracomment>
<translation>Con «normal», el deslizamiento se trunca en 0.</translation>
</message>
<message>
<source>Spread of slip</source>
<extracomment>random_slip</extracomment>
<translation>Dispersión del deslizamiento</translation>
</message>
<message>
<source>Its standard deviation over its mean, before scaling to the moment.</source>
<extracomment>random_slip</extracomment>
<translation>Su desviación estándar dividida por su media, antes de escalarlo al momento.</translation>
</message>
<message>
<source>Correlation function</source>
<extracomment>random_slip</extracomment>
<translation>Función de correlación</translation>
</message>
<message>
<source>exponential</source>
<extracomment>random_slip</extracomment>
<translation>exponencial</translation>
</message>
<message>
<source>von-karman</source>
<extracomment>random_slip</extracomment>
<translation>von Kármán</translation>
</message>
<message>
<source>How the correlation of slip falls with distance.</source>
<extracomment>random_slip</extracomment>
<translation>Cómo disminuye con la distancia la correlación del deslizamiento.</translation>
</message>
<message>
<source>Hurst exponent</source>
<extracomment>random_slip</extracomment>
<translation>Exponente de Hurst</translation>
</message>
<message>
<source>For von-karman; 0.75 by default.</source>
<extracomment>random_slip</extracomment>
<translation>Para «von Kármán»; 0.75 por defecto.</translation>
</message>
<message>
<source>Correlation length along strike (m)</source>
<extracomment>random_slip</extracomment>
<translation>Longitud de correlación según el rumbo (m)</translation>
</message>
<message>
<source>By default 40 % of the fault's length, or 2 km and a third of it for von-karman.</source>
<extracomment>random_slip</extracomment>
<translation>Por defecto, el 40 % de la longitud de la falla, o 2 km más un tercio de ella para «von Kármán».</translation>
</message>
<message>
<source>Correlation length down dip (m)</source>
<extracomment>random_slip</extracomment>
<translation>Longitud de correlación según el buzamiento (m)</translation>
</message>
<message>
<source>By default 40 % of the fault's width, or 1 km and a third of it for von-karman.</source>
<extracomment>random_slip</extracomment>
<translation>Por defecto, el 40 % del ancho de la falla, o 1 km más un tercio de él para «von Kármán».</translation>
</message>
<message>
<source>Modes</source>
<extracomment>random_slip</extracomment>
<translation>Modos</translation>
</message>
<message>
<source>All by default. Fewer give smoother slip.</source>
<extracomment>random_slip</extracomment>
<translation>Por defecto, todos. Con menos, el deslizamiento es más suave.</translation>
</message>
<message>
<source>Subfault size (m)</source>
<extracomment>random_slip</extracomment>
<translation>Tamaño de subfalla (m)</translation>
</message>
<message>
<source>By default that which makes about 500 subfaults. There may be 3000.</source>
<extracomment>random_slip</extracomment>
<translation>Por defecto, el que da unas 500 subfallas. Puede haber hasta 3000.</translation>
</message>
<message>
<source>Steepness of the taper</source>
<extracomment>random_slip</extracomment>
<translation>Brusquedad del decaimiento</translation>
</message>
<message>
<source>Slip falls to 0 at the deep edge; 5 is gentle and 0 is no taper.</source>
<extracomment>random_slip</extracomment>
<translation>El deslizamiento decae a 0 en el borde profundo; 5 es suave y 0 es sin decaimiento.</translation>
</message>
<message>
<source>Depth below which nothing slips (m)</source>
<extracomment>random_slip</extracomment>
<translation>Profundidad bajo la cual no hay deslizamiento (m)</translation>
</message>
<message>
<source>By default the fault's deepest edge.</source>
<extracomment>random_slip</extracomment>
<translation>Por defecto, el borde más profundo de la falla.</translation>
</message>
<message>
<source>Greatest slip (m)</source>
<extracomment>random_slip</extracomment>
<translation>Deslizamiento máximo (m)</translation>
</message>
<message>
<source>A realization that slips more anywhere is drawn again.</source>
<extracomment>random_slip</extracomment>
<translation>Una realización que lo supere en algún punto se genera de nuevo.</translation>
</message>
<message>
<source>Output folder</source>
<extracomment>random_slip</extracomment>
<translation>Carpeta de salida</translation>
</message>
<message>
<source>Files of the same names in it are replaced.</source>
<extracomment>random_slip</extracomment>
<translation>Los archivos que tengan el mismo nombre se reemplazan.</translation>
</message>
<message>
<source>Catalog of realizations</source>
<extracomment>random_slip</extracomment>
<translation>Catálogo de realizaciones</translation>
</message>
<message>
<source>The first realization</source>
<extracomment>random_slip</extracomment>
<translation>Primera realización</translation>
</message>
<message>
<source>Picture of the first realizations</source>
<extracomment>random_slip</extracomment>
<translation>Imagen de las primeras realizaciones</translation>
</message>
<message>
<source>Mean slip (m)</source>
<extracomment>random_slip</extracomment>
<translation>Deslizamiento medio (m)</translation>
</message>
<message>
<source>Greatest slip of all realizations (m)</source>
<extracomment>random_slip</extracomment>
<translation>Deslizamiento máximo de todas las realizaciones (m)</translation>
</message>
<message>
<source>Random slip</source>
<extracomment>random_slip</extracomment>
<translation>Deslizamiento aleatorio</translation>
</message>
<message>
<source>Draws random patterns of slip for one earthquake, all of the same magnitude, by a Karhunen-Loève expansion (LeVeque et al. 2016).</source>
<extracomment>random_slip</extracomment>
<translation>Genera distribuciones aleatorias de deslizamiento para un sismo, todas de la misma magnitud, mediante una expansión de Karhunen-Loève (LeVeque et al. 2016).</translation>
</message>
<message>
<source>Each is a fault file. catalog.csv lists them for Scenarios as one event's equally weighted realizations. slip.png shows the first eight, and the layer of subfaults the first.</source>
<extracomment>random_slip</extracomment>
<translation>Cada una es un archivo de falla. catalog.csv las enumera para «Escenarios» como realizaciones de igual peso de un mismo evento. slip.png muestra las ocho primeras, y la capa de subfallas, la primera.</translation>
</message>
<message>
<source>The whole fault ruptures every time, so give only the planes that break. The spread and the correlation lengths are assumptions: try others, and see how your maps change.</source>
<extracomment>random_slip</extracomment>
<translation>Siempre se rompe toda la falla, así que indique solo los planos que se rompen. La dispersión y las longitudes de correlación son supuestos: pruebe otros valores y observe cómo cambian sus mapas.</translation>
</message>
<message>
<source>stochastic, Karhunen-Loeve, fault, realizations</source>
<extracomment>random_slip</extracomment>
<translation>estocástico, Karhunen-Loeve, falla, realizaciones</translation>
</message>
<message>
<source>From the earthquake. An hour is 3600.</source>
<extracomment>simulate</extracomment>
<translation>Desde el sismo. Una hora son 3600.</translation>
</message>
<message>
<source>Gauges</source>
<extracomment>simulate</extracomment>
<translation>Mareógrafos virtuales</translation>
</message>
<message>
<source>Points at which eta is recorded: a layer, or a table of name, lon and lat.</source>
<extracomment>simulate</extracomment>
<translation>Puntos en los que se registra eta: una capa, o una tabla de name, lon y lat.</translation>
</message>
<message>
<source>Raster of Manning's n</source>
<extracomment>simulate</extracomment>
<translation>Ráster de n de Manning</translation>
</message>
<message>
<source>The number fills its gaps.</source>
<extracomment>simulate</extracomment>
<translation>El valor numérico rellena sus huecos.</translation>
</message>
<message>
<source>Of the finest grid. By default the finest DEM's.</source>
<extracomment>simulate</extracomment>
<translation>De la malla más fina. Por defecto, el del MDE más fino.</translation>
</message>
<message>
<source>What the finest grids must cover. By default the finest DEM.</source>
<extracomment>simulate</extracomment>
<translation>Lo que deben cubrir las mallas más finas. Por defecto, el MDE más fino.</translation>
</message>
<message>
<source>Time between snapshots (s)</source>
<extracomment>simulate</extracomment>
<translation>Tiempo entre instantáneas (s)</translation>
</message>
<message>
<source>By default none are kept.</source>
<extracomment>simulate</extracomment>
<translation>Por defecto no se guarda ninguna.</translation>
</message>
<message>
<source>Only plan</source>
<extracomment>simulate</extracomment>
<translation>Solo planificar</translation>
</message>
<message>
<source>Give the grids, the memory and the time, and stop.</source>
<extracomment>simulate</extracomment>
<translation>Indica las mallas, la memoria y el tiempo, y se detiene.</translation>
</message>
<message>
<source>Outer cell size in 2D (m)</source>
<extracomment>simulate</extracomment>
<translation>Tamaño de celda exterior en 2D (m)</translation>
</message>
<message>
<source>By default the coarsest DEM's, or half the ocean's depth if that is more.</source>
<extracomment>simulate</extracomment>
<translation>Por defecto, el del MDE más grueso, o la mitad de la profundidad del océano si es mayor.</translation>
</message>
<message>
<source>Outer grid's extent</source>
<extracomment>simulate</extracomment>
<translation>Extensión de la malla exterior</translation>
</message>
<message>
<source>By default as much of the DEMs as the wave can reach.</source>
<extracomment>simulate</extracomment>
<translation>Por defecto, toda la parte de los MDE que la ola pueda alcanzar.</translation>
</message>
<message>
<source>Incident wave at one side</source>
<extracomment>simulate</extracomment>
<translation>Ola incidente por un lado</translation>
</message>
<message>
<source>A table of time (s) and level (m).</source>
<extracomment>simulate</extracomment>
<translation>Una tabla de tiempo (s) y nivel (m).</translation>
</message>
<message>
<source>Side by which it comes</source>
<extracomment>simulate</extracomment>
<translation>Lado por el que llega</translation>
</message>
<message>
<source>west</source>
<extracomment>simulate</extracomment>
<translation>oeste</translation>
</message>
<message>
<source>east</source>
<extracomment>simulate</extracomment>
<translation>este</translation>
</message>
<message>
<source>north</source>
<extracomment>simulate</extracomment>
<translation>norte</translation>
</message>
<message>
<source>south</source>
<extracomment>simulate</extracomment>
<translation>sur</translation>
</message>
<message>
<source>By default the deepest.</source>
<extracomment>simulate</extracomment>
<translation>Por defecto, el más profundo.</translation>
</message>
<message>
<source>Other sides</source>
<extracomment>simulate</extracomment>
<translation>Los demás lados</translation>
</message>
<message>
<source>open</source>
<extracomment>simulate</extracomment>
<translation>abiertos</translation>
</message>
<message>
<source>wall</source>
<extracomment>simulate</extracomment>
<translation>muros</translation>
</message>
<message>
<source>Waves leave through open sides, and are reflected by walls as in a tank. By default they are open, but for the two along which an incident wave runs.</source>
<extracomment>simulate</extracomment>
<translation>Las olas salen por los lados abiertos y se reflejan en los muros, como en un tanque. Por defecto son abiertos, salvo los dos a lo largo de los cuales avanza una ola incidente.</translation>
</message>
<message>
<source>Time between gauge samples (s)</source>
<extracomment>simulate</extracomment>
<translation>Tiempo entre muestras de los mareógrafos (s)</translation>
</message>
<message>
<source>By default 10 or less.</source>
<extracomment>simulate</extracomment>
<translation>Por defecto, 10 o menos.</translation>
</message>
<message>
<source>Change of level that counts as arrival (m)</source>
<extracomment>simulate</extracomment>
<translation>Cambio de nivel que cuenta como llegada (m)</translation>
</message>
<message>
<source>By default 0.02 or less.</source>
<extracomment>simulate</extracomment>
<translation>Por defecto, 0.02 o menos.</translation>
</message>
<message>
<source>Linear below this depth (m)</source>
<extracomment>simulate</extracomment>
<translation>Lineal a partir de esta profundidad (m)</translation>
</message>
<message>
<source>Deeper water is linear and frictionless, until a wave tops a thirtieth of the depth.</source>
<extracomment>simulate</extracomment>
<translation>En aguas más profundas el cálculo es lineal y sin fricción, hasta que una ola supera 1/30 de la profundidad.</translation>
</message>
<message>
<source>Eta</source>
<extracomment>simulate</extracomment>
<translation>Eta</translation>
</message>
<message>
<source>Speed</source>
<extracomment>simulate</extracomment>
<translation>Velocidad</translation>
</message>
<message>
<source>Momentum flux</source>
<extracomment>simulate</extracomment>
<translation>Flujo de momento</translation>
</message>
<message>
<source>Arrival time</source>
<extracomment>simulate</extracomment>
<translation>Tiempo de llegada</translation>
</message>
<message>
<source>Series at the gauges</source>
<extracomment>simulate</extracomment>
<translation>Series en los mareógrafos</translation>
</message>
<message>
<source>Plot of the gauges</source>
<extracomment>simulate</extracomment>
<translation>Gráfico de los mareógrafos</translation>
</message>
<message>
<source>Snapshots</source>
<extracomment>simulate</extracomment>
<translation>Instantáneas</translation>
</message>
<message>
<source>Highest surface on land (m)</source>
<extracomment>simulate</extracomment>
<translation>Superficie más alta en tierra (m)</translation>
</message>
<message>
<source>Flooded land (km2)</source>
<extracomment>simulate</extracomment>
<translation>Terreno inundado (km2)</translation>
</message>
<message>
<source>Expected time (s)</source>
<extracomment>simulate</extracomment>
<translation>Tiempo previsto (s)</translation>
</message>
<message>
<source>Expected memory (MB)</source>
<extracomment>simulate</extracomment>
<translation>Memoria prevista (MB)</translation>
</message>
<message>
<source>Simulate in 2D</source>
<extracomment>simulate</extracomment>
<translation>Simular en 2D</translation>
</message>
<message>
<source>Follows a tsunami from its source to the flood by the shallow-water equations. Give DEMs from the whole ocean down to the town: nested grids are made from them. The log states their size, the memory and the expected time before the run starts.</source>
<extracomment>simulate</extracomment>
<translation>Sigue un tsunami desde su fuente hasta la inundación con las ecuaciones de aguas someras. Indique MDE desde todo el océano hasta la localidad: con ellos se crean mallas anidadas. El registro indica su tamaño, la memoria y el tiempo previsto antes de que empiece la simulación.</translation>
</message>
<message>
<source>The maps are of the finest grid: zeta (depth on land, surface elevation at sea), eta (surface elevation), speed, momentum flux and arrival time. Each coarser grid has its own in the folder. At sea, zeta is measured over the bed before the earthquake, so it differs from eta where the bed moved. Snapshots load as a mesh layer, which the Temporal Controller animates.</source>
<extracomment>simulate</extracomment>
<translation>Los mapas son de la malla más fina: zeta (profundidad en tierra, elevación de la superficie en el mar), eta (elevación de la superficie), velocidad, flujo de momento y tiempo de llegada. Cada malla más gruesa tiene los suyos en la carpeta. En el mar, zeta se mide sobre el fondo anterior al sismo, por lo que difiere de eta donde el fondo se movió. Las instantáneas se cargan como una capa de malla, que se anima con el Controlador temporal.</translation>
</message>
<message>
<source>There is no dispersion, the sea floor moves at once, and the tide stands still.</source>
<extracomment>simulate</extracomment>
<translation>No hay dispersión, el fondo marino se mueve de forma instantánea y la marea permanece fija.</translation>
</message>
<message>
<source>propagation, shallow water, nested grids, currents, arrival time</source>
<extracomment>simulate</extracomment>
<translation>propagación, aguas someras, mallas anidadas, corrientes, tiempo de llegada</translation>
</message>
<message>
<source>Tide</source>
<extracomment>tide_exceedance</extracomment>
<translation>Marea</translation>
</message>
<message>
<source>A sea-level record of two weeks or more, or harmonic constituents.</source>
<extracomment>tide_exceedance</extracomment>
<translation>Un registro del nivel del mar de dos semanas o más, o componentes armónicas.</translation>
</message>
<message>
<source>dt</source>
<extracomment>tide_exceedance</extracomment>
<translation>dt</translation>
</message>
<message>
<source>pattern</source>
<extracomment>tide_exceedance</extracomment>
<translation>patrón</translation>
</message>
<message>
<source>gaussian</source>
<extracomment>tide_exceedance</extracomment>
<translation>gaussiano</translation>
</message>
<message>
<source>How the tsunami's length is allowed for.</source>
<extracomment>tide_exceedance</extracomment>
<translation>Cómo se tiene en cuenta la duración del tsunami.</translation>
</message>
<message>
<source>Window (hours)</source>
<extracomment>tide_exceedance</extracomment>
<translation>Ventana (horas)</translation>
</message>
<message>
<source>For dt: how long the largest waves keep arriving; 0 for a single short wave.</source>
<extracomment>tide_exceedance</extracomment>
<translation>Para «dt»: durante cuánto tiempo siguen llegando las olas mayores; 0 para una sola ola corta.</translation>
</message>
<message>
<source>Gauge series</source>
<extracomment>tide_exceedance</extracomment>
<translation>Serie del mareógrafo</translation>
</message>
<message>
<source>The tsunami near the shore, without tide. It gives the pattern and the amplitude.</source>
<extracomment>tide_exceedance</extracomment>
<translation>El tsunami cerca de la orilla, sin marea. Da el patrón y la amplitud.</translation>
</message>
<message>
<source>Pattern table</source>
<extracomment>tide_exceedance</extracomment>
<translation>Tabla del patrón</translation>
</message>
<message>
<source>Columns start_min, end_min and drop_m, instead of a series.</source>
<extracomment>tide_exceedance</extracomment>
<translation>Columnas start_min, end_min y drop_m, en lugar de una serie.</translation>
</message>
<message>
<source>Amplitude (m)</source>
<extracomment>tide_exceedance</extracomment>
<translation>Amplitud (m)</translation>
</message>
<message>
<source>For gaussian: the highest crest at the shore.</source>
<extracomment>tide_exceedance</extracomment>
<translation>Para «gaussiano»: la cresta más alta en la orilla.</translation>
</message>
<message>
<source>Sea-level rise (m)</source>
<extracomment>tide_exceedance</extracomment>
<translation>Aumento del nivel del mar (m)</translation>
</message>
<message>
<source>Added to every tide stage.</source>
<extracomment>tide_exceedance</extracomment>
<translation>Se suma a cada nivel de marea.</translation>
</message>
<message>
<source>Gaussian coefficients</source>
<extracomment>tide_exceedance</extracomment>
<translation>Coeficientes gaussianos</translation>
</message>
<message>
<source>C, alpha, beta, C', alpha' and beta', separated by commas. By default fitted to the tide.</source>
<extracomment>tide_exceedance</extracomment>
<translation>C, alfa, beta, C', alfa' y beta', separados por comas y con punto decimal. Por defecto se ajustan a la marea.</translation>
</message>
<message>
<source>Their sigma0 (m)</source>
<extracomment>tide_exceedance</extracomment>
<translation>Su sigma0 (m)</translation>
</message>
<message>
<source>The tide's standard deviation.</source>
<extracomment>tide_exceedance</extracomment>
<translation>La desviación estándar de la marea.</translation>
</message>
<message>
<source>Their MHHW (m)</source>
<extracomment>tide_exceedance</extracomment>
<translation>Su MHHW (m)</translation>
</message>
<message>
<source>Above MSL.</source>
<extracomment>tide_exceedance</extracomment>
<translation>Sobre el nivel medio del mar (MSL).</translation>
</message>
<message>
<source>First day of the year to predict</source>
<extracomment>tide_exceedance</extracomment>
<translation>Primer día del año que se predice</translation>
</message>
<message>
<source>For constituents. By default four years over the nodal cycle.</source>
<extracomment>tide_exceedance</extracomment>
<translation>Para componentes armónicas. Por defecto, cuatro años repartidos en el ciclo nodal.</translation>
</message>
<message>
<source>Exceedance table</source>
<extracomment>tide_exceedance</extracomment>
<translation>Tabla de excedencia</translation>
</message>
<message>
<source>Probability against stage.</source>
<extracomment>tide_exceedance</extracomment>
<translation>Probabilidad en función del nivel de marea.</translation>
</message>
<message>
<source>Mean effective stage (m)</source>
<extracomment>tide_exceedance</extracomment>
<translation>Nivel de marea efectivo medio (m)</translation>
</message>
<message>
<source>Its standard deviation (m)</source>
<extracomment>tide_exceedance</extracomment>
<translation>Su desviación estándar (m)</translation>
</message>
<message>
<source>Tide exceedance</source>
<extracomment>tide_exceedance</extracomment>
<translation>Excedencia de la marea</translation>
</message>
<message>
<source>Tides</source>
<extracomment>tide_exceedance</extracomment>
<translation>Mareas</translation>
</message>
<message>
<source>Tabulates the chance that a tsunami meets a tide above each stage, in the columns stage_m (above MSL) and probability.</source>
<extracomment>tide_exceedance</extracomment>
<translation>Tabula la probabilidad de que un tsunami coincida con una marea superior a cada nivel, en las columnas stage_m (sobre el MSL) y probability.</translation>
</message>
<message>
<source>dt takes the highest tide within a window. pattern slides the tsunami's own waves along the tide, and is the best where you have a series. gaussian assumes a train of waves that decays over days. The report compares them.</source>
<extracomment>tide_exceedance</extracomment>
<translation>«dt» toma la marea más alta dentro de una ventana. «patrón» desplaza las olas del propio tsunami a lo largo de la marea, y es el mejor si dispone de una serie. «gaussiano» supone un tren de olas que decae a lo largo de días. El informe los compara.</translation>
</message>
<message>
<source>probability, sea level, uncertainty, pattern</source>
<extracomment>tide_exceedance</extracomment>
<translation>probabilidad, nivel del mar, incertidumbre, patrón</translation>
</message>
<message>
<source>Sea-level record</source>
<extracomment>tide_analysis</extracomment>
<translation>Registro del nivel del mar</translation>
</message>
<message>
<source>Hourly or finer, for two weeks at least and a year if possible.</source>
<extracomment>tide_analysis</extracomment>
<translation>Horario o más frecuente, de al menos dos semanas y, si es posible, de un año.</translation>
</message>
<message>
<source>Constituents</source>
<extracomment>tide_analysis</extracomment>
<translation>Componentes armónicas</translation>
</message>
<message>
<source>CSV files (*.csv);;JSON files (*.json)</source>
<extracomment>tide_analysis</extracomment>
<translation>Archivos CSV (*.csv);;Archivos JSON (*.json)</translation>
</message>
<message>
<source>For Tide prediction, or as a tide.</source>
<extracomment>tide_analysis</extracomment>
<translation>Para «Predicción de marea», o como marea.</translation>
</message>
<message>
<source>MLLW (m)</source>
<extracomment>tide_analysis</extracomment>
<translation>MLLW (m)</translation>
</message>
<message>
<source>MLW (m)</source>
<extracomment>tide_analysis</extracomment>
<translation>MLW (m)</translation>
</message>
<message>
<source>MSL (m)</source>
<extracomment>tide_analysis</extracomment>
<translation>MSL (m)</translation>
</message>
<message>
<source>MHW (m)</source>
<extracomment>tide_analysis</extracomment>
<translation>MHW (m)</translation>
</message>
<message>
<source>MHHW (m)</source>
<extracomment>tide_analysis</extracomment>
<translation>MHHW (m)</translation>
</message>
<message>
<source>Tide analysis</source>
<extracomment>tide_analysis</extracomment>
<translation>Análisis de marea</translation>
</message>
<message>
<source>Finds those of NOAA's 37 constituents that a record can tell apart, gaps and all, and the tidal datums in the record's own datum.</source>
<extracomment>tide_analysis</extracomment>
<translation>Obtiene, de las 37 componentes de la NOAA, las que un registro permite distinguir, aunque tenga huecos, y los datums de marea referidos al datum del propio registro.</translation>
</message>
<message>
<source>Columns: name, amplitude_m, phase_greenwich_deg, speed_deg_per_hour, and inferred (from a neighbour, where the record is too short).</source>
<extracomment>tide_analysis</extracomment>
<translation>Columnas: name, amplitude_m, phase_greenwich_deg, speed_deg_per_hour e inferred (inferida de una vecina, si el registro es demasiado corto).</translation>
</message>
<message>
<source>harmonic, constituents, datums, tide gauge</source>
<extracomment>tide_analysis</extracomment>
<translation>armónico, componentes, datums, mareógrafo</translation>
</message>
<message>
<source>NOAA's JSON or table, or the output of Tide analysis.</source>
<extracomment>tide_prediction</extracomment>
<translation>El JSON o la tabla de la NOAA, o la salida de «Análisis de marea».</translation>
</message>
<message>
<source>Start (year-month-day, and any time)</source>
<extracomment>tide_prediction</extracomment>
<translation>Inicio (año-mes-día, y hora opcional)</translation>
</message>
<message>
<source>Such as 2025-07-30 or 2025-07-30T06:00.</source>
<extracomment>tide_prediction</extracomment>
<translation>Por ejemplo 2025-07-30 o 2025-07-30T06:00.</translation>
</message>
<message>
<source>End (likewise)</source>
<extracomment>tide_prediction</extracomment>
<translation>Fin (mismo formato)</translation>
</message>
<message>
<source>The last time.</source>
<extracomment>tide_prediction</extracomment>
<translation>El último instante.</translation>
</message>
<message>
<source>Step (s)</source>
<extracomment>tide_prediction</extracomment>
<translation>Paso (s)</translation>
</message>
<message>
<source>Between rows.</source>
<extracomment>tide_prediction</extracomment>
<translation>Entre filas.</translation>
</message>
<message>
<source>Unit of the amplitudes</source>
<extracomment>tide_prediction</extracomment>
<translation>Unidad de las amplitudes</translation>
</message>
<message>
<source>Time zone of the start and end</source>
<extracomment>tide_prediction</extracomment>
<translation>Zona horaria del inicio y del fin</translation>
</message>
<message>
<source>By default UTC.</source>
<extracomment>tide_prediction</extracomment>
<translation>Por defecto, UTC.</translation>
</message>
<message>
<source>Predicted tide</source>
<extracomment>tide_prediction</extracomment>
<translation>Marea predicha</translation>
</message>
<message>
<source>Level against time.</source>
<extracomment>tide_prediction</extracomment>
<translation>Nivel en función del tiempo.</translation>
</message>
<message>
<source>Lowest level (m)</source>
<extracomment>tide_prediction</extracomment>
<translation>Nivel mínimo (m)</translation>
</message>
<message>
<source>Highest level (m)</source>
<extracomment>tide_prediction</extracomment>
<translation>Nivel máximo (m)</translation>
</message>
<message>
<source>Tide prediction</source>
<extracomment>tide_prediction</extracomment>
<translation>Predicción de marea</translation>
</message>
<message>
<source>Predicts the tide for any year from harmonic constituents, as NOAA does. The phases must be for Greenwich, in NOAA's conventions.</source>
<extracomment>tide_prediction</extracomment>
<translation>Predice la marea de cualquier año a partir de componentes armónicas, como lo hace la NOAA. Las fases deben estar referidas a Greenwich, según las convenciones de la NOAA.</translation>
</message>
<message>
<source>Columns: time (UTC) and level_m (above MSL).</source>
<extracomment>tide_prediction</extracomment>
<translation>Columnas: time (UTC) y level_m (sobre el MSL).</translation>
</message>
<message>
<source>harmonic, constituents, sea level, NOAA</source>
<extracomment>tide_prediction</extracomment>
<translation>armónico, componentes, nivel del mar, NOAA</translation>
</message>
<message>
<source>From a day, and at least 3 hours, before the onset.</source>
<extracomment>later_waves</extracomment>
<translation>Desde un día antes del inicio del tsunami, y como mínimo desde 3 horas antes.</translation>
</message>
<message>
<source>Of the gauge. Without them the file's own predictions are used, or else the record is analysed.</source>
<extracomment>later_waves</extracomment>
<translation>Del mareógrafo. Sin ellas se usan las predicciones del propio archivo o, si no, se analiza el registro.</translation>
</message>
<message>
<source>Onset threshold (m)</source>
<extracomment>later_waves</extracomment>
<translation>Umbral de inicio (m)</translation>
</message>
<message>
<source>Departure from the background level.</source>
<extracomment>later_waves</extracomment>
<translation>Desviación respecto del nivel de base.</translation>
</message>
<message>
<source>Storm surge (m)</source>
<extracomment>later_waves</extracomment>
<translation>Marea de tormenta (m)</translation>
</message>
<message>
<source>Forecast beyond the past day's; added to the background.</source>
<extracomment>later_waves</extracomment>
<translation>La prevista por encima de la del último día; se suma al nivel de base.</translation>
</message>
<message>
<source>Swell (m)</source>
<extracomment>later_waves</extracomment>
<translation>Mar de fondo (m)</translation>
</message>
<message>
<source>Widens both envelopes.</source>
<extracomment>later_waves</extracomment>
<translation>Ensancha ambas envolventes.</translation>
</message>
<message>
<source>Safe level (m)</source>
<extracomment>later_waves</extracomment>
<translation>Nivel seguro (m)</translation>
</message>
<message>
<source>Gives the time after which the level stays under this.</source>
<extracomment>later_waves</extracomment>
<translation>Da el momento a partir del cual el nivel se mantiene por debajo de este.</translation>
</message>
<message>
<source>Length of the forecast (hours)</source>
<extracomment>later_waves</extracomment>
<translation>Duración del pronóstico (horas)</translation>
</message>
<message>
<source>From its start.</source>
<extracomment>later_waves</extracomment>
<translation>Desde su comienzo.</translation>
</message>
<message>
<source>Hours of waves to measure</source>
<extracomment>later_waves</extracomment>
<translation>Horas de olas que se miden</translation>
</message>
<message>
<source>More gives a later and better forecast.</source>
<extracomment>later_waves</extracomment>
<translation>Con más, el pronóstico es más tardío y mejor.</translation>
</message>
<message>
<source>Forecast</source>
<extracomment>later_waves</extracomment>
<translation>Pronóstico</translation>
</message>
<message>
<source>The envelopes against time.</source>
<extracomment>later_waves</extracomment>
<translation>Las envolventes en función del tiempo.</translation>
</message>
<message>
<source>Onset</source>
<extracomment>later_waves</extracomment>
<translation>Inicio del tsunami</translation>
</message>
<message>
<source>Sigma (m)</source>
<extracomment>later_waves</extracomment>
<translation>Sigma (m)</translation>
</message>
<message>
<source>Under the safe level after</source>
<extracomment>later_waves</extracomment>
<translation>Bajo el nivel seguro después de</translation>
</message>
<message>
<source>Later waves</source>
<extracomment>later_waves</extracomment>
<translation>Olas posteriores</translation>
</message>
<message>
<source>Forecasts the highest and lowest levels still to come at a tide gauge, from 4 hours after a tsunami's onset. Before then it says how long to wait.</source>
<extracomment>later_waves</extracomment>
<translation>Pronostica los niveles máximos y mínimos aún por llegar a un mareógrafo, a partir de 4 horas después del inicio de un tsunami. Antes de eso indica cuánto hay que esperar.</translation>
</message>
<message>
<source>Limits: it holds near that gauge, for a distant tsunami in the Pacific. It says nothing of the first waves, of currents, or of a local tsunami. Single waves can top it, by up to 0.5 m in the paper's cases, so it is no all-clear by itself.</source>
<extracomment>later_waves</extracomment>
<translation>Límites: es válido cerca de ese mareógrafo, para un tsunami lejano en el Pacífico. No dice nada de las primeras olas, de las corrientes ni de un tsunami local. Algunas olas pueden superarlo, hasta en 0.5 m en los casos del artículo, así que por sí solo no indica el fin del peligro.</translation>
</message>
<message>
<source>Columns: time, background_m, upper_m and lower_m, in the record's datum.</source>
<extracomment>later_waves</extracomment>
<translation>Columnas: time, background_m, upper_m y lower_m, en el datum del registro.</translation>
</message>
<message>
<source>forecast, warning, tide gauge, all clear</source>
<extracomment>later_waves</extracomment>
<translation>pronóstico, alerta, mareógrafo, fin de la alerta</translation>
</message>
<message>
<source>Of the random numbers.</source>
<extracomment>envelope_calibration</extracomment>
<translation>De los números aleatorios.</translation>
</message>
<message>
<source>Synthetic tsunamis</source>
<extracomment>envelope_calibration</extracomment>
<translation>Tsunamis sintéticos</translation>
</message>
<message>
<source>In each of three frequency bands.</source>
<extracomment>envelope_calibration</extracomment>
<translation>En cada una de tres bandas de frecuencia.</translation>
</message>
<message>
<source>Calibration of the later-wave envelope</source>
<extracomment>envelope_calibration</extracomment>
<translation>Calibración de la envolvente de olas posteriores</translation>
</message>
<message>
<source>Repeats the wavelet Monte Carlo behind the later-wave forecast's coefficient of 3.0, and shows its Tables II and III beside those of Mofjeld and others (2000).</source>
<extracomment>envelope_calibration</extracomment>
<translation>Repite el Monte Carlo de ondículas del que procede el coeficiente 3.0 del pronóstico de olas posteriores, y muestra sus tablas II y III junto a las de Mofjeld y otros (2000).</translation>
</message>
<message>
<source>Monte Carlo, wavelet, forecast</source>
<extracomment>envelope_calibration</extracomment>
<translation>Monte Carlo, ondícula, pronóstico</translation>
</message>
<message>
<source>The rows name</source>
<extracomment>catalog_template</extracomment>
<translation>Las filas indican</translation>
</message>
<message>
<source>waves</source>
<extracomment>catalog_template</extracomment>
<translation>olas</translation>
</message>
<message>
<source>faults</source>
<extracomment>catalog_template</extracomment>
<translation>fallas</translation>
</message>
<message>
<source>unit-sources</source>
<extracomment>catalog_template</extracomment>
<translation>fuentes unitarias</translation>
</message>
<message>
<source>rasters</source>
<extracomment>catalog_template</extracomment>
<translation>rásteres</translation>
</message>
<message>
<source>Offshore waves, fault files, NOAA's unit sources, or rasters of finished floods.</source>
<extracomment>catalog_template</extracomment>
<translation>Olas mar adentro, archivos de fallas, fuentes unitarias de la NOAA o rásteres de inundaciones ya calculadas.</translation>
</message>
<message>
<source>Catalog</source>
<extracomment>catalog_template</extracomment>
<translation>Catálogo</translation>
</message>
<message>
<source>A new file. One that exists is never replaced.</source>
<extracomment>catalog_template</extracomment>
<translation>Un archivo nuevo. Nunca se reemplaza uno existente.</translation>
</message>
<message>
<source>New catalog</source>
<extracomment>catalog_template</extracomment>
<translation>Nuevo catálogo</translation>
</message>
<message>
<source>Hazard</source>
<extracomment>catalog_template</extracomment>
<translation>Amenaza</translation>
</message>
<message>
<source>Writes a catalog with three example rows, and loads it. Edit it in the attribute table or a spreadsheet: all its numbers are invented. Then run Check catalog.</source>
<extracomment>catalog_template</extracomment>
<translation>Escribe un catálogo con tres filas de ejemplo y lo carga. Edítelo en la tabla de atributos o en una hoja de cálculo: todos sus números son inventados. Después ejecute «Comprobar catálogo».</translation>
</message>
<message>
<source>An event has one return_period (years). Its variants are rows told apart by realization, with weights that sum to 1.</source>
<extracomment>catalog_template</extracomment>
<translation>Un evento tiene un solo return_period (años). Sus variantes son filas que se distinguen por realization, con pesos que suman 1.</translation>
</message>
<message>
<source>Rows of the catalog are earthquakes that can each happen, not points on an exceedance curve.</source>
<extracomment>catalog_template</extracomment>
<translation>Las filas del catálogo son sismos, cada uno de los cuales puede ocurrir, no puntos de una curva de excedencia.</translation>
</message>
<message>
<source>template, start, table, events, sources</source>
<extracomment>catalog_template</extracomment>
<translation>plantilla, empezar, tabla, eventos, fuentes</translation>
</message>
<message>
<source>Second catalog</source>
<extracomment>check_catalog</extracomment>
<translation>Segundo catálogo</translation>
</message>
<message>
<source>Of more events, such as one from Random slip.</source>
<extracomment>check_catalog</extracomment>
<translation>Con más eventos, por ejemplo uno de «Deslizamiento aleatorio».</translation>
</message>
<message>
<source>With the DEMs, it checks that each earthquake lies under their sea.</source>
<extracomment>check_catalog</extracomment>
<translation>Con los MDE, comprueba que cada sismo quede bajo el mar que estos cubren.</translation>
</message>
<message>
<source>Alternative rates</source>
<extracomment>check_catalog</extracomment>
<translation>Tasas alternativas</translation>
</message>
<message>
<source>A table of branch, weight, event and return_period. Events that a branch does not name keep the catalog's rate.</source>
<extracomment>check_catalog</extracomment>
<translation>Una tabla de branch, weight, event y return_period. Los eventos que una rama no nombra conservan la tasa del catálogo.</translation>
</message>
<message>
<source>Folder of the catalog's files</source>
<extracomment>check_catalog</extracomment>
<translation>Carpeta de los archivos del catálogo</translation>
</message>
<message>
<source>By default the catalog's own, or the project's for a memory layer.</source>
<extracomment>check_catalog</extracomment>
<translation>Por defecto, la del propio catálogo, o la del proyecto para una capa en memoria.</translation>
</message>
<message>
<source>Events</source>
<extracomment>check_catalog</extracomment>
<translation>Eventos</translation>
</message>
<message>
<source>Mean time between events (years)</source>
<extracomment>check_catalog</extracomment>
<translation>Tiempo medio entre eventos (años)</translation>
</message>
<message>
<source>Check catalog</source>
<extracomment>check_catalog</extracomment>
<translation>Comprobar catálogo</translation>
</message>
<message>
<source>Reads a catalog with its faults and series, and lists what is wrong before a long run does. The report shows each row as it was understood: its return period, weight, magnitude and displacement.</source>
<extracomment>check_catalog</extracomment>
<translation>Lee un catálogo con sus fallas y series, y enumera los errores antes de que aparezcan en una ejecución larga. El informe muestra cómo se interpretó cada fila: su período de retorno, peso, magnitud y desplazamiento.</translation>
</message>
<message>
<source>It cannot tell whether the rates or the sources are right for your coast.</source>
<extracomment>check_catalog</extracomment>
<translation>No puede saber si las tasas o las fuentes son correctas para su costa.</translation>
</message>
<message>
<source>validate, verify, table, events, magnitude</source>
<extracomment>check_catalog</extracomment>
<translation>validar, verificar, tabla, eventos, magnitud</translation>
</message>
<message>
<source>By default they are cast from the DEM.</source>
<extracomment>scenarios</extracomment>
<translation>Por defecto se trazan a partir del MDE.</translation>
</message>
<message>
<source>flume solves the shallow-water equations; database interpolates stored flume runs; hybrid resolves the last kilometres in the vertical, in minutes a case; the formulas are for a plane beach. 2d floods nested grids, and gives currents too. auto is 2d if every row is an earthquake, and otherwise flume.</source>
<extracomment>scenarios</extracomment>
<translation>«canal numérico» resuelve las ecuaciones de aguas someras; «base de datos» interpola simulaciones guardadas del canal numérico; «híbrido» resuelve en la vertical los últimos kilómetros y tarda minutos por caso; las fórmulas son para una playa de pendiente uniforme. 2d inunda mallas anidadas y da también las corrientes. «auto» es 2d si todas las filas son terremotos, y si no, «canal numérico».</translation>
</message>
<message>
<source>Sets the stages to MLW, MSL, MHHW and the highest tide.</source>
<extracomment>scenarios</extracomment>
<translation>Fija los niveles de marea en MLW, MSL, MHHW y la marea más alta.</translation>
</message>
<message>
<source>Tide stages (m above MSL)</source>
<extracomment>scenarios</extracomment>
<translation>Niveles de marea (m sobre el MSL)</translation>
</message>
<message>
<source>Separated by commas, instead of the record's. With neither there is one, at MSL.</source>
<extracomment>scenarios</extracomment>
<translation>Separados por comas y con punto decimal, en lugar de los del registro. Sin unos ni otros, hay uno solo, en el MSL.</translation>
</message>
<message>
<source>Mean sea level (m)</source>
<extracomment>scenarios</extracomment>
<translation>Nivel medio del mar, MSL (m)</translation>
</message>
<message>
<source>Its elevation in the DEM's vertical datum.</source>
<extracomment>scenarios</extracomment>
<translation>Su elevación en el datum vertical del MDE.</translation>
</message>
<message>
<source>From an earthquake whose row gives none. By default the crossing and 3 hours.</source>
<extracomment>scenarios</extracomment>
<translation>Desde un sismo cuya fila no indica ninguna. Por defecto, el tiempo de viaje más 3 horas.</translation>
</message>
<message>
<source>For 2d. The number fills its gaps.</source>
<extracomment>scenarios</extracomment>
<translation>Para «2d». El valor numérico rellena sus huecos.</translation>
</message>
<message>
<source>Nearshore gauge</source>
<extracomment>scenarios</extracomment>
<translation>Mareógrafo virtual costero</translation>
</message>
<message>
<source>The one point whose series the pattern method uses. By default a typical one.</source>
<extracomment>scenarios</extracomment>
<translation>El único punto cuya serie usa el método «patrón». Por defecto, uno representativo.</translation>
</message>
<message>
<source>Folder for finished work</source>
<extracomment>scenarios</extracomment>
<translation>Carpeta para el trabajo terminado</translation>
</message>
<message>
<source>By default cache in the output folder.</source>
<extracomment>scenarios</extracomment>
<translation>Por defecto, cache, dentro de la carpeta de salida.</translation>
</message>
<message>
<source>Catalog of rasters</source>
<extracomment>scenarios</extracomment>
<translation>Catálogo de rásteres</translation>
</message>
<message>
<source>Floods reused</source>
<extracomment>scenarios</extracomment>
<translation>Inundaciones reutilizadas</translation>
</message>
<message>
<source>Scenarios</source>
<extracomment>scenarios</extracomment>
<translation>Escenarios</translation>
</message>
<message>
<source>Floods the coast with every earthquake or wave of a catalog, at several tide stages, and lists the rasters in catalog.csv for Hazard curves.</source>
<extracomment>scenarios</extracomment>
<translation>Inunda la costa con cada sismo u ola de un catálogo, en varios niveles de marea, y enumera los rásteres en catalog.csv para «Curvas de amenaza».</translation>
</message>
<message>
<source>The catalog has the columns event and return_period (years), and then source (a fault file or displacement grid); or unit_source and slip_m; or height (m), crest_duration (s) and wave_depth (m). An event may have several rows, told apart by realization, with weights that sum to 1.</source>
<extracomment>scenarios</extracomment>
<translation>El catálogo tiene las columnas event y return_period (años), y además source (un archivo de falla o una malla de desplazamiento); o unit_source y slip_m; o height (m), crest_duration (s) y wave_depth (m). Un evento puede tener varias filas, que se distinguen por realization, con pesos que suman 1.</translation>
</message>
<message>
<source>Finished scenarios are kept in the output folder, and reused while their inputs are unchanged. So give a folder that stays, and a cancelled run resumes.</source>
<extracomment>scenarios</extracomment>
<translation>Los escenarios terminados se guardan en la carpeta de salida y se reutilizan mientras sus entradas no cambien. Por eso, indique una carpeta permanente: así una ejecución cancelada se reanuda.</translation>
</message>
<message>
<source>PTHA, catalog, flood, batch, tide stages</source>
<extracomment>scenarios</extracomment>
<translation>PTHA, catálogo, inundación, lote, niveles de marea</translation>
</message>
<message>
<source>Without it each realization is taken at its stage nearest MSL.</source>
<extracomment>hazard_curves</extracomment>
<translation>Sin ella, cada realización se toma en su nivel de marea más cercano al MSL.</translation>
</message>
<message>
<source>Tide method</source>
<extracomment>hazard_curves</extracomment>
<translation>Método de marea</translation>
</message>
<message>
<source>By default, row by row: dt if a window is stated, else pattern if there is a gauge, else gaussian if there is an amplitude, else dt.</source>
<extracomment>hazard_curves</extracomment>
<translation>Por defecto, fila por fila: «dt» si se indica una ventana; si no, «patrón» si hay un mareógrafo; si no, «gaussiano» si hay una amplitud; si no, «dt».</translation>
</message>
<message>
<source>For dt, on rows that give none. By default from the gauge, or 1.</source>
<extracomment>hazard_curves</extracomment>
<translation>Para «dt», en las filas que no indican ninguna. Por defecto, según el mareógrafo, o 1.</translation>
</message>
<message>
<source>Added to the tide. By default what Scenarios was given.</source>
<extracomment>hazard_curves</extracomment>
<translation>Se suma a la marea. Por defecto, el indicado en «Escenarios».</translation>
</message>
<message>
<source>Quantity</source>
<extracomment>hazard_curves</extracomment>
<translation>Variable</translation>
</message>
<message>
<source>zeta</source>
<extracomment>hazard_curves</extracomment>
<translation>zeta</translation>
</message>
<message>
<source>eta</source>
<extracomment>hazard_curves</extracomment>
<translation>eta</translation>
</message>
<message>
<source>speed</source>
<extracomment>hazard_curves</extracomment>
<translation>velocidad</translation>
</message>
<message>
<source>momentum_flux</source>
<extracomment>hazard_curves</extracomment>
<translation>flujo de momento</translation>
</message>
<message>
<source>zeta is depth on land and surface elevation at sea; eta is surface elevation everywhere. Currents need the catalog's columns speed_raster and momentum_flux_raster.</source>
<extracomment>hazard_curves</extracomment>
<translation>«zeta» es la profundidad en tierra y la elevación de la superficie en el mar; «eta» es la elevación de la superficie en todas partes. Las corrientes necesitan las columnas speed_raster y momentum_flux_raster del catálogo.</translation>
</message>
<message>
<source>Levels (m, m/s or m3/s2)</source>
<extracomment>hazard_curves</extracomment>
<translation>Niveles (m, m/s o m3/s2)</translation>
</message>
<message>
<source>Separated by commas. By default as high as any scenario goes; for zeta, 35 from 0 to 12 first.</source>
<extracomment>hazard_curves</extracomment>
<translation>Separados por comas y con punto decimal. Por defecto, hasta el máximo de todos los escenarios; para «zeta», primero 35 niveles de 0 a 12.</translation>
</message>
<message>
<source>Beyond the simulated stages</source>
<extracomment>hazard_curves</extracomment>
<translation>Más allá de los niveles de marea simulados</translation>
</message>
<message>
<source>extend</source>
<extracomment>hazard_curves</extracomment>
<translation>extender</translation>
</message>
<message>
<source>jump</source>
<extracomment>hazard_curves</extracomment>
<translation>saltar</translation>
</message>
<message>
<source>extend lets zeta follow the tide; jump goes to probability 0 or 1, as the Crescent City report does. Currents keep their end values.</source>
<extracomment>hazard_curves</extracomment>
<translation>«extender» hace que zeta siga a la marea; «saltar» pasa a probabilidad 0 o 1, como el informe de Crescent City. Las corrientes conservan sus valores de los extremos.</translation>
</message>
<message>
<source>Between a dry stage and a wet one</source>
<extracomment>hazard_curves</extracomment>
<translation>Entre un nivel de marea seco y uno inundado</translation>
</message>
<message>
<source>level</source>
<extracomment>hazard_curves</extracomment>
<translation>nivel</translation>
</message>
<message>
<source>level lets the water fall with the tide. linear interpolates the depth, as the Crescent City report does, which overstates the chance of getting wet.</source>
<extracomment>hazard_curves</extracomment>
<translation>nivel hace que el agua baje con la marea. lineal interpola la profundidad, como el informe de Crescent City, lo que exagera la probabilidad de inundarse.</translation>
</message>
<message>
<source>Combine events by</source>
<extracomment>hazard_curves</extracomment>
<translation>Combinar los eventos por</translation>
</message>
<message>
<source>rates</source>
<extracomment>hazard_curves</extracomment>
<translation>tasas</translation>
</message>
<message>
<source>probabilities</source>
<extracomment>hazard_curves</extracomment>
<translation>probabilidades</translation>
</message>
<message>
<source>rates is the report's equation 15, probabilities its equation 10.</source>
<extracomment>hazard_curves</extracomment>
<translation>«tasas» es la ecuación 15 del informe; «probabilidades», su ecuación 10.</translation>
</message>
<message>
<source>Nodata in the rasters is dry land</source>
<extracomment>hazard_curves</extracomment>
<translation>«Sin datos» en los rásteres es terreno seco</translation>
</message>
<message>
<source>As some models write it.</source>
<extracomment>hazard_curves</extracomment>
<translation>Tal como lo escriben algunos modelos.</translation>
</message>
<message>
<source>Hazard curves</source>
<extracomment>hazard_curves</extracomment>
<translation>Curvas de amenaza</translation>
</message>
<message>
<source>One band a level.</source>
<extracomment>hazard_curves</extracomment>
<translation>Una banda por nivel.</translation>
</message>
<message>
<source>Highest annual probability</source>
<extracomment>hazard_curves</extracomment>
<translation>Probabilidad anual máxima</translation>
</message>
<message>
<source>Combines scenario rasters, from Scenarios or from any other model, into the annual probability of exceeding each level. Each band of the output is one level.</source>
<extracomment>hazard_curves</extracomment>
<translation>Combina rásteres de escenarios, de «Escenarios» o de cualquier otro modelo, para obtener la probabilidad anual de exceder cada nivel. Cada banda de la salida es un nivel.</translation>
</message>
<message>
<source>The catalog has the columns event, return_period (years) and raster, and may have realization, weight, stage and window_hours. A cell that any scenario leaves out is nodata. With alternative rates the output is their weighted mean, and each branch's curves are written beside it.</source>
<extracomment>hazard_curves</extracomment>
<translation>El catálogo tiene las columnas event, return_period (años) y raster, y puede tener realization, weight, stage y window_hours. Una celda que algún escenario omite queda sin datos. Con tasas alternativas, la salida es su media ponderada, y las curvas de cada rama se escriben junto a ella.</translation>
</message>
<message>
<source>PTHA, probability, exceedance, logic tree</source>
<extracomment>hazard_curves</extracomment>
<translation>PTHA, probabilidad, excedencia, árbol lógico</translation>
</message>
<message>
<source>The raster from Hazard curves.</source>
<extracomment>hazard_map</extracomment>
<translation>El ráster de «Curvas de amenaza».</translation>
</message>
<message>
<source>The same as the probability 1 - exp(-1 / years).</source>
<extracomment>hazard_map</extracomment>
<translation>Equivale a la probabilidad 1 - exp(-1 / años).</translation>
</message>
<message>
<source>Probability</source>
<extracomment>hazard_map</extracomment>
<translation>Probabilidad</translation>
</message>
<message>
<source>Within the exposure time, instead of a return period; such as 0.01.</source>
<extracomment>hazard_map</extracomment>
<translation>Dentro del tiempo de exposición, en lugar de un período de retorno; por ejemplo 0.01.</translation>
</message>
<message>
<source>Exposure time (years)</source>
<extracomment>hazard_map</extracomment>
<translation>Tiempo de exposición (años)</translation>
</message>
<message>
<source>The time that a probability spans, such as 50 for 2 % in 50 years.</source>
<extracomment>hazard_map</extracomment>
<translation>El tiempo que abarca una probabilidad, por ejemplo 50 para un 2 % en 50 años.</translation>
</message>
<message>
<source>By default that of the curves. zeta is depth on land and surface elevation at sea; eta is surface elevation everywhere.</source>
<extracomment>hazard_map</extracomment>
<translation>Por defecto, la de las curvas. «zeta» es la profundidad en tierra y la elevación de la superficie en el mar; «eta» es la elevación de la superficie en todas partes.</translation>
</message>
<message>
<source>Branch</source>
<extracomment>hazard_map</extracomment>
<translation>Rama</translation>
</message>
<message>
<source>Use this branch of the rates instead of their mean.</source>
<extracomment>hazard_map</extracomment>
<translation>Usa esta rama de las tasas en lugar de su media.</translation>
</message>
<message>
<source>Percentile of the branches</source>
<extracomment>hazard_map</extracomment>
<translation>Percentil de las ramas</translation>
</message>
<message>
<source>From 0 to 100, such as 84, instead of their mean.</source>
<extracomment>hazard_map</extracomment>
<translation>De 0 a 100, por ejemplo 84, en lugar de su media.</translation>
</message>
<message>
<source>Branch to subtract</source>
<extracomment>hazard_map</extracomment>
<translation>Rama que se resta</translation>
</message>
<message>
<source>Gives a map of the difference.</source>
<extracomment>hazard_map</extracomment>
<translation>Da un mapa de la diferencia.</translation>
</message>
<message>
<source>The DEMs of the scenarios; needed for eta from curves of zeta.</source>
<extracomment>hazard_map</extracomment>
<translation>Los MDE de los escenarios; necesarios para obtener eta a partir de curvas de zeta.</translation>
</message>
<message>
<source>Hazard map</source>
<extracomment>hazard_map</extracomment>
<translation>Mapa de amenaza</translation>
</message>
<message>
<source>In m, m/s or m3/s2.</source>
<extracomment>hazard_map</extracomment>
<translation>En m, m/s o m3/s2.</translation>
</message>
<message>
<source>Contours</source>
<extracomment>hazard_map</extracomment>
<translation>Isolíneas</translation>
</message>
<message>
<source>Lines of equal value.</source>
<extracomment>hazard_map</extracomment>
<translation>Líneas de igual valor.</translation>
</message>
<message>
<source>Highest value (m)</source>
<extracomment>hazard_map</extracomment>
<translation>Valor máximo (m)</translation>
</message>
<message>
<source>Highest value</source>
<extracomment>hazard_map</extracomment>
<translation>Valor máximo</translation>
</message>
<message>
<source>Maps the depth, elevation, speed or momentum flux that is exceeded with one probability, such as the 100-year flood. On land 0 is dry; nodata, drawn grey, is not modelled.</source>
<extracomment>hazard_map</extracomment>
<translation>Cartografía la profundidad, la elevación, la velocidad o el flujo de momento que se excede con una probabilidad dada, como la inundación de 100 años. En tierra, 0 es seco; «sin datos», dibujado en gris, es no modelado.</translation>
</message>
<message>
<source>A map for one probability hides events that are only slightly rarer: look at the p-contours too.</source>
<extracomment>hazard_map</extracomment>
<translation>Un mapa de una sola probabilidad oculta los eventos que son apenas menos frecuentes: consulte también las «Isolíneas p».</translation>
</message>
<message>
<source>The contours' fields are level_m (0 is the flood's edge), probability and return_period; for currents, level and unit stand for level_m.</source>
<extracomment>hazard_map</extracomment>
<translation>Los campos de las isolíneas son level_m (0 es el borde de la inundación), probability y return_period; para las corrientes, level y unit sustituyen a level_m.</translation>
</message>
<message>
<source>PTHA, return period, flood depth, 100-year</source>
<extracomment>hazard_map</extracomment>
<translation>PTHA, período de retorno, profundidad de inundación, 100 años</translation>
</message>
<message>
<source>Level (m, m/s or m3/s2)</source>
<extracomment>p_contours</extracomment>
<translation>Nivel (m, m/s o m3/s2)</translation>
</message>
<message>
<source>0 for any flooding.</source>
<extracomment>p_contours</extracomment>
<translation>0 para cualquier inundación.</translation>
</message>
<message>
<source>Return periods of the lines (years)</source>
<extracomment>p_contours</extracomment>
<translation>Períodos de retorno de las líneas (años)</translation>
</message>
<message>
<source>Separated by commas. By default eight from 25 to 10,000.</source>
<extracomment>p_contours</extracomment>
<translation>Separados por comas y con punto decimal. Por defecto, ocho, de 25 a 10000.</translation>
</message>
<message>
<source>Probabilities of the lines</source>
<extracomment>p_contours</extracomment>
<translation>Probabilidades de las líneas</translation>
</message>
<message>
<source>Separated by commas, instead or as well.</source>
<extracomment>p_contours</extracomment>
<translation>Separadas por comas y con punto decimal, en lugar de los períodos o además de ellos.</translation>
</message>
<message>
<source>Of exceeding the level.</source>
<extracomment>p_contours</extracomment>
<translation>De exceder el nivel.</translation>
</message>
<message>
<source>p-contours</source>
<extracomment>p_contours</extracomment>
<translation>Isolíneas p</translation>
</message>
<message>
<source>Lines of equal probability.</source>
<extracomment>p_contours</extracomment>
<translation>Líneas de igual probabilidad.</translation>
</message>
<message>
<source>Highest probability</source>
<extracomment>p_contours</extracomment>
<translation>Probabilidad máxima</translation>
</message>
<message>
<source>Maps the probability that the curves' quantity exceeds one level. For zeta at level 0 this is the chance of any flooding, and the line of a return period is the edge of that period's hazard map.</source>
<extracomment>p_contours</extracomment>
<translation>Cartografía la probabilidad de que la variable de las curvas exceda un nivel. Para zeta con nivel 0 es la probabilidad de cualquier inundación, y la línea de un período de retorno es el borde del mapa de amenaza de ese período.</translation>
</message>
<message>
<source>The lines' fields are probability, return_period, level_m (level, for currents) and label.</source>
<extracomment>p_contours</extracomment>
<translation>Los campos de las líneas son probability, return_period, level_m (level, para las corrientes) y label.</translation>
</message>
<message>
<source>PTHA, probability, return period, isolines</source>
<extracomment>p_contours</extracomment>
<translation>PTHA, probabilidad, período de retorno, isolíneas</translation>
</message>
<message>
<source>Separated by commas. By default 0, which for zeta is any flooding.</source>
<extracomment>deaggregate</extracomment>
<translation>Separados por comas y con punto decimal. Por defecto, 0, que para zeta es cualquier inundación.</translation>
</message>
<message>
<source>Shares</source>
<extracomment>deaggregate</extracomment>
<translation>Contribuciones</translation>
</message>
<message>
<source>From 0 to 1; a band a level and group.</source>
<extracomment>deaggregate</extracomment>
<translation>De 0 a 1; una banda por nivel y grupo.</translation>
</message>
<message>
<source>Dominant group</source>
<extracomment>deaggregate</extracomment>
<translation>Grupo dominante</translation>
</message>
<message>
<source>A band a level.</source>
<extracomment>deaggregate</extracomment>
<translation>Una banda por nivel.</translation>
</message>
<message>
<source>Probability from each group</source>
<extracomment>deaggregate</extracomment>
<translation>Probabilidad de cada grupo</translation>
</message>
<message>
<source>Annual, as if the group were alone.</source>
<extracomment>deaggregate</extracomment>
<translation>Anual, como si el grupo fuera el único.</translation>
</message>
<message>
<source>Dominant group on land</source>
<extracomment>deaggregate</extracomment>
<translation>Grupo dominante en tierra</translation>
</message>
<message>
<source>Deaggregate hazard</source>
<extracomment>deaggregate</extracomment>
<translation>Desagregar la amenaza</translation>
</message>
<message>
<source>Maps which sources the hazard comes from: each group's share of the rate at which a level is exceeded, and the group with the largest share. Groups are the catalog's column group, or else its events.</source>
<extracomment>deaggregate</extracomment>
<translation>Cartografía de qué fuentes procede la amenaza: la contribución de cada grupo a la tasa con que se excede un nivel, y el grupo que más contribuye. Los grupos son los de la columna group del catálogo o, si no, sus eventos.</translation>
</message>
<message>
<source>Give the options that you gave to Hazard curves. Each group is a band: choose it in the layer's symbology.</source>
<extracomment>deaggregate</extracomment>
<translation>Indique las mismas opciones que en «Curvas de amenaza». Cada grupo es una banda: elíjala en la simbología de la capa.</translation>
</message>
<message>
<source>deaggregation, disaggregation, share, dominant source, PTHA</source>
<extracomment>deaggregate</extracomment>
<translation>desagregación, deagregación, contribución, fuente dominante, PTHA</translation>
</message>
<message>
<source>Points</source>
<extracomment>hazard_report</extracomment>
<translation>Puntos</translation>
</message>
<message>
<source>Where to plot curves: a layer, or a table of name, lon and lat. By default up to three places on land and one at sea.</source>
<extracomment>hazard_report</extracomment>
<translation>Dónde trazar las curvas: una capa, o una tabla de name, lon y lat. Por defecto, hasta tres lugares en tierra y uno en el mar.</translation>
</message>
<message>
<source>Cross-sections</source>
<extracomment>hazard_report</extracomment>
<translation>Secciones transversales</translation>
</message>
<message>
<source>By default two, from the sea.</source>
<extracomment>hazard_report</extracomment>
<translation>Por defecto, dos, desde el mar.</translation>
</message>
<message>
<source>Return periods (years)</source>
<extracomment>hazard_report</extracomment>
<translation>Períodos de retorno (años)</translation>
</message>
<message>
<source>Separated by commas; by default 100 and 500.</source>
<extracomment>hazard_report</extracomment>
<translation>Separados por comas y con punto decimal; por defecto, 100 y 500.</translation>
</message>
<message>
<source>Title</source>
<extracomment>hazard_report</extracomment>
<translation>Título</translation>
</message>
<message>
<source>The page's heading.</source>
<extracomment>hazard_report</extracomment>
<translation>El encabezado de la página.</translation>
</message>
<message>
<source>By default those that the curves record.</source>
<extracomment>hazard_report</extracomment>
<translation>Por defecto, los que constan en las curvas.</translation>
</message>
<message>
<source>Hazard report</source>
<extracomment>hazard_report</extracomment>
<translation>Informe de amenaza</translation>
</message>
<message>
<source>Writes one page with the maps, hazard curves at points, cross-sections, each source's share, the tide, and the inputs, assumptions and warnings of the curves.</source>
<extracomment>hazard_report</extracomment>
<translation>Escribe una página con los mapas, las curvas de amenaza en puntos, las secciones transversales, la contribución de cada fuente, la marea, y las entradas, los supuestos y las advertencias de las curvas.</translation>
</message>
<message>
<source>It flags a map that a slightly different rate would change much.</source>
<extracomment>hazard_report</extracomment>
<translation>Señala los mapas que cambiarían mucho con una tasa ligeramente distinta.</translation>
</message>
<message>
<source>PTHA, HTML, curves, cross-section, assumptions</source>
<extracomment>hazard_report</extracomment>
<translation>PTHA, HTML, curvas, sección transversal, supuestos</translation>
</message>
<message>
<source>Key to the files</source>
<extracomment>export_tables</extracomment>
<translation>Guía de los archivos</translation>
</message>
<message>
<source>Export hazard tables</source>
<extracomment>export_tables</extracomment>
<translation>Exportar tablas de amenaza</translation>
</message>
<message>
<source>Writes the text files of the Crescent City report's Appendix D, with one line a cell: positions and ground, the maps of zeta and eta, and the hazard curves, for each branch of the rates too. README.txt names their columns.</source>
<extracomment>export_tables</extracomment>
<translation>Escribe los archivos de texto del apéndice D del informe de Crescent City, con una línea por celda: posiciones y terreno, los mapas de zeta y eta, y las curvas de amenaza, también para cada rama de las tasas. README.txt describe sus columnas.</translation>
</message>
<message>
<source>text, ASCII, probabilities, PTHA</source>
<extracomment>export_tables</extracomment>
<translation>texto, ASCII, probabilidades, PTHA</translation>
</message>
<message>
<source>Raster</source>
<extracomment>print_map</extracomment>
<translation>Ráster</translation>
</message>
<message>
<source>Such as a hazard map, a flood or a probability.</source>
<extracomment>print_map</extracomment>
<translation>Por ejemplo, un mapa de amenaza, una inundación o una probabilidad.</translation>
</message>
<message>
<source>By default it says what the raster is.</source>
<extracomment>print_map</extracomment>
<translation>Por defecto indica qué es el ráster.</translation>
</message>
<message>
<source>Notes</source>
<extracomment>print_map</extracomment>
<translation>Notas</translation>
</message>
<message>
<source>Your own, printed with the assumptions.</source>
<extracomment>print_map</extracomment>
<translation>Las suyas, que se imprimen con los supuestos.</translation>
</message>
<message>
<source>Paper</source>
<extracomment>print_map</extracomment>
<translation>Papel</translation>
</message>
<message>
<source>Letter</source>
<extracomment>print_map</extracomment>
<translation>Carta</translation>
</message>
<message>
<source>Legal</source>
<extracomment>print_map</extracomment>
<translation>Legal</translation>
</message>
<message>
<source>Tabloid</source>
<extracomment>print_map</extracomment>
<translation>Tabloide</translation>
</message>
<message>
<source>The lettering grows with it.</source>
<extracomment>print_map</extracomment>
<translation>El tamaño del texto crece con él.</translation>
</message>
<message>
<source>Orientation</source>
<extracomment>print_map</extracomment>
<translation>Orientación</translation>
</message>
<message>
<source>landscape</source>
<extracomment>print_map</extracomment>
<translation>horizontal</translation>
</message>
<message>
<source>portrait</source>
<extracomment>print_map</extracomment>
<translation>vertical</translation>
</message>
<message>
<source>auto follows the map's shape, and is landscape for an atlas.</source>
<extracomment>print_map</extracomment>
<translation>«auto» sigue la forma del mapa, y es «horizontal» para un atlas.</translation>
</message>
<message>
<source>Background layers</source>
<extracomment>print_map</extracomment>
<translation>Capas de fondo</translation>
</message>
<message>
<source>Top first. By default a hillshade of the DEMs.</source>
<extracomment>print_map</extracomment>
<translation>La superior primero. Por defecto, un mapa de sombras de los MDE.</translation>
</message>
<message>
<source>Layers on top</source>
<extracomment>print_map</extracomment>
<translation>Capas superpuestas</translation>
</message>
<message>
<source>Such as roads, shelters, run-up or p-contours; top first. They join the legend.</source>
<extracomment>print_map</extracomment>
<translation>Por ejemplo, carreteras, refugios, run-up o isolíneas p; la superior primero. Se añaden a la leyenda.</translation>
</message>
<message>
<source>Extent</source>
<extracomment>print_map</extracomment>
<translation>Extensión</translation>
</message>
<message>
<source>By default the whole raster.</source>
<extracomment>print_map</extracomment>
<translation>Por defecto, todo el ráster.</translation>
</message>
<message>
<source>Scale (1 to this)</source>
<extracomment>print_map</extracomment>
<translation>Escala (denominador)</translation>
</message>
<message>
<source>By default the largest that fits, or 10000 for an atlas.</source>
<extracomment>print_map</extracomment>
<translation>Por defecto, la mayor escala que quepa, o 10000 para un atlas.</translation>
</message>
<message>
<source>Atlas</source>
<extracomment>print_map</extracomment>
<translation>Atlas</translation>
</message>
<message>
<source>As many sheets as the scale needs.</source>
<extracomment>print_map</extracomment>
<translation>Tantas hojas como requiera la escala.</translation>
</message>
<message>
<source>Coast for the atlas to follow</source>
<extracomment>print_map</extracomment>
<translation>Costa que sigue el atlas</translation>
</message>
<message>
<source>A shoreline or transects. By default the sheets cover all flooded land.</source>
<extracomment>print_map</extracomment>
<translation>Una línea de costa o transectos. Por defecto, las hojas cubren todo el terreno inundado.</translation>
</message>
<message>
<source>Keep the layout in the project</source>
<extracomment>print_map</extracomment>
<translation>Conservar la composición en el proyecto</translation>
</message>
<message>
<source>To edit it. The layers that it needs are saved in a folder beside the output.</source>
<extracomment>print_map</extracomment>
<translation>Para editarla. Las capas que necesita se guardan en una carpeta junto a la salida.</translation>
</message>
<message>
<source>DEMs for the hillshade</source>
<extracomment>print_map</extracomment>
<translation>MDE para el mapa de sombras</translation>
</message>
<message>
<source>By default those that the raster records.</source>
<extracomment>print_map</extracomment>
<translation>Por defecto, los que constan en el ráster.</translation>
</message>
<message>
<source>Sea</source>
<extracomment>print_map</extracomment>
<translation>Mar</translation>
</message>
<message>
<source>cover</source>
<extracomment>print_map</extracomment>
<translation>cubrir</translation>
</message>
<message>
<source>values</source>
<extracomment>print_map</extracomment>
<translation>valores</translation>
</message>
<message>
<source>cover paints it blue, and values shows the raster there. auto shows currents and arrival times, and covers the rest.</source>
<extracomment>print_map</extracomment>
<translation>«cubrir» lo pinta de azul y «valores» muestra allí el ráster. «auto» muestra las corrientes y los tiempos de llegada, y cubre lo demás.</translation>
</message>
<message>
<source>Style</source>
<extracomment>print_map</extracomment>
<translation>Estilo</translation>
</message>
<message>
<source>probability</source>
<extracomment>print_map</extracomment>
<translation>probabilidad</translation>
</message>
<message>
<source>arrival</source>
<extracomment>print_map</extracomment>
<translation>llegada</translation>
</message>
<message>
<source>One of the toolbox's, for a raster from elsewhere in metres and seconds.</source>
<extracomment>print_map</extracomment>
<translation>Uno de los del complemento, para un ráster de otra procedencia en metros y segundos.</translation>
</message>
<message>
<source>CRS</source>
<extracomment>print_map</extracomment>
<translation>SRC</translation>
</message>
<message>
<source>By default the raster's if it keeps distances, or else UTM.</source>
<extracomment>print_map</extracomment>
<translation>Por defecto, el del ráster si conserva las distancias; si no, UTM.</translation>
</message>
<message>
<source>Resolution (dpi)</source>
<extracomment>print_map</extracomment>
<translation>Resolución (ppp)</translation>
</message>
<message>
<source>By default 300, and less above A3.</source>
<extracomment>print_map</extracomment>
<translation>Por defecto, 300, y menos en tamaños mayores que A3.</translation>
</message>
<message>
<source>Map</source>
<extracomment>print_map</extracomment>
<translation>Mapa</translation>
</message>
<message>
<source>PDF files (*.pdf);;PNG files (*.png)</source>
<extracomment>print_map</extracomment>
<translation>Archivos PDF (*.pdf);;Archivos PNG (*.png)</translation>
</message>
<message>
<source>PDF or PNG.</source>
<extracomment>print_map</extracomment>
<translation>PDF o PNG.</translation>
</message>
<message>
<source>Sheets</source>
<extracomment>print_map</extracomment>
<translation>Hojas</translation>
</message>
<message>
<source>Name of the kept layout</source>
<extracomment>print_map</extracomment>
<translation>Nombre de la composición conservada</translation>
</message>
<message>
<source>Print map</source>
<extracomment>print_map</extracomment>
<translation>Imprimir mapa</translation>
</message>
<message>
<source>Makes a PDF or PNG of a raster, with a title, legend, scale, north arrow, grid, CRS and caution. For the toolbox's own rasters it also prints what the map rests on: sources, method, tide, DEMs and warnings.</source>
<extracomment>print_map</extracomment>
<translation>Crea un PDF o PNG de un ráster, con título, leyenda, escala, flecha del norte, cuadrícula, SRC y aviso de precaución. Para los rásteres del propio complemento imprime también en qué se basa el mapa: fuentes, método, marea, MDE y advertencias.</translation>
</message>
<message>
<source>Grey is not modelled, and so is everything outside the raster. The raster keeps the style that it has in the project.</source>
<extracomment>print_map</extracomment>
<translation>El gris es no modelado, al igual que todo lo que queda fuera del ráster. El ráster conserva el estilo que tiene en el proyecto.</translation>
</message>
<message>
<source>An atlas covers a long coast with sheets at one scale, each with a locator map. It is one PDF, or a numbered PNG for each sheet.</source>
<extracomment>print_map</extracomment>
<translation>Un atlas cubre una costa larga con hojas a una misma escala, cada una con un mapa de ubicación. Es un solo PDF, o un PNG numerado por hoja.</translation>
</message>
<message>
<source>layout, PDF, PNG, atlas, legend, export, evacuation</source>
<extracomment>print_map</extracomment>
<translation>composición, PDF, PNG, atlas, leyenda, exportar, evacuación</translation>
</message>
<message>
<source>Study file</source>
<extracomment>study</extracomment>
<translation>Archivo de estudio</translation>
</message>
<message>
<source>TOML; its paths are relative to it.</source>
<extracomment>study</extracomment>
<translation>TOML; sus rutas son relativas a él.</translation>
</message>
<message>
<source>QGIS project</source>
<extracomment>study</extracomment>
<translation>Proyecto de QGIS</translation>
</message>
<message>
<source>Map of the rarest flood (PDF)</source>
<extracomment>study</extracomment>
<translation>Mapa de la inundación menos frecuente (PDF)</translation>
</message>
<message>
<source>Hazard maps</source>
<extracomment>study</extracomment>
<translation>Mapas de amenaza</translation>
</message>
<message>
<source>Picture of the maps</source>
<extracomment>study</extracomment>
<translation>Imagen de los mapas</translation>
</message>
<message>
<source>Whole study</source>
<extracomment>study</extracomment>
<translation>Estudio completo</translation>
</message>
<message>
<source>Runs the whole chain: transects, scenarios, hazard curves, the 100- and 500-year maps, p-contours, each source's share and the report. The maps are loaded when it ends. The folder also gets a styled project, and map.pdf of the rarest flood.</source>
<extracomment>study</extracomment>
<translation>Ejecuta toda la cadena: transectos, escenarios, curvas de amenaza, los mapas de 100 y 500 años, isolíneas p, la contribución de cada fuente y el informe. Los mapas se cargan al terminar. En la carpeta se guardan también un proyecto con estilos y map.pdf, de la inundación menos frecuente.</translation>
</message>
<message>
<source>The study is a TOML file that names the dem, the catalog, the tide and any option of those tools. The demo writes one to start from.</source>
<extracomment>study</extracomment>
<translation>El estudio es un archivo TOML que indica el MDE (dem), el catálogo (catalog), la marea (tide) y cualquier opción de esas herramientas. La demostración escribe uno que sirve de punto de partida.</translation>
</message>
<message>
<source>PTHA, TOML, whole chain, report</source>
<extracomment>study</extracomment>
<translation>PTHA, TOML, cadena completa, informe</translation>
</message>
<message>
<source>Demo on an invented coast</source>
<extracomment>demo</extracomment>
<translation>Demostración en una costa inventada</translation>
</message>
<message>
<source>Runs a whole study on a coast with a shelf, a bay, a headland, a river valley and a low town. The coast and its faults are invented, and describe no real place; the tide is Crescent City's.</source>
<extracomment>demo</extracomment>
<translation>Ejecuta un estudio completo en una costa con una plataforma, una bahía, un cabo, un valle fluvial y una localidad en terreno bajo. La costa y sus fallas son inventadas y no describen ningún lugar real; la marea es la de Crescent City.</translation>
</message>
<message>
<source>The output folder gets a styled project, and map.pdf to print. Its inputs folder holds a study file and a catalog to copy for your own coast.</source>
<extracomment>demo</extracomment>
<translation>En la carpeta de salida se guardan un proyecto con estilos y map.pdf, para imprimir. Su carpeta inputs contiene un archivo de estudio y un catálogo que puede copiar para su propia costa.</translation>
</message>
<message>
<source>example, tutorial, first run, sample</source>
<extracomment>demo</extracomment>
<translation>ejemplo, tutorial, primer uso, muestra</translation>
</message>
<message>
<source>Catalog to hazard maps</source>
<extracomment>catalog_to_hazard_maps</extracomment>
<translation>Del catálogo a los mapas de amenaza</translation>
</message>
<message>
<source>Ready models</source>
<extracomment>catalog_to_hazard_maps</extracomment>
<translation>Modelos listos para usar</translation>
</message>
<message>
<source>Floods the coast with every earthquake or wave of a catalog, combines the floods and the tide into hazard curves, and gives the depths of two return periods, the probability of any flooding, and the report.</source>
<extracomment>catalog_to_hazard_maps</extracomment>
<translation>Inunda la costa con cada sismo u ola de un catálogo, combina las inundaciones y la marea en curvas de amenaza, y da las profundidades de dos períodos de retorno, la probabilidad de cualquier inundación y el informe.</translation>
</message>
<message>
<source>The catalog has the columns event and return_period (years), and then source (a fault file); or height (m), crest_duration (s) and wave_depth (m). Its rows are earthquakes that can each happen, not points on an exceedance curve.</source>
<extracomment>catalog_to_hazard_maps</extracomment>
<translation>El catálogo tiene las columnas event y return_period (años), y además source (un archivo de falla); o height (m), crest_duration (s) y wave_depth (m). Sus filas son sismos, cada uno de los cuales puede ocurrir, no puntos de una curva de excedencia.</translation>
</message>
<message>
<source>Give the scenarios a folder that stays, and a cancelled run resumes.</source>
<extracomment>catalog_to_hazard_maps</extracomment>
<translation>Indique una carpeta permanente para los escenarios: así una ejecución cancelada se reanuda.</translation>
</message>
<message>
<source>A sea-level record of two weeks or more, or harmonic constituents. Without it the sea stays at MSL.</source>
<extracomment>catalog_to_hazard_maps</extracomment>
<translation>Un registro del nivel del mar de dos semanas o más, o componentes armónicas. Si se omite, el mar permanece en su nivel medio (MSL).</translation>
</message>
<message>
<source>First return period (years)</source>
<extracomment>catalog_to_hazard_maps</extracomment>
<translation>Primer período de retorno (años)</translation>
</message>
<message>
<source>Second return period (years)</source>
<extracomment>catalog_to_hazard_maps</extracomment>
<translation>Segundo período de retorno (años)</translation>
</message>
<message>
<source>First hazard map</source>
<extracomment>catalog_to_hazard_maps</extracomment>
<translation>Primer mapa de amenaza</translation>
</message>
<message>
<source>Flood of the first return period</source>
<extracomment>catalog_to_hazard_maps</extracomment>
<translation>Inundación del primer período de retorno</translation>
</message>
<message>
<source>Probability of flooding</source>
<extracomment>catalog_to_hazard_maps</extracomment>
<translation>Probabilidad de inundación</translation>
</message>
<message>
<source>Folder of the scenarios</source>
<extracomment>catalog_to_hazard_maps</extracomment>
<translation>Carpeta de los escenarios</translation>
</message>
<message>
<source>Second hazard map</source>
<extracomment>catalog_to_hazard_maps</extracomment>
<translation>Segundo mapa de amenaza</translation>
</message>
<message>
<source>Flood of the second return period</source>
<extracomment>catalog_to_hazard_maps</extracomment>
<translation>Inundación del segundo período de retorno</translation>
</message>
<message>
<source>DEM to inundation</source>
<extracomment>dem_to_inundation</extracomment>
<translation>Del MDE a la inundación</translation>
</message>
<message>
<source>Floods a coast with one wave: casts transects on the DEM, runs the wave up each, and maps the water between them.</source>
<extracomment>dem_to_inundation</extracomment>
<translation>Inunda una costa con una ola: traza transectos sobre el MDE, propaga la ola por cada uno y cartografía el agua entre ellos.</translation>
</message>
<message>
<source>The DEM must hold the sea floor as well as the land. The flume is one-dimensional: it knows no focusing, edge waves or harbour resonance. On land 0 is dry; nodata, drawn grey, is not modelled.</source>
<extracomment>dem_to_inundation</extracomment>
<translation>El MDE debe incluir el fondo marino además del terreno. El canal numérico es unidimensional: no representa focalización, ondas de borde ni resonancia portuaria. En tierra, 0 es seco; «sin datos», dibujado en gris, es no modelado.</translation>
</message>
<message>
<source>Flooded land</source>
<extracomment>dem_to_inundation</extracomment>
<translation>Terreno inundado</translation>
</message>
<message>
<source>Flood depth</source>
<extracomment>dem_to_inundation</extracomment>
<translation>Profundidad de inundación</translation>
</message>
<message>
<source>Fault to inundation, by transects</source>
<extracomment>fault_to_inundation</extracomment>
<translation>De la falla a la inundación, por transectos</translation>
</message>
<message>
<source>Floods a coast with one earthquake: lifts the sea floor, carries the wave to the coast in a coarse 2D run, runs it up transects, and maps the water between them.</source>
<extracomment>fault_to_inundation</extracomment>
<translation>Inunda una costa con un sismo: levanta el fondo marino, lleva la ola hasta la costa en una simulación 2D de malla gruesa, la propaga por los transectos y cartografía el agua entre ellos.</translation>
</message>
<message>
<source>The DEMs must reach from the fault to the coast, which is that of the finest. Transects omit focusing, edge waves and harbour resonance, so use the 2D model unless the coast is too long for it. On land 0 is dry; nodata, drawn grey, is not modelled.</source>
<extracomment>fault_to_inundation</extracomment>
<translation>Los MDE deben llegar de la falla a la costa, que es la del más fino. Los transectos omiten la concentración de las olas, las ondas de borde y la resonancia portuaria; use el modelo 2D salvo que la costa sea demasiado larga. En tierra, 0 es seco; sin datos, en gris, es no modelado.</translation>
</message>
<message>
<source>From the fault to the coast. Where several overlap, the finest wins.</source>
<extracomment>fault_to_inundation</extracomment>
<translation>Desde la falla hasta la costa. Donde se superponen varios, prevalece el más fino.</translation>
</message>
<message>
<source>From the earthquake. By default the crossing and 3 hours.</source>
<extracomment>fault_to_inundation</extracomment>
<translation>Desde el sismo. Por defecto, el tiempo de viaje más 3 horas.</translation>
</message>
<message>
<source>Fault to inundation, in 2D</source>
<extracomment>fault_to_inundation_2d</extracomment>
<translation>De la falla a la inundación, en 2D</translation>
</message>
<message>
<source>Floods a coast with one earthquake: lifts the sea floor, and simulates the wave from there to the land on nested 2D grids. It maps the depth, the speed and the arrival time.</source>
<extracomment>fault_to_inundation_2d</extracomment>
<translation>Inunda una costa con un terremoto: levanta el fondo marino y simula la ola desde allí hasta tierra en mallas 2D anidadas. Cartografía la profundidad, la velocidad y el tiempo de llegada.</translation>
</message>
<message>
<source>The DEMs must reach from the fault to the coast, which is that of the finest. On land 0 is dry; nodata, drawn grey, is not modelled.</source>
<extracomment>fault_to_inundation_2d</extracomment>
<translation>Los MDE deben llegar de la falla a la costa, que es la del más fino. En tierra, 0 es seco; sin datos, en gris, es no modelado.</translation>
</message>
<message>
<source>There is no project to keep the layout in.</source>
<extracomment>processing/algorithms/print_map.py</extracomment>
<translation>No hay ningún proyecto en el que conservar la composición.</translation>
</message>
<message>
<source>The output is temporary, so the kept layout loses layers when QGIS closes.</source>
<extracomment>processing/algorithms/print_map.py</extracomment>
<translation>La salida es temporal, así que la composición conservada perderá capas al cerrar QGIS.</translation>
</message>
<message>
<source>The engine is ready.</source>
<extracomment>processing/algorithms/set_up_engine.py</extracomment>
<translation>El motor está listo.</translation>
</message>
<message>
<source>{name} is required.</source>
<extracomment>processing/base.py</extracomment>
<translation>Es obligatorio indicar {name}.</translation>
</message>
<message>
<source>{name} cannot be {value!r}.</source>
<extracomment>processing/base.py</extracomment>
<translation>{name} no puede ser {value!r}.</translation>
</message>
<message>
<source>There is no such file.</source>
<extracomment>processing/base.py</extracomment>
<translation>Ese archivo no existe.</translation>
</message>
<message>
<source>The engine stopped unexpectedly (exit code {code}), perhaps for lack of memory. Nothing was written, and the next run starts a new one.</source>
<extracomment>processing/client.py</extracomment>
<translation>El motor se detuvo de forma inesperada (código de salida {code}), quizá por falta de memoria. No se escribió nada, y la próxima ejecución iniciará uno nuevo.</translation>
</message>
<message>
<source>The engine has a bug; please report it.</source>
<extracomment>processing/client.py</extracomment>
<translation>El motor tiene un error; por favor, notifíquelo.</translation>
</message>
<message>
<source>Starting the engine</source>
<extracomment>processing/client.py</extracomment>
<translation>Iniciando el motor</translation>
</message>
<message>
<source>it stopped without a word</source>
<extracomment>processing/client.py</extracomment>
<translation>se detuvo sin dar ningún mensaje</translation>
</message>
<message>
<source>It cannot run the engine: {cause}</source>
<extracomment>processing/client.py</extracomment>
<translation>No puede ejecutar el motor: {cause}</translation>
</message>
<message>
<source>{path} is both an input and an output; write the output elsewhere.</source>
<extracomment>processing/handover.py</extracomment>
<translation>{path} es a la vez una entrada y una salida; escriba la salida en otro lugar.</translation>
</message>
<message>
<source>{name} is not a raster file; export it as GeoTIFF.</source>
<extracomment>processing/handover.py</extracomment>
<translation>{name} no es un archivo ráster; expórtelo como GeoTIFF.</translation>
</message>
<message>
<source>{name} has nodata values that are set only in its layer's properties, so they may be read as real values. Store them in the file, with GDAL's Translate.</source>
<extracomment>processing/handover.py</extracomment>
<translation>{name} tiene valores sin datos definidos solo en las propiedades de su capa, por lo que pueden leerse como valores reales. Guárdelos en el archivo con Traducir, de GDAL.</translation>
</message>
<message>
<source>Cannot copy {name}: {cause}</source>
<extracomment>processing/handover.py</extracomment>
<translation>No se puede copiar {name}: {cause}</translation>
</message>
<message>
<source>the variable {name}</source>
<extracomment>processing/interpreters.py</extracomment>
<translation>la variable {name}</translation>
</message>
<message>
<source>the setting</source>
<extracomment>processing/interpreters.py</extracomment>
<translation>la configuración</translation>
</message>
<message>
<source>the private environment</source>
<extracomment>processing/interpreters.py</extracomment>
<translation>el entorno privado</translation>
</message>
<message>
<source>QGIS's Python</source>
<extracomment>processing/interpreters.py</extracomment>
<translation>el Python de QGIS</translation>
</message>
<message>
<source>The engine is not set up. Run Plugins &gt; Tsunami Hazard Toolbox &gt; Set up engine, or the algorithm tsunami:set_up_engine.</source>
<extracomment>processing/interpreters.py</extracomment>
<translation>El motor no está instalado. Ejecute Complementos &gt; Tsunami Hazard Toolbox &gt; Instalar el motor, o el algoritmo tsunami:set_up_engine.</translation>
</message>
<message>
<source>{label} ({key}) is missing or wrong.</source>
<extracomment>processing/models.py</extracomment>
<translation>El valor de {label} ({key}) falta o es incorrecto.</translation>
</message>
<message>
<source>{number}-year flood</source>
<extracomment>processing/models.py</extracomment>
<translation>Inundación de {number} años</translation>
</message>
<message>
<source>Edit a Copy of the Model…</source>
<extracomment>processing/models.py</extracomment>
<translation>Editar una copia del modelo…</translation>
</message>
<message>
<source>Commas separate values, not thousands. For decimal commas, write 0,5; 1,5;</source>
<extracomment>processing/parameters.py</extracomment>
<translation>Las comas separan valores, no miles. Para usar comas decimales, escriba 0,5; 1,5;</translation>
</message>
<message>
<source>{name} must be a file of its own, not a database table.</source>
<extracomment>processing/parameters.py</extracomment>
<translation>{name} debe ser un archivo independiente, no una tabla de una base de datos.</translation>
</message>
<message>
<source>Waiting for the running tools to finish</source>
<extracomment>processing/pools.py</extracomment>
<translation>Esperando a que terminen las herramientas en ejecución</translation>
</message>
<message>
<source>Nothing floods in this area, so the atlas needs a coast to follow.</source>
<extracomment>processing/printing/atlas.py</extracomment>
<translation>Nada se inunda en esta área, así que el atlas necesita una costa que seguir.</translation>
</message>
<message>
<source>The coast to follow does not cross the raster. Check both CRSs.</source>
<extracomment>processing/printing/atlas.py</extracomment>
<translation>La costa que debe seguirse no cruza el ráster. Compruebe ambos SRC.</translation>
</message>
<message>
<source>Some flooded land lies on no sheet. Without a coast to follow, the sheets cover all of it.</source>
<extracomment>processing/printing/atlas.py</extracomment>
<translation>Parte del terreno inundado no figura en ninguna hoja. Sin una costa que seguir, las hojas lo cubren todo.</translation>
</message>
<message>
<source>Sheet {number} of {count}</source>
<extracomment>processing/printing/atlas.py</extracomment>
<translation>Hoja {number} de {count}</translation>
</message>
<message>
<source>On this paper the resolution must lie between 30 and {most} dpi.</source>
<extracomment>processing/printing/export.py</extracomment>
<translation>En este papel la resolución debe estar entre 30 y {most} ppp.</translation>
</message>
<message>
<source>Cannot write {file}: the disk or the memory may be full.</source>
<extracomment>processing/printing/export.py</extracomment>
<translation>No se puede escribir {file}: puede que el disco o la memoria estén llenos.</translation>
</message>
<message>
<source>A layer could not be drawn: {reason}</source>
<extracomment>processing/printing/export.py</extracomment>
<translation>No se pudo dibujar una capa: {reason}</translation>
</message>
<message>
<source>{name} cannot be placed on a map. Check its CRS, or clip it to a region.</source>
<extracomment>processing/printing/ground.py</extracomment>
<translation>{name} no se puede situar en un mapa. Compruebe su SRC o recórtelo a una región.</translation>
</message>
<message>
<source>{crs} distorts distances here, so the scale would be wrong. Choose a projected CRS of this region, or none.</source>
<extracomment>processing/printing/ground.py</extracomment>
<translation>{crs} distorsiona aquí las distancias, así que la escala sería incorrecta. Elija un SRC proyectado de esta región, o ninguno.</translation>
</message>
<message>
<source>{name} crosses 180 degrees; reproject it to a projected CRS.</source>
<extracomment>processing/printing/ground.py</extracomment>
<translation>{name} cruza los 180 grados; reproyéctelo a un SRC proyectado.</translation>
</message>
<message>
<source>{quantity}: {years}-year return period</source>
<extracomment>processing/printing/headings.py</extracomment>
<translation>{quantity}: período de retorno de {years} años</translation>
</message>
<message>
<source>{quantity}: one scenario</source>
<extracomment>processing/printing/headings.py</extracomment>
<translation>{quantity}: un escenario</translation>
</message>
<message>
<source>The value at each place is reached with a probability of {annual} % a year, or {total} % in {years} years.</source>
<extracomment>processing/printing/headings.py</extracomment>
<translation>El valor de cada lugar se alcanza con una probabilidad de {annual} % al año, o de {total} % en {years} años.</translation>
</message>
<message>
<source>One tsunami at one sea level. The map does not say how likely it is.</source>
<extracomment>processing/printing/headings.py</extracomment>
<translation>Un solo tsunami con un solo nivel del mar. El mapa no indica su probabilidad.</translation>
</message>
<message>
<source>Source: {name}.</source>
<extracomment>processing/printing/headings.py</extracomment>
<translation>Fuente: {name}.</translation>
</message>
<message>
<source>Rates of the branch {name}.</source>
<extracomment>processing/printing/headings.py</extracomment>
<translation>Tasas de la rama {name}.</translation>
</message>
<message>
<source>Percentile {number} of the branches.</source>
<extracomment>processing/printing/headings.py</extracomment>
<translation>Percentil {number} de las ramas.</translation>
</message>
<message>
<source>The map of the branch {name} is subtracted.</source>
<extracomment>processing/printing/headings.py</extracomment>
<translation>Se resta el mapa de la rama {name}.</translation>
</message>
<message>
<source>Depth on land, surface elevation at sea</source>
<extracomment>processing/printing/headings.py</extracomment>
<translation>Profundidad en tierra, elevación de la superficie en el mar</translation>
</message>
<message>
<source>Depth of water over the ground</source>
<extracomment>processing/printing/headings.py</extracomment>
<translation>Profundidad del agua sobre el terreno</translation>
</message>
<message>
<source>Elevation of the water</source>
<extracomment>processing/printing/headings.py</extracomment>
<translation>Elevación del agua</translation>
</message>
<message>
<source>Highest speed</source>
<extracomment>processing/printing/headings.py</extracomment>
<translation>Velocidad máxima</translation>
</message>
<message>
<source>Highest momentum flux</source>
<extracomment>processing/printing/headings.py</extracomment>
<translation>Flujo de momento máximo</translation>
</message>
<message>
<source>Time from the earthquake</source>
<extracomment>processing/printing/headings.py</extracomment>
<translation>Tiempo desde el sismo</translation>
</message>
<message>
<source>Time</source>
<extracomment>processing/printing/headings.py</extracomment>
<translation>Tiempo</translation>
</message>
<message>
<source>Return period (annual probability)</source>
<extracomment>processing/printing/headings.py</extracomment>
<translation>Período de retorno (probabilidad anual)</translation>
</message>
<message>
<source>Probability in {years} years</source>
<extracomment>processing/printing/headings.py</extracomment>
<translation>Probabilidad en {years} años</translation>
</message>
<message>
<source>Difference (m/s)</source>
<extracomment>processing/printing/headings.py</extracomment>
<translation>Diferencia (m/s)</translation>
</message>
<message>
<source>Difference (m)</source>
<extracomment>processing/printing/headings.py</extracomment>
<translation>Diferencia (m)</translation>
</message>
<message>
<source>Difference (m³/s²)</source>
<extracomment>processing/printing/headings.py</extracomment>
<translation>Diferencia (m³/s²)</translation>
</message>
<message>
<source>Legend</source>
<extracomment>processing/printing/headings.py</extracomment>
<translation>Leyenda</translation>
</message>
<message>
<source>Dominant tsunami source</source>
<extracomment>processing/printing/headings.py</extracomment>
<translation>Fuente dominante de tsunami</translation>
</message>
<message>
<source>Tsunami flood depth</source>
<extracomment>processing/printing/headings.py</extracomment>
<translation>Profundidad de inundación por tsunami</translation>
</message>
<message>
<source>Tsunami water elevation</source>
<extracomment>processing/printing/headings.py</extracomment>
<translation>Elevación del agua por tsunami</translation>
</message>
<message>
<source>Tsunami current speed</source>
<extracomment>processing/printing/headings.py</extracomment>
<translation>Velocidad de la corriente del tsunami</translation>
</message>
<message>
<source>Tsunami momentum flux</source>
<extracomment>processing/printing/headings.py</extracomment>
<translation>Flujo de momento del tsunami</translation>
</message>
<message>
<source>Tsunami arrival time</source>
<extracomment>processing/printing/headings.py</extracomment>
<translation>Tiempo de llegada del tsunami</translation>
</message>
<message>
<source>Tsunami probability</source>
<extracomment>processing/printing/headings.py</extracomment>
<translation>Probabilidad de tsunami</translation>
</message>
<message>
<source>Difference between tsunami maps</source>
<extracomment>processing/printing/headings.py</extracomment>
<translation>Diferencia entre mapas de tsunami</translation>
</message>
<message>
<source>Difference between tsunami probabilities</source>
<extracomment>processing/printing/headings.py</extracomment>
<translation>Diferencia entre probabilidades de tsunami</translation>
</message>
<message>
<source>One source's share of the tsunami hazard</source>
<extracomment>processing/printing/headings.py</extracomment>
<translation>Contribución de una fuente a la amenaza de tsunami</translation>
</message>
<message>
<source>Vertical displacement by the earthquake</source>
<extracomment>processing/printing/headings.py</extracomment>
<translation>Desplazamiento vertical por el sismo</translation>
</message>
<message>
<source>For flooding of any depth.</source>
<extracomment>processing/printing/headings.py</extracomment>
<translation>Para inundación de cualquier profundidad.</translation>
</message>
<message>
<source>For flooding deeper than {level} {unit}.</source>
<extracomment>processing/printing/headings.py</extracomment>
<translation>Para inundación de más de {level} {unit} de profundidad.</translation>
</message>
<message>
<source>For water above the elevation of {level} {unit}.</source>
<extracomment>processing/printing/headings.py</extracomment>
<translation>Para agua por encima de la elevación de {level} {unit}.</translation>
</message>
<message>
<source>For a current faster than {level} {unit}.</source>
<extracomment>processing/printing/headings.py</extracomment>
<translation>Para una corriente de más de {level} {unit}.</translation>
</message>
<message>
<source>For a momentum flux over {level} {unit}.</source>
<extracomment>processing/printing/headings.py</extracomment>
<translation>Para un flujo de momento de más de {level} {unit}.</translation>
</message>
<message>
<source>QGIS cannot draw the DEM {file}, so it gives no hillshade.</source>
<extracomment>processing/printing/hillshade.py</extracomment>
<translation>QGIS no puede dibujar el MDE {file}, así que este no da mapa de sombras.</translation>
</message>
<message>
<source>Cannot write {file}: {reason}. Is it open in another program?</source>
<extracomment>processing/printing/job.py</extracomment>
<translation>No se puede escribir {file}: {reason}. ¿Está abierto en otro programa?</translation>
</message>
<message>
<source>Laying out the map</source>
<extracomment>processing/printing/job.py</extracomment>
<translation>Componiendo el mapa</translation>
</message>
<message>
<source>Drawing the map</source>
<extracomment>processing/printing/job.py</extracomment>
<translation>Dibujando el mapa</translation>
</message>
<message>
<source>{file} is open in another program and is out of date. The new one is {kept}.</source>
<extracomment>processing/printing/job.py</extracomment>
<translation>{file} está abierto en otro programa y está desactualizado. El nuevo es {kept}.</translation>
</message>
<message>
<source>The output {file} must end in .pdf or .png.</source>
<extracomment>processing/printing/job.py</extracomment>
<translation>La salida {file} debe terminar en .pdf o .png.</translation>
</message>
<message>
<source>{name} is not a raster file.</source>
<extracomment>processing/printing/job.py</extracomment>
<translation>{name} no es un archivo ráster.</translation>
</message>
<message>
<source>Give the scale as its large number, such as 10000 for 1:10 000.</source>
<extracomment>processing/printing/job.py</extracomment>
<translation>Indique la escala por su denominador, por ejemplo 10000 para 1:10 000.</translation>
</message>
<message>
<source>A coast to follow is only for an atlas.</source>
<extracomment>processing/printing/job.py</extracomment>
<translation>La costa que seguir solo se usa en un atlas.</translation>
</message>
<message>
<source>{name} has no CRS; assign it one.</source>
<extracomment>processing/printing/job.py</extracomment>
<translation>{name} no tiene SRC; asígnele uno.</translation>
</message>
<message>
<source>{file} is both an input and the output.</source>
<extracomment>processing/printing/job.py</extracomment>
<translation>{file} es a la vez una entrada y la salida.</translation>
</message>
<message>
<source>For the layout {name}</source>
<extracomment>processing/printing/job.py</extracomment>
<translation>Para la composición {name}</translation>
</message>
<message>
<source>{files} are sheets of an earlier atlas, and no part of this one.</source>
<extracomment>processing/printing/job.py</extracomment>
<translation>{files} son hojas de un atlas anterior y no forman parte de este.</translation>
</message>
<message>
<source>{name}, for print</source>
<extracomment>processing/printing/layers.py</extracomment>
<translation>{name}, para imprimir</translation>
</message>
<message>
<source>Not modelled</source>
<extracomment>processing/printing/layers.py</extracomment>
<translation>No modelado</translation>
</message>
<message>
<source>The raster does not record its sea, which is left as it is.</source>
<extracomment>processing/printing/layers.py</extracomment>
<translation>El ráster no registra dónde está su mar, que se deja como está.</translation>
</message>
<message>
<source>Cannot write {file}.</source>
<extracomment>processing/printing/layers.py</extracomment>
<translation>No se puede escribir {file}.</translation>
</message>
<message>
<source>The text leaves no room for the map. Shorten it, or choose larger paper.</source>
<extracomment>processing/printing/layout.py</extracomment>
<translation>El texto no deja espacio para el mapa. Acórtelo o elija un papel más grande.</translation>
</message>
<message>
<source>The extent lies outside the raster.</source>
<extracomment>processing/printing/layout.py</extracomment>
<translation>La extensión queda fuera del ráster.</translation>
</message>
<message>
<source>{crs}. The arrow points to true north. Cells of {size} m.</source>
<extracomment>processing/printing/layout.py</extracomment>
<translation>{crs}. La flecha señala el norte verdadero. Celdas de {size} m.</translation>
</message>
<message>
<source>The scale holds only at the centre.</source>
<extracomment>processing/printing/layout.py</extracomment>
<translation>La escala solo es válida en el centro.</translation>
</message>
<message>
<source>Coordinates</source>
<extracomment>processing/printing/layout.py</extracomment>
<translation>Coordenadas</translation>
</message>
<message>
<source>At 1:{asked} the map does not fit the paper; it needs 1:{least}. Choose that, a smaller extent, larger paper or an atlas.</source>
<extracomment>processing/printing/layout.py</extracomment>
<translation>A 1:{asked} el mapa no cabe en el papel; necesita 1:{least}. Elija esa escala, una extensión menor, un papel más grande o un atlas.</translation>
</message>
<message>
<source>The legend has no room for {name}; try larger paper.</source>
<extracomment>processing/printing/legend.py</extracomment>
<translation>La leyenda no tiene espacio para {name}; pruebe con un papel más grande.</translation>
</message>
<message>
<source>The legend does not fit. Give the raster fewer classes, shorten the title or the notes, or choose larger paper.</source>
<extracomment>processing/printing/legend.py</extracomment>
<translation>La leyenda no cabe. Reduzca las clases del ráster, acorte el título o las notas, o elija un papel más grande.</translation>
</message>
<message>
<source>Not reached, or not modelled</source>
<extracomment>processing/printing/legend.py</extracomment>
<translation>No alcanzado, o no modelado</translation>
</message>
<message>
<source>Not reached</source>
<extracomment>processing/printing/legend.py</extracomment>
<translation>No alcanzado</translation>
</message>
<message>
<source>Printed on {date} from {file}.</source>
<extracomment>processing/printing/lettering.py</extracomment>
<translation>Impreso el {date} a partir de {file}.</translation>
</message>
<message>
<source>Computed by Tsunami Hazard Toolbox {version} ({tool}).</source>
<extracomment>processing/printing/lettering.py</extracomment>
<translation>Calculado con Tsunami Hazard Toolbox {version} ({tool}).</translation>
</message>
<message>
<source>• And {count} more, which the log of this print lists.</source>
<extracomment>processing/printing/lettering.py</extracomment>
<translation>• Y {count} más, que figuran en el registro de esta impresión.</translation>
</message>
<message>
<source>Warnings</source>
<extracomment>processing/printing/lettering.py</extracomment>
<translation>Advertencias</translation>
</message>
<message>
<source>No room on the map for this warning: {text}</source>
<extracomment>processing/printing/lettering.py</extracomment>
<translation>No hay espacio en el mapa para esta advertencia: {text}</translation>
</message>
<message>
<source>Caution: this is a model result, not an official evacuation map. A real tsunami can flood farther, deeper and sooner, and land shown dry is not proven safe. Grey areas are not modelled: their hazard is unknown.</source>
<extracomment>processing/printing/notes.py</extracomment>
<translation>Precaución: este es el resultado de un modelo, no un mapa oficial de evacuación. Un tsunami real puede inundar más lejos, con mayor profundidad y antes, y no está demostrado que el terreno que aparece seco sea seguro. Las áreas grises no están modeladas: su amenaza se desconoce.</translation>
</message>
<message>
<source>Events even slightly rarer than this return period are left out.</source>
<extracomment>processing/printing/notes.py</extracomment>
<translation>Se omiten los eventos menos frecuentes que este período de retorno, aunque lo sean por poco.</translation>
</message>
<message>
<source>Follow the instructions of the local authorities.</source>
<extracomment>processing/printing/notes.py</extracomment>
<translation>Siga las instrucciones de las autoridades locales.</translation>
</message>
<message>
<source>DEMO: this coast is invented. It is no real place, and the map is not for planning.</source>
<extracomment>processing/printing/notes.py</extracomment>
<translation>DEMOSTRACIÓN: esta costa es inventada. No es un lugar real y el mapa no debe usarse para planificar.</translation>
</message>
<message>
<source>Unknown. This raster carries no record of the toolbox, so its sources, method, sea level and units must be taken from whoever made it.</source>
<extracomment>processing/printing/notes.py</extracomment>
<translation>Desconocidos. Este ráster no lleva ningún registro del complemento, así que sus fuentes, método, nivel del mar y unidades deben obtenerse de quien lo creó.</translation>
</message>
<message>
<source>Assumptions</source>
<extracomment>processing/printing/notes.py</extracomment>
<translation>Supuestos</translation>
</message>
<message>
<source>Sources</source>
<extracomment>processing/printing/notes.py</extracomment>
<translation>Fuentes</translation>
</message>
<message>
<source>Not recorded.</source>
<extracomment>processing/printing/notes.py</extracomment>
<translation>No consta.</translation>
</message>
<message>
<source>Tide and sea level</source>
<extracomment>processing/printing/notes.py</extracomment>
<translation>Marea y nivel del mar</translation>
</message>
<message>
<source>Elevation models</source>
<extracomment>processing/printing/notes.py</extracomment>
<translation>Modelos de elevación</translation>
</message>
<message>
<source>{events} No other source is counted.</source>
<extracomment>processing/printing/notes.py</extracomment>
<translation>{events} No se considera ninguna otra fuente.</translation>
</message>
<message>
<source>These are the mean rates of the branches {names}</source>
<extracomment>processing/printing/notes.py</extracomment>
<translation>Estas son las tasas medias de las ramas {names}</translation>
</message>
<message>
<source>The earthquake in {file}.</source>
<extracomment>processing/printing/notes.py</extracomment>
<translation>El sismo de {file}.</translation>
</message>
<message>
<source>The wave in {file}.</source>
<extracomment>processing/printing/notes.py</extracomment>
<translation>La ola de {file}.</translation>
</message>
<message>
<source>A wave {height:g} m high, whose crest lasts {seconds:g} s.</source>
<extracomment>processing/printing/notes.py</extracomment>
<translation>Una ola de {height:g} m de altura, cuya cresta dura {seconds:g} s.</translation>
</message>
<message>
<source>Each transect's own wave.</source>
<extracomment>processing/printing/notes.py</extracomment>
<translation>La ola propia de cada transecto.</translation>
</message>
<message>
<source>It is given in {depth:g} m of water.</source>
<extracomment>processing/printing/notes.py</extracomment>
<translation>Está dada en aguas de {depth:g} m de profundidad.</translation>
</message>
<message>
<source>{event} ({years} years, {count} variants)</source>
<extracomment>processing/printing/notes.py</extracomment>
<translation>{event} ({years} años, {count} variantes)</translation>
</message>
<message>
<source>{event} ({years} years)</source>
<extracomment>processing/printing/notes.py</extracomment>
<translation>{event} ({years} años)</translation>
</message>
<message>
<source>Run-up by the 1D shallow-water equations on transects.</source>
<extracomment>processing/printing/notes.py</extracomment>
<translation>Run-up según las ecuaciones de aguas someras 1D, en transectos.</translation>
</message>
<message>
<source>Run-up from a database of 1D runs, on transects.</source>
<extracomment>processing/printing/notes.py</extracomment>
<translation>Run-up según una base de datos de simulaciones 1D, en transectos.</translation>
</message>
<message>
<source>Run-up by shallow water and a RANS model with a smooth bed, on transects.</source>
<extracomment>processing/printing/notes.py</extracomment>
<translation>Run-up por aguas someras y un modelo RANS con fondo liso, en transectos.</translation>
</message>
<message>
<source>Run-up by Synolakis's formula, on transects.</source>
<extracomment>processing/printing/notes.py</extracomment>
<translation>Run-up según la fórmula de Synolakis, en transectos.</translation>
</message>
<message>
<source>Run-up by Madsen and Schäffer's formula, on transects.</source>
<extracomment>processing/printing/notes.py</extracomment>
<translation>Run-up según la fórmula de Madsen y Schäffer, en transectos.</translation>
</message>
<message>
<source>2D shallow-water equations.</source>
<extracomment>processing/printing/notes.py</extracomment>
<translation>Ecuaciones de aguas someras 2D.</translation>
</message>
<message>
<source>Rasters of another model.</source>
<extracomment>processing/printing/notes.py</extracomment>
<translation>Rásteres de otro modelo.</translation>
</message>
<message>
<source>Transects know no focusing, edge waves or harbour resonance.</source>
<extracomment>processing/printing/notes.py</extracomment>
<translation>Los transectos no representan focalización, ondas de borde ni resonancia portuaria.</translation>
</message>
<message>
<source>Manning's n: {value}.</source>
<extracomment>processing/printing/notes.py</extracomment>
<translation>n de Manning: {value}.</translation>
</message>
<message>
<source>Only the first {minutes:.0f} min are simulated.</source>
<extracomment>processing/printing/notes.py</extracomment>
<translation>Solo se simulan los primeros {minutes:.0f} min.</translation>
</message>
<message>
<source>Nodata in other models' rasters is read as dry.</source>
<extracomment>processing/printing/notes.py</extracomment>
<translation>«Sin datos» en los rásteres de otros modelos se interpreta como seco.</translation>
</message>
<message>
<source>Tide of {file} ({methods} method), simulated from {low:+.2f} to {high:+.2f} m.</source>
<extracomment>processing/printing/notes.py</extracomment>
<translation>Marea de {file} (método {methods}), simulada de {low:+.2f} a {high:+.2f} m.</translation>
</message>
<message>
<source>The sea stands at {level:g} m in the DEM's datum; a higher tide floods more.</source>
<extracomment>processing/printing/notes.py</extracomment>
<translation>El mar está a {level:g} m en el datum del MDE; una marea más alta inunda más.</translation>
</message>
<message>
<source>The tide is left out; a higher tide floods more.</source>
<extracomment>processing/printing/notes.py</extracomment>
<translation>No se considera la marea; una marea más alta inunda más.</translation>
</message>
<message>
<source>Mean sea level is at {level:g} m in the DEM's datum.</source>
<extracomment>processing/printing/notes.py</extracomment>
<translation>El nivel medio del mar está a {level:g} m en el datum del MDE.</translation>
</message>
<message>
<source>Sea-level rise: {rise:g} m.</source>
<extracomment>processing/printing/notes.py</extracomment>
<translation>Aumento del nivel del mar: {rise:g} m.</translation>
</message>
<message>
<source>No storm surge or wind waves are added.</source>
<extracomment>processing/printing/notes.py</extracomment>
<translation>No se añaden marea de tormenta ni oleaje de viento.</translation>
</message>
<message>
<source>{names}; and {count} more</source>
<extracomment>processing/printing/notes.py</extracomment>
<translation>{names}; y {count} más</translation>
</message>
<message>
<source>QGIS cannot open {name}.</source>
<extracomment>processing/printing/parameters.py</extracomment>
<translation>QGIS no puede abrir {name}.</translation>
</message>
<message>
<source>{name} is not a CRS.</source>
<extracomment>processing/printing/parameters.py</extracomment>
<translation>{name} no es un SRC.</translation>
</message>
<message>
<source>{name} was made by a newer release of the toolbox; upgrade.</source>
<extracomment>processing/printing/record.py</extracomment>
<translation>{name} se creó con una versión más reciente del complemento; actualícelo.</translation>
</message>
<message>
<source>The atlas would have over {count} sheets. Choose a smaller scale, such as 25000 for 10000, larger paper or an extent.</source>
<extracomment>processing/printing/sheets.py</extracomment>
<translation>El atlas tendría más de {count} hojas. Elija una escala menor, como 25000 en lugar de 10000, un papel más grande o una extensión.</translation>
</message>
<message>
<source>{number}-year speed</source>
<extracomment>processing/project.py</extracomment>
<translation>Velocidad de {number} años</translation>
</message>
<message>
<source>{number}-year momentum flux</source>
<extracomment>processing/project.py</extracomment>
<translation>Flujo de momento de {number} años</translation>
</message>
<message>
<source>p-contours of {number} m</source>
<extracomment>processing/project.py</extracomment>
<translation>Isolíneas p de {number} m</translation>
</message>
<message>
<source>Currents</source>
<extracomment>processing/project.py</extracomment>
<translation>Corrientes</translation>
</message>
<message>
<source>Transects beside 2D</source>
<extracomment>processing/project.py</extracomment>
<translation>Transectos frente a 2D</translation>
</message>
<message>
<source>Dominant source</source>
<extracomment>processing/project.py</extracomment>
<translation>Fuente dominante</translation>
</message>
<message>
<source>Hillshade</source>
<extracomment>processing/project.py</extracomment>
<translation>Mapa de sombras</translation>
</message>
<message>
<source>Lines</source>
<extracomment>processing/project.py</extracomment>
<translation>Líneas</translation>
</message>
<message>
<source>Terrain</source>
<extracomment>processing/project.py</extracomment>
<translation>Terreno</translation>
</message>
<message>
<source>The study is complete, but its print layout failed: {reason}</source>
<extracomment>processing/project_algorithm.py</extracomment>
<translation>El estudio está completo, pero falló su composición de impresión: {reason}</translation>
</message>
<message>
<source>Python for the engine (empty to find one)</source>
<extracomment>processing/provider.py</extracomment>
<translation>Python para el motor (vacío para buscar uno)</translation>
</message>
<message>
<source>It does not run as a Python 3.</source>
<extracomment>processing/set_up/builders.py</extracomment>
<translation>No se ejecuta como Python 3.</translation>
</message>
<message>
<source>It is older than Python 3.11.</source>
<extracomment>processing/set_up/builders.py</extracomment>
<translation>Es anterior a Python 3.11.</translation>
</message>
<message>
<source>It is a 32-bit Python.</source>
<extracomment>processing/set_up/builders.py</extracomment>
<translation>Es un Python de 32 bits.</translation>
</message>
<message>
<source>It lacks the venv module.</source>
<extracomment>processing/set_up/builders.py</extracomment>
<translation>Le falta el módulo venv.</translation>
</message>
<message>
<source>Install the package {package} with your system's software manager, and run Set up engine again.</source>
<extracomment>processing/set_up/builders.py</extracomment>
<translation>Instale el paquete {package} con el gestor de software de su sistema y ejecute de nuevo «Instalar el motor».</translation>
</message>
<message>
<source>The package index has no wheel of {package} for {program}.</source>
<extracomment>processing/set_up/builders.py</extracomment>
<translation>El índice de paquetes no tiene un wheel de {package} para {program}.</translation>
</message>
<message>
<source>No Python on this computer is suitable for the engine.</source>
<extracomment>processing/set_up/builders.py</extracomment>
<translation>Ningún Python de este equipo es adecuado para el motor.</translation>
</message>
<message>
<source>Install Python {version} with the "Windows installer (64-bit)" from https://www.python.org, and run Set up engine again.</source>
<extracomment>processing/set_up/builders.py</extracomment>
<translation>Instale Python {version} con el «Windows installer (64-bit)» de https://www.python.org y ejecute de nuevo «Instalar el motor».</translation>
</message>
<message>
<source>Install Python {version} from https://www.python.org, and run Set up engine again.</source>
<extracomment>processing/set_up/builders.py</extracomment>
<translation>Instale Python {version} desde https://www.python.org y ejecute de nuevo «Instalar el motor».</translation>
</message>
<message>
<source>Install Python {version} with its venv module, and run Set up engine again.</source>
<extracomment>processing/set_up/builders.py</extracomment>
<translation>Instale Python {version} con su módulo venv y ejecute de nuevo «Instalar el motor».</translation>
</message>
<message>
<source>The Python inside the QGIS application cannot make a working environment.</source>
<extracomment>processing/set_up/builders.py</extracomment>
<translation>El Python incluido en la aplicación QGIS no puede crear un entorno que funcione.</translation>
</message>
<message>
<source>A Python from the Microsoft Store cannot write in the QGIS profile.</source>
<extracomment>processing/set_up/builders.py</extracomment>
<translation>Un Python de Microsoft Store no puede escribir en el perfil de QGIS.</translation>
</message>
<message>
<source>It finds no Python 3.11, 3.12 or 3.13.</source>
<extracomment>processing/set_up/builders.py</extracomment>
<translation>No encuentra Python 3.11, 3.12 ni 3.13.</translation>
</message>
<message>
<source>It stopped with exit code {code}.</source>
<extracomment>processing/set_up/commands.py</extracomment>
<translation>Se detuvo con el código de salida {code}.</translation>
</message>
<message>
<source>The engine is not set up yet. Run Set up engine, which will use {program}.</source>
<extracomment>processing/set_up/diagnosis.py</extracomment>
<translation>El motor aún no está instalado. Ejecute «Instalar el motor», que usará {program}.</translation>
</message>
<message>
<source>Python {version} lacks {packages}.</source>
<extracomment>processing/set_up/diagnosis.py</extracomment>
<translation>Python {version} carece de {packages}.</translation>
</message>
<message>
<source>Python {version} has all the packages.</source>
<extracomment>processing/set_up/diagnosis.py</extracomment>
<translation>Python {version} tiene todos los paquetes.</translation>
</message>
<message>
<source>The solvers will be compiled on their first run.</source>
<extracomment>processing/set_up/diagnosis.py</extracomment>
<translation>Los módulos de cálculo se compilarán en su primera ejecución.</translation>
</message>
<message>
<source>The engine is already being set up.</source>
<extracomment>processing/set_up/installing.py</extracomment>
<translation>El motor ya se está instalando.</translation>
</message>
<message>
<source>Cannot write in {folder}: {cause}.</source>
<extracomment>processing/set_up/installing.py</extracomment>
<translation>No se puede escribir en {folder}: {cause}.</translation>
</message>
<message>
<source>Set-up needs {needed:.1f} GB in {folder}, which has {free:.1f} GB free.</source>
<extracomment>processing/set_up/installing.py</extracomment>
<translation>La instalación necesita {needed:.1f} GB en {folder}, que tiene {free:.1f} GB libres.</translation>
</message>
<message>
<source>Looking for a Python</source>
<extracomment>processing/set_up/installing.py</extracomment>
<translation>Buscando un Python</translation>
</message>
<message>
<source>Using {program}</source>
<extracomment>processing/set_up/installing.py</extracomment>
<translation>Usando {program}</translation>
</message>
<message>
<source>Making the private environment</source>
<extracomment>processing/set_up/installing.py</extracomment>
<translation>Creando el entorno privado</translation>
</message>
<message>
<source>Downloading the packages</source>
<extracomment>processing/set_up/installing.py</extracomment>
<translation>Descargando los paquetes</translation>
</message>
<message>
<source>Installing the packages</source>
<extracomment>processing/set_up/installing.py</extracomment>
<translation>Instalando los paquetes</translation>
</message>
<message>
<source>Compiling the solvers</source>
<extracomment>processing/set_up/installing.py</extracomment>
<translation>Compilando los módulos de cálculo</translation>
</message>
<message>
<source>Another program is using {folder}. Close any other QGIS window, and run Set up engine again.</source>
<extracomment>processing/set_up/installing.py</extracomment>
<translation>Otro programa está usando {folder}. Cierre las demás ventanas de QGIS y ejecute de nuevo «Instalar el motor».</translation>
</message>
<message>
<source>The download from {server} failed. Check the connection, and the proxy in Settings &gt; Options &gt; Network.</source>
<extracomment>processing/set_up/network.py</extracomment>
<translation>Falló la descarga desde {server}. Compruebe la conexión y el proxy en Configuración &gt; Opciones &gt; Red.</translation>
</message>
<message>
<source>Downloading Python</source>
<extracomment>processing/set_up/obtaining.py</extracomment>
<translation>Descargando Python</translation>
</message>
<message>
<source>uv left no Python in {folder}.</source>
<extracomment>processing/set_up/obtaining.py</extracomment>
<translation>uv no dejó ningún Python en {folder}.</translation>
</message>
<message>
<source>The download of uv does not match its SHA-256 checksum, so it was not used. Run Set up engine again.</source>
<extracomment>processing/set_up/obtaining.py</extracomment>
<translation>La descarga de uv no coincide con su suma de comprobación SHA-256, por lo que no se usó. Ejecute de nuevo «Instalar el motor».</translation>
</message>
<message>
<source>The package index has no uv for this system, so Python cannot be downloaded. Install Python {version} yourself, and run Set up engine again.</source>
<extracomment>processing/set_up/obtaining.py</extracomment>
<translation>El índice de paquetes no tiene uv para este sistema, por lo que no se puede descargar Python. Instale usted Python {version} y ejecute de nuevo «Instalar el motor».</translation>
</message>
<message>
<source>Python could not be downloaded. Install Python {version} yourself, and run Set up engine again.</source>
<extracomment>processing/set_up/obtaining.py</extracomment>
<translation>No se pudo descargar Python. Instale usted Python {version} y ejecute de nuevo «Instalar el motor».</translation>
</message>
<message>
<source>The disk is full. Free 2 GB for {folder} and for temporary files, and run Set up engine again.</source>
<extracomment>processing/set_up/remedies.py</extracomment>
<translation>El disco está lleno. Libere 2 GB para {folder} y para los archivos temporales, y ejecute de nuevo «Instalar el motor».</translation>
</message>
<message>
<source>The paths in {folder} are too long for Windows. Have long paths enabled in Windows, or start QGIS with a short folder for its profiles, such as --profiles-path C:\qgis.</source>
<extracomment>processing/set_up/remedies.py</extracomment>
<translation>Las rutas de {folder} son demasiado largas para Windows. Active las rutas largas en Windows, o inicie QGIS con una carpeta corta para sus perfiles, como --profiles-path C:\qgis.</translation>
</message>
<message>
<source>The download server's certificate is not trusted. If your network inspects HTTPS, ask its administrator for the file of certificates. Set PIP_CERT and SSL_CERT_FILE to that file in Settings &gt; Options &gt; System &gt; Environment, and restart QGIS.</source>
<extracomment>processing/set_up/remedies.py</extracomment>
<translation>El certificado del servidor de descargas no es de confianza. Si su red inspecciona HTTPS, pida el archivo de certificados a su administrador. Asigne ese archivo a PIP_CERT y SSL_CERT_FILE en Configuración &gt; Opciones &gt; Sistema &gt; Entorno y reinicie QGIS.</translation>
</message>
<message>
<source>The packages could not be downloaded. Check the connection, and the proxy in Settings &gt; Options &gt; Network.</source>
<extracomment>processing/set_up/remedies.py</extracomment>
<translation>No se pudieron descargar los paquetes. Compruebe la conexión y el proxy en Configuración &gt; Opciones &gt; Red.</translation>
</message>
<message>
<source>It lacks the ssl module.</source>
<extracomment>processing/set_up/remedies.py</extracomment>
<translation>Le falta el módulo ssl.</translation>
</message>
<message>
<source>The package index has no wheel of {package} for it.</source>
<extracomment>processing/set_up/remedies.py</extracomment>
<translation>El índice de paquetes no tiene un wheel de {package} para él.</translation>
</message>
<message>
<source>Or let Set up engine download a Python: tick "Download Python if none is suitable" (DOWNLOAD_PYTHON).</source>
<extracomment>processing/set_up/remedies.py</extracomment>
<translation>O deje que «Instalar el motor» descargue un Python: marque «Descargar Python si ninguno es adecuado» (DOWNLOAD_PYTHON).</translation>
</message>
<message>
<source>{program} is not suitable. Choose another in "Python or uv to make it with", or leave that empty.</source>
<extracomment>processing/set_up/remedies.py</extracomment>
<translation>{program} no es adecuado. Elija otro en «Python o uv con que crearlo» o deje ese campo vacío.</translation>
</message>
<message>
<source>If you have a suitable Python that is not listed, give it as "Python or uv to make it with" (PYTHON).</source>
<extracomment>processing/set_up/remedies.py</extracomment>
<translation>Si tiene un Python adecuado que no aparece en la lista, indíquelo en «Python o uv con que crearlo» (PYTHON).</translation>
</message>
<message>
<source>Install the packages of requirements.txt from conda-forge, and name that Python in Settings &gt; Options &gt; Processing &gt; Providers &gt; Tsunami Hazard Toolbox.</source>
<extracomment>processing/set_up/remedies.py</extracomment>
<translation>Instale los paquetes de requirements.txt desde conda-forge e indique ese Python en Configuración &gt; Opciones &gt; Procesos &gt; Proveedores &gt; Tsunami Hazard Toolbox.</translation>
</message>
<message>
<source>The engine does not work in Python {version}: {cause}</source>
<extracomment>processing/set_up/remedies.py</extracomment>
<translation>El motor no funciona en Python {version}: {cause}</translation>
</message>
<message>
<source>The package index has no wheel of {package} for this system, even for Python {version}.</source>
<extracomment>processing/set_up/remedies.py</extracomment>
<translation>El índice de paquetes no tiene un wheel de {package} para este sistema, ni siquiera para Python {version}.</translation>
</message>
<message>
<source>Inland (m)</source>
<extracomment>ui/explorer/answer_table.py</extracomment>
<translation>Alcance (m)</translation>
</message>
<message>
<source>An elevation, in the DEM's datum</source>
<extracomment>ui/explorer/answer_table.py</extracomment>
<translation>Una elevación, en el datum del MDE</translation>
</message>
<message>
<source>starting…</source>
<extracomment>ui/explorer/answer_table.py</extracomment>
<translation>iniciando…</translation>
</message>
<message>
<source>updating…</source>
<extracomment>ui/explorer/answer_table.py</extracomment>
<translation>calculando…</translation>
</message>
<message>
<source>ok, see notes</source>
<extracomment>ui/explorer/answer_table.py</extracomment>
<translation>ok, ver notas</translation>
</message>
<message>
<source>Run</source>
<extracomment>ui/explorer/answer_table.py</extracomment>
<translation>Ejecutar</translation>
</message>
<message>
<source>not computed</source>
<extracomment>ui/explorer/answer_table.py</extracomment>
<translation>no calculado</translation>
</message>
<message>
<source>Fit, sea bed {share} off</source>
<extracomment>ui/explorer/charts.py</extracomment>
<translation>Ajuste, error del fondo {share}</translation>
</message>
<message>
<source>Wave, magnified {times} times</source>
<extracomment>ui/explorer/charts.py</extracomment>
<translation>Ola, ampliada {times} veces</translation>
</message>
<message>
<source>Elevation (m)</source>
<extracomment>ui/explorer/charts.py</extracomment>
<translation>Elevación (m)</translation>
</message>
<message>
<source>The database's waves</source>
<extracomment>ui/explorer/charts.py</extracomment>
<translation>Olas de la base de datos</translation>
</message>
<message>
<source>Window</source>
<extracomment>ui/explorer/charts.py</extracomment>
<translation>Ventana</translation>
</message>
<message>
<source>H and T</source>
<extracomment>ui/explorer/charts.py</extracomment>
<translation>H y T</translation>
</message>
<message>
<source>Time (s)</source>
<extracomment>ui/explorer/charts.py</extracomment>
<translation>Tiempo (s)</translation>
</message>
<message>
<source>s from {time}</source>
<extracomment>ui/explorer/charts.py</extracomment>
<translation>s desde {time}</translation>
</message>
<message>
<source>Level (m)</source>
<extracomment>ui/explorer/charts.py</extracomment>
<translation>Nivel (m)</translation>
</message>
<message>
<source>Distance inland (km)</source>
<extracomment>ui/explorer/charts.py</extracomment>
<translation>Distancia tierra adentro (km)</translation>
</message>
<message>
<source>Distance inland (m)</source>
<extracomment>ui/explorer/charts.py</extracomment>
<translation>Distancia tierra adentro (m)</translation>
</message>
<message>
<source>Profile</source>
<extracomment>ui/explorer/charts.py</extracomment>
<translation>Perfil</translation>
</message>
<message>
<source>Run-up explorer</source>
<extracomment>ui/explorer/dock.py</extracomment>
<translation>Explorador de run-up</translation>
</message>
<message>
<source>3. Run-up</source>
<extracomment>ui/explorer/dock.py</extracomment>
<translation>3. Run-up</translation>
</message>
<message>
<source>Choose a layer of transects first.</source>
<extracomment>ui/explorer/dock.py</extracomment>
<translation>Elija primero una capa de transectos.</translation>
</message>
<message>
<source>Line on a DEM</source>
<extracomment>ui/explorer/ground_inputs.py</extracomment>
<translation>Línea en un MDE</translation>
</message>
<message>
<source>From a layer</source>
<extracomment>ui/explorer/ground_inputs.py</extracomment>
<translation>De una capa</translation>
</message>
<message>
<source>Five parameters</source>
<extracomment>ui/explorer/ground_inputs.py</extracomment>
<translation>Cinco parámetros</translation>
</message>
<message>
<source>Draw</source>
<extracomment>ui/explorer/ground_inputs.py</extracomment>
<translation>Dibujar</translation>
</message>
<message>
<source>Choose a DEM</source>
<extracomment>ui/explorer/ground_inputs.py</extracomment>
<translation>Elija un MDE</translation>
</message>
<message>
<source>Elevation of land and sea floor</source>
<extracomment>ui/explorer/ground_inputs.py</extracomment>
<translation>Elevación del terreno y del fondo marino</translation>
</message>
<message>
<source>Add a DEM</source>
<extracomment>ui/explorer/ground_inputs.py</extracomment>
<translation>Añadir un MDE</translation>
</message>
<message>
<source>For the deep sea, say. Where both have data the finer wins.</source>
<extracomment>ui/explorer/ground_inputs.py</extracomment>
<translation>Por ejemplo, para el mar profundo. Donde ambos tienen datos, prevalece el más fino.</translation>
</message>
<message>
<source>Choose a layer of transects</source>
<extracomment>ui/explorer/ground_inputs.py</extracomment>
<translation>Elija una capa de transectos</translation>
</message>
<message>
<source>As the file says</source>
<extracomment>ui/explorer/ground_inputs.py</extracomment>
<translation>Según el archivo</translation>
</message>
<message>
<source>up</source>
<extracomment>ui/explorer/ground_inputs.py</extracomment>
<translation>hacia arriba</translation>
</message>
<message>
<source>down</source>
<extracomment>ui/explorer/ground_inputs.py</extracomment>
<translation>hacia abajo</translation>
</message>
<message>
<source>DEM unit</source>
<extracomment>ui/explorer/ground_inputs.py</extracomment>
<translation>Unidad del MDE</translation>
</message>
<message>
<source>DEM direction</source>
<extracomment>ui/explorer/ground_inputs.py</extracomment>
<translation>Sentido del MDE</translation>
</message>
<message>
<source>Units</source>
<extracomment>ui/explorer/ground_inputs.py</extracomment>
<translation>Unidades</translation>
</message>
<message>
<source>1. Profile</source>
<extracomment>ui/explorer/ground_inputs.py</extracomment>
<translation>1. Perfil</translation>
</message>
<message>
<source>Choose a DEM, press Draw, and drag a line on the map from the sea to high ground.</source>
<extracomment>ui/explorer/ground_inputs.py</extracomment>
<translation>Elija un MDE, pulse «Dibujar» y arrastre una línea en el mapa desde el mar hasta terreno alto.</translation>
</message>
<message>
<source>Choose a layer of transects, press Pick, and click one on the map.</source>
<extracomment>ui/explorer/ground_inputs.py</extracomment>
<translation>Elija una capa de transectos, pulse «Elegir» y haga clic en uno en el mapa.</translation>
</message>
<message>
<source>Choose a DEM for the line.</source>
<extracomment>ui/explorer/ground_inputs.py</extracomment>
<translation>Elija un MDE para la línea.</translation>
</message>
<message>
<source>Pick</source>
<extracomment>ui/explorer/ground_inputs.py</extracomment>
<translation>Elegir</translation>
</message>
<message>
<source>Drag a line, or click its corners and end with a right click</source>
<extracomment>ui/explorer/ground_inputs.py</extracomment>
<translation>Arrastre una línea, o haga clic en sus vértices y termine con un clic derecho</translation>
</message>
<message>
<source>Click a transect on the map</source>
<extracomment>ui/explorer/ground_inputs.py</extracomment>
<translation>Haga clic en un transecto del mapa</translation>
</message>
<message>
<source>The transect is no longer in {layer}.</source>
<extracomment>ui/explorer/lines.py</extracomment>
<translation>El transecto ya no está en {layer}.</translation>
</message>
<message>
<source>Flume</source>
<extracomment>ui/explorer/methods.py</extracomment>
<translation>Canal numérico</translation>
</message>
<message>
<source>A shallow-water simulation of the real profile and the whole wave.</source>
<extracomment>ui/explorer/methods.py</extracomment>
<translation>Una simulación de aguas someras con el perfil real y la ola completa.</translation>
</message>
<message>
<source>Database</source>
<extracomment>ui/explorer/methods.py</extracomment>
<translation>Base de datos</translation>
</message>
<message>
<source>Interpolated for the fit and one crest. Its ± does not cover a poor fit.</source>
<extracomment>ui/explorer/methods.py</extracomment>
<translation>Interpolado para el ajuste y una sola cresta. Su ± no cubre un mal ajuste.</translation>
</message>
<message>
<source>Hybrid</source>
<extracomment>ui/explorer/methods.py</extracomment>
<translation>Híbrido</translation>
</message>
<message>
<source>The flume, with the last kilometres resolved in the vertical. It takes minutes.</source>
<extracomment>ui/explorer/methods.py</extracomment>
<translation>El canal numérico, con los últimos kilómetros resueltos en la vertical. Tarda minutos.</translation>
</message>
<message>
<source>Synolakis</source>
<extracomment>ui/explorer/methods.py</extracomment>
<translation>Synolakis</translation>
</message>
<message>
<source>A formula for a solitary wave on a plane beach without friction. It ignores T.</source>
<extracomment>ui/explorer/methods.py</extracomment>
<translation>Una fórmula para una onda solitaria en una playa de pendiente uniforme sin fricción. No tiene en cuenta T.</translation>
</message>
<message>
<source>Madsen-Schäffer</source>
<extracomment>ui/explorer/methods.py</extracomment>
<translation>Madsen-Schäffer</translation>
</message>
<message>
<source>A formula for a long wave on a plane beach without friction.</source>
<extracomment>ui/explorer/methods.py</extracomment>
<translation>Una fórmula para una onda larga en una playa de pendiente uniforme sin fricción.</translation>
</message>
<message>
<source>ok</source>
<extracomment>ui/explorer/methods.py</extracomment>
<translation>ok</translation>
</message>
<message>
<source>lower bound</source>
<extracomment>ui/explorer/methods.py</extracomment>
<translation>límite inferior</translation>
</message>
<message>
<source>overwash</source>
<extracomment>ui/explorer/methods.py</extracomment>
<translation>rebase</translation>
</message>
<message>
<source>other friction</source>
<extracomment>ui/explorer/methods.py</extracomment>
<translation>otra fricción</translation>
</message>
<message>
<source>out of range</source>
<extracomment>ui/explorer/methods.py</extracomment>
<translation>fuera de rango</translation>
</message>
<message>
<source>poor fit</source>
<extracomment>ui/explorer/methods.py</extracomment>
<translation>mal ajuste</translation>
</message>
<message>
<source>uncertain</source>
<extracomment>ui/explorer/methods.py</extracomment>
<translation>incierto</translation>
</message>
<message>
<source>Wave</source>
<extracomment>ui/explorer/panels.py</extracomment>
<translation>Ola</translation>
</message>
<message>
<source>Watch the flume's wave run up the profile</source>
<extracomment>ui/explorer/player.py</extracomment>
<translation>Vea cómo sube por el perfil la ola del canal numérico</translation>
</message>
<message>
<source>Pause</source>
<extracomment>ui/explorer/player.py</extracomment>
<translation>Pausar</translation>
</message>
<message>
<source>Play</source>
<extracomment>ui/explorer/player.py</extracomment>
<translation>Animar</translation>
</message>
<message>
<source>filming…</source>
<extracomment>ui/explorer/player.py</extracomment>
<translation>grabando…</translation>
</message>
<message>
<source>Starting the engine…</source>
<extracomment>ui/explorer/profile_view.py</extracomment>
<translation>Iniciando el motor…</translation>
</message>
<message>
<source>Reading the profile…</source>
<extracomment>ui/explorer/profile_view.py</extracomment>
<translation>Leyendo el perfil…</translation>
</message>
<message>
<source>In the database</source>
<extracomment>ui/explorer/profile_view.py</extracomment>
<translation>En la base de datos</translation>
</message>
<message>
<source>Outside the database</source>
<extracomment>ui/explorer/profile_view.py</extracomment>
<translation>Fuera de la base de datos</translation>
</message>
<message>
<source>Deep slope</source>
<extracomment>ui/explorer/ranges.py</extracomment>
<translation>Pendiente del talud</translation>
</message>
<message>
<source>Shelf edge d1 (m)</source>
<extracomment>ui/explorer/ranges.py</extracomment>
<translation>Borde plataf. d1 (m)</translation>
</message>
<message>
<source>Toe d2 (m)</source>
<extracomment>ui/explorer/ranges.py</extracomment>
<translation>Pie d2 (m)</translation>
</message>
<message>
<source>H at d2 (m)</source>
<extracomment>ui/explorer/ranges.py</extracomment>
<translation>H en d2 (m)</translation>
</message>
<message>
<source>Each bar is the database's range, on a logarithmic scale.</source>
<extracomment>ui/explorer/ranges.py</extracomment>
<translation>Cada barra es el rango de la base de datos, en escala logarítmica.</translation>
</message>
<message>
<source>Drag the window or its edges, or drag out a new one. The wheel zooms.</source>
<extracomment>ui/explorer/series_plot.py</extracomment>
<translation>Arrastre la ventana o sus bordes, o trace una nueva. La rueda hace zoom.</translation>
</message>
<message>
<source>Reading the series…</source>
<extracomment>ui/explorer/series_plot.py</extracomment>
<translation>Leyendo la serie…</translation>
</message>
<message>
<source>The crest's height above still water</source>
<extracomment>ui/explorer/wave_panel.py</extracomment>
<translation>Altura de la cresta sobre el nivel en reposo</translation>
</message>
<message>
<source>How long the crest lasts: half a wave period</source>
<extracomment>ui/explorer/wave_panel.py</extracomment>
<translation>Cuánto dura la cresta: la mitad del período de la ola</translation>
</message>
<message>
<source>Green's law brings the wave to the toe.</source>
<extracomment>ui/explorer/wave_panel.py</extracomment>
<translation>La ley de Green lleva la ola hasta el pie.</translation>
</message>
<message>
<source>At the toe</source>
<extracomment>ui/explorer/wave_panel.py</extracomment>
<translation>En el pie</translation>
</message>
<message>
<source>In the DEM's vertical datum</source>
<extracomment>ui/explorer/wave_panel.py</extracomment>
<translation>En el datum vertical del MDE</translation>
</message>
<message>
<source>The database is for 0.025 only.</source>
<extracomment>ui/explorer/wave_panel.py</extracomment>
<translation>La base de datos es solo para 0.025.</translation>
</message>
<message>
<source>Depth of the wave</source>
<extracomment>ui/explorer/wave_panel.py</extracomment>
<translation>Profundidad de la ola</translation>
</message>
<message>
<source>Still water level</source>
<extracomment>ui/explorer/wave_panel.py</extracomment>
<translation>Nivel en reposo</translation>
</message>
<message>
<source>Series…</source>
<extracomment>ui/explorer/wave_panel.py</extracomment>
<translation>Serie…</translation>
</message>
<message>
<source>Load a table of time and level, or a gauge's record</source>
<extracomment>ui/explorer/wave_panel.py</extracomment>
<translation>Cargar una tabla de tiempo y nivel, o el registro de un mareógrafo</translation>
</message>
<message>
<source>Close the series, and keep its H and T</source>
<extracomment>ui/explorer/wave_panel.py</extracomment>
<translation>Cerrar la serie y conservar sus H y T</translation>
</message>
<message>
<source>Drag to set H and T.</source>
<extracomment>ui/explorer/wave_panel.py</extracomment>
<translation>Arrastre para fijar H y T.</translation>
</message>
<message>
<source>Water</source>
<extracomment>ui/explorer/wave_panel.py</extracomment>
<translation>Agua</translation>
</message>
<message>
<source>2. Wave</source>
<extracomment>ui/explorer/wave_panel.py</extracomment>
<translation>2. Ola</translation>
</message>
<message>
<source>The series cannot be read.</source>
<extracomment>ui/explorer/wave_panel.py</extracomment>
<translation>No se puede leer la serie.</translation>
</message>
<message>
<source>Given at the toe</source>
<extracomment>ui/explorer/wave_panel.py</extracomment>
<translation>Dada en el pie</translation>
</message>
<message>
<source>Given at a depth of {depth} m</source>
<extracomment>ui/explorer/wave_panel.py</extracomment>
<translation>Dada a {depth} m de profundidad</translation>
</message>
<message>
<source>Given at the toe, {depth} m deep</source>
<extracomment>ui/explorer/wave_panel.py</extracomment>
<translation>Dada en el pie, a {depth} m de profundidad</translation>
</message>
<message>
<source>still water {level} m; n {manning}</source>
<extracomment>ui/explorer/wave_panel.py</extracomment>
<translation>nivel en reposo {level} m; n {manning}</translation>
</message>
<message>
<source>Load a wave series</source>
<extracomment>ui/explorer/wave_panel.py</extracomment>
<translation>Cargar una serie de ola</translation>
</message>
<message>
<source>Setting up the engine downloads about 250 MB from pypi.org, and keeps 1 GB in your QGIS profile.</source>
<extracomment>ui/first_run.py</extracomment>
<translation>La instalación del motor descarga unos 250 MB de pypi.org y ocupa 1 GB en su perfil de QGIS.</translation>
</message>
<message>
<source>No Python on this computer is suitable for the engine. Download Python 3.12 into your QGIS profile? It is about 50 MB, from pypi.org and from astral.sh or github.com.</source>
<extracomment>ui/first_run.py</extracomment>
<translation>Ningún Python de este equipo es adecuado para el motor. ¿Descargar Python 3.12 en su perfil de QGIS? Son unos 50 MB, de pypi.org y de astral.sh o github.com.</translation>
</message>
<message>
<source>Download Python</source>
<extracomment>ui/first_run.py</extracomment>
<translation>Descargar Python</translation>
</message>
<message>
<source>Run the demo</source>
<extracomment>ui/first_run.py</extracomment>
<translation>Ejecutar la demostración</translation>
</message>
<message>
<source>The demo is in {folder}. Its coast is invented.</source>
<extracomment>ui/first_run.py</extracomment>
<translation>La demostración está en {folder}. Su costa es inventada.</translation>
</message>
<message>
<source>Open the printed map</source>
<extracomment>ui/first_run.py</extracomment>
<translation>Abrir el mapa impreso</translation>
</message>
<message>
<source>Open the report</source>
<extracomment>ui/first_run.py</extracomment>
<translation>Abrir el informe</translation>
</message>
<message>
<source>{layer} is not a raster file of its own; export it as GeoTIFF.</source>
<extracomment>ui/layer_choice.py</extracomment>
<translation>{layer} no es un archivo ráster independiente; expórtelo como GeoTIFF.</translation>
</message>
<message>
<source>{layer} has no CRS; assign one to the layer.</source>
<extracomment>ui/layer_choice.py</extracomment>
<translation>{layer} no tiene SRC; asigne uno a la capa.</translation>
</message>
<message>
<source>Manual</source>
<extracomment>ui/manual.py</extracomment>
<translation>Manual</translation>
</message>
<message>
<source>Back</source>
<extracomment>ui/manual.py</extracomment>
<translation>Atrás</translation>
</message>
<message>
<source>Tutorial</source>
<extracomment>ui/manual.py</extracomment>
<translation>Tutorial</translation>
</message>
<message>
<source>Contents</source>
<extracomment>ui/manual.py</extracomment>
<translation>Índice</translation>
</message>
<message>
<source>Set up engine…</source>
<extracomment>ui/menu.py</extracomment>
<translation>Instalar el motor…</translation>
</message>
<message>
<source>Hazard probe</source>
<extracomment>ui/menu.py</extracomment>
<translation>Sonda de amenaza</translation>
</message>
<message>
<source>New catalog…</source>
<extracomment>ui/menu.py</extracomment>
<translation>Nuevo catálogo…</translation>
</message>
<message>
<source>Check catalog…</source>
<extracomment>ui/menu.py</extracomment>
<translation>Comprobar catálogo…</translation>
</message>
<message>
<source>Whole study…</source>
<extracomment>ui/menu.py</extracomment>
<translation>Estudio completo…</translation>
</message>
<message>
<source>Print map…</source>
<extracomment>ui/menu.py</extracomment>
<translation>Imprimir mapa…</translation>
</message>
<message>
<source>Details</source>
<extracomment>ui/messages.py</extracomment>
<translation>Detalles</translation>
</message>
<message>
<source>Cancel</source>
<extracomment>ui/messages.py</extracomment>
<translation>Cancelar</translation>
</message>
<message>
<source>No warnings</source>
<extracomment>ui/notices.py</extracomment>
<translation>Sin advertencias</translation>
</message>
<message>
<source>Try again</source>
<extracomment>ui/notices.py</extracomment>
<translation>Reintentar</translation>
</message>
<message>
<source>That place cannot be brought into the layer's CRS.</source>
<extracomment>ui/overlay.py</extracomment>
<translation>Ese lugar no se puede transformar al SRC de la capa.</translation>
</message>
<message>
<source>Not modelled here. That does not mean that it is safe.</source>
<extracomment>ui/probe/curve.py</extracomment>
<translation>No modelado aquí. Eso no significa que sea seguro.</translation>
</message>
<message>
<source>No scenario exceeds {level} here.</source>
<extracomment>ui/probe/curve.py</extracomment>
<translation>Ningún escenario excede {level} aquí.</translation>
</message>
<message>
<source>Over {level}: probability {probability} a year</source>
<extracomment>ui/probe/curve.py</extracomment>
<translation>Más de {level}: probabilidad de {probability} al año</translation>
</message>
<message>
<source>under {level}, where the curves start</source>
<extracomment>ui/probe/curve.py</extracomment>
<translation>menos de {level}, donde empiezan las curvas</translation>
</message>
<message>
<source>not reached</source>
<extracomment>ui/probe/curve.py</extracomment>
<translation>no alcanzado</translation>
</message>
<message>
<source>at least {level}, where the curves end</source>
<extracomment>ui/probe/curve.py</extracomment>
<translation>al menos {level}, donde terminan las curvas</translation>
</message>
<message>
<source>All sources</source>
<extracomment>ui/probe/curve.py</extracomment>
<translation>Todas las fuentes</translation>
</message>
<message>
<source>Branch {name}</source>
<extracomment>ui/probe/curve.py</extracomment>
<translation>Rama {name}</translation>
</message>
<message>
<source>{name} alone</source>
<extracomment>ui/probe/curve.py</extracomment>
<translation>Solo {name}</translation>
</message>
<message>
<source>Choose a layer of hazard curves, as the Hazard curves tool makes.</source>
<extracomment>ui/probe/dock.py</extracomment>
<translation>Elija una capa de curvas de amenaza, como las que crea la herramienta «Curvas de amenaza».</translation>
</message>
<message>
<source>Hazard curve at {place}</source>
<extracomment>ui/probe/dock.py</extracomment>
<translation>Curva de amenaza en {place}</translation>
</message>
<message>
<source>Cross-section from {start} to {end}</source>
<extracomment>ui/probe/dock.py</extracomment>
<translation>Sección transversal de {start} a {end}</translation>
</message>
<message>
<source>Click a place on the map for its hazard curve, or drag a line for its cross-section.</source>
<extracomment>ui/probe/dock.py</extracomment>
<translation>Haga clic en un lugar del mapa para ver su curva de amenaza, o arrastre una línea para ver su sección transversal.</translation>
</message>
<message>
<source>Reading…</source>
<extracomment>ui/probe/dock.py</extracomment>
<translation>Leyendo…</translation>
</message>
<message>
<source>Figure</source>
<extracomment>ui/probe/export_bar.py</extracomment>
<translation>Figura</translation>
</message>
<message>
<source>Values</source>
<extracomment>ui/probe/export_bar.py</extracomment>
<translation>Valores</translation>
</message>
<message>
<source>Cannot write {path}: {reason}</source>
<extracomment>ui/probe/export_bar.py</extracomment>
<translation>No se puede escribir {path}: {reason}</translation>
</message>
<message>
<source>Copy</source>
<extracomment>ui/probe/export_bar.py</extracomment>
<translation>Copiar</translation>
</message>
<message>
<source>Save as…</source>
<extracomment>ui/probe/export_bar.py</extracomment>
<translation>Guardar como…</translation>
</message>
<message>
<source>Save the figure</source>
<extracomment>ui/probe/export_bar.py</extracomment>
<translation>Guardar la figura</translation>
</message>
<message>
<source>Save the values</source>
<extracomment>ui/probe/export_bar.py</extracomment>
<translation>Guardar los valores</translation>
</message>
<message>
<source>Choose hazard curves</source>
<extracomment>ui/probe/inputs.py</extracomment>
<translation>Elija curvas de amenaza</translation>
</message>
<message>
<source>Place</source>
<extracomment>ui/probe/inputs.py</extracomment>
<translation>Lugar</translation>
</message>
<message>
<source>Click a place, or drag a straight line</source>
<extracomment>ui/probe/inputs.py</extracomment>
<translation>Haga clic en un lugar o arrastre una línea recta</translation>
</message>
<message>
<source>Line</source>
<extracomment>ui/probe/inputs.py</extracomment>
<translation>Línea</translation>
</message>
<message>
<source>Return periods, with commas between them</source>
<extracomment>ui/probe/inputs.py</extracomment>
<translation>Períodos de retorno, separados por comas</translation>
</message>
<message>
<source>Years</source>
<extracomment>ui/probe/inputs.py</extracomment>
<translation>Años</translation>
</message>
<message>
<source>Give one to {most} return periods in whole years, such as: 100, 500, 2500</source>
<extracomment>ui/probe/inputs.py</extracomment>
<translation>Indique de uno a {most} períodos de retorno en años enteros, por ejemplo: 100, 500, 2500</translation>
</message>
<message>
<source>Distance (m)</source>
<extracomment>ui/probe/section.py</extracomment>
<translation>Distancia (m)</translation>
</message>
<message>
<source>Distance (km)</source>
<extracomment>ui/probe/section.py</extracomment>
<translation>Distancia (km)</translation>
</message>
<message>
<source>{length} m long</source>
<extracomment>ui/probe/section.py</extracomment>
<translation>{length} m de longitud</translation>
</message>
<message>
<source>Ground</source>
<extracomment>ui/probe/section.py</extracomment>
<translation>Terreno</translation>
</message>
<message>
<source>Over {level}</source>
<extracomment>ui/probe/section.py</extracomment>
<translation>Más de {level}</translation>
</message>
<message>
<source>Flow depth</source>
<extracomment>ui/probe/view.py</extracomment>
<translation>Profundidad del flujo</translation>
</message>
<message>
<source>Surface elevation</source>
<extracomment>ui/probe/view.py</extracomment>
<translation>Elevación de la superficie</translation>
</message>
<message>
<source>{years} years</source>
<extracomment>ui/probe/view.py</extracomment>
<translation>{years} años</translation>
</message>
<message>
<source>Annual probability</source>
<extracomment>ui/probe/view.py</extracomment>
<translation>Probabilidad anual</translation>
</message>
<message>
<source>Under 5 min</source>
<extracomment>legend of arrival</extracomment>
<translation>Menos de 5 min</translation>
</message>
<message>
<source>5 to 10 min</source>
<extracomment>legend of arrival</extracomment>
<translation>5 a 10 min</translation>
</message>
<message>
<source>10 to 20 min</source>
<extracomment>legend of arrival</extracomment>
<translation>10 a 20 min</translation>
</message>
<message>
<source>20 to 30 min</source>
<extracomment>legend of arrival</extracomment>
<translation>20 a 30 min</translation>
</message>
<message>
<source>30 to 60 min</source>
<extracomment>legend of arrival</extracomment>
<translation>30 a 60 min</translation>
</message>
<message>
<source>1 to 2 h</source>
<extracomment>legend of arrival</extracomment>
<translation>1 a 2 h</translation>
</message>
<message>
<source>2 to 4 h</source>
<extracomment>legend of arrival</extracomment>
<translation>2 a 4 h</translation>
</message>
<message>
<source>4 to 8 h</source>
<extracomment>legend of arrival</extracomment>
<translation>4 a 8 h</translation>
</message>
<message>
<source>Over 8 h</source>
<extracomment>legend of arrival</extracomment>
<translation>Más de 8 h</translation>
</message>
<message>
<source>Transect over twice as high as 2D</source>
<extracomment>legend of check_2d</extracomment>
<translation>Transecto más del doble que en 2D</translation>
</message>
<message>
<source>Transect higher than 2D</source>
<extracomment>legend of check_2d</extracomment>
<translation>Transecto más alto que en 2D</translation>
</message>
<message>
<source>Within a factor of 1.25</source>
<extracomment>legend of check_2d</extracomment>
<translation>Dentro de un factor de 1.25</translation>
</message>
<message>
<source>Transect lower than 2D</source>
<extracomment>legend of check_2d</extracomment>
<translation>Transecto más bajo que en 2D</translation>
</message>
<message>
<source>Transect under half as high as 2D</source>
<extracomment>legend of check_2d</extracomment>
<translation>Transecto menos de la mitad que en 2D</translation>
</message>
<message>
<source>Not compared</source>
<extracomment>legend of check_2d</extracomment>
<translation>Sin comparar</translation>
</message>
<message>
<source>Edge of the flood</source>
<extracomment>legend of current_contours</extracomment>
<translation>Borde de la inundación</translation>
</message>
<message>
<source>Contour</source>
<extracomment>legend of current_contours</extracomment>
<translation>Isolínea</translation>
</message>
<message>
<source>Lower by over 3</source>
<extracomment>legend of difference</extracomment>
<translation>Menor en más de 3</translation>
</message>
<message>
<source>Lower by 1 to 3</source>
<extracomment>legend of difference</extracomment>
<translation>Menor en 1 a 3</translation>
</message>
<message>
<source>Lower by 0.25 to 1</source>
<extracomment>legend of difference</extracomment>
<translation>Menor en 0.25 a 1</translation>
</message>
<message>
<source>Lower by under 0.25</source>
<extracomment>legend of difference</extracomment>
<translation>Menor en menos de 0.25</translation>
</message>
<message>
<source>The same</source>
<extracomment>legend of difference</extracomment>
<translation>Igual</translation>
</message>
<message>
<source>Higher by under 0.25</source>
<extracomment>legend of difference</extracomment>
<translation>Mayor en menos de 0.25</translation>
</message>
<message>
<source>Higher by 0.25 to 1</source>
<extracomment>legend of difference</extracomment>
<translation>Mayor en 0.25 a 1</translation>
</message>
<message>
<source>Higher by 1 to 3</source>
<extracomment>legend of difference</extracomment>
<translation>Mayor en 1 a 3</translation>
</message>
<message>
<source>Higher by over 3</source>
<extracomment>legend of difference</extracomment>
<translation>Mayor en más de 3</translation>
</message>
<message>
<source>Down over 5 m</source>
<extracomment>legend of displacement</extracomment>
<translation>Baja más de 5 m</translation>
</message>
<message>
<source>Down 2 to 5 m</source>
<extracomment>legend of displacement</extracomment>
<translation>Baja 2 a 5 m</translation>
</message>
<message>
<source>Down 1 to 2 m</source>
<extracomment>legend of displacement</extracomment>
<translation>Baja 1 a 2 m</translation>
</message>
<message>
<source>Down 0.3 to 1 m</source>
<extracomment>legend of displacement</extracomment>
<translation>Baja 0.3 a 1 m</translation>
</message>
<message>
<source>Down 0.05 to 0.3 m</source>
<extracomment>legend of displacement</extracomment>
<translation>Baja 0.05 a 0.3 m</translation>
</message>
<message>
<source>Within 0.05 m</source>
<extracomment>legend of displacement</extracomment>
<translation>Entre ±0.05 m</translation>
</message>
<message>
<source>Up 0.05 to 0.3 m</source>
<extracomment>legend of displacement</extracomment>
<translation>Sube 0.05 a 0.3 m</translation>
</message>
<message>
<source>Up 0.3 to 1 m</source>
<extracomment>legend of displacement</extracomment>
<translation>Sube 0.3 a 1 m</translation>
</message>
<message>
<source>Up 1 to 2 m</source>
<extracomment>legend of displacement</extracomment>
<translation>Sube 1 a 2 m</translation>
</message>
<message>
<source>Up 2 to 5 m</source>
<extracomment>legend of displacement</extracomment>
<translation>Sube 2 a 5 m</translation>
</message>
<message>
<source>Up 5 to 10 m</source>
<extracomment>legend of displacement</extracomment>
<translation>Sube 5 a 10 m</translation>
</message>
<message>
<source>Up over 10 m</source>
<extracomment>legend of displacement</extracomment>
<translation>Sube más de 10 m</translation>
</message>
<message>
<source>Never exceeded</source>
<extracomment>legend of dominant</extracomment>
<translation>Nunca se excede</translation>
</message>
<message>
<source>Below the datum</source>
<extracomment>legend of eta</extracomment>
<translation>Bajo el datum</translation>
</message>
<message>
<source>Dry</source>
<extracomment>legend of eta</extracomment>
<translation>Seco</translation>
</message>
<message>
<source>0 to 1 m</source>
<extracomment>legend of eta</extracomment>
<translation>0 a 1 m</translation>
</message>
<message>
<source>1 to 2 m</source>
<extracomment>legend of eta</extracomment>
<translation>1 a 2 m</translation>
</message>
<message>
<source>2 to 3 m</source>
<extracomment>legend of eta</extracomment>
<translation>2 a 3 m</translation>
</message>
<message>
<source>3 to 5 m</source>
<extracomment>legend of eta</extracomment>
<translation>3 a 5 m</translation>
</message>
<message>
<source>5 to 7 m</source>
<extracomment>legend of eta</extracomment>
<translation>5 a 7 m</translation>
</message>
<message>
<source>7 to 10 m</source>
<extracomment>legend of eta</extracomment>
<translation>7 a 10 m</translation>
</message>
<message>
<source>10 to 15 m</source>
<extracomment>legend of eta</extracomment>
<translation>10 a 15 m</translation>
</message>
<message>
<source>Over 15 m</source>
<extracomment>legend of eta</extracomment>
<translation>Más de 15 m</translation>
</message>
<message>
<source>In no scenario</source>
<extracomment>legend of exposure</extracomment>
<translation>En ningún escenario</translation>
</message>
<message>
<source>Under 2 %</source>
<extracomment>legend of exposure</extracomment>
<translation>Menos de 2 %</translation>
</message>
<message>
<source>2 to 5 %</source>
<extracomment>legend of exposure</extracomment>
<translation>2 a 5 %</translation>
</message>
<message>
<source>5 to 10 %</source>
<extracomment>legend of exposure</extracomment>
<translation>5 a 10 %</translation>
</message>
<message>
<source>10 to 20 %</source>
<extracomment>legend of exposure</extracomment>
<translation>10 a 20 %</translation>
</message>
<message>
<source>20 to 40 %</source>
<extracomment>legend of exposure</extracomment>
<translation>20 a 40 %</translation>
</message>
<message>
<source>40 to 70 %</source>
<extracomment>legend of exposure</extracomment>
<translation>40 a 70 %</translation>
</message>
<message>
<source>Over 70 %</source>
<extracomment>legend of exposure</extracomment>
<translation>Más de 70 %</translation>
</message>
<message>
<source>The database applies</source>
<extracomment>legend of fits</extracomment>
<translation>La base de datos es aplicable</translation>
</message>
<message>
<source>It does not (see fit_status)</source>
<extracomment>legend of fits</extracomment>
<translation>No lo es (ver fit_status)</translation>
</message>
<message>
<source>Lower by over 300</source>
<extracomment>legend of flux_difference</extracomment>
<translation>Menor en más de 300</translation>
</message>
<message>
<source>Lower by 30 to 300</source>
<extracomment>legend of flux_difference</extracomment>
<translation>Menor en 30 a 300</translation>
</message>
<message>
<source>Lower by 3 to 30</source>
<extracomment>legend of flux_difference</extracomment>
<translation>Menor en 3 a 30</translation>
</message>
<message>
<source>Lower by under 3</source>
<extracomment>legend of flux_difference</extracomment>
<translation>Menor en menos de 3</translation>
</message>
<message>
<source>Higher by under 3</source>
<extracomment>legend of flux_difference</extracomment>
<translation>Mayor en menos de 3</translation>
</message>
<message>
<source>Higher by 3 to 30</source>
<extracomment>legend of flux_difference</extracomment>
<translation>Mayor en 3 a 30</translation>
</message>
<message>
<source>Higher by 30 to 300</source>
<extracomment>legend of flux_difference</extracomment>
<translation>Mayor en 30 a 300</translation>
</message>
<message>
<source>Higher by over 300</source>
<extracomment>legend of flux_difference</extracomment>
<translation>Mayor en más de 300</translation>
</message>
<message>
<source>Dry or still</source>
<extracomment>legend of momentum_flux</extracomment>
<translation>Seco o en reposo</translation>
</message>
<message>
<source>Under 1 m3/s2</source>
<extracomment>legend of momentum_flux</extracomment>
<translation>Menos de 1 m3/s2</translation>
</message>
<message>
<source>1 to 3 m3/s2</source>
<extracomment>legend of momentum_flux</extracomment>
<translation>1 a 3 m3/s2</translation>
</message>
<message>
<source>3 to 10 m3/s2</source>
<extracomment>legend of momentum_flux</extracomment>
<translation>3 a 10 m3/s2</translation>
</message>
<message>
<source>10 to 30 m3/s2</source>
<extracomment>legend of momentum_flux</extracomment>
<translation>10 a 30 m3/s2</translation>
</message>
<message>
<source>30 to 100 m3/s2</source>
<extracomment>legend of momentum_flux</extracomment>
<translation>30 a 100 m3/s2</translation>
</message>
<message>
<source>100 to 300 m3/s2</source>
<extracomment>legend of momentum_flux</extracomment>
<translation>100 a 300 m3/s2</translation>
</message>
<message>
<source>300 to 1000 m3/s2</source>
<extracomment>legend of momentum_flux</extracomment>
<translation>300 a 1000 m3/s2</translation>
</message>
<message>
<source>Over 1000 m3/s2</source>
<extracomment>legend of momentum_flux</extracomment>
<translation>Más de 1000 m3/s2</translation>
</message>
<message>
<source>p = 0.01 (100 years)</source>
<extracomment>legend of p_contours</extracomment>
<translation>p = 0.01 (100 años)</translation>
</message>
<message>
<source>p = 0.002 (500 years)</source>
<extracomment>legend of p_contours</extracomment>
<translation>p = 0.002 (500 años)</translation>
</message>
<message>
<source>Other probabilities</source>
<extracomment>legend of p_contours</extracomment>
<translation>Otras probabilidades</translation>
</message>
<message>
<source>Over 2,500 years (p under 0.0004)</source>
<extracomment>legend of probability</extracomment>
<translation>Más de 2500 años (p menor que 0.0004)</translation>
</message>
<message>
<source>1,000 to 2,500 years (0.001 to 0.0004)</source>
<extracomment>legend of probability</extracomment>
<translation>1000 a 2500 años (0.001 a 0.0004)</translation>
</message>
<message>
<source>500 to 1,000 years (0.002 to 0.001)</source>
<extracomment>legend of probability</extracomment>
<translation>500 a 1000 años (0.002 a 0.001)</translation>
</message>
<message>
<source>250 to 500 years (0.004 to 0.002)</source>
<extracomment>legend of probability</extracomment>
<translation>250 a 500 años (0.004 a 0.002)</translation>
</message>
<message>
<source>100 to 250 years (0.01 to 0.004)</source>
<extracomment>legend of probability</extracomment>
<translation>100 a 250 años (0.01 a 0.004)</translation>
</message>
<message>
<source>50 to 100 years (0.02 to 0.01)</source>
<extracomment>legend of probability</extracomment>
<translation>50 a 100 años (0.02 a 0.01)</translation>
</message>
<message>
<source>50 years or less (p over 0.02)</source>
<extracomment>legend of probability</extracomment>
<translation>50 años o menos (p mayor que 0.02)</translation>
</message>
<message>
<source>Lower by over 0.02</source>
<extracomment>legend of probability_difference</extracomment>
<translation>Menor en más de 0.02</translation>
</message>
<message>
<source>Lower by 0.002 to 0.02</source>
<extracomment>legend of probability_difference</extracomment>
<translation>Menor en 0.002 a 0.02</translation>
</message>
<message>
<source>Lower by 0.0005 to 0.002</source>
<extracomment>legend of probability_difference</extracomment>
<translation>Menor en 0.0005 a 0.002</translation>
</message>
<message>
<source>Lower by under 0.0005</source>
<extracomment>legend of probability_difference</extracomment>
<translation>Menor en menos de 0.0005</translation>
</message>
<message>
<source>Higher by under 0.0005</source>
<extracomment>legend of probability_difference</extracomment>
<translation>Mayor en menos de 0.0005</translation>
</message>
<message>
<source>Higher by 0.0005 to 0.002</source>
<extracomment>legend of probability_difference</extracomment>
<translation>Mayor en 0.0005 a 0.002</translation>
</message>
<message>
<source>Higher by 0.002 to 0.02</source>
<extracomment>legend of probability_difference</extracomment>
<translation>Mayor en 0.002 a 0.02</translation>
</message>
<message>
<source>Higher by over 0.02</source>
<extracomment>legend of probability_difference</extracomment>
<translation>Mayor en más de 0.02</translation>
</message>
<message>
<source>Run-up under 2 m</source>
<extracomment>legend of runup</extracomment>
<translation>Run-up menor de 2 m</translation>
</message>
<message>
<source>2 to 4 m</source>
<extracomment>legend of runup</extracomment>
<translation>2 a 4 m</translation>
</message>
<message>
<source>4 to 6 m</source>
<extracomment>legend of runup</extracomment>
<translation>4 a 6 m</translation>
</message>
<message>
<source>6 to 10 m</source>
<extracomment>legend of runup</extracomment>
<translation>6 a 10 m</translation>
</message>
<message>
<source>Over 10 m</source>
<extracomment>legend of runup</extracomment>
<translation>Más de 10 m</translation>
</message>
<message>
<source>In doubt (see status)</source>
<extracomment>legend of runup</extracomment>
<translation>Dudoso (ver status)</translation>
</message>
<message>
<source>Not computed (see status)</source>
<extracomment>legend of runup</extracomment>
<translation>No calculado (ver status)</translation>
</message>
<message>
<source>Bay or shelter: use 2D</source>
<extracomment>legend of runup</extracomment>
<translation>Bahía o abrigo: use 2D</translation>
</message>
<message>
<source>No share</source>
<extracomment>legend of share</extracomment>
<translation>Sin contribución</translation>
</message>
<message>
<source>Under 10 %</source>
<extracomment>legend of share</extracomment>
<translation>Menos de 10 %</translation>
</message>
<message>
<source>10 to 25 %</source>
<extracomment>legend of share</extracomment>
<translation>10 a 25 %</translation>
</message>
<message>
<source>25 to 50 %</source>
<extracomment>legend of share</extracomment>
<translation>25 a 50 %</translation>
</message>
<message>
<source>50 to 75 %</source>
<extracomment>legend of share</extracomment>
<translation>50 a 75 %</translation>
</message>
<message>
<source>75 to 90 %</source>
<extracomment>legend of share</extracomment>
<translation>75 a 90 %</translation>
</message>
<message>
<source>Over 90 %</source>
<extracomment>legend of share</extracomment>
<translation>Más de 90 %</translation>
</message>
<message>
<source>Under 0.25 m/s</source>
<extracomment>legend of speed</extracomment>
<translation>Menos de 0.25 m/s</translation>
</message>
<message>
<source>0.25 to 0.5 m/s</source>
<extracomment>legend of speed</extracomment>
<translation>0.25 a 0.5 m/s</translation>
</message>
<message>
<source>0.5 to 1 m/s</source>
<extracomment>legend of speed</extracomment>
<translation>0.5 a 1 m/s</translation>
</message>
<message>
<source>1 to 1.5 m/s</source>
<extracomment>legend of speed</extracomment>
<translation>1 a 1.5 m/s</translation>
</message>
<message>
<source>1.5 to 3 m/s</source>
<extracomment>legend of speed</extracomment>
<translation>1.5 a 3 m/s</translation>
</message>
<message>
<source>3 to 4.5 m/s</source>
<extracomment>legend of speed</extracomment>
<translation>3 a 4.5 m/s</translation>
</message>
<message>
<source>4.5 to 8 m/s</source>
<extracomment>legend of speed</extracomment>
<translation>4.5 a 8 m/s</translation>
</message>
<message>
<source>Over 8 m/s</source>
<extracomment>legend of speed</extracomment>
<translation>Más de 8 m/s</translation>
</message>
<message>
<source>Slip under 1 m</source>
<extracomment>legend of subfaults</extracomment>
<translation>Deslizamiento menor de 1 m</translation>
</message>
<message>
<source>1 to 5 m</source>
<extracomment>legend of subfaults</extracomment>
<translation>1 a 5 m</translation>
</message>
<message>
<source>5 to 10 m</source>
<extracomment>legend of subfaults</extracomment>
<translation>5 a 10 m</translation>
</message>
<message>
<source>10 to 20 m</source>
<extracomment>legend of subfaults</extracomment>
<translation>10 a 20 m</translation>
</message>
<message>
<source>20 to 40 m</source>
<extracomment>legend of subfaults</extracomment>
<translation>20 a 40 m</translation>
</message>
<message>
<source>Over 40 m</source>
<extracomment>legend of subfaults</extracomment>
<translation>Más de 40 m</translation>
</message>
<message>
<source>Model under half the survey</source>
<extracomment>legend of survey_pairs</extracomment>
<translation>Modelo: menos de la mitad de lo medido</translation>
</message>
<message>
<source>Model low</source>
<extracomment>legend of survey_pairs</extracomment>
<translation>El modelo subestima</translation>
</message>
<message>
<source>Model high</source>
<extracomment>legend of survey_pairs</extracomment>
<translation>El modelo sobrestima</translation>
</message>
<message>
<source>Model over twice the survey</source>
<extracomment>legend of survey_pairs</extracomment>
<translation>Modelo: más del doble de lo medido</translation>
</message>
<message>
<source>Not scored (see status)</source>
<extracomment>legend of survey_pairs</extracomment>
<translation>No evaluado (ver status)</translation>
</message>
<message>
<source>Usable</source>
<extracomment>legend of transects</extracomment>
<translation>Utilizable</translation>
</message>
<message>
<source>Flagged (see status)</source>
<extracomment>legend of transects</extracomment>
<translation>Con aviso (ver status)</translation>
</message>
<message>
<source>0 to 0.5 m</source>
<extracomment>legend of zeta</extracomment>
<translation>0 a 0.5 m</translation>
</message>
<message>
<source>0.5 to 1 m</source>
<extracomment>legend of zeta</extracomment>
<translation>0.5 a 1 m</translation>
</message>
</context>
</TS>
