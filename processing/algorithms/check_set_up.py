from __future__ import annotations

from typing import Any

from qgis import core

from ..base import Output, ToolAlgorithm
from ..handover import Run


class CheckSetUp(ToolAlgorithm):
    tool = "check_set_up"
    title = "Check set-up"
    group_id = "start"
    keywords = "diagnose, first run, dependencies, packages, version"
    help = (
        "Tries each Python that the engine might run in, says what it finds, and names the next"
        " thing to do if none will serve. It changes nothing."
    )
    inputs = ()
    outputs = (
        Output("ready", "The engine is ready", core.QgsProcessingOutputBoolean),
        Output("engine", "The engine's Python", core.QgsProcessingOutputString),
        Output("findings", "What was found", core.QgsProcessingOutputString),
        Output("advice", "What to do", core.QgsProcessingOutputString),
    )

    def compute(self, run: Run, arguments: dict[str, Any], feedback: Any) -> dict[str, Any]:
        from ..set_up.diagnosis import diagnose

        found = diagnose(feedback)
        for finding in found.findings:
            feedback.pushInfo(finding)
        (feedback.pushInfo if found.python else feedback.pushWarning)(found.advice)
        return {
            "ready": bool(found.python),
            "engine": found.python,
            "findings": "\n".join(found.findings),
            "advice": found.advice,
        }
