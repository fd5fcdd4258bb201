from ..base import Output, ToolAlgorithm
from ..parameters import Choice, File, FileOutput, Number, Table, WholeNumber
from . import shared
from .hybrid_options import HYBRID


class BuildDatabase(ToolAlgorithm):
    tool = "build_database"
    title = "Build run-up database"
    group_id = "coast"
    keywords = "run-up, runup, lookup, IH-TRUST, interpolation"
    help = (
        "Runs the flume on many five-parameter profiles and waves, and stores the results for the"
        " method database. Use it for another friction, or for cases beyond the shipped"
        " database.\nThe dense design takes minutes. A cancelled build resumes when it is run"
        " again with the same output."
    )
    inputs = (
        Choice(
            "design",
            "Design",
            "dense fills the ranges evenly; paper is the run-up paper's 539 cases; realistic"
            " picks dissimilar real-looking profiles; own is only your tables. By default dense,"
            " or own if a table is given.",
            optional=True,
            options=("dense", "paper", "realistic", "own"),
        ),
        Number(
            "manning",
            "Manning's n",
            "By default 0.025, or that of the database extended.",
            optional=True,
        ),
        Table(
            "profiles",
            "Profiles",
            "Columns tanb0, tanb1, tanb2, d1 and d2, as from Fit profiles. Each meets every wave.",
            optional=True,
        ),
        Table(
            "waves",
            "Waves",
            "Columns height and crest_duration. By default the paper's eleven.",
            optional=True,
        ),
        Table("cases", "Cases", "A table of all seven parameters.", optional=True),
        File(
            "extend",
            "Database to extend",
            "Its cases are kept. Type shipped for the toolbox's own.",
            optional=True,
        ),
        WholeNumber(
            "count",
            "Size of the design",
            "Cases if dense (14000), profiles if realistic (49).",
            **shared.RARE,
        ),
        WholeNumber("seed", "Seed", "Of the design's random numbers.", 0, advanced=True),
        Choice(
            "method",
            "Method",
            "The hybrid takes minutes a case.",
            "flume",
            advanced=True,
            options=("flume", "hybrid"),
        ),
        Number(
            "refinement",
            "Grid refinement",
            "By default 1, or that of the database extended.",
            **shared.RARE,
        ),
        *HYBRID,
        shared.WORKERS,
        shared.SCHEDULER,
        FileOutput("output", "Run-up database", "A CSV of the cases."),
    )
    outputs = (Output("median_error", "Median error on left-out profiles"), *shared.EFFORT)
