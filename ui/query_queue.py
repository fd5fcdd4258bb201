"""Questions to the engine from the GUI thread, which never waits for their answers."""

from __future__ import annotations

import threading
import time
from dataclasses import dataclass, field
from typing import Any, Callable

from qgis.PyQt.QtCore import QObject, Qt, pyqtSignal

from ..processing.client import Cancelled, EngineError, EngineMissing, WorkerPool

# Seconds that an unwanted run may go on: about what it costs to start another worker.
PATIENCE = 2.0


@dataclass(frozen=True)
class Reply:
    result: dict[str, Any]
    error: str = ""
    is_latest: bool = True  # else a newer question on its topic is under way


@dataclass
class _Question:
    topic: str
    query: str
    arguments: dict[str, Any]
    receiver: Callable[[Reply], None]
    unwanted_since: float | None = None


@dataclass
class _Shift:
    """One thread's time of duty, from the first question until the lane is closed."""

    workers: WorkerPool = field(default_factory=WorkerPool)
    waiting: dict[str, _Question] = field(default_factory=dict)
    changed: threading.Condition = field(default_factory=threading.Condition)
    is_over: bool = False


class _Feedback:
    """As much of a QgsProcessingFeedback as the client calls. Answers carry their own warnings."""

    def __init__(self, shift: _Shift, question: _Question | None = None) -> None:
        self._shift, self._question = shift, question

    def isCanceled(self) -> bool:
        since = self._question.unwanted_since if self._question else None
        return self._shift.is_over or (since is not None and time.monotonic() > since + PATIENCE)

    def setProgress(self, _: Any) -> None:
        pass

    setProgressText = pushWarning = pushInfo = setProgress


class QueryQueue(QObject):
    """One worker and one thread. On each topic only the latest question waits its turn."""

    changed = pyqtSignal()  # after each answer, and when `is_starting` changes
    _finished = pyqtSignal(object, object)
    _starting = pyqtSignal(object, bool)

    def __init__(self, parent: QObject, warm_methods: list[str] | None = None) -> None:
        super().__init__(parent)
        self.is_starting = False
        self.missing_engine = ""  # why no Python can run it
        self._warm_methods = warm_methods or []
        self._latest: dict[str, _Question] = {}
        self._duty: tuple[_Shift, threading.Thread] | None = None
        self._finished.connect(self._deliver, Qt.ConnectionType.QueuedConnection)
        self._starting.connect(self._note_start, Qt.ConnectionType.QueuedConnection)

    @property
    def is_idle(self) -> bool:
        return not self._latest

    def is_asked(self, topic: str) -> bool:
        return topic in self._latest

    def ask(
        self, topic: str, query: str, arguments: dict[str, Any], receiver: Callable[[Reply], None]
    ) -> None:
        """`receiver` is called in the GUI thread, unless the topic is dropped first."""
        self.drop(topic)
        if self._duty is None:
            new = _Shift()
            thread = threading.Thread(target=self._serve, args=[new], name="tsunami", daemon=True)
            self._duty = new, thread
            thread.start()
        shift = self._duty[0]
        self._latest[topic] = _Question(topic, query, arguments, receiver)
        with shift.changed:
            shift.waiting[topic] = self._latest[topic]
            shift.changed.notify()

    def start(self) -> None:
        """Have the worker ready for the first question."""
        self.ask("start", "warm_up", {"methods": []}, lambda _: None)

    def drop(self, *topics: str) -> None:
        """Forget the questions on these topics, or on all."""
        for topic in topics or list(self._latest):
            if (question := self._latest.pop(topic, None)) and self._duty:
                question.unwanted_since = time.monotonic()
                with self._duty[0].changed:
                    self._duty[0].waiting.pop(topic, None)

    def close(self) -> None:
        """End the worker and the thread. A later question starts new ones."""
        self.drop()
        if self._duty:
            (shift, thread), self._duty = self._duty, None
            with shift.changed:
                shift.is_over = True
                shift.changed.notify()
            thread.join()
        self.is_starting = False

    def _serve(self, shift: _Shift) -> None:
        while True:
            with shift.changed:
                shift.changed.wait_for(lambda: shift.waiting or shift.is_over)
                if shift.is_over:
                    break
                question = shift.waiting.pop(next(iter(shift.waiting)))
            try:
                self._finished.emit(question, self._run(shift, question))
            except Cancelled:
                continue
            except Exception as error:  # the thread must live to answer the next question
                self._finished.emit(question, error)
        shift.workers.close()

    def _run(self, shift: _Shift, question: _Question) -> dict[str, Any]:
        if not shift.workers.is_warm:
            # Apart from the question, or an impatient user would never let the compiler finish.
            self._starting.emit(shift, True)
            try:
                methods = {"methods": self._warm_methods}
                shift.workers.run("queries.warm_up", methods, _Feedback(shift))
            finally:
                self._starting.emit(shift, False)
            if question.unwanted_since is not None:
                raise Cancelled
        feedback = _Feedback(shift, question)
        return shift.workers.run(f"queries.{question.query}", question.arguments, feedback)

    def _note_start(self, shift: _Shift, is_starting: bool) -> None:
        if not shift.is_over:
            self.is_starting = is_starting
            self.changed.emit()

    def _deliver(self, question: _Question, outcome: dict[str, Any] | Exception) -> None:
        if question.topic not in self._latest:
            return
        if is_latest := self._latest[question.topic] is question:
            del self._latest[question.topic]
        self.missing_engine = str(outcome) if isinstance(outcome, EngineMissing) else ""
        if isinstance(outcome, dict):
            question.receiver(Reply(outcome, "", is_latest))
        elif is_latest:
            question.receiver(
                Reply({}, str(outcome) if isinstance(outcome, EngineError) else repr(outcome))
            )
        self.changed.emit()
