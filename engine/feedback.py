"""Progress, warnings and notes, sent to whoever listens: a terminal, QGIS or a Python program."""

import logging
import warnings
from collections.abc import Iterator, Sequence
from contextlib import AbstractContextManager, contextmanager
from contextvars import ContextVar
from pathlib import Path

NAMED = 4  # things in one warning


class ToolboxWarning(UserWarning):
    """The category under which a tool's warnings reach Python's `warnings` module."""


class Listener:
    """Override what you need. To cancel a tool, raise from `progress`."""

    def progress(self, fraction: float, message: str) -> None:
        """The run is `fraction` done, from 0 to 1."""

    def warning(self, message: str) -> None:
        warnings.warn(message, ToolboxWarning, stacklevel=2)

    def note(self, message: str) -> None:
        """Something that was assumed or repaired, and that should change no decision."""
        logging.getLogger("tsunami_toolbox").info(message)

    def scratch(self, folder: Path) -> None:
        """`folder` holds unfinished output, to be deleted if this process is killed."""

    def committing(self) -> None:
        """The outputs are about to be moved into place; it is too late to kill this process."""

    def releasing(self, files: Sequence[Path]) -> Sequence[Path]:
        """Close these earlier outputs, which are about to go. Returns those that must stay."""
        return []


_listener: ContextVar[Listener | None] = ContextVar("listener", default=None)
_span: ContextVar[tuple[float, float]] = ContextVar("span", default=(0.0, 1.0))
_warned: ContextVar[list[str] | None] = ContextVar("warned", default=None)
_noted: ContextVar[list[str] | None] = ContextVar("noted", default=None)
_own: ContextVar[list[str] | None] = ContextVar("own", default=None)


def listener() -> Listener:
    return _listener.get() or Listener()


@contextmanager
def listening(new: Listener) -> Iterator[None]:
    """Send the feedback of the tools called inside to `new`."""
    token = _listener.set(new)
    try:
        yield
    finally:
        _listener.reset(token)


def collecting_warnings() -> AbstractContextManager[list[str]]:
    """The list of this run's warnings, shared with the tools that it calls."""
    return _collecting(_warned)


def collecting_notes() -> AbstractContextManager[list[str]]:
    return _collecting(_noted)


@contextmanager
def _collecting(messages: ContextVar[list[str] | None]) -> Iterator[list[str]]:
    outer = messages.get()
    collected = [] if outer is None else outer
    token = messages.set(collected)
    try:
        yield collected
    finally:
        messages.reset(token)


@contextmanager
def noting_warnings() -> Iterator[None]:
    """Start the list that `own_warnings` gives."""
    token = _own.set([])
    try:
        yield
    finally:
        _own.reset(token)


def own_warnings() -> list[str]:
    """Those of this tool so far, without those of the study's other steps."""
    return list(dict.fromkeys(_own.get() or []))


@contextmanager
def overheard() -> Iterator[list[str]]:
    """Keep the warnings given inside from the user, and list them."""

    class Quiet(Listener):
        def progress(self, fraction: float, message: str) -> None:
            outer.progress(fraction, message)

        def warning(self, message: str) -> None:
            pass

        def note(self, message: str) -> None:
            outer.note(message)

    outer, collected = listener(), list[str]()
    token = _warned.set(collected)
    try:
        with listening(Quiet()), noting_warnings():
            yield collected
    finally:
        _warned.reset(token)


@contextmanager
def portion(start: float, end: float) -> Iterator[None]:
    """Make the progress reported inside fill only this part of the whole."""
    low, high = _span.get()
    token = _span.set((low + start * (high - low), low + end * (high - low)))
    try:
        yield
    finally:
        _span.reset(token)


def progress(fraction: float, message: str) -> None:
    low, high = _span.get()
    listener().progress(low + fraction * (high - low), message)


def finish() -> None:
    """Report the end, unless this tool is only a step of another."""
    if _span.get() == (0.0, 1.0):
        progress(1.0, "Done")


def a_few(names: Sequence[str]) -> str:
    """For a message: the first of them, and how many more there are."""
    more = f" and {len(names) - NAMED} more" if len(names) > NAMED else ""
    return ", ".join(names[:NAMED]) + more


def warn(message: str) -> None:
    """Tell the user, once a run, of something that can change a decision."""
    if (own := _own.get()) is not None:
        own.append(message)
    collected = _warned.get()
    if collected is not None:
        if message in collected:
            return
        collected.append(message)
    listener().warning(message)


def note(message: str) -> None:
    """Put in the log, once a run, something that a sound run may meet too."""
    collected = _noted.get()
    if collected is None or message not in collected:
        if collected is not None:
            collected.append(message)
        listener().note(message)
