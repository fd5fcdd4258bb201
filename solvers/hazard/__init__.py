"""Hazard curves and the maps read from them."""
