"""Many small jobs on a pool of threads, with progress and prompt cancelling."""

import os
from collections.abc import Callable, Sequence
from concurrent.futures import ThreadPoolExecutor
from typing import TypeVar

from ..errors import require_positive
from ..feedback import progress

Job = TypeVar("Job")
Output = TypeVar("Output")

MAX_PER_CORE = 8  # more threads gain nothing, and each holds a job in memory


def thread_count(workers: int | None) -> int:
    require_positive(workers=workers)
    affinity = getattr(os, "sched_getaffinity", None)
    cores = (len(affinity(0)) if affinity else os.cpu_count()) or 1
    return min(workers or cores, MAX_PER_CORE * cores)


def map_in_threads(
    work: Callable[[Job], Output], jobs: Sequence[Job], workers: int | None, message: str
) -> list[Output]:
    """`work` must release the GIL to gain anything, and must not report feedback itself."""
    pool = ThreadPoolExecutor(thread_count(workers))
    try:
        outputs = []
        for output in pool.map(work, jobs):
            outputs.append(output)
            progress(len(outputs) / len(jobs), message)
        return outputs
    finally:
        pool.shutdown(wait=False, cancel_futures=True)
