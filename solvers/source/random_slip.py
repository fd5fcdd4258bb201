"""Random slip by a Karhunen-Loève expansion: LeVeque, Waagan, González, Rim and Lin (2016)."""

import math
from collections.abc import Iterator
from dataclasses import dataclass

import numpy as np
from scipy import special

from ..numerics.arrays import Floats
from .fault import Fault

TIE = 1e-6  # eigenvalues this close, as a share of their size, are kept or dropped together
NOISE = 1e-10  # of the largest eigenvalue
EXPONENTIAL = 0.5  # the Hurst exponent at which von Karman's correlation is exp(-r)
USUAL_HURST = 0.75


def usual_lengths(length: float, width: float, von_karman: bool) -> tuple[float, float]:
    """Correlation lengths (m): Mai and Beroza's (2002), or else LeVeque et al.'s 40 %."""
    return (2000 + length / 3, 1000 + width / 3) if von_karman else (0.4 * length, 0.4 * width)


def correlation_at(r: Floats, hurst: float) -> Floats:
    """The von Karman correlation of slip (Mai and Beroza 2002).

        C(r) = r^H K_H(r) 2^(1 - H) / Gamma(H)

    Args:
        r: Separations, in correlation lengths.
        hurst: The exponent H, from 0 to 1. At 0.5, C is exp(-r).
    """
    if hurst == EXPONENTIAL:
        return np.exp(-r)
    apart = np.where(r > 0, r, 1.0)
    shape = apart**hurst * special.kv(hurst, apart) * 2 ** (1 - hurst) / math.gamma(hurst)
    return np.where(r > 0, shape, 1.0)


def depth_taper(fault: Fault, steepness: float, bottom: float | None = None) -> Floats:
    """1 - exp(-steepness s), where s falls from 1 at the fault's top to 0 at the depth `bottom`."""
    if bottom is None:
        bottom = float((fault.top + fault.height).max())
    height = bottom - fault.top.min()
    if not steepness or height < 1:  # a level fault has no deep edge
        return np.ones(len(fault))
    return np.asarray(-np.expm1(-steepness * np.maximum(bottom - fault.depth, 0) / height))


def stress_drop(moment: float, area: float) -> float:
    """The stress drop (Pa) of a circular crack of radius r (Eshelby 1957): 7 M0 / (16 r^3).

    Args:
        moment: The seismic moment M0 (N m).
        area: The area (m2) of the rupture.
    """
    return float(7 / 16 * moment / (area / math.pi) ** 1.5)


@dataclass(frozen=True)
class Expansion:
    """A random factor on each subfault, whose mean is 1 (LeVeque et al. 2016).

        field = sum over k of z_k sqrt(lambda_k) v_k

    The z_k are standard normal numbers. The lambda_k and v_k are the eigenvalues and eigenvectors
    of the covariance: s^2 C for normal slip, or ln(1 + s^2 C) for the logarithm of lognormal slip.
    Here s is the spread, and C the correlation.
    """

    vectors: Floats  # subfaults by modes
    values: Floats
    scale: Floats  # the root of each subfault's share of the area
    lognormal: bool
    kept: float  # the share of the variance that these modes hold
    excess: float  # the share that is gained by dropping negative eigenvalues

    @classmethod
    def of(
        cls, correlation: Floats, area: Floats, spread: float, lognormal: bool, modes: int | None
    ) -> "Expansion":
        """`spread` is the factor's standard deviation, and `correlation` its own, not its log's."""
        covariance = spread**2 * correlation
        if lognormal:
            covariance = np.log1p(covariance)
        # Weighted by area, the modes are the fault's, however unevenly it is cut.
        scale = np.sqrt(area / area.sum())
        values, vectors = np.linalg.eigh(covariance * np.outer(scale, scale))
        values, vectors = values[::-1], vectors[:, ::-1]
        real = int((values > NOISE * values[0]).sum())
        count = min(modes or real, real)
        while count < real and values[count] > (1 - TIE) * values[count - 1]:
            count += 1
        total = values[:real].sum()
        kept, excess = float(values[:count].sum() / total), float(total / values.sum() - 1)
        vectors = np.ascontiguousarray(vectors[:, :count])
        return cls(vectors, values[:count], scale, lognormal, kept, excess)

    def factors(self, seed: int, realization: int) -> Iterator[Floats]:
        """Endless draws that depend on nothing but these two numbers."""
        # Unlike numpy's newer generators, this one's stream is frozen across releases.
        random = np.random.RandomState([seed, realization])
        variance = np.einsum("ik,k,ik->i", self.vectors, self.values, self.vectors) / self.scale**2
        while True:
            # Coefficients that are projections of white noise are still independent and normal,
            # and they undo whatever sign or rotation LAPACK gave the eigenvectors.
            coefficients = random.standard_normal(self.scale.size) @ self.vectors
            field = self.vectors @ (np.sqrt(self.values) * coefficients) / self.scale
            yield np.exp(field - variance / 2) if self.lognormal else 1 + field


def slip_of_moment(fault: Fault, pattern: Floats, moment: float) -> Floats:
    """`pattern`, without its negative part, scaled to `moment`. Some of it must be positive."""
    pattern = np.maximum(pattern, 0)
    return np.asarray(pattern * moment / (fault.rigidity * fault.area * pattern).sum())
