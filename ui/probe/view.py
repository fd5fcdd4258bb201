"""What the probe shows of one answer, and the words that curves and sections share."""

from __future__ import annotations

from collections.abc import Iterable
from dataclasses import dataclass
from typing import Any

from ...processing.words import tr
from ..charts.axes import Axis
from ..charts.chart import Chart
from ..charts.marks import Mark, Rule

Columns = dict[str, list[Any]]  # by their names in a CSV file, which are never translated


@dataclass(frozen=True)
class View:
    summary: str
    charts: list[Chart]
    columns: Columns


def quantity_label(result: dict[str, Any]) -> str:
    zeta = {None: tr("Zeta"), False: tr("Flow depth"), True: tr("Surface elevation")}
    name = {
        "zeta": zeta[result.get("is_sea")],
        "eta": tr("Surface elevation"),
        "speed": tr("Speed"),
        "momentum_flux": tr("Momentum flux"),
    }[result["quantity"]]
    return f"{name} ({result['unit']})"


def years_label(years: float) -> str:
    return tr("{years} years").format(years=f"{years:g}")


def period_rules(result: dict[str, Any]) -> list[Mark]:
    return [Rule(each["probability"], years_label(each["years"])) for each in result["maps"]]


def probability_axis(result: dict[str, Any], exceedances: Iterable[float | None]) -> Axis:
    marked = [each["probability"] for each in result["maps"]]
    seen = [*filter(None, exceedances), *marked]
    low = max(min(seen), min(marked) / 200) / 2
    return Axis(tr("Annual probability"), low, min(2.5 * max(seen), 1.5), is_log=True)
