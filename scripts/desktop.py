"""Running a script in the real QGIS desktop, in an empty profile into which the zip is installed.

`run_in_desktop` is called from outside. The script, inside, passes its steps to `drive`.
"""

import inspect
import json
import os
import shutil
import subprocess
import sys
import time
import traceback
from collections.abc import Callable
from pathlib import Path
from typing import Any

SCRIPTS = Path(__file__).resolve().parent
# QGIS must not ask the internet for news, plugins or versions. Some keys vary with its version.
SETTINGS = r"""
[PythonPlugins]
processing=true
[core]
NewsFeed\httpsfeedqgisorg\disabled=true
httpsfeedqgisorg\disabled=true
[app]
plugin_repositories\QGIS%20Official%20Plugin%20Repository\url=https://plugins.qgis.org/plugins/plugins.xml
plugin_repositories\QGIS%20Official%20Plugin%20Repository\enabled=false
[qgis]
checkVersion=false
[plugin-manager]
automatically-check-for-updates=false
"""


def qgis_program(name: str) -> str:
    """`qgis` or `qgis_process`, of the QGIS that this Python belongs to."""
    if prefix := os.environ.get("QGIS_PREFIX_PATH"):
        return str(Path(prefix) / "bin" / name)
    # Debian 12's wrapper script passes an option that its own binary does not know.
    return shutil.which(f"{name}.bin") or name


def qgis_environment() -> dict[str, str]:
    """QGIS takes its Python's library from the first Python on PATH, so that must be its own."""
    environment = {k: v for k, v in os.environ.items() if not k.startswith("PYTHON")}
    folders = [str(Path(qgis_program("qgis")).parent), os.defpath]
    return {**environment, "PATH": os.pathsep.join(folders)}


def run_in_desktop(
    script: Path, folder: Path, locale: str = "en_US", limit: float | None = 3600, **variables: str
) -> dict[str, Any]:
    """What the script's steps returned. `folder` is its home, and `limit` is in seconds."""
    settings = folder / "profiles" / "default" / "QGIS" / "QGIS3.ini"
    settings.parent.mkdir(parents=True, exist_ok=True)
    if not settings.exists():  # or else this is a second visit
        settings.write_text(SETTINGS)
    subprocess.run(
        [sys.executable, SCRIPTS / "make_zip.py", folder], check=True, stdout=subprocess.DEVNULL
    )
    starter = folder / "start.py"
    starter.write_text(
        f"import runpy, sys\nsys.path.insert(0, {str(SCRIPTS)!r})\n"
        f"steps = runpy.run_path({str(script)!r})['steps']\n"
        "import desktop\ndesktop.drive(steps)\n",
        "utf-8",
    )
    screen = ["xvfb-run", "-a", "-s", "-screen 0 1400x900x24"]
    command = [*screen, qgis_program("qgis"), "--nologo", "--noversioncheck"]
    command += ["--lang", locale, "--profiles-path", str(folder), "--code", str(starter)]
    environment = qgis_environment()
    environment.pop("QGIS_CUSTOM_CONFIG_PATH", None)
    environment.update(HOME=str(folder), QT_QPA_PLATFORM="xcb", **variables)
    answer = folder / "answer.json"
    answer.unlink(missing_ok=True)
    ran = subprocess.run(command, cwd=folder, env=environment, capture_output=True, timeout=limit)
    found = json.loads(answer.read_text()) if answer.exists() else {"error": ran.stderr.decode()}
    if "error" in found:
        raise RuntimeError(found["error"])
    return dict(found)


def drive(steps: Callable[[Any], Any]) -> None:
    """`steps` gives a dictionary. If it is a coroutine, a timer resumes it whenever it waits."""
    from qgis import utils
    from qgis.PyQt.QtCore import QTimer

    def end(answer: dict[str, Any]) -> None:
        (Path.home() / "answer.json").write_text(json.dumps(answer))
        os._exit(0)

    def run() -> None:
        sys.excepthook = lambda *error: end({"error": "".join(traceback.format_exception(*error))})
        answer = steps(utils.iface)
        (resume if inspect.iscoroutine(answer) else end)(answer)

    def resume(coroutine: Any) -> None:
        try:
            coroutine.send(None)
        except StopIteration as stop:
            end(stop.value)
        QTimer.singleShot(50, lambda: resume(coroutine))

    QTimer.singleShot(500, run)


def install_zip() -> Any:
    """As Plugins > Install from ZIP does. Gives the plugin."""
    import pyplugin_installer
    from qgis import utils

    pyplugin_installer.instance().installFromZipFile(str(next(Path.home().glob("*.zip"))))
    return utils.plugins["tsunami_toolbox"]


def wait_for(condition: Callable[[], object], seconds: float = 900) -> float:
    """Lets the interface run meanwhile. Gives the longest time (s) for which it did not."""
    from qgis.PyQt.QtCore import QEventLoop, QTimer

    start = last = time.monotonic()
    longest = 0.0
    while not condition():
        loop = QEventLoop()
        QTimer.singleShot(20, loop.quit)
        loop.exec()
        longest, last = max(longest, time.monotonic() - last), time.monotonic()
        if last - start > seconds:
            raise TimeoutError(f"waited {seconds} s")
    return longest


def pause(seconds: float) -> None:
    end = time.monotonic() + seconds
    wait_for(lambda: time.monotonic() > end)


def button(iface: Any, caption: str) -> Any:
    """In the message bar, if it is there."""
    from qgis.PyQt.QtWidgets import QPushButton

    found = [b for item in iface.messageBar().items() for b in item.findChildren(QPushButton)]
    return next((each for each in found if each.text() == caption), None)


def child_processes() -> list[str]:
    tasks = Path("/proc/self/task").glob("*/children")
    return [child for task in tasks for child in task.read_text().split()]
