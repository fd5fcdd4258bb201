"""Tools for earthquake sources and 2D simulation."""
