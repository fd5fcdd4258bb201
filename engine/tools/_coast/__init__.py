"""Tools for transects, run-up and inundation."""
