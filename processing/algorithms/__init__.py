"""One algorithm a file: its identity, its help and its parameters."""
