"""Whether a file has changed. Being newer is no test: a copy or a backup keeps its old time."""

from __future__ import annotations

import hashlib
from collections.abc import Iterable
from pathlib import Path


def stamp(path: str | Path) -> str:
    """Its size and time. It is empty for a file that is not there."""
    try:
        facts = Path(str(path).partition("|")[0]).stat()
    except (OSError, ValueError):
        return ""
    return f"{facts.st_size} {facts.st_mtime_ns}"


def stamps(paths: Iterable[str]) -> dict[str, str]:
    return {each: stamp(each) for each in paths}


def digest(paths: Iterable[str]) -> str:
    return hashlib.sha256(ascii(sorted(stamps(paths).items())).encode()).hexdigest()
