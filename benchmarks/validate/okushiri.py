"""NTHMP problem 9: the 1993 tsunami on Okushiri, from five nested DEMs."""

from pathlib import Path

import numpy as np
import pandas as pd
from checks import DATA, Check, percent_off
from maps import draw_map, read_map
from matplotlib.figure import Figure
from tsunami_toolbox.engine import tools
from tsunami_toolbox.solvers.numerics.arrays import Floats

FOLDER = DATA / "geo" / "nthmp" / "bp09_okushiri"
AONAE = 139.434, 42.031, 139.5, 42.0726  # the extent of its DEM
NEAR = 300.0  # m; the surveys' positions are that far out
# Degrees east and north that bring each survey to the DEMs' datum, as Geoscience Australia gives
# them for this problem (GeoscienceAustralia/ptha, SWALS's example BP09).
TOHOKU_SHIFT, UJNR_SHIFT = (0.001819111, -0.01124044), (0.0002246666, -0.011496)
MONAI = 31.5  # m, by the UJNR survey


def marks() -> Floats:
    """Longitude, latitude and height of the Tohoku University and UJNR surveys."""
    first = pd.read_csv(FOLDER / "FieldData_Tohoku.csv").to_numpy(float)
    second = pd.read_csv(FOLDER / "FieldData_UJNR.csv", encoding="latin-1").iloc[:, 3:9]
    second = second.apply(pd.to_numeric, errors="coerce").to_numpy()
    parts = [1, 1 / 60, 1 / 3600]
    both = np.hstack(
        [
            [first[:, 7:10] @ parts, first[:, 4:7] @ parts, first[:, 3] / 100],
            [second[:, 2:4] @ parts[:2], second[:, 0:2] @ parts[:2], second[:, 5]],
        ]
    )
    both[:2] += np.repeat([TOHOKU_SHIFT, UJNR_SHIFT], [len(first), len(second)], axis=0).T
    return np.asarray(both[:, np.isfinite(both).all(axis=0) & (both[2] < 99)])


def runup_line(folder: Path, ending: str) -> Floats:
    """Longitude, latitude and eta of the wet cells that border dry land."""
    x, y, eta = read_map(folder / f"eta{ending}.tif")
    dry = np.pad(np.isnan(eta), 1)
    edge = ~np.isnan(eta) & (dry[:-2, 1:-1] | dry[2:, 1:-1] | dry[1:-1, :-2] | dry[1:-1, 2:])
    return np.stack([x[edge], y[edge], eta[edge]])


def measure(folder: Path) -> list[Check]:
    dems = [FOLDER / f"{name}.tif" for name in ("OK24", "OK03", "AO15", "MO01", "MB05")]
    out = folder / "okushiri"
    result = tools.simulate(dems, 1200, out, source=FOLDER / "HNO1993.tif")
    lon, lat, height = marks()
    at_aonae = (lon > AONAE[0]) & (lat > AONAE[1]) & (lon < AONAE[2]) & (lat < AONAE[3])
    lon, lat, height = lon[at_aonae], lat[at_aonae], height[at_aonae]
    grid = max(
        each["grid"]
        for each in result.grids[:-1]
        if read_map(out / f"eta_grid{each['grid']}.tif")[1].min() < lat.min()
    )
    x, y, eta = runup_line(out, f"_grid{grid}")
    distance = 111e3 * np.hypot((x - lon[:, None]) * np.cos(np.radians(42)), y - lat[:, None])
    ours = eta[distance.argmin(axis=1)]
    paired = distance.min(axis=1) < NEAR
    figure = Figure(figsize=(14, 9), layout="constrained")
    (aonae, monai), (whole, pairs) = figure.subplots(2, 2)
    draw_map(aonae, out / f"eta_grid{grid}.tif", "Eta (m); dots are surveyed", 15)
    aonae.scatter(lon, lat, c=height, vmin=0, vmax=15, edgecolors="white")
    aonae.set(xlim=AONAE[::2], ylim=AONAE[1::2], title="Aonae")
    draw_map(monai, result.eta, "Eta (m)")
    draw_map(whole, out / "eta_grid1.tif", "Eta (m)", 6)
    for axes in (aonae, monai, whole):
        axes.ticklabel_format(useOffset=False)
        axes.locator_params(nbins=4)
    pairs.plot(height[paired], ours[paired], "o", [0, 20], [0, 20], "k:")
    pairs.set(xlabel="Surveyed at Aonae (m)", ylabel="Nearest point of our run-up line (m)")
    figure.savefig(folder / "okushiri.png")
    ratio = np.log(height / ours)[paired]
    return [
        Check("marks at Aonae", paired.sum()),
        Check(
            "error of their mean (%)",
            percent_off(ours[paired].mean(), height[paired].mean()),
            most=20,
        ),
        Check("K", np.exp(ratio.mean())),
        Check("kappa", np.exp(ratio.std())),
        Check(f"run-up at Monai (m; surveyed {MONAI})", result.max_runup_m),
    ]
