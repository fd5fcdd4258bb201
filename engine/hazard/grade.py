"""How far a study can be trusted: the grade of its weakest input."""

from collections import Counter
from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass
from typing import Any, Literal, get_args

from ..feedback import a_few, warn
from ..formats.catalog.sample import FEWEST_FOR_A_STUDY
from ..formats.dem.datums import ELLIPSOID
from ..terrain.dem_facts import DemFacts
from ..terrain.dems_in_use import DemsInUse
from ..warning import EXTREME_MOVEMENT, LIFTED_COAST, MISSING_SOURCES, as_warned
from .model import Model
from .sample_checks import ADVISED_REALIZATIONS, FEWEST_REALIZATIONS

Level = Literal["screening", "provisional", "study"]  # weakest first
LEVELS: tuple[Level, ...] = get_args(Level)
# The widest cells (m) of a study, and of a provisional one. docs/theory/grade.md has the reasons.
LAND_CELLS, SEA_CELLS, SHELF_CELL = (25.0, 93.0), (93.0, 200.0), 2000.0
SUBGRID_CELL = 100.0  # m; the widest computed cells of a study on subgrid ground
GREATEST_ERROR = 10.0  # %, of the heights


@dataclass(frozen=True)
class Part:
    name: str  # land, sea_floor, datum, tide, rates or sample
    level: Level
    reason: str
    remedy: str = ""  # what would raise it
    caveat: str = ""  # what could not be graded


@dataclass(frozen=True)
class Grade:
    parts: Sequence[Part]

    @property
    def level(self) -> Level:
        return min((each.level for each in self.parts), key=LEVELS.index, default="study")

    @property
    def limits(self) -> list[Part]:
        """The parts that are weaker than a study, weakest first."""
        weak = (each for each in self.parts if each.level != "study")
        return sorted(weak, key=lambda each: LEVELS.index(each.level))

    @property
    def weakest(self) -> list[Part]:
        return [each for each in self.limits if each.level == self.level]

    @property
    def caveats(self) -> list[str]:
        return [each.caveat for each in self.parts if each.caveat]

    def as_record(self) -> dict[str, Any]:
        parts = [
            {"part": each.name, "level": each.level, "reason": each.reason, "remedy": each.remedy}
            | ({"caveat": each.caveat} if each.caveat else {})
            for each in self.parts
        ]
        return {"level": self.level, "reasons": [e.reason for e in self.limits], "parts": parts}


def recorded_grade(record: Mapping[str, Any]) -> Grade | None:
    """That of a map. One flood has it only as a screening. An earlier release's map has none."""
    if not (found := record.get("basis", {}).get("grade")):
        return None
    return Grade(
        [
            Part(e["part"], e["level"], e["reason"], e["remedy"], e.get("caveat", ""))
            for e in found["parts"]
        ]
    )


def is_screening(record: Mapping[str, Any]) -> bool:
    grade = recorded_grade(record)
    return grade is not None and grade.level == "screening"


def warn_of_screening(grade: Grade, with_sample: bool = False) -> None:
    """In a run, a small sample has had its own warning."""
    weak = [
        e for e in grade.parts if e.level == "screening" and (with_sample or e.name != "sample")
    ]
    if weak:
        warn(
            " ".join(["This is a screening.", *(each.reason for each in weak)]),
            " ".join(each.remedy for each in weak),
            rank=1,
        )


def grade_of(
    dems: DemsInUse,
    msl: float | None,
    model: Model,
    samples: Sequence[Mapping[str, Any]],
    warnings: Sequence[str],
    subgrid_cell: float | None,
) -> Grade:
    """`samples` are the records of the catalog's samples, and `warnings` those of its floods."""
    has_tide = all(
        each.method or min(each.stages) > model.sea_level_rise for each in model.realizations
    )
    unreviewed = [name for each in samples for name in each.get("unreviewed", [])]
    warnings = [*warnings, *(message for each in samples for message in each.get("warnings", []))]
    are_named = all(each.get("zones_are_named") for each in samples)
    return Grade(
        [
            *of_the_ground(dems, bool(msl), subgrid_cell),
            of_the_tide(has_tide),
            of_the_zones(unreviewed, warnings, are_named) if samples else of_a_catalog(warnings),
            *_of_draws(model, samples),
        ]
    )


