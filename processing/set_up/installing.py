"""The private environment. It is made beside its place, and moves in only once it works."""

from __future__ import annotations

import shutil
import threading
from pathlib import Path
from typing import Any
from urllib.parse import quote

from qgis.core import QgsNetworkAccessManager
from qgis.PyQt.QtNetwork import QNetworkProxy

from .. import PLUGIN_FOLDER
from ..client import WORKERS, EngineError
from ..interpreters import Interpreter, private_environment, python_in
from ..words import tr
from .builders import Builder, builders, what_to_install
from .commands import LAUNCH, CommandFailed, run_command

REQUIREMENTS = PLUGIN_FOLDER / "requirements.txt"
NEEDED_BYTES = 1.5e9
PACKAGES = 50  # roughly, with those that they need
OFFLINE = ("ConnectionError", "ConnectTimeout", "ProxyError", "SSLError", "Failed to fetch")
_one_at_a_time = threading.Lock()


def set_up(feedback: Any, python: str = "") -> Path:
    """The engine's new Python. Raises `EngineError` or `Cancelled`, and then changes nothing."""
    if not _one_at_a_time.acquire(blocking=False):
        raise EngineError(tr("The engine is already being set up."))
    place = private_environment()
    new = place.with_name(f"{place.name}.new")
    try:
        _require_room(place.parent)
        _build(new, python, feedback)
        WORKERS.close()  # Windows cannot move what is running
        _replace(place, new)
    except OSError as error:
        raise EngineError(
            tr("Cannot write in {folder}: {cause}.").format(
                folder=place.parent, cause=error.strerror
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


def _build(folder: Path, python: str, feedback: Any) -> None:
    feedback.setProgressText(tr("Looking for a Python"))
    tried, reasons = [], []
    for builder in builders(feedback, python):
        tried.append(builder)
        reason = builder.lack
        if not reason:
            feedback.pushInfo(tr("Using {program}").format(program=builder))
            shutil.rmtree(folder, ignore_errors=True)
            try:
                _install(builder, folder, feedback)
                _compile(folder, feedback)
                return
            except CommandFailed as error:
                reason = error.last_line
                if any(sign in str(error) for sign in OFFLINE):
                    advice = tr(
                        "The packages could not be downloaded. Check the connection, and the proxy"
                        " in Settings > Options > Network."
                    )
                    raise EngineError(f"{advice}\n{reason}") from None
        reasons.append(f"{builder}: {reason}")
        feedback.pushInfo(reasons[-1])
    raise EngineError("\n".join([what_to_install(tried), *reasons]))


def _install(builder: Builder, folder: Path, feedback: Any) -> None:
    program, python = builder.program, python_in(folder)
    environment = {**_proxy(), **Interpreter(str(python), "").environment()}
    # Without wheels pip would ask for a compiler, and fail much later.
    packages = ["--only-binary", ":all:", "-r", REQUIREMENTS]
    feedback.setProgressText(tr("Making the private environment"))
    if builder.is_uv:
        make = [program.path, "venv", "--no-project", "--python", ">=3.11,<3.14", folder]
        run_command(make, environment, feedback, feedback.pushConsoleInfo)
        install = [program.path, "pip", "install", "--python", python, *packages]
    else:
        run_command([program.path, "-m", "venv", folder], program.environment(), feedback)
        install = [python, "-m", "pip", "install", "--no-input", "--retries", "2", *packages]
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

    run_command(install, environment, feedback, follow)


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
        place.rename(old)
    try:
        new.rename(place)
    except OSError:
        if old.exists():
            old.rename(place)
        raise
    shutil.rmtree(old, ignore_errors=True)


def _proxy() -> dict[str, str]:
    """QGIS's own, as pip and uv read it."""
    proxy = QgsNetworkAccessManager.instance().fallbackProxy()
    kinds = QNetworkProxy.ProxyType
    if proxy.type() not in (kinds.HttpProxy, kinds.HttpCachingProxy) or not proxy.hostName():
        return {}
    user, password = quote(proxy.user(), ""), quote(proxy.password(), "")
    address = f"http://{user and f'{user}:{password}@'}{proxy.hostName()}:{proxy.port()}"
    return {"HTTPS_PROXY": address, "HTTP_PROXY": address}
