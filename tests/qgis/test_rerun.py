"""Running again into outputs that the project shows."""

import os
import time
from pathlib import Path

import pytest
from processing_calls import Watcher, run
from qgis import core


def run_and_load(name, **parameters):
    import processing

    values = {k: str(v) if isinstance(v, Path) else v for k, v in parameters.items()}
    return processing.runAndLoadResults(f"tsunami:{name}", values)


def layers():
    return list(core.QgsProject.instance().mapLayers().values())


def open_files():
    links = (os.path.realpath(link) for link in Path("/proc/self/fd").iterdir())
    return {link for link in links if link.startswith(str(Path.cwd()))}


@pytest.fixture
def cast(beach):
    def cast(spacing, how=run_and_load):
        output = Path("t.gpkg").absolute()
        return how("transects", DEM=str(beach / "dem.tif"), SPACING=spacing, OUTPUT=output)

    return cast


def test_a_loaded_layer_shows_the_new_features_once_and_keeps_the_users_changes(cast):
    cast(2000)
    (layer,) = layers()
    layer.setOpacity(0.25)
    layer.setName("Mine")
    count = cast(500)["COUNT"]
    assert layers() == [layer] and layer.isValid()
    assert len(list(layer.getFeatures())) == count
    assert (layer.opacity(), layer.name()) == (0.25, "Mine")
    assert isinstance(layer.renderer(), core.QgsRuleBasedRenderer)


def test_no_file_is_open_while_a_folder_of_results_is_replaced(beach, monkeypatch):
    from tsunami_toolbox.processing.loaded_layers import LoadedLayers

    def simulate(height):
        Path("wave.csv").write_text(f"time,level\n0,0\n60,{height}\n120,0\n900,0\n")
        return run_and_load(
            "simulate",
            DEM=str(beach / "dem.tif"),
            BOUNDARY_SERIES=Path("wave.csv").absolute(),
            DURATION=900,
            RESOLUTION=100,
            SNAPSHOTS=300,
            OUTPUT_DIR=Path("out").absolute(),
        )

    def release(self, files):
        held = real(self, files)
        seen.append(open_files())
        return held

    def highest():
        (eta,) = (each for each in layers() if Path(each.source()).name == "eta.tif")
        return eta.dataProvider().bandStatistics(1).maximumValue

    simulate(0.5)
    before, low, seen, real = layers(), highest(), [], LoadedLayers.release
    assert open_files() and any(isinstance(each, core.QgsMeshLayer) for each in before)
    monkeypatch.setattr(LoadedLayers, "release", release)
    simulate(1.5)
    # The mesh library of old QGIS never closes a netCDF file, even when its layer is deleted.
    leaked = {"snapshots.nc"} if core.Qgis.QGIS_VERSION_INT < 32800 else set()
    assert [{Path(each).name for each in files} - leaked for files in seen] == [set()]
    assert layers() == before and all(each.isValid() for each in before)
    assert highest() > 2 * low


def test_a_layer_that_now_holds_another_quantity_gets_its_legend():
    from tsunami_toolbox.processing.styling import STYLES, Styler

    def labels():
        return [item.label for item in shader().colorRampItemList()]

    def shader():
        return layer.renderer().shader().rasterShaderFunction()

    Path("a.asc").write_text("ncols 1\nnrows 1\nxllcorner 0\nyllcorner 0\ncellsize 1\n1\n")
    layer = core.QgsRasterLayer("a.asc", "a")
    assert (STYLES / "speed.qml").exists()
    Styler("zeta", name="Depth").update(layer)
    depths = labels()
    Styler("speed", name="Speed").update(layer)
    assert labels() != depths and layer.name() == "Speed"


def test_unsaved_edits_and_the_new_result_are_both_kept(cast):
    cast(2000)
    (layer,) = layers()
    layer.startEditing()
    layer.deleteFeature(next(layer.getFeatures()).id())
    with pytest.raises(core.QgsProcessingException, match=r"not saved.*new_results_1"):
        cast(500, run)
    assert layer.isModified() and Path("new_results_1/t.gpkg").exists()
    layer.rollBack()


def test_a_run_in_the_background_does_the_same(cast, beach):
    cast(2000)
    (layer,) = layers()
    before, ended = layer.featureCount(), []
    algorithm = core.QgsApplication.processingRegistry().algorithmById("tsunami:transects")
    context, feedback = core.QgsProcessingContext(), Watcher()
    context.setProject(core.QgsProject.instance())
    values = {"DEM": str(beach / "dem.tif"), "SPACING": 500, "OUTPUT": str(Path.cwd() / "t.gpkg")}
    task = core.QgsProcessingAlgRunnerTask(algorithm, values, context, feedback)
    task.executed.connect(lambda is_done, _: ended.append(is_done))
    core.QgsApplication.taskManager().addTask(task)
    while not ended:
        core.QgsApplication.processEvents()
        time.sleep(0.01)
    assert ended == [True] and layer.featureCount() > 3 * before


def test_a_map_that_a_viewer_holds_open_is_saved_under_another_name(monkeypatch):
    from tsunami_toolbox.processing.printing.job import put_in_place

    def replace(source, target):
        if target.name == "map.pdf":
            raise PermissionError
        return real(source, target)

    real, feedback = Path.replace, Watcher()
    monkeypatch.setattr(Path, "replace", replace)
    Path("draft.pdf").write_text("new")
    kept = put_in_place(Path("draft.pdf"), Path("map.pdf"), feedback)
    assert kept.read_text() == "new" and kept.name in feedback.warnings[0]
