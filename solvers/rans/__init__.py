"""Incompressible flow with a free surface in a vertical plane, and its coupling to the flume."""
