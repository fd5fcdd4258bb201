"""The hybrid beside the flume at full scale, at its defaults. It takes a quarter of an hour."""

from collections.abc import Iterator
from pathlib import Path

import numpy as np
from checks import DATA, Check, percent_off
from matplotlib.figure import Figure
from tsunami_toolbox.engine import tools

NAMES = ("tanb0", "tanb1", "tanb2", "d1", "d2", "height", "crest_duration")
STEEP = 0.05  # of the land
WIDE_SHELF = 0.002  # on a gentler one the wave is a bore, and a run takes half an hour
# Short waves, as from a landslide or an outer rise, which become undular bores.
SHORT = [(0.05, 0.01, 0.1, 40, 500, 1.5, 90), (0.1, 0.02, 0.1, 60, 500, 2, 60)]


def measure(folder: Path) -> Iterator[Check]:
    reference = np.loadtxt(DATA / "reference" / "flume_runup.csv", delimiter=",", skiprows=1)
    found = {}
    for row in [*SHORT, *reference[reference[:, 1] > WIDE_SHELF, :7].tolist()]:
        case, name = dict(zip(NAMES, row, strict=True)), " ".join(f"{value:g}" for value in row)
        rough, smooth = (tools.profile_runup(**case, manning=n).runup_m for n in (0.025, 0.01))
        yield from [Check(f"{name}: flume (m)", rough), Check("with n = 0.01", smooth)]
        try:
            ours = tools.profile_runup(**case, method="hybrid")
        except tools.InputError as error:
            yield Check(f"the hybrid refuses it: {error}", np.nan)
            continue
        found[f"H = {row[5]:g} m\nT = {row[6]:g} s"] = rough, smooth, ours.runup_m
        is_plain = row[0] >= STEEP and row not in SHORT
        yield from [
            Check(f"hybrid ({ours.status})", ours.runup_m),
            Check("from the flume (%)", percent_off(ours.runup_m, rough), 15 if is_plain else None),
            Check("minutes", ours.solver_seconds / 60, 15 if is_plain else None),
        ]
    figure = Figure(figsize=(9, 4), layout="constrained")
    axes, places = figure.subplots(), np.arange(len(found))
    for at, label in enumerate(("flume, n = 0.025", "flume, n = 0.01", "hybrid")):
        axes.bar(places + (at - 1) / 4, [each[at] for each in found.values()], 0.25, label=label)
    axes.set(xticks=places, xticklabels=list(found), ylabel="run-up (m)")
    axes.legend()
    figure.savefig(folder / "hybrid_field.png")
