"""From a fresh install to the demo's printed map, each step offering the next."""

from __future__ import annotations

from collections.abc import Callable
from functools import partial
from pathlib import Path
from typing import Any

from qgis.core import QgsProject

from ..processing.interpreters import may_be_set_up
from ..processing.words import tr
from .files import open_file, unused_folder
from .messages import Button, Job, Level, Note


class FirstRun:
    def __init__(self, iface: Any) -> None:
        self.iface, self.note = iface, Note(iface)
        self.job: Job | None = None
        self.when_ready: list[Callable[[], None]] = []

    def offer_set_up(self) -> None:
        if not may_be_set_up():
            self.ask_to_set_up()

    def ask_to_set_up(self) -> None:
        if self._is_free():
            text = tr(
                "Setting up the engine downloads about 250 MB from pypi.org, and keeps 1 GB in your"
                " QGIS profile."
            )
            self.note.show(text, buttons=[self._set_up_button()])

    def set_up(self, download_python: bool = False) -> None:
        def failed(error: str) -> None:
            if download_python or not self._ask_to_download(error, self.note.details(error)):
                self.note.show_error(error)

        parameters = {"DOWNLOAD_PYTHON": download_python}
        self._start("set_up_engine", parameters, lambda _: self._say_ready([]), failed)

    def check(self) -> None:
        def tell(found: dict[str, Any]) -> None:
            details = self.note.details(f"{found['FINDINGS']}\n\n{found['ADVICE']}")
            if found["READY"]:
                self._say_ready([details])
            elif not self._ask_to_download(found["ADVICE"], details):
                self.note.show(found["ADVICE"], Level.Warning, [details, self._set_up_button()])

        self._start("check_set_up", {}, tell)

    def run_demo(self) -> None:
        if may_be_set_up():
            self._start("demo", {"OUTPUT_DIR": str(unused_folder("tsunami-demo"))}, self._open_demo)
        else:
            self.ask_to_set_up()

    def stop(self) -> None:
        if self.job:
            self.job.cancel(wait=True)
        self.note.hide()

    def _is_free(self) -> bool:
        return not (self.job and self.job.is_running)

    def _start(
        self,
        name: str,
        parameters: dict[str, Any],
        then: Callable[[dict[str, Any]], None],
        otherwise: Callable[[str], None] | None = None,
    ) -> None:
        if self._is_free():
            self.job = Job(self.note, name, parameters, then, otherwise)

    def _ask_to_download(self, advice: str, details: Button) -> bool:
        """Asks only where the advice offers a download, and returns whether it asked."""
        from ..processing.set_up.remedies import download_offer

        if download_offer() not in advice:
            return False
        question = tr(
            "No Python on this computer is suitable for the engine. Download Python 3.12 into your"
            " QGIS profile? It is about 50 MB, from pypi.org and from astral.sh or github.com."
        )
        download = tr("Download Python"), partial(self.set_up, download_python=True)
        self.note.show(question, Level.Warning, [details, download])
        return True

    def _set_up_button(self) -> Button:
        return tr("Set up engine"), self.set_up

    def _say_ready(self, buttons: list[Button]) -> None:
        demo = tr("Run the demo"), self.run_demo
        self.note.show(tr("The engine is ready."), Level.Success, [*buttons, demo])
        for tell in self.when_ready:
            tell()

    def _open_demo(self, results: dict[str, Any]) -> None:
        # This asks whether to save the open project, and the user may keep it open instead.
        project = QgsProject.instance()
        has_work = project.isDirty() or any(e.isModified() for e in project.mapLayers().values())
        if not has_work or self.iface.newProject(True):
            self.iface.addProject(results["PROJECT"])
        text = tr("The demo is in {folder}. Its coast is invented.")
        folder = Path(results["OUTPUT_DIR"])
        if folder.is_relative_to(Path.home()):
            folder = folder.relative_to(Path.home())
        files = (
            (tr("Open the printed map"), "MAP"),
            (tr("Open the evacuation sheet"), "EVACUATION_MAP"),
            (tr("Open the report"), "REPORT"),
        )
        buttons = [
            (label, partial(open_file, results[key])) for label, key in files if results.get(key)
        ]
        self.note.show(text.format(folder=folder), Level.Success, buttons)
