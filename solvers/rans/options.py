"""What the user may choose of the hybrid's grid and forcing."""

from dataclasses import dataclass
from typing import Literal

PAPER_COLUMNS = 5499
CutForcing = Literal["characteristic", "flat"]


@dataclass(frozen=True)
class HybridOptions:
    cells: float = 10  # in a wave's height
    aspect: float = 5.0
    columns: int = PAPER_COLUMNS
    cut_depth: float | None = None
    forcing: CutForcing = "characteristic"
    refinement: float = 1.0
