import csv
import math
import sys
from pathlib import Path

import pytest
from qgis.core import QgsProject
from qgis.gui import QgsMapToolEdit
from qgis.PyQt.QtCore import Qt
from qgis.PyQt.QtGui import QImage
from qgis.PyQt.QtWidgets import QApplication, QDockWidget
from stand_in_desktop import EAST, NORTH, RIGHT, UTM, loaded, threads, wait_for, workers_of

# Four cells 10 m wide, on ground 1 m high: flooded often, seldom, never, and not modelled.
STUDY = """
import numpy as np, made_up_hazard as made
often, seldom = ([[a, b, 0, np.nan]] * 3 for a, b in ((1.05, 0), (3.05, 2.05)))
made.curves_of([('<b>often', 50, often), ('seldom', 400, seldom)], level=[0, 1, 2, 3])
"""
BOTH, SELDOM = -math.expm1(-1 / 50 - 1 / 400), -math.expm1(-1 / 400)
SIDE = Qt.DockWidgetArea.RightDockWidgetArea


@pytest.fixture(scope="module")
def study(in_engine, tmp_path_factory):
    folder = tmp_path_factory.mktemp("probed")
    in_engine(STUDY, folder)
    return folder


@pytest.fixture(scope="module")
def shared_dock(desktop):
    from tsunami_toolbox.ui.probe import ProbeDock

    dock = desktop.add(ProbeDock(desktop), SIDE)
    yield dock
    dock.shut_down()


@pytest.fixture
def dock(shared_dock, desktop, study, monkeypatch):
    raised = []
    monkeypatch.setattr(sys, "excepthook", lambda _, error, __: raised.append(error))
    loaded(study / "curves.tif")
    shared_dock.set_return_periods([100, 500])
    desktop.look_at(-20, -40, 60, 10, "EPSG:4326")
    yield shared_dock
    shared_dock.grab()
    assert not raised


def settled(dock):
    wait_for(dock.is_idle)
    return dock.values()


def test_a_click_gives_the_poisson_curve_and_the_last_click_wins(dock, desktop):
    desktop.click(15, -15)
    desktop.click(5, -15)
    values = settled(dock)
    assert values["zeta_m"] == [0, 1, 2, 3]
    assert values["annual_probability"] == pytest.approx([BOTH, BOTH, SELDOM, SELDOM], rel=1e-5)
    assert values["group seldom"] == pytest.approx([SELDOM] * 4, rel=1e-5)
    between = 1 + (BOTH + math.expm1(-1 / 100)) / (BOTH - SELDOM)
    assert f"100 years: {between:.2f} m" in dock.summary.text()
    assert "500 years: at least 3 m" in dock.summary.text()
    desktop.click(15, -15)
    assert dock.values() == {}
    assert settled(dock)["annual_probability"] == pytest.approx([SELDOM] * 3 + [0], rel=1e-5)
    assert "100 years: not reached" in dock.summary.text()


def test_dry_and_not_modelled_and_outside_are_told_apart(dock, desktop):
    desktop.click(25, -15)
    assert settled(dock)["annual_probability"] == [0] * 4
    assert "No scenario exceeds 0 m" in dock.summary.text()
    desktop.click(35, -15)
    assert settled(dock) == {}
    assert "Not modelled" in dock.summary.text()
    desktop.click(-10, -15)
    assert settled(dock) == {}
    assert "outside" in dock.banner.label.text()
    assert not dock.export.figure_menu.isEnabled()


