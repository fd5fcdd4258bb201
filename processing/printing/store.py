"""The folder of the files that a layout's own layers need."""

from __future__ import annotations

import hashlib
from collections.abc import Callable
from contextlib import suppress
from pathlib import Path


class Store:
    """A file is named after its content, so a new print never changes an earlier layout."""

    def __init__(self, folder: Path) -> None:
        self.folder, self._new = folder, list[Path]()

    def file(self, name: str, content: str, write: Callable[[Path], None]) -> Path:
        stem, suffix = name.split(".")
        path = self.folder / f"{stem}_{hashlib.sha256(content.encode()).hexdigest()[:12]}.{suffix}"
        if not path.exists():
            draft = path.with_name(f".{path.name}")
            self.folder.mkdir(exist_ok=True)
            self._new += [draft, path]
            write(draft)
            draft.replace(path)
        return path

    def discard(self) -> None:
        """Delete what this print has added."""
        for path in self._new:
            for ending in ("", "-wal", "-shm"):
                with suppress(OSError):
                    Path(f"{path}{ending}").unlink()
        with suppress(OSError):
            self.folder.rmdir()
