"""Telling the scratch folders of live runs from those that a killed run left behind."""

import os
import shutil
import sys
from collections.abc import Iterable, Iterator
from contextlib import ExitStack, contextmanager, suppress
from pathlib import Path


@contextmanager
def claimed(folder: Path) -> Iterator[bool]:
    """Whether a lock was had, which ends with this process."""
    with ExitStack() as handles:
        try:
            _lock(folder, handles)
            is_ours = True
        except OSError:
            is_ours = False
        yield is_ours


@contextmanager
def made_and_claimed(folder: Path) -> Iterator[None]:
    folder.mkdir()
    with claimed(folder):
        yield


def abandoned(folders: Iterable[Path]) -> Iterator[Path]:
    """Those that no live run claims. Each is ours until the next is asked for."""
    for folder in list(filter(Path.is_dir, folders)):
        with claimed(folder) as is_abandoned:
            if is_abandoned:
                yield folder


def discard(scratch: Path) -> None:
    """HDF5 keeps a file open once it has failed to close it, and so would keep the disk full."""
    for file in scratch.glob("*.nc"):
        with suppress(OSError):
            os.truncate(file, 0)
    shutil.rmtree(scratch, ignore_errors=True)


def _lock(folder: Path, handles: ExitStack) -> None:
    if sys.platform == "win32":
        import msvcrt

        # Windows locks no folders. It deletes this file when the process ends, even by a kill.
        handle = os.open(f"{folder}.lock", os.O_CREAT | os.O_RDWR | os.O_TEMPORARY)
        handles.callback(os.close, handle)
        msvcrt.locking(handle, msvcrt.LK_NBLCK, 1)
    else:
        import fcntl

        handle = os.open(folder, os.O_RDONLY)
        handles.callback(os.close, handle)
        fcntl.flock(handle, fcntl.LOCK_EX | fcntl.LOCK_NB)
