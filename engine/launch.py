"""Starts the engine from a plugin folder of any name, in a Python where it is not installed.

It serves as the worker, unless it is given one of the other JOBS.
"""

import importlib
import importlib.util
import sys
from pathlib import Path

OLDEST_PYTHON = (3, 11)
JOBS = {
    "serve": ("worker", "serve"),
    "check": ("readiness", "check"),
    "compile": ("readiness", "compile_kernels"),
}

if __name__ == "__main__":
    if sys.version_info < OLDEST_PYTHON:
        sys.exit(f"Python {sys.version.split()[0]} is older than 3.11")
    engine = Path(__file__).resolve().parent
    sys.path[:] = [entry for entry in sys.path if Path(entry).resolve() != engine]
    spec = importlib.util.spec_from_file_location("tsunami_toolbox", engine.parent / "__init__.py")
    if not (spec and spec.loader):
        sys.exit(f"{engine.parent} is not the plugin's folder")
    sys.modules[spec.name] = importlib.util.module_from_spec(spec)
    spec.loader.exec_module(sys.modules[spec.name])
    module, function = JOBS[sys.argv[1] if len(sys.argv) > 1 else "serve"]
    getattr(importlib.import_module(f"tsunami_toolbox.engine.{module}"), function)()
