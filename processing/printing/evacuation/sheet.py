"""The page of an evacuation sheet."""

from __future__ import annotations

from dataclasses import dataclass, replace
from typing import Any

from qgis import core
from qgis.PyQt.QtCore import QDate, QRectF, Qt
from qgis.PyQt.QtGui import QColor

from ...words import tr
from .. import sheets
from ..lettering import GAP, MARGIN, NOTICE, SUBTITLE, write_foot
from ..notes import notice_of
from ..page import INK, MUTED, Page, Type
from ..sheet import Sheet
from . import wording
from .plan import UNCHECKED, plan_of
from .symbols import GREEN, layers_of
from .zone import colour_zone, zone_painter

TITLE, WATER = Type(20, True), Type(9, True)
STEP, STEP_TEXT = Type(10, True, GREEN), Type(8)
FIELD, PADDING = Type(7, colour=MUTED), 1.6
SEARCH_SQUARES, SURROUNDINGS = 200, 0.04  # across the raster; and of the zone, on each side


@dataclass
class EvacuationSheet(Sheet):
    is_technical = False
    entry = Type(7.5)

    def __post_init__(self) -> None:
        layers = self.layers
        self.plan = plan_of(self.order, self.subject, layers.hazard, self.ground, self.feedback)
        colour_zone(layers.hazard, self.subject.facts, bool(layers.background))
        layers.flood_painter, layers.covers_sea = zone_painter(layers.hazard), True
        layers.outside.setName(tr("Not assessed: may not be safe"))
        layers.shoreline = None  # it would pass for a street

    @property
    def title(self) -> str:
        return self.order.title or tr("Tsunami evacuation map")

    def legend_heading(self) -> str:
        return tr("Minutes on foot to safety")

    def add_marks(self, page: Page) -> None:
        self.layers.marks = layers_of(self.plan, page, self.ground, self.store)

    def usual_area(self) -> Any:
        """The zone, the routes and the shelters, with some land round them."""
        whole = self.ground.footprint.boundingBox()
        step = max(whole.width(), whole.height()) / SEARCH_SQUARES
        if self.order.atlas or not (
            places := sheets.flooded_places(self.layers, self.ground, step, self.feedback)
        ):
            return self.ground.footprint
        xs, ys = zip(*places)
        box = core.QgsRectangle(min(xs), min(ys), max(xs), max(ys)).buffered(step)
        reach = max(box.width(), box.height())
        box = box.buffered(SURROUNDINGS * reach).intersect(whole)
        near = box.buffered(reach / 2)
        for mark in (*self.plan.places, *self.plan.routes):
            own = mark.shape.boundingBox()
            if near.contains(own) and mark.kind != UNCHECKED:
                box.combineExtentWith(own.buffered(reach / 60))
        return core.QgsGeometry.fromRect(box)

    def write_head(self, page: Page) -> float:
        width, y = page.width - 2 * MARGIN, MARGIN - 2
        study = self.order.study
        title = f"{self.title}: {study}" if study and not self.order.title else self.title
        if len(TITLE.wrapped(title, width)) > 1:
            title = self.title
        draft = tr("DRAFT: do not use this map until the local authority has approved it.")
        for name, text, kind in (
            ("title", title, TITLE),
            ("study", "" if study in title else study, SUBTITLE),
            ("notice", "" if self.order.approved_by else draft, NOTICE),
            ("doubts", notice_of(self.subject), NOTICE),
        ):
            if text:
                y += page.write(name, text, kind, MARGIN, y, width) + 0.4
        return self._write_steps(page, y + 1, width)

    def _write_steps(self, page: Page, top: float, width: float) -> float:
        panel = _box(page, "instructions", QRectF(MARGIN, top, width, 1), GREEN, "#eef7f1")
        steps, x, inside = wording.instructions(self.plan), MARGIN + PADDING, width - 2 * PADDING
        each, bottom = (inside + GAP) / len(steps) - GAP, top
        for at, (heading, text) in enumerate(steps):
            left, y = x + at * (each + GAP), top + PADDING
            y += page.write("", f"{at + 1}. {heading}", STEP, left, y, each) + 0.3
            bottom = max(bottom, y + page.write("", text, STEP_TEXT, left, y, each))
        water = wording.time_of_water(self.subject)
        bottom += 1 + page.write("water", water, WATER, x, bottom + 1, inside) + PADDING
        page.move(panel, QRectF(MARGIN, top, width, bottom - top))
        return bottom + 0.5

    def write_foot(self, page: Page, width: float) -> float:
        notes = wording.explanations(self.subject, self.plan)
        notes += [(tr("Notes"), self.order.notes)] if self.order.notes else []
        subject = replace(self.subject, warnings=wording.warnings_of(self.subject, self.plan))
        records = [*self.plan.records, self.plan.of_streets]
        return write_foot(page, subject, notes, wording.caution(), width, self.feedback, records)

    def write_block(self, page: Page, x: float, bottom: float, width: float) -> float:
        date = QDate.currentDate().toString(Qt.DateFormat.ISODate)
        inside, rows = width - 2 * PADDING, []
        for name, value in (
            (tr("Prepared by"), self.order.author),
            (tr("Printed on"), date),
            (tr("Approved by"), self.order.approved_by),
        ):
            rows.append(f"{name}: {value}")
        text = "\n".join(rows)
        top = bottom - FIELD.height(text, inside) - 2 * PADDING
        _box(page, "approval", QRectF(x, top, width, bottom - top), INK, "#ffffff")
        page.write("", text, FIELD, x + PADDING, top + PADDING, inside)
        return top


def _box(page: Page, name: str, box: QRectF, edge: str, fill: str) -> Any:
    item = page.place(core.QgsLayoutItemLabel(page.layout), name, box)
    item.setBackgroundEnabled(True)
    item.setBackgroundColor(QColor(fill))
    page.frame(item, edge, 0.25)
    return item
