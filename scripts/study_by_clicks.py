"""From a box round Crescent City to its report, by clicks: `study_by_clicks.py PICTURES STUDY`.

It starts from an empty profile, with the engine that TSUNAMI_TOOLBOX_PYTHON names. Mock services
on this computer serve the test data. PICTURES gets each screen, and the folder STUDY gets the
study. QGIS is closed in the middle of the run and started again. The steps are in `study_steps.py`.
The variable SCENARIOS gives the size of the sample. All other settings are the defaults.
"""

import json
import os
import subprocess
import sys
import tempfile
from pathlib import Path
from typing import Any

from desktop import SCRIPTS, run_in_desktop

MOCKS = SCRIPTS.parent / "tests" / "support" / "mock_services.py"


def study_by_clicks(pictures: Path, study: Path) -> dict[str, Any]:
    pictures.mkdir(parents=True, exist_ok=True)
    with tempfile.TemporaryDirectory(prefix="home-", dir="/var/tmp") as home:
        services = Path(home) / "services.toml"
        command = [os.environ["TSUNAMI_TOOLBOX_PYTHON"], str(MOCKS), str(services)]
        with subprocess.Popen(command, stdout=subprocess.PIPE) as mocks:
            try:
                if not (mocks.stdout and mocks.stdout.readline() and services.is_file()):
                    raise RuntimeError("The mock services did not start.")
                variables = {
                    "TSUNAMI_TOOLBOX_SERVICES": str(services),
                    "no_proxy": "127.0.0.1",
                    "RESULTS": str(pictures.absolute()),
                    "STUDY": str(study.absolute()),
                    # The solvers that are compiled already
                    "XDG_CACHE_HOME": os.environ.get("XDG_CACHE_HOME", str(Path.home() / ".cache")),
                }
                script = SCRIPTS / "study_steps.py"
                return {
                    visit: run_in_desktop(
                        script, Path(home), "en_US", None, VISIT=visit, **variables
                    )
                    for visit in ("first", "second")
                }
            finally:
                mocks.terminate()


if __name__ == "__main__":
    print(json.dumps(study_by_clicks(Path(sys.argv[1]), Path(sys.argv[2])), indent=1))
