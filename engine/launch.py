"""Starts the worker from a plugin folder of any name, in a Python where it is not installed."""

import importlib
import importlib.util
import sys
from pathlib import Path

OLDEST_PYTHON = (3, 11)

if __name__ == "__main__":
    if sys.version_info < OLDEST_PYTHON:
        sys.exit(f"Python {sys.version.split()[0]} is older than 3.11")
    engine = Path(__file__).resolve().parent
    sys.path[:] = [entry for entry in sys.path if Path(entry).resolve() != engine]
    spec = importlib.util.spec_from_file_location("tsunami_toolbox", engine.parent / "__init__.py")
    assert spec and spec.loader
    sys.modules[spec.name] = importlib.util.module_from_spec(spec)
    spec.loader.exec_module(sys.modules[spec.name])
    importlib.import_module("tsunami_toolbox.engine.worker").serve()
