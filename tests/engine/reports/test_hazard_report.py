import html
import re
import shutil
from pathlib import Path

import numpy as np
import pytest
import rasterio
import shapely
from made_up import EAST, NORTH, warned, write_shapes, write_sine_tide, write_text
from made_up_hazard import curves_of
from tsunami_toolbox.engine import tools
from tsunami_toolbox.engine.tools import InputError

GROUND = np.tile(np.arange(12.0) * 2 - 11, (6, 1))  # 10 m cells; land from the seventh column


def flood(height):
    return np.maximum(height - np.maximum(GROUND, 0), 0)


def two_sources(**options):
    rows = [("<script>", 400, flood(6.2)), ("$far_$", 50, flood(2.2))]
    return curves_of(rows, GROUND, **options)


def report(curves="curves.tif", **options):
    """The result, and the page as plain text with | between its cells."""
    result = tools.hazard_report(curves, "report.html", **options)
    page = result.output.read_text("utf-8")
    assert "<script" not in page and not re.search(r'(src|href)="(?!data:)', page)
    return result, html.unescape(re.sub(r"(<[^>]*>\s*)+", "|", page))


def test_the_page_holds_the_study_and_its_warnings():
    write_text("catalog.csv.json", '{"warnings": ["A bay was cut off."]}')
    branches = write_text("b.csv", "branch,weight,event,return_period\nall,1,,")
    two_sources(tide=write_sine_tide("tide.csv", amplitude=0.1), branches=branches)
    points = write_text("p.csv", f"name,x,y\nSchool,{EAST + 65},{NORTH - 25}\nAway,0,0")
    lines = write_shapes("l.gpkg", [shapely.LineString([(-900, -25), (115, -25)])], name=["Main"])
    result, text = report(points=points, lines=lines)
    assert result.flooded_km2 == pytest.approx([6e-4, 18e-4], rel=2e-3)
    assert result.fragile_return_periods == []
    assert "|1. School|0 m|$far_$ 89%, <script> 11%|" in text  # 1/50 and 1/400
    assert re.search(r"\|\$far_\$\|[\d.]+\|72.7%\|", text)  # a third of the area, 8 times as often
    for words in ("A bay was cut off.", "tops the highest", "Cross-section Main", "tide.csv"):
        assert words in text


@pytest.mark.parametrize(("years", "fragile"), [(499, [500]), (501, [500]), (250, [])])
def test_it_flags_the_fragile_map_of_section_9_2(years, fragile):
    curves_of([("CSZ", years, flood(6.2))], GROUND)
    result, text = report(return_period=500)
    assert result.fragile_return_periods == fragile
    assert ("500-year map is fragile" in text) == bool(fragile)


def test_a_moved_study_keeps_its_shares_and_lone_curves_say_what_they_lack(monkeypatch):
    Path("old").mkdir()
    with monkeypatch.context() as inside:
        inside.chdir("old")
        two_sources()
    Path("old").rename("new")
    result, text = report("new/curves.tif")
    assert "89%" in text and not result.warnings and result.points[-1] == "At sea"
    shutil.copy("new/1.tif", "new/0.tif")
    assert warned(report("new/curves.tif")[0], "have changed")
    result, text = report(shutil.copy("new/curves.tif", "lone.tif"))
    assert "2 of the 2 scenario rasters have moved" in text and "cannot show the ground" in text
    assert "72.7%" in text and result.flooded_km2 == pytest.approx([6e-4, 18e-4], rel=2e-3)


def test_curves_without_a_record_still_give_maps():
    two_sources(quantity="momentum_flux")
    with rasterio.open("curves.tif", "r+") as file:
        file.update_tags(TSUNAMI_TOOLBOX="{}")
    result, text = report()
    assert result.quantity == "momentum_flux" and "does not record its sources" in text
    assert "Area of land and sea" in text


