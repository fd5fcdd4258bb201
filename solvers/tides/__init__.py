"""Tidal datums and the chance of meeting a high tide."""
