"""Plots painted with Qt alone: they follow a drag, and need no matplotlib."""
