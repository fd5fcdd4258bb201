"""Running a function in a child of this warm process, under the system's limits."""

import os
import signal
import traceback
import warnings

import pytest
from tsunami_toolbox.engine.tools import InputError

NOBODY = 65534
STUCK_SECONDS = 120


def outcome_of(function, **limits):
    """ "ok", or "refused: " and the message, or a traceback. A limit is named as in FSIZE=1000."""
    resource = pytest.importorskip("resource", reason="limits are set through POSIX")
    reading, writing = os.pipe()
    with warnings.catch_warnings():
        warnings.simplefilter("ignore", DeprecationWarning)  # of forking beside threads
        child = os.fork()
    if not child:
        try:
            os.dup2(os.open(os.devnull, os.O_WRONLY), 2)
            signal.alarm(STUCK_SECONDS)
            for name, limit in limits.items():
                resource.setrlimit(getattr(resource, f"RLIMIT_{name}"), (limit, limit))
            os.write(writing, _outcome(function).encode())
        finally:
            os._exit(0)
    os.close(writing)
    with os.fdopen(reading) as pipe:
        text = pipe.read()
    status = os.waitpid(child, 0)[1]
    return text or f"ended with status {os.waitstatus_to_exitcode(status)}"


def _outcome(function):
    try:
        function()
    except InputError as error:
        return f"refused: {error}"
    except BaseException:
        return traceback.format_exc()
    return "ok"


def give_up_root():
    """Root may write anywhere."""
    if os.getuid() == 0:
        os.setgid(NOBODY)
        os.setuid(NOBODY)
