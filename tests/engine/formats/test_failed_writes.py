"""A full disk, a read-only folder and a kill each give a clear error, and spare earlier files."""

import errno
import os
import shutil
import signal
import sqlite3
import sys
import tempfile
from contextlib import ExitStack, closing
from functools import partial
from itertools import count
from pathlib import Path

import numpy as np
import pytest
import shapely
from forked import give_up_root, outcome_of
from made_up import EAST, NORTH, UTM, write_text
from pyproj import CRS
from small_runs import call, contents, copy_inputs
from tsunami_toolbox.engine import tools
from tsunami_toolbox.engine.cli import main
from tsunami_toolbox.engine.formats import raster, snapshots
from tsunami_toolbox.engine.formats.tables import table
from tsunami_toolbox.engine.formats.transaction import files, wholeness
from tsunami_toolbox.engine.formats.vectors import layers
from tsunami_toolbox.engine.reports import page
from tsunami_toolbox.engine.tools import InputError
from tsunami_toolbox.solvers.grid_spec import GridSpec

GRID = GridSpec(EAST, NORTH, 10, 10, 600, 300, CRS(UTM))
NOISE = np.random.default_rng(0).random(GRID.shape, "float32").round(1)


def write_tif(path):
    raster.write_raster(path, NOISE, GRID, "zeta", "zeta", "m")


def write_tif_then_facts(path):
    write_tif(path)
    raster.add_facts(path, notes="x" * 30_000)


def write_lines(path, how_many=300):
    lines = list(shapely.linestrings(NOISE[:how_many, :40].reshape(-1, 20, 2)))
    layers.write_layer(path, lines, {"id": range(how_many)}, GRID.crs, "LineString", "transects")


def write_frames(path):
    with snapshots.snapshot_writer(path, GRID) as write:
        write(0.0, {"eta": NOISE})


def write_picture(path):
    page.new_figure(1).savefig(path)


WRITERS = {
    "a.tif": write_tif,
    "facts.tif": write_tif_then_facts,
    **dict.fromkeys(("a.gpkg", "a.shp", "a.geojson", "a.fgb"), write_lines),
    "a.nc": write_frames,
    "a.csv": lambda path: table.write_csv(path, ["level"], NOISE[:, :1].tolist()),
    "sidecar.csv": lambda path: table.write_csv(path, ["level"], [], notes="x" * 30_000),
    "a.html": lambda path: page.write_page(path, "Title", []),
    "a.png": write_picture,
}


def write(name, writer=None):
    with files.transaction("test", {}):
        (writer or WRITERS[name])(files.staged(Path(name)))


@pytest.fixture
def inputs(tmp_path_factory):
    copy_inputs(tmp_path_factory.getbasetemp())


