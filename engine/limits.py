"""The sizes past which an option is surely a slip, whichever tool it is given to.

They stop a hang or an overflow before any work is done. Signs, zeros and narrower ranges are for
each tool to judge.
"""

from collections.abc import Sized

from .errors import InputError, flag

DEEPEST_SEA, HIGHEST_GROUND = 12_000.0, 9_000.0  # m
HIGHEST_WAVE = 1000.0  # m; Lituya Bay's ran up 524
WIDEST_TIDE = 20.0  # m; the Bay of Fundy has 16
LONGEST_CREST, LONGEST_RUN = 86_400.0, 10 * 86_400.0  # s
WIDEST_CELL = 100_000.0  # m
LONGEST_RETURN = 1e9  # years
MAX_WORKERS = 1024
MAX_LEVELS, MAX_MAPS = 500, 100
TANK = 1e-3  # m or s: the finest that a laboratory's model needs

# The least and the most of each, and its unit.
SIZES: dict[str, tuple[float, float, str]] = {
    **dict.fromkeys(("resolution", "outer_resolution"), (TANK, WIDEST_CELL, "metres")),
    **dict.fromkeys(("smoothing", "max_gap"), (TANK, 1e7, "metres")),
    "ocean_resolution": (10.0, WIDEST_CELL, "metres"),
    "swath": (0.0, WIDEST_CELL, "metres"),
    **dict.fromkeys(
        ("d2", "wave_depth", "forcing_depth", "formula_depth", "cut_depth"),
        (TANK, DEEPEST_SEA, "metres"),
    ),
    **dict.fromkeys(
        ("sea_level", "msl", "dem_offset", "survey_zero", "safe_level"),
        (0.0, HIGHEST_GROUND, "metres"),
    ),
    **dict.fromkeys(("height", "amplitude"), (1e-6, HIGHEST_WAVE, "metres")),
    **dict.fromkeys(("sigma0", "mhhw"), (1e-6, WIDEST_TIDE, "metres")),
    "coefficients": (0.0, 20.0, ""),
    "probability": (1e-12, 100.0, ""),  # far less is 0 in a raster, which every cell would reach
    **dict.fromkeys(("surge", "swell", "sea_level_rise"), (0.0, WIDEST_TIDE, "metres")),
    "crest_duration": (TANK, LONGEST_CREST, "seconds"),
    "duration": (TANK, LONGEST_RUN, "seconds"),
    **dict.fromkeys(("snapshots", "gauge_step"), (TANK / 1000, LONGEST_RUN, "seconds")),
    **dict.fromkeys(("return_period", "exposure_years"), (0.01, LONGEST_RETURN, "years")),
    "workers": (0, MAX_WORKERS, "threads"),
}
LARGEST = 1e20  # of any other number
COUNTS = {
    "level": MAX_LEVELS,
    **dict.fromkeys(
        ("return_period", "probability", "percentile", "p_contour_level", "stage", "show"),
        MAX_MAPS,
    ),
}


def require_size(name: str, value: float, called: str = "") -> None:
    """`called` names the value where it is not an option."""
    least, most, unit = SIZES.get(name, (0.0, LARGEST, ""))
    if abs(value) > most or 0 < value < least:
        bound = f"at least {least:g}" if abs(value) < least else f"at most {most:,.10g}"
        said = f"is in {unit}, and " if unit else ""
        raise InputError(f"{called or flag(name)} {said}must be {bound} in size, not {value:g}.")


def require_few(name: str, values: Sized) -> None:
    if len(values) > COUNTS.get(name, len(values)):
        raise InputError(f"{flag(name)} has {len(values):,} values; give {COUNTS[name]} at most.")
