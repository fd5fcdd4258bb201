"""Other programs, run so that their lines can be followed and a cancel ends them at once."""

from __future__ import annotations

import queue
import subprocess
import threading
from collections.abc import Callable, Sequence
from contextlib import suppress
from typing import IO, Any

from .. import PLUGIN_FOLDER
from ..children import Child, decoded
from ..client import POLL_SECONDS, Cancelled
from ..words import tr

LAUNCH = str(PLUGIN_FOLDER / "engine" / "launch.py")
_running: set[Child] = set()


class CommandFailed(Exception):
    """Its text is what the program printed."""

    @property
    def last_line(self) -> str:
        return str(self).strip().rpartition("\n")[2]


def run_command(
    command: Sequence[Any],
    environment: dict[str, str],
    feedback: Any,
    on_line: Callable[[str], None] = lambda line: None,
) -> list[str]:
    try:
        child = Child(
            command,
            {**environment, "PYTHONUNBUFFERED": "1"},
            stdin=subprocess.DEVNULL,
            stderr=subprocess.STDOUT,
        )
    except OSError as error:
        raise CommandFailed(error.strerror or str(error)) from None
    _running.add(child)
    process = child.process
    arrived: queue.Queue[str | None] = queue.Queue()
    threading.Thread(target=_read, args=[process.stdout, arrived], daemon=True).start()
    lines: list[str] = []
    try:
        while not feedback.isCanceled():
            with suppress(queue.Empty):
                line = arrived.get(timeout=POLL_SECONDS)
                if line is None:
                    if code := process.wait():
                        silent = tr("It stopped with exit code {code}.").format(code=code)
                        raise CommandFailed("\n".join(lines).strip() or silent)
                    return lines
                lines.append(line)
                on_line(line)
        raise Cancelled
    finally:
        _end(child)


def end_commands() -> None:
    for child in list(_running):
        _end(child)


def _read(stream: IO[bytes], lines: queue.Queue[str | None]) -> None:
    with stream:
        for line in stream:
            lines.put(decoded(line))
    lines.put(None)


def _end(child: Child) -> None:
    child.end()
    _running.discard(child)
