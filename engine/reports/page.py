"""One HTML file with its pictures inside, the run's warnings and its inputs."""

import base64
import io
import json
import math
from collections.abc import Iterable, Sequence
from dataclasses import dataclass
from pathlib import Path
from typing import Any

import jinja2
from matplotlib.axis import Axis
from matplotlib.figure import Figure
from matplotlib.ticker import LogLocator, NullFormatter

from ..feedback import collecting_warnings
from ..formats.transaction.files import METADATA_KEY, provenance, staged
from .lettering import save_png

TEMPLATES = Path(__file__).parents[2] / "resources" / "templates"
# Okabe and Ito's colours, which colour-blind readers can tell apart.
BLUE, ORANGE, GREEN, RED, GREY = "#0072b2", "#e69f00", "#009e73", "#d55e00", "#8c8c8c"


@dataclass(frozen=True)
class Section:
    heading: str
    text: str = ""
    table: Sequence[Sequence[Any]] = ()  # the first row names the columns
    figure: Figure | None = None
    frames: Iterable[Figure] = ()  # of an animation


def staged_page(path: Path | None) -> Path | None:
    return path and staged(path, (".html", ".htm"))


def new_figure(height: float) -> Figure:
    return Figure(figsize=(10, height), layout="constrained")


def plain_log_ticks(axis: Axis) -> None:
    """Matplotlib's own labels collide on a logarithmic axis of a decade or two."""
    low, high = sorted(axis.get_view_interval())
    axis.set_major_locator(LogLocator(subs=(1, 2, 5) if high < 60 * low else (1,)))
    axis.set_major_formatter("{x:g}")
    axis.set_minor_formatter(NullFormatter())


def write_page(path: Path, title: str, sections: Sequence[Section]) -> None:
    environment = jinja2.Environment(loader=jinja2.FileSystemLoader(TEMPLATES), autoescape=True)
    environment.filters.update(cell=_cell, png=_png)
    record = json.loads(provenance()[METADATA_KEY])
    with collecting_warnings() as warnings:
        page = environment.get_template("page.html").render(
            title=title, sections=sections, warnings=warnings, record=record
        )
    path.write_text(page, encoding="utf-8")


def _cell(value: Any) -> Any:
    if value is None or (isinstance(value, float) and math.isnan(value)):
        return "none"
    if isinstance(value, float):
        return f"{value:.4g}" if abs(value) < 1e4 else f"{value:.0f}"
    return value


def _png(figure: Figure) -> str:
    picture = io.BytesIO()
    save_png(figure, picture)
    return base64.b64encode(picture.getvalue()).decode("ascii")
