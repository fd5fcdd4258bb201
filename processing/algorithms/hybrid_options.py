"""The parameters of the hybrid flume."""

from ..parameters import Choice, Number, WholeNumber

HYBRID = (
    Number(
        "hybrid_cells",
        "Hybrid: rows in a wave's height",
        "Of its RANS grid. With fewer, waves break too soon.",
        10.0,
        optional=True,
        advanced=True,
    ),
    Number(
        "hybrid_aspect",
        "Hybrid: aspect of the cells",
        "Their width over their height.",
        5.0,
        optional=True,
        advanced=True,
    ),
    WholeNumber(
        "hybrid_columns",
        "Hybrid: most columns",
        "They limit how far out to sea the grid can reach.",
        5499,
        optional=True,
        advanced=True,
    ),
    Number(
        "cut_depth",
        "Hybrid: depth of the cut (m)",
        "Where it takes over from shallow water. By default as deep as a minute or two allows.",
        optional=True,
        advanced=True,
    ),
    Choice(
        "cut_forcing",
        "Hybrid: wave at the cut",
        "The incoming characteristic, or as in the paper that of a run whose bed is flat past the"
        " cut, which errs high.",
        "characteristic",
        optional=True,
        advanced=True,
        options=("characteristic", "flat"),
    ),
)
