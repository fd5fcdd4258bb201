"""Follow the tutorial with the mouse and keyboard alone: `tutorial_by_clicks.py DEM FOLDER`.

It starts from an empty profile, and set-up really downloads the engine. FOLDER gets a picture of
the screen after each step, and `map.pdf` of the DEM's coast. The steps are in `clicked_steps.py`.
"""

import json
import shutil
import sys
import tempfile
from pathlib import Path
from typing import Any

from desktop import SCRIPTS, run_in_desktop


def follow_by_clicks(dem: Path, results: Path) -> dict[str, Any]:
    results.mkdir(parents=True, exist_ok=True)
    # QGIS marks layers under /tmp as temporary.
    with tempfile.TemporaryDirectory(prefix="home-", dir="/var/tmp") as home:
        copy = shutil.copy(dem, home)  # QGIS writes statistics beside a raster
        return run_in_desktop(
            SCRIPTS / "clicked_steps.py", Path(home), DEM=copy, RESULTS=str(results.absolute()),
            TSUNAMI_TOOLBOX_PYTHON="",
        )  # fmt: skip


if __name__ == "__main__":
    print(json.dumps(follow_by_clicks(Path(sys.argv[1]), Path(sys.argv[2])), indent=1))
