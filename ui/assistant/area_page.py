"""Step 1: the study's name, its folder and a box round the town."""

from __future__ import annotations

import math
import re
from collections.abc import Callable
from dataclasses import replace
from pathlib import Path

from qgis import core
from qgis.gui import QgsFileWidget
from qgis.PyQt.QtWidgets import QFormLayout, QGridLayout, QLineEdit, QWidget

from ...processing.place import box_in_degrees
from ...processing.words import tr
from ..fields import row
from ..notices import plain_label
from ..sketch import BoxTool
from .memory import STUDY_FILE, Record
from .page import Page
from .parts import push, text
from .session import Session

KM_PER_DEGREE = 111.2
FIRST_BOX_KM = 4.0
LEAST_KM, LARGE_KM, MOST_KM = 0.3, 15.0, 50.0
NUMBER = r"([-+]?\d+(?:[.,]\d+)?)\s*°?\s*"
PLACE = re.compile(rf"{NUMBER}([NS]?)(?:\s*[,;]\s*|\s+){NUMBER}([EW]?)", re.IGNORECASE)


def typed_place(words: str) -> tuple[float, float] | None:
    """The longitude and latitude of a text such as 41.75, -124.2 or 41.75 N 124.2 W."""
    if not (found := PLACE.fullmatch(words.strip().replace("\u2212", "-"))):
        return None
    lat, lon = (
        -abs(_number(found[at])) if found[at + 1].upper() in ("S", "W") else _number(found[at])
        for at in (1, 3)
    )
    return (lon, lat) if abs(lat) <= 85 and abs(lon) <= 180 else None


def size_km(area: list[float]) -> tuple[float, float]:
    west, south, east, north = area
    narrowing = math.cos(math.radians((south + north) / 2))
    return (east - west) * KM_PER_DEGREE * narrowing, (north - south) * KM_PER_DEGREE


def _number(words: str) -> float:
    return float(words.replace(",", ".").replace("\u2212", "-"))


