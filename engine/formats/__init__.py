"""File formats, encodings and units. No other layer knows them."""
