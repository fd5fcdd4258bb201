"""The manual's pages in a window, as they ship with the plugin."""

from __future__ import annotations

import re
from typing import Any

from qgis.PyQt.QtCore import Qt, QUrl
from qgis.PyQt.QtGui import QImage, QTextCharFormat, QTextCursor
from qgis.PyQt.QtWidgets import QDialog, QHBoxLayout, QPushButton, QTextBrowser, QVBoxLayout

from ..processing import PLUGIN_FOLDER
from ..processing.words import tr

WIDTH, HEIGHT = 1060, 760
PICTURE_WIDTH = WIDTH - 80


class _Browser(QTextBrowser):
    """Qt's Markdown neither makes anchors of headings nor fits pictures to the window."""

    def __init__(self) -> None:
        super().__init__()
        self.setOpenExternalLinks(True)
        self.sourceChanged.connect(self._go_to_heading)

    def loadResource(self, kind: int, name: QUrl) -> Any:
        content = super().loadResource(kind, name)
        if content and name.path().endswith(".png"):
            picture = QImage.fromData(content)
            if picture.width() > PICTURE_WIDTH:
                smoothly = Qt.TransformationMode.SmoothTransformation
                return picture.scaledToWidth(PICTURE_WIDTH, smoothly)
        return content

    def _go_to_heading(self, link: QUrl) -> None:
        block = self.document().begin()
        while link.fragment() and block.isValid():
            anchor = re.sub(r"[^\w -]", "", block.text().lower()).replace(" ", "-")
            if block.blockFormat().headingLevel() and anchor == link.fragment():
                mark, cursor = QTextCharFormat(), QTextCursor(block)
                mark.setAnchor(True)
                mark.setAnchorNames([anchor])
                cursor.movePosition(cursor.MoveOperation.EndOfBlock, cursor.MoveMode.KeepAnchor)
                cursor.mergeCharFormat(mark)
                self.scrollToAnchor(anchor)
                return
            block = block.next()


class Manual(QDialog):
    def __init__(self, parent: Any) -> None:
        super().__init__(parent)
        self.setWindowTitle(tr("Manual"))
        self.resize(WIDTH, HEIGHT)
        self.page = _Browser()
        buttons = QHBoxLayout()
        for caption, act in (
            (tr("Back"), self.page.backward),
            (tr("Tutorial"), lambda: self.open_page("docs/start/tutorial.md")),
            (tr("Contents"), lambda: self.open_page("docs/index.md")),
        ):
            button = QPushButton(caption)
            button.clicked.connect(lambda _=False, act=act: act())
            buttons.addWidget(button)
        buttons.addStretch()
        layout = QVBoxLayout(self)
        layout.addLayout(buttons)
        layout.addWidget(self.page)
        self.open_page("docs/start/tutorial.md")

    def open_page(self, name: str) -> None:
        self.page.setSource(QUrl.fromLocalFile(str(PLUGIN_FOLDER / name)))
