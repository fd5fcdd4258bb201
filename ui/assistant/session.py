"""The open study, and the work that the assistant's pages ask of the engine for it."""

from __future__ import annotations

import os
from collections.abc import Callable, Iterable
from pathlib import Path
from typing import Any

from qgis.PyQt.QtCore import QObject, pyqtSignal

from ...processing.words import for_the_log, ranked
from ..files import unused_folder
from ..messages import Job
from ..query_queue import QueryQueue, Reply
from .map_layers import MapLayers
from .memory import Record, remember, remembered
from .stamps import stamp, stamps
from .wording import in_plain_words
from .work_panel import WorkPanel

Then = Callable[[dict[str, Any]], None]


def new_record() -> Record:
    return Record.drawn_in(unused_folder("tsunami-study"))


class Session(QObject):
    changed = pyqtSignal()
    failed = pyqtSignal(str)  # an empty text takes the last one back

    def __init__(self, parent: QObject, iface: Any) -> None:
        super().__init__(parent)
        self.iface, self.queue, self.map = iface, QueryQueue(self), MapLayers(self, iface)
        last = next(iter(remembered()), None)
        is_there = last and (last.is_drawn or Path(last.study).is_file())
        self.record = last if last and is_there else new_record()
        self.facts: dict[str, Any] | None = None  # of the study file, once the engine has read it
        self.study_problem = ""  # why it could not
        self.files = [self.record.study]  # with those that it names
        self._read_at: dict[str, str] = {}  # their stamps when it was read
        self.downloads: dict[str, Any] | None = None
        self.job: Job | None = None
        self.work = WorkPanel(self.fail)
        self.queue.changed.connect(self.changed)

    @property
    def is_working(self) -> bool:
        return bool(self.job and self.job.is_running)

    @property
    def has_file(self) -> bool:
        return Path(self.record.study).is_file()

    @property
    def is_written(self) -> bool:
        """Whether the study file is there, and follows the first two steps."""
        record = self.record
        return self.has_file and (not record.is_drawn or record.written_from == self.inputs())

    @property
    def place(self) -> dict[str, str]:
        return {"study": self.record.study, "output_dir": self.record.results}

    @property
    def data_folder(self) -> Path:
        return self.record.folder / "data"

    def inputs(self) -> dict[str, Any]:
        """All that the study file is written from."""
        own, earlier = self.record.own, (self.record.written_from or {}).get("stamps", {})
        # The study holds what was made from these, so it can do without one that has gone.
        worked_on = [*own.get("dem", []), *(own[k] for k in ("cover", "tide") if k in own)]
        return {
            "title": self.record.title,
            "area": self.record.area,
            "own": own,
            "stamps": {each: stamp(each) or earlier.get(each) for each in worked_on},
            "downloaded": stamp(self.data_folder / "downloads.json"),
        }

    def take(self, record: Record) -> None:
        self.queue.drop()
        self.record, self.facts, self.downloads = record, None, None
        self.study_problem, self.files, self._read_at = "", [record.study], {}
        self.fail("")
        self.keep()

    def keep(self) -> None:
        remember(self.record)
        self.changed.emit()

    def read_study(self) -> None:
        """Nothing is known of it until the engine has answered."""
        self.facts, self.study_problem, self._read_at = None, "", {}
        self._ask_facts()

    def follow_files(self) -> None:
        """Read the study again if it, or a file that it names, has changed."""
        if not self.queue.is_asked("facts") and stamps(self.files) != self._read_at:
            self._ask_facts()

    def take_facts(self, facts: dict[str, Any]) -> None:
        record, self.files = self.record, [self.record.study, *facts["files"]]
        if facts != self.facts:  # or the page would be drawn again under the user's hand
            self.facts = facts
        if self.is_written:
            record.title, record.count = facts["title"], (record.count and facts["count"]) or 0
            if record.written_from:
                record.written_from["title"] = record.title
            remember(record)

    def ask(self, topic: str, query: str, arguments: dict[str, Any], then: Then) -> None:
        def receive(reply: Reply) -> None:
            if reply.error:
                self.fail(reply.error)
            elif reply.is_latest:
                then(reply.result)

        self.queue.ask(topic, query, arguments, receive)
        self.changed.emit()

    def run(
        self,
        title: str,
        algorithm: Any,
        parameters: dict[str, Any],
        then: Then,
        stopped: Callable[[], None] = lambda: None,
    ) -> None:
        """`then` gets the engine's whole result. `stopped` follows a failure or a cancel."""

        def done(outputs: dict[str, Any]) -> None:
            later = [*job.feedback.errors, *job.feedback.later_warnings]
            then({**job.feedback.result, "outputs": outputs, "later_warnings": later})
            self.changed.emit()

        def failed(error: str) -> None:
            stopped()
            self.fail(error)
            self.changed.emit()

        self.fail("")
        self.work.title.setText(title)
        given = {key: value for key, value in parameters.items() if value not in (None, "", [])}
        job = self.job = Job(self.work, algorithm, given, done, failed, lambda: failed(""))
        job.task.setDescription(title)  # for QGIS's own messages
        self.changed.emit()

    def fail(self, error: str) -> None:
        self.failed.emit(error and self.plain(error))

    def plain(self, message: str) -> str:
        """The user knows where their files are, so the folders are left out."""
        for path in self.record.own.get("dem", []):
            message = message.replace(path, Path(path).name)
        return in_plain_words(message).replace(f"{self.record.folder}{os.sep}", "")

    def warnings(self, details: Iterable[dict[str, Any]]) -> list[str]:
        """A result's `warning_details`, each after its rank."""
        return [self.plain(for_the_log(ranked(e["message"], e["rank"]))) for e in details]

    def end(self) -> None:
        """The record still says that it runs, so the next start of QGIS offers to resume."""
        if self.job and self.job.is_running:
            self.job.abandon()
        self.queue.close()

    def _ask_facts(self) -> None:
        def receive(reply: Reply) -> None:
            if not reply.is_latest:
                return
            had_problem, self.study_problem = self.study_problem, reply.error
            if reply.error:
                self.facts = None
            else:
                self.take_facts(reply.result)
            self._read_at = {each: before.get(each, stamp(each)) for each in self.files}
            if reply.error or had_problem:
                self.fail(reply.error)

        before = stamps(self.files)  # a change from now on must not pass for read
        self.queue.ask("facts", "study_facts", self.place, receive)
        self.changed.emit()
