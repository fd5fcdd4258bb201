"""How much the readers take: well above what users bring, and within a workstation's memory."""

from pathlib import Path

from ..errors import InputError

MOST_TEXT_BYTES = 2_000_000_000  # unpacked, for gzip and xlsx too
MOST_DOCUMENT_CHARACTERS = 200_000_000  # of JSON, HTML and TOML, which are parsed whole
MOST_LINE_CHARACTERS = 1_000_000  # in a table; a grid's lines may be longer
MOST_TABLE_CELLS = 200_000_000
MOST_ROWS = 5_000_000  # of any table that has no limit of its own below
MOST_SAMPLES = 20_000_000  # of a record: 38 years of minutes
MOST_CATALOG_ROWS = 500_000
MOST_SUBFAULTS = 500_000


def require_at_most(path: Path, count: int, most: int, things: str, mend: str = "split it") -> None:
    if count > most:
        raise InputError(f"{path} has over {most:,} {things}, the most that can be read; {mend}.")
