"""The public test data, which is not part of the repository."""

import os

import pytest
from checks import DATA


def shared_data():
    if not DATA.is_dir():
        message = f"the test data is not at {DATA}; set TSUNAMI_TEST_DATA"
        pytest.fail(message) if os.environ.get("CI") else pytest.skip(message)
    return DATA
