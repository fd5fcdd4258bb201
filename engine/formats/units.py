"""Units as files spell them."""

FOOT = 0.3048
US_FOOT = 1200 / 3937
YEAR = 365.25 * 86400

LENGTHS = {
    **dict.fromkeys(("m", "meter", "meters", "metre", "metres"), 1.0),
    **dict.fromkeys(("cm", "centimeter", "centimeters", "centimetre", "centimetres"), 0.01),
    **dict.fromkeys(("mm", "millimeter", "millimeters", "millimetre", "millimetres"), 0.001),
    **dict.fromkeys(("km", "kilometer", "kilometers", "kilometre", "kilometres"), 1000.0),
    **dict.fromkeys(("ft", "foot", "feet", "international foot"), FOOT),
    **dict.fromkeys(("us-ft", "ftus", "us survey foot", "us survey feet", "foot_us"), US_FOOT),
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
FRACTIONS = {"%": 0.01, "percent": 0.01, "-": 1.0, "m/m": 1.0}
