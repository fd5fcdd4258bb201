"""Maps for print. All of it must run on QGIS's main thread, as layouts do."""
