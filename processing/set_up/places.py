"""Where each system keeps its Pythons. Nothing here starts one."""

from __future__ import annotations

import glob
import importlib
import os
import re
from collections.abc import Iterator
from contextlib import suppress
from pathlib import Path
from typing import Any

from .. import host
from ..interpreters import Interpreter, private_pythons

# A QGIS started from the desktop has a short PATH, and on Windows only its own.
FOLDERS = (
    "~/.local/bin", "~/.cargo/bin", "/usr/bin", "/usr/local/bin", "/opt/local/bin",
    "/opt/homebrew/bin", "/opt/homebrew/opt/python@3*/bin", "/usr/local/opt/python@3*/bin",
    "/Library/Frameworks/Python.framework/Versions/3*/bin", "~/.pyenv/versions/3*/bin",
    "~/miniforge3/bin", "~/miniconda3/bin", "~/anaconda3/bin",
    "~/AppData/Local/Programs/Python/Python3*", "~/AppData/Local/Python/pythoncore-3*",
)  # fmt: skip
# Without Apple's developer tools this opens their installer; with them it is Python 3.9.
XCODE_STUB = Path("/usr/bin/python3")


def pythons() -> list[Path]:
    """Those that are not part of QGIS."""
    qgis = host.host()
    found = _registered() if qgis.system == "win32" else []
    found += _programs(r"python(3(\.\d+)?)?")
    return [
        path
        for path in dict.fromkeys(found)
        if not qgis.owns(path) and not (qgis.system == "darwin" and path == XCODE_STUB)
    ]


def downloaded_pythons() -> list[Path]:
    """The newest last."""
    name = "python.exe" if host.host().system == "win32" else "bin/python3"
    found = private_pythons().glob(f"cpython-3.*.*/{name}")
    return sorted(found, key=lambda path: [int(n) for n in re.findall("[0-9]+", str(path))])


def uv() -> Path | None:
    return next(iter(_programs("uv")), None)


def _programs(name: str) -> list[Path]:
    pattern = re.compile(name + (r"\.exe" if host.host().system == "win32" else ""), re.IGNORECASE)
    folders = Interpreter("", "").environment().get("PATH", "").split(os.pathsep)
    for each in FOLDERS:
        folders += sorted(glob.glob(each.replace("~", glob.escape(str(Path.home())))))  # noqa: PTH207
    found: list[Path] = []
    for folder in dict.fromkeys(Path(each.strip('"')) for each in folders):
        with suppress(OSError):  # PATH may name a folder that is gone or closed to us
            if folder.is_absolute():
                found += sorted(path for path in folder.iterdir() if pattern.fullmatch(path.name))
    return [path for path in found if os.access(path, os.X_OK)]


def _registered() -> list[Path]:
    """As PEP 514 lists them: by company, and then by version."""
    registry: Any = importlib.import_module("winreg")
    found = []
    for hive in (registry.HKEY_CURRENT_USER, registry.HKEY_LOCAL_MACHINE):
        for company in _subkeys(registry, hive, r"Software\Python"):
            for version in _subkeys(registry, hive, company):
                with suppress(OSError), registry.OpenKey(hive, rf"{version}\InstallPath") as key:
                    try:
                        path = Path(str(registry.QueryValueEx(key, "ExecutablePath")[0]))
                    except OSError:
                        path = Path(str(registry.QueryValueEx(key, "")[0]), "python.exe")
                    if path.is_file():  # an uninstaller may leave its key behind
                        found.append(path)
    return found


def _subkeys(registry: Any, hive: Any, name: str) -> Iterator[str]:
    with suppress(OSError), registry.OpenKey(hive, name) as key:
        for index in range(registry.QueryInfoKey(key)[0]):
            yield rf"{name}\{registry.EnumKey(key, index)}"
