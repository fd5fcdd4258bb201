"""The run-up explorer: a profile, a wave, and the run-up by each method."""

from .dock import ExplorerDock

__all__ = ["ExplorerDock"]
