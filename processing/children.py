"""Child processes that can be ended together with the processes that they start."""

from __future__ import annotations

import locale
import os
import signal
import subprocess
import sys
import time
import weakref
from collections.abc import Sequence
from contextlib import suppress
from typing import Any, ClassVar

if sys.platform == "win32":
    import ctypes
    from ctypes import wintypes

    CREATE_SUSPENDED = 0x4
    JOB_ACCOUNTING = 1  # JOBOBJECT_BASIC_ACCOUNTING_INFORMATION: twelve 32-bit words
    ACTIVE_PROCESSES = 10  # the word that counts them

    class _Family:
        """A job object. A venv's python.exe is only a launcher, whose child does the work."""

        options: ClassVar[dict[str, Any]] = {
            "creationflags": subprocess.CREATE_NO_WINDOW | CREATE_SUSPENDED
        }

        def __init__(self, process: Any) -> None:
            # Our own copy, so that the types set here reach no other plugin.
            self._kernel = ctypes.WinDLL("kernel32")
            self._kernel.CreateJobObjectW.restype = wintypes.HANDLE
            self._job = wintypes.HANDLE(self._kernel.CreateJobObjectW(None, None))
            weakref.finalize(self, self._kernel.CloseHandle, self._job).atexit = False
            # It was started suspended, or it could start a child before it joins the job.
            handle = wintypes.HANDLE(int(process._handle))
            self._kernel.AssignProcessToJobObject(self._job, handle)
            ctypes.WinDLL("ntdll").NtResumeProcess(handle)

        def kill(self) -> None:
            """Waits, because the files of a process stay locked until it is gone."""
            self._kernel.TerminateJobObject(self._job, 1)
            deadline = time.monotonic() + 5
            while self._is_alive() and time.monotonic() < deadline:
                time.sleep(0.01)

        def _is_alive(self) -> bool:
            words = (wintypes.DWORD * 12)()
            self._kernel.QueryInformationJobObject(
                self._job, JOB_ACCOUNTING, words, ctypes.sizeof(words), None
            )
            return bool(words[ACTIVE_PROCESSES])

else:

    class _Family:
        """A process group."""

        options: ClassVar[dict[str, Any]] = {"start_new_session": True}

        def __init__(self, process: Any) -> None:
            self._process = process

        def kill(self) -> None:
            if self._process.returncode is None:  # later, its number may be another's
                with suppress(OSError):
                    os.killpg(self._process.pid, signal.SIGKILL)


class Child:
    """A program with no window, whose output is a pipe. `streams` are those of `Popen`."""

    def __init__(self, command: Sequence[Any], environment: dict[str, str], **streams: Any) -> None:
        self.process: subprocess.Popen[bytes] = subprocess.Popen(
            [str(word) for word in command],
            stdout=subprocess.PIPE,
            env={**environment, "PYTHONIOENCODING": "utf-8:backslashreplace"},
            **streams,
            **_Family.options,
        )
        self._family = _Family(self.process)

    def end(self) -> None:
        self._family.kill()
        with suppress(OSError):
            self.process.kill()
        self.process.wait()


def decoded(line: bytes) -> str:
    """Python is told to write UTF-8, but a launcher or a library writes in the code page."""
    try:
        return line.decode().rstrip()
    except UnicodeDecodeError:
        code_page = "mbcs" if sys.platform == "win32" else locale.getpreferredencoding(False)
        return line.decode(code_page, errors="replace").rstrip()
