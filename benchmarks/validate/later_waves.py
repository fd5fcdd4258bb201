"""The later-wave forecast for the Tohoku and Kamchatka tsunamis at Hilo and Kahului."""

from pathlib import Path

import numpy as np
import pandas as pd
from checks import DATA, Check
from matplotlib.figure import Figure
from tsunami_toolbox.engine import tools
from tsunami_toolbox.engine.formats.records import read_record

STATIONS = {"Hilo": 1617760, "Kahului": 1615680}
EVENTS = {2011: "tohoku2011", 2025: "kamchatka2025"}


def measure(folder: Path) -> list[Check]:
    checks = []
    figure = Figure(figsize=(12, 7), layout="constrained")
    panels = iter(figure.subplots(2, 2).flat)
    for place, station in STATIONS.items():
        for year, event in EVENTS.items():
            path = next((DATA / "sea/tsunami-gauges" / event).glob(f"{station}_*.csv"))
            constituents = next((DATA / "sea/constituents").glob(f"{station}_*.json"))
            options = {"output": folder / "forecast.csv", "constituents": constituents}
            result = tools.later_waves(
                path, report=folder / f"later_{place}_{year}.html", **options
            )
            forecast, record = pd.read_csv(result.output), read_record(path)
            start = pd.Timestamp(result.start).timestamp()
            time = start + 60 * np.arange(len(forecast))
            later = (record.time >= start) & (record.time <= time[-1])
            upper, lower = (
                np.interp(record.time[later], time, forecast[n]) for n in ("upper_m", "lower_m")
            )
            excess = np.maximum(record.level[later] - upper, lower - record.level[later])
            axes, shown = next(panels), (record.time > start - 8 * 3600) & (record.time <= time[-1])
            axes.plot((record.time[shown] - start) / 3600, record.level[shown], "k", lw=0.5)
            axes.plot((time - start) / 3600, forecast[["upper_m", "lower_m"]], "C3")
            axes.set(title=f"{place}, {year}", xlabel="hours of the forecast", ylabel="level (m)")
            axes.legend(["observed", "envelope"])
            rows = zip(record.time[record.time <= start], record.level, strict=False)
            (folder / "cut.csv").write_text("".join(f"{record.when(t)},{v}\n" for t, v in rows))
            cut = pd.read_csv(tools.later_waves(folder / "cut.csv", **options).output)
            name = f"{place} {year} (onset {result.onset})"
            checks += [
                Check(f"{name}: sigma (m)", result.sigma_m),
                Check(f"{name}: most beyond the envelopes (m)", excess.max(), most=0.5),
                Check(
                    f"{name}: cells changed by cutting the record",
                    (cut != forecast).sum().sum(),
                    most=0,
                ),
            ]
    figure.savefig(folder / "later_waves.png")
    return checks
