"""Sea-level records and wave series: one reader, which knows each layout by its content."""

from .reader import Record, read_record, read_wave

__all__ = ["Record", "read_record", "read_wave"]
