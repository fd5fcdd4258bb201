"""Transects, their run-up, and the floods that are mapped from it."""
