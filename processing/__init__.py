"""The Processing provider. It runs inside QGIS, on Python 3.9 upward, and holds no science."""

from pathlib import Path

PLUGIN_FOLDER = Path(__file__).resolve().parents[1]
