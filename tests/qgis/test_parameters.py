"""Text that QGIS would turn into some other value, as `qgis_process` and scripts pass it."""

import pytest
from qgis import core


def given(algorithm, key, value):
    """What the engine would be sent."""
    from tsunami_toolbox.processing.handover import Run

    made = core.QgsApplication.processingRegistry().createAlgorithmById(f"tsunami:{algorithm}")
    (parameter,) = (each for each in made.inputs if each.key == key)
    return parameter.arguments(Run(made, {key: value}, core.QgsProcessingContext()))[key.lower()]


@pytest.mark.parametrize(
    ("key", "value"),
    [
        ("SEA_LEVEL_RISE", "0,5"),
        ("SEA_LEVEL_RISE", "0.5 m"),
        ("NODATA_IS_DRY", "never"),
        ("DEM_OFFSET", "-0,77"),
        ("DEM_OFFSET", "1,05"),
        ("LEVEL", "10,000"),
    ],
)
def test_text_that_would_be_misread_is_refused(key, value):
    with pytest.raises(core.QgsProcessingException, match=f"{key}.*{value}"):
        given("hazard_curves", key, value)


@pytest.mark.parametrize(
    ("key", "value", "meant"),
    [
        ("SEA_LEVEL_RISE", " 0.5", 0.5),
        ("SEA_LEVEL_RISE", core.QgsProperty.fromExpression("1 / 4"), 0.25),
        ("NODATA_IS_DRY", "False", False),
        ("NODATA_IS_DRY", "no", False),
        ("NODATA_IS_DRY", "true", True),
        ("NODATA_IS_DRY", 1, True),
        ("NODATA_IS_DRY", None, False),
        ("DEM_OFFSET", "0,-0.77", ["0", "-0.77"]),
        ("DEM_OFFSET", "-0,77;", ["-0.77"]),
        ("LEVEL", "0, 0.05,10", ["0", "0.05", "10"]),
    ],
)
def test_plain_text_is_read(key, value, meant):
    assert given("hazard_curves", key, value) == meant
