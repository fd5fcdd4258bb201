"""The study assistant's panel: its six steps, and the way from one to the next."""

from __future__ import annotations

from pathlib import Path
from typing import Any

from qgis.PyQt.QtCore import Qt, QTimer
from qgis.PyQt.QtWidgets import QFileDialog, QStackedWidget, QTabBar, QVBoxLayout, QWidget

from ...processing.interpreters import may_be_set_up
from ...processing.words import tr
from ..charts.plot import small_font
from ..dock import EngineDock
from ..fields import button, row
from ..first_run import FirstRun
from ..notices import Banner, heading, plain_label, plain_tip
from .area_page import AreaPage
from .budget_page import BudgetPage
from .check_page import CheckPage
from .data_page import DataPage
from .editor import Editor
from .memory import Record
from .page import Page
from .parts import Pile, push, scrolled, text
from .run_page import RunPage
from .session import Session, new_record
from .sources_page import SourcesPage

AREA, DATA, CHECK, SOURCES, BUDGET, RUN = range(6)
WATCH_MS = 1000  # between looks at the study's files


class AssistantDock(EngineDock):
    """A run goes on while the panel is closed."""

    def __init__(self, iface: Any, first_run: FirstRun) -> None:
        super().__init__(iface, tr("Study assistant"), "TsunamiAssistant")
        session = self.session = Session(self, iface)
        self.area, self.data, self.check = AreaPage(session), DataPage(session), CheckPage(session)
        self.sources, self.budget = SourcesPage(session), BudgetPage(session)
        self.run = RunPage(session, first_run.note)
        self.pages: list[Page] = [
            *(self.area, self.data, self.check, self.sources, self.budget, self.run)
        ]
        self.editor: Editor | None = None
        self.step = AREA
        self._shown_facts: dict[str, Any] | None = None
        self._note, self._unseen_problem = first_run.note, ""
        self._watch = QTimer(self)
        self._watch.timeout.connect(self._follow_files)
        self._lay_out(first_run)
        session.changed.connect(self._refresh)
        session.failed.connect(self._show_problem)
        self.step = self._step_to_start_at()

    @property
    def best_width(self) -> int:
        """That at which the six steps have their whole names."""
        return int(self._tabs.sizeHint().width()) + 12

    def open_study(self, path: Path) -> None:
        self._take(Record.of_file(path.absolute()))

    def go_to(self, step: int) -> None:
        self.session.fail(self.session.study_problem if step >= CHECK else "")
        self._show_step(step)
        self._follow_files()

    def is_idle(self) -> bool:
        return self.session.queue.is_idle and not self.session.is_working

    def wake(self) -> None:
        if self.session.is_written or not self.session.record.is_drawn:
            self.session.read_study()  # another program may have changed it
        self.go_to(self.step)
        self._watch.start(WATCH_MS)
        if problem := self._unseen_problem:
            self._unseen_problem = ""
            self._show_problem(problem)

    def rest(self) -> None:
        self._watch.stop()
        if self.editor:
            self.editor.reject()
        self.pages[self.step].leave()
        self.session.queue.close()
        self.session.map.show_area(None)

    def clear(self) -> None:
        """Nothing here comes from the project."""

    def change_sides(self, is_in_front: bool) -> None:
        if not is_in_front:
            self.area.tool.hand_back()

    def shut_down(self) -> None:
        if not self._is_shut_down:
            self.session.end()
            super().shut_down()
            self.area.tool.dispose()

    def _lay_out(self, first_run: FirstRun) -> None:
        self.new = button(tr("New study"), "/mActionFileNew.svg")
        self.open = button(tr("Open…"), "/mActionFileOpen.svg", tr("Open any study file"))
        self.edit = button(tr("Settings…"), "/mActionOptions.svg", tr("Edit the study file"))
        self.new.clicked.connect(lambda: self._take(new_record()))
        self.open.clicked.connect(lambda: self._choose_study())
        self.edit.clicked.connect(lambda: self._edit_study())
        self._tabs, self._stack, self.banner = QTabBar(), QStackedWidget(), Banner()
        for number, page in enumerate(self.pages, 1):
            self._tabs.addTab(f"{number} {page.tab}")
            self._stack.addWidget(scrolled(page))
        self._tabs.setFont(small_font(self._tabs.font()))
        self._tabs.setUsesScrollButtons(False)
        self._tabs.setElideMode(Qt.TextElideMode.ElideRight)
        self._tabs.currentChanged.connect(self._choose_tab)
        self.banner.retried.connect(self.wake)
        need = tr(
            "The assistant needs the toolbox's engine. Setting it up downloads about 250 MB from"
            " pypi.org, and keeps 1 GB in your QGIS profile."
        )
        self._set_up = Pile(text(need), push(tr("Set up engine"), first_run.set_up))
        first_run.when_ready.append(self._engine_is_ready)
        self.back, self.next = push(tr("Back"), self._go_back), push(tr("Next"), self._go_on)
        self._status, self._name, body = text(is_small=True), heading(wraps=True), QWidget()
        layout = QVBoxLayout(body)
        layout.setContentsMargins(4, 4, 4, 4)
        layout.addWidget(row(self.new, self.open, self.edit, plain_label(), stretched=(3,)))
        for each in (self._name, self._set_up, self._tabs):
            layout.addWidget(each)
        layout.addWidget(self._stack, 1)
        layout.addWidget(self.banner)
        layout.addWidget(self.session.work.widget)
        layout.addWidget(row(self._status, self.back, self.next, stretched=(0,)))
        self.setWidget(body)

    def _show_step(self, step: int) -> None:
        facts = self.session.facts
        self.pages[self.step].leave()
        self.step, self._shown_facts = step, facts
        self._tabs.setCurrentIndex(step)
        self._stack.setCurrentIndex(step)
        # Once the study is written, its own area counts, which the user may have edited.
        area = self.session.record.area if step < CHECK else (facts or {}).get("outline")
        self.session.map.show_area(area if step < RUN else None)
        self.pages[step].enter()
        self._refresh()

    def _follow_files(self) -> None:
        """Another program, or QGIS itself, may change them while the panel is open."""
        session = self.session
        if self.step < CHECK or self.editor or not (self.is_open and self._is_free):
            return
        if session.is_written or not session.record.is_drawn:
            session.follow_files()
        else:
            self.go_to(DATA)
            session.fail(
                tr("The study's files have changed. Choose Next to write the study again.")
            )

    @property
    def _is_free(self) -> bool:
        return not (self.session.is_working or self.session.queue.is_asked("count"))

    def _step_to_start_at(self) -> int:
        record = self.session.record
        if not self.session.is_written:
            return AREA if record.is_drawn else CHECK
        return RUN if record.state else CHECK

    def _take(self, record: Record) -> None:
        self.pages[self.step].leave()
        self.session.map.remove("data")
        self.step = AREA  # which shows nothing of the study's file
        self.session.take(record)
        self.step = self._step_to_start_at()
        self.wake()

    def _engine_is_ready(self) -> None:
        if self.is_open:
            self.wake()

    def _choose_study(self) -> None:
        kinds, folder = tr("Study files (*.toml)"), str(self.session.record.folder)
        if path := QFileDialog.getOpenFileName(self, tr("Open a study"), folder, kinds)[0]:
            self.open_study(Path(path))

    def _edit_study(self) -> None:
        def closed(is_saved: int) -> None:
            editor.deleteLater()
            self.editor = None
            if is_saved:
                self.session.read_study()
            if self.is_open and (is_saved or self.session.facts):
                self.go_to(self.step)

        self.pages[self.step].leave()
        editor = self.editor = Editor(self, self.session)
        editor.finished.connect(closed)
        editor.open()

    def _choose_tab(self, step: int) -> None:
        """Forwards, the step that is left is finished first, as by Next."""
        if step == self.step:
            return
        self._tabs.setCurrentIndex(self.step)
        page = self.pages[self.step]
        if step > self.step and page.can_go_on() and not self.session.is_working:
            page.go_on(lambda: self._arrive(step))
        else:
            self.go_to(step)

    def _go_on(self) -> None:
        self._choose_tab(self.step + 1)

    def _go_back(self) -> None:
        self.go_to(self.step - 1)

    def _arrive(self, step: int) -> None:
        """As near to it as can be reached."""
        reached = next(
            (at for at in range(step, self.step + 1, -1) if self.pages[at].is_reachable()),
            self.step + 1,
        )
        if self.is_open:
            self.go_to(min(reached, RUN))
        else:
            self.step = min(reached, RUN)

    def _show_problem(self, problem: str) -> None:
        missing = self.session.queue.missing_engine
        self.banner.show_problem(problem, missing * (problem == self.session.plain(missing)))
        if problem and not self.is_open:
            self._unseen_problem = problem
            self._note.show_error(problem)

    def _refresh(self) -> None:
        session, page = self.session, self.pages[self.step]
        if session.facts is not self._shown_facts and self.is_open and self.step >= CHECK:
            # A changed setting may need the offshore hazard to be computed again.
            is_early = self.step == BUDGET and session.facts and not page.is_reachable()
            self._show_step(SOURCES if is_early else self.step)
            return
        is_free = self._is_free
        self._tabs.blockSignals(True)  # disabling a tab must not choose another
        for at, each in enumerate(self.pages):
            self._tabs.setTabEnabled(at, at == self.step or (is_free and each.is_reachable()))
        self._tabs.setCurrentIndex(self.step)
        self._tabs.blockSignals(False)
        self.back.setEnabled(self.step > AREA and self._tabs.isTabEnabled(self.step - 1))
        self.next.setEnabled(is_free and page.can_go_on())
        self.next.setVisible(self.step < RUN)
        self.new.setEnabled(is_free)
        self.open.setEnabled(is_free)
        self.edit.setEnabled(is_free and session.is_written)
        self._set_up.setVisible(not may_be_set_up())
        self._name.setText(session.record.title or tr("New study"))
        self._name.setToolTip(plain_tip(session.record.study))
        is_reading = any(map(session.queue.is_asked, ("facts", "downloads", "count")))
        doing = tr("Starting the engine…") if session.queue.is_starting else tr("Reading…")
        self._status.setText(doing if is_reading else "")
        page.refresh()
