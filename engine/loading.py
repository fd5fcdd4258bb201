"""Importing the libraries in a process that is the engine's alone."""

import gc
from collections.abc import Iterator
from contextlib import contextmanager


@contextmanager
def for_good() -> Iterator[None]:
    """What is loaded inside is never searched for garbage, which takes as long as a small tool."""
    gc.disable()
    try:
        yield
    finally:
        gc.freeze()
        gc.set_threshold(10_000)  # new objects; tables of cases make them by the million
        gc.enable()
