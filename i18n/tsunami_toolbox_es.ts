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
<source>Trench line</source>
<extracomment>make_zone</extracomment>
<translation>Línea de la fosa</translation>
</message>
<message>
<source>One line along the top of the fault. The fault dips to the right of its direction. Give it with a dip, or with a slab grid to use only that part of the slab.</source>
<extracomment>make_zone</extracomment>
<translation>Una sola línea a lo largo del borde superior de la falla. La falla buza hacia la derecha del sentido de la línea. Indíquela con un buzamiento, o con un ráster de la losa para usar solo esa parte de la losa.</translation>
</message>
<message>
<source>Dip (degrees)</source>
<extracomment>make_zone</extracomment>
<translation>Buzamiento (grados)</translation>
</message>
<message>
<source>Slab depth grid</source>
<extracomment>make_zone</extracomment>
<translation>Ráster de profundidad de la losa</translation>
</message>
<message>
<source>Table of mesh nodes</source>
<extracomment>make_zone</extracomment>
<translation>Tabla de nodos de la malla</translation>
</message>
<message>
<source>Depth below the trench (km)</source>
<extracomment>make_zone</extracomment>
<translation>Profundidad bajo la fosa (km)</translation>
</message>
<message>
<source>Convergence (mm a year)</source>
<extracomment>make_zone</extracomment>
<translation>Convergencia (mm al año)</translation>
</message>
<message>
<source>Seismic coupling</source>
<extracomment>make_zone</extracomment>
<translation>Acoplamiento sísmico</translation>
</message>
<message>
<source>b-value</source>
<extracomment>make_zone</extracomment>
<translation>Valor b</translation>
</message>
<message>
<source>Largest magnitude</source>
<extracomment>make_zone</extracomment>
<translation>Magnitud máxima</translation>
</message>
<message>
<source>Largest known earthquake (Mw)</source>
<extracomment>make_zone</extracomment>
<translation>Mayor terremoto conocido (Mw)</translation>
</message>
<message>
<source>Catalog of observed earthquakes</source>
<extracomment>make_zone</extracomment>
<translation>Catálogo de terremotos observados</translation>
</message>
<message>
<source>Length of that catalog (years)</source>
<extracomment>make_zone</extracomment>
<translation>Duración de ese catálogo (años)</translation>
</message>
<message>
<source>Name</source>
<extracomment>make_zone</extracomment>
<translation>Nombre</translation>
</message>
<message>
<source>Source of the figures</source>
<extracomment>make_zone</extracomment>
<translation>Fuente de las cifras</translation>
</message>
<message>
<source>Mechanism</source>
<extracomment>make_zone</extracomment>
<translation>Mecanismo</translation>
</message>
<message>
<source>Magnitude law</source>
<extracomment>make_zone</extracomment>
<translation>Ley de magnitudes</translation>
</message>
<message>
<source>Size of a unit source (km)</source>
<extracomment>make_zone</extracomment>
<translation>Tamaño de una fuente unitaria (km)</translation>
</message>
<message>
<source>Zone file</source>
<extracomment>make_zone</extracomment>
<translation>Archivo de zona</translation>
</message>
<message>
<source>Several values are a profile, at even distances from the trench to the bottom.</source>
<extracomment>make_zone</extracomment>
<translation>Varios valores forman un perfil, a distancias iguales desde la fosa hasta el borde inferior.</translation>
</message>
<message>
<source>Separate several values with commas.</source>
<extracomment>make_zone</extracomment>
<translation>Separe varios valores con comas.</translation>
</message>
<message>
<source>The depth of the plate interface below sea level, such as a grid of Slab2. Without a trench line, its shallow edge is the trench.</source>
<extracomment>make_zone</extracomment>
<translation>La profundidad del contacto entre las placas bajo el nivel del mar, como un ráster de Slab2. Sin una línea de la fosa, su borde somero es la fosa.</translation>
</message>
<message>
<source>The corners of the cells, with the columns i (along strike), j (down dip), lon, lat and depth_km (below the trench).</source>
<extracomment>make_zone</extracomment>
<translation>Las esquinas de las celdas, con las columnas i (según el rumbo), j (según el buzamiento), lon, lat y depth_km (bajo la fosa).</translation>
</message>
<message>
<source>Earthquakes break the fault down to this depth. A mesh needs none.</source>
<extracomment>make_zone</extracomment>
<translation>Los terremotos rompen la falla hasta esta profundidad. Con una malla no hace falta indicarla.</translation>
</message>
<message>
<source>The horizontal rate at which the plates close, or a normal fault opens.</source>
<extracomment>make_zone</extracomment>
<translation>La velocidad horizontal a la que se acercan las placas, o a la que se abre una falla normal.</translation>
</message>
<message>
<source>The share of the convergence that earthquakes release. By default the branches run from 0.1 to 1.3, with most weight near 0.5.</source>
<extracomment>make_zone</extracomment>
<translation>La fracción de la convergencia que liberan los terremotos. Por defecto las ramas van de 0.1 a 1.3, con la mayor parte del peso cerca de 0.5.</translation>
</message>
<message>
<source>The slope of the Gutenberg-Richter law. By default the branches run from 0.7 to 1.2, or from 0.9 to 1.4 for a normal fault.</source>
<extracomment>make_zone</extracomment>
<translation>La pendiente de la ley de Gutenberg-Richter. Por defecto las ramas van de 0.7 a 1.2, o de 0.9 a 1.4 para una falla normal.</translation>
</message>
<message>
<source>By default the branches run from the largest known earthquake to the largest that fits on the fault.</source>
<extracomment>make_zone</extracomment>
<translation>Por defecto las ramas van del mayor terremoto conocido al mayor que cabe en la falla.</translation>
</message>
<message>
<source>From history or geology. It is the lower end of those branches.</source>
<extracomment>make_zone</extracomment>
<translation>Se obtiene de la historia o de la geología. Es el extremo inferior de esas ramas.</translation>
</message>
<message>
<source>A table with the columns lon, lat and mw. It may have depth_km, strike1, rake1, strike2 and rake2. Its earthquakes on this fault update the logic tree. It must hold every earthquake of Mw 7.15 or more.</source>
<extracomment>make_zone</extracomment>
<translation>Una tabla con las columnas lon, lat y mw. Puede tener depth_km, strike1, rake1, strike2 y rake2. Sus terremotos en esta falla actualizan el árbol lógico. Debe contener todos los terremotos de Mw 7.15 o más.</translation>
</message>
<message>
<source>The time for which that catalog is complete.</source>
<extracomment>make_zone</extracomment>
<translation>El tiempo durante el cual ese catálogo es completo.</translation>
</message>
<message>
<source>By default it is the file's name. In a mesh table with a column zone, it also chooses the zone.</source>
<extracomment>make_zone</extracomment>
<translation>Por defecto es el nombre del archivo. En una tabla de malla con una columna zone, sirve también para elegir la zona.</translation>
</message>
<message>
<source>Your reference for the figures, which reports repeat.</source>
<extracomment>make_zone</extracomment>
<translation>Su referencia para las cifras, que se reproduce en los informes.</translation>
</message>
<message>
<source>thrust</source>
<extracomment>make_zone</extracomment>
<translation>inversa</translation>
</message>
<message>
<source>normal</source>
<extracomment>make_zone</extracomment>
<translation>normal</translation>
</message>
<message>
<source>It sets the rake, the rigidity and the scaling of ruptures.</source>
<extracomment>make_zone</extracomment>
<translation>Fija el ángulo de deslizamiento (rake), la rigidez y la ley de escala de las rupturas.</translation>
</message>
<message>
<source>both</source>
<extracomment>make_zone</extracomment>
<translation>ambas</translation>
</message>
<message>
<source>truncated</source>
<extracomment>make_zone</extracomment>
<translation>truncada</translation>
</message>
<message>
<source>characteristic</source>
<extracomment>make_zone</extracomment>
<translation>característica</translation>
</message>
<message>
<source>truncated and characteristic are Gutenberg-Richter laws that end differently. both gives them the weights 0.7 and 0.3.</source>
<extracomment>make_zone</extracomment>
<translation>truncated (truncada) y characteristic (característica) son leyes de Gutenberg-Richter que terminan de forma distinta. both (ambas) les da los pesos 0.7 y 0.3.</translation>
</message>
<message>
<source>Slip varies from one unit source to the next.</source>
<extracomment>make_zone</extracomment>
<translation>El deslizamiento varía de una fuente unitaria a otra.</translation>
</message>
<message>
<source>TOML files (*.toml)</source>
<extracomment>make_zone</extracomment>
<translation>Archivos TOML (*.toml)</translation>
</message>
<message>
<source>A short text file that you can edit. The other tools take it as a zone.</source>
<extracomment>make_zone</extracomment>
<translation>Un archivo de texto breve que puede editar. Las demás herramientas lo aceptan como zona.</translation>
</message>
<message>
<source>Area (km2)</source>
<extracomment>make_zone</extracomment>
<translation>Área (km2)</translation>
</message>
<message>
<source>Make a source zone</source>
<extracomment>make_zone</extracomment>
<translation>Crear una zona fuente</translation>
</message>
<message>
<source>Source zones</source>
<extracomment>make_zone</extracomment>
<translation>Zonas fuente</translation>
</message>
<message>
<source>Write a source zone's file from a trench line, a slab grid or a mesh.</source>
<extracomment>make_zone</extracomment>
<translation>Escribe el archivo de una zona fuente a partir de una línea de la fosa, un ráster de la losa o una malla.</translation>
</message>
<message>
<source>For the convergence, the coupling, the b-value and the largest magnitude, one value means that value alone. Several values are equal branches of a logic tree.</source>
<extracomment>make_zone</extracomment>
<translation>Para la convergencia, el acoplamiento, el valor b y la magnitud máxima, si indica un valor se usa solo ese. Varios valores son ramas de igual peso de un árbol lógico.</translation>
</message>
<message>
<source>subduction, trench, Slab2, mesh, convergence, coupling</source>
<extracomment>make_zone</extracomment>
<translation>subducción, fosa, Slab2, malla, convergencia, acoplamiento</translation>
</message>
<message>
<source>Longitude (degrees)</source>
<extracomment>offshore_hazard</extracomment>
<translation>Longitud (grados)</translation>
</message>
<message>
<source>East is positive, and west negative.</source>
<extracomment>offshore_hazard</extracomment>
<translation>El este es positivo y el oeste, negativo.</translation>
</message>
<message>
<source>Latitude (degrees)</source>
<extracomment>offshore_hazard</extracomment>
<translation>Latitud (grados)</translation>
</message>
<message>
<source>Zones</source>
<extracomment>offshore_hazard</extracomment>
<translation>Zonas</translation>
</message>
<message>
<source>Your own zone file</source>
<extracomment>offshore_hazard</extracomment>
<translation>Su propio archivo de zona</translation>
</message>
<message>
<source>DEMs</source>
<extracomment>offshore_hazard</extracomment>
<translation>MDE</translation>
</message>
<message>
<source>Return periods (years)</source>
<extracomment>offshore_hazard</extracomment>
<translation>Períodos de retorno (años)</translation>
</message>
<message>
<source>Random seed</source>
<extracomment>offshore_hazard</extracomment>
<translation>Semilla aleatoria</translation>
</message>
<message>
<source>Least depth of the point (m)</source>
<extracomment>offshore_hazard</extracomment>
<translation>Profundidad mínima del punto (m)</translation>
</message>
<message>
<source>Cell size of the ocean (m)</source>
<extracomment>offshore_hazard</extracomment>
<translation>Tamaño de celda del océano (m)</translation>
</message>
<message>
<source>Duration (s)</source>
<extracomment>offshore_hazard</extracomment>
<translation>Duración (s)</translation>
</message>
<message>
<source>Coriolis force</source>
<extracomment>offshore_hazard</extracomment>
<translation>Fuerza de Coriolis</translation>
</message>
<message>
<source>Threads</source>
<extracomment>offshore_hazard</extracomment>
<translation>Hilos</translation>
</message>
<message>
<source>Cache folder</source>
<extracomment>offshore_hazard</extracomment>
<translation>Carpeta de caché</translation>
</message>
<message>
<source>Language of the report</source>
<extracomment>offshore_hazard</extracomment>
<translation>Idioma del informe</translation>
</message>
<message>
<source>DEM direction</source>
<extracomment>offshore_hazard</extracomment>
<translation>Sentido del MDE</translation>
</message>
<message>
<source>DEM unit</source>
<extracomment>offshore_hazard</extracomment>
<translation>Unidad del MDE</translation>
</message>
<message>
<source>DEM CRS</source>
<extracomment>offshore_hazard</extracomment>
<translation>SRC del MDE</translation>
</message>
<message>
<source>DEM offset (m)</source>
<extracomment>offshore_hazard</extracomment>
<translation>Corrección vertical del MDE (m)</translation>
</message>
<message>
<source>Output folder</source>
<extracomment>offshore_hazard</extracomment>
<translation>Carpeta de salida</translation>
</message>
<message>
<source>North is positive, and south negative.</source>
<extracomment>offshore_hazard</extracomment>
<translation>El norte es positivo y el sur, negativo.</translation>
</message>
<message>
<source>Names of built-in zones, or paths of zone files. By default all built-in zones count.</source>
<extracomment>offshore_hazard</extracomment>
<translation>Nombres de zonas incluidas, o rutas de archivos de zona. Por defecto se consideran todas las zonas incluidas.</translation>
</message>
<message>
<source>It is added to the other zones. If it has the name of a built-in zone, it replaces that zone. The shell and Python take several.</source>
<extracomment>offshore_hazard</extracomment>
<translation>Se añade a las demás zonas. Si tiene el nombre de una zona incluida, la sustituye. La línea de órdenes y Python aceptan varios.</translation>
</message>
<message>
<source>The depths of the ocean. By default the built-in ocean is used. It also fills in beyond your DEMs, unless you name the zones.</source>
<extracomment>offshore_hazard</extracomment>
<translation>Las profundidades del océano. Por defecto se usa el océano incluido. Este también completa lo que queda fuera de sus MDE, salvo que indique las zonas.</translation>
</message>
<message>
<source>The levels and the shares are listed for these. By default they are 100, 500, 2500 and 10000 years.</source>
<extracomment>offshore_hazard</extracomment>
<translation>Los niveles y las contribuciones se dan para estos períodos. Por defecto son 100, 500, 2500 y 10000 años.</translation>
</message>
<message>
<source>The same seed gives the same result.</source>
<extracomment>offshore_hazard</extracomment>
<translation>La misma semilla da el mismo resultado.</translation>
</message>
<message>
<source>The waves are linear, so they must be small beside the depth.</source>
<extracomment>offshore_hazard</extracomment>
<translation>Las olas son lineales, así que deben ser pequeñas frente a la profundidad.</translation>
</message>
<message>
<source>By default it is that of the coarsest DEM, and at least 1 minute of arc.</source>
<extracomment>offshore_hazard</extracomment>
<translation>Por defecto es el del MDE más grueso, y como mínimo 1 minuto de arco.</translation>
</message>
<message>
<source>By default it is the travel time from the farthest zone plus 6 hours.</source>
<extracomment>offshore_hazard</extracomment>
<translation>Por defecto es el tiempo de viaje desde la zona más lejana más 6 horas.</translation>
</message>
<message>
<source>Include the Earth's rotation in 2D. It matters across an ocean.</source>
<extracomment>offshore_hazard</extracomment>
<translation>Incluye la rotación de la Tierra en 2D. Importa al cruzar un océano.</translation>
</message>
<message>
<source>The number of cores to use. By default it is all of them, or one for each job on a cluster.</source>
<extracomment>offshore_hazard</extracomment>
<translation>El número de núcleos que se usan. Por defecto son todos, o uno por tarea en un clúster.</translation>
</message>
<message>
<source>The waves are kept here. A later run that changes only the rates then reuses them.</source>
<extracomment>offshore_hazard</extracomment>
<translation>Aquí se guardan las olas. Así, una ejecución posterior que solo cambie las tasas las reutiliza.</translation>
</message>
<message>
<source>en</source>
<extracomment>offshore_hazard</extracomment>
<translation>en</translation>
</message>
<message>
<source>es</source>
<extracomment>offshore_hazard</extracomment>
<translation>es</translation>
</message>
<message>
<source>id</source>
<extracomment>offshore_hazard</extracomment>
<translation>id</translation>
</message>
<message>
<source>ja</source>
<extracomment>offshore_hazard</extracomment>
<translation>ja</translation>
</message>
<message>
<source>en is English, es Spanish, id Indonesian and ja Japanese. The translations are machine-made. By default it is the language of QGIS, or else English.</source>
<extracomment>offshore_hazard</extracomment>
<translation>en es inglés, es español, id indonesio y ja japonés. Las traducciones son automáticas. Por defecto es el idioma de QGIS o, si no, el inglés.</translation>
</message>
<message>
<source>Give down if the values are depths, and up if they are elevations. Give one value for all DEMs, or one for each in their order.</source>
<extracomment>offshore_hazard</extracomment>
<translation>Indique down si los valores son profundidades, y up si son elevaciones. Indique un valor para todos los MDE, o uno para cada uno en su orden.</translation>
</message>
<message>
<source>The unit of the elevations, if the file does not state it: m, ft, us-ft or km. Give one value for all DEMs, or one for each in their order.</source>
<extracomment>offshore_hazard</extracomment>
<translation>La unidad de las elevaciones, si el archivo no la indica: m, ft, us-ft o km. Indique un valor para todos los MDE, o uno para cada uno en su orden.</translation>
</message>
<message>
<source>The CRS of a DEM that has none, such as EPSG:32610. Give one value for all DEMs, or one for each in their order.</source>
<extracomment>offshore_hazard</extracomment>
<translation>El SRC de un MDE que no lo tiene, como EPSG:32610. Indique un valor para todos los MDE, o uno para cada uno en su orden.</translation>
</message>
<message>
<source>It is added to the elevations, to bring the DEMs to one vertical datum. Give one value for all DEMs, or one for each in their order.</source>
<extracomment>offshore_hazard</extracomment>
<translation>Se suma a las elevaciones para llevar los MDE a un mismo datum vertical. Indique un valor para todos los MDE, o uno para cada uno en su orden.</translation>
</message>
<message>
<source>It receives report.html, the hazard curve, the shares of the zones and all the scenarios.</source>
<extracomment>offshore_hazard</extracomment>
<translation>Recibe report.html, la curva de amenaza, las contribuciones de las zonas y todos los escenarios.</translation>
</message>
<message>
<source>Status</source>
<extracomment>offshore_hazard</extracomment>
<translation>Estado</translation>
</message>
<message>
<source>Hazard curve</source>
<extracomment>offshore_hazard</extracomment>
<translation>Curva de amenaza</translation>
</message>
<message>
<source>Report</source>
<extracomment>offshore_hazard</extracomment>
<translation>Informe</translation>
</message>
<message>
<source>Offshore hazard</source>
<extracomment>offshore_hazard</extracomment>
<translation>Amenaza mar adentro</translation>
</message>
<message>
<source>Compute how often tsunamis of each height pass a point in deep water.</source>
<extracomment>offshore_hazard</extracomment>
<translation>Calcula con qué frecuencia pasan tsunamis de cada altura por un punto en aguas profundas.</translation>
</message>
<message>
<source>It needs only a longitude and a latitude. It uses every earthquake scenario of every source zone in reach, and takes a few minutes. A point on land or in shallow water is moved to deep water.</source>
<extracomment>offshore_hazard</extracomment>
<translation>Solo necesita una longitud y una latitud. Usa todos los escenarios sísmicos de todas las zonas fuente que alcanzan el punto, y tarda unos minutos. Un punto en tierra o en aguas someras se traslada a aguas profundas.</translation>
</message>
<message>
<source>These are not flood heights: a wave grows several times on its way to the shore. Give the output folder to the tool Sample scenarios, which chooses the earthquakes to run onto the land.</source>
<extracomment>offshore_hazard</extracomment>
<translation>Estas no son alturas de inundación: la altura de una ola se multiplica varias veces en su camino a la costa. Indique la carpeta de salida en la herramienta Muestrear escenarios, que elige los terremotos cuya inundación se simulará.</translation>
</message>
<message>
<source>PTHA, hazard curve, reciprocity, unit sources, deep water</source>
<extracomment>offshore_hazard</extracomment>
<translation>PTHA, curva de amenaza, reciprocidad, fuentes unitarias, aguas profundas</translation>
</message>
<message>
<source>Folder of the offshore hazard</source>
<extracomment>sample_scenarios</extracomment>
<translation>Carpeta de la amenaza mar adentro</translation>
</message>
<message>
<source>The output folder of the tool Offshore hazard.</source>
<extracomment>sample_scenarios</extracomment>
<translation>La carpeta de salida de la herramienta Amenaza mar adentro.</translation>
</message>
<message>
<source>Number of scenarios</source>
<extracomment>sample_scenarios</extracomment>
<translation>Número de escenarios</translation>
</message>
<message>
<source>Extra duration (s)</source>
<extracomment>sample_scenarios</extracomment>
<translation>Duración adicional (s)</translation>
</message>
<message>
<source>50 is a screening, and 300 suits a study. A greater number keeps the scenarios of a smaller one, so their floods are reused. A scenario that is drawn twice is run once.</source>
<extracomment>sample_scenarios</extracomment>
<translation>50 dan una evaluación preliminar, y 300 son adecuados para un estudio. Un número mayor conserva los escenarios de uno menor, así que sus inundaciones se reutilizan. Un escenario que sale dos veces en la muestra se calcula una sola vez.</translation>
</message>
<message>
<source>The error is given for these. By default they are 100, 500 and 2500 years. The sample itself always serves return periods from 50 to 20000 years.</source>
<extracomment>sample_scenarios</extracomment>
<translation>El error se da para estos períodos. Por defecto son 100, 500 y 2500 años. La muestra en sí sirve siempre para períodos de retorno de 50 a 20000 años.</translation>
</message>
<message>
<source>Each scenario runs at least this much longer. Give it if the water was still rising when some runs ended. All the floods are then computed again.</source>
<extracomment>sample_scenarios</extracomment>
<translation>Cada escenario dura al menos este tiempo más. Indíquelo si el agua seguía subiendo al terminar algunas simulaciones. Todas las inundaciones se calculan entonces de nuevo.</translation>
</message>
<message>
<source>It receives catalog.csv, a fault file for each scenario, and errors.csv.</source>
<extracomment>sample_scenarios</extracomment>
<translation>Recibe catalog.csv, un archivo de falla por escenario y errors.csv.</translation>
</message>
<message>
<source>Catalog</source>
<extracomment>sample_scenarios</extracomment>
<translation>Catálogo</translation>
</message>
<message>
<source>Screening or study</source>
<extracomment>sample_scenarios</extracomment>
<translation>Evaluación preliminar o estudio</translation>
</message>
<message>
<source>Expected error (%)</source>
<extracomment>sample_scenarios</extracomment>
<translation>Error esperado (%)</translation>
</message>
<message>
<source>Sample scenarios</source>
<extracomment>sample_scenarios</extracomment>
<translation>Muestrear escenarios</translation>
</message>
<message>
<source>Choose the earthquakes to run onto the land, and say what sampling error to expect.</source>
<extracomment>sample_scenarios</extracomment>
<translation>Elige los terremotos cuya inundación se simulará, e indica qué error de muestreo cabe esperar.</translation>
</message>
<message>
<source>Large offshore waves, and earthquakes that lower the coast, are chosen more often. Each one's rate is weighted to make up for that, so the catalog stands for all the scenarios. Give it to the tool Scenarios.</source>
<extracomment>sample_scenarios</extracomment>
<translation>Las olas grandes mar adentro y los terremotos que hunden la costa se eligen con más frecuencia. La tasa de cada uno se pondera para compensarlo, de modo que el catálogo representa todos los escenarios. Úselo en la herramienta Escenarios.</translation>
</message>
<message>
<source>PTHA, importance sampling, Monte Carlo, catalog, sampling error</source>
<extracomment>sample_scenarios</extracomment>
<translation>PTHA, muestreo por importancia, Monte Carlo, catálogo, error de muestreo</translation>
</message>
<message>
<source>Zone</source>
<extracomment>zone_rates</extracomment>
<translation>Zona</translation>
</message>
<message>
<source>The name of a built-in zone, such as cascadia, or the path of a zone file.</source>
<extracomment>zone_rates</extracomment>
<translation>El nombre de una zona incluida, como cascadia, o la ruta de un archivo de zona.</translation>
</message>
<message>
<source>Rates</source>
<extracomment>zone_rates</extracomment>
<translation>Tasas</translation>
</message>
<message>
<source>CSV files (*.csv)</source>
<extracomment>zone_rates</extracomment>
<translation>Archivos CSV (*.csv)</translation>
</message>
<message>
<source>The annual rate of each magnitude or more, for the whole zone. The columns are magnitude, the mean rate, and its percentiles p16, p50 and p84.</source>
<extracomment>zone_rates</extracomment>
<translation>La tasa anual con que se iguala o supera cada magnitud, en toda la zona. Las columnas son magnitude, la tasa media y sus percentiles p16, p50 y p84.</translation>
</message>
<message>
<source>HTML files (*.html)</source>
<extracomment>zone_rates</extracomment>
<translation>Archivos HTML (*.html)</translation>
</message>
<message>
<source>One HTML page with plots.</source>
<extracomment>zone_rates</extracomment>
<translation>Una página HTML con gráficos.</translation>
</message>
<message>
<source>Annual rate of Mw 7.15 or more</source>
<extracomment>zone_rates</extracomment>
<translation>Tasa anual de Mw 7.15 o más</translation>
</message>
<message>
<source>Earthquake rates of a zone</source>
<extracomment>zone_rates</extracomment>
<translation>Tasas de terremotos de una zona</translation>
</message>
<message>
<source>Compute how often a source zone has earthquakes of each magnitude.</source>
<extracomment>zone_rates</extracomment>
<translation>Calcula con qué frecuencia ocurren terremotos de cada magnitud en una zona fuente.</translation>
</message>
<message>
<source>The earthquakes release the seismic moment that the plates' convergence builds up. A logic tree covers what is not known, and the observed earthquakes update its weights. The report plots the rates beside the observed ones.</source>
<extracomment>zone_rates</extracomment>
<translation>Los terremotos liberan el momento sísmico que acumula la convergencia de las placas. Un árbol lógico abarca lo que se desconoce, y los terremotos observados actualizan sus pesos. El informe dibuja las tasas junto a las observadas.</translation>
</message>
<message>
<source>magnitude, frequency, Gutenberg-Richter, logic tree, recurrence</source>
<extracomment>zone_rates</extracomment>
<translation>magnitud, frecuencia, Gutenberg-Richter, árbol lógico, recurrencia</translation>
</message>
<message>
<source>With a longitude and a latitude, the zones are listed by their distance from there.</source>
<extracomment>zones</extracomment>
<translation>Con una longitud y una latitud, las zonas se ordenan por su distancia a ese punto.</translation>
</message>
<message>
<source>Folder for the zone files</source>
<extracomment>zones</extracomment>
<translation>Carpeta para los archivos de zona</translation>
</message>
<message>
<source>One polygon for each zone.</source>
<extracomment>zones</extracomment>
<translation>Un polígono por zona.</translation>
</message>
<message>
<source>It receives a copy of each built-in zone's file, which you can edit.</source>
<extracomment>zones</extracomment>
<translation>Recibe una copia del archivo de cada zona incluida, que puede editar.</translation>
</message>
<message>
<source>Number of zones</source>
<extracomment>zones</extracomment>
<translation>Número de zonas</translation>
</message>
<message>
<source>Nearest zone</source>
<extracomment>zones</extracomment>
<translation>Zona más cercana</translation>
</message>
<message>
<source>Map the built-in source zones, with their figures and where each figure comes from.</source>
<extracomment>zones</extracomment>
<translation>Cartografía las zonas fuente incluidas, con sus cifras y la procedencia de cada una.</translation>
</message>
<message>
<source>They are the world's subduction zones, and some other thrusts and outer rises. Most crustal faults, and all landslides and volcanoes, are missing. The field review says which figures no expert has reviewed.</source>
<extracomment>zones</extracomment>
<translation>Son las zonas de subducción del mundo, y algunas otras fallas inversas y zonas de outer rise. Faltan la mayoría de las fallas corticales y todos los deslizamientos de tierra y volcanes. El campo review indica qué cifras no ha revisado ningún experto.</translation>
</message>
<message>
<source>subduction, megathrust, trench, outer rise, PTHA18</source>
<extracomment>zones</extracomment>
<translation>subducción, megafalla, fosa, outer rise, PTHA18</translation>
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
<source>dense fills the ranges of the parameters evenly. paper has the 539 cases of Aniel-Quiroga et al. (2018). realistic picks varied, realistic profiles. own has only your tables. By default it is dense, or own if you give a table or a database.</source>
<extracomment>build_database</extracomment>
<translation>dense cubre de forma uniforme los rangos de los parámetros. paper tiene los 539 casos de Aniel-Quiroga et al. (2018). realistic elige perfiles variados y realistas. own solo tiene sus tablas. Por defecto es dense, u own si indica una tabla o una base de datos.</translation>
</message>
<message>
<source>Manning's n (s/m^(1/3))</source>
<extracomment>build_database</extracomment>
<translation>n de Manning (s/m^(1/3))</translation>
</message>
<message>
<source>Profiles</source>
<extracomment>build_database</extracomment>
<translation>Perfiles</translation>
</message>
<message>
<source>Waves</source>
<extracomment>build_database</extracomment>
<translation>Olas</translation>
</message>
<message>
<source>Table of cases</source>
<extracomment>build_database</extracomment>
<translation>Tabla de casos</translation>
</message>
<message>
<source>Database to extend</source>
<extracomment>build_database</extracomment>
<translation>Base de datos que ampliar</translation>
</message>
<message>
<source>Size of the design</source>
<extracomment>build_database</extracomment>
<translation>Tamaño del diseño</translation>
</message>
<message>
<source>Seed</source>
<extracomment>build_database</extracomment>
<translation>Semilla</translation>
</message>
<message>
<source>Method</source>
<extracomment>build_database</extracomment>
<translation>Método</translation>
</message>
<message>
<source>Grid refinement</source>
<extracomment>build_database</extracomment>
<translation>Refinamiento de la malla</translation>
</message>
<message>
<source>Hybrid: rows in a wave height</source>
<extracomment>build_database</extracomment>
<translation>Híbrido: filas por altura de ola</translation>
</message>
<message>
<source>Hybrid: cell aspect ratio</source>
<extracomment>build_database</extracomment>
<translation>Híbrido: relación de aspecto de las celdas</translation>
</message>
<message>
<source>Hybrid: most columns</source>
<extracomment>build_database</extracomment>
<translation>Híbrido: máximo de columnas</translation>
</message>
<message>
<source>Hybrid: coupling depth (m)</source>
<extracomment>build_database</extracomment>
<translation>Híbrido: profundidad de acoplamiento (m)</translation>
</message>
<message>
<source>Hybrid: wave at the coupling depth</source>
<extracomment>build_database</extracomment>
<translation>Híbrido: ola en la profundidad de acoplamiento</translation>
</message>
<message>
<source>Cluster address</source>
<extracomment>build_database</extracomment>
<translation>Dirección del clúster</translation>
</message>
<message>
<source>Run-up database</source>
<extracomment>build_database</extracomment>
<translation>Base de datos de run-up</translation>
</message>
<message>
<source>By default it is 0.025, or that of the database to extend.</source>
<extracomment>build_database</extracomment>
<translation>Por defecto es 0.025, o el de la base de datos que se amplía.</translation>
</message>
<message>
<source>A table with the columns tanb0, tanb1, tanb2, d1 and d2. Each profile is run with every wave. With waves alone, the 49 profiles of Aniel-Quiroga et al. (2018) are used.</source>
<extracomment>build_database</extracomment>
<translation>Una tabla con las columnas tanb0, tanb1, tanb2, d1 y d2. Cada perfil se calcula con todas las olas. Si solo hay olas, se usan los 49 perfiles de Aniel-Quiroga et al. (2018).</translation>
</message>
<message>
<source>A table with the columns height and crest_duration. By default the eleven waves of Aniel-Quiroga et al. (2018) are used.</source>
<extracomment>build_database</extracomment>
<translation>Una tabla con las columnas height y crest_duration. Por defecto se usan las once olas de Aniel-Quiroga et al. (2018).</translation>
</message>
<message>
<source>A table with the columns tanb0, tanb1, tanb2, d1, d2, height and crest_duration.</source>
<extracomment>build_database</extracomment>
<translation>Una tabla con las columnas tanb0, tanb1, tanb2, d1, d2, height y crest_duration.</translation>
</message>
<message>
<source>Its cases are kept. Type shipped for the built-in database.</source>
<extracomment>build_database</extracomment>
<translation>Sus casos se conservan. Escriba shipped para la base de datos incluida.</translation>
</message>
<message>
<source>The number of cases for dense (14000 by default), or of profiles for realistic (49).</source>
<extracomment>build_database</extracomment>
<translation>El número de casos para dense (14000 por defecto), o de perfiles para realistic (49).</translation>
</message>
<message>
<source>The same seed gives the same random numbers.</source>
<extracomment>build_database</extracomment>
<translation>La misma semilla da los mismos números aleatorios.</translation>
</message>
<message>
<source>flume</source>
<extracomment>build_database</extracomment>
<translation>canal numérico</translation>
</message>
<message>
<source>hybrid</source>
<extracomment>build_database</extracomment>
<translation>híbrido</translation>
</message>
<message>
<source>The model that computes each case. The hybrid takes minutes a case.</source>
<extracomment>build_database</extracomment>
<translation>El modelo que calcula cada caso. El híbrido tarda minutos por caso.</translation>
</message>
<message>
<source>It multiplies the number of the flume's cells. By default it is 1, or that of the database to extend.</source>
<extracomment>build_database</extracomment>
<translation>Multiplica el número de celdas del canal numérico. Por defecto es 1, o el de la base de datos que se amplía.</translation>
</message>
<message>
<source>The rows of the Navier-Stokes (RANS) grid in one wave height. With fewer, waves break too soon.</source>
<extracomment>build_database</extracomment>
<translation>Las filas de la malla de Navier-Stokes (RANS) en una altura de ola. Con menos, las olas rompen demasiado pronto.</translation>
</message>
<message>
<source>The width of a RANS cell divided by its height.</source>
<extracomment>build_database</extracomment>
<translation>El ancho de una celda RANS dividido por su altura.</translation>
</message>
<message>
<source>The most columns that the RANS grid may have. They limit how far out to sea it reaches.</source>
<extracomment>build_database</extracomment>
<translation>El máximo de columnas de la malla RANS. Limitan hasta dónde llega mar adentro.</translation>
</message>
<message>
<source>The depth at which the RANS model takes over from the shallow-water model. By default it is as deep as a minute or two of computing allows.</source>
<extracomment>build_database</extracomment>
<translation>La profundidad a la que el modelo RANS releva al de aguas someras. Por defecto es la mayor que permiten uno o dos minutos de cálculo.</translation>
</message>
<message>
<source>flat</source>
<extracomment>build_database</extracomment>
<translation>fondo plano</translation>
</message>
<message>
<source>characteristic passes the incoming wave to the RANS model. flat passes the wave of a run whose bed is flat beyond that depth, as in Aniel-Quiroga et al. (2018), which gives too high a run-up.</source>
<extracomment>build_database</extracomment>
<translation>characteristic pasa al modelo RANS la ola entrante. flat pasa la ola de un cálculo con fondo plano más allá de esa profundidad, como en Aniel-Quiroga et al. (2018), lo que da un run-up demasiado alto.</translation>
</message>
<message>
<source>The address of a Dask scheduler, such as tcp://host:8786. Its workers do the computing.</source>
<extracomment>build_database</extracomment>
<translation>La dirección de un planificador de Dask, como tcp://host:8786. Sus procesos hacen el cálculo.</translation>
</message>
<message>
<source>A table of the cases and their run-up.</source>
<extracomment>build_database</extracomment>
<translation>Una tabla de los casos y su run-up.</translation>
</message>
<message>
<source>Median error on left-out profiles</source>
<extracomment>build_database</extracomment>
<translation>Mediana del error en perfiles excluidos</translation>
</message>
<message>
<source>Cell updates</source>
<extracomment>build_database</extracomment>
<translation>Actualizaciones de celdas</translation>
</message>
<message>
<source>Solver time (s)</source>
<extracomment>build_database</extracomment>
<translation>Tiempo de cálculo (s)</translation>
</message>
<message>
<source>Build run-up database</source>
<extracomment>build_database</extracomment>
<translation>Crear base de datos de run-up</translation>
</message>
<message>
<source>Coast and run-up</source>
<extracomment>build_database</extracomment>
<translation>Costa y run-up</translation>
</message>
<message>
<source>Compute a run-up database, or extend one with your own profiles and waves.</source>
<extracomment>build_database</extracomment>
<translation>Calcula una base de datos de run-up, o amplía una con sus propios perfiles y olas.</translation>
</message>
<message>
<source>You need your own database for another friction, or for cases outside the built-in one. A cancelled build resumes when you run it again with the same output.</source>
<extracomment>build_database</extracomment>
<translation>Necesita su propia base de datos para otra fricción, o para casos fuera de la incluida. Un cálculo cancelado se reanuda al ejecutarlo de nuevo con la misma salida.</translation>
</message>
<message>
<source>run-up, runup, lookup, IH-TRUST, interpolation</source>
<extracomment>build_database</extracomment>
<translation>run-up, runup, consulta, IH-TRUST, interpolación</translation>
</message>
<message>
<source>Survey</source>
<extracomment>compare_survey</extracomment>
<translation>Datos de campo</translation>
</message>
<message>
<source>Points with a height, or a table with the columns lon, lat and height (m).</source>
<extracomment>compare_survey</extracomment>
<translation>Puntos con una altura, o una tabla con las columnas lon, lat y height (m).</translation>
</message>
<message>
<source>Model result</source>
<extracomment>compare_survey</extracomment>
<translation>Resultado del modelo</translation>
</message>
<message>
<source>Latitude bins (degrees)</source>
<extracomment>compare_survey</extracomment>
<translation>Bandas de latitud (grados)</translation>
</message>
<message>
<source>Search radius (m)</source>
<extracomment>compare_survey</extracomment>
<translation>Radio de búsqueda (m)</translation>
</message>
<message>
<source>Event</source>
<extracomment>compare_survey</extracomment>
<translation>Evento</translation>
</message>
<message>
<source>Study area</source>
<extracomment>compare_survey</extracomment>
<translation>Área de estudio</translation>
</message>
<message>
<source>Lowest mark (m)</source>
<extracomment>compare_survey</extracomment>
<translation>Marca más baja (m)</translation>
</message>
<message>
<source>Fewest marks in a bin</source>
<extracomment>compare_survey</extracomment>
<translation>Mínimo de marcas en una banda</translation>
</message>
<message>
<source>Keep gauges</source>
<extracomment>compare_survey</extracomment>
<translation>Conservar los mareógrafos</translation>
</message>
<message>
<source>Column of heights</source>
<extracomment>compare_survey</extracomment>
<translation>Columna de alturas</translation>
</message>
<message>
<source>Zero of the survey (m)</source>
<extracomment>compare_survey</extracomment>
<translation>Cero del levantamiento (m)</translation>
</message>
<message>
<source>Survey marks</source>
<extracomment>compare_survey</extracomment>
<translation>Marcas del levantamiento</translation>
</message>
<message>
<source>A layer from the tool Run-up on transects, or a raster of the highest surface elevation (eta, not zeta).</source>
<extracomment>compare_survey</extracomment>
<translation>Una capa de la herramienta Run-up en transectos, o un ráster de la máxima elevación de la superficie (eta, no zeta).</translation>
</message>
<message>
<source>Score the medians in bands of latitude this wide, such as 0.05, instead of single marks.</source>
<extracomment>compare_survey</extracomment>
<translation>Evalúa las medianas en bandas de latitud de este ancho, como 0.05, en lugar de cada marca.</translation>
</message>
<message>
<source>A mark is paired only with a model value within this distance.</source>
<extracomment>compare_survey</extracomment>
<translation>Una marca solo se empareja con un valor del modelo situado a menos de esta distancia.</translation>
</message>
<message>
<source>The event's date (YYYY-MM-DD) or id, for a table of several events such as NCEI's.</source>
<extracomment>compare_survey</extracomment>
<translation>La fecha (AAAA-MM-DD) o el id del evento, para una tabla con varios eventos como la del NCEI.</translation>
</message>
<message>
<source>Marks outside these polygons are left out.</source>
<extracomment>compare_survey</extracomment>
<translation>Se omiten las marcas fuera de estos polígonos.</translation>
</message>
<message>
<source>Only marks above this height are scored.</source>
<extracomment>compare_survey</extracomment>
<translation>Solo se evalúan las marcas por encima de esta altura.</translation>
</message>
<message>
<source>A bin with fewer marks is left out.</source>
<extracomment>compare_survey</extracomment>
<translation>Se omite una banda con menos marcas.</translation>
</message>
<message>
<source>Also score the tide gauges and deep-ocean gauges in NCEI's table.</source>
<extracomment>compare_survey</extracomment>
<translation>Evalúa también los mareógrafos y las boyas de aguas profundas de la tabla del NCEI.</translation>
</message>
<message>
<source>Give its name if the toolbox does not recognize it.</source>
<extracomment>compare_survey</extracomment>
<translation>Indique su nombre si la herramienta no la reconoce.</translation>
</message>
<message>
<source>The elevation, in the model's datum, from which the survey measures. It is often the tide at the time of the tsunami. By default it is 0.</source>
<extracomment>compare_survey</extracomment>
<translation>La elevación, en el datum del modelo, desde la que mide el levantamiento. Suele ser la marea en el momento del tsunami. Por defecto es 0.</translation>
</message>
<message>
<source>Every mark, with its row in the survey, observed_m, model_m, distance_m, ratio and status.</source>
<extracomment>compare_survey</extracomment>
<translation>Cada marca, con su fila en el levantamiento, observed_m, model_m, distance_m, ratio y status.</translation>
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
<source>Score a model against the water marks of a field survey, by Aida's K and kappa.</source>
<extracomment>compare_survey</extracomment>
<translation>Evalúa un modelo frente a las marcas de agua de un levantamiento de campo, con K y kappa de Aida.</translation>
</message>
<message>
<source>K is the geometric mean of observed height divided by modelled height. Above 1, the model is too low. Kappa is the factor by which those ratios scatter; it is 1 without scatter.</source>
<extracomment>compare_survey</extracomment>
<translation>K es la media geométrica de la altura observada dividida por la modelada. Por encima de 1, el modelo se queda corto. Kappa es el factor de dispersión de esos cocientes; sin dispersión es 1.</translation>
</message>
<message>
<source>validation, field marks, observations, Aida</source>
<extracomment>compare_survey</extracomment>
<translation>validación, marcas de campo, observaciones, Aida</translation>
</message>
<message>
<source>Transects</source>
<extracomment>fit_profiles</extracomment>
<translation>Transectos</translation>
</message>
<message>
<source>Lines from the tool Transects, or your own lines with a DEM.</source>
<extracomment>fit_profiles</extracomment>
<translation>Líneas de la herramienta Transectos, o sus propias líneas con un MDE.</translation>
</message>
<message>
<source>Transects in the report</source>
<extracomment>fit_profiles</extracomment>
<translation>Transectos del informe</translation>
</message>
<message>
<source>Still water level (m)</source>
<extracomment>fit_profiles</extracomment>
<translation>Nivel en reposo (m)</translation>
</message>
<message>
<source>Fitted transects</source>
<extracomment>fit_profiles</extracomment>
<translation>Transectos ajustados</translation>
</message>
<message>
<source>The ids of the transects to plot. By default five are plotted, from the best fit to the worst.</source>
<extracomment>fit_profiles</extracomment>
<translation>Los id de los transectos que se dibujan. Por defecto se dibujan cinco, del mejor ajuste al peor.</translation>
</message>
<message>
<source>The level of the sea before the tsunami, in the DEM's vertical datum.</source>
<extracomment>fit_profiles</extracomment>
<translation>El nivel del mar antes del tsunami, en el datum vertical del MDE.</translation>
</message>
<message>
<source>A file from the tool Build run-up database. By default the built-in one is used.</source>
<extracomment>fit_profiles</extracomment>
<translation>Un archivo de la herramienta Crear base de datos de run-up. Por defecto se usa la incluida.</translation>
</message>
<message>
<source>They are needed for lines that have no profile in their Z values.</source>
<extracomment>fit_profiles</extracomment>
<translation>Se necesitan para las líneas que no tienen un perfil en sus valores Z.</translation>
</message>
<message>
<source>The transects with their five parameters, the error of the fit, and fit_status.</source>
<extracomment>fit_profiles</extracomment>
<translation>Los transectos con sus cinco parámetros, el error del ajuste y fit_status.</translation>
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
<source>Fit three slopes and two depths to every transect.</source>
<extracomment>fit_profiles</extracomment>
<translation>Ajusta tres pendientes y dos profundidades a cada transecto.</translation>
</message>
<message>
<source>The run-up database describes a profile by these five parameters. The fit shows where the database can replace the flume.</source>
<extracomment>fit_profiles</extracomment>
<translation>La base de datos de run-up describe un perfil con estos cinco parámetros. El ajuste muestra dónde puede sustituir al canal numérico.</translation>
</message>
<message>
<source>slope, shelf, bathymetry, five parameters</source>
<extracomment>fit_profiles</extracomment>
<translation>pendiente, plataforma, batimetría, cinco parámetros</translation>
</message>
<message>
<source>Run-up</source>
<extracomment>inundation</extracomment>
<translation>Run-up</translation>
</message>
<message>
<source>Transects with the field runup_m, such as those from the tool Run-up on transects.</source>
<extracomment>inundation</extracomment>
<translation>Transectos con el campo runup_m, como los de la herramienta Run-up en transectos.</translation>
</message>
<message>
<source>Cell size (m)</source>
<extracomment>inundation</extracomment>
<translation>Tamaño de celda (m)</translation>
</message>
<message>
<source>Attenuation (m/km)</source>
<extracomment>inundation</extracomment>
<translation>Atenuación (m/km)</translation>
</message>
<message>
<source>Widest gap between transects (m)</source>
<extracomment>inundation</extracomment>
<translation>Mayor separación entre transectos (m)</translation>
</message>
<message>
<source>Inundation envelope</source>
<extracomment>inundation</extracomment>
<translation>Envolvente de inundación</translation>
</message>
<message>
<source>Flow depth (zeta)</source>
<extracomment>inundation</extracomment>
<translation>Profundidad de flujo (zeta)</translation>
</message>
<message>
<source>Elevation of the land (topography) and of the sea floor (bathymetry). Where several DEMs overlap, the finest is used.</source>
<extracomment>inundation</extracomment>
<translation>Elevación del terreno (topografía) y del fondo marino (batimetría). Donde se solapan varios MDE se usa el más fino.</translation>
</message>
<message>
<source>Polygons around the coast to study. By default it is the extent of the finest DEM.</source>
<extracomment>inundation</extracomment>
<translation>Polígonos alrededor de la costa que se estudia. Por defecto es la extensión del MDE más fino.</translation>
</message>
<message>
<source>The cell size of the flood raster. By default it is that of the finest DEM.</source>
<extracomment>inundation</extracomment>
<translation>El tamaño de celda del ráster de inundación. Por defecto es el del MDE más fino.</translation>
</message>
<message>
<source>The water level falls at this rate where a flood spreads beyond the inundation distance of the transects.</source>
<extracomment>inundation</extracomment>
<translation>El nivel del agua baja a este ritmo donde la inundación se extiende más allá de la distancia de inundación de los transectos.</translation>
</message>
<message>
<source>Coast that is farther than this from a computed transect is left as nodata. By default it is three times the spacing.</source>
<extracomment>inundation</extracomment>
<translation>La costa que dista más que esto de un transecto calculado queda sin datos. Por defecto es tres veces la separación.</translation>
</message>
<message>
<source>Polygons of the flooded land.</source>
<extracomment>inundation</extracomment>
<translation>Polígonos del terreno inundado.</translation>
</message>
<message>
<source>Flow depth on land and surface elevation at sea, in metres. On land 0 is dry. Nodata, which is drawn grey, was not modelled.</source>
<extracomment>inundation</extracomment>
<translation>Profundidad de flujo en tierra y elevación de la superficie en el mar, en metros. En tierra 0 es seco. Las celdas sin datos, en gris, no se modelaron.</translation>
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
<source>Map the flood from the run-up on transects.</source>
<extracomment>inundation</extracomment>
<translation>Cartografía la inundación a partir del run-up en los transectos.</translation>
</message>
<message>
<source>The water surface is interpolated between the transects and laid over the terrain. Only land that the sea can reach is flooded.</source>
<extracomment>inundation</extracomment>
<translation>La superficie del agua se interpola entre los transectos y se superpone al terreno. Solo se inunda la tierra que el mar puede alcanzar.</translation>
</message>
<message>
<source>flood, envelope, depth, evacuation</source>
<extracomment>inundation</extracomment>
<translation>inundación, envolvente, profundidad, evacuación</translation>
</message>
<message>
<source>Land slope (fraction)</source>
<extracomment>profile_runup</extracomment>
<translation>Pendiente en tierra (fracción)</translation>
</message>
<message>
<source>The slope of the land, as rise over distance. A slope of 2 % is 0.02.</source>
<extracomment>profile_runup</extracomment>
<translation>La pendiente del terreno, como desnivel entre distancia. Una pendiente del 2 % es 0.02.</translation>
</message>
<message>
<source>Shelf slope (fraction)</source>
<extracomment>profile_runup</extracomment>
<translation>Pendiente de la plataforma (fracción)</translation>
</message>
<message>
<source>Continental slope (fraction)</source>
<extracomment>profile_runup</extracomment>
<translation>Pendiente del talud continental (fracción)</translation>
</message>
<message>
<source>Depth of the shelf edge d1 (m)</source>
<extracomment>profile_runup</extracomment>
<translation>Profundidad del borde de la plataforma d1 (m)</translation>
</message>
<message>
<source>Depth of the toe d2 (m)</source>
<extracomment>profile_runup</extracomment>
<translation>Profundidad del pie d2 (m)</translation>
</message>
<message>
<source>Profile table</source>
<extracomment>profile_runup</extracomment>
<translation>Tabla del perfil</translation>
</message>
<message>
<source>Wave height H (m)</source>
<extracomment>profile_runup</extracomment>
<translation>Altura de ola H (m)</translation>
</message>
<message>
<source>Crest duration T (s)</source>
<extracomment>profile_runup</extracomment>
<translation>Duración de la cresta T (s)</translation>
</message>
<message>
<source>Wave time series</source>
<extracomment>profile_runup</extracomment>
<translation>Serie temporal de la ola</translation>
</message>
<message>
<source>Water depth of the wave (m)</source>
<extracomment>profile_runup</extracomment>
<translation>Profundidad a la que se da la ola (m)</translation>
</message>
<message>
<source>Interpolation</source>
<extracomment>profile_runup</extracomment>
<translation>Interpolación</translation>
</message>
<message>
<source>Fallback method</source>
<extracomment>profile_runup</extracomment>
<translation>Método de respaldo</translation>
</message>
<message>
<source>Depth for Synolakis's formula (m)</source>
<extracomment>profile_runup</extracomment>
<translation>Profundidad para la fórmula de Synolakis (m)</translation>
</message>
<message>
<source>Results table</source>
<extracomment>profile_runup</extracomment>
<translation>Tabla de resultados</translation>
</message>
<message>
<source>The slope from the shoreline down to the depth d1.</source>
<extracomment>profile_runup</extracomment>
<translation>La pendiente desde la línea de costa hasta la profundidad d1.</translation>
</message>
<message>
<source>The slope from the depth d1 down to the depth d2.</source>
<extracomment>profile_runup</extracomment>
<translation>La pendiente desde la profundidad d1 hasta la profundidad d2.</translation>
</message>
<message>
<source>The depth at which the shelf ends. Give 0 for a single slope.</source>
<extracomment>profile_runup</extracomment>
<translation>La profundidad a la que termina la plataforma. Indique 0 para una sola pendiente.</translation>
</message>
<message>
<source>The depth at the seaward end of the profile.</source>
<extracomment>profile_runup</extracomment>
<translation>La profundidad en el extremo marino del perfil.</translation>
</message>
<message>
<source>A table with the columns distance and elevation, in metres. Give it instead of the slopes and depths.</source>
<extracomment>profile_runup</extracomment>
<translation>Una tabla con las columnas distance y elevation, en metros. Úsela en lugar de las pendientes y profundidades.</translation>
</message>
<message>
<source>The height of the incident wave's crest above still water.</source>
<extracomment>profile_runup</extracomment>
<translation>La altura de la cresta de la ola incidente sobre el nivel en reposo.</translation>
</message>
<message>
<source>How long the crest stays above still water. This is half a wave period.</source>
<extracomment>profile_runup</extracomment>
<translation>Cuánto tiempo permanece la cresta sobre el nivel en reposo. Es la mitad del período de la ola.</translation>
</message>
<message>
<source>The incident wave as a table of time (s) and level (m). Give it instead of H and T.</source>
<extracomment>profile_runup</extracomment>
<translation>La ola incidente como tabla de tiempo (s) y nivel (m). Úsela en lugar de H y T.</translation>
</message>
<message>
<source>Green's law shoals the wave from this depth to the toe, which is the seaward end of the profile. If it is empty, the wave is the one at the toe.</source>
<extracomment>profile_runup</extracomment>
<translation>La ley de Green lleva la ola desde esta profundidad hasta el pie, que es el extremo marino del perfil. Si está vacía, la ola es la del pie.</translation>
</message>
<message>
<source>A table with the columns tanb0, tanb1, tanb2, d1, d2, height and crest_duration, and perhaps wave_depth.</source>
<extracomment>profile_runup</extracomment>
<translation>Una tabla con las columnas tanb0, tanb1, tanb2, d1, d2, height y crest_duration, y quizá wave_depth.</translation>
</message>
<message>
<source>database</source>
<extracomment>profile_runup</extracomment>
<translation>base de datos</translation>
</message>
<message>
<source>synolakis</source>
<extracomment>profile_runup</extracomment>
<translation>Synolakis</translation>
</message>
<message>
<source>madsen-schaffer</source>
<extracomment>profile_runup</extracomment>
<translation>Madsen-Schäffer</translation>
</message>
<message>
<source>flume solves the 1D shallow-water equations. database interpolates between stored flume runs, and is much quicker. hybrid solves the Navier-Stokes equations near the shore, and takes minutes a case. synolakis and madsen-schaffer are formulas for a plane beach.</source>
<extracomment>profile_runup</extracomment>
<translation>flume resuelve las ecuaciones de aguas someras en 1D. database interpola entre cálculos guardados del canal numérico, y es mucho más rápido. hybrid resuelve las ecuaciones de Navier-Stokes cerca de la orilla, y tarda minutos por caso. synolakis y madsen-schaffer son fórmulas para una playa plana.</translation>
</message>
<message>
<source>The friction of the sea bed and the land. 0.025 is usual for open ground.</source>
<extracomment>profile_runup</extracomment>
<translation>La fricción del fondo marino y del terreno. 0.025 es lo habitual en terreno despejado.</translation>
</message>
<message>
<source>It multiplies the number of the flume's cells. Give 2 to check convergence, at four times the cost.</source>
<extracomment>profile_runup</extracomment>
<translation>Multiplica el número de celdas del canal numérico. Indique 2 para comprobar la convergencia, con cuatro veces más cálculo.</translation>
</message>
<message>
<source>rbf</source>
<extracomment>profile_runup</extracomment>
<translation>rbf</translation>
</message>
<message>
<source>linear</source>
<extracomment>profile_runup</extracomment>
<translation>lineal</translation>
</message>
<message>
<source>nearest</source>
<extracomment>profile_runup</extracomment>
<translation>vecino más próximo</translation>
</message>
<message>
<source>How the database is interpolated. rbf (radial basis functions) is the most accurate.</source>
<extracomment>profile_runup</extracomment>
<translation>Cómo se interpola la base de datos. rbf (funciones de base radial) es lo más exacto.</translation>
</message>
<message>
<source>none</source>
<extracomment>profile_runup</extracomment>
<translation>ninguno</translation>
</message>
<message>
<source>Choose flume to compute a case again by the flume, if the database or a formula gives it a status other than ok.</source>
<extracomment>profile_runup</extracomment>
<translation>Elija flume para calcular de nuevo un caso con el canal numérico, si la base de datos o una fórmula le da un estado distinto de ok.</translation>
</message>
<message>
<source>Green's law shoals the wave to this depth before the formula is applied.</source>
<extracomment>profile_runup</extracomment>
<translation>La ley de Green lleva la ola a esta profundidad antes de aplicar la fórmula.</translation>
</message>
<message>
<source>The cases with their run-up, inundation distance and status.</source>
<extracomment>profile_runup</extracomment>
<translation>Los casos con su run-up, distancia de inundación y estado.</translation>
</message>
<message>
<source>A page with the profile, the wave and the run-up by each method. For the hybrid it also has an animation.</source>
<extracomment>profile_runup</extracomment>
<translation>Una página con el perfil, la ola y el run-up según cada método. Para el híbrido incluye también una animación.</translation>
</message>
<message>
<source>Run-up (m)</source>
<extracomment>profile_runup</extracomment>
<translation>Run-up (m)</translation>
</message>
<message>
<source>Inundation distance (m)</source>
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
<source>Run-up on one profile</source>
<extracomment>profile_runup</extracomment>
<translation>Run-up en un perfil</translation>
</message>
<message>
<source>Compute the run-up of a wave on one beach profile.</source>
<extracomment>profile_runup</extracomment>
<translation>Calcula el run-up de una ola en un perfil de playa.</translation>
</message>
<message>
<source>Give the profile as three slopes and two depths, or as a table of distance and elevation. Or give a table of cases, each with its own profile and wave.</source>
<extracomment>profile_runup</extracomment>
<translation>Indique el perfil con tres pendientes y dos profundidades, o con una tabla de distancia y elevación. O indique una tabla de casos, cada uno con su perfil y su ola.</translation>
</message>
<message>
<source>runup, flume, beach, slope, formula</source>
<extracomment>profile_runup</extracomment>
<translation>runup, canal numérico, playa, pendiente, fórmula</translation>
</message>
<message>
<source>Earthquake source</source>
<extracomment>runup</extracomment>
<translation>Fuente sísmica</translation>
</message>
<message>
<source>Reference point of a subfault</source>
<extracomment>runup</extracomment>
<translation>Punto de referencia de una subfalla</translation>
</message>
<message>
<source>Rigidity (Pa)</source>
<extracomment>runup</extracomment>
<translation>Rigidez (Pa)</translation>
</message>
<message>
<source>NOAA's table of unit sources</source>
<extracomment>runup</extracomment>
<translation>Tabla de fuentes unitarias de la NOAA</translation>
</message>
<message>
<source>Depth at which the wave enters the transects (m)</source>
<extracomment>runup</extracomment>
<translation>Profundidad a la que la ola entra en los transectos (m)</translation>
</message>
<message>
<source>Cell size for propagation (m)</source>
<extracomment>runup</extracomment>
<translation>Tamaño de celda de la propagación (m)</translation>
</message>
<message>
<source>A fault table, a grid of vertical displacement, or a fault file of the USGS (.param), SRCMOD (.fsp), UCSB, COMCOT, PCOMCOT, easyWave or GeoClaw.</source>
<extracomment>runup</extracomment>
<translation>Una tabla de fallas, una malla de desplazamiento vertical, o un archivo de falla del USGS (.param), SRCMOD (.fsp), UCSB, COMCOT, PCOMCOT, easyWave o GeoClaw.</translation>
</message>
<message>
<source>The time to simulate after an earthquake. By default it is the travel time plus 3 hours.</source>
<extracomment>runup</extracomment>
<translation>El tiempo que se simula tras un terremoto. Por defecto es el tiempo de viaje más 3 horas.</translation>
</message>
<message>
<source>They are needed for an earthquake, and for lines that have no profile in their Z values.</source>
<extracomment>runup</extracomment>
<translation>Se necesitan para un terremoto, y para las líneas que no tienen un perfil en sus valores Z.</translation>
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
<source>The point of each subfault that its position and depth refer to, if the file does not say. top-corner is where the top edge starts. sift is the centre of the bottom edge, with the depth of the top edge.</source>
<extracomment>runup</extracomment>
<translation>El punto de cada subfalla al que se refieren su posición y su profundidad, si el archivo no lo dice. top-corner es donde empieza el borde superior. sift es el centro del borde inferior, con la profundidad del borde superior.</translation>
</message>
<message>
<source>The shear modulus of the rock, if the file does not state it. By default it is 4e10, or 2.5e10 where the magnitude alone sets the fault's size.</source>
<extracomment>runup</extracomment>
<translation>El módulo de rigidez de la roca, si el archivo no lo indica. Por defecto es 4e10, o 2.5e10 cuando solo la magnitud fija el tamaño de la falla.</translation>
</message>
<message>
<source>Your copy of NOAA's file info_sz.dat. It is needed for a table with the column unit_source.</source>
<extracomment>runup</extracomment>
<translation>Su copia del archivo info_sz.dat de la NOAA. Se necesita para una tabla con la columna unit_source.</translation>
</message>
<message>
<source>An earthquake's wave is computed in 2D as far as this depth, and on each transect from there. By default it is 10 m, or 25 or 50 m for coarse cells or a short or breaking wave.</source>
<extracomment>runup</extracomment>
<translation>La ola de un terremoto se calcula en 2D hasta esta profundidad, y desde ahí en cada transecto. Por defecto es 10 m, o 25 o 50 m con celdas gruesas o una ola corta o rompiente.</translation>
</message>
<message>
<source>The cell size along the coast of the 2D run that brings the wave to the transects. By default it is 250 m, and up to 1000 m for a long coast or a coarse DEM.</source>
<extracomment>runup</extracomment>
<translation>El tamaño de celda en la costa del cálculo 2D que lleva la ola a los transectos. Por defecto es 250 m, y hasta 1000 m para una costa larga o un MDE grueso.</translation>
</message>
<message>
<source>The transects with the fields runup_m (the elevation reached), distance_m (the inundation distance) and status.</source>
<extracomment>runup</extracomment>
<translation>Los transectos con los campos runup_m (la elevación alcanzada), distance_m (la distancia de inundación) y status.</translation>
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
<source>Run-up on transects</source>
<extracomment>runup</extracomment>
<translation>Run-up en transectos</translation>
</message>
<message>
<source>Compute how high and how far a wave runs up on every transect.</source>
<extracomment>runup</extracomment>
<translation>Calcula hasta qué altura y distancia sube una ola en cada transecto.</translation>
</message>
<message>
<source>Give a wave here, or in each transect's fields height and crest_duration, or series. Or give an earthquake and DEMs that reach it: one coarse 2D run then brings each transect its own wave.</source>
<extracomment>runup</extracomment>
<translation>Indique una ola aquí, o en los campos height y crest_duration, o series, de cada transecto. O indique un terremoto y unos MDE que lo alcancen: un cálculo 2D de baja resolución lleva entonces a cada transecto su propia ola.</translation>
</message>
<message>
<source>A transect is a 1D model. It omits refraction, focusing, edge waves and harbour resonance.</source>
<extracomment>runup</extracomment>
<translation>Un transecto es un modelo 1D. Omite la refracción, la concentración de energía, las ondas de borde y la resonancia de los puertos.</translation>
</message>
<message>
<source>runup, flume, shallow water, wave height</source>
<extracomment>runup</extracomment>
<translation>runup, canal numérico, aguas someras, altura de ola</translation>
</message>
<message>
<source>Values of each parameter</source>
<extracomment>sensitivity</extracomment>
<translation>Valores de cada parámetro</translation>
</message>
<message>
<source>The number of points on each curve.</source>
<extracomment>sensitivity</extracomment>
<translation>El número de puntos de cada curva.</translation>
</message>
<message>
<source>The values of the curves, with one row for each case.</source>
<extracomment>sensitivity</extracomment>
<translation>Los valores de las curvas, con una fila por caso.</translation>
</message>
<message>
<source>Sensitivity of run-up</source>
<extracomment>sensitivity</extracomment>
<translation>Sensibilidad del run-up</translation>
</message>
<message>
<source>Show how run-up changes with each parameter of a profile and its wave.</source>
<extracomment>sensitivity</extracomment>
<translation>Muestra cómo cambia el run-up con cada parámetro de un perfil y de su ola.</translation>
</message>
<message>
<source>One parameter is varied at a time. A profile table is first replaced by its fit of three slopes and two depths.</source>
<extracomment>sensitivity</extracomment>
<translation>Se varía un parámetro cada vez. Una tabla de perfil se sustituye antes por su ajuste de tres pendientes y dos profundidades.</translation>
</message>
<message>
<source>runup, uncertainty, slope, wave height</source>
<extracomment>sensitivity</extracomment>
<translation>runup, incertidumbre, pendiente, altura de ola</translation>
</message>
<message>
<source>Spacing of the transects (m)</source>
<extracomment>transects</extracomment>
<translation>Separación de los transectos (m)</translation>
</message>
<message>
<source>Shoreline</source>
<extracomment>transects</extracomment>
<translation>Línea de costa</translation>
</message>
<message>
<source>Swath width (m)</source>
<extracomment>transects</extracomment>
<translation>Ancho de la franja (m)</translation>
</message>
<message>
<source>Depth of the toe (m)</source>
<extracomment>transects</extracomment>
<translation>Profundidad del pie (m)</translation>
</message>
<message>
<source>Elevation of the landward end (m)</source>
<extracomment>transects</extracomment>
<translation>Elevación del extremo terrestre (m)</translation>
</message>
<message>
<source>Shoreline smoothing (m)</source>
<extracomment>transects</extracomment>
<translation>Suavizado de la línea de costa (m)</translation>
</message>
<message>
<source>Longest way round to open water (m)</source>
<extracomment>transects</extracomment>
<translation>Rodeo más largo hasta mar abierto (m)</translation>
</message>
<message>
<source>It is measured along the smoothed shoreline. By default about 200 transects are cast.</source>
<extracomment>transects</extracomment>
<translation>Se mide a lo largo de la línea de costa suavizada. Por defecto se trazan unos 200 transectos.</translation>
</message>
<message>
<source>Lines or polygons to cast from. By default the DEM's zero contour is used.</source>
<extracomment>transects</extracomment>
<translation>Líneas o polígonos desde los que se traza. Por defecto se usa la curva de nivel cero del MDE.</translation>
</message>
<message>
<source>Each profile is averaged over this width of coast. With 0 it is not averaged.</source>
<extracomment>transects</extracomment>
<translation>Cada perfil se promedia en este ancho de costa. Con 0 no se promedia.</translation>
</message>
<message>
<source>A transect ends at sea where it reaches this depth.</source>
<extracomment>transects</extracomment>
<translation>Un transecto termina en el mar donde alcanza esta profundidad.</translation>
</message>
<message>
<source>A transect ends on land where it reaches this elevation.</source>
<extracomment>transects</extracomment>
<translation>Un transecto termina en tierra donde alcanza esta elevación.</translation>
</message>
<message>
<source>The shoreline is smoothed over this length before the directions of the transects are found. By default it is 1.5 times the spacing.</source>
<extracomment>transects</extracomment>
<translation>La línea de costa se suaviza en esta longitud antes de hallar las direcciones de los transectos. Por defecto es 1.5 veces la separación.</translation>
</message>
<message>
<source>A transect from a sheltered shore may go this far around land to reach open water. With 0 it stays straight.</source>
<extracomment>transects</extracomment>
<translation>Un transecto de una costa abrigada puede rodear tierra hasta esta distancia para llegar a mar abierto. Con 0 se mantiene recto.</translation>
</message>
<message>
<source>Lines from sea to land. Their Z values are the profile.</source>
<extracomment>transects</extracomment>
<translation>Líneas del mar a tierra. Sus valores Z son el perfil.</translation>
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
<source>Create lines across the shore, each with its profile from deep water to high ground.</source>
<extracomment>transects</extracomment>
<translation>Crea líneas a través de la costa, cada una con su perfil desde aguas profundas hasta terreno alto.</translation>
</message>
<message>
<source>A transect is normal to the shore. Its seaward part turns, or makes a detour, where land blocks it. A transect that cannot be used keeps its row, and the field status says why.</source>
<extracomment>transects</extracomment>
<translation>Un transecto es normal a la costa. Su parte marina gira, o da un rodeo, donde la tierra la bloquea. Un transecto que no puede usarse conserva su fila, y el campo status dice por qué.</translation>
</message>
<message>
<source>profiles, shoreline, cross-shore, bathymetry</source>
<extracomment>transects</extracomment>
<translation>perfiles, línea de costa, transversal a la costa, batimetría</translation>
</message>
<message>
<source>A table of time and level, or the record of a tide gauge or a DART buoy.</source>
<extracomment>wave_parameters</extracomment>
<translation>Una tabla de tiempo y nivel, o el registro de un mareógrafo o de una boya DART.</translation>
</message>
<message>
<source>Start</source>
<extracomment>wave_parameters</extracomment>
<translation>Inicio</translation>
</message>
<message>
<source>End</source>
<extracomment>wave_parameters</extracomment>
<translation>Fin</translation>
</message>
<message>
<source>Crest</source>
<extracomment>wave_parameters</extracomment>
<translation>Cresta</translation>
</message>
<message>
<source>Remove the tide</source>
<extracomment>wave_parameters</extracomment>
<translation>Eliminar la marea</translation>
</message>
<message>
<source>Unit of the record</source>
<extracomment>wave_parameters</extracomment>
<translation>Unidad del registro</translation>
</message>
<message>
<source>Time zone of the record</source>
<extracomment>wave_parameters</extracomment>
<translation>Zona horaria del registro</translation>
</message>
<message>
<source>Ignore the series before this time. Give seconds as in the file, or a date and time.</source>
<extracomment>wave_parameters</extracomment>
<translation>Ignora la serie antes de este instante. Indique segundos como en el archivo, o una fecha y hora.</translation>
</message>
<message>
<source>Ignore the series after this time.</source>
<extracomment>wave_parameters</extracomment>
<translation>Ignora la serie después de este instante.</translation>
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
<source>Measure the first crest or the highest.</source>
<extracomment>wave_parameters</extracomment>
<translation>Mide la primera cresta o la más alta.</translation>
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
<source>auto removes the tide and the datum when the record shows either.</source>
<extracomment>wave_parameters</extracomment>
<translation>auto elimina la marea y el datum cuando el registro muestra alguno de ellos.</translation>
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
<source>The unit of the sea levels, if the file does not state it.</source>
<extracomment>wave_parameters</extracomment>
<translation>La unidad de los niveles del mar, si el archivo no la indica.</translation>
</message>
<message>
<source>The zone of times that state none, such as UTC, +09:00 or Pacific/Honolulu.</source>
<extracomment>wave_parameters</extracomment>
<translation>La zona de las horas que no indican ninguna, como UTC, +09:00 o Pacific/Honolulu.</translation>
</message>
<message>
<source>Wave parameters</source>
<extracomment>wave_parameters</extracomment>
<translation>Parámetros de la ola</translation>
</message>
<message>
<source>Measure the height H and the duration T of a crest in a time series.</source>
<extracomment>wave_parameters</extracomment>
<translation>Mide la altura H y la duración T de una cresta en una serie temporal.</translation>
</message>
<message>
<source>T is the time between the crest's two zero crossings. Noise, seismic shaking, troughs, and crests lower than a third of the highest are ignored. Look at the report: a crest with a long, low tail has a long T.</source>
<extracomment>wave_parameters</extracomment>
<translation>T es el tiempo entre los dos pasos por cero de la cresta. Se ignoran el ruido, la sacudida sísmica, los valles y las crestas menores que un tercio de la más alta. Mire el informe: una cresta con una cola larga y baja tiene un T largo.</translation>
</message>
<message>
<source>height, period, DART, buoy, zero crossing</source>
<extracomment>wave_parameters</extracomment>
<translation>altura, período, DART, boya, cruce por cero</translation>
</message>
<message>
<source>Grid to match</source>
<extracomment>deformation</extracomment>
<translation>Malla de referencia</translation>
</message>
<message>
<source>Horizontal motion of slopes</source>
<extracomment>deformation</extracomment>
<translation>Movimiento horizontal de las pendientes</translation>
</message>
<message>
<source>Kajiura's filter</source>
<extracomment>deformation</extracomment>
<translation>Filtro de Kajiura</translation>
</message>
<message>
<source>Vertical displacement</source>
<extracomment>deformation</extracomment>
<translation>Desplazamiento vertical</translation>
</message>
<message>
<source>Subfaults</source>
<extracomment>deformation</extracomment>
<translation>Subfallas</translation>
</message>
<message>
<source>The output takes the grid of this raster. By default it has a grid in longitude and latitude around the fault.</source>
<extracomment>deformation</extracomment>
<translation>La salida toma la malla de este ráster. Por defecto tiene una malla en longitud y latitud alrededor de la falla.</translation>
</message>
<message>
<source>By default it is that of the grid to match, or a thousandth of the extent.</source>
<extracomment>deformation</extracomment>
<translation>Por defecto es el de la malla de referencia, o una milésima de la extensión.</translation>
</message>
<message>
<source>The sea floor over the fault, for --horizontal-motion and --kajiura.</source>
<extracomment>deformation</extracomment>
<translation>El fondo marino sobre la falla, para --horizontal-motion y --kajiura.</translation>
</message>
<message>
<source>Add the water that a sloping sea floor lifts when it moves sideways, in water deeper than 50 m. It matters near a trench. It needs a fault, not a displacement grid.</source>
<extracomment>deformation</extracomment>
<translation>Añade el agua que levanta un fondo marino inclinado al moverse lateralmente, en aguas de más de 50 m de profundidad. Es importante cerca de una fosa. Necesita una falla, no una malla de desplazamiento.</translation>
</message>
<message>
<source>Smooth the sea floor's displacement on its way to the surface, as deep water does. It lowers peaks that are narrower than a few depths.</source>
<extracomment>deformation</extracomment>
<translation>Suaviza el desplazamiento del fondo marino en su paso a la superficie, como ocurre en aguas profundas. Reduce los picos cuyo ancho es menor que unas pocas veces la profundidad.</translation>
</message>
<message>
<source>The vertical displacement in metres. Uplift is positive.</source>
<extracomment>deformation</extracomment>
<translation>El desplazamiento vertical en metros. El levantamiento es positivo.</translation>
</message>
<message>
<source>The outline and the slip of each subfault. A displacement grid has none.</source>
<extracomment>deformation</extracomment>
<translation>El contorno y el deslizamiento de cada subfalla. Una malla de desplazamiento no tiene subfallas.</translation>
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
<source>Map the uplift and subsidence of an earthquake, by the solution of Okada (1985).</source>
<extracomment>deformation</extracomment>
<translation>Cartografía el levantamiento y la subsidencia de un terremoto, con la solución de Okada (1985).</translation>
</message>
<message>
<source>A fault table has the columns lon, lat, depth_km, length_km, width_km, strike, dip, rake, slip_m and reference. The column magnitude may replace length, width and slip.</source>
<extracomment>deformation</extracomment>
<translation>Una tabla de fallas tiene las columnas lon, lat, depth_km, length_km, width_km, strike, dip, rake, slip_m y reference. La columna magnitude puede sustituir a la longitud, el ancho y el deslizamiento.</translation>
</message>
<message>
<source>With --horizontal-motion or --kajiura, the map shows the sea's initial surface. Both need --dem.</source>
<extracomment>deformation</extracomment>
<translation>Con --horizontal-motion o --kajiura, el mapa muestra la superficie inicial del mar. Ambas opciones necesitan --dem.</translation>
</message>
<message>
<source>Okada, fault, uplift, subsidence, sea floor</source>
<extracomment>deformation</extracomment>
<translation>Okada, falla, levantamiento, subsidencia, fondo marino</translation>
</message>
<message>
<source>Of its centre before it moves. All of the landslide must lie under the sea.</source>
<extracomment>landslide</extracomment>
<translation>De su centro antes de moverse. Todo el deslizamiento debe quedar bajo el mar.</translation>
</message>
<message>
<source>Length down the slope (m)</source>
<extracomment>landslide</extracomment>
<translation>Longitud pendiente abajo (m)</translation>
</message>
<message>
<source>Width along the slope (m)</source>
<extracomment>landslide</extracomment>
<translation>Ancho transversal a la pendiente (m)</translation>
</message>
<message>
<source>Greatest thickness (m)</source>
<extracomment>landslide</extracomment>
<translation>Espesor máximo (m)</translation>
</message>
<message>
<source>Kind</source>
<extracomment>landslide</extracomment>
<translation>Tipo</translation>
</message>
<message>
<source>Runout (m)</source>
<extracomment>landslide</extracomment>
<translation>Distancia recorrida (m)</translation>
</message>
<message>
<source>Direction (degrees)</source>
<extracomment>landslide</extracomment>
<translation>Dirección (grados)</translation>
</message>
<message>
<source>Relative density</source>
<extracomment>landslide</extracomment>
<translation>Densidad relativa</translation>
</message>
<message>
<source>Initial acceleration (m/s2)</source>
<extracomment>landslide</extracomment>
<translation>Aceleración inicial (m/s2)</translation>
</message>
<message>
<source>Terminal speed (m/s)</source>
<extracomment>landslide</extracomment>
<translation>Velocidad terminal (m/s)</translation>
</message>
<message>
<source>Landslide</source>
<extracomment>landslide</extracomment>
<translation>Deslizamiento de tierra</translation>
</message>
<message>
<source>Of its centre before it moves.</source>
<extracomment>landslide</extracomment>
<translation>De su centro antes de moverse.</translation>
</message>
<message>
<source>The sea floor before the landslide, from its head to the foot of the slope.</source>
<extracomment>landslide</extracomment>
<translation>El fondo marino antes del deslizamiento, desde su cabecera hasta el pie del talud.</translation>
</message>
<message>
<source>From its head to its toe.</source>
<extracomment>landslide</extracomment>
<translation>Desde su cabecera hasta su pie.</translation>
</message>
<message>
<source>From side to side.</source>
<extracomment>landslide</extracomment>
<translation>De lado a lado.</translation>
</message>
<message>
<source>At its centre, normal to the slope.</source>
<extracomment>landslide</extracomment>
<translation>En su centro, perpendicular al talud.</translation>
</message>
<message>
<source>slide</source>
<extracomment>landslide</extracomment>
<translation>traslacional</translation>
</message>
<message>
<source>slump</source>
<extracomment>landslide</extracomment>
<translation>rotacional</translation>
</message>
<message>
<source>A slide runs far down the slope. A slump turns a short way, and stops.</source>
<extracomment>landslide</extracomment>
<translation>Un deslizamiento traslacional llega lejos pendiente abajo. Uno rotacional gira un tramo corto y se detiene.</translation>
</message>
<message>
<source>How far it moves. By default a slide slows down from the foot of the slope on, and a slump turns by 0.48 radians.</source>
<extracomment>landslide</extracomment>
<translation>Cuánto se desplaza. Por defecto, un deslizamiento traslacional se frena a partir del pie del talud, y uno rotacional gira 0.48 radianes.</translation>
</message>
<message>
<source>Clockwise from north. By default it moves down the steepest slope.</source>
<extracomment>landslide</extracomment>
<translation>En sentido horario desde el norte. Por defecto desciende por la máxima pendiente.</translation>
</message>
<message>
<source>That of the sediment over that of sea water.</source>
<extracomment>landslide</extracomment>
<translation>La densidad del sedimento dividida por la del agua de mar.</translation>
</message>
<message>
<source>Of a slide. By default it follows from the slope, without friction. The wave grows with it.</source>
<extracomment>landslide</extracomment>
<translation>De un deslizamiento traslacional. Por defecto se deduce de la pendiente, sin fricción. La ola crece con ella.</translation>
</message>
<message>
<source>Of a slide. By default it follows from the water's drag.</source>
<extracomment>landslide</extracomment>
<translation>De un deslizamiento traslacional. Por defecto se deduce de la resistencia del agua.</translation>
</message>
<message>
<source>Its outline at the start, with an arrow to where it stops. The fields define it.</source>
<extracomment>landslide</extracomment>
<translation>Su contorno inicial, con una flecha hasta donde se detiene. Los campos lo definen.</translation>
</message>
<message>
<source>Watts's amplitude (m)</source>
<extracomment>landslide</extracomment>
<translation>Amplitud de Watts (m)</translation>
</message>
<message>
<source>Volume (km3)</source>
<extracomment>landslide</extracomment>
<translation>Volumen (km3)</translation>
</message>
<message>
<source>Slope (degrees)</source>
<extracomment>landslide</extracomment>
<translation>Pendiente (grados)</translation>
</message>
<message>
<source>Depth (m)</source>
<extracomment>landslide</extracomment>
<translation>Profundidad (m)</translation>
</message>
<message>
<source>Submarine landslide</source>
<extracomment>landslide</extracomment>
<translation>Deslizamiento submarino</translation>
</message>
<message>
<source>Place a slide or a slump on the sea floor, as a source for the 2D model.</source>
<extracomment>landslide</extracomment>
<translation>Sitúa un deslizamiento traslacional o rotacional en el fondo marino, como fuente para el modelo 2D.</translation>
</message>
<message>
<source>The DEMs give its depth, its slope and its direction. It is a rigid mound that leaves a scar, and moves by the laws of Watts et al. (2005). Its volume is 0.35 of its length by width by thickness.</source>
<extracomment>landslide</extracomment>
<translation>Los MDE dan su profundidad, su pendiente y su dirección. Es un montículo rígido que deja una cicatriz y se mueve según las leyes de Watts et al. (2005). Su volumen es 0.35 veces el producto de longitud, ancho y espesor.</translation>
</message>
<message>
<source>Give the output as the source of Simulate in 2D, or of a row in a catalog. Its run turns on dispersion. This tool does not say whether the slope can fail, or how often.</source>
<extracomment>landslide</extracomment>
<translation>Use la salida como fuente de Simular en 2D o de una fila de un catálogo. Su cálculo activa la dispersión. Esta herramienta no indica si el talud puede fallar, ni con qué frecuencia.</translation>
</message>
<message>
<source>slide, slump, mass failure, Watts</source>
<extracomment>landslide</extracomment>
<translation>deslizamiento traslacional, deslizamiento rotacional, remoción en masa, Watts</translation>
</message>
<message>
<source>The planes that rupture, in any fault format. Their own slip is not used.</source>
<extracomment>random_slip</extracomment>
<translation>Los planos que rompen, en cualquier formato de falla. No se usa su propio deslizamiento.</translation>
</message>
<message>
<source>Number of realizations</source>
<extracomment>random_slip</extracomment>
<translation>Número de realizaciones</translation>
</message>
<message>
<source>Return period (years)</source>
<extracomment>random_slip</extracomment>
<translation>Período de retorno (años)</translation>
</message>
<message>
<source>Name of the event</source>
<extracomment>random_slip</extracomment>
<translation>Nombre del evento</translation>
</message>
<message>
<source>Source zone</source>
<extracomment>random_slip</extracomment>
<translation>Zona fuente</translation>
</message>
<message>
<source>Site</source>
<extracomment>random_slip</extracomment>
<translation>Emplazamiento</translation>
</message>
<message>
<source>Rake (degrees)</source>
<extracomment>random_slip</extracomment>
<translation>Ángulo de deslizamiento, rake (grados)</translation>
</message>
<message>
<source>Spread of slip</source>
<extracomment>random_slip</extracomment>
<translation>Dispersión del deslizamiento</translation>
</message>
<message>
<source>Distribution of slip</source>
<extracomment>random_slip</extracomment>
<translation>Distribución del deslizamiento</translation>
</message>
<message>
<source>Correlation function</source>
<extracomment>random_slip</extracomment>
<translation>Función de correlación</translation>
</message>
<message>
<source>Hurst exponent</source>
<extracomment>random_slip</extracomment>
<translation>Exponente de Hurst</translation>
</message>
<message>
<source>Correlation length along strike (m)</source>
<extracomment>random_slip</extracomment>
<translation>Longitud de correlación según el rumbo (m)</translation>
</message>
<message>
<source>Correlation length down dip (m)</source>
<extracomment>random_slip</extracomment>
<translation>Longitud de correlación según el buzamiento (m)</translation>
</message>
<message>
<source>Number of modes</source>
<extracomment>random_slip</extracomment>
<translation>Número de modos</translation>
</message>
<message>
<source>Subfault size (m)</source>
<extracomment>random_slip</extracomment>
<translation>Tamaño de subfalla (m)</translation>
</message>
<message>
<source>Steepness of the taper</source>
<extracomment>random_slip</extracomment>
<translation>Brusquedad del decaimiento</translation>
</message>
<message>
<source>Depth of the taper's end (m)</source>
<extracomment>random_slip</extracomment>
<translation>Profundidad donde termina la atenuación (m)</translation>
</message>
<message>
<source>Greatest slip (m)</source>
<extracomment>random_slip</extracomment>
<translation>Deslizamiento máximo (m)</translation>
</message>
<message>
<source>Every realization has this magnitude.</source>
<extracomment>random_slip</extracomment>
<translation>Todas las realizaciones tienen esta magnitud.</translation>
</message>
<message>
<source>All realizations have the same weight.</source>
<extracomment>random_slip</extracomment>
<translation>Todas las realizaciones tienen el mismo peso.</translation>
</message>
<message>
<source>The mean time between such earthquakes, whatever their slip. If it is empty, fill in the catalog's column later.</source>
<extracomment>random_slip</extracomment>
<translation>El tiempo medio entre tales terremotos, sea cual sea su deslizamiento. Si está vacío, rellene después la columna del catálogo.</translation>
</message>
<message>
<source>By default it is the name of the fault file, with the magnitude.</source>
<extracomment>random_slip</extracomment>
<translation>Por defecto es el nombre del archivo de falla, con la magnitud.</translation>
</message>
<message>
<source>Deaggregation counts the event under this name.</source>
<extracomment>random_slip</extracomment>
<translation>La desagregación cuenta el evento bajo este nombre.</translation>
</message>
<message>
<source>A point, such as the town, at which the uplift of each realization is reported.</source>
<extracomment>random_slip</extracomment>
<translation>Un punto, como la población, en el que se informa del levantamiento de cada realización.</translation>
</message>
<message>
<source>The same seed gives the same realizations. By default the event's name sets it, so that two events differ.</source>
<extracomment>random_slip</extracomment>
<translation>La misma semilla da las mismas realizaciones. Por defecto la fija el nombre del evento, para que dos eventos difieran.</translation>
</message>
<message>
<source>The direction of slip on every subfault. By default it is the file's, or else 90.</source>
<extracomment>random_slip</extracomment>
<translation>La dirección del deslizamiento en cada subfalla. Por defecto es la del archivo, o si no 90.</translation>
</message>
<message>
<source>The standard deviation of slip divided by its mean, before slip is scaled to the seismic moment.</source>
<extracomment>random_slip</extracomment>
<translation>La desviación típica del deslizamiento dividida por su media, antes de escalarlo al momento sísmico.</translation>
</message>
<message>
<source>lognormal</source>
<extracomment>random_slip</extracomment>
<translation>lognormal</translation>
</message>
<message>
<source>The distribution of slip on a subfault. Normal slip is cut off at 0.</source>
<extracomment>random_slip</extracomment>
<translation>La distribución del deslizamiento en una subfalla. El deslizamiento normal se trunca en 0.</translation>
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
<source>The roughness of the von-karman correlation. By default it is 0.75.</source>
<extracomment>random_slip</extracomment>
<translation>La rugosidad de la correlación von-karman. Por defecto es 0.75.</translation>
</message>
<message>
<source>By default it is 40 % of the fault's length. For von-karman it is 2 km plus a third of the length.</source>
<extracomment>random_slip</extracomment>
<translation>Por defecto es el 40 % de la longitud de la falla. Para von-karman es 2 km más un tercio de la longitud.</translation>
</message>
<message>
<source>By default it is 40 % of the fault's width. For von-karman it is 1 km plus a third of the width.</source>
<extracomment>random_slip</extracomment>
<translation>Por defecto es el 40 % del ancho de la falla. Para von-karman es 1 km más un tercio del ancho.</translation>
</message>
<message>
<source>By default all Karhunen-Loève modes are kept. Fewer give smoother slip.</source>
<extracomment>random_slip</extracomment>
<translation>Por defecto se conservan todos los modos de Karhunen-Loève. Con menos, el deslizamiento es más suave.</translation>
</message>
<message>
<source>By default it is chosen to give about 500 subfaults. There can be at most 3000 subfaults.</source>
<extracomment>random_slip</extracomment>
<translation>Por defecto se elige para dar unas 500 subfallas. Puede haber como máximo 3000 subfallas.</translation>
</message>
<message>
<source>Slip falls to 0 at the deep edge of the fault. 20 is steep, 5 is gentle, and 0 is no taper.</source>
<extracomment>random_slip</extracomment>
<translation>El deslizamiento cae a 0 en el borde profundo de la falla. 20 es brusco, 5 es suave y 0 es sin atenuación.</translation>
</message>
<message>
<source>Nothing slips below this depth. By default it is the fault's deepest edge.</source>
<extracomment>random_slip</extracomment>
<translation>Nada desliza por debajo de esta profundidad. Por defecto es el borde más profundo de la falla.</translation>
</message>
<message>
<source>A realization that slips more than this anywhere is drawn again.</source>
<extracomment>random_slip</extracomment>
<translation>Una realización que desliza más que esto en algún punto se genera de nuevo.</translation>
</message>
<message>
<source>It receives catalog.csv, a fault file for each realization, and a picture.</source>
<extracomment>random_slip</extracomment>
<translation>Recibe catalog.csv, un archivo de falla por realización y una imagen.</translation>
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
<source>Generate random slip distributions for one earthquake, as an event of a catalog.</source>
<extracomment>random_slip</extracomment>
<translation>Genera distribuciones aleatorias de deslizamiento para un terremoto, como un evento de un catálogo.</translation>
</message>
<message>
<source>Each distribution is a realization, and all have the same magnitude. They come from a Karhunen-Loève expansion (LeVeque et al. 2016).</source>
<extracomment>random_slip</extracomment>
<translation>Cada distribución es una realización, y todas tienen la misma magnitud. Proceden de una expansión de Karhunen-Loève (LeVeque et al. 2016).</translation>
</message>
<message>
<source>The whole fault ruptures every time, so give only the planes that break. The spread and the correlation lengths are assumptions. Try others, and see how your maps change.</source>
<extracomment>random_slip</extracomment>
<translation>Toda la falla rompe cada vez, así que indique solo los planos que rompen. La dispersión y las longitudes de correlación son supuestos. Pruebe otros, y vea cómo cambian sus mapas.</translation>
</message>
<message>
<source>stochastic, Karhunen-Loeve, fault, realizations</source>
<extracomment>random_slip</extracomment>
<translation>estocástico, Karhunen-Loeve, falla, realizaciones</translation>
</message>
<message>
<source>Land cover</source>
<extracomment>roughness</extracomment>
<translation>Cobertura del suelo</translation>
</message>
<message>
<source>A raster of the codes of classes. A code that is not in the scheme is refused.</source>
<extracomment>roughness</extracomment>
<translation>Un ráster de códigos de clase. Se rechaza todo código que no esté en el esquema.</translation>
</message>
<message>
<source>Scheme of the codes</source>
<extracomment>roughness</extracomment>
<translation>Esquema de los códigos</translation>
</message>
<message>
<source>Raster whose cells to use</source>
<extracomment>roughness</extracomment>
<translation>Ráster cuyas celdas se usan</translation>
</message>
<message>
<source>Values of n</source>
<extracomment>roughness</extracomment>
<translation>Valores de n</translation>
</message>
<message>
<source>Your own table of n</source>
<extracomment>roughness</extracomment>
<translation>Tabla propia de n</translation>
</message>
<message>
<source>Manning's n</source>
<extracomment>roughness</extracomment>
<translation>n de Manning</translation>
</message>
<message>
<source>nlcd</source>
<extracomment>roughness</extracomment>
<translation>NLCD</translation>
</message>
<message>
<source>ccap</source>
<extracomment>roughness</extracomment>
<translation>C-CAP</translation>
</message>
<message>
<source>worldcover</source>
<extracomment>roughness</extracomment>
<translation>WorldCover</translation>
</message>
<message>
<source>corine</source>
<extracomment>roughness</extracomment>
<translation>CORINE</translation>
</message>
<message>
<source>Whose codes they are. With own, your table must list every code.</source>
<extracomment>roughness</extracomment>
<translation>El esquema al que pertenecen los códigos. Con own (propio), su tabla debe incluir todos los códigos.</translation>
</message>
<message>
<source>The output gets the CRS and the cells of this raster, such as the town's DEM. Each cell has the root of the mean of n squared. By default the land cover's cells are kept.</source>
<extracomment>roughness</extracomment>
<translation>La salida toma el SRC y las celdas de este ráster, por ejemplo el MDE de la población. Cada celda tiene la raíz de la media de n al cuadrado. Por defecto se conservan las celdas de la cobertura del suelo.</translation>
</message>
<message>
<source>tsunami</source>
<extracomment>roughness</extracomment>
<translation>tsunami</translation>
</message>
<message>
<source>storm-surge</source>
<extracomment>roughness</extracomment>
<translation>marea de tormenta</translation>
</message>
<message>
<source>The tsunami values are those of Kotani et al. (1998), with towns from 0.04 to 0.08. The storm-surge values are rougher, with towns from 0.05 to 0.15.</source>
<extracomment>roughness</extracomment>
<translation>Los valores de tsunami son los de Kotani et al. (1998), con zonas urbanas de 0.04 a 0.08. Los de storm-surge (marea de tormenta) son más rugosos, con zonas urbanas de 0.05 a 0.15.</translation>
</message>
<message>
<source>A table with the columns code and n. It replaces the values of the codes it lists.</source>
<extracomment>roughness</extracomment>
<translation>Una tabla con las columnas code y n. Sustituye los valores de los códigos que incluye.</translation>
</message>
<message>
<source>Manning's n. It is nodata where the land cover has no class.</source>
<extracomment>roughness</extracomment>
<translation>El n de Manning. Queda sin datos donde la cobertura del suelo no tiene clase.</translation>
</message>
<message>
<source>Mean of Manning's n</source>
<extracomment>roughness</extracomment>
<translation>Media del n de Manning</translation>
</message>
<message>
<source>Share that is rougher than 0.025</source>
<extracomment>roughness</extracomment>
<translation>Proporción con rugosidad mayor que 0.025</translation>
</message>
<message>
<source>Share that is smoother than 0.025</source>
<extracomment>roughness</extracomment>
<translation>Proporción con rugosidad menor que 0.025</translation>
</message>
<message>
<source>Roughness from land cover</source>
<extracomment>roughness</extracomment>
<translation>Rugosidad según la cobertura del suelo</translation>
</message>
<message>
<source>Make a raster of Manning's n from land cover, for a 2D run.</source>
<extracomment>roughness</extracomment>
<translation>Crea un ráster de n de Manning a partir de la cobertura del suelo, para un cálculo 2D.</translation>
</message>
<message>
<source>Give the raster to Simulate in 2D or to Scenarios. Rougher ground shrinks the flood, so compare the result with a run that has the usual uniform 0.025. Do not use the values for towns with a DEM that already holds the buildings.</source>
<extracomment>roughness</extracomment>
<translation>Use el ráster en Simular en 2D o en Escenarios. Un terreno más rugoso reduce la inundación, así que compare el resultado con un cálculo que tenga el valor uniforme habitual de 0.025. No use los valores de las zonas urbanas con un MDE que ya contenga los edificios.</translation>
</message>
<message>
<source>Manning, friction, land use, NLCD, C-CAP, WorldCover, CORINE</source>
<extracomment>roughness</extracomment>
<translation>Manning, fricción, uso del suelo, NLCD, C-CAP, WorldCover, CORINE</translation>
</message>
<message>
<source>Earthquake or landslide</source>
<extracomment>simulate</extracomment>
<translation>Sismo o deslizamiento de tierra</translation>
</message>
<message>
<source>Gauges</source>
<extracomment>simulate</extracomment>
<translation>Mareógrafos virtuales</translation>
</message>
<message>
<source>Time between snapshots (s)</source>
<extracomment>simulate</extracomment>
<translation>Tiempo entre instantáneas (s)</translation>
</message>
<message>
<source>Only show the plan</source>
<extracomment>simulate</extracomment>
<translation>Solo mostrar el plan</translation>
</message>
<message>
<source>Depth that counts as flooding (m)</source>
<extracomment>simulate</extracomment>
<translation>Profundidad que cuenta como inundación (m)</translation>
</message>
<message>
<source>Speed of a strong current (m/s)</source>
<extracomment>simulate</extracomment>
<translation>Velocidad de una corriente fuerte (m/s)</translation>
</message>
<message>
<source>Cell size of the outer grid (m)</source>
<extracomment>simulate</extracomment>
<translation>Tamaño de celda de la malla exterior (m)</translation>
</message>
<message>
<source>Raster of Manning's n</source>
<extracomment>simulate</extracomment>
<translation>Ráster de n de Manning</translation>
</message>
<message>
<source>Extent of the outer grid</source>
<extracomment>simulate</extracomment>
<translation>Extensión de la malla exterior</translation>
</message>
<message>
<source>Wave at the boundary</source>
<extracomment>simulate</extracomment>
<translation>Ola en el contorno</translation>
</message>
<message>
<source>Side of that wave</source>
<extracomment>simulate</extracomment>
<translation>Lado de esa ola</translation>
</message>
<message>
<source>Other boundaries</source>
<extracomment>simulate</extracomment>
<translation>Demás contornos</translation>
</message>
<message>
<source>Time between gauge samples (s)</source>
<extracomment>simulate</extracomment>
<translation>Tiempo entre muestras de los mareógrafos (s)</translation>
</message>
<message>
<source>Threshold of arrival (m)</source>
<extracomment>simulate</extracomment>
<translation>Umbral de llegada (m)</translation>
</message>
<message>
<source>Depth of the linear equations (m)</source>
<extracomment>simulate</extracomment>
<translation>Profundidad de las ecuaciones lineales (m)</translation>
</message>
<message>
<source>Elastic Earth</source>
<extracomment>simulate</extracomment>
<translation>Tierra elástica</translation>
</message>
<message>
<source>Rupture in time</source>
<extracomment>simulate</extracomment>
<translation>Ruptura en el tiempo</translation>
</message>
<message>
<source>Dispersion</source>
<extracomment>simulate</extracomment>
<translation>Dispersión</translation>
</message>
<message>
<source>Walls and levees</source>
<extracomment>simulate</extracomment>
<translation>Muros y diques</translation>
</message>
<message>
<source>Field of the crest</source>
<extracomment>simulate</extracomment>
<translation>Campo de la coronación</translation>
</message>
<message>
<source>Walls fail when overtopped</source>
<extracomment>simulate</extracomment>
<translation>Los muros fallan al ser rebasados</translation>
</message>
<message>
<source>Overflow at which walls fail (m)</source>
<extracomment>simulate</extracomment>
<translation>Altura de rebase a la que fallan los muros (m)</translation>
</message>
<message>
<source>Second-order advection</source>
<extracomment>simulate</extracomment>
<translation>Advección de segundo orden</translation>
</message>
<message>
<source>Subgrid ground</source>
<extracomment>simulate</extracomment>
<translation>Terreno de submalla</translation>
</message>
<message>
<source>The time to simulate after the earthquake or the landslide. An hour is 3600.</source>
<extracomment>simulate</extracomment>
<translation>El tiempo que se simula tras el terremoto o el deslizamiento. Una hora es 3600.</translation>
</message>
<message>
<source>A fault table, a grid of vertical displacement, a fault file of the USGS (.param), SRCMOD (.fsp), UCSB, COMCOT, PCOMCOT, easyWave or GeoClaw, or the output of the tool Submarine landslide. In QGIS you can drag a layer here from the Layers panel.</source>
<extracomment>simulate</extracomment>
<translation>Una tabla de fallas, una malla de desplazamiento vertical, un archivo de falla del USGS (.param), SRCMOD (.fsp), UCSB, COMCOT, PCOMCOT, easyWave o GeoClaw, o la salida de la herramienta Deslizamiento submarino. En QGIS puede arrastrar aquí una capa desde el panel Capas.</translation>
</message>
<message>
<source>Points at which the water level is recorded. Give a layer, or a table with the columns name, lon and lat.</source>
<extracomment>simulate</extracomment>
<translation>Puntos en los que se registra el nivel del agua. Indique una capa, o una tabla con las columnas name, lon y lat.</translation>
</message>
<message>
<source>The friction of the sea bed and the land. For friction that varies from place to place, give --manning-raster.</source>
<extracomment>simulate</extracomment>
<translation>La fricción del fondo marino y del terreno. Para una fricción que varía de un lugar a otro, indique --manning-raster.</translation>
</message>
<message>
<source>The cell size of the finest grid. By default it is that of the finest DEM, or 4 times that with --subgrid.</source>
<extracomment>simulate</extracomment>
<translation>El tamaño de celda de la malla más fina. Por defecto es el del MDE más fino, o 4 veces ese tamaño con --subgrid.</translation>
</message>
<message>
<source>Snapshots load as a mesh layer, which the Temporal Controller animates. By default none are kept.</source>
<extracomment>simulate</extracomment>
<translation>Las instantáneas se cargan como capa de malla, que el Controlador temporal anima. Por defecto no se guarda ninguna.</translation>
</message>
<message>
<source>State the grids, the memory and the expected time, and then stop.</source>
<extracomment>simulate</extracomment>
<translation>Indica las mallas, la memoria y el tiempo previsto, y se detiene.</translation>
</message>
<message>
<source>The time of flooding is when land first has this depth. Only a 2D run has times.</source>
<extracomment>simulate</extracomment>
<translation>El tiempo de inundación es el instante en que el agua alcanza por primera vez esta profundidad en tierra. Solo un cálculo 2D da tiempos.</translation>
</message>
<message>
<source>One map shows for how long the current is faster than this. 1.5 m/s is 3 knots.</source>
<extracomment>simulate</extracomment>
<translation>Un mapa muestra durante cuánto tiempo la corriente supera esta velocidad. 1.5 m/s son 3 nudos.</translation>
</message>
<message>
<source>The cell size of the outermost 2D grid. By default it is that of the coarsest DEM, or half the ocean's depth if that is more.</source>
<extracomment>simulate</extracomment>
<translation>El tamaño de celda de la malla 2D exterior. Por defecto es el del MDE más grueso, o la mitad de la profundidad del océano si es mayor.</translation>
</message>
<message>
<source>Friction that varies from place to place, for a 2D run. The number in --manning fills its gaps.</source>
<extracomment>simulate</extracomment>
<translation>Fricción que varía de un lugar a otro, para un cálculo 2D. El número de --manning rellena sus huecos.</translation>
</message>
<message>
<source>By default the outer grid covers as much of the DEMs as the wave can reach.</source>
<extracomment>simulate</extracomment>
<translation>Por defecto la malla exterior cubre la parte de los MDE que la ola puede alcanzar.</translation>
</message>
<message>
<source>A table of time (s) and level (m). This wave enters along one side of the outer grid, as in a laboratory tank.</source>
<extracomment>simulate</extracomment>
<translation>Una tabla de tiempo (s) y nivel (m). Esta ola entra por un lado de la malla exterior, como en un tanque de laboratorio.</translation>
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
<source>By default the wave enters along the deepest side.</source>
<extracomment>simulate</extracomment>
<translation>Por defecto la ola entra por el lado más profundo.</translation>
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
<source>Waves leave through an open boundary, and a wall reflects them. By default all are open, except the two along which a boundary wave travels.</source>
<extracomment>simulate</extracomment>
<translation>Las olas salen por un contorno abierto, y una pared las refleja. Por defecto todos son abiertos, salvo los dos a lo largo de los cuales viaja una ola de contorno.</translation>
</message>
<message>
<source>By default it is 10 s or less.</source>
<extracomment>simulate</extracomment>
<translation>Por defecto es 10 s o menos.</translation>
</message>
<message>
<source>The wave has arrived when the level changes by this much. By default it is 0.02 m or less. Where the ground has moved, the default is as large as that movement, up to 1 m.</source>
<extracomment>simulate</extracomment>
<translation>La ola ha llegado cuando el nivel cambia esta cantidad. Por defecto es 0.02 m o menos. Donde el terreno se ha movido, el valor por defecto es igual a ese movimiento, hasta 1 m.</translation>
</message>
<message>
<source>Deeper water follows the linear equations without friction, until a wave there exceeds a thirtieth of the depth.</source>
<extracomment>simulate</extracomment>
<translation>El agua más profunda sigue las ecuaciones lineales sin fricción, hasta que una ola supera allí un treintavo de la profundidad.</translation>
</message>
<message>
<source>Let the sea floor sink under the wave's weight, and the water compress. The crests of a distant tsunami then come about 1 % of their travel time later. A small trough runs ahead of them, so the map of arrival may become earlier.</source>
<extracomment>simulate</extracomment>
<translation>Permite que el fondo marino se hunda bajo el peso de la ola y que el agua se comprima. Las crestas de un tsunami lejano se retrasan así cerca del 1 % de su tiempo de viaje. Las precede un pequeño valle, por lo que el mapa de llegada puede dar tiempos menores.</translation>
</message>
<message>
<source>Move each subfault at the start time and over the rise time that the fault file states. By default the whole fault slips at once. It matters for a long or slow rupture.</source>
<extracomment>simulate</extracomment>
<translation>Mueve cada subfalla en el instante de inicio y durante el tiempo de ascenso que indica el archivo de falla. Por defecto toda la falla se desliza de golpe. Importa en una ruptura larga o lenta.</translation>
</message>
<message>
<source>Let short waves travel slower than long ones, and break. It matters for landslides, small earthquakes and undular bores. It turns on Kajiura's filter. A run takes several times as long, and more where the cells are much smaller than the depth.</source>
<extracomment>simulate</extracomment>
<translation>Permite que las olas cortas viajen más despacio que las largas, y que rompan. Importa en deslizamientos de tierra, sismos pequeños y bores ondulares. Activa el filtro de Kajiura. El cálculo tarda varias veces más, y aún más si las celdas son mucho menores que la profundidad.</translation>
</message>
<message>
<source>Lines along their crests, with the elevation of each crest in the DEM's datum in a field crest_m. They act as weirs on cells of any size, and move with the ground.</source>
<extracomment>simulate</extracomment>
<translation>Líneas a lo largo de sus coronaciones, con la cota de cada una, en el datum del MDE, en un campo crest_m. Actúan como vertederos en celdas de cualquier tamaño, y se mueven con el terreno.</translation>
</message>
<message>
<source>The field of the walls that has the crest's elevation, if it is not crest_m. It is in metres, unless its name states a unit, as crest_ft does.</source>
<extracomment>simulate</extracomment>
<translation>El campo de los muros que contiene la cota de coronación, si no es crest_m. Está en metros, salvo que su nombre indique una unidad, como crest_ft.</translation>
</message>
<message>
<source>A wall is gone from the place and the time at which water first comes over it. By default all walls hold.</source>
<extracomment>simulate</extracomment>
<translation>Un muro desaparece en el lugar y desde el momento en que el agua lo rebasa por primera vez. Por defecto todos los muros resisten.</translation>
</message>
<message>
<source>With --walls-fail, a wall holds until the water is this deep over its crest. By default it is 0.</source>
<extracomment>simulate</extracomment>
<translation>Con --walls-fail, un muro resiste hasta que el agua alcanza esta altura sobre su coronación. Por defecto es 0.</translation>
</message>
<message>
<source>Keep eddies and jets alive for longer. Use it for currents in a harbour, beside a run without it: on very fine cells it can make eddies too strong. It changes water levels little, and a run takes about twice as long. It is only for the 2D model.</source>
<extracomment>simulate</extracomment>
<translation>Mantiene más tiempo los remolinos y chorros. Úsela para las corrientes en un puerto, junto a un cálculo sin ella: con celdas muy finas puede dar remolinos demasiado fuertes. Cambia poco los niveles del agua, y el cálculo tarda cerca del doble. Es solo para el modelo 2D.</translation>
</message>
<message>
<source>Compute on cells coarser than the DEM, which keep its volumes, dikes and gaps. The maps have the DEM's own cells. By default the cells are 4 times as wide, and the solver is about 30 times as quick. Currents are smoothed, so leave it off to study them.</source>
<extracomment>simulate</extracomment>
<translation>Calcula en celdas más gruesas que las del MDE, que conservan sus volúmenes, diques y aberturas. Los mapas tienen las celdas del propio MDE. Por defecto las celdas son 4 veces más anchas, y el cálculo es unas 30 veces más rápido. Las corrientes se suavizan, así que no active esta opción si quiere estudiarlas.</translation>
</message>
<message>
<source>Results of an earlier run in it are replaced. Your own files are not.</source>
<extracomment>simulate</extracomment>
<translation>Se reemplazan los resultados de una ejecución anterior. Sus propios archivos no.</translation>
</message>
<message>
<source>Depth on land</source>
<extracomment>simulate</extracomment>
<translation>Profundidad en tierra</translation>
</message>
<message>
<source>Zeta</source>
<extracomment>simulate</extracomment>
<translation>Zeta</translation>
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
<source>Time of flooding</source>
<extracomment>simulate</extracomment>
<translation>Tiempo de inundación</translation>
</message>
<message>
<source>Time of the peak</source>
<extracomment>simulate</extracomment>
<translation>Tiempo del máximo</translation>
</message>
<message>
<source>Drawdown</source>
<extracomment>simulate</extracomment>
<translation>Descenso del nivel del mar</translation>
</message>
<message>
<source>Direction of the strongest current</source>
<extracomment>simulate</extracomment>
<translation>Dirección de la corriente más fuerte</translation>
</message>
<message>
<source>Duration of strong currents</source>
<extracomment>simulate</extracomment>
<translation>Duración de las corrientes fuertes</translation>
</message>
<message>
<source>Time series at the gauges</source>
<extracomment>simulate</extracomment>
<translation>Series temporales en los mareógrafos virtuales</translation>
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
<source>Flooded land above the tide (km2)</source>
<extracomment>simulate</extracomment>
<translation>Terreno inundado por encima de la marea (km2)</translation>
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
<source>Simulate a tsunami from its source to the flood, by the 2D shallow-water equations.</source>
<extracomment>simulate</extracomment>
<translation>Simula un tsunami desde su fuente hasta la inundación, con las ecuaciones de aguas someras en 2D.</translation>
</message>
<message>
<source>Give DEMs from the whole ocean down to the town. Nested grids are made from them. Before the run starts, the log states their size, the memory and the expected time.</source>
<extracomment>simulate</extracomment>
<translation>Indique MDE desde todo el océano hasta la población. Con ellos se crean mallas anidadas. Antes de empezar, el registro indica su tamaño, la memoria y el tiempo previsto.</translation>
</message>
<message>
<source>The maps show the depth on land, zeta (flow depth on land, surface elevation at sea), eta (surface elevation), speed and momentum flux. They also show the times of arrival, of flooding and of the peak, the drawdown, and the direction and duration of strong currents.</source>
<extracomment>simulate</extracomment>
<translation>Los mapas muestran la profundidad en tierra, zeta (profundidad de flujo en tierra, elevación de la superficie en el mar), eta (elevación de la superficie), la velocidad y el flujo de momento. También muestran los tiempos de llegada, de inundación y del máximo, el descenso del nivel del mar, y la dirección y la duración de las corrientes fuertes.</translation>
</message>
<message>
<source>For short waves, turn on dispersion. A landslide does that by itself. The tide stands still.</source>
<extracomment>simulate</extracomment>
<translation>Para olas cortas, active la dispersión. Con un deslizamiento se activa sola. La marea no cambia.</translation>
</message>
<message>
<source>propagation, shallow water, nested grids, currents, arrival time, drawdown, harbour</source>
<extracomment>simulate</extracomment>
<translation>propagación, aguas someras, mallas anidadas, corrientes, tiempo de llegada, descenso del nivel del mar, puerto</translation>
</message>
<message>
<source>Synthetic tsunamis</source>
<extracomment>envelope_calibration</extracomment>
<translation>Tsunamis sintéticos</translation>
</message>
<message>
<source>The number in each of three frequency bands.</source>
<extracomment>envelope_calibration</extracomment>
<translation>El número en cada una de tres bandas de frecuencia.</translation>
</message>
<message>
<source>Calibration of the later-wave forecast</source>
<extracomment>envelope_calibration</extracomment>
<translation>Calibración del pronóstico de olas posteriores</translation>
</message>
<message>
<source>Tides</source>
<extracomment>envelope_calibration</extracomment>
<translation>Mareas</translation>
</message>
<message>
<source>Repeat the Monte Carlo experiment behind the forecast of later waves.</source>
<extracomment>envelope_calibration</extracomment>
<translation>Repite el experimento de Monte Carlo en que se basa el pronóstico de olas posteriores.</translation>
</message>
<message>
<source>It shows where the envelope's coefficient of 3.0 comes from. The report sets the results beside Tables II and III of Mofjeld et al. (2000).</source>
<extracomment>envelope_calibration</extracomment>
<translation>Muestra de dónde viene el coeficiente 3.0 de la envolvente. El informe pone los resultados junto a las tablas II y III de Mofjeld et al. (2000).</translation>
</message>
<message>
<source>Monte Carlo, wavelet, forecast</source>
<extracomment>envelope_calibration</extracomment>
<translation>Monte Carlo, ondícula, pronóstico</translation>
</message>
<message>
<source>Sea-level record</source>
<extracomment>later_waves</extracomment>
<translation>Registro del nivel del mar</translation>
</message>
<message>
<source>It must start at least 3 hours before the tsunami arrives (the onset), and a day is better. Without constituents or predictions of the tide, it needs 3 days.</source>
<extracomment>later_waves</extracomment>
<translation>Debe empezar al menos 3 horas antes de que llegue el tsunami (el inicio), y es mejor un día. Sin constituyentes ni predicciones de la marea, necesita 3 días.</translation>
</message>
<message>
<source>Harmonic constituents</source>
<extracomment>later_waves</extracomment>
<translation>Constituyentes armónicas</translation>
</message>
<message>
<source>Threshold of the onset (m)</source>
<extracomment>later_waves</extracomment>
<translation>Umbral del inicio (m)</translation>
</message>
<message>
<source>Storm surge (m)</source>
<extracomment>later_waves</extracomment>
<translation>Marea de tormenta (m)</translation>
</message>
<message>
<source>Swell (m)</source>
<extracomment>later_waves</extracomment>
<translation>Mar de fondo (m)</translation>
</message>
<message>
<source>Safe level (m)</source>
<extracomment>later_waves</extracomment>
<translation>Nivel seguro (m)</translation>
</message>
<message>
<source>Length of the forecast (hours)</source>
<extracomment>later_waves</extracomment>
<translation>Duración del pronóstico (horas)</translation>
</message>
<message>
<source>Length of the measurement (hours)</source>
<extracomment>later_waves</extracomment>
<translation>Duración de la medición (horas)</translation>
</message>
<message>
<source>Forecast</source>
<extracomment>later_waves</extracomment>
<translation>Pronóstico</translation>
</message>
<message>
<source>Those of the gauge. Without them the file's own predictions are used, or else the record before the onset is analysed.</source>
<extracomment>later_waves</extracomment>
<translation>Las del mareógrafo. Sin ellas se usan las predicciones del propio archivo, o si no se analiza el registro anterior al inicio.</translation>
</message>
<message>
<source>The tsunami starts when the level departs this far from the background, which is the predicted tide plus the past day's surge.</source>
<extracomment>later_waves</extracomment>
<translation>El tsunami empieza cuando el nivel se aparta esta cantidad del nivel de fondo, que es la marea predicha más la marea meteorológica del último día.</translation>
</message>
<message>
<source>The surge that is forecast beyond that of the past day. It is added to the background.</source>
<extracomment>later_waves</extracomment>
<translation>La marea meteorológica prevista además de la del último día. Se suma al nivel de fondo.</translation>
</message>
<message>
<source>An allowance for swell and wind waves. It widens both envelopes.</source>
<extracomment>later_waves</extracomment>
<translation>Un margen para el mar de fondo y las olas de viento. Ensancha ambas envolventes.</translation>
</message>
<message>
<source>The tool reports the time after which the upper envelope stays under this level. Give it in the record's datum.</source>
<extracomment>later_waves</extracomment>
<translation>La herramienta indica el instante tras el cual la envolvente superior queda bajo este nivel. Indíquelo en el datum del registro.</translation>
</message>
<message>
<source>It is counted from the start of the forecast.</source>
<extracomment>later_waves</extracomment>
<translation>Se cuenta desde el comienzo del pronóstico.</translation>
</message>
<message>
<source>The waves are measured for this long, from 2 hours after the onset. A longer time gives a later but better forecast.</source>
<extracomment>later_waves</extracomment>
<translation>Las olas se miden durante este tiempo, desde 2 horas después del inicio. Un tiempo mayor da un pronóstico más tardío pero mejor.</translation>
</message>
<message>
<source>A table of time, background_m, upper_m and lower_m, in the record's datum.</source>
<extracomment>later_waves</extracomment>
<translation>Una tabla de time, background_m, upper_m y lower_m, en el datum del registro.</translation>
</message>
<message>
<source>Onset of the tsunami</source>
<extracomment>later_waves</extracomment>
<translation>Inicio del tsunami</translation>
</message>
<message>
<source>Standard deviation of the waves (m)</source>
<extracomment>later_waves</extracomment>
<translation>Desviación típica de las olas (m)</translation>
</message>
<message>
<source>Highest level (m)</source>
<extracomment>later_waves</extracomment>
<translation>Nivel máximo (m)</translation>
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
<source>Forecast the highest and lowest levels of a tsunami's later waves at a tide gauge.</source>
<extracomment>later_waves</extracomment>
<translation>Pronostica los niveles máximo y mínimo de las olas posteriores de un tsunami en un mareógrafo.</translation>
</message>
<message>
<source>The forecast starts 4 hours after the onset. Before then, the tool says how long to wait.</source>
<extracomment>later_waves</extracomment>
<translation>El pronóstico empieza 4 horas después del inicio. Antes, la herramienta dice cuánto hay que esperar.</translation>
</message>
<message>
<source>It holds near that gauge, for a distant tsunami in the Pacific. It says nothing of the first waves, of currents, or of a local tsunami. Single waves exceeded it by up to 0.5 m in the cases of Mofjeld et al. (2000), so it is not an all-clear by itself.</source>
<extracomment>later_waves</extracomment>
<translation>Vale cerca de ese mareógrafo, para un tsunami lejano en el Pacífico. No dice nada de las primeras olas, de las corrientes ni de un tsunami local. Olas aisladas lo superaron hasta en 0.5 m en los casos de Mofjeld et al. (2000), así que por sí solo no indica el fin del peligro.</translation>
</message>
<message>
<source>forecast, warning, tide gauge, all clear</source>
<extracomment>later_waves</extracomment>
<translation>pronóstico, alerta, mareógrafo, fin de la alerta</translation>
</message>
<message>
<source>Sea levels for at least two weeks, and if possible a year. Hourly values are best, and they may be up to 3 hours apart.</source>
<extracomment>tide_analysis</extracomment>
<translation>Niveles del mar de al menos dos semanas, y si es posible un año. Lo mejor son valores horarios, y pueden distar hasta 3 horas.</translation>
</message>
<message>
<source>CSV files (*.csv);;JSON files (*.json)</source>
<extracomment>tide_analysis</extracomment>
<translation>Archivos CSV (*.csv);;Archivos JSON (*.json)</translation>
</message>
<message>
<source>The amplitude, Greenwich phase and speed of each constituent, in NOAA's conventions. Any tool that asks for a tide accepts this file.</source>
<extracomment>tide_analysis</extracomment>
<translation>La amplitud, la fase de Greenwich y la velocidad de cada constituyente, según las convenciones de la NOAA. Toda herramienta que pide una marea acepta este archivo.</translation>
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
<source>Find the harmonic constituents and the tidal datums of a sea-level record.</source>
<extracomment>tide_analysis</extracomment>
<translation>Halla las constituyentes armónicas y los datums de marea de un registro del nivel del mar.</translation>
</message>
<message>
<source>The record may have gaps. It is fitted with those of NOAA's 37 constituents that its length can separate.</source>
<extracomment>tide_analysis</extracomment>
<translation>El registro puede tener huecos. Se ajusta con aquellas de las 37 constituyentes de la NOAA que su duración permite separar.</translation>
</message>
<message>
<source>harmonic, constituents, datums, tide gauge</source>
<extracomment>tide_analysis</extracomment>
<translation>armónico, componentes, datums, mareógrafo</translation>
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
<source>Tide method</source>
<extracomment>tide_exceedance</extracomment>
<translation>Método de marea</translation>
</message>
<message>
<source>Window of the dt method (hours)</source>
<extracomment>tide_exceedance</extracomment>
<translation>Ventana del método dt (horas)</translation>
</message>
<message>
<source>Wave pattern</source>
<extracomment>tide_exceedance</extracomment>
<translation>Patrón de olas</translation>
</message>
<message>
<source>Amplitude (m)</source>
<extracomment>tide_exceedance</extracomment>
<translation>Amplitud (m)</translation>
</message>
<message>
<source>Sea-level rise (m)</source>
<extracomment>tide_exceedance</extracomment>
<translation>Aumento del nivel del mar (m)</translation>
</message>
<message>
<source>Gaussian coefficients</source>
<extracomment>tide_exceedance</extracomment>
<translation>Coeficientes gaussianos</translation>
</message>
<message>
<source>Sigma0 (m)</source>
<extracomment>tide_exceedance</extracomment>
<translation>Sigma0 (m)</translation>
</message>
<message>
<source>First day to predict</source>
<extracomment>tide_exceedance</extracomment>
<translation>Primer día que se predice</translation>
</message>
<message>
<source>Exceedance table</source>
<extracomment>tide_exceedance</extracomment>
<translation>Tabla de excedencia</translation>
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
<source>dt takes the highest tide within a window of time. pattern slides the tsunami's own waves along the tide, and is the best if you have a time series. gaussian assumes a wave train that decays over days.</source>
<extracomment>tide_exceedance</extracomment>
<translation>dt toma la marea más alta dentro de una ventana de tiempo. pattern desliza las propias olas del tsunami a lo largo de la marea, y es el mejor si tiene una serie temporal. gaussian supone un tren de olas que decae durante días.</translation>
</message>
<message>
<source>How long the largest waves keep arriving. Give 0 for a single short wave.</source>
<extracomment>tide_exceedance</extracomment>
<translation>Cuánto tiempo siguen llegando las olas mayores. Indique 0 para una sola ola corta.</translation>
</message>
<message>
<source>The tsunami near the shore, without the tide. It gives the pattern and the amplitude.</source>
<extracomment>tide_exceedance</extracomment>
<translation>El tsunami cerca de la orilla, sin la marea. Da el patrón y la amplitud.</translation>
</message>
<message>
<source>A table with one row for each wave: its start and end in minutes (start_min, end_min), and how far its crest is below the highest crest (drop_m). Give it instead of a time series.</source>
<extracomment>tide_exceedance</extracomment>
<translation>Una tabla con una fila por ola: su inicio y su fin en minutos (start_min, end_min), y cuánto queda su cresta bajo la más alta (drop_m). Úsela en lugar de una serie temporal.</translation>
</message>
<message>
<source>The highest crest at the shore, for the method gaussian.</source>
<extracomment>tide_exceedance</extracomment>
<translation>La cresta más alta en la orilla, para el método gaussian.</translation>
</message>
<message>
<source>It is added to every tide stage.</source>
<extracomment>tide_exceedance</extracomment>
<translation>Se suma a cada nivel de marea.</translation>
</message>
<message>
<source>C, alpha, beta, C', alpha' and beta' of Mofjeld et al. (2007). By default they are fitted to the tide.</source>
<extracomment>tide_exceedance</extracomment>
<translation>C, alpha, beta, C', alpha' y beta' de Mofjeld et al. (2007). Por defecto se ajustan a la marea.</translation>
</message>
<message>
<source>The standard deviation of the tide that goes with those coefficients.</source>
<extracomment>tide_exceedance</extracomment>
<translation>La desviación típica de la marea que corresponde a esos coeficientes.</translation>
</message>
<message>
<source>Mean higher high water above mean sea level that goes with those coefficients.</source>
<extracomment>tide_exceedance</extracomment>
<translation>La pleamar superior media sobre el nivel medio del mar que corresponde a esos coeficientes.</translation>
</message>
<message>
<source>From constituents, one year is predicted from this date. By default four years are spread over the 18.6-year nodal cycle.</source>
<extracomment>tide_exceedance</extracomment>
<translation>Con constituyentes, se predice un año desde esta fecha. Por defecto se reparten cuatro años en el ciclo nodal de 18.6 años.</translation>
</message>
<message>
<source>A table of stage_m (the level above mean sea level) and probability.</source>
<extracomment>tide_exceedance</extracomment>
<translation>Una tabla de stage_m (el nivel sobre el nivel medio del mar) y probability.</translation>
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
<source>Tabulate the probability that a tsunami meets a tide above each level.</source>
<extracomment>tide_exceedance</extracomment>
<translation>Tabula la probabilidad de que un tsunami coincida con una marea superior a cada nivel.</translation>
</message>
<message>
<source>A tsunami lasts for hours, so its largest waves often meet a higher tide than the average. Three methods allow for that, and the report compares them.</source>
<extracomment>tide_exceedance</extracomment>
<translation>Un tsunami dura horas, así que sus olas mayores suelen coincidir con una marea más alta que la media. Tres métodos lo tienen en cuenta, y el informe los compara.</translation>
</message>
<message>
<source>probability, sea level, uncertainty, pattern</source>
<extracomment>tide_exceedance</extracomment>
<translation>probabilidad, nivel del mar, incertidumbre, patrón</translation>
</message>
<message>
<source>NOAA's JSON or table, or a file from the tool Tide analysis. The phases must refer to Greenwich.</source>
<extracomment>tide_prediction</extracomment>
<translation>El JSON o la tabla de la NOAA, o un archivo de la herramienta Análisis de marea. Las fases deben referirse a Greenwich.</translation>
</message>
<message>
<source>Start (year-month-day)</source>
<extracomment>tide_prediction</extracomment>
<translation>Inicio (año-mes-día)</translation>
</message>
<message>
<source>End (year-month-day)</source>
<extracomment>tide_prediction</extracomment>
<translation>Fin (año-mes-día)</translation>
</message>
<message>
<source>Time step (s)</source>
<extracomment>tide_prediction</extracomment>
<translation>Paso de tiempo (s)</translation>
</message>
<message>
<source>Unit of the amplitudes</source>
<extracomment>tide_prediction</extracomment>
<translation>Unidad de las amplitudes</translation>
</message>
<message>
<source>Time zone</source>
<extracomment>tide_prediction</extracomment>
<translation>Zona horaria</translation>
</message>
<message>
<source>Predicted tide</source>
<extracomment>tide_prediction</extracomment>
<translation>Marea predicha</translation>
</message>
<message>
<source>The first time, such as 2025-07-30 or 2025-07-30T06:00.</source>
<extracomment>tide_prediction</extracomment>
<translation>El primer instante, como 2025-07-30 o 2025-07-30T06:00.</translation>
</message>
<message>
<source>The last time, in the same form.</source>
<extracomment>tide_prediction</extracomment>
<translation>El último instante, en la misma forma.</translation>
</message>
<message>
<source>The time between two rows.</source>
<extracomment>tide_prediction</extracomment>
<translation>El tiempo entre dos filas.</translation>
</message>
<message>
<source>Give it if the file does not state it.</source>
<extracomment>tide_prediction</extracomment>
<translation>Indíquela si el archivo no lo hace.</translation>
</message>
<message>
<source>The zone of the start and the end, if they state none. By default it is UTC.</source>
<extracomment>tide_prediction</extracomment>
<translation>La zona del inicio y del fin, si no indican ninguna. Por defecto es UTC.</translation>
</message>
<message>
<source>A table of time (UTC) and level_m (above mean sea level).</source>
<extracomment>tide_prediction</extracomment>
<translation>Una tabla de time (UTC) y level_m (sobre el nivel medio del mar).</translation>
</message>
<message>
<source>Lowest level (m)</source>
<extracomment>tide_prediction</extracomment>
<translation>Nivel mínimo (m)</translation>
</message>
<message>
<source>Tide prediction</source>
<extracomment>tide_prediction</extracomment>
<translation>Predicción de marea</translation>
</message>
<message>
<source>Predict the tide from harmonic constituents, as NOAA does.</source>
<extracomment>tide_prediction</extracomment>
<translation>Predice la marea a partir de constituyentes armónicas, como lo hace la NOAA.</translation>
</message>
<message>
<source>harmonic, constituents, sea level, NOAA</source>
<extracomment>tide_prediction</extracomment>
<translation>armónico, componentes, nivel del mar, NOAA</translation>
</message>
<message>
<source>Catalog type</source>
<extracomment>catalog_template</extracomment>
<translation>Tipo de catálogo</translation>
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
<source>The rows describe offshore waves, fault files, NOAA's unit sources, or rasters of finished floods. With faults, a fault table is also written for each row.</source>
<extracomment>catalog_template</extracomment>
<translation>Las filas describen olas en alta mar, archivos de falla, fuentes unitarias de la NOAA o rásteres de inundaciones terminadas. Con faults se escribe también una tabla de fallas por fila.</translation>
</message>
<message>
<source>A new CSV file. An existing file is never replaced.</source>
<extracomment>catalog_template</extracomment>
<translation>Un archivo CSV nuevo. Nunca se reemplaza uno existente.</translation>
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
<source>Start a catalog of events from three example rows.</source>
<extracomment>catalog_template</extracomment>
<translation>Empieza un catálogo de eventos con tres filas de ejemplo.</translation>
</message>
<message>
<source>All their numbers are invented. Replace them in the attribute table or a spreadsheet, and then run the tool Check catalog.</source>
<extracomment>catalog_template</extracomment>
<translation>Todos sus números son inventados. Reemplácelos en la tabla de atributos o en una hoja de cálculo, y ejecute después la herramienta Comprobar catálogo.</translation>
</message>
<message>
<source>An event has one return_period, in years. It may have several variants, called realizations. Each is a row, and their weights sum to 1.</source>
<extracomment>catalog_template</extracomment>
<translation>Un evento tiene un solo return_period, en años. Puede tener varias variantes, llamadas realizaciones. Cada una es una fila, y sus pesos suman 1.</translation>
</message>
<message>
<source>template, start, table, events, sources</source>
<extracomment>catalog_template</extracomment>
<translation>plantilla, empezar, tabla, eventos, fuentes</translation>
</message>
<message>
<source>A table of events with their return periods. Each row is a tsunami that can happen. It is not a point on an exceedance curve.</source>
<extracomment>check_catalog</extracomment>
<translation>Una tabla de eventos con sus períodos de retorno. Cada fila es un tsunami que puede ocurrir. No es un punto de una curva de excedencia.</translation>
</message>
<message>
<source>Second catalog</source>
<extracomment>check_catalog</extracomment>
<translation>Segundo catálogo</translation>
</message>
<message>
<source>Folder of the catalog's files</source>
<extracomment>check_catalog</extracomment>
<translation>Carpeta de los archivos del catálogo</translation>
</message>
<message>
<source>Logic tree of rates</source>
<extracomment>check_catalog</extracomment>
<translation>Árbol lógico de tasas</translation>
</message>
<message>
<source>A catalog of more events, such as one from the tool Random slip. The shell and Python take several.</source>
<extracomment>check_catalog</extracomment>
<translation>Un catálogo con más eventos, como uno de la herramienta Deslizamiento aleatorio. La línea de órdenes y Python aceptan varios.</translation>
</message>
<message>
<source>File names in the catalog are relative to this folder. By default it is the catalog's own folder, or the project's for a memory layer.</source>
<extracomment>check_catalog</extracomment>
<translation>Los nombres de archivo del catálogo son relativos a esta carpeta. Por defecto es la del propio catálogo, o la del proyecto para una capa en memoria.</translation>
</message>
<message>
<source>With the DEMs, the tool also checks that each earthquake lies under their sea.</source>
<extracomment>check_catalog</extracomment>
<translation>Con los MDE, la herramienta comprueba también que cada terremoto está bajo su mar.</translation>
</message>
<message>
<source>A table with the columns branch, weight, event and return_period. An event that a branch does not name keeps the catalog's rate.</source>
<extracomment>check_catalog</extracomment>
<translation>Una tabla con las columnas branch, weight, event y return_period. Un evento que una rama no nombra conserva la tasa del catálogo.</translation>
</message>
<message>
<source>A page that shows each row as it was understood: its return period, weight, magnitude, uplift and subsidence.</source>
<extracomment>check_catalog</extracomment>
<translation>Una página que muestra cómo se entendió cada fila: su período de retorno, peso, magnitud, levantamiento y subsidencia.</translation>
</message>
<message>
<source>Events</source>
<extracomment>check_catalog</extracomment>
<translation>Eventos</translation>
</message>
<message>
<source>Realizations</source>
<extracomment>check_catalog</extracomment>
<translation>Realizaciones</translation>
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
<source>Read a catalog and its files, and list what is wrong before a long run.</source>
<extracomment>check_catalog</extracomment>
<translation>Lee un catálogo y sus archivos, y lista lo que está mal antes de un cálculo largo.</translation>
</message>
<message>
<source>The tool cannot tell whether the rates and the sources are right for your coast.</source>
<extracomment>check_catalog</extracomment>
<translation>La herramienta no puede saber si las tasas y las fuentes son correctas para su costa.</translation>
</message>
<message>
<source>validate, verify, table, events, magnitude</source>
<extracomment>check_catalog</extracomment>
<translation>validar, verificar, tabla, eventos, magnitud</translation>
</message>
<message>
<source>A table with the columns event, return_period (years) and raster, such as the one from the tool Scenarios.</source>
<extracomment>deaggregate</extracomment>
<translation>Una tabla con las columnas event, return_period (años) y raster, como la de la herramienta Escenarios.</translation>
</message>
<message>
<source>Quantity</source>
<extracomment>deaggregate</extracomment>
<translation>Variable</translation>
</message>
<message>
<source>For tides beyond the computed ones</source>
<extracomment>deaggregate</extracomment>
<translation>Para mareas más allá de las calculadas</translation>
</message>
<message>
<source>At the edge of the flood</source>
<extracomment>deaggregate</extracomment>
<translation>En el borde de la inundación</translation>
</message>
<message>
<source>Combine events by</source>
<extracomment>deaggregate</extracomment>
<translation>Combinar los eventos por</translation>
</message>
<message>
<source>Nodata is dry land</source>
<extracomment>deaggregate</extracomment>
<translation>Sin datos es tierra seca</translation>
</message>
<message>
<source>Levels (m, m/s or m3/s2)</source>
<extracomment>deaggregate</extracomment>
<translation>Niveles (m, m/s o m3/s2)</translation>
</message>
<message>
<source>Share among</source>
<extracomment>deaggregate</extracomment>
<translation>Repartir por</translation>
</message>
<message>
<source>Shares of the hazard</source>
<extracomment>deaggregate</extracomment>
<translation>Contribuciones a la amenaza</translation>
</message>
<message>
<source>Dominant group</source>
<extracomment>deaggregate</extracomment>
<translation>Grupo dominante</translation>
</message>
<message>
<source>Probability from each group</source>
<extracomment>deaggregate</extracomment>
<translation>Probabilidad de cada grupo</translation>
</message>
<message>
<source>A sea-level record or harmonic constituents. Without it, each scenario is taken at its stage nearest to mean sea level.</source>
<extracomment>deaggregate</extracomment>
<translation>Un registro del nivel del mar o constituyentes armónicas. Sin ello, cada escenario se toma en su nivel de marea más cercano al nivel medio del mar.</translation>
</message>
<message>
<source>dt takes the highest tide within some hours. pattern uses the tsunami's time series. gaussian assumes waves that decay over days. By default the catalog's columns decide: window_hours gives dt, gauge gives pattern, and amplitude gives gaussian. Otherwise dt is used.</source>
<extracomment>deaggregate</extracomment>
<translation>dt toma la marea más alta dentro de unas horas. pattern usa la serie temporal del tsunami. gaussian supone olas que decaen durante días. Por defecto deciden las columnas del catálogo: window_hours da dt, gauge da pattern y amplitude da gaussian. Si no, se usa dt.</translation>
</message>
<message>
<source>How long the largest waves keep arriving, for rows that do not say. By default it is measured on the row's gauge, or else it is 1 hour.</source>
<extracomment>deaggregate</extracomment>
<translation>Cuánto tiempo siguen llegando las olas mayores, para las filas que no lo dicen. Por defecto se mide en el mareógrafo de la fila, o si no es 1 hora.</translation>
</message>
<message>
<source>The total rise above today's mean sea level. Leave it empty to use the value that you gave to the tool Scenarios. It is counted only once.</source>
<extracomment>deaggregate</extracomment>
<translation>El ascenso total sobre el nivel medio del mar actual. Déjelo vacío para usar el valor que indicó a la herramienta Escenarios. Solo se cuenta una vez.</translation>
</message>
<message>
<source>zeta</source>
<extracomment>deaggregate</extracomment>
<translation>zeta</translation>
</message>
<message>
<source>eta</source>
<extracomment>deaggregate</extracomment>
<translation>eta</translation>
</message>
<message>
<source>speed</source>
<extracomment>deaggregate</extracomment>
<translation>velocidad</translation>
</message>
<message>
<source>momentum_flux</source>
<extracomment>deaggregate</extracomment>
<translation>flujo de momento</translation>
</message>
<message>
<source>zeta is flow depth on land and surface elevation at sea. eta is surface elevation everywhere. speed and momentum_flux need scenarios that were computed in 2D.</source>
<extracomment>deaggregate</extracomment>
<translation>zeta es la profundidad de flujo en tierra y la elevación de la superficie en el mar. eta es la elevación de la superficie en todas partes. speed y momentum_flux necesitan escenarios calculados en 2D.</translation>
</message>
<message>
<source>extend</source>
<extracomment>deaggregate</extracomment>
<translation>extender</translation>
</message>
<message>
<source>jump</source>
<extracomment>deaggregate</extracomment>
<translation>saltar</translation>
</message>
<message>
<source>For tides above or below the computed stages, extend lets the water level follow the tide. jump goes to a probability of 0 or 1, as in González et al. (2013). Currents keep their last values.</source>
<extracomment>deaggregate</extracomment>
<translation>Para mareas por encima o por debajo de los niveles calculados, extend hace que el nivel del agua siga a la marea. jump pasa a una probabilidad de 0 o 1, como en González et al. (2013). Las corrientes conservan sus últimos valores.</translation>
</message>
<message>
<source>level</source>
<extracomment>deaggregate</extracomment>
<translation>nivel</translation>
</message>
<message>
<source>For a cell that is dry at one stage and wet at the next, level lets the water level follow the tide. linear interpolates the depth, as in González et al. (2013), which overstates the probability of flooding.</source>
<extracomment>deaggregate</extracomment>
<translation>Para una celda seca en un nivel de marea y mojada en el siguiente, level hace que el nivel del agua siga a la marea. linear interpola la profundidad, como en González et al. (2013), lo que sobrestima la probabilidad de inundación.</translation>
</message>
<message>
<source>rates</source>
<extracomment>deaggregate</extracomment>
<translation>tasas</translation>
</message>
<message>
<source>probabilities</source>
<extracomment>deaggregate</extracomment>
<translation>probabilidades</translation>
</message>
<message>
<source>rates adds the annual rates of the events. probabilities combines their annual probabilities, as if each could happen only once a year.</source>
<extracomment>deaggregate</extracomment>
<translation>rates suma las tasas anuales de los eventos. probabilities combina sus probabilidades anuales, como si cada uno solo pudiera ocurrir una vez al año.</translation>
</message>
<message>
<source>Some models write nodata where land stays dry. Choose this for their rasters.</source>
<extracomment>deaggregate</extracomment>
<translation>Algunos modelos escriben sin datos donde la tierra queda seca. Elija esto para sus rásteres.</translation>
</message>
<message>
<source>By default it is 0, which for zeta means any flooding.</source>
<extracomment>deaggregate</extracomment>
<translation>Por defecto es 0, que para zeta significa cualquier inundación.</translation>
</message>
<message>
<source>group</source>
<extracomment>deaggregate</extracomment>
<translation>grupo</translation>
</message>
<message>
<source>zone</source>
<extracomment>deaggregate</extracomment>
<translation>zona</translation>
</message>
<message>
<source>magnitude</source>
<extracomment>deaggregate</extracomment>
<translation>magnitud</translation>
</message>
<message>
<source>zone and magnitude</source>
<extracomment>deaggregate</extracomment>
<translation>zona y magnitud</translation>
</message>
<message>
<source>zone and magnitude are columns of a sampled catalog, whose groups are its zones. Magnitudes are gathered in classes of half a unit.</source>
<extracomment>deaggregate</extracomment>
<translation>zone (zona) y magnitude (magnitud) son columnas de un catálogo muestreado, cuyos grupos son sus zonas. Las magnitudes se agrupan en clases de media unidad.</translation>
</message>
<message>
<source>Shares from 0 to 1, with one band for each level and group. Choose the band in the layer's symbology.</source>
<extracomment>deaggregate</extracomment>
<translation>Contribuciones de 0 a 1, con una banda por nivel y grupo. Elija la banda en la simbología de la capa.</translation>
</message>
<message>
<source>The group with the largest share, with one band for each level. It is 0 where nothing exceeds the level. By default it is written beside the shares.</source>
<extracomment>deaggregate</extracomment>
<translation>El grupo con la mayor contribución, con una banda por nivel. Es 0 donde nada supera el nivel. Por defecto se escribe junto a las contribuciones.</translation>
</message>
<message>
<source>The annual probability from each group, as if it were the only one.</source>
<extracomment>deaggregate</extracomment>
<translation>La probabilidad anual de cada grupo, como si fuera el único.</translation>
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
<source>Map which sources the hazard comes from.</source>
<extracomment>deaggregate</extracomment>
<translation>Cartografía de qué fuentes procede la amenaza.</translation>
</message>
<message>
<source>Each group of events gets its share of the rate at which a level is exceeded. The groups are in the catalog's column group; without it, each event is a group. Give the same options as you gave to the tool Hazard curves.</source>
<extracomment>deaggregate</extracomment>
<translation>Cada grupo de eventos recibe su parte de la tasa con que se supera un nivel. Los grupos están en la columna group del catálogo; sin ella, cada evento es un grupo. Indique las mismas opciones que en la herramienta Curvas de amenaza.</translation>
</message>
<message>
<source>deaggregation, disaggregation, share, dominant source, PTHA</source>
<extracomment>deaggregate</extracomment>
<translation>desagregación, deagregación, contribución, fuente dominante, PTHA</translation>
</message>
<message>
<source>Hazard curves</source>
<extracomment>export_tables</extracomment>
<translation>Curvas de amenaza</translation>
</message>
<message>
<source>The raster from the tool Hazard curves.</source>
<extracomment>export_tables</extracomment>
<translation>El ráster de la herramienta Curvas de amenaza.</translation>
</message>
<message>
<source>One map is made for each. By default they are 100 and 500 years.</source>
<extracomment>export_tables</extracomment>
<translation>Se hace un mapa para cada uno. Por defecto son 100 y 500 años.</translation>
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
<source>Write the hazard maps and curves as text files, with one line for each cell.</source>
<extracomment>export_tables</extracomment>
<translation>Escribe los mapas y las curvas de amenaza como archivos de texto, con una línea por celda.</translation>
</message>
<message>
<source>They have the layout of Appendix D of González et al. (2013). README.txt names their columns.</source>
<extracomment>export_tables</extracomment>
<translation>Tienen el formato del apéndice D de González et al. (2013). README.txt nombra sus columnas.</translation>
</message>
<message>
<source>text, ASCII, probabilities, PTHA</source>
<extracomment>export_tables</extracomment>
<translation>texto, ASCII, probabilidades, PTHA</translation>
</message>
<message>
<source>Flood raster</source>
<extracomment>flood_maps</extracomment>
<translation>Ráster de inundación</translation>
</message>
<message>
<source>Sites</source>
<extracomment>flood_maps</extracomment>
<translation>Emplazamientos</translation>
</message>
<message>
<source>The flow depths of one flood, from any tool or model, instead of hazard curves.</source>
<extracomment>flood_maps</extracomment>
<translation>Las profundidades de flujo de una inundación, de cualquier herramienta o modelo, en lugar de curvas de amenaza.</translation>
</message>
<message>
<source>The depth at each is listed. Give a layer, or a table with the columns name, lon and lat.</source>
<extracomment>flood_maps</extracomment>
<translation>Se da la profundidad en cada uno. Indique una capa, o una tabla con las columnas name, lon y lat.</translation>
</message>
<message>
<source>By default it lies beside the curves or the raster, and ends in _maps.</source>
<extracomment>flood_maps</extracomment>
<translation>Por defecto está junto a las curvas o al ráster, y termina en _maps.</translation>
</message>
<message>
<source>Maps of depth on land</source>
<extracomment>flood_maps</extracomment>
<translation>Mapas de profundidad en tierra</translation>
</message>
<message>
<source>Flood zones</source>
<extracomment>flood_maps</extracomment>
<translation>Zonas de inundación</translation>
</message>
<message>
<source>Depths at the sites</source>
<extracomment>flood_maps</extracomment>
<translation>Profundidades por emplazamiento</translation>
</message>
<message>
<source>Flooded land (km2)</source>
<extracomment>flood_maps</extracomment>
<translation>Terreno inundado (km2)</translation>
</message>
<message>
<source>Flood maps</source>
<extracomment>flood_maps</extracomment>
<translation>Mapas de inundación</translation>
</message>
<message>
<source>Map the depth on land for any number of return periods, or for one flood.</source>
<extracomment>flood_maps</extracomment>
<translation>Cartografía la profundidad en tierra para uno o varios períodos de retorno, o para una inundación.</translation>
</message>
<message>
<source>The maps lie over the terrain, with the sea, the tidal zone and the shoreline. Give hazard curves of zeta, or the raster of one flood.</source>
<extracomment>flood_maps</extracomment>
<translation>Los mapas se muestran sobre el terreno, con el mar, la zona intermareal y la línea de costa. Indique curvas de amenaza de zeta, o el ráster de una inundación.</translation>
</message>
<message>
<source>depth on land, return periods, terrain, shoreline, sites</source>
<extracomment>flood_maps</extracomment>
<translation>profundidad en tierra, períodos de retorno, terreno, línea de costa, emplazamientos</translation>
</message>
<message>
<source>Flood rasters</source>
<extracomment>flood_zones</extracomment>
<translation>Rásteres de inundación</translation>
</message>
<message>
<source>Edges of the depth classes (m)</source>
<extracomment>flood_zones</extracomment>
<translation>Límites de las clases de profundidad (m)</translation>
</message>
<message>
<source>Percentile of the branches</source>
<extracomment>flood_zones</extracomment>
<translation>Percentil de las ramas</translation>
</message>
<message>
<source>Level of the highest tide (m)</source>
<extracomment>flood_zones</extracomment>
<translation>Nivel de la marea más alta (m)</translation>
</message>
<message>
<source>Flow depths from any tool or model, instead of hazard curves.</source>
<extracomment>flood_zones</extracomment>
<translation>Profundidades de flujo de cualquier herramienta o modelo, en lugar de curvas de amenaza.</translation>
</message>
<message>
<source>By default they are 0.5, 1, 2, 3, 5 and 10 m.</source>
<extracomment>flood_zones</extracomment>
<translation>Por defecto son 0.5, 1, 2, 3, 5 y 10 m.</translation>
</message>
<message>
<source>Use this percentile of the logic tree instead of its mean.</source>
<extracomment>flood_zones</extracomment>
<translation>Usa este percentil del árbol lógico en lugar de su media.</translation>
</message>
<message>
<source>In the DEM's datum. By default it is the highest tide of the curves, or the still water level of the rasters.</source>
<extracomment>flood_zones</extracomment>
<translation>Se da en el datum del MDE. Por defecto es la marea más alta de las curvas, o el nivel en reposo de los rásteres.</translation>
</message>
<message>
<source>It also has the envelope of the land that any scenario floods. QGIS shows the longest return period; filter the layer to see another.</source>
<extracomment>flood_zones</extracomment>
<translation>También contiene la envolvente del terreno que se inunda en algún escenario. QGIS muestra el período de retorno más largo; filtre la capa para ver otro.</translation>
</message>
<message>
<source>Tidal zone (km2)</source>
<extracomment>flood_zones</extracomment>
<translation>Zona intermareal (km2)</translation>
</message>
<message>
<source>Draw the flooded land as polygons, by return period and class of depth.</source>
<extracomment>flood_zones</extracomment>
<translation>Dibuja el terreno inundado como polígonos, por período de retorno y clase de profundidad.</translation>
</message>
<message>
<source>Give hazard curves of zeta, or rasters of single floods. Ground that the tide covers with no tsunami is the tidal zone. It has its own polygon, and is not counted as flooded land.</source>
<extracomment>flood_zones</extracomment>
<translation>Indique curvas de amenaza de zeta, o rásteres de inundaciones individuales. El terreno que la marea cubre sin tsunami es la zona intermareal. Tiene su propio polígono, y no se cuenta como terreno inundado.</translation>
</message>
<message>
<source>inundation, polygons, depth classes, tidal zone, envelope</source>
<extracomment>flood_zones</extracomment>
<translation>inundación, polígonos, clases de profundidad, zona intermareal, envolvente</translation>
</message>
<message>
<source>Percentiles</source>
<extracomment>hazard_curves</extracomment>
<translation>Percentiles</translation>
</message>
<message>
<source>More return periods (years)</source>
<extracomment>hazard_curves</extracomment>
<translation>Más períodos de retorno (años)</translation>
</message>
<message>
<source>By default the levels go as high as any scenario. For zeta the first 35 run from 0 to 12 m.</source>
<extracomment>hazard_curves</extracomment>
<translation>Por defecto los niveles llegan tan alto como cualquier escenario. Para zeta los primeros 35 van de 0 a 12 m.</translation>
</message>
<message>
<source>For a catalog from the tool Sample scenarios, curves are also written for these percentiles of the zones' logic tree. By default they are 16, 50 and 84.</source>
<extracomment>hazard_curves</extracomment>
<translation>Para un catálogo de la herramienta Muestrear escenarios, se escriben también las curvas de estos percentiles del árbol lógico de las zonas. Por defecto son 16, 50 y 84.</translation>
</message>
<message>
<source>A sampled catalog gets a design scenario for the usual return periods, and also for these.</source>
<extracomment>hazard_curves</extracomment>
<translation>Un catálogo muestreado recibe un escenario de diseño para los períodos de retorno habituales, y también para estos.</translation>
</message>
<message>
<source>A raster with one band for each level. With a logic tree it holds the weighted mean, and each branch has its own raster beside it.</source>
<extracomment>hazard_curves</extracomment>
<translation>Un ráster con una banda por nivel. Con un árbol lógico contiene la media ponderada, y cada rama tiene su propio ráster al lado.</translation>
</message>
<message>
<source>Highest annual probability</source>
<extracomment>hazard_curves</extracomment>
<translation>Probabilidad anual máxima</translation>
</message>
<message>
<source>Combine the floods of a catalog into a hazard curve for every cell.</source>
<extracomment>hazard_curves</extracomment>
<translation>Combina las inundaciones de un catálogo en una curva de amenaza para cada celda.</translation>
</message>
<message>
<source>A hazard curve is the annual probability that each level is exceeded. The floods may come from the tool Scenarios or from any other model. A cell that any of them leaves out is nodata.</source>
<extracomment>hazard_curves</extracomment>
<translation>Una curva de amenaza es la probabilidad anual de que se supere cada nivel. Las inundaciones pueden venir de la herramienta Escenarios o de cualquier otro modelo. Una celda que falta en alguna de ellas queda sin datos.</translation>
</message>
<message>
<source>PTHA, probability, exceedance, logic tree</source>
<extracomment>hazard_curves</extracomment>
<translation>PTHA, probabilidad, excedencia, árbol lógico</translation>
</message>
<message>
<source>Probability (fraction)</source>
<extracomment>hazard_map</extracomment>
<translation>Probabilidad (fracción)</translation>
</message>
<message>
<source>Exposure time (years)</source>
<extracomment>hazard_map</extracomment>
<translation>Tiempo de exposición (años)</translation>
</message>
<message>
<source>Branch of the logic tree</source>
<extracomment>hazard_map</extracomment>
<translation>Rama del árbol lógico</translation>
</message>
<message>
<source>Branch to subtract</source>
<extracomment>hazard_map</extracomment>
<translation>Rama que se resta</translation>
</message>
<message>
<source>Add the terrain and the sea</source>
<extracomment>hazard_map</extracomment>
<translation>Añadir el terreno y el mar</translation>
</message>
<message>
<source>Hazard map</source>
<extracomment>hazard_map</extracomment>
<translation>Mapa de amenaza</translation>
</message>
<message>
<source>Contours</source>
<extracomment>hazard_map</extracomment>
<translation>Isolíneas</translation>
</message>
<message>
<source>Sampling error</source>
<extracomment>hazard_map</extracomment>
<translation>Error de muestreo</translation>
</message>
<message>
<source>Give 500 for the 500-year flood. The map then has the annual probability 1 - exp(-1 / return period).</source>
<extracomment>hazard_map</extracomment>
<translation>Indique 500 para la inundación de 500 años. El mapa tiene entonces la probabilidad anual 1 - exp(-1 / período de retorno).</translation>
</message>
<message>
<source>The probability within the exposure time, such as 0.02. Give it instead of a return period.</source>
<extracomment>hazard_map</extracomment>
<translation>La probabilidad dentro del tiempo de exposición, como 0.02. Úsela en lugar de un período de retorno.</translation>
</message>
<message>
<source>The time that a probability refers to. Give 50 for 2 % in 50 years.</source>
<extracomment>hazard_map</extracomment>
<translation>El tiempo al que se refiere una probabilidad. Indique 50 para un 2 % en 50 años.</translation>
</message>
<message>
<source>depth</source>
<extracomment>hazard_map</extracomment>
<translation>profundidad</translation>
</message>
<message>
<source>Choose depth for a flood map: it is the flow depth on land alone, with nodata at sea and in the tidal zone. By default it is the quantity of the curves. Curves of zeta give depth, and also eta (surface elevation) if you give the DEMs. Eta is measured as if the earthquake had not moved the ground.</source>
<extracomment>hazard_map</extracomment>
<translation>Elija depth (profundidad) para un mapa de inundación: es la profundidad de flujo solo en tierra, sin datos en el mar ni en la zona intermareal. Por defecto es la variable de las curvas. Las curvas de zeta dan depth, y también eta (elevación de la superficie) si indica los MDE. Eta se mide como si el terremoto no hubiera movido el terreno.</translation>
</message>
<message>
<source>Use the branch of this name instead of the weighted mean of all branches.</source>
<extracomment>hazard_map</extracomment>
<translation>Usa la rama con este nombre en lugar de la media ponderada de todas las ramas.</translation>
</message>
<message>
<source>Use this weighted percentile of the branches, such as 84, instead of their mean. Curves of a sampled catalog have 16, 50 and 84 by default.</source>
<extracomment>hazard_map</extracomment>
<translation>Usa este percentil ponderado de las ramas, como 84, en lugar de su media. Las curvas de un catálogo muestreado tienen por defecto los percentiles 16, 50 y 84.</translation>
</message>
<message>
<source>Subtract the map of the branch of this name.</source>
<extracomment>hazard_map</extracomment>
<translation>Resta el mapa de la rama con este nombre.</translation>
</message>
<message>
<source>Beside a map of depth, write the sea with the tidal zone, the shoreline and the terrain.</source>
<extracomment>hazard_map</extracomment>
<translation>Junto a un mapa de profundidad, escribe el mar con la zona intermareal, la línea de costa y el terreno.</translation>
</message>
<message>
<source>The DEMs of the scenarios. They are needed for eta, and give a map of depth its terrain.</source>
<extracomment>hazard_map</extracomment>
<translation>Los MDE de los escenarios. Se necesitan para eta, y aportan el terreno a un mapa de profundidad.</translation>
</message>
<message>
<source>The value that is exceeded with that probability, in m, m/s or m3/s2. On land 0 is dry. Nodata, which is drawn grey, was not modelled.</source>
<extracomment>hazard_map</extracomment>
<translation>El valor que se supera con esa probabilidad, en m, m/s o m3/s2. En tierra 0 es seco. Las celdas sin datos, en gris, no se modelaron.</translation>
</message>
<message>
<source>Lines of equal value. The line at 0 is the edge of the flood.</source>
<extracomment>hazard_map</extracomment>
<translation>Líneas de igual valor. La línea de 0 es el borde de la inundación.</translation>
</message>
<message>
<source>For a sampled catalog. Bands 2 and 3 are the ends of the map's 95 % confidence interval, and band 1 is half of the distance between them. By default it is written beside the map.</source>
<extracomment>hazard_map</extracomment>
<translation>Es para un catálogo muestreado. Las bandas 2 y 3 son los extremos del intervalo de confianza del 95 % del mapa, y la banda 1 es la mitad de la distancia entre ellos. Por defecto se escribe junto al mapa.</translation>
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
<source>Design scenario</source>
<extracomment>hazard_map</extracomment>
<translation>Escenario de diseño</translation>
</message>
<message>
<source>Map the flow depth, or another quantity, for one return period or probability.</source>
<extracomment>hazard_map</extracomment>
<translation>Cartografía la profundidad de flujo, u otra magnitud, para un período de retorno o una probabilidad.</translation>
</message>
<message>
<source>An example is the 100-year flood. Such a map hides events that are only slightly rarer, so look at the probability contours too.</source>
<extracomment>hazard_map</extracomment>
<translation>Un ejemplo es la inundación de 100 años. Tal mapa oculta eventos solo un poco más raros, así que mire también las curvas de igual probabilidad.</translation>
</message>
<message>
<source>PTHA, return period, flood depth, 100-year</source>
<extracomment>hazard_map</extracomment>
<translation>PTHA, período de retorno, profundidad de inundación, 100 años</translation>
</message>
<message>
<source>Points</source>
<extracomment>hazard_report</extracomment>
<translation>Puntos</translation>
</message>
<message>
<source>Cross-sections</source>
<extracomment>hazard_report</extracomment>
<translation>Secciones transversales</translation>
</message>
<message>
<source>Title</source>
<extracomment>hazard_report</extracomment>
<translation>Título</translation>
</message>
<message>
<source>Hazard curves of speed</source>
<extracomment>hazard_report</extracomment>
<translation>Curvas de amenaza de la velocidad</translation>
</message>
<message>
<source>Results of evacuation and loss</source>
<extracomment>hazard_report</extracomment>
<translation>Resultados de evacuación y pérdidas</translation>
</message>
<message>
<source>Hazard curves are plotted here. Give a layer, or a table with the columns name, lon and lat. By default there are up to three places on land and one at sea.</source>
<extracomment>hazard_report</extracomment>
<translation>Aquí se dibujan las curvas de amenaza. Indique una capa, o una tabla con las columnas name, lon y lat. Por defecto hay hasta tres lugares en tierra y uno en el mar.</translation>
</message>
<message>
<source>By default there are two, from the sea across the widest floods. The field name or id labels a line.</source>
<extracomment>hazard_report</extracomment>
<translation>Por defecto hay dos, que van desde el mar y cruzan las inundaciones más anchas. El campo name o id rotula cada línea.</translation>
</message>
<message>
<source>The heading of the page.</source>
<extracomment>hazard_report</extracomment>
<translation>El encabezado de la página.</translation>
</message>
<message>
<source>By default they are the DEMs that the curves were made with.</source>
<extracomment>hazard_report</extracomment>
<translation>Por defecto son los MDE con los que se hicieron las curvas.</translation>
</message>
<message>
<source>They give the maps of currents. By default speed_curves.tif is used, if it is beside the curves and from the same catalog.</source>
<extracomment>hazard_report</extracomment>
<translation>Dan los mapas de corrientes. Por defecto se usa speed_curves.tif, si está junto a las curvas y procede del mismo catálogo.</translation>
</message>
<message>
<source>Each adds to a chapter. Give the raster of Walking time to safety, the layers of Evacuate by road and Site refuges, the table of Exposure, and curve.csv of Annual loss.</source>
<extracomment>hazard_report</extracomment>
<translation>Cada uno amplía un capítulo. Indique el ráster de Tiempo a pie hasta una zona segura, las capas de Evacuar por la red vial y de Ubicar refugios, la tabla de Exposición, y curve.csv de Pérdida anual.</translation>
</message>
<message>
<source>Hazard report</source>
<extracomment>hazard_report</extracomment>
<translation>Informe de amenaza</translation>
</message>
<message>
<source>Write a study's report, for a client to read on a screen or on paper.</source>
<extracomment>hazard_report</extracomment>
<translation>Escribe el informe de un estudio, para que un cliente lo lea en pantalla o en papel.</translation>
</message>
<message>
<source>It opens with a summary of one page. Then come the maps, the sources, the sites, the currents, the times and the method. The warnings and the options are in an appendix. Each table is also a CSV file, in a folder beside the page.</source>
<extracomment>hazard_report</extracomment>
<translation>Empieza con un resumen de una página. Siguen los mapas, las fuentes, los emplazamientos, las corrientes, los tiempos y el método. Las advertencias y las opciones están en un anexo. Cada tabla es también un archivo CSV, en una carpeta junto a la página.</translation>
</message>
<message>
<source>PTHA, HTML, curves, cross-section, assumptions</source>
<extracomment>hazard_report</extracomment>
<translation>PTHA, HTML, curvas, sección transversal, supuestos</translation>
</message>
<message>
<source>The catalog from the tool Scenarios.</source>
<extracomment>hazard_times</extracomment>
<translation>El catálogo de la herramienta Escenarios.</translation>
</message>
<message>
<source>Each gets a map of the time within which flooding comes at least that often. Give the same tide and logic tree as you gave to the tool Hazard curves.</source>
<extracomment>hazard_times</extracomment>
<translation>Para cada uno se hace un mapa del plazo en que la inundación llega al menos con esa frecuencia. Indique la misma marea y el mismo árbol lógico que en la herramienta Curvas de amenaza.</translation>
</message>
<message>
<source>Places that get a row in a table of times. Give a layer, or a table with the columns name, lon and lat. Put a point in the harbour to get its drawdown.</source>
<extracomment>hazard_times</extracomment>
<translation>Lugares que reciben una fila en una tabla de tiempos. Indique una capa, o una tabla con las columnas name, lon y lat. Sitúe un punto en el puerto para obtener allí el descenso del nivel del mar.</translation>
</message>
<message>
<source>As in the tool Hazard curves.</source>
<extracomment>hazard_times</extracomment>
<translation>Igual que en la herramienta Curvas de amenaza.</translation>
</message>
<message>
<source>A sea-level record or harmonic constituents. Without it, a return period takes each scenario at its stage nearest to mean sea level.</source>
<extracomment>hazard_times</extracomment>
<translation>Un registro del nivel del mar o constituyentes armónicas. Si se omite, para un período de retorno cada escenario se toma en su nivel de marea más cercano al nivel medio del mar.</translation>
</message>
<message>
<source>Earliest time of flooding</source>
<extracomment>hazard_times</extracomment>
<translation>Tiempo mínimo de inundación</translation>
</message>
<message>
<source>Times by site</source>
<extracomment>hazard_times</extracomment>
<translation>Tiempos por emplazamiento</translation>
</message>
<message>
<source>Times by site and flood</source>
<extracomment>hazard_times</extracomment>
<translation>Tiempos por emplazamiento e inundación</translation>
</message>
<message>
<source>Earliest time of flooding (s)</source>
<extracomment>hazard_times</extracomment>
<translation>Tiempo mínimo de inundación (s)</translation>
</message>
<message>
<source>Times of flooding</source>
<extracomment>hazard_times</extracomment>
<translation>Tiempos de inundación</translation>
</message>
<message>
<source>Map how soon after the earthquake the land floods, over all the floods of a catalog.</source>
<extracomment>hazard_times</extracomment>
<translation>Cartografía cuánto tarda en inundarse el terreno tras el terremoto, considerando todas las inundaciones de un catálogo.</translation>
</message>
<message>
<source>One map shows the earliest time of any flood. Plan an evacuation with that one. A map for a return period leaves out floods that come sooner but are rarer than that.</source>
<extracomment>hazard_times</extracomment>
<translation>Un mapa muestra el tiempo de llegada más corto de todas las inundaciones. Planifique la evacuación con ese mapa. El mapa de un período de retorno omite las inundaciones que llegan antes pero son menos frecuentes.</translation>
</message>
<message>
<source>The scenarios must have been computed in 2D, because transects give no times. The depth that counts as flooding is the one that you gave to the tool Scenarios.</source>
<extracomment>hazard_times</extracomment>
<translation>Los escenarios deben haberse calculado en 2D, porque los transectos no dan tiempos. La profundidad que cuenta como inundación es la que indicó en la herramienta Escenarios.</translation>
</message>
<message>
<source>PTHA, arrival, evacuation, earliest, drawdown, sites</source>
<extracomment>hazard_times</extracomment>
<translation>PTHA, llegada, evacuación, tiempo mínimo, descenso del nivel del mar, emplazamientos</translation>
</message>
<message>
<source>Level (m, m/s or m3/s2)</source>
<extracomment>p_contours</extracomment>
<translation>Nivel (m, m/s o m3/s2)</translation>
</message>
<message>
<source>Probabilities (fraction)</source>
<extracomment>p_contours</extracomment>
<translation>Probabilidades (fracción)</translation>
</message>
<message>
<source>Probability</source>
<extracomment>p_contours</extracomment>
<translation>Probabilidad</translation>
</message>
<message>
<source>p-contours</source>
<extracomment>p_contours</extracomment>
<translation>Isolíneas p</translation>
</message>
<message>
<source>It is in the unit of the curves. Give 0 for any flooding.</source>
<extracomment>p_contours</extracomment>
<translation>Está en la unidad de las curvas. Indique 0 para cualquier inundación.</translation>
</message>
<message>
<source>A line is drawn for each. By default there are eight, from 25 to 10,000 years.</source>
<extracomment>p_contours</extracomment>
<translation>Se dibuja una línea para cada uno. Por defecto hay ocho, de 25 a 10 000 años.</translation>
</message>
<message>
<source>A line is also drawn for each of these.</source>
<extracomment>p_contours</extracomment>
<translation>También se dibuja una línea para cada una de estas.</translation>
</message>
<message>
<source>The probability that the level is exceeded within the exposure time.</source>
<extracomment>p_contours</extracomment>
<translation>La probabilidad de que se supere el nivel dentro del tiempo de exposición.</translation>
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
<source>Probability contours (p-contours)</source>
<extracomment>p_contours</extracomment>
<translation>Curvas de igual probabilidad (p-contours)</translation>
</message>
<message>
<source>Map the probability that one level is exceeded.</source>
<extracomment>p_contours</extracomment>
<translation>Cartografía la probabilidad de que se supere un nivel.</translation>
</message>
<message>
<source>For zeta at level 0, this is the probability of any flooding. The line of a return period is then the edge of that return period's flood, and stays on land.</source>
<extracomment>p_contours</extracomment>
<translation>Para zeta con nivel 0, es la probabilidad de cualquier inundación. La línea de un período de retorno es entonces el borde de la inundación de ese período, y se mantiene en tierra.</translation>
</message>
<message>
<source>PTHA, probability, return period, isolines</source>
<extracomment>p_contours</extracomment>
<translation>PTHA, probabilidad, período de retorno, isolíneas</translation>
</message>
<message>
<source>Tide stages (m)</source>
<extracomment>scenarios</extracomment>
<translation>Niveles de marea (m)</translation>
</message>
<message>
<source>Mean sea level (m)</source>
<extracomment>scenarios</extracomment>
<translation>Nivel medio del mar, MSL (m)</translation>
</message>
<message>
<source>Scenarios to run again without shortcuts</source>
<extracomment>scenarios</extracomment>
<translation>Escenarios que se recalculan sin simplificaciones</translation>
</message>
<message>
<source>Keep the cells of the whole shelf</source>
<extracomment>scenarios</extracomment>
<translation>Conservar las celdas de toda la plataforma</translation>
</message>
<message>
<source>Nearshore gauge</source>
<extracomment>scenarios</extracomment>
<translation>Mareógrafo virtual costero</translation>
</message>
<message>
<source>The default is flume, but for earthquakes choose 2d: it includes refraction, and also gives currents, times and drawdown. auto is 2d if every row is an earthquake or a landslide, and otherwise flume. The other methods compute run-up on 1D transects, and give no times.</source>
<extracomment>scenarios</extracomment>
<translation>Por defecto es flume, pero para terremotos elija 2d: incluye la refracción, y da también las corrientes, los tiempos y el descenso del nivel del mar. auto es 2d si todas las filas son terremotos o deslizamientos, y si no flume. Los demás métodos calculan el run-up en transectos 1D, y no dan tiempos.</translation>
</message>
<message>
<source>A sea-level record or harmonic constituents. It sets four tide stages: mean low water, mean sea level, mean higher high water and the highest tide.</source>
<extracomment>scenarios</extracomment>
<translation>Un registro del nivel del mar o constituyentes armónicas. Fija cuatro niveles de marea: bajamar media, nivel medio del mar, pleamar superior media y la marea más alta.</translation>
</message>
<message>
<source>The tide levels at which floods are computed, above mean sea level. They replace the four levels from --tide. If both are empty, only mean sea level is used.</source>
<extracomment>scenarios</extracomment>
<translation>Los niveles de marea con los que se calculan las inundaciones, sobre el nivel medio del mar. Sustituyen a los cuatro niveles de --tide. Si ambos están vacíos, solo se usa el nivel medio del mar.</translation>
</message>
<message>
<source>The elevation of mean sea level (MSL) in the DEM's vertical datum.</source>
<extracomment>scenarios</extracomment>
<translation>La elevación del nivel medio del mar (MSL) en el datum vertical del MDE.</translation>
</message>
<message>
<source>By default they are cast from the DEMs. The method 2d needs none.</source>
<extracomment>scenarios</extracomment>
<translation>Por defecto se trazan a partir de los MDE. El método 2d no los necesita.</translation>
</message>
<message>
<source>The time to simulate after an earthquake whose row gives none. By default it is the travel time plus 3 hours.</source>
<extracomment>scenarios</extracomment>
<translation>El tiempo que se simula tras un terremoto cuya fila no lo indica. Por defecto es el tiempo de viaje más 3 horas.</translation>
</message>
<message>
<source>State the number of floods, the grids, the memory, the disk space and the expected time, and then stop. Nothing is written.</source>
<extracomment>scenarios</extracomment>
<translation>Indica el número de inundaciones, las mallas, la memoria, el espacio en disco y el tiempo previsto, y se detiene. No se escribe nada.</translation>
</message>
<message>
<source>With --subgrid, so many scenarios also run on the DEM's own cells, to measure the error. Each takes as long as dozens of the others. By default it is 1 in 100, and 3 at most.</source>
<extracomment>scenarios</extracomment>
<translation>Con --subgrid, este número de escenarios se calcula también en las celdas del propio MDE, para medir el error. Cada uno tarda tanto como decenas de los demás. Por defecto es 1 de cada 100, y 3 como máximo.</translation>
</message>
<message>
<source>With --subgrid, the shelf's DEMs keep their own cells also far from the map. Distant tsunamis are then more accurate, and take three or four times as long.</source>
<extracomment>scenarios</extracomment>
<translation>Con --subgrid, los MDE de la plataforma conservan sus propias celdas también lejos del mapa. Los tsunamis lejanos son entonces más exactos, y tardan tres o cuatro veces más.</translation>
</message>
<message>
<source>The point whose time series the pattern method of tides uses. By default a typical point is chosen.</source>
<extracomment>scenarios</extracomment>
<translation>El punto cuya serie temporal usa el método pattern de las mareas. Por defecto se elige un punto típico.</translation>
</message>
<message>
<source>Finished work is kept here. By default it is the folder cache in the output folder.</source>
<extracomment>scenarios</extracomment>
<translation>Aquí se guarda el trabajo terminado. Por defecto es la carpeta cache de la carpeta de salida.</translation>
</message>
<message>
<source>It receives a raster of each flood, and catalog.csv for the tool Hazard curves.</source>
<extracomment>scenarios</extracomment>
<translation>Recibe un ráster de cada inundación, y catalog.csv para la herramienta Curvas de amenaza.</translation>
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
<source>Expected disk space (MB)</source>
<extracomment>scenarios</extracomment>
<translation>Espacio en disco previsto (MB)</translation>
</message>
<message>
<source>Scenarios</source>
<extracomment>scenarios</extracomment>
<translation>Escenarios</translation>
</message>
<message>
<source>Compute the flood of every earthquake or wave in a catalog, at several tide stages.</source>
<extracomment>scenarios</extracomment>
<translation>Calcula la inundación de cada terremoto u ola de un catálogo, con varios niveles de marea.</translation>
</message>
<message>
<source>The catalog has the columns event and return_period (years). A row then has a source (a fault file, a displacement grid or a landslide), or a unit_source with slip_m, or a wave.</source>
<extracomment>scenarios</extracomment>
<translation>El catálogo tiene las columnas event y return_period (años). Cada fila tiene además un source (un archivo de falla, una malla de desplazamiento o un deslizamiento de tierra), o un unit_source con slip_m, o una ola.</translation>
</message>
<message>
<source>Finished scenarios are kept in the output folder, and are reused while their inputs do not change. So give a permanent folder, and a cancelled run will resume.</source>
<extracomment>scenarios</extracomment>
<translation>Los escenarios terminados se guardan en la carpeta de salida, y se reutilizan mientras no cambien sus entradas. Indique por tanto una carpeta permanente, y un cálculo cancelado se reanudará.</translation>
</message>
<message>
<source>PTHA, catalog, flood, batch, tide stages</source>
<extracomment>scenarios</extracomment>
<translation>PTHA, catálogo, inundación, lote, niveles de marea</translation>
</message>
<message>
<source>Buildings</source>
<extracomment>damage</extracomment>
<translation>Edificios</translation>
</message>
<message>
<source>Points or footprints, with a field of their class and one of their value. A table needs the columns lon and lat.</source>
<extracomment>damage</extracomment>
<translation>Puntos o huellas de edificios, con un campo para su clase y otro para su valor. Una tabla necesita las columnas lon y lat.</translation>
</message>
<message>
<source>Fragility curves: suppasri, hazus or a file</source>
<extracomment>damage</extracomment>
<translation>Curvas de fragilidad: suppasri, hazus o un archivo</translation>
</message>
<message>
<source>Flow depth</source>
<extracomment>damage</extracomment>
<translation>Profundidad del flujo</translation>
</message>
<message>
<source>Field of the building's class</source>
<extracomment>damage</extracomment>
<translation>Campo de la clase del edificio</translation>
</message>
<message>
<source>Class of buildings that have none</source>
<extracomment>damage</extracomment>
<translation>Clase de los edificios que no la tienen</translation>
</message>
<message>
<source>Table of your classes</source>
<extracomment>damage</extracomment>
<translation>Tabla de clases propias</translation>
</message>
<message>
<source>Field of the value</source>
<extracomment>damage</extracomment>
<translation>Campo del valor</translation>
</message>
<message>
<source>Value of a square metre of floor</source>
<extracomment>damage</extracomment>
<translation>Valor del metro cuadrado construido</translation>
</message>
<message>
<source>Field of the storeys</source>
<extracomment>damage</extracomment>
<translation>Campo del número de pisos</translation>
</message>
<message>
<source>Loss ratios (fraction)</source>
<extracomment>damage</extracomment>
<translation>Razones de pérdida (fracción)</translation>
</message>
<message>
<source>Field of the contents</source>
<extracomment>damage</extracomment>
<translation>Campo del contenido</translation>
</message>
<message>
<source>Field of the design level</source>
<extracomment>damage</extracomment>
<translation>Campo del nivel de diseño</translation>
</message>
<message>
<source>Design level of buildings that have none</source>
<extracomment>damage</extracomment>
<translation>Nivel de diseño de los edificios que no lo tienen</translation>
</message>
<message>
<source>Field of the occupancy</source>
<extracomment>damage</extracomment>
<translation>Campo del tipo de ocupación</translation>
</message>
<message>
<source>Field of the floor height</source>
<extracomment>damage</extracomment>
<translation>Campo de la altura del piso sobre el terreno</translation>
</message>
<message>
<source>Floor height (m)</source>
<extracomment>damage</extracomment>
<translation>Altura del piso sobre el terreno (m)</translation>
</message>
<message>
<source>Take 2/3 of the depth and the flux</source>
<extracomment>damage</extracomment>
<translation>Tomar 2/3 de la profundidad y del flujo de momento</translation>
</message>
<message>
<source>Damage</source>
<extracomment>damage</extracomment>
<translation>Daños</translation>
</message>
<message>
<source>suppasri needs only the flow depth, and comes from Japan in 2011. hazus needs the momentum flux, and is for buildings in the United States. Or give the path of your own table, with the columns class, state, median, beta and loss_ratio.</source>
<extracomment>damage</extracomment>
<translation>suppasri solo necesita la profundidad de flujo, y procede de Japón en 2011. hazus necesita el flujo de momento, y es para edificios de Estados Unidos. También puede indicar la ruta de una tabla propia, con las columnas class, state, median, beta y loss_ratio.</translation>
</message>
<message>
<source>The greatest depth above the ground. With Hazus it adds the nonstructural parts and the contents.</source>
<extracomment>damage</extracomment>
<translation>La profundidad máxima sobre el terreno. Con Hazus añade los elementos no estructurales y el contenido.</translation>
</message>
<message>
<source>The greatest value of depth times speed squared. Do not multiply the greatest depth by the greatest speed, which come at different times.</source>
<extracomment>damage</extracomment>
<translation>El valor máximo de la profundidad por la velocidad al cuadrado. No multiplique la profundidad máxima por la velocidad máxima, que ocurren en momentos distintos.</translation>
</message>
<message>
<source>The greatest speed, for your own curves that need it.</source>
<extracomment>damage</extracomment>
<translation>La velocidad máxima, para las curvas propias que la necesiten.</translation>
</message>
<message>
<source>The field with each building's material, Hazus type or class of your table. By default it is the field whose values best match the curves.</source>
<extracomment>damage</extracomment>
<translation>El campo con el material de cada edificio, su tipo de Hazus o su clase en la tabla propia. Por defecto es el campo cuyos valores coinciden mejor con las curvas.</translation>
</message>
<message>
<source>The class of buildings that have none, such as wood, rc, masonry or steel.</source>
<extracomment>damage</extracomment>
<translation>La clase de los edificios que no la tienen, como wood (madera), rc (hormigón armado), masonry (mampostería) o steel (acero).</translation>
</message>
<message>
<source>A table with the columns class and curve. It says which curves each of your own classes takes.</source>
<extracomment>damage</extracomment>
<translation>Una tabla con las columnas class y curve. Indica qué curvas corresponden a cada una de sus clases.</translation>
</message>
<message>
<source>The field with the cost of rebuilding. By default it is one whose name starts with value. Without one, each building has the value 1.</source>
<extracomment>damage</extracomment>
<translation>El campo con el costo de reconstrucción. Por defecto es uno cuyo nombre empieza por value. Si no lo hay, cada edificio tiene el valor 1.</translation>
</message>
<message>
<source>The cost of rebuilding a square metre of floor, for footprints that have no value. It is multiplied by the footprint's area and by its storeys.</source>
<extracomment>damage</extracomment>
<translation>El costo de reconstruir un metro cuadrado, para las huellas que no tienen valor. Se multiplica por el área de la huella y por su número de pisos.</translation>
</message>
<message>
<source>By default it is the field called storeys, stories, floors or levels.</source>
<extracomment>damage</extracomment>
<translation>Por defecto es el campo llamado storeys, stories, floors o levels.</translation>
</message>
<message>
<source>The cost of repairing each damage state, as a fraction of the building's value. They replace those of the curves, and apply to the state of the structure.</source>
<extracomment>damage</extracomment>
<translation>El costo de reparar cada estado de daño, como fracción del valor del edificio. Estos valores sustituyen a los de las curvas, y se aplican al estado de la estructura.</translation>
</message>
<message>
<source>For Hazus, the field with the value of the contents. By default it is one called contents. Without one, contents are left out.</source>
<extracomment>damage</extracomment>
<translation>Para Hazus, el campo con el valor del contenido. Por defecto es uno llamado contents. Si no lo hay, se omite el contenido.</translation>
</message>
<message>
<source>For Hazus, the field with the seismic design level. By default it is one called hazus_level or design_level.</source>
<extracomment>damage</extracomment>
<translation>Para Hazus, el campo con el nivel de diseño sísmico. Por defecto es uno llamado hazus_level o design_level.</translation>
</message>
<message>
<source>PC</source>
<extracomment>damage</extracomment>
<translation>PC</translation>
</message>
<message>
<source>LC</source>
<extracomment>damage</extracomment>
<translation>LC</translation>
</message>
<message>
<source>MC</source>
<extracomment>damage</extracomment>
<translation>MC</translation>
</message>
<message>
<source>HC</source>
<extracomment>damage</extracomment>
<translation>HC</translation>
</message>
<message>
<source>For Hazus, the level of buildings that have none: pre-code, low, moderate or high. By default it is pre-code, the weakest.</source>
<extracomment>damage</extracomment>
<translation>Para Hazus, el nivel de los edificios que no lo tienen: anterior a la norma (PC), bajo (LC), moderado (MC) o alto (HC). Por defecto es el anterior a la norma, el más débil.</translation>
</message>
<message>
<source>For Hazus, the field with the occupancy, such as RES1 or COM4. A building with none is taken as RES1, a house.</source>
<extracomment>damage</extracomment>
<translation>Para Hazus, el campo con el tipo de ocupación, como RES1 o COM4. Un edificio que no lo tiene se toma como RES1, una casa.</translation>
</message>
<message>
<source>For Hazus, the field with the height of the first floor above the ground. It is in metres, unless its name ends in _ft.</source>
<extracomment>damage</extracomment>
<translation>Para Hazus, el campo con la altura del piso de la planta baja sobre el terreno. Está en metros, salvo que su nombre termine en _ft.</translation>
</message>
<message>
<source>For Hazus, that height for buildings that have none.</source>
<extracomment>damage</extracomment>
<translation>Para Hazus, esa altura para los edificios que no la tienen.</translation>
</message>
<message>
<source>Multiply the depth and the flux by 2/3 first, as the program Hazus does.</source>
<extracomment>damage</extracomment>
<translation>Multiplica primero la profundidad y el flujo de momento por 2/3, como hace el programa Hazus.</translation>
</message>
<message>
<source>They show which places lie at sea or in the tidal zone, where a raster of zeta holds no flow depth. The toolbox's own flood maps need none.</source>
<extracomment>damage</extracomment>
<translation>Muestran qué lugares están en el mar o en la zona intermareal, donde un ráster de zeta no contiene la profundidad de flujo. Los mapas de inundación de esta caja de herramientas no los necesitan.</translation>
</message>
<message>
<source>Some models write nodata where land stays dry. Choose this for their rasters. Otherwise whatever lies on nodata is unknown.</source>
<extracomment>damage</extracomment>
<translation>Algunos modelos dejan sin datos el terreno que permanece seco. Elija esta opción para sus rásteres. De lo contrario, todo lo que esté en celdas sin datos queda como desconocido.</translation>
</message>
<message>
<source>The buildings with their own fields, and the results.</source>
<extracomment>damage</extracomment>
<translation>Los edificios con sus propios campos, y los resultados.</translation>
</message>
<message>
<source>Expected loss</source>
<extracomment>damage</extracomment>
<translation>Pérdida esperada</translation>
</message>
<message>
<source>Flooded buildings</source>
<extracomment>damage</extracomment>
<translation>Edificios inundados</translation>
</message>
<message>
<source>Buildings of unknown damage</source>
<extracomment>damage</extracomment>
<translation>Edificios con daño desconocido</translation>
</message>
<message>
<source>Damage to buildings</source>
<extracomment>damage</extracomment>
<translation>Daños en edificios</translation>
</message>
<message>
<source>Evacuation and loss</source>
<extracomment>damage</extracomment>
<translation>Evacuación y pérdidas</translation>
</message>
<message>
<source>Give each building its probability of each damage state, and its expected loss, in one flood.</source>
<extracomment>damage</extracomment>
<translation>Asigna a cada edificio la probabilidad de cada estado de daño y su pérdida esperada, en una inundación.</translation>
</message>
<message>
<source>The loss on the 500-year map is not the 500-year loss, because that map joins the worst of many tsunamis. For losses with return periods, use the tool Annual loss.</source>
<extracomment>damage</extracomment>
<translation>La pérdida en el mapa de 500 años no es la pérdida de 500 años, porque ese mapa reúne lo peor de muchos tsunamis. Para obtener pérdidas con períodos de retorno, use la herramienta Pérdida anual.</translation>
</message>
<message>
<source>A point takes the value of its cell, and a footprint the highest value of the land under it. A building on nodata or outside the map is unknown, and never dry. Shaking is left out.</source>
<extracomment>damage</extracomment>
<translation>Un punto toma el valor de su celda, y una huella el valor más alto del terreno que ocupa. Un edificio en celdas sin datos o fuera del mapa cuenta como desconocido, nunca como seco. No se considera la sacudida sísmica.</translation>
</message>
<message>
<source>fragility, Suppasri, Hazus, damage states, vulnerability, loss</source>
<extracomment>damage</extracomment>
<translation>fragilidad, Suppasri, Hazus, estados de daño, vulnerabilidad, pérdida</translation>
</message>
<message>
<source>Transects or run-up</source>
<extracomment>energy_grade_line</extracomment>
<translation>Transectos o run-up</translation>
</message>
<message>
<source>The layer from Run-up on transects, whose run-up gives the inundation limit. With a raster of flow depth, any lines from the sea to the land will do.</source>
<extracomment>energy_grade_line</extracomment>
<translation>La capa de Run-up en transectos, cuyo run-up da el límite de inundación. Con un ráster de profundidad de flujo, sirve cualquier línea que vaya del mar a tierra.</translation>
</message>
<message>
<source>Flow depth that gives the inundation limit</source>
<extracomment>energy_grade_line</extracomment>
<translation>Profundidad de flujo que da el límite de inundación</translation>
</message>
<message>
<source>Froude number at the shoreline</source>
<extracomment>energy_grade_line</extracomment>
<translation>Número de Froude en la línea de costa</translation>
</message>
<message>
<source>Spacing of the results (m)</source>
<extracomment>energy_grade_line</extracomment>
<translation>Separación de los resultados (m)</translation>
</message>
<message>
<source>Transect to plot</source>
<extracomment>energy_grade_line</extracomment>
<translation>Transecto del gráfico</translation>
</message>
<message>
<source>Longest step (m)</source>
<extracomment>energy_grade_line</extracomment>
<translation>Paso máximo (m)</translation>
</message>
<message>
<source>Depth and speed</source>
<extracomment>energy_grade_line</extracomment>
<translation>Profundidad y velocidad</translation>
</message>
<message>
<source>Plot</source>
<extracomment>energy_grade_line</extracomment>
<translation>Gráfico</translation>
</message>
<message>
<source>In place of transects, a table of distance inland and elevation. Its last row is the inundation limit. It may have a column manning.</source>
<extracomment>energy_grade_line</extracomment>
<translation>En lugar de transectos, una tabla de distancia tierra adentro y elevación. Su última fila es el límite de inundación. Puede tener una columna manning.</translation>
</message>
<message>
<source>A raster of flow depth, such as a hazard map. The limit is where a transect first leaves the flood.</source>
<extracomment>energy_grade_line</extracomment>
<translation>Un ráster de profundidad de flujo, como un mapa de amenaza. El límite está donde un transecto sale por primera vez de la inundación.</translation>
</message>
<message>
<source>The ground, for lines that have no profile in their Z.</source>
<extracomment>energy_grade_line</extracomment>
<translation>El terreno, para las líneas que no tienen un perfil en su Z.</translation>
</message>
<message>
<source>The friction of the land. Here a greater n gives a deeper and faster flow, because the water must still reach the limit.</source>
<extracomment>energy_grade_line</extracomment>
<translation>La fricción del terreno. Aquí un n mayor da un flujo más profundo y más rápido, porque el agua debe llegar igualmente al límite.</translation>
</message>
<message>
<source>The coefficient alpha. The Froude number falls from it to 0 at the limit.</source>
<extracomment>energy_grade_line</extracomment>
<translation>El coeficiente alfa. El número de Froude disminuye desde ese valor hasta 0 en el límite.</translation>
</message>
<message>
<source>The distance between the points on a transect, and between the rows that are added to a coarse profile. It does not change the result.</source>
<extracomment>energy_grade_line</extracomment>
<translation>La distancia entre los puntos de un transecto, y entre las filas que se añaden a un perfil poco detallado. No cambia el resultado.</translation>
</message>
<message>
<source>The id of the transect to plot. By default it is the deepest at the shore.</source>
<extracomment>energy_grade_line</extracomment>
<translation>El id del transecto que se representa en el gráfico. Por defecto es el de mayor profundidad en la orilla.</translation>
</message>
<message>
<source>Friction that varies along the transects. The number in --manning fills its gaps.</source>
<extracomment>energy_grade_line</extracomment>
<translation>Fricción que varía a lo largo de los transectos. El número de --manning rellena sus huecos.</translation>
</message>
<message>
<source>Choose this if another model's raster of flow depth has nodata on dry land.</source>
<extracomment>energy_grade_line</extracomment>
<translation>Elija esta opción si el ráster de profundidad de flujo de otro modelo deja sin datos la tierra seca.</translation>
</message>
<message>
<source>For a profile. By default, rows up to 30.5 m apart are the steps of the calculation, and longer stretches are cut into steps of 5 cm. Transects always have the fine steps.</source>
<extracomment>energy_grade_line</extracomment>
<translation>Para un perfil. Por defecto, las filas separadas hasta 30.5 m son los pasos del cálculo, y los tramos más largos se dividen en pasos de 5 cm. Los transectos siempre usan los pasos finos.</translation>
</message>
<message>
<source>Points along each transect, or a table for a profile. A CSV file serves for both.</source>
<extracomment>energy_grade_line</extracomment>
<translation>Puntos a lo largo de cada transecto, o una tabla para un perfil. Un archivo CSV sirve en ambos casos.</translation>
</message>
<message>
<source>PNG files (*.png)</source>
<extracomment>energy_grade_line</extracomment>
<translation>Archivos PNG (*.png)</translation>
</message>
<message>
<source>A picture of the ground, the water, the energy line and the speed.</source>
<extracomment>energy_grade_line</extracomment>
<translation>Una imagen del terreno, el agua, la línea de energía y la velocidad.</translation>
</message>
<message>
<source>Depth at the shoreline (m)</source>
<extracomment>energy_grade_line</extracomment>
<translation>Profundidad en la línea de costa (m)</translation>
</message>
<message>
<source>Speed at the shoreline (m/s)</source>
<extracomment>energy_grade_line</extracomment>
<translation>Velocidad en la línea de costa (m/s)</translation>
</message>
<message>
<source>Energy grade line</source>
<extracomment>energy_grade_line</extracomment>
<translation>Línea de energía</translation>
</message>
<message>
<source>Estimate the depth and the speed over land from the inundation limit, after ASCE 7.</source>
<extracomment>energy_grade_line</extracomment>
<translation>Estima la profundidad y la velocidad en tierra a partir del límite de inundación, según ASCE 7.</translation>
</message>
<message>
<source>The energy of the flow is added up from the limit to the shoreline, along transects or on one profile. The tool does not claim to comply with the standard, and it applies none of the standard's limits on the design speed.</source>
<extracomment>energy_grade_line</extracomment>
<translation>La energía del flujo se acumula desde el límite hasta la línea de costa, a lo largo de transectos o en un perfil. La herramienta no pretende cumplir la norma, y no aplica ninguno de sus límites a la velocidad de diseño.</translation>
</message>
<message>
<source>ASCE 7, EGL, EGLA, velocity, design, loads, momentum flux</source>
<extracomment>energy_grade_line</extracomment>
<translation>ASCE 7, EGL, EGLA, velocidad, diseño, cargas, flujo de momento</translation>
</message>
<message>
<source>Roads</source>
<extracomment>evacuate</extracomment>
<translation>Vías</translation>
</message>
<message>
<source>Roads and paths, such as OpenStreetMap's. Lines join where they share a vertex. Ways that their tags close to walkers are left out.</source>
<extracomment>evacuate</extracomment>
<translation>Calles, carreteras y senderos, como los de OpenStreetMap. Las líneas se unen donde comparten un vértice. Se omiten las vías cerradas a los peatones según sus etiquetas.</translation>
</message>
<message>
<source>People</source>
<extracomment>evacuate</extracomment>
<translation>Personas</translation>
</message>
<message>
<source>Shelters</source>
<extracomment>evacuate</extracomment>
<translation>Puntos de encuentro</translation>
</message>
<message>
<source>Vertical refuges</source>
<extracomment>evacuate</extracomment>
<translation>Refugios verticales</translation>
</message>
<message>
<source>Field that counts the people</source>
<extracomment>evacuate</extracomment>
<translation>Campo del número de personas</translation>
</message>
<message>
<source>Delay before leaving (s)</source>
<extracomment>evacuate</extracomment>
<translation>Demora antes de salir (s)</translation>
</message>
<message>
<source>Walking speed (m/s)</source>
<extracomment>evacuate</extracomment>
<translation>Velocidad a pie (m/s)</translation>
</message>
<message>
<source>Route</source>
<extracomment>evacuate</extracomment>
<translation>Ruta</translation>
</message>
<message>
<source>Test the whole way from door to shelter</source>
<extracomment>evacuate</extracomment>
<translation>Comprobar todo el trayecto, de la puerta al punto de encuentro</translation>
</message>
<message>
<source>Roads that never flood are safe</source>
<extracomment>evacuate</extracomment>
<translation>Las vías que nunca se inundan son seguras</translation>
</message>
<message>
<source>Bridges are out</source>
<extracomment>evacuate</extracomment>
<translation>Los puentes están fuera de servicio</translation>
</message>
<message>
<source>Time to climb a refuge (s)</source>
<extracomment>evacuate</extracomment>
<translation>Tiempo para subir a un refugio (s)</translation>
</message>
<message>
<source>Meaning of nodata</source>
<extracomment>evacuate</extracomment>
<translation>Significado de las celdas sin datos</translation>
</message>
<message>
<source>Greatest distance from a road (m)</source>
<extracomment>evacuate</extracomment>
<translation>Distancia máxima a una vía (m)</translation>
</message>
<message>
<source>Join dead ends within (m)</source>
<extracomment>evacuate</extracomment>
<translation>Distancia para unir vías sin salida (m)</translation>
</message>
<message>
<source>Scale of the further wait (s)</source>
<extracomment>evacuate</extracomment>
<translation>Escala de la espera adicional (s)</translation>
</message>
<message>
<source>Assumed share of the caught who die (fraction)</source>
<extracomment>evacuate</extracomment>
<translation>Mortalidad supuesta entre las personas alcanzadas (fracción)</translation>
</message>
<message>
<source>Evacuation roads</source>
<extracomment>evacuate</extracomment>
<translation>Vías de evacuación</translation>
</message>
<message>
<source>Main routes</source>
<extracomment>evacuate</extracomment>
<translation>Rutas principales</translation>
</message>
<message>
<source>People's outcomes</source>
<extracomment>evacuate</extracomment>
<translation>Resultado por persona</translation>
</message>
<message>
<source>Use of the shelters</source>
<extracomment>evacuate</extracomment>
<translation>Uso de los puntos de encuentro</translation>
</message>
<message>
<source>Points, buildings, census polygons, or a raster of people in each cell. A table needs the columns lon and lat.</source>
<extracomment>evacuate</extracomment>
<translation>Puntos, edificios, polígonos censales o un ráster de personas por celda. Una tabla necesita las columnas lon y lat.</translation>
</message>
<message>
<source>Seconds from the earthquake until the land floods. A raster of the wave's arrival is not the same.</source>
<extracomment>evacuate</extracomment>
<translation>Segundos desde el terremoto hasta que el terreno se inunda. Un ráster de la llegada de la ola no es lo mismo.</translation>
</message>
<message>
<source>Assembly areas on high ground, at which a route ends.</source>
<extracomment>evacuate</extracomment>
<translation>Lugares de reunión en terreno alto, en los que termina una ruta.</translation>
</message>
<message>
<source>Towers and tall buildings that exist. They are safe for those who arrive before the water.</source>
<extracomment>evacuate</extracomment>
<translation>Torres y edificios altos que ya existen. Son seguros para quienes llegan antes que el agua.</translation>
</message>
<message>
<source>By default it is one called people, population or residents. Without one, each point is one person.</source>
<extracomment>evacuate</extracomment>
<translation>Por defecto es uno llamado people, population o residents. Si no lo hay, cada punto es una persona.</translation>
</message>
<message>
<source>The time from the earthquake until people set out.</source>
<extracomment>evacuate</extracomment>
<translation>El tiempo desde el terremoto hasta que las personas salen.</translation>
</message>
<message>
<source>Without a DEM it is the speed along every road. With one it is the speed on a gentle descent, and level ground is 16 % slower.</source>
<extracomment>evacuate</extracomment>
<translation>Sin un MDE, es la velocidad en todas las vías. Con un MDE, es la velocidad en una bajada suave, y en terreno llano es un 16 % menor.</translation>
</message>
<message>
<source>best</source>
<extracomment>evacuate</extracomment>
<translation>mejor</translation>
</message>
<message>
<source>shortest</source>
<extracomment>evacuate</extracomment>
<translation>más corta</translation>
</message>
<message>
<source>The best route allows the latest departure. The shortest leads to the nearest shelter, wherever the water comes first.</source>
<extracomment>evacuate</extracomment>
<translation>La mejor ruta (best) es la que permite salir más tarde. La más corta (shortest) lleva al punto de encuentro más cercano, sin importar adónde llegue primero el agua.</translation>
</message>
<message>
<source>Test the flood all along each road, and count each person's walk to the road. By default the flood is tested at the roads' vertices, and people start at the nearest.</source>
<extracomment>evacuate</extracomment>
<translation>Comprueba la inundación en toda la longitud de cada vía, y cuenta el trayecto de cada persona hasta la vía. Por defecto la inundación se comprueba en los vértices de las vías, y las personas parten del más cercano.</translation>
</message>
<message>
<source>A route may also end on any road that never floods, if the dry land there covers a hectare or more.</source>
<extracomment>evacuate</extracomment>
<translation>Una ruta también puede terminar en cualquier vía que nunca se inunde, si allí la tierra seca abarca una hectárea o más.</translation>
</message>
<message>
<source>Leave out the roads that are marked as bridges.</source>
<extracomment>evacuate</extracomment>
<translation>Omite las vías marcadas como puentes.</translation>
</message>
<message>
<source>People must reach a refuge this long before the water does.</source>
<extracomment>evacuate</extracomment>
<translation>Las personas deben llegar a un refugio con esta antelación respecto al agua.</translation>
</message>
<message>
<source>dry</source>
<extracomment>evacuate</extracomment>
<translation>seco</translation>
</message>
<message>
<source>unknown</source>
<extracomment>evacuate</extracomment>
<translation>desconocido</translation>
</message>
<message>
<source>What nodata means in the time of flooding. With auto it is unknown in a raster that marks dry land with 1e9, as the toolbox's own do. In any other it is dry.</source>
<extracomment>evacuate</extracomment>
<translation>Qué significan las celdas sin datos en el tiempo de inundación. Con auto, cuentan como desconocidas en un ráster que marca la tierra seca con 1e9, como los de esta caja de herramientas. En cualquier otro cuentan como secas.</translation>
</message>
<message>
<source>People and shelters that are farther from every road are not joined to one.</source>
<extracomment>evacuate</extracomment>
<translation>Las personas y los puntos de encuentro que están a mayor distancia de todas las vías no se unen a ninguna.</translation>
</message>
<message>
<source>A dead end is joined to other roads that are this near it.</source>
<extracomment>evacuate</extracomment>
<translation>Un extremo sin salida se une a las demás vías que estén a esta distancia o menos.</translation>
</message>
<message>
<source>Elevations, for the slopes of the roads. Without them, all roads are level.</source>
<extracomment>evacuate</extracomment>
<translation>Elevaciones, para las pendientes de las vías. Sin ellas, todas las vías son llanas.</translation>
</message>
<message>
<source>People leave at different times. For the expected number caught, each waits for the delay, and then for a time that has a Rayleigh distribution of this scale.</source>
<extracomment>evacuate</extracomment>
<translation>Las personas salen en momentos distintos. Para calcular el número esperado de personas alcanzadas, cada una espera la demora, y después un tiempo que sigue una distribución de Rayleigh con esta escala.</translation>
</message>
<message>
<source>Your own assumption. It is multiplied by the people caught.</source>
<extracomment>evacuate</extracomment>
<translation>Es un supuesto suyo. Se multiplica por el número de personas alcanzadas por el agua.</translation>
</message>
<message>
<source>Every road on the map, drawn in the direction of escape, with the people on it.</source>
<extracomment>evacuate</extracomment>
<translation>Todas las vías del mapa, trazadas en el sentido de la evacuación, con las personas que las recorren.</translation>
</message>
<message>
<source>The routes that carry many people, with arrows for a public map.</source>
<extracomment>evacuate</extracomment>
<translation>Las rutas por las que pasan muchas personas, con flechas para un mapa público.</translation>
</message>
<message>
<source>Each person or building as a point, with its outcome.</source>
<extracomment>evacuate</extracomment>
<translation>Cada persona o edificio como un punto, con su resultado.</translation>
</message>
<message>
<source>Each shelter and refuge as a point, with the people who head for it.</source>
<extracomment>evacuate</extracomment>
<translation>Cada punto de encuentro y cada refugio como un punto, con las personas que se dirigen a él.</translation>
</message>
<message>
<source>People caught</source>
<extracomment>evacuate</extracomment>
<translation>Personas alcanzadas por el agua</translation>
</message>
<message>
<source>People with an unknown outcome</source>
<extracomment>evacuate</extracomment>
<translation>Personas con resultado desconocido</translation>
</message>
<message>
<source>Evacuate by road</source>
<extracomment>evacuate</extracomment>
<translation>Evacuar por la red vial</translation>
</message>
<message>
<source>Find who can walk to safety ahead of the water, by which roads, and how fast they must go.</source>
<extracomment>evacuate</extracomment>
<translation>Determina quién puede llegar a pie a una zona segura antes que el agua, por qué vías y a qué velocidad debe ir.</translation>
</message>
<message>
<source>Each road gets its direction of escape, the least speed that beats the wave, and the latest departure. The model has no crowding and no cars.</source>
<extracomment>evacuate</extracomment>
<translation>Cada vía recibe su sentido de evacuación, la velocidad mínima para adelantarse a la ola y el último momento para salir. El modelo no incluye aglomeraciones ni vehículos.</translation>
</message>
<message>
<source>evacuation, routes, beat the wave, network, OpenStreetMap, shelters, casualties</source>
<extracomment>evacuate</extracomment>
<translation>evacuación, rutas, adelantarse a la ola, beat the wave, red, OpenStreetMap, puntos de encuentro, víctimas</translation>
</message>
<message>
<source>Flood depths</source>
<extracomment>exposure</extracomment>
<translation>Profundidades de inundación</translation>
</message>
<message>
<source>Rasters of flow depth, such as the flood maps of several return periods.</source>
<extracomment>exposure</extracomment>
<translation>Rásteres de profundidad de flujo, como los mapas de inundación de varios períodos de retorno.</translation>
</message>
<message>
<source>Assets</source>
<extracomment>exposure</extracomment>
<translation>Elementos expuestos</translation>
</message>
<message>
<source>Districts</source>
<extracomment>exposure</extracomment>
<translation>Distritos</translation>
</message>
<message>
<source>Field of the district's name</source>
<extracomment>exposure</extracomment>
<translation>Campo del nombre del distrito</translation>
</message>
<message>
<source>More fields to sum</source>
<extracomment>exposure</extracomment>
<translation>Otros campos que sumar</translation>
</message>
<message>
<source>Walking time</source>
<extracomment>exposure</extracomment>
<translation>Tiempo a pie</translation>
</message>
<message>
<source>Polygons are</source>
<extracomment>exposure</extracomment>
<translation>Los polígonos son</translation>
</message>
<message>
<source>Buildings that house the people</source>
<extracomment>exposure</extracomment>
<translation>Edificios donde viven las personas</translation>
</message>
<message>
<source>Exposure</source>
<extracomment>exposure</extracomment>
<translation>Exposición</translation>
</message>
<message>
<source>Exposure by district</source>
<extracomment>exposure</extracomment>
<translation>Exposición por distrito</translation>
</message>
<message>
<source>Layers of points, lines or polygons, tables with lon and lat, or rasters of people in each cell. Fields called people, population or residents, and value, are summed.</source>
<extracomment>exposure</extracomment>
<translation>Capas de puntos, líneas o polígonos, tablas con lon y lat, o rásteres de personas por celda. Se suman los campos llamados people, population o residents, y value.</translation>
</message>
<message>
<source>Polygons by which the sums are divided.</source>
<extracomment>exposure</extracomment>
<translation>Polígonos por los que se desglosan las sumas.</translation>
</message>
<message>
<source>By default it is the field called name.</source>
<extracomment>exposure</extracomment>
<translation>Por defecto es el campo llamado name.</translation>
</message>
<message>
<source>Fields of the assets, such as beds or pupils. Each gives a column that starts with sum.</source>
<extracomment>exposure</extracomment>
<translation>Campos de los elementos expuestos, como camas o alumnos. Cada uno da una columna cuyo nombre empieza por sum.</translation>
</message>
<message>
<source>The raster from the tool Walking time. The sums are then divided by it too.</source>
<extracomment>exposure</extracomment>
<translation>El ráster de la herramienta Tiempo a pie hasta una zona segura. Las sumas se desglosan entonces también por ese tiempo.</translation>
</message>
<message>
<source>footprints</source>
<extracomment>exposure</extracomment>
<translation>huellas de edificios</translation>
</message>
<message>
<source>areas</source>
<extracomment>exposure</extracomment>
<translation>áreas</translation>
</message>
<message>
<source>A footprint counts whole, and an area is spread evenly. By default the polygons of a layer are areas if half of them are larger than 5,000 square metres.</source>
<extracomment>exposure</extracomment>
<translation>Una huella cuenta entera, y un área se reparte de manera uniforme. Por defecto, los polígonos de una capa son áreas si la mitad de ellos supera los 5000 metros cuadrados.</translation>
</message>
<message>
<source>The sums of a census polygon are shared among these, if it holds any.</source>
<extracomment>exposure</extracomment>
<translation>Las sumas de un polígono censal se reparten entre estos edificios, si contiene alguno.</translation>
</message>
<message>
<source>A table with a row for each flood, layer, district and class of depth.</source>
<extracomment>exposure</extracomment>
<translation>Una tabla con una fila por inundación, capa, distrito y clase de profundidad.</translation>
</message>
<message>
<source>The districts, with what the last flood covers in each.</source>
<extracomment>exposure</extracomment>
<translation>Los distritos, con lo que la última inundación cubre en cada uno.</translation>
</message>
<message>
<source>Flooded assets</source>
<extracomment>exposure</extracomment>
<translation>Elementos inundados</translation>
</message>
<message>
<source>People on flooded land</source>
<extracomment>exposure</extracomment>
<translation>Personas en terreno inundado</translation>
</message>
<message>
<source>Assets where the flood is unknown</source>
<extracomment>exposure</extracomment>
<translation>Elementos donde se desconoce la inundación</translation>
</message>
<message>
<source>Count the people, buildings, roads and other assets in each class of flow depth.</source>
<extracomment>exposure</extracomment>
<translation>Cuenta las personas, los edificios, las vías y otros elementos expuestos en cada clase de profundidad de flujo.</translation>
</message>
<message>
<source>A point takes the depth of its cell, and a footprint the greatest depth under it. Lines are cut at the cells. Census polygons and population grids are spread evenly over their land. An asset on nodata or outside the map is unknown, and never dry.</source>
<extracomment>exposure</extracomment>
<translation>Un punto toma la profundidad de su celda, y una huella la mayor profundidad del terreno que ocupa. Las líneas se cortan por celdas. Los polígonos censales y las mallas de población se reparten de manera uniforme sobre su parte terrestre. Un elemento en celdas sin datos o fuera del mapa cuenta como desconocido, nunca como seco.</translation>
</message>
<message>
<source>people, buildings, roads, population grid, districts, depth classes, count</source>
<extracomment>exposure</extracomment>
<translation>personas, edificios, vías, malla de población, distritos, clases de profundidad, recuento</translation>
</message>
<message>
<source>The catalog from the tool Scenarios, or any catalog of flood rasters.</source>
<extracomment>loss</extracomment>
<translation>El catálogo de la herramienta Escenarios, o cualquier catálogo de rásteres de inundación.</translation>
</message>
<message>
<source>The rows are hazard maps</source>
<extracomment>loss</extracomment>
<translation>Las filas son mapas de amenaza</translation>
</message>
<message>
<source>By default they are 100, 250, 500, 1000 and 2500 years.</source>
<extracomment>loss</extracomment>
<translation>Por defecto son 100, 250, 500, 1000 y 2500 años.</translation>
</message>
<message>
<source>Choose this if you have only hazard maps. Give each a row with its return period. The annual loss is then a rough estimate.</source>
<extracomment>loss</extracomment>
<translation>Elija esta opción si solo tiene mapas de amenaza. Ponga cada uno en una fila con su período de retorno. La pérdida anual es entonces una estimación aproximada.</translation>
</message>
<message>
<source>Average annual loss</source>
<extracomment>loss</extracomment>
<translation>Pérdida anual promedio</translation>
</message>
<message>
<source>Loss by event</source>
<extracomment>loss</extracomment>
<translation>Pérdida por evento</translation>
</message>
<message>
<source>Loss exceedance curve</source>
<extracomment>loss</extracomment>
<translation>Curva de excedencia de pérdidas</translation>
</message>
<message>
<source>Annual loss by building</source>
<extracomment>loss</extracomment>
<translation>Pérdida anual por edificio</translation>
</message>
<message>
<source>Annual loss</source>
<extracomment>loss</extracomment>
<translation>Pérdida anual</translation>
</message>
<message>
<source>Compute the loss of each tsunami of a catalog, the annual average and the exceedance curve.</source>
<extracomment>loss</extracomment>
<translation>Calcula la pérdida de cada tsunami de un catálogo, el promedio anual y la curva de excedencia.</translation>
</message>
<message>
<source>The loss for a return period comes from whole tsunamis. It is not the loss on the flood map of that period, which joins the worst of many. Give the same tide and logic tree as you gave to the tool Hazard curves, and the DEMs, so that buildings at sea are found.</source>
<extracomment>loss</extracomment>
<translation>La pérdida de un período de retorno se obtiene de tsunamis completos. No es la pérdida en el mapa de inundación de ese período, que reúne lo peor de muchos. Indique la misma marea y el mismo árbol lógico que en la herramienta Curvas de amenaza, y también los MDE, para detectar los edificios que están en el mar.</translation>
</message>
<message>
<source>risk, AAL, average annual loss, exceedance curve, probable maximum loss, fragility</source>
<extracomment>loss</extracomment>
<translation>riesgo, AAL, pérdida anual promedio, pérdida anual esperada, curva de excedencia, pérdida máxima probable, fragilidad</translation>
</message>
<message>
<source>Number of refuges</source>
<extracomment>site_refuges</extracomment>
<translation>Número de refugios</translation>
</message>
<message>
<source>Fewer are chosen if no further site saves anyone.</source>
<extracomment>site_refuges</extracomment>
<translation>Se eligen menos si ningún otro emplazamiento salva a nadie.</translation>
</message>
<message>
<source>Candidate sites</source>
<extracomment>site_refuges</extracomment>
<translation>Emplazamientos candidatos</translation>
</message>
<message>
<source>People that a refuge holds</source>
<extracomment>site_refuges</extracomment>
<translation>Personas que caben en un refugio</translation>
</message>
<message>
<source>Field of the capacities</source>
<extracomment>site_refuges</extracomment>
<translation>Campo de la capacidad</translation>
</message>
<message>
<source>Flood</source>
<extracomment>site_refuges</extracomment>
<translation>Inundación</translation>
</message>
<message>
<source>Longest walk allowed (s)</source>
<extracomment>site_refuges</extracomment>
<translation>Tiempo máximo permitido a pie (s)</translation>
</message>
<message>
<source>Scheme of the land cover</source>
<extracomment>site_refuges</extracomment>
<translation>Esquema de la cobertura del suelo</translation>
</message>
<message>
<source>Speed conservation values</source>
<extracomment>site_refuges</extracomment>
<translation>Valores de conservación de la velocidad</translation>
</message>
<message>
<source>Barriers</source>
<extracomment>site_refuges</extracomment>
<translation>Barreras</translation>
</message>
<message>
<source>The speed is that on level ground</source>
<extracomment>site_refuges</extracomment>
<translation>La velocidad es la de terreno llano</translation>
</message>
<message>
<source>Neighbours of a cell</source>
<extracomment>site_refuges</extracomment>
<translation>Vecinas de una celda</translation>
</message>
<message>
<source>Smallest safe area (m2)</source>
<extracomment>site_refuges</extracomment>
<translation>Área segura mínima (m2)</translation>
</message>
<message>
<source>Freeboard (m)</source>
<extracomment>site_refuges</extracomment>
<translation>Borde libre (m)</translation>
</message>
<message>
<source>Nodata in the flood is dry land</source>
<extracomment>site_refuges</extracomment>
<translation>Las celdas sin datos de la inundación son tierra seca</translation>
</message>
<message>
<source>Sites for refuges</source>
<extracomment>site_refuges</extracomment>
<translation>Emplazamientos para refugios</translation>
</message>
<message>
<source>Over the terrain they may be left out. Each flooded hectare is then one person.</source>
<extracomment>site_refuges</extracomment>
<translation>En los trayectos a campo traviesa pueden omitirse. Cada hectárea inundada cuenta entonces como una persona.</translation>
</message>
<message>
<source>Buildings or plots that could be refuges. By default, points on land that floods are tried.</source>
<extracomment>site_refuges</extracomment>
<translation>Edificios o parcelas que podrían ser refugios. Por defecto se prueban puntos del terreno inundable.</translation>
</message>
<message>
<source>It applies to each candidate that has no capacity of its own. By default there is no limit.</source>
<extracomment>site_refuges</extracomment>
<translation>Se aplica a cada candidato que no tenga una capacidad propia. Por defecto no hay límite.</translation>
</message>
<message>
<source>The candidates' field with the people that each holds. By default it is one called capacity.</source>
<extracomment>site_refuges</extracomment>
<translation>El campo de los candidatos con las personas que caben en cada uno. Por defecto es uno llamado capacity.</translation>
</message>
<message>
<source>Elevations, for the slopes. Without them, all roads are level.</source>
<extracomment>site_refuges</extracomment>
<translation>Elevaciones, para las pendientes. Sin ellas, todas las vías son llanas.</translation>
</message>
<message>
<source>Flow depths. With them people walk over the terrain, and not only along roads.</source>
<extracomment>site_refuges</extracomment>
<translation>Profundidades de flujo. Con ellas, las personas caminan a campo traviesa, y no solo por las vías.</translation>
</message>
<message>
<source>Over the terrain, people count as caught if their walk and climb take longer.</source>
<extracomment>site_refuges</extracomment>
<translation>A campo traviesa, las personas cuentan como alcanzadas por el agua si tardan más en llegar y subir.</translation>
</message>
<message>
<source>A raster of classes, which slow walkers or stop them. Without it, all land is as quick as a road.</source>
<extracomment>site_refuges</extracomment>
<translation>Un ráster de clases, que frenan o detienen a los peatones. Sin él, todo el terreno se recorre tan rápido como una vía.</translation>
</message>
<message>
<source>values</source>
<extracomment>site_refuges</extracomment>
<translation>valores</translation>
</message>
<message>
<source>The codes of the land cover. By default it is the scheme that they fit. Choose values if the raster holds speed conservation values itself.</source>
<extracomment>site_refuges</extracomment>
<translation>Los códigos de la cobertura del suelo. Por defecto es el esquema con el que coinciden. Elija values (valores) si el ráster ya contiene valores de conservación de la velocidad.</translation>
</message>
<message>
<source>The columns code and scv. A speed conservation value is 1 on a road, and 0 where nobody can pass. With a scheme, the table need only hold the codes that differ.</source>
<extracomment>site_refuges</extracomment>
<translation>Las columnas code y scv. El valor de conservación de la velocidad es 1 en una vía, y 0 donde nadie puede pasar. Con un esquema, basta con que la tabla contenga los códigos que difieren.</translation>
</message>
<message>
<source>Buildings, fences and rivers that nobody can cross.</source>
<extracomment>site_refuges</extracomment>
<translation>Edificios, cercas y ríos que nadie puede cruzar.</translation>
</message>
<message>
<source>Take the speed as that on a level road instead.</source>
<extracomment>site_refuges</extracomment>
<translation>Interpreta la velocidad como la de una vía llana, y no como la de una bajada suave.</translation>
</message>
<message>
<source>The directions of a step: 8 or 16. They overstate a distance by up to 8.2 % and 2.7 %.</source>
<extracomment>site_refuges</extracomment>
<translation>Las direcciones de un paso: 8 o 16. Sobrestiman una distancia hasta en un 8.2 % y un 2.7 %, respectivamente.</translation>
</message>
<message>
<source>A smaller patch of dry land is not safe. By default it is four cells of the flood, and at least 250 m2. For a public map, give 10,000 or more.</source>
<extracomment>site_refuges</extracomment>
<translation>Una porción menor de tierra seca no es segura. Por defecto son cuatro celdas de la inundación, y al menos 250 m2. Para un mapa público, indique 10000 o más.</translation>
</message>
<message>
<source>Dry land is safe only if it is this high above the nearest flood water.</source>
<extracomment>site_refuges</extracomment>
<translation>La tierra seca solo es segura si está al menos a esta altura sobre el agua de inundación más cercana.</translation>
</message>
<message>
<source>By default it is that of the DEM or of the flood, whichever is finer.</source>
<extracomment>site_refuges</extracomment>
<translation>Por defecto es el del MDE o el de la inundación, el que sea más fino.</translation>
</message>
<message>
<source>Some models write nodata where land stays dry. Choose this for their floods. Otherwise people may cross such land, but are not safe on it.</source>
<extracomment>site_refuges</extracomment>
<translation>Algunos modelos dejan sin datos el terreno que permanece seco. Elija esta opción para sus inundaciones. De lo contrario, las personas pueden cruzar ese terreno, pero no están a salvo en él.</translation>
</message>
<message>
<source>The chosen sites, in order.</source>
<extracomment>site_refuges</extracomment>
<translation>Los emplazamientos elegidos, en orden.</translation>
</message>
<message>
<source>People saved</source>
<extracomment>site_refuges</extracomment>
<translation>Personas salvadas</translation>
</message>
<message>
<source>People caught today</source>
<extracomment>site_refuges</extracomment>
<translation>Personas alcanzadas en la situación actual</translation>
</message>
<message>
<source>People still caught</source>
<extracomment>site_refuges</extracomment>
<translation>Personas aún alcanzadas</translation>
</message>
<message>
<source>Site refuges</source>
<extracomment>site_refuges</extracomment>
<translation>Ubicar refugios</translation>
</message>
<message>
<source>Find where vertical evacuation refuges would save the most people.</source>
<extracomment>site_refuges</extracomment>
<translation>Determina dónde salvarían a más personas los refugios de evacuación vertical.</translation>
</message>
<message>
<source>The sites are chosen one at a time. Each is the candidate that saves the most of the people who would still be caught.</source>
<extracomment>site_refuges</extracomment>
<translation>Los emplazamientos se eligen de uno en uno. Cada uno es el candidato que salva a más personas de entre las que el agua todavía alcanzaría.</translation>
</message>
<message>
<source>For walks along roads, give the inputs of the tool Evacuate. For walks over the terrain, give those of the tool Walking time to safety, with a time of flooding or a longest walk. With neither, the sites make the longest walk as short as the tool can.</source>
<extracomment>site_refuges</extracomment>
<translation>Para trayectos por las vías, indique las entradas de la herramienta Evacuar por la red vial. Para trayectos a campo traviesa, indique las de la herramienta Tiempo a pie hasta una zona segura, con un tiempo de inundación o un tiempo máximo a pie. Sin ninguno de los dos, la herramienta elige los emplazamientos para acortar todo lo que pueda el trayecto más largo.</translation>
</message>
<message>
<source>vertical evacuation, towers, shelters, capacity, location</source>
<extracomment>site_refuges</extracomment>
<translation>evacuación vertical, torres, refugios, puntos de encuentro, capacidad, ubicación</translation>
</message>
<message>
<source>Refuges</source>
<extracomment>walk_time</extracomment>
<translation>Refugios</translation>
</message>
<message>
<source>Nodata in the time of flooding</source>
<extracomment>walk_time</extracomment>
<translation>Celdas sin datos en el tiempo de inundación</translation>
</message>
<message>
<source>Evacuation zones</source>
<extracomment>walk_time</extracomment>
<translation>Zonas de evacuación</translation>
</message>
<message>
<source>Time to spare</source>
<extracomment>walk_time</extracomment>
<translation>Margen de tiempo</translation>
</message>
<message>
<source>People's walks</source>
<extracomment>walk_time</extracomment>
<translation>Trayectos a pie de las personas</translation>
</message>
<message>
<source>Table by walking time</source>
<extracomment>walk_time</extracomment>
<translation>Tabla por tiempo a pie</translation>
</message>
<message>
<source>Flow depth or zeta, of one flood or of a hazard map. Land with a depth of 0 is dry.</source>
<extracomment>walk_time</extracomment>
<translation>Profundidad de flujo o zeta, de una inundación o de un mapa de amenaza. El terreno con profundidad 0 está seco.</translation>
</message>
<message>
<source>Lines on which people walk at full speed. They lead over water and through barriers.</source>
<extracomment>walk_time</extracomment>
<translation>Líneas por las que las personas caminan a plena velocidad. Pasan sobre el agua y a través de las barreras.</translation>
</message>
<message>
<source>Towers, tall buildings and other places in the flood at which a walk may end.</source>
<extracomment>walk_time</extracomment>
<translation>Torres, edificios altos y otros lugares dentro de la inundación en los que puede terminar un trayecto.</translation>
</message>
<message>
<source>The speed on a gentle descent, as in Tobler's hiking function. Level ground is 16 % slower. A slow walk is 0.91 m/s, and a slow run 1.79.</source>
<extracomment>walk_time</extracomment>
<translation>La velocidad en una bajada suave, como en la función de marcha de Tobler. En terreno llano es un 16 % menor. Caminar despacio equivale a 0.91 m/s, y correr despacio a 1.79.</translation>
</message>
<message>
<source>No road leads over water, and nobody can cross where a bridge stood.</source>
<extracomment>walk_time</extracomment>
<translation>Ninguna vía pasa sobre el agua, y nadie puede cruzar por donde había un puente.</translation>
</message>
<message>
<source>It is added to each walk that ends at a refuge.</source>
<extracomment>walk_time</extracomment>
<translation>Se suma a cada trayecto que termina en un refugio.</translation>
</message>
<message>
<source>The time from the earthquake until people set out. It changes the time to spare, and not the walking time.</source>
<extracomment>walk_time</extracomment>
<translation>El tiempo desde el terremoto hasta que las personas salen. Cambia el margen de tiempo, y no el tiempo a pie.</translation>
</message>
<message>
<source>As in the tool Evacuate.</source>
<extracomment>walk_time</extracomment>
<translation>Igual que en la herramienta Evacuar por la red vial.</translation>
</message>
<message>
<source>Seconds to safety. Safe ground has 0, and ground with no route has 1e9.</source>
<extracomment>walk_time</extracomment>
<translation>Segundos hasta una zona segura. La zona segura tiene 0, y el terreno sin ruta tiene 1e9.</translation>
</message>
<message>
<source>Polygons of the safe ground and of each class of walking time, for a public map.</source>
<extracomment>walk_time</extracomment>
<translation>Polígonos de la zona segura y de cada clase de tiempo a pie, para un mapa público.</translation>
</message>
<message>
<source>Seconds that people could wait after the delay, on the best route. It is negative where they are caught. It needs a time of flooding.</source>
<extracomment>walk_time</extracomment>
<translation>Segundos que las personas podrían esperar después de la demora, por la mejor ruta. Es negativo donde el agua las alcanza. Necesita un tiempo de inundación.</translation>
</message>
<message>
<source>The people, with the fields `walk_s` and `status`. A time of flooding adds `spare_s` and `caught`.</source>
<extracomment>walk_time</extracomment>
<translation>Las personas, con los campos `walk_s` y `status`. Un tiempo de inundación añade `spare_s` y `caught`.</translation>
</message>
<message>
<source>The area and the people in each class of walking time.</source>
<extracomment>walk_time</extracomment>
<translation>El área y las personas en cada clase de tiempo a pie.</translation>
</message>
<message>
<source>Longest walk (s)</source>
<extracomment>walk_time</extracomment>
<translation>Trayecto a pie más largo (s)</translation>
</message>
<message>
<source>Cells with no route</source>
<extracomment>walk_time</extracomment>
<translation>Celdas sin ruta</translation>
</message>
<message>
<source>Walking time to safety</source>
<extracomment>walk_time</extracomment>
<translation>Tiempo a pie hasta una zona segura</translation>
</message>
<message>
<source>Map how long it takes to walk out of a flood, over the terrain and its land cover.</source>
<extracomment>walk_time</extracomment>
<translation>Cartografía cuánto se tarda en salir a pie de una inundación, según el terreno y su cobertura.</translation>
</message>
<message>
<source>Each walk takes the quickest way to dry land or to a refuge. Slopes and land cover slow it, and the sea stops it. Land that was not modelled, and the edge of the map, are never safe.</source>
<extracomment>walk_time</extracomment>
<translation>Cada trayecto sigue el camino más rápido hasta tierra seca o hasta un refugio. Las pendientes y la cobertura del suelo lo frenan, y el mar lo detiene. El terreno que no se modeló y el borde del mapa nunca son seguros.</translation>
</message>
<message>
<source>With a time of flooding, the tool also finds how long people can wait and still stay ahead of the water. It knows nothing of crowds, debris or darkness.</source>
<extracomment>walk_time</extracomment>
<translation>Con un tiempo de inundación, la herramienta también calcula cuánto pueden esperar las personas sin que el agua las alcance. No considera aglomeraciones, escombros ni oscuridad.</translation>
</message>
<message>
<source>evacuation, pedestrian, least cost, Tobler, safe zone, refuge, bridges</source>
<extracomment>walk_time</extracomment>
<translation>evacuación, peatonal, costo mínimo, Tobler, zona segura, refugio, puentes</translation>
</message>
<message>
<source>It receives the maps. Its folder inputs holds the study file, the DEMs, the town, and an invented catalog with which to try the single tools.</source>
<extracomment>demo</extracomment>
<translation>Recibe los mapas. Su carpeta inputs contiene el archivo de estudio, los MDE, la localidad y un catálogo inventado para probar las herramientas por separado.</translation>
</message>
<message>
<source>QGIS project</source>
<extracomment>demo</extracomment>
<translation>Proyecto de QGIS</translation>
</message>
<message>
<source>Hazard maps</source>
<extracomment>demo</extracomment>
<translation>Mapas de amenaza</translation>
</message>
<message>
<source>Picture of the maps</source>
<extracomment>demo</extracomment>
<translation>Imagen de los mapas</translation>
</message>
<message>
<source>Map of the rarest flood (PDF)</source>
<extracomment>demo</extracomment>
<translation>Mapa de la inundación menos frecuente (PDF)</translation>
</message>
<message>
<source>Evacuation sheet (PDF)</source>
<extracomment>demo</extracomment>
<translation>Plano de evacuación (PDF)</translation>
</message>
<message>
<source>Demo on an invented coast</source>
<extracomment>demo</extracomment>
<translation>Demostración en una costa inventada</translation>
</message>
<message>
<source>Run a whole study of an invented town, from its DEMs to its evacuation and its losses.</source>
<extracomment>demo</extracomment>
<translation>Ejecuta un estudio completo de una localidad inventada, desde sus MDE hasta su evacuación y sus pérdidas.</translation>
</message>
<message>
<source>The town lies on an invented island in the real ocean, near the New Hebrides trench. The demo runs the tools Prepare DEMs, New study and Whole study, and uses no network. To be quick, it has one source zone and a very small sample, so its grade is a screening. The tide is that of Crescent City, California.</source>
<extracomment>demo</extracomment>
<translation>La localidad está en una isla inventada en el océano real, cerca de la fosa de las Nuevas Hébridas. La demostración ejecuta las herramientas Preparar los MDE, Nuevo estudio y Estudio completo, y no usa la red. Para ser rápida, tiene una sola zona fuente y una muestra muy pequeña, así que su categoría es de evaluación preliminar. La marea es la de Crescent City, California.</translation>
</message>
<message>
<source>example, tutorial, first run, sample</source>
<extracomment>demo</extracomment>
<translation>ejemplo, tutorial, primer uso, muestra</translation>
</message>
<message>
<source>Area</source>
<extracomment>download</extracomment>
<translation>Área</translation>
</message>
<message>
<source>The town and its shore. In QGIS, draw a box on the map or take a layer's extent. Elsewhere, give a polygon layer, or west,south,east,north in degrees.</source>
<extracomment>download</extracomment>
<translation>La localidad y su costa. En QGIS, dibuje un recuadro en el mapa o tome la extensión de una capa. Fuera de QGIS, indique una capa de polígonos, u oeste,sur,este,norte en grados.</translation>
</message>
<message>
<source>What to download</source>
<extracomment>download</extracomment>
<translation>Qué descargar</translation>
</message>
<message>
<source>Download now, under the listed licences</source>
<extracomment>download</extracomment>
<translation>Descargar ahora, con las licencias indicadas</translation>
</message>
<message>
<source>Table of services</source>
<extracomment>download</extracomment>
<translation>Tabla de servicios</translation>
</message>
<message>
<source>Download again what is cached</source>
<extracomment>download</extracomment>
<translation>Volver a descargar lo que está en caché</translation>
</message>
<message>
<source>Any of ocean, shelf, coast, land, tide, cover, people, buildings and roads. The default is all, which means these nine. Add world for the ocean of the whole Earth, which is 466 MB.</source>
<extracomment>download</extracomment>
<translation>Cualquiera de ocean, shelf, coast, land, tide, cover, people, buildings y roads. Por defecto es all, que equivale a estos nueve. Añada world para el océano de toda la Tierra, que ocupa 466 MB.</translation>
</message>
<message>
<source>Without it nothing is downloaded. On a terminal the tool then asks.</source>
<extracomment>download</extracomment>
<translation>Sin esta opción no se descarga nada. En ese caso, en una terminal la herramienta pregunta.</translation>
</message>
<message>
<source>A TOML file with the addresses that differ from the built-in ones. The variable TSUNAMI_TOOLBOX_SERVICES can name one too.</source>
<extracomment>download</extracomment>
<translation>Un archivo TOML con las direcciones que difieren de las incorporadas. La variable TSUNAMI_TOOLBOX_SERVICES también puede indicar uno.</translation>
</message>
<message>
<source>Where the servers' replies are kept between runs. By default it is in the user's cache folder.</source>
<extracomment>download</extracomment>
<translation>Dónde se guardan las respuestas de los servidores entre ejecuciones. Por defecto es en la carpeta de caché del usuario.</translation>
</message>
<message>
<source>Ask the servers again, although the cache has their replies.</source>
<extracomment>download</extracomment>
<translation>Vuelve a consultar a los servidores, aunque la caché tenga sus respuestas.</translation>
</message>
<message>
<source>It gets a file for each kind of data, and downloads.json with their sources. Earlier downloads of the same area stay, unless they are downloaded again.</source>
<extracomment>download</extracomment>
<translation>Recibe un archivo por cada tipo de datos, y downloads.json con sus fuentes. Las descargas anteriores de la misma área se conservan, salvo que se descarguen de nuevo.</translation>
</message>
<message>
<source>Expected download (MB)</source>
<extracomment>download</extracomment>
<translation>Descarga prevista (MB)</translation>
</message>
<message>
<source>List of downloads</source>
<extracomment>download</extracomment>
<translation>Lista de descargas</translation>
</message>
<message>
<source>Download data</source>
<extracomment>download</extracomment>
<translation>Descargar datos</translation>
</message>
<message>
<source>Download public DEMs from the ocean to a town, with its tide, people, buildings and roads.</source>
<extracomment>download</extracomment>
<translation>Descarga MDE públicos desde el océano hasta una localidad, con su marea, población, edificios y vías.</translation>
</message>
<message>
<source>At first it only lists the sources, their sizes and their licences, without using the network. It downloads them only when you agree. A download that was cut or cancelled goes on from where it stopped.</source>
<extracomment>download</extracomment>
<translation>Al principio solo enumera las fuentes, sus tamaños y sus licencias, sin usar la red. Solo las descarga cuando usted acepta. Una descarga interrumpida o cancelada continúa desde donde se detuvo.</translation>
</message>
<message>
<source>NOAA's coastal DEMs cover mostly the United States. Elsewhere the depths near the shore have cells of about 450 m, and the land's heights include roofs and trees. A study on such data is a screening.</source>
<extracomment>download</extracomment>
<translation>Los MDE costeros de la NOAA cubren sobre todo los Estados Unidos. En otros lugares, las profundidades cerca de la costa tienen celdas de unos 450 m, y las alturas del terreno incluyen techos y árboles. Un estudio con esos datos es una evaluación preliminar.</translation>
</message>
<message>
<source>DEM, bathymetry, ETOPO, NOAA, Copernicus, tide, WorldCover, population, OpenStreetMap</source>
<extracomment>download</extracomment>
<translation>MDE, DEM, batimetría, ETOPO, NOAA, Copernicus, marea, WorldCover, población, OpenStreetMap</translation>
</message>
<message>
<source>Folder of downloads</source>
<extracomment>new_study</extracomment>
<translation>Carpeta de descargas</translation>
</message>
<message>
<source>Vertical datums</source>
<extracomment>new_study</extracomment>
<translation>Datums verticales</translation>
</message>
<message>
<source>Folder of the study</source>
<extracomment>new_study</extracomment>
<translation>Carpeta del estudio</translation>
</message>
<message>
<source>With the latitude, a point in the town, in place of an area. The study then maps a box round the nearest shore. West is negative.</source>
<extracomment>new_study</extracomment>
<translation>Junto con la latitud, un punto de la localidad, en lugar de un área. El estudio cartografía entonces un recuadro en torno a la costa más cercana. El oeste es negativo.</translation>
</message>
<message>
<source>Your own elevation of the land and the sea floor. They are used together with any that were downloaded, and the finest counts. They need cover only the town and its shelf.</source>
<extracomment>new_study</extracomment>
<translation>Sus propios datos de elevación del terreno y del fondo marino. Se usan junto con los descargados, y prevalece el más fino. Basta con que cubran la localidad y su plataforma.</translation>
</message>
<message>
<source>A folder that the tool Download data filled. By default it is the folder data in the study's folder, if there is one. Your own files go before the downloaded ones.</source>
<extracomment>new_study</extracomment>
<translation>Una carpeta que llenó la herramienta Descargar datos. Por defecto es la carpeta data de la carpeta del estudio, si existe. Sus propios archivos tienen prioridad sobre los descargados.</translation>
</message>
<message>
<source>The vertical datum of your DEMs, such as MSL, MHW or NAVD88, if their files do not state it. Give one for all DEMs, or one for each in their order.</source>
<extracomment>new_study</extracomment>
<translation>El datum vertical de sus MDE, como MSL, MHW o NAVD88, si sus archivos no lo indican. Indique uno para todos los MDE, o uno para cada uno en su orden.</translation>
</message>
<message>
<source>The earthquakes to run. By default it is 300, or 100 if the DEMs allow only a screening.</source>
<extracomment>new_study</extracomment>
<translation>Los terremotos que se simulan. Por defecto son 300, o 100 si los MDE solo permiten una evaluación preliminar.</translation>
</message>
<message>
<source>It stands on the report and the maps. By default it names the place's coordinates.</source>
<extracomment>new_study</extracomment>
<translation>Aparece en el informe y en los mapas. Por defecto indica las coordenadas del lugar.</translation>
</message>
<message>
<source>One map is made for each. By default they are 100, 500 and 2500 years.</source>
<extracomment>new_study</extracomment>
<translation>Se crea un mapa para cada uno. Por defecto son 100, 500 y 2500 años.</translation>
</message>
<message>
<source>A sea-level record or harmonic constituents. Without one, the floods are computed at mean sea level.</source>
<extracomment>new_study</extracomment>
<translation>Un registro del nivel del mar o componentes armónicas. Si no se indica, las inundaciones se calculan al nivel medio del mar.</translation>
</message>
<message>
<source>Points, buildings, census polygons or a population grid.</source>
<extracomment>new_study</extracomment>
<translation>Puntos, edificios, polígonos censales o una malla de población.</translation>
</message>
<message>
<source>They are counted in each flood. If they have classes and values, the study also gives their losses. No class and no value is ever assumed.</source>
<extracomment>new_study</extracomment>
<translation>Se cuentan en cada inundación. Si tienen clases y valores, el estudio da también sus pérdidas. Nunca se supone ninguna clase ni ningún valor.</translation>
</message>
<message>
<source>With the people, they give the routes of an evacuation.</source>
<extracomment>new_study</extracomment>
<translation>Junto con las personas, dan las rutas de una evacuación.</translation>
</message>
<message>
<source>Assembly areas on high ground, at which the routes end.</source>
<extracomment>new_study</extracomment>
<translation>Puntos de encuentro en terreno alto, en los que terminan las rutas.</translation>
</message>
<message>
<source>It gives the roughness of the ground, and the speed of walking off the roads.</source>
<extracomment>new_study</extracomment>
<translation>Da la rugosidad del terreno y la velocidad al caminar fuera de las vías.</translation>
</message>
<message>
<source>Whose codes the land cover has. By default it is the scheme that they fit.</source>
<extracomment>new_study</extracomment>
<translation>El esquema de códigos de la cobertura del suelo. Por defecto es el esquema con el que coinciden.</translation>
</message>
<message>
<source>It receives study.toml and area.gpkg. If you have edited an earlier one, it is kept under another name.</source>
<extracomment>new_study</extracomment>
<translation>Recibe study.toml y area.gpkg. Si ha editado una versión anterior, esta se conserva con otro nombre.</translation>
</message>
<message>
<source>Study file</source>
<extracomment>new_study</extracomment>
<translation>Archivo de estudio</translation>
</message>
<message>
<source>New study</source>
<extracomment>new_study</extracomment>
<translation>Nuevo estudio</translation>
</message>
<message>
<source>Write a whole study for a place, with a first estimate of its time.</source>
<extracomment>new_study</extracomment>
<translation>Escribe un estudio completo para un lugar, con una primera estimación de su duración.</translation>
</message>
<message>
<source>Give an area or a point, and your DEMs or a folder of downloads. It chooses the grids, the source zones, the sample, the tide stages and the physics. The study file gives the reason for each choice. Read it, and then give it to the tool Whole study. This tool uses no network.</source>
<extracomment>new_study</extracomment>
<translation>Indique un área o un punto, y sus MDE o una carpeta de descargas. La herramienta elige las mallas, las zonas fuente, la muestra, los niveles de marea y los procesos físicos. El archivo de estudio da el motivo de cada elección. Léalo y páselo después a la herramienta Estudio completo. Esta herramienta no usa la red.</translation>
</message>
<message>
<source>PTHA, start, template, TOML, place, grade</source>
<extracomment>new_study</extracomment>
<translation>PTHA, inicio, plantilla, TOML, lugar, categoría</translation>
</message>
<message>
<source>Vertical datum of each DEM</source>
<extracomment>prepare_dem</extracomment>
<translation>Datum vertical de cada MDE</translation>
</message>
<message>
<source>Tide station</source>
<extracomment>prepare_dem</extracomment>
<translation>Estación mareográfica</translation>
</message>
<message>
<source>Margin round the area (m)</source>
<extracomment>prepare_dem</extracomment>
<translation>Margen en torno al área (m)</translation>
</message>
<message>
<source>Is a surface model</source>
<extracomment>prepare_dem</extracomment>
<translation>Es un modelo de superficie</translation>
</message>
<message>
<source>The town and its shore, as an extent, a polygon layer, or west,south,east,north in degrees. DEMs with cells under 200 m are cropped to it, with a margin. The DEMs of the shelf and the ocean are kept whole.</source>
<extracomment>prepare_dem</extracomment>
<translation>La localidad y su costa, como una extensión, una capa de polígonos, u oeste,sur,este,norte en grados. Los MDE con celdas de menos de 200 m se recortan a esa área, con un margen. Los MDE de la plataforma y del océano se conservan enteros.</translation>
</message>
<message>
<source>Such as MSL, MHW, MLLW, NAVD88 or EGM2008. Give one for all DEMs, or one for each in their order. The default is auto, which is the datum that the file states.</source>
<extracomment>prepare_dem</extracomment>
<translation>Por ejemplo, MSL, MHW, MLLW, NAVD88 o EGM2008. Indique uno para todos los MDE, o uno para cada uno en su orden. Por defecto es auto, que es el datum que indica el archivo.</translation>
</message>
<message>
<source>A file with the datums of a tide station, or the downloads.json of Download data. Harmonic constituents or a sea-level record give MLLW, MLW, MHW and MHHW.</source>
<extracomment>prepare_dem</extracomment>
<translation>Un archivo con los datums de una estación mareográfica, o el downloads.json de Descargar datos. Las constantes armónicas o un registro del nivel del mar dan MLLW, MLW, MHW y MHHW.</translation>
</message>
<message>
<source>How far beyond the area the fine DEMs are kept. By default it is the largest of 1 km, 200 of the DEM's cells, and 2 cells of the next coarser DEM.</source>
<extracomment>prepare_dem</extracomment>
<translation>Hasta qué distancia fuera del área se conservan los MDE finos. Por defecto es el mayor valor entre 1 km, 200 celdas del MDE y 2 celdas del siguiente MDE más grueso.</translation>
</message>
<message>
<source>Whether a DEM shows roofs and trees. Give one value for all DEMs, or one for each in their order. With auto, its record, its name and its look decide.</source>
<extracomment>prepare_dem</extracomment>
<translation>Si un MDE muestra techos y árboles. Indique un valor para todos los MDE, o uno para cada uno en su orden. Con auto, se decide por sus metadatos, su nombre y su aspecto.</translation>
</message>
<message>
<source>Prepared DEMs</source>
<extracomment>prepare_dem</extracomment>
<translation>MDE preparados</translation>
</message>
<message>
<source>Seams</source>
<extracomment>prepare_dem</extracomment>
<translation>Uniones</translation>
</message>
<message>
<source>Artefacts</source>
<extracomment>prepare_dem</extracomment>
<translation>Artefactos</translation>
</message>
<message>
<source>Which DEM lies where</source>
<extracomment>prepare_dem</extracomment>
<translation>Cobertura de cada MDE</translation>
</message>
<message>
<source>Prepare DEMs</source>
<extracomment>prepare_dem</extracomment>
<translation>Preparar los MDE</translation>
</message>
<message>
<source>Convert DEMs to GeoTIFF on mean sea level, and map their seams and their faults.</source>
<extracomment>prepare_dem</extracomment>
<translation>Convierte los MDE a GeoTIFF referido al nivel medio del mar, y cartografía sus uniones y sus defectos.</translation>
</message>
<message>
<source>Give all the DEMs of a study together. If a fine DEM has only land, its sea gets the depths of the coarser DEMs, and depths near its shoreline are interpolated. A datum is converted only if its height above mean sea level is stated. A warning says what stays unknown.</source>
<extracomment>prepare_dem</extracomment>
<translation>Indique juntos todos los MDE de un estudio. Si un MDE fino solo tiene tierra, su mar recibe las profundidades de los MDE más gruesos, y las profundidades cerca de su línea de costa se interpolan. Un datum solo se convierte si se indica su altura sobre el nivel medio del mar. Una advertencia señala lo que queda sin conocer.</translation>
</message>
<message>
<source>convert, GeoTIFF, netCDF, vertical datum, mean sea level, seams, voids, bathymetry, crop</source>
<extracomment>prepare_dem</extracomment>
<translation>convertir, GeoTIFF, netCDF, datum vertical, nivel medio del mar, uniones, vacíos, batimetría, recortar</translation>
</message>
<message>
<source>A TOML file that names the dem, the catalog or the source zones, the tide and any other options. Its file names are relative to it.</source>
<extracomment>study</extracomment>
<translation>Un archivo TOML que indica el dem, el catálogo o las zonas fuente, la marea y cualquier otra opción. Sus nombres de archivo son relativos a él.</translation>
</message>
<message>
<source>Whole study</source>
<extracomment>study</extracomment>
<translation>Estudio completo</translation>
</message>
<message>
<source>Run a whole hazard study, from DEMs and a catalog to maps and a report.</source>
<extracomment>study</extracomment>
<translation>Ejecuta un estudio de amenaza completo, desde los MDE y un catálogo hasta los mapas y un informe.</translation>
</message>
<message>
<source>The output folder receives the scenarios, the hazard curves and maps, the report and a styled QGIS project. In QGIS the maps are loaded, and the rarest flood is printed to map.pdf.</source>
<extracomment>study</extracomment>
<translation>La carpeta de salida recibe los escenarios, las curvas y los mapas de amenaza, el informe y un proyecto de QGIS con estilos. En QGIS se cargan los mapas, y la inundación más rara se imprime en map.pdf.</translation>
</message>
<message>
<source>The tool New study writes a study file for a place, which you can edit in any text editor. The shortest study file has two lines: dem = ["town.tif", "ocean.tif"] and catalog = "events.csv". To work in a dialog instead, use the ready model Catalog to hazard maps.</source>
<extracomment>study</extracomment>
<translation>La herramienta Nuevo estudio escribe un archivo de estudio para un lugar, que puede editar en cualquier editor de texto. El archivo de estudio más corto tiene dos líneas: dem = ["town.tif", "ocean.tif"] y catalog = "events.csv". Si prefiere trabajar en un diálogo, use el modelo ya preparado Del catálogo a los mapas de amenaza.</translation>
</message>
<message>
<source>PTHA, TOML, whole chain, report</source>
<extracomment>study</extracomment>
<translation>PTHA, TOML, cadena completa, informe</translation>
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
<source>Name of the study</source>
<extracomment>print_map</extracomment>
<translation>Nombre del estudio</translation>
</message>
<message>
<source>Prepared by</source>
<extracomment>print_map</extracomment>
<translation>Elaborado por</translation>
</message>
<message>
<source>Notes</source>
<extracomment>print_map</extracomment>
<translation>Notas</translation>
</message>
<message>
<source>Paper</source>
<extracomment>print_map</extracomment>
<translation>Papel</translation>
</message>
<message>
<source>Orientation</source>
<extracomment>print_map</extracomment>
<translation>Orientación</translation>
</message>
<message>
<source>Background layers</source>
<extracomment>print_map</extracomment>
<translation>Capas de fondo</translation>
</message>
<message>
<source>Layers on top</source>
<extracomment>print_map</extracomment>
<translation>Capas superpuestas</translation>
</message>
<message>
<source>Evacuation sheet: routes</source>
<extracomment>print_map</extracomment>
<translation>Plano de evacuación: rutas</translation>
</message>
<message>
<source>Evacuation sheet: shelters</source>
<extracomment>print_map</extracomment>
<translation>Plano de evacuación: puntos de encuentro</translation>
</message>
<message>
<source>Evacuation sheet: streets</source>
<extracomment>print_map</extracomment>
<translation>Plano de evacuación: calles</translation>
</message>
<message>
<source>Evacuation sheet: approved by</source>
<extracomment>print_map</extracomment>
<translation>Plano de evacuación: aprobado por</translation>
</message>
<message>
<source>Extent</source>
<extracomment>print_map</extracomment>
<translation>Extensión</translation>
</message>
<message>
<source>Scale (10000 for 1:10 000)</source>
<extracomment>print_map</extracomment>
<translation>Escala (denominador)</translation>
</message>
<message>
<source>Atlas</source>
<extracomment>print_map</extracomment>
<translation>Atlas</translation>
</message>
<message>
<source>Coast for the atlas to follow</source>
<extracomment>print_map</extracomment>
<translation>Costa que sigue el atlas</translation>
</message>
<message>
<source>Keep the layout in the project</source>
<extracomment>print_map</extracomment>
<translation>Conservar la composición en el proyecto</translation>
</message>
<message>
<source>DEMs for the hillshade</source>
<extracomment>print_map</extracomment>
<translation>MDE para el mapa de sombras</translation>
</message>
<message>
<source>Sea</source>
<extracomment>print_map</extracomment>
<translation>Mar</translation>
</message>
<message>
<source>Style</source>
<extracomment>print_map</extracomment>
<translation>Estilo</translation>
</message>
<message>
<source>Language of the sheet</source>
<extracomment>print_map</extracomment>
<translation>Idioma de la hoja</translation>
</message>
<message>
<source>CRS</source>
<extracomment>print_map</extracomment>
<translation>SRC</translation>
</message>
<message>
<source>Resolution (dpi)</source>
<extracomment>print_map</extracomment>
<translation>Resolución (ppp)</translation>
</message>
<message>
<source>Map</source>
<extracomment>print_map</extracomment>
<translation>Mapa</translation>
</message>
<message>
<source>By default it says what the raster is.</source>
<extracomment>print_map</extracomment>
<translation>Por defecto indica qué es el ráster.</translation>
</message>
<message>
<source>For the title block.</source>
<extracomment>print_map</extracomment>
<translation>Para el cajetín.</translation>
</message>
<message>
<source>Your own text. It is printed beside the assumptions.</source>
<extracomment>print_map</extracomment>
<translation>Las suyas, que se imprimen con los supuestos.</translation>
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
<source>Larger paper gets larger text.</source>
<extracomment>print_map</extracomment>
<translation>El tamaño del texto crece con él.</translation>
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
<source>List the top layer first. By default a hillshade of the DEMs is drawn.</source>
<extracomment>print_map</extracomment>
<translation>La superior primero. Por defecto, un mapa de sombras de los MDE.</translation>
</message>
<message>
<source>Such as roads, shelters, run-up or p-contours; top first. They join the legend.</source>
<extracomment>print_map</extracomment>
<translation>Por ejemplo, carreteras, refugios, run-up o isolíneas p; la superior primero. Se añaden a la leyenda.</translation>
</message>
<message>
<source>The main routes of the tool Evacuate by road, or your own lines drawn towards safety. By default, its routes.gpkg beside the raster.</source>
<extracomment>print_map</extracomment>
<translation>Las rutas principales de la herramienta Evacuar por la red vial, o líneas propias trazadas hacia la zona segura. Por defecto, el archivo routes.gpkg de esa herramienta que esté junto al ráster.</translation>
</message>
<message>
<source>The shelters of the tool Evacuate by road, or your own. By default, its shelters.gpkg beside the raster.</source>
<extracomment>print_map</extracomment>
<translation>Los puntos de encuentro de la herramienta Evacuar por la red vial, o los suyos propios. Por defecto, el archivo shelters.gpkg de esa herramienta que esté junto al ráster.</translation>
</message>
<message>
<source>By default, roads.gpkg of the tool Evacuate by road beside the raster, or else the roads of the walking times.</source>
<extracomment>print_map</extracomment>
<translation>Por defecto, el archivo roads.gpkg de la herramienta Evacuar por la red vial que esté junto al ráster o, en su defecto, las vías usadas para los tiempos a pie.</translation>
</message>
<message>
<source>The local authority and the date of its approval. Without it the sheet is a draft.</source>
<extracomment>print_map</extracomment>
<translation>La autoridad local y la fecha de su aprobación. Sin este dato, el plano es un borrador.</translation>
</message>
<message>
<source>By default the whole raster, or the evacuation zone and its shelters.</source>
<extracomment>print_map</extracomment>
<translation>Por defecto, todo el ráster, o la zona de evacuación y sus puntos de encuentro.</translation>
</message>
<message>
<source>By default the largest round scale that fits, or 10000 for an atlas.</source>
<extracomment>print_map</extracomment>
<translation>Por defecto, la mayor escala redonda que quepa, o 10000 para un atlas.</translation>
</message>
<message>
<source>Print as many sheets as the scale needs.</source>
<extracomment>print_map</extracomment>
<translation>Tantas hojas como requiera la escala.</translation>
</message>
<message>
<source>A shoreline or transects. By default the sheets cover all flooded land.</source>
<extracomment>print_map</extracomment>
<translation>Una línea de costa o transectos. Por defecto, las hojas cubren todo el terreno inundado.</translation>
</message>
<message>
<source>Choose this to edit it. The layers that it needs are saved in a folder beside the output.</source>
<extracomment>print_map</extracomment>
<translation>Para editarla. Las capas que necesita se guardan en una carpeta junto a la salida.</translation>
</message>
<message>
<source>By default those that the raster records.</source>
<extracomment>print_map</extracomment>
<translation>Por defecto, los que constan en el ráster.</translation>
</message>
<message>
<source>cover</source>
<extracomment>print_map</extracomment>
<translation>cubrir</translation>
</message>
<message>
<source>cover paints it blue, and values shows the raster there. auto shows currents and arrival times, and covers the rest.</source>
<extracomment>print_map</extracomment>
<translation>«cubrir» lo pinta de azul y «valores» muestra allí el ráster. «auto» muestra las corrientes y los tiempos de llegada, y cubre lo demás.</translation>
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
<source>en is English, es Spanish, id Indonesian and ja Japanese. The translations are machine-made. By default it is the language of QGIS.</source>
<extracomment>print_map</extracomment>
<translation>en es inglés, es español, id indonesio y ja japonés. Las traducciones son automáticas. Por defecto es el idioma de QGIS.</translation>
</message>
<message>
<source>By default the raster's if it keeps distances, or else UTM.</source>
<extracomment>print_map</extracomment>
<translation>Por defecto, el del ráster si conserva las distancias; si no, UTM.</translation>
</message>
<message>
<source>By default 300, and less above A3.</source>
<extracomment>print_map</extracomment>
<translation>Por defecto, 300, y menos en tamaños mayores que A3.</translation>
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
<source>Makes a PDF or PNG of a raster, with a legend, a scale, a locator, a title block and a caution. For the toolbox's own rasters it also prints the sources that control the map, the method, the tide and the warnings that its reader must know.</source>
<extracomment>print_map</extracomment>
<translation>Crea un PDF o PNG de un ráster, con leyenda, escala, mapa de ubicación, cajetín y una nota de precaución. Para los rásteres de estas herramientas imprime también las fuentes que dominan el mapa, el método, la marea y las advertencias que el lector debe conocer.</translation>
</message>
<message>
<source>Grey is not modelled, and so is everything outside the raster. The raster keeps the style that it has in the project.</source>
<extracomment>print_map</extracomment>
<translation>El gris es no modelado, al igual que todo lo que queda fuera del ráster. El ráster conserva el estilo que tiene en el proyecto.</translation>
</message>
<message>
<source>The raster of the tool Walking time gives an evacuation sheet for residents, with routes, shelters and instructions.</source>
<extracomment>print_map</extracomment>
<translation>El ráster de la herramienta Tiempo a pie hasta una zona segura da un plano de evacuación para los residentes, con rutas, puntos de encuentro e instrucciones.</translation>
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
<source>Floods the coast with every earthquake or wave of a catalog, combines the floods and the tide into hazard curves, and gives the depth on land for each return period, the probability of any flooding, and the report.</source>
<extracomment>catalog_to_hazard_maps</extracomment>
<translation>Inunda la costa con cada terremoto u ola de un catálogo, combina las inundaciones y la marea en curvas de amenaza, y da la profundidad en tierra para cada período de retorno, la probabilidad de cualquier inundación y el informe.</translation>
</message>
<message>
<source>The catalog has the columns event and return_period (years), and then source (a fault file); or height (m), crest_duration (s) and wave_depth (m). Its rows are earthquakes that can each happen, not points on an exceedance curve.</source>
<extracomment>catalog_to_hazard_maps</extracomment>
<translation>El catálogo tiene las columnas event y return_period (años), y además source (un archivo de falla); o height (m), crest_duration (s) y wave_depth (m). Sus filas son sismos, cada uno de los cuales puede ocurrir, no puntos de una curva de excedencia.</translation>
</message>
<message>
<source>Give the scenarios a folder that stays, and a cancelled run resumes. The maps of the depth on land go in a folder beside the hazard curves.</source>
<extracomment>catalog_to_hazard_maps</extracomment>
<translation>Si indica una carpeta permanente para los escenarios, una ejecución cancelada se reanuda. Los mapas de profundidad en tierra van a una carpeta junto a las curvas de amenaza.</translation>
</message>
<message>
<source>By default the extent of the finest DEM.</source>
<extracomment>catalog_to_hazard_maps</extracomment>
<translation>Por defecto, la extensión del MDE más fino.</translation>
</message>
<message>
<source>A table of branch, weight, event and return_period. Events that a branch does not name keep the catalog's rate.</source>
<extracomment>catalog_to_hazard_maps</extracomment>
<translation>Una tabla de branch, weight, event y return_period. Los eventos que una rama no nombra conservan la tasa del catálogo.</translation>
</message>
<message>
<source>Rows of the catalog are earthquakes that can each happen, not points on an exceedance curve.</source>
<extracomment>catalog_to_hazard_maps</extracomment>
<translation>Las filas del catálogo son sismos, cada uno de los cuales puede ocurrir, no puntos de una curva de excedencia.</translation>
</message>
<message>
<source>Elevation of land and sea floor. Where several overlap, the finest wins.</source>
<extracomment>catalog_to_hazard_maps</extracomment>
<translation>Elevación del terreno y del fondo marino. Donde se superponen varios, prevalece el más fino.</translation>
</message>
<message>
<source>The same as the probability 1 - exp(-1 / years).</source>
<extracomment>catalog_to_hazard_maps</extracomment>
<translation>Equivale a la probabilidad 1 - exp(-1 / años).</translation>
</message>
<message>
<source>flume solves the shallow-water equations; database interpolates stored flume runs; hybrid resolves the last kilometres in the vertical, in minutes a case; the formulas are for a plane beach. 2d floods nested grids, and gives currents too. auto is 2d if every row is an earthquake, and otherwise flume.</source>
<extracomment>catalog_to_hazard_maps</extracomment>
<translation>«canal numérico» resuelve las ecuaciones de aguas someras; «base de datos» interpola simulaciones guardadas del canal numérico; «híbrido» resuelve en la vertical los últimos kilómetros y tarda minutos por caso; las fórmulas son para una playa de pendiente uniforme. 2d inunda mallas anidadas y da también las corrientes. «auto» es 2d si todas las filas son terremotos, y si no, «canal numérico».</translation>
</message>
<message>
<source>Any number of them, such as 1000, 2500. Each gets a map of the depth on land.</source>
<extracomment>catalog_to_hazard_maps</extracomment>
<translation>Tantos como quiera, como 1000, 2500. Cada uno recibe un mapa de profundidad en tierra.</translation>
</message>
<message>
<source>Its elevation in the DEM's vertical datum.</source>
<extracomment>catalog_to_hazard_maps</extracomment>
<translation>Su elevación en el datum vertical del MDE.</translation>
</message>
<message>
<source>The report shows their hazard curves, and a layer lists their depths. Give a layer, or a table with the columns name, lon and lat.</source>
<extracomment>catalog_to_hazard_maps</extracomment>
<translation>El informe muestra sus curvas de amenaza, y una capa da sus profundidades. Indique una capa, o una tabla con las columnas name, lon y lat.</translation>
</message>
<message>
<source>Added to every tide stage.</source>
<extracomment>catalog_to_hazard_maps</extracomment>
<translation>Se suma a cada nivel de marea.</translation>
</message>
<message>
<source>Between transects, along the smoothed shoreline. By default about 200 in all.</source>
<extracomment>catalog_to_hazard_maps</extracomment>
<translation>Entre transectos, a lo largo de la línea de costa suavizada. Por defecto, unos 200 transectos en total.</translation>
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
<source>Spacing (m)</source>
<extracomment>catalog_to_hazard_maps</extracomment>
<translation>Espaciado (m)</translation>
</message>
<message>
<source>First hazard map</source>
<extracomment>catalog_to_hazard_maps</extracomment>
<translation>Primer mapa de amenaza</translation>
</message>
<message>
<source>Depth and sea surface of the first return period</source>
<extracomment>catalog_to_hazard_maps</extracomment>
<translation>Profundidad y superficie del mar del primer período de retorno</translation>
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
<source>Depth and sea surface of the second return period</source>
<extracomment>catalog_to_hazard_maps</extracomment>
<translation>Profundidad y superficie del mar del segundo período de retorno</translation>
</message>
<message>
<source>DEM to inundation</source>
<extracomment>dem_to_inundation</extracomment>
<translation>Del MDE a la inundación</translation>
</message>
<message>
<source>Floods a coast with one wave: casts transects on the DEM, runs the wave up each, and maps the water between them. The map of the depth on land goes in a folder beside that of the depth and the sea surface.</source>
<extracomment>dem_to_inundation</extracomment>
<translation>Inunda una costa con una ola: traza transectos sobre el MDE, propaga la ola por cada uno y cartografía el agua entre ellos. El mapa de profundidad en tierra va a una carpeta junto al de profundidad y superficie del mar.</translation>
</message>
<message>
<source>The DEM must hold the sea floor as well as the land. Transects omit focusing, edge waves and harbour resonance. On land 0 is dry; nodata, drawn grey, is not modelled.</source>
<extracomment>dem_to_inundation</extracomment>
<translation>El MDE debe incluir el fondo marino además del terreno. El canal numérico es unidimensional: no representa focalización, ondas de borde ni resonancia portuaria. En tierra, 0 es seco; «sin datos», dibujado en gris, es no modelado.</translation>
</message>
<message>
<source>How long the crest lasts. This is half a wave period.</source>
<extracomment>dem_to_inundation</extracomment>
<translation>Cuánto dura la cresta. Es la mitad del período de la ola.</translation>
</message>
<message>
<source>The incident crest's height above still water.</source>
<extracomment>dem_to_inundation</extracomment>
<translation>Altura de la cresta incidente sobre el nivel en reposo.</translation>
</message>
<message>
<source>Friction of the bed and the land (s/m^(1/3)).</source>
<extracomment>dem_to_inundation</extracomment>
<translation>Fricción del fondo y del terreno (s/m^(1/3)).</translation>
</message>
<message>
<source>flume solves the shallow-water equations; database interpolates stored flume runs; hybrid resolves the last kilometres in the vertical, in minutes a case; the formulas are for a plane beach.</source>
<extracomment>dem_to_inundation</extracomment>
<translation>«canal numérico» resuelve las ecuaciones de aguas someras; «base de datos» interpola simulaciones guardadas del canal numérico; «híbrido» resuelve en la vertical los últimos kilómetros y tarda minutos por caso; las fórmulas son para una playa de pendiente uniforme.</translation>
</message>
<message>
<source>A layer lists the depth at each. Give a layer, or a table with the columns name, lon and lat.</source>
<extracomment>dem_to_inundation</extracomment>
<translation>Una capa da la profundidad en cada uno. Indique una capa, o una tabla con las columnas name, lon y lat.</translation>
</message>
<message>
<source>In the DEM's vertical datum.</source>
<extracomment>dem_to_inundation</extracomment>
<translation>En el datum vertical del MDE.</translation>
</message>
<message>
<source>Green's law takes the wave from there to each toe. If empty, it is the wave at the toe.</source>
<extracomment>dem_to_inundation</extracomment>
<translation>La ley de Green lleva la ola desde allí hasta cada pie. Si se deja vacío, es la ola en el pie.</translation>
</message>
<message>
<source>Depth at which the wave is given (m)</source>
<extracomment>dem_to_inundation</extracomment>
<translation>Profundidad a la que se da la ola (m)</translation>
</message>
<message>
<source>Flooded land</source>
<extracomment>dem_to_inundation</extracomment>
<translation>Terreno inundado</translation>
</message>
<message>
<source>Depth and sea surface</source>
<extracomment>dem_to_inundation</extracomment>
<translation>Profundidad y superficie del mar</translation>
</message>
<message>
<source>Fault to inundation, by transects</source>
<extracomment>fault_to_inundation</extracomment>
<translation>De la falla a la inundación, por transectos</translation>
</message>
<message>
<source>Floods a coast with one earthquake: lifts the sea floor, carries the wave to the coast in a coarse 2D run, runs it up transects, and maps the water between them. The map of the depth on land goes in a folder beside that of the depth and the sea surface.</source>
<extracomment>fault_to_inundation</extracomment>
<translation>Inunda una costa con un terremoto: levanta el fondo marino, lleva la ola hasta la costa en un cálculo 2D de malla gruesa, la propaga por los transectos y cartografía el agua entre ellos. El mapa de profundidad en tierra va a una carpeta junto al de profundidad y superficie del mar.</translation>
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
<source>From the earthquake. By default it is the wave's travel time and 3 hours more.</source>
<extracomment>fault_to_inundation</extracomment>
<translation>Se cuenta desde el terremoto. Por defecto es el tiempo de viaje de la ola más 3 horas.</translation>
</message>
<message>
<source>A fault table; a USGS .param, SRCMOD .fsp, UCSB, COMCOT, PCOMCOT, easyWave or GeoClaw file; or a grid of vertical displacement.</source>
<extracomment>fault_to_inundation</extracomment>
<translation>Una tabla de fallas; un archivo .param del USGS, .fsp de SRCMOD, o de UCSB, COMCOT, PCOMCOT, easyWave o GeoClaw; o una malla de desplazamiento vertical.</translation>
</message>
<message>
<source>For files that do not say. top-corner is where the top edge starts; sift is the bottom edge's centre with the top edge's depth.</source>
<extracomment>fault_to_inundation</extracomment>
<translation>Para archivos que no lo indican. «esquina superior» es donde empieza el borde superior; «sift» es el centro del borde inferior con la profundidad del borde superior.</translation>
</message>
<message>
<source>Your copy of info_sz.dat, for a fault table with a unit_source column.</source>
<extracomment>fault_to_inundation</extracomment>
<translation>Su copia de info_sz.dat, para una tabla de fallas con una columna unit_source.</translation>
</message>
<message>
<source>Fault</source>
<extracomment>fault_to_inundation</extracomment>
<translation>Falla</translation>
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
<source>What the finest grids must cover. By default the finest DEM.</source>
<extracomment>fault_to_inundation_2d</extracomment>
<translation>Lo que deben cubrir las mallas más finas. Por defecto, el MDE más fino.</translation>
</message>
<message>
<source>From the earthquake. An hour is 3600.</source>
<extracomment>fault_to_inundation_2d</extracomment>
<translation>Desde el sismo. Una hora son 3600.</translation>
</message>
<message>
<source>The water level is recorded at each. Give a layer, or a table with the columns name, lon and lat.</source>
<extracomment>fault_to_inundation_2d</extracomment>
<translation>En cada uno se registra el nivel del agua. Indique una capa, o una tabla con las columnas name, lon y lat.</translation>
</message>
<message>
<source>Of the finest grid. By default the finest DEM's.</source>
<extracomment>fault_to_inundation_2d</extracomment>
<translation>De la malla más fina. Por defecto, el del MDE más fino.</translation>
</message>
<message>
<source>Flood to evacuation and loss</source>
<extracomment>flood_to_evacuation</extracomment>
<translation>De la inundación a la evacuación y las pérdidas</translation>
</message>
<message>
<source>Takes one flood to its consequences: the walking time to safety, the routes and who is caught, what lies in the water, and the damage to each building.</source>
<extracomment>flood_to_evacuation</extracomment>
<translation>Calcula las consecuencias de una inundación: el tiempo a pie hasta una zona segura, las rutas y a quién alcanza el agua, lo que queda inundado y el daño de cada edificio.</translation>
</message>
<message>
<source>The loss on the 500-year map is not the 500-year loss. For that, use the tool Annual loss.</source>
<extracomment>flood_to_evacuation</extracomment>
<translation>La pérdida en el mapa de 500 años no es la pérdida de 500 años. Para obtener esta última, use la herramienta Pérdida anual.</translation>
</message>
<message>
<source>For a public sheet, give the walking time, the main routes and the shelters to Print map.</source>
<extracomment>flood_to_evacuation</extracomment>
<translation>Para crear un plano público, indique el tiempo a pie, las rutas principales y los puntos de encuentro en Imprimir mapa.</translation>
</message>
<message>
<source>Points or footprints, with fields of their residents, their class and their value.</source>
<extracomment>flood_to_evacuation</extracomment>
<translation>Puntos o huellas de edificios, con campos para sus residentes, su clase y su valor.</translation>
</message>
<message>
<source>It is added to the elevations, to bring the DEMs to one vertical datum. Give one value for all DEMs, or one for each in their order. Separate several values with commas.</source>
<extracomment>flood_to_evacuation</extracomment>
<translation>Se suma a las elevaciones, para llevar los MDE a un mismo datum vertical. Indique un valor para todos los MDE, o uno para cada uno, en su orden. Separe los valores con comas.</translation>
</message>
<message>
<source>Flood depth</source>
<extracomment>flood_to_evacuation</extracomment>
<translation>Profundidad de inundación</translation>
</message>
<message>
<source>Who escapes</source>
<extracomment>flood_to_evacuation</extracomment>
<translation>Quién se pone a salvo</translation>
</message>
<message>
<source>Least speed on each road</source>
<extracomment>flood_to_evacuation</extracomment>
<translation>Velocidad mínima en cada vía</translation>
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
<source>Note</source>
<extracomment>processing/client.py</extracomment>
<translation>Nota</translation>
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
<source>{number}-year depth and sea surface</source>
<extracomment>processing/models.py</extracomment>
<translation>Profundidad y superficie del mar, {number} años</translation>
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
<source>It must be a number from {low:,.10g} to {high:,.10g}.</source>
<extracomment>processing/parameters.py</extracomment>
<translation>Debe ser un número entre {low:,.10g} y {high:,.10g}.</translation>
</message>
<message>
<source>It must be at least {low:,.10g}.</source>
<extracomment>processing/parameters.py</extracomment>
<translation>Debe ser al menos {low:,.10g}.</translation>
</message>
<message>
<source>There is no such file.</source>
<extracomment>processing/parameters.py</extracomment>
<translation>Ese archivo no existe.</translation>
</message>
<message>
<source>{name} must be a file of its own, not a database table.</source>
<extracomment>processing/parameters.py</extracomment>
<translation>{name} debe ser un archivo independiente, no una tabla de una base de datos.</translation>
</message>
<message>
<source>The area lies outside the part of the world that its CRS covers. Draw it again.</source>
<extracomment>processing/place.py</extracomment>
<translation>El área queda fuera de la parte del mundo que cubre su SRC. Dibújela de nuevo.</translation>
</message>
<message>
<source>Waiting for the running tools to finish</source>
<extracomment>processing/pools.py</extracomment>
<translation>Esperando a que terminen las herramientas en ejecución</translation>
</message>
<message>
<source>QGIS waits while it draws this map, as no other process could: {cause}</source>
<extracomment>processing/printing/apart.py</extracomment>
<translation>QGIS espera mientras dibuja este mapa, porque ningún otro proceso pudo hacerlo: {cause}</translation>
</message>
<message>
<source>Printing stopped unexpectedly, perhaps for lack of memory.</source>
<extracomment>processing/printing/apart.py</extracomment>
<translation>La impresión se detuvo de forma inesperada, quizá por falta de memoria.</translation>
</message>
<message>
<source>QGIS's Python was not found.</source>
<extracomment>processing/printing/apart.py</extracomment>
<translation>No se encontró el Python de QGIS.</translation>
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
<source>No routes were given or found, so the sheet shows none.</source>
<extracomment>processing/printing/evacuation/plan.py</extracomment>
<translation>No se indicaron ni se encontraron rutas, así que la hoja no muestra ninguna.</translation>
</message>
<message>
<source>These shelters lie in the evacuation zone, and the sheet marks them as not safe: {names}. If they are towers or tall buildings, give them to the tools as refuges.</source>
<extracomment>processing/printing/evacuation/plan.py</extracomment>
<translation>Estos puntos de encuentro están en la zona de evacuación, y el plano los marca como no seguros: {names}. Si son torres o edificios altos, indíquelos en las herramientas como refugios.</translation>
</message>
<message>
<source>{count} stretches of the routes lead to no place that this map shows as safe, and are left off the sheet.</source>
<extracomment>processing/printing/evacuation/plan.py</extracomment>
<translation>{count} tramos de las rutas no llevan a ningún lugar que este mapa muestre como seguro, y se omiten en el plano.</translation>
</message>
<message>
<source>The sheet shows {file}.</source>
<extracomment>processing/printing/evacuation/plan.py</extracomment>
<translation>El plano muestra {file}.</translation>
</message>
<message>
<source>{file} holds or relies on refuges that are only proposed. A public sheet may show only those that exist, so make it without the proposed sites.</source>
<extracomment>processing/printing/evacuation/plan.py</extracomment>
<translation>{file} contiene refugios que solo son propuestas, o depende de ellos. Un plano público solo puede mostrar los que existen, así que créelo sin los emplazamientos propuestos.</translation>
</message>
<message>
<source>Not assessed: may not be safe</source>
<extracomment>processing/printing/evacuation/sheet.py</extracomment>
<translation>Sin evaluar: puede no ser seguro</translation>
</message>
<message>
<source>Tsunami evacuation map</source>
<extracomment>processing/printing/evacuation/sheet.py</extracomment>
<translation>Mapa de evacuación por tsunami</translation>
</message>
<message>
<source>Minutes on foot to safety</source>
<extracomment>processing/printing/evacuation/sheet.py</extracomment>
<translation>Minutos a pie hasta la zona segura</translation>
</message>
<message>
<source>DRAFT: do not use this map until the local authority has approved it.</source>
<extracomment>processing/printing/evacuation/sheet.py</extracomment>
<translation>BORRADOR: no use este mapa hasta que la autoridad local lo haya aprobado.</translation>
</message>
<message>
<source>Printed on</source>
<extracomment>processing/printing/evacuation/sheet.py</extracomment>
<translation>Impreso el</translation>
</message>
<message>
<source>Approved by</source>
<extracomment>processing/printing/evacuation/sheet.py</extracomment>
<translation>Aprobado por</translation>
</message>
<message>
<source>Shelter or assembly area</source>
<extracomment>processing/printing/evacuation/symbols.py</extracomment>
<translation>Albergue o punto de encuentro</translation>
</message>
<message>
<source>Tower or tall building: climb to the top</source>
<extracomment>processing/printing/evacuation/symbols.py</extracomment>
<translation>Torre o edificio alto: suba a lo más alto</translation>
</message>
<message>
<source>Shelter on land that was not assessed</source>
<extracomment>processing/printing/evacuation/symbols.py</extracomment>
<translation>Punto de encuentro en terreno sin evaluar</translation>
</message>
<message>
<source>Shelter that can flood: do not go there</source>
<extracomment>processing/printing/evacuation/symbols.py</extracomment>
<translation>Punto de encuentro inundable: no vaya allí</translation>
</message>
<message>
<source>Evacuation route: follow the arrows</source>
<extracomment>processing/printing/evacuation/symbols.py</extracomment>
<translation>Ruta de evacuación: siga las flechas</translation>
</message>
<message>
<source>Walking may be too slow: run</source>
<extracomment>processing/printing/evacuation/symbols.py</extracomment>
<translation>Caminar puede ser demasiado lento: corra</translation>
</message>
<message>
<source>Street or path</source>
<extracomment>processing/printing/evacuation/symbols.py</extracomment>
<translation>Calle o sendero</translation>
</message>
<message>
<source>Streets</source>
<extracomment>processing/printing/evacuation/symbols.py</extracomment>
<translation>Calles</translation>
</message>
<message>
<source>Roads may be blocked, so do not drive.</source>
<extracomment>processing/printing/evacuation/wording.py</extracomment>
<translation>Las calles pueden estar bloqueadas, así que no use vehículos.</translation>
</message>
<message>
<source>Follow the arrows to safe ground.</source>
<extracomment>processing/printing/evacuation/wording.py</extracomment>
<translation>Siga las flechas hasta la zona segura.</translation>
</message>
<message>
<source>Go inland and uphill to safe ground.</source>
<extracomment>processing/printing/evacuation/wording.py</extracomment>
<translation>Aléjese de la costa y suba hasta la zona segura.</translation>
</message>
<message>
<source>If that is too far, climb a marked tower or building.</source>
<extracomment>processing/printing/evacuation/wording.py</extracomment>
<translation>Si queda demasiado lejos, suba a una torre o a un edificio marcados en el mapa.</translation>
</message>
<message>
<source>If you cannot get there, go high up in a strong building.</source>
<extracomment>processing/printing/evacuation/wording.py</extracomment>
<translation>Si no puede llegar, suba a los pisos altos de un edificio resistente.</translation>
</message>
<message>
<source>Know the signs</source>
<extracomment>processing/printing/evacuation/wording.py</extracomment>
<translation>Reconozca las señales</translation>
</message>
<message>
<source>The ground shakes strongly or for a long time. The sea suddenly falls, rises or roars. One sign is enough.</source>
<extracomment>processing/printing/evacuation/wording.py</extracomment>
<translation>La tierra tiembla con fuerza o durante mucho tiempo. De repente, el mar se retira, sube o ruge. Una sola señal basta.</translation>
</message>
<message>
<source>Leave at once</source>
<extracomment>processing/printing/evacuation/wording.py</extracomment>
<translation>Evacúe de inmediato</translation>
</message>
<message>
<source>Protect yourself during the shaking, and go as soon as you can move. Do not wait for an official warning. If one comes, obey it.</source>
<extracomment>processing/printing/evacuation/wording.py</extracomment>
<translation>Protéjase mientras tiembla, y salga en cuanto pueda moverse. No espere una alerta oficial. Si la recibe, obedézcala.</translation>
</message>
<message>
<source>Go on foot</source>
<extracomment>processing/printing/evacuation/wording.py</extracomment>
<translation>Vaya a pie</translation>
</message>
<message>
<source>Stay there</source>
<extracomment>processing/printing/evacuation/wording.py</extracomment>
<translation>Quédese en la zona segura</translation>
</message>
<message>
<source>Waves can come for many hours, and the first may not be the largest. Go back only when officials say that it is safe.</source>
<extracomment>processing/printing/evacuation/wording.py</extracomment>
<translation>Pueden llegar olas durante muchas horas, y la primera puede no ser la más grande. Regrese solo cuando las autoridades digan que es seguro.</translation>
</message>
<message>
<source>The water may come within minutes of an earthquake.</source>
<extracomment>processing/printing/evacuation/wording.py</extracomment>
<translation>El agua puede llegar pocos minutos después de un terremoto.</translation>
</message>
<message>
<source>This plan assumes that the water comes {minutes} minutes after the earthquake. It may come sooner.</source>
<extracomment>processing/printing/evacuation/wording.py</extracomment>
<translation>Este plan supone que el agua llega {minutes} minutos después del terremoto. Puede llegar antes.</translation>
</message>
<message>
<source>The water can come {minutes} minutes after the earthquake, and sooner at the shore or in another tsunami.</source>
<extracomment>processing/printing/evacuation/wording.py</extracomment>
<translation>El agua puede llegar {minutes} minutos después del terremoto. En la orilla, o en otro tsunami, puede llegar antes.</translation>
</message>
<message>
<source>The flood</source>
<extracomment>processing/printing/evacuation/wording.py</extracomment>
<translation>La inundación</translation>
</message>
<message>
<source>The walk</source>
<extracomment>processing/printing/evacuation/wording.py</extracomment>
<translation>El trayecto a pie</translation>
</message>
<message>
<source>This map comes from a computer model. A real tsunami can reach farther, so go on inland and uphill if you can. Grey land was not assessed: do not count on it as safe. Always follow the instructions of the local authorities.</source>
<extracomment>processing/printing/evacuation/wording.py</extracomment>
<translation>Este mapa se hizo con un modelo de computadora. Un tsunami real puede llegar más lejos, así que, si puede, siga alejándose de la costa y subiendo. El terreno en gris no se evaluó: no lo considere seguro. Siga siempre las instrucciones de las autoridades locales.</translation>
</message>
<message>
<source>The map shows land that a tsunami floods about once in {years} years, on average, or more often. That can happen at any time, and rarer tsunamis reach farther.</source>
<extracomment>processing/printing/evacuation/wording.py</extracomment>
<translation>El mapa muestra el terreno que un tsunami inunda, en promedio, alrededor de una vez cada {years} años o más a menudo. Eso puede ocurrir en cualquier momento, y los tsunamis menos frecuentes llegan más lejos.</translation>
</message>
<message>
<source>The map shows the flood of one possible tsunami. Others may reach farther.</source>
<extracomment>processing/printing/evacuation/wording.py</extracomment>
<translation>El mapa muestra la inundación de un posible tsunami. Otros pueden llegar más lejos.</translation>
</message>
<message>
<source>The map shows the flood in {file}. How likely that is was not recorded.</source>
<extracomment>processing/printing/evacuation/wording.py</extracomment>
<translation>El mapa muestra la inundación de {file}. No se registró su probabilidad.</translation>
</message>
<message>
<source>The times are for a person who runs at {speed} km/h on level ground.</source>
<extracomment>processing/printing/evacuation/wording.py</extracomment>
<translation>Los tiempos son para una persona que corre a {speed} km/h en terreno llano.</translation>
</message>
<message>
<source>The times are for a person who walks at {speed} km/h on level ground.</source>
<extracomment>processing/printing/evacuation/wording.py</extracomment>
<translation>Los tiempos son para una persona que camina a {speed} km/h en terreno llano.</translation>
</message>
<message>
<source>Crowds, debris and darkness make it slower.</source>
<extracomment>processing/printing/evacuation/wording.py</extracomment>
<translation>Con aglomeraciones, escombros u oscuridad se tarda más.</translation>
</message>
<message>
<source>The times take no account of buildings and fences in the way.</source>
<extracomment>processing/printing/evacuation/wording.py</extracomment>
<translation>Los tiempos no tienen en cuenta los edificios ni las cercas que haya en el camino.</translation>
</message>
<message>
<source>The map assumes that bridges still stand.</source>
<extracomment>processing/printing/evacuation/wording.py</extracomment>
<translation>El mapa supone que los puentes siguen en pie.</translation>
</message>
<message>
<source>The routes are for people who set out within {minutes} minutes.</source>
<extracomment>processing/printing/evacuation/wording.py</extracomment>
<translation>Las rutas son para quienes salen en los primeros {minutes} minutos.</translation>
</message>
<message>
<source>Cut off: no way out is known</source>
<extracomment>processing/printing/evacuation/zone.py</extracomment>
<translation>Zona aislada: sin salida conocida</translation>
</message>
<message>
<source>Safe ground</source>
<extracomment>processing/printing/evacuation/zone.py</extracomment>
<translation>Zona segura</translation>
</message>
<message>
<source>Leave now: walk over {first} min</source>
<extracomment>processing/printing/evacuation/zone.py</extracomment>
<translation>Evacúe: más de {first} minutos a pie</translation>
</message>
<message>
<source>Leave now: walk up to {last} min</source>
<extracomment>processing/printing/evacuation/zone.py</extracomment>
<translation>Evacúe: hasta {last} minutos a pie</translation>
</message>
<message>
<source>Leave now: walk {first} to {last} min</source>
<extracomment>processing/printing/evacuation/zone.py</extracomment>
<translation>Evacúe: {first} a {last} minutos a pie</translation>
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
<source>{quantity}: the earliest of all scenarios</source>
<extracomment>processing/printing/headings.py</extracomment>
<translation>{quantity}: el mínimo de todos los escenarios</translation>
</message>
<message>
<source>{quantity}: one scenario</source>
<extracomment>processing/printing/headings.py</extracomment>
<translation>{quantity}: un escenario</translation>
</message>
<message>
<source>{map}, lower confidence limit</source>
<extracomment>processing/printing/headings.py</extracomment>
<translation>{map}, límite inferior de confianza</translation>
</message>
<message>
<source>{map}, upper confidence limit</source>
<extracomment>processing/printing/headings.py</extracomment>
<translation>{map}, límite superior de confianza</translation>
</message>
<message>
<source>{map}, sampling error</source>
<extracomment>processing/printing/headings.py</extracomment>
<translation>{map}, error de muestreo</translation>
</message>
<message>
<source>{map}, percentile {number}</source>
<extracomment>processing/printing/headings.py</extracomment>
<translation>{map}, percentil {number}</translation>
</message>
<message>
<source>This is one end of the 95 % confidence interval that the sample of scenarios leaves. It is not the best estimate.</source>
<extracomment>processing/printing/headings.py</extracomment>
<translation>Este es un extremo del intervalo de confianza del 95 % de la muestra de escenarios. No es la mejor estimación.</translation>
</message>
<message>
<source>This is not a map of the hazard, but the standard error of its probability.</source>
<extracomment>processing/printing/headings.py</extracomment>
<translation>Este mapa no muestra la amenaza, sino el error estándar de su probabilidad.</translation>
</message>
<message>
<source>This is not a map of the hazard. Another sample of scenarios could change that map by this much, up or down (95 % confidence).</source>
<extracomment>processing/printing/headings.py</extracomment>
<translation>Este no es un mapa de amenaza. Otra muestra de escenarios podría subir o bajar ese mapa en esta cantidad (95 % de confianza).</translation>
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
<source>Land counts as flooded when the water is {depth:g} m deep.</source>
<extracomment>processing/printing/headings.py</extracomment>
<translation>El terreno se considera inundado con {depth:g} m de agua.</translation>
</message>
<message>
<source>Rarer tsunamis may come sooner.</source>
<extracomment>processing/printing/headings.py</extracomment>
<translation>Tsunamis más raros pueden llegar antes.</translation>
</message>
<message>
<source>For a current faster than {level} {unit}.</source>
<extracomment>processing/printing/headings.py</extracomment>
<translation>Para una corriente de más de {level} {unit}.</translation>
</message>
<message>
<source>It is not the mean: {number} % of the logic tree's weight gives this or less.</source>
<extracomment>processing/printing/headings.py</extracomment>
<translation>No es la media: el {number} % del peso del árbol lógico da este valor o menos.</translation>
</message>
<message>
<source>Rates of the branch {name}.</source>
<extracomment>processing/printing/headings.py</extracomment>
<translation>Tasas de la rama {name}.</translation>
</message>
<message>
<source>The map of the branch {name} is subtracted.</source>
<extracomment>processing/printing/headings.py</extracomment>
<translation>Se resta el mapa de la rama {name}.</translation>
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
<source>Time from the start of the tsunami</source>
<extracomment>processing/printing/headings.py</extracomment>
<translation>Tiempo desde el inicio del tsunami</translation>
</message>
<message>
<source>Confidence limit</source>
<extracomment>processing/printing/headings.py</extracomment>
<translation>Límite de confianza</translation>
</message>
<message>
<source>Sampling error, plus or minus</source>
<extracomment>processing/printing/headings.py</extracomment>
<translation>Error de muestreo, más o menos</translation>
</message>
<message>
<source>Depth of water over the ground</source>
<extracomment>processing/printing/headings.py</extracomment>
<translation>Profundidad del agua sobre el terreno</translation>
</message>
<message>
<source>Depth on land, surface elevation at sea</source>
<extracomment>processing/printing/headings.py</extracomment>
<translation>Profundidad en tierra, elevación de la superficie en el mar</translation>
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
<source>Greatest fall of the sea</source>
<extracomment>processing/printing/headings.py</extracomment>
<translation>Descenso máximo del mar</translation>
</message>
<message>
<source>Time for which the current is strong</source>
<extracomment>processing/printing/headings.py</extracomment>
<translation>Tiempo con corriente fuerte</translation>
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
<source>Time of the tsunami's peak</source>
<extracomment>processing/printing/headings.py</extracomment>
<translation>Tiempo del máximo del tsunami</translation>
</message>
<message>
<source>Time of tsunami flooding</source>
<extracomment>processing/printing/headings.py</extracomment>
<translation>Tiempo de inundación por tsunami</translation>
</message>
<message>
<source>Tsunami drawdown</source>
<extracomment>processing/printing/headings.py</extracomment>
<translation>Descenso del mar por tsunami</translation>
</message>
<message>
<source>Direction of the tsunami's strongest current</source>
<extracomment>processing/printing/headings.py</extracomment>
<translation>Dirección de la corriente más fuerte del tsunami</translation>
</message>
<message>
<source>Duration of strong tsunami currents</source>
<extracomment>processing/printing/headings.py</extracomment>
<translation>Duración de las corrientes fuertes del tsunami</translation>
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
<source>Routes, shelters, streets and an approval are only for an evacuation sheet, whose raster comes from the tool Walking time. Other maps take layers on top.</source>
<extracomment>processing/printing/job.py</extracomment>
<translation>Las rutas, los puntos de encuentro, las calles y la aprobación son solo para un plano de evacuación, cuyo ráster procede de la herramienta Tiempo a pie hasta una zona segura. Los demás mapas admiten capas superpuestas.</translation>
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
<source>Wall or levee</source>
<extracomment>processing/printing/layers.py</extracomment>
<translation>Muro o dique</translation>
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
<source>Dry</source>
<extracomment>processing/printing/legend.py</extracomment>
<translation>Seco</translation>
</message>
<message>
<source>Dry in this flood</source>
<extracomment>processing/printing/legend.py</extracomment>
<translation>Seco en esta inundación</translation>
</message>
<message>
<source>Printed from {file}.</source>
<extracomment>processing/printing/lettering.py</extracomment>
<translation>Impreso a partir de {file}.</translation>
</message>
<message>
<source>Computed by Tsunami Hazard Toolbox {version} ({tool}).</source>
<extracomment>processing/printing/lettering.py</extracomment>
<translation>Calculado con Tsunami Hazard Toolbox {version} ({tool}).</translation>
</message>
<message>
<source>• And {count} more. Ask the map's author for them.</source>
<extracomment>processing/printing/lettering.py</extracomment>
<translation>• Y {count} más. Pídalas al autor del mapa.</translation>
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
<source>{degrees}° N</source>
<extracomment>processing/printing/locator.py</extracomment>
<translation>{degrees}° N</translation>
</message>
<message>
<source>{degrees}° S</source>
<extracomment>processing/printing/locator.py</extracomment>
<translation>{degrees}° S</translation>
</message>
<message>
<source>{degrees}° E</source>
<extracomment>processing/printing/locator.py</extracomment>
<translation>{degrees}° E</translation>
</message>
<message>
<source>{degrees}° W</source>
<extracomment>processing/printing/locator.py</extracomment>
<translation>{degrees}° O</translation>
</message>
<message>
<source>The map lies at {place}.</source>
<extracomment>processing/printing/locator.py</extracomment>
<translation>El mapa está en {place}.</translation>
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
<source>The study's rarest floods, about once in {years} years, cover {share} of the modelled land.</source>
<extracomment>processing/printing/notes.py</extracomment>
<translation>Las inundaciones menos frecuentes del estudio, de alrededor de una vez cada {years} años, cubren el {share} del terreno modelado.</translation>
</message>
<message>
<source>The study's rarest floods, less than once in {years} years, cover {share} of the modelled land.</source>
<extracomment>processing/printing/notes.py</extracomment>
<translation>Las inundaciones más raras del estudio, de menos de una vez en {years} años, cubren el {share} del terreno modelado.</translation>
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
<source>SCREENING: not for design or evacuation maps.</source>
<extracomment>processing/printing/notes.py</extracomment>
<translation>EVALUACIÓN PRELIMINAR: no sirve para diseño ni para mapas de evacuación.</translation>
</message>
<message>
<source>This map rests on one scenario, {name}.</source>
<extracomment>processing/printing/notes.py</extracomment>
<translation>Este mapa se basa en un solo escenario, {name}.</translation>
</message>
<message>
<source>The flood goes on beyond the edge of the modelled area.</source>
<extracomment>processing/printing/notes.py</extracomment>
<translation>La inundación continúa más allá del borde del área modelada.</translation>
</message>
<message>
<source>The model's cells are {size} m wide.</source>
<extracomment>processing/printing/notes.py</extracomment>
<translation>Las celdas del modelo miden {size} m de lado.</translation>
</message>
<message>
<source>The model's cells are {computed} m wide, and the map's are {size} m.</source>
<extracomment>processing/printing/notes.py</extracomment>
<translation>Las celdas del modelo miden {computed} m de ancho, y las del mapa {size} m.</translation>
</message>
<message>
<source>The map's cells are {size} m wide, and the model's are wider.</source>
<extracomment>processing/printing/notes.py</extracomment>
<translation>Las celdas del mapa miden {size} m de ancho, y las del modelo son más anchas.</translation>
</message>
<message>
<source>The elevation data have cells of {coarse} m, so smaller features are missing.</source>
<extracomment>processing/printing/notes.py</extracomment>
<translation>Los datos de elevación tienen celdas de {coarse} m, así que faltan los detalles más pequeños.</translation>
</message>
<message>
<source>Some flooded land lies up to {below:g} m below sea level in the elevation data. That may be a basin or an error of the data.</source>
<extracomment>processing/printing/notes.py</extracomment>
<translation>Parte del terreno inundado está hasta {below:g} m bajo el nivel del mar en los datos de elevación. Puede ser una depresión o un error de los datos.</translation>
</message>
<message>
<source>The arrow points to true north.</source>
<extracomment>processing/printing/notes.py</extracomment>
<translation>La flecha señala el norte geográfico.</translation>
</message>
<message>
<source>This sheet was translated by machine, and may have errors of wording.</source>
<extracomment>processing/printing/notes.py</extracomment>
<translation>Esta hoja es una traducción automática y puede tener errores.</translation>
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
<source>Data credits</source>
<extracomment>processing/printing/notes.py</extracomment>
<translation>Créditos de los datos</translation>
</message>
<message>
<source>This is a screening.</source>
<extracomment>processing/printing/notes.py</extracomment>
<translation>Esta es una evaluación preliminar.</translation>
</message>
<message>
<source>The study is provisional.</source>
<extracomment>processing/printing/notes.py</extracomment>
<translation>El estudio es provisional.</translation>
</message>
<message>
<source>No input falls short of what a study needs.</source>
<extracomment>processing/printing/notes.py</extracomment>
<translation>Todas las entradas cumplen lo que requiere un estudio.</translation>
</message>
<message>
<source>Grade</source>
<extracomment>processing/printing/notes.py</extracomment>
<translation>Categoría</translation>
</message>
<message>
<source>The rates are the mean of the branches {names}</source>
<extracomment>processing/printing/notes.py</extracomment>
<translation>Las tasas son la media de las ramas {names}</translation>
</message>
<message>
<source>The landslide in {file}.</source>
<extracomment>processing/printing/notes.py</extracomment>
<translation>El deslizamiento de {file}.</translation>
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
<source>all other sources</source>
<extracomment>processing/printing/notes.py</extracomment>
<translation>las demás fuentes</translation>
</message>
<message>
<source>Shares of this map's hazard on flooded land:</source>
<extracomment>processing/printing/notes.py</extracomment>
<translation>Contribución a esta amenaza en el terreno inundado:</translation>
</message>
<message>
<source>{number} years</source>
<extracomment>processing/printing/notes.py</extracomment>
<translation>{number} años</translation>
</message>
<message>
<source>{count} scenarios from the zones {names}</source>
<extracomment>processing/printing/notes.py</extracomment>
<translation>{count} escenarios de las zonas {names}</translation>
</message>
<message>
<source>Sources outside the study's catalog are not counted.</source>
<extracomment>processing/printing/notes.py</extracomment>
<translation>No se cuentan fuentes ajenas al catálogo del estudio.</translation>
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
<source>Transects omit focusing, edge waves and harbour resonance.</source>
<extracomment>processing/printing/notes.py</extracomment>
<translation>Los transectos no representan focalización, ondas de borde ni resonancia portuaria.</translation>
</message>
<message>
<source>Manning's n: {value}.</source>
<extracomment>processing/printing/notes.py</extracomment>
<translation>n de Manning: {value}.</translation>
</message>
<message>
<source>The walls and levees of {file} are assumed to hold, even when overtopped.</source>
<extracomment>processing/printing/notes.py</extracomment>
<translation>Se supone que los muros y diques de {file} resisten, aunque sean rebasados.</translation>
</message>
<message>
<source>The walls and levees of {file} are assumed to fail when overtopped.</source>
<extracomment>processing/printing/notes.py</extracomment>
<translation>Se supone que los muros y diques de {file} fallan al ser rebasados.</translation>
</message>
<message>
<source>Only some scenarios have them.</source>
<extracomment>processing/printing/notes.py</extracomment>
<translation>Solo algunos escenarios los incluyen.</translation>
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
<source>horizontal motion of slopes</source>
<extracomment>processing/printing/notes.py</extracomment>
<translation>movimiento horizontal de las pendientes</translation>
</message>
<message>
<source>rupture in time</source>
<extracomment>processing/printing/notes.py</extracomment>
<translation>ruptura en el tiempo</translation>
</message>
<message>
<source>elastic Earth</source>
<extracomment>processing/printing/notes.py</extracomment>
<translation>Tierra elástica</translation>
</message>
<message>
<source>dispersion</source>
<extracomment>processing/printing/notes.py</extracomment>
<translation>dispersión</translation>
</message>
<message>
<source>second-order advection</source>
<extracomment>processing/printing/notes.py</extracomment>
<translation>advección de segundo orden</translation>
</message>
<message>
<source>subgrid ground in coarser cells</source>
<extracomment>processing/printing/notes.py</extracomment>
<translation>terreno de submalla en celdas más gruesas</translation>
</message>
<message>
<source>{physics} (in some scenarios)</source>
<extracomment>processing/printing/notes.py</extracomment>
<translation>{physics} (en algunos escenarios)</translation>
</message>
<message>
<source>Added physics: {names}.</source>
<extracomment>processing/printing/notes.py</extracomment>
<translation>Procesos físicos añadidos: {names}.</translation>
</message>
<message>
<source>Tide of {file} ({methods} method), simulated from {low:+.2f} to {high:+.2f} m.</source>
<extracomment>processing/printing/notes.py</extracomment>
<translation>Marea de {file} (método {methods}), simulada de {low:+.2f} a {high:+.2f} m.</translation>
</message>
<message>
<source>Tide of {file} ({methods} method), simulated only at {low:+.2f} m.</source>
<extracomment>processing/printing/notes.py</extracomment>
<translation>Marea de {file} (método {methods}), simulada solo a {low:+.2f} m.</translation>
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
<source>The tidal zone lies under {level:.2f} m, and is not counted as flooded land.</source>
<extracomment>processing/printing/notes.py</extracomment>
<translation>La zona intermareal, bajo la cota {level:.2f} m, no cuenta como terreno inundado.</translation>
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
<source>The scale holds only at the centre.</source>
<extracomment>processing/printing/sheet.py</extracomment>
<translation>La escala solo es válida en el centro.</translation>
</message>
<message>
<source>Detail</source>
<extracomment>processing/printing/sheet.py</extracomment>
<translation>Detalle</translation>
</message>
<message>
<source>The atlas would have over {count} sheets. Choose a smaller scale, such as 25000 for 10000, larger paper or an extent.</source>
<extracomment>processing/printing/sheets.py</extracomment>
<translation>El atlas tendría más de {count} hojas. Elija una escala menor, como 25000 en lugar de 10000, un papel más grande o una extensión.</translation>
</message>
<message>
<source>Scale on {paper}</source>
<extracomment>processing/printing/title_block.py</extracomment>
<translation>Escala en {paper}</translation>
</message>
<message>
<source>Study</source>
<extracomment>processing/printing/title_block.py</extracomment>
<translation>Estudio</translation>
</message>
<message>
<source>Coordinates</source>
<extracomment>processing/printing/title_block.py</extracomment>
<translation>Coordenadas</translation>
</message>
<message>
<source>Checked by</source>
<extracomment>processing/printing/title_block.py</extracomment>
<translation>Revisado por</translation>
</message>
<message>
<source>The study is complete, but its evacuation sheet failed: {reason}</source>
<extracomment>processing/project.py</extracomment>
<translation>El estudio está completo, pero no se pudo crear su plano de evacuación: {reason}</translation>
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
<source>Moderate warning</source>
<extracomment>processing/words.py</extracomment>
<translation>Advertencia moderada</translation>
</message>
<message>
<source>Serious warning</source>
<extracomment>processing/words.py</extracomment>
<translation>Advertencia grave</translation>
</message>
<message>
<source>Minor warning</source>
<extracomment>processing/words.py</extracomment>
<translation>Advertencia leve</translation>
</message>
<message>
<source>Put a box round the town. Include its shore, its harbour and the high ground to which people would walk.</source>
<extracomment>ui/assistant/area_page.py</extracomment>
<translation>Rodee la localidad con un recuadro. Incluya su costa, su puerto y el terreno alto al que caminaría la gente.</translation>
</message>
<message>
<source>Where is the town?</source>
<extracomment>ui/assistant/area_page.py</extracomment>
<translation>¿Dónde está la localidad?</translation>
</message>
<message>
<source>It is printed on every map</source>
<extracomment>ui/assistant/area_page.py</extracomment>
<translation>Se imprime en todos los mapas</translation>
</message>
<message>
<source>Such as -16.92, 145.78</source>
<extracomment>ui/assistant/area_page.py</extracomment>
<translation>Por ejemplo, -16.92, 145.78</translation>
</message>
<message>
<source>Draw the box</source>
<extracomment>ui/assistant/area_page.py</extracomment>
<translation>Dibujar el recuadro</translation>
</message>
<message>
<source>Show a world map</source>
<extracomment>ui/assistant/area_page.py</extracomment>
<translation>Mostrar un mapa mundial</translation>
</message>
<message>
<source>The world map needs no internet, but its cells are 9 km wide. So a correct box may seem to lie at sea or inland. Step 3 shows the true shore, and you can then come back and correct the box.</source>
<extracomment>ui/assistant/area_page.py</extracomment>
<translation>El mapa mundial no necesita internet, pero sus celdas miden 9 km de ancho. Por eso un recuadro correcto puede parecer estar en el mar o tierra adentro. El paso 3 muestra la costa real, y entonces puede volver y corregir el recuadro.</translation>
</message>
<message>
<source>For streets, add OpenStreetMap from XYZ Tiles in the Browser panel.</source>
<extracomment>ui/assistant/area_page.py</extracomment>
<translation>Para ver las calles, añada OpenStreetMap desde XYZ Tiles en el panel Navegador.</translation>
</message>
<message>
<source>Folder</source>
<extracomment>ui/assistant/area_page.py</extracomment>
<translation>Carpeta</translation>
</message>
<message>
<source>Type the town's latitude and longitude, or find it on the map.</source>
<extracomment>ui/assistant/area_page.py</extracomment>
<translation>Escriba la latitud y la longitud de la localidad, o búsquela en el mapa.</translation>
</message>
<message>
<source>Go there</source>
<extracomment>ui/assistant/area_page.py</extracomment>
<translation>Ir allí</translation>
</message>
<message>
<source>The edges of the box, in degrees. West and south are negative.</source>
<extracomment>ui/assistant/area_page.py</extracomment>
<translation>Los bordes del recuadro, en grados. El oeste y el sur son negativos.</translation>
</message>
<message>
<source>Give the study a name, such as that of the town.</source>
<extracomment>ui/assistant/area_page.py</extracomment>
<translation>Dé un nombre al estudio, como el de la localidad.</translation>
</message>
<message>
<source>Choose a folder for the study. It may be a new one.</source>
<extracomment>ui/assistant/area_page.py</extracomment>
<translation>Elija una carpeta para el estudio. Puede ser nueva.</translation>
</message>
<message>
<source>That folder holds a study already. Open it, or choose another folder.</source>
<extracomment>ui/assistant/area_page.py</extracomment>
<translation>Esa carpeta ya contiene un estudio. Ábralo o elija otra carpeta.</translation>
</message>
<message>
<source>West</source>
<extracomment>ui/assistant/area_page.py</extracomment>
<translation>Oeste</translation>
</message>
<message>
<source>South</source>
<extracomment>ui/assistant/area_page.py</extracomment>
<translation>Sur</translation>
</message>
<message>
<source>East</source>
<extracomment>ui/assistant/area_page.py</extracomment>
<translation>Este</translation>
</message>
<message>
<source>North</source>
<extracomment>ui/assistant/area_page.py</extracomment>
<translation>Norte</translation>
</message>
<message>
<source>Drag on the map from one corner to the opposite one.</source>
<extracomment>ui/assistant/area_page.py</extracomment>
<translation>Arrastre en el mapa desde una esquina hasta la opuesta.</translation>
</message>
<message>
<source>Type the latitude and then the longitude, in degrees, such as -16.92, 145.78.</source>
<extracomment>ui/assistant/area_page.py</extracomment>
<translation>Escriba la latitud y luego la longitud, en grados, por ejemplo -16.92, 145.78.</translation>
</message>
<message>
<source>There is no box yet.</source>
<extracomment>ui/assistant/area_page.py</extracomment>
<translation>Aún no hay recuadro.</translation>
</message>
<message>
<source>West must be less than east, and south less than north. Latitudes lie between -85 and 85, and longitudes between -180 and 180.</source>
<extracomment>ui/assistant/area_page.py</extracomment>
<translation>El oeste debe ser menor que el este, y el sur menor que el norte. Las latitudes van de -85 a 85, y las longitudes de -180 a 180.</translation>
</message>
<message>
<source>The box is {width} km by {height} km.</source>
<extracomment>ui/assistant/area_page.py</extracomment>
<translation>El recuadro mide {width} km por {height} km.</translation>
</message>
<message>
<source>That is too small to hold a town and its shore.</source>
<extracomment>ui/assistant/area_page.py</extracomment>
<translation>Es demasiado pequeño para abarcar una localidad y su costa.</translation>
</message>
<message>
<source>That is too large for one study. Zoom in, and draw it again.</source>
<extracomment>ui/assistant/area_page.py</extracomment>
<translation>Es demasiado grande para un solo estudio. Acerque el mapa y dibújelo de nuevo.</translation>
</message>
<message>
<source>So large a box takes longer, or gets coarser cells.</source>
<extracomment>ui/assistant/area_page.py</extracomment>
<translation>Un recuadro tan grande tarda más, o recibe celdas más gruesas.</translation>
</message>
<message>
<source>Trial, not for decisions</source>
<extracomment>ui/assistant/budget_page.py</extracomment>
<translation>Prueba, no apta para decisiones</translation>
</message>
<message>
<source>Screening</source>
<extracomment>ui/assistant/budget_page.py</extracomment>
<translation>Evaluación preliminar</translation>
</message>
<message>
<source>Thorough study</source>
<extracomment>ui/assistant/budget_page.py</extracomment>
<translation>Estudio exhaustivo</translation>
</message>
<message>
<source>Budget</source>
<extracomment>ui/assistant/budget_page.py</extracomment>
<translation>Tiempo de cálculo</translation>
</message>
<message>
<source>How long may it take?</source>
<extracomment>ui/assistant/budget_page.py</extracomment>
<translation>¿Cuánto puede tardar?</translation>
</message>
<message>
<source>The sampling error is the standard error of the flood's height above the sea. It does not include the errors of the data, or of the earthquakes' rates. The times are for this computer, and may be off by a factor of two.</source>
<extracomment>ui/assistant/budget_page.py</extracomment>
<translation>El error de muestreo es el error estándar de la altura de la inundación sobre el mar. No incluye los errores de los datos ni los de las tasas de los terremotos. Los tiempos son para este equipo, y pueden desviarse en un factor de dos.</translation>
</message>
<message>
<source>Every event of this study's catalog is run.</source>
<extracomment>ui/assistant/budget_page.py</extracomment>
<translation>Se simulan todos los eventos del catálogo de este estudio.</translation>
</message>
<message>
<source>The study floods the town with a sample of all possible earthquakes. A larger sample takes longer and has a smaller error. You can start small: a larger sample reuses the floods of a smaller one.</source>
<extracomment>ui/assistant/budget_page.py</extracomment>
<translation>El estudio inunda la localidad con una muestra de todos los terremotos posibles. Una muestra mayor tarda más y tiene un error menor. Puede empezar con una pequeña: una muestra mayor reutiliza las inundaciones de una menor.</translation>
</message>
<message>
<source>The time is not known.</source>
<extracomment>ui/assistant/budget_page.py</extracomment>
<translation>Se desconoce el tiempo.</translation>
</message>
<message>
<source>Estimating the time…</source>
<extracomment>ui/assistant/budget_page.py</extracomment>
<translation>Estimando el tiempo…</translation>
</message>
<message>
<source>As in the study file</source>
<extracomment>ui/assistant/budget_page.py</extracomment>
<translation>Como en el archivo de estudio</translation>
</message>
<message>
<source>{name}: {count} earthquakes</source>
<extracomment>ui/assistant/budget_page.py</extracomment>
<translation>{name}: {count} terremotos</translation>
</message>
<message>
<source>About {time}, and {size} of disk.</source>
<extracomment>ui/assistant/budget_page.py</extracomment>
<translation>Aproximadamente {time}, y {size} de disco.</translation>
</message>
<message>
<source>{percent}% at {years} years</source>
<extracomment>ui/assistant/budget_page.py</extracomment>
<translation>{percent}% a {years} años</translation>
</message>
<message>
<source>Sampling error: {errors}</source>
<extracomment>ui/assistant/budget_page.py</extracomment>
<translation>Error de muestreo: {errors}</translation>
</message>
<message>
<source>The sampling error is not known.</source>
<extracomment>ui/assistant/budget_page.py</extracomment>
<translation>Se desconoce el error de muestreo.</translation>
</message>
<message>
<source>Look at the map. The shoreline should lie where you know it to be, and the harbour should be open to the sea.</source>
<extracomment>ui/assistant/check_page.py</extracomment>
<translation>Mire el mapa. La línea de costa debe estar donde usted sabe que está, y el puerto debe estar abierto al mar.</translation>
</message>
<message>
<source>Check</source>
<extracomment>ui/assistant/check_page.py</extracomment>
<translation>Comprobación</translation>
</message>
<message>
<source>Are the data good enough?</source>
<extracomment>ui/assistant/check_page.py</extracomment>
<translation>¿Son los datos lo bastante buenos?</translation>
</message>
<message>
<source>Grade of the data: {grade}</source>
<extracomment>ui/assistant/check_page.py</extracomment>
<translation>Categoría de los datos: {grade}</translation>
</message>
<message>
<source>Elevation, with cells of {size}</source>
<extracomment>ui/assistant/check_page.py</extracomment>
<translation>Elevación, con celdas de {size}</translation>
</message>
<message>
<source>Its heights were changed by {offset} m, from {datum} to mean sea level.</source>
<extracomment>ui/assistant/check_page.py</extracomment>
<translation>Sus alturas se corrigieron en {offset} m, desde {datum} al nivel medio del mar.</translation>
</message>
<message>
<source>its own datum</source>
<extracomment>ui/assistant/check_page.py</extracomment>
<translation>su propio datum</translation>
</message>
<message>
<source>Its zero is mean sea level.</source>
<extracomment>ui/assistant/check_page.py</extracomment>
<translation>Su cero es el nivel medio del mar.</translation>
</message>
<message>
<source>Its vertical datum is {datum}.</source>
<extracomment>ui/assistant/check_page.py</extracomment>
<translation>Su datum vertical es {datum}.</translation>
</message>
<message>
<source>Its vertical datum is not known.</source>
<extracomment>ui/assistant/check_page.py</extracomment>
<translation>Se desconoce su datum vertical.</translation>
</message>
<message>
<source>It includes roofs and trees.</source>
<extracomment>ui/assistant/check_page.py</extracomment>
<translation>Incluye techos y árboles.</translation>
</message>
<message>
<source>It has no depths of its own.</source>
<extracomment>ui/assistant/check_page.py</extracomment>
<translation>No tiene profundidades propias.</translation>
</message>
<message>
<source>Station {name}, {distance} km away</source>
<extracomment>ui/assistant/check_page.py</extracomment>
<translation>Estación {name}, a {distance} km</translation>
</message>
<message>
<source>Download public data, give your own, or do both. Your own come first.</source>
<extracomment>ui/assistant/data_page.py</extracomment>
<translation>Descargue datos públicos, aporte los suyos o haga ambas cosas. Los suyos tienen prioridad.</translation>
</message>
<message>
<source>Data</source>
<extracomment>ui/assistant/data_page.py</extracomment>
<translation>Datos</translation>
</message>
<message>
<source>Which data?</source>
<extracomment>ui/assistant/data_page.py</extracomment>
<translation>¿Qué datos?</translation>
</message>
<message>
<source>Agree and download</source>
<extracomment>ui/assistant/data_page.py</extracomment>
<translation>Aceptar y descargar</translation>
</message>
<message>
<source>Public data</source>
<extracomment>ui/assistant/data_page.py</extracomment>
<translation>Datos públicos</translation>
</message>
<message>
<source>My own data</source>
<extracomment>ui/assistant/data_page.py</extracomment>
<translation>Mis propios datos</translation>
</message>
<message>
<source>The ticked data are about {size}. By downloading them you accept their licences, and their servers learn where your box is.</source>
<extracomment>ui/assistant/data_page.py</extracomment>
<translation>Los datos marcados ocupan aproximadamente {size}. Al descargarlos acepta sus licencias, y sus servidores sabrán dónde está su recuadro.</translation>
</message>
<message>
<source>The data are downloaded. Choose Next to see them on the map.</source>
<extracomment>ui/assistant/data_page.py</extracomment>
<translation>Los datos están descargados. Pulse «Siguiente» para verlos en el mapa.</translation>
</message>
<message>
<source>Tick the data to download, or give your own DEMs.</source>
<extracomment>ui/assistant/data_page.py</extracomment>
<translation>Marque los datos que desea descargar, o aporte sus propios MDE.</translation>
</message>
<message>
<source>downloaded</source>
<extracomment>ui/assistant/data_page.py</extracomment>
<translation>descargado</translation>
</message>
<message>
<source>not found</source>
<extracomment>ui/assistant/data_page.py</extracomment>
<translation>no encontrado</translation>
</message>
<message>
<source>{source}. Licence: {licence}.</source>
<extracomment>ui/assistant/data_page.py</extracomment>
<translation>{source}. Licencia: {licence}.</translation>
</message>
<message>
<source>The study's folder holds downloads that do not cover this box. Download again, or go back and choose another folder.</source>
<extracomment>ui/assistant/data_page.py</extracomment>
<translation>La carpeta del estudio contiene descargas que no cubren este recuadro. Descargue de nuevo, o vuelva atrás y elija otra carpeta.</translation>
</message>
<message>
<source>Downloading</source>
<extracomment>ui/assistant/data_page.py</extracomment>
<translation>Descargando</translation>
</message>
<message>
<source>Preparing the data and writing the study</source>
<extracomment>ui/assistant/data_page.py</extracomment>
<translation>Preparando los datos y escribiendo el estudio</translation>
</message>
<message>
<source>Study assistant</source>
<extracomment>ui/assistant/dock.py</extracomment>
<translation>Asistente de estudio</translation>
</message>
<message>
<source>Open…</source>
<extracomment>ui/assistant/dock.py</extracomment>
<translation>Abrir…</translation>
</message>
<message>
<source>Open any study file</source>
<extracomment>ui/assistant/dock.py</extracomment>
<translation>Abrir cualquier archivo de estudio</translation>
</message>
<message>
<source>Settings…</source>
<extracomment>ui/assistant/dock.py</extracomment>
<translation>Configuración…</translation>
</message>
<message>
<source>Edit the study file</source>
<extracomment>ui/assistant/dock.py</extracomment>
<translation>Editar el archivo de estudio</translation>
</message>
<message>
<source>The assistant needs the toolbox's engine. Setting it up downloads about 250 MB from pypi.org, and keeps 1 GB in your QGIS profile.</source>
<extracomment>ui/assistant/dock.py</extracomment>
<translation>El asistente necesita el motor de la caja de herramientas. Su instalación descarga unos 250 MB de pypi.org, y ocupa 1 GB en su perfil de QGIS.</translation>
</message>
<message>
<source>Back</source>
<extracomment>ui/assistant/dock.py</extracomment>
<translation>Atrás</translation>
</message>
<message>
<source>Next</source>
<extracomment>ui/assistant/dock.py</extracomment>
<translation>Siguiente</translation>
</message>
<message>
<source>The study's files have changed. Choose Next to write the study again.</source>
<extracomment>ui/assistant/dock.py</extracomment>
<translation>Los archivos del estudio han cambiado. Pulse «Siguiente» para escribir el estudio de nuevo.</translation>
</message>
<message>
<source>Study files (*.toml)</source>
<extracomment>ui/assistant/dock.py</extracomment>
<translation>Archivos de estudio (*.toml)</translation>
</message>
<message>
<source>Open a study</source>
<extracomment>ui/assistant/dock.py</extracomment>
<translation>Abrir un estudio</translation>
</message>
<message>
<source>Starting the engine…</source>
<extracomment>ui/assistant/dock.py</extracomment>
<translation>Iniciando el motor…</translation>
</message>
<message>
<source>Reading…</source>
<extracomment>ui/assistant/dock.py</extracomment>
<translation>Leyendo…</translation>
</message>
<message>
<source>Settings of {file}</source>
<extracomment>ui/assistant/editor.py</extracomment>
<translation>Configuración de {file}</translation>
</message>
<message>
<source>Form</source>
<extracomment>ui/assistant/editor.py</extracomment>
<translation>Formulario</translation>
</message>
<message>
<source>Text</source>
<extracomment>ui/assistant/editor.py</extracomment>
<translation>Texto</translation>
</message>
<message>
<source>Save</source>
<extracomment>ui/assistant/editor.py</extracomment>
<translation>Guardar</translation>
</message>
<message>
<source>Cancel</source>
<extracomment>ui/assistant/editor.py</extracomment>
<translation>Cancelar</translation>
</message>
<message>
<source>An empty field means the default. Point at a field to read what it does.</source>
<extracomment>ui/assistant/editor.py</extracomment>
<translation>Un campo vacío equivale al valor por defecto. Señale un campo para leer qué hace.</translation>
</message>
<message>
<source>Checking the study…</source>
<extracomment>ui/assistant/editor.py</extracomment>
<translation>Comprobando el estudio…</translation>
</message>
<message>
<source>World map (ETOPO5)</source>
<extracomment>ui/assistant/map_layers.py</extracomment>
<translation>Mapa mundial (ETOPO5)</translation>
</message>
<message>
<source>The study "{title}" is not finished. You can resume it.</source>
<extracomment>ui/assistant/memory.py</extracomment>
<translation>El estudio «{title}» no ha terminado. Puede reanudarlo.</translation>
</message>
<message>
<source>Open the study assistant</source>
<extracomment>ui/assistant/memory.py</extracomment>
<translation>Abrir el asistente de estudio</translation>
</message>
<message>
<source>A record of sea level, or constituents</source>
<extracomment>ui/assistant/own_data.py</extracomment>
<translation>Un registro del nivel del mar, o componentes armónicas</translation>
</message>
<message>
<source>A grid of people, or points with a count</source>
<extracomment>ui/assistant/own_data.py</extracomment>
<translation>Una malla de población, o puntos con un recuento</translation>
</message>
<message>
<source>Points or polygons</source>
<extracomment>ui/assistant/own_data.py</extracomment>
<translation>Puntos o polígonos</translation>
</message>
<message>
<source>Lines</source>
<extracomment>ui/assistant/own_data.py</extracomment>
<translation>Líneas</translation>
</message>
<message>
<source>A raster of classes</source>
<extracomment>ui/assistant/own_data.py</extracomment>
<translation>Un ráster de clases</translation>
</message>
<message>
<source>Datum: as stated</source>
<extracomment>ui/assistant/own_data.py</extracomment>
<translation>Datum: el indicado</translation>
</message>
<message>
<source>The zero of this DEM's heights, if its file does not state it. MSL is mean sea level. Another datum is converted to that, if the tide gives its height.</source>
<extracomment>ui/assistant/own_data.py</extracomment>
<translation>El cero de las alturas de este MDE, si su archivo no lo indica. MSL es el nivel medio del mar. Otro datum se convierte a ese nivel, si la marea da su altura.</translation>
</message>
<message>
<source>A local DEM of the bare ground and the sea floor improves a study most. With your own DEMs you need to download nothing. If one is in feet, or holds depths, first give it to the tool Prepare DEMs.</source>
<extracomment>ui/assistant/own_data.py</extracomment>
<translation>Lo que más mejora un estudio es un MDE local del suelo desnudo y del fondo marino. Con sus propios MDE no necesita descargar nada. Si alguno está en pies o contiene profundidades, páselo primero a la herramienta Preparar los MDE.</translation>
</message>
<message>
<source>Other data, if you have them</source>
<extracomment>ui/assistant/own_data.py</extracomment>
<translation>Otros datos, si los tiene</translation>
</message>
<message>
<source>Choose a file, or a layer of the project</source>
<extracomment>ui/assistant/path_fields.py</extracomment>
<translation>Elija un archivo o una capa del proyecto</translation>
</message>
<message>
<source>From the disk…</source>
<extracomment>ui/assistant/path_fields.py</extracomment>
<translation>Desde el disco…</translation>
</message>
<message>
<source>Add a file</source>
<extracomment>ui/assistant/path_fields.py</extracomment>
<translation>Añadir un archivo</translation>
</message>
<message>
<source>Run</source>
<extracomment>ui/assistant/run_page.py</extracomment>
<translation>Ejecutar</translation>
</message>
<message>
<source>Run the study</source>
<extracomment>ui/assistant/run_page.py</extracomment>
<translation>Ejecutar el estudio</translation>
</message>
<message>
<source>All</source>
<extracomment>ui/assistant/run_page.py</extracomment>
<translation>Todos</translation>
</message>
<message>
<source>Folder of the results</source>
<extracomment>ui/assistant/run_page.py</extracomment>
<translation>Carpeta de los resultados</translation>
</message>
<message>
<source>Cores to use</source>
<extracomment>ui/assistant/run_page.py</extracomment>
<translation>Núcleos que se usan</translation>
</message>
<message>
<source>Open the project</source>
<extracomment>ui/assistant/run_page.py</extracomment>
<translation>Abrir el proyecto</translation>
</message>
<message>
<source>Open the report</source>
<extracomment>ui/assistant/run_page.py</extracomment>
<translation>Abrir el informe</translation>
</message>
<message>
<source>Open the printed map</source>
<extracomment>ui/assistant/run_page.py</extracomment>
<translation>Abrir el mapa impreso</translation>
</message>
<message>
<source>Open the evacuation sheets</source>
<extracomment>ui/assistant/run_page.py</extracomment>
<translation>Abrir los planos de evacuación</translation>
</message>
<message>
<source>Open the folder</source>
<extracomment>ui/assistant/run_page.py</extracomment>
<translation>Abrir la carpeta</translation>
</message>
<message>
<source>You may close this panel. If you cancel or close QGIS, the finished floods are kept, and you can resume later.</source>
<extracomment>ui/assistant/run_page.py</extracomment>
<translation>Puede cerrar este panel. Si cancela o cierra QGIS, las inundaciones terminadas se conservan, y puede reanudar más tarde.</translation>
</message>
<message>
<source>The run has stopped. Its finished floods are kept, so you can resume it.</source>
<extracomment>ui/assistant/run_page.py</extracomment>
<translation>La ejecución se ha detenido. Sus inundaciones terminadas se conservan, así que puede reanudarla.</translation>
</message>
<message>
<source>The study is finished. Read the report's first page before you use a map.</source>
<extracomment>ui/assistant/run_page.py</extracomment>
<translation>El estudio ha terminado. Lea la primera página del informe antes de usar un mapa.</translation>
</message>
<message>
<source>The study runs in the background. You can cancel it, and resume it later.</source>
<extracomment>ui/assistant/run_page.py</extracomment>
<translation>El estudio se ejecuta en segundo plano. Puede cancelarlo y reanudarlo más tarde.</translation>
</message>
<message>
<source>Run again</source>
<extracomment>ui/assistant/run_page.py</extracomment>
<translation>Ejecutar de nuevo</translation>
</message>
<message>
<source>Resume</source>
<extracomment>ui/assistant/run_page.py</extracomment>
<translation>Reanudar</translation>
</message>
<message>
<source>Results</source>
<extracomment>ui/assistant/run_page.py</extracomment>
<translation>Resultados</translation>
</message>
<message>
<source>Results of an earlier run, which may be out of date</source>
<extracomment>ui/assistant/run_page.py</extracomment>
<translation>Resultados de una ejecución anterior, que pueden estar desactualizados</translation>
</message>
<message>
<source>There are no evacuation sheets, because the study has no settings for evacuation.</source>
<extracomment>ui/assistant/run_page.py</extracomment>
<translation>No hay planos de evacuación, porque el estudio no tiene configuración de evacuación.</translation>
</message>
<message>
<source>A name in quotes is a setting. To change it, search for it under Settings.</source>
<extracomment>ui/assistant/run_page.py</extracomment>
<translation>Un nombre entre comillas es un ajuste. Para cambiarlo, búsquelo en Configuración.</translation>
</message>
<message>
<source>That folder holds the results of {study}. Choose another folder.</source>
<extracomment>ui/assistant/run_page.py</extracomment>
<translation>Esa carpeta contiene los resultados de {study}. Elija otra carpeta.</translation>
</message>
<message>
<source>Expect about {time} in all.</source>
<extracomment>ui/assistant/run_page.py</extracomment>
<translation>Se prevé aproximadamente {time} en total.</translation>
</message>
<message>
<source>Floods to map: {count}. Of those, already done: {done}. Expect about {time}, {memory} of memory and {disk} of disk.</source>
<extracomment>ui/assistant/run_page.py</extracomment>
<translation>Inundaciones por cartografiar: {count}. De ellas, ya terminadas: {done}. Se prevé aproximadamente {time}, {memory} de memoria y {disk} de disco.</translation>
</message>
<message>
<source>Running the study</source>
<extracomment>ui/assistant/run_page.py</extracomment>
<translation>Ejecutando el estudio</translation>
</message>
<message>
<source>The study "{title}" is finished.</source>
<extracomment>ui/assistant/run_page.py</extracomment>
<translation>El estudio «{title}» ha terminado.</translation>
</message>
<message>
<source>Depths whose probability is mapped (m)</source>
<extracomment>ui/assistant/setting_fields.py</extracomment>
<translation>Profundidades cuya probabilidad se cartografía (m)</translation>
</message>
<message>
<source>Longitude and latitude of the place</source>
<extracomment>ui/assistant/setting_fields.py</extracomment>
<translation>Longitud y latitud del lugar</translation>
</message>
<message>
<source>Sites for the report</source>
<extracomment>ui/assistant/setting_fields.py</extracomment>
<translation>Emplazamientos para el informe</translation>
</message>
<message>
<source>Check the transects in 2D</source>
<extracomment>ui/assistant/setting_fields.py</extracomment>
<translation>Comprobar los transectos en 2D</translation>
</message>
<message>
<source>Yes</source>
<extracomment>ui/assistant/setting_fields.py</extracomment>
<translation>Sí</translation>
</message>
<message>
<source>No</source>
<extracomment>ui/assistant/setting_fields.py</extracomment>
<translation>No</translation>
</message>
<message>
<source>Default</source>
<extracomment>ui/assistant/setting_fields.py</extracomment>
<translation>Por defecto</translation>
</message>
<message>
<source>Floods and maps</source>
<extracomment>ui/assistant/setting_form.py</extracomment>
<translation>Inundaciones y mapas</translation>
</message>
<message>
<source>Earthquake with random slip, number {number}</source>
<extracomment>ui/assistant/setting_form.py</extracomment>
<translation>Terremoto con deslizamiento aleatorio, número {number}</translation>
</message>
<message>
<source>Evacuation</source>
<extracomment>ui/assistant/setting_form.py</extracomment>
<translation>Evacuación</translation>
</message>
<message>
<source>Loss</source>
<extracomment>ui/assistant/setting_form.py</extracomment>
<translation>Pérdida</translation>
</message>
<message>
<source>Show all settings</source>
<extracomment>ui/assistant/setting_form.py</extracomment>
<translation>Mostrar todos los ajustes</translation>
</message>
<message>
<source>Find a setting</source>
<extracomment>ui/assistant/setting_form.py</extracomment>
<translation>Buscar un ajuste</translation>
</message>
<message>
<source>The form has no field for {keys}. They stay as they are in the text.</source>
<extracomment>ui/assistant/setting_form.py</extracomment>
<translation>El formulario no tiene campo para {keys}. Quedan como están en el texto.</translation>
</message>
<message>
<source>Where do tsunamis come from?</source>
<extracomment>ui/assistant/sources_page.py</extracomment>
<translation>¿De dónde vienen los tsunamis?</translation>
</message>
<message>
<source>Compute the offshore hazard</source>
<extracomment>ui/assistant/sources_page.py</extracomment>
<translation>Calcular la amenaza mar adentro</translation>
</message>
<message>
<source>These are not flood heights: a wave grows several times on its way to the shore. Landslides, volcanoes and most crustal faults are not included.</source>
<extracomment>ui/assistant/sources_page.py</extracomment>
<translation>No son alturas de inundación: una ola crece varias veces en su camino a la costa. No se incluyen deslizamientos de tierra, volcanes ni la mayoría de las fallas corticales.</translation>
</message>
<message>
<source>Open the offshore report</source>
<extracomment>ui/assistant/sources_page.py</extracomment>
<translation>Abrir el informe de mar adentro</translation>
</message>
<message>
<source>Show the star</source>
<extracomment>ui/assistant/sources_page.py</extracomment>
<translation>Mostrar la estrella</translation>
</message>
<message>
<source>Show all zones</source>
<extracomment>ui/assistant/sources_page.py</extracomment>
<translation>Mostrar todas las zonas</translation>
</message>
<message>
<source>This study has its own catalog of events, and uses no source zones.</source>
<extracomment>ui/assistant/sources_page.py</extracomment>
<translation>Este estudio tiene su propio catálogo de eventos, y no usa zonas fuente.</translation>
</message>
<message>
<source>The toolbox knows the world's subduction zones. It can find how often their earthquakes send waves of each height to deep water off the town. That takes a few minutes, and the study reuses the waves.</source>
<extracomment>ui/assistant/sources_page.py</extracomment>
<translation>La caja de herramientas conoce las zonas de subducción del mundo. Puede calcular con qué frecuencia sus terremotos envían olas de cada altura a las aguas profundas frente a la localidad. Eso tarda unos minutos, y el estudio reutiliza las olas.</translation>
</message>
<message>
<source>The town is not assessed, so the study cannot be run.</source>
<extracomment>ui/assistant/sources_page.py</extracomment>
<translation>La localidad queda sin evaluar, así que no se puede ejecutar el estudio.</translation>
</message>
<message>
<source>The curve shows how often waves pass the star on the map, where the sea is {depth} m deep. Check that the star lies off your coast.</source>
<extracomment>ui/assistant/sources_page.py</extracomment>
<translation>La curva muestra con qué frecuencia pasan olas por la estrella del mapa, donde el mar tiene {depth} m de profundidad. Compruebe que la estrella esté frente a su costa.</translation>
</message>
<message>
<source>Computing the offshore hazard</source>
<extracomment>ui/assistant/sources_page.py</extracomment>
<translation>Calculando la amenaza mar adentro</translation>
</message>
<message>
<source>Offshore point</source>
<extracomment>ui/assistant/sources_page.py</extracomment>
<translation>Punto mar adentro</translation>
</message>
<message>
<source>These zones send no wave as often as once in {years} years</source>
<extracomment>ui/assistant/sources_page.py</extracomment>
<translation>Ninguna ola de estas zonas alcanza la frecuencia de una vez en {years} años</translation>
</message>
<message>
<source>Once in {years} years: {height} m offshore</source>
<extracomment>ui/assistant/sources_page.py</extracomment>
<translation>Una vez en {years} años: {height} m mar adentro</translation>
</message>
<message>
<source>16th and 84th percentiles</source>
<extracomment>ui/assistant/sources_page.py</extracomment>
<translation>Percentiles 16 y 84</translation>
</message>
<message>
<source>Mean</source>
<extracomment>ui/assistant/sources_page.py</extracomment>
<translation>Media</translation>
</message>
<message>
<source>Height above the still sea, in deep water (m)</source>
<extracomment>ui/assistant/sources_page.py</extracomment>
<translation>Altura sobre el mar en reposo, en aguas profundas (m)</translation>
</message>
<message>
<source>Times a year</source>
<extracomment>ui/assistant/sources_page.py</extracomment>
<translation>Veces al año</translation>
</message>
<message>
<source>Depths of the ocean</source>
<extracomment>ui/assistant/wording.py</extracomment>
<translation>Profundidades del océano</translation>
</message>
<message>
<source>Depths of the shelf</source>
<extracomment>ui/assistant/wording.py</extracomment>
<translation>Profundidades de la plataforma</translation>
</message>
<message>
<source>Elevation of the coast</source>
<extracomment>ui/assistant/wording.py</extracomment>
<translation>Elevación de la costa</translation>
</message>
<message>
<source>Elevation of the land</source>
<extracomment>ui/assistant/wording.py</extracomment>
<translation>Elevación del terreno</translation>
</message>
<message>
<source>Elevation</source>
<extracomment>ui/assistant/wording.py</extracomment>
<translation>Elevación</translation>
</message>
<message>
<source>Assets that are counted</source>
<extracomment>ui/assistant/wording.py</extracomment>
<translation>Elementos expuestos que se cuentan</translation>
</message>
<message>
<source>screening</source>
<extracomment>ui/assistant/wording.py</extracomment>
<translation>evaluación preliminar</translation>
</message>
<message>
<source>provisional</source>
<extracomment>ui/assistant/wording.py</extracomment>
<translation>provisional</translation>
</message>
<message>
<source>fit for a study</source>
<extracomment>ui/assistant/wording.py</extracomment>
<translation>aptos para un estudio</translation>
</message>
<message>
<source>These data can show whether the town needs a closer study. Do not draw evacuation zones from them. Every map will say so.</source>
<extracomment>ui/assistant/wording.py</extracomment>
<translation>Estos datos pueden mostrar si la localidad necesita un estudio más detallado. No trace zonas de evacuación a partir de ellos. Todos los mapas lo advertirán.</translation>
</message>
<message>
<source>The study can be run. Its report will name these limits:</source>
<extracomment>ui/assistant/wording.py</extracomment>
<translation>El estudio se puede ejecutar. Su informe indicará estas limitaciones:</translation>
</message>
<message>
<source>The final grade also depends on the source zones and on your budget.</source>
<extracomment>ui/assistant/wording.py</extracomment>
<translation>La categoría final depende también de las zonas fuente y del tiempo de cálculo que elija.</translation>
</message>
<message>
<source>{number} s</source>
<extracomment>ui/assistant/wording.py</extracomment>
<translation>{number} s</translation>
</message>
<message>
<source>{number} min</source>
<extracomment>ui/assistant/wording.py</extracomment>
<translation>{number} min</translation>
</message>
<message>
<source>{number} hours</source>
<extracomment>ui/assistant/wording.py</extracomment>
<translation>{number} horas</translation>
</message>
<message>
<source>under 1 MB</source>
<extracomment>ui/assistant/wording.py</extracomment>
<translation>menos de 1 MB</translation>
</message>
<message>
<source>The disk has only {size} free.</source>
<extracomment>ui/assistant/wording.py</extracomment>
<translation>El disco solo tiene {size} libres.</translation>
</message>
<message>
<source>The earthquakes are not drawn yet, so the run may take several times as long.</source>
<extracomment>ui/assistant/wording.py</extracomment>
<translation>Los terremotos aún no se han muestreado, por lo que el cálculo puede tardar varias veces más.</translation>
</message>
<message>
<source>Computing the flood</source>
<extracomment>ui/assistant/work_panel.py</extracomment>
<translation>Calculando la inundación</translation>
</message>
<message>
<source>It has run for {time}. You can go on working in QGIS.</source>
<extracomment>ui/assistant/work_panel.py</extracomment>
<translation>Lleva {time} en ejecución. Puede seguir trabajando en QGIS.</translation>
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
<source>preparing the animation…</source>
<extracomment>ui/explorer/player.py</extracomment>
<translation>preparando la animación…</translation>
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
<source>Land slope</source>
<extracomment>ui/explorer/ranges.py</extracomment>
<translation>Pendiente en tierra</translation>
</message>
<message>
<source>Shelf slope</source>
<extracomment>ui/explorer/ranges.py</extracomment>
<translation>Pendiente de plataforma</translation>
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
<source>Open the evacuation sheet</source>
<extracomment>ui/first_run.py</extracomment>
<translation>Abrir el plano de evacuación</translation>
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
<source>Tree cover</source>
<extracomment>legend of cover</extracomment>
<translation>Cobertura arbórea</translation>
</message>
<message>
<source>Shrubland</source>
<extracomment>legend of cover</extracomment>
<translation>Matorral</translation>
</message>
<message>
<source>Grassland</source>
<extracomment>legend of cover</extracomment>
<translation>Pastizal</translation>
</message>
<message>
<source>Cropland</source>
<extracomment>legend of cover</extracomment>
<translation>Cultivos</translation>
</message>
<message>
<source>Built-up</source>
<extracomment>legend of cover</extracomment>
<translation>Zona construida</translation>
</message>
<message>
<source>Bare or sparse vegetation</source>
<extracomment>legend of cover</extracomment>
<translation>Suelo desnudo o vegetación escasa</translation>
</message>
<message>
<source>Snow and ice</source>
<extracomment>legend of cover</extracomment>
<translation>Nieve y hielo</translation>
</message>
<message>
<source>Permanent water bodies</source>
<extracomment>legend of cover</extracomment>
<translation>Cuerpos de agua permanentes</translation>
</message>
<message>
<source>Herbaceous wetland</source>
<extracomment>legend of cover</extracomment>
<translation>Humedal herbáceo</translation>
</message>
<message>
<source>Mangroves</source>
<extracomment>legend of cover</extracomment>
<translation>Manglares</translation>
</message>
<message>
<source>Moss and lichen</source>
<extracomment>legend of cover</extracomment>
<translation>Musgos y líquenes</translation>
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
<source>Toward the north (0° to 22.5°)</source>
<extracomment>legend of current_direction</extracomment>
<translation>Hacia el norte (0° a 22.5°)</translation>
</message>
<message>
<source>Toward the north-east</source>
<extracomment>legend of current_direction</extracomment>
<translation>Hacia el noreste</translation>
</message>
<message>
<source>Toward the east</source>
<extracomment>legend of current_direction</extracomment>
<translation>Hacia el este</translation>
</message>
<message>
<source>Toward the south-east</source>
<extracomment>legend of current_direction</extracomment>
<translation>Hacia el sureste</translation>
</message>
<message>
<source>Toward the south</source>
<extracomment>legend of current_direction</extracomment>
<translation>Hacia el sur</translation>
</message>
<message>
<source>Toward the south-west</source>
<extracomment>legend of current_direction</extracomment>
<translation>Hacia el suroeste</translation>
</message>
<message>
<source>Toward the west</source>
<extracomment>legend of current_direction</extracomment>
<translation>Hacia el oeste</translation>
</message>
<message>
<source>Toward the north-west</source>
<extracomment>legend of current_direction</extracomment>
<translation>Hacia el noroeste</translation>
</message>
<message>
<source>Toward the north (337.5° to 360°)</source>
<extracomment>legend of current_direction</extracomment>
<translation>Hacia el norte (337.5° a 360°)</translation>
</message>
<message>
<source>Never so fast</source>
<extracomment>legend of current_duration</extracomment>
<translation>Nunca tan rápida</translation>
</message>
<message>
<source>Under 2 min</source>
<extracomment>legend of current_duration</extracomment>
<translation>Menos de 2 min</translation>
</message>
<message>
<source>2 to 5 min</source>
<extracomment>legend of current_duration</extracomment>
<translation>2 a 5 min</translation>
</message>
<message>
<source>Over 2 h</source>
<extracomment>legend of current_duration</extracomment>
<translation>Más de 2 h</translation>
</message>
<message>
<source>Void</source>
<extracomment>legend of dem_artefacts</extracomment>
<translation>Vacío</translation>
</message>
<message>
<source>Block or line of zeros</source>
<extracomment>legend of dem_artefacts</extracomment>
<translation>Bloque o línea de ceros</translation>
</message>
<message>
<source>Spike</source>
<extracomment>legend of dem_artefacts</extracomment>
<translation>Pico</translation>
</message>
<message>
<source>Pit</source>
<extracomment>legend of dem_artefacts</extracomment>
<translation>Hoyo</translation>
</message>
<message>
<source>Cliff in the sea floor</source>
<extracomment>legend of dem_artefacts</extracomment>
<translation>Escarpe en el fondo marino</translation>
</message>
<message>
<source>Perfectly flat</source>
<extracomment>legend of dem_artefacts</extracomment>
<translation>Totalmente plano</translation>
</message>
<message>
<source>Terraces of whole metres</source>
<extracomment>legend of dem_artefacts</extracomment>
<translation>Terrazas de metros enteros</translation>
</message>
<message>
<source>DEM</source>
<extracomment>legend of dem_coverage</extracomment>
<translation>MDE</translation>
</message>
<message>
<source>Finer DEM is over 5 m higher</source>
<extracomment>legend of dem_seams</extracomment>
<translation>MDE más fino: más de 5 m por encima</translation>
</message>
<message>
<source>Finer DEM is 1 to 5 m higher</source>
<extracomment>legend of dem_seams</extracomment>
<translation>MDE más fino: de 1 a 5 m por encima</translation>
</message>
<message>
<source>Small step, or high ground</source>
<extracomment>legend of dem_seams</extracomment>
<translation>Escalón pequeño, o terreno alto</translation>
</message>
<message>
<source>Finer DEM is 1 to 5 m lower</source>
<extracomment>legend of dem_seams</extracomment>
<translation>MDE más fino: de 1 a 5 m por debajo</translation>
</message>
<message>
<source>Finer DEM is over 5 m lower</source>
<extracomment>legend of dem_seams</extracomment>
<translation>MDE más fino: más de 5 m por debajo</translation>
</message>
<message>
<source>0 to 0.5 m</source>
<extracomment>legend of depth</extracomment>
<translation>0 a 0.5 m</translation>
</message>
<message>
<source>0.5 to 1 m</source>
<extracomment>legend of depth</extracomment>
<translation>0.5 a 1 m</translation>
</message>
<message>
<source>1 to 2 m</source>
<extracomment>legend of depth</extracomment>
<translation>1 a 2 m</translation>
</message>
<message>
<source>2 to 3 m</source>
<extracomment>legend of depth</extracomment>
<translation>2 a 3 m</translation>
</message>
<message>
<source>3 to 5 m</source>
<extracomment>legend of depth</extracomment>
<translation>3 a 5 m</translation>
</message>
<message>
<source>5 to 10 m</source>
<extracomment>legend of depth</extracomment>
<translation>5 a 10 m</translation>
</message>
<message>
<source>Over 10 m</source>
<extracomment>legend of depth</extracomment>
<translation>Más de 10 m</translation>
</message>
<message>
<source>None</source>
<extracomment>legend of depth_error</extracomment>
<translation>Ninguno</translation>
</message>
<message>
<source>Up to 0.1 m</source>
<extracomment>legend of depth_error</extracomment>
<translation>Hasta 0.1 m</translation>
</message>
<message>
<source>0.1 to 0.25 m</source>
<extracomment>legend of depth_error</extracomment>
<translation>0.1 a 0.25 m</translation>
</message>
<message>
<source>0.25 to 0.5 m</source>
<extracomment>legend of depth_error</extracomment>
<translation>0.25 a 0.5 m</translation>
</message>
<message>
<source>Over 2 m</source>
<extracomment>legend of depth_error</extracomment>
<translation>Más de 2 m</translation>
</message>
<message>
<source>Difference</source>
<extracomment>legend of difference</extracomment>
<translation>Diferencia</translation>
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
<source>Largest share of the hazard</source>
<extracomment>legend of dominant</extracomment>
<translation>Mayor contribución a la amenaza</translation>
</message>
<message>
<source>Never exceeded</source>
<extracomment>legend of dominant</extracomment>
<translation>Nunca se excede</translation>
</message>
<message>
<source>No fall</source>
<extracomment>legend of drawdown</extracomment>
<translation>Sin descenso</translation>
</message>
<message>
<source>Under 0.25 m</source>
<extracomment>legend of drawdown</extracomment>
<translation>Menos de 0.25 m</translation>
</message>
<message>
<source>5 to 8 m</source>
<extracomment>legend of drawdown</extracomment>
<translation>5 a 8 m</translation>
</message>
<message>
<source>Over 8 m</source>
<extracomment>legend of drawdown</extracomment>
<translation>Más de 8 m</translation>
</message>
<message>
<source>Just under 0 m</source>
<extracomment>legend of elevation</extracomment>
<translation>Justo por debajo de 0 m</translation>
</message>
<message>
<source>Depth under 1 m</source>
<extracomment>legend of energy_line</extracomment>
<translation>Profundidad menor de 1 m</translation>
</message>
<message>
<source>In doubt (see status)</source>
<extracomment>legend of energy_line</extracomment>
<translation>Dudoso (ver status)</translation>
</message>
<message>
<source>Ground above the energy line</source>
<extracomment>legend of energy_line</extracomment>
<translation>Terreno sobre la línea de energía</translation>
</message>
<message>
<source>Dry or not computed (see status)</source>
<extracomment>legend of energy_line</extracomment>
<translation>Seco o sin calcular (ver status)</translation>
</message>
<message>
<source>Below the datum</source>
<extracomment>legend of eta</extracomment>
<translation>Bajo el datum</translation>
</message>
<message>
<source>0 to 1 m</source>
<extracomment>legend of eta</extracomment>
<translation>0 a 1 m</translation>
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
<source>Stays on dry land</source>
<extracomment>legend of evacuation_people</extracomment>
<translation>Permanece en tierra seca</translation>
</message>
<message>
<source>Escapes</source>
<extracomment>legend of evacuation_people</extracomment>
<translation>Se pone a salvo</translation>
</message>
<message>
<source>Caught by the water</source>
<extracomment>legend of evacuation_people</extracomment>
<translation>Personas alcanzadas por el agua</translation>
</message>
<message>
<source>No route to safety</source>
<extracomment>legend of evacuation_people</extracomment>
<translation>Sin ruta a una zona segura</translation>
</message>
<message>
<source>Unknown</source>
<extracomment>legend of evacuation_people</extracomment>
<translation>Desconocido</translation>
</message>
<message>
<source>Dry road</source>
<extracomment>legend of evacuation_roads</extracomment>
<translation>Vía seca</translation>
</message>
<message>
<source>Slow walk (under 0.6 m/s)</source>
<extracomment>legend of evacuation_roads</extracomment>
<translation>Caminar despacio (menos de 0.6 m/s)</translation>
</message>
<message>
<source>Walk (0.6 to 1.2 m/s)</source>
<extracomment>legend of evacuation_roads</extracomment>
<translation>Caminar (0.6 a 1.2 m/s)</translation>
</message>
<message>
<source>Fast walk (1.2 to 1.8 m/s)</source>
<extracomment>legend of evacuation_roads</extracomment>
<translation>Caminar rápido (1.2 a 1.8 m/s)</translation>
</message>
<message>
<source>Jog (1.8 to 2.4 m/s)</source>
<extracomment>legend of evacuation_roads</extracomment>
<translation>Trotar (1.8 a 2.4 m/s)</translation>
</message>
<message>
<source>Run (2.4 to 3 m/s)</source>
<extracomment>legend of evacuation_roads</extracomment>
<translation>Correr (2.4 a 3 m/s)</translation>
</message>
<message>
<source>Sprint (3 to 4.5 m/s)</source>
<extracomment>legend of evacuation_roads</extracomment>
<translation>Correr a toda velocidad (3 a 4.5 m/s)</translation>
</message>
<message>
<source>Unlikely to survive (over 4.5 m/s)</source>
<extracomment>legend of evacuation_roads</extracomment>
<translation>Supervivencia improbable (más de 4.5 m/s)</translation>
</message>
<message>
<source>Main evacuation route</source>
<extracomment>legend of evacuation_routes</extracomment>
<translation>Ruta principal de evacuación</translation>
</message>
<message>
<source>Main route: walking is too slow from here</source>
<extracomment>legend of evacuation_routes</extracomment>
<translation>Ruta principal: desde aquí, caminar es demasiado lento</translation>
</message>
<message>
<source>Probability in the exposure time</source>
<extracomment>legend of exposure</extracomment>
<translation>Probabilidad en el tiempo de exposición</translation>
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
<source>Under 10 min</source>
<extracomment>legend of flood_time</extracomment>
<translation>Menos de 10 min</translation>
</message>
<message>
<source>10 to 15 min</source>
<extracomment>legend of flood_time</extracomment>
<translation>10 a 15 min</translation>
</message>
<message>
<source>15 to 20 min</source>
<extracomment>legend of flood_time</extracomment>
<translation>15 a 20 min</translation>
</message>
<message>
<source>30 to 45 min</source>
<extracomment>legend of flood_time</extracomment>
<translation>30 a 45 min</translation>
</message>
<message>
<source>45 to 60 min</source>
<extracomment>legend of flood_time</extracomment>
<translation>45 a 60 min</translation>
</message>
<message>
<source>Over 4 h</source>
<extracomment>legend of flood_time</extracomment>
<translation>Más de 4 h</translation>
</message>
<message>
<source>Not flooded</source>
<extracomment>legend of flood_time</extracomment>
<translation>No inundado</translation>
</message>
<message>
<source>Reached by some scenario</source>
<extracomment>legend of flood_zones</extracomment>
<translation>Alcanzado en algún escenario</translation>
</message>
<message>
<source>Tidal zone</source>
<extracomment>legend of flood_zones</extracomment>
<translation>Zona intermareal</translation>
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
<source>Edge of a return period</source>
<extracomment>legend of p_contours</extracomment>
<translation>Límite por período de retorno</translation>
</message>
<message>
<source>People in a cell</source>
<extracomment>legend of people</extracomment>
<translation>Personas por celda</translation>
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
<source>Difference in probability</source>
<extracomment>legend of probability_difference</extracomment>
<translation>Diferencia de probabilidad</translation>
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
<source>Proposed refuge (+ people saved)</source>
<extracomment>legend of refuge_sites</extracomment>
<translation>Refugio propuesto (+ personas salvadas)</translation>
</message>
<message>
<source>No land cover</source>
<extracomment>legend of roughness</extracomment>
<translation>Sin datos de cobertura del suelo</translation>
</message>
<message>
<source>Under 0.025: smoother than usual</source>
<extracomment>legend of roughness</extracomment>
<translation>Menos de 0.025: más liso de lo habitual</translation>
</message>
<message>
<source>0.025: the usual uniform value</source>
<extracomment>legend of roughness</extracomment>
<translation>0.025: el valor uniforme habitual</translation>
</message>
<message>
<source>0.025 to 0.035: rougher</source>
<extracomment>legend of roughness</extracomment>
<translation>0.025 a 0.035: más rugoso</translation>
</message>
<message>
<source>0.035 to 0.05</source>
<extracomment>legend of roughness</extracomment>
<translation>0.035 a 0.05</translation>
</message>
<message>
<source>0.05 to 0.07</source>
<extracomment>legend of roughness</extracomment>
<translation>0.05 a 0.07</translation>
</message>
<message>
<source>0.07 to 0.09</source>
<extracomment>legend of roughness</extracomment>
<translation>0.07 a 0.09</translation>
</message>
<message>
<source>Over 0.09</source>
<extracomment>legend of roughness</extracomment>
<translation>Más de 0.09</translation>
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
<source>Water without a tsunami</source>
<extracomment>legend of sea</extracomment>
<translation>Agua sin tsunami</translation>
</message>
<message>
<source>Share of the hazard</source>
<extracomment>legend of share</extracomment>
<translation>Contribución a la amenaza</translation>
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
<source>Assembly area</source>
<extracomment>legend of shelters</extracomment>
<translation>Punto de encuentro</translation>
</message>
<message>
<source>Refuge in the flood zone: go up</source>
<extracomment>legend of shelters</extracomment>
<translation>Refugio en la zona de inundación: suba</translation>
</message>
<message>
<source>Shelter that floods: not safe</source>
<extracomment>legend of shelters</extracomment>
<translation>Punto de encuentro inundable: no es seguro</translation>
</message>
<message>
<source>Shelter beyond the modelled area</source>
<extracomment>legend of shelters</extracomment>
<translation>Punto de encuentro fuera del área modelada</translation>
</message>
<message>
<source>Shelter with no road to it</source>
<extracomment>legend of shelters</extracomment>
<translation>Punto de encuentro sin vía de acceso</translation>
</message>
<message>
<source>Return period under 100 years</source>
<extracomment>legend of sources</extracomment>
<translation>Período de retorno menor de 100 años</translation>
</message>
<message>
<source>100 to 1000 years</source>
<extracomment>legend of sources</extracomment>
<translation>100 a 1000 años</translation>
</message>
<message>
<source>1000 years or more</source>
<extracomment>legend of sources</extracomment>
<translation>1000 años o más</translation>
</message>
<message>
<source>Cut off: no route</source>
<extracomment>legend of spare_time</extracomment>
<translation>Zona aislada: sin ruta</translation>
</message>
<message>
<source>Caught: over 10 min late</source>
<extracomment>legend of spare_time</extracomment>
<translation>Alcanzados: más de 10 min de retraso</translation>
</message>
<message>
<source>Caught: 5 to 10 min late</source>
<extracomment>legend of spare_time</extracomment>
<translation>Alcanzados: 5 a 10 min de retraso</translation>
</message>
<message>
<source>Caught: under 5 min late</source>
<extracomment>legend of spare_time</extracomment>
<translation>Alcanzados: menos de 5 min de retraso</translation>
</message>
<message>
<source>0 to 5 min to spare</source>
<extracomment>legend of spare_time</extracomment>
<translation>0 a 5 min de margen</translation>
</message>
<message>
<source>5 to 10 min to spare</source>
<extracomment>legend of spare_time</extracomment>
<translation>5 a 10 min de margen</translation>
</message>
<message>
<source>10 to 20 min to spare</source>
<extracomment>legend of spare_time</extracomment>
<translation>10 a 20 min de margen</translation>
</message>
<message>
<source>Over 20 min to spare</source>
<extracomment>legend of spare_time</extracomment>
<translation>Más de 20 min de margen</translation>
</message>
<message>
<source>Dry or shallow</source>
<extracomment>legend of spare_time</extracomment>
<translation>Seco o poco profundo</translation>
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
<source>0 to 5 min</source>
<extracomment>legend of walk_time</extracomment>
<translation>0 a 5 min</translation>
</message>
<message>
<source>Over 60 min</source>
<extracomment>legend of walk_time</extracomment>
<translation>Más de 60 min</translation>
</message>
<message>
<source>On safe ground</source>
<extracomment>legend of walking_people</extracomment>
<translation>En zona segura</translation>
</message>
<message>
<source>Walks up to 10 min</source>
<extracomment>legend of walking_people</extracomment>
<translation>Camina hasta 10 min</translation>
</message>
<message>
<source>Walks 10 to 20 min</source>
<extracomment>legend of walking_people</extracomment>
<translation>Camina 10 a 20 min</translation>
</message>
<message>
<source>Walks over 20 min</source>
<extracomment>legend of walking_people</extracomment>
<translation>Camina más de 20 min</translation>
</message>
<message>
<source>Caught</source>
<extracomment>legend of walking_people</extracomment>
<translation>Personas alcanzadas</translation>
</message>
<message>
<source>Wall, not overtopped</source>
<extracomment>legend of walls</extracomment>
<translation>Muro, no rebasado</translation>
</message>
<message>
<source>Wall, overtopped</source>
<extracomment>legend of walls</extracomment>
<translation>Muro, rebasado</translation>
</message>
<message>
<source>Wall, failed</source>
<extracomment>legend of walls</extracomment>
<translation>Muro, colapsado</translation>
</message>
<message>
<source>Wall, left out of the model</source>
<extracomment>legend of walls</extracomment>
<translation>Muro, omitido en el modelo</translation>
</message>
<message>
<source>Wall, outside the map</source>
<extracomment>legend of walls</extracomment>
<translation>Muro, fuera del mapa</translation>
</message>
<message>
<source>Thrust, with published rates</source>
<extracomment>legend of zones</extracomment>
<translation>Falla inversa, con tasas publicadas</translation>
</message>
<message>
<source>Normal fault, with published rates</source>
<extracomment>legend of zones</extracomment>
<translation>Falla normal, con tasas publicadas</translation>
</message>
<message>
<source>Rates not reviewed by an expert</source>
<extracomment>legend of zones</extracomment>
<translation>Tasas no revisadas por un experto</translation>
</message>
<message>
<source>NOAA's server gave exactly 0 m for {0} km2 of {1}, as it does when it leaves data out.</source>
<extracomment>engine/data/coastal_dems.py</extracomment>
<translation>El servidor de la NOAA dio exactamente 0 m en {0} km2 de {1}, como hace cuando omite datos.</translation>
</message>
<message>
<source>Those cells are left empty, and coarser DEMs fill them.</source>
<extracomment>engine/data/coastal_dems.py</extracomment>
<translation>Esas celdas quedan vacías, y las rellenan MDE más gruesos.</translation>
</message>
<message>
<source>Look at the DEM, or download it again with --refresh.</source>
<extracomment>engine/data/coastal_dems.py</extracomment>
<translation>Revise el MDE, o descárguelo de nuevo con --refresh.</translation>
</message>
<message>
<source>The reply was cut short.</source>
<extracomment>engine/data/connection.py</extracomment>
<translation>La respuesta se interrumpió.</translation>
</message>
<message>
<source>The request to {0} failed.</source>
<extracomment>engine/data/connection.py</extracomment>
<translation>Falló la solicitud a {0}.</translation>
</message>
<message>
<source>The server stopped answering.</source>
<extracomment>engine/data/connection.py</extracomment>
<translation>El servidor dejó de responder.</translation>
</message>
<message>
<source>The server answered {0} ({1}).</source>
<extracomment>engine/data/connection.py</extracomment>
<translation>El servidor respondió {0} ({1}).</translation>
</message>
<message>
<source>The reply is empty.</source>
<extracomment>engine/data/connection.py</extracomment>
<translation>La respuesta está vacía.</translation>
</message>
<message>
<source>Check the user name and the password of the proxy.</source>
<extracomment>engine/data/connection.py</extracomment>
<translation>Compruebe el nombre de usuario y la contraseña del proxy.</translation>
</message>
<message>
<source>If the address has changed, give the new one with --services.</source>
<extracomment>engine/data/connection.py</extracomment>
<translation>Si la dirección ha cambiado, indique la nueva con --services.</translation>
</message>
<message>
<source>The server's certificate is not trusted ({0}).</source>
<extracomment>engine/data/connection.py</extracomment>
<translation>El certificado del servidor no es de confianza ({0}).</translation>
</message>
<message>
<source>If your office inspects its traffic, name the office's certificate in the variable SSL_CERT_FILE.</source>
<extracomment>engine/data/connection.py</extracomment>
<translation>Si su oficina inspecciona su tráfico de red, indique el certificado de la oficina en la variable SSL_CERT_FILE.</translation>
</message>
<message>
<source>There is no connection to the server ({0}).</source>
<extracomment>engine/data/connection.py</extracomment>
<translation>No hay conexión con el servidor ({0}).</translation>
</message>
<message>
<source>Check the network and the proxy, which in QGIS is under Settings &gt; Options &gt; Network.</source>
<extracomment>engine/data/connection.py</extracomment>
<translation>Compruebe la red y el proxy, que en QGIS está en Configuración &gt; Opciones &gt; Red.</translation>
</message>
<message>
<source>The nearest tide station, {0}, is {1} km away.</source>
<extracomment>engine/data/nearest_tide.py</extracomment>
<translation>La estación mareográfica más cercana, {0}, está a {1} km.</translation>
</message>
<message>
<source>Its tide and its datums may differ from those of the area.</source>
<extracomment>engine/data/nearest_tide.py</extracomment>
<translation>Su marea y sus datums pueden diferir de los del área.</translation>
</message>
<message>
<source>Give a local record of sea level if you have one.</source>
<extracomment>engine/data/nearest_tide.py</extracomment>
<translation>Indique un registro local del nivel del mar, si tiene uno.</translation>
</message>
<message>
<source>The tide explains only {0} of the variance of the sea level at {1}.</source>
<extracomment>engine/data/station_tides.py</extracomment>
<translation>La marea explica solo el {0} de la varianza del nivel del mar en {1}.</translation>
</message>
<message>
<source>The rest, such as the weather, is left out.</source>
<extracomment>engine/data/station_tides.py</extracomment>
<translation>El resto, como el efecto meteorológico, se omite.</translation>
</message>
<message>
<source>Give a record of sea level as the tide, to include it.</source>
<extracomment>engine/data/station_tides.py</extracomment>
<translation>Para incluirlo, indique como marea un registro del nivel del mar.</translation>
</message>
<message>
<source>The server of {0} lacks the tiles {1}, so a part of the area is empty.</source>
<extracomment>engine/data/tiled_files.py</extracomment>
<translation>Al servidor de {0} le faltan las teselas {1}, así que una parte del área está vacía.</translation>
</message>
<message>
<source>That is right only if the part is open sea.</source>
<extracomment>engine/data/tiled_files.py</extracomment>
<translation>Eso solo es correcto si esa parte es mar abierto.</translation>
</message>
<message>
<source>{0}: events that branch {1} does not name keep the catalog's rates.</source>
<extracomment>engine/formats/catalog/branches.py</extracomment>
<translation>{0}: los eventos que la rama {1} no nombra conservan las tasas del catálogo.</translation>
</message>
<message>
<source>{0} is damaged, so the scenarios' own warnings are not known.</source>
<extracomment>engine/formats/catalog/finished.py</extracomment>
<translation>{0} está dañado, así que se desconocen las advertencias propias de los escenarios.</translation>
</message>
<message>
<source>It lacks these columns: {0}.</source>
<extracomment>engine/formats/catalog/table.py</extracomment>
<translation>Le faltan estas columnas: {0}.</translation>
</message>
<message>
<source>{0}: the columns {1} are not used.</source>
<extracomment>engine/formats/catalog/table.py</extracomment>
<translation>{0}: las columnas {1} no se usan.</translation>
</message>
<message>
<source>{0} does not state its unit; read as metres.</source>
<extracomment>engine/formats/constituents.py</extracomment>
<translation>{0} no indica su unidad; se lee en metros.</translation>
</message>
<message>
<source>If it is not, give its unit.</source>
<extracomment>engine/formats/constituents.py</extracomment>
<translation>Si no es así, indique su unidad.</translation>
</message>
<message>
<source>{0} says that it is in {1}, but the unit given, {2}, overrides that.</source>
<extracomment>engine/formats/constituents.py</extracomment>
<translation>{0} dice que está en {1}, pero prevalece la unidad indicada, {2}.</translation>
</message>
<message>
<source>{0}: left out {1}, which are not NOAA's; together they reach {2} m.</source>
<extracomment>engine/formats/constituents.py</extracomment>
<translation>{0}: se omitieron {1}, que no son constituyentes de la NOAA; juntas alcanzan {2} m.</translation>
</message>
<message>
<source>{0} does not say in which time zone its phases are; read as Greenwich phases.</source>
<extracomment>engine/formats/constituents.py</extracomment>
<translation>{0} no dice en qué zona horaria están sus fases; se leen como fases de Greenwich.</translation>
</message>
<message>
<source>{0} looks upside down: its land is shaped like a sea floor.</source>
<extracomment>engine/formats/dem/layer.py</extracomment>
<translation>{0} parece estar invertido: su terreno tiene forma de fondo marino.</translation>
</message>
<message>
<source>If it holds depths, give --dem-positive down; `up` silences this.</source>
<extracomment>engine/formats/dem/layer.py</extracomment>
<translation>Si contiene profundidades, indique --dem-positive down; `up` suprime esta advertencia.</translation>
</message>
<message>
<source>{0} states the CRS {1}, but --dem-crs overrides it.</source>
<extracomment>engine/formats/dem/layer.py</extracomment>
<translation>{0} indica el SRC {1}, pero prevalece --dem-crs.</translation>
</message>
<message>
<source>{0} has no CRS; read as longitude and latitude on WGS 84.</source>
<extracomment>engine/formats/dem/layer.py</extracomment>
<translation>{0} no tiene SRC; se lee como longitud y latitud en WGS 84.</translation>
</message>
<message>
<source>The CRS of {0} counts depths, so its values are read as positive down.</source>
<extracomment>engine/formats/dem/layer.py</extracomment>
<translation>El SRC de {0} mide profundidades, así que sus valores se leen como positivos hacia abajo.</translation>
</message>
<message>
<source>If they are heights, give --dem-positive up.</source>
<extracomment>engine/formats/dem/layer.py</extracomment>
<translation>Si son alturas, indique --dem-positive up.</translation>
</message>
<message>
<source>{0} calls its values {1}, but does not say which way they count; read as heights.</source>
<extracomment>engine/formats/dem/layer.py</extracomment>
<translation>{0} llama a sus valores {1}, pero no dice en qué sentido se miden; se leen como alturas.</translation>
</message>
<message>
<source>If the sea floor is positive, give --dem-positive down.</source>
<extracomment>engine/formats/dem/layer.py</extracomment>
<translation>Si el fondo marino es positivo, indique --dem-positive down.</translation>
</message>
<message>
<source>{0} states another unit, but --dem-unit {1} overrides it.</source>
<extracomment>engine/formats/dem/layer.py</extracomment>
<translation>{0} indica otra unidad, pero prevalece --dem-unit {1}.</translation>
</message>
<message>
<source>The unit {0} of {1} is unknown; read as metres.</source>
<extracomment>engine/formats/dem/layer.py</extracomment>
<translation>La unidad {0} de {1} es desconocida; se lee en metros.</translation>
</message>
<message>
<source>The CRS of {0} is in {1}, but its heights state no unit; read as metres.</source>
<extracomment>engine/formats/dem/layer.py</extracomment>
<translation>El SRC de {0} está en {1}, pero sus alturas no indican ninguna unidad; se leen en metros.</translation>
</message>
<message>
<source>If they are feet, give --dem-unit.</source>
<extracomment>engine/formats/dem/layer.py</extracomment>
<translation>Si están en pies, indique --dem-unit.</translation>
</message>
<message>
<source>{0} holds flat patches of {1}, about {2} m from the ground beside them, and does not declare that value as nodata.</source>
<extracomment>engine/formats/dem/quality.py</extracomment>
<translation>{0} contiene áreas planas con el valor {1}, que difieren unos {2} m del terreno contiguo, y no declara ese valor como «sin datos».</translation>
</message>
<message>
<source>They are read as voids.</source>
<extracomment>engine/formats/dem/quality.py</extracomment>
<translation>Se leen como huecos.</translation>
</message>
<message>
<source>The depths near the shore are not measured.</source>
<extracomment>engine/formats/dem/quality.py</extracomment>
<translation>Las profundidades cerca de la costa no están medidas.</translation>
</message>
<message>
<source>They are interpolated between the shoreline and a coarser DEM, so they show no channel, reef or dredged harbour.</source>
<extracomment>engine/formats/dem/quality.py</extracomment>
<translation>Se interpolan entre la línea de costa y un MDE más grueso, así que no muestran canales, arrecifes ni puertos dragados.</translation>
</message>
<message>
<source>Add a DEM with surveyed depths, if there is one.</source>
<extracomment>engine/formats/dem/quality.py</extracomment>
<translation>Añada un MDE con profundidades medidas, si existe.</translation>
</message>
<message>
<source>{0} holds exactly 0 in a line or in specks across deep water or high ground, as a gap between merged tiles leaves.</source>
<extracomment>engine/formats/dem/quality.py</extracomment>
<translation>{0} contiene exactamente 0 en una línea o en puntos sueltos en aguas profundas o terreno alto, como ocurre cuando queda un hueco al unir teselas.</translation>
</message>
<message>
<source>Those cells are bridged from both sides.</source>
<extracomment>engine/formats/dem/quality.py</extracomment>
<translation>Esas celdas se interpolan desde ambos lados.</translation>
</message>
<message>
<source>{0} has pits, far deeper than all the ground round them.</source>
<extracomment>engine/formats/dem/quality.py</extracomment>
<translation>{0} tiene hoyos mucho más profundos que todo el terreno que los rodea.</translation>
</message>
<message>
<source>They are filled.</source>
<extracomment>engine/formats/dem/quality.py</extracomment>
<translation>Se rellenan.</translation>
</message>
<message>
<source>{0} has spikes, far higher than all the ground round them.</source>
<extracomment>engine/formats/dem/quality.py</extracomment>
<translation>{0} tiene picos mucho más altos que todo el terreno que los rodea.</translation>
</message>
<message>
<source>They are cut off.</source>
<extracomment>engine/formats/dem/quality.py</extracomment>
<translation>Se recortan.</translation>
</message>
<message>
<source>{0} has a step in its sea floor that is steeper than any real slope.</source>
<extracomment>engine/formats/dem/quality.py</extracomment>
<translation>{0} tiene un escalón en el fondo marino más empinado que cualquier pendiente real.</translation>
</message>
<message>
<source>It is kept, so look there for a void that is not declared, or for a tile in another unit.</source>
<extracomment>engine/formats/dem/quality.py</extracomment>
<translation>Se conserva, así que busque allí un hueco no declarado o una tesela en otra unidad.</translation>
</message>
<message>
<source>One place is ({0}, {1}).</source>
<extracomment>engine/formats/dem/quality.py</extracomment>
<translation>Uno de los lugares es ({0}, {1}).</translation>
</message>
<message>
<source>The finest DEM of this shore has cells of {0} km, which hold neither its bays nor its low land.</source>
<extracomment>engine/formats/dem/stack.py</extracomment>
<translation>El MDE más fino de esta costa tiene celdas de {0} km, que no representan ni sus bahías ni sus tierras bajas.</translation>
</message>
<message>
<source>Heights on the coast can be half of the real ones, and the flood map means little.</source>
<extracomment>engine/formats/dem/stack.py</extracomment>
<translation>Las alturas en la costa pueden ser la mitad de las reales, y el mapa de inundación es poco significativo.</translation>
</message>
<message>
<source>Add a finer DEM of the coast.</source>
<extracomment>engine/formats/dem/stack.py</extracomment>
<translation>Añada un MDE más fino de la costa.</translation>
</message>
<message>
<source>Shallow water or diked land near ({0}, {1}) runs off {2}, so it may be sea.</source>
<extracomment>engine/formats/dem/stack.py</extracomment>
<translation>Cerca de ({0}, {1}) hay aguas someras o terreno protegido por diques que continúan fuera de {2}, así que pueden ser mar.</translation>
</message>
<message>
<source>It gets no transects, and low ground near it is nodata unless it floods from elsewhere.</source>
<extracomment>engine/formats/dem/stack.py</extracomment>
<translation>Allí no se trazan transectos, y el terreno bajo cercano queda sin datos salvo que se inunde desde otro lugar.</translation>
</message>
<message>
<source>Add a DEM that shows its mouth.</source>
<extracomment>engine/formats/dem/stack.py</extracomment>
<translation>Añada un MDE que muestre su boca.</translation>
</message>
<message>
<source>The flat floor of {0}, at {1} m, is read as sea.</source>
<extracomment>engine/formats/dem/stack.py</extracomment>
<translation>El fondo plano de {0}, a {1} m, se lee como mar.</translation>
</message>
<message>
<source>{0} has patches of low land where the other DEMs have water, up to {1} m deep near ({2}, {3}).</source>
<extracomment>engine/formats/dem/stack.py</extracomment>
<translation>{0} tiene áreas de tierra baja donde los demás MDE tienen agua, de hasta {1} m de profundidad cerca de ({2}, {3}).</translation>
</message>
<message>
<source>They are taken as noise: wherever it is under {0} m high and the others have water, it is read as sea.</source>
<extracomment>engine/formats/dem/stack.py</extracomment>
<translation>Se consideran ruido: donde ese MDE tiene menos de {0} m de altura y los demás tienen agua, se lee como mar.</translation>
</message>
<message>
<source>If they are real, clip that DEM to its land.</source>
<extracomment>engine/formats/dem/stack.py</extracomment>
<translation>Si son reales, recorte ese MDE a su parte terrestre.</translation>
</message>
<message>
<source>{0} is stated to be one.</source>
<extracomment>engine/formats/dem/surface_model.py</extracomment>
<translation>{0} está declarado como tal.</translation>
</message>
<message>
<source>The name of {0} says so.</source>
<extracomment>engine/formats/dem/surface_model.py</extracomment>
<translation>El nombre de {0} así lo indica.</translation>
</message>
<message>
<source>The low land of {0} has many small blocks with steep sides.</source>
<extracomment>engine/formats/dem/surface_model.py</extracomment>
<translation>El terreno bajo de {0} tiene muchos bloques pequeños de lados empinados.</translation>
</message>
<message>
<source>If it is bare ground, run prepare-dem with --surface-model no.</source>
<extracomment>engine/formats/dem/surface_model.py</extracomment>
<translation>Si es suelo desnudo, ejecute prepare-dem con --surface-model no.</translation>
</message>
<message>
<source>The DEM of the land is a surface model, which shows roofs and treetops as ground.</source>
<extracomment>engine/formats/dem/surface_model.py</extracomment>
<translation>El MDE del terreno es un modelo de superficie, que muestra los techos y las copas de los árboles como suelo.</translation>
</message>
<message>
<source>In towns and forests the flood will be too small and too shallow.</source>
<extracomment>engine/formats/dem/surface_model.py</extracomment>
<translation>En zonas urbanas y bosques, la inundación será demasiado pequeña y demasiado somera.</translation>
</message>
<message>
<source>{0} also has a landslide, which is left out.</source>
<extracomment>engine/formats/faults/comcot.py</extracomment>
<translation>{0} contiene también un deslizamiento de tierra, que se omite.</translation>
</message>
<message>
<source>{0} lacks the first plane, which COMCOT keeps in comcot.ctl; give that for all.</source>
<extracomment>engine/formats/faults/comcot.py</extracomment>
<translation>A {0} le falta el primer plano, que COMCOT guarda en comcot.ctl; indique ese archivo para tenerlos todos.</translation>
</message>
<message>
<source>{0} runs from {1} to {2} m, more than an earthquake moves the ground.</source>
<extracomment>engine/formats/faults/displacement.py</extracomment>
<translation>{0} va de {1} a {2} m, más de lo que un terremoto mueve el terreno.</translation>
</message>
<message>
<source>It must hold vertical displacement in metres, not elevation.</source>
<extracomment>engine/formats/faults/displacement.py</extracomment>
<translation>Debe contener el desplazamiento vertical en metros, no la elevación.</translation>
</message>
<message>
<source>{0} ends where the displacement is still {1} m; beyond its edge it is 0.</source>
<extracomment>engine/formats/faults/displacement.py</extracomment>
<translation>{0} termina donde el desplazamiento aún es de {1} m; más allá de su borde es 0.</translation>
</message>
<message>
<source>Its second numbers cannot be latitudes.</source>
<extracomment>engine/formats/faults/easywave.py</extracomment>
<translation>Los números que van en segundo lugar no pueden ser latitudes.</translation>
</message>
<message>
<source>{0} is read as easyWave reads it, longitude first: {1} east, {2} north.</source>
<extracomment>engine/formats/faults/easywave.py</extracomment>
<translation>{0} se lee como lo hace easyWave, con la longitud primero: {1} este, {2} norte.</translation>
</message>
<message>
<source>Nothing in it confirms that order, so check the place.</source>
<extracomment>engine/formats/faults/easywave.py</extracomment>
<translation>Nada en el archivo confirma ese orden, así que compruebe el lugar.</translation>
</message>
<message>
<source>Only so do its subfaults follow one another along their strike.</source>
<extracomment>engine/formats/faults/easywave.py</extracomment>
<translation>Solo así sus subfallas se suceden a lo largo de su rumbo.</translation>
</message>
<message>
<source>{0} is read with latitude first, against easyWave's own order.</source>
<extracomment>engine/formats/faults/easywave.py</extracomment>
<translation>{0} se lee con la latitud primero, al contrario del orden propio de easyWave.</translation>
</message>
<message>
<source>{0} gives both slip and magnitude; the slip rules.</source>
<extracomment>engine/formats/faults/fault_table.py</extracomment>
<translation>{0} da tanto el deslizamiento como la magnitud; prevalece el deslizamiento.</translation>
</message>
<message>
<source>{0} rows of {1} each rupture with their own magnitude, all at once: together they make Mw {2}.</source>
<extracomment>engine/formats/faults/fault_table.py</extracomment>
<translation>{0} filas de {1} rompen a la vez, cada una con su propia magnitud: juntas equivalen a Mw {2}.</translation>
</message>
<message>
<source>{0} leaves out units, so it is read with {1}.</source>
<extracomment>engine/formats/faults/fault_table.py</extracomment>
<translation>{0} omite unidades, así que se lee con {1}.</translation>
</message>
<message>
<source>A header such as depth_m or slip_cm states one.</source>
<extracomment>engine/formats/faults/fault_table.py</extracomment>
<translation>Un encabezado como depth_m o slip_cm indica la unidad.</translation>
</message>
<message>
<source>The subfaults of {0} cover {1} of it; check its Dx and Dz.</source>
<extracomment>engine/formats/faults/finite_faults.py</extracomment>
<translation>Las subfallas de {0} cubren el {1} de su área; compruebe sus Dx y Dz.</translation>
</message>
<message>
<source>A thickness of {0} m is over {1} of the length or the width.</source>
<extracomment>engine/formats/faults/landslides.py</extracomment>
<translation>Un espesor de {0} m supera {1} veces la longitud o el ancho.</translation>
</message>
<message>
<source>Give all three in metres.</source>
<extracomment>engine/formats/faults/landslides.py</extracomment>
<translation>Indique los tres valores en metros.</translation>
</message>
<message>
<source>The length and the width differ by over 50 times.</source>
<extracomment>engine/formats/faults/landslides.py</extracomment>
<translation>La longitud y el ancho difieren en un factor mayor que 50.</translation>
</message>
<message>
<source>Give both in metres.</source>
<extracomment>engine/formats/faults/landslides.py</extracomment>
<translation>Indique ambos en metros.</translation>
</message>
<message>
<source>Only a slide takes an acceleration or a terminal speed.</source>
<extracomment>engine/formats/faults/landslides.py</extracomment>
<translation>Solo un deslizamiento traslacional admite una aceleración o una velocidad terminal.</translation>
</message>
<message>
<source>A slump takes a runout.</source>
<extracomment>engine/formats/faults/landslides.py</extracomment>
<translation>Un deslizamiento rotacional admite una distancia recorrida.</translation>
</message>
<message>
<source>A runout of {0} m is over {1} lengths, or takes over a day.</source>
<extracomment>engine/formats/faults/landslides.py</extracomment>
<translation>Un recorrido de {0} m supera {1} veces la longitud, o dura más de un día.</translation>
</message>
<message>
<source>Give a shorter one.</source>
<extracomment>engine/formats/faults/landslides.py</extracomment>
<translation>Indique uno más corto.</translation>
</message>
<message>
<source>{0} states rise times but no start times, so all its subfaults start to slip together.</source>
<extracomment>engine/formats/faults/subfaults.py</extracomment>
<translation>{0} indica tiempos de ascenso pero no instantes de inicio, así que todas sus subfallas empiezan a deslizarse a la vez.</translation>
</message>
<message>
<source>{0} gives no rake for {1} of its {2} planes, so they are pure thrusts (90).</source>
<extracomment>engine/formats/faults/subfaults.py</extracomment>
<translation>{0} no da el ángulo de deslizamiento (rake) de {1} de sus {2} planos, así que se toman como fallas inversas puras (90).</translation>
</message>
<message>
<source>{0} of the {1} subfaults of {2} repeat an earlier one, from {3} on.</source>
<extracomment>engine/formats/faults/subfaults.py</extracomment>
<translation>{0} de las {1} subfallas de {2} repiten una anterior, a partir de {3}.</translation>
</message>
<message>
<source>Their slips are added; delete any that are not meant.</source>
<extracomment>engine/formats/faults/subfaults.py</extracomment>
<translation>Sus deslizamientos se suman; elimine las que estén repetidas por error.</translation>
</message>
<message>
<source>{0} states its own reference, which rules over --reference {1}.</source>
<extracomment>engine/formats/faults/subfaults.py</extracomment>
<translation>{0} indica su propia referencia, que prevalece sobre --reference {1}.</translation>
</message>
<message>
<source>Files like {0} give each subfault's {1}, but --reference {2} overrides that.</source>
<extracomment>engine/formats/faults/subfaults.py</extracomment>
<translation>Los archivos como {0} dan el punto {1} de cada subfalla, pero prevalece --reference {2}.</translation>
</message>
<message>
<source>The subfaults of {0} do not add up to its stated moment, {1} N m, with any rock's rigidity; check their size and slip.</source>
<extracomment>engine/formats/faults/subfaults.py</extracomment>
<translation>Las subfallas de {0} no suman el momento indicado, {1} N m, con la rigidez de ninguna roca; compruebe su tamaño y su deslizamiento.</translation>
</message>
<message>
<source>{0} states its own rigidity or moment, which rules over --rigidity.</source>
<extracomment>engine/formats/faults/subfaults.py</extracomment>
<translation>{0} indica su propia rigidez o su propio momento, que prevalece sobre --rigidity.</translation>
</message>
<message>
<source>{0} of the {1} subfaults of {2} rise above the ground, by up to {3} km ({4}, with the reference {5}).</source>
<extracomment>engine/formats/faults/subfaults.py</extracomment>
<translation>{0} de las {1} subfallas de {2} sobresalen del terreno, hasta {3} km ({4}, con la referencia {5}).</translation>
</message>
<message>
<source>They were lowered until they just reach it, which keeps the moment.</source>
<extracomment>engine/formats/faults/subfaults.py</extracomment>
<translation>Se bajaron hasta quedar a ras del terreno, lo que conserva el momento.</translation>
</message>
<message>
<source>{0} slips {1} m on {2} km2 (Mw {3}), more than earthquakes do; check the units of slip, length and width.</source>
<extracomment>engine/formats/faults/subfaults.py</extracomment>
<translation>{0} tiene un deslizamiento de {1} m en {2} km2 (Mw {3}), mayor que el de los terremotos reales; compruebe las unidades del deslizamiento, la longitud y el ancho.</translation>
</message>
<message>
<source>The strike that {0} states for {1} of its {2} triangles is not that of their corners, as in row {3}.</source>
<extracomment>engine/formats/faults/triangle_rows.py</extracomment>
<translation>El rumbo que {0} indica para {1} de sus {2} triángulos no es el de sus vértices, por ejemplo en la fila {3}.</translation>
</message>
<message>
<source>The rake is counted from the strike of the corners.</source>
<extracomment>engine/formats/faults/triangle_rows.py</extracomment>
<translation>El ángulo de deslizamiento (rake) se mide desde el rumbo de los vértices.</translation>
</message>
<message>
<source>Check the depths of the corners, and the direction of the slip.</source>
<extracomment>engine/formats/faults/triangle_rows.py</extracomment>
<translation>Revise las profundidades de los vértices y la dirección del deslizamiento.</translation>
</message>
<message>
<source>Where {0} holds 0 there is no friction.</source>
<extracomment>engine/formats/friction.py</extracomment>
<translation>Donde {0} contiene 0 no hay fricción.</translation>
</message>
<message>
<source>If 0 marks gaps, declare it as nodata.</source>
<extracomment>engine/formats/friction.py</extracomment>
<translation>Si el 0 marca huecos, declárelo como «sin datos».</translation>
</message>
<message>
<source>Where {0} has no value, Manning's n is {1}.</source>
<extracomment>engine/formats/friction.py</extracomment>
<translation>Donde {0} no tiene valor, el n de Manning es {1}.</translation>
</message>
<message>
<source>{0} has {1} columns; the third ({2}) is taken as the height.</source>
<extracomment>engine/formats/grids/ascii.py</extracomment>
<translation>{0} tiene {1} columnas; la tercera ({2}) se toma como la altura.</translation>
</message>
<message>
<source>If it is another, call that one `elevation` in a header.</source>
<extracomment>engine/formats/grids/ascii.py</extracomment>
<translation>Si es otra, llámela `elevation` en un encabezado.</translation>
</message>
<message>
<source>Its codes fit the scheme {0}.</source>
<extracomment>engine/formats/land_cover.py</extracomment>
<translation>Sus códigos coinciden con el esquema {0}.</translation>
</message>
<message>
<source>{0} starts at a distance of {1} m, which is taken as the shoreline.</source>
<extracomment>engine/formats/land_profile.py</extracomment>
<translation>{0} empieza a una distancia de {1} m, que se toma como la línea de costa.</translation>
</message>
<message>
<source>If the shoreline is at 0, add a row for it.</source>
<extracomment>engine/formats/land_profile.py</extracomment>
<translation>Si la línea de costa está en 0, añada una fila para ella.</translation>
</message>
<message>
<source>The shoreline of {0} has an elevation of {1} m.</source>
<extracomment>engine/formats/land_profile.py</extracomment>
<translation>La línea de costa de {0} tiene una elevación de {1} m.</translation>
</message>
<message>
<source>If the profile starts on the sea bed, measure its distances from the shoreline.</source>
<extracomment>engine/formats/land_profile.py</extracomment>
<translation>Si el perfil empieza en el fondo marino, mida sus distancias desde la línea de costa.</translation>
</message>
<message>
<source>{0} may cover only part of a run; the final file has no time in its name.</source>
<extracomment>engine/formats/maxima/comcot.py</extracomment>
<translation>Puede que {0} cubra solo parte de un cálculo; el archivo final no lleva ningún tiempo en su nombre.</translation>
</message>
<message>
<source>Before Clawpack 5.7 it had no ground level; convert it to a raster of zeta.</source>
<extracomment>engine/formats/maxima/fgmax.py</extracomment>
<translation>Antes de Clawpack 5.7 no incluía el nivel del terreno; conviértalo en un ráster de zeta.</translation>
</message>
<message>
<source>A wave of {0} lasts over 4 hours.</source>
<extracomment>engine/formats/patterns.py</extracomment>
<translation>Una ola de {0} dura más de 4 horas.</translation>
</message>
<message>
<source>If a tide or a datum is still in the series, remove it.</source>
<extracomment>engine/formats/patterns.py</extracomment>
<translation>Si la serie aún contiene una marea o un datum, elimínelos.</translation>
</message>
<message>
<source>Give west,south,east,north in degrees, such as -124.22,41.73,-124.17,41.77.</source>
<extracomment>engine/formats/place.py</extracomment>
<translation>Indique oeste,sur,este,norte en grados, por ejemplo -124.22,41.73,-124.17,41.77.</translation>
</message>
<message>
<source>Each file has one line a cell: {0} rows from the south, each of {1} cells from the west.</source>
<extracomment>engine/formats/point_tables.py</extracomment>
<translation>Cada archivo tiene una línea por celda: {0} filas desde el sur, cada una de {1} celdas desde el oeste.</translation>
</message>
<message>
<source>On land 0 is dry, in eta too.</source>
<extracomment>engine/formats/point_tables.py</extracomment>
<translation>En tierra 0 es seco, también en eta.</translation>
</message>
<message>
<source>{0}.txt: {1} ({2}) for {3}.</source>
<extracomment>engine/formats/point_tables.py</extracomment>
<translation>{0}.txt: {1} ({2}) para {3}.</translation>
</message>
<message>
<source>Eta.txt: the same maps as the surface's elevation (m).</source>
<extracomment>engine/formats/point_tables.py</extracomment>
<translation>Eta.txt: los mismos mapas, como elevación de la superficie (m).</translation>
</message>
<message>
<source>Those files hold the weighted mean of the branches.</source>
<extracomment>engine/formats/point_tables.py</extracomment>
<translation>Esos archivos contienen la media ponderada de las ramas.</translation>
</message>
<message>
<source>Names that end in {0} hold branch {1}.</source>
<extracomment>engine/formats/point_tables.py</extracomment>
<translation>Los archivos cuyo nombre termina en {0} contienen la rama {1}.</translation>
</message>
<message>
<source>{0} dips below zero behind its first shore; that ground starts dry.</source>
<extracomment>engine/formats/profiles.py</extracomment>
<translation>{0} baja de cero detrás de su primera orilla; ese terreno empieza seco.</translation>
</message>
<message>
<source>Sites and warnings</source>
<extracomment>engine/formats/project.py</extracomment>
<translation>Emplazamientos y advertencias</translation>
</message>
<message>
<source>Exposure and loss</source>
<extracomment>engine/formats/project.py</extracomment>
<translation>Exposición y pérdidas</translation>
</message>
<message>
<source>Currents</source>
<extracomment>engine/formats/project.py</extracomment>
<translation>Corrientes</translation>
</message>
<message>
<source>Times</source>
<extracomment>engine/formats/project.py</extracomment>
<translation>Tiempos</translation>
</message>
<message>
<source>Terrain</source>
<extracomment>engine/formats/project.py</extracomment>
<translation>Terreno</translation>
</message>
<message>
<source>Your changes to {0} are kept in {1}.</source>
<extracomment>engine/formats/project.py</extracomment>
<translation>Sus cambios en {0} se conservan en {1}.</translation>
</message>
<message>
<source>It shows this run's maps, but the notes of its print layouts describe the earlier run.</source>
<extracomment>engine/formats/project.py</extracomment>
<translation>Muestra los mapas de esta ejecución, pero las notas de sus composiciones de impresión describen la anterior.</translation>
</message>
<message>
<source>A study in QGIS prints to {0}, so yours is kept as {1} too.</source>
<extracomment>engine/formats/project.py</extracomment>
<translation>Un estudio en QGIS se imprime en {0}, así que su archivo se conserva también como {1}.</translation>
</message>
<message>
<source>{0} shows an earlier run; print it again in QGIS.</source>
<extracomment>engine/formats/project.py</extracomment>
<translation>{0} muestra una ejecución anterior; imprímalo de nuevo en QGIS.</translation>
</message>
<message>
<source>{0} has no header; its column {1} is taken as the level.</source>
<extracomment>engine/formats/records/columns.py</extracomment>
<translation>{0} no tiene encabezado; su columna {1} se toma como el nivel.</translation>
</message>
<message>
<source>The column {0} of {1} is mostly empty or still, as from a dead sensor; {2} is used.</source>
<extracomment>engine/formats/records/columns.py</extracomment>
<translation>La columna {0} de {1} está en su mayor parte vacía o no varía, como la de un sensor averiado; se usa {2}.</translation>
</message>
<message>
<source>{0} has several columns of levels; {1} is used.</source>
<extracomment>engine/formats/records/columns.py</extracomment>
<translation>{0} tiene varias columnas de niveles; se usa {1}.</translation>
</message>
<message>
<source>The flags {0} of {1} would mark {2} of the samples as bad, so their codes are taken to mean something else and are not used.</source>
<extracomment>engine/formats/records/flags.py</extracomment>
<translation>Los indicadores {0} de {1} marcarían como erróneas el {2} de las muestras, así que se supone que sus códigos significan otra cosa y no se usan.</translation>
</message>
<message>
<source>Delete the rows that are bad.</source>
<extracomment>engine/formats/records/flags.py</extracomment>
<translation>Elimine las filas erróneas.</translation>
</message>
<message>
<source>{0} has no samples for {1} s after {2}.</source>
<extracomment>engine/formats/records/reader.py</extracomment>
<translation>{0} no tiene muestras durante {1} s después de {2}.</translation>
</message>
<message>
<source>The level is drawn straight across that, so a crest there is missed.</source>
<extracomment>engine/formats/records/reader.py</extracomment>
<translation>El nivel se interpola en línea recta en ese tramo, así que se pierde cualquier cresta que haya en él.</translation>
</message>
<message>
<source>{0} starts at {1} m, not at still water, so the wave arrives as a sudden step.</source>
<extracomment>engine/formats/records/reader.py</extracomment>
<translation>{0} empieza en {1} m, no en el nivel en reposo, así que la ola llega como un escalón brusco.</translation>
</message>
<message>
<source>Remove any tide or datum, and start before the wave.</source>
<extracomment>engine/formats/records/reader.py</extracomment>
<translation>Elimine cualquier marea o datum, y empiece antes de la ola.</translation>
</message>
<message>
<source>{0} states no unit of time.</source>
<extracomment>engine/formats/records/reader.py</extracomment>
<translation>{0} no indica ninguna unidad de tiempo.</translation>
</message>
<message>
<source>Read as seconds, its crests last some {0} s, as in a tank; a tsunami's would be in minutes or hours.</source>
<extracomment>engine/formats/records/reader.py</extracomment>
<translation>Si se lee en segundos, sus crestas duran unos {0} s, como en un tanque de laboratorio; las de un tsunami durarían minutos u horas.</translation>
</message>
<message>
<source>State the unit in a header, as in `time (min)` or `time (s)`.</source>
<extracomment>engine/formats/records/reader.py</extracomment>
<translation>Indique la unidad en un encabezado, como en `time (min)` o `time (s)`.</translation>
</message>
<message>
<source>In {0}, time steps back from {1} to {2} s, as when a run is restarted.</source>
<extracomment>engine/formats/records/reader.py</extracomment>
<translation>En {0}, el tiempo retrocede de {1} a {2} s, como cuando se reinicia un cálculo.</translation>
</message>
<message>
<source>The later run is used from there on.</source>
<extracomment>engine/formats/records/reader.py</extracomment>
<translation>A partir de ahí se usa el cálculo posterior.</translation>
</message>
<message>
<source>{0} says that its time zone is {1}, but --time-zone {2} overrides that.</source>
<extracomment>engine/formats/records/reader.py</extracomment>
<translation>{0} dice que su zona horaria es {1}, pero prevalece --time-zone {2}.</translation>
</message>
<message>
<source>{0} does not state its time zone; read as UTC.</source>
<extracomment>engine/formats/records/reader.py</extracomment>
<translation>{0} no indica su zona horaria; se lee como UTC.</translation>
</message>
<message>
<source>If it is not, give --time-zone.</source>
<extracomment>engine/formats/records/reader.py</extracomment>
<translation>Si no es así, indique --time-zone.</translation>
</message>
<message>
<source>{0} says that it is in {1}, but --record-unit {2} overrides that.</source>
<extracomment>engine/formats/records/reader.py</extracomment>
<translation>{0} dice que está en {1}, pero prevalece --record-unit {2}.</translation>
</message>
<message>
<source>If it is not, give --record-unit.</source>
<extracomment>engine/formats/records/reader.py</extracomment>
<translation>Si no es así, indique --record-unit.</translation>
</message>
<message>
<source>{0} mentions {1}, but not as a column's unit, so the unit {2} is presumed.</source>
<extracomment>engine/formats/records/statements.py</extracomment>
<translation>{0} menciona {1}, pero no como unidad de una columna, así que se supone la unidad {2}.</translation>
</message>
<message>
<source>State the unit in a header, as in `{0}`.</source>
<extracomment>engine/formats/records/statements.py</extracomment>
<translation>Indique la unidad en un encabezado, como en `{0}`.</translation>
</message>
<message>
<source>{0} does not say what its times are; read as days since {1}.</source>
<extracomment>engine/formats/records/time_columns.py</extracomment>
<translation>{0} no dice qué son sus tiempos; se leen como días desde {1}.</translation>
</message>
<message>
<source>{0} does not say what its times are; read as days.</source>
<extracomment>engine/formats/records/time_columns.py</extracomment>
<translation>{0} no dice qué son sus tiempos; se leen como días.</translation>
</message>
<message>
<source>Write them as dates.</source>
<extracomment>engine/formats/records/time_columns.py</extracomment>
<translation>Escríbalos como fechas.</translation>
</message>
<message>
<source>{0} does not say what its times are; read as Unix time, which counts from 1970.</source>
<extracomment>engine/formats/records/time_columns.py</extracomment>
<translation>{0} no dice qué son sus tiempos; se leen como tiempo Unix, que se cuenta desde 1970.</translation>
</message>
<message>
<source>It then starts on {0}.</source>
<extracomment>engine/formats/records/time_columns.py</extracomment>
<translation>En ese caso empieza el {0}.</translation>
</message>
<message>
<source>If that is wrong, state the origin in the header, as in `time (days since 1950-01-01)`.</source>
<extracomment>engine/formats/records/time_columns.py</extracomment>
<translation>Si eso es incorrecto, indique el origen en el encabezado, como en `time (days since 1950-01-01)`.</translation>
</message>
<message>
<source>The reply has dates that are impossible or out of order.</source>
<extracomment>engine/formats/replies/tide_stations.py</extracomment>
<translation>La respuesta tiene fechas imposibles o desordenadas.</translation>
</message>
<message>
<source>The reply is cut short or damaged.</source>
<extracomment>engine/formats/replies/tiffs.py</extracomment>
<translation>La respuesta está incompleta o dañada.</translation>
</message>
<message>
<source>Most lines of {0} have these values in the field {1}, which are read as yes: {2}.</source>
<extracomment>engine/formats/roads.py</extracomment>
<translation>La mayoría de las líneas de {0} tienen estos valores en el campo {1}, que se leen como sí: {2}.</translation>
</message>
<message>
<source>If one means no, replace it with no.</source>
<extracomment>engine/formats/roads.py</extracomment>
<translation>Si alguno significa no, sustitúyalo por no.</translation>
</message>
<message>
<source>{0} of {1} scenario rasters lie on other grids; they were aligned to the finest by nearest cell.</source>
<extracomment>engine/formats/scenario_rasters.py</extracomment>
<translation>{0} de {1} rásteres de escenarios están en otras mallas; se alinearon con la más fina por vecino más próximo.</translation>
</message>
<message>
<source>Scenario rasters without a CRS are taken to share the DEM's.</source>
<extracomment>engine/formats/scenario_rasters.py</extracomment>
<translation>Se supone que los rásteres de escenarios sin SRC tienen el del MDE.</translation>
</message>
<message>
<source>Scenario rasters in the unit {0} are read as a {1}.</source>
<extracomment>engine/formats/scenario_rasters.py</extracomment>
<translation>Los rásteres de escenarios con la unidad {0} se leen como {1}.</translation>
</message>
<message>
<source>{0} is named as if in feet, but states no unit.</source>
<extracomment>engine/formats/scenario_rasters.py</extracomment>
<translation>El nombre de {0} sugiere que está en pies, pero el archivo no declara ninguna unidad.</translation>
</message>
<message>
<source>It is read as a {0}.</source>
<extracomment>engine/formats/scenario_rasters.py</extracomment>
<translation>Se lee como {0}.</translation>
</message>
<message>
<source>If that is wrong, convert it, or set its unit.</source>
<extracomment>engine/formats/scenario_rasters.py</extracomment>
<translation>Si eso es incorrecto, conviértalo o defina su unidad.</translation>
</message>
<message>
<source>Scenario rasters have a CRS in feet but state no unit of their own; each is read as a {0}.</source>
<extracomment>engine/formats/scenario_rasters.py</extracomment>
<translation>Los rásteres de escenarios tienen un SRC en pies, pero no indican una unidad propia; cada uno se lee como {0}.</translation>
</message>
<message>
<source>If that is wrong, convert them, or set their unit.</source>
<extracomment>engine/formats/scenario_rasters.py</extracomment>
<translation>Si eso es incorrecto, conviértalos o defina su unidad.</translation>
</message>
<message>
<source>The study's own keys must stand above its first [[table]].</source>
<extracomment>engine/formats/study_file.py</extracomment>
<translation>Las claves propias del estudio deben ir antes de su primera [[table]].</translation>
</message>
<message>
<source>{0} has no header; its columns are taken as longitude, latitude and height (m).</source>
<extracomment>engine/formats/survey.py</extracomment>
<translation>{0} no tiene encabezado; sus columnas se toman como longitud, latitud y altura (m).</translation>
</message>
<message>
<source>{0} has no CRS; it is taken to share the model's.</source>
<extracomment>engine/formats/survey.py</extracomment>
<translation>{0} no tiene SRC; se supone que tiene el del modelo.</translation>
</message>
<message>
<source>{0} heights of {1} are ranges; their tops are used.</source>
<extracomment>engine/formats/survey.py</extracomment>
<translation>{0} alturas de {1} son intervalos; se usan sus valores superiores.</translation>
</message>
<message>
<source>Most heights of {0} are over {1} m; if they are not, state another unit in the header, as in height_cm.</source>
<extracomment>engine/formats/survey.py</extracomment>
<translation>La mayoría de las alturas de {0} superan los {1} m; si no es así, indique otra unidad en el encabezado, como en height_cm.</translation>
</message>
<message>
<source>Of {0}, only the sheet {1} is read, not {2}.</source>
<extracomment>engine/formats/tables/sheets.py</extracomment>
<translation>De {0} solo se lee la hoja {1}, no {2}.</translation>
</message>
<message>
<source>{0}: row {1} starts with #, but holds numbers and is read like the others.</source>
<extracomment>engine/formats/tables/table.py</extracomment>
<translation>{0}: la fila {1} empieza por #, pero contiene números y se lee como las demás.</translation>
</message>
<message>
<source>To leave out such rows, delete them.</source>
<extracomment>engine/formats/tables/table.py</extracomment>
<translation>Para omitir esas filas, elimínelas.</translation>
</message>
<message>
<source>Did you mean {0}?</source>
<extracomment>engine/formats/toml_file.py</extracomment>
<translation>¿Quiso decir {0}?</translation>
</message>
<message>
<source>The keys are {0}.</source>
<extracomment>engine/formats/toml_file.py</extracomment>
<translation>Las claves son {0}.</translation>
</message>
<message>
<source>{0} is from an earlier run and could not be deleted, so delete it.</source>
<extracomment>engine/formats/transaction/files.py</extracomment>
<translation>{0} es de una ejecución anterior y no se pudo eliminar, así que elimínelo usted.</translation>
</message>
<message>
<source>This run's results are complete, and are kept in {0}.</source>
<extracomment>engine/formats/transaction/replacing.py</extracomment>
<translation>Los resultados de esta ejecución están completos y se guardan en {0}.</translation>
</message>
<message>
<source>Use them there, or move them over the earlier files.</source>
<extracomment>engine/formats/transaction/replacing.py</extracomment>
<translation>Úselos allí, o muévalos para que sustituyan a los archivos anteriores.</translation>
</message>
<message>
<source>A run was killed as it replaced files in {0}; the earlier ones are back.</source>
<extracomment>engine/formats/transaction/replacing.py</extracomment>
<translation>Una ejecución se interrumpió mientras reemplazaba archivos en {0}; se han restaurado los anteriores.</translation>
</message>
<message>
<source>Results of an earlier run could not be moved, so delete them from {0}: {1}.</source>
<extracomment>engine/formats/transaction/superseded.py</extracomment>
<translation>No se pudieron mover los resultados de una ejecución anterior, así que elimínelos de {0}: {1}.</translation>
</message>
<message>
<source>{0} has the fields {1}.</source>
<extracomment>engine/formats/vectors/assets.py</extracomment>
<translation>{0} tiene los campos {1}.</translation>
</message>
<message>
<source>Only {0} is used.</source>
<extracomment>engine/formats/vectors/assets.py</extracomment>
<translation>Solo se usa {0}.</translation>
</message>
<message>
<source>To use another, name it with {0}.</source>
<extracomment>engine/formats/vectors/assets.py</extracomment>
<translation>Para usar otro, indíquelo con {0}.</translation>
</message>
<message>
<source>The coordinates of {0} are taken to be in the map's CRS.</source>
<extracomment>engine/formats/vectors/assets.py</extracomment>
<translation>Se supone que las coordenadas de {0} están en el SRC del mapa.</translation>
</message>
<message>
<source>The points {0} of {1} lie outside the grid, and have no values.</source>
<extracomment>engine/formats/vectors/points.py</extracomment>
<translation>Los puntos {0} de {1} quedan fuera de la malla y no tienen valores.</translation>
</message>
<message>
<source>{0} has no header; its columns are taken as longitude, latitude and name.</source>
<extracomment>engine/formats/vectors/points.py</extracomment>
<translation>{0} no tiene encabezado; sus columnas se toman como longitud, latitud y nombre.</translation>
</message>
<message>
<source>The {0} and {1} of {2} are taken as coordinates in the DEM's CRS.</source>
<extracomment>engine/formats/vectors/points.py</extracomment>
<translation>Las columnas {0} y {1} de {2} se toman como coordenadas en el SRC del MDE.</translation>
</message>
<message>
<source>{0} has no CRS; it is taken to share the DEM's.</source>
<extracomment>engine/formats/vectors/shapes.py</extracomment>
<translation>{0} no tiene SRC; se supone que tiene el del MDE.</translation>
</message>
<message>
<source>Left out {0} shapes of {1} that reach beyond where {2} holds.</source>
<extracomment>engine/formats/vectors/shapes.py</extracomment>
<translation>Se omitieron {0} geometrías de {1} que se salen del área de validez de {2}.</translation>
</message>
<message>
<source>The Z of the lines in {0} is taken as their profile, in metres.</source>
<extracomment>engine/formats/vectors/transect_layer.py</extracomment>
<translation>La Z de las líneas de {0} se toma como su perfil, en metros.</translation>
</message>
<message>
<source>To sample them from a DEM instead, drop their Z.</source>
<extracomment>engine/formats/vectors/transect_layer.py</extracomment>
<translation>Para obtener sus perfiles de un MDE, elimine su Z.</translation>
</message>
<message>
<source>The crests of {0} are read as metres, although the finest DEM has another unit.</source>
<extracomment>engine/formats/walls.py</extracomment>
<translation>Las cotas de coronación de {0} se leen en metros, aunque el MDE más fino tiene otra unidad.</translation>
</message>
<message>
<source>To state their unit, rename the field {0} to crest_ft or crest_m.</source>
<extracomment>engine/formats/walls.py</extracomment>
<translation>Para indicar su unidad, cambie el nombre del campo {0} a crest_ft o crest_m.</translation>
</message>
<message>
<source>{0} of the {1} walls have no crest, and are left out.</source>
<extracomment>engine/formats/walls.py</extracomment>
<translation>{0} de los {1} muros no tienen cota de coronación, y se omiten.</translation>
</message>
<message>
<source>The model lets water through there.</source>
<extracomment>engine/formats/walls.py</extracomment>
<translation>El modelo deja pasar el agua por ahí.</translation>
</message>
<message>
<source>Fill in the crests of these features of {0}: {1}.</source>
<extracomment>engine/formats/walls.py</extracomment>
<translation>Complete las cotas de coronación de estos objetos de {0}: {1}.</translation>
</message>
<message>
<source>These features of {0} have no line with a place on the map, and are left out: {1}.</source>
<extracomment>engine/formats/walls.py</extracomment>
<translation>Estos objetos de {0} no tienen una línea con ubicación en el mapa, y se omiten: {1}.</translation>
</message>
<message>
<source>The walls have gaps that are narrower than the cells of {0} m, such as one of {1} m near ({2}, {3}).</source>
<extracomment>engine/formats/walls.py</extracomment>
<translation>Los muros tienen aberturas más estrechas que las celdas de {0} m, como una de {1} m cerca de ({2}, {3}).</translation>
</message>
<message>
<source>The model either closes such a gap or widens it to a whole cell.</source>
<extracomment>engine/formats/walls.py</extracomment>
<translation>El modelo cierra esa abertura o la ensancha hasta una celda entera.</translation>
</message>
<message>
<source>Join the lines of {0} where a gate is shut.</source>
<extracomment>engine/formats/walls.py</extracomment>
<translation>Una las líneas de {0} donde haya una compuerta cerrada.</translation>
</message>
<message>
<source>For an open gap, give a finer --resolution.</source>
<extracomment>engine/formats/walls.py</extracomment>
<translation>Si la abertura queda abierta, indique un valor más fino de --resolution.</translation>
</message>
<message>
<source>{0} is your own file or an input, so it is unchanged and does not show this run's warnings.</source>
<extracomment>engine/formats/warnings_file.py</extracomment>
<translation>{0} es un archivo suyo o una entrada, así que no se modifica y no muestra las advertencias de esta ejecución.</translation>
</message>
<message>
<source>Smooth the line, give a steeper dip or a smaller depth, or make two zones.</source>
<extracomment>engine/formats/zones/geometry.py</extracomment>
<translation>Suavice la línea, indique un buzamiento mayor o una profundidad menor, o cree dos zonas.</translation>
</message>
<message>
<source>The fault dips to the right of the line.</source>
<extracomment>engine/formats/zones/geometry.py</extracomment>
<translation>La falla buza hacia la derecha de la línea.</translation>
</message>
<message>
<source>{0}: Mw {1} is larger than a fault of this size is known to hold, which is about Mw {2}.</source>
<extracomment>engine/formats/zones/rates.py</extracomment>
<translation>{0}: Mw {1} supera la mayor magnitud conocida para una falla de este tamaño, que es aproximadamente Mw {2}.</translation>
</message>
<message>
<source>Check the magnitude and the depth.</source>
<extracomment>engine/formats/zones/rates.py</extracomment>
<translation>Compruebe la magnitud y la profundidad.</translation>
</message>
<message>
<source>{0}'s files state no CRS; they are taken to be in {1}.</source>
<extracomment>engine/hazard/foreign_maxima.py</extracomment>
<translation>Los archivos de {0} no indican ningún SRC; se supone que están en {1}.</translation>
</message>
<message>
<source>Run it with num_fgmax_val = {0}.</source>
<extracomment>engine/hazard/foreign_maxima.py</extracomment>
<translation>Ejecútelo con num_fgmax_val = {0}.</translation>
</message>
<message>
<source>The floods from {0} leave out the land's own movement in the earthquake.</source>
<extracomment>engine/hazard/foreign_maxima.py</extracomment>
<translation>Las inundaciones de {0} omiten el movimiento del propio terreno en el terremoto.</translation>
</message>
<message>
<source>Where the coast sinks, the flood is deeper by that much.</source>
<extracomment>engine/hazard/foreign_maxima.py</extracomment>
<translation>Donde la costa se hunde, la profundidad de la inundación aumenta en esa misma cantidad.</translation>
</message>
<message>
<source>{0} writes its ground before the earthquake.</source>
<extracomment>engine/hazard/foreign_maxima.py</extracomment>
<translation>{0} escribe el terreno tal como estaba antes del terremoto.</translation>
</message>
<message>
<source>The ground in {0}'s files is not the DEM's, so zeta at sea is the surface in the model's own datum, with no subsidence added.</source>
<extracomment>engine/hazard/foreign_maxima.py</extracomment>
<translation>El terreno de los archivos de {0} no es el del MDE, así que zeta en el mar es la superficie en el datum del propio modelo, sin sumar la subsidencia.</translation>
</message>
<message>
<source>Give the DEM that it ran on.</source>
<extracomment>engine/hazard/foreign_maxima.py</extracomment>
<translation>Indique el MDE con el que se ejecutó.</translation>
</message>
<message>
<source>The ground in {0} differs by {1} m from the DEM's.</source>
<extracomment>engine/hazard/foreign_maxima.py</extracomment>
<translation>El terreno de {0} difiere en {1} m del terreno del MDE.</translation>
</message>
<message>
<source>That is taken as the earthquake's doing, or another datum: zeta at sea is measured from the DEM's ground.</source>
<extracomment>engine/hazard/foreign_maxima.py</extracomment>
<translation>Eso se atribuye al terremoto o a otro datum: zeta en el mar se mide a partir del terreno del MDE.</translation>
</message>
<message>
<source>The floods allow for a high tide.</source>
<extracomment>engine/hazard/grade.py</extracomment>
<translation>Las inundaciones tienen en cuenta la marea alta.</translation>
</message>
<message>
<source>The tide is left out, so a tsunami at high tide floods more than the maps show.</source>
<extracomment>engine/hazard/grade.py</extracomment>
<translation>Se omite la marea, así que un tsunami con marea alta inunda más de lo que muestran los mapas.</translation>
</message>
<message>
<source>Give a tide record or tidal constituents.</source>
<extracomment>engine/hazard/grade.py</extracomment>
<translation>Indique un registro de marea o componentes armónicas.</translation>
</message>
<message>
<source>No expert has reviewed the earthquake rates of {0}.</source>
<extracomment>engine/hazard/grade.py</extracomment>
<translation>Ningún experto ha revisado las tasas de terremotos de {0}.</translation>
</message>
<message>
<source>Have the rates reviewed, and record that in a zone file.</source>
<extracomment>engine/hazard/grade.py</extracomment>
<translation>Haga revisar las tasas, y regístrelo en un archivo de zona.</translation>
</message>
<message>
<source>Only the zones that the study names are counted, and that choice is not graded.</source>
<extracomment>engine/hazard/grade.py</extracomment>
<translation>Solo se cuentan las zonas que nombra el estudio, y esa elección no se califica.</translation>
</message>
<message>
<source>The zones that matter most have reviewed earthquake rates.</source>
<extracomment>engine/hazard/grade.py</extracomment>
<translation>Las zonas más importantes tienen tasas de terremotos revisadas.</translation>
</message>
<message>
<source>The sources come from the study's own catalog.</source>
<extracomment>engine/hazard/grade.py</extracomment>
<translation>Las fuentes proceden del catálogo propio del estudio.</translation>
</message>
<message>
<source>The catalog's rates are not graded.</source>
<extracomment>engine/hazard/grade.py</extracomment>
<translation>Las tasas del catálogo no se califican.</translation>
</message>
<message>
<source>Sources that the study lacks, such as local faults, may control the hazard here.</source>
<extracomment>engine/hazard/grade.py</extracomment>
<translation>Fuentes que faltan en el estudio, como las fallas locales, pueden dominar aquí la amenaza.</translation>
</message>
<message>
<source>Add the local sources as a zone or as a second catalog.</source>
<extracomment>engine/hazard/grade.py</extracomment>
<translation>Añada las fuentes locales como una zona o como un segundo catálogo.</translation>
</message>
<message>
<source>The rare scenarios move this coast more than any known earthquake has moved one.</source>
<extracomment>engine/hazard/grade.py</extracomment>
<translation>Los escenarios raros mueven esta costa más de lo que ningún terremoto conocido ha movido una.</translation>
</message>
<message>
<source>Check the largest magnitudes and the faults' lower edges.</source>
<extracomment>engine/hazard/grade.py</extracomment>
<translation>Revise las magnitudes máximas y los bordes inferiores de las fallas.</translation>
</message>
<message>
<source>Some scenarios lift a coast that sank in past earthquakes.</source>
<extracomment>engine/hazard/grade.py</extracomment>
<translation>Algunos escenarios levantan una costa que se hundió en terremotos pasados.</translation>
</message>
<message>
<source>Check the faults' lower edges.</source>
<extracomment>engine/hazard/grade.py</extracomment>
<translation>Revise los bordes inferiores de las fallas.</translation>
</message>
<message>
<source>The sample has {0} scenarios.</source>
<extracomment>engine/hazard/grade.py</extracomment>
<translation>La muestra tiene {0} escenarios.</translation>
</message>
<message>
<source>The sample has only {0} scenarios.</source>
<extracomment>engine/hazard/grade.py</extracomment>
<translation>La muestra tiene solo {0} escenarios.</translation>
</message>
<message>
<source>Its standard error is largest in the {0}-year flood heights, at about {1}%.</source>
<extracomment>engine/hazard/grade.py</extracomment>
<translation>Su error estándar es mayor en las alturas de inundación de {0} años, con cerca del {1}%.</translation>
</message>
<message>
<source>Its standard error in the flood heights is up to {0}%.</source>
<extracomment>engine/hazard/grade.py</extracomment>
<translation>Su error estándar en las alturas de inundación es de hasta el {0}%.</translation>
</message>
<message>
<source>Sample 300 scenarios or more.</source>
<extracomment>engine/hazard/grade.py</extracomment>
<translation>Muestree 300 escenarios o más.</translation>
</message>
<message>
<source>Sample more scenarios: four times as many halve the error.</source>
<extracomment>engine/hazard/grade.py</extracomment>
<translation>Muestree más escenarios: con cuatro veces más, el error se reduce a la mitad.</translation>
</message>
<message>
<source>Each event with random slip has {0} or more realizations.</source>
<extracomment>engine/hazard/grade.py</extracomment>
<translation>Cada evento con deslizamiento aleatorio tiene {0} realizaciones o más.</translation>
</message>
<message>
<source>An event with random slip has only {0} realizations.</source>
<extracomment>engine/hazard/grade.py</extracomment>
<translation>Un evento con deslizamiento aleatorio tiene solo {0} realizaciones.</translation>
</message>
<message>
<source>Draw {0} or more for each event.</source>
<extracomment>engine/hazard/grade.py</extracomment>
<translation>Genere {0} o más para cada evento.</translation>
</message>
<message>
<source>Use a DEM of the bare ground with cells of {0} m or less, such as lidar.</source>
<extracomment>engine/hazard/grade.py</extracomment>
<translation>Use un MDE del suelo desnudo con celdas de {0} m o menos, como uno de lidar.</translation>
</message>
<message>
<source>The land's heights include roofs and trees, so the floods are probably too small.</source>
<extracomment>engine/hazard/grade.py</extracomment>
<translation>Las alturas del terreno incluyen techos y árboles, así que las inundaciones son probablemente demasiado pequeñas.</translation>
</message>
<message>
<source>The floods were computed on cells of {0} m.</source>
<extracomment>engine/hazard/grade.py</extracomment>
<translation>Las inundaciones se calcularon en celdas de {0} m.</translation>
</message>
<message>
<source>Compute them on cells of {0} m or less.</source>
<extracomment>engine/hazard/grade.py</extracomment>
<translation>Calcúlelas en celdas de {0} m o menos.</translation>
</message>
<message>
<source>The elevation data of the land have cells of {0} m.</source>
<extracomment>engine/hazard/grade.py</extracomment>
<translation>Los datos de elevación del terreno tienen celdas de {0} m.</translation>
</message>
<message>
<source>The floods were computed on cells of {0} m, with subgrid ground.</source>
<extracomment>engine/hazard/grade.py</extracomment>
<translation>Las inundaciones se calcularon en celdas de {0} m, con terreno de submalla.</translation>
</message>
<message>
<source>Use surveyed depths near the shore, with cells of 90 m or less.</source>
<extracomment>engine/hazard/grade.py</extracomment>
<translation>Use profundidades medidas cerca de la costa, con celdas de 90 m o menos.</translation>
</message>
<message>
<source>The depths near the shore have cells of {0} m.</source>
<extracomment>engine/hazard/grade.py</extracomment>
<translation>Las profundidades cerca de la costa tienen celdas de {0} m.</translation>
</message>
<message>
<source>The depths of the sea around the map are too coarse to show the shelf.</source>
<extracomment>engine/hazard/grade.py</extracomment>
<translation>Los datos de profundidad del mar en torno al mapa son demasiado gruesos para mostrar la plataforma.</translation>
</message>
<message>
<source>Add a DEM of the shelf, such as ETOPO 2022.</source>
<extracomment>engine/hazard/grade.py</extracomment>
<translation>Añada un MDE de la plataforma, como ETOPO 2022.</translation>
</message>
<message>
<source>The land's heights are tied to mean sea level.</source>
<extracomment>engine/hazard/grade.py</extracomment>
<translation>Las alturas del terreno están referidas al nivel medio del mar.</translation>
</message>
<message>
<source>Find the height of mean sea level in the DEM's datum, and convert the DEM.</source>
<extracomment>engine/hazard/grade.py</extracomment>
<translation>Averigüe la altura del nivel medio del mar en el datum del MDE, y convierta el MDE.</translation>
</message>
<message>
<source>The DEM's vertical datum is not known, and its zero is taken as mean sea level.</source>
<extracomment>engine/hazard/grade.py</extracomment>
<translation>Se desconoce el datum vertical del MDE, y su cero se toma como el nivel medio del mar.</translation>
</message>
<message>
<source>The DEM's datum is {0}, and its zero is taken as mean sea level.</source>
<extracomment>engine/hazard/grade.py</extracomment>
<translation>El datum del MDE es {0}, y su cero se toma como el nivel medio del mar.</translation>
</message>
<message>
<source>Some flooded cells lie outside the DEM, so their eta is nodata.</source>
<extracomment>engine/hazard/inputs.py</extracomment>
<translation>Algunas celdas inundadas quedan fuera del MDE, así que su eta queda sin datos.</translation>
</message>
<message>
<source>{0} cells have no value in some scenarios, so the maps have none there.</source>
<extracomment>engine/hazard/inputs.py</extracomment>
<translation>{0} celdas no tienen valor en algunos escenarios, así que los mapas tampoco lo tienen allí.</translation>
</message>
<message>
<source>That does not mean that they are dry.</source>
<extracomment>engine/hazard/inputs.py</extracomment>
<translation>Eso no significa que estén secas.</translation>
</message>
<message>
<source>If those rasters use nodata for dry land, give --nodata-is-dry.</source>
<extracomment>engine/hazard/inputs.py</extracomment>
<translation>Si esos rásteres usan «sin datos» para la tierra seca, indique --nodata-is-dry.</translation>
</message>
<message>
<source>Without --tide, --tide-method and --window-hours do nothing: the sea stays at MSL.</source>
<extracomment>engine/hazard/inputs.py</extracomment>
<translation>Sin --tide, las opciones --tide-method y --window-hours no tienen efecto: el mar permanece en su nivel medio (MSL).</translation>
</message>
<message>
<source>In {0} cells the flood passes the curves' top level, {1} {2}, so the map is a lower bound there.</source>
<extracomment>engine/hazard/map_reading.py</extracomment>
<translation>En {0} celdas la inundación supera el nivel más alto de las curvas, {1} {2}, así que allí el mapa es un límite inferior.</translation>
</message>
<message>
<source>Run hazard-curves with higher levels.</source>
<extracomment>engine/hazard/map_reading.py</extracomment>
<translation>Ejecute hazard-curves con niveles más altos.</translation>
</message>
<message>
<source>The curves start at {0} {1}, so {2} cells below that are nodata, not dry.</source>
<extracomment>engine/hazard/map_reading.py</extracomment>
<translation>Las curvas empiezan en {0} {1}, así que {2} celdas por debajo de ese nivel quedan sin datos, no secas.</translation>
</message>
<message>
<source>The catalog cannot support a return period of over {0} years: its rarest scenario comes once in {1}.</source>
<extracomment>engine/hazard/map_reading.py</extracomment>
<translation>El catálogo no permite estimar un período de retorno de más de {0} años: su escenario menos frecuente ocurre una vez cada {1} años.</translation>
</message>
<message>
<source>Such a map is about the highest of all its floods, and the real hazard may be higher.</source>
<extracomment>engine/hazard/map_reading.py</extracomment>
<translation>Un mapa así equivale aproximadamente a la mayor de todas sus inundaciones, y la amenaza real puede ser mayor.</translation>
</message>
<message>
<source>Add rarer events or more realizations.</source>
<extracomment>engine/hazard/map_reading.py</extracomment>
<translation>Añada eventos menos frecuentes o más realizaciones.</translation>
</message>
<message>
<source>The tide is not included: the sea stands {0} m above today's mean sea level.</source>
<extracomment>engine/hazard/realizations.py</extracomment>
<translation>No se incluye la marea: el mar está {0} m por encima de su nivel medio actual.</translation>
</message>
<message>
<source>That is the simulated stage nearest MSL, plus the rise of sea level.</source>
<extracomment>engine/hazard/realizations.py</extracomment>
<translation>Es el nivel de marea simulado más cercano al nivel medio del mar (MSL), más el aumento del nivel del mar.</translation>
</message>
<message>
<source>Give --tide to include it.</source>
<extracomment>engine/hazard/realizations.py</extracomment>
<translation>Indique --tide para incluir la marea.</translation>
</message>
<message>
<source>The tide is not included, though several sea levels were simulated.</source>
<extracomment>engine/hazard/realizations.py</extracomment>
<translation>No se incluye la marea, aunque se simularon varios niveles del mar.</translation>
</message>
<message>
<source>No --tide was given, so each realization is taken at its stage nearest MSL.</source>
<extracomment>engine/hazard/realizations.py</extracomment>
<translation>No se indicó --tide, así que cada realización se toma en su nivel de marea más cercano al nivel medio del mar (MSL).</translation>
</message>
<message>
<source>Rows without a stage are taken to have been computed at MSL.</source>
<extracomment>engine/hazard/realizations.py</extracomment>
<translation>Se supone que las filas sin nivel de marea se calcularon con el nivel medio del mar (MSL).</translation>
</message>
<message>
<source>The tide tops the highest simulated sea level with a probability of up to {0}.</source>
<extracomment>engine/hazard/realizations.py</extracomment>
<translation>La marea supera el nivel del mar más alto simulado con una probabilidad de hasta {0}.</translation>
</message>
<message>
<source>The flood then reaches farther than the maps show, and its currents may differ.</source>
<extracomment>engine/hazard/realizations.py</extracomment>
<translation>En ese caso la inundación llega más lejos de lo que muestran los mapas, y sus corrientes pueden ser distintas.</translation>
</message>
<message>
<source>Run the scenarios at a higher stage too.</source>
<extracomment>engine/hazard/realizations.py</extracomment>
<translation>Calcule los escenarios también con un nivel de marea más alto.</translation>
</message>
<message>
<source>Currents were not simulated at low tide, when the shallower water may run faster than the maps show.</source>
<extracomment>engine/hazard/realizations.py</extracomment>
<translation>No se simularon las corrientes en bajamar, cuando el agua, al ser menos profunda, puede correr más rápido de lo que muestran los mapas.</translation>
</message>
<message>
<source>The tide falls below the lowest simulated sea level with a probability of up to {0}.</source>
<extracomment>engine/hazard/realizations.py</extracomment>
<translation>La marea queda por debajo del nivel del mar más bajo simulado con una probabilidad de hasta {0}.</translation>
</message>
<message>
<source>Run the scenarios at a lower stage too.</source>
<extracomment>engine/hazard/realizations.py</extracomment>
<translation>Calcule los escenarios también con un nivel de marea más bajo.</translation>
</message>
<message>
<source>Rasters from inundation without a stage are taken at their still level, with MSL at the DEM's zero.</source>
<extracomment>engine/hazard/realizations.py</extracomment>
<translation>Los rásteres de inundation sin nivel de marea se toman en su nivel en reposo, con el nivel medio del mar (MSL) en el cero del MDE.</translation>
</message>
<message>
<source>This is a screening: it rests on a sample of only {0} scenarios.</source>
<extracomment>engine/hazard/sample_checks.py</extracomment>
<translation>Esta es una evaluación preliminar: se basa en una muestra de solo {0} escenarios.</translation>
</message>
<message>
<source>Another sample can give quite different maps.</source>
<extracomment>engine/hazard/sample_checks.py</extracomment>
<translation>Otra muestra puede dar mapas bastante distintos.</translation>
</message>
<message>
<source>Sample 300 for a study; the floods that are done will be reused.</source>
<extracomment>engine/hazard/sample_checks.py</extracomment>
<translation>Para un estudio, tome una muestra de 300; las inundaciones ya calculadas se reutilizarán.</translation>
</message>
<message>
<source>{0} of the {1} sampled events are missing.</source>
<extracomment>engine/hazard/sample_checks.py</extracomment>
<translation>Faltan {0} de los {1} eventos de la muestra.</translation>
</message>
<message>
<source>Each stands for many scenarios, so the hazard is too low.</source>
<extracomment>engine/hazard/sample_checks.py</extracomment>
<translation>Cada uno representa muchos escenarios, así que la amenaza se subestima.</translation>
</message>
<message>
<source>{0} lacks {1}.</source>
<extracomment>engine/hazard/sample_checks.py</extracomment>
<translation>{0} no contiene {1}.</translation>
</message>
<message>
<source>Too few random realizations stand for {0}, so the maps rest on chance.</source>
<extracomment>engine/hazard/sample_checks.py</extracomment>
<translation>Hay muy pocas realizaciones aleatorias para representar {0}, así que los mapas dependen del azar.</translation>
</message>
<message>
<source>Another draw can change the floods severalfold.</source>
<extracomment>engine/hazard/sample_checks.py</extracomment>
<translation>Otra muestra puede dar inundaciones varias veces mayores o menores.</translation>
</message>
<message>
<source>Draw {0} or more for each event, and look at the sampling error.</source>
<extracomment>engine/hazard/sample_checks.py</extracomment>
<translation>Genere {0} o más para cada evento, y revise el error de muestreo.</translation>
</message>
<message>
<source>With --branches, the percentiles are of those branches and not of the zones' trees.</source>
<extracomment>engine/hazard/sample_checks.py</extracomment>
<translation>Con --branches, los percentiles son los de esas ramas y no los de los árboles lógicos de las zonas.</translation>
</message>
<message>
<source>The zones' logic tree is not recorded beside {0}, so there are no percentiles.</source>
<extracomment>engine/hazard/sample_checks.py</extracomment>
<translation>El árbol lógico de las zonas no está guardado junto a {0}, así que no hay percentiles.</translation>
</message>
<message>
<source>Keep catalog.csv.json with each catalog.</source>
<extracomment>engine/hazard/sample_checks.py</extracomment>
<translation>Conserve catalog.csv.json junto a cada catálogo.</translation>
</message>
<message>
<source>But even at twice its height, that wave would stay below the floods shown here.</source>
<extracomment>engine/hazard/short_runs.py</extracomment>
<translation>Pero, incluso con el doble de altura, esa ola quedaría por debajo de las inundaciones que se muestran aquí.</translation>
</message>
<message>
<source>The land cover has cells of {0} m and the walk has cells of {1} m, so narrow streams and walls are lost.</source>
<extracomment>engine/impact/cover_speeds.py</extracomment>
<translation>La cobertura del suelo tiene celdas de {0} m y el cálculo de los trayectos, de {1} m, así que se pierden los arroyos y muros estrechos.</translation>
</message>
<message>
<source>Give a smaller --cell-size, or give them as --barriers.</source>
<extracomment>engine/impact/cover_speeds.py</extracomment>
<translation>Indique un valor menor de --cell-size, o indíquelos como --barriers.</translation>
</message>
<message>
<source>The codes of {0} fit several schemes, and are read as NLCD.</source>
<extracomment>engine/impact/cover_speeds.py</extracomment>
<translation>Los códigos de {0} coinciden con varios esquemas, y se leen como NLCD.</translation>
</message>
<message>
<source>Match each to a curve with --class-map; for empty cells, give --default-class.</source>
<extracomment>engine/impact/curve_choice.py</extracomment>
<translation>Asigne una curva a cada una con --class-map; para las celdas vacías, indique --default-class.</translation>
</message>
<message>
<source>{0} buildings have a class with no fragility curve: {1}.</source>
<extracomment>engine/impact/curve_choice.py</extracomment>
<translation>{0} edificios tienen una clase sin curva de fragilidad: {1}.</translation>
</message>
<message>
<source>Their damage is unknown, and is left out of the totals.</source>
<extracomment>engine/impact/curve_choice.py</extracomment>
<translation>Su daño se desconoce, y no se incluye en los totales.</translation>
</message>
<message>
<source>{0} buildings have no design level, and are taken as pre-code, the weakest.</source>
<extracomment>engine/impact/curve_choice.py</extracomment>
<translation>{0} edificios no tienen nivel de diseño, y se toman como anteriores a la norma, el nivel más débil.</translation>
</message>
<message>
<source>Give --level-field or --default-level.</source>
<extracomment>engine/impact/curve_choice.py</extracomment>
<translation>Indique --level-field o --default-level.</translation>
</message>
<message>
<source>The Hazus curves for {0} are out of order with those of the other design levels, and may be wrong.</source>
<extracomment>engine/impact/curve_choice.py</extracomment>
<translation>Las curvas de Hazus para {0} no guardan el orden esperado con las de los otros niveles de diseño, y pueden ser erróneas.</translation>
</message>
<message>
<source>Districts of {0} overlap.</source>
<extracomment>engine/impact/districts.py</extracomment>
<translation>Hay distritos de {0} que se superponen.</translation>
</message>
<message>
<source>An asset counts in the first.</source>
<extracomment>engine/impact/districts.py</extracomment>
<translation>Cada elemento cuenta en el primero.</translation>
</message>
<message>
<source>With the profile's rows as steps, the depth at the shoreline is {0} m.</source>
<extracomment>engine/impact/energy_lines.py</extracomment>
<translation>Con las filas del perfil como pasos, la profundidad en la línea de costa es de {0} m.</translation>
</message>
<message>
<source>With fine steps it is {0} m.</source>
<extracomment>engine/impact/energy_lines.py</extracomment>
<translation>Con pasos finos es de {0} m.</translation>
</message>
<message>
<source>Give a --step of 0.05 for the second.</source>
<extracomment>engine/impact/energy_lines.py</extracomment>
<translation>Indique un valor de --step de 0.05 para obtener la segunda.</translation>
</message>
<message>
<source>{0} people are where the flood was not modelled.</source>
<extracomment>engine/impact/evacuation_checks.py</extracomment>
<translation>{0} personas están donde no se modeló la inundación.</translation>
</message>
<message>
<source>Whether they escape is unknown.</source>
<extracomment>engine/impact/evacuation_checks.py</extracomment>
<translation>No se sabe si se ponen a salvo.</translation>
</message>
<message>
<source>{0} people can escape only over land where the flood was not modelled.</source>
<extracomment>engine/impact/evacuation_checks.py</extracomment>
<translation>{0} personas solo pueden evacuar por terreno donde no se modeló la inundación.</translation>
</message>
<message>
<source>Whether they do is unknown.</source>
<extracomment>engine/impact/evacuation_checks.py</extracomment>
<translation>No se sabe si lo logran.</translation>
</message>
<message>
<source>Give a wider map of the time of flooding.</source>
<extracomment>engine/impact/evacuation_checks.py</extracomment>
<translation>Indique un mapa más extenso del tiempo de inundación.</translation>
</message>
<message>
<source>{0} people are over {1} m from every road.</source>
<extracomment>engine/impact/evacuation_checks.py</extracomment>
<translation>{0} personas están a más de {1} m de todas las vías.</translation>
</message>
<message>
<source>Draw their paths, or raise --max-snap.</source>
<extracomment>engine/impact/evacuation_checks.py</extracomment>
<translation>Dibuje sus senderos, o aumente --max-snap.</translation>
</message>
<message>
<source>{0} people on land that floods join the roads from over {1} m away, and up to {2} m.</source>
<extracomment>engine/impact/evacuation_checks.py</extracomment>
<translation>{0} personas en terreno inundable acceden a las vías desde más de {1} m de distancia, y hasta desde {2} m.</translation>
</message>
<message>
<source>Check that no water or fence is in their way.</source>
<extracomment>engine/impact/evacuation_checks.py</extracomment>
<translation>Compruebe que no haya agua ni cercas en su camino.</translation>
</message>
<message>
<source>The people that Evacuate writes have this distance in the field snap_m.</source>
<extracomment>engine/impact/evacuation_checks.py</extracomment>
<translation>La capa de personas que escribe la herramienta de evacuación tiene esta distancia en el campo snap_m.</translation>
</message>
<message>
<source>The routes of {0} people lead from dry land through the flood zone to a shelter.</source>
<extracomment>engine/impact/evacuation_checks.py</extracomment>
<translation>Las rutas de {0} personas parten de tierra seca y atraviesan la zona de inundación para llegar a un punto de encuentro.</translation>
</message>
<message>
<source>Give a shelter on their side, or let them stay with --dry-roads-safe.</source>
<extracomment>engine/impact/evacuation_checks.py</extracomment>
<translation>Indique un punto de encuentro en su lado, o permita que se queden con --dry-roads-safe.</translation>
</message>
<message>
<source>{0} more people are caught if their walk to the road is counted, and the flood is tested between the roads' vertices too.</source>
<extracomment>engine/impact/evacuation_checks.py</extracomment>
<translation>El agua alcanza a {0} personas más si se cuenta su trayecto hasta la vía y la inundación se comprueba también entre los vértices de las vías.</translation>
</message>
<message>
<source>Give --strict to plan with that rule.</source>
<extracomment>engine/impact/evacuation_checks.py</extracomment>
<translation>Indique --strict para planificar con esa regla.</translation>
</message>
<message>
<source>{0} people are on {1} m of road near {2}, {3} that leads to no safe place.</source>
<extracomment>engine/impact/evacuation_checks.py</extracomment>
<translation>{0} personas están en un tramo de vía de {1} m, cerca de {2}, {3}, que no lleva a ningún lugar seguro.</translation>
</message>
<message>
<source>They are counted as caught.</source>
<extracomment>engine/impact/evacuation_checks.py</extracomment>
<translation>Se cuentan como alcanzadas por el agua.</translation>
</message>
<message>
<source>If a junction is missing there, add it, or raise --join-within.</source>
<extracomment>engine/impact/evacuation_checks.py</extracomment>
<translation>Si allí falta una intersección, añádala, o aumente --join-within.</translation>
</message>
<message>
<source>{0} more people are on {1} other pieces of road that lead to no safe place.</source>
<extracomment>engine/impact/evacuation_checks.py</extracomment>
<translation>Hay {0} personas más en otros {1} tramos de vía que no llevan a ningún lugar seguro.</translation>
</message>
<message>
<source>Those roads have the status no route.</source>
<extracomment>engine/impact/evacuation_checks.py</extracomment>
<translation>Esas vías tienen el estado «no route» (sin ruta).</translation>
</message>
<message>
<source>{0} rows of {1} have no {2}, so its sums are low.</source>
<extracomment>engine/impact/exposed.py</extracomment>
<translation>{0} filas de {1} no tienen {2}, así que sus sumas quedan subestimadas.</translation>
</message>
<message>
<source>{range} % of the people on flooded land</source>
<extracomment>engine/impact/exposure_table.py</extracomment>
<translation>{range} % de las personas en terreno inundado</translation>
</message>
<message>
<source>{range} % of the assets flooded</source>
<extracomment>engine/impact/exposure_table.py</extracomment>
<translation>{range} % de los elementos inundados</translation>
</message>
<message>
<source>Nothing flooded</source>
<extracomment>engine/impact/exposure_table.py</extracomment>
<translation>Nada inundado</translation>
</message>
<message>
<source>The floods of scenarios do not mark the sea.</source>
<extracomment>engine/impact/flood_map.py</extracomment>
<translation>Las inundaciones de los escenarios no marcan el mar.</translation>
</message>
<message>
<source>Anything that lies at sea or in the tidal zone is taken to stand on land, with the height of the wave for its flow depth.</source>
<extracomment>engine/impact/flood_map.py</extracomment>
<translation>Todo lo que está en el mar o en la zona intermareal se trata como si estuviera en tierra, con la altura de la ola como profundidad de flujo.</translation>
</message>
<message>
<source>Give --dem, so that the shore is known.</source>
<extracomment>engine/impact/flood_map.py</extracomment>
<translation>Indique --dem, para que se conozca la línea de costa.</translation>
</message>
<message>
<source>The currents come from cells that are coarser than the map's (subgrid ground).</source>
<extracomment>engine/impact/flood_map.py</extracomment>
<translation>Las corrientes proceden de celdas más gruesas que las del mapa (terreno de submalla).</translation>
</message>
<message>
<source>The fastest flows are too slow there, so the damage is probably too low.</source>
<extracomment>engine/impact/flood_map.py</extracomment>
<translation>Allí los flujos más rápidos son demasiado lentos, así que el daño es probablemente demasiado bajo.</translation>
</message>
<message>
<source>Run the floods without --subgrid, or use fragility curves that need only the depth.</source>
<extracomment>engine/impact/flood_map.py</extracomment>
<translation>Calcule las inundaciones sin --subgrid, o use curvas de fragilidad que solo necesiten la profundidad.</translation>
</message>
<message>
<source>The time of flooding has no value in {0} % of its cells, which are taken as land that never floods.</source>
<extracomment>engine/impact/flood_times.py</extracomment>
<translation>El tiempo de inundación no tiene valor en el {0} % de sus celdas, que se toman como terreno que nunca se inunda.</translation>
</message>
<message>
<source>If that is right, give --nodata dry.</source>
<extracomment>engine/impact/flood_times.py</extracomment>
<translation>Si eso es correcto, indique --nodata dry.</translation>
</message>
<message>
<source>If they were not modelled, give --nodata unknown.</source>
<extracomment>engine/impact/flood_times.py</extracomment>
<translation>Si no se modelaron, indique --nodata unknown.</translation>
</message>
<message>
<source>The latest time of flooding in {0} is {1} s.</source>
<extracomment>engine/impact/flood_times.py</extracomment>
<translation>El mayor tiempo de inundación en {0} es de {1} s.</translation>
</message>
<message>
<source>If the raster holds minutes or hours, convert it to seconds.</source>
<extracomment>engine/impact/flood_times.py</extracomment>
<translation>Si el ráster contiene minutos u horas, conviértalo a segundos.</translation>
</message>
<message>
<source>{0} % of the times in {1} are 0, and those cells are taken to flood at once.</source>
<extracomment>engine/impact/flood_times.py</extracomment>
<translation>El {0} % de los tiempos de {1} son 0, y se supone que esas celdas se inundan de inmediato.</translation>
</message>
<message>
<source>If 0 marks dry land, declare it as nodata.</source>
<extracomment>engine/impact/flood_times.py</extracomment>
<translation>Si 0 marca la tierra seca, declárelo como valor sin datos.</translation>
</message>
<message>
<source>{low} to {high}</source>
<extracomment>engine/impact/legends.py</extracomment>
<translation>{low} a {high}</translation>
</message>
<message>
<source>No damage</source>
<extracomment>engine/impact/legends.py</extracomment>
<translation>Sin daños</translation>
</message>
<message>
<source>{0} rows of {1} have no number of people, and count as nobody.</source>
<extracomment>engine/impact/people.py</extracomment>
<translation>{0} filas de {1} no tienen número de personas, y cuentan como cero personas.</translation>
</message>
<message>
<source>{0} people are beyond the map, at sea, or where the flood is not known.</source>
<extracomment>engine/impact/people_on_foot.py</extracomment>
<translation>{0} personas están fuera del mapa, en el mar o donde se desconoce la inundación.</translation>
</message>
<message>
<source>They are counted as unknown, not as safe.</source>
<extracomment>engine/impact/people_on_foot.py</extracomment>
<translation>Se cuentan como casos desconocidos, no como personas a salvo.</translation>
</message>
<message>
<source>The buildings have no values, so each counts as 1.</source>
<extracomment>engine/impact/portfolio.py</extracomment>
<translation>Los edificios no tienen valores, así que cada uno cuenta como 1.</translation>
</message>
<message>
<source>A loss is then a number of buildings.</source>
<extracomment>engine/impact/portfolio.py</extracomment>
<translation>La pérdida es entonces un número de edificios.</translation>
</message>
<message>
<source>Give --value-field or --value-per-area.</source>
<extracomment>engine/impact/portfolio.py</extracomment>
<translation>Indique --value-field o --value-per-area.</translation>
</message>
<message>
<source>If the rasters use nodata for dry land, give --nodata-is-dry.</source>
<extracomment>engine/impact/portfolio.py</extracomment>
<translation>Si los rásteres dejan sin datos la tierra seca, indique --nodata-is-dry.</translation>
</message>
<message>
<source>Check their places, or compute the floods on finer cells.</source>
<extracomment>engine/impact/portfolio.py</extracomment>
<translation>Compruebe su ubicación, o calcule las inundaciones con celdas más finas.</translation>
</message>
<message>
<source>These candidates are far from every road, or where the flood was not modelled, and were not tried: {0}.</source>
<extracomment>engine/impact/refuge_sites.py</extracomment>
<translation>Estos candidatos están lejos de todas las vías, o donde no se modeló la inundación, y no se probaron: {0}.</translation>
</message>
<message>
<source>These candidates are not on modelled land, and were not tried: {0}.</source>
<extracomment>engine/impact/refuges_on_foot.py</extracomment>
<translation>Estos candidatos no están en terreno modelado, y no se probaron: {0}.</translation>
</message>
<message>
<source>Multiply it by the area of a cell, or give a grid of counts.</source>
<extracomment>engine/impact/spreading.py</extracomment>
<translation>Multiplíquelo por el área de una celda, o indique una malla de recuentos.</translation>
</message>
<message>
<source>{0} is named like a density, but is read as people in each cell.</source>
<extracomment>engine/impact/spreading.py</extracomment>
<translation>El nombre de {0} sugiere una densidad, pero se lee como personas por celda.</translation>
</message>
<message>
<source>The time of flooding seems to have nodata on the sea too, so a pier or a bridge may be taken for a road that never floods.</source>
<extracomment>engine/impact/town.py</extracomment>
<translation>El tiempo de inundación parece tener nodata también en el mar, así que un muelle o un puente puede tomarse por una vía que nunca se inunda.</translation>
</message>
<message>
<source>{0} dead ends on land that floods are within {1} m of another road, and are not joined to it.</source>
<extracomment>engine/impact/town.py</extracomment>
<translation>{0} extremos sin salida en tierra que se inunda están a menos de {1} m de otra vía, y no están unidos a ella.</translation>
</message>
<message>
<source>Routes may be longer than they need be.</source>
<extracomment>engine/impact/town.py</extracomment>
<translation>Las rutas pueden ser más largas de lo necesario.</translation>
</message>
<message>
<source>If they are junctions, give --join-within {0}.</source>
<extracomment>engine/impact/town.py</extracomment>
<translation>Si son cruces, indique --join-within {0}.</translation>
</message>
<message>
<source>These shelters are too far from every road, and are not used: {0}.</source>
<extracomment>engine/impact/town.py</extracomment>
<translation>Estos puntos de encuentro están demasiado lejos de todas las vías, y no se usan: {0}.</translation>
</message>
<message>
<source>Draw the paths to them, or raise --max-snap.</source>
<extracomment>engine/impact/town.py</extracomment>
<translation>Dibuje los senderos que llevan a ellos, o aumente --max-snap.</translation>
</message>
<message>
<source>These shelters are up to {0} m from a road, and are joined to it by a straight line: {1}.</source>
<extracomment>engine/impact/town.py</extracomment>
<translation>Estos puntos de encuentro están hasta a {0} m de una vía, y se unen a ella con una línea recta: {1}.</translation>
</message>
<message>
<source>Check that people can walk there.</source>
<extracomment>engine/impact/town.py</extracomment>
<translation>Compruebe que se pueda llegar a pie.</translation>
</message>
<message>
<source>The flood is not known at these shelters, which are taken as safe: {0}.</source>
<extracomment>engine/impact/town.py</extracomment>
<translation>Se desconoce la inundación en estos puntos de encuentro, que se toman como seguros: {0}.</translation>
</message>
<message>
<source>Check that they are on high ground.</source>
<extracomment>engine/impact/town.py</extracomment>
<translation>Compruebe que estén en terreno alto.</translation>
</message>
<message>
<source>These shelters flood, and are safe only if people can climb above the water there: {0}.</source>
<extracomment>engine/impact/town.py</extracomment>
<translation>Estos puntos de encuentro se inundan, y solo son seguros si allí las personas pueden subir por encima del agua: {0}.</translation>
</message>
<message>
<source>Whoever arrives before the water is counted as safe.</source>
<extracomment>engine/impact/town.py</extracomment>
<translation>Se considera a salvo a quien llega antes que el agua.</translation>
</message>
<message>
<source>Remove those on open ground, and give towers and tall buildings as --refuges.</source>
<extracomment>engine/impact/town.py</extracomment>
<translation>Quite los que estén en terreno abierto, e indique las torres y los edificios altos como --refuges.</translation>
</message>
<message>
<source>The DEM has no height for {0} m of the roads that flood, and they are given an even slope.</source>
<extracomment>engine/impact/town.py</extracomment>
<translation>El MDE no tiene elevación en {0} m de las vías que se inundan, y se les asigna una pendiente uniforme.</translation>
</message>
<message>
<source>The DEM has no height for {0} km2 of the flood.</source>
<extracomment>engine/impact/walking_area.py</extracomment>
<translation>El MDE no tiene elevación en {0} km2 de la inundación.</translation>
</message>
<message>
<source>That area gets no walking time, and no route crosses it.</source>
<extracomment>engine/impact/walking_area.py</extracomment>
<translation>Esa área queda sin tiempo a pie, y ninguna ruta la cruza.</translation>
</message>
<message>
<source>If it is land, add a DEM that covers it.</source>
<extracomment>engine/impact/walking_area.py</extracomment>
<translation>Si es tierra, añada un MDE que la cubra.</translation>
</message>
<message>
<source>The flood leaves {0} hectares dry that lie between it and the sea, and below its water.</source>
<extracomment>engine/impact/walking_area.py</extracomment>
<translation>La inundación deja secas {0} hectáreas que están entre ella y el mar, y por debajo de su agua.</translation>
</message>
<message>
<source>They are taken as beach, which is not safe.</source>
<extracomment>engine/impact/walking_area.py</extracomment>
<translation>Se toman como playa, que no es segura.</translation>
</message>
<message>
<source>If a wall protects them, give a DEM that shows it.</source>
<extracomment>engine/impact/walking_area.py</extracomment>
<translation>Si un muro las protege, indique un MDE que lo muestre.</translation>
</message>
<message>
<source>These refuges are not on land of the map, and are not used: {0}.</source>
<extracomment>engine/impact/walking_area.py</extracomment>
<translation>Estos refugios no están en la parte terrestre del mapa, y no se usan: {0}.</translation>
</message>
<message>
<source>{0} cells below zero run off the DEM without meeting the ocean.</source>
<extracomment>engine/impact/walking_ground.py</extracomment>
<translation>{0} celdas con elevación negativa llegan al borde del MDE sin conectar con el océano.</translation>
</message>
<message>
<source>They are taken as water, which nobody can cross.</source>
<extracomment>engine/impact/walking_ground.py</extracomment>
<translation>Se toman como agua, que nadie puede cruzar.</translation>
</message>
<message>
<source>If they are land, add a wider DEM.</source>
<extracomment>engine/impact/walking_ground.py</extracomment>
<translation>Si son tierra, añada un MDE más extenso.</translation>
</message>
<message>
<source>The terrain has cells of {0} m, which are too coarse to show banks, ditches and bluffs.</source>
<extracomment>engine/impact/walking_ground.py</extracomment>
<translation>El terreno tiene celdas de {0} m, demasiado gruesas para mostrar taludes, zanjas y escarpes.</translation>
</message>
<message>
<source>Real walks can take over twice as long.</source>
<extracomment>engine/impact/walking_ground.py</extracomment>
<translation>Los trayectos reales pueden durar más del doble.</translation>
</message>
<message>
<source>Use a DEM with cells of 1 to 10 m.</source>
<extracomment>engine/impact/walking_ground.py</extracomment>
<translation>Use un MDE con celdas de 1 a 10 m.</translation>
</message>
<message>
<source>The land cover has no class for {0} % of the flooded land.</source>
<extracomment>engine/impact/walking_ground.py</extracomment>
<translation>La cobertura del suelo no tiene clase en el {0} % del terreno inundado.</translation>
</message>
<message>
<source>It is taken to be as slow as sand.</source>
<extracomment>engine/impact/walking_ground.py</extracomment>
<translation>Se supone que allí se avanza tan despacio como por la arena.</translation>
</message>
<message>
<source>No road of {0} is a bridge or crosses water, so --bridges-out changes nothing.</source>
<extracomment>engine/impact/walking_ground.py</extracomment>
<translation>Ninguna vía de {0} es un puente ni cruza agua, así que --bridges-out no cambia nada.</translation>
</message>
<message>
<source>{0} marks no bridge, so its roads still lead through the barriers.</source>
<extracomment>engine/impact/walking_ground.py</extracomment>
<translation>{0} no marca ningún puente, así que sus vías siguen atravesando las barreras.</translation>
</message>
<message>
<source>If those are rivers, give the roads a field called bridge, with yes for each.</source>
<extracomment>engine/impact/walking_ground.py</extracomment>
<translation>Si estas son ríos, añada a las vías un campo llamado bridge, con yes para cada puente.</translation>
</message>
<message>
<source>{0} bridges cross no water that the DEM or the land cover shows, so people can still cross beside them.</source>
<extracomment>engine/impact/walking_ground.py</extracomment>
<translation>{0} puentes no cruzan agua que aparezca en el MDE o en la cobertura del suelo, así que las personas aún pueden cruzar junto a ellos.</translation>
</message>
<message>
<source>If they span rivers, give those as --barriers.</source>
<extracomment>engine/impact/walking_ground.py</extracomment>
<translation>Si cruzan ríos, indique esos ríos como --barriers.</translation>
</message>
<message>
<source>The time of flooding is not known for {0} % of the flooded land.</source>
<extracomment>engine/impact/walks.py</extracomment>
<translation>Se desconoce el tiempo de inundación en el {0} % del terreno inundado.</translation>
</message>
<message>
<source>Routes across that land take the nearest known time.</source>
<extracomment>engine/impact/walks.py</extracomment>
<translation>Las rutas que cruzan ese terreno toman el tiempo conocido más cercano.</translation>
</message>
<message>
<source>From {0} % of the flooded land, the walk ends on a patch of dry ground that is smaller than a hectare.</source>
<extracomment>engine/impact/walks.py</extracomment>
<translation>Desde el {0} % del terreno inundado, el trayecto termina en una porción de tierra seca de menos de una hectárea.</translation>
</message>
<message>
<source>A slightly higher flood may cover it.</source>
<extracomment>engine/impact/walks.py</extracomment>
<translation>Una inundación algo mayor podría cubrirla.</translation>
</message>
<message>
<source>To lead people past such patches, give --min-safe-area {0}.</source>
<extracomment>engine/impact/walks.py</extracomment>
<translation>Para que las rutas no terminen en esas porciones, indique --min-safe-area {0}.</translation>
</message>
<message>
<source>{0} % of the flood's edge borders land that was not modelled.</source>
<extracomment>engine/impact/walks.py</extracomment>
<translation>El {0} % del borde de la inundación limita con terreno que no se modeló.</translation>
</message>
<message>
<source>That land is not counted as safe.</source>
<extracomment>engine/impact/walks.py</extracomment>
<translation>Ese terreno no se considera seguro.</translation>
</message>
<message>
<source>If the raster's nodata is dry land, give --nodata-is-dry.</source>
<extracomment>engine/impact/walks.py</extracomment>
<translation>Si las celdas sin datos del ráster son tierra seca, indique --nodata-is-dry.</translation>
</message>
<message>
<source>{0} % of the flooded land is over 1 m deep but never floods in the raster of times.</source>
<extracomment>engine/impact/walks.py</extracomment>
<translation>El {0} % del terreno inundado tiene más de 1 m de agua, pero nunca se inunda en el ráster de tiempos.</translation>
</message>
<message>
<source>It takes the nearest time.</source>
<extracomment>engine/impact/walks.py</extracomment>
<translation>Se le asigna el tiempo más cercano.</translation>
</message>
<message>
<source>Give --flood and --flood-time of the same flood.</source>
<extracomment>engine/impact/walks.py</extracomment>
<translation>Indique --flood y --flood-time de la misma inundación.</translation>
</message>
<message>
<source>{0} km2 of the safe ground has a time of flooding, so a larger flood covers it.</source>
<extracomment>engine/impact/walks.py</extracomment>
<translation>{0} km2 de la zona segura tienen un tiempo de inundación, así que una inundación mayor los cubre.</translation>
</message>
<message>
<source>ground</source>
<extracomment>engine/reports/energy_line_plot.py</extracomment>
<translation>terreno</translation>
</message>
<message>
<source>water</source>
<extracomment>engine/reports/energy_line_plot.py</extracomment>
<translation>agua</translation>
</message>
<message>
<source>energy grade line</source>
<extracomment>engine/reports/energy_line_plot.py</extracomment>
<translation>línea de energía</translation>
</message>
<message>
<source>inundation limit</source>
<extracomment>engine/reports/energy_line_plot.py</extracomment>
<translation>límite de inundación</translation>
</message>
<message>
<source>negative energy</source>
<extracomment>engine/reports/energy_line_plot.py</extracomment>
<translation>energía negativa</translation>
</message>
<message>
<source>Energy grade line, after ASCE 7</source>
<extracomment>engine/reports/energy_line_plot.py</extracomment>
<translation>Línea de energía, según ASCE 7</translation>
</message>
<message>
<source>Transect {name}</source>
<extracomment>engine/reports/energy_line_plot.py</extracomment>
<translation>Transecto {name}</translation>
</message>
<message>
<source>elevation (m)</source>
<extracomment>engine/reports/energy_line_plot.py</extracomment>
<translation>elevación (m)</translation>
</message>
<message>
<source>flow depth (m)</source>
<extracomment>engine/reports/energy_line_plot.py</extracomment>
<translation>profundidad de flujo (m)</translation>
</message>
<message>
<source>speed (m/s)</source>
<extracomment>engine/reports/energy_line_plot.py</extracomment>
<translation>velocidad (m/s)</translation>
</message>
<message>
<source>distance inland (m)</source>
<extracomment>engine/reports/energy_line_plot.py</extracomment>
<translation>distancia tierra adentro (m)</translation>
</message>
<message>
<source>Of {people} people on land that floods, the water catches {caught} if all leave on foot after {delay}.</source>
<extracomment>engine/reports/evacuation_sections.py</extracomment>
<translation>De {people} personas en terreno inundable, el agua alcanza a {caught} si todas salen a pie al cabo de {delay}.</translation>
</message>
<message>
<source>For {count} people the outcome is not known.</source>
<extracomment>engine/reports/evacuation_sections.py</extracomment>
<translation>Se desconoce el resultado para {count} personas.</translation>
</message>
<message>
<source>The longest walk to safe ground takes {time}.</source>
<extracomment>engine/reports/evacuation_sections.py</extracomment>
<translation>El trayecto a pie más largo hasta una zona segura dura {time}.</translation>
</message>
<message>
<source>That the water comes after {time} is an assumption.</source>
<extracomment>engine/reports/evacuation_sections.py</extracomment>
<translation>Que el agua llegue al cabo de {time} es un supuesto.</translation>
</message>
<message>
<source>The plan is for the {years}-year flood. Rarer floods reach farther.</source>
<extracomment>engine/reports/evacuation_sections.py</extracomment>
<translation>El plan es para la inundación de {years} años. Las inundaciones menos frecuentes llegan más lejos.</translation>
</message>
<message>
<source>People walk at {speed} m/s on a level road, and more slowly uphill.</source>
<extracomment>engine/reports/evacuation_sections.py</extracomment>
<translation>Las personas caminan a {speed} m/s por una vía llana, y más despacio cuesta arriba.</translation>
</message>
<message>
<source>Crowds, cars, debris, darkness and visitors are left out.</source>
<extracomment>engine/reports/evacuation_sections.py</extracomment>
<translation>No se consideran las aglomeraciones, los vehículos, los escombros, la oscuridad ni los visitantes.</translation>
</message>
<message>
<source>It floods</source>
<extracomment>engine/reports/evacuation_sections.py</extracomment>
<translation>Se inunda</translation>
</message>
<message>
<source>not modelled</source>
<extracomment>engine/reports/evacuation_sections.py</extracomment>
<translation>no modelado</translation>
</message>
<message>
<source>Far from the roads</source>
<extracomment>engine/reports/evacuation_sections.py</extracomment>
<translation>Lejos de las vías</translation>
</message>
<message>
<source>Shelter</source>
<extracomment>engine/reports/evacuation_sections.py</extracomment>
<translation>Punto de encuentro</translation>
</message>
<message>
<source>People who head for it</source>
<extracomment>engine/reports/evacuation_sections.py</extracomment>
<translation>Personas que se dirigen a él</translation>
</message>
<message>
<source>Cut off</source>
<extracomment>engine/reports/evacuation_sections.py</extracomment>
<translation>Zona aislada</translation>
</message>
<message>
<source>Walk (min)</source>
<extracomment>engine/reports/evacuation_sections.py</extracomment>
<translation>Tiempo a pie (min)</translation>
</message>
<message>
<source>Area (km²)</source>
<extracomment>engine/reports/evacuation_sections.py</extracomment>
<translation>Área (km²)</translation>
</message>
<message>
<source>These are the quickest walks to any dry land or refuge, across country too.</source>
<extracomment>engine/reports/evacuation_sections.py</extracomment>
<translation>Estos son los trayectos a pie más rápidos hasta cualquier terreno seco o refugio, también a campo traviesa.</translation>
</message>
<message>
<source>Walking times</source>
<extracomment>engine/reports/evacuation_sections.py</extracomment>
<translation>Tiempos a pie</translation>
</message>
<message>
<source>These people keep to the roads. The best route is the one that they can take latest. It can be longer than the shortest, which may flood early.</source>
<extracomment>engine/reports/evacuation_sections.py</extracomment>
<translation>Estas personas van solo por las vías. La mejor ruta es la que les permite salir más tarde. Puede ser más larga que la ruta más corta, que quizá se inunde pronto.</translation>
</message>
<message>
<source>The bridges are out.</source>
<extracomment>engine/reports/evacuation_sections.py</extracomment>
<translation>Los puentes están fuera de servicio.</translation>
</message>
<message>
<source>On land that floods</source>
<extracomment>engine/reports/evacuation_sections.py</extracomment>
<translation>En terreno inundable</translation>
</message>
<message>
<source>Caught on the best route</source>
<extracomment>engine/reports/evacuation_sections.py</extracomment>
<translation>Alcanzadas en la mejor ruta</translation>
</message>
<message>
<source>Caught on the shortest route</source>
<extracomment>engine/reports/evacuation_sections.py</extracomment>
<translation>Alcanzadas en la ruta más corta</translation>
</message>
<message>
<source>Caught if some leave a few minutes later</source>
<extracomment>engine/reports/evacuation_sections.py</extracomment>
<translation>Alcanzadas si algunas salen unos minutos más tarde</translation>
</message>
<message>
<source>With no route</source>
<extracomment>engine/reports/evacuation_sections.py</extracomment>
<translation>Sin ruta</translation>
</message>
<message>
<source>Outcome not known</source>
<extracomment>engine/reports/evacuation_sections.py</extracomment>
<translation>Resultado desconocido</translation>
</message>
<message>
<source>By road</source>
<extracomment>engine/reports/evacuation_sections.py</extracomment>
<translation>Por la red vial</translation>
</message>
<message>
<source>These refuges do not exist. Each is the place where one more would save the most people. An engineer must check each site.</source>
<extracomment>engine/reports/evacuation_sections.py</extracomment>
<translation>Estos refugios no existen. Cada uno es el lugar donde un refugio más salvaría al mayor número de personas. Un ingeniero debe comprobar cada emplazamiento.</translation>
</message>
<message>
<source>People who go there</source>
<extracomment>engine/reports/evacuation_sections.py</extracomment>
<translation>Personas que acuden</translation>
</message>
<message>
<source>Longest walk (min)</source>
<extracomment>engine/reports/evacuation_sections.py</extracomment>
<translation>Trayecto a pie más largo (min)</translation>
</message>
<message>
<source>Proposed refuges</source>
<extracomment>engine/reports/evacuation_sections.py</extracomment>
<translation>Refugios propuestos</translation>
</message>
<message>
<source>No new refuge would save anyone.</source>
<extracomment>engine/reports/evacuation_sections.py</extracomment>
<translation>Ningún refugio nuevo salvaría a nadie.</translation>
</message>
<message>
<source>Not assessed</source>
<extracomment>engine/reports/evacuation_sections.py</extracomment>
<translation>No evaluado</translation>
</message>
<message>
<source>Land</source>
<extracomment>engine/reports/evacuation_sections.py</extracomment>
<translation>Tierra</translation>
</message>
<message>
<source>Road</source>
<extracomment>engine/reports/evacuation_sections.py</extracomment>
<translation>Vía</translation>
</message>
<message>
<source>Main route</source>
<extracomment>engine/reports/evacuation_sections.py</extracomment>
<translation>Ruta principal</translation>
</message>
<message>
<source>Main route, too slow</source>
<extracomment>engine/reports/evacuation_sections.py</extracomment>
<translation>Ruta principal, demasiado lenta</translation>
</message>
<message>
<source>Shelter that may flood</source>
<extracomment>engine/reports/evacuation_sections.py</extracomment>
<translation>Punto de encuentro que puede inundarse</translation>
</message>
<message>
<source>Proposed refuge</source>
<extracomment>engine/reports/evacuation_sections.py</extracomment>
<translation>Refugio propuesto</translation>
</message>
<message>
<source>Walk to safety (min)</source>
<extracomment>engine/reports/evacuation_sections.py</extracomment>
<translation>A pie hasta zona segura (min)</translation>
</message>
<message>
<source>{years}-year flood</source>
<extracomment>engine/reports/exposure_sections.py</extracomment>
<translation>Inundación de {years} años</translation>
</message>
<message>
<source>Where the depth is not known</source>
<extracomment>engine/reports/exposure_sections.py</extracomment>
<translation>Donde se desconoce la profundidad</translation>
</message>
<message>
<source>All, wet or dry</source>
<extracomment>engine/reports/exposure_sections.py</extracomment>
<translation>Total, inundado o seco</translation>
</message>
<message>
<source>The table gives what lies on flooded land. A map for a return period joins many tsunamis, so one tsunami may reach only a part of it. A building counts if the water touches it.</source>
<extracomment>engine/reports/exposure_sections.py</extracomment>
<translation>La tabla indica lo que hay en el terreno inundado. El mapa de un período de retorno reúne muchos tsunamis, así que un solo tsunami puede alcanzar solo una parte. Un edificio cuenta si el agua lo toca.</translation>
</message>
<message>
<source>{flood}, by depth</source>
<extracomment>engine/reports/exposure_sections.py</extracomment>
<translation>{flood}, por profundidad</translation>
</message>
<message>
<source>{flood}, by district</source>
<extracomment>engine/reports/exposure_sections.py</extracomment>
<translation>{flood}, por distrito</translation>
</message>
<message>
<source>District</source>
<extracomment>engine/reports/exposure_sections.py</extracomment>
<translation>Distrito</translation>
</message>
<message>
<source>number</source>
<extracomment>engine/reports/exposure_sections.py</extracomment>
<translation>número</translation>
</message>
<message>
<source>people</source>
<extracomment>engine/reports/exposure_sections.py</extracomment>
<translation>personas</translation>
</message>
<message>
<source>value</source>
<extracomment>engine/reports/exposure_sections.py</extracomment>
<translation>valor</translation>
</message>
<message>
<source>Method and limits</source>
<extracomment>engine/reports/hazard_basis.py</extracomment>
<translation>Método y límites</translation>
</message>
<message>
<source>Subject</source>
<extracomment>engine/reports/hazard_basis.py</extracomment>
<translation>Tema</translation>
</message>
<message>
<source>What was done or assumed</source>
<extracomment>engine/reports/hazard_basis.py</extracomment>
<translation>Qué se hizo o se supuso</translation>
</message>
<message>
<source>The chance that a tsunami, arriving at a random time, meets a tide above each level.</source>
<extracomment>engine/reports/hazard_basis.py</extracomment>
<translation>La probabilidad de que un tsunami, en un momento al azar, encuentre una marea superior a cada nivel.</translation>
</message>
<message>
<source>Dashed lines are for the lowest tide that it meets.</source>
<extracomment>engine/reports/hazard_basis.py</extracomment>
<translation>Las líneas discontinuas son para la marea más baja que encuentra.</translation>
</message>
<message>
<source>The error of the shortcuts</source>
<extracomment>engine/reports/hazard_basis.py</extracomment>
<translation>El error de las simplificaciones</translation>
</message>
<message>
<source>The floods were computed with shortcuts, whose error was not measured here.</source>
<extracomment>engine/reports/hazard_basis.py</extracomment>
<translation>Las inundaciones se calcularon con simplificaciones, cuyo error no se midió aquí.</translation>
</message>
<message>
<source>The floods were computed with shortcuts, such as coarse cells. These scenarios were also run whole, on the DEM's own cells. Overlap is the land that both runs flood, divided by the land that either floods. A negative error means that the maps show too little.</source>
<extracomment>engine/reports/hazard_basis.py</extracomment>
<translation>Las inundaciones se calcularon con simplificaciones, como celdas gruesas. Para estos escenarios se hizo también el cálculo completo, en las celdas del propio MDE. La superposición es el terreno que se inunda en ambos cálculos, dividido por el que se inunda en al menos uno. Un error negativo significa que los mapas subestiman el valor.</translation>
</message>
<message>
<source>Scenario</source>
<extracomment>engine/reports/hazard_basis.py</extracomment>
<translation>Escenario</translation>
</message>
<message>
<source>Tide (m)</source>
<extracomment>engine/reports/hazard_basis.py</extracomment>
<translation>Marea (m)</translation>
</message>
<message>
<source>Flooded in the whole run (km²)</source>
<extracomment>engine/reports/hazard_basis.py</extracomment>
<translation>Área inundada en el cálculo completo (km²)</translation>
</message>
<message>
<source>With shortcuts (km²)</source>
<extracomment>engine/reports/hazard_basis.py</extracomment>
<translation>Con simplificaciones (km²)</translation>
</message>
<message>
<source>Overlap</source>
<extracomment>engine/reports/hazard_basis.py</extracomment>
<translation>Superposición</translation>
</message>
<message>
<source>Mean depth (m)</source>
<extracomment>engine/reports/hazard_basis.py</extracomment>
<translation>Profundidad media (m)</translation>
</message>
<message>
<source>Its error (m)</source>
<extracomment>engine/reports/hazard_basis.py</extracomment>
<translation>Su error (m)</translation>
</message>
<message>
<source>Usual error of the time of flooding (s)</source>
<extracomment>engine/reports/hazard_basis.py</extracomment>
<translation>Error habitual del tiempo de inundación (s)</translation>
</message>
<message>
<source>Weight (per year)</source>
<extracomment>engine/reports/hazard_basis.py</extracomment>
<translation>Peso (por año)</translation>
</message>
<message>
<source>Made from</source>
<extracomment>engine/reports/hazard_basis.py</extracomment>
<translation>Origen</translation>
</message>
<message>
<source>never</source>
<extracomment>engine/reports/hazard_basis.py</extracomment>
<translation>nunca</translation>
</message>
<message>
<source>A sampled scenario stands for many earthquakes. Its weight is not how often it happens, and the weights of a small sample add up only roughly to their source's rate.</source>
<extracomment>engine/reports/hazard_basis.py</extracomment>
<translation>Un escenario muestreado representa muchos terremotos. Su peso no es la frecuencia con que ocurre, y los pesos de una muestra pequeña suman solo aproximadamente la tasa de su fuente.</translation>
</message>
<message>
<source>Branch</source>
<extracomment>engine/reports/hazard_basis.py</extracomment>
<translation>Rama</translation>
</message>
<message>
<source>Weight</source>
<extracomment>engine/reports/hazard_basis.py</extracomment>
<translation>Peso</translation>
</message>
<message>
<source>The maps are those of the weighted mean of {count} branches. The table gives each event's return period in years.</source>
<extracomment>engine/reports/hazard_basis.py</extracomment>
<translation>Los mapas son los de la media ponderada de {count} ramas. La tabla da el período de retorno de cada evento en años.</translation>
</message>
<message>
<source>Alternative rates (logic tree)</source>
<extracomment>engine/reports/hazard_basis.py</extracomment>
<translation>Tasas alternativas (árbol lógico)</translation>
</message>
<message>
<source>The maps have cells of {size} m.</source>
<extracomment>engine/reports/hazard_basis.py</extracomment>
<translation>Los mapas tienen celdas de {size} m.</translation>
</message>
<message>
<source>The finest DEM has cells of {size} m.</source>
<extracomment>engine/reports/hazard_basis.py</extracomment>
<translation>El MDE más fino tiene celdas de {size} m.</translation>
</message>
<message>
<source>The elevations come from {files}.</source>
<extracomment>engine/reports/hazard_basis.py</extracomment>
<translation>Las elevaciones proceden de {files}.</translation>
</message>
<message>
<source>Ground that sinks in the earthquake is shown unmoved, under a higher sea.</source>
<extracomment>engine/reports/hazard_basis.py</extracomment>
<translation>El terreno que se hunde en el terremoto se muestra sin moverse, con el mar más alto.</translation>
</message>
<message>
<source>Mean sea level is at {level} m in their datum.</source>
<extracomment>engine/reports/hazard_basis.py</extracomment>
<translation>El nivel medio del mar está a {level} m en su datum.</translation>
</message>
<message>
<source>The curves are computed at {count} levels up to {top}, and are linear between them. So a map can be off by up to one step.</source>
<extracomment>engine/reports/hazard_basis.py</extracomment>
<translation>Las curvas se calculan en {count} niveles hasta {top}, y son lineales entre ellos. Así, el error de un mapa puede llegar a un intervalo.</translation>
</message>
<message>
<source>Maps</source>
<extracomment>engine/reports/hazard_basis.py</extracomment>
<translation>Mapas</translation>
</message>
<message>
<source>Gaps in the rasters of other models were read as dry land.</source>
<extracomment>engine/reports/hazard_basis.py</extracomment>
<translation>Los huecos en los rásteres de otros modelos se leyeron como tierra seca.</translation>
</message>
<message>
<source>Flooding</source>
<extracomment>engine/reports/hazard_basis.py</extracomment>
<translation>Inundación</translation>
</message>
<message>
<source>The study combines {count} scenarios by their rates. Tsunamis from sources that it does not list are left out. The choice of the sources and of their rates is usually the largest uncertainty.</source>
<extracomment>engine/reports/hazard_basis.py</extracomment>
<translation>El estudio combina {count} escenarios según sus tasas. Omite los tsunamis de fuentes que no enumera. La elección de las fuentes y de sus tasas suele ser la mayor incertidumbre.</translation>
</message>
<message>
<source>The zones hold no landslides or volcanoes, and few crustal faults.</source>
<extracomment>engine/reports/hazard_basis.py</extracomment>
<translation>Las zonas no incluyen deslizamientos de tierra ni volcanes, y tienen pocas fallas corticales.</translation>
</message>
<message>
<source>Each landslide is a rigid mound with an assumed size and motion. Real landslides deform, and their waves may differ by several times.</source>
<extracomment>engine/reports/hazard_basis.py</extracomment>
<translation>Cada deslizamiento es un montículo rígido con un tamaño y un movimiento supuestos. Los deslizamientos reales se deforman, y sus olas pueden ser varias veces mayores o menores.</translation>
</message>
<message>
<source>Events are independent, and their chance does not depend on the time since the last.</source>
<extracomment>engine/reports/hazard_basis.py</extracomment>
<translation>Los eventos son independientes, y su probabilidad no depende del tiempo desde el último.</translation>
</message>
<message>
<source>Each happens at most once a year.</source>
<extracomment>engine/reports/hazard_basis.py</extracomment>
<translation>Cada uno ocurre como mucho una vez al año.</translation>
</message>
<message>
<source>A 2D shallow-water model followed each tsunami from its source onto the land.</source>
<extracomment>engine/reports/hazard_basis.py</extracomment>
<translation>Un modelo 2D de aguas someras siguió cada tsunami desde su fuente hasta tierra.</translation>
</message>
<message>
<source>Run-up was computed on 1D transects across the coast, and the flood was mapped between them. That omits refraction, focusing and flow along the shore.</source>
<extracomment>engine/reports/hazard_basis.py</extracomment>
<translation>El run-up se calculó en transectos 1D que cruzan la costa, y la inundación se cartografió entre ellos. Eso omite la refracción, la concentración de las olas y el flujo paralelo a la costa.</translation>
</message>
<message>
<source>Floods from another model were used as they were given.</source>
<extracomment>engine/reports/hazard_basis.py</extracomment>
<translation>Las inundaciones de otro modelo se usaron sin cambios.</translation>
</message>
<message>
<source>Debris and erosion are not included.</source>
<extracomment>engine/reports/hazard_basis.py</extracomment>
<translation>No se incluyen los escombros ni la erosión.</translation>
</message>
<message>
<source>Debris, erosion and the failure of defences are not included.</source>
<extracomment>engine/reports/hazard_basis.py</extracomment>
<translation>No se incluyen escombros, erosión ni fallos de las defensas.</translation>
</message>
<message>
<source>The walls and levees of {file} act as weirs, and move with the ground.</source>
<extracomment>engine/reports/hazard_basis.py</extracomment>
<translation>Los muros y diques de {file} actúan como vertederos, y se mueven con el terreno.</translation>
</message>
<message>
<source>The map has {length} m of them, with crests from {low} to {high} m.</source>
<extracomment>engine/reports/hazard_basis.py</extracomment>
<translation>El mapa contiene {length} m de ellos, con cotas de coronación de {low} a {high} m.</translation>
</message>
<message>
<source>The map has {length} m of them, with a crest at {low} m.</source>
<extracomment>engine/reports/hazard_basis.py</extracomment>
<translation>El mapa contiene {length} m de ellos, con una cota de coronación de {low} m.</translation>
</message>
<message>
<source>Features that lack a line or a crest, {left_out} in all, are left out.</source>
<extracomment>engine/reports/hazard_basis.py</extracomment>
<translation>Se omiten los objetos sin línea o sin cota de coronación, {left_out} en total.</translation>
</message>
<message>
<source>They are assumed to hold, even when overtopped. If one fails, more may flood.</source>
<extracomment>engine/reports/hazard_basis.py</extracomment>
<translation>Se supone que los muros resisten, aunque sean rebasados. Si uno falla, la inundación puede ser mayor.</translation>
</message>
<message>
<source>They are assumed to fail where the water is more than {depth} m over the crest.</source>
<extracomment>engine/reports/hazard_basis.py</extracomment>
<translation>Se supone que los muros fallan donde el agua supera la coronación en más de {depth} m.</translation>
</message>
<message>
<source>They are assumed to fail where water comes over them.</source>
<extracomment>engine/reports/hazard_basis.py</extracomment>
<translation>Se supone que los muros fallan donde el agua los rebasa.</translation>
</message>
<message>
<source>Water overtops them in {floods_over} of the {floods} floods, along {length} m.</source>
<extracomment>engine/reports/hazard_basis.py</extracomment>
<translation>El agua los rebasa en {floods_over} de las {floods} inundaciones, a lo largo de {length} m.</translation>
</message>
<message>
<source>No flood overtops them.</source>
<extracomment>engine/reports/hazard_basis.py</extracomment>
<translation>Ninguna inundación los rebasa.</translation>
</message>
<message>
<source>Damage by the earthquake, open gates and culverts are not included.</source>
<extracomment>engine/reports/hazard_basis.py</extracomment>
<translation>No se incluyen los daños por el sismo, las compuertas abiertas ni las alcantarillas.</translation>
</message>
<message>
<source>That holds for only {count} of the {total} floods.</source>
<extracomment>engine/reports/hazard_basis.py</extracomment>
<translation>Eso solo se cumple en {count} de las {total} inundaciones.</translation>
</message>
<message>
<source>The horizontal motion of the sea floor's slopes is included.</source>
<extracomment>engine/reports/hazard_basis.py</extracomment>
<translation>Se incluye el movimiento horizontal de las pendientes del fondo marino.</translation>
</message>
<message>
<source>The initial sea surface is smoothed by Kajiura's filter.</source>
<extracomment>engine/reports/hazard_basis.py</extracomment>
<translation>La superficie inicial del mar se suaviza con el filtro de Kajiura.</translation>
</message>
<message>
<source>Faults rupture over the times that their files state.</source>
<extracomment>engine/reports/hazard_basis.py</extracomment>
<translation>Las fallas se rompen según los tiempos que indican sus archivos.</translation>
</message>
<message>
<source>The elastic Earth and the compression of sea water slow the waves.</source>
<extracomment>engine/reports/hazard_basis.py</extracomment>
<translation>La elasticidad de la Tierra y la compresión del agua de mar frenan las olas.</translation>
</message>
<message>
<source>The 2D model includes dispersion and breaking.</source>
<extracomment>engine/reports/hazard_basis.py</extracomment>
<translation>El modelo 2D incluye la dispersión y la rotura de las olas.</translation>
</message>
<message>
<source>The 2D model uses second-order advection, which keeps eddies longer.</source>
<extracomment>engine/reports/hazard_basis.py</extracomment>
<translation>El modelo 2D usa advección de segundo orden, que mantiene más tiempo los remolinos.</translation>
</message>
<message>
<source>The cells of the 2D model are coarser than those of the maps, and keep the DEM's volumes and crests (subgrid ground). This lowers the fastest currents.</source>
<extracomment>engine/reports/hazard_basis.py</extracomment>
<translation>Las celdas del modelo 2D son más gruesas que las de los mapas, y conservan los volúmenes y las cotas de coronación del MDE (terreno de submalla). Esto reduce la velocidad de las corrientes más rápidas.</translation>
</message>
<message>
<source>Dispersion is not included.</source>
<extracomment>engine/reports/hazard_basis.py</extracomment>
<translation>No se incluye la dispersión.</translation>
</message>
<message>
<source>No tide was given, so each tsunami meets a still sea, at {levels} m above mean sea level. A higher tide would flood more than the maps show.</source>
<extracomment>engine/reports/hazard_basis.py</extracomment>
<translation>No se indicó marea, así que cada tsunami encuentra un mar en reposo, a {levels} m sobre su nivel medio. Una marea más alta inundaría más de lo que muestran los mapas.</translation>
</message>
<message>
<source>The floods were computed at tides of {levels} m above mean sea level, and weighted by the chance of each tide.</source>
<extracomment>engine/reports/hazard_basis.py</extracomment>
<translation>Las inundaciones se calcularon con mareas de {levels} m sobre el nivel medio del mar, y se ponderaron por la probabilidad de cada marea.</translation>
</message>
<message>
<source>Beyond those, the water level follows the tide.</source>
<extracomment>engine/reports/hazard_basis.py</extracomment>
<translation>Fuera de ese rango, el nivel del agua sigue a la marea.</translation>
</message>
<message>
<source>Beyond those, the last values hold.</source>
<extracomment>engine/reports/hazard_basis.py</extracomment>
<translation>Fuera de ese rango, se mantienen los últimos valores.</translation>
</message>
<message>
<source>A sea-level rise of {rise} m is included.</source>
<extracomment>engine/reports/hazard_basis.py</extracomment>
<translation>Se incluye un aumento del nivel del mar de {rise} m.</translation>
</message>
<message>
<source>No sea-level rise is included.</source>
<extracomment>engine/reports/hazard_basis.py</extracomment>
<translation>No se incluye aumento del nivel del mar.</translation>
</message>
<message>
<source>Storm surges and wind waves are not included.</source>
<extracomment>engine/reports/hazard_basis.py</extracomment>
<translation>No se incluyen mareas de tormenta ni oleaje.</translation>
</message>
<message>
<source>SCREENING: not for design or evacuation maps</source>
<extracomment>engine/reports/hazard_grade.py</extracomment>
<translation>EVALUACIÓN PRELIMINAR: no sirve para diseño ni para mapas de evacuación</translation>
</message>
<message>
<source>It shows whether a full study is needed. Do not use it for design or for evacuation maps.</source>
<extracomment>engine/reports/hazard_grade.py</extracomment>
<translation>Indica si hace falta un estudio completo. No la use para diseño ni para mapas de evacuación.</translation>
</message>
<message>
<source>Provisional</source>
<extracomment>engine/reports/hazard_grade.py</extracomment>
<translation>Provisional</translation>
</message>
<message>
<source>Sea floor</source>
<extracomment>engine/reports/hazard_grade.py</extracomment>
<translation>Fondo marino</translation>
</message>
<message>
<source>Vertical datum</source>
<extracomment>engine/reports/hazard_grade.py</extracomment>
<translation>Datum vertical</translation>
</message>
<message>
<source>Sources and rates</source>
<extracomment>engine/reports/hazard_grade.py</extracomment>
<translation>Fuentes y tasas</translation>
</message>
<message>
<source>Sample of scenarios</source>
<extracomment>engine/reports/hazard_grade.py</extracomment>
<translation>Muestra de escenarios</translation>
</message>
<message>
<source>A study has the grade of its weakest input. A screening shows whether a full study is needed. A provisional study has a known gap, which its users must allow for. The grade judges the inputs alone, and does not replace a review of the results.</source>
<extracomment>engine/reports/hazard_grade.py</extracomment>
<translation>Un estudio tiene la categoría de su entrada más débil. Una evaluación preliminar indica si hace falta un estudio completo. Un estudio provisional tiene una carencia conocida, que sus usuarios deben tener en cuenta. La categoría juzga solo las entradas, y no sustituye una revisión de los resultados.</translation>
</message>
<message>
<source>Input</source>
<extracomment>engine/reports/hazard_grade.py</extracomment>
<translation>Entrada</translation>
</message>
<message>
<source>Why</source>
<extracomment>engine/reports/hazard_grade.py</extracomment>
<translation>Motivo</translation>
</message>
<message>
<source>What would raise it</source>
<extracomment>engine/reports/hazard_grade.py</extracomment>
<translation>Cómo mejorarla</translation>
</message>
<message>
<source>Grade: {level}</source>
<extracomment>engine/reports/hazard_grade.py</extracomment>
<translation>Categoría: {level}</translation>
</message>
<message>
<source>Depth on land (m)</source>
<extracomment>engine/reports/hazard_maps.py</extracomment>
<translation>Profundidad en tierra (m)</translation>
</message>
<message>
<source>Depth, or level at sea (m)</source>
<extracomment>engine/reports/hazard_maps.py</extracomment>
<translation>Profundidad, o nivel en el mar (m)</translation>
</message>
<message>
<source>Water level (m)</source>
<extracomment>engine/reports/hazard_maps.py</extracomment>
<translation>Nivel del agua (m)</translation>
</message>
<message>
<source>Speed (m/s)</source>
<extracomment>engine/reports/hazard_maps.py</extracomment>
<translation>Velocidad (m/s)</translation>
</message>
<message>
<source>Momentum flux (m³/s²)</source>
<extracomment>engine/reports/hazard_maps.py</extracomment>
<translation>Flujo de momento (m³/s²)</translation>
</message>
<message>
<source>Under {level}, or not modelled</source>
<extracomment>engine/reports/hazard_maps.py</extracomment>
<translation>Menos de {level}, o no modelado</translation>
</message>
<message>
<source>Close-up</source>
<extracomment>engine/reports/hazard_maps.py</extracomment>
<translation>Ampliación</translation>
</message>
<message>
<source>on land, and at sea</source>
<extracomment>engine/reports/hazard_maps.py</extracomment>
<translation>en tierra y en el mar</translation>
</message>
<message>
<source>Dry in all scenarios</source>
<extracomment>engine/reports/hazard_maps.py</extracomment>
<translation>Seco en todos los escenarios</translation>
</message>
<message>
<source>Earliest flooding (min)</source>
<extracomment>engine/reports/hazard_maps.py</extracomment>
<translation>Primera inundación (min)</translation>
</message>
<message>
<source>Only in rarer floods</source>
<extracomment>engine/reports/hazard_maps.py</extracomment>
<translation>Solo en eventos más raros</translation>
</message>
<message>
<source>Not sensitive</source>
<extracomment>engine/reports/hazard_maps.py</extracomment>
<translation>No sensible</translation>
</message>
<message>
<source>Sensitive</source>
<extracomment>engine/reports/hazard_maps.py</extracomment>
<translation>Sensible</translation>
</message>
<message>
<source>Cross-section</source>
<extracomment>engine/reports/hazard_maps.py</extracomment>
<translation>Sección transversal</translation>
</message>
<message>
<source>Not computed: the scenarios' files were not found.</source>
<extracomment>engine/reports/hazard_origins.py</extracomment>
<translation>No calculado: faltan los archivos de los escenarios.</translation>
</message>
<message>
<source>By source: {shares}.</source>
<extracomment>engine/reports/hazard_origins.py</extracomment>
<translation>Por fuente: {shares}.</translation>
</message>
<message>
<source>By magnitude: {shares}.</source>
<extracomment>engine/reports/hazard_origins.py</extracomment>
<translation>Por magnitud: {shares}.</translation>
</message>
<message>
<source>The curves do not record their sources.</source>
<extracomment>engine/reports/hazard_origins.py</extracomment>
<translation>En las curvas no constan sus fuentes.</translation>
</message>
<message>
<source>The table gives the size of each source, and the average time between its events.</source>
<extracomment>engine/reports/hazard_origins.py</extracomment>
<translation>La tabla da el tamaño de cada fuente y el tiempo medio entre sus eventos.</translation>
</message>
<message>
<source>The rates of a zone are those of all its earthquakes. The scenarios are a weighted sample of them.</source>
<extracomment>engine/reports/hazard_origins.py</extracomment>
<translation>Las tasas de una zona son las de todos sus terremotos. Los escenarios son una muestra ponderada de ellos.</translation>
</message>
<message>
<source>Source</source>
<extracomment>engine/reports/hazard_origins.py</extracomment>
<translation>Fuente</translation>
</message>
<message>
<source>Their shares of the tsunamis that reach each map's value, averaged over its flooded land.</source>
<extracomment>engine/reports/hazard_origins.py</extracomment>
<translation>Se muestran sus contribuciones a los tsunamis que alcanzan el valor de cada mapa, promediadas sobre su terreno inundado.</translation>
</message>
<message>
<source>Which sources make each map</source>
<extracomment>engine/reports/hazard_origins.py</extracomment>
<translation>Qué fuentes forman cada mapa</translation>
</message>
<message>
<source>Which magnitudes make each map</source>
<extracomment>engine/reports/hazard_origins.py</extracomment>
<translation>Qué magnitudes forman cada mapa</translation>
</message>
<message>
<source>Magnitude</source>
<extracomment>engine/reports/hazard_origins.py</extracomment>
<translation>Magnitud</translation>
</message>
<message>
<source>once in {years} years</source>
<extracomment>engine/reports/hazard_origins.py</extracomment>
<translation>una vez cada {years} años</translation>
</message>
<message>
<source>Other sources</source>
<extracomment>engine/reports/hazard_origins.py</extracomment>
<translation>Otras fuentes</translation>
</message>
<message>
<source>Landslide of {volume} million m3</source>
<extracomment>engine/reports/hazard_origins.py</extracomment>
<translation>Deslizamiento de tierra de {volume} millones de m3</translation>
</message>
<message>
<source>Offshore wave of {height} m</source>
<extracomment>engine/reports/hazard_origins.py</extracomment>
<translation>Ola de {height} m mar adentro</translation>
</message>
<message>
<source>Group</source>
<extracomment>engine/reports/hazard_origins.py</extracomment>
<translation>Grupo</translation>
</message>
<message>
<source>Size</source>
<extracomment>engine/reports/hazard_origins.py</extracomment>
<translation>Tamaño</translation>
</message>
<message>
<source>Uncertain rates (full range)</source>
<extracomment>engine/reports/hazard_origins.py</extracomment>
<translation>Tasas inciertas (rango completo)</translation>
</message>
<message>
<source>The {0}-year map is sensitive to the rates.</source>
<extracomment>engine/reports/hazard_overview.py</extracomment>
<translation>El mapa de {0} años es sensible a las tasas.</translation>
</message>
<message>
<source>If tsunamis are {0} more frequent, it covers {1} km².</source>
<extracomment>engine/reports/hazard_overview.py</extracomment>
<translation>Si los tsunamis son un {0} más frecuentes, abarca {1} km².</translation>
</message>
<message>
<source>On {0} km² of that, such a small change wets dry land or more than doubles the value.</source>
<extracomment>engine/reports/hazard_overview.py</extracomment>
<translation>En {0} km² de esa área, un cambio tan pequeño inunda tierra seca o aumenta el valor a más del doble.</translation>
</message>
<message>
<source>Do not plan from that map alone.</source>
<extracomment>engine/reports/hazard_overview.py</extracomment>
<translation>No planifique solo con ese mapa.</translation>
</message>
<message>
<source>Chance in 50 years</source>
<extracomment>engine/reports/hazard_page.py</extracomment>
<translation>Probabilidad en 50 años</translation>
</message>
<message>
<source>Each map shows the value that tsunamis exceed at each place, on average, once in its return period. The table gives the area of each class in km².</source>
<extracomment>engine/reports/hazard_page.py</extracomment>
<translation>Cada mapa muestra el valor que los tsunamis superan en cada lugar, en promedio, una vez en su período de retorno. La tabla da el área de cada clase en km².</translation>
</message>
<message>
<source>Depth is measured from the ground.</source>
<extracomment>engine/reports/hazard_page.py</extracomment>
<translation>La profundidad se mide desde el suelo.</translation>
</message>
<message>
<source>The tide alone covers {area} km². That tidal zone is not counted as flooded.</source>
<extracomment>engine/reports/hazard_page.py</extracomment>
<translation>La marea sola cubre {area} km². Esa zona intermareal no cuenta como inundada.</translation>
</message>
<message>
<source>The {area} km² in grey were not modelled, and may flood too.</source>
<extracomment>engine/reports/hazard_page.py</extracomment>
<translation>Los {area} km² en gris no se modelaron, y también podrían inundarse.</translation>
</message>
<message>
<source>The average time between floods at each place. This shows the rarer floods too.</source>
<extracomment>engine/reports/hazard_page.py</extracomment>
<translation>El tiempo medio entre inundaciones en cada lugar. Muestra también las más raras.</translation>
</message>
<message>
<source>Only values over {level} count.</source>
<extracomment>engine/reports/hazard_page.py</extracomment>
<translation>Solo cuentan valores mayores de {level}.</translation>
</message>
<message>
<source>How often each place floods</source>
<extracomment>engine/reports/hazard_page.py</extracomment>
<translation>Cada cuánto se inunda cada lugar</translation>
</message>
<message>
<source>Not computed: currents need 2D floods and curves of speed.</source>
<extracomment>engine/reports/hazard_page.py</extracomment>
<translation>No calculado: las corrientes requieren inundaciones 2D y curvas de velocidad.</translation>
</message>
<message>
<source>Median on land (m/s)</source>
<extracomment>engine/reports/hazard_page.py</extracomment>
<translation>Mediana en tierra (m/s)</translation>
</message>
<message>
<source>Greatest on land (m/s)</source>
<extracomment>engine/reports/hazard_page.py</extracomment>
<translation>Máxima en tierra (m/s)</translation>
</message>
<message>
<source>Median at sea (m/s)</source>
<extracomment>engine/reports/hazard_page.py</extracomment>
<translation>Mediana en el mar (m/s)</translation>
</message>
<message>
<source>Greatest at sea (m/s)</source>
<extracomment>engine/reports/hazard_page.py</extracomment>
<translation>Máxima en el mar (m/s)</translation>
</message>
<message>
<source>The speed that is exceeded once in each return period, at sea and on the land that the flood map shows as wet. Tidal currents are not included. Eddies and jets need fine cells, so the speeds in a harbour can be higher.</source>
<extracomment>engine/reports/hazard_page.py</extracomment>
<translation>La velocidad que se supera una vez en cada período de retorno, en el mar y en el terreno que el mapa muestra inundado. No se incluyen las corrientes de marea. Los remolinos y chorros requieren celdas finas, así que en un puerto la velocidad puede ser mayor.</translation>
</message>
<message>
<source>The map shows the earliest time after the earthquake at which any scenario floods each place to {depth} m. Distant sources take hours. The first wave is often not the highest.</source>
<extracomment>engine/reports/hazard_page.py</extracomment>
<translation>El mapa muestra el menor tiempo tras el terremoto en que algún escenario inunda cada lugar con {depth} m de agua. Las fuentes lejanas tardan horas. La primera ola a menudo no es la más alta.</translation>
</message>
<message>
<source>First wave (min)</source>
<extracomment>engine/reports/hazard_page.py</extracomment>
<translation>Primera ola (min)</translation>
</message>
<message>
<source>Peak of that flood (min)</source>
<extracomment>engine/reports/hazard_page.py</extracomment>
<translation>Pico de esa inundación (min)</translation>
</message>
<message>
<source>Its scenario</source>
<extracomment>engine/reports/hazard_page.py</extracomment>
<translation>Su escenario</translation>
</message>
<message>
<source>Greatest drawdown (m)</source>
<extracomment>engine/reports/hazard_page.py</extracomment>
<translation>Descenso máximo (m)</translation>
</message>
<message>
<source>Drawdown is how far the sea falls below its still level.</source>
<extracomment>engine/reports/hazard_page.py</extracomment>
<translation>El descenso es cuánto baja el mar respecto a su nivel en reposo.</translation>
</message>
<message>
<source>Times at the sites</source>
<extracomment>engine/reports/hazard_page.py</extracomment>
<translation>Tiempos por emplazamiento</translation>
</message>
<message>
<source>The lines {0} of {1} lie outside the curves.</source>
<extracomment>engine/reports/hazard_places.py</extracomment>
<translation>Las líneas {0} de {1} quedan fuera de las curvas.</translation>
</message>
<message>
<source>Flooded most often</source>
<extracomment>engine/reports/hazard_places.py</extracomment>
<translation>Inundación más frecuente</translation>
</message>
<message>
<source>Flooded less often</source>
<extracomment>engine/reports/hazard_places.py</extracomment>
<translation>Inundación menos frecuente</translation>
</message>
<message>
<source>Flooded least often</source>
<extracomment>engine/reports/hazard_places.py</extracomment>
<translation>Inundación más rara</translation>
</message>
<message>
<source>At sea</source>
<extracomment>engine/reports/hazard_places.py</extracomment>
<translation>En el mar</translation>
</message>
<message>
<source>No scenario reaches it</source>
<extracomment>engine/reports/hazard_plots.py</extracomment>
<translation>Ningún escenario llega</translation>
</message>
<message>
<source>Median</source>
<extracomment>engine/reports/hazard_plots.py</extracomment>
<translation>Mediana</translation>
</message>
<message>
<source>Range of the scenarios</source>
<extracomment>engine/reports/hazard_plots.py</extracomment>
<translation>Rango de los escenarios</translation>
</message>
<message>
<source>Computed tides</source>
<extracomment>engine/reports/hazard_plots.py</extracomment>
<translation>Mareas calculadas</translation>
</message>
<message>
<source>Chance of a higher tide</source>
<extracomment>engine/reports/hazard_plots.py</extracomment>
<translation>Probabilidad de marea mayor</translation>
</message>
<message>
<source>The page cannot show that branch.</source>
<extracomment>engine/reports/hazard_samples.py</extracomment>
<translation>La página no puede mostrar esa rama.</translation>
</message>
<message>
<source>No scenario reaches the land.</source>
<extracomment>engine/reports/hazard_sites.py</extracomment>
<translation>Ningún escenario llega a tierra.</translation>
</message>
<message>
<source>The table gives each site's value on each map.</source>
<extracomment>engine/reports/hazard_sites.py</extracomment>
<translation>La tabla da el valor de cada emplazamiento en cada mapa.</translation>
</message>
<message>
<source>On land that is the depth. At sea it is the water level in the DEM's datum.</source>
<extracomment>engine/reports/hazard_sites.py</extracomment>
<translation>En tierra es la profundidad. En el mar es el nivel del agua en el datum del MDE.</translation>
</message>
<message>
<source>In brackets: {range}.</source>
<extracomment>engine/reports/hazard_sites.py</extracomment>
<translation>Entre paréntesis: {range}.</translation>
</message>
<message>
<source>Sources at each site</source>
<extracomment>engine/reports/hazard_sites.py</extracomment>
<translation>Fuentes por emplazamiento</translation>
</message>
<message>
<source>A curve gives the chance in one year that a tsunami exceeds each value at the site.</source>
<extracomment>engine/reports/hazard_sites.py</extracomment>
<translation>Cada curva da la probabilidad anual de que un tsunami supere cada valor en el emplazamiento.</translation>
</message>
<message>
<source>The dots are the values of the table.</source>
<extracomment>engine/reports/hazard_sites.py</extracomment>
<translation>Los puntos son los valores de la tabla.</translation>
</message>
<message>
<source>A cut along a line on the map 'How often each place floods', starting at its name. The upper plot shows each flood along it. The lower plot shows the chance in one year that each value is exceeded there.</source>
<extracomment>engine/reports/hazard_sites.py</extracomment>
<translation>Un corte a lo largo de una línea del mapa «Cada cuánto se inunda cada lugar», que empieza donde está su nombre. El gráfico superior muestra cada inundación a lo largo de la línea. El inferior muestra la probabilidad de que allí se supere cada valor en un año.</translation>
</message>
<message>
<source>Longitude</source>
<extracomment>engine/reports/hazard_sites.py</extracomment>
<translation>Longitud</translation>
</message>
<message>
<source>Latitude</source>
<extracomment>engine/reports/hazard_sites.py</extracomment>
<translation>Latitud</translation>
</message>
<message>
<source>Years between floods</source>
<extracomment>engine/reports/hazard_sites.py</extracomment>
<translation>Años entre inundaciones</translation>
</message>
<message>
<source>no scenario</source>
<extracomment>engine/reports/hazard_sites.py</extracomment>
<translation>ningún escenario</translation>
</message>
<message>
<source>So the page cannot show the ground; give --dem.</source>
<extracomment>engine/reports/hazard_sources.py</extracomment>
<translation>Por eso la página no puede mostrar el terreno; indique --dem.</translation>
</message>
<message>
<source>The scenario rasters have changed since the curves were made.</source>
<extracomment>engine/reports/hazard_sources.py</extracomment>
<translation>Los rásteres de escenarios han cambiado desde que se crearon las curvas.</translation>
</message>
<message>
<source>Sampling error (95%)</source>
<extracomment>engine/reports/hazard_spread.py</extracomment>
<translation>Error de muestreo (95%)</translation>
</message>
<message>
<source>Uncertain rates (percentiles {low} to {high})</source>
<extracomment>engine/reports/hazard_spread.py</extracomment>
<translation>Tasas inciertas (percentiles {low} a {high})</translation>
</message>
<message>
<source>The page cannot show the uncertainty.</source>
<extracomment>engine/reports/hazard_spread.py</extracomment>
<translation>La página no puede mostrar la incertidumbre.</translation>
</message>
<message>
<source>This page describes the {years}-year flood: at each place, the flood that tsunamis exceed once in {years} years on average. The chance of that in 50 years is {chance}.</source>
<extracomment>engine/reports/hazard_summary.py</extracomment>
<translation>Esta página describe la inundación de {years} años: en cada lugar, la que los tsunamis superan una vez cada {years} años en promedio. La probabilidad de ello en 50 años es del {chance}.</translation>
</message>
<message>
<source>How deep?</source>
<extracomment>engine/reports/hazard_summary.py</extracomment>
<translation>¿Qué profundidad?</translation>
</message>
<message>
<source>How strong?</source>
<extracomment>engine/reports/hazard_summary.py</extracomment>
<translation>¿Qué fuerza?</translation>
</message>
<message>
<source>How far?</source>
<extracomment>engine/reports/hazard_summary.py</extracomment>
<translation>¿Hasta dónde?</translation>
</message>
<message>
<source>How soon?</source>
<extracomment>engine/reports/hazard_summary.py</extracomment>
<translation>¿Cuánto tarda?</translation>
</message>
<message>
<source>How sure?</source>
<extracomment>engine/reports/hazard_summary.py</extracomment>
<translation>¿Qué certeza?</translation>
</message>
<message>
<source>From where?</source>
<extracomment>engine/reports/hazard_summary.py</extracomment>
<translation>¿De dónde?</translation>
</message>
<message>
<source>Who gets out?</source>
<extracomment>engine/reports/hazard_summary.py</extracomment>
<translation>¿Quién se pone a salvo?</translation>
</message>
<message>
<source>What does it cost?</source>
<extracomment>engine/reports/hazard_summary.py</extracomment>
<translation>¿Cuánto cuesta?</translation>
</message>
<message>
<source>Summary</source>
<extracomment>engine/reports/hazard_summary.py</extracomment>
<translation>Resumen</translation>
</message>
<message>
<source>It is neither one tsunami nor the worst case.</source>
<extracomment>engine/reports/hazard_summary.py</extracomment>
<translation>No es un solo tsunami ni el peor caso.</translation>
</message>
<message>
<source>This map rests on one scenario, {name}, and is only as good as that assumption.</source>
<extracomment>engine/reports/hazard_summary.py</extracomment>
<translation>Este mapa se basa en un solo escenario, {name}, y su validez depende de ese supuesto.</translation>
</message>
<message>
<source>It is the study's largest flood, but a real tsunami can be larger.</source>
<extracomment>engine/reports/hazard_summary.py</extracomment>
<translation>Es la mayor inundación del estudio, pero un tsunami real puede ser mayor.</translation>
</message>
<message>
<source>Not computed: the 1D transect model gives no times.</source>
<extracomment>engine/reports/hazard_summary.py</extracomment>
<translation>No calculado: el modelo 1D de transectos no da tiempos.</translation>
</message>
<message>
<source>Not computed: the scenarios have no times of flooding.</source>
<extracomment>engine/reports/hazard_summary.py</extracomment>
<translation>No calculado: los escenarios no tienen tiempos de inundación.</translation>
</message>
<message>
<source>No scenario floods land to a depth of {depth} m.</source>
<extracomment>engine/reports/hazard_summary.py</extracomment>
<translation>Ningún escenario inunda el terreno con {depth} m de agua.</translation>
</message>
<message>
<source>In the quickest scenarios, a tenth of the land that can flood is {depth} m under water {tenth} after the earthquake, and half of it after {half}.</source>
<extracomment>engine/reports/hazard_summary.py</extracomment>
<translation>En los escenarios más rápidos, una décima parte del terreno inundable queda bajo {depth} m de agua {tenth} después del terremoto, y la mitad al cabo de {half}.</translation>
</message>
<message>
<source>The lowest shore floods at once, because the earthquake lowers the ground. In the extreme scenario it sinks by {depth} m.</source>
<extracomment>engine/reports/hazard_summary.py</extracomment>
<translation>La parte más baja de la costa se inunda de inmediato, porque el terremoto hunde el terreno. En el escenario extremo se hunde {depth} m.</translation>
</message>
<message>
<source>The first land floods after {time}.</source>
<extracomment>engine/reports/hazard_summary.py</extracomment>
<translation>El terreno empieza a inundarse al cabo de {time}.</translation>
</message>
<message>
<source>This coast is invented. Do not plan from this report.</source>
<extracomment>engine/reports/hazard_summary.py</extracomment>
<translation>Esta costa es ficticia. No planifique con este informe.</translation>
</message>
<message>
<source>This shows {part} alone, and not the mean hazard.</source>
<extracomment>engine/reports/hazard_summary.py</extracomment>
<translation>Se muestra solo {part}, no la amenaza media.</translation>
</message>
<message>
<source>Nothing is flooded at this return period.</source>
<extracomment>engine/reports/hazard_summary.py</extracomment>
<translation>Nada se inunda con este período de retorno.</translation>
</message>
<message>
<source>Up to {most} m on land. The water is over {median} m deep on half of the flooded land.</source>
<extracomment>engine/reports/hazard_summary.py</extracomment>
<translation>Hasta {most} m en tierra. El agua supera los {median} m en la mitad del terreno inundado.</translation>
</message>
<message>
<source>{quantity}: up to {most}, and over {median} on half of the area.</source>
<extracomment>engine/reports/hazard_summary.py</extracomment>
<translation>{quantity}: hasta {most}, y más de {median} en la mitad del área.</translation>
</message>
<message>
<source>{area} km² of that land lie up to {below} m below sea level in the elevation data, with water up to {most} m deep. That may be a basin or an error of the data.</source>
<extracomment>engine/reports/hazard_summary.py</extracomment>
<translation>{area} km² de ese terreno están hasta {below} m bajo el nivel del mar en los datos de elevación, con agua de hasta {most} m de profundidad. Puede ser una depresión o un error de los datos.</translation>
</message>
<message>
<source>The other depths on this page leave it out.</source>
<extracomment>engine/reports/hazard_summary.py</extracomment>
<translation>Las demás profundidades de esta página no incluyen ese terreno.</translation>
</message>
<message>
<source>{area} km² of land exceed {level}.</source>
<extracomment>engine/reports/hazard_summary.py</extracomment>
<translation>{area} km² de tierra superan {level}.</translation>
</message>
<message>
<source>{area} km² of land and sea exceed {level}.</source>
<extracomment>engine/reports/hazard_summary.py</extracomment>
<translation>{area} km² de tierra y mar superan {level}.</translation>
</message>
<message>
<source>It covers {area} km² of land.</source>
<extracomment>engine/reports/hazard_summary.py</extracomment>
<translation>Cubre {area} km² de tierra.</translation>
</message>
<message>
<source>It reaches {distance} m inland from the high-tide line.</source>
<extracomment>engine/reports/hazard_summary.py</extracomment>
<translation>Llega {distance} m tierra adentro desde la línea de pleamar.</translation>
</message>
<message>
<source>There it leaves the modelled area, so it may reach farther.</source>
<extracomment>engine/reports/hazard_summary.py</extracomment>
<translation>Allí sale del área modelada, así que puede llegar más lejos.</translation>
</message>
<message>
<source>Land that is dry here is not safe: rarer tsunamis in the study reach {area} km², or {share} of the modelled land. The land that they add floods once in {years} years.</source>
<extracomment>engine/reports/hazard_summary.py</extracomment>
<translation>El terreno que aquí aparece seco no es seguro: los tsunamis menos frecuentes del estudio alcanzan {area} km², es decir, el {share} del terreno modelado. El terreno que añaden se inunda una vez cada {years} años.</translation>
</message>
<message>
<source>Few scenarios were drawn, so the maps are rough.</source>
<extracomment>engine/reports/hazard_summary.py</extracomment>
<translation>Se muestrearon pocos escenarios, así que los mapas son aproximados.</translation>
</message>
<message>
<source>Another sample of scenarios could give {range} km² (95% interval).</source>
<extracomment>engine/reports/hazard_summary.py</extracomment>
<translation>Otra muestra de escenarios podría dar {range} km² (intervalo del 95%).</translation>
</message>
<message>
<source>The uncertain rates of the sources allow {range} km².</source>
<extracomment>engine/reports/hazard_summary.py</extracomment>
<translation>Las tasas inciertas de las fuentes admiten {range} km².</translation>
</message>
<message>
<source>The uncertain rates of the sources allow {range} km² (percentiles {low} to {high}).</source>
<extracomment>engine/reports/hazard_summary.py</extracomment>
<translation>Las tasas inciertas de las fuentes admiten {range} km² (percentiles {low} a {high}).</translation>
</message>
<message>
<source>A sampling error was not computed.</source>
<extracomment>engine/reports/hazard_summary.py</extracomment>
<translation>No se calculó el error de muestreo.</translation>
</message>
<message>
<source>The uncertainty of the sources' rates was not computed.</source>
<extracomment>engine/reports/hazard_summary.py</extracomment>
<translation>No se calculó la incertidumbre de las tasas de las fuentes.</translation>
</message>
<message>
<source>The chance of a higher tide is not included.</source>
<extracomment>engine/reports/hazard_summary.py</extracomment>
<translation>No se incluye la probabilidad de una marea mayor.</translation>
</message>
<message>
<source>The floods come from a 1D model, which can be far off in bays.</source>
<extracomment>engine/reports/hazard_summary.py</extracomment>
<translation>Las inundaciones son de un modelo 1D, que puede errar mucho en bahías.</translation>
</message>
<message>
<source>Errors of the terrain and of the flow model are not included.</source>
<extracomment>engine/reports/hazard_summary.py</extracomment>
<translation>No se incluyen errores del terreno ni del modelo de flujo.</translation>
</message>
<message>
<source>The elevation data have cells of {coarse} m, so the {fine} m cells add no detail.</source>
<extracomment>engine/reports/hazard_summary.py</extracomment>
<translation>Los datos de elevación tienen celdas de {coarse} m, así que las celdas de {fine} m no añaden detalle.</translation>
</message>
<message>
<source>Greatest depth (m)</source>
<extracomment>engine/reports/hazard_summary.py</extracomment>
<translation>Profundidad máx. (m)</translation>
</message>
<message>
<source>Greatest value ({unit})</source>
<extracomment>engine/reports/hazard_summary.py</extracomment>
<translation>Valor máximo ({unit})</translation>
</message>
<message>
<source>Farthest inland (m)</source>
<extracomment>engine/reports/hazard_summary.py</extracomment>
<translation>Alcance en tierra (m)</translation>
</message>
<message>
<source>Flooded land (km²)</source>
<extracomment>engine/reports/hazard_summary.py</extracomment>
<translation>Área inundada (km²)</translation>
</message>
<message>
<source>Land and sea (km²)</source>
<extracomment>engine/reports/hazard_summary.py</extracomment>
<translation>Tierra y mar (km²)</translation>
</message>
<message>
<source>So the page cannot show the times of flooding.</source>
<extracomment>engine/reports/hazard_times.py</extracomment>
<translation>Por eso la página no puede mostrar los tiempos de inundación.</translation>
</message>
<message>
<source>The scenarios are a random sample, so another sample would give other maps. The sampling error shows by how much, and more scenarios make it smaller.</source>
<extracomment>engine/reports/hazard_uncertainty.py</extracomment>
<translation>Los escenarios son una muestra aleatoria, así que otra muestra daría otros mapas. El error de muestreo indica cuánto cambiarían, y disminuye con más escenarios.</translation>
</message>
<message>
<source>Nobody knows exactly how often each source makes a tsunami, so the study weighs many possible rates. The range from those uncertain rates is given too.</source>
<extracomment>engine/reports/hazard_uncertainty.py</extracomment>
<translation>Nadie sabe con exactitud cada cuánto genera un tsunami cada fuente, así que el estudio pondera muchas tasas posibles. También se da el rango que resulta de esas tasas inciertas.</translation>
</message>
<message>
<source>How sure the maps are</source>
<extracomment>engine/reports/hazard_uncertainty.py</extracomment>
<translation>Certeza de los mapas</translation>
</message>
<message>
<source>Only one scenario</source>
<extracomment>engine/reports/hazard_uncertainty.py</extracomment>
<translation>Un solo escenario</translation>
</message>
<message>
<source>Too few scenarios</source>
<extracomment>engine/reports/hazard_uncertainty.py</extracomment>
<translation>Escenarios insuficientes</translation>
</message>
<message>
<source>No flood</source>
<extracomment>engine/reports/hazard_uncertainty.py</extracomment>
<translation>No se inunda</translation>
</message>
<message>
<source>Area at lower rates (km²)</source>
<extracomment>engine/reports/hazard_uncertainty.py</extracomment>
<translation>Área con tasas menores (km²)</translation>
</message>
<message>
<source>Area at higher rates (km²)</source>
<extracomment>engine/reports/hazard_uncertainty.py</extracomment>
<translation>Área con tasas mayores (km²)</translation>
</message>
<message>
<source>Sensitive area (km²)</source>
<extracomment>engine/reports/hazard_uncertainty.py</extracomment>
<translation>Área sensible (km²)</translation>
</message>
<message>
<source>Verdict</source>
<extracomment>engine/reports/hazard_uncertainty.py</extracomment>
<translation>Resultado</translation>
</message>
<message>
<source>A map leaves out every tsunami that is even slightly rarer than its return period, so a small error in a rate can change it greatly. To test that, each map is drawn again with all tsunamis {nudge} less and more frequent. A place is sensitive if it then turns wet, or if its value more than doubles and grows by over {change}. A map is sensitive if that holds for over {share} of its area at the higher rates. This test does not show that the rates are right, or that there are enough scenarios.</source>
<extracomment>engine/reports/hazard_uncertainty.py</extracomment>
<translation>Un mapa omite todo tsunami que sea menos frecuente, aunque sea por poco, que lo que indica su período de retorno, así que un pequeño error en una tasa puede cambiarlo mucho. Para comprobarlo, cada mapa se repite con todos los tsunamis un {nudge} menos y más frecuentes. Un lugar es sensible si entonces pasa a inundarse, o si su valor aumenta a más del doble y crece más de {change}. Un mapa es sensible si eso ocurre en más del {share} de su área con las tasas mayores. Esta prueba no demuestra que las tasas sean correctas ni que haya suficientes escenarios.</translation>
</message>
<message>
<source>Sensitivity to the rates</source>
<extracomment>engine/reports/hazard_uncertainty.py</extracomment>
<translation>Sensibilidad a las tasas</translation>
</message>
<message>
<source>Misfit ({unit})</source>
<extracomment>engine/reports/hazard_uncertainty.py</extracomment>
<translation>Desajuste ({unit})</translation>
</message>
<message>
<source>A tenth is flooded after (min)</source>
<extracomment>engine/reports/hazard_uncertainty.py</extracomment>
<translation>Una décima parte inundada tras (min)</translation>
</message>
<message>
<source>Half is flooded after (min)</source>
<extracomment>engine/reports/hazard_uncertainty.py</extracomment>
<translation>La mitad inundada tras (min)</translation>
</message>
<message>
<source>A hazard map combines many tsunamis. The table gives the one that is most like each map, from the source with the largest share. The misfit is the root-mean-square difference on land.</source>
<extracomment>engine/reports/hazard_uncertainty.py</extracomment>
<translation>Un mapa de amenaza combina muchos tsunamis. La tabla indica el que más se parece a cada mapa, de la fuente con mayor contribución. El desajuste es la raíz de la diferencia cuadrática media en tierra.</translation>
</message>
<message>
<source>The times are for the land that this scenario floods. Others come sooner or later.</source>
<extracomment>engine/reports/hazard_uncertainty.py</extracomment>
<translation>Los tiempos son los del terreno que inunda este escenario. Otros tsunamis llegan antes o después.</translation>
</message>
<message>
<source>In a screening it is only an example, and is not for design.</source>
<extracomment>engine/reports/hazard_uncertainty.py</extracomment>
<translation>En una evaluación preliminar es solo un ejemplo, y no sirve para diseño.</translation>
</message>
<message>
<source>Use it where a design or a drill needs one tsunami.</source>
<extracomment>engine/reports/hazard_uncertainty.py</extracomment>
<translation>Úselo cuando un diseño o un simulacro necesite un solo tsunami.</translation>
</message>
<message>
<source>Example scenarios</source>
<extracomment>engine/reports/hazard_uncertainty.py</extracomment>
<translation>Escenarios de ejemplo</translation>
</message>
<message>
<source>Design scenarios</source>
<extracomment>engine/reports/hazard_uncertainty.py</extracomment>
<translation>Escenarios de diseño</translation>
</message>
<message>
<source>No font on this computer has the letters of {0}, so pictures show them as question marks.</source>
<extracomment>engine/reports/lettering.py</extracomment>
<translation>Ninguna fuente tipográfica de este equipo tiene los caracteres de {0}, así que las imágenes los muestran como signos de interrogación.</translation>
</message>
<message>
<source>Install one, such as Noto Sans CJK.</source>
<extracomment>engine/reports/lettering.py</extracomment>
<translation>Instale una, como Noto Sans CJK.</translation>
</message>
<message>
<source>The average loss is {loss} a year, which is {share} of the buildings' value.</source>
<extracomment>engine/reports/loss_sections.py</extracomment>
<translation>La pérdida promedio es de {loss} al año, es decir, el {share} del valor de los edificios.</translation>
</message>
<message>
<source>The {count} buildings are worth {value}, in the unit of their field {field}.</source>
<extracomment>engine/reports/loss_sections.py</extracomment>
<translation>Los {count} edificios valen {value}, en la unidad de su campo {field}.</translation>
</message>
<message>
<source>Each building has the value 1, so a loss is a number of buildings.</source>
<extracomment>engine/reports/loss_sections.py</extracomment>
<translation>Cada edificio tiene el valor 1, así que la pérdida es un número de edificios.</translation>
</message>
<message>
<source>Share of the value</source>
<extracomment>engine/reports/loss_sections.py</extracomment>
<translation>Proporción del valor</translation>
</message>
<message>
<source>Uncertain rates (percentiles 16 to 84)</source>
<extracomment>engine/reports/loss_sections.py</extracomment>
<translation>Tasas inciertas (percentiles 16 a 84)</translation>
</message>
<message>
<source>Annual average</source>
<extracomment>engine/reports/loss_sections.py</extracomment>
<translation>Promedio anual</translation>
</message>
<message>
<source>These losses come from hazard maps, and not from single tsunamis. The loss on the 500-year map is not the 500-year loss. Between so few maps, the annual average may be as low as {loss}.</source>
<extracomment>engine/reports/loss_sections.py</extracomment>
<translation>Estas pérdidas se obtienen de mapas de amenaza, y no de tsunamis individuales. La pérdida en el mapa de 500 años no es la pérdida de 500 años. Con tan pocos mapas, el promedio anual podría ser de tan solo {loss}.</translation>
</message>
<message>
<source>The table gives the loss that one tsunami causes or exceeds once in each return period. It differs from the loss on the flood map of that period, because a map joins many tsunamis.</source>
<extracomment>engine/reports/loss_sections.py</extracomment>
<translation>La tabla indica la pérdida que un tsunami iguala o supera una vez en cada período de retorno. Difiere de la pérdida en el mapa de inundación de ese período, porque un mapa reúne muchos tsunamis.</translation>
</message>
<message>
<source>Each loss is the expected cost of repairing the buildings, by the fragility curves {name}. The real loss of one tsunami can be well above or below it. The ranges omit the errors of those curves. Shaking, roads, ports and lost income are left out.</source>
<extracomment>engine/reports/loss_sections.py</extracomment>
<translation>Cada pérdida es el costo esperado de reparar los edificios, según las curvas de fragilidad {name}. La pérdida real de un tsunami puede ser mucho mayor o mucho menor. Los rangos no incluyen los errores de esas curvas. No se consideran la sacudida sísmica, las vías, los puertos ni los ingresos perdidos.</translation>
</message>
<message>
<source>Loss curve</source>
<extracomment>engine/reports/loss_sections.py</extracomment>
<translation>Curva de pérdidas</translation>
</message>
<message>
<source>Loss a year</source>
<extracomment>engine/reports/loss_sections.py</extracomment>
<translation>Pérdida por año</translation>
</message>
<message>
<source>Share</source>
<extracomment>engine/reports/loss_sections.py</extracomment>
<translation>Contribución</translation>
</message>
<message>
<source>Which sources cause the loss</source>
<extracomment>engine/reports/loss_sections.py</extracomment>
<translation>Qué fuentes causan la pérdida</translation>
</message>
<message>
<source>Loss on each map</source>
<extracomment>engine/reports/loss_sections.py</extracomment>
<translation>Pérdida en cada mapa</translation>
</message>
<message>
<source>Loss in one tsunami</source>
<extracomment>engine/reports/loss_sections.py</extracomment>
<translation>Pérdida en un tsunami</translation>
</message>
<message>
<source>Dry land</source>
<extracomment>engine/reports/map_drawing.py</extracomment>
<translation>Tierra seca</translation>
</message>
<message>
<source>16th percentile</source>
<extracomment>engine/reports/offshore_page.py</extracomment>
<translation>Percentil 16</translation>
</message>
<message>
<source>84th percentile</source>
<extracomment>engine/reports/offshore_page.py</extracomment>
<translation>Percentil 84</translation>
</message>
<message>
<source>First wave (hours)</source>
<extracomment>engine/reports/offshore_page.py</extracomment>
<translation>Primera ola (horas)</translation>
</message>
<message>
<source>Reviewed</source>
<extracomment>engine/reports/offshore_page.py</extracomment>
<translation>Revisado</translation>
</message>
<message>
<source>The highest water level above the still sea at longitude {lon}, latitude {lat}, where the sea is {depth} m deep. These are not flood heights: a wave grows several times on its way to the shore. The percentiles show only how uncertain the earthquakes' rates are.</source>
<extracomment>engine/reports/offshore_page.py</extracomment>
<translation>El nivel máximo del agua sobre el mar en reposo en la longitud {lon}, latitud {lat}, con {depth} m de profundidad. No son alturas de inundación: una ola multiplica su altura camino de la costa. Los percentiles solo muestran la incertidumbre de las tasas de los terremotos.</translation>
</message>
<message>
<source>Each zone's share of the tsunamis that reach the level of each return period. In all, {zones} zones send {scenarios} scenarios.</source>
<extracomment>engine/reports/offshore_page.py</extracomment>
<translation>La contribución de cada zona a los tsunamis que alcanzan el nivel de cada período de retorno. En total, {zones} zonas aportan {scenarios} escenarios.</translation>
</message>
<message>
<source>The earthquakes and their rates follow PTHA18 (Davies and Griffin 2018). Their waves are linear, and were followed for {hours} hours on cells of {minutes} minutes of arc. Landslides, volcanoes, most crustal faults and the tide are not included. The rates do not depend on the time since the last earthquake.</source>
<extracomment>engine/reports/offshore_page.py</extracomment>
<translation>Los terremotos y sus tasas siguen PTHA18 (Davies y Griffin 2018). Sus olas son lineales, y se simularon durante {hours} horas en celdas de {minutes} minutos de arco. No se incluyen los deslizamientos de tierra, los volcanes, la mayoría de las fallas corticales ni la marea. Las tasas no dependen del tiempo desde el último terremoto.</translation>
</message>
<message>
<source>The built-in ocean is {credit}.</source>
<extracomment>engine/reports/offshore_page.py</extracomment>
<translation>El océano incluido es {credit}.</translation>
</message>
<message>
<source>Geometry</source>
<extracomment>engine/reports/offshore_page.py</extracomment>
<translation>Geometría</translation>
</message>
<message>
<source>Convergence</source>
<extracomment>engine/reports/offshore_page.py</extracomment>
<translation>Convergencia</translation>
</message>
<message>
<source>How high, and how often</source>
<extracomment>engine/reports/offshore_page.py</extracomment>
<translation>Qué altura y cada cuánto</translation>
</message>
<message>
<source>Where the tsunamis come from</source>
<extracomment>engine/reports/offshore_page.py</extracomment>
<translation>De dónde vienen los tsunamis</translation>
</message>
<message>
<source>Which magnitudes matter</source>
<extracomment>engine/reports/offshore_page.py</extracomment>
<translation>Qué magnitudes importan</translation>
</message>
<message>
<source>16th to 84th percentile</source>
<extracomment>engine/reports/offshore_page.py</extracomment>
<translation>Percentiles 16 a 84</translation>
</message>
<message>
<source>Mean of all zones</source>
<extracomment>engine/reports/offshore_page.py</extracomment>
<translation>Media de todas las zonas</translation>
</message>
<message>
<source>Highest water level (m)</source>
<extracomment>engine/reports/offshore_page.py</extracomment>
<translation>Nivel máximo del agua (m)</translation>
</message>
<message>
<source>Annual rate of exceedance</source>
<extracomment>engine/reports/offshore_page.py</extracomment>
<translation>Tasa anual de excedencia</translation>
</message>
<message>
<source>Your point</source>
<extracomment>engine/reports/offshore_page.py</extracomment>
<translation>Su punto</translation>
</message>
<message>
<source>Other zones</source>
<extracomment>engine/reports/offshore_page.py</extracomment>
<translation>Otras zonas</translation>
</message>
<message>
<source>Share (%)</source>
<extracomment>engine/reports/offshore_page.py</extracomment>
<translation>Contribución (%)</translation>
</message>
<message>
<source>How often the flood is deeper than {level} m</source>
<extracomment>engine/reports/overview.py</extracomment>
<translation>Cada cuánto la inundación supera {level} m</translation>
</message>
<message>
<source>This page was translated by a machine. The English version is the reference.</source>
<extracomment>engine/reports/page.py</extracomment>
<translation>Esta página es una traducción automática. La versión de referencia es la inglesa.</translation>
</message>
<message>
<source>Appendix: the log of the run</source>
<extracomment>engine/reports/page.py</extracomment>
<translation>Anexo: registro de la ejecución</translation>
</message>
<message>
<source>The page shows {shown} of the {count} rows.</source>
<extracomment>engine/reports/page.py</extracomment>
<translation>La página muestra {shown} de las {count} filas.</translation>
</message>
<message>
<source>Warnings in the appendix: {count}.</source>
<extracomment>engine/reports/page.py</extracomment>
<translation>Advertencias en el anexo: {count}.</translation>
</message>
<message>
<source>Report of {date}</source>
<extracomment>engine/reports/page.py</extracomment>
<translation>Informe del {date}</translation>
</message>
<message>
<source>Play or pause</source>
<extracomment>engine/reports/page.py</extracomment>
<translation>Reproducir o pausar</translation>
</message>
<message>
<source>The run gave no warning.</source>
<extracomment>engine/reports/page.py</extracomment>
<translation>No hubo advertencias.</translation>
</message>
<message>
<source>Serious</source>
<extracomment>engine/reports/page.py</extracomment>
<translation>Grave</translation>
</message>
<message>
<source>Moderate</source>
<extracomment>engine/reports/page.py</extracomment>
<translation>Moderada</translation>
</message>
<message>
<source>Minor</source>
<extracomment>engine/reports/page.py</extracomment>
<translation>Leve</translation>
</message>
<message>
<source>Rank</source>
<extracomment>engine/reports/page.py</extracomment>
<translation>Grado</translation>
</message>
<message>
<source>Warning</source>
<extracomment>engine/reports/page.py</extracomment>
<translation>Advertencia</translation>
</message>
<message>
<source>Tool</source>
<extracomment>engine/reports/page.py</extracomment>
<translation>Herramienta</translation>
</message>
<message>
<source>Option</source>
<extracomment>engine/reports/page.py</extracomment>
<translation>Opción</translation>
</message>
<message>
<source>Value</source>
<extracomment>engine/reports/page.py</extracomment>
<translation>Valor</translation>
</message>
<message>
<source>Inputs</source>
<extracomment>engine/reports/page.py</extracomment>
<translation>Entradas</translation>
</message>
<message>
<source>Made by {tool}, Tsunami Hazard Toolbox {version}.</source>
<extracomment>engine/reports/page.py</extracomment>
<translation>Creado con {tool}, Tsunami Hazard Toolbox {version}.</translation>
</message>
<message>
<source>The score is over {count} marks.</source>
<extracomment>engine/reports/survey_page.py</extracomment>
<translation>La evaluación usa {count} marcas.</translation>
</message>
<message>
<source>The score is over the medians of {count} latitude bins.</source>
<extracomment>engine/reports/survey_page.py</extracomment>
<translation>La evaluación usa las medianas de {count} bandas de latitud.</translation>
</message>
<message>
<source>K is the geometric mean of observed over modelled height: above 1 the model is too low. Kappa is the factor by which the ratios scatter.</source>
<extracomment>engine/reports/survey_page.py</extracomment>
<translation>K es la media geométrica de la altura observada entre la modelada: si supera 1, el modelo se queda corto. Kappa es el factor de dispersión de esos cocientes.</translation>
</message>
<message>
<source>Score</source>
<extracomment>engine/reports/survey_page.py</extracomment>
<translation>Evaluación</translation>
</message>
<message>
<source>Pairs</source>
<extracomment>engine/reports/survey_page.py</extracomment>
<translation>Pares</translation>
</message>
<message>
<source>Marks</source>
<extracomment>engine/reports/survey_page.py</extracomment>
<translation>Marcas</translation>
</message>
<message>
<source>Bins' medians</source>
<extracomment>engine/reports/survey_page.py</extracomment>
<translation>Medianas por banda</translation>
</message>
<message>
<source>Equal</source>
<extracomment>engine/reports/survey_page.py</extracomment>
<translation>Igualdad</translation>
</message>
<message>
<source>Observed</source>
<extracomment>engine/reports/survey_page.py</extracomment>
<translation>Observado</translation>
</message>
<message>
<source>Modelled</source>
<extracomment>engine/reports/survey_page.py</extracomment>
<translation>Modelado</translation>
</message>
<message>
<source>Height (m)</source>
<extracomment>engine/reports/survey_page.py</extracomment>
<translation>Altura (m)</translation>
</message>
<message>
<source>stage (m above MSL)</source>
<extracomment>engine/reports/tide_plots.py</extracomment>
<translation>nivel de marea (m sobre el MSL)</translation>
</message>
<message>
<source>probability of a higher effective stage</source>
<extracomment>engine/reports/tide_plots.py</extracomment>
<translation>probabilidad de un nivel efectivo mayor</translation>
</message>
<message>
<source>hours</source>
<extracomment>engine/reports/tide_plots.py</extracomment>
<translation>horas</translation>
</message>
<message>
<source>crest against the highest (m)</source>
<extracomment>engine/reports/tide_plots.py</extracomment>
<translation>cresta respecto a la mayor (m)</translation>
</message>
<message>
<source>The pattern</source>
<extracomment>engine/reports/tide_plots.py</extracomment>
<translation>El patrón</translation>
</message>
<message>
<source>hours from the onset, {time}</source>
<extracomment>engine/reports/tide_plots.py</extracomment>
<translation>horas desde el inicio, {time}</translation>
</message>
<message>
<source>background</source>
<extracomment>engine/reports/tide_plots.py</extracomment>
<translation>nivel de fondo</translation>
</message>
<message>
<source>envelope</source>
<extracomment>engine/reports/tide_plots.py</extracomment>
<translation>envolvente</translation>
</message>
<message>
<source>onset</source>
<extracomment>engine/reports/tide_plots.py</extracomment>
<translation>inicio</translation>
</message>
<message>
<source>data for sigma</source>
<extracomment>engine/reports/tide_plots.py</extracomment>
<translation>datos para sigma</translation>
</message>
<message>
<source>safe level</source>
<extracomment>engine/reports/tide_plots.py</extracomment>
<translation>nivel seguro</translation>
</message>
<message>
<source>level in the record's datum (m)</source>
<extracomment>engine/reports/tide_plots.py</extracomment>
<translation>nivel en el datum del registro (m)</translation>
</message>
<message>
<source>{hours} h {minutes} min</source>
<extracomment>engine/reports/wording.py</extracomment>
<translation>{hours} h {minutes} min</translation>
</message>
<message>
<source>{minutes} min</source>
<extracomment>engine/reports/wording.py</extracomment>
<translation>{minutes} min</translation>
</message>
<message>
<source>Magnitude or more</source>
<extracomment>engine/reports/zone_page.py</extracomment>
<translation>Magnitud igual o mayor</translation>
</message>
<message>
<source>Part</source>
<extracomment>engine/reports/zone_page.py</extracomment>
<translation>Parte</translation>
</message>
<message>
<source>Length (km)</source>
<extracomment>engine/reports/zone_page.py</extracomment>
<translation>Longitud (km)</translation>
</message>
<message>
<source>Expected</source>
<extracomment>engine/reports/zone_page.py</extracomment>
<translation>Esperado</translation>
</message>
<message>
<source>no catalog</source>
<extracomment>engine/reports/zone_page.py</extracomment>
<translation>sin catálogo</translation>
</message>
<message>
<source>not stated</source>
<extracomment>engine/reports/zone_page.py</extracomment>
<translation>no se indica</translation>
</message>
<message>
<source>How often it has earthquakes</source>
<extracomment>engine/reports/zone_page.py</extracomment>
<translation>Frecuencia de sus terremotos</translation>
</message>
<message>
<source>The band holds the middle 68 % of the logic tree. A bar is the 68 % interval of the rate that so few observed earthquakes allow.</source>
<extracomment>engine/reports/zone_page.py</extracomment>
<translation>La banda abarca el 68 % central del árbol lógico. Cada barra es el intervalo del 68 % de la tasa que admiten tan pocos terremotos observados.</translation>
</message>
<message>
<source>Its parts</source>
<extracomment>engine/reports/zone_page.py</extracomment>
<translation>Sus partes</translation>
</message>
<message>
<source>The whole zone and its segments are alternatives with these weights. Parts with the weight 1 add up. The counts are of earthquakes of Mw 7.15 or more.</source>
<extracomment>engine/reports/zone_page.py</extracomment>
<translation>La zona entera y sus segmentos son alternativas con estos pesos. Las partes con peso 1 se suman. Se cuentan los terremotos de Mw 7.15 o más.</translation>
</message>
<message>
<source>Where the figures come from</source>
<extracomment>engine/reports/zone_page.py</extracomment>
<translation>De dónde vienen las cifras</translation>
</message>
<message>
<source>Reference</source>
<extracomment>engine/reports/zone_page.py</extracomment>
<translation>Referencia</translation>
</message>
<message>
<source>Not reviewed by an expert: {subjects}</source>
<extracomment>engine/reports/zone_page.py</extracomment>
<translation>Sin revisión de un experto: {subjects}</translation>
</message>
<message>
<source>{count} in {years} years</source>
<extracomment>engine/reports/zone_page.py</extracomment>
<translation>{count} en {years} años</translation>
</message>
<message>
<source>Annual rate of that magnitude or more</source>
<extracomment>engine/reports/zone_page.py</extracomment>
<translation>Tasa anual de esa magnitud o más</translation>
</message>
<message>
<source>None observed in {years} years (upper limit)</source>
<extracomment>engine/reports/zone_page.py</extracomment>
<translation>Ninguno observado en {years} años (límite superior)</translation>
</message>
<message>
<source>Trench</source>
<extracomment>engine/reports/zone_page.py</extracomment>
<translation>Fosa</translation>
</message>
<message>
<source>Unit sources</source>
<extracomment>engine/reports/zone_page.py</extracomment>
<translation>Fuentes unitarias</translation>
</message>
<message>
<source>After {0} s the first crest had not passed most of the coast, so its flood would be too small.</source>
<extracomment>engine/scenarios/arrival.py</extracomment>
<translation>Tras {0} s la primera cresta no había pasado por la mayor parte de la costa, así que su inundación sería demasiado pequeña.</translation>
</message>
<message>
<source>Give a longer duration, such as {0} s.</source>
<extracomment>engine/scenarios/arrival.py</extracomment>
<translation>Indique una duración mayor, como {0} s.</translation>
</message>
<message>
<source>No wave of {0} mm reached the coast in {1} s.</source>
<extracomment>engine/scenarios/arrival.py</extracomment>
<translation>Ninguna ola de {0} mm llegó a la costa en {1} s.</translation>
</message>
<message>
<source>Give a longer duration; or remove the event, if its wave is that small.</source>
<extracomment>engine/scenarios/arrival.py</extracomment>
<translation>Indique una duración mayor, o elimine el evento si su ola es así de pequeña.</translation>
</message>
<message>
<source>Those figures are of the first scenario.</source>
<extracomment>engine/scenarios/concerns.py</extracomment>
<translation>Esas cifras son del primer escenario.</translation>
</message>
<message>
<source>That applies to {0} of the {1} scenarios.</source>
<extracomment>engine/scenarios/concerns.py</extracomment>
<translation>Eso afecta a {0} de los {1} escenarios.</translation>
</message>
<message>
<source>{0} of the {1} realizations of {2} lift the ground at ({3}, {4}), by up to {5} m, because the fault slips under it.</source>
<extracomment>engine/scenarios/ground_movement.py</extracomment>
<translation>{0} de las {1} realizaciones de {2} levantan el terreno en ({3}, {4}), hasta {5} m, porque la falla desliza por debajo de él.</translation>
</message>
<message>
<source>That makes their floods much smaller.</source>
<extracomment>engine/scenarios/ground_movement.py</extracomment>
<translation>Eso reduce mucho sus inundaciones.</translation>
</message>
<message>
<source>If this coast sank in past earthquakes, end the slip offshore: in random-slip, give a shallower --taper-depth or a gentler --taper.</source>
<extracomment>engine/scenarios/ground_movement.py</extracomment>
<translation>Si esta costa se hundió en terremotos pasados, haga que el deslizamiento termine mar adentro: en random-slip, indique un --taper-depth menos profundo o un --taper más suave.</translation>
</message>
<message>
<source>Use the tool Simulate in 2D.</source>
<extracomment>engine/scenarios/propagation.py</extracomment>
<translation>Use la herramienta Simular en 2D.</translation>
</message>
<message>
<source>Where the transects are forced, a crest is only {0} cells of {1} m long, so the run-up may be far too low.</source>
<extracomment>engine/scenarios/propagation.py</extracomment>
<translation>Donde la ola entra en los transectos, una cresta abarca solo {0} celdas de {1} m, así que el run-up puede estar muy subestimado.</translation>
</message>
<message>
<source>Give a finer --ocean-resolution.</source>
<extracomment>engine/scenarios/propagation.py</extracomment>
<translation>Indique un valor más fino de --ocean-resolution.</translation>
</message>
<message>
<source>The catalog's column status says why each of the {0} failed.</source>
<extracomment>engine/scenarios/run.py</extracomment>
<translation>La columna status del catálogo dice por qué falló cada uno de los {0}.</translation>
</message>
<message>
<source>A scenario failed, so no hazard can be mapped yet.</source>
<extracomment>engine/scenarios/run.py</extracomment>
<translation>Falló un escenario, así que aún no se puede cartografiar la amenaza.</translation>
</message>
<message>
<source>The error of the shortcuts could not be measured, because a whole run failed.</source>
<extracomment>engine/scenarios/whole_runs.py</extracomment>
<translation>No se pudo medir el error de las simplificaciones, porque falló un cálculo completo.</translation>
</message>
<message>
<source>The shortcuts change the flood of {0}.</source>
<extracomment>engine/scenarios/whole_runs.py</extracomment>
<translation>Las simplificaciones cambian la inundación de {0}.</translation>
</message>
<message>
<source>It covers {0} km2 with them and {1} km2 without them, and they change its mean depth by {2} m.</source>
<extracomment>engine/scenarios/whole_runs.py</extracomment>
<translation>La inundación cubre {0} km2 con ellas y {1} km2 sin ellas, y las simplificaciones cambian su profundidad media en {2} m.</translation>
</message>
<message>
<source>For a distant source, try --whole-shelf first.</source>
<extracomment>engine/scenarios/whole_runs.py</extracomment>
<translation>Para una fuente lejana, pruebe primero --whole-shelf.</translation>
</message>
<message>
<source>Give a finer --resolution, or run without --subgrid.</source>
<extracomment>engine/scenarios/whole_runs.py</extracomment>
<translation>Indique un valor más fino de --resolution, o calcule sin --subgrid.</translation>
</message>
<message>
<source>The run ends before the highest crest comes, so the maps are lower bounds.</source>
<extracomment>engine/simulation/boundary.py</extracomment>
<translation>El cálculo termina antes de que llegue la cresta más alta, así que los mapas son límites inferiores.</translation>
</message>
<message>
<source>That of {0} comes {1} s after its first sample; give a longer --duration.</source>
<extracomment>engine/simulation/boundary.py</extracomment>
<translation>La cresta más alta de {0} llega {1} s después de su primera muestra; indique un valor mayor de --duration.</translation>
</message>
<message>
<source>The wave drains through the open sides that it runs along, which lowers the flood unless they are far from it.</source>
<extracomment>engine/simulation/boundary.py</extracomment>
<translation>La ola se escapa por los lados abiertos a lo largo de los cuales avanza, lo que reduce la inundación salvo que estén lejos de ella.</translation>
</message>
<message>
<source>Compare with --edges wall.</source>
<extracomment>engine/simulation/boundary.py</extracomment>
<translation>Compare con --edges wall.</translation>
</message>
<message>
<source>Several sides are about as deep, so --boundary-side is taken to be {0}.</source>
<extracomment>engine/simulation/boundary.py</extracomment>
<translation>Varios lados tienen una profundidad parecida, así que se toma {0} como --boundary-side.</translation>
</message>
<message>
<source>{0} of the flooded land, most of all near ({1}, {2}), lies behind a wall or dike that the DEM shows above the water.</source>
<extracomment>engine/simulation/flood_checks.py</extracomment>
<translation>El {0} del terreno inundado, sobre todo cerca de ({1}, {2}), está detrás de un muro o dique que el MDE muestra por encima del agua.</translation>
</message>
<message>
<source>The cells of {0} m are too coarse to keep its crest, so that land may be dry.</source>
<extracomment>engine/simulation/flood_checks.py</extracomment>
<translation>Las celdas de {0} m son demasiado gruesas para conservar su coronación, así que ese terreno podría quedar seco.</translation>
</message>
<message>
<source>Give the crest as a line in --walls, or a finer --resolution.</source>
<extracomment>engine/simulation/flood_checks.py</extracomment>
<translation>Indique la coronación como una línea en --walls, o un valor más fino de --resolution.</translation>
</message>
<message>
<source>{0} of the flooded land, most of all near ({1}, {2}), floods from the edge of the finest DEM, where it has land and a coarser DEM has sea.</source>
<extracomment>engine/simulation/flood_checks.py</extracomment>
<translation>El {0} del terreno inundado, sobre todo cerca de ({1}, {2}), se inunda desde el borde del MDE más fino, donde este tiene tierra y un MDE más grueso tiene mar.</translation>
</message>
<message>
<source>That flood may not be real.</source>
<extracomment>engine/simulation/flood_checks.py</extracomment>
<translation>Puede que esa inundación no sea real.</translation>
</message>
<message>
<source>Add a fine DEM that reaches past that edge, or leave the place out of the --area.</source>
<extracomment>engine/simulation/flood_checks.py</extracomment>
<translation>Añada un MDE fino que llegue más allá de ese borde, o deje el lugar fuera de --area.</translation>
</message>
<message>
<source>The cells of {0} m are coarser than the DEM's {1} m.</source>
<extracomment>engine/simulation/flood_checks.py</extracomment>
<translation>Las celdas de {0} m son más gruesas que las del MDE, de {1} m.</translation>
</message>
<message>
<source>Walls and dikes that are narrower than a cell lose their crests, and the area is too large to check for that.</source>
<extracomment>engine/simulation/flood_checks.py</extracomment>
<translation>Los muros y diques más estrechos que una celda pierden su coronación, y el área es demasiado grande para comprobarlo.</translation>
</message>
<message>
<source>Give their crests as lines in --walls, or run the places behind them with an --area.</source>
<extracomment>engine/simulation/flood_checks.py</extracomment>
<translation>Indique sus coronaciones como líneas en --walls, o calcule los lugares situados detrás de ellos indicando --area.</translation>
</message>
<message>
<source>The DEMs do not cover all of the earthquake.</source>
<extracomment>engine/simulation/initial_surface.py</extracomment>
<translation>Los MDE no cubren toda el área del terremoto.</translation>
</message>
<message>
<source>Beyond them the map shows only the ground's vertical displacement.</source>
<extracomment>engine/simulation/initial_surface.py</extracomment>
<translation>Fuera de ellos, el mapa solo muestra el desplazamiento vertical del terreno.</translation>
</message>
<message>
<source>Add a DEM that covers all of {0}.</source>
<extracomment>engine/simulation/initial_surface.py</extracomment>
<translation>Añada un MDE que cubra toda la extensión de {0}.</translation>
</message>
<message>
<source>The cells over a landslide are {0} m wide, and its wave needs {1} m.</source>
<extracomment>engine/simulation/landslide_checks.py</extracomment>
<translation>Las celdas sobre un deslizamiento de tierra miden {0} m de ancho, y su ola requiere celdas de {1} m.</translation>
</message>
<message>
<source>So the wave may be far too low.</source>
<extracomment>engine/simulation/landslide_checks.py</extracomment>
<translation>Por tanto, la ola puede resultar mucho más baja de lo debido.</translation>
</message>
<message>
<source>Give a finer --resolution, or a smaller --area that lies nearer to the landslide.</source>
<extracomment>engine/simulation/landslide_checks.py</extracomment>
<translation>Indique un valor más fino de --resolution, o en --area un área menor y más cercana al deslizamiento.</translation>
</message>
<message>
<source>The sea over a landslide is {0} m deep on the grids, but {1} m in its file.</source>
<extracomment>engine/simulation/landslide_checks.py</extracomment>
<translation>El mar sobre un deslizamiento de tierra tiene {0} m de profundidad en las mallas, pero {1} m en su archivo.</translation>
</message>
<message>
<source>Make {0} again with these DEMs.</source>
<extracomment>engine/simulation/landslide_checks.py</extracomment>
<translation>Vuelva a generar {0} con estos MDE.</translation>
</message>
<message>
<source>Strongest current</source>
<extracomment>engine/simulation/layers.py</extracomment>
<translation>Corriente más fuerte</translation>
</message>
<message>
<source>Highest water surface</source>
<extracomment>engine/simulation/layers.py</extracomment>
<translation>Elevación máxima del agua</translation>
</message>
<message>
<source>Depth on land, and height at sea</source>
<extracomment>engine/simulation/layers.py</extracomment>
<translation>Profundidad en tierra y altura en el mar</translation>
</message>
<message>
<source>, grid {number}</source>
<extracomment>engine/simulation/layers.py</extracomment>
<translation>, malla {number}</translation>
</message>
<message>
<source>A source gives no times of rupture that can be read, so it moves all at once.</source>
<extracomment>engine/simulation/movement.py</extracomment>
<translation>Una fuente no da tiempos de ruptura que se puedan leer, así que se mueve toda de golpe.</translation>
</message>
<message>
<source>Give {0} as a fault table with the columns start_time_s and rise_time_s.</source>
<extracomment>engine/simulation/movement.py</extracomment>
<translation>Indique {0} como una tabla de fallas con las columnas start_time_s y rise_time_s.</translation>
</message>
<message>
<source>The finest grids lie apart, so zeta.tif holds only the largest; see also {0}.</source>
<extracomment>engine/simulation/outputs.py</extracomment>
<translation>Las mallas más finas están separadas, así que zeta.tif contiene solo la mayor; vea también {0}.</translation>
</message>
<message>
<source>The other maps are named likewise.</source>
<extracomment>engine/simulation/outputs.py</extracomment>
<translation>Los demás mapas se nombran del mismo modo.</translation>
</message>
<message>
<source>{0} still holds files of an earlier run, which are no part of this one: {1}.</source>
<extracomment>engine/simulation/outputs.py</extracomment>
<translation>{0} aún contiene archivos de una ejecución anterior, que no forman parte de esta: {1}.</translation>
</message>
<message>
<source>Give each run its own folder.</source>
<extracomment>engine/simulation/outputs.py</extracomment>
<translation>Use una carpeta distinta para cada ejecución.</translation>
</message>
<message>
<source>The gauges {0} start on dry cells, and are empty while dry.</source>
<extracomment>engine/simulation/outputs.py</extracomment>
<translation>Los mareógrafos virtuales {0} empiezan en celdas secas, y no tienen valores mientras están secos.</translation>
</message>
<message>
<source>Move a tide gauge to a cell of the sea.</source>
<extracomment>engine/simulation/outputs.py</extracomment>
<translation>Si se trata de un mareógrafo real, muévalo a una celda de mar.</translation>
</message>
<message>
<source>Dispersion has no effect, because all cells are more than twice as wide as the sea is deep.</source>
<extracomment>engine/simulation/simulation.py</extracomment>
<translation>La dispersión no tiene efecto, porque el ancho de todas las celdas supera el doble de la profundidad del mar.</translation>
</message>
<message>
<source>Give finer cells, or run without --dispersion.</source>
<extracomment>engine/simulation/simulation.py</extracomment>
<translation>Indique celdas más finas, o calcule sin --dispersion.</translation>
</message>
<message>
<source>No wave reached the finest grid in {0} s.</source>
<extracomment>engine/simulation/simulation.py</extracomment>
<translation>Ninguna ola llegó a la malla más fina en {0} s.</translation>
</message>
<message>
<source>Give a longer --duration.</source>
<extracomment>engine/simulation/simulation.py</extracomment>
<translation>Indique un valor mayor de --duration.</translation>
</message>
<message>
<source>The water was still rising when the run ended, so the maps are lower bounds.</source>
<extracomment>engine/simulation/simulation.py</extracomment>
<translation>El agua seguía subiendo al terminar el cálculo, así que los mapas son límites inferiores.</translation>
</message>
<message>
<source>For a sample from source zones, give --extra-duration.</source>
<extracomment>engine/simulation/simulation.py</extracomment>
<translation>Para una muestra de zonas fuente, indique --extra-duration.</translation>
</message>
<message>
<source>A flood ran off the edge of the DEMs; it would have gone farther than the map shows.</source>
<extracomment>engine/simulation/simulation.py</extracomment>
<translation>Una inundación rebasó el borde de los MDE; habría llegado más lejos de lo que muestra el mapa.</translation>
</message>
<message>
<source>The earthquake's displacement runs off the outer grid, so part of the wave is missing.</source>
<extracomment>engine/simulation/site.py</extracomment>
<translation>El desplazamiento del terremoto se extiende fuera de la malla exterior, así que falta parte de la ola.</translation>
</message>
<message>
<source>Part of the sea has no depth in any DEM, and is taken as a shoal at sea level.</source>
<extracomment>engine/simulation/site.py</extracomment>
<translation>Parte del mar no tiene profundidad en ningún MDE, y se toma como un bajío al nivel del mar.</translation>
</message>
<message>
<source>Parts of the grids are voids in the DEMs, as near ({0}, {1}).</source>
<extracomment>engine/simulation/site.py</extracomment>
<translation>Partes de las mallas son huecos en los MDE, por ejemplo cerca de ({0}, {1}).</translation>
</message>
<message>
<source>The wave crosses them as if they were like the nearest ground, and the maps have no value there.</source>
<extracomment>engine/simulation/site.py</extracomment>
<translation>La ola los cruza como si fueran iguales al terreno más cercano, y los mapas no tienen valor allí.</translation>
</message>
<message>
<source>Add a DEM that fills the voids of {0}.</source>
<extracomment>engine/simulation/site.py</extracomment>
<translation>Añada un MDE que rellene los huecos de {0}.</translation>
</message>
<message>
<source>The coarser grids cut the finest one's sea off from the ocean, so a wave from outside will not reach it.</source>
<extracomment>engine/simulation/site.py</extracomment>
<translation>Las mallas más gruesas aíslan del océano el mar de la más fina, así que una ola que venga de fuera no llegará a él.</translation>
</message>
<message>
<source>Add a DEM of the strait between them.</source>
<extracomment>engine/simulation/site.py</extracomment>
<translation>Añada un MDE del estrecho que los une.</translation>
</message>
<message>
<source>Deep ground near ({0}, {1}) lies close to the sea but is cut off from it, so it starts dry.</source>
<extracomment>engine/simulation/site.py</extracomment>
<translation>Un terreno profundo cerca de ({0}, {1}) está próximo al mar pero aislado de él, así que empieza seco.</translation>
</message>
<message>
<source>If it is a bay, its mouth needs a finer DEM or --resolution.</source>
<extracomment>engine/simulation/site.py</extracomment>
<translation>Si es una bahía, su boca necesita un MDE más fino o un valor más fino de --resolution.</translation>
</message>
<message>
<source>The wave stopped at a creek or a street that is too narrow for cells of {0} m.</source>
<extracomment>engine/simulation/subgrid_checks.py</extracomment>
<translation>La ola se detuvo en un arroyo o una calle demasiado estrechos para celdas de {0} m.</translation>
</message>
<message>
<source>Up to {0} km2 of low land behind it is dry on the map, and may flood.</source>
<extracomment>engine/simulation/subgrid_checks.py</extracomment>
<translation>Hasta {0} km2 de terreno bajo situado detrás figuran secos en el mapa, y pueden inundarse.</translation>
</message>
<message>
<source>Cells of {0} m are too coarse for this flood, so it is probably too small and too slow.</source>
<extracomment>engine/simulation/subgrid_checks.py</extracomment>
<translation>Las celdas de {0} m son demasiado gruesas para esta inundación, así que probablemente es demasiado pequeña y lenta.</translation>
</message>
<message>
<source>{0} km2 of land is dry on the map, though it lies below the water beside it.</source>
<extracomment>engine/simulation/subgrid_checks.py</extracomment>
<translation>{0} km2 de terreno figuran secos en el mapa, aunque están por debajo del agua contigua.</translation>
</message>
<message>
<source>The walls close off {0} km2 of deep ground from the sea.</source>
<extracomment>engine/simulation/wall_checks.py</extracomment>
<translation>Los muros aíslan del mar {0} km2 de terreno profundo.</translation>
</message>
<message>
<source>It is taken as a basin full of water, which a wave enters only over the walls.</source>
<extracomment>engine/simulation/wall_checks.py</extracomment>
<translation>Se trata como una depresión llena de agua, en la que una ola solo entra por encima de los muros.</translation>
</message>
<message>
<source>If it is a harbour, its entrance needs a finer --resolution.</source>
<extracomment>engine/simulation/wall_checks.py</extracomment>
<translation>Si es un puerto, su bocana requiere un valor más fino de --resolution.</translation>
</message>
<message>
<source>If it is dry land, the DEM must show the dike.</source>
<extracomment>engine/simulation/wall_checks.py</extracomment>
<translation>Si es tierra seca, el MDE debe representar el dique.</translation>
</message>
<message>
<source>The crests of some walls lie below the ground, so they hold back no water.</source>
<extracomment>engine/simulation/wall_checks.py</extracomment>
<translation>Las coronaciones de algunos muros quedan bajo el terreno, así que no retienen agua.</translation>
</message>
<message>
<source>A crest is an elevation in the DEM's datum, not a height above the ground.</source>
<extracomment>engine/simulation/wall_checks.py</extracomment>
<translation>La coronación es una cota en el datum del MDE, no una altura sobre el terreno.</translation>
</message>
<message>
<source>Check these features of the --walls: {0}.</source>
<extracomment>engine/simulation/wall_checks.py</extracomment>
<translation>Revise estos objetos de --walls: {0}.</translation>
</message>
<message>
<source>The DEM's own ground reaches the crests of some walls, and it stays when they fail.</source>
<extracomment>engine/simulation/wall_checks.py</extracomment>
<translation>El propio terreno del MDE alcanza las coronaciones de algunos muros, y permanece cuando estos fallan.</translation>
</message>
<message>
<source>So the flood behind them may be too small.</source>
<extracomment>engine/simulation/wall_checks.py</extracomment>
<translation>Por tanto, la inundación detrás de ellos puede resultar demasiado pequeña.</translation>
</message>
<message>
<source>Lower the DEM under these features of the --walls: {0}.</source>
<extracomment>engine/simulation/wall_checks.py</extracomment>
<translation>Rebaje el MDE bajo estos objetos de --walls: {0}.</translation>
</message>
<message>
<source>Some walls stand up to {0} m above the ground and the sea, which is higher than any sea wall.</source>
<extracomment>engine/simulation/wall_checks.py</extracomment>
<translation>Algunos muros se elevan hasta {0} m sobre el terreno y el mar, más que cualquier muro costero.</translation>
</message>
<message>
<source>Check the unit and the datum of these features: {0}.</source>
<extracomment>engine/simulation/wall_checks.py</extracomment>
<translation>Revise la unidad y el datum de estos objetos: {0}.</translation>
</message>
<message>
<source>Some low parts of the walls are shorter than the cells of {0} m, so the model has the higher crest beside them.</source>
<extracomment>engine/simulation/wall_checks.py</extracomment>
<translation>Algunos tramos bajos de los muros son más cortos que las celdas de {0} m, así que el modelo usa la coronación más alta contigua.</translation>
</message>
<message>
<source>Water would come over it sooner.</source>
<extracomment>engine/simulation/wall_checks.py</extracomment>
<translation>En realidad, el agua la rebasaría antes.</translation>
</message>
<message>
<source>Give a finer --resolution, or lengthen these features: {0}.</source>
<extracomment>engine/simulation/wall_checks.py</extracomment>
<translation>Indique un valor más fino de --resolution, o alargue estos objetos: {0}.</translation>
</message>
<message>
<source>About once in {0} years, the scenarios lift this coast by more than {1} m: by {2} m on average, and by up to {3} m.</source>
<extracomment>engine/sources/extreme_movement.py</extracomment>
<translation>Alrededor de una vez cada {0} años, los escenarios levantan esta costa más de {1} m: {2} m en promedio, y hasta {3} m.</translation>
</message>
<message>
<source>No earthquake is known to have lifted a coast so much.</source>
<extracomment>engine/sources/extreme_movement.py</extracomment>
<translation>No se conoce ningún terremoto que haya levantado tanto una costa.</translation>
</message>
<message>
<source>The maps of rare floods may therefore be too shallow and too narrow.</source>
<extracomment>engine/sources/extreme_movement.py</extracomment>
<translation>Por eso, los mapas de las inundaciones poco frecuentes pueden subestimar la profundidad y la extensión.</translation>
</message>
<message>
<source>About once in {0} years, the scenarios lower this coast by more than {1} m: by {2} m on average, and by up to {3} m.</source>
<extracomment>engine/sources/extreme_movement.py</extracomment>
<translation>Alrededor de una vez cada {0} años, los escenarios hunden esta costa más de {1} m: {2} m en promedio, y hasta {3} m.</translation>
</message>
<message>
<source>No earthquake is known to have lowered a coast so much.</source>
<extracomment>engine/sources/extreme_movement.py</extracomment>
<translation>No se conoce ningún terremoto que haya hundido tanto una costa.</translation>
</message>
<message>
<source>The maps of rare floods may therefore be too deep and too wide.</source>
<extracomment>engine/sources/extreme_movement.py</extracomment>
<translation>Por eso, los mapas de las inundaciones poco frecuentes pueden sobrestimar la profundidad y la extensión.</translation>
</message>
<message>
<source>Compare the column uplift_m with the geological record, and check the largest magnitudes and the fault's lower edge.</source>
<extracomment>engine/sources/extreme_movement.py</extracomment>
<translation>Compare la columna uplift_m con el registro geológico, y compruebe las mayores magnitudes y el borde inferior de la falla.</translation>
</message>
<message>
<source>The water over a landslide is {0} of its length deep.</source>
<extracomment>engine/sources/landslides.py</extracomment>
<translation>La profundidad del agua sobre un deslizamiento de tierra es {0} veces su longitud.</translation>
</message>
<message>
<source>Watts's amplitude holds from {0} to {1}, so it is no check of this wave.</source>
<extracomment>engine/sources/landslides.py</extracomment>
<translation>La amplitud de Watts es válida de {0} a {1}, así que no sirve para comprobar esta ola.</translation>
</message>
<message>
<source>A landslide lies on a slope of {0} degrees, and its model is tested only from {1} to {2}.</source>
<extracomment>engine/sources/landslides.py</extracomment>
<translation>Un deslizamiento de tierra está en una pendiente de {0} grados, y su modelo solo se ha probado de {1} a {2}.</translation>
</message>
<message>
<source>A landslide's thickness is {0} of its length, and its model is tested only from {1} to {2}.</source>
<extracomment>engine/sources/landslides.py</extracomment>
<translation>El espesor de un deslizamiento de tierra es {0} veces su longitud, y su modelo solo se ha probado de {1} a {2}.</translation>
</message>
<message>
<source>A landslide is {0} times as dense as water, and its model is tested only from {1} to {2}.</source>
<extracomment>engine/sources/landslides.py</extracomment>
<translation>La densidad de un deslizamiento de tierra es {0} veces la del agua, y su modelo solo se ha probado de {1} a {2}.</translation>
</message>
<message>
<source>A slump turns by {0} radians, and its model is tested only from {1} to {2}.</source>
<extracomment>engine/sources/landslides.py</extracomment>
<translation>Un deslizamiento rotacional gira {0} radianes, y su modelo solo se ha probado de {1} a {2}.</translation>
</message>
<message>
<source>Try other sizes and motions, and compare.</source>
<extracomment>engine/sources/landslides.py</extracomment>
<translation>Pruebe otros tamaños y movimientos, y compare.</translation>
</message>
<message>
<source>Mw {0} on {1} km2 is implausible: it means {2} m of slip and a stress drop of {3} MPa.</source>
<extracomment>engine/sources/ruptures.py</extracomment>
<translation>Mw {0} en {1} km2 es inverosímil: implica {2} m de deslizamiento y una caída de esfuerzos de {3} MPa.</translation>
</message>
<message>
<source>About Mw {0} suits that area.</source>
<extracomment>engine/sources/ruptures.py</extracomment>
<translation>A esa área le corresponde aproximadamente Mw {0}.</translation>
</message>
<message>
<source>The whole fault ruptures, so check --magnitude and give only the planes that break.</source>
<extracomment>engine/sources/ruptures.py</extracomment>
<translation>Toda la falla rompe, así que compruebe --magnitude e indique solo los planos que rompen.</translation>
</message>
<message>
<source>The subfaults measure {0} m, more than the --{1} of {2} m, so they cannot show it.</source>
<extracomment>engine/sources/ruptures.py</extracomment>
<translation>Las subfallas miden {0} m, más que el valor de --{1}, de {2} m, así que no pueden representarlo.</translation>
</message>
<message>
<source>Give a smaller --subfault-size.</source>
<extracomment>engine/sources/ruptures.py</extracomment>
<translation>Indique un valor menor de --subfault-size.</translation>
</message>
<message>
<source>These --modes hold only {0} of the variance, so slip is smoother and its peaks lower than --spread implies.</source>
<extracomment>engine/sources/ruptures.py</extracomment>
<translation>Los modos de --modes contienen solo el {0} de la varianza, así que el deslizamiento es más suave y sus máximos son menores de lo que implica --spread.</translation>
</message>
<message>
<source>The planes are far from one smooth surface, so the correlation is only approximate and the variance is {0} too high.</source>
<extracomment>engine/sources/ruptures.py</extracomment>
<translation>Los planos distan mucho de formar una sola superficie suave, así que la correlación es solo aproximada y la varianza es un {0} mayor de lo debido.</translation>
</message>
<message>
<source>{0} of the {1} realizations were drawn again to keep their slip above 0 and within --max-slip, {2} m.</source>
<extracomment>engine/sources/ruptures.py</extracomment>
<translation>{0} de las {1} realizaciones se generaron de nuevo para que su deslizamiento fuera mayor que 0 y no superara --max-slip, {2} m.</translation>
</message>
<message>
<source>The most extreme ruptures are thus left out.</source>
<extracomment>engine/sources/ruptures.py</extracomment>
<translation>Por tanto, se omiten las rupturas más extremas.</translation>
</message>
<message>
<source>Normal slip was negative on {0} of the area and was set to 0 there, which narrows its spread.</source>
<extracomment>engine/sources/ruptures.py</extracomment>
<translation>El deslizamiento con distribución normal era negativo en el {0} del área y allí se fijó en 0, lo que reduce su dispersión.</translation>
</message>
<message>
<source>The lognormal --distribution needs no such cut.</source>
<extracomment>engine/sources/ruptures.py</extracomment>
<translation>Con --distribution lognormal no hace falta ese truncamiento.</translation>
</message>
<message>
<source>A source is a grid of vertical displacement only, so the horizontal motion of slopes is left out of its wave.</source>
<extracomment>engine/sources/source.py</extracomment>
<translation>Una fuente es una malla solo de desplazamiento vertical, así que su ola no incluye el movimiento horizontal de las pendientes.</translation>
</message>
<message>
<source>Give the fault instead of {0}, unless that grid includes this motion.</source>
<extracomment>engine/sources/source.py</extracomment>
<translation>Indique la falla en lugar de {0}, salvo que esa malla ya incluya este movimiento.</translation>
</message>
<message>
<source>{0} holds blocks of exactly 0 over {1} km2, where ground or sea floor should be.</source>
<extracomment>engine/terrain/preparation/artefacts.py</extracomment>
<translation>{0} contiene bloques de exactamente 0 en {1} km2, donde debería haber terreno o fondo marino.</translation>
</message>
<message>
<source>A service that fails can leave such blocks.</source>
<extracomment>engine/terrain/preparation/artefacts.py</extracomment>
<translation>Un servicio que falla puede dejar bloques así.</translation>
</message>
<message>
<source>They are made nodata, so any coarser DEM is used there.</source>
<extracomment>engine/terrain/preparation/artefacts.py</extracomment>
<translation>Quedan sin datos, así que allí se usa un MDE más grueso, si lo hay.</translation>
</message>
<message>
<source>Fetch the DEM again, if you can.</source>
<extracomment>engine/terrain/preparation/artefacts.py</extracomment>
<translation>Vuelva a obtener el MDE, si puede.</translation>
</message>
<message>
<source>{0} is perfectly flat at {1} m over about {2} km2.</source>
<extracomment>engine/terrain/preparation/artefacts.py</extracomment>
<translation>{0} es totalmente plano a {1} m en unos {2} km2.</translation>
</message>
<message>
<source>Its values may be cut off there, or show a water surface in place of the bed.</source>
<extracomment>engine/terrain/preparation/artefacts.py</extracomment>
<translation>Puede que allí sus valores estén truncados, o que muestren una superficie de agua en lugar del fondo.</translation>
</message>
<message>
<source>They are kept.</source>
<extracomment>engine/terrain/preparation/artefacts.py</extracomment>
<translation>Se conservan.</translation>
</message>
<message>
<source>Check them.</source>
<extracomment>engine/terrain/preparation/artefacts.py</extracomment>
<translation>Compruébelos.</translation>
</message>
<message>
<source>The DEM gives the heights near the shore in whole metres, so gentle slopes are terraces.</source>
<extracomment>engine/terrain/preparation/artefacts.py</extracomment>
<translation>El MDE da las alturas cerca de la costa en metros enteros, así que las pendientes suaves forman terrazas.</translation>
</message>
<message>
<source>The edge of a flood tends to follow their steps.</source>
<extracomment>engine/terrain/preparation/artefacts.py</extracomment>
<translation>El borde de una inundación tiende a seguir sus escalones.</translation>
</message>
<message>
<source>They are kept in {0}.</source>
<extracomment>engine/terrain/preparation/artefacts.py</extracomment>
<translation>Se conservan en {0}.</translation>
</message>
<message>
<source>Use a DEM with decimals, if there is one.</source>
<extracomment>engine/terrain/preparation/artefacts.py</extracomment>
<translation>Use un MDE con decimales, si existe.</translation>
</message>
<message>
<source>{0} has voids of {1} km2 in all, in the sea or on low land, that are too wide to bridge.</source>
<extracomment>engine/terrain/preparation/artefacts.py</extracomment>
<translation>{0} tiene vacíos de {1} km2 en total, en el mar o en terreno bajo, demasiado anchos para interpolarlos.</translation>
</message>
<message>
<source>Only a coarser DEM can fill them.</source>
<extracomment>engine/terrain/preparation/artefacts.py</extracomment>
<translation>Solo un MDE más grueso puede rellenarlos.</translation>
</message>
<message>
<source>{0} states the datum {1}, but --datum {2} overrides it.</source>
<extracomment>engine/terrain/preparation/conversion.py</extracomment>
<translation>{0} indica el datum {1}, pero --datum {2} lo reemplaza.</translation>
</message>
<message>
<source>{0} was on mean sea level, and --dem-offset moves it {1} m from there.</source>
<extracomment>engine/terrain/preparation/conversion.py</extracomment>
<translation>{0} estaba referido al nivel medio del mar, y --dem-offset lo desplaza {1} m de ese nivel.</translation>
</message>
<message>
<source>Give it an offset of 0, unless its stated datum is wrong.</source>
<extracomment>engine/terrain/preparation/conversion.py</extracomment>
<translation>Asígnele una corrección vertical de 0, salvo que el datum que indica sea erróneo.</translation>
</message>
<message>
<source>Only your offset is applied.</source>
<extracomment>engine/terrain/preparation/conversion.py</extracomment>
<translation>Solo se aplica su corrección vertical.</translation>
</message>
<message>
<source>Its datums are not used.</source>
<extracomment>engine/terrain/preparation/conversion.py</extracomment>
<translation>Sus datums no se usan.</translation>
</message>
<message>
<source>Its datums are used, but may be wrong by decimetres here.</source>
<extracomment>engine/terrain/preparation/conversion.py</extracomment>
<translation>Sus datums se usan, pero aquí pueden tener errores de decímetros.</translation>
</message>
<message>
<source>The tide station {0} is {1} km from {2}.</source>
<extracomment>engine/terrain/preparation/conversion.py</extracomment>
<translation>La estación mareográfica {0} está a {1} km de {2}.</translation>
</message>
<message>
<source>Give a nearer station, or --dem-offset.</source>
<extracomment>engine/terrain/preparation/conversion.py</extracomment>
<translation>Indique una estación más cercana, o --dem-offset.</translation>
</message>
<message>
<source>The vertical datum of the DEM is not known, so its zero is taken as mean sea level.</source>
<extracomment>engine/terrain/preparation/conversion.py</extracomment>
<translation>Se desconoce el datum vertical del MDE, así que su cero se toma como el nivel medio del mar.</translation>
</message>
<message>
<source>{0} states none{1}.</source>
<extracomment>engine/terrain/preparation/conversion.py</extracomment>
<translation>{0} no indica ninguno{1}.</translation>
</message>
<message>
<source>The heights of the DEM refer to {0}, which is only near mean sea level.</source>
<extracomment>engine/terrain/preparation/conversion.py</extracomment>
<translation>Las alturas del MDE están referidas a {0}, que solo se aproxima al nivel medio del mar.</translation>
</message>
<message>
<source>The two can differ by a metre or more, and this is not corrected.</source>
<extracomment>engine/terrain/preparation/conversion.py</extracomment>
<translation>Ambos pueden diferir en un metro o más, y esto no se corrige.</translation>
</message>
<message>
<source>The heights of the DEM refer to {0}, and are not converted to mean sea level.</source>
<extracomment>engine/terrain/preparation/conversion.py</extracomment>
<translation>Las alturas del MDE están referidas a {0}, y no se convierten al nivel medio del mar.</translation>
</message>
<message>
<source>All its ground may be too high or too low by a metre or more.</source>
<extracomment>engine/terrain/preparation/conversion.py</extracomment>
<translation>Todo su terreno puede estar un metro o más por encima o por debajo de lo real.</translation>
</message>
<message>
<source>A coarser DEM stays on {0}, so it does not fit the others.</source>
<extracomment>engine/terrain/preparation/conversion.py</extracomment>
<translation>Un MDE más grueso sigue referido a {0}, así que no encaja con los demás.</translation>
</message>
<message>
<source>Interpolated depths</source>
<extracomment>engine/terrain/preparation/maps.py</extracomment>
<translation>Profundidades interpoladas</translation>
</message>
<message>
<source>Along {0} of it, the next DEM has land.</source>
<extracomment>engine/terrain/preparation/seams.py</extracomment>
<translation>En el {0} de ese borde, el siguiente MDE tiene tierra.</translation>
</message>
<message>
<source>Along {0} of the edge of {1} in the sea, its depth and that of the next DEM differ by a factor of two or more.{2} Such a step reflects waves.</source>
<extracomment>engine/terrain/preparation/seams.py</extracomment>
<translation>En el {0} del borde de {1} en el mar, su profundidad y la del siguiente MDE difieren en un factor de dos o más.{2} Un escalón así refleja las olas.</translation>
</message>
<message>
<source>Look at the layer of seams.</source>
<extracomment>engine/terrain/preparation/seams.py</extracomment>
<translation>Revise la capa de uniones.</translation>
</message>
<message>
<source>Add a DEM of the shelf, or one that reaches farther.</source>
<extracomment>engine/terrain/preparation/seams.py</extracomment>
<translation>Añada un MDE de la plataforma, o uno que llegue más lejos.</translation>
</message>
<message>
<source>The heights of {0} are {1} times those of the DEM under it, so one of the two seems to be in feet.</source>
<extracomment>engine/terrain/preparation/seams.py</extracomment>
<translation>Las alturas de {0} son {1} veces las del MDE subyacente, así que uno de los dos parece estar en pies.</translation>
</message>
<message>
<source>Give each its --dem-unit.</source>
<extracomment>engine/terrain/preparation/seams.py</extracomment>
<translation>Indique para cada uno su --dem-unit.</translation>
</message>
<message>
<source>Near sea level, {0} lies {1} m above the DEM under it, with a scatter of {2} m.</source>
<extracomment>engine/terrain/preparation/seams.py</extracomment>
<translation>Cerca del nivel del mar, {0} está {1} m por encima del MDE subyacente, con una dispersión de {2} m.</translation>
</message>
<message>
<source>Near sea level, {0} lies {1} m below the DEM under it, with a scatter of {2} m.</source>
<extracomment>engine/terrain/preparation/seams.py</extracomment>
<translation>Cerca del nivel del mar, {0} está {1} m por debajo del MDE subyacente, con una dispersión de {2} m.</translation>
</message>
<message>
<source>Such a steady step suggests that their datums differ.</source>
<extracomment>engine/terrain/preparation/seams.py</extracomment>
<translation>Un escalón tan constante sugiere que sus datums difieren.</translation>
</message>
<message>
<source>It is not corrected, because it does not show which DEM is wrong.</source>
<extracomment>engine/terrain/preparation/seams.py</extracomment>
<translation>No se corrige, porque no revela qué MDE es el erróneo.</translation>
</message>
<message>
<source>Check each --datum.</source>
<extracomment>engine/terrain/preparation/seams.py</extracomment>
<translation>Compruebe cada --datum.</translation>
</message>
<message>
<source>Bathymetry is missing: {0} has no sea floor, and no other DEM gives one there.</source>
<extracomment>engine/terrain/preparation/stack.py</extracomment>
<translation>Falta la batimetría: {0} no tiene fondo marino, y ningún otro MDE lo aporta allí.</translation>
</message>
<message>
<source>Add a DEM such as ETOPO or GEBCO as another --dem.</source>
<extracomment>engine/terrain/preparation/stack.py</extracomment>
<translation>Añada un MDE como ETOPO o GEBCO con otro --dem.</translation>
</message>
<message>
<source>If the values are depths, give --dem-positive down.</source>
<extracomment>engine/terrain/preparation/stack.py</extracomment>
<translation>Si los valores son profundidades, indique --dem-positive down.</translation>
</message>
<message>
<source>A tenth of the ground differs by over {0} m from that on which the floods were computed.</source>
<extracomment>engine/terrain/same_ground.py</extracomment>
<translation>Una décima parte del terreno difiere en más de {0} m de aquel con el que se calcularon las inundaciones.</translation>
</message>
<message>
<source>Give the same DEM in place of {0}, or compute them again.</source>
<extracomment>engine/terrain/same_ground.py</extracomment>
<translation>Indique el mismo MDE en lugar de {0}, o calcúlelas de nuevo.</translation>
</message>
<message>
<source>{0} cells below zero run off the DEM without meeting the ocean, and are taken as land.</source>
<extracomment>engine/terrain/sea_map.py</extracomment>
<translation>{0} celdas por debajo de cero llegan al borde del MDE sin conectar con el océano, y se toman como tierra.</translation>
</message>
<message>
<source>If they are sea, their eta is too low: add a wider DEM.</source>
<extracomment>engine/terrain/sea_map.py</extracomment>
<translation>Si son mar, su eta es demasiado baja: añada un MDE más amplio.</translation>
</message>
<message>
<source>Sigma rests on {0} samples, {1} s apart, with {2} minutes missing or stuck; it may be low.</source>
<extracomment>engine/tides/forecast.py</extracomment>
<translation>Sigma se basa en {0} muestras, separadas {1} s, con {2} minutos sin datos o con el valor atascado; puede estar subestimada.</translation>
</message>
<message>
<source>The background level rests on {0} hours before the onset, not on a whole day.</source>
<extracomment>engine/tides/forecast.py</extracomment>
<translation>El nivel de fondo se basa en {0} horas anteriores al inicio, no en un día completo.</translation>
</message>
<message>
<source>{0} has a gap of {1} minutes shortly before the onset, so the tsunami may have come earlier.</source>
<extracomment>engine/tides/forecast.py</extracomment>
<translation>{0} tiene un hueco de {1} minutos poco antes del inicio, así que el tsunami puede haber llegado antes.</translation>
</message>
<message>
<source>Before the onset the level already differs from the prediction by {0} m rms, so the onset may be false.</source>
<extracomment>engine/tides/forecast.py</extracomment>
<translation>Antes del inicio el nivel ya difiere de la predicción en {0} m rms, así que el inicio puede ser falso.</translation>
</message>
<message>
<source>Check the constituents, --record-unit and --time-zone.</source>
<extracomment>engine/tides/forecast.py</extracomment>
<translation>Compruebe las constituyentes, --record-unit y --time-zone.</translation>
</message>
<message>
<source>{0} shows no tide before the onset, so the forecast has none either.</source>
<extracomment>engine/tides/forecast.py</extracomment>
<translation>{0} no muestra marea antes del inicio, así que el pronóstico tampoco la incluye.</translation>
</message>
<message>
<source>The tide is predicted from the {0} days before the onset.</source>
<extracomment>engine/tides/forecast.py</extracomment>
<translation>La marea se predice a partir de los {0} días anteriores al inicio.</translation>
</message>
<message>
<source>From under a month that can be decimetres out; --constituents is better.</source>
<extracomment>engine/tides/forecast.py</extracomment>
<translation>Con menos de un mes, el error puede ser de decímetros; es mejor usar --constituents.</translation>
</message>
<message>
<source>{0} is not about still water, so its datum and tide were removed.</source>
<extracomment>engine/tides/still_water.py</extracomment>
<translation>{0} no oscila en torno al nivel en reposo, así que se eliminaron su datum y su marea.</translation>
</message>
<message>
<source>The gaps in {0} leave {1} of its {2} days in which {3} can start, so they may not be typical.</source>
<extracomment>engine/tides/tide_methods.py</extracomment>
<translation>Los huecos de {0} dejan solo {1} de sus {2} días en los que puede empezar {3}, así que puede que no sean representativos.</translation>
</message>
<message>
<source>Run tide-analysis on it, and give the constituents as the tide.</source>
<extracomment>engine/tides/tide_methods.py</extracomment>
<translation>Ejecute tide-analysis con ese registro, e indique las constituyentes como marea.</translation>
</message>
<message>
<source>{0} stays at one level ({1}) in {2} samples between {3} and {4}, as a gauge does that is dead, stuck, dry or past its range.</source>
<extracomment>engine/tides/tide_records.py</extracomment>
<translation>{0} permanece en un mismo nivel ({1}) en {2} muestras entre {3} y {4}, como ocurre con un mareógrafo averiado, atascado, en seco o fuera de su rango.</translation>
</message>
<message>
<source>Those samples are left out.</source>
<extracomment>engine/tides/tide_records.py</extracomment>
<translation>Esas muestras se omiten.</translation>
</message>
<message>
<source>The level in {0} jumps, as no tide or surge does: {1}.</source>
<extracomment>engine/tides/tide_records.py</extracomment>
<translation>El nivel de {0} da saltos que no son propios de la marea astronómica ni de la meteorológica: {1}.</translation>
</message>
<message>
<source>The zero of {0} changes: {1}.</source>
<extracomment>engine/tides/tide_records.py</extracomment>
<translation>El cero de {0} cambia: {1}.</translation>
</message>
<message>
<source>Those levels are shifted to the zero of the longest part.</source>
<extracomment>engine/tides/tide_records.py</extracomment>
<translation>Esos niveles se llevan al cero del tramo más largo.</translation>
</message>
<message>
<source>Check the station's history.</source>
<extracomment>engine/tides/tide_records.py</extracomment>
<translation>Compruebe el historial de la estación.</translation>
</message>
<message>
<source>At {0}, {1} stands {2} m above the tide.</source>
<extracomment>engine/tides/tide_records.py</extracomment>
<translation>En el instante {0}, {1} está {2} m por encima de la marea.</translation>
</message>
<message>
<source>That is kept as a storm surge.</source>
<extracomment>engine/tides/tide_records.py</extracomment>
<translation>Eso se conserva como marea de tormenta.</translation>
</message>
<message>
<source>If it is a tsunami or a fault of the gauge, delete those rows.</source>
<extracomment>engine/tides/tide_records.py</extracomment>
<translation>Si es un tsunami o una avería del mareógrafo, elimine esas filas.</translation>
</message>
<message>
<source>{0} lacks {1} hours at low water, as when a gauge dries.</source>
<extracomment>engine/tides/tide_records.py</extracomment>
<translation>A {0} le faltan {1} horas en bajamar, como cuando un mareógrafo queda en seco.</translation>
</message>
<message>
<source>{0} lacks {1} hours at the highest or lowest tides.</source>
<extracomment>engine/tides/tide_records.py</extracomment>
<translation>A {0} le faltan {1} horas en las mareas más altas o más bajas.</translation>
</message>
<message>
<source>The record's own constituents stand in for those hours.</source>
<extracomment>engine/tides/tide_records.py</extracomment>
<translation>Esas horas se completan con las constituyentes del propio registro.</translation>
</message>
<message>
<source>{0} cannot be extended: it is mostly not tide.</source>
<extracomment>engine/tides/tides.py</extracomment>
<translation>{0} no se puede ampliar: en su mayor parte no es marea.</translation>
</message>
<message>
<source>{0} cannot be extended: its times have no dates.</source>
<extracomment>engine/tides/tides.py</extracomment>
<translation>{0} no se puede ampliar: sus tiempos no tienen fechas.</translation>
</message>
<message>
<source>The tide record holds {0} days, so it may miss the year's highest tides.</source>
<extracomment>engine/tides/tides.py</extracomment>
<translation>El registro de marea abarca {0} días, así que puede no incluir las mareas más altas del año.</translation>
</message>
<message>
<source>The tide record holds {0} days; it was extended to a year by its own constituents, which have no weather and may miss the seasons.</source>
<extracomment>engine/tides/tides.py</extracomment>
<translation>El registro de marea abarca {0} días; se amplió a un año con sus propias constituyentes, que no incluyen los efectos meteorológicos y pueden omitir los estacionales.</translation>
</message>
<message>
<source>Give a longer one than {0} if you can.</source>
<extracomment>engine/tides/tides.py</extracomment>
<translation>Si puede, indique un registro más largo que {0}.</translation>
</message>
<message>
<source>{0} cases have no run-up and were left out, such as {1}.</source>
<extracomment>engine/tools/_coast/build_database.py</extracomment>
<translation>{0} casos no tienen run-up y se omitieron, como {1}.</translation>
</message>
<message>
<source>{0} was run at a sea level of {1} m.</source>
<extracomment>engine/tools/_coast/compare_survey.py</extracomment>
<translation>{0} se calculó con un nivel del mar de {1} m.</translation>
</message>
<message>
<source>If the survey's heights are above the tide of the time, give that level as --survey-zero.</source>
<extracomment>engine/tools/_coast/compare_survey.py</extracomment>
<translation>Si las alturas del levantamiento se miden sobre la marea de aquel momento, indique ese nivel en --survey-zero.</translation>
</message>
<message>
<source>Model against survey</source>
<extracomment>engine/tools/_coast/compare_survey.py</extracomment>
<translation>Modelo frente a levantamiento</translation>
</message>
<message>
<source>At {0} of {1} pairs the model is not above the survey's zero.</source>
<extracomment>engine/tools/_coast/compare_survey.py</extracomment>
<translation>En {0} de {1} pares el modelo no supera el cero del levantamiento.</translation>
</message>
<message>
<source>They have no ratio and are left out, so the score flatters the model.</source>
<extracomment>engine/tools/_coast/compare_survey.py</extracomment>
<translation>No tienen cociente y se omiten, así que la evaluación favorece al modelo.</translation>
</message>
<message>
<source>At {0} marks the model's run-up is a lower bound, so K may be too high.</source>
<extracomment>engine/tools/_coast/compare_survey.py</extracomment>
<translation>En {0} marcas el run-up del modelo es un límite inferior, así que K puede ser demasiado alto.</translation>
</message>
<message>
<source>{0} marks have no model value within --radius, and are not scored.</source>
<extracomment>engine/tools/_coast/compare_survey.py</extracomment>
<translation>{0} marcas no tienen ningún valor del modelo dentro de --radius, y no se evalúan.</translation>
</message>
<message>
<source>K and kappa of only {0} pairs say little.</source>
<extracomment>engine/tools/_coast/compare_survey.py</extracomment>
<translation>Con solo {0} pares, K y kappa son poco significativos.</translation>
</message>
<message>
<source>The database cannot stand in for the flume on {0} of {1} transects; see fit_status.</source>
<extracomment>engine/tools/_coast/fit_profiles.py</extracomment>
<translation>La base de datos no puede sustituir al canal numérico en {0} de {1} transectos; vea fit_status.</translation>
</message>
<message>
<source>The flood rests on {0} run-ups whose status is {1}.</source>
<extracomment>engine/tools/_coast/inundation.py</extracomment>
<translation>La inundación se basa en {0} valores de run-up cuyo estado es {1}.</translation>
</message>
<message>
<source>The run-up's status is {0}.</source>
<extracomment>engine/tools/_coast/profile_runup.py</extracomment>
<translation>El estado del run-up es {0}.</translation>
</message>
<message>
<source>The column {0} of {1} is not used; {2} holds for every row.</source>
<extracomment>engine/tools/_coast/profile_runup.py</extracomment>
<translation>La columna {0} de {1} no se usa; {2} vale para todas las filas.</translation>
</message>
<message>
<source>The wave given as an option overrides the wave fields of {0}.</source>
<extracomment>engine/tools/_coast/runup.py</extracomment>
<translation>La ola indicada como opción prevalece sobre los campos de ola de {0}.</translation>
</message>
<message>
<source>Its run-up is {0} m by the method {1}, with the status {2}.</source>
<extracomment>engine/tools/_coast/sensitivity.py</extracomment>
<translation>Su run-up es de {0} m según el método {1}, con el estado {2}.</translation>
</message>
<message>
<source>The star is the case.</source>
<extracomment>engine/tools/_coast/sensitivity.py</extracomment>
<translation>La estrella marca el caso.</translation>
</message>
<message>
<source>H is held at d2.</source>
<extracomment>engine/tools/_coast/sensitivity.py</extracomment>
<translation>H se mantiene fija en d2.</translation>
</message>
<message>
<source>Hollow points are not ok.</source>
<extracomment>engine/tools/_coast/sensitivity.py</extracomment>
<translation>Los puntos huecos tienen un estado distinto de ok.</translation>
</message>
<message>
<source>The curves are of the profile's fit, which misses its bed by {0} of the depth.</source>
<extracomment>engine/tools/_coast/sensitivity.py</extracomment>
<translation>Las curvas corresponden al ajuste del perfil, que se aparta de su fondo en un {0} de la profundidad.</translation>
</message>
<message>
<source>The curves are of the series' highest crest ({0}).</source>
<extracomment>engine/tools/_coast/sensitivity.py</extracomment>
<translation>Las curvas corresponden a la cresta más alta de la serie ({0}).</translation>
</message>
<message>
<source>A later crest is higher: {0} m at {1}.</source>
<extracomment>engine/tools/_coast/wave_parameters.py</extracomment>
<translation>Una cresta posterior es más alta: {0} m en el instante {1}.</translation>
</message>
<message>
<source>The series or the window ends within the crest, so T is too short.</source>
<extracomment>engine/tools/_coast/wave_parameters.py</extracomment>
<translation>La serie o la ventana termina dentro de la cresta, así que T es demasiado corto.</translation>
</message>
<message>
<source>The crest lasts {0} hours, so it may be the tide; see --detide.</source>
<extracomment>engine/tools/_coast/wave_parameters.py</extracomment>
<translation>La cresta dura {0} horas, así que puede ser la marea; vea --detide.</translation>
</message>
<message>
<source>{0} starts near {1} m, and H is measured from zero.</source>
<extracomment>engine/tools/_coast/wave_parameters.py</extracomment>
<translation>{0} empieza cerca de {1} m, y H se mide desde cero.</translation>
</message>
<message>
<source>If that is a tide or a datum, give --detide yes.</source>
<extracomment>engine/tools/_coast/wave_parameters.py</extracomment>
<translation>Si eso es una marea o un datum, indique --detide yes.</translation>
</message>
<message>
<source>The crest is steeper than a half sine, or follows a trough, so it can run up about {0} times as high as H and T do.</source>
<extracomment>engine/tools/_coast/wave_parameters.py</extracomment>
<translation>La cresta es más empinada que media sinusoide, o sigue a un valle, así que su run-up puede ser unas {0} veces el que dan H y T.</translation>
</message>
<message>
<source>Give the flume the series itself.</source>
<extracomment>engine/tools/_coast/wave_parameters.py</extracomment>
<translation>Use la propia serie en el canal numérico.</translation>
</message>
<message>
<source>All the events together recur every {0} years, so a map for any shorter return period will be empty.</source>
<extracomment>engine/tools/_hazard/check_catalog.py</extracomment>
<translation>En conjunto, los eventos se repiten cada {0} años, así que el mapa de cualquier período de retorno más corto estará vacío.</translation>
</message>
<message>
<source>{0} looks like a row of the template, whose numbers are invented.</source>
<extracomment>engine/tools/_hazard/check_catalog.py</extracomment>
<translation>{0} parece una fila de la plantilla, cuyos números son inventados.</translation>
</message>
<message>
<source>One of the {count} events happens every {years} years on average.</source>
<extracomment>engine/tools/_hazard/check_catalog.py</extracomment>
<translation>En promedio, cada {years} años ocurre uno de los {count} eventos.</translation>
</message>
<message>
<source>Realization</source>
<extracomment>engine/tools/_hazard/check_catalog.py</extracomment>
<translation>Realización</translation>
</message>
<message>
<source>Uplift (m)</source>
<extracomment>engine/tools/_hazard/check_catalog.py</extracomment>
<translation>Levantamiento (m)</translation>
</message>
<message>
<source>Subsidence (m)</source>
<extracomment>engine/tools/_hazard/check_catalog.py</extracomment>
<translation>Subsidencia (m)</translation>
</message>
<message>
<source>The catalog as it was read</source>
<extracomment>engine/tools/_hazard/check_catalog.py</extracomment>
<translation>El catálogo tal como se leyó</translation>
</message>
<message>
<source>{0} moves the ground most on land or outside the DEMs.</source>
<extracomment>engine/tools/_hazard/check_catalog.py</extracomment>
<translation>{0} produce su mayor desplazamiento en tierra o fuera de los MDE.</translation>
</message>
<message>
<source>No scenario exceeds {0} {1} on land.</source>
<extracomment>engine/tools/_hazard/deaggregate.py</extracomment>
<translation>Ningún escenario supera {0} {1} en tierra.</translation>
</message>
<message>
<source>{0} groups at {1} levels make over {2} bands.</source>
<extracomment>engine/tools/_hazard/deaggregate.py</extracomment>
<translation>{0} grupos con {1} niveles dan más de {2} bandas.</translation>
</message>
<message>
<source>Gather the events in the catalog's column group, or give fewer levels.</source>
<extracomment>engine/tools/_hazard/deaggregate.py</extracomment>
<translation>Agrupe los eventos en la columna group del catálogo, o indique menos niveles.</translation>
</message>
<message>
<source>Some flooded cells lie outside the DEM, so their eta is nan.</source>
<extracomment>engine/tools/_hazard/export_tables.py</extracomment>
<translation>Algunas celdas inundadas quedan fuera del MDE, así que su eta es nan.</translation>
</message>
<message>
<source>{number}-year flood</source>
<extracomment>engine/tools/_hazard/flood_maps.py</extracomment>
<translation>Inundación de {number} años</translation>
</message>
<message>
<source>No scenario floods any land above the highest tide.</source>
<extracomment>engine/tools/_hazard/flood_zones.py</extracomment>
<translation>Ningún escenario inunda terreno por encima de la marea más alta.</translation>
</message>
<message>
<source>{0} flooded cells lie outside the DEM, so their eta is nodata.</source>
<extracomment>engine/tools/_hazard/hazard_map.py</extracomment>
<translation>{0} celdas inundadas quedan fuera del MDE, así que su eta queda sin datos.</translation>
</message>
<message>
<source>This holds for the map of percentile {0}.</source>
<extracomment>engine/tools/_hazard/hazard_map.py</extracomment>
<translation>Esto vale para el mapa del percentil {0}.</translation>
</message>
<message>
<source>This holds for the map of the branch {0}.</source>
<extracomment>engine/tools/_hazard/hazard_map.py</extracomment>
<translation>Esto vale para el mapa de la rama {0}.</translation>
</message>
<message>
<source>Nothing floods with an annual probability of {0}.</source>
<extracomment>engine/tools/_hazard/hazard_map.py</extracomment>
<translation>Nada se inunda con una probabilidad anual de {0}.</translation>
</message>
<message>
<source>Rarer events may flood a great deal.</source>
<extracomment>engine/tools/_hazard/hazard_map.py</extracomment>
<translation>Eventos más raros pueden inundar mucho.</translation>
</message>
<message>
<source>The map has no sampling error.</source>
<extracomment>engine/tools/_hazard/hazard_map.py</extracomment>
<translation>No se dispone del error de muestreo del mapa.</translation>
</message>
<message>
<source>Between two levels the eta of a thin flood can read lower than its own ground.</source>
<extracomment>engine/tools/_hazard/hazard_map.py</extracomment>
<translation>Entre dos niveles, la eta de una inundación poco profunda puede resultar más baja que el propio terreno.</translation>
</message>
<message>
<source>Give --dem to keep it above.</source>
<extracomment>engine/tools/_hazard/hazard_map.py</extracomment>
<translation>Indique --dem para mantenerla por encima.</translation>
</message>
<message>
<source>Tsunami hazard</source>
<extracomment>engine/tools/_hazard/hazard_report.py</extracomment>
<translation>Amenaza de tsunami</translation>
</message>
<message>
<source>Ground below sea level at the edge of the map counts as land, but may be sea.</source>
<extracomment>engine/tools/_hazard/hazard_report.py</extracomment>
<translation>El terreno bajo el nivel del mar en el borde del mapa cuenta como tierra, pero puede ser mar.</translation>
</message>
<message>
<source>The greatest depth and the flooded area may then be too large.</source>
<extracomment>engine/tools/_hazard/hazard_report.py</extracomment>
<translation>La profundidad máxima y el área inundada pueden ser entonces excesivas.</translation>
</message>
<message>
<source>Add a wider DEM.</source>
<extracomment>engine/tools/_hazard/hazard_report.py</extracomment>
<translation>Añada un MDE más amplio.</translation>
</message>
<message>
<source>The tidal zone is not known, so land that the tide alone covers counts as flooded.</source>
<extracomment>engine/tools/_hazard/hazard_report.py</extracomment>
<translation>No se conoce la zona intermareal, así que el terreno que cubre la marea sola cuenta como inundado.</translation>
</message>
<message>
<source>So the sources' shares and the times cannot be shown.</source>
<extracomment>engine/tools/_hazard/hazard_report.py</extracomment>
<translation>Por eso no se pueden mostrar las contribuciones de las fuentes ni los tiempos.</translation>
</message>
<message>
<source>So the sources' shares of the maps cannot be shown.</source>
<extracomment>engine/tools/_hazard/hazard_report.py</extracomment>
<translation>Por eso no se puede mostrar la contribución de las fuentes a los mapas.</translation>
</message>
<message>
<source>{0} does not record its sources, tide or assumptions, so the page cannot show them.</source>
<extracomment>engine/tools/_hazard/hazard_report.py</extracomment>
<translation>En {0} no constan sus fuentes, su marea ni sus supuestos, así que la página no puede mostrarlos.</translation>
</message>
<message>
<source>Give the main output of a new run of hazard-curves.</source>
<extracomment>engine/tools/_hazard/hazard_report.py</extracomment>
<translation>Indique la salida principal de una nueva ejecución de hazard-curves.</translation>
</message>
<message>
<source>Time of flooding, {years} years</source>
<extracomment>engine/tools/_hazard/hazard_times.py</extracomment>
<translation>Tiempo de inundación, {years} años</translation>
</message>
<message>
<source>No flood of the catalog is {0} m deep on land.</source>
<extracomment>engine/tools/_hazard/hazard_times.py</extracomment>
<translation>Ninguna inundación del catálogo alcanza {0} m de profundidad en tierra.</translation>
</message>
<message>
<source>The catalog cannot support a return period of {0} years: its rarest scenario comes once in {1}.</source>
<extracomment>engine/tools/_hazard/hazard_times.py</extracomment>
<translation>El catálogo no permite estimar un período de retorno de {0} años: su escenario menos frecuente ocurre una vez cada {1} años.</translation>
</message>
<message>
<source>A rarer flood may come sooner than the map shows.</source>
<extracomment>engine/tools/_hazard/hazard_times.py</extracomment>
<translation>Una inundación menos frecuente puede llegar antes de lo que muestra el mapa.</translation>
</message>
<message>
<source>{0} floods of the catalog were given as finished rasters, so they are not changed by {1}.</source>
<extracomment>engine/tools/_hazard/scenarios.py</extracomment>
<translation>{0} inundaciones del catálogo se dieron como rásteres ya calculados, así que no cambian con {1}.</translation>
</message>
<message>
<source>{0} floods of the catalog were given as finished rasters, so the walls of this run do not act on them.</source>
<extracomment>engine/tools/_hazard/scenarios.py</extracomment>
<translation>{0} inundaciones del catálogo se dieron como rásteres ya calculados, así que los muros de este cálculo no actúan sobre ellas.</translation>
</message>
<message>
<source>{0} acts only in a 2D run from a source, so it does not change the rows that give a wave.</source>
<extracomment>engine/tools/_hazard/scenarios.py</extracomment>
<translation>{0} solo actúa en un cálculo 2D a partir de una fuente, así que no cambia las filas que indican una ola.</translation>
</message>
<message>
<source>{range} % of the value lost</source>
<extracomment>engine/tools/_impact/damage.py</extracomment>
<translation>{range} % del valor perdido</translation>
</message>
<message>
<source>The maps are for different return periods: {0} and {1} years.</source>
<extracomment>engine/tools/_impact/damage.py</extracomment>
<translation>Los mapas son de períodos de retorno distintos: {0} y {1} años.</translation>
</message>
<message>
<source>The loss on the {0}-year map is not the {1}-year loss.</source>
<extracomment>engine/tools/_impact/damage.py</extracomment>
<translation>La pérdida en el mapa de {0} años no es la pérdida de {1} años.</translation>
</message>
<message>
<source>The map joins the floods of many tsunamis, which do not come together.</source>
<extracomment>engine/tools/_impact/damage.py</extracomment>
<translation>El mapa reúne las inundaciones de muchos tsunamis, que no ocurren a la vez.</translation>
</message>
<message>
<source>The tool loss gives the loss for each return period.</source>
<extracomment>engine/tools/_impact/damage.py</extracomment>
<translation>La herramienta loss (Pérdida anual) da la pérdida de cada período de retorno.</translation>
</message>
<message>
<source>The energy is negative at {0} m inland, where the ground is {1} m above the energy line.</source>
<extracomment>engine/tools/_impact/energy_grade_line.py</extracomment>
<translation>La energía es negativa a {0} m tierra adentro, donde el terreno está {1} m por encima de la línea de energía.</translation>
</message>
<message>
<source>Seaward of there, depths and speeds are lower bounds.</source>
<extracomment>engine/tools/_impact/energy_grade_line.py</extracomment>
<translation>Desde allí hacia el mar, las profundidades y las velocidades son límites inferiores.</translation>
</message>
<message>
<source>Check the inundation limit, or choose a line along which the water can reach it.</source>
<extracomment>engine/tools/_impact/energy_grade_line.py</extracomment>
<translation>Compruebe el límite de inundación, o elija una línea por la que el agua pueda llegar a él.</translation>
</message>
<message>
<source>{0} of {1} transects have a status such as {2}.</source>
<extracomment>engine/tools/_impact/energy_grade_line.py</extracomment>
<translation>{0} de {1} transectos tienen un estado como {2}.</translation>
</message>
<message>
<source>{0} of {1} lies where the flow depth is not known: outside the map, on its gaps, at sea or in the tidal zone.</source>
<extracomment>engine/tools/_impact/exposure.py</extracomment>
<translation>El {0} de {1} está donde se desconoce la profundidad de flujo: fuera del mapa, en sus huecos, en el mar o en la zona intermareal.</translation>
</message>
<message>
<source>That part is not counted as dry or as flooded.</source>
<extracomment>engine/tools/_impact/exposure.py</extracomment>
<translation>Esa parte no se cuenta como seca ni como inundada.</translation>
</message>
<message>
<source>Tsunami loss</source>
<extracomment>engine/tools/_impact/loss.py</extracomment>
<translation>Pérdidas por tsunami</translation>
</message>
<message>
<source>Suppasri et al.</source>
<extracomment>engine/tools/_impact/loss.py</extracomment>
<translation>Suppasri et al.</translation>
</message>
<message>
<source>{0} is named like a hazard map, but is taken as one tsunami.</source>
<extracomment>engine/tools/_impact/loss.py</extracomment>
<translation>El nombre de {0} sugiere un mapa de amenaza, pero se toma como un solo tsunami.</translation>
</message>
<message>
<source>Maps added as tsunamis give too high a loss.</source>
<extracomment>engine/tools/_impact/loss.py</extracomment>
<translation>Sumar mapas como si fueran tsunamis da una pérdida demasiado alta.</translation>
</message>
<message>
<source>If the rows are maps, give --from-maps.</source>
<extracomment>engine/tools/_impact/loss.py</extracomment>
<translation>Si las filas son mapas, indique --from-maps.</translation>
</message>
<message>
<source>{0} buildings are wet in every flood, and cause {1} of the annual loss.</source>
<extracomment>engine/tools/_impact/loss.py</extracomment>
<translation>{0} edificios quedan inundados en todos los casos, y causan el {1} de la pérdida anual.</translation>
</message>
<message>
<source>They may lie at sea or in the tidal zone.</source>
<extracomment>engine/tools/_impact/loss.py</extracomment>
<translation>Puede que estén en el mar o en la zona intermareal.</translation>
</message>
<message>
<source>Give --dem, so that such buildings are found.</source>
<extracomment>engine/tools/_impact/loss.py</extracomment>
<translation>Indique --dem, para detectar esos edificios.</translation>
</message>
<message>
<source>The rarest scenario comes once in {0} years.</source>
<extracomment>engine/tools/_impact/loss.py</extracomment>
<translation>El escenario menos frecuente ocurre una vez cada {0} años.</translation>
</message>
<message>
<source>For longer return periods the loss is that of the worst scenario, and the real loss may be higher.</source>
<extracomment>engine/tools/_impact/loss.py</extracomment>
<translation>Para períodos de retorno mayores, la pérdida es la del peor escenario, y la pérdida real puede ser mayor.</translation>
</message>
<message>
<source>{range} % of the value a year</source>
<extracomment>engine/tools/_impact/loss.py</extracomment>
<translation>{range} % del valor por año</translation>
</message>
<message>
<source>No loss</source>
<extracomment>engine/tools/_impact/loss.py</extracomment>
<translation>Sin pérdidas</translation>
</message>
<message>
<source>Nobody is caught with this delay and speed, so no site was chosen.</source>
<extracomment>engine/tools/_impact/site_refuges.py</extracomment>
<translation>Con esta demora y esta velocidad el agua no alcanza a nadie, así que no se eligió ningún emplazamiento.</translation>
</message>
<message>
<source>Nobody who is caught can reach a candidate in time, so no site was chosen.</source>
<extracomment>engine/tools/_impact/site_refuges.py</extracomment>
<translation>Ninguna de las personas alcanzadas por el agua puede llegar a tiempo a un candidato, así que no se eligió ningún emplazamiento.</translation>
</message>
<message>
<source>{0} hectares of the flooded land have no route to safety.</source>
<extracomment>engine/tools/_impact/walk_time.py</extracomment>
<translation>{0} hectáreas del terreno inundado no tienen ruta a una zona segura.</translation>
</message>
<message>
<source>If a bridge or a path leads there, add it to --roads.</source>
<extracomment>engine/tools/_impact/walk_time.py</extracomment>
<translation>Si un puente o un sendero lleva hasta allí, añádalo a --roads.</translation>
</message>
<message>
<source>The DEM has cells of {0} m under a landslide of {1} m, so its slope is probably too gentle, and its wave too low.</source>
<extracomment>engine/tools/_sources/landslide.py</extracomment>
<translation>El MDE tiene celdas de {0} m bajo un deslizamiento de tierra de {1} m, así que probablemente su pendiente es demasiado suave, y su ola demasiado baja.</translation>
</message>
<message>
<source>Add a finer DEM of the slope.</source>
<extracomment>engine/tools/_sources/landslide.py</extracomment>
<translation>Añada un MDE más fino del talud.</translation>
</message>
<message>
<source>Without --return-period, the column return_period of {0} is empty.</source>
<extracomment>engine/tools/_sources/random_slip.py</extracomment>
<translation>Sin --return-period, la columna return_period de {0} queda vacía.</translation>
</message>
<message>
<source>Fill it in on every row before you use the catalog.</source>
<extracomment>engine/tools/_sources/random_slip.py</extracomment>
<translation>Rellénela en todas las filas antes de usar el catálogo.</translation>
</message>
<message>
<source>{event}, realization 1</source>
<extracomment>engine/tools/_sources/random_slip.py</extracomment>
<translation>{event}, realización 1</translation>
</message>
<message>
<source>The transects could not be checked in 2D.</source>
<extracomment>engine/tools/_study/_check_in_2d.py</extracomment>
<translation>No se pudieron comprobar los transectos en 2D.</translation>
</message>
<message>
<source>{0} was also run in 2D, on cells of {1} m.</source>
<extracomment>engine/tools/_study/_check_in_2d.py</extracomment>
<translation>{0} se calculó también en 2D, con celdas de {1} m.</translation>
</message>
<message>
<source>Neither method floods any land.</source>
<extracomment>engine/tools/_study/_check_in_2d.py</extracomment>
<translation>Ninguno de los dos métodos inunda terreno alguno.</translation>
</message>
<message>
<source>The area flooded by both methods is {0} of that flooded by either.</source>
<extracomment>engine/tools/_study/_check_in_2d.py</extracomment>
<translation>El área que inundan ambos métodos es el {0} de la que inunda al menos uno de ellos.</translation>
</message>
<message>
<source>At the shore the transects are {0} times as high as 2D ({1} to {2} along most of the coast).</source>
<extracomment>engine/tools/_study/_check_in_2d.py</extracomment>
<translation>En la orilla, la altura de los transectos es {0} veces la del cálculo 2D (de {1} a {2} en la mayor parte de la costa).</translation>
</message>
<message>
<source>Near ({0}, {1}) they are {2} times.</source>
<extracomment>engine/tools/_study/_check_in_2d.py</extracomment>
<translation>Cerca de ({0}, {1}) es {2} veces la del cálculo 2D.</translation>
</message>
<message>
<source>See {0}, and run the study with method = "2d".</source>
<extracomment>engine/tools/_study/_check_in_2d.py</extracomment>
<translation>Vea {0}, y ejecute el estudio con method = "2d".</translation>
</message>
<message>
<source>The demo's island and town are invented.</source>
<extracomment>engine/tools/_study/_demo_island.py</extracomment>
<translation>La isla y la localidad de la demostración son inventadas.</translation>
</message>
<message>
<source>They describe no real place.</source>
<extracomment>engine/tools/_study/_demo_island.py</extracomment>
<translation>No describen ningún lugar real.</translation>
</message>
<message>
<source>The ocean around it is {0}.</source>
<extracomment>engine/tools/_study/_demo_island.py</extracomment>
<translation>El océano que la rodea procede de {0}.</translation>
</message>
<message>
<source>The study's table [{0}] could not be completed.</source>
<extracomment>engine/tools/_study/_impact.py</extracomment>
<translation>No se pudo completar la tabla [{0}] del estudio.</translation>
</message>
<message>
<source>Are --lon and --lat swapped?</source>
<extracomment>engine/tools/_study/_new/coast.py</extracomment>
<translation>¿Están intercambiados --lon y --lat?</translation>
</message>
<message>
<source>The nearest shore in the elevation data is {0} km from the study's place, at longitude {1}, latitude {2}.</source>
<extracomment>engine/tools/_study/_new/coast.py</extracomment>
<translation>La orilla más cercana en los datos de elevación está a {0} km del lugar del estudio, en la longitud {1} y la latitud {2}.</translation>
</message>
<message>
<source>If that place is on the coast, the data are wrong there, and the maps say nothing of its flooding.</source>
<extracomment>engine/tools/_study/_new/coast.py</extracomment>
<translation>Si ese lugar está en la costa, los datos son erróneos allí, y los mapas no dicen nada de su inundación.</translation>
</message>
<message>
<source>Look at the DEMs in QGIS.</source>
<extracomment>engine/tools/_study/_new/coast.py</extracomment>
<translation>Examine los DEM en QGIS.</translation>
</message>
<message>
<source>No DEM that is fine enough covers {0} of the area, so that part is left out.</source>
<extracomment>engine/tools/_study/_new/coast.py</extracomment>
<translation>El {0} del área no está cubierto por ningún MDE lo bastante fino, así que esa parte se omite.</translation>
</message>
<message>
<source>Add a DEM that covers it.</source>
<extracomment>engine/tools/_study/_new/coast.py</extracomment>
<translation>Añada un MDE que la cubra.</translation>
</message>
<message>
<source>{0} had been edited, so it is kept as {1}.</source>
<extracomment>engine/tools/_study/_new/keeping.py</extracomment>
<translation>{0} se había editado, así que se conserva como {1}.</translation>
</message>
<message>
<source>That copy names the same files, so it now has the new study's area and DEMs.</source>
<extracomment>engine/tools/_study/_new/keeping.py</extracomment>
<translation>Esa copia nombra los mismos archivos, así que ahora tiene el área y los MDE del nuevo estudio.</translation>
</message>
<message>
<source>That does not mean that it is safe: local faults, landslides and volcanoes are not included.</source>
<extracomment>engine/tools/_study/_new/reach.py</extracomment>
<translation>Eso no significa que el lugar sea seguro: no se incluyen fallas locales, deslizamientos de tierra ni volcanes.</translation>
</message>
<message>
<source>Put the lon and lat of deep water that faces your coast in [source_zones].</source>
<extracomment>engine/tools/_study/_new/reach.py</extracomment>
<translation>Ponga en [source_zones] los valores lon y lat de un punto de aguas profundas frente a su costa.</translation>
</message>
<message>
<source>The offshore point is at longitude {0}, latitude {1}.</source>
<extracomment>engine/tools/_study/_new/reach.py</extracomment>
<translation>El punto mar adentro está en la longitud {0}, latitud {1}.</translation>
</message>
<message>
<source>Another sea lies nearly as close, and its hazard can be very different.</source>
<extracomment>engine/tools/_study/_new/reach.py</extracomment>
<translation>Hay otro mar casi igual de cerca, y su amenaza puede ser muy distinta.</translation>
</message>
<message>
<source>The nearest open sea is {0} km away.</source>
<extracomment>engine/tools/_study/_new/reach.py</extracomment>
<translation>El mar abierto más cercano está a {0} km.</translation>
</message>
<message>
<source>The hazard so far away may say little about this coast.</source>
<extracomment>engine/tools/_study/_new/reach.py</extracomment>
<translation>La amenaza a tanta distancia puede ser poco representativa de esta costa.</translation>
</message>
<message>
<source>The shelters are not used, because routes to them need both roads and people.</source>
<extracomment>engine/tools/_study/_new/town.py</extracomment>
<translation>Los puntos de encuentro no se usan, porque las rutas hacia ellos requieren tanto vías como personas.</translation>
</message>
<message>
<source>The sources' shares are not mapped.</source>
<extracomment>engine/tools/_study/_products.py</extracomment>
<translation>No se cartografían las contribuciones de las fuentes.</translation>
</message>
<message>
<source>Dominant source</source>
<extracomment>engine/tools/_study/_products.py</extracomment>
<translation>Fuente dominante</translation>
</message>
<message>
<source>Dominant magnitude</source>
<extracomment>engine/tools/_study/_products.py</extracomment>
<translation>Magnitud dominante</translation>
</message>
<message>
<source>{number}-year speed</source>
<extracomment>engine/tools/_study/_products.py</extracomment>
<translation>Velocidad de {number} años</translation>
</message>
<message>
<source>{number}-year momentum flux</source>
<extracomment>engine/tools/_study/_products.py</extracomment>
<translation>Flujo de momento de {number} años</translation>
</message>
<message>
<source>Probability of over {number} m</source>
<extracomment>engine/tools/_study/_products.py</extracomment>
<translation>Probabilidad de más de {number} m</translation>
</message>
<message>
<source>Edges of floods over {number} m</source>
<extracomment>engine/tools/_study/_products.py</extracomment>
<translation>Bordes de inundaciones de más de {number} m</translation>
</message>
<message>
<source>Edges of the floods</source>
<extracomment>engine/tools/_study/_products.py</extracomment>
<translation>Bordes de las inundaciones</translation>
</message>
<message>
<source>Sampling error of the {number}-year flood</source>
<extracomment>engine/tools/_study/_products.py</extracomment>
<translation>Error de muestreo de la inundación de {number} años</translation>
</message>
<message>
<source>Without a tide, floods are computed at mean sea level.</source>
<extracomment>engine/tools/_study/download.py</extracomment>
<translation>Sin marea, las inundaciones se calculan al nivel medio del mar.</translation>
</message>
<message>
<source>Download about {0} MB under these licences?</source>
<extracomment>engine/tools/_study/download.py</extracomment>
<translation>¿Descargar unos {0} MB con estas licencias?</translation>
</message>
<message>
<source>Nothing was written.</source>
<extracomment>engine/tools/_study/download.py</extracomment>
<translation>No se escribió nada.</translation>
</message>
<message>
<source>Run it again later: it goes on from what has arrived.</source>
<extracomment>engine/tools/_study/download.py</extracomment>
<translation>Ejecútelo de nuevo más tarde: continúa a partir de lo ya recibido.</translation>
</message>
<message>
<source>To go on without what failed, give --what these kinds: {0}.</source>
<extracomment>engine/tools/_study/download.py</extracomment>
<translation>Para seguir sin lo que falló, indique en --what estos tipos: {0}.</translation>
</message>
<message>
<source>The download of {0} failed.</source>
<extracomment>engine/tools/_study/download.py</extracomment>
<translation>Falló la descarga de {0}.</translation>
</message>
<message>
<source>The rest was written.</source>
<extracomment>engine/tools/_study/download.py</extracomment>
<translation>El resto se escribió.</translation>
</message>
<message>
<source>To add it later, run again with --what set to {0}.</source>
<extracomment>engine/tools/_study/download.py</extracomment>
<translation>Para añadirlo más tarde, ejecute de nuevo con --what igual a {0}.</translation>
</message>
<message>
<source>Give the study a local record of sea level, or tide stages.</source>
<extracomment>engine/tools/_study/download.py</extracomment>
<translation>Indique en el estudio un registro local del nivel del mar, o niveles de marea.</translation>
</message>
<message>
<source>Tsunami hazard at {place}</source>
<extracomment>engine/tools/_study/new_study.py</extracomment>
<translation>Amenaza de tsunami en {place}</translation>
</message>
<message>
<source>A sample of {0} scenarios may hold none of the rare, great earthquakes, so the floods can be far too small.</source>
<extracomment>engine/tools/_study/new_study.py</extracomment>
<translation>Una muestra de {0} escenarios puede no contener ninguno de los grandes terremotos poco frecuentes, así que las inundaciones pueden quedar muy subestimadas.</translation>
</message>
<message>
<source>Use it only to try the toolbox.</source>
<extracomment>engine/tools/_study/new_study.py</extracomment>
<translation>Úsela solo para probar la caja de herramientas.</translation>
</message>
<message>
<source>The study has no tide, so its floods are computed at mean sea level.</source>
<extracomment>engine/tools/_study/new_study.py</extracomment>
<translation>El estudio no tiene marea, así que sus inundaciones se calculan al nivel medio del mar.</translation>
</message>
<message>
<source>A tsunami at high tide floods more.</source>
<extracomment>engine/tools/_study/new_study.py</extracomment>
<translation>Un tsunami con marea alta inunda más.</translation>
</message>
<message>
<source>The finest DEM, {0}, lies outside the area.</source>
<extracomment>engine/tools/_study/prepare_dem.py</extracomment>
<translation>El MDE más fino, {0}, queda fuera del área.</translation>
</message>
<message>
<source>There {0} is used, a DEM with {1} m cells.</source>
<extracomment>engine/tools/_study/prepare_dem.py</extracomment>
<translation>Allí se usa {0}, un MDE con celdas de {1} m.</translation>
</message>
<message>
<source>There {0} is used, a surface model with {1} m cells.</source>
<extracomment>engine/tools/_study/prepare_dem.py</extracomment>
<translation>Allí se usa {0}, un modelo de superficie con celdas de {1} m.</translation>
</message>
<message>
<source>{0} of the area lies beyond the finest DEM.{1} Add a fine DEM of that part, or draw a smaller area.</source>
<extracomment>engine/tools/_study/prepare_dem.py</extracomment>
<translation>El {0} del área queda fuera del MDE más fino.{1} Añada un MDE fino de esa parte, o dibuje un área menor.</translation>
</message>
<message>
<source>Earthquakes</source>
<extracomment>engine/tools/_study/study.py</extracomment>
<translation>Terremotos</translation>
</message>
<message>
<source>Transects beside 2D</source>
<extracomment>engine/tools/_study/study.py</extracomment>
<translation>Transectos frente a 2D</translation>
</message>
<message>
<source>{name} (screening)</source>
<extracomment>engine/tools/_study/study.py</extracomment>
<translation>{name} (evaluación preliminar)</translation>
</message>
<message>
<source>DEMO: this coast is invented.</source>
<extracomment>engine/tools/_study/study.py</extracomment>
<translation>DEMOSTRACIÓN: esta costa es inventada.</translation>
</message>
<message>
<source>{0} gives several events the seed {1}, so their patterns of slip are alike, and not independent.</source>
<extracomment>engine/tools/_study/study.py</extracomment>
<translation>{0} da a varios eventos la semilla {1}, así que sus patrones de deslizamiento son parecidos, y no independientes.</translation>
</message>
<message>
<source>Give each its own seed, or none.</source>
<extracomment>engine/tools/_study/study.py</extracomment>
<translation>Dé a cada uno su propia semilla, o ninguna.</translation>
</message>
<message>
<source>A = a0 - a1 log10(p), where p is the probability that a given peak tops A sigma, in a forecast with N peaks.</source>
<extracomment>engine/tools/_tides/envelope_calibration.py</extracomment>
<translation>A = a0 - a1 log10(p), donde p es la probabilidad de que un pico dado supere A sigma, en un pronóstico con N picos.</translation>
</message>
<message>
<source>Published values are in brackets.</source>
<extracomment>engine/tools/_tides/envelope_calibration.py</extracomment>
<translation>Los valores publicados van entre paréntesis.</translation>
</message>
<message>
<source>For the highest frequency band: eta_e is the mean height, in sigmas, of the peaks that top A sigma.</source>
<extracomment>engine/tools/_tides/envelope_calibration.py</extracomment>
<translation>Para la banda de frecuencia más alta: eta_e es la altura media, en sigmas, de los picos que superan A sigma.</translation>
</message>
<message>
<source>The predictions in {0} end at {1}, and so does the forecast; give --constituents.</source>
<extracomment>engine/tools/_tides/later_waves.py</extracomment>
<translation>Las predicciones de {0} terminan en el instante {1}, y el pronóstico también; indique --constituents.</translation>
</message>
<message>
<source>{0} runs on to {1}, past this forecast, which is for its first onset.</source>
<extracomment>engine/tools/_tides/later_waves.py</extracomment>
<translation>{0} continúa hasta {1}, más allá de este pronóstico, que corresponde al inicio de su primer tsunami.</translation>
</message>
<message>
<source>For a later tsunami, cut the record to start a day before that.</source>
<extracomment>engine/tools/_tides/later_waves.py</extracomment>
<translation>Para un tsunami posterior, recorte el registro de modo que empiece un día antes de ese tsunami.</translation>
</message>
<message>
<source>The forecast holds near this gauge, for a distant tsunami in the Pacific. It says nothing of the first four hours, of currents, or of a local tsunami's edge waves. It is statistical: single waves can top it, by up to 0.5 m in published cases. It is no all-clear by itself.</source>
<extracomment>engine/tools/_tides/later_waves.py</extracomment>
<translation>El pronóstico vale cerca de este mareógrafo, para un tsunami lejano en el Pacífico. No dice nada de las primeras cuatro horas, de las corrientes ni de las ondas de borde de un tsunami local. Es estadístico: olas aisladas pueden superarlo, hasta en 0.5 m en casos publicados. Por sí solo no indica el fin del peligro.</translation>
</message>
<message>
<source>Within the {0} days for which the tide is known, the level does not stay under {1} m for a whole tidal day.</source>
<extracomment>engine/tools/_tides/later_waves.py</extracomment>
<translation>En los {0} días en que se conoce la marea, el nivel no permanece por debajo de {1} m durante un día de marea completo.</translation>
</message>
<message>
<source>The record already tops the forecast, by {0} m at {1}.</source>
<extracomment>engine/tools/_tides/later_waves.py</extracomment>
<translation>El registro ya supera el pronóstico, en {0} m en el instante {1}.</translation>
</message>
<message>
<source>Unless that is a fault of the gauge, the forecast is too low: raise --sigma-hours.</source>
<extracomment>engine/tools/_tides/later_waves.py</extracomment>
<translation>Salvo que sea una avería del mareógrafo, el pronóstico es demasiado bajo: aumente --sigma-hours.</translation>
</message>
<message>
<source>The record reaches {0} m as late as {1}, after the forecast has it clear.</source>
<extracomment>engine/tools/_tides/later_waves.py</extracomment>
<translation>El registro aún alcanza {0} m en el instante {1}, cuando según el pronóstico ya habría pasado el peligro.</translation>
</message>
<message>
<source>Do not rely on clear_after.</source>
<extracomment>engine/tools/_tides/later_waves.py</extracomment>
<translation>No confíe en clear_after.</translation>
</message>
<message>
<source>The tide explains only {0} of the variance of {1}; check its times.</source>
<extracomment>engine/tools/_tides/tide_analysis.py</extracomment>
<translation>La marea explica solo el {0} de la varianza de {1}; compruebe sus tiempos.</translation>
</message>
<message>
<source>The result is by dt, which uses no series, pattern or amplitude; see --method.</source>
<extracomment>engine/tools/_tides/tide_exceedance.py</extracomment>
<translation>El resultado se obtiene con dt, que no usa ninguna serie, patrón ni amplitud; vea --method.</translation>
</message>
<message>
<source>Mean (m)</source>
<extracomment>engine/tools/_tides/tide_exceedance.py</extracomment>
<translation>Media (m)</translation>
</message>
<message>
<source>Standard deviation (m)</source>
<extracomment>engine/tools/_tides/tide_exceedance.py</extracomment>
<translation>Desviación típica (m)</translation>
</message>
<message>
<source>The effective stage is the steady tide on which the tsunami would reach as high as it does on the real one. The longer its high waves keep coming, the higher that is.</source>
<extracomment>engine/tools/_tides/tide_exceedance.py</extracomment>
<translation>El nivel de marea efectivo es la marea constante con la que el tsunami llegaría tan alto como con la real. Es mayor cuanto más tiempo sigan llegando sus olas altas.</translation>
</message>
<message>
<source>Tidal uncertainty</source>
<extracomment>engine/tools/_tides/tide_exceedance.py</extracomment>
<translation>Incertidumbre de la marea</translation>
</message>
<message>
<source>The effective stage</source>
<extracomment>engine/tools/_tides/tide_exceedance.py</extracomment>
<translation>El nivel de marea efectivo</translation>
</message>
<message>
<source>The thrust dips under the deep ocean, and away from the land.</source>
<extracomment>engine/tools/_zones/make_zone.py</extracomment>
<translation>La falla inversa buza bajo el océano profundo, alejándose de tierra.</translation>
</message>
<message>
<source>It dips to the right of the trench line, so check the line's direction.</source>
<extracomment>engine/tools/_zones/make_zone.py</extracomment>
<translation>Buza hacia la derecha de la línea de la fosa, así que compruebe el sentido de la línea.</translation>
</message>
<message>
<source>Give a smoother or shorter line as --trench.</source>
<extracomment>engine/tools/_zones/make_zone.py</extracomment>
<translation>Indique en --trench una línea más suave o más corta.</translation>
</message>
<message>
<source>About {0} of the shallow part of {1} lies beyond the mesh.</source>
<extracomment>engine/tools/_zones/make_zone.py</extracomment>
<translation>Aproximadamente el {0} de la parte somera de {1} queda fuera de la malla.</translation>
</message>
<message>
<source>Give the whole line as --trench.</source>
<extracomment>engine/tools/_zones/make_zone.py</extracomment>
<translation>Indique la línea completa en --trench.</translation>
</message>
<message>
<source>The slab reaches --max-depth along only {0} of the trench; the rest is left out.</source>
<extracomment>engine/tools/_zones/make_zone.py</extracomment>
<translation>La losa alcanza --max-depth solo a lo largo del {0} de la fosa; el resto se omite.</translation>
</message>
<message>
<source>The point is not assessed: no open sea within {0} km is {1} m deep.</source>
<extracomment>engine/tools/_zones/offshore_hazard.py</extracomment>
<translation>El punto no se evalúa: a menos de {0} km no hay mar abierto de {1} m de profundidad.</translation>
</message>
<message>
<source>The point was moved {0} km, to open water {1} m deep at longitude {2}, latitude {3}.</source>
<extracomment>engine/tools/_zones/offshore_hazard.py</extracomment>
<translation>El punto se trasladó {0} km, a mar abierto de {1} m de profundidad, en la longitud {2} y la latitud {3}.</translation>
</message>
<message>
<source>Another sea lies nearly as close, at longitude {0}, latitude {1}, and its hazard can be very different.</source>
<extracomment>engine/tools/_zones/offshore_hazard.py</extracomment>
<translation>Hay otro mar casi igual de cerca, en la longitud {0} y la latitud {1}, y su amenaza puede ser muy distinta.</translation>
</message>
<message>
<source>Give the longitude and latitude of deep water that faces your coast.</source>
<extracomment>engine/tools/_zones/offshore_hazard.py</extracomment>
<translation>Indique la longitud y la latitud de un punto en aguas profundas frente a su costa.</translation>
</message>
<message>
<source>Give a smaller --min-depth.</source>
<extracomment>engine/tools/_zones/offshore_hazard.py</extracomment>
<translation>Indique un valor menor de --min-depth.</translation>
</message>
<message>
<source>Check in point.gpkg that it faces your coast.</source>
<extracomment>engine/tools/_zones/offshore_hazard.py</extracomment>
<translation>Compruebe en point.gpkg que el punto está frente a su costa.</translation>
</message>
<message>
<source>The point is not assessed: no source zone sends a wave of {0} cm to it.</source>
<extracomment>engine/tools/_zones/offshore_hazard.py</extracomment>
<translation>El punto no se evalúa: ninguna zona fuente le envía una ola de {0} cm.</translation>
</message>
<message>
<source>Offshore tsunami hazard</source>
<extracomment>engine/tools/_zones/offshore_hazard.py</extracomment>
<translation>Amenaza de tsunami mar adentro</translation>
</message>
<message>
<source>That does not mean that it is safe.</source>
<extracomment>engine/tools/_zones/offshore_hazard.py</extracomment>
<translation>Eso no significa que sea seguro.</translation>
</message>
<message>
<source>Local faults, landslides and volcanoes are not included.</source>
<extracomment>engine/tools/_zones/offshore_hazard.py</extracomment>
<translation>No se incluyen las fallas locales, los deslizamientos de tierra ni los volcanes.</translation>
</message>
<message>
<source>Expect a standard error of about {0}% in the {1}-year flood heights.</source>
<extracomment>engine/tools/_zones/sample_scenarios.py</extracomment>
<translation>Cabe esperar un error estándar de aproximadamente el {0}% en las alturas de la inundación de {1} años.</translation>
</message>
<message>
<source>Earthquake rates: {zone}</source>
<extracomment>engine/tools/_zones/zone_rates.py</extracomment>
<translation>Tasas de terremotos: {zone}</translation>
</message>
<message>
<source>The profiles of transects of {0} do not match {1}: {2} on land and {3} at sea.</source>
<extracomment>engine/transects/casting.py</extracomment>
<translation>Los perfiles de algunos transectos de {0} no coinciden con {1}: {2} en tierra y {3} en el mar.</translation>
</message>
<message>
<source>Unless they are swath means, they were moved, or cast with another DEM, unit or offset: cast them again.</source>
<extracomment>engine/transects/casting.py</extracomment>
<translation>Salvo que sean promedios de una franja, se movieron o se trazaron con otro MDE, otra unidad u otra corrección vertical: trácelos de nuevo.</translation>
</message>
<message>
<source>{0} of {1} transects are flagged {2}, as near ({3}, {4}).</source>
<extracomment>engine/transects/casting.py</extracomment>
<translation>{0} de {1} transectos están marcados como {2}, por ejemplo cerca de ({3}, {4}).</translation>
</message>
<message>
<source>They get no run-up.</source>
<extracomment>engine/transects/casting.py</extracomment>
<translation>No se calcula su run-up.</translation>
</message>
<message>
<source>{0} of {1} transects, as near ({2}, {3}), lie in a narrow bay or behind other land.</source>
<extracomment>engine/transects/casting.py</extracomment>
<translation>{0} de {1} transectos, por ejemplo cerca de ({2}, {3}), están en una bahía estrecha o detrás de otra porción de tierra.</translation>
</message>
<message>
<source>A transect is a line across the coast, and omits shelter and resonance.</source>
<extracomment>engine/transects/casting.py</extracomment>
<translation>Un transecto es una línea transversal a la costa, y omite el abrigo y la resonancia.</translation>
</message>
<message>
<source>The flood there can be twice or half as high as computed.</source>
<extracomment>engine/transects/casting.py</extracomment>
<translation>Allí la inundación puede tener el doble o la mitad de la altura calculada.</translation>
</message>
<message>
<source>In the layer of transects, the column 'caution' marks them.</source>
<extracomment>engine/transects/casting.py</extracomment>
<translation>En la capa de transectos, los marca la columna «caution».</translation>
</message>
<message>
<source>Map those places in 2D.</source>
<extracomment>engine/transects/casting.py</extracomment>
<translation>Cartografíe esos lugares en 2D.</translation>
</message>
<message>
<source>{0} profiles were drawn straight across a narrow void or sea of unknown depth.</source>
<extracomment>engine/transects/casting.py</extracomment>
<translation>{0} perfiles se interpolaron en línea recta a través de un hueco estrecho o de mar de profundidad desconocida.</translation>
</message>
<message>
<source>The database and the formulas take a series as its highest crest alone.</source>
<extracomment>engine/transects/estimates.py</extracomment>
<translation>La base de datos y las fórmulas solo toman de una serie su cresta más alta.</translation>
</message>
<message>
<source>A trough before it, or a train of waves, can run up higher.</source>
<extracomment>engine/transects/estimates.py</extracomment>
<translation>Un valle que la preceda, o un tren de olas, puede dar un run-up mayor.</translation>
</message>
<message>
<source>The flume takes the whole series.</source>
<extracomment>engine/transects/estimates.py</extracomment>
<translation>El canal numérico usa la serie completa.</translation>
</message>
<message>
<source>Real profiles, and any profile at another sea level, are replaced by five-parameter fits.</source>
<extracomment>engine/transects/estimates.py</extracomment>
<translation>Los perfiles reales, y cualquier perfil con otro nivel del mar, se sustituyen por ajustes de cinco parámetros.</translation>
</message>
<message>
<source>That can move a run-up by tens of percent.</source>
<extracomment>engine/transects/estimates.py</extracomment>
<translation>Eso puede cambiar un run-up en varias decenas por ciento.</translation>
</message>
<message>
<source>It does so even where the status is ok, and error_m does not include it.</source>
<extracomment>engine/transects/estimates.py</extracomment>
<translation>Ocurre incluso donde el estado es ok, y error_m no lo incluye.</translation>
</message>
<message>
<source>{0} of the map's shoreline, islets included, is over {1} m from any transect with a run-up.</source>
<extracomment>engine/transects/flooding.py</extracomment>
<translation>El {0} de la línea de costa del mapa, incluidos los islotes, está a más de {1} m de cualquier transecto con run-up.</translation>
</message>
<message>
<source>The land behind it is not modelled, rather than dry.</source>
<extracomment>engine/transects/flooding.py</extracomment>
<translation>El terreno situado detrás no está modelado, lo que no significa que quede seco.</translation>
</message>
<message>
<source>It is nodata.</source>
<extracomment>engine/transects/flooding.py</extracomment>
<translation>Queda sin datos.</translation>
</message>
<message>
<source>Add transects there, or see --max-gap.</source>
<extracomment>engine/transects/flooding.py</extracomment>
<translation>Añada transectos allí, o vea --max-gap.</translation>
</message>
<message>
<source>A flood reaches the edge of the map.</source>
<extracomment>engine/transects/flooding.py</extracomment>
<translation>Una inundación llega al borde del mapa.</translation>
</message>
<message>
<source>If that is inland, give an --area that holds it.</source>
<extracomment>engine/transects/flooding.py</extracomment>
<translation>Si eso ocurre tierra adentro, indique en --area un área que la abarque.</translation>
</message>
<message>
<source>The map's cells of {0} m are coarser than the DEM's {1} m.</source>
<extracomment>engine/transects/flooding.py</extracomment>
<translation>Las celdas del mapa, de {0} m, son más gruesas que las del MDE, de {1} m.</translation>
</message>
<message>
<source>Dikes, and gaps in them, that are narrower than a cell are lost, and with them whole floods.</source>
<extracomment>engine/transects/flooding.py</extracomment>
<translation>Los diques y sus aberturas se pierden si son más estrechos que una celda, y con ellos inundaciones enteras.</translation>
</message>
<message>
<source>The hybrid's bed and land are a smooth wall: Manning's n acts only seaward of its cut.</source>
<extracomment>engine/transects/hybrid_runs.py</extracomment>
<translation>En el híbrido, el fondo y el terreno son una pared lisa: el n de Manning solo actúa mar adentro de su profundidad de acoplamiento.</translation>
</message>
<message>
<source>On gentle or rough land it therefore floods farther than the flume.</source>
<extracomment>engine/transects/hybrid_runs.py</extracomment>
<translation>Por eso, en terreno de poca pendiente o rugoso, inunda más lejos que el canal numérico.</translation>
</message>
<message>
<source>The hybrid takes some {0} minutes a case, so {1} will take about {2} hours on this machine, and up to ten times that on a gentle shelf.</source>
<extracomment>engine/transects/hybrid_runs.py</extracomment>
<translation>El híbrido tarda unos {0} minutos por caso, así que {1} casos tardarán unas {2} horas en este equipo, y hasta diez veces más en una plataforma de poca pendiente.</translation>
</message>
<message>
<source>It is meant for the few that matter most.</source>
<extracomment>engine/transects/hybrid_runs.py</extracomment>
<translation>Está pensado para los pocos casos que más importan.</translation>
</message>
<message>
<source>{0} was computed by another version of the flume; consider rebuilding it.</source>
<extracomment>engine/transects/runups.py</extracomment>
<translation>{0} se calculó con otra versión del canal numérico; considere crear de nuevo esa base de datos.</translation>
</message>
<message>
<source>{0} is from the hybrid, whose land is smooth whatever --manning.</source>
<extracomment>engine/transects/runups.py</extracomment>
<translation>{0} procede del híbrido, cuyo terreno es liso sea cual sea el valor de --manning.</translation>
</message>
<message>
<source>{0} of {1} {2} have a status such as {3}.</source>
<extracomment>engine/transects/runups.py</extracomment>
<translation>{0} de {1} {2} tienen un estado como {3}.</translation>
</message>
<message>
<source>Some transects start in water under 1/{0} of the depth at which the wave is given.</source>
<extracomment>engine/transects/runups.py</extracomment>
<translation>Algunos transectos empiezan a menos de 1/{0} de la profundidad a la que se da la ola.</translation>
</message>
<message>
<source>Green's law ignores what the slope between reflects, so their run-up errs high.</source>
<extracomment>engine/transects/runups.py</extracomment>
<translation>La ley de Green ignora lo que refleja la pendiente intermedia, así que su run-up tiende a sobrestimarse.</translation>
</message>
<message>
<source>Add a DEM that reaches deep water.</source>
<extracomment>engine/transects/runups.py</extracomment>
<translation>Añada un MDE que llegue a aguas profundas.</translation>
</message>
<message>
<source>The toes lie between {0} and {1} m deep, and the wave is taken to be as high at each.</source>
<extracomment>engine/transects/runups.py</extracomment>
<translation>Los pies de los perfiles están entre {0} y {1} m de profundidad, y se supone que la ola tiene la misma altura en todos.</translation>
</message>
<message>
<source>Give the depth at which it is known (--wave-depth, or a wave_depth column).</source>
<extracomment>engine/transects/runups.py</extracomment>
<translation>Indique la profundidad a la que se conoce la ola (--wave-depth, o una columna wave_depth).</translation>
</message>
<message>
<source>A crest of {0} s is too short for a tsunami, and for shallow-water theory in deep water.</source>
<extracomment>engine/transects/runups.py</extracomment>
<translation>Una cresta de {0} s es demasiado corta para un tsunami, y para aplicar la teoría de aguas someras en aguas profundas.</translation>
</message>
<message>
<source>Times are in seconds.</source>
<extracomment>engine/transects/runups.py</extracomment>
<translation>Los tiempos se dan en segundos.</translation>
</message>
<message>
<source>No built-in zone stands for the faults off south-west Iberia (1755).</source>
<extracomment>engine/zones/caveats.py</extracomment>
<translation>Ninguna zona incluida representa las fallas situadas frente al suroeste de la península ibérica (1755).</translation>
</message>
<message>
<source>No built-in zone stands for the faults of the western Mediterranean (2003).</source>
<extracomment>engine/zones/caveats.py</extracomment>
<translation>Ninguna zona incluida representa las fallas del Mediterráneo occidental (2003).</translation>
</message>
<message>
<source>No built-in zone stands for the faults of Sicily, Calabria and the Adriatic (1693, 1908).</source>
<extracomment>engine/zones/caveats.py</extracomment>
<translation>Ninguna zona incluida representa las fallas de Sicilia, Calabria y el Adriático (1693, 1908).</translation>
</message>
<message>
<source>No built-in zone stands for the normal faults of the Aegean and Marmara seas (1956, 2020).</source>
<extracomment>engine/zones/caveats.py</extracomment>
<translation>Ninguna zona incluida representa las fallas normales de los mares Egeo y de Mármara (1956, 2020).</translation>
</message>
<message>
<source>No built-in zone stands for the faults of the Levant (551).</source>
<extracomment>engine/zones/caveats.py</extracomment>
<translation>Ninguna zona incluida representa las fallas del Levante mediterráneo oriental (551).</translation>
</message>
<message>
<source>No built-in zone stands for the faults of Jamaica, Hispaniola, the Virgin Islands and Venezuela (1867).</source>
<extracomment>engine/zones/caveats.py</extracomment>
<translation>Ninguna zona incluida representa las fallas de Jamaica, La Española, las Islas Vírgenes y Venezuela (1867).</translation>
</message>
<message>
<source>No built-in zone stands for the faults and volcanoes of Hawaii (1868, 1975).</source>
<extracomment>engine/zones/caveats.py</extracomment>
<translation>Ninguna zona incluida representa las fallas y los volcanes de Hawái (1868, 1975).</translation>
</message>
<message>
<source>No built-in zone stands for the faults off Haida Gwaii (2012).</source>
<extracomment>engine/zones/caveats.py</extracomment>
<translation>Ninguna zona incluida representa las fallas situadas frente a Haida Gwaii (2012).</translation>
</message>
<message>
<source>No built-in zone stands for the faults of the Makassar Strait and Palu Bay (2018).</source>
<extracomment>engine/zones/caveats.py</extracomment>
<translation>Ninguna zona incluida representa las fallas del estrecho de Macasar y la bahía de Palu (2018).</translation>
</message>
<message>
<source>No built-in zone stands for the faults within the Philippines (1994).</source>
<extracomment>engine/zones/caveats.py</extracomment>
<translation>Ninguna zona incluida representa las fallas del interior del archipiélago de Filipinas (1994).</translation>
</message>
<message>
<source>They have caused tsunamis in this region, and may control the hazard here.</source>
<extracomment>engine/zones/caveats.py</extracomment>
<translation>Han causado tsunamis en esta región, y pueden dominar la amenaza en este lugar.</translation>
</message>
<message>
<source>Add them with make-zone, or as a second catalog.</source>
<extracomment>engine/zones/caveats.py</extracomment>
<translation>Añada esas fuentes con make-zone, o como un segundo catálogo.</translation>
</message>
<message>
<source>About once in {0} years, the widest ruptures of Cascadia lift this coast by more than {1} m, and by {2} m on average.</source>
<extracomment>engine/zones/caveats.py</extracomment>
<translation>Alrededor de una vez cada {0} años, las rupturas más anchas de Cascadia levantan esta costa más de {1} m, y {2} m en promedio.</translation>
</message>
<message>
<source>The marshes of Cascadia sank in past earthquakes.</source>
<extracomment>engine/zones/caveats.py</extracomment>
<translation>Las marismas de Cascadia se hundieron en terremotos pasados.</translation>
</message>
<message>
<source>Compare with a copy of the zone's file in which the deepest edge has less weight.</source>
<extracomment>engine/zones/caveats.py</extracomment>
<translation>Compare con una copia del archivo de la zona en la que el borde más profundo tenga menos peso.</translation>
</message>
<message>
<source>The zone {0} gives {1} of the {2}-year hazard, and no expert has reviewed its {3}.</source>
<extracomment>engine/zones/caveats.py</extracomment>
<translation>La zona {0} aporta el {1} de la amenaza de {2} años, y ningún experto ha revisado estos datos de la zona: {3}.</translation>
</message>
<message>
<source>Have them checked before the result is used for planning.</source>
<extracomment>engine/zones/caveats.py</extracomment>
<translation>Pida que se revisen antes de usar el resultado para planificar.</translation>
</message>
<message>
<source>The zones give only {0} m here in {1} years.</source>
<extracomment>engine/zones/caveats.py</extracomment>
<translation>Las zonas dan aquí solo {0} m en {1} años.</translation>
</message>
<message>
<source>Local faults, landslides and volcanoes are not included, and they probably control the hazard.</source>
<extracomment>engine/zones/caveats.py</extracomment>
<translation>No se incluyen las fallas locales, los deslizamientos de tierra ni los volcanes, y probablemente dominan la amenaza.</translation>
</message>
<message>
<source>The {0}-year level of {1} m is too high for linear waves in {2} m of water.</source>
<extracomment>engine/zones/caveats.py</extracomment>
<translation>El nivel de {0} años, de {1} m, es demasiado alto para olas lineales en aguas de {2} m de profundidad.</translation>
</message>
<message>
<source>Give a greater --min-depth.</source>
<extracomment>engine/zones/caveats.py</extracomment>
<translation>Indique un valor mayor de --min-depth.</translation>
</message>
<message>
<source>{0} of the {1}-year hazard peaks at the very end of the run, so later waves may be higher.</source>
<extracomment>engine/zones/caveats.py</extracomment>
<translation>El {0} de la amenaza de {1} años alcanza su máximo justo al final del cálculo, así que las olas posteriores pueden ser más altas.</translation>
</message>
<message>
<source>Give a --duration longer than {0} s.</source>
<extracomment>engine/zones/caveats.py</extracomment>
<translation>Indique un valor de --duration mayor que {0} s.</translation>
</message>
<message>
<source>The zones {0} and {1} lie on one another, so that fault's earthquakes may be counted twice.</source>
<extracomment>engine/zones/choosing.py</extracomment>
<translation>Las zonas {0} y {1} se superponen, así que los terremotos de esa falla pueden contarse dos veces.</translation>
</message>
<message>
<source>To replace a built-in zone, give your file its name.</source>
<extracomment>engine/zones/choosing.py</extracomment>
<translation>Para sustituir una zona incluida, dé a su archivo el nombre de esa zona.</translation>
</message>
<message>
<source>The DEMs cover only {0} of the zone {1}.</source>
<extracomment>engine/zones/unit_waves.py</extracomment>
<translation>Los MDE cubren solo el {0} de la zona {1}.</translation>
</message>
<message>
<source>The rest sends no wave, so the hazard is too low.</source>
<extracomment>engine/zones/unit_waves.py</extracomment>
<translation>El resto no genera ninguna ola, así que la amenaza se subestima.</translation>
</message>
<message>
<source>Add a DEM that covers it, or leave --dem out.</source>
<extracomment>engine/zones/unit_waves.py</extracomment>
<translation>Añada un MDE que la cubra, u omita --dem.</translation>
</message>
</context>
</TS>
