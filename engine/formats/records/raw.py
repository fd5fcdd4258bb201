"""What a layout finds in a file, before any cleaning."""

from dataclasses import dataclass

from ....solvers.numerics.arrays import Floats, Mask

GEOCLAW = "GeoClaw gauge"


@dataclass(frozen=True)
class RawRecord:
    layout: str
    time: Floats  # s; NaN where there is none
    level: Floats  # in `unit`; NaN where missing
    dated: bool  # times count from 1970, not from an unknown origin
    zone: str | None = None  # of the times; None if the file does not say
    unit: str | None = None
    predicted: Floats | None = None  # the tide, where the file gives it beside the observed level
    presumes_seconds: bool = False  # the times are plain numbers of no stated unit
    zone_in_stamps: bool = False  # each time states its own zone, so no option overrides that
    flagged: Mask | None = None  # the rows that quality flags mark as bad
    may_be_thousands: bool = False  # every level is written like 4.771, which may mean 4771
