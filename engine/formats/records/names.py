"""What records call their columns."""

# Earlier names win. The first pair are one series: verified values replace preliminary ones.
LEVEL_NAMES = (
    "verified", "preliminary", "1min", "observed", "water_level", "waterlevel", "sea_level",
    "sealevel", "level", "slev", "eta", "wl", "height", "elevation", "tide", "stage", "value",
    "rad", "prs", "pr1", "enc", "flt", "bub", "pwl", "wls", "aqu", "prediction", "predicted",
    "valeur", "slevel", "ssh", "sea_surface_height", "nivel", "潮位",
)  # fmt: skip
TIME_NAMES = ("time", "t", "seconds", "minutes", "hours", "days", "elapsed", "elapsed_time")
PART_NAMES = (
    ("year", "yr", "yy", "yyyy"), ("month", "mo", "mm"), ("day", "dy", "dd"),
    ("hour", "hr", "hh"), ("minute", "min", "mn", "mm"), ("second", "sec", "ss"),
)  # fmt: skip
STATION_NAMES = ("station_name", "station", "station_id", "uhslc_id")
NOT_A_RECORD = "holds tidal constituents, not levels against time."
