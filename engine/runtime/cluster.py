"""Jobs on a dask.distributed cluster. It runs a lost worker's jobs again by itself."""

import time
import uuid
from collections.abc import Iterator, Sequence
from contextlib import contextmanager, suppress
from pathlib import Path
from typing import Any

from ..errors import InputError
from ..feedback import progress
from .fingerprint import of_the_code
from .work import LOOK_EVERY, Job, Output, Work

CONNECTING = 10  # s
WITHOUT_WORKERS = 600  # s; a batch system may be slow to start them


def run_on_cluster(
    work: Work[Job, Output],
    shared: Any,
    jobs: Sequence[Job],
    threads: int,
    address: str,
    common_folder: Path | None,
) -> Iterator[tuple[int, Output]]:
    with _connected(address) as client, _mark_in(common_folder) as mark:
        # As a task it is sent once, and outlives the worker that holds it.
        common = client.submit(_unwrapped, _Whole(shared), pure=False)
        waiting = {
            at: client.submit(
                _checked, _Whole((work, job, threads, of_the_code(), mark)), common,
                key=f"tsunami-{uuid.uuid4().hex}",
            )
            for at, job in enumerate(jobs)
        }  # fmt: skip
        last_seen = time.monotonic()
        while waiting:
            if count := _worker_count(client, address):
                last_seen = time.monotonic()
            elif time.monotonic() - last_seen > WITHOUT_WORKERS:
                raise InputError(f"The scheduler has no workers. Run: dask worker {address}")
            message = f"Computing on {count} workers" if count else "Waiting for a worker"
            progress(1 - len(waiting) / len(jobs), message)
            for at in [at for at, future in waiting.items() if future.status != "pending"]:
                if waiting[at].status != "lost":
                    yield at, _result(waiting.pop(at), address)
            time.sleep(LOOK_EVERY)


class _Whole:
    """Keeps dask from taking a value apart in search of tasks."""

    def __init__(self, value: Any) -> None:
        self.value = value


def _unwrapped(whole: _Whole) -> Any:
    return whole.value


def _checked(task: _Whole, shared: Any) -> Any:
    work, job, threads, code, mark = task.value
    if of_the_code() != code:
        raise InputError("A worker has another release of the toolbox; install this one on all.")
    if mark and not mark.exists():
        raise InputError(
            f"A worker cannot see {mark.parent}. All must share the output folder and the inputs,"
            " under the same paths."
        )
    return work(shared, job, threads)


@contextmanager
def _mark_in(folder: Path | None) -> Iterator[Path | None]:
    if folder is None:
        yield None
        return
    folder.mkdir(parents=True, exist_ok=True)
    mark = folder / f"{uuid.uuid4().hex}.partial"
    mark.touch()
    try:
        yield mark
    finally:
        mark.unlink(missing_ok=True)
        with suppress(OSError):
            folder.rmdir()  # only if it stayed empty


@contextmanager
def _connected(address: str) -> Iterator[Any]:
    try:
        from distributed import Client
    except ImportError:
        raise InputError(
            '--scheduler needs dask in the engine\'s Python: pip install "dask[distributed]"'
        ) from None
    progress(0.0, "Calling the scheduler")
    try:
        client = Client(address, timeout=CONNECTING, set_as_default=False)
    except (OSError, ValueError, TypeError) as error:
        raise InputError(
            f"No dask scheduler answers at {address} ({error}). Give the address that"
            " `dask scheduler` prints, such as tcp://host:8786."
        ) from None
    with client:
        yield client


def _worker_count(client: Any, address: str) -> int:
    if client.status != "running":
        raise _lost(address)
    try:
        return len(client.nthreads())
    except OSError:
        raise _lost(address) from None


def _result(future: Any, address: str) -> Any:
    from distributed import KilledWorker

    if future.cancelled():
        raise _lost(address)
    try:
        return future.result()
    except KilledWorker:
        raise InputError(
            "A job ended several workers in turn, perhaps by their limit on memory. What was"
            " finished is kept; raise `dask worker --memory-limit`, and run again."
        ) from None


def _lost(address: str) -> InputError:
    return InputError(f"The scheduler at {address} was lost. What was finished is kept; run again.")
