"""The chapter of a report on exposure."""

from collections.abc import Sequence
from typing import Any

import pandas as pd

from ..formats.tables.table import Table
from ..language import tr
from .impact_results import Record
from .page import Section, Shown, rounded
from .wording import amount, counted

MOST_DISTRICTS = 20
Measure = tuple[str, str, str]  # a layer, a column of the table, and the heading of its sums


def exposure_sections(table: Table, totals: list[Record]) -> list[Section]:
    measures, last = _measures(totals), totals[-1]
    rows = pd.DataFrame(
        {name: table.texts(name) for name in ("flood", "assets", "district", "depth_class")}
        | {"low": table.numbers("depth_min"), "high": table.numbers("depth_max")}
        | {name: table.numbers_at(table.header.index(name)) for _, name, _ in measures}
    )
    wet = rows[rows.low.notna() & (rows.high != 0)]

    def sums(own: pd.DataFrame) -> list[Shown]:
        return [_shown(own[name][own.assets == layer].sum(), name) for layer, name, _ in measures]

    header, names = [heading for _, _, heading in measures], {}
    for each in totals:
        years = each["return_period"]
        name = tr("{years}-year flood").format(years=f"{years:g}") if years else each["flood"]
        names[each["flood"]] = name
    by_flood: list[Sequence[Any]] = [(tr("Flood"), *header)]
    by_flood += [(name, *sums(wet[wet.flood == flood])) for flood, name in names.items()]
    rows, wet, name = (
        *(each[each.flood == last["flood"]] for each in (rows, wet)),
        names[last["flood"]],
    )
    by_flood += [(tr("Where the depth is not known"), *sums(rows[rows.low.isna()]))]
    by_flood += [(tr("All, wet or dry"), *sums(rows))]
    by_depth = [
        (
            f"> {low:g}" if pd.isna(high := own.high.iloc[0]) else f"{low:g}\u2013{high:g}",
            *sums(own),
        )
        for low, own in wet.groupby("low")
    ]
    text = tr(
        "The table gives what lies on flooded land. A map for a return period joins many tsunamis,"
        " so one tsunami may reach only a part of it. A building counts if the water touches it."
    )
    sections = [
        Section(tr("Exposure"), text, by_flood, name="exposure"),
        Section(
            tr("{flood}, by depth").format(flood=name), "", [(tr("Depth (m)"), *header), *by_depth],
            name="exposure_by_depth", is_minor=True,
        ),
    ]  # fmt: skip
    if "district" in table:
        districts = [(each, *sums(wet[wet.district == each])) for each in rows.district.unique()]
        districts.sort(key=lambda row: -row[1].value)
        sections.append(
            Section(
                tr("{flood}, by district").format(flood=name), "",
                [(tr("District"), *header), *districts], name="exposure_by_district",
                most_rows=MOST_DISTRICTS, is_minor=True,
            )
        )  # fmt: skip
    return sections


def _measures(totals: list[Record]) -> list[Measure]:
    """A line is measured by its length, and not counted. Areas are left to the table's file."""
    words = {
        "count": tr("number"), "people": tr("people"), "value": tr("value"), "length_km": "km",
    }  # fmt: skip
    measures = []
    for layer, sums in {each["assets"]: each["flooded"] for each in totals}.items():
        skipped = ("area_km2", "count" if "length_km" in sums else "")
        for name in (each for each in sums if each not in skipped):
            parts = layer.replace("_", " "), words.get(name, name.removeprefix("sum_"))
            measures.append((layer, name, ": ".join(dict.fromkeys(parts))))
    return measures


def _shown(value: float, name: str) -> Shown:
    if name in ("count", "people"):
        return counted(value)
    return rounded(value) if name == "length_km" else amount(value)
