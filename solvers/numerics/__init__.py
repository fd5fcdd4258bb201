"""Numerical helpers that hold no physics."""
