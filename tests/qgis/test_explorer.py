import math
import signal
import sys
from contextlib import contextmanager
from dataclasses import replace
from pathlib import Path

import pytest
from qgis.core import QgsCoordinateReferenceSystem, QgsProject
from qgis.PyQt.QtCore import Qt
from stand_in_desktop import (
    EAST,
    NORTH,
    RIGHT,
    UTM,
    drag,
    loaded,
    threads,
    tool,
    wait_for,
    workers_of,
)

SHAPE = {"tanb0": 0.03, "tanb1": 0.01, "tanb2": 0.05, "d1": 150, "d2": 3000}
BOTTOM = Qt.DockWidgetArea.BottomDockWidgetArea
LINE = [(EAST - 5900, NORTH), (EAST + 1900, NORTH)]


@pytest.fixture(scope="module")
def shared_dock(desktop):
    from tsunami_toolbox.ui.explorer import ExplorerDock

    dock = desktop.add(ExplorerDock(desktop), BOTTOM)
    yield dock
    dock.shut_down()


@pytest.fixture
def dock(shared_dock, desktop, monkeypatch):
    raised = []
    monkeypatch.setattr(sys, "excepthook", lambda _, error, __: raised.append(error))
    shared_dock.set_wave(1, 300)
    desktop.look_at(-6500, -2000, 2500, 2000)
    yield shared_dock
    shared_dock.grab()
    shared_dock.ground.mode.setCurrentIndex(0)
    desktop.canvas.setMapTool(desktop.pan)
    assert not raised


def settled(dock):
    wait_for(dock.is_idle)
    return dock.answers()


def cells(dock, name):
    row = [method.name for method in dock.session.methods].index(name)
    return [dock.table.item(row, column).text() for column in (1, 2, 3)]


def limit_on_map(dock, desktop):
    """The end of the flooded stretch, which is drawn first."""
    return desktop.metres(dock.flood_on_map.bands[0].asGeometry().asPolyline()[-1])


@contextmanager
def stalled(queue):
    (process,) = workers_of(queue)
    process.send_signal(signal.SIGSTOP)
    try:
        yield process
    finally:
        process.send_signal(signal.SIGCONT)


def test_every_method_answers_as_its_tool_does(dock):
    dock.set_parameters(list(SHAPE.values()))
    answers = settled(dock)
    assert len(answers) == 4
    for name, answer in answers.items():
        expected = tool("profile_runup", **SHAPE, height=1, crest_duration=300, method=name)
        assert answer.runup_m == pytest.approx(expected["runup_m"], rel=1e-6)
        assert answer.status == expected["status"]
    assert cells(dock, "flume")[::2] == [f"{answers['flume'].runup_m:.2f}", "ok"]
    assert cells(dock, "synolakis")[::2] == [
        f"({answers['synolakis'].runup_m:.2f})",
        "out of range",
    ]
    assert answers["synolakis"].status in dock.notes.toPlainText()


def test_a_line_dragged_in_another_crs_gives_the_beach_and_a_limit(dock, desktop, beach):
    loaded(beach / "dem.tif")
    desktop.look_at(-6500, -2000, 2500, 2000, "EPSG:4326")
    dock.ground.on_map.click()
    desktop.drag((1500, 300), (-5000, 300))
    answers = settled(dock)
    fit = dock.session.fit["parameters"]
    assert [fit[n]["value"] for n in ("tanb0", "tanb2", "d2")] == pytest.approx(
        [1 / 50, 1 / 25, 200], rel=0.02
    )
    flume = answers["flume"]
    assert flume.is_ok
    assert limit_on_map(dock, desktop) == pytest.approx((50 * flume.runup_m, 300), abs=12)
    assert cells(dock, "database") == ["—", "—", "out of range"]
    assert dock.profile.tabText(1) == "Outside the database"
    desktop.look_at(-6500, -2000, 2500, 2000, "EPSG:3857")
    assert limit_on_map(dock, desktop) == pytest.approx((50 * flume.runup_m, 300), abs=12)


def test_a_line_of_clicks_keeps_its_corner_and_one_on_land_is_refused(dock, desktop, beach):
    loaded(beach / "dem.tif")
    dock.ground.on_map.click()
    for place in ((-4000, -1500), (-2000, 0), (1000, 0)):
        desktop.click(*place)
    desktop.click(1500, 1500, RIGHT)
    assert settled(dock)
    assert dock.session.profile["inland"][0] == pytest.approx(-4500, rel=0.01)
    desktop.drag((500, 0), (1500, 0))
    assert settled(dock) == {}
    assert "no shoreline" in dock.banner.label.text().lower()
    assert cells(dock, "flume") == ["", "", ""]


