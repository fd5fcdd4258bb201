"""The hybrid beside the flume at full scale, at its defaults. It takes a quarter of an hour."""

from pathlib import Path

import numpy as np
from checks import DATA, Check, percent_off
from tsunami_toolbox.engine import tools

NAMES = ("tanb0", "tanb1", "tanb2", "d1", "d2", "height", "crest_duration")
STEEP = 0.05  # of the land
BREAKING_SHELF = 0.001
# Short waves, as from a landslide or an outer rise, which become undular bores.
SHORT = [(0.05, 0.01, 0.1, 40, 500, 1.5, 90), (0.1, 0.02, 0.1, 60, 500, 2, 60)]


def measure(folder: Path) -> list[Check]:
    reference = np.loadtxt(DATA / "reference" / "flume_runup.csv", delimiter=",", skiprows=1)
    checks = []
    for row in [*reference[:, :7].tolist(), *SHORT]:
        case, name = dict(zip(NAMES, row, strict=True)), " ".join(f"{value:g}" for value in row)
        rough, smooth = (tools.profile_runup(**case, manning=n).runup_m for n in (0.025, 0.01))
        checks += [Check(f"{name}: flume (m)", rough), Check("with n = 0.01", smooth)]
        try:
            ours = tools.profile_runup(**case, method="hybrid")
        except tools.InputError as error:
            checks.append(Check(f"the hybrid refuses it: {error}", np.nan))
            continue
        is_plain = row[0] >= STEEP and row[1] > BREAKING_SHELF and row not in SHORT
        checks += [
            Check(f"hybrid ({ours.status})", ours.runup_m),
            Check("from the flume (%)", percent_off(ours.runup_m, rough), 15 if is_plain else None),
            Check("minutes", ours.solver_seconds / 60, 15 if is_plain else None),
        ]
    return checks
