"""One row of a catalog."""

from dataclasses import dataclass
from pathlib import Path

# The column that holds a finished scenario's raster of each quantity.
RASTER_COLUMNS = {
    "zeta": "raster",
    "speed": "speed_raster",
    "momentum_flux": "momentum_flux_raster",
}


@dataclass(frozen=True)
class Entry:
    catalog: Path
    row: int  # as numbered in the file
    event: str
    realization: str
    group: str
    rate: float
    weight: float
    stage: float | None = None
    window_hours: float | None = None
    height: float | None = None
    crest_duration: float | None = None
    wave_depth: float | None = None
    series: Path | None = None
    source: Path | None = None
    unit_source: str = ""
    slip: float | None = None
    reference: str = ""
    duration: float | None = None
    raster: Path | None = None
    speed_raster: Path | None = None
    momentum_flux_raster: Path | None = None
    gauge: Path | None = None
    amplitude: float | None = None
    status: str = ""  # why a scenario has no raster

    @property
    def name(self) -> str:
        return f"{self.event} {self.realization}".strip()

    @property
    def place(self) -> str:
        return f"{self.catalog}, row {self.row}"

    @property
    def is_earthquake(self) -> bool:
        return bool(self.source or self.unit_source)

    @property
    def origin(self) -> str:
        """What makes its wave, in words."""
        if self.unit_source:
            words = f"{self.slip:g} m of slip on {self.unit_source}"
        elif file := self.source or self.series or self.raster:
            words = file.name
        else:
            words = f"a crest of {self.height:g} m and {self.crest_duration:g} s"
        if self.is_earthquake and self.duration:
            return f"{words}, for {self.duration:g} s"
        return f"{words}, at a depth of {self.wave_depth:g} m" if self.wave_depth else words
