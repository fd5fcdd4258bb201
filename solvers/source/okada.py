"""Okada (1985), equations 25 to 30: all three components at the surface, in his own axes."""

import math

from ..numerics.compiled import kernel

ELASTIC_RATIO = 0.5  # mu / (lambda + mu), for Poisson's ratio 0.25
# Below this cosine of the dip, rounding costs the general form more than the vertical form errs.
VERTICAL = 1e-5

Vector = tuple[float, float, float]


@kernel
def surface_displacement(
    x: float, y: float, depth: float, dip: float, length: float, width: float, slip: Vector
) -> Vector:
    """The displacement (ux, uy, uz) at the surface, by equations 25 to 30 of Okada (1985).

    The fault is a rectangle of uniform slip in a homogeneous elastic half-space with Poisson's
    ratio 0.25. It must not reach above the surface. All lengths share one unit, and the
    displacement has the unit of the slip.

    Args:
        x: The point's place along strike. The fault runs from 0 to `length`.
        y: Its place across strike. The bottom edge is under 0, and the plane rises toward +y.
        depth: The depth of the bottom edge.
        dip: Degrees, from 0 to 90.
        length: Along strike.
        width: Down dip.
        slip: Along strike, up dip, and opening.
    """
    sin, cos = math.sin(math.radians(dip)), math.cos(math.radians(dip))
    if abs(cos) < VERTICAL:
        sin, cos = math.copysign(1.0, sin), 0.0
    p, q = y * cos + depth * sin, y * sin - depth * cos
    ux = uy = uz = 0.0
    for xi, along in ((x, 1.0), (x - length, -1.0)):
        for eta, up in ((p, 1.0), (p - width, -1.0)):
            corner = _corner(xi, eta, q, sin, cos, slip)
            weight = along * up / (2 * math.pi)
            ux, uy, uz = ux + weight * corner[0], uy + weight * corner[1], uz + weight * corner[2]
    return ux, uy, uz


@kernel
def _corner(xi: float, eta: float, q: float, sin: float, cos: float, slip: Vector) -> Vector:
    r = math.sqrt(xi * xi + eta * eta + q * q)
    y_bar, d_bar = eta * cos + q * sin, eta * sin - q * cos
    if r + d_bar <= 0:  # on a corner that reaches the surface
        return 0.0, 0.0, 0.0
    r_eta, r_xi = _r_plus(r, eta, xi * xi + q * q), _r_plus(r, xi, eta * eta + q * q)
    # Okada's (1985) rules for the lines on which a term is singular.
    by_eta = q / (r * r_eta) if r_eta > 0 else 0.0
    by_xi = q / (r * r_xi) if r_xi > 0 else 0.0
    log_eta = math.log(r_eta) if r_eta > 0 else -math.log(r - eta)
    angle = math.atan(xi * eta / (q * r)) if q != 0 else 0.0
    i1, i3, i4, i5 = _medium_terms(xi, eta, q, r, log_eta, sin, cos)
    i2 = -ELASTIC_RATIO * log_eta - i3
    strike, dip, opening = slip
    spread = xi * by_eta - angle
    return (
        -strike * (xi * by_eta + angle + i1 * sin)
        - dip * (q / r - i3 * sin * cos)
        + opening * (q * by_eta - i3 * sin * sin),
        -strike * ((y_bar + r * cos) * by_eta + i2 * sin)
        - dip * (y_bar * by_xi + cos * angle - i1 * sin * cos)
        + opening * (-d_bar * by_xi - sin * spread - i1 * sin * sin),
        -strike * ((d_bar + r * sin) * by_eta + i4 * sin)
        - dip * (d_bar * by_xi + sin * angle - i5 * sin * cos)
        + opening * (y_bar * by_xi + cos * spread - i5 * sin * sin),
    )


@kernel
def _r_plus(r: float, side: float, other_squares: float) -> float:
    """r + side, without the cancellation of a negative side."""
    return r + side if side >= 0 else other_squares / (r - side)


@kernel
def _medium_terms(
    xi: float, eta: float, q: float, r: float, log_eta: float, sin: float, cos: float
) -> tuple[float, float, float, float]:
    """I1, I3, I4 and I5."""
    y_bar, r_d = eta * cos + q * sin, r + eta * sin - q * cos
    if cos == 0:
        return (
            -ELASTIC_RATIO / 2 * xi * q / r_d**2,
            ELASTIC_RATIO / 2 * (eta / r_d + y_bar * q / r_d**2 - log_eta),
            -ELASTIC_RATIO * q / r_d,
            -ELASTIC_RATIO * xi * sin / r_d,
        )
    x = math.sqrt(xi * xi + q * q)
    rise = eta * (x + q * cos) + x * (r + x) * sin
    i5 = 2 * ELASTIC_RATIO / cos * math.atan(rise / (xi * (r + x) * cos)) if xi != 0 else 0.0
    i4 = ELASTIC_RATIO / cos * (math.log(r_d) - sin * log_eta)
    i3 = ELASTIC_RATIO * (y_bar / (cos * r_d) - log_eta) + sin / cos * i4
    i1 = -ELASTIC_RATIO * xi / (cos * r_d) - sin / cos * i5
    return i1, i3, i4, i5
