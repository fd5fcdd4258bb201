"""Shorelines, transects and the flood between them."""
