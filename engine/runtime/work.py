"""What a job is, whether a thread or a cluster runs it."""

from collections.abc import Callable
from typing import Any, TypeVar

Job = TypeVar("Job")
Output = TypeVar("Output")
Work = Callable[[Any, Job, int], Output]  # what all jobs share, the job, and its threads

LOOK_EVERY = 0.1  # s
