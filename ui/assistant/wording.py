"""The engine's findings and figures, in the words of the dialogs."""

from __future__ import annotations

from functools import cache
from typing import Any

from qgis.core import QgsApplication

from ...processing.words import tr, with_labels

# Tools may label one option differently. Those that a study's settings come from go first.
FIRST = "new_study", "scenarios", "offshore_hazard", "evacuate", "walk_time", "download"


def in_plain_words(message: str) -> str:
    """With the label of each setting in place of the shell's option."""
    return with_labels(message, _labels())


@cache
def _labels() -> dict[str, str]:
    provider = QgsApplication.processingRegistry().providerById("tsunami")
    tools = sorted(provider.algorithms(), key=lambda each: [*FIRST, each.name()].index(each.name()))
    return {
        "--" + each.name().lower().replace("_", "-"): each.description()
        for tool in reversed(tools)
        for each in tool.parameterDefinitions()
    }


def kind_name(kind: str) -> str:
    return {
        "ocean": tr("Depths of the ocean"),
        "shelf": tr("Depths of the shelf"),
        "coast": tr("Elevation of the coast"),
        "land": tr("Elevation of the land"),
        "dem": tr("Elevation"),
        "tide": tr("Tide"),
        "cover": tr("Land cover"),
        "people": tr("People"),
        "buildings": tr("Buildings"),
        "roads": tr("Roads"),
        "shelters": tr("Shelters"),
        "assets": tr("Assets that are counted"),
        "catalog": tr("Catalog"),
    }.get(kind, kind)


def grade_name(level: str) -> str:
    names = {"screening": tr("screening"), "provisional": tr("provisional")}
    return names.get(level, tr("fit for a study"))


def grade_meaning(level: str) -> str:
    return {
        "screening": tr(
            "These data can show whether the town needs a closer study. Do not draw evacuation"
            " zones from them. Every map will say so."
        ),
        "provisional": tr("The study can be run. Its report will name these limits:"),
        "study": tr("The final grade also depends on the source zones and on your budget."),
    }[level]


def duration(seconds: float) -> str:
    if seconds < 90:
        return tr("{number} s").format(number=f"{max(seconds, 1):.0f}")
    if seconds < 90 * 60:
        return tr("{number} min").format(number=f"{seconds / 60:.0f}")
    return tr("{number} hours").format(number=f"{seconds / 3600:.{int(seconds < 36_000)}f}")


def size(megabytes: float) -> str:
    if megabytes < 1:
        return tr("under 1 MB")
    return f"{megabytes:.0f} MB" if megabytes < 1000 else f"{megabytes / 1000:.1f} GB"


def lack_of_room(plan: dict[str, Any]) -> str:
    """A sentence to add to what a plan needs, if the disk has less."""
    words = " " + tr("The disk has only {size} free.").format(size=size(plan["free_mb"]))
    return words if plan["disk_mb"] > plan["free_mb"] else ""


def doubt_of_time(plan: dict[str, Any]) -> str:
    """A sentence to add to a plan's time, if it was found from stand-ins."""
    words = tr("The earthquakes are not drawn yet, so the run may take several times as long.")
    return " " + words if plan.get("sample_is_estimated") else ""


def length(metres: float) -> str:
    return f"{metres:.{int(metres < 3)}f} m" if metres < 1000 else f"{metres / 1000:.1f} km"
