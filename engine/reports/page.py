"""One HTML file with its pictures inside, the run's warnings and its inputs."""

import base64
import io
import json
import math
from collections.abc import Callable, Iterable, Mapping, Sequence
from dataclasses import dataclass, field
from datetime import date
from pathlib import Path
from typing import Any
from urllib.parse import quote

import numpy as np
from matplotlib.axis import Axis
from matplotlib.figure import Figure
from matplotlib.ticker import LogLocator, NullFormatter

from ..feedback import collecting_warnings
from ..formats.tables.csv_output import write_csv
from ..formats.transaction.files import (
    METADATA_KEY,
    discard_after,
    final,
    provenance,
    recorded_beside,
    staged,
)
from ..language import current_language, speaking, tr, translated
from ..warning import Warned, ranked
from .lettering import save_png
from .run_log import applied, folders_of, without_folders

TEMPLATES = Path(__file__).parents[2] / "resources" / "templates"
# Okabe and Ito's colours, which colour-blind readers can tell apart.
BLUE, ORANGE, GREEN, RED, GREY = "#0072b2", "#e69f00", "#009e73", "#d55e00", "#8c8c8c"
DPI, SUMMARY_WARNINGS = 120, 3
Rows = Sequence[Sequence[Any]]  # the first names the columns


@dataclass(frozen=True)
class Section:
    heading: str
    text: str = ""
    table: Rows = ()
    figure: Figure | None = None
    frames: Iterable[Figure] = ()  # of an animation
    name: str = ""  # of the CSV file that also holds the table
    most_rows: int | None = None  # that the page shows; the CSV file has them all
    is_minor: bool = False  # it belongs to the section before it


@dataclass(frozen=True)
class Shown:
    """A cell that the page words or rounds, and whose number goes in the CSV file."""

    text: str
    value: Any


@dataclass(frozen=True)
class Summary:
    """A first page for a client. A page that has one keeps its log in an appendix."""

    banners: list[str]
    answers: list[tuple[str, str]]
    section: Section
    said: Sequence[str] = ()  # the warnings, or their causes, that it already tells
    weigh: Callable[[Sequence[str]], Sequence[str]] = list  # ranks them by what the page shows


@dataclass(frozen=True)
class Step:
    """An earlier tool whose options the page lists too."""

    tool: str
    parameters: Mapping[str, Any]
    methods: Sequence[str] = field(default_factory=list)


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


def rounded(value: float, digits: int = 2) -> Shown:
    """To that many significant digits, and never with an exponent."""
    text = np.format_float_positional(float(f"{value:.{digits}g}"), trim="-")
    return Shown(text, float(f"{value:.6g}"))


def percent(share: float) -> Shown:
    text = rounded(100 * share).text if share < 0.1 else f"{100 * share:.0f}"
    return Shown(f"{text}%", float(f"{share:.4g}"))


def write_page(
    path: Path,
    title: str,
    sections: Sequence[Section],
    summary: Summary | None = None,
    steps: Sequence[Step] = (),
    appendix: Sequence[Section] = (),
) -> None:
    """`path` is staged. The tables that have a name go in a folder beside it."""
    record = json.loads(provenance()[METADATA_KEY])
    steps = [*steps, Step(record["tool"], record["parameters"])]
    folders = folders_of(*(step.parameters for step in steps))
    everything = [*([summary.section] if summary else []), *sections, *appendix]
    # Before the warnings are listed, since a picture may lack a font.
    pictures = {id(each): _png(each.figure) for each in everything if each.figure}
    with collecting_warnings() as collected:
        warnings = ranked(summary.weigh(collected) if summary else collected)

    def worded(message: str) -> str:
        return translated(without_folders(message, folders))

    log = [_warning_section(warnings, worded)] if summary else []
    log += [*appendix, _option_section(steps, record["version"], bool(summary))]
    if credits := record.get("credits"):
        log.append(Section(tr("Data credits"), f"{'; '.join(credits)}.", is_minor=bool(summary)))
    tables = path.with_name(f"{path.stem}_tables")
    _write_tables(tables, [*everything[: len(everything) - len(appendix)], *log])
    told = [
        worded(each.for_client)
        for each in warnings
        if summary and each.for_client and not {each, each.cause} & set(summary.said)
    ]
    import jinja2  # a run that only plots need not load it

    environment = jinja2.Environment(loader=jinja2.FileSystemLoader(TEMPLATES), autoescape=True)
    environment.filters.update(
        cell=_cell,
        png=_png,
        picture=lambda section: pictures[id(section)],
        link=lambda name: quote(f"{tables.name}/{name}.csv"),
        plain=lambda text: without_folders(text, folders),
    )
    language = current_language()
    page = environment.get_template("page.html").render(
        title=title, sections=sections, summary=summary, log=log, language=language,
        warnings=told[:SUMMARY_WARNINGS] if summary else list(map(worded, warnings)),
        words=_words(language, len(warnings)),
    )  # fmt: skip
    path.write_text(page, encoding="utf-8")


