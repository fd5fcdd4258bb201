"""Units as files spell them."""

import math

FOOT = 0.3048
US_FOOT = 1200 / 3937

LENGTHS = {
    **dict.fromkeys(("m", "meter", "meters", "metre", "metres"), 1.0),
    **dict.fromkeys(("dm", "decimeter", "decimeters", "decimetre", "decimetres"), 0.1),
    **dict.fromkeys(("cm", "centimeter", "centimeters", "centimetre", "centimetres"), 0.01),
    **dict.fromkeys(("mm", "millimeter", "millimeters", "millimetre", "millimetres"), 0.001),
    **dict.fromkeys(("km", "kilometer", "kilometers", "kilometre", "kilometres"), 1000.0),
    **dict.fromkeys(("ft", "foot", "feet", "international foot"), FOOT),
    **dict.fromkeys(("us-ft", "ftus", "us survey foot", "us survey feet", "foot_us"), US_FOOT),
    **dict.fromkeys(("inch", "inches"), FOOT / 12),
    **dict.fromkeys(("fathom", "fathoms"), 6 * FOOT),
}
SECONDS = {
    **dict.fromkeys(("s", "sec", "secs", "second", "seconds"), 1.0),
    **dict.fromkeys(("min", "mins", "minute", "minutes"), 60.0),
    **dict.fromkeys(("h", "hr", "hrs", "hour", "hours"), 3600.0),
    **dict.fromkeys(("d", "day", "days"), 86400.0),
}
HOURS = {name: seconds / 3600 for name, seconds in SECONDS.items()}
YEARS = dict.fromkeys(("y", "yr", "yrs", "year", "years", "a"), 1.0)
PER_YEAR = {f"{per}{name}": 1.0 for name in YEARS for per in ("1/", "/", "per ")}
FRACTIONS = {"%": 0.01, "percent": 0.01, "-": 1.0, "m/m": 1.0, "fraction": 1.0}
ANGLES = {
    **dict.fromkeys(("deg", "degree", "degrees", "decimal degrees", "°"), 1.0),
    **dict.fromkeys(("e", "n", "°e", "°n", "degrees_east", "degrees_north"), 1.0),
    **dict.fromkeys(("rad", "radians"), 180 / math.pi),
}
PASCALS = {"pa": 1.0, "n/m2": 1.0, "n/m^2": 1.0, "gpa": 1e9, "dyne/cm2": 0.1, "dyne/cm^2": 0.1}
