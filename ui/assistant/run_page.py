"""Step 6: the run, which can be cancelled and resumed, and what it has made."""

from __future__ import annotations

from functools import partial
from pathlib import Path
from typing import Any

from qgis.PyQt.QtWidgets import QSpinBox

from ...processing.project_algorithm import STALE
from ...processing.words import tr
from ..fields import row
from ..files import open_file
from ..messages import Button, Level, Note
from ..notices import heading, plain_label
from .memory import FINISHED, RUNNING, STOPPED, remembered
from .page import Page
from .parts import Findings, Pile, push, text
from .path_fields import PathField
from .session import Session
from .stamps import digest, stamp
from .wording import doubt_of_time, duration, lack_of_room, size

PROJECT, REPORT = "project.qgz", "report.html"


class RunPage(Page):
    def __init__(self, session: Session, note: Note) -> None:
        super().__init__(session, tr("Run"), tr("Run the study"), "")
        self._note, self._plan, self.floods_done = note, text(), 0
        self._expected = ""  # what stays true of the plan during the run
        self.folder, self.cores = PathField(is_folder=True), QSpinBox()
        self.cores.setRange(0, 1024)
        self.cores.setSpecialValueText(tr("All"))
        self.start = push("", self._run)
        self._options = Pile(
            row(plain_label(tr("Folder of the results")), self.folder, stretched=(1,)),
            row(plain_label(tr("Cores to use")), self.cores, plain_label(), stretched=(2,)),
        )
        self.products = {
            PROJECT: push(tr("Open the project"), self._open_project),
            REPORT: push(tr("Open the report"), partial(self._open, REPORT)),
            "map.pdf": push(tr("Open the printed map"), partial(self._open, "map.pdf")),
            "evacuation.pdf": push(
                tr("Open the evacuation sheets"), partial(self._open, "evacuation.pdf")
            ),
            "": push(tr("Open the folder"), partial(self._open, "")),
        }
        self._no_sheets = text(is_small=True)
        self.findings, self._results_title = Findings(), heading(wraps=True)
        self.results = Pile(
            self._results_title, *self.products.values(), self._no_sheets, self.findings, spacing=4
        )
        self.lay_out(self._plan, self._options, self.start, self.results)
        self.folder.line.editingFinished.connect(self._move)
        self.folder.chosen.connect(self._move)
        self.cores.setKeyboardTracking(False)
        self.cores.valueChanged.connect(self._take_cores)

    @property
    def _results(self) -> Path:
        return Path(self.session.record.results)

    @property
    def has_results(self) -> bool:
        return (self._results / REPORT).is_file()

    @property
    def is_up_to_date(self) -> bool:
        """Only of a run that was made here is it known which files it read."""
        session = self.session
        is_finished = session.facts and session.record.state == FINISHED and self._is_own_report
        return bool(is_finished) and session.record.ran_on == digest(session.files)

    @property
    def _is_own_report(self) -> bool:
        return self.has_results and stamp(self._results / REPORT) == self.session.record.report

    def can_go_on(self) -> bool:
        return False

    def enter(self) -> None:
        self.folder.line.setText(self.session.record.results)
        self.cores.setValue(self.session.record.cores)
        self._ask_plan()

    def leave(self) -> None:
        self.session.queue.drop("plan")

    def refresh(self) -> None:
        session, is_done = self.session, self.is_up_to_date
        is_running = session.is_working and session.record.state == RUNNING
        is_stopped = not is_running and session.record.state in (RUNNING, STOPPED)
        if is_running:
            words = tr(
                "You may close this panel. If you cancel or close QGIS, the finished floods are"
                " kept, and you can resume later."
            )
        elif is_stopped:
            words = tr("The run has stopped. Its finished floods are kept, so you can resume it.")
        elif is_done:
            words = tr("The study is finished. Read the report's first page before you use a map.")
        else:
            words = tr("The study runs in the background. You can cancel it, and resume it later.")
        self.purpose.setText(words)
        again = tr("Run again") if self.has_results else tr("Run the study")
        self.start.setText(tr("Resume") if is_stopped else again)
        for each in (self.start, self._options):
            each.setEnabled(not session.is_working and session.facts is not None)
        self._plan.setVisible(not is_done and bool(self._plan.text()))
        self._show_results(is_done)

    def _show_results(self, is_done: bool) -> None:
        self.results.setVisible(
            self.has_results and bool(self.session.facts) and not self.session.is_working
        )
        self._results_title.setText(
            tr("Results") if is_done else tr("Results of an earlier run, which may be out of date")
        )
        for name, each in self.products.items():
            each.setVisible(self._is_offered(name))
        has_evacuation = bool(self.session.facts and self.session.facts["has_evacuation"])
        self._no_sheets.setText(
            tr("There are no evacuation sheets, because the study has no settings for evacuation.")
        )
        self._no_sheets.setVisible(self.session.facts is not None and not has_evacuation)
        warnings = self.session.record.warnings if self._is_own_report else []
        hint = tr("A name in quotes is a setting. To change it, search for it under Settings.")
        self.findings.show_findings([*warnings, *[hint] * any('"' in each for each in warnings)])

    def _is_offered(self, name: str) -> bool:
        """A sheet is printed after its report, so an older one shows another run."""
        try:
            made, reported = ((self._results / e).stat().st_mtime for e in (name, REPORT))
        except OSError:
            return False
        return made >= reported or not name.endswith(".pdf")

    def _move(self) -> bool:
        """Whether the field named another folder, even one that was refused."""
        session, record = self.session, self.session.record
        folder = record.folder / Path(self.folder.path() or record.results).expanduser()
        is_other = folder.resolve() != self._results.resolve()
        users = [
            each.study
            for each in remembered()
            if each.study != record.study and (each.state or each.report)
            if Path(each.study).is_file() and Path(each.results).resolve() == folder.resolve()
        ]
        if is_other and users:
            words = tr("That folder holds the results of {study}. Choose another folder.")
            session.fail(words.format(study=users[0]))
        elif is_other:
            record.results, record.state, record.report = str(folder), "", ""
            session.fail("")
            session.keep()
            session.read_study()
        self.folder.line.setText(record.results)
        return is_other

    def _take_cores(self, count: int) -> None:
        if count != self.session.record.cores:
            self.session.record.cores = count
            self.session.keep()
            self._ask_plan()

    def _ask_plan(self) -> None:
        session, self._expected = self.session, ""
        self._plan.clear()
        if session.facts and not (session.is_working or self.is_up_to_date):
            self._plan.setText(tr("Estimating the time…"))
            arguments = {**session.place, "workers": self.cores.value() or None}
            session.ask("plan", "study_plan", arguments, self._show_plan)

    def _show_plan(self, plan: dict[str, Any]) -> None:
        self.floods_done = plan["reused"]
        expected = tr("Expect about {time} in all.")
        self._expected = expected.format(time=duration(plan["expected_seconds"]))
        self._expected += doubt_of_time(plan)
        words = tr(
            "Floods to map: {count}. Of those, already done: {done}. Expect about {time}, {memory}"
            " of memory and {disk} of disk."
        )
        self._plan.setText(
            words.format(
                count=f"{plan['count']:,}",
                done=f"{plan['reused']:,}",
                time=duration(plan["expected_seconds"]),
                memory=size(plan["memory_mb"]),
                disk=size(plan["disk_mb"]),
            )
            + doubt_of_time(plan)
            + lack_of_room(plan)
        )

    def _run(self) -> None:
        session, record = self.session, self.session.record
        if self._move():  # on macOS, a click on a button does not end the typing
            return
        self._plan.setText("" if session.queue.is_asked("plan") else self._expected)
        session.queue.close()  # the run may need that worker's memory
        self._note.hide()
        record.state, record.ran_on, record.was_offered = RUNNING, digest(session.files), False
        session.keep()
        parameters = {
            "STUDY": record.study,
            "OUTPUT_DIR": record.results,
            "WORKERS": self.cores.value() or None,
        }
        session.run(tr("Running the study"), "study", parameters, self._finished, self._stopped)

    def _stopped(self) -> None:
        self.session.record.state = STOPPED
        self.session.keep()
        self._plan.clear()
        if self.isVisible():
            self._ask_plan()

    def _finished(self, result: dict[str, Any]) -> None:
        record = self.session.record
        # Old sheets have just been printed again. If that failed, a later warning says so.
        found = [e for e in result.get("warning_details", []) if STALE not in e["message"]]
        later = map(self.session.plain, result["later_warnings"])
        record.warnings = [*self.session.warnings(found), *later]
        record.state, record.report = FINISHED, stamp(self._results / REPORT)
        self.session.keep()
        if not self.isVisible():
            buttons: list[Button] = [
                (tr("Open the report"), partial(open_file, self._results / REPORT)),
                (
                    tr("Open the project"),
                    partial(self.session.map.open_project, self._results / PROJECT),
                ),
            ]
            words = tr('The study "{title}" is finished.').format(title=record.title)
            self._note.show(words, Level.Success, buttons)

    def _open(self, name: str) -> None:
        open_file(self._results / name)

    def _open_project(self) -> None:
        self.session.map.open_project(self._results / PROJECT)
