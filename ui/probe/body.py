"""The probe's parts, arranged for a tall dock or for a wide one."""

from __future__ import annotations

from collections.abc import Sequence

from qgis.PyQt.QtCore import QSize
from qgis.PyQt.QtWidgets import QGridLayout, QWidget

from ..fields import column

SIDE_LINES = 19  # the width of the controls, in heights of a line of text


class Body(QWidget):
    """The charts stand between what goes `above` and `below`, or else beside both."""

    def __init__(
        self, above: Sequence[QWidget], charts: Sequence[QWidget], below: Sequence[QWidget]
    ) -> None:
        super().__init__()
        self.side_width = SIDE_LINES * self.fontMetrics().height()
        self._parts = QWidget(), QWidget(), QWidget()
        for part, widgets in zip(self._parts, (above, charts, below)):
            column(part, *widgets)
        self._grid = QGridLayout(self)
        self._grid.setContentsMargins(4, 0, 4, 2)
        self._grid.setVerticalSpacing(3)
        self._grid.setRowStretch(1, 1)
        self._arrange(is_wide=False)

    def fit_to(self, room: QSize) -> None:
        is_wide = room.width() > max(room.height(), 1.8 * self.side_width)
        if is_wide != self._is_wide:
            self._arrange(is_wide)

    def _arrange(self, is_wide: bool) -> None:
        self._is_wide, grid = is_wide, self._grid
        places = (0, 0), (0, 1, 3, 1) if is_wide else (1, 0), (2, 0)
        for part, place in zip(self._parts, places):
            grid.removeWidget(part)
            grid.addWidget(part, *place)
        grid.setColumnMinimumWidth(0, self.side_width * is_wide)
        grid.setColumnStretch(1, int(is_wide))
