"""Tools that run a whole study."""
