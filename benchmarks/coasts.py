"""The real coasts that benchmarks use."""

from checks import DATA

DEMS = DATA / "geo" / "dem"
REUNION = [DEMS / "reunion" / "gmrt_55.000_-21.500_56.000_-20.500.tif"]
CAIRNS = [DEMS / "cairns" / "cairns_utm55s.tif"]
CRESCENT_CITY = [
    DEMS / "crescent_city" / "CCtopo_1_3sec.tif",
    DEMS / "crescent_city" / "etopo1_-130_-124_38_45_1min.tif",
]
TOHOKU = [DEMS / "japan" / "pcomcot_layer02.nc", DEMS / "japan" / "pcomcot_layer01.nc"]
ETOPO5 = [DEMS / "global" / "etopo5_0_360.tif"]
# The DEMs of each, and a spacing (m) that suits them.
COASTS = {
    "Réunion": (REUNION, 1500),
    "Cairns": (CAIRNS, 3000),
    "Crescent City": (CRESCENT_CITY, 100),
}