class AreaPage(Page):
    def __init__(self, session: Session) -> None:
        purpose = tr(
            "Put a box round the town. Include its shore, its harbour and the high ground to which"
            " people would walk."
        )
        super().__init__(session, tr("Area"), tr("Where is the town?"), purpose)
        self.title, self.folder, self.place = QLineEdit(), QgsFileWidget(), QLineEdit()
        self.title.setPlaceholderText(tr("It is printed on every map"))
        self.folder.setStorageMode(QgsFileWidget.StorageMode.GetDirectory)
        self.place.setPlaceholderText(tr("Such as -16.92, 145.78"))
        self.sides = [QLineEdit() for _ in range(4)]
        self.tool = BoxTool(session.map.canvas)
        self.draw = push(tr("Draw the box"), self._draw)
        self.world = push(tr("Show a world map"), session.map.show_world)
        self.verdict = text()
        advice = tr(
            "The world map needs no internet, but its cells are 9 km wide. So a correct box may"
            " seem to lie at sea or inland. Step 3 shows the true shore, and you can then come back"
            " and correct the box."
        )
        advice += " " + tr("For streets, add OpenStreetMap from XYZ Tiles in the Browser panel.")
        self.lay_out(
            _form({tr("Name of the study"): self.title, tr("Folder"): self.folder}),
            text(tr("Type the town's latitude and longitude, or find it on the map.")),
            row(self.place, push(tr("Go there"), self._go_there), stretched=(0,)),
            row(self.world, self.draw, stretched=(0, 1)),
            text(advice, is_small=True),
            text(tr("The edges of the box, in degrees. West and south are negative.")),
            self._edges(),
            self.verdict,
        )
        self.title.textEdited.connect(self._name)
        self.folder.fileChanged.connect(lambda _: session.changed.emit())
        self.place.returnPressed.connect(self._go_there)
        self.tool.drawn.connect(self._take_drawn)

    def is_reachable(self) -> bool:
        return self.session.record.is_drawn

    def can_go_on(self) -> bool:
        return self.session.record.area is not None

    def enter(self) -> None:
        self.title.setText(self.session.record.title)
        self.folder.setFilePath(str(self.session.record.folder))
        self._show(self.session.record.area)

    def leave(self) -> None:
        self.tool.hand_back()

    def refresh(self) -> None:
        if self.title.text().strip() != self.session.record.title:  # it was changed in the file
            self.title.setText(self.session.record.title)

    def go_on(self, then: Callable[[], None]) -> None:
        session, folder = self.session, Path(self.folder.filePath().strip()).expanduser()
        old = session.record
        if not old.title:
            session.fail(tr("Give the study a name, such as that of the town."))
        elif not folder.is_absolute() or folder.is_file():
            session.fail(tr("Choose a folder for the study. It may be a new one."))
        elif _holds_a_study(folder) and not (folder == old.folder and old.written_from):
            session.fail(
                tr("That folder holds a study already. Open it, or choose another folder.")
            )
        elif folder == old.folder:
            then()
        else:
            new = Record.drawn_in(folder)
            session.take(replace(new, title=old.title, area=old.area, own=old.own))
            then()

    def _edges(self) -> QWidget:
        made = QWidget()
        grid = QGridLayout(made)
        grid.setContentsMargins(0, 0, 0, 0)
        for at, name in enumerate((tr("West"), tr("South"), tr("East"), tr("North"))):
            grid.addWidget(plain_label(name), at % 2, 2 * (at // 2))
            grid.addWidget(self.sides[at], at % 2, 2 * (at // 2) + 1)
            self.sides[at].textEdited.connect(self._take_typed)
            self.sides[at].editingFinished.connect(self._look)
        return made

    def _name(self, words: str) -> None:
        self.session.record.title = words.strip()
        self.session.keep()

    def _draw(self) -> None:
        if self.session.map.is_blank:
            self.session.map.show_world()
        self.tool.take_over(clicks_are_corners=False)
        self.verdict.setText(tr("Drag on the map from one corner to the opposite one."))

    def _go_there(self) -> None:
        if (place := typed_place(self.place.text())) is None:
            self.session.fail(
                tr("Type the latitude and then the longitude, in degrees, such as -16.92, 145.78.")
            )
            return
        lon, lat = place
        up = FIRST_BOX_KM / 2 / KM_PER_DEGREE
        across = up / math.cos(math.radians(lat))
        self._show([lon - across, lat - up, lon + across, lat + up])
        self._take_typed()
        self._look()

    def _take_drawn(self, corners: list[tuple[float, float]]) -> None:
        self.tool.hand_back()
        box = core.QgsRectangle(*(core.QgsPointXY(*each) for each in corners))
        crs = self.session.map.canvas.mapSettings().destinationCrs()
        try:
            sides = box_in_degrees(box, crs, core.QgsProject.instance().transformContext())
        except core.QgsProcessingException as error:
            self.session.fail(str(error))
            return
        self._show([float(each) for each in sides.split(",")])
        self._take_typed()

    def _take_typed(self) -> None:
        try:
            west, south, east, north = (_number(each.text()) for each in self.sides)
        except ValueError:
            area = None
        else:
            area = [west, south, east + 360 * (west > 170 and east < -170), north]
        is_usable = self._judge(area)
        self.session.record.area = area if is_usable else None
        self.session.map.show_area(self.session.record.area)
        self.session.fail("")
        self.session.keep()

    def _look(self) -> None:
        if area := self.session.record.area:
            if self.session.map.is_blank:
                self.session.map.show_world()
            self.session.map.look_at(area, 6.0)

    def _show(self, area: list[float] | None) -> None:
        for at, field in enumerate(self.sides):
            field.setText(f"{area[at]:.4f}" if area else "")
        self._judge(area)

    def _judge(self, area: list[float] | None) -> bool:
        is_usable, words = _verdict(area)
        self.verdict.setText(words)
        return is_usable


def _holds_a_study(folder: Path) -> bool:
    """Also under another name, if a new study would replace the files that it may use."""
    is_used = any((folder / each).exists() for each in ("area.gpkg", "data/downloads.json"))
    return (folder / STUDY_FILE).exists() or (is_used and any(folder.glob("*.toml")))


def _verdict(area: list[float] | None) -> tuple[bool, str]:
    if area is None:
        return False, tr("There is no box yet.")
    west, south, east, north = area
    if not (-181 <= west < east <= 190 and -85 <= south < north <= 85):
        return False, tr(
            "West must be less than east, and south less than north. Latitudes lie between -85"
            " and 85, and longitudes between -180 and 180."
        )
    sides = size_km(area)
    words = tr("The box is {width} km by {height} km.").format(
        width=f"{sides[0]:,.1f}", height=f"{sides[1]:,.1f}"
    )
    if min(sides) < LEAST_KM:
        return False, f"{words} " + tr("That is too small to hold a town and its shore.")
    if max(sides) > MOST_KM:
        return False, f"{words} " + tr(
            "That is too large for one study. Zoom in, and draw it again."
        )
    if max(sides) > LARGE_KM:
        return True, f"{words} " + tr("So large a box takes longer, or gets coarser cells.")
    return True, words


def _form(fields: dict[str, QWidget]) -> QWidget:
    made = QWidget()
    layout = QFormLayout(made)
    layout.setContentsMargins(0, 0, 0, 0)
    for label, field in fields.items():
        layout.addRow(label, field)
    return made
