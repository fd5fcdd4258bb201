"""NOAA's 37 constituents, by Schureman's manual of harmonic analysis and prediction (1958).

Phases in this convention differ from utide's for SA, S1 and M1: never feed one to the other.
"""

import functools

import numpy as np

from ..numerics.arrays import Floats

OBLIQUITY, LUNAR_INCLINATION = np.radians(23.452), np.radians(5.145)
CENTURY = 36525 * 86400.0
NOON_1899_12_31 = -2209032000.0  # s from 1970
# Mean longitudes (degrees) as polynomials in centuries: the Moon s, the Sun h, the lunar perigee p,
# the solar perigee p1, and the Moon's node N.
LONGITUDES = np.array(
    [
        (270.437422, 481267.892000, 0.002525),
        (279.696678, 36000.768925, 0.000303),
        (334.328019, 4069.032206, -0.010344),
        (281.220833, 1.719175, 0.000453),
        (259.182533, -1934.142397, 0.002106),
    ]
)

# Multiples of the hour angle, s, h, p, p1 and 90 degrees; and the nodal corrections that apply,
# each as often as its number says. In the order in which an analysis takes them.
CONSTITUENTS: dict[str, tuple[tuple[int, ...], dict[str, float]]] = {
    "M2": ((2, -2, 2, 0, 0, 0), {"M2": 1}),
    "K1": ((1, 0, 1, 0, 0, -1), {"K1": 1}),
    "S2": ((2, 0, 0, 0, 0, 0), {}),
    "O1": ((1, -2, 1, 0, 0, 1), {"O1": 1}),
    "N2": ((2, -3, 2, 1, 0, 0), {"M2": 1}),
    "P1": ((1, 0, -1, 0, 0, 1), {}),
    "K2": ((2, 0, 2, 0, 0, 0), {"K2": 1}),
    "Q1": ((1, -3, 1, 1, 0, 1), {"O1": 1}),
    "M4": ((4, -4, 4, 0, 0, 0), {"M2": 2}),
    "MS4": ((4, -2, 2, 0, 0, 0), {"M2": 1}),
    "MN4": ((4, -5, 4, 1, 0, 0), {"M2": 2}),
    "M6": ((6, -6, 6, 0, 0, 0), {"M2": 3}),
    "NU2": ((2, -3, 4, -1, 0, 0), {"M2": 1}),
    "MU2": ((2, -4, 4, 0, 0, 0), {"M2": 1}),
    "L2": ((2, -1, 2, -1, 0, 2), {"L2": 1}),
    "2N2": ((2, -4, 2, 2, 0, 0), {"M2": 1}),
    "J1": ((1, 1, 1, -1, 0, -1), {"J1": 1}),
    "M1": ((1, -1, 1, 1, 0, -1), {"M1": 1}),
    "OO1": ((1, 2, 1, 0, 0, -1), {"OO1": 1}),
    "T2": ((2, 0, -1, 0, 1, 0), {}),
    "MK3": ((3, -2, 3, 0, 0, -1), {"M2": 1, "K1": 1}),
    "2MK3": ((3, -4, 3, 0, 0, 1), {"M2": 2, "K1": -1}),
    "M3": ((3, -3, 3, 0, 0, 0), {"M2": 1.5}),
    "RHO": ((1, -3, 3, -1, 0, 1), {"O1": 1}),
    "2Q1": ((1, -4, 1, 2, 0, 1), {"O1": 1}),
    "LAM2": ((2, -1, 0, 1, 0, 2), {"M2": 1}),
    "2SM2": ((2, 2, -2, 0, 0, 0), {"M2": -1}),
    "S4": ((4, 0, 0, 0, 0, 0), {}),
    "M8": ((8, -8, 8, 0, 0, 0), {"M2": 4}),
    "S6": ((6, 0, 0, 0, 0, 0), {}),
    "S1": ((1, 0, 0, 0, 0, 0), {}),
    "R2": ((2, 0, 1, 0, -1, 2), {}),
    "SA": ((0, 0, 1, 0, 0, 0), {}),
    "SSA": ((0, 0, 2, 0, 0, 0), {}),
    "MF": ((0, 2, 0, 0, 0, 0), {"MF": 1}),
    "MM": ((0, 1, 0, -1, 0, 0), {"MM": 1}),
    "MSF": ((0, 2, -2, 0, 0, 0), {"M2": -1}),
}
_RATES = np.array([15.0, *LONGITUDES[:4, 1] * 3600 / CENTURY, 0.0])
SPEEDS = {name: float(_RATES @ multiples) for name, (multiples, _) in CONSTITUENTS.items()}  # deg/h


