"""The files in which other tsunami models keep their maxima."""

from pathlib import Path

from .comcot import is_comcot, read_comcot
from .fgmax import is_fgmax, read_fgmax
from .grid import Maxima

__all__ = ["Maxima", "is_fgmax", "is_maxima", "read_maxima"]


def is_maxima(path: Path) -> bool:
    return is_comcot(path) or is_fgmax(path)


def read_maxima(path: Path) -> Maxima | None:
    """None for any other kind of file."""
    if is_comcot(path):
        return read_comcot(path)
    return read_fgmax(path) if is_fgmax(path) else None
