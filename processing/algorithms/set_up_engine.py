from __future__ import annotations

from typing import Any

from qgis import core

from ..base import Output, ToolAlgorithm
from ..handover import Run
from ..parameters import RARE, File, Switch
from ..words import tr


class _OptionalSwitch(Switch):
    """Optional, so that models saved without it stay complete."""

    def _create(self) -> Any:
        return core.QgsProcessingParameterBoolean(self.key, self.caption, False, True)


class SetUpEngine(ToolAlgorithm):
    tool = "set_up_engine"
    title = "Set up engine"
    group_id = "start"
    keywords = "install, first run, dependencies, packages, environment"
    help = (
        "Makes the private Python environment in which the tools compute, and compiles the solvers."
        " It downloads about 250 MB from the Python Package Index, takes a few minutes, and keeps"
        " about 1 GB in your QGIS profile. QGIS's own Python is not changed.\nRun it again to"
        " update or repair the engine. An engine that works stays until the new one does."
    )
    inputs = (
        File(
            "python",
            "Python or uv to make it with",
            "By default QGIS's Python, else another of version 3.11 or later, else uv.",
            **RARE,
        ),
        _OptionalSwitch(
            "download_python",
            "Download Python if none is suitable",
            "Downloads the program uv from pypi.org, and with it Python 3.12 from astral.sh or"
            " github.com: about 50 MB in all. That Python is kept in your QGIS profile.",
            False,
            optional=True,
        ),
    )
    outputs = (Output("engine", "The engine's Python", core.QgsProcessingOutputFile),)

    def compute(self, run: Run, arguments: dict[str, Any], feedback: Any) -> dict[str, Any]:
        from ..set_up.installing import set_up

        python = set_up(feedback, arguments.get("python", ""), arguments["download_python"])
        feedback.pushInfo(tr("The engine is ready."))
        return {"engine": str(python)}