def test_a_picked_transect_answers_as_the_runup_tool_does(dock, desktop, beach):
    cast = tool("transects", dem=beach / "dem.tif", spacing=1000, output=Path("t.gpkg"))["output"]
    tool("runup", transects=cast, height=1, crest_duration=300, output=Path("runup.gpkg"))
    layer = loaded(Path("runup.gpkg").absolute())
    wanted = list(layer.getFeatures())[1]
    north = wanted.geometry().vertexAt(0).y() - NORTH
    desktop.look_at(-6500, -2000, 2500, 2000, "EPSG:3857")
    dock.ground.mode.setCurrentIndex(1)
    dock.ground.on_map.click()
    desktop.click(0, north + 500)
    assert settled(dock) == {}
    desktop.click(0, north + 20)
    assert settled(dock)["flume"].runup_m == pytest.approx(wanted["runup_m"], abs=1e-4)
    shore = 10 / 3  # between the cells at -10 m, 0.4 m deep, and at 10 m, 0.2 m high
    limit = shore + wanted["distance_m"], north
    assert limit_on_map(dock, desktop) == pytest.approx(limit, abs=0.2)
    layer.startEditing()
    layer.deleteFeature(wanted.id())
    assert settled(dock) == {}
    assert "no longer" in dock.banner.label.text()
    layer.rollBack()


def test_a_drag_sets_the_wave_and_old_numbers_never_pass_for_new(dock):
    dock.set_parameters(list(SHAPE.values()))
    settled(dock)
    plane = dock.wave.plane
    plane.grab()
    with stalled(dock.session.quick):
        drag(plane, *(plane.frame.pixel(t, h) for t, h in ((300, 1), (500, 0.2), (900, 2))))
        assert dock.answers() == {}
        assert cells(dock, "flume") == ["", "", "updating…"]
        assert cells(dock, "database")[2] == "updating…"
        assert dock.table.item(1, 1).font().italic()
    expected = tool("profile_runup", **SHAPE, height=2, crest_duration=900, method="database")
    assert settled(dock)["database"].runup_m == pytest.approx(expected["runup_m"], rel=1e-6)
    dock.wave.sliders[0].setValue(dock.wave.sliders[0].maximum())
    wait_for(lambda: "database" in dock.answers())
    assert dock.answers()["database"].status.startswith("outside the database: height is 20")


def test_a_stuck_flume_holds_up_nothing_and_gives_way_to_the_next(dock, monkeypatch):
    monkeypatch.setattr("tsunami_toolbox.ui.query_queue.PATIENCE", 0.1)
    dock.set_parameters(list(SHAPE.values()))
    settled(dock)
    with stalled(dock.session.slow) as process:
        dock.set_wave(2, 300)
        wait_for(lambda: dock.session.slow._duty[0].workers.busy and "database" in dock.answers())
        assert "flume" not in dock.answers()
        dock.set_wave(0.5, 600)
        flume = settled(dock)["flume"]
        assert process.poll() is not None
    expected = tool("profile_runup", **SHAPE, height=0.5, crest_duration=600)
    assert flume.runup_m == pytest.approx(expected["runup_m"], rel=1e-6)


def test_a_film_goes_with_its_answer_when_the_quick_worker_dies(dock):
    dock.set_parameters(list(SHAPE.values()))
    settled(dock)
    with stalled(dock.session.quick) as process:
        dock.set_wave(2, 300)
        dock.play()
        wait_for(lambda: dock.session.frames)
        process.kill()
        assert settled(dock) == {}
    assert dock.session.frames is None
    assert "stopped unexpectedly" in dock.banner.label.text()


def test_dragging_a_series_window_chooses_the_crest(dock):
    def crest(time, start, height, duration):
        return (
            height * math.sin(math.pi * (time - start) / duration) * (0 < time - start < duration)
        )

    rows = (f"{t},{crest(t, 500, 0.5, 400) + crest(t, 2500, 1.5, 600)}" for t in range(0, 4000, 5))
    Path("wave.csv").write_text("\n".join(["time,level", *rows]))
    dock.set_parameters(list(SHAPE.values()))
    dock.set_series("wave.csv", (2300, 3300))
    answers = settled(dock)
    for name in ("flume", "database"):
        expected = tool("profile_runup", **SHAPE, height=1.5, crest_duration=600, method=name)
        assert answers[name].runup_m == pytest.approx(expected["runup_m"], rel=0.02)
    plot = dock.wave.series
    plot.grab()
    drag(plot, plot.frame.pixel(2800, 0), plot.frame.pixel(700, 0))
    assert plot.span == pytest.approx((200, 1200))
    settled(dock)
    assert dock.wave.reading.text() == "H = 0.5 m    T = 400 s"
    assert "higher outside the window" in dock.notes.toPlainText()
    drag(plot, plot.frame.pixel(1200, 0), plot.frame.pixel(450, 0))
    assert settled(dock) == {}
    assert "no crest" in dock.banner.label.text()
    dock.set_series("absent.csv")
    assert settled(dock) == {}
    assert "does not exist" in dock.banner.label.text()


