"""Hazard curves beside years of simulated earthquakes, each arriving at a random time."""

import numpy as np
import pytest
from made_up import write_text
from made_up_hazard import bands_of, curves_of

YEARS, DAYS = 200_000, 60
STAGES = np.array([-1.6, -0.4, 0.5, 1.6])
LEVELS = np.array([0, 0.5, 1, 1.5, 2, 3])
# Each event's return period, and its realizations' weights and windows (hours).
EVENTS = {"far": (2, [(1.0, 3)]), "near": (5, [(0.3, 0), (0.7, 1)])}
GROUND = np.array([[0.5, 0.5, 1.2], [0.2, 0.7, 1.2]])


def tide_at(hours):
    return 0.9 * np.sin(2 * np.pi * hours / 12.42) + 0.5 * np.sin(2 * np.pi * hours / 23.93 + 1)


def scenario(rng, quantity):
    """Stages by cells: floods that deepen with the tide, or currents that peak at any stage."""
    if quantity != "speed":
        return np.maximum(rng.uniform(-2, 1, 6) + rng.uniform(0.2, 1.3, (4, 6)).cumsum(axis=0), 0)
    return rng.uniform(0.5, 3.5, 6) * np.maximum(
        1 - 0.4 * np.abs(STAGES[:, None] - rng.choice(STAGES, 6)), 0
    )


def years_exceeded(rng, scenarios, quantity):
    """Levels by cells: the share of years in which some tsunami passed the level."""
    highest = np.zeros((6, YEARS))
    for event, (period, members) in EVENTS.items():
        year = np.repeat(np.arange(YEARS), rng.poisson(1 / period, YEARS))
        drawn = rng.choice(len(members), year.size, p=[weight for weight, _ in members])
        for at, (_, window) in enumerate(members):
            arrival = rng.uniform(0, 24 * DAYS - window, (drawn == at).sum())
            met = tide_at(arrival[:, None] + np.linspace(0, window, 40 * window + 1))
            # Between its extremes the tide passes every stage, and so any peak at one.
            passed = np.clip(STAGES, met.min(axis=1)[:, None], met.max(axis=1)[:, None])
            for cell, values in enumerate(scenarios[event, at].T):
                reached = np.interp(passed, STAGES, values).max(axis=1)
                np.maximum.at(highest[cell], year[drawn == at], reached)
    if quantity == "eta":
        highest = np.where(highest > 0, highest + GROUND.reshape(-1, 1), 0)
    return (highest > LEVELS[:, None, None]).mean(axis=2)


@pytest.mark.parametrize("quantity", ["zeta", "eta", "speed"])
def test_curves_with_tides_agree_with_simulated_years(quantity):
    rng = np.random.default_rng(2013)
    minutes = np.arange(0, DAYS * 1440, 20)
    times, levels = np.datetime64("2020-01-01T00:00") + minutes, tide_at(minutes / 60)
    record = "".join(f"{t}Z,{level:.4f}\n" for t, level in zip(times, levels, strict=True))
    scenarios, rows = {}, []
    for event, (period, members) in EVENTS.items():
        for at, (weight, window) in enumerate(members):
            scenarios[event, at] = scenario(rng, quantity)
            rows += [
                # Stages are about the record's mean.
                (event, period, at, weight, window, stage - levels.mean(), values.reshape(2, 3))
                for stage, values in zip(STAGES, scenarios[event, at], strict=True)
            ]
    curves = curves_of(
        rows,
        GROUND,
        "event,return_period,realization,weight,window_hours,stage",
        tide=write_text("tide.csv", "time,level_m\n" + record),
        quantity=quantity,
        level=LEVELS,
        flood_edge="linear",  # as the years are simulated
    )
    ours, counted = (
        bands_of(curves.output)[1].reshape(6, 6),
        years_exceeded(rng, scenarios, quantity),
    )
    error = np.sqrt(np.maximum(counted * (1 - counted), 1 / YEARS) / YEARS)
    print(f"{quantity}: {(np.abs(ours - counted) / error).max():.1f} standard errors at most")
    assert np.unique(counted.round(2)).size > 10
    assert (np.abs(ours - counted) < 3.5 * error).all()
