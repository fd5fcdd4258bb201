"""Many small jobs on a pool of threads, with progress and prompt cancelling."""

import os
from collections.abc import Callable, Sequence
from concurrent.futures import ThreadPoolExecutor
from typing import TypeVar

from ..errors import require_positive
from ..feedback import progress

Job = TypeVar("Job")
Answer = TypeVar("Answer")

MOST_PER_CORE = 8  # more threads gain nothing, and each holds a job in memory


def thread_count(workers: int | None) -> int:
    require_positive(workers=workers)
    affinity = getattr(os, "sched_getaffinity", None)
    cores = (len(affinity(0)) if affinity else os.cpu_count()) or 1
    return min(workers or cores, MOST_PER_CORE * cores)


def map_in_threads(
    work: Callable[[Job], Answer], jobs: Sequence[Job], workers: int | None, message: str
) -> list[Answer]:
    """`work` must release the GIL to gain anything, and must not report feedback itself."""
    pool = ThreadPoolExecutor(thread_count(workers))
    try:
        answers = []
        for answer in pool.map(work, jobs):
            answers.append(answer)
            progress(len(answers) / len(jobs), message)
        return answers
    finally:
        pool.shutdown(wait=False, cancel_futures=True)
