"""Docks, map tools and the menu. They run inside QGIS, and ask the engine for every number."""
