"""What Windows asks of a path: a limit on its length, and for some libraries only ASCII."""

import sys
from contextlib import suppress
from pathlib import Path

from ...errors import WriteError

MAX_PATH = 259  # characters
LONGEST_ENDING = len("-journal")  # of what a library writes beside a file
LONGEST_IN_FOLDER = 100  # of the paths that a tool writes under its output folder


def longest_path() -> int | None:
    """None where there is no limit that matters."""
    if sys.platform == "win32":
        import winreg

        name = r"SYSTEM\CurrentControlSet\Control\FileSystem"
        with suppress(OSError), winreg.OpenKey(winreg.HKEY_LOCAL_MACHINE, name) as key:
            if winreg.QueryValueEx(key, "LongPathsEnabled")[0]:
                return None
        return MAX_PATH
    return None


def require_short_enough(scratch: Path, longest_name: int) -> None:
    """Before any computing, as Windows' own error says only that a path was not found."""
    limit = longest_path()
    if limit and (excess := len(str(scratch)) + 1 + longest_name - limit) > 0:
        raise WriteError(
            f"The path of the output in {scratch.parent} is too long for Windows, which allows"
            f" {limit} characters with the names of the working files. Choose a path that is at"
            f" least {excess} characters shorter, or turn on long paths in Windows."
        )


def short_path(path: Path) -> Path:
    """The old form with eight letters a name, where the disk keeps those. `path` must exist."""
    if sys.platform == "win32":
        import ctypes

        name = ctypes.create_unicode_buffer(32768)
        if ctypes.windll.kernel32.GetShortPathNameW(str(path), name, len(name)):
            return Path(name.value)
    return path
