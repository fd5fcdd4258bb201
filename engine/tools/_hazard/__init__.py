"""Tools for scenarios and probabilistic hazard."""
