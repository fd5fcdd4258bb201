"""The window in which any study file is edited, in a form or as text."""

from __future__ import annotations

import re
from pathlib import Path
from typing import Any

from qgis.PyQt.QtGui import QFontDatabase
from qgis.PyQt.QtWidgets import QDialog, QPlainTextEdit, QTabWidget, QVBoxLayout, QWidget

from ...processing.words import tr, with_labels
from ..fields import row
from ..notices import Banner
from ..query_queue import Reply
from .parts import push, text
from .session import Session, Then
from .setting_form import SettingForm

FORM, TEXT = 0, 1


class Editor(QDialog):
    """The text is what counts. The form's changes go into it when the user leaves the form."""

    def __init__(self, parent: QWidget, session: Session) -> None:
        super().__init__(parent)
        self.session, self._study = session, session.record.study
        self.setWindowTitle(tr("Settings of {file}").format(file=Path(self._study).name))
        self.resize(880, 700)
        self.form, self.source = SettingForm(Path(self._study).parent), QPlainTextEdit()
        self.source.setFont(QFontDatabase.systemFont(QFontDatabase.SystemFont.FixedFont))
        self.source.setLineWrapMode(QPlainTextEdit.LineWrapMode.NoWrap)
        self.tabs, self.banner = QTabWidget(), Banner()
        self.tabs.addTab(self.form, tr("Form"))
        self.tabs.addTab(self.source, tr("Text"))
        self.save, self.status = push(tr("Save"), self._save), text(is_small=True)
        layout = QVBoxLayout(self)
        layout.addWidget(self.tabs, 1)
        layout.addWidget(self.banner)
        cancel = push(tr("Cancel"), self.reject)
        layout.addWidget(row(self.status, self.save, cancel, stretched=(0,)))
        self._digest, self._shown = "", FORM
        self._settings: dict[str, Any] = {}
        self.tabs.currentChanged.connect(self._switch)
        self.finished.connect(lambda _: session.queue.drop("editor"))
        self._ask("open_study", {}, self._opened)

    @property
    def is_idle(self) -> bool:
        return not self.session.queue.is_asked("editor")

    def _opened(self, found: dict[str, Any]) -> None:
        self._digest, self._settings = found["digest"], found["settings"]
        self._take(found, TEXT if found["problem"] else FORM)
        self.banner.show_problem(self.session.plain(found["problem"]))

    def _switch(self, tab: int) -> None:
        """Only once the engine has taken the changes, so that none is lost on the way."""
        if tab != self._shown:
            self.tabs.setCurrentIndex(self._shown)
            self._send("edit_study", {}, lambda found: self._take(found, tab))

    def _save(self) -> None:
        self._send("save_study", {"digest": self._digest}, lambda _: self.accept())

    def _take(self, found: dict[str, Any], tab: int) -> None:
        self.source.setPlainText(found["text"])
        if tab == FORM:
            self.form.fill(self._settings, found["values"])
        self._shown = tab
        self.tabs.setCurrentIndex(tab)

    def _send(self, query: str, arguments: dict[str, Any], then: Then) -> None:
        try:
            changes = self.form.changes() if self._shown == FORM else []
        except ValueError as error:
            self.banner.show_problem(str(error))
            return
        self._ask(query, {"text": self.source.toPlainText(), "changes": changes, **arguments}, then)

    def _ask(self, query: str, arguments: dict[str, Any], then: Then) -> None:
        def receive(reply: Reply) -> None:
            if not reply.is_latest:  # this window was cancelled, and another one is asking
                return
            self.banner.show_problem(self._in_our_words(reply.error))
            if not reply.error:
                then(reply.result)
            self._set_waiting(False)

        self._set_waiting(True)
        self.session.queue.ask("editor", query, {"study": self._study, **arguments}, receive)

    def _in_our_words(self, error: str) -> str:
        """The form's user knows a setting by its label, and the text's user by its key."""
        fields = [each for table in self.form.fields.values() for each in table]
        fields.sort(key=lambda each: (each.is_changed, each.is_stated))
        labels = {"--" + each.key.replace("_", "-"): each.caption for each in fields}
        if self._shown == FORM:
            error = re.sub(rf"^{re.escape(self._study)}, [\w-]+: (?=--)", "", error)
        return self.session.plain(with_labels(error, labels))

    def _set_waiting(self, is_waiting: bool) -> None:
        for each in (self.tabs, self.save):
            each.setEnabled(not is_waiting and bool(self._digest))
        idle = tr("An empty field means the default. Point at a field to read what it does.")
        self.status.setText(tr("Checking the study…") if is_waiting else idle)
