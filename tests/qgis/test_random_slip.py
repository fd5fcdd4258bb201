from pathlib import Path

import pytest
from qgis import core

FAULT = "lon,lat,depth_km,length_km,width_km,strike,dip\n3,9,5,100,40,0,30\n"


def test_random_slip_gives_a_catalog_of_faults_and_a_styled_layer():
    import processing

    Path("fault.csv").write_text(FAULT)
    given = {"FAULT": "fault.csv", "MAGNITUDE": 7.8, "COUNT": 4, "OUTPUT_DIR": "TEMPORARY_OUTPUT"}
    given |= {"REFERENCE": 1, "RETURN_PERIOD": 500, "RAKE": 0, "SUBFAULT_SIZE": 10_000}
    with pytest.raises(core.QgsProcessingException, match=r"Subfault size \(m\).* at least 500"):
        processing.run("tsunami:random_slip", {**given, "SUBFAULT_SIZE": 10})
    results = processing.runAndLoadResults("tsunami:random_slip", given)
    rows = list(core.QgsVectorLayer(results["CATALOG"]).getFeatures())
    assert [(float(row["return_period"]), float(row["weight"])) for row in rows] == [
        (500, 0.25)
    ] * 4
    (layer,) = core.QgsProject.instance().mapLayersByName("fault Mw 7.8, realization 1")
    assert [feature["rake"] for feature in layer.getFeatures()] == [0] * 40
    assert "5 to 10 m" in [rule.label() for rule in layer.renderer().rootRule().children()]
    last = str(Path(results["CATALOG"]).parent / rows[-1]["source"])
    read = processing.run(
        "tsunami:deformation", {"FAULT": last, "RESOLUTION": 10_000, "OUTPUT": "TEMPORARY_OUTPUT"}
    )
    assert read["MAGNITUDE"] == pytest.approx(7.8, abs=1e-6)