def screening_of(records: Iterable[Mapping[str, Any]], model: Model) -> Grade | None:
    """What makes a screening of a result that joins the floods of those records."""
    parts = [part for each in records for part in (recorded_grade(each) or Grade([])).parts]
    grade = Grade(list(dict.fromkeys([*parts, *_of_draws(model, [])])))
    return grade if grade.level == "screening" else None


def _of_draws(model: Model, samples: Sequence[Mapping[str, Any]]) -> list[Part]:
    drawn = sum(each.draws for each in model.realizations if each.stratum and each.zone)
    random = Counter(each.event for each in model.realizations if each.stratum and not each.zone)
    worst = max(samples, key=lambda each: each.get("error_percent") or 0, default={})
    sample = of_the_sample(drawn, worst.get("error_percent"), worst.get("error_years"))
    slip = _of_realizations(min(random.values(), default=0))
    return _weakest([sample] * bool(drawn) + [slip] * bool(random))


def of_the_ground(
    dems: DemsInUse, is_msl_given: bool = False, subgrid_cell: float | None = None
) -> list[Part]:
    land = [_of_land(each, dems.map_cell) for each in dems.land]
    return [
        *_weakest([*land, *_of_subgrid(subgrid_cell)]),
        *_weakest([*map(_of_sea_floor, dems.sea_floor), *_of_shelf(dems)]),
        *_weakest(_of_datum(each, is_msl_given) for each in dems.land),
    ]


def of_the_tide(has_tide: bool) -> Part:
    if has_tide:
        return Part("tide", "study", "The floods allow for a high tide.")
    reason = "The tide is left out, so a tsunami at high tide floods more than the maps show."
    return Part("tide", "provisional", reason, "Give a tide record or tidal constituents.")


def of_the_zones(
    unreviewed: Sequence[str], warnings: Iterable[str], are_named: bool = False
) -> Part:
    """From the unreviewed zones that matter, and the warnings about the zones."""
    gaps = _gaps_in_sources(warnings)
    if unreviewed:
        reason = f"No expert has reviewed the earthquake rates of {a_few(unreviewed)}."
        gaps[reason] = "Have the rates reviewed, and record that in a zone file."
    caveat = "Only the zones that the study names are counted, and that choice is not graded."
    sound = "The zones that matter most have reviewed earthquake rates."
    return _of_rates(gaps, sound, caveat * are_named)


def of_a_catalog(warnings: Iterable[str]) -> Part:
    sound = "The sources come from the study's own catalog."
    return _of_rates(_gaps_in_sources(warnings), sound, "The catalog's rates are not graded.")


def _gaps_in_sources(warnings: Iterable[str]) -> dict[str, str]:
    """Each reason, with its remedy."""
    causes, gaps = [as_warned(each).cause for each in warnings], {}
    if any(each.startswith(MISSING_SOURCES) for each in causes):
        reason = "Sources that the study lacks, such as local faults, may control the hazard here."
        gaps[reason] = "Add the local sources as a zone or as a second catalog."
    if EXTREME_MOVEMENT in causes:
        reason = "The rare scenarios move this coast more than any known earthquake has moved one."
        gaps[reason] = "Check the largest magnitudes and the faults' lower edges."
    if LIFTED_COAST in causes:
        reason = "Some scenarios lift a coast that sank in past earthquakes."
        gaps[reason] = "Check the faults' lower edges."
    return gaps


def _of_rates(gaps: Mapping[str, str], sound: str, caveat: str) -> Part:
    level: Level = "provisional" if gaps else "study"
    return Part("rates", level, " ".join(gaps) or sound, " ".join(gaps.values()), caveat)


