"""The methods of run-up on a transect, and their settings."""

from dataclasses import dataclass
from pathlib import Path
from typing import Annotated, Literal

from ...solvers.rans.options import PAPER_COLUMNS, CutForcing, HybridOptions
from ...solvers.runup.database import Interpolation
from ..errors import InputError
from ..limits import DEPTHS
from .arguments import require_limits
from .common import Workers
from .option import File, Option
from .water import Manning

Method = Literal["flume", "database", "hybrid", "synolakis", "madsen-schaffer"]
DatabaseFile = Annotated[
    Path | None,
    File(
        "Run-up database",
        help="A file from the tool Build run-up database. By default the built-in one is used.",
        advanced=True,
    ),
]
REFINEMENTS = (0.05, 16)
FINEST_HYBRID = 4  # refinement: some 7 million cells, in 2.5 GB


@dataclass(frozen=True, kw_only=True)
class HybridGridOptions:
    """Hybrid options.

    Args:
        hybrid_cells: The rows of the Navier-Stokes (RANS) grid in one wave height. With fewer,
            waves break too soon.
        hybrid_aspect: The width of a RANS cell divided by its height.
        hybrid_columns: The most columns that the RANS grid may have. They limit how far out to sea
            it reaches.
        cut_depth: The depth at which the RANS model takes over from the shallow-water model. By
            default it is as deep as a minute or two of computing allows.
        cut_forcing: characteristic passes the incoming wave to the RANS model. flat passes the
            wave of a run whose bed is flat beyond that depth, as in Aniel-Quiroga et al. (2018),
            which gives too high a run-up.
    """

    hybrid_cells: Annotated[
        float, Option("Hybrid: rows in a wave height", "", (3, 100), advanced=True, optional=True)
    ] = 10.0
    hybrid_aspect: Annotated[
        float, Option("Hybrid: cell aspect ratio", "", (0.5, 50), advanced=True, optional=True)
    ] = 5.0
    hybrid_columns: Annotated[
        int, Option("Hybrid: most columns", "", (20, 100_000), advanced=True, optional=True)
    ] = PAPER_COLUMNS
    cut_depth: Annotated[
        float | None, Option("Hybrid: coupling depth", "m", DEPTHS, advanced=True)
    ] = None
    cut_forcing: Annotated[
        CutForcing, Option("Hybrid: wave at the coupling depth", advanced=True, optional=True)
    ] = "characteristic"


@dataclass(frozen=True)
class RunupOptions(HybridGridOptions):
    """Run-up options.

    Args:
        method: flume solves the 1D shallow-water equations. database interpolates between stored
            flume runs, and is much quicker. hybrid solves the Navier-Stokes equations near the
            shore, and takes minutes a case. synolakis and madsen-schaffer are formulas for a
            plane beach.
        refinement: It multiplies the number of the flume's cells. Give 2 to check convergence, at
            four times the cost.
        interpolation: How the database is interpolated. rbf (radial basis functions) is the most
            accurate.
        fallback: Choose flume to compute a case again by the flume, if the database or a formula
            gives it a status other than ok.
        formula_depth: Green's law shoals the wave to this depth before the formula is applied.
    """

    method: Annotated[Method, Option("Method")] = "flume"
    manning: Manning = 0.025
    refinement: Annotated[float, Option("Grid refinement", "", REFINEMENTS, advanced=True)] = 1.0
    workers: Workers = None
    database: DatabaseFile = None
    interpolation: Annotated[Interpolation, Option("Interpolation", advanced=True)] = "rbf"
    fallback: Annotated[Literal["none", "flume"], Option("Fallback method")] = "none"
    formula_depth: Annotated[
        float, Option("Depth for Synolakis's formula", "m", DEPTHS, advanced=True)
    ] = 10.0
    keeps_history: bool = False  # of the hybrid, for a report

    def __post_init__(self) -> None:
        require_limits(self)
        if self.database and self.method != "database":
            raise InputError("--database is used only by --method database; give that too.")
        if self.method == "hybrid" and self.refinement > FINEST_HYBRID:
            raise InputError(
                f"With --method hybrid, --refinement must be at most {FINEST_HYBRID}, not"
                f" {self.refinement:g}: a case would take many hours and gigabytes."
            )
        if self.method != "hybrid" and self.hybrid != HybridOptions(refinement=self.refinement):
            raise InputError("The options of the hybrid and its cut need --method hybrid.")

    @property
    def hybrid(self) -> HybridOptions:
        return HybridOptions(
            self.hybrid_cells, self.hybrid_aspect, self.hybrid_columns, self.cut_depth,
            self.cut_forcing, self.refinement,
        )  # fmt: skip

    def by(self, method: Method, interpolation: Interpolation = "rbf") -> "RunupOptions":
        """Another method, with the options that it shares."""
        database = self.database if method == "database" else None
        shared = self.manning, self.refinement, self.workers, database, interpolation
        return RunupOptions(method, *shared, formula_depth=self.formula_depth)
