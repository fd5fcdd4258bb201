"""Runs in QGIS's Python: `in_qgis.py FOLDER DEM` prints the seconds of a few algorithms as JSON.

FOLDER holds the plugin, unpacked from its zip.
"""

import json
import sys
import time
from pathlib import Path

from qgis.core import QgsApplication

ROUNDS = 5


def main(folder: str, dem: str) -> None:
    application = QgsApplication([], False, folder)
    application.initQgis()
    sys.path[:0] = [str(Path(application.pkgDataPath()) / "python/plugins"), folder]
    import tsunami_toolbox
    from processing.core.Processing import Processing

    import processing

    Processing.initialize()
    plugin = tsunami_toolbox.classFactory(None)
    plugin.initGui()
    runs = {
        "gdal:slope": {"INPUT": dem, "BAND": 1, "OUTPUT": "TEMPORARY_OUTPUT"},
        "tsunami:transects": {"DEM": [dem], "OUTPUT": "TEMPORARY_OUTPUT"},
    }
    seconds: dict[str, list[float]] = {name: [] for name in runs}
    for _ in range(1 + ROUNDS):
        for name, parameters in runs.items():
            start = time.perf_counter()
            output = processing.run(name, parameters)["OUTPUT"]
            seconds[name].append(time.perf_counter() - start)
            if isinstance(output, str) and not Path(output).exists():
                sys.exit(f"{name} wrote nothing.")
    print(json.dumps(seconds))
    plugin.unload()


if __name__ == "__main__":
    main(*sys.argv[1:])
