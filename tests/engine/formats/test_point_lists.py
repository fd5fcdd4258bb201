"""Grids given as lists of points, whose header says what the columns are."""

import numpy as np
import pytest
from made_up import UTM
from made_up_grids import GROUND, X, Y, read


def listed(header, *columns):
    rows = np.column_stack([each.ravel() for each in columns])
    np.savetxt("points.txt", rows, "%.5f", "," if "," in header else " ", header=header)
    return "points.txt"


EASTS, NORTHS = np.meshgrid(X, Y)
LISTS = {
    "x,y,elevation (ft)": (EASTS, NORTHS, GROUND / 0.3048),
    "X (m) Y (m) Z (cm)": (EASTS, NORTHS, GROUND * 100),
    "y,x,z_ft": (NORTHS, EASTS, GROUND / 0.3048),
    "id,x,y,z": (EASTS * NORTHS, EASTS, NORTHS, GROUND),
    "VALUE,X,Y": (GROUND, EASTS, NORTHS),
    "easting northing error z": (EASTS, NORTHS, GROUND / 10, GROUND),
}


@pytest.mark.parametrize("header", LISTS)
def test_the_header_of_a_list_of_points_gives_its_columns_and_its_unit(header):
    assert read(listed(header, *LISTS[header]), crs=[UTM])[0] == pytest.approx(GROUND, abs=1e-3)


def test_a_list_of_depths_is_pointed_out():
    warnings = read(listed("x,y,depth", EASTS, NORTHS, GROUND), crs=[UTM])[1]
    assert any("calls its values 'depth'" in warning for warning in warnings)
