"""How an output records the place of another file, and finds it again."""

import os
from contextlib import suppress
from pathlib import Path

from .parts import split_part
from .transaction.files import final


def whereabouts(path: Path, output: Path) -> list[str]:
    """From the output's folder, which serves when a whole study is moved; then from the root."""
    places = [str(final(path).resolve())]
    with suppress(ValueError):  # on another drive
        places.insert(0, os.path.relpath(places[0], final(output).parent.resolve()))
    return [Path(place).as_posix() for place in places]


def found(places: list[str], output: Path) -> Path:
    """The first of a file's `whereabouts` that exists, or else the last."""
    paths = [output.parent / place for place in places]
    return next((path for path in paths if split_part(path)[0].exists()), paths[-1])
