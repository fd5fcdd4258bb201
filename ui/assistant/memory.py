"""What the assistant remembers of each study when QGIS closes. It is kept in QGIS's settings."""

from __future__ import annotations

import json
from collections.abc import Callable
from dataclasses import asdict, dataclass, field, replace
from pathlib import Path
from typing import Any

from qgis.core import QgsSettings

from ...processing.words import tr
from ..messages import Note

KEY, VERSION, MOST_STUDIES = "tsunami_toolbox/assistant", 1, 20
STUDY_FILE = "study.toml"
RUNNING, STOPPED, FINISHED = "running", "stopped", "finished"


@dataclass
class Record:
    """A study that was not drawn here has no area and no data of the user's own."""

    study: str
    results: str
    is_drawn: bool = False
    title: str = ""
    area: list[float] | None = None  # west, south, east, north
    own: dict[str, Any] = field(default_factory=dict)  # the user's files, by kind
    written_from: dict[str, Any] | None = None  # what the study file was last written from
    data_warnings: list[str] = field(default_factory=list)  # given when it was written
    count: int = 0  # of earthquakes, once the user has chosen a budget
    cores: int = 0  # 0 means all
    state: str = ""  # of the last run
    ran_on: str = ""  # the digest of the study's files when that run started
    report: str = ""  # the stamp of the report of the last run that finished
    was_offered: bool = False  # to be resumed, when QGIS started
    warnings: list[str] = field(default_factory=list)

    @classmethod
    def drawn_in(cls, folder: Path) -> Record:
        return cls(str(folder / STUDY_FILE), str(folder / "results"), is_drawn=True)

    @classmethod
    def of_file(cls, study: Path) -> Record:
        """The file as it is, without any later change of its name, its box or its data."""
        known = next((each for each in remembered() if Path(each.study) == study), None)
        if known and known.written_from:
            return replace(known, **{k: known.written_from[k] for k in ("title", "area", "own")})
        if known and not known.is_drawn:
            return known
        # Several studies in one folder must not share their results.
        name = "results" if study.name == STUDY_FILE else f"{study.stem}_results"
        return cls(str(study), str(study.with_name(name)))

    @property
    def folder(self) -> Path:
        return Path(self.study).parent


def remembered() -> list[Record]:
    """The latest first."""
    try:
        kept = json.loads(QgsSettings().value(KEY) or "")
        return [Record(**each) for each in kept["studies"] if kept["format_version"] == VERSION]
    except (ValueError, KeyError, TypeError):  # the study files hold all that matters
        return []


def remember(record: Record) -> None:
    others = [e for e in remembered() if e.study != record.study and Path(e.study).is_file()]
    studies = [asdict(each) for each in (record, *others)][:MOST_STUDIES]
    settings = QgsSettings()
    settings.setValue(KEY, json.dumps({"format_version": VERSION, "studies": studies}))
    settings.sync()  # a run may well end with the computer's power


def offer_to_resume(note: Note, show_assistant: Callable[[], Any]) -> None:
    """Once, if the last run did not finish."""
    last = next(iter(remembered()), None)
    if not last or last.was_offered or last.state not in (RUNNING, STOPPED):
        return
    if not Path(last.study).is_file():
        return
    last.was_offered = True
    remember(last)

    def show() -> None:
        note.hide()
        show_assistant()

    text = tr('The study "{title}" is not finished. You can resume it.')
    note.show(text.format(title=last.title), buttons=[(tr("Open the study assistant"), show)])
