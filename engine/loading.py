"""Importing the libraries in a process that is the engine's alone."""

import gc
import os
from collections.abc import Iterator
from contextlib import contextmanager


@contextmanager
def for_good() -> Iterator[None]:
    """What is loaded inside is never searched for garbage, which takes as long as a small tool."""
    # BLAS's idle threads would spin for 2^28 cycles, and take that from ours.
    os.environ.setdefault("OPENBLAS_THREAD_TIMEOUT", "20")
    gc.disable()
    try:
        yield
    finally:
        gc.freeze()
        gc.set_threshold(10_000)  # new objects; tables of cases make them by the million
        gc.enable()
