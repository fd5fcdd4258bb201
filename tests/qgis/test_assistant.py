"""The study assistant, in a stand-in for the desktop. `make clicks-study` takes its whole way."""

import json
import os
import shutil
import threading
import time
from pathlib import Path

import pytest
from qgis.core import QgsProject, QgsSettings
from qgis.PyQt.QtCore import Qt
from qgis.PyQt.QtTest import QTest
from qgis.PyQt.QtWidgets import QPushButton
from stand_in_desktop import threads, wait_for

STUDY = """\
# By hand
dem = "dem.tif"
catalog = "waves.csv"
spacing = 4000  # wide, to be quick
stage = [0]
"""


class FirstRun:
    def __init__(self):
        self.note, self.when_ready, self.said = self, [], []

    def set_up(self):
        pass

    def show(self, text, *_, **__):
        self.said.append(text)

    show_error = show

    def hide(self):
        pass


@pytest.fixture(scope="module")
def shared_dock(desktop):
    from tsunami_toolbox.ui.assistant.dock import AssistantDock

    dock = desktop.add(AssistantDock(desktop, FirstRun()), Qt.DockWidgetArea.RightDockWidgetArea)
    yield dock
    dock.shut_down()
    assert desktop.map_items() == 0
    QgsSettings().remove("tsunami_toolbox/assistant")


@pytest.fixture
def dock(shared_dock, tmp_path):
    shared_dock.show()
    wait_for(lambda: not shared_dock.session.is_working)
    shared_dock.new.click()
    shared_dock.area.folder.setFilePath(str(tmp_path / "town"))
    return shared_dock


@pytest.fixture
def study(beach, tmp_path):
    for name in ("dem.tif", "waves.csv"):
        shutil.copy(beach / name, tmp_path)
    (tmp_path / "harbour.toml").write_text(STUDY)
    return tmp_path / "harbour.toml"


@pytest.fixture
def tools(monkeypatch):
    """Stands in for the engine's long tools, and lists their calls. The queries stay real."""
    from tsunami_toolbox.processing.client import WORKERS

    class Tools(list):
        def meanwhile(self, feedback):
            pass

    def run(tool, arguments, feedback):
        calls.append(arguments)
        (folder := Path(arguments["output_dir"])).mkdir(exist_ok=True)
        if tool == "study":
            (folder / "report.html").write_text(str(len(calls)))
        elif tool == "new_study":
            text = STUDY.replace(' = "', ' = "../')
            (folder / "study.toml").write_text(f'title = "{arguments["title"]}"\n{text}')
        calls.meanwhile(feedback)
        return {"grade": {"reasons": []}}

    calls = Tools()
    monkeypatch.setattr(WORKERS, "run", run)
    return calls


@pytest.fixture
def drawn(dock, study, tools):
    """A study of the user's own DEM, at step 3."""
    type_in(dock.area.title, "Town")
    type_in(dock.area.place, "9.05, 3")
    go_on(dock)
    dock.data.own.dems.fields[0].line.setText(str(study.with_name("dem.tif")))
    go_on(dock)
    return Path(dock.session.record.study)


def open_at(dock, study, step):
    dock.open_study(study)
    wait_for(lambda: dock.session.facts)
    dock.go_to(step)


def run_it(dock):
    dock.run.start.click()
    wait_for(lambda: not dock.session.is_working and dock.session.facts)


def soon(condition):
    wait_for(condition, 15)


def type_in(line, words):
    line.selectAll()
    QTest.keyClicks(line, words)
    QTest.keyClick(line, Qt.Key.Key_Return)


def go_on(dock):
    assert dock.next.isEnabled()
    dock.next.click()
    wait_for(dock.is_idle)


def edit(dock):
    dock.edit.click()
    wait_for(lambda: dock.editor.is_idle)
    return dock.editor


@pytest.mark.parametrize(
    ("words", "middle"),
    [
        ("41.75, -124.2", (-124.2, 41.75)),
        ("16.9 S 145.8 E", (145.8, -16.9)),
        ("-33,05; -71,6", (-71.6, -33.05)),
        ("-124.2, 41.75", None),
    ],
)
def test_a_typed_place_gets_a_box_on_a_world_map(dock, words, middle):
    type_in(dock.area.place, words)
    area = dock.session.record.area
    assert dock.banner.isVisible() == (middle is None) != dock.next.isEnabled()
    if middle:
        assert ((area[0] + area[2]) / 2, (area[1] + area[3]) / 2) == pytest.approx(middle)
        assert "4.0 km by 4.0 km" in dock.area.verdict.text()
        assert [each.isValid() for each in QgsProject.instance().mapLayers().values()] == [True]