def year_start(year: int) -> float:
    """Seconds from 1970."""
    return float(np.datetime64(year - 1970, "Y").astype("datetime64[s]").astype(float))


def years_of(time: Floats) -> np.ndarray:
    return np.floor(time).astype("datetime64[s]").astype("datetime64[Y]").astype(int) + 1970


@functools.cache
def yearly_arguments(year: int) -> dict[str, tuple[float, float]]:
    """Each constituent's node factor f, and its V0 + u (degrees) at the year's start.

    As in NOAA's predictions, f and u keep their mid-year values all year.
    """
    start = year_start(year)
    s, h, p, p1, _ = _longitudes(start)
    middle = _longitudes((start + year_start(year + 1)) / 2)
    corrections = _nodal_corrections(*np.radians(middle[[4, 2]]))
    arguments = {}
    for name, (multiples, nodal) in CONSTITUENTS.items():
        # NOAA leaves the perigee out of M1's V0, since its u holds it, but keeps it in the speed.
        start_angle = np.dot(multiples, (180, s, h, 0 if name == "M1" else p, p1, 90))
        factor = np.prod([corrections[base][0] ** abs(times) for base, times in nodal.items()])
        shift = sum(times * corrections[base][1] for base, times in nodal.items())
        arguments[name] = float(factor), float((start_angle + np.degrees(shift)) % 360)
    return arguments


def _longitudes(time: float) -> Floats:
    return np.asarray(LONGITUDES @ ((time - NOON_1899_12_31) / CENTURY) ** np.arange(3))


def _nodal_corrections(node: float, perigee: float) -> dict[str, tuple[float, float]]:
    """f, and u in radians: Schureman's equations 73 to 78, 197 to 215, and 224 to 235."""
    sin, cos, tan = np.sin, np.cos, np.tan
    w, i = OBLIQUITY, LUNAR_INCLINATION
    tilt = np.arccos(cos(w) * cos(i) - sin(w) * sin(i) * cos(node))
    nu = np.arcsin(sin(i) * sin(node) / sin(tilt))
    arc = np.arctan2(
        sin(w) * sin(node) / sin(tilt), cos(node) * cos(nu) + sin(node) * sin(nu) * cos(w)
    )
    xi = (node - arc + np.pi) % (2 * np.pi) - np.pi
    twice_p = 2 * (perigee - xi)
    m2, o1 = cos(tilt / 2) ** 4 / 0.9154, sin(tilt) * cos(tilt / 2) ** 2 / 0.3800
    k1 = sin(2 * tilt) * np.exp(1j * nu) + 0.3347
    k2 = sin(tilt) ** 2 * np.exp(2j * nu) + 0.0727
    l2 = 1 - 6 * tan(tilt / 2) ** 2 * np.exp(1j * twice_p)
    q = np.arctan2(0.483 * sin(twice_p / 2), cos(twice_p / 2))
    return {
        "M2": (m2, 2 * xi - 2 * nu),
        "O1": (o1, 2 * xi - nu),
        "K1": (
            np.sqrt(0.8965 * sin(2 * tilt) ** 2 + 0.6001 * sin(2 * tilt) * cos(nu) + 0.1006),
            -np.angle(k1),
        ),
        "K2": (
            np.sqrt(19.0444 * sin(tilt) ** 4 + 2.7702 * sin(tilt) ** 2 * cos(2 * nu) + 0.0981),
            -np.angle(k2),
        ),
        "J1": (sin(2 * tilt) / 0.7214, -nu),
        "OO1": (sin(tilt) * sin(tilt / 2) ** 2 / 0.0164, -2 * xi - nu),
        "L2": (m2 * abs(l2), 2 * xi - 2 * nu + np.angle(l2)),
        "M1": (o1 * np.sqrt(2.310 + 1.435 * cos(twice_p)), xi - nu + q),
        "MM": ((2 / 3 - sin(tilt) ** 2) / 0.5021, 0.0),
        "MF": (sin(tilt) ** 2 / 0.1578, -2 * xi),
    }
