"""The source catalog and its logic tree."""
