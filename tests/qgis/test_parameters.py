"""Text that QGIS would turn into some other value, as `qgis_process` and scripts pass it."""

import pytest
from qgis import core, gui
from qgis.PyQt.QtTest import QTest
from qgis.PyQt.QtWidgets import QAbstractSpinBox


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


@pytest.mark.parametrize(
    ("tool", "key", "typed", "is_valid"),
    [
        ("scenarios", "SEA_LEVEL_RISE", "50", False),  # centimetres
        ("scenarios", "SEA_LEVEL_RISE", "-50", False),
        ("scenarios", "SEA_LEVEL_RISE", "20", True),
        ("hazard_curves", "SEA_LEVEL_RISE", "-50", False),
        ("simulate", "MANNING", "40", False),  # Strickler's coefficient
        ("random_slip", "SUBFAULT_SIZE", "10", False),  # kilometres
        ("random_slip", "MAGNITUDE", "4", False),
        ("random_slip", "COUNT", "20000", False),
        ("random_slip", "SEED", "7", True),
    ],
)
def test_a_field_never_turns_a_wrong_number_into_a_valid_one(plugin, tool, key, typed, is_valid):
    algorithm, context = plugin.provider.algorithm(tool), core.QgsProcessingContext()
    wrapper = gui.QgsGui.processingGuiRegistry().createParameterWidgetWrapper(
        algorithm.parameterDefinition(key), gui.QgsProcessingGui.Standard
    )
    widget = wrapper.createWrappedWidget(context)
    box = widget if isinstance(widget, QAbstractSpinBox) else widget.findChild(QAbstractSpinBox)
    box.selectAll()
    QTest.keyClicks(box, typed)
    box.interpretText()
    value = wrapper.parameterValue()
    (parameter,) = (each for each in algorithm.inputs if each.key == key)
    assert parameter.allows(value) == is_valid
    assert not is_valid or value == float(typed)


def test_a_number_just_past_its_limit_is_refused_with_the_range(plugin):
    algorithm = plugin.provider.algorithm("envelope_calibration")
    values = {"COUNT": 50_001, "REPORT": "out.html"}
    is_valid, message = algorithm.checkParameterValues(values, core.QgsProcessingContext())
    assert not is_valid
    assert "from 200 to 50,000" in message
