"""The names that release 0.1.0 gave to modules, classes and functions that have since moved."""

import importlib
import importlib.util
from importlib.machinery import ModuleSpec
from types import ModuleType

# Each old module's new name, and the new names of what it held. A dot marks a class's attribute.
MOVED: dict[str, tuple[str, dict[str, str]]] = {
    "arrays": ("numerics.arrays", {}),
    "cells": ("numerics.cells", {}),
    "compiled": ("numerics.compiled", {}),
    "polyline": ("numerics.polyline", {}),
    "lanes": ("numerics.simd", {"plane": "field"}),
    "lattice": ("grid_spec", {"Lattice": "GridSpec"}),
    "flume.film": ("flume.frames", {"Film": "Frames", "film_of": "frames_of"}),
    "source.reach": ("source.extent", {"Reach": "Extent"}),
    "ocean.pacing": ("ocean.step_ratios", {"paces": "nested_step_rates"}),
    "ocean.team": ("ocean.thread_pool", {"new_team": "new_pool"}),
    "ocean.handover": (
        "ocean.one_way_nesting",
        {"rim_points": "boundary_points", "incident_at_rim": "incident_at_boundary"}
        | {"driven_rim": "driven_boundary"},
    ),
    "ocean.ocean": (
        "ocean.model",
        {"Ocean": "NestedModel", "Rim": "OpenBoundary", "Probes": "Gauges"}
        | {"Ocean.plane": "field", "Ocean.probed": "gauge_series", "Nest.lattice": "grid_spec"},
    ),
}


class Importer:
    """Python asks it last, for modules that have no file."""

    def find_spec(self, name: str, *_: object) -> ModuleSpec | None:
        is_moved = name.startswith(f"{__package__}.") and _own(name) in MOVED
        return importlib.util.spec_from_loader(name, self) if is_moved else None  # type: ignore[arg-type]

    def create_module(self, _: ModuleSpec) -> None:
        return None

    def exec_module(self, module: ModuleType) -> None:
        target, names = MOVED[_own(module.__name__)]
        held = vars(importlib.import_module(f"{__package__}.{target}"))
        vars(module).update({name: each for name, each in held.items() if name[:2] != "__"})
        for old, new in names.items():
            owner, _, old = old.rpartition(".")
            holder = getattr(module, owner) if owner else module
            setattr(holder, old, getattr(holder, new))


def _own(name: str) -> str:
    return name.removeprefix(f"{__package__}.")
