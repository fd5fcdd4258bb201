"""The programs on this machine that could make the engine's environment."""

from __future__ import annotations

import json
import os
import shutil
import sys
from collections.abc import Iterator
from dataclasses import dataclass
from pathlib import Path
from typing import Any

from ..interpreters import Interpreter, qgis_python
from ..words import tr
from .commands import CommandFailed, run_command

OLDEST = (3, 11)
NAMES = ("python3", "python3.13", "python3.12", "python3.11", "python3.14", "python", "py")
# A QGIS started from the desktop has a short PATH.
FOLDERS = (
    "~/.local/bin", "~/.cargo/bin", "/opt/homebrew/bin", "/usr/local/bin",
    "/Library/Frameworks/Python.framework/Versions/Current/bin",
)  # fmt: skip
QUESTION = (
    "import importlib.util as u, json, sys; print(json.dumps([sys.version_info[:3],"
    " sys.maxsize > 2**32, bool(u.find_spec('venv')), bool(u.find_spec('ensurepip')),"
    " sys.executable]))"
)


@dataclass(frozen=True)
class Builder:
    """A Python with venv, or uv. `lack` says why it will not do."""

    program: Interpreter
    version: str = ""
    lack: str = ""
    lacks_only_venv: bool = False
    is_uv: bool = False

    def __str__(self) -> str:
        return f"{self.program.path} {self.version}".strip()


def builders(feedback: Any, given: str = "") -> Iterator[Builder]:
    """The best first. Each is looked at only when it is asked for."""
    if given:
        program = Interpreter(given, "")
        is_uv = Path(given).stem == "uv"
        yield Builder(program, is_uv=True) if is_uv else _examined(program, feedback)[0]
        return
    own, seen = qgis_python(), set()
    programs = [Interpreter(str(own), "", is_foreign=False)] if own else []
    programs += [Interpreter(path, "") for path in filter(None, map(_which, NAMES))]
    for program in programs:
        builder, executable = _examined(program, feedback)
        if executable and executable not in seen:
            seen.add(executable)
            yield builder
    if uv := _which("uv"):
        yield Builder(Interpreter(uv, ""), is_uv=True)


def what_to_install(found: list[Builder]) -> str:
    """The one thing that would make set-up work, where none of `found` will do."""
    nearly = next((each for each in found if each.lacks_only_venv), None)
    if nearly and sys.platform == "linux":
        package = f"python{nearly.version.rpartition('.')[0]}-venv"
        return tr(
            "Install the package {package} with your system's software manager, and run Set up"
            " engine again."
        ).format(package=package)
    if sys.platform == "linux":
        return tr("Install uv (https://docs.astral.sh/uv/), and run Set up engine again.")
    return tr("Install Python 3.13 from https://www.python.org, and run Set up engine again.")


def _which(name: str) -> str | None:
    folders = [os.environ.get("PATH", ""), *(str(Path(each).expanduser()) for each in FOLDERS)]
    return shutil.which(name, path=os.pathsep.join(folders))


def _examined(program: Interpreter, feedback: Any) -> tuple[Builder, str]:
    """With the file that really runs, which is empty if none does."""
    try:
        answer = run_command([program.path, "-c", QUESTION], program.environment(), feedback)
        numbers, is_64_bit, has_venv, has_pip, executable = json.loads(answer[-1])
    except (CommandFailed, ValueError, IndexError, TypeError):
        return Builder(program, lack=tr("It does not run as a Python 3.")), ""
    lack, lacks_only_venv = "", False
    if tuple(numbers) < OLDEST:
        lack = tr("It is older than Python 3.11.")
    elif not is_64_bit:
        lack = tr("It is a 32-bit Python.")
    elif not (has_venv and has_pip):
        lack, lacks_only_venv = tr("It lacks the venv module."), True
    version = ".".join(map(str, numbers))
    return Builder(program, version, lack, lacks_only_venv), os.path.realpath(executable)
