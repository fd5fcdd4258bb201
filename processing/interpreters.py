"""The Pythons in which the engine might run, in order of preference."""

from __future__ import annotations

import importlib.util
import os
import sys
from dataclasses import dataclass
from pathlib import Path

from qgis.core import QgsApplication, QgsSettings

from .words import tr

VARIABLE = "TSUNAMI_TOOLBOX_PYTHON"
SETTING = "TSUNAMI_TOOLBOX_PYTHON"
# These would point another Python at QGIS's own libraries and data.
QGIS_VARIABLES = ("PYTHONHOME", "PYTHONPATH", "PYTHONEXECUTABLE", "PROJ_", "GDAL_", "GEOTIFF_CSV")


@dataclass(frozen=True)
class Interpreter:
    path: str
    origin: str
    is_foreign: bool = True

    def environment(self) -> dict[str, str]:
        return {
            name: value
            for name, value in os.environ.items()
            if not (self.is_foreign and name.upper().startswith(QGIS_VARIABLES))
        }


def private_environment() -> Path:
    return Path(QgsApplication.qgisSettingsDirPath()) / "tsunami_toolbox" / "engine"


def python_in(environment: Path) -> Path:
    return environment / ("Scripts/python.exe" if os.name == "nt" else "bin/python")


def candidates() -> list[Interpreter]:
    setting = QgsSettings().value(f"Processing/Configuration/{SETTING}") or ""
    variable = tr("the variable {name}").format(name=VARIABLE)
    named = ((os.environ.get(VARIABLE, ""), variable), (setting, tr("the setting")))
    found = [Interpreter(str(path), origin) for path, origin in named if path]
    if (private := python_in(private_environment())).exists():
        found.append(Interpreter(str(private), tr("the private environment")))
    if own := qgis_python():
        found.append(Interpreter(str(own), tr("QGIS's Python"), is_foreign=False))
    return found


def may_be_set_up() -> bool:
    """A guess that starts no process, and so costs QGIS's start nothing."""
    is_named = any(each.is_foreign for each in candidates())
    return is_named or all(map(importlib.util.find_spec, ("numba", "rasterio", "cyclopts")))


def set_up_advice() -> str:
    return tr(
        "The engine is not set up. Run Plugins > Tsunami Hazard Toolbox > Set up engine, or the"
        " algorithm tsunami:set_up_engine."
    )


def qgis_python() -> Path | None:
    """`sys.executable` may be QGIS itself."""
    executable, prefix = Path(sys.executable or "."), Path(sys.exec_prefix)
    versioned = f"python{sys.version_info[0]}.{sys.version_info[1]}"
    places = [
        executable,
        prefix / "python.exe",
        prefix / "bin" / versioned,
        prefix / "bin" / "python3",
    ]
    places += [executable.parent / "bin" / "python3", executable.parent / versioned]
    return next((p for p in places if p.name.lower().startswith("python") and p.is_file()), None)
