"""Random ruptures of southern Cascadia beside two that were made by LeVeque et al.'s method."""

from dataclasses import replace
from pathlib import Path

import numpy as np
from checks import DATA, Check
from matplotlib.figure import Figure
from scipy.optimize import nnls
from tsunami_toolbox.engine import tools
from tsunami_toolbox.engine.formats.faults import FaultOptions, read_fault
from tsunami_toolbox.engine.sources.sources import Source, read_source
from tsunami_toolbox.solvers.source.fault import Fault
from tsunami_toolbox.solvers.source.subdivision import subdivided
from tsunami_toolbox.solvers.source.uplift import Uplift

CASCADIA = DATA / "geo" / "sources" / "cascadia"
COUNT, RAKE = 50, 118
# Their M0 is 10^(1.5 Mw + 9.05), so the same moment has a lower magnitude here.
OFFSET = 9.05 / 1.5 - 6.07
THEIR_SETTINGS = {
    "strike_correlation": 130e3, "dip_correlation": 40e3, "modes": 20, "subfault_size": 8000,
    "taper": 5, "taper_depth": 20e3, "rake": RAKE, "reference": "top-center",
}  # fmt: skip
FIGURES = {"highest": np.max, "lowest": np.min, "rms": lambda z: np.sqrt(np.mean(z**2))}


def fitted_magnitude(planes: Fault, peer: Source) -> float:
    """On their scale, from the slip that best fits a grid: one file's name has it wrong."""
    grid_spec, fault = peer.own_grid_spec, subdivided(planes, 10e3)
    lon, lat = (each.ravel() for each in np.meshgrid(grid_spec.x[::2], grid_spec.y[::4]))
    unit = replace(fault, slip=np.ones(len(fault)))
    responses = [Uplift(unit.part(np.array([at]))).at(lon, lat) for at in range(len(unit))]
    slip = nnls(np.transpose(responses), peer.on(grid_spec)[::4, ::2].ravel())[0]
    return replace(fault, slip=slip).magnitude - OFFSET


def measure(folder: Path) -> list[Check]:
    south = folder / "south_cascadia.csv"
    south.write_text("\n".join((CASCADIA / "CSZe01.csv").read_text().splitlines()[:9]))
    planes = read_fault(south, FaultOptions("top-center", geometry_only=True, rake=RAKE))
    peers = {
        name: read_source(CASCADIA / f"random_slip_{name}_dtopo.tt3") for name in ("Mw8.8", "Mw9.0")
    }
    grid_spec = peers["Mw9.0"].own_grid_spec
    result = tools.random_slip(
        south, 9 + OFFSET, COUNT, folder / "random_slip", seed=0, **THEIR_SETTINGS
    )
    ours = [read_source(file).on(grid_spec) for file in result.faults]
    theirs = {name: peer.on(grid_spec) for name, peer in peers.items()}
    checks = [
        Check(f"{name}, fitted magnitude", fitted_magnitude(planes, peer), most=9.01, least=8.99)
        for name, peer in peers.items()
    ]
    for what, figure_of in FIGURES.items():
        values = [figure_of(each) for each in ours]
        low, middle, high = np.percentile(values, (0, 50, 100))
        checks += [
            Check(f"ours, {what}, {name} (m)", value)
            for name, value in (("least", low), ("median", middle), ("most", high))
        ]
        # One more draw falls outside the range of 50 once in 25 times, so allow a margin.
        margin = 0.1 * (high - low)
        checks += [
            Check(f"{name}, {what} (m)", figure_of(grid), high + margin, low - margin)
            for name, grid in theirs.items()
        ]
    figure = Figure(figsize=(13, 5), layout="constrained")
    panels = theirs | {f"ours, {at}": grid for at, grid in enumerate(ours[:4], 1)}
    for axes, (title, grid) in zip(figure.subplots(1, 6), panels.items(), strict=True):
        image = axes.pcolormesh(grid_spec.x, grid_spec.y, grid, cmap="RdBu_r", vmin=-15, vmax=15)
        axes.set_title(title)
    figure.colorbar(image, label="m")
    figure.savefig(folder / "random_slip.png")
    return checks
