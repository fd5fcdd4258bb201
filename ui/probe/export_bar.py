"""The buttons that copy and save what the probe shows."""

from __future__ import annotations

from pathlib import Path
from typing import Callable

from qgis.core import QgsProject
from qgis.PyQt.QtCore import pyqtSignal
from qgis.PyQt.QtWidgets import QApplication, QFileDialog, QHBoxLayout, QMenu, QToolButton, QWidget

from ...processing.words import tr
from ..fields import button
from .export import Page, as_table, write_whole
from .view import Columns


class ExportBar(QWidget):
    failed = pyqtSignal(str)

    def __init__(self) -> None:
        super().__init__()
        self._page: Page | None = None
        self._columns: Columns = {}
        layout = QHBoxLayout(self)
        layout.setContentsMargins(0, 0, 0, 0)
        layout.addStretch()
        self.figure_menu = self._menu(
            tr("Figure"), "/mActionSaveMapAsImage.svg", self.copy_figure, self._choose_figure_file
        )
        self.values_menu = self._menu(
            tr("Values"), "/mActionOpenTable.svg", self.copy_values, self._choose_values_file
        )
        self.offer(None, {})

    def offer(self, page: Page | None, columns: Columns) -> None:
        self._page, self._columns = page, columns
        self.figure_menu.setEnabled(page is not None)
        self.values_menu.setEnabled(bool(columns))

    def copy_figure(self) -> None:
        if self._page:
            QApplication.clipboard().setImage(self._page.image())

    def copy_values(self) -> None:
        QApplication.clipboard().setText(as_table(self._columns, "\t"))

    def save_figure(self, path: Path) -> None:
        """As SVG if the name ends so, and else as PNG."""
        if self._page:
            self._write(path, self._page.encoded(path.suffix.lower() == ".svg"))

    def save_values(self, path: Path) -> None:
        if self._columns:
            self._write(path, as_table(self._columns, ",").encode("utf-8"))

    def _write(self, path: Path, content: bytes) -> None:
        try:
            write_whole(path, content)
        except OSError as error:
            self.failed.emit(tr("Cannot write {path}: {reason}").format(path=path, reason=error))
        else:
            self.failed.emit("")

    def _menu(
        self, text: str, icon: str, copy: Callable[[], None], save: Callable[[], None]
    ) -> QToolButton:
        made = button(text, icon)
        menu = QMenu(made)
        menu.addAction(tr("Copy"), copy)
        menu.addAction(tr("Save as…"), save)
        made.setMenu(menu)
        made.setPopupMode(QToolButton.ToolButtonPopupMode.InstantPopup)
        self.layout().addWidget(made)
        return made

    def _choose_figure_file(self) -> None:
        if path := self._choose(tr("Save the figure"), ["png", "svg"]):
            self.save_figure(path)

    def _choose_values_file(self) -> None:
        if path := self._choose(tr("Save the values"), ["csv"]):
            self.save_values(path)

    def _choose(self, title: str, endings: list[str]) -> Path | None:
        """The dialog adds the ending itself, so that it asks before it replaces a file."""
        filters = {f"{ending.upper()} (*.{ending})": ending for ending in endings}
        dialog = QFileDialog(self, title, QgsProject.instance().homePath(), ";;".join(filters))
        dialog.setAcceptMode(QFileDialog.AcceptMode.AcceptSave)
        dialog.setDefaultSuffix(endings[0])
        dialog.filterSelected.connect(lambda name: dialog.setDefaultSuffix(filters[name]))
        chosen = Path(dialog.selectedFiles()[0]) if dialog.exec() else None
        dialog.deleteLater()
        return chosen
