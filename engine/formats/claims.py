"""Telling the scratch folders of live runs from those that a killed run left behind."""

import os
import shutil
import sys
from collections.abc import Iterable, Iterator
from contextlib import contextmanager, suppress
from pathlib import Path


@contextmanager
def claimed(folder: Path) -> Iterator[bool]:
    """Whether a lock was had, which ends with this process. Windows has none for folders."""
    if sys.platform == "win32":
        yield False
        return
    import fcntl

    handle, is_ours = -1, True
    try:
        handle = os.open(folder, os.O_RDONLY)
        fcntl.flock(handle, fcntl.LOCK_EX | fcntl.LOCK_NB)
    except OSError:
        is_ours = False
    try:
        yield is_ours
    finally:
        if handle >= 0:
            os.close(handle)


def abandoned(folders: Iterable[Path]) -> Iterator[Path]:
    """Those that no live run claims. Each is ours until the next is asked for."""
    for folder in list(folders):
        with claimed(folder) as is_abandoned:
            if is_abandoned:
                yield folder


def discard(scratch: Path) -> None:
    """HDF5 keeps a file open once it has failed to close it, and so would keep the disk full."""
    for file in scratch.glob("*.nc"):
        with suppress(OSError):
            os.truncate(file, 0)
    shutil.rmtree(scratch, ignore_errors=True)
