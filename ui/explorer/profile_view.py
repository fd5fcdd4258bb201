"""The profile with its fit, and the case's place in the database."""

from __future__ import annotations

from qgis.PyQt.QtCore import Qt
from qgis.PyQt.QtWidgets import QTabWidget

from ...processing.words import tr
from ..charts.plot import Plot
from .charts import profile_chart
from .ranges import RangeBars
from .session import Session


class ProfileView(QTabWidget):
    def __init__(self) -> None:
        super().__init__()
        self.plot, self.bars = Plot(), RangeBars()
        self.setTabPosition(QTabWidget.TabPosition.South)
        self.setDocumentMode(True)
        self.setElideMode(Qt.TextElideMode.ElideRight)
        self.setUsesScrollButtons(False)
        self.addTab(self.plot, tr("Profile"))
        self.addTab(self.bars, "")

    def show_session(self, session: Session, frame: int | None, hint: str) -> None:
        if "profile" in session.running:
            is_starting = session.quick.is_starting
            hint = tr("Starting the engine…") if is_starting else tr("Reading the profile…")
        self.plot.show_chart(profile_chart(session, frame), hint)
        parameters = session.fit["parameters"] if session.fit else {}
        self.bars.show_parameters(parameters)
        place = tr("In the database") if parameters else tr("Database")
        if any(each["is_outside"] for each in parameters.values()):
            place = tr("Outside the database")
        self.setTabText(1, place)
