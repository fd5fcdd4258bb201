"""Digital elevation models (DEMs)."""
