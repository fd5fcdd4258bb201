"""The sections of a hazard report that say what its results rest on."""

from collections.abc import Sequence
from typing import Any

from ..formats.curves import Curves
from ..hazard.model import Model
from .hazard_plots import tide_plot
from .page import Section


def basis_sections(curves: Curves, model: Model | None) -> list[Section]:
    record = curves.record
    grid_spec = curves.grid_spec
    cell = " by ".join(f"{metres:.3g}" for metres in grid_spec.cell_metres)
    inputs = Section(
        "Inputs of the hazard curves",
        f"Made by release {record.get('version', 'unknown')}, on {grid_spec.width} by"
        f" {grid_spec.height} cells of {cell} m in {grid_spec.crs.name}. The levels are"
        f" {', '.join(f'{level:g}' for level in curves.levels)} {curves.unit}.",
        _options(record),
    )
    if model is None:
        return [inputs]
    scenarios, files = record.get("scenarios", {}), [("Realization", "Made from", "Files")]
    for each in model.realizations:
        name = f"{each.event} {each.name}".strip()
        origin = scenarios.get("sources", {}).get(name, "finished rasters")
        files.append((name, origin, ", ".join(path.name for path in each.rasters)))
    return [
        _tide(model),
        *_events(model),
        _assumptions(curves, model),
        *([Section("Inputs of the scenarios", table=_options(scenarios))] if scenarios else []),
        Section("Scenario rasters", table=files),
        inputs,
    ]


def _options(record: dict[str, Any]) -> list[Sequence[Any]]:
    given = [
        (name, ", ".join(map(str, value)) if isinstance(value, list) else str(value))
        for name, value in record.get("parameters", {}).items()
        if value is not None
    ]
    return [("Option", "Value"), *given] if given else []


def _tide(model: Model) -> Section:
    if not any(each.method for each in model.realizations):
        return Section(
            "Tide",
            "No tide was given, so every tsunami meets one still level. On a higher tide it would"
            " flood more than these maps show.",
        )
    lowest = any(each.low_tide for each in model.realizations)
    return Section(
        "Tide",
        "The probability that a tsunami, arriving at a random time, meets a tide above each stage."
        + " Dashed lines are for the lowest tide that it meets." * lowest,
        figure=tide_plot(model),
    )


def _events(model: Model) -> list[Section]:
    rows: list[Sequence[Any]] = [
        (
            "Event",
            "Realization",
            "Group",
            "Return period (years)",
            "Weight",
            "Stages (m)",
            "Tide method",
        )
    ]
    rows += [
        (
            each.event, each.name, each.group, 1 / model.mean_rate(each.event), float(each.weight),
            ", ".join(f"{stage:g}" for stage in each.stages), each.method or "none",
        )
        for each in model.realizations
    ]  # fmt: skip
    if not model.has_branches:
        return [Section("Sources", "", rows)]
    varied = [e for e in model.events if len({b.rates[e] for b in model.branches}) > 1]
    branches: list[Sequence[Any]] = [("Branch", "Weight", *(f"{e} (years)" for e in varied))]
    branches += [(b.name, b.weight, *(1 / b.rates[e] for e in varied)) for b in model.branches]
    return [
        Section("Sources", "Return periods are those of the branches' mean rate.", rows),
        Section("Logic tree of rates", "The maps are those of the weighted mean curve.", branches),
    ]


def _assumptions(curves: Curves, model: Model) -> Section:
    beyond = "zeta follows the tide, metre for metre" if model.extend else "its end values hold"
    if curves.unit != "m":
        beyond = "their end values hold. Tidal currents are not included"
    msl = curves.record.get("msl")
    rows = [
        ("Subject", "Assumption"),
        (
            "Sources",
            "Only those listed can happen. Their choice and rates are the largest uncertainty.",
        ),
        (
            "Time",
            "Events are independent Poisson processes, with one realization each time. "
            + ("Each happens at most once a year." if model.once_a_year else "Their rates add."),
        ),
        ("Stages", f"Values are linear between the simulated stages. Outside them {beyond}."),
        (
            "Sea level",
            f"A rise of {model.sea_level_rise:g} m. No storm surge or wind waves are added.",
        ),
        (
            "Datum",
            "Elevations are in the DEM's datum, on the ground before the earthquake: a coast that"
            " sinks shows as a sea that rises. "
            + ("The rasters do not say where MSL is." if msl is None else f"MSL is at {msl:g} m."),
        ),
        (
            "Levels",
            "Curves are linear between levels, so a map can be low by up to one step between them.",
        ),
        (
            "Gaps",
            "Nodata in other models' rasters is read as dry land."
            if model.nodata_is_dry
            else "A cell that any scenario leaves out is not modelled.",
        ),
    ]
    return Section("Assumptions", table=rows)
