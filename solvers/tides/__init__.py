"""Tidal datums and the probability of meeting a high tide."""
