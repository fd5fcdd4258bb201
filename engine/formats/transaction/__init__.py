"""The outputs of a run appear together or not at all."""
