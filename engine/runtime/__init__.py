"""Running work on threads or a cluster, and keeping its results for the next run."""
