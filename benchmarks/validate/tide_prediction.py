"""Predictions against NOAA's, and analysis against utide."""

import json
import re
from pathlib import Path

import numpy as np
import pandas as pd
import utide
from checks import DATA, Check
from matplotlib.figure import Figure
from tsunami_toolbox.engine import tools
from tsunami_toolbox.engine.formats.records import read_record

SEA = DATA / "sea"
# NOAA's predictions, MSL in their datum (None to take it from the station's file), and the limit
# (mm).
PREDICTIONS = [
    ("predictions/1612340_predictions.csv", None, 5),
    ("predictions/CO-OPS_8720218_wl.csv", 0.0, 5),
]
PREDICTIONS += [
    (f"tsunami-gauges/kamchatka2025/{file.name}", None, 30)
    for file in sorted(SEA.glob("tsunami-gauges/kamchatka2025/*"))
]


def measure(folder: Path) -> list[Check]:
    figure, checks = Figure(figsize=(9, 4), layout="constrained"), []
    axes = figure.add_subplot(xlabel="days", ylabel="ours less NOAA's (mm)")
    for name, msl, limit in PREDICTIONS:
        station = re.search(r"\d{7}", name)[0]
        constituents = next(SEA.glob(f"constituents/{station}_*.json"))
        datums = json.loads(constituents.read_text())["datums"]
        record = read_record(SEA / name)
        time, level = record.predicted or (record.time, record.level)
        result = tools.tide_prediction(
            constituents, record.when(time[0]), record.when(time[-1]), folder / "tide.csv"
        )
        ours = read_record(result.output)
        offset = datums["MSL"] - datums["MLLW"] if msl is None else msl
        error = 1000 * (np.interp(time, ours.time, ours.level) + offset - level)
        axes.plot((time - time[0]) / 86400, error, linewidth=0.4)
        checks.append(
            Check(f"{Path(name).name}: largest difference (mm)", np.abs(error).max(), most=limit)
        )
    figure.savefig(folder / "tide_prediction.png")
    honolulu = SEA / "long-records" / "HNL2010.asc"
    found = pd.read_csv(
        tools.tide_analysis(honolulu, folder / "hnl.csv", record_unit="mm").output, index_col="name"
    )
    days, millimetres = np.loadtxt(honolulu).T
    hours = np.datetime64("1700-01-01T00") + np.round(days * 24).astype(int)
    peer = utide.solve(
        hours.astype("datetime64[ns]"),
        millimetres / 1000,
        lat=21.3,
        trend=False,
        conf_int="none",
        verbose=False,
    )
    for name in ("M2", "S2", "K1", "O1"):
        at, ours = list(peer.name).index(name), found.loc[name]
        checks += [
            Check(f"{name} against utide (mm)", 1000 * abs(ours.amplitude_m - peer.A[at]), most=3),
            Check(
                f"{name} against utide (degrees)",
                abs((ours.phase_greenwich_deg - peer.g[at] + 180) % 360 - 180),
                most=2,
            ),
        ]
    return checks
