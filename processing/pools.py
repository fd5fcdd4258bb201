"""All the pools of workers, which set-up stops before it replaces the engine."""

from __future__ import annotations

import threading
import weakref
from collections.abc import Iterator
from contextlib import contextmanager
from typing import Any

from .words import tr

POLL_SECONDS = 0.05


class Cancelled(Exception):
    pass


class _Pools:
    """Windows cannot move a folder from which a process runs, and each dock has its own pool."""

    def __init__(self) -> None:
        self._pools: weakref.WeakSet[Any] = weakref.WeakSet()
        self._changed = threading.Condition()
        self._runs, self._is_stopped = 0, False

    @contextmanager
    def running(self, pool: Any, feedback: Any) -> Iterator[None]:
        while True:
            with self._changed:
                if self._changed.wait_for(lambda: not self._is_stopped, POLL_SECONDS):
                    self._pools.add(pool)
                    self._runs += 1
                    break
            if feedback.isCanceled():
                raise Cancelled
        try:
            yield
        finally:
            with self._changed:
                self._runs -= 1
                self._changed.notify_all()

    @contextmanager
    def stopped(self, feedback: Any) -> Iterator[None]:
        """Lets the runs finish, ends the idle workers, and makes new runs wait meanwhile."""
        if self._runs:
            feedback.setProgressText(tr("Waiting for the running tools to finish"))
        while True:
            if feedback.isCanceled():
                raise Cancelled
            with self._changed:
                if self._changed.wait_for(lambda: not self._runs, POLL_SECONDS):
                    self._is_stopped, pools = True, list(self._pools)
                    break
        try:
            for pool in pools:
                pool.close()
            yield
        finally:
            with self._changed:
                self._is_stopped = False
                self._changed.notify_all()


POOLS = _Pools()
