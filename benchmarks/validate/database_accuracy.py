"""The shipped database against the flume, on fresh random cases."""

from pathlib import Path

import numpy as np
import pandas as pd
from checks import Check
from matplotlib.figure import Figure
from tsunami_toolbox.engine import tools
from tsunami_toolbox.solvers.runup.cases import PARAMETERS
from tsunami_toolbox.solvers.runup.designs import DENSE_RANGES, PAPER_RANGES, spread_over

COUNT, SEED = 500, 2018
# The ranges, and the limits (%) at the median and at the 95th percentile.
SETS = {"Table 1": (PAPER_RANGES, 0.5, 2), "wider": (DENSE_RANGES, 1.5, 6)}


def measure(folder: Path) -> list[Check]:
    random, checks = np.random.default_rng(SEED), []
    figure = Figure(layout="constrained")
    axes = figure.add_subplot(
        xscale="log", xlabel="difference (%)", ylabel="share of cases", xlim=(0.01, 30)
    )
    cases = folder / "random_cases.csv"

    def run(**options: str) -> pd.DataFrame:
        return pd.read_csv(
            tools.profile_runup(cases=cases, output=folder / "answers.csv", **options).output
        )

    for name, (ranges, median, high) in SETS.items():
        for power, spread in ((0, "log-uniform"), (1, "uniform")):
            rows = spread_over(ranges, random.random((COUNT, 7)), power)
            pd.DataFrame(rows, columns=PARAMETERS).to_csv(cases, index=False)
            flume, found = run(), run(method="database")
            error = (100 * (found.runup_m / flume.runup_m - 1).abs()).fillna(np.inf)
            shore = 100 * (found.shore_height_m / flume.shore_height_m - 1).abs()
            within = (found.runup_m - flume.runup_m).abs() <= found.error_m
            label = f"{name}, {spread}"
            axes.ecdf(error, label=label)
            checks += [
                Check(f"{label}: median (%)", error.median(), most=median),
                Check(f"{label}: 95th percentile (%)", error.quantile(0.95), most=high),
                Check(f"{label}: worst (%)", error.max()),
                Check(f"{label}: shore height, 95th percentile (%)", shore.quantile(0.95)),
                Check(f"{label}: within error_m (%)", 100 * within.mean(), least=90),
                Check(f"{label}: ok (%)", 100 * (found.status == "ok").mean()),
            ]
            for way in ("linear", "nearest") if power == 0 else ():
                other = run(method="database", interpolation=way).runup_m / flume.runup_m
                checks.append(
                    Check(f"{label}: median by {way} (%)", 100 * (other - 1).abs().median())
                )
    axes.legend()
    figure.savefig(folder / "database_accuracy.png")
    return checks
