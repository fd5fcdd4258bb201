"""The science: arrays and small frozen dataclasses in and out. No data files, no QGIS."""

GRAVITY = 9.81
