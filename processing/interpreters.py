"""The Pythons in which the engine might run, in order of preference."""

from __future__ import annotations

import importlib.util
import os
import re
from dataclasses import dataclass
from pathlib import Path

from qgis.core import QgsApplication, QgsSettings

from . import host
from .words import tr

VARIABLE = "TSUNAMI_TOOLBOX_PYTHON"
SETTING = "TSUNAMI_TOOLBOX_PYTHON"
# These would point another Python at QGIS's own libraries and data.
QGIS_VARIABLES = (
    "PYTHONHOME", "PYTHONPATH", "PYTHONEXECUTABLE", "PYTHONPLATLIBDIR", "PROJ_", "GDAL_",
    "GEOTIFF_CSV",
)  # fmt: skip
# These would make any Python take itself for another, and install packages there.
FALSE_NAMES = ("PYTHONEXECUTABLE", "__PYVENV_LAUNCHER__")
# These may hold the user's paths too, so only the paths into QGIS are taken out.
SEARCH_PATHS = ("PATH", "DYLD_LIBRARY_PATH", "DYLD_FRAMEWORK_PATH", "DYLD_FALLBACK_LIBRARY_PATH")
SSL_PATHS = (
    "SSL_CERT_FILE", "SSL_CERT_DIR", "CURL_CA_BUNDLE", "REQUESTS_CA_BUNDLE", "OPENSSL_CONF",
    "OPENSSL_ENGINES", "OPENSSL_MODULES",
)  # fmt: skip


@dataclass(frozen=True)
class Interpreter:
    """One that is not foreign runs as QGIS's Python does, with QGIS's packages."""

    path: str
    origin: str
    is_foreign: bool = True

    def environment(self) -> dict[str, str]:
        found = {name: value for name, value in os.environ.items() if name not in FALSE_NAMES}
        if not self.is_foreign:
            return found
        found = {n: value for n, value in found.items() if not n.upper().startswith(QGIS_VARIABLES)}
        qgis = host.host()
        # OSGeo4W's Python finds its own DLLs through PATH.
        for name in SSL_PATHS if self.comes_from_qgis() else (*SSL_PATHS, *SEARCH_PATHS):
            paths = [p for p in found.pop(name, "").split(os.pathsep) if p and not qgis.owns(p)]
            if name in SSL_PATHS:  # pip stops at a file of certificates that is not there
                paths = list(filter(os.path.exists, paths))
            if paths:
                found[name] = os.pathsep.join(paths)
        return found

    def comes_from_qgis(self) -> bool:
        """Whether it lies in QGIS's own folder, or is a venv of a Python that does."""
        try:
            settings = (Path(self.path).parent.parent / "pyvenv.cfg").read_text("utf-8", "replace")
        except OSError:
            settings = ""
        homes = re.findall(r"^home *= *(.+)$", settings, re.MULTILINE)
        return any(map(host.host().owns, [self.path, *homes]))


def private_environment() -> Path:
    return Path(QgsApplication.qgisSettingsDirPath()) / "tsunami_toolbox" / "engine"


def private_pythons() -> Path:
    """Where a downloaded Python is kept. The private environment needs it to stay there."""
    return private_environment().with_name("python")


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
    return host.host().python()
