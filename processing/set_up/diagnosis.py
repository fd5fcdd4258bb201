"""What is found of the engine, and how to fix the rest."""

from __future__ import annotations

import json
import platform
from dataclasses import dataclass, field
from pathlib import Path
from typing import Any

from qgis.core import Qgis

from ..interpreters import Interpreter, candidates
from ..words import tr
from .builders import builders
from .commands import LAUNCH, CommandFailed, run_command
from .remedies import what_to_do


@dataclass
class Diagnosis:
    python: str = ""  # the one that will run the engine
    findings: list[str] = field(default_factory=list)
    advice: str = ""


def diagnose(feedback: Any) -> Diagnosis:
    found = Diagnosis(findings=[f"QGIS {Qgis.version()}, {platform.platform(terse=True)}"])
    interpreters = candidates()
    for done, interpreter in enumerate(interpreters):
        feedback.setProgress(100 * done / (len(interpreters) + 1))
        works, finding = _tried(interpreter, feedback)
        found.findings.append(f"{interpreter.path} ({interpreter.origin}): {finding}")
        if works:
            found.python, found.advice = interpreter.path, tr("The engine is ready.")
            return found
    unfit = []
    for builder in builders(feedback):
        if not builder.lack:
            found.advice = tr(
                "The engine is not set up yet. Run Set up engine, which will use {program}."
            ).format(program=builder)
            return found
        unfit.append(builder)
        found.findings.append(f"{builder}: {builder.lack}")
    found.advice = what_to_do(unfit)
    return found


def _tried(interpreter: Interpreter, feedback: Any) -> tuple[bool, str]:
    try:
        lines = run_command(
            [interpreter.path, LAUNCH, "check"], interpreter.environment(), feedback
        )
        answer = json.loads(next(line for line in lines if line.startswith('{"python"')))
    except CommandFailed as error:
        return False, tr("It cannot run the engine: {cause}").format(cause=error.last_line)
    except StopIteration:
        return False, tr("It does not run as a Python 3.")
    if answer["unmet"]:
        return False, tr("Python {version} lacks {packages}.").format(
            version=answer["python"], packages=", ".join(answer["unmet"])
        )
    finding = tr("Python {version} has all the packages.").format(version=answer["python"])
    if not any(Path(answer["kernels"]).rglob("*.nbi")):
        finding += " " + tr("The solvers will be compiled on their first run.")
    return True, finding
