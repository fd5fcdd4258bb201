"""Earthquakes, and how they move the sea floor."""
