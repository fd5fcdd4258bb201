"""The land and the sea under a map."""
