"""Shallow water in two dimensions, on nested grids."""
