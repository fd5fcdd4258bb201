"""Nonlinear shallow water along one profile."""
