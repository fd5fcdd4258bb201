"""The study file and the run-up database."""

from pathlib import Path

from checks import Check
from fuzzing import Sample, fuzz
from tsunami_toolbox.engine.formats.database import read_database, write_database
from tsunami_toolbox.engine.formats.study_file import read_study
from tsunami_toolbox.engine.formats.transaction.files import transaction
from tsunami_toolbox.engine.tools._study.study import SETTINGS
from tsunami_toolbox.solvers.runup.database import RunupDatabase

STUDY = """format_version = 1
title = "Harbour"
dem = ["a.tif", "a.tif"]
dem_offset = [0, -0.77]
catalog = "a.tif"
method = "flume"
spacing = 100
export_tables = true

[[random_slip]]
fault = "a.tif"
magnitude = 9.0
count = 15
"""


def small_database(path: Path) -> str:
    whole, some = read_database(None), slice(None, None, 1000)
    small = RunupDatabase.fitted(
        whole.cases[some], whole.runup[some], whole.shore_height[some], whole.settings
    )
    with transaction("build-database", {"output": path}):
        write_database(path, small)
    return path.read_text(encoding="utf-8")


def measure(folder: Path) -> list[Check]:
    samples = [
        Sample("study.toml", STUDY, lambda path: read_study(path, SETTINGS), {"a.tif": "x"}),
        Sample("database.csv", small_database(folder / "database.csv"), read_database),
    ]
    return fuzz(samples, folder)
