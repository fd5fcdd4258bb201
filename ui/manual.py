"""The manual's pages in a window, as they ship with the plugin."""

from __future__ import annotations

from typing import Any

from qgis.PyQt.QtCore import QUrl
from qgis.PyQt.QtWidgets import QDialog, QHBoxLayout, QPushButton, QTextBrowser, QVBoxLayout

from ..processing import PLUGIN_FOLDER
from ..processing.words import tr


class Manual(QDialog):
    def __init__(self, parent: Any) -> None:
        super().__init__(parent)
        self.setWindowTitle(tr("Manual"))
        self.resize(1060, 760)
        self.page = QTextBrowser()
        self.page.setOpenExternalLinks(True)
        buttons = QHBoxLayout()
        for caption, act in (
            (tr("Back"), self.page.backward),
            (tr("Tutorial"), lambda: self.open_page("docs/tutorial.md")),
            (tr("Contents"), lambda: self.open_page("README.md")),
        ):
            button = QPushButton(caption)
            button.clicked.connect(lambda _=False, act=act: act())
            buttons.addWidget(button)
        buttons.addStretch()
        layout = QVBoxLayout(self)
        layout.addLayout(buttons)
        layout.addWidget(self.page)
        self.open_page("docs/tutorial.md")

    def open_page(self, name: str) -> None:
        self.page.setSource(QUrl.fromLocalFile(str(PLUGIN_FOLDER / name)))
