"""The QGIS side's child processes. They need no QGIS, and so are tested on Windows too."""

import os
import subprocess
import sys
import threading

from tsunami_toolbox.processing.children import Child, decoded

# It inherits the pipe, and so the pipe closes only when it has ended.
GRANDCHILD = "import time; print('started', flush=True); time.sleep(40)"
LAUNCHER = "import subprocess, sys; subprocess.run(sys.argv[1:], stdin=0, stdout=1, stderr=2)"


def started(*arguments, **variables):
    streams = {"stdin": subprocess.PIPE, "stderr": subprocess.STDOUT}
    return Child([sys.executable, "-c", *arguments], {**os.environ, **variables}, **streams)


def test_ending_a_launcher_ends_what_it_started():
    child = started(LAUNCHER, sys.executable, "-c", GRANDCHILD)
    assert decoded(child.process.stdout.readline()) == "started"
    child.end()
    reader = threading.Thread(target=child.process.communicate, daemon=True)
    reader.start()
    reader.join(10)
    assert not reader.is_alive()


def test_a_python_writes_any_letter_whatever_its_code_page():
    child = started(r"print('Jos\xe9 \u6d25\u6ce2 \udce9')", PYTHONIOENCODING="cp1252")
    assert decoded(child.process.communicate()[0]) == "José 津波 \\udce9"


def test_bytes_that_are_not_utf_8_are_read():
    assert decoded(b"Acc\xe8s refus\xe9 \x81 (5)\r\n").endswith(" (5)")
