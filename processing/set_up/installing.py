"""The private environment. It is made beside its place, and moves in only once it works."""

from __future__ import annotations

import shutil
import threading
import time
from collections.abc import Iterator
from pathlib import Path
from typing import Any

from .. import PLUGIN_FOLDER, host
from ..client import EngineError
from ..interpreters import Interpreter, private_environment, python_in
from ..pools import POOLS
from ..words import tr
from . import remedies
from .builders import UV_PYTHONS, Builder, builders, examined
from .commands import LAUNCH, CommandFailed, run_command
from .network import installer_environment
from .obtaining import obtain_python

REQUIREMENTS = PLUGIN_FOLDER / "requirements.txt"
NEEDED_BYTES = 1.5e9
PACKAGES = 50  # roughly, with those that they need
RENAME_SECONDS = 10.0  # a virus scanner holds new files open for a moment
_one_at_a_time = threading.Lock()


def set_up(feedback: Any, python: str = "", may_download: bool = False) -> Path:
    """The engine's new Python. Raises `EngineError` or `Cancelled`, and then changes nothing."""
    if not _one_at_a_time.acquire(blocking=False):
        raise EngineError(tr("The engine is already being set up."))
    place = private_environment()
    new = place.with_name(f"{place.name}.new")
    try:
        _require_room(place.parent)
        _build(new, python, may_download, feedback)
        with POOLS.stopped(feedback):
            _replace(place, new)
    except OSError as error:
        raise EngineError(
            tr("Cannot write in {folder}: {cause}.").format(
                folder=place.parent, cause=error.strerror or error
            )
        ) from None
    finally:
        shutil.rmtree(new, ignore_errors=True)
        _one_at_a_time.release()
    return python_in(place)


def _require_room(folder: Path) -> None:
    folder.mkdir(parents=True, exist_ok=True)
    free = shutil.disk_usage(folder).free
    if free < NEEDED_BYTES:
        raise EngineError(
            tr("Set-up needs {needed:.1f} GB in {folder}, which has {free:.1f} GB free.").format(
                needed=NEEDED_BYTES / 1e9, folder=folder, free=free / 1e9
            )
        )


def _build(folder: Path, python: str, may_download: bool, feedback: Any) -> None:
    feedback.setProgressText(tr("Looking for a Python"))
    tried: list[Builder] = []
    for builder in _offered(python, may_download, tried, feedback):
        if not builder.lack:
            feedback.pushInfo(tr("Using {program}").format(program=builder))
            shutil.rmtree(folder, ignore_errors=True)
            try:
                _install(builder, folder, feedback)
                _compile(folder, feedback)
                return
            except CommandFailed as error:
                if advice := remedies.for_any_python(str(error), folder.parent):
                    raise EngineError(f"{advice}\n{error.last_line}") from None
                builder = remedies.after_failure(builder, error)
        tried.append(builder)
        feedback.pushInfo(f"{builder}: {builder.lack}")
    reasons = [f"{builder}: {builder.lack}" for builder in tried]
    raise EngineError("\n".join([remedies.what_to_do(tried, bool(python)), *reasons]))


def _offered(
    python: str, may_download: bool, tried: list[Builder], feedback: Any
) -> Iterator[Builder]:
    yield from builders(feedback, python)
    if may_download and remedies.download_may_help(tried):
        yield examined(obtain_python(feedback), feedback)


def _install(builder: Builder, folder: Path, feedback: Any) -> None:
    program, python = builder.program, python_in(folder)
    # Without wheels pip would ask for a compiler, and fail much later.
    packages = ["--only-binary", ":all:", "-r", REQUIREMENTS]
    feedback.setProgressText(tr("Making the private environment"))
    if builder.is_uv:
        make = [program.path, "venv", "--no-project", "--python", UV_PYTHONS, folder]
        install = [program.path, "pip", "install", "--python", python, *packages]
    else:
        make = [program.path, "-m", "venv", folder]
        install = [python, "-m", "pip", "install", "--no-input", "--retries", "2", *packages]
    run_command(make, installer_environment(program), feedback, feedback.pushConsoleInfo)
    engine = Interpreter(str(python), "")
    if engine.comes_from_qgis():
        _lend_dlls(folder)
    feedback.setProgress(5)
    feedback.setProgressText(tr("Downloading the packages"))
    collected = []

    def follow(line: str) -> None:
        feedback.pushConsoleInfo(line)
        if line.startswith(("Collecting", "Downloaded")):
            collected.append(line)
            feedback.setProgress(5 + 35 * min(len(collected) / PACKAGES, 1))
        elif line.startswith(("Installing", "Prepared")):
            feedback.setProgress(40)
            feedback.setProgressText(tr("Installing the packages"))

    run_command(install, installer_environment(engine), feedback, follow)


def _lend_dlls(folder: Path) -> None:
    """OSGeo4W keeps the DLLs of ssl and sqlite3 in its bin, where a venv does not look."""
    dlls = ascii(str(Path(host.host().folder() or "") / "bin"))
    line = f"import os; os.name == 'nt' and os.path.isdir({dlls}) and os.add_dll_directory({dlls})"
    for packages in (*folder.glob("Lib/site-packages"), *folder.glob("lib/*/site-packages")):
        (packages / "osgeo4w.pth").write_text(f"{line}\n", "ascii")


def _compile(folder: Path, feedback: Any) -> None:
    feedback.setProgress(65)
    feedback.setProgressText(tr("Compiling the solvers"))

    def follow(line: str) -> None:
        try:
            feedback.setProgress(65 + 35 * float(line))
        except ValueError:
            feedback.pushConsoleInfo(line)

    python = Interpreter(str(python_in(folder)), "")
    run_command([python.path, LAUNCH, "compile"], python.environment(), feedback, follow)


def _replace(place: Path, new: Path) -> None:
    old = place.with_name(f"{place.name}.old")
    shutil.rmtree(old, ignore_errors=True)
    if place.exists():
        _rename(place, old)
    try:
        _rename(new, place)
    except (OSError, EngineError):
        if old.exists():
            old.rename(place)
        raise
    shutil.rmtree(old, ignore_errors=True)


def _rename(folder: Path, target: Path) -> None:
    deadline = time.monotonic() + RENAME_SECONDS
    while True:
        try:
            folder.rename(target)
            return
        except PermissionError:
            if time.monotonic() > deadline:
                text = tr(
                    "Another program is using {folder}. Close any other QGIS window, and run Set"
                    " up engine again."
                )
                raise EngineError(text.format(folder=folder)) from None
            time.sleep(0.2)
