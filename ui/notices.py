"""Where a dock speaks. Everything is plain text, as it may hold the user's own names."""

from __future__ import annotations

import html
from collections.abc import Sequence

from qgis.PyQt.QtCore import Qt, pyqtSignal
from qgis.PyQt.QtWidgets import QFrame, QHBoxLayout, QLabel, QPlainTextEdit, QPushButton

from ..processing.words import tr


def plain_label(text: str = "", wraps: bool = False) -> QLabel:
    label = QLabel()
    label.setTextFormat(Qt.TextFormat.PlainText)
    label.setWordWrap(wraps)
    label.setText(text)
    return label


def heading(text: str = "", wraps: bool = False) -> QLabel:
    label = plain_label(text, wraps)
    font = label.font()
    font.setBold(True)
    label.setFont(font)
    return label


def plain_tip(text: str) -> str:
    """A tool tip guesses whether it is rich text, so make sure; this also lets it wrap."""
    return "".join(f"<p>{html.escape(line)}</p>" for line in text.splitlines())


class Notes(QPlainTextEdit):
    """Warnings, a few lines at a time."""

    def __init__(self, lines: int) -> None:
        super().__init__()
        self.setReadOnly(True)
        self.setPlaceholderText(tr("No warnings"))
        self.document().setDocumentMargin(2)
        self.setFixedHeight(lines * self.fontMetrics().lineSpacing() + 10)

    def show_notes(self, notes: Sequence[str]) -> None:
        text = "\n".join(f"• {note}" for note in dict.fromkeys(notes))
        if text != self.toPlainText():  # or it would scroll back under the reader
            self.setPlainText(text)


class Banner(QFrame):
    """Why there is no answer; hidden while there is nothing to say."""

    retried = pyqtSignal()

    def __init__(self) -> None:
        super().__init__()
        self.setStyleSheet(
            "Banner { background: #fdecea; border: 1px solid #d55e00; border-radius: 3px }"
            " QLabel { color: #5f2120; background: transparent }"
        )
        self.label = plain_label(wraps=True)
        self.label.setTextInteractionFlags(Qt.TextInteractionFlag.TextSelectableByMouse)
        self.label.setMinimumWidth(100)  # a long path must not widen the dock
        self.retry = QPushButton(tr("Try again"))
        self.retry.clicked.connect(self.retried)
        row = QHBoxLayout(self)
        row.setContentsMargins(6, 3, 6, 3)
        row.addWidget(self.label, 1)
        row.addWidget(self.retry, 0, Qt.AlignmentFlag.AlignTop)
        self.hide()

    def show_problem(self, problem: str, missing_engine: str = "") -> None:
        if missing_engine:  # its last line is the remedy, which matters most
            failures, _, remedy = missing_engine.rpartition("\n")
            problem = f"{remedy}\n{failures}".strip()
        self.label.setText(problem)
        self.retry.setVisible(bool(missing_engine))
        self.setVisible(bool(problem))
