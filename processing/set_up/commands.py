"""Other programs, run so that their lines can be followed and a cancel ends them at once."""

from __future__ import annotations

import os
import queue
import signal
import subprocess
import threading
from collections.abc import Callable, Sequence
from contextlib import suppress
from typing import IO, Any

from .. import PLUGIN_FOLDER
from ..client import POLL_SECONDS, Cancelled

LAUNCH = str(PLUGIN_FOLDER / "engine" / "launch.py")
_running: set[subprocess.Popen[bytes]] = set()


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
        process = subprocess.Popen(
            [str(word) for word in command],
            stdin=subprocess.DEVNULL,
            stdout=subprocess.PIPE,
            stderr=subprocess.STDOUT,
            env={**environment, "PYTHONIOENCODING": "utf-8", "PYTHONUNBUFFERED": "1"},
            creationflags=getattr(subprocess, "CREATE_NO_WINDOW", 0),
            start_new_session=True,
        )
    except OSError as error:
        raise CommandFailed(error.strerror or str(error)) from None
    _running.add(process)
    arrived: queue.Queue[str | None] = queue.Queue()
    threading.Thread(target=_read, args=[process.stdout, arrived], daemon=True).start()
    lines: list[str] = []
    try:
        while not feedback.isCanceled():
            with suppress(queue.Empty):
                line = arrived.get(timeout=POLL_SECONDS)
                if line is None:
                    if process.wait():
                        raise CommandFailed("\n".join(lines))
                    return lines
                lines.append(line)
                on_line(line)
        raise Cancelled
    finally:
        _end(process)


def end_commands() -> None:
    for process in list(_running):
        _end(process)


def _read(stream: IO[bytes], lines: queue.Queue[str | None]) -> None:
    with stream:
        for line in stream:
            lines.put(line.decode(errors="replace").rstrip())
    lines.put(None)


def _end(process: subprocess.Popen[bytes]) -> None:
    if process.poll() is None:
        with suppress(OSError):
            if hasattr(os, "killpg"):  # with the programs that it started
                os.killpg(process.pid, signal.SIGKILL)
            process.kill()
        process.wait()
    _running.discard(process)
