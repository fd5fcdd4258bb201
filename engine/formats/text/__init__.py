"""Text files: encodings, numbers and units."""
