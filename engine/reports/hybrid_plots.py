"""The hybrid's part of the run-up report: its grid, the water's envelope, and an animation."""

from collections.abc import Iterator

import numpy as np
from matplotlib.figure import Figure

from ...solvers.rans.history import History
from ...solvers.rans.hybrid import Hybrid
from ...solvers.rans.offshore import SpaceTime
from .page import BLUE, GREY, ORANGE, Section, new_figure

GROUND = "#c9b79c"


def hybrid_sections(history: History) -> list[Section]:
    hybrid = history.hybrid
    assert hybrid
    made = hybrid.design
    table: list[list[object]] = [
        ["Cut (m offshore)", "Its depth (m)", "Wave there (m)", "Columns", "dx (m)", "dz (m)"],
        [
            hybrid.offshore.profile.shoreline - made.cut, float(-made.bed[0]), made.height,
            made.bed.size, made.dx, made.dz,
        ],
    ]  # fmt: skip
    forcing = (
        "that of a second run, whose bed is level from the cut on"
        if hybrid.options.forcing == "flat"
        else "the incoming characteristic of the same run"
    )
    text = f"Shallow water carries the wave to the cut. The wave that enters there is {forcing}."
    if hybrid.enlargements:
        text += f" The flood outgrew the first {hybrid.enlargements} of the grids."
    return [
        Section("The hybrid flume", text, table, _space_time_figure(history, hybrid)),
        Section(
            "Surface and velocity",
            "The RANS model's water, coloured by its velocity: all of it above, and the shore"
            " below. Heights are stretched.",
            frames=_frames(history, hybrid),
        ),
    ]


def _space_time_figure(history: History, hybrid: Hybrid) -> Figure:
    figure, offshore = new_figure(7.5), hybrid.offshore
    (whole, second), (near, series) = figure.subplots(2, 2)
    figure.set_layout_engine("constrained", hspace=0.08)
    shore = offshore.profile.shoreline
    is_flat = hybrid.options.forcing == "flat"
    driver = offshore.space_time(hybrid.driver)[0 if is_flat else 1]
    rans = SpaceTime(np.array(history.times), history.x, np.array(history.levels))
    top = float(np.nanmax(np.abs(rans.level)))
    for axes, field, title in (
        (whole, hybrid.whole, "Shallow water"),
        (second, driver, "With a level bed past the cut" if is_flat else "Its incoming wave"),
        (near, rans, "RANS"),
    ):
        shown = field.distance <= (hybrid.design.end if axes is not second else shore)
        image = axes.pcolormesh(
            (field.distance[shown] - shore) / 1000, field.time / 60, field.level[:, shown],
            cmap="RdBu_r", vmin=-top, vmax=top,
        )  # fmt: skip
        axes.axvline((hybrid.design.cut - shore) / 1000, color="black", linewidth=1)
        axes.set(title=title, xlabel="km from the shore", ylabel="minutes", facecolor=GROUND)
    figure.colorbar(image, ax=second, label="level (m); the line is the cut")
    series.plot(hybrid.incident.time / 60, hybrid.incident.level, color=BLUE, label="incoming")
    series.plot(hybrid.outgoing.time / 60, hybrid.outgoing.level, color=ORANGE, label="outgoing")
    series.set(title="At the cut, by shallow water", xlabel="minutes", ylabel="level (m)")
    series.legend()
    return figure


def _frames(history: History, hybrid: Hybrid) -> Iterator[Figure]:
    """One figure, drawn anew for each frame."""
    made, offshore = hybrid.design, hybrid.offshore
    x, z = history.x - offshore.profile.shoreline, history.z + offshore.still_level
    corners = offshore.profile.distance
    places = np.union1d(history.x, corners[(corners > made.cut) & (corners < made.end)])
    along, bed = places - offshore.profile.shoreline, offshore.profile.at(places)
    wet_speeds = [np.abs(f.u[f.share >= 0.5]).astype(np.float32) for f in history.frames]
    fastest = max(max(float(np.percentile(each, 99.9)) for each in wet_speeds), 1e-9)
    top = float(np.nanmax(history.levels)) + offshore.still_level + 0.5 * made.height
    # The lower panel shows the flood, and as much of the sea.
    shore = offshore.sea_end - offshore.profile.shoreline
    limit = x[np.isfinite(history.levels).any(axis=0)][-1]
    span = max(limit - shore, 10 * made.dx)
    right, near = min(limit + 0.15 * span, x[-1]), max(shore - span, x[0])
    figure = new_figure(5.5)
    panels, images = figure.subplots(2), []
    for axes, left in zip(panels, (x[0], near), strict=True):
        extent = (x[0], x[-1], z[0] - made.dz / 2, z[-1] + made.dz / 2)
        images.append(
            axes.imshow(
                np.zeros((2, 2)), "coolwarm", origin="lower", aspect="auto", extent=extent,
                vmin=-fastest, vmax=fastest, interpolation="nearest",
            )
        )  # fmt: skip
        axes.fill_between(along, z[0], bed, color=GROUND, zorder=3)
        axes.axhline(offshore.still_level, color=GREY, linewidth=0.5)
        axes.set(
            xlim=(left, right),
            ylim=(bed[along >= left].min() - made.dz, top),
            ylabel="elevation (m)",
        )
    panels[1].set_xlabel("m from the shore")
    figure.colorbar(images[0], ax=panels, label="toward the land (m/s)")
    for frame in history.frames:
        share = np.where(frame.is_wet, frame.share.astype(np.float32).T, np.nan)
        for image in images:
            image.set_data(np.where(share >= 0.5, frame.u.T.astype(np.float32), np.nan))
        lines = [
            axes.contour(x, z, share, [0.5], colors="#12355b", linewidths=1) for axes in panels
        ]
        panels[0].set_title(f"{frame.time:.{0 if history.times[-1] > 300 else 1}f} s")
        yield figure
        figure.set_layout_engine("none")  # or the frames would jitter
        for line in lines:
            line.remove()
