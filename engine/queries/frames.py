"""The flume's wave, frame by frame."""

from typing import Any

from ...solvers.flume.frames import frames_of
from ...solvers.runup_result import NotComputable
from ..errors import InputError
from ..transects.cases import Case
from .ground import Ground, Packed
from .runup import incident_wave


def flume_frames(
    ground: Packed,
    wave: dict[str, Any],
    wave_depth: float | None,
    sea_level: float,
    manning: float,
) -> dict[str, Any]:
    land = Ground.unpacked(ground)
    profile, at_toe, _ = Case(
        land.shape, incident_wave(wave)[0], wave_depth, sea_level
    ).for_the_flume()
    try:
        frames = frames_of(profile, at_toe, sea_level, manning)
    except (NotComputable, FloatingPointError) as error:
        raise InputError(f"The wave cannot be shown: {error}.") from None
    return {
        "time": frames.time,
        "widest": frames.front.argmax(),
        "inland": frames.distance - profile.shoreline,
        "surface": frames.surface.round(4),
        "front": [land.place(at - profile.shoreline) for at in frames.front],
    }
