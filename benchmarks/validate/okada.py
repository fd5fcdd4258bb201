"""Okada's Table 2, GeoClaw's four displacement grids, and the moments that fault files state."""

from pathlib import Path

import numpy as np
import pandas as pd
from checks import DATA, Check, percent_off
from matplotlib.figure import Figure
from tsunami_toolbox.engine.sources.sources import Source, read_source
from tsunami_toolbox.solvers.source.okada import surface_displacement

SOURCES = DATA / "geo" / "sources"
CHILE = (
    "lon,lat,depth_km,length_km,width_km,strike,dip,rake,slip_m,reference\n"
    "-72.668,-35.826,35,450,100,16,14,104,15,top-center\n"
)
SIFT = "unit_source,slip_m\nacsza1,2\nacszb1,3\n"
STATED_MOMENTS = {
    "tohoku2011/tohoku_ucsb.txt": 5.746e22,
    "chile2010/s2010MAULEC02LORI.fsp": 1.78e22,
    "usgs_param/chile.param": 2.490e21,
    "usgs_param/nepal.param": 8.057e20,
}


def table_2_error() -> float:
    """The worst error, in units of the last of the four digits printed."""
    worst = 0.0
    for case in pd.read_csv(SOURCES / "okada" / "okada1985_table2.csv").itertuples():
        slip = tuple(float(case.slip == kind) for kind in ("strike", "dip", "tensile"))
        place = map(float, (case.x, case.y, case.d, case.dip_deg, case.L, case.W))
        printed = np.array([case.ux, case.uy, case.uz])
        last_digit = 10 ** (np.floor(np.log10(np.maximum(np.abs(printed), 1e-9))) - 3)
        errors = np.abs(surface_displacement(*place, slip) - printed) / last_digit
        worst = max(worst, errors.max())
    return worst


def geoclaw_cases(folder: Path) -> dict[str, tuple[Source, str]]:
    (folder / "okada_sift.csv").write_text(SIFT)
    (folder / "okada_chile.csv").write_text(CHILE)
    unit_sources = SOURCES / "sift" / "info_sz.dat.txt"
    return {
        "SIFT": (
            read_source(folder / "okada_sift.csv", unit_sources=unit_sources),
            "sift/sift_test_data.tt3",
        ),
        "Alaska": (
            read_source(SOURCES / "alaska1964" / "alaska1964.csv", "sift"),
            "alaska1964/alaska1964_test_data.tt3",
        ),
        "Chile": (read_source(folder / "okada_chile.csv"), "chile2010/dtopo_usgs100227.tt3"),
        "Tohoku": (
            read_source(SOURCES / "tohoku2011" / "tohoku_ucsb.txt"),
            "tohoku2011/tohoku_test_data.tt3",
        ),
    }


def measure(folder: Path) -> list[Check]:
    checks = [Check("Table 2, worst error (last digits)", table_2_error(), most=0.5)]
    figure = Figure(figsize=(12, 13), layout="constrained")
    for row, (name, (source, file)) in zip(
        figure.subplots(4, 3), geoclaw_cases(folder).items(), strict=True
    ):
        peer = read_source(SOURCES / file)
        grid_spec = peer.own_grid_spec
        ours, theirs = source.on(grid_spec), peer.on(grid_spec)
        peak, rms = np.abs(theirs).max(), np.sqrt(np.mean((ours - theirs) ** 2))
        checks += [
            Check(f"{name}, highest (% off)", percent_off(ours.max(), theirs.max()), most=3),
            Check(f"{name}, lowest (% off)", percent_off(ours.min(), theirs.min()), most=3),
            Check(f"{name}, rms (% of the peak)", 100 * rms / peak, most=2),
        ]
        panels = {"ours": ours, "GeoClaw": theirs, "ours less GeoClaw": ours - theirs}
        for axes, (title, values) in zip(row, panels.items(), strict=True):
            limit = np.abs(values).max()
            image = axes.pcolormesh(
                grid_spec.x, grid_spec.y, values, cmap="RdBu_r", vmin=-limit, vmax=limit
            )
            figure.colorbar(image, label="m")
            axes.set_title(f"{name}: {title}")
        for corners in source.fault.corners():
            lon, lat = corners[[0, 1, 2, 3, 0]].T
            row[0].plot(grid_spec.local(lon), lat, color="black", lw=0.3)
    figure.savefig(folder / "okada.png")
    for file, moment in STATED_MOMENTS.items():
        found = read_source(SOURCES / file).fault.moment
        checks.append(Check(f"{file}, moment (% off)", percent_off(found, moment), most=0.05))
    return checks
