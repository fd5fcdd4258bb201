"""Rasters of any format, read a window at a time."""

from .opening import open_grid
from .sampler import Sampler
from .source import GridFile

__all__ = ["GridFile", "Sampler", "open_grid"]
