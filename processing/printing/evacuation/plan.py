"""The shelters and routes of a sheet, each judged against the flood that the sheet shows."""

from __future__ import annotations

from collections import defaultdict
from dataclasses import dataclass
from pathlib import Path
from typing import Any

from qgis import core

from ...words import tr
from ..ground import Ground
from ..order import PLAN_LAYERS, Order
from ..record import Subject, layer_record

SHELTER, REFUGE, UNCHECKED, FLOODS = "shelter", "refuge", "unchecked", "floods"
GOOD, SLOW, UNSAFE, STREET = "good", "slow", "unsafe", "street"
NAMES = ("name", "nombre", "nama", "名称", "location", "title", "label")
PROPOSAL_FIELDS = {"rank", "saved", "saved_total"}  # those of site-refuges
DOUBTFUL = ("caught", "no route", "route not modelled", "not modelled", "far from roads")
SAME_PLACE = 30.0  # m, for two records of one refuge
# A time of flooding starts at some depth, so a "dry road" may end in the flood's shallow fringe.
DRY_ROAD, FRINGE = "dry road", 120.0  # s from safety
MOST_NAMED = 8


@dataclass(frozen=True)
class Mark:
    shape: Any  # in the sheet's CRS
    kind: str
    name: str = ""


@dataclass(frozen=True)
class Plan:
    places: list[Mark]
    routes: list[Mark]
    streets: list[Mark]
    records: list[dict[str, Any]]  # of the layers of routes and shelters
    of_streets: dict[str, Any]  # the record of that layer


def plan_of(order: Order, subject: Subject, hazard: Any, ground: Ground, feedback: Any) -> Plan:
    routes, shelters, roads = (_layer(order, subject, name, feedback) for name in PLAN_LAYERS)
    records = [layer_record(each) for each in (routes, shelters) if each is not None]
    _refuse_proposals(order, subject, [routes, shelters])
    times, near = _Times(hazard, ground), ground.units(1000, SAME_PLACE)
    places = [_place(*each, times) for each in _features(shelters, ground)]
    move = ground.transform_from(hazard.crs())
    for each in subject.facts.get("refuge_places", []):
        point = core.QgsGeometry.fromPointXY(move.transform(each["x"], each["y"]))
        if not any(old.kind == REFUGE and old.shape.distance(point) < near for old in places):
            places.append(Mark(point, REFUGE, each["name"]))
    lines = _routes(_features(routes, ground), places, times, near)
    if routes is None:
        feedback.pushInfo(tr("No routes were given or found, so the sheet shows none."))
    if flooded := [each.name or "?" for each in places if each.kind == FLOODS]:
        text = tr(
            "These shelters lie in the evacuation zone, and the sheet marks them as not safe:"
            " {names}. If they are towers or tall buildings, give them to the tools as refuges."
        )
        feedback.pushWarning(text.format(names=", ".join(flooded[:MOST_NAMED])))
    if count := sum(each.kind == UNSAFE for each in lines):
        text = tr(
            "{count} stretches of the routes lead to no place that this map shows as safe, and"
            " are left off the sheet."
        )
        feedback.pushWarning(text.format(count=count))
    streets = [Mark(shape, STREET, _name(row)) for shape, row in _features(roads, ground)]
    safe = [each for each in lines if each.kind != UNSAFE]
    return Plan(places, safe, streets, records, {} if roads is None else layer_record(roads))


def _layer(order: Order, subject: Subject, name: str, feedback: Any) -> Any:
    """The user's; or else the one that the toolbox wrote beside the raster."""
    if (given := getattr(order, name)) is not None:
        return given
    if (path := subject.path.with_name(f"{name}.gpkg")).is_file():
        layer = core.QgsVectorLayer(str(path), name)
        if layer.isValid() and layer_record(layer).get("tool") == "evacuate":
            feedback.pushInfo(tr("The sheet shows {file}.").format(file=path))
            return layer
    roads = subject.facts.get("roads") if name == "roads" else None
    if roads and Path(roads.partition("|")[0]).is_file():
        layer = core.QgsVectorLayer(roads, name)
        return layer if layer.isValid() and layer.crs().isValid() else None
    return None