@pytest.mark.parametrize("name", WRITERS)
def test_a_disk_that_fills_early_midway_or_at_closing_spares_the_earlier_file(name):
    write(name)
    before = contents()
    size = max(map(len, before.values()))
    for room in (0, size // 2, size * 9 // 10, size - 2):
        assert outcome_of(partial(write, name), FSIZE=room).startswith("refused: Cannot write in")
        assert contents() == before
    assert outcome_of(partial(write, name), FSIZE=2 * size) == "ok"


@pytest.mark.parametrize("ending", layers.DRIVERS)
def test_a_layer_without_features_is_whole(ending):
    write(f"a{ending}", partial(write_lines, how_many=0))
    assert Path(f"a{ending}").exists()


@pytest.mark.parametrize("ending", [".shx", ".dbf", ".prj", ".cpg"])
def test_any_part_of_a_shapefile_may_be_the_one_that_is_cut(ending):
    write("a.shp")
    os.truncate(f"a{ending}", Path(f"a{ending}").stat().st_size // 6)
    assert not wholeness.is_whole(Path("a.shp"))


def test_a_geopackage_that_lost_its_record_is_not_whole():
    write("a.gpkg")
    with closing(sqlite3.connect("a.gpkg")) as database, database:
        database.execute("DELETE FROM gpkg_metadata_reference")
    assert not wholeness.is_whole(Path("a.gpkg"))


@pytest.mark.parametrize(
    ("tool", "options"),
    [
        ("hazard_map", {"contours": "out.geojson"}),  # reads its own raster back
        ("simulate", {"snapshots": 100}),
        ("build_database", {}),
        ("export_tables", {}),
        ("scenarios", {"transects": None, "spacing": 1500}),
    ],
)
def test_a_tool_meets_a_full_disk(inputs, tool, options):
    given = contents()
    call(tool, **options)
    before = contents()
    sizes = {len(before[path]) for path in before.keys() - given if path.suffix != ".json"}
    for room in (min(sizes) // 2, max(sizes) * 9 // 10):
        outcome = outcome_of(partial(call, tool, **options), FSIZE=room)
        assert outcome.startswith("refused: Cannot write in") and "partial" not in outcome
        assert {path: data for path, data in contents().items() if path in before} == before
        assert not list(Path().rglob(".tsunami-*"))


def test_a_file_that_a_library_still_holds_gives_its_room_back():
    with ExitStack() as held:
        with pytest.raises(InputError), files.transaction("test", {}):
            file = held.enter_context(files.staged(Path("a.nc")).open("wb", buffering=0))
            file.write(bytes(1000))
            raise RuntimeError("NetCDF: HDF error")
        assert os.fstat(file.fileno()).st_size == 0


def test_the_shell_exits_2_at_a_full_disk(inputs):
    def run():
        assert main(["transects", "--dem=beach.tif", "--spacing=900", "--output=lines.gpkg"]) == 2

    assert outcome_of(run, FSIZE=50_000) == "ok"


def test_a_cache_that_cannot_be_written_stops_the_run_at_once(inputs, monkeypatch):
    def full(*_, **__):
        tries.append(1)
        raise OSError(errno.ENOSPC, "No space left on device")

    tries = []
    monkeypatch.setattr(np, "savez_compressed", full)
    rows = "".join(f"e{at},50,0.5,{100 + at}\n" for at in range(9))
    write_text("waves.csv", "event,return_period,height,crest_duration\n" + rows)
    with pytest.raises(InputError, match=r"^Cannot write in .*cache: No space"):
        call("scenarios", workers=1)
    assert len(tries) <= 2 and not list(Path("out").rglob("*.*"))


@pytest.mark.skipif(sys.platform == "win32", reason="changes the user and the rights through POSIX")
@pytest.mark.parametrize(("locked", "words"), [(".", "Cannot write in"), ("a.csv", "read-only")])
def test_a_read_only_folder_or_file_is_refused(locked, words, monkeypatch):
    def run():
        give_up_root()
        write("a.csv")

    with tempfile.TemporaryDirectory() as folder:  # pytest's own is closed to other users
        monkeypatch.chdir(folder)
        write("a.csv")
        before = contents()
        for path in (".", *before):
            Path(path).chmod(0o777)
        Path(locked).chmod(0o555)
        outcome = outcome_of(run)
        Path().chmod(0o777)
        assert outcome.startswith("refused") and words in outcome and contents() == before


def write_set(text, names=("a.txt", "b/c.txt")):
    with files.transaction("test", {}):
        folder = files.results_folder(Path("out"))
        (folder / "b").mkdir()
        for path in (*(folder / name for name in names), files.staged(Path("other/d.txt"))):
            path.write_text(text)


def interrupt_rename(monkeypatch, number, interruption):
    def replace(source, target):
        if next(numbers) == number:
            interruption()
        return real(source, target)

    numbers, real = count(), Path.replace
    monkeypatch.setattr(Path, "replace", replace)


RENAMES = 5 + 5  # four files and a sidecar leave, and five files come
NEW_NAMES = ("a.txt", "b/c.txt", "new.txt")


@pytest.fixture
def earlier_set():
    write_set("old")
    write_text("out/a.txt-wal", "old")
    return contents()


@pytest.mark.parametrize("number", range(RENAMES))
@pytest.mark.parametrize("error", [PermissionError(errno.EACCES, "In use"), KeyboardInterrupt()])
def test_a_failure_among_the_renames_undoes_them(earlier_set, number, error, monkeypatch):
    def fail():
        raise error

    interrupt_rename(monkeypatch, number, fail)
    expected = InputError if isinstance(error, OSError) else KeyboardInterrupt
    with pytest.raises(expected) as raised:
        write_set("new", NEW_NAMES)
    kept = {path: data for path, data in contents().items() if "new_results_1" in path.parts}
    assert contents() == earlier_set | kept and not list(Path().rglob(".tsunami-*"))
    if expected is InputError:
        assert list(kept.values()).count(b"new") == 4
        assert str(Path("out/new_results_1")) in str(raised.value)
    else:
        assert not kept


@pytest.mark.parametrize("number", range(RENAMES))
def test_a_kill_among_the_renames_mixes_no_sets_and_is_undone(earlier_set, number, monkeypatch):
    def run():
        interrupt_rename(monkeypatch, number, lambda: os.kill(os.getpid(), signal.SIGKILL))
        write_set("new", NEW_NAMES)

    assert outcome_of(run) == "ended with status -9"
    shown = [path for path in Path().rglob("*.txt") if ".tsunami-" not in str(path)]
    assert len({path.read_text() for path in shown}) <= 1
    for folder in list(Path().glob("*/.tsunami-partial-*")):  # as QGIS does
        shutil.rmtree(folder)
    with files.transaction("test", {}):
        files.staged_folder(Path("out")), files.staged_folder(Path("other"))
    assert {path: data for path, data in contents().items() if path in earlier_set} == earlier_set


def test_a_shapefiles_index_goes_with_it():
    write("a.shp")
    write_text("a.qix", "of the earlier features")
    write("a.shp")
    assert not Path("a.qix").exists()


def test_a_build_that_fails_at_the_last_keeps_its_journal(inputs):
    class Impatient(tools.Listener):
        def committing(self):
            raise KeyboardInterrupt

    with tools.listening(Impatient()), pytest.raises(KeyboardInterrupt):
        call("build_database")
    assert call("build_database").computed == 0 and not Path("out.csv.resume").exists()
