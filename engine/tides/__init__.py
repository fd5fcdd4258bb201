"""Tides from records and constituents, and the tide that a tsunami meets."""
