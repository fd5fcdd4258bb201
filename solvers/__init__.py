"""The science: arrays and small frozen dataclasses in and out. No data files, no QGIS."""

import sys

from .released_names import Importer

sys.meta_path.append(Importer())

GRAVITY = 9.81
WEIR = (2 / 3) ** 1.5 * GRAVITY**0.5  # critical discharge is this times the energy head to the 1.5
MIN_RISE = 0.1  # of the energy head, for a rise of the ground to act as a weir
