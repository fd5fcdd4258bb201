"""The hazard curve at a place."""

from __future__ import annotations

from collections.abc import Sequence
from itertools import cycle
from typing import Any

from ...processing.words import tr
from ..charts import colours
from ..charts.axes import Axis
from ..charts.chart import Chart
from ..charts.marks import DASH_DOT, DASHED, DOTTED, Curve, Dots
from .view import View, period_rules, probability_axis, quantity_label, years_label

PIECES = 12


def curve_view(result: dict[str, Any]) -> View:
    levels, exceedances, unit = result["levels"], result["probability"], result["unit"]
    if exceedances[0] is None:
        return View(tr("Not modelled here. That does not mean that it is safe."), [], {})
    columns = {
        f"{result['quantity']}_{unit}": levels,
        "annual_probability": exceedances,
        **{f"branch {name}": values for name, values in result["branches"].items()},
        **{f"group {name}": values for name, values in result["groups"].items()},
    }
    first = f"{levels[0]:g} {unit}"
    if not exceedances[0]:
        return View(tr("No scenario exceeds {level} here.").format(level=first), [], columns)
    lines = [
        tr("Over {level}: probability {probability} a year").format(
            level=first, probability=f"{exceedances[0]:.3g}"
        ),
        *(f"{years_label(each['years'])}: {_reading(each, result)}" for each in result["maps"]),
    ]
    return View("\n".join(lines), [_chart(result)], columns)


def _reading(on_map: dict[str, Any], result: dict[str, Any]) -> str:
    value, unit = on_map["value"], result["unit"]
    if value is None:
        level = f"{result['levels'][0]:g} {unit}"
        return tr("under {level}, where the curves start").format(level=level)
    if value == 0:
        return tr("not reached")
    if on_map["is_lower_bound"]:
        return tr("at least {level}, where the curves end").format(level=f"{value:g} {unit}")
    return f"{value:.2f} {unit}" if abs(value) >= 0.01 else f"{value:.1g} {unit}"


def _chart(result: dict[str, Any]) -> Chart:
    levels, exceedances = result["levels"], result["probability"]
    marks = period_rules(result)

    def add(values: Sequence[float], *look: Any) -> None:
        if None not in values:
            marks.append(Curve(_pieces(levels), _pieces(values), *look))

    add(exceedances, colours.INK, tr("All sources"), 3.0)  # a group that rules shows within it
    for (name, values), style in zip(result["branches"].items(), cycle((DASHED, DOTTED, DASH_DOT))):
        add(values, colours.GREY, tr("Branch {name}").format(name=name), 1.0, style)
    for (name, values), colour in zip(result["groups"].items(), cycle(colours.CATEGORIES)):
        if values[0]:
            add(values, colour, tr("{name} alone").format(name=name))
    read = [each for each in result["maps"] if each["value"] and not each["is_lower_bound"]]
    marks.append(
        Dots(
            [each["value"] for each in read], [each["probability"] for each in read], colours.INK, 4
        )
    )
    last = min(sum(map(bool, exceedances)), len(levels) - 1)
    across = Axis(
        quantity_label(result), levels[0], levels[last] + 0.03 * (levels[last] - levels[0])
    )
    return Chart(across, probability_axis(result, exceedances), marks)


def _pieces(values: Sequence[float]) -> list[float]:
    """Maps read a curve as straight between its levels, which a logarithmic axis bends."""
    steps = zip(values, values[1:])
    return [*(a + (b - a) * n / PIECES for a, b in steps for n in range(PIECES)), values[-1]]
