"""The programs on this machine that could make the engine's environment."""

from __future__ import annotations

import json
import os
from collections.abc import Iterator
from dataclasses import dataclass
from pathlib import Path
from typing import Any

from .. import host
from ..interpreters import Interpreter, qgis_python
from ..words import tr
from . import places
from .commands import CommandFailed, run_command
from .network import installer_environment

OLDEST = (3, 11)
SAFEST = "3.12"  # it has wheels of all the packages on the most systems
PREFERRED = (SAFEST, "3.13", "3.11")
UV_PYTHONS = ">=3.11,<3.14"
QUESTION = (
    "import importlib.util as u, json, sys, sysconfig; print(json.dumps([sys.version_info[:3],"
    " sys.maxsize > 2**32, bool(u.find_spec('venv')), bool(u.find_spec('ensurepip')),"
    " sys.executable, sysconfig.get_platform()]))"
)


@dataclass(frozen=True)
class Builder:
    """A Python with venv, or uv. `lack` says why it will not do."""

    program: Interpreter
    version: str = ""
    lack: str = ""
    lacks_only_venv: bool = False
    is_uv: bool = False
    executable: str = ""  # the file that really runs
    platform: str = ""  # such as win-amd64
    missing_wheel: str = ""
    has_failed: bool = False  # it seemed fit, and was tried

    def __str__(self) -> str:
        return f"{self.program.path} {self.version}".strip()

    @property
    def series(self) -> str:
        return self.version.rpartition(".")[0]

    @property
    def is_windows_arm(self) -> bool:
        return self.platform == "win-arm64"


def builders(feedback: Any, given: str = "") -> Iterator[Builder]:
    """The best first. The machine is searched only if QGIS's Python will not do."""
    if given:
        yield examined(Path(given), feedback)
        return
    seen = set()
    for paths in (lambda: filter(None, [qgis_python()]), places.downloaded_pythons, places.pythons):
        for builder in sorted((examined(path, feedback) for path in paths()), key=_rank):
            if (identity := builder.executable or builder.program.path) not in seen:
                seen.add(identity)
                yield builder
    if uv := places.uv():
        yield examined(uv, feedback)


def examined(path: Path, feedback: Any) -> Builder:
    """It is run without QGIS's variables, as the environment made from it will be."""
    program = Interpreter(str(path), "")
    if lack := _known_lack(path):
        return Builder(program, lack=lack)
    if not path.is_file():
        return Builder(program, lack=tr("There is no such file."))
    if path.stem.lower() == "uv":
        return _examined_uv(program, feedback)
    try:
        lines = run_command([path, "-I", "-c", QUESTION], program.environment(), feedback)
        answer = json.loads([line for line in lines if line.startswith("[[")][-1])
        numbers, is_64_bit, has_venv, has_pip, executable, platform = answer
    except (CommandFailed, ValueError, IndexError):
        return Builder(program, lack=tr("It does not run as a Python 3."))
    lacks_only_venv = False
    if tuple(numbers) < OLDEST:
        lack = tr("It is older than Python 3.11.")
    elif not is_64_bit:
        lack = tr("It is a 32-bit Python.")
    elif not (has_venv and has_pip):
        lack, lacks_only_venv = tr("It lacks the venv module."), True
    version, real = ".".join(map(str, numbers)), os.path.realpath(executable)
    return Builder(program, version, lack, lacks_only_venv, executable=real, platform=platform)


def what_to_install(found: list[Builder]) -> str:
    """The one thing that would make set-up work, where none of `found` will do."""
    system = host.host().system
    short = next((each for each in found if each.missing_wheel), None)
    nearly = next((each for each in found if each.lacks_only_venv), None)
    if nearly and system == "linux" and not short:
        return tr(
            "Install the package {package} with your system's software manager, and run Set up"
            " engine again."
        ).format(package=f"python{nearly.series}-venv")
    if short:
        cause = tr("The package index has no wheel of {package} for {program}.")
        cause = cause.format(package=short.missing_wheel, program=short)
    else:
        cause = tr("No Python on this computer is suitable for the engine.")
    if system == "win32":
        remedy = tr(
            'Install Python {version} with the "Windows installer (64-bit)" from'
            " https://www.python.org, and run Set up engine again."
        )
    elif system == "darwin":
        remedy = tr(
            "Install Python {version} from https://www.python.org, and run Set up engine again."
        )
    else:
        remedy = tr("Install Python {version} with its venv module, and run Set up engine again.")
    return f"{cause} {remedy.format(version=SAFEST)}"


def _known_lack(path: Path) -> str:
    qgis = host.host()
    if qgis.system == "darwin" and qgis.owns(path):
        return tr("The Python inside the QGIS application cannot make a working environment.")
    # An alias there opens the Store, and the Store's Python has its own view of AppData.
    if qgis.system == "win32" and "windowsapps" in map(str.lower, path.parts):
        return tr("A Python from the Microsoft Store cannot write in the QGIS profile.")
    return ""


def _examined_uv(program: Interpreter, feedback: Any) -> Builder:
    find = [program.path, "python", "find", "--no-project", UV_PYTHONS]
    try:
        run_command(find, installer_environment(program), feedback)
    except CommandFailed:
        return Builder(program, lack=tr("It finds no Python 3.11, 3.12 or 3.13."), is_uv=True)
    return Builder(program, is_uv=True)


def _rank(builder: Builder) -> tuple[bool, int, list[int]]:
    """The newest Pythons come last, because their wheels do."""
    place = PREFERRED.index(builder.series) if builder.series in PREFERRED else len(PREFERRED)
    return builder.is_windows_arm, place, [int(n) for n in builder.series.split(".") if n]