def of_the_sample(
    count: int, error_percent: float | None = None, years: float | None = None
) -> Part:
    """The error is the largest of all return periods, and `years` is that period."""
    reason = f"The sample has {count} scenarios."
    if count < FEWEST_FOR_A_STUDY:
        reason = f"The sample has only {count} scenarios."
    if error_percent and years:
        reason += (
            f" Its standard error is largest in the {years:g}-year flood heights, at about"
            f" {error_percent:.0f}%."
        )
    elif error_percent:
        reason += f" Its standard error in the flood heights is up to {error_percent:.0f}%."
    if count < FEWEST_FOR_A_STUDY:
        return Part("sample", "screening", reason, "Sample 300 scenarios or more.")
    if (error_percent or 0) > GREATEST_ERROR:
        remedy = "Sample more scenarios: four times as many halve the error."
        return Part("sample", "provisional", reason, remedy)
    return Part("sample", "study", reason)


def _of_realizations(fewest: int) -> Part:
    if fewest >= ADVISED_REALIZATIONS:
        return Part(
            "sample", "study", f"Each event with random slip has {fewest} or more realizations."
        )
    return Part(
        "sample",
        "screening" if fewest < FEWEST_REALIZATIONS else "provisional",
        f"An event with random slip has only {fewest} realizations.",
        f"Draw {ADVISED_REALIZATIONS} or more for each event.",
    )


def _of_land(dem: DemFacts, map_cell: float) -> Part:
    remedy = (
        f"Use a DEM of the bare ground with cells of {LAND_CELLS[0]:g} m or less, such as lidar."
    )
    if dem.is_surface_model:
        reason = "The land's heights include roofs and trees, so the floods are probably too small."
        return Part("land", "screening", reason, remedy)
    own, mapped = (_by_cells(each, LAND_CELLS) for each in (dem.cell_m, map_cell))
    if LEVELS.index(mapped) < LEVELS.index(own):
        reason = f"The floods were computed on cells of {_metres(map_cell)} m."
        return Part(
            "land", mapped, reason, f"Compute them on cells of {LAND_CELLS[0]:g} m or less."
        )
    reason = f"The elevation data of the land have cells of {_metres(dem.cell_m)} m."
    return Part("land", own, reason, remedy * (own != "study"))


def _of_subgrid(cell: float | None) -> list[Part]:
    if round(cell or 0) <= SUBGRID_CELL:
        return []
    reason = f"The floods were computed on cells of {_metres(cell or 0)} m, with subgrid ground."
    return [
        Part("land", "provisional", reason, f"Compute them on cells of {SUBGRID_CELL:g} m or less.")
    ]


def _of_sea_floor(dem: DemFacts) -> Part:
    remedy = "Use surveyed depths near the shore, with cells of 90 m or less."
    if not dem.has_bathymetry:
        return Part("sea_floor", "screening", "The depths near the shore are not measured.", remedy)
    level = _by_cells(dem.cell_m, SEA_CELLS)
    reason = f"The depths near the shore have cells of {_metres(dem.cell_m)} m."
    return Part("sea_floor", level, reason, remedy * (level != "study"))


def _of_shelf(dems: DemsInUse) -> list[Part]:
    if dems.shelf_cell <= SHELF_CELL:
        return []
    reason = "The depths of the sea around the map are too coarse to show the shelf."
    return [Part("sea_floor", "provisional", reason, "Add a DEM of the shelf, such as ETOPO 2022.")]


def _of_datum(dem: DemFacts, is_msl_given: bool) -> Part:
    if dem.datum_is_known or is_msl_given:
        return Part("datum", "study", "The land's heights are tied to mean sea level.")
    remedy = "Find the height of mean sea level in the DEM's datum, and convert the DEM."
    if not dem.vertical_datum:
        reason = "The DEM's vertical datum is not known, and its zero is taken as mean sea level."
        return Part("datum", "provisional", reason, remedy)
    reason = f"The DEM's datum is {dem.vertical_datum}, and its zero is taken as mean sea level."
    return Part(
        "datum", "screening" if dem.vertical_datum == ELLIPSOID else "provisional", reason, remedy
    )


def _by_cells(size: float, widest: tuple[float, float]) -> Level:
    return (
        "study"
        if round(size) <= widest[0]
        else "provisional"
        if round(size) <= widest[1]
        else "screening"
    )


def _weakest(parts: Iterable[Part]) -> list[Part]:
    return sorted(parts, key=lambda each: LEVELS.index(each.level))[:1]


def _metres(size: float) -> str:
    return f"{float(f'{size:.2g}'):g}"
