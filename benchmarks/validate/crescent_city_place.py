"""The worked example, from mock services, beside GeoClaw's scenarios. It takes over an hour.

RESULTS names the results of an earlier run, such as that of `make clicks-study`, to compare those.
"""

import os
import sys
from pathlib import Path

import pandas as pd
from checks import DATA, ROOT, Check, percent_off
from crescent_city_sample import SETTINGS
from geoclaw_hazard import MHW, THEIRS, Grid, compared
from tsunami_toolbox.engine import tools

sys.path.append(str(ROOT / "tests" / "support"))

from mock_coasts import crescent_city
from mock_services import MockServices

AREA = "-124.21,41.735,-124.178,41.765"
# Each of their scenarios stands for these sources of González et al. (2013), whose rates it sums.
SAME_SOURCES = {"KmSZa": ["KmSZe01", "KmSZe02"], "KrSZa": ["KrSZe01", "KrSZe02", "KrSZe03"]}
ALASKA, ALASKA_CREST = "AASZe02", 1.7  # m in the harbour, in their report
MOST_ERROR = 35  # %: our error at this gauge for Tohoku


def same_sources(folder: Path) -> list[Check]:
    """Where the earthquake is the same, only the solvers and the DEMs differ."""
    events = [ALASKA, *(event for each in SAME_SOURCES.values() for event in each)]
    table = pd.read_csv(ROOT / "benchmarks" / "gonzalez_study" / "distant.csv", index_col="event")
    table.loc[events].assign(duration=15 * 3600).to_csv(catalog := folder / "same_sources.csv")
    floods = tools.scenarios(
        catalog, output_dir=folder / "same_sources", subgrid=True, whole_runs=0, stage=[MHW],
        unit_sources=DATA / "geo" / "sources" / "sift" / "info_sz.dat.txt", **SETTINGS,
    )  # fmt: skip
    grid, rasters = Grid(), pd.read_csv(floods.catalog, index_col="event").raster
    ours = {event: grid.read(floods.output_dir / rasters[event])[0][grid.gauge] for event in events}
    pairs = {ALASKA: (ALASKA_CREST, [ALASKA])} | {
        name: (grid.read(THEIRS / "zeta" / f"{name}.tif")[0][grid.gauge], own)
        for name, own in SAME_SOURCES.items()
    }
    checks = []
    for name, (theirs, own) in pairs.items():
        checks.append(Check(f"{name} at the tide gauge: GeoClaw (m)", theirs))
        checks += [Check(f"  ours, {event} (m)", ours[event]) for event in own]
        if len(own) == 1:
            checks.append(Check("  error, %", percent_off(ours[name], theirs), most=MOST_ERROR))
    return checks


def worked_example(home: Path) -> Path:
    with MockServices(crescent_city(DATA)) as mock:
        services = mock.write_table(home / "services.toml")
        tools.download(area=AREA, output_dir=home / "data", services=services, yes=True)
    made = tools.new_study(home, count=int(os.environ.get("SCENARIOS", "200")))
    return tools.study(made.study, home / "results").output_dir


def measure(folder: Path) -> list[Check]:
    home = folder / "crescent_city_place"
    home.mkdir(exist_ok=True)
    results = Path(os.environ.get("RESULTS") or worked_example(home))
    return [*compared(results, folder / "crescent_city_place.png"), *same_sources(home)]