def test_a_box_is_drawn_in_any_crs_and_the_map_tool_is_given_back(dock, desktop):
    dock.area.draw.click()
    desktop.look_at(-4000, -4000, 4000, 4000)
    desktop.drag((3000, -1000), (-3000, 1000))
    assert "6.0 km by 2.0 km" in dock.area.verdict.text()
    assert sum(dock.session.record.area[::2]) / 2 == pytest.approx(3, abs=1e-3)  # UTM zone 31
    assert desktop.canvas.mapTool() is desktop.pan


@pytest.mark.parametrize(
    ("sides", "said", "is_taken"),
    [
        ("179.98 -17 -179.98 -16.97", "4.3 km", True),
        ("10 40 9.9 40.1", "West must be less", False),
        ("10 40 15 45", "too large", False),
        ("nan 40 15 45", "West must be less", False),
    ],
)
def test_typed_edges_are_judged(dock, sides, said, is_taken):
    for line, side in zip(dock.area.sides, sides.split(), strict=True):
        type_in(line, side)
    assert said in dock.area.verdict.text()
    assert dock.next.isEnabled() == is_taken


def test_the_licences_come_before_any_download_and_a_failure_is_told_without_flags(dock, tmp_path):
    type_in(dock.area.title, "Town")
    type_in(dock.area.place, "41.75, -124.2")
    go_on(dock)
    assert all(each["licence"] for each in dock.session.downloads["plan"])
    assert len(dock.data.kinds) == 9
    assert not (dock.next.isEnabled() or (tmp_path / "town").exists())
    dock.data.download.click()  # conftest.py has pointed every service at a closed port
    wait_for(dock.is_idle)
    assert "download failed" in dock.banner.label.text() and "--" not in dock.banner.label.text()
    assert not dock.next.isEnabled()


def test_the_editor_names_a_mistake_by_its_label_and_keeps_the_comments(dock, study):
    dock.open_study(study)
    wait_for(dock.is_idle)
    editor = edit(dock)
    field = next(each for each in editor.form.fields["", 0] if each.key == "spacing")
    for words in ("-5", "3000"):
        assert study.read_text() == STUDY
        field.widget.setText(words)
        editor.save.click()
        wait_for(dock.is_idle)
        if words == "-5":
            assert f'"{field.caption}"' in editor.banner.label.text()
    assert dock.editor is None and study.read_text() == STUDY.replace("4000", "3000")


def test_a_broken_file_can_be_mended_in_the_text(dock, study):
    study.write_text(STUDY.replace('"dem.tif"', "dem.tif"))
    dock.open_study(study)
    wait_for(dock.is_idle)
    assert "not valid TOML" in dock.banner.label.text() and not dock.next.isEnabled()
    editor = edit(dock)
    assert editor.source.isVisible()
    editor.source.setPlainText(STUDY)
    editor.save.click()
    wait_for(dock.is_idle)
    assert dock.next.isEnabled() and not dock.banner.isVisible()


def test_a_study_by_hand_is_cancelled_offered_again_and_finished(dock, study):
    from tsunami_toolbox.ui.assistant.memory import offer_to_resume

    dock.open_study(study)
    wait_for(dock.is_idle)
    assert "datum is not known" in " ".join(dock.session.facts["grade"]["reasons"])
    for _ in range(3):
        go_on(dock)
    dock.run.start.click()
    dock.session.work.widget.findChildren(QPushButton)[-1].click()
    wait_for(dock.is_idle)
    assert dock.run.start.text() == "Resume" and not dock.run.results.isVisible()
    next_start = FirstRun()
    for _ in range(2):
        offer_to_resume(next_start, None)
    assert len(next_start.said) == 1 and "harbour" in next_start.said[0]

    dock.run.start.click()
    wait_for(dock.is_idle, 300)
    shown = [name for name, each in dock.run.products.items() if name and each.isVisible()]
    assert shown == ["project.qgz", "report.html", "map.pdf"] and dock.run.is_up_to_date
    assert Path("harbour_results/report.html").is_file()
    os.utime("waves.csv", (time.time() + 5,) * 2)
    assert not dock.run.is_up_to_date


@pytest.mark.parametrize("name", ["harbour.toml", "waves.csv"])
def test_results_are_out_of_date_once_an_older_file_is_put_in_place(dock, study, tools, name):
    open_at(dock, study, 5)
    run_it(dock)
    assert "is finished" in dock.run.purpose.text()
    Path(name).write_text(Path(name).read_text().replace("400", "500"))
    os.utime(name, (1e9, 1e9))  # as when a backup is restored
    soon(lambda: "is finished" not in dock.run.purpose.text())


