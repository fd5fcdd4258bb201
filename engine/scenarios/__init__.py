"""From the rows of a catalog to their floods."""
