"""The three tide methods at Crescent City, against Adams, LeVeque and González (2015)."""

from pathlib import Path

import numpy as np
import pandas as pd
from checks import DATA, Check
from matplotlib.figure import Figure
from tsunami_toolbox.engine import tools
from tsunami_toolbox.solvers.tides.gaussian import GaussianTide

TIDE = {"tide": DATA / "sea/constituents/9419750_crescent-city.json", "start": "2011-07-01"}
PUBLISHED = {
    "coefficients": [1.044, 0.17, 0.858, 0.707, 0.056, 1.119],
    "sigma0": 0.638,
    "mhhw": 0.97,
}
WINDOWS = (0, 1, 2, 3, 4, 12, 24)


def measure(folder: Path) -> list[Check]:
    figure, checks = Figure(layout="constrained"), []
    axes = figure.add_subplot(
        xlabel="stage (m)", ylabel="probability", title="dots are the authors'"
    )

    def above(stages: np.ndarray, **options: object) -> np.ndarray:
        table = pd.read_csv(
            tools.tide_exceedance(**TIDE, output=folder / "stages.csv", **options).output
        )
        return np.interp(stages, table.stage_m, table.probability)

    stages, *columns = np.loadtxt(DATA / "sea/pattern-method/cumulative_probs.yearly.100.txt").T
    for hours, theirs in zip(WINDOWS, columns, strict=True):
        ours = above(stages, window_hours=hours)
        axes.plot(stages, ours, "C0", stages, theirs, "k.", markersize=2)
        checks.append(
            Check(
                f"dt = {hours} h", np.abs(ours - theirs).max(), most=0.01 if hours <= 4 else 0.025
            )
        )
    figure.savefig(folder / "tide_methods.png")
    stages, theirs = np.loadtxt(DATA / "sea/pattern-method/cumulative_pattern.txt").T
    (folder / "pattern.csv").write_text("start_min,end_min,drop_m\n0,17,0\n")
    ours = above(stages, method="pattern", pattern=folder / "pattern.csv")
    checks.append(Check("pattern", np.abs(ours - theirs).max(), most=0.01))

    given = tools.tide_exceedance(method="gaussian", amplitude=9.547774, **PUBLISHED)
    fit = tools.tide_exceedance(**TIDE, method="gaussian", amplitude=1)
    fitted, published = (
        GaussianTide(fit.coefficients, fit.sigma0_m, fit.mhhw_m),
        GaussianTide(**PUBLISHED),
    )
    apart = np.abs(
        [np.subtract(fitted.moments(a), published.moments(a)) for a in np.linspace(0.5, 10, 39)]
    )
    checks += [
        Check(
            "published coefficients: error in the mean (m)",
            abs(given.mean_m - 0.179087275),
            most=1e-8,
        ),
        Check("and in the spread (m)", abs(given.std_m - 0.496085596), most=1e-8),
        Check("fitted against published coefficients: mean (m)", apart[:, 0].max(), most=0.03),
        Check("and spread (m)", apart[:, 1].max(), most=0.03),
    ]
    time = np.arange(0, 5 * 86400, 60)
    for amplitude in (1.0, 3.92, 9.55):
        proxy = amplitude * np.exp(-time / 172800) * np.sin(2 * np.pi * time / 1200)
        np.savetxt(folder / "proxy.txt", np.column_stack([time, proxy]))
        pattern, gaussian = (
            above(stages, method=m, series=folder / "proxy.txt") for m in ("pattern", "gaussian")
        )
        checks.append(
            Check(
                f"proxy of {amplitude} m: pattern against Gaussian",
                np.abs(pattern - gaussian).max(),
                most=0.05,
            )
        )
    return checks
