"""Earthquakes as rectangles in an elastic half-space, and the ground's displacement."""
