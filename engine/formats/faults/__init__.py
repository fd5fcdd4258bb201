"""Earthquake sources of any format: fault files and displacement grids."""

from .displacement import Displacement
from .opening import read_fault, read_fault_or_grid
from .subfaults import FaultOptions

__all__ = ["Displacement", "FaultOptions", "read_fault", "read_fault_or_grid"]