def write_english_page(path: Path, title: str, sections: Sequence[Section]) -> None:
    """For a modeller's page that is not translated, so that no part of it claims to be."""
    with speaking("en"):
        write_page(path, title, sections)


def _words(language: str, warnings: int) -> dict[str, str]:
    machine = tr("This page was translated by a machine. The English version is the reference.")
    return {
        "machine": machine if language != "en" else "",
        "appendix": tr("Appendix: the log of the run"),
        "rows": tr("The page shows {shown} of the {count} rows."),
        "log": tr("Warnings in the appendix: {count}.").format(count=warnings) if warnings else "",
        "date": tr("Report of {date}").format(date=date.today().isoformat()),
        "play": tr("Play or pause"),
    }


def _warning_section(warnings: Sequence[Warned], worded: Callable[[str], str]) -> Section:
    if not warnings:
        return Section(tr("Warnings"), tr("The run gave no warning."), is_minor=True)
    ranks = {1: tr("Serious"), 2: tr("Moderate"), 3: tr("Minor")}
    rows = [(tr("Rank"), tr("Warning")), *((ranks[each.rank], worded(each)) for each in warnings)]
    return Section(tr("Warnings"), table=rows, name="warnings", most_rows=30, is_minor=True)


def _option_section(steps: Sequence[Step], version: str, is_in_appendix: bool) -> Section:
    rows = [
        (step.tool, name, value)
        for step in steps
        for name, value in applied(step.parameters, step.methods).items()
    ]
    table = [(tr("Tool"), tr("Option"), tr("Value")), *rows]
    return Section(
        tr("Inputs"),
        tr("Made by {tool}, Tsunami Hazard Toolbox {version}.").format(
            tool=steps[-1].tool, version=version
        ),
        [row[len(steps) == 1 :] for row in table] if rows else (),
        name="options" * is_in_appendix,
        is_minor=is_in_appendix,
    )


def _write_tables(folder: Path, sections: Sequence[Section]) -> None:
    tables = {f"{each.name}.csv": each.table for each in sections if each.name and each.table}
    for name, (header, *rows) in tables.items():
        folder.mkdir(exist_ok=True)
        values = ([each.value if isinstance(each, Shown) else each for each in r] for r in rows)
        # They go to the client with the page, so their records name no folder either.
        write_csv(folder / name, header, values, parameters={}, warnings=[])
    # A step of a study leaves this to the study, which sets aside all that it does not replace.
    if tables and final(folder.parents[1]) == folder.parents[1]:
        tool = json.loads(provenance()[METADATA_KEY])["tool"]
        for old in final(folder).glob("*.csv"):
            if old.name not in tables and recorded_beside(old).get("tool") == tool:
                discard_after(old)
                discard_after(Path(f"{old}.json"))


def _cell(value: Any) -> Any:
    if isinstance(value, Shown):
        return value.text
    if isinstance(value, Path):
        return value.name
    if value is None or (isinstance(value, float) and math.isnan(value)):
        return tr("none")
    if isinstance(value, float):
        return f"{value:.4g}" if abs(value) < 1e4 else f"{value:.0f}"
    return value


def _png(figure: Figure) -> str:
    picture = io.BytesIO()
    save_png(figure, picture, DPI)
    return base64.b64encode(picture.getvalue()).decode("ascii")
