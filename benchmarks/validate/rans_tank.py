"""The RANS solver alone, against theory and Martin and Moyce's collapsing column."""

from pathlib import Path

import numpy as np
from checks import Check, percent_off
from matplotlib.figure import Figure
from scipy.optimize import brentq
from tsunami_toolbox.solvers import GRAVITY
from tsunami_toolbox.solvers.rans.tank import Tank
from tsunami_toolbox.solvers.wave import Wave

# Martin and Moyce (1952), Figure 3: a column a = 2.25 inches wide and 2a high, as digitised for
# PySPH. Time in units of sqrt(a / 2g), and the front in units of a.
COLUMN_WIDTH = 0.05715
TIMES = (0.832, 1.219, 1.997, 2.547, 3.345, 4.034, 4.418, 5.091, 5.685, 6.306, 6.822, 7.439)
FRONTS = (1.217, 1.474, 2.292, 2.995, 4.134, 4.944, 5.881, 6.980, 7.945, 8.966, 9.986, 10.963)


def centres(length: float, dx: float) -> np.ndarray:
    return (np.arange(round(length / dx)) + 0.5) * dx


def still_water() -> float:
    x = centres(100, 0.5)
    tank = Tank(-4 + 0.0537 * x + 0.3 * np.sin(x / 3), 0.5, 0.1, 2)
    tank.run_to(60)
    return float(np.abs(tank.flow.u).max())


def standing_period() -> float:
    """Over that of linear theory, at kh = 1."""
    x = centres(np.pi, np.pi / 32)
    tank = Tank(np.full(x.size, -1.0), np.pi / 32, np.pi / 160, 0.3, 0.03 * np.cos(x))
    period, record = 2 * np.pi / np.sqrt(GRAVITY * np.tanh(1)), []
    while tank.time < 5 * period:
        tank.step()
        record.append((tank.time, tank.surface @ np.cos(x)))
    time, mode = np.array(record).T
    at = np.flatnonzero(mode[:-1] * mode[1:] < 0)
    zeros = time[at] + mode[at] / (mode[at] - mode[at + 1]) * (time[at + 1] - time[at])
    return float(2 * np.diff(zeros).mean() / period)


def solitary_loss(height: float) -> float:
    """Percent over 50 depths, after 20 in which the first-order shape finds its exact one."""
    x, decay = centres(100, height / 2), np.sqrt(0.75 * height / (1 + height))
    speed = np.sqrt(GRAVITY * (1 + height))

    def level(x: np.ndarray) -> np.ndarray:
        return height / np.cosh(decay * (x - 15)) ** 2

    def rise(x: np.ndarray, z: np.ndarray) -> np.ndarray:
        slope = -2 * decay * np.tanh(decay * (x - 15)) * level(x)
        return -(z + 1) * speed * slope / (1 + level(x)) ** 2

    tank = Tank(np.full(x.size, -1.0), height / 2, height / 10, 2 * height, level(x))
    tank.set_velocity(lambda x, z: speed * level(x) / (1 + level(x)) + 0 * z, rise)
    tank.run_to(20 / speed)
    first = tank.surface.max()
    tank.run_to(70 / speed)
    return float(100 * (1 - tank.surface.max() / first))


def collapse(cells: int) -> tuple[np.ndarray, float]:
    """The front at TIMES, and the change of volume (%) once it has struck the far wall."""
    dx = COLUMN_WIDTH / cells
    x = centres(13 * COLUMN_WIDTH, dx)
    column = np.where(x < COLUMN_WIDTH, 2 * COLUMN_WIDTH, 0.0)
    tank = Tank(np.zeros(x.size), dx, dx, 4 * COLUMN_WIDTH, column)
    volume, unit, record = tank.volume, np.sqrt(COLUMN_WIDTH / 2 / GRAVITY), []
    while tank.time < 14 * unit:
        tank.step()
        front = np.flatnonzero(tank.depth > 0.02 * COLUMN_WIDTH)[-1] + 1
        record.append((tank.time / unit, front / cells))
    return np.interp(TIMES, *np.array(record).T), percent_off(tank.volume, volume)


def left_after_leaving() -> float:
    """Percent of a long wave that the open end sends back, once a wall has turned it."""
    tank = Tank(np.full(300, -1.0), 0.2, 0.04, 0.4, wave=smooth_crest(0.04, 12))
    there_and_back = 2 * 60 / np.sqrt(GRAVITY) + 12
    tank.run_to(there_and_back + 8)
    return float(100 * np.abs(tank.surface).max() / 0.04)


def smooth_crest(height: float, duration: float) -> Wave:
    phase = np.linspace(0, 1, 201)
    return Wave(phase * duration, height * np.sin(np.pi * phase) ** 2)


def friction_factor() -> float:
    """Of a current that the bed slows, over that of Keulegan's law for a smooth channel."""
    tank = Tank(np.full(1500, -1.0), 4.0, 0.05, 1.5)
    tank.set_velocity(lambda x, z: 0 * z + 2 * np.clip(np.minimum(x, 6000 - x) / 1500, 0, 1))
    speeds, times = [], []
    for time in (200, 260):
        tank.run_to(time)
        share = tank.water.share[752]
        speeds.append(tank.landward_velocity[750] @ share / share.sum())
        times.append(tank.time)
    ours = (1 / speeds[1] - 1 / speeds[0]) / (times[1] - times[0])
    ratio = brentq(lambda r: 3.25 + 5.75 * np.log10(np.mean(speeds) / r / 1e-6) - r, 5, 60)
    return float(ours * ratio**2)


def measure(folder: Path) -> list[Check]:
    fronts, volume = collapse(20)
    figure = Figure(layout="constrained")
    axes = figure.add_subplot(xlabel="t sqrt(2g / a)", ylabel="front / a")
    axes.plot(TIMES, fronts, label="RANS")
    axes.plot(TIMES, FRONTS, "o", label="Martin and Moyce")
    axes.legend()
    figure.savefig(folder / "rans_tank.png")
    errors = 100 * np.abs(fronts / FRONTS - 1)
    return [
        Check("still water over a slope, speed (m/s)", still_water(), most=1e-6),
        Check("volume in a closed tank (%)", volume, most=0.1),
        Check("standing wave's period (%)", percent_off(standing_period(), 1), most=2),
        *(
            Check(f"solitary wave of H/d = {h}, change (%)", abs(solitary_loss(h)), most=5)
            for h in (0.15, 0.3)
        ),
        Check("collapsing column's front, mean (%)", errors.mean(), most=15),
        Check("at its worst", errors.max()),
        Check("reflection by the open end (%)", left_after_leaving(), most=5),
        Check("friction of the smooth bed (%)", percent_off(friction_factor(), 1), most=15),
    ]
