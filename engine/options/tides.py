"""Sea-level records, and the tide stages at which floods are computed."""

from dataclasses import dataclass
from pathlib import Path
from typing import Annotated, Literal

from ..limits import ELEVATIONS, MAX_MAPS, TIDES
from .option import File, Option

RecordUnit = Literal["m", "cm", "mm", "ft"]
TideMethod = Literal["dt", "pattern", "gaussian"]
TideFile = Annotated[
    Path | None,
    File("Tide", help="A sea-level record of two weeks or more, or harmonic constituents."),
]
SeaLevelRise = Annotated[
    float, Option("Sea-level rise", "m", TIDES, help="It is added to every tide stage.")
]


@dataclass(frozen=True)
class RecordOptions:
    """Record options.

    Args:
        record_unit: The unit of the sea levels, if the file does not state it.
        time_zone: The zone of times that state none, such as UTC, +09:00 or Pacific/Honolulu.
    """

    record_unit: Annotated[RecordUnit | None, Option("Unit of the record", advanced=True)] = None
    time_zone: Annotated[str | None, Option("Time zone of the record", advanced=True)] = None


@dataclass(frozen=True)
class StageOptions(RecordOptions):
    """Tide stage options.

    Args:
        tide: A sea-level record or harmonic constituents. It sets four tide stages: mean low
            water, mean sea level, mean higher high water and the highest tide.
        stage: The tide levels at which floods are computed, above mean sea level. They replace the
            four levels from --tide. If both are empty, only mean sea level is used.
        msl: The elevation of mean sea level (MSL) in the DEM's vertical datum.
    """

    tide: TideFile = None
    stage: Annotated[list[float] | None, Option("Tide stages", "m", TIDES, max_count=MAX_MAPS)] = (
        None
    )
    msl: Annotated[float, Option("Mean sea level", "m", ELEVATIONS)] = 0.0
    sea_level_rise: SeaLevelRise = 0.0
