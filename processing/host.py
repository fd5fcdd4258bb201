"""How the running QGIS is installed: where its Python is, and which folders are its own."""

from __future__ import annotations

import os
import platform
import sys
from dataclasses import dataclass
from pathlib import Path


@dataclass(frozen=True)
class Host:
    system: str  # as `sys.platform`
    executable: Path  # may be QGIS itself
    prefix: Path
    base_prefix: Path
    version: tuple[int, int]

    def python(self) -> Path | None:
        versioned = "python{}.{}".format(*self.version)
        places = [
            self.executable,
            self.prefix / "bin" / versioned,
            self.prefix / "bin" / "python3",
            self.executable.parent / "bin" / "python3",
            self.executable.parent / versioned,
        ]
        if self.system == "win32":
            # OSGeo4W names bin\python3.exe as the executable, a copy with no library beside it.
            places[:0] = self.prefix / "Scripts" / "python.exe", self.base_prefix / "python.exe"
        return next(
            (p for p in places if p.name.lower().startswith("python") and p.is_file()), None
        )

    def folder(self) -> Path | None:
        """The folder of a QGIS that brings its own libraries: OSGeo4W, or a macOS bundle."""
        if self.system == "darwin":
            bundles = (each for each in self.executable.parents if each.suffix == ".app")
            return next((each for each in bundles if each.name != "Python.app"), None)
        if self.system == "win32" and self.base_prefix.parent.name.lower() == "apps":
            return self.base_prefix.parents[1]
        return None

    def owns(self, path: str | Path) -> bool:
        folder = self.folder()
        if not folder or not Path(path).is_absolute():
            return False
        # OSGeo4W writes its folder in the short form, such as C:\PROGRA~1.
        return Path(os.path.realpath(path)).is_relative_to(os.path.realpath(folder))

    def processor(self) -> str:
        """The one for which to download programs: "x86_64", "aarch64", or another's own name."""
        if self.system == "win32":
            return "x86_64"  # Windows on ARM runs these too, and its own lack wheels
        # Under Rosetta only the kernel's version shows the real processor.
        is_arm = platform.machine() == "arm64" or "_ARM64" in platform.version()
        return "aarch64" if self.system == "darwin" and is_arm else platform.machine()


def host() -> Host:
    paths = Path(sys.executable or "."), Path(sys.exec_prefix), Path(sys.base_prefix)
    return Host(sys.platform, *paths, (sys.version_info[0], sys.version_info[1]))
