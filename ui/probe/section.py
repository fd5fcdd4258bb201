"""The cross-section along a line: the flood of each return period, and the probabilities."""

from __future__ import annotations

from itertools import cycle, groupby
from typing import Any

from ...processing.words import tr
from ..charts import colours
from ..charts.axes import Axis
from ..charts.chart import Chart
from ..charts.marks import Area, Box, Curve, Mark
from .view import Columns, View, period_rules, probability_axis, quantity_label, years_label

CHANCE_COLOURS = (colours.INK, colours.GREEN, colours.ORANGE, colours.PINK)


def section_view(result: dict[str, Any]) -> View:
    length = result["distance"][-1]
    across = Axis(tr("Distance (m)"), 0, length)
    if length > 5000:
        across = Axis(tr("Distance (km)"), 0, length, unit=1000)
    charts = [_flood_chart(result, across), _chance_chart(result, across)]
    summary = tr("{length} m long").format(length=f"{length:.0f}")
    return View(summary, charts, _columns(result))


def _columns(result: dict[str, Any]) -> Columns:
    quantity, unit = result["quantity"], result["unit"]
    columns = {"distance_m": result["distance"], "x": result["x"], "y": result["y"]}
    if result["ground"]:
        columns["ground_m"] = result["ground"]
    for each in result["maps"]:
        years = f"{each['years']:g}_years"
        columns[f"{quantity}_{years}_{unit}"] = each["value"]
        if "surface" in each:
            columns[f"surface_{years}_m"] = each["surface"]
        if any(each["is_lower_bound"]):
            columns[f"lower_bound_{years}"] = [int(flag) for flag in each["is_lower_bound"]]
    for each in result["chances"]:
        columns[f"probability_over_{each['level']:g}_{unit}"] = each["probability"]
    return columns


def _flood_chart(result: dict[str, Any], across: Axis) -> Chart:
    distance, maps = result["distance"], result["maps"]
    is_surface = "surface" in maps[0]
    lines = [each["surface" if is_surface else "value"] for each in maps]
    if result["quantity"] == "eta":  # 0 is dry
        lines = [[value or None for value in line] for line in lines]
    known = [value for line in lines for value in line if value is not None]
    low, high = min([0.0, *known]), max([2.0 if is_surface else 0.1, *known])
    marks: list[Mark] = []
    if is_surface and (ground := [each for each in result["ground"] if each is not None]):
        # The flood sets the scale: hills and the deep sea would flatten it.
        low, high = min(max(min(ground), -high), low) - 0.5, max(high, min(max(ground), 2 * high))
        marks += [
            Area(distance, result["ground"], colours.GROUND, tr("Ground")),
            Curve(distance, result["ground"], colours.SOIL, width=1.0),
        ]
    marks += _gaps(result)
    for each, line, colour in zip(maps, lines, cycle(colours.CATEGORIES)):
        marks.append(Curve(distance, line, colour, years_label(each["years"]), 1.8))
    label = tr("Elevation (m)") if is_surface else quantity_label(result)
    return Chart(across, Axis(label, low, 1.12 * high), marks)


def _chance_chart(result: dict[str, Any], across: Axis) -> Chart:
    marks = [*_gaps(result), *period_rules(result)]
    for each, colour in zip(result["chances"], CHANCE_COLOURS):
        label = tr("Over {level}").format(level=f"{each['level']:g} {result['unit']}")
        marks.append(Curve(result["distance"], each["probability"], colour, label))
    exceedances = (exceedance for each in result["chances"] for exceedance in each["probability"])
    return Chart(across, probability_axis(result, exceedances), marks)


def _gaps(result: dict[str, Any]) -> list[Mark]:
    half, gaps = result["distance"][1] / 2, list[Mark]()
    for is_modelled, run in groupby(zip(result["is_modelled"], result["distance"]), lambda p: p[0]):
        if not is_modelled:
            along = [distance for _, distance in run]
            span = along[0] - half, along[-1] + half
            gaps.append(Box(span, None, colours.PALE_GREY, tr("Not modelled")))
    return gaps