def test_a_drag_or_some_clicks_give_the_cross_section(dock, desktop):
    desktop.drag((1, -15), (39, -15))
    values = settled(dock)
    assert values["distance_m"][-1] == pytest.approx(38, abs=0.3)
    assert values["probability_over_0_m"] == pytest.approx([BOTH, SELDOM, 0, None], rel=1e-5)
    depth = 2 + (SELDOM + math.expm1(-1 / 500)) / SELDOM
    assert values["zeta_500_years_m"] == pytest.approx([3, depth, 0, None], rel=1e-4)
    assert values["surface_500_years_m"] == pytest.approx([4, depth + 1, None, None], rel=1e-4)
    assert values["lower_bound_500_years"] == [1, 0, 0, 0]
    assert "lower bound" in dock.notes.toPlainText()
    dock.inputs.line.click()
    for place in ((5, -25), (5, -5), (25, -5)):
        desktop.click(*place)
    desktop.click(0, 0, RIGHT)
    assert settled(dock)["distance_m"][-1] == pytest.approx(40, abs=0.5)
    dock.inputs.point.click()


def test_the_figure_and_the_values_are_copied_and_saved(dock):
    dock.probe_line([(EAST + 1, NORTH - 15), (EAST + 39, NORTH - 15)], UTM)
    settled(dock)
    dock.save_values("values.csv")
    rows = list(csv.DictReader(Path("values.csv").read_text().splitlines()))
    assert [row["probability_over_0_m"] for row in rows] == [
        f"{BOTH:.6g}",
        f"{SELDOM:.6g}",
        "0",
        "",
    ]
    assert float(rows[0]["x"]) == EAST + 1
    dock.export.values_menu.menu().actions()[0].trigger()
    assert QApplication.clipboard().text() == Path("values.csv").read_text().replace(",", "\t")
    dock.save_figure("figure.png")
    dock.save_figure("figure.svg")
    dock.export.figure_menu.menu().actions()[0].trigger()
    assert QApplication.clipboard().image().size() == QImage("figure.png").size()
    assert all(words in Path("figure.svg").read_text() for words in ("500 years", "Not modelled"))
    dock.save_values("absent/values.csv")
    assert "Cannot write" in dock.banner.label.text()


def test_bad_input_and_a_removed_layer_leave_no_answer(dock, desktop, study):
    desktop.click(5, -15)
    assert settled(dock)
    dock.set_return_periods(["2,500"])
    assert settled(dock) == {}
    assert "whole years" in dock.banner.label.text()
    dock.set_return_periods([2500])
    QgsProject.instance().removeMapLayer(dock.inputs.curves.layer)
    assert settled(dock) == {}
    assert desktop.map_items() == 0
    dock.set_curves(loaded(study / "dem.tif"))
    assert settled(dock) == {}
    assert "does not hold hazard curves" in dock.banner.label.text()


def test_a_tool_that_qgis_may_return_to_outlives_its_dock_until_it_is_safe(dock, desktop):
    editing, tool = QgsMapToolEdit(desktop.canvas), dock.tool
    desktop.canvas.setMapTool(editing)
    tools = desktop.map_tools()
    dock.close()
    assert desktop.map_tools() == tools
    desktop.canvas.setMapTool(tool)  # as QGIS does when editing ends
    wait_for(lambda: desktop.map_tools() == tools - 1)
    assert desktop.canvas.mapTool() is desktop.pan
    dock.show()


def test_behind_another_tab_it_leaves_the_map_alone(dock, desktop):
    other = desktop.add(QDockWidget(), SIDE)
    desktop.window.tabifyDockWidget(dock, other)
    for front, tool in ((other, desktop.pan), (dock, dock.tool)):
        QApplication.processEvents()
        front.raise_()
        wait_for(lambda tool=tool: desktop.canvas.mapTool() is tool, 20)
    desktop.window.removeDockWidget(other)


def test_it_holds_the_map_tool_and_a_worker_only_while_it_is_open(dock, desktop):
    desktop.click(5, -15)
    settled(dock)
    (process,), before = workers_of(dock.queue), threads()
    dock.hide()
    wait_for(lambda: process.poll() is not None and len(before - threads()) == 3)
    assert desktop.canvas.mapTool() is desktop.pan
    assert desktop.map_items() == 0
    dock.show()
    assert desktop.canvas.mapTool() is dock.tool
    assert desktop.map_items() == 1
    desktop.canvas.setMapTool(desktop.pan)
    assert not dock.inputs.point.isChecked()
