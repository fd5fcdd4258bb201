"""The time and memory of a command, and the command line of a tool."""

import os
import subprocess
import sys
import time
from collections.abc import Sequence
from dataclasses import dataclass
from pathlib import Path


@dataclass(frozen=True)
class Usage:
    cpu: float
    wall: float
    megabytes: float
    printed: bytes


def timed(command: Sequence[object], folder: Path | None = None) -> Usage:
    start = time.perf_counter()
    words = [str(word) for word in command]
    child = subprocess.Popen(words, cwd=folder, stdout=subprocess.PIPE, stderr=subprocess.DEVNULL)
    printed = child.stdout.read()
    _, status, usage = os.wait4(child.pid, 0)
    if status:
        raise subprocess.CalledProcessError(os.waitstatus_to_exitcode(status), words, printed)
    wall = time.perf_counter() - start
    return Usage(usage.ru_utime + usage.ru_stime, wall, usage.ru_maxrss / 1024, printed)


def tool_command(name: str, **options: object) -> list[object]:
    words: list[object] = [sys.executable, "-P", "-m", "tsunami_toolbox.engine", name]
    for option, value in options.items():
        words += [f"--{option.replace('_', '-')}", *(value if isinstance(value, list) else [value])]
    return words