def _refuse_proposals(order: Order, subject: Subject, layers: list[Any]) -> None:
    """A resident would run to a tower that has not been built."""
    files = [subject.path.name] if subject.facts.get("has_proposed_refuges") else []
    for layer in (*layers, *order.overlays, *order.background):
        if isinstance(layer, core.QgsVectorLayer) and (
            set(layer.fields().names()) >= PROPOSAL_FIELDS
            or layer_record(layer).get("has_proposed_refuges")
        ):
            files.append(Path(layer.source().partition("|")[0]).name)
    if files:
        raise core.QgsProcessingException(
            tr(
                "{file} holds or relies on refuges that are only proposed. A public sheet may show"
                " only those that exist, so make it without the proposed sites."
            ).format(file=files[0])
        )


class _Times:
    """The raster's seconds to safety at places on the sheet."""

    def __init__(self, hazard: Any, ground: Ground) -> None:
        self._provider = hazard.dataProvider()
        self._move = core.QgsCoordinateTransform(ground.crs, hazard.crs(), ground.transforms)

    def at(self, point: Any) -> float | None:
        try:
            value, is_known = self._provider.sample(self._move.transform(point.x(), point.y()), 1)
        except core.QgsCsException:
            return None
        return float(value) if is_known else None


def _features(layer: Any, ground: Ground) -> list[tuple[Any, dict[str, Any]]]:
    """Each shape in the sheet's CRS, with those of its fields that have a value."""
    if layer is None:
        return []
    names = [name.lower() for name in layer.fields().names()]
    request = core.QgsFeatureRequest().setDestinationCrs(ground.crs, ground.transforms)
    return [
        (each.geometry(), {name: value for name, value in zip(names, each.attributes()) if value})
        for each in layer.getFeatures(request)
        if not each.geometry().isEmpty()
    ]


def _name(row: dict[str, Any]) -> str:
    return next((str(row[field]) for field in NAMES if field in row), "")


def _place(shape: Any, row: dict[str, Any], times: _Times) -> Mark:
    """The layer may be of a smaller flood, so the raster has a say too."""
    point = shape.pointOnSurface()
    seconds = times.at(point.asPoint())
    if row.get("kind") == REFUGE:
        kind = REFUGE
    elif seconds or row.get("status") == "floods":
        kind = FLOODS
    else:
        kind = UNCHECKED if seconds is None else SHELTER
    return Mark(point, kind, _name(row))


def _routes(
    features: list[tuple[Any, dict[str, Any]]], places: list[Mark], times: _Times, near: float
) -> list[Mark]:
    """A route is shown only if it goes on to safe ground or a refuge, and to no flooded shelter."""
    kinds: dict[Any, set[str]] = defaultdict(set)
    for place in places:
        kinds[place.name].add(place.kind)
    refuges = [each.shape for each in places if each.kind == REFUGE]
    parts = [(part, row) for shape, row in features for part in shape.asGeometryCollection()]
    points = [list(part.vertices()) for part, _ in parts]
    arriving, safe = defaultdict(list), []
    for at, (own, (_, row)) in enumerate(zip(points, parts)):
        arriving[_key(own[-1])].append(at)
        goal, end = kinds.get(row.get("shelter"), set()), core.QgsGeometry(own[-1].clone())
        last = times.at(own[-1])
        fringe = FRINGE if row.get("shelter", DRY_ROAD) == DRY_ROAD else 0
        is_out = any(times.at(each) == 0 for each in own) if last is None else last <= fringe
        is_up = REFUGE in goal or any(end.distance(each) < near for each in refuges)
        if FLOODS not in goal and (is_out or is_up or SHELTER in goal):
            safe.append(at)
    shown = set(safe)
    while safe:
        for at in arriving.pop(_key(points[safe.pop()][0]), []):
            if FLOODS not in kinds.get(parts[at][1].get("shelter"), ()):
                shown.add(at)
                safe.append(at)
    return [
        Mark(part, _pace(row) if at in shown else UNSAFE) for at, (part, row) in enumerate(parts)
    ]


def _key(point: Any) -> tuple[float, float]:
    return round(point.x(), 1), round(point.y(), 1)


def _pace(row: dict[str, Any]) -> str:
    """Of evacuate's outcomes, only a sure escape is good. A user's own routes have none."""
    return SLOW if row.get("status") in DOUBTFUL else GOOD