def test_a_study_that_is_edited_during_its_run_is_not_finished(dock, study, tools):
    tools.meanwhile = lambda _: study.write_text(STUDY.replace("4000", "3000"))
    open_at(dock, study, 5)
    run_it(dock)
    assert dock.run.has_results and not dock.run.is_up_to_date


def test_results_that_something_else_wrote_are_not_taken_for_the_study_s(dock, study, tools):
    open_at(dock, study, 5)
    run_it(dock)
    Path("harbour_results/report.html").write_text("Of another town")
    assert not dock.run.is_up_to_date
    Path("elsewhere").mkdir()
    Path("elsewhere/report.html").write_text("Of another town")
    type_in(dock.run.folder.line, "elsewhere")
    wait_for(lambda: dock.session.facts)
    assert dock.run.has_results and not dock.run.is_up_to_date


def test_a_study_cannot_take_the_results_folder_of_another(dock, study, tools):
    open_at(dock, study, 5)
    run_it(dock)
    open_at(dock, Path(shutil.copy(study, "village.toml")), 5)
    dock.run.folder.line.setText("harbour_results")  # on macOS, a click does not end the typing
    dock.run.start.click()
    assert "harbour.toml" in dock.banner.label.text() and not dock.session.is_working
    assert dock.run.folder.path() == dock.session.record.results
    assert dock.session.record.results.endswith("village_results")


def test_sheets_that_the_last_run_did_not_print_are_not_offered(dock, study, tools):
    Path("harbour_results").mkdir()
    Path("harbour_results/evacuation.pdf").touch()
    os.utime("harbour_results/evacuation.pdf", (1e9, 1e9))
    open_at(dock, study, 5)
    run_it(dock)
    assert [name for name, e in dock.run.products.items() if e.isVisible()] == ["report.html", ""]


def test_a_mistake_made_in_another_program_is_told_until_it_is_mended(dock, study):
    open_at(dock, study, 3)
    study.write_text(f"{STUDY}spacng = 3")
    soon(lambda: "spacng" in dock.banner.label.text())
    assert not (dock.next.isEnabled() or dock.sources.purpose.text())
    study.write_text(STUDY)
    soon(dock.next.isEnabled)
    assert not dock.banner.isVisible()
    study.unlink()
    soon(lambda: "harbour.toml" in dock.banner.label.text())


def test_no_budget_is_offered_for_waves_that_were_not_computed(dock, study):
    open_at(dock, study, 4)
    study.write_text(f"{STUDY}[source_zones]\n")
    dock.wake()
    assert not dock.budget.purpose.text()  # nothing is known of the study yet
    wait_for(lambda: dock.session.facts)
    assert dock.sources.compute.isVisible()


def test_a_failure_behind_a_closed_panel_is_told(dock, drawn, tools):
    from tsunami_toolbox.processing.client import EngineError

    def fail(_):
        assert is_closed.wait(30)
        raise EngineError("The box holds no shore.")

    tools.meanwhile, is_closed = fail, threading.Event()
    dock.go_to(0)
    type_in(dock.area.place, "50, 10")
    go_on(dock)
    dock.next.click()
    dock.close()
    is_closed.set()
    wait_for(dock.is_idle)
    assert dock.run._note.said[-1:] == ["The box holds no shore."]
    dock.show()
    wait_for(dock.is_idle)
    assert dock.banner.label.text() == "The box holds no shore."


def test_a_study_is_written_again_when_the_user_s_dem_has_changed(dock, drawn, tools):
    dock.session.record.count = 1000
    os.utime("dem.tif", (1e9, 1e9))
    soon(lambda: dock.step == 1 and dock.is_idle())
    assert "have changed" in dock.banner.label.text()
    go_on(dock)
    assert [each.get("count") for each in tools] == [None, 1000]
    Path("dem.tif").unlink()  # the study may have a prepared copy
    assert dock.session.is_written


def test_a_study_opens_as_it_was_written_after_its_box_was_lost(dock, drawn, tools):
    area = dock.session.record.area
    dock.go_to(0)
    type_in(dock.area.sides[0], "-")
    dock.open_study(drawn)
    wait_for(dock.is_idle)
    assert (dock.step, dock.session.record.area, len(tools)) == (2, area, 1)


def test_a_change_that_is_taken_back_leaves_the_study_usable(dock, drawn):
    dock.go_to(0)
    type_in(dock.area.title, "Towns")
    dock.session.take(dock.session.record)  # as at the next start of QGIS
    dock.wake()
    type_in(dock.area.title, "Town")
    go_on(dock)
    go_on(dock)
    assert dock.check.grade.text() and dock.next.isEnabled()


