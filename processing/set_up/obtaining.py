"""A Python for a machine that has none: uv comes from the package index, and downloads it."""

from __future__ import annotations

import hashlib
import io
import os
import re
import shutil
import zipfile
from html.parser import HTMLParser
from pathlib import Path
from typing import Any
from urllib.parse import unquote, urljoin, urlsplit

from .. import host
from ..client import EngineError
from ..interpreters import Interpreter, private_pythons
from ..words import tr
from . import places, remedies
from .builders import SAFEST
from .commands import CommandFailed, run_command
from .network import download, installer_environment

INDEX = "https://pypi.org/simple"
# From the first with the options that we pass, to the series that was tested.
UV_VERSIONS = (0, 8), (0, 14)
WHEEL_TAGS = {
    ("win32", "x86_64"): r"win_amd64",
    ("darwin", "x86_64"): r"macosx_\w+_x86_64",
    ("darwin", "aarch64"): r"macosx_\w+_arm64",
    ("linux", "x86_64"): r"manylinux\w+_x86_64",
    ("linux", "aarch64"): r"manylinux\w+_aarch64",
}


def obtain_python(feedback: Any) -> Path:
    """Raises `EngineError` or `Cancelled`, and then leaves nothing."""
    feedback.setProgressText(tr("Downloading Python"))
    folder = private_pythons()
    scratch, was_there = folder.with_name("uv"), folder.exists()
    try:
        _install_python(_fetch_uv(scratch, feedback), folder, feedback)
        if not (found := places.downloaded_pythons()):
            raise EngineError(tr("uv left no Python in {folder}.").format(folder=folder))
        return found[-1]
    except BaseException:
        # The engine that works may rest on a Python that is there. uv unpacks in .temp.
        shutil.rmtree(folder / ".temp" if was_there else folder, ignore_errors=True)
        raise
    finally:
        shutil.rmtree(scratch, ignore_errors=True)


def _fetch_uv(folder: Path, feedback: Any) -> Path:
    index = os.environ.get("PIP_INDEX_URL") or INDEX
    link = _newest_wheel(*download(f"{index.rstrip('/')}/uv/", feedback))
    address, _, digest = link.partition("#sha256=")
    wheel, _ = download(address, feedback)
    if hashlib.sha256(wheel).hexdigest() != digest.lower():
        raise EngineError(
            tr(
                "The download of uv does not match its SHA-256 checksum, so it was not used. Run"
                " Set up engine again."
            )
        )
    program = folder / ("uv.exe" if host.host().system == "win32" else "uv")
    with zipfile.ZipFile(io.BytesIO(wheel)) as archive:
        names = [name for name in archive.namelist() if name.endswith(f"/scripts/{program.name}")]
        if not names:
            raise _no_uv()
        folder.mkdir(parents=True, exist_ok=True)
        program.write_bytes(archive.read(names[0]))
    program.chmod(0o700)
    return program


class _Links(HTMLParser):
    """The files of a package index's page (PEP 503) that have a checksum and are not withdrawn."""

    def __init__(self, page: str) -> None:
        super().__init__()
        self.found: list[str] = []
        self.feed(page)

    def handle_starttag(self, tag: str, attrs: list[tuple[str, str | None]]) -> None:
        link = dict(attrs).get("href") or ""
        if tag == "a" and "#sha256=" in link and "data-yanked" not in dict(attrs):
            self.found.append(link)


def _newest_wheel(page: bytes, address: str) -> str:
    qgis = host.host()
    if not (tag := WHEEL_TAGS.get((qgis.system, qgis.processor()))):
        raise _no_uv()
    pattern = re.compile(rf"/uv-(\d+)\.(\d+)\.(\d+)-py3-none-([\w.]+\.)?{tag}(\.[\w.]+)?\.whl$")
    wheels = []
    for link in _Links(page.decode(errors="replace")).found:
        link = urljoin(address, link)
        if match := pattern.search(unquote(urlsplit(link).path)):
            version = tuple(map(int, match.group(1, 2, 3)))
            if UV_VERSIONS[0] <= version < UV_VERSIONS[1]:
                wheels.append((version, link))
    if not wheels:
        raise _no_uv()
    return max(wheels)[1]


def _no_uv() -> EngineError:
    text = tr(
        "The package index has no uv for this system, so Python cannot be downloaded. Install"
        " Python {version} yourself, and run Set up engine again."
    )
    return EngineError(text.format(version=SAFEST))


def _install_python(uv: Path, folder: Path, feedback: Any) -> None:
    is_windows = host.host().system == "win32"
    wanted = f"cpython-{SAFEST}-windows-x86_64-none" if is_windows else f"cpython-{SAFEST}"
    # Nothing goes outside the profile: no command on PATH, no registry key and no cache.
    options = ["--install-dir", folder, "--no-bin", "--no-registry", "--no-cache", "--no-config"]
    if places.downloaded_pythons():  # it is damaged, or it would have been used
        options.append("--reinstall")
    environment = installer_environment(Interpreter(str(uv), ""))
    environment["UV_PYTHON_DOWNLOADS"] = "manual"
    try:
        command = [uv, "python", "install", *options, wanted]
        run_command(command, environment, feedback, feedback.pushConsoleInfo)
    except CommandFailed as error:
        server = re.search(r"https?://(?:[^/\s]*@)?([\w.-]+)", str(error))
        advice = remedies.for_any_python(str(error), folder, server[1] if server else "") or tr(
            "Python could not be downloaded. Install Python {version} yourself, and run Set up"
            " engine again."
        ).format(version=SAFEST)
        raise EngineError(f"{advice}\n{error}") from None
