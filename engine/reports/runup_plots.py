"""The pictures of IH-TRUST: a profile's fit, a case's place in the database, and a wave's crest."""

from collections.abc import Sequence

import numpy as np
from matplotlib.collections import LineCollection
from matplotlib.colors import LogNorm
from matplotlib.figure import Figure

from ...solvers.numerics.arrays import Floats
from ...solvers.profile import Profile
from ...solvers.runup.cases import PARAMETERS, canonical, shaped_profile
from ...solvers.runup.crests import Crest
from ...solvers.runup.database import RunupDatabase
from ...solvers.runup.fit import Fit, error_map
from .page import BLUE, GREY, ORANGE, RED, new_figure, plain_log_ticks

LABELS = dict(
    zip(
        PARAMETERS,
        ("land slope", "shelf slope", "continental slope", "d1 (m)", "d2 (m)", "H (m)", "T (s)"),
        strict=True,
    )
)
DRAWN_PROFILES = 300


def fit_figure(profile: Profile, fit: Fit, still_level: float) -> Figure:
    """The whole profile, the part near the shore, and the error over the two break points."""
    figure = new_figure(3.4)
    whole, near, errors = figure.subplots(1, 3)
    _, tanb1, tanb2, d1, d2 = fit.shape
    x1, x2 = d1 / tanb1 / 1000, (d1 / tanb1 + (d2 - d1) / tanb2) / 1000
    inland = (profile.distance - fit.shoreline) / 1000
    fitted = shaped_profile(fit.shape)
    for axes in (whole, near):
        axes.plot(inland, profile.elevation - still_level, color=BLUE, label="profile")
        corners = np.append((fitted.distance - fitted.shoreline) / 1000, inland[0])
        corners.sort()
        axes.plot(
            corners, fitted.at(corners * 1000 + fitted.shoreline), "--", color=RED, label="fit"
        )
        axes.axhline(0, color=GREY, linewidth=0.5)
        axes.set_xlabel("distance inland (km)")
    top = float(profile.elevation.max()) - still_level
    whole.set(
        xlim=(inland[0], inland[-1]), ylim=(-1.05 * max(d2, profile.toe_depth), top + 0.05 * d2)
    )
    whole.set_ylabel("height above still water (m)")
    whole.legend()
    extent = min(d2 / 10, 60.0), min(d2 / 10, 25.0)
    span = (
        np.interp([-extent[0], extent[1]], fitted.elevation, fitted.distance) - fitted.shoreline
    ) / 1000
    near.set(xlim=span, ylim=(-1.5 * extent[0], 1.5 * extent[1]), title="Near the shore")
    places, error = error_map(profile, still_level)
    error = np.maximum(error, 1e-3 * np.nanmax(error))
    mesh = errors.pcolormesh(places / 1000, places / 1000, error, norm=LogNorm(), cmap="cividis")
    errors.plot(
        max(x1, places[0] / 1000),
        x2,
        "*",
        color=ORANGE,
        markersize=13,
        markeredgecolor="w",
        clip_on=False,
    )
    errors.set(
        xscale="log",
        yscale="log",
        xlabel="x1: to the shelf's edge (km)",
        ylabel="x2: to the toe (km)",
    )
    scale = figure.colorbar(mesh, label="weighted rms error (m)")
    for axis in (errors.xaxis, errors.yaxis, scale.ax.yaxis):
        plain_log_ticks(axis)
    return figure


def database_figure(row: Floats, database: RunupDatabase) -> Figure:
    """The case among the database's ranges, profiles and waves."""
    figure = new_figure(3.6)
    bars, shapes, waves = figure.subplots(1, 3)
    low, high = database.ranges
    place = np.log(canonical(row[None])[0] / low) / np.maximum(np.log(high / low), 1e-9)
    names = [
        f"{LABELS[name]}\n{a:.3g} to {b:.4g}"
        for name, a, b in zip(PARAMETERS, low, high, strict=True)
    ]
    bars.barh(names, 1, 0.35, color="#c9d9e6")
    colours = np.where(database.outside(row[None])[0], RED, BLUE)
    bars.scatter(np.clip(place, -0.15, 1.15), names, c=colours, marker="*", s=130, zorder=3)
    bars.set(xlim=(-0.22, 1.22), xticks=[], xlabel="place in the range (logarithmic)")
    bars.tick_params(labelsize=8)
    bars.invert_yaxis()

    def corners(case: Floats) -> Floats:
        profile = shaped_profile(case)
        offshore = np.geomspace(100, max(profile.shoreline, 200), 60)
        return np.column_stack([offshore / 1000, -profile.at(profile.shoreline - offshore)])

    some = database.cases[:: max(len(database.cases) // DRAWN_PROFILES, 1)]
    shapes.add_collection(
        LineCollection([corners(case) for case in some], colors=GREY, linewidths=0.3, alpha=0.5)
    )
    shapes.loglog(*corners(row).T, color=RED, linewidth=2)
    shapes.set(xlabel="distance offshore (km)", ylabel="depth (m)", ylim=(8000, 1))
    waves.loglog(database.cases[:, 6] / 60, database.cases[:, 5], ".", color=GREY, markersize=1.5)
    waves.plot(row[6] / 60, row[5], "*", color=RED, markersize=13)
    waves.set(xlabel="T (min)", ylabel="H at d2 (m)")
    for axis in (shapes.xaxis, shapes.yaxis, waves.xaxis, waves.yaxis):
        plain_log_ticks(axis)
    return figure


def wave_figure(time: Floats, level: Floats, crests: Sequence[Crest], label: str) -> Figure:
    """The series, and the neighbourhood of the first of `crests` with its half sine."""
    figure = new_figure(3.2)
    panels = figure.subplots(1, 1 + bool(crests), squeeze=False)[0]
    for axes in panels:
        axes.plot(time, level, color=BLUE, linewidth=0.9, label="series")
        axes.axhline(0, color=GREY, linewidth=0.5)
        axes.set(xlabel=label, ylabel="level (m)")
    for crest in crests[:1]:
        phase = np.linspace(0, 1, 100)
        panels[0].axvspan(crest.start, crest.end, color=ORANGE, alpha=0.4)
        panels[1].plot(
            crest.start + phase * crest.duration,
            crest.height * np.sin(np.pi * phase),
            "--",
            color=RED,
            label="H and T",
        )
        panels[1].set(
            xlim=(crest.start - crest.duration, crest.end + crest.duration),
            ylim=(-crest.height, 1.3 * crest.height),
        )
        panels[1].legend()
    return figure