def test_a_cancel_that_comes_too_late_does_not_leave_one_box_for_another(dock, drawn, tools):
    tools.meanwhile = lambda feedback: feedback.cancel()
    dock.go_to(0)
    type_in(dock.area.place, "9.06, 3")
    go_on(dock)
    go_on(dock)
    dock.go_to(0)
    type_in(dock.area.place, "9.05, 3")
    assert not dock.session.is_written


def test_the_name_follows_the_study_file(dock, drawn):
    drawn.write_text(drawn.read_text().replace("Town", "Port"))
    dock.wake()
    wait_for(dock.is_idle)
    assert dock.session.record.title == "Port" and dock.session.is_written


@pytest.mark.parametrize("names", [["study.toml"], ["renamed.toml", "area.gpkg"]])
def test_a_new_study_does_not_go_into_the_folder_of_another(dock, names):
    from tsunami_toolbox.ui.assistant.memory import Record

    dock.session.take(Record.drawn_in(Path.cwd() / "town"))
    Path("town").mkdir()
    for name in names:
        Path("town", name).touch()
    type_in(dock.area.title, "Town")
    type_in(dock.area.place, "9.05, 3")
    go_on(dock)
    assert dock.step == 0 and "holds a study" in dock.banner.label.text()


def test_more_is_downloaded_for_the_earlier_box_so_that_its_files_stay(dock, tools):
    Path("town/data").mkdir(parents=True)
    earlier = {"format_version": 1, "area": [179.9, -17.1, 180.1, -16.9], "files": []}
    Path("town/data/downloads.json").write_text(json.dumps(earlier))
    type_in(dock.area.title, "Town")
    type_in(dock.area.place, "-17, -179.95")
    go_on(dock)
    assert not (tools or dock.session.downloads["is_elsewhere"])
    dock.data.download.click()
    wait_for(dock.is_idle)
    west, south, east, north = map(float, tools[0]["area"].split(","))
    assert [west % 360, south, east % 360, north] == earlier["area"]


def test_unsaved_edits_of_a_layer_are_never_thrown_away(dock, desktop, monkeypatch):
    Path("shelters.geojson").write_text('{"type": "Point", "coordinates": [3, 9]}')
    given = {"path": "shelters.geojson", "name": "Shelters", "style": "", "is_raster": False}
    dock.session.map.show("data", [given])
    (layer,) = QgsProject.instance().mapLayersByName("Shelters")
    assert layer.startEditing() and layer.deleteFeature(0)
    monkeypatch.setattr(desktop, "newProject", lambda asks: False, raising=False)
    monkeypatch.setattr(desktop, "addProject", lambda path: True, raising=False)
    assert not dock.session.map.open_project(Path("project.qgz"))
    dock.session.map.remove("data")
    assert QgsProject.instance().mapLayersByName("Shelters") == [layer]


def test_an_editor_that_was_cancelled_gets_no_late_answer(dock, study, monkeypatch):
    from tsunami_toolbox.ui.assistant.editor import Editor

    answered = []
    open_at(dock, study, 3)
    monkeypatch.setattr(Editor, "_opened", lambda editor, _: answered.append(editor))
    dock.edit.click()
    time.sleep(1)  # the answer is on its way
    dock.editor.reject()
    editor = edit(dock)
    editor.reject()
    assert answered == [editor]


def test_without_an_engine_the_remedy_is_told_and_hides_no_other_problem(dock, monkeypatch):
    from tsunami_toolbox.processing import client

    type_in(dock.area.title, "Town")
    type_in(dock.area.place, "-16.92, 145.78")
    with monkeypatch.context() as patch:
        patch.setattr(client, "candidates", list)
        go_on(dock)
    assert "Set up engine" in dock.banner.label.text() and dock.banner.retry.isVisible()
    assert not (dock.next.isEnabled() or dock.data.download.isEnabled())
    dock.back.click()
    type_in(dock.area.place, "Cairns")
    assert "Type the latitude" in dock.banner.label.text()
    go_on(dock)
    assert dock.data.download.isEnabled() and not dock.banner.isVisible()


def test_an_inland_box_is_told_before_any_download(dock):
    type_in(dock.area.title, "Town")
    type_in(dock.area.place, "50, 10")
    go_on(dock)
    assert "sea" in dock.data.findings.label.text() and not dock.data.download.isEnabled()


def test_a_panel_that_is_unloaded_while_it_is_closed_leaves_no_thread(desktop, study):
    from tsunami_toolbox.ui.assistant.dock import AssistantDock

    before, dock = threads(), AssistantDock(desktop, FirstRun())
    dock.session.read_study()  # as when a job ends behind the closed panel
    dock.shut_down()
    assert threads() <= before
