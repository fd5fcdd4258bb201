"""The Pythons in which the engine might run, in order of preference."""

from __future__ import annotations

import os
import sys
from dataclasses import dataclass
from pathlib import Path

from qgis.core import QgsApplication, QgsSettings

from . import PLUGIN_FOLDER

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
    named = ((os.environ.get(VARIABLE, ""), f"the variable {VARIABLE}"), (setting, "the setting"))
    found = [Interpreter(str(path), origin) for path, origin in named if path]
    if (private := python_in(private_environment())).exists():
        found.append(Interpreter(str(private), "the private environment"))
    if own := _qgis_python():
        found.append(Interpreter(str(own), "QGIS's Python", is_foreign=False))
    return found


def set_up_advice() -> str:
    environment = private_environment()
    return (
        "The engine needs Python 3.11 or later with numba, rasterio and a few more packages."
        " Install them once with:\n"
        f'python3 -m venv "{environment}"\n'
        f'"{python_in(environment)}" -m pip install -r "{PLUGIN_FOLDER / "requirements.txt"}"\n'
        "or name a Python that has them in Settings > Options > Processing > Providers > Tsunami"
        " Hazard Toolbox."
    )


def _qgis_python() -> Path | None:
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
