"""Paths as users have them: with accents, spaces and other scripts, long, or open elsewhere."""

import json
import os
import shutil
import subprocess
import sys
from pathlib import Path

import numpy as np
import pytest
import rasterio
from small_runs import CALLS, call, contents, copy_inputs
from tsunami_toolbox.engine import tools
from tsunami_toolbox.engine.formats import netcdf_file
from tsunami_toolbox.engine.formats.transaction import windows_paths
from tsunami_toolbox.engine.tools import InputError

FOLDER = "José y 津波"
on_windows = pytest.mark.skipif(sys.platform != "win32", reason="only Windows locks open files")


@pytest.fixture
def inputs(tmp_path_factory, monkeypatch):
    copy_inputs(tmp_path_factory.getbasetemp())
    made = list(Path().iterdir())
    Path(FOLDER).mkdir()
    for path in made:
        shutil.move(path, FOLDER)
    monkeypatch.chdir(FOLDER)


@pytest.mark.parametrize("tool", sorted(set(CALLS) - {"demo"}))
def test_every_tool_works_in_a_folder_with_any_letters_and_keeps_its_paths_short(inputs, tool):
    lengths = [0]

    class Measuring(tools.Listener):
        def progress(self, fraction, message):
            for scratch in Path().glob("out/.tsunami-partial-*"):
                for folder, _, names in os.walk(scratch):
                    lengths.extend(len(os.path.relpath(Path(folder, n), scratch)) for n in names)

    with tools.listening(Measuring()):
        result = call(tool)
    assert not [warning for warning in result.warnings if "Jos" in warning]
    assert max(lengths) <= windows_paths.LONGEST_IN_FOLDER


@pytest.mark.parametrize("has_short_names", [True, False])
def test_netcdf_is_read_and_written_there(inputs, has_short_names, monkeypatch):
    if not has_short_names:
        monkeypatch.setattr(netcdf_file, "NEEDS_ASCII", True)
        monkeypatch.setattr(netcdf_file, "short_path", lambda path: path)
    with rasterio.open("beach.tif") as tif, netcdf_file.netcdf_file(Path("año.nc"), "w") as file:
        box, crs = tif.bounds, tif.crs.to_string()
        for axis, count, first, step in (
            ("x", tif.width, box.left, tif.res[0]),
            ("y", tif.height, box.top, -tif.res[1]),
        ):
            file.createDimension(axis, count)
            file.createVariable(axis, "f8", (axis,))[:] = first + step * (np.arange(count) + 0.5)
        file.createVariable("z", "f4", ("y", "x"))[:] = tif.read(1)
    assert call("transects", dem="año.nc", dem_crs=crs).count == call("transects").count > 0
    assert Path(call("simulate", snapshots=400).snapshots).stat().st_size > 0


def test_a_path_too_long_for_windows_is_refused_at_once_and_the_advice_works(inputs, monkeypatch):
    monkeypatch.setattr(windows_paths, "longest_path", lambda: windows_paths.MAX_PATH)
    length = 200 - len(str(Path.cwd()))
    with pytest.raises(InputError, match="too long for Windows") as raised:
        call("study", output_dir="x" * length)
    assert not Path("x" * length).exists()
    excess = int(str(raised.value).split("at least ")[1].split()[0])
    assert Path(call("study", output_dir="x" * (length - excess)).project).exists()


def test_the_shell_survives_a_code_page_that_lacks_the_letters(inputs):
    def shell(*words):
        command = [sys.executable, "-m", "tsunami_toolbox.engine", *words]
        environment = {**os.environ, "PYTHONIOENCODING": "cp1252"}
        return subprocess.run(command, env=environment, input=b"", capture_output=True)

    made = shell("catalog-template", "--output", "津波.csv")
    assert Path(json.loads(made.stdout)["output"]).name == "津波.csv"
    assert shell("simulate", "--help").returncode == 0
    refused = shell("check-catalog", "--catalog", "地震.csv")
    assert refused.returncode == 2 and b"Traceback" not in refused.stderr


@on_windows
def test_a_locked_file_does_not_cost_the_computation(inputs):
    call("scenarios")
    before = contents()
    with Path("out/catalog.csv").open(), pytest.raises(InputError, match="new_results_1"):
        call("scenarios", stage=[0.5])
    assert {path: data for path, data in contents().items() if path in before} == before
    assert call("hazard_curves", catalog="out/new_results_1/catalog.csv").output


@on_windows
@pytest.mark.parametrize("tool", ["transects", "hazard_curves", "simulate", "study"])
def test_a_tool_leaves_no_file_open(inputs, tool):
    call(tool)
    for path in contents():
        path.unlink()
    assert not contents()
