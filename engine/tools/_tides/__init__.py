"""Tools for tides."""
