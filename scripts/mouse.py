"""A mouse and a keyboard for the QGIS desktop, by xdotool. It runs inside QGIS.

Widgets are only read, to learn where they are. Everything is a coroutine, which `desktop.drive`
resumes from a timer, so the steps go on while a menu or a modal dialog is open.
"""

import gc
import subprocess
import time
import types
from collections.abc import Callable, Generator
from typing import Any

from qgis.PyQt import QtWidgets as widgets
from qgis.PyQt import sip
from qgis.PyQt.QtCore import QPoint, Qt


@types.coroutine
def until(condition: Callable[[], Any], seconds: float = 60) -> Generator[None, None, Any]:
    """Gives the condition's first true value."""
    end = time.monotonic() + seconds
    while not (value := condition()):
        if time.monotonic() > end:
            raise TimeoutError(f"waited {seconds} s")
        yield
    return value


async def rest(seconds: float) -> None:
    end = time.monotonic() + seconds
    await until(lambda: time.monotonic() > end, seconds + 60)


async def send(*words: object) -> None:
    gc.collect()  # as happens at some time in any long session
    subprocess.run(["xdotool", *map(str, words)], check=True)
    await rest(0.4)


def plain(caption: str) -> str:
    return caption.replace("&", "").replace("...", "…").rstrip("…")


def shown(kind: Any, caption: str = "", inside: Any = None) -> Any:
    """The visible widget of that kind with that caption or object name, if there is one."""
    for each in inside.findChildren(kind) if inside else widgets.QApplication.allWidgets():
        # PyQt may have wrapped the widget as one of its base classes.
        if (isinstance(each, kind) or each.inherits(kind.__name__)) and each.isVisible():
            text = plain(each.text()) if isinstance(each, widgets.QAbstractButton) else ""
            if not caption or caption in (text, each.objectName()):
                return sip.wrapinstance(sip.unwrapinstance(each), kind)
    return None


async def find(kind: Any, caption: str = "", inside: Any = None, seconds: float = 60) -> Any:
    found = await until(lambda: shown(kind, caption, inside), seconds)
    await rest(0.4)  # the window manager may still be placing it
    return found


async def point_at(widget: Any, place: Any = None) -> None:
    there = widget.mapToGlobal(widget.rect().center() if place is None else place)
    there *= widget.devicePixelRatioF()  # Qt may scale by the screen's dots per inch
    await send("mousemove", there.x(), there.y())


async def click(widget: Any, place: Any = None, times: int = 1) -> None:
    if place is None:
        await _scroll_to(widget)
    await point_at(widget, place)
    await send("click", "--repeat", times, "--delay", 60, 1)


async def drag(widget: Any, start: Any, end: Any) -> None:
    await point_at(widget, start)
    await send("mousedown", 1)
    await point_at(widget, (start + end) / 2)
    await point_at(widget, end)
    await send("mouseup", 1)


async def press(caption: str, inside: Any = None) -> None:
    button = await find(widgets.QAbstractButton, caption, inside)
    await until(button.isEnabled)
    await click(button)


async def type_text(text: object, then: str = "Tab") -> None:
    await send("key", "ctrl+a")
    await send("type", "--", text)
    await send("key", then)


async def fill(field: Any, text: object) -> None:
    await click(field.findChild(widgets.QLineEdit) or field)
    await type_text(text)


async def click_row(view: Any, text: str, offset: int | None = None) -> None:
    """`offset` is in pixels from the row's left edge, to reach its check box."""
    model = view.model()
    starts, role = Qt.MatchFlag.MatchStartsWith, Qt.ItemDataRole.DisplayRole
    (index,) = await until(lambda: model.match(model.index(0, 0), role, text, 1, starts))
    box = view.visualRect(index).intersected(view.viewport().rect())
    x = box.center().x() if offset is None else box.left() + offset
    await click(view.viewport(), QPoint(x, box.center().y()))


async def choose(box: Any, text: str) -> None:
    await click(box)
    await until(box.view().isVisible)
    await click_row(box.view(), text)
    await until(lambda: box.currentText().startswith(text))


async def from_menu(bar: Any, *captions: str) -> None:
    menu = bar
    for caption in captions:
        await until(menu.isVisible)
        action = next(each for each in menu.actions() if plain(each.text()).startswith(caption))
        await click(menu, menu.actionGeometry(action).center())
        menu = action.menu()


async def _scroll_to(widget: Any) -> None:
    """With the pointer on the scroll bar, where the wheel changes no field."""
    area: Any = widget.parent()
    while area is not None and not isinstance(area, widgets.QScrollArea):
        area = area.parent()
    if area is None:
        return
    for _ in range(60):
        view = area.viewport()
        height = widget.mapTo(view, widget.rect().center()).y()
        if 0 < height < view.height():
            return
        await point_at(area.verticalScrollBar())
        await send("click", "--repeat", 2, 5 if height > 0 else 4)
