from dataclasses import replace

from ..base import ToolAlgorithm
from ..parameters import WholeNumber
from . import shared


class EnvelopeCalibration(ToolAlgorithm):
    tool = "envelope_calibration"
    title = "Calibration of the later-wave envelope"
    group_id = "tides"
    keywords = "Monte Carlo, wavelet, forecast"
    help = (
        "Repeats the wavelet Monte Carlo behind the later-wave forecast's coefficient of 3.0, and"
        " shows its Tables II and III beside those of Mofjeld and others (2000)."
    )
    inputs = (
        WholeNumber("seed", "Seed", "Of the random numbers.", 0),
        WholeNumber(
            "count", "Synthetic tsunamis", "In each of three frequency bands.", 1000, advanced=True
        ),
        replace(shared.REPORT, optional=False),
    )
