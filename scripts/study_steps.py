"""The study assistant's steps, as a user's clicks. `study_by_clicks.py` runs them."""

import json
import os
from collections.abc import Callable
from pathlib import Path
from typing import Any

import mouse
from clicked_steps import (
    HOME,
    LONG,
    RESULTS,
    follow,
    install,
    menu,
    on_map,
    our_menu,
    our_plugin,
    shoot,
)
from qgis import core, utils
from qgis.PyQt import QtWidgets as widgets
from qgis.PyQt.QtCore import QObject, QPoint, QUrl, pyqtSlot
from qgis.PyQt.QtGui import QDesktopServices

STUDY = Path(os.environ["STUDY"])
TOWN, CORNERS = "41.752, -124.195", ((-124.21, 41.765), (-124.178, 41.735))
SCENARIOS = int(os.environ.get("SCENARIOS", "12"))
WHOLE_RUN = LONG + 120 * SCENARIOS  # seconds
FILES_BETWEEN_STOPS = 4  # in the cache


class Opened(QObject):
    """Stands in for the user's browser and PDF reader."""

    def __init__(self) -> None:
        super().__init__()
        self.files: list[Path] = []
        QDesktopServices.setUrlHandler("file", self, "take")

    @pyqtSlot(QUrl)
    def take(self, url: QUrl) -> None:
        self.files.append(Path(url.toLocalFile()))


def dock() -> Any:
    return our_plugin().menu.docks["assistant"]


async def wait(condition: Callable[[], Any] = lambda: True, seconds: float = LONG) -> None:
    """Until the assistant is idle. A message in its red banner is a failure."""
    await mouse.rest(1)
    banner = dock().banner
    await mouse.until(lambda: banner.isVisible() or (dock().is_idle() and condition()), seconds)
    if banner.isVisible():
        raise RuntimeError(banner.label.text())


async def go_on() -> None:
    step = dock().step
    await mouse.press("Next", dock())
    await wait(lambda: dock().step == step + 1)


async def shoot_page(name: str) -> None:
    """The screen, and the page to its end if it is too long for that."""
    await shoot(name)
    page = dock().pages[dock().step]
    if page.height() > page.parent().height():
        page.grab().save(str(RESULTS / f"{name}_whole_page.png"))


async def area() -> None:
    await our_menu("Study assistant")
    await shoot("01_opened")
    page = dock().area
    await mouse.press("Show a world map", dock())
    await shoot("02_world")
    await mouse.click(page.title)
    await mouse.type_text("Crescent City, with an invented town")
    await mouse.fill(page.folder, STUDY)
    await mouse.click(page.place)
    await mouse.type_text(TOWN, then="Return")
    await mouse.press("Draw the box", dock())
    await mouse.drag(utils.iface.mapCanvas().viewport(), *map(on_map, CORNERS))
    await shoot_page("03_area")
    await go_on()


async def data() -> None:
    await shoot_page("04_offer")
    tabs = dock().data.sides
    await mouse.click(tabs, tabs.tabRect(1).center())
    await shoot_page("05_own_data")
    await mouse.click(tabs, tabs.tabRect(0).center())
    await mouse.press("Agree and download", dock())
    await shoot("06_downloading")
    await wait()
    await shoot_page("07_downloaded")
    await go_on()
    await shoot_page("08_check")


async def settings() -> None:
    await mouse.press("Settings", dock())
    editor = await mouse.until(lambda: dock().editor)
    await mouse.until(lambda: editor.is_idle, LONG)
    await shoot("09_settings")
    field = next(each for each in editor.form.fields["", 0] if each.key == "return_period")
    periods = field.widget.text()
    await mouse.click(field.widget)
    await mouse.type_text("100, -500")
    await mouse.press("Save", editor)
    await mouse.until(editor.banner.isVisible)
    await shoot("10_settings_refused")
    await mouse.click(field.widget)
    await mouse.type_text(periods)
    await mouse.click(editor.form.search)
    await mouse.type_text("count")
    fields = editor.form.fields["source_zones", 0]
    await mouse.click(next(each for each in fields if each.key == "count").widget)
    await mouse.type_text(SCENARIOS)
    await shoot("10_settings_found")
    await mouse.click(editor.tabs.tabBar(), editor.tabs.tabBar().tabRect(1).center())
    await mouse.until(editor.source.isVisible)
    await shoot("11_settings_text")
    await mouse.press("Save", editor)
    await wait(lambda: dock().editor is None)
    await go_on()


async def sources() -> None:
    await shoot("12_sources")
    if dock().sources.compute.isVisible():
        await mouse.press("Compute the offshore hazard", dock())
        await mouse.rest(8)
        await shoot("13_computing")
        await wait()
    await shoot_page("14_offshore")
    await mouse.press("Show all zones", dock())
    await shoot("14_zones")
    await go_on()


async def budget() -> None:
    for count in (50, SCENARIOS):
        await mouse.click(dock().budget.buttons[count], QPoint(8, 8))
    await shoot_page("15_budget")
    await go_on()
    await wait()
    await shoot("16_ready")


def cached() -> int:
    return len(list((STUDY / "results" / "scenarios" / "cache").glob("*.npz")))


async def run_a_while(caption: str) -> None:
    enough = cached() + FILES_BETWEEN_STOPS
    await mouse.press(caption, dock())
    await mouse.until(lambda: cached() >= enough or not dock().session.is_working, LONG)
    if not dock().session.is_working:
        raise RuntimeError(f"The run ended too soon. {dock().banner.label.text()}")


async def cancel_and_resume() -> None:
    await run_a_while("Run the study")
    await shoot("17_running")
    await mouse.press("Cancel", dock())
    await wait()
    await shoot("18_cancelled")
    await run_a_while("Resume")


async def close_qgis() -> None:
    """QGIS first asks whether to cancel the task, and then whether to save the project."""
    await menu("Project", "Exit QGIS")
    await mouse.find(widgets.QMessageBox)
    await shoot("19_closing")
    await mouse.press("Yes")
    await mouse.until(lambda: not dock().session.is_working)
    await menu("Project", "Exit QGIS")
    answers = widgets.QMessageBox.StandardButton
    for _ in range(3):  # it also asks about layers that lie under /tmp
        box = await mouse.find(widgets.QMessageBox)
        await mouse.click(box.button(answers.Discard) or box.button(answers.Yes))
    raise RuntimeError("QGIS did not close.")


async def resume() -> None:
    await shoot("20_started_again")
    await mouse.press("Open the study assistant")
    await wait()
    await shoot("21_reopened")
    if not dock().run.floods_done:
        raise RuntimeError("No flood was kept.")
    await mouse.press("Resume", dock())
    await wait(seconds=WHOLE_RUN)
    await shoot_page("22_finished")


async def results() -> None:
    opened = Opened()
    for caption in ("report", "printed map", "evacuation sheets"):
        await mouse.press(f"Open the {caption}", dock())
    await mouse.until(lambda: len(opened.files) == 3)
    if not all(each.stat().st_size > 10_000 for each in opened.files):
        raise RuntimeError(f"One of {opened.files} is nearly empty.")
    await mouse.press("Open the project", dock())
    await mouse.until(lambda: core.QgsProject.instance().fileName().endswith("project.qgz"))
    await shoot("23_project")


async def steps(iface: Any) -> dict[str, Any]:
    if os.environ["VISIT"] == "second":
        return await follow(iface, [resume, results])
    found = await follow(iface, [install, area, data, settings, sources, budget, cancel_and_resume])
    (HOME / "answer.json").write_text(json.dumps(found))  # no step can end after QGIS has
    await close_qgis()
    return found
