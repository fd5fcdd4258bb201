"""The 2D model: its grids, its run and its outputs."""
