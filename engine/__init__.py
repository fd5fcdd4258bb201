"""The engine: tools, file formats, the command line and the worker that QGIS talks to."""