def test_the_seven_files_of_appendix_d():
    rows = "branch,weight,event,return_period\nCSZ332,0.5,CSZ,332\nCSZ525,0.5,CSZ,525"
    zeta = flood(6.2)
    zeta[-1, 0] = np.nan
    curves_of([("CSZ", 400, zeta)], GROUND, branches=write_text("b.csv", rows))
    result = tools.export_tables("curves.tif", "dem.tif", "out")
    tables = {file.stem: np.loadtxt(file) for file in result.files}
    assert len(tables) == 10 and {len(table) for table in tables.values()} == {72}
    lon, lat, ground = tables["xyB"].T
    assert lon[0] == pytest.approx(3, abs=1e-4) and lat[0] < lat[-1]  # UTM 31's meridian
    assert (ground == GROUND.ravel()).all()
    assert np.isnan(tables["Zeta_CSZ332"][0]).all()
    exceedance = 1 - np.exp(-1 / 332)
    depth = 3 + 0.5 * (1 - (1 - np.exp(-1 / 500)) / exceedance)  # 3.2 m, on ground 3 m high
    assert tables["Zeta_CSZ332"][7] == pytest.approx([0, depth], abs=1e-3)
    assert tables["Eta_CSZ332"][7] == pytest.approx([0, depth + 3], abs=1e-3)
    assert tables["Zeta_CSZ525"][7].tolist() == [0, 0]
    assert tables["exceedance_probs_CSZ332"][7] == pytest.approx(
        [exceedance] * 23 + [0] * 12, rel=1e-5
    )
    Path("curves_CSZ525.tif").unlink()
    with pytest.raises(InputError, match=r"CSZ525.*missing"):
        tools.export_tables("curves.tif", "dem.tif", "again")
    assert not Path("again").exists()


def test_a_forgotten_dem_offset_does_not_shift_eta(beach_dem):
    curves_of([("a", 100, 0.55)], ground=3.0, dem_offset=-1)
    eta = {"curves": "curves.tif", "output": "eta.tif", "return_period": 100, "quantity": "eta"}
    assert tools.hazard_map(**eta, dem="dem.tif", dem_offset=-1).max_m == pytest.approx(2.5)
    waves = write_text("w.csv", "event,return_period,height,crest_duration\na,50,0.3,300")
    floods = tools.scenarios(waves, beach_dem, "out", spacing=4000, dem_offset=-1, workers=1)
    for forgetful in (
        lambda: tools.hazard_map(**eta, dem="dem.tif"),
        lambda: tools.export_tables("curves.tif", "dem.tif", "tables"),
        lambda: tools.hazard_report("curves.tif", "report.html", dem="dem.tif"),
        lambda: tools.hazard_curves(floods.catalog, beach_dem, "eta_curves.tif", quantity="eta"),
    ):
        with pytest.raises(InputError, match="made with --dem-offset -1"):
            forgetful()


def test_the_page_says_how_the_floods_were_computed(beach_dem):
    waves = "event,return_period,height,crest_duration,wave_depth\na,50,0.3,300,200"
    options = {"spacing": 4000, "manning": 0.04, "workers": 1}
    floods = tools.scenarios(write_text("w.csv", waves), beach_dem, "out", **options)
    tools.hazard_curves(floods.catalog, beach_dem, "curves.tif")
    text = report()[1]
    for words in ("|method|flume|", "|manning|0.04|", "0.3 m and 300 s, at a depth of 200 m"):
        assert words in text


@pytest.mark.parametrize("at", [0.0, 0.5, 1.0])
@pytest.mark.parametrize(
    "run",
    [
        lambda: tools.hazard_report("curves.tif", "new/report.html"),
        lambda: tools.deaggregate("catalog.csv", "dem.tif", "new/s.tif", probabilities="new/p.tif"),
        lambda: tools.export_tables("curves.tif", "dem.tif", "new/tables"),
    ],
    ids=["hazard-report", "deaggregate", "export-tables"],
)
def test_cancelling_leaves_nothing(run, at):
    class Impatient(tools.Listener):
        def progress(self, fraction, message):
            if fraction >= at:
                raise KeyboardInterrupt

    two_sources(branches=write_text("b.csv", "branch,weight,event,return_period\nall,1,,"))
    before = set(Path().rglob("*"))
    with tools.listening(Impatient()), pytest.raises(KeyboardInterrupt):
        run()
    assert set(Path().rglob("*")) == before
