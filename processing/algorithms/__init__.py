"""The algorithms that only QGIS has. The others come from the engine's declarations."""
