"""The explorer's pictures, from what the engine has answered."""

from __future__ import annotations

import math
from bisect import bisect_left
from typing import Any

from ...processing.words import tr
from ..charts import colours
from ..charts.axes import Axis, round_up
from ..charts.chart import Chart
from ..charts.marks import DASHED, DOTTED, SOLID, Area, Box, Curve, Dots, Mark, Rule
from .methods import ANIMATED
from .session import Session

HEIGHTS, DURATIONS = (0.02, 20.0), (60.0, 7200.0)  # within reach of a drag
# The shore's view grows by these steps, so that it holds still during most of a drag.
VIEW_STEPS = (1, 1.5, 2, 3, 5, 7, 10)


def profile_chart(session: Session, frame: int | None) -> Chart | None:
    """The whole profile and its fit. An animation's wave is magnified, or it would not show."""
    if not (profile := session.profile):
        return None
    x, ground, level = profile["inland"], profile["elevation"], session.case["sea_level"]
    low = min(ground)
    high = max(*ground, level, -0.25 * low)
    marks = [_still_water(profile, level), *_ground(profile)]
    if (fit := session.fit) and fit["misfit"] is not None:
        label = tr("Fit, sea bed {share} off").format(share=f"{fit['misfit']:.0%}")
        marks.append(Curve(fit["inland"], fit["elevation"], colours.RED, label, 1.5, DASHED))
    if (frames := session.frames) and frame is not None:
        tallest = max(session.answers[ANIMATED].runup_m or 0.0, level + 1e-3) - level
        times = max(round_up(0.4 * (high - level) / tallest), 1)
        wave = [
            level + times * (each - level) if each is not None and at < 0 else None
            for at, each in zip(frames["inland"], frames["surface"][frame])
        ]
        label = tr("Wave, magnified {times} times").format(times=f"{times:g}")
        marks.append(Curve(frames["inland"], wave, colours.BLUE, label))
    margin = 0.05 * (high - low)
    return Chart(
        _inland(x[0], x[-1]), Axis(tr("Elevation (m)"), low - margin, high + margin), marks
    )


def shore_chart(session: Session, frame: int | None) -> Chart | None:
    """The shore with each method's high water and limit, and the animation's water."""
    if not (profile := session.profile):
        return None
    x, ground, level = profile["inland"], profile["elevation"], session.case["sea_level"]
    answers = [(m, a) for m in session.methods if (a := session.answers.get(m.name))]
    answers = [(method, answer) for method, answer in answers if answer.runup_m is not None]
    # A formula far out of its range must not shrink the trusted answers to nothing.
    in_view = [a for _, a in answers if not a.status.startswith("outside")]
    in_view = in_view or [answer for _, answer in answers]
    highest = max((max(answer.high_water) for answer in in_view), default=level + 3)
    rise = round_up(max(1.1 * (highest - level), 0.01), VIEW_STEPS)
    shore = bisect_left(x, 0.0)
    right = max([1.1 * a.distance_m for a in in_view] + [_reaching(x, ground, level + rise, shore)])
    right = max(min(right, 1.05 * x[-1]), 1e-3 * (x[-1] - x[0]) if level + rise < 0 else 0.01)
    marks = [_still_water(profile, level)]
    if (frames := session.frames) and frame is not None:
        water = frames["inland"], frames["surface"][frame]
        marks = [Area(*water, colours.WATER), Curve(*water, colours.SKY), Rule(level)]
    marks += _ground(profile, label="")
    for method, answer in reversed(answers):
        colour = method.colour if answer.is_current else colours.GREY
        last = len(answer.high_water) - 1
        along = [answer.distance_m * step / last for step in range(last + 1)]
        marks += [
            Curve(along, answer.high_water, colour, "", 1.2, SOLID if answer.is_ok else DOTTED),
            Dots([answer.distance_m], answer.high_water[-1:], colour, 4.5, not answer.is_ok),
        ]
    elevation = Axis(tr("Elevation (m)"), level - 0.5 * rise, level + 1.05 * rise)
    return Chart(_inland(max(-0.8 * right, x[0]), right), elevation, marks)


def waves_chart(session: Session, height: float, duration: float) -> Chart:
    """The wave among the database's, whose heights are brought to the depth of this one."""
    marks: list[Mark] = []
    colour = colours.BLUE
    if waves := session.database_waves:
        shoaling = session.fit["shoaling"] if session.fit else 1.0
        low, high = (each / shoaling for each in waves["height_range"])
        first, last = waves["crest_duration_range"]
        heights = [each / shoaling for each in waves["height"]]
        marks += [
            Box((first, last), (low, high), colours.PALE_GREEN, tr("The database's waves")),
            Dots(waves["crest_duration"], heights, colours.MID_GREEN, 1.0),
        ]
        if not (low <= height <= high and first <= duration <= last):
            colour = colours.RED
    across = Axis(tr("T (s)"), min(DURATIONS[0], duration), max(DURATIONS[1], duration), True)
    up = Axis(tr("H (m)"), min(HEIGHTS[0], height), max(HEIGHTS[1], height), True)
    return Chart(across, up, [*marks, Dots([duration], [height], colour, 7)])


def series_chart(
    series: dict[str, Any], window: tuple[float, float], crest: dict[str, Any] | None
) -> Chart:
    time, (low, high) = series["time"], series["extremes"]
    margin = 0.08 * (high - low) or 1.0
    low, high = low - margin, high + margin
    marks: list[Mark] = [
        Box(window, None, colours.PALE_ORANGE, tr("Window")),
        *(Curve([edge, edge], [low, high], colours.ORANGE, width=2.5) for edge in window),
        Rule(0.0),
        Curve(time, series["level"], colours.BLUE, width=1.0),
    ]
    if crest:
        shares = [step / 40 for step in range(41)]
        times = [crest["start"] + share * (crest["end"] - crest["start"]) for share in shares]
        levels = [crest["height"] * math.sin(math.pi * share) for share in shares]
        marks.append(Curve(times, levels, colours.RED, tr("H and T"), 1.5, DASHED))
    origin = series["origin"]
    label = tr("s from {time}").format(time=origin) if origin else tr("Time (s)")
    return Chart(Axis(label, time[0], time[-1]), Axis(tr("Level (m)"), low, high), marks)


def _inland(low: float, high: float) -> Axis:
    if high - low > 5000:
        return Axis(tr("Distance inland (km)"), low, high, unit=1000)
    return Axis(tr("Distance inland (m)"), low, high)


def _ground(profile: dict[str, Any], label: str | None = None) -> list[Mark]:
    x, ground = profile["inland"], profile["elevation"]
    name = tr("Profile") if label is None else label
    return [Area(x, ground, colours.GROUND), Curve(x, ground, colours.SOIL, name, 1.2)]


def _still_water(profile: dict[str, Any], level: float) -> Mark:
    """As far as the first ground above it: a hollow behind that is dry."""
    x, ground = profile["inland"], profile["elevation"]
    end = _reaching(x, ground, level, bisect_left(x, 0.0)) if level > 0 else 0.0
    return Area([x[0], end], [level, level], colours.WATER)


def _reaching(x: list[float], ground: list[float], level: float, start: int) -> float:
    """Where the drawn ground first rises to `level`, from the point `start` on."""
    at = next((at for at in range(max(start, 1), len(x)) if ground[at] >= level), None)
    if at is None or ground[at - 1] >= level:
        return x[-1 if at is None else at]
    return x[at] - (x[at] - x[at - 1]) * (ground[at] - level) / (ground[at] - ground[at - 1])
