"""The text above and below a map."""

from __future__ import annotations

from collections.abc import Sequence
from typing import Any

from qgis.PyQt.QtCore import QRectF, Qt
from qgis.PyQt.QtGui import QColor

from ..words import tr
from .headings import meaning_of, title_of
from .notes import Note, credits_of, notice_of, translation_notice
from .order import Order
from .page import MUTED, RED, Page, Type, inert
from .record import Subject

MARGIN, GAP, PADDING = 10.0, 5.0, 1.4
TITLE, SUBTITLE, NOTICE = Type(15, True), Type(8.5, colour=MUTED), Type(9, True, RED)
HEADING, BODY, CAUTION, FOOTER = Type(7, True), Type(6.5), Type(7), Type(6, colour=MUTED)
COLUMN_WIDTH, MAX_WARNINGS = 55.0, 20
NOTES_SHARE = 0.22  # of the page's height, at most
Line = tuple[Type, str]


def write_head(page: Page, order: Order, subject: Subject) -> float:
    """Gives the y at which it ends. Under a title of the user's it still says what the map is."""
    width, own = page.width - 2 * MARGIN, title_of(subject)
    lead = order.study or (own if order.title and subject.facts else "")
    subtitle = " ".join(filter(None, (lead and lead.rstrip(".") + ".", meaning_of(subject))))
    y = MARGIN - 1
    for name, text, kind in (
        ("title", order.title or own, TITLE),
        ("subtitle", subtitle, SUBTITLE),
        ("notice", notice_of(subject), NOTICE),
    ):
        if text:
            y += page.write(name, text, kind, MARGIN, y, width) + 0.8
    return y


def write_foot(
    page: Page,
    subject: Subject,
    notes: list[Note],
    caution: str,
    width: float,
    feedback: Any,
    layer_records: Sequence[dict[str, Any]] = (),
) -> float:
    """The notes, the warnings, the caution and the imprint. Gives the y at which they start."""
    # The credits stand here, where they take no room from the warnings.
    imprint = f"{_imprint(subject)} {credits_of(subject.facts, *layer_records)}".strip()
    y = page.height - MARGIN + 2 - FOOTER.height(imprint, width)
    page.write("imprint", imprint, FOOTER, MARGIN, y, width)

    lines = CAUTION.wrapped(caution, width - 2 * PADDING)
    height = len(lines) * CAUTION.line_height + 2 * PADDING
    y -= height + 1.2
    box = page.label("caution", inert("\n".join(lines)), CAUTION, QRectF(MARGIN, y, width, height))
    box.setMarginX(PADDING * page.zoom)
    box.setVAlign(Qt.AlignmentFlag.AlignVCenter)
    box.setBackgroundEnabled(True)
    box.setBackgroundColor(QColor("#fff4f0"))
    page.frame(box, RED, 0.3)

    count = int((width + GAP) // (COLUMN_WIDTH + GAP))
    column_width = (width + GAP) / count - GAP
    columns = _fitted(notes, subject.warnings, count, column_width, page, feedback)
    top = y - 2 - max(map(_height, columns))
    for number, column in enumerate(columns):
        x, y = MARGIN + number * (column_width + GAP), top
        for kind, text in column:
            height = _height([(kind, text)])
            space = _space_above(kind)
            area = QRectF(x, y + space, column_width, height - space + 0.3 * kind.line_height)
            page.label("", inert(text), kind, area)
            y += height
    return top


def _imprint(subject: Subject) -> str:
    sentences = [translation_notice(), tr("Printed from {file}.").format(file=subject.path.name)]
    if facts := subject.facts:
        text = tr("Computed by Tsunami Hazard Toolbox {version} ({tool}).")
        sentences.append(text.format(version=facts["version"], tool=facts["tool"]))
    return " ".join(filter(None, sentences))


def _fitted(
    notes: list[Note], warnings: list[str], count: int, width: float, page: Page, feedback: Any
) -> list[list[Line]]:
    """With as many of the warnings as there is room for; the page says how many are missing."""
    for shown in range(min(len(warnings), MAX_WARNINGS), -1, -1):
        items = [f"• {each}" for each in warnings[:shown]]
        if warnings[shown:]:
            items.append(
                tr("• And {count} more. Ask the map's author for them.").format(
                    count=len(warnings) - shown
                )
            )
        listed = [(tr("Warnings"), "\n".join(items))] if items else []
        columns = _columns([*notes, *listed], count, width)
        if max(map(_height, columns)) <= NOTES_SHARE * page.height:
            break
    for warning in warnings[shown:]:
        feedback.pushWarning(tr("No room on the map for this warning: {text}").format(text=warning))
    return columns


def _columns(notes: list[Note], count: int, width: float) -> list[list[Line]]:
    """The shortest that hold the notes. A note runs on to the next column only if it is long."""
    blocks: list[list[Line]] = []
    for heading, text in notes:
        lines = BODY.wrapped(text, width)
        parts = ["\n".join(lines)] if len(lines) < 8 else ["\n".join(lines[:3]), *lines[3:]]
        blocks += [[(HEADING, heading), (BODY, parts[0])], *([(BODY, part)] for part in parts[1:])]
    heights = [_height(block) for block in blocks]
    most = max(*heights, sum(heights) / count)
    while True:
        columns: list[list[Line]] = [[]]
        used = 0.0
        for block, height in zip(blocks, heights):
            if used + height > most:
                columns.append([])
                used = 0.0
            columns[-1] += block
            used += height
        if len(columns) <= count:
            return [_joined(column) for column in columns]
        most += BODY.line_height / 2


def _joined(column: list[Line]) -> list[Line]:
    joined: list[Line] = []
    for kind, text in column:
        if joined and joined[-1][0] == kind == BODY:
            text = f"{joined.pop()[1]}\n{text}"
        joined.append((kind, text))
    return joined


def _space_above(kind: Type) -> float:
    return 1.2 if kind == HEADING else 0.0


def _height(column: Sequence[Line]) -> float:
    return sum(
        _space_above(kind) + (text.count("\n") + 1) * kind.line_height for kind, text in column
    )
