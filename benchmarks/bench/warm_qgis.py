"""Transects at their defaults through Processing with a warm worker, beside gdal:slope."""

import json
import os
import subprocess
import sys
import tempfile
import zipfile
from pathlib import Path
from statistics import median

from checks import ROOT, Check
from coasts import CRESCENT_CITY, REUNION

QGIS_PYTHON = os.environ.get("QGIS_PYTHON", "/usr/bin/python3")
DEMS = {"Réunion": REUNION[0], "Crescent City": CRESCENT_CITY[0]}


def measure(folder: Path) -> list[Check]:
    environment = {
        **os.environ, "QT_QPA_PLATFORM": "offscreen", "GDAL_PAM_ENABLED": "NO",
        "TSUNAMI_TOOLBOX_PYTHON": sys.executable,
    }  # fmt: skip
    checks = []
    with tempfile.TemporaryDirectory() as profile:
        subprocess.check_output([sys.executable, ROOT / "scripts" / "make_zip.py", profile])
        with zipfile.ZipFile(next(Path(profile).glob("*.zip"))) as archive:
            archive.extractall(profile)
        for name, dem in DEMS.items():
            command = [QGIS_PYTHON, "-I", ROOT / "benchmarks" / "in_qgis.py", profile, dem]
            printed = subprocess.run(command, env=environment, capture_output=True, check=True)
            slope, ours = json.loads(printed.stdout).values()
            checks += [
                Check(f"{name}: gdal:slope (s)", median(slope[1:])),
                Check("our second run", ours[1]),
                Check("our later runs", median(ours[2:])),
                Check("ratio of the second", ours[1] / median(slope[1:]), most=2),
            ]
    return checks
