"""The run-up by each method. A number in doubt or out of date never looks like a good one."""

from __future__ import annotations

from functools import partial

from qgis.PyQt.QtCore import Qt
from qgis.PyQt.QtGui import QBrush, QColor, QIcon, QPixmap
from qgis.PyQt.QtWidgets import QHeaderView, QPushButton, QTableWidget, QTableWidgetItem

from ...processing.words import tr
from ..charts import colours
from ..charts.plot import small_font
from ..notices import plain_tip
from .methods import Answer, Method, Pace
from .session import Session

NAME, RUNUP, DISTANCE, STATUS = range(4)
NUMBER = Qt.AlignmentFlag.AlignRight | Qt.AlignmentFlag.AlignVCenter


class AnswerTable(QTableWidget):
    def __init__(self, session: Session) -> None:
        super().__init__(len(session.methods), 4)
        self._session = session
        self.setFont(small_font(self.font()))
        self.setHorizontalHeaderLabels(
            [tr("Method"), tr("Run-up (m)"), tr("Inland (m)"), tr("Status")]
        )
        self.horizontalHeaderItem(RUNUP).setToolTip(tr("An elevation, in the DEM's datum"))
        self.setEditTriggers(QTableWidget.EditTrigger.NoEditTriggers)
        self.setSelectionMode(QTableWidget.SelectionMode.NoSelection)
        self.setFocusPolicy(Qt.FocusPolicy.NoFocus)
        self.setShowGrid(False)
        self.setWordWrap(False)
        self.setVerticalScrollBarPolicy(Qt.ScrollBarPolicy.ScrollBarAlwaysOff)
        self.setHorizontalScrollBarPolicy(Qt.ScrollBarPolicy.ScrollBarAlwaysOff)
        for row, method in enumerate(session.methods):
            swatch = QPixmap(9, 9)
            swatch.fill(QColor(method.colour))
            self.setItem(row, NAME, QTableWidgetItem(QIcon(swatch), method.label))
            self.item(row, NAME).setToolTip(plain_tip(method.help))
            for column in (RUNUP, DISTANCE, STATUS):
                self.setItem(row, column, QTableWidgetItem())
            self.item(row, RUNUP).setTextAlignment(NUMBER)
            self.item(row, DISTANCE).setTextAlignment(NUMBER)
        self._fit_to_rows()

    def show_session(self) -> None:
        for row, method in enumerate(self._session.methods):
            answer = self._session.answers.get(method.name)
            is_old = answer is not None and not answer.is_current
            is_doubtful = answer is not None and not answer.is_ok and not is_old
            texts = (*_figures(answer), self._status(method, answer))
            tip = "\n".join([answer.status, *answer.warnings]) if answer and not is_old else ""
            for column, text in zip((RUNUP, DISTANCE, STATUS), texts):
                item, font = self.item(row, column), self.font()
                font.setItalic(is_old or answer is None)
                font.setBold(column == RUNUP and not (is_old or is_doubtful))
                ink = colours.INK if is_doubtful else colours.GREY if font.italic() else None
                item.setText(text)
                item.setFont(font)
                item.setToolTip(plain_tip(tip))
                item.setForeground(QBrush(QColor(ink)) if ink else self.palette().text())
                item.setBackground(QBrush(QColor(colours.PALE_ORANGE)) if is_doubtful else QBrush())
            if method.pace is Pace.ON_REQUEST:
                self._offer(row, method, self._session.can_run and not any(texts))

    def _status(self, method: Method, answer: Answer | None) -> str:
        session = self._session
        if method.name in session.running:
            queue = session.quick if method.pace is Pace.QUICK else session.slow
            return tr("starting…") if queue.is_starting else tr("updating…")
        if answer is None:
            return ""
        has_notes = answer.warnings or session.common_warnings
        return tr("ok, see notes") if answer.is_ok and has_notes else answer.verdict

    def _offer(self, row: int, method: Method, is_offered: bool) -> None:
        if not is_offered:
            self.removeCellWidget(row, STATUS)
        elif self.cellWidget(row, STATUS) is None:
            start = QPushButton(tr("Run"))
            start.clicked.connect(partial(self._run, method.name))
            self.setCellWidget(row, STATUS, start)

    def _run(self, name: str, *_: bool) -> None:
        self._session.run(name)

    def _fit_to_rows(self) -> None:
        """Columns keep their widths, or they would jitter during a drag."""
        metrics, rows, columns = self.fontMetrics(), self.verticalHeader(), self.horizontalHeader()
        height = metrics.height() + 4
        rows.hide()
        columns.setFont(self.font())
        rows.setMinimumSectionSize(height)
        rows.setDefaultSectionSize(height)
        columns.setFixedHeight(height + 2)
        columns.setSectionResizeMode(QHeaderView.ResizeMode.Fixed)
        columns.setStretchLastSection(True)
        self.resizeColumnsToContents()
        widest = metrics.horizontalAdvance("88.88 ± 0.88") + 20
        self.setColumnWidth(RUNUP, max(self.columnWidth(RUNUP), widest))
        status = max(map(metrics.horizontalAdvance, (tr("not computed"), tr("ok, see notes")))) + 14
        self.setMinimumWidth(sum(map(self.columnWidth, (NAME, RUNUP, DISTANCE))) + status)
        self.setFixedHeight((self.rowCount() + 1) * height + 2 + 2 * self.frameWidth())


def _figures(answer: Answer | None) -> tuple[str, str]:
    if answer is None:
        return "", ""
    if answer.runup_m is None:
        return "—", "—"
    runup, distance = f"{answer.runup_m:.2f}", f"{answer.distance_m:.0f}"
    if answer.is_lower_bound:
        return f"≥ {runup}", f"≥ {distance}"
    if not answer.is_ok:
        return f"({runup})", f"(≥ {distance})" if answer.reached_end else f"({distance})"
    return f"{runup} ± {max(answer.error_m, 0.01):.2f}" if answer.error_m else runup, distance
