"""The hazard probe: the curve at a place, or the cross-section along a line."""

from .dock import ProbeDock

__all__ = ["ProbeDock"]
