"""From scenario floods and their rates to hazard curves and maps."""