def test_the_film_reaches_the_flumes_limit_and_ends_with_its_wave(dock, desktop, beach):
    dock.set_dem(loaded(beach / "dem.tif"))
    dock.set_line(LINE, UTM)
    dock.play(holds_at_peak=True)
    flume = settled(dock)["flume"]
    front = desktop.metres(dock.flood_on_map.bands[-1].getPoint(0))
    assert front == pytest.approx((flume.distance_m, 0), abs=0.03 * flume.distance_m)
    peak = dock.player.frame
    dock.grab()
    dock.player.toggle.click()
    wait_for(lambda: dock.player.frame > peak)
    dock.set_wave(2, 300)
    assert dock.player.frame is None


@pytest.mark.parametrize("clears", [True, False])
def test_answers_go_with_their_dem(dock, desktop, beach, clears):
    dem, _ = loaded(beach / "dem.tif"), loaded(beach / "dem.tif")
    dock.set_line(LINE, UTM)
    wait_for(dock.answers)
    if clears:
        QgsProject.instance().clear()
        assert desktop.map_items() == 0
    else:
        QgsProject.instance().removeMapLayer(dem)
        assert "Choose a DEM" in dock.banner.label.text()
    assert settled(dock) == {}
    assert not dock.flood_on_map.bands


def test_a_dems_assigned_crs_and_its_unit_are_used(dock, beach):
    dem = loaded(beach / "dem.tif")
    dem.setCrs(other := QgsCoordinateReferenceSystem("EPSG:32610"))
    dock.ground.unit.setCurrentText("ft")
    dock.set_line(LINE, other)
    wait_for(dock.answers)
    assert dock.session.profile["toe_depth"] == pytest.approx(0.3048 * 5900 / 25, rel=1e-3)


def test_a_method_on_request_waits_for_its_button_and_closing_leaves_nothing(
    desktop, beach, monkeypatch
):
    from tsunami_toolbox.ui.explorer import ExplorerDock, methods, session

    flume, *others = methods.methods()
    listed = [replace(flume, pace=methods.Pace.ON_REQUEST), *others]
    monkeypatch.setattr(session, "methods", lambda: listed)
    dem, before, items = loaded(beach / "dem.tif"), threads(), desktop.map_items()
    tools = desktop.map_tools()
    dock = desktop.add(ExplorerDock(desktop), BOTTOM)
    dock.set_dem(dem)
    dock.set_line(LINE, UTM)
    assert set(settled(dock)) == {method.name for method in others} - {"hybrid"}
    dock.table.cellWidget(0, 3).click()
    assert settled(dock)["flume"].is_ok
    dock.ground.on_map.click()
    desktop.click(0, 0)
    processes = workers_of(dock.session.quick, dock.session.slow)
    assert len(processes) == 2
    assert desktop.map_items() > items + 3
    dock.close()
    assert all(process.poll() is not None for process in processes)
    wait_for(lambda: threads() <= before)
    assert desktop.map_items() == items
    assert desktop.canvas.mapTool() is desktop.pan
    dock.show()
    dock.shut_down()  # while its workers start
    wait_for(lambda: threads() <= before)
    assert (desktop.map_items(), desktop.map_tools()) == (items, tools)


def test_a_missing_engine_is_told_in_the_dock_and_can_be_tried_again(desktop, monkeypatch):
    from tsunami_toolbox.processing import client
    from tsunami_toolbox.ui.explorer import ExplorerDock

    with monkeypatch.context() as patch:
        patch.setattr(client, "candidates", list)
        dock = desktop.add(ExplorerDock(desktop), BOTTOM)
        dock.set_parameters(list(SHAPE.values()))
        assert settled(dock) == {}
    assert dock.banner.isVisible()
    assert client.set_up_advice() in dock.banner.label.text()
    dock.banner.retry.click()
    wait_for(dock.answers)
    assert not dock.banner.isVisible()
    dock.shut_down()


def test_the_statuses_stay_in_sight_in_a_narrow_dock(dock, desktop):
    narrow = int(1.9 * dock.table.minimumWidth())  # fonts differ among machines
    for width in (narrow, 2 * narrow):
        desktop.window.resize(width, 800)
        desktop.window.resizeDocks([dock], [400], Qt.Orientation.Vertical)
        wait_for(lambda width=width: dock.width() == width, 20)
        wait_for(lambda: dock.table.visibleRegion().boundingRect() == dock.table.rect(), 20)
        assert dock.wave.isVisible() == (width > narrow)


def test_the_explorer_offers_every_method_of_the_toolbox():
    from qgis.core import QgsApplication
    from tsunami_toolbox.ui.explorer.methods import methods

    algorithm = QgsApplication.processingRegistry().algorithmById("tsunami:profile_runup")
    (choice,) = (each for each in algorithm.inputs if each.name == "method")
    assert {method.name for method in methods()} == set(choice.options)
