import json
import shutil
import subprocess
from itertools import pairwise
from pathlib import Path

import pytest
from desktop import qgis_environment, qgis_program
from pdf_text import text_of
from processing_calls import Watcher, as_task
from qgis import core
from qgis.PyQt.QtCore import QPointF
from qgis.PyQt.QtGui import QColor, QImage

# A beach with a polder below sea level, and floods with a hole that was not modelled.
MAKE = """
import made_up as m, numpy as np
from tsunami_toolbox.engine import tools
polder = lambda x, y: (abs(x - 700) < 150) & (abs(y - 1000) < 300)
ground = lambda x, y: np.where(polder(x, y), -2, m.beach(x, y))
hole = lambda x, y: (abs(x - 1300) < 200) & (abs(y + 1000) < 300)
flood = lambda x, y: np.where(hole(x, y), np.nan, np.where(polder(x, y), 4, 1.5 * (x < 300)))
m.write_dem('dem.tif', ground, x=(-3000, 2000))
m.write_dem('theirs.tif', flood, x=(-3000, 2000), nodata=np.nan)
m.write_text('events.csv', 'event,return_period,raster\\n[% 6*7 %] rupture,400,theirs.tif\\n')
m.write_sine_tide('tide.csv')
tools.hazard_curves('events.csv', 'dem.tif', 'curves.tif')
tools.hazard_map('curves.tif', 'zeta.tif', return_period=500)
tools.hazard_map('curves.tif', 'dry.tif', return_period=10)
tools.p_contours('curves.tif', 'probability.tif', 1)
m.write_dem('wet.tif', lambda x, y: (9 - m.beach(x, y).clip(0)).clip(0), x=(-3000, 2000))
rows = 'Often,10,theirs.tif,1\\nRare,100,wet.tif,1'
m.write_text('two.csv', 'event,return_period,raster,stage\\n' + rows)
tools.hazard_curves('two.csv', 'dem.tif', 'two.tif', sea_level_rise=0)
tools.hazard_map('two.tif', 'depth.tif', return_period=200, quantity='depth', dem='dem.tif')
m.write_grid('degrees.tif', np.tri(100, 200) * 4, 10, 60.1, 0.001, crs='EPSG:4326')
m.write_grid('fiji.tif', np.full((100, 200), 4), 179.9, -17, 0.001, crs='EPSG:4326')
m.write_grid('bare.tif', np.ones((9, 9)), crs=None)
thread = np.zeros((600, 3000)); thread[300, :] = thread[20, 2000] = 1
m.write_grid('thread.tif', thread)
"""
EAST, NORTH = 500_000, 1_000_000
COLOURS = {"1 to 2 m": "#f98e20", "3 to 5 m": "#bd2e1a", "sea": "#b9dcf0"}
COLOURS |= {"dry": "#f3f0e8", "not modelled": "#aaa8a2", "tidal zone": "#9fcfc4"}


@pytest.fixture(scope="module")
def made(in_engine, tmp_path_factory):
    folder = tmp_path_factory.mktemp("maps")
    in_engine(MAKE, folder)
    return folder


def print_map(raster, output="map.png", feedback=None, **parameters):
    import processing

    given = {"INPUT": str(raster), "OUTPUT": output, "DPI": 100, **parameters}
    return processing.run("tsunami:print_map", given, feedback=feedback)


def kept(results):
    return core.QgsProject.instance().layoutManager().layoutByName(results["LAYOUT"])


def seen(results, x, y, crs="EPSG:32631"):
    """What the colour on the picture at that place stands for."""
    layout, image = kept(results), QImage(results["OUTPUT"])
    item, project = layout.itemById("map"), core.QgsProject.instance()
    move = core.QgsCoordinateTransform(core.QgsCoordinateReferenceSystem(crs), item.crs(), project)
    point = move.transform(x, y)
    spot = item.mapToScene(item.mapToItemCoords(QPointF(point.x(), point.y())))
    spot *= image.width() / layout.pageCollection().page(0).pageSize().width()
    rgb = image.pixelColor(spot.toPoint()).getRgb()[:3]
    for name, colour in COLOURS.items():
        if max(abs(a - b) for a, b in zip(rgb, bytes.fromhex(colour[1:]), strict=True)) < 12:
            return name
    return rgb


def sheets(results):
    return [each.geometry() for each in kept(results).atlas().coverageLayer().getFeatures()]


def test_a_pdf_says_what_the_map_is_and_rests_on(made):
    results = print_map(made / "zeta.tif", "map.pdf", PAPER="A3")
    text = text_of("map.pdf")
    for words in (
        "Tsunami flood depth: 500-year return period",
        "0.2 % a year, or 9.5 % in 50 years",
        "100 % [% 6*7 %] rupture (400 years)",
        "The map lies at 9.05° N, 3.00° E.",
        "Rasters of another model",
        "The tide is left out",
        "dem.tif",
        "UTM zone 31N (EPSG:32631)",
        "1 to 2 m",
        "Not modelled",
        "not an official evacuation map",
        "Tsunami Hazard Toolbox 0.",
        f"1:{results['MAP_SCALE']:,}".replace(",", " "),
        "500 000",
    ):
        assert words in text
    assert "invented" not in text
    assert "(A3)" in subprocess.check_output(["pdfinfo", "map.pdf"], text=True)
    assert [path.name for path in Path().iterdir()] == ["map.pdf"]
    assert not core.QgsProject.instance().mapLayers()


def test_the_picture_tells_flood_dry_sea_and_unknown_apart(made):
    extent = f"{EAST - 1000},{EAST + 3000},{NORTH - 2000},{NORTH + 2000} [EPSG:32631]"
    results = print_map(made / "zeta.tif", KEEP_LAYOUT=True, EXTENT=extent)
    places = {(150, 50): "1 to 2 m", (-550, 50): "sea", (1250, 50): "dry"}
    places[700, 1100] = "3 to 5 m"  # below sea level, and yet not hidden as sea
    places[1300, -1100] = places[2600, 50] = "not modelled"  # a hole, and beyond the raster
    assert {(x, y): seen(results, EAST + x, NORTH + y) for x, y in places} == places
    item = kept(results).itemById("map")
    assert item.extent().width() / item.rect().width() * 1000 == pytest.approx(
        results["MAP_SCALE"], 1e-5
    )
    bare = print_map(made / "zeta.tif", "bare.png", KEEP_LAYOUT=True, SEA="values")
    assert seen(bare, EAST - 550, NORTH + 50) == "1 to 2 m"
    assert bare["LAYOUT"] != results["LAYOUT"]


def test_depth_on_land_has_its_tidal_zone_and_a_legend_in_the_map_s_colours(made):
    results = print_map(made / "depth.tif", KEEP_LAYOUT=True, DPI=200)
    places = {(-550, 50): "sea", (10, 50): "tidal zone", (1850, 50): "dry"}
    assert {(x, y): seen(results, EAST + x, NORTH + y) for x, y in places} == places
    assert results["MAP_SCALE"] in (25_000, 27_500, 30_000, 35_000, 40_000)
    layout, image = kept(results), QImage(results["OUTPUT"])
    (shore,) = core.QgsProject.instance().mapLayersByName("Shoreline")
    box = shore.extent()
    assert (box.xMinimum(), box.xMaximum(), box.height()) == pytest.approx((EAST, EAST, 4000))
    box, dots = layout.itemById("legend").sceneBoundingRect(), 200 / 25.4
    rows = range(int(box.top() * dots) + 2, int(box.bottom() * dots) - 2)
    swatches = {image.pixelColor(int((box.left() + 4) * dots), row).name() for row in rows}
    assert "#ffffff" not in swatches and {COLOURS["tidal zone"], COLOURS["sea"]} <= swatches


def test_what_a_map_misleads_without_stands_under_its_title(made, in_engine):
    in_engine(
        "from made_up_hazard import *\n"
        "ground = np.tile(np.arange(12.0) * 2 - 11, (18, 1))\n"
        "rows = [('big', 0.01, 'z', 9, 1, 1, 20 - ground.clip(0))]\n"
        "catalog, _ = write_catalog(rows, ground, 'event,rate,zone,magnitude,stratum,draws')\n"
        "dem = write_grid('coarse.tif', ground[::3, ::3], dx=30)\n"
        "tools.hazard_curves(catalog, dem, 'curves.tif')\n"
        "tools.hazard_map('curves.tif', 'depth.tif', return_period=500, quantity='depth')"
    )
    layout = kept(print_map("depth.tif", "map.pdf", KEEP_LAYOUT=True))
    for words in ("SCREENING", "one scenario, big", "beyond the edge"):
        assert words in layout.itemById("notice").text()
    text = text_of("map.pdf")
    assert "cells are 10 m wide" in text and "cells of 30 m" in text
    assert text.count("Dry in this flood") == 1
    assert layout.itemById("map").rect().height() > 160  # of 297 mm
    print_map(made / "depth.tif", "within.pdf")
    assert "beyond the edge" not in text_of("within.pdf")


def test_the_sources_are_those_that_control_the_map_and_not_the_most_frequent(made):
    print_map(made / "depth.tif", "map.pdf", AUTHOR="A. Rahma", STUDY="North bay")
    text = text_of("map.pdf")
    assert "% Rare (100 years)" in text and text.find("% Rare") < (text + "% Often").find("% Often")
    assert "A. Rahma" in text and "North bay" in text and "by machine" not in text
    print_map(made / "depth.tif", "map.pdf", LANGUAGE="es")
    text = text_of("map.pdf")
    assert "Machine-translated" in text and "Profundidad" in text and "Zona intermareal" in text


@pytest.mark.parametrize(
    ("band", "facts", "ending"),
    [
        ("depth", {"percentile": 84.0}, "return period, percentile 84"),
        ("depth", {"part": "p16", "branch": "p16"}, "return period, percentile 16"),
        ("half-width of the 95 % interval", {"part": "error"}, "return period, sampling error"),
        ("upper end", {"part": "error"}, "return period, upper confidence limit"),
    ],
)
def test_what_is_not_the_mean_map_says_so_in_its_title(band, facts, ending):
    from tsunami_toolbox.processing.printing.headings import title_of
    from tsunami_toolbox.processing.printing.record import Subject

    facts = {"tool": "hazard-map", "return_period": 500, **facts}
    assert title_of(Subject("", Path(), band, "depth", facts, [])).endswith(ending)


def test_in_the_background_another_process_draws_the_sheet(made, monkeypatch):
    from tsunami_toolbox.processing.printing import apart, serving

    drawn_here, real = [], serving.serve
    monkeypatch.setattr(serving, "serve", lambda *given: drawn_here.append(1) or real(*given))
    project = core.QgsProject.instance()
    refuge = project.addMapLayer(core.QgsVectorLayer("Polygon?crs=EPSG:32631", "Refuge", "memory"))
    feature = core.QgsFeature()
    feature.setGeometry(core.QgsGeometry.fromRect(core.QgsRectangle(EAST + 1600, 0, 1e6, 2e6)))
    refuge.dataProvider().addFeature(feature)
    refuge.renderer().symbol().setColor(QColor(COLOURS["3 to 5 m"]))
    given = {"INPUT": str(made / "zeta.tif"), "OUTPUT": "map.png", "DPI": 100}
    results, _ = as_task("print_map", {**given, "OVERLAYS": [refuge.id()], "KEEP_LAYOUT": True})
    assert not drawn_here and seen(results, EAST + 1850, NORTH) == "3 to 5 m"
    assert kept(results).itemById("map").layers()[0] is refuge
    log = Watcher("Drawing", Watcher.cancel)
    as_task("print_map", {**given, "OUTPUT": "atlas.pdf", "ATLAS": True, "SCALE": 2000}, log)
    assert sorted(path.name for path in Path().iterdir()) == ["map.png", "map_layers"]
    monkeypatch.setattr(apart, "qgis_python", lambda: None)
    assert as_task("print_map", given)[0]["SHEETS"] == 1 and drawn_here


def test_a_user_s_text_stays_text(made):
    title = "<b>Bay</b> [% 6*7 %] $CURRENT_DATE {x}"
    roads = core.QgsVectorLayer("LineString?crs=EPSG:32631", "[% 8*8 %] roads", "memory")
    print_map(made / "probability.tif", "map.pdf", TITLE=title, NOTES="[% 9*9 %]", OVERLAYS=[roads])
    text = text_of("map.pdf")
    assert title in text and "[% 9*9 %]" in text and "[% 8*8 %] roads" in text
    assert "For flooding deeper than 1 m" in text and "250 to 500 years" in text


def test_warnings_are_printed_or_counted(made, in_engine):
    shutil.copy(made / "zeta.tif", "zeta.tif")
    in_engine(
        "import json, rasterio\nwith rasterio.open('zeta.tif', 'r+') as file:\n"
        " record = json.loads(file.tags()['TSUNAMI_TOOLBOX'])\n"
        " record['warnings'] = [f'Doubt {n}: <a> & b.' for n in range(99)]\n"
        " record['warnings'] += ['Worst. Add one.', 'Own.']\n"
        " record['warning_details'] = [dict(message='Own.', rank=1, for_client=None),"
        " dict(message='Worst. Add one.', rank=1, for_client='Worst.')]\n"
        " file.update_tags(TSUNAMI_TOOLBOX=json.dumps(record))"
    )
    log = Watcher()
    print_map("zeta.tif", "map.pdf", log)
    text, logged = text_of("map.pdf"), [each for each in log.warnings if "Doubt" in each]
    assert "Doubt 0: <a> & b." in text and f"And {len(logged)} more" in text
    assert "Worst. • Doubt 0" in text and "Add one" not in text and "Own." not in text
    assert text.count("Doubt") + len(logged) == 99
    print_map(made / "dry.tif", "dry.pdf")
    assert "Nothing floods" in text_of("dry.pdf")


@pytest.mark.parametrize(
    ("first", "title"),
    [("dry.tif", "10-year return period"), ("probability.tif", "Tsunami probability")],
)
def test_a_raster_computed_again_under_its_layer_is_printed_as_it_now_is(made, first, title):
    shutil.copy(made / first, "map.tif")
    shutil.copy((made / first).with_suffix(".qml"), "map.qml")
    layer = core.QgsProject.instance().addMapLayer(core.QgsRasterLayer("map.tif", "map"))
    print_map(layer.id(), "map.pdf")
    assert title in text_of("map.pdf")
    Path(shutil.copy(made / "zeta.tif", "new.tif")).replace("map.tif")  # as a tool does
    assert seen(print_map(layer.id(), KEEP_LAYOUT=True), EAST + 150, NORTH + 50) == "1 to 2 m"
    print_map(layer.id(), "map.pdf")
    assert "500-year return period" in text_of("map.pdf")


@pytest.mark.parametrize("parameters", [{}, {"STYLE": "probability"}])
def test_the_band_that_is_named_is_the_band_that_is_drawn(made, parameters):
    layer = core.QgsProject.instance().addMapLayer(core.QgsRasterLayer(str(made / "curves.tif")))
    layer.setRenderer(core.QgsSingleBandGrayRenderer(layer.dataProvider(), 21))
    results = print_map(layer.id(), "map.pdf", KEEP_LAYOUT=True, **parameters)
    assert "For flooding deeper than 2 m" in text_of("map.pdf")
    drawn = [each for each in kept(results).itemById("map").layers() if "for print" in each.name()]
    assert drawn[0].renderer().usesBands() == [21]


def test_a_branch_s_name_does_not_change_the_unit_of_a_difference():
    from tsunami_toolbox.processing.printing.headings import legend_heading
    from tsunami_toolbox.processing.printing.record import Subject

    headings = [
        legend_heading(Subject("", Path(), band, "difference", {}, []), True)
        for band in ("zeta less high speed", "speed less low")
    ]
    assert headings == ["Difference (m)", "Difference (m/s)"]


def test_a_raster_that_is_not_ours_claims_no_assumptions(made):
    print_map(made / "theirs.tif", "map.pdf")
    text = text_of("map.pdf")
    assert "carries no record" in text and "return period" not in text and "Computed by" not in text
    results = print_map(
        made / "theirs.tif", STYLE="zeta", DEM=[str(made / "dem.tif")], KEEP_LAYOUT=True
    )
    assert seen(results, EAST + 1300, NORTH - 1100) == "not modelled"


def test_degrees_are_drawn_in_utm_even_across_the_antimeridian(made):
    results = print_map(made / "degrees.tif", STYLE="zeta", KEEP_LAYOUT=True)
    assert kept(results).itemById("map").crs().authid() == "EPSG:32632"
    assert seen(results, 10.02, 60.02, "EPSG:4326") == "3 to 5 m"
    assert seen(results, 10.16, 60.07, "EPSG:4326") == "dry"
    results = print_map(made / "fiji.tif", STYLE="zeta", KEEP_LAYOUT=True)
    assert [seen(results, x, -17.055, "EPSG:4326") for x in (179.95, -179.95)] == ["3 to 5 m"] * 2
    project = core.QgsProject.instance()
    assert project.write("saved.qgs") and project.read("saved.qgs")
    assert "lon_wrap" in project.mapLayersByName("fiji, for print")[0].crs().toProj()


def test_an_atlas_of_the_flood_misses_no_cell(made):
    results = print_map(
        made / "thread.tif",
        "atlas.pdf",
        STYLE="zeta",
        ATLAS=True,
        SCALE=25000,
        KEEP_LAYOUT=True,
        DPI=40,
    )
    whole = core.QgsGeometry.unaryUnion(sheets(results))
    cells = [(column, 300) for column in range(0, 3000, 7)] + [(2999, 300), (2000, 20)]
    for column, row in cells:
        assert whole.contains(core.QgsPointXY(EAST + 10 * column + 5, NORTH - 10 * row - 5))
    count = results["SHEETS"]
    assert 6 <= count <= 9 and f"Sheet {count} of {count}" in text_of("atlas.pdf")
    assert text_of("atlas.pdf").count("1:25 000") == 2 * count  # by the bar and in the block


def test_an_atlas_follows_a_line_as_pictures(made):
    coast = core.QgsVectorLayer("LineString?crs=EPSG:32631", "coast", "memory")
    line = core.QgsFeature()
    line.setGeometry(core.QgsGeometry.fromWkt(f"LineString ({EAST} {NORTH - 1900}, {EAST} 2e6)"))
    coast.dataProvider().addFeature(line)
    Path("map_099.png").touch()
    log = Watcher()
    results = print_map(
        made / "zeta.tif",
        "map.png",
        log,
        ATLAS=True,
        COAST=coast,
        SCALE=6000,
        KEEP_LAYOUT=True,
        DPI=40,
    )
    boxes = [each.boundingBox() for each in sheets(results)]
    assert all(a.yMinimum() < b.yMinimum() < a.yMaximum() for a, b in pairwise(boxes))
    assert boxes[0].yMinimum() <= NORTH - 1900 and boxes[-1].yMaximum() >= NORTH + 1999
    assert len(list(Path().glob("map_00?.png"))) == results["SHEETS"] == len(boxes)
    assert Path(results["OUTPUT"]).name == "map_001.png"
    assert "lies on no sheet" in log.warnings[0] and "map_099.png" in log.warnings[1]


@pytest.mark.parametrize("output", ["map.pdf", "map.png"])
def test_cancelling_leaves_the_old_file_and_nothing_else(made, output):
    Path(output).write_text("old")
    log = Watcher()
    log.progressChanged.connect(lambda percent: percent > 20 and log.cancel())
    assert not print_map(made / "zeta.tif", output, log, ATLAS=True, KEEP_LAYOUT=True, DPI=40)
    assert [path.read_text() for path in Path().iterdir()] == ["old"]
    project = core.QgsProject.instance()
    assert not project.mapLayers() and not project.layoutManager().layouts()


@pytest.mark.parametrize(
    ("raster", "parameters", "words"),
    [
        ("bare.tif", {}, "has no CRS"),
        ("events.csv", {}, "cannot open"),
        ("zeta.tif", {"OUTPUT": "map.jpg"}, "must end in"),
        ("zeta.tif", {"SCALE": 1000}, "does not fit the paper"),
        ("zeta.tif", {"SCALE": 0.0001}, "large number"),
        ("zeta.tif", {"SCALE": 100, "ATLAS": True}, "over 300 sheets"),
        ("dry.tif", {"ATLAS": True}, "Nothing floods"),
        ("zeta.tif", {"EXTENT": "0,9,0,9 [EPSG:32631]"}, "outside the raster"),
        ("degrees.tif", {"CRS": "EPSG:3857"}, "distorts distances"),
        ("zeta.tif", {"DPI": 5000}, "between 30 and"),
        ("zeta.tif", {"NOTES": "word " * 2000}, "no room for the map"),
        ("zeta.tif", {"BACKGROUND": ["absent.tif"]}, "absent.tif"),
    ],
)
def test_bad_input_is_refused_and_leaves_nothing(made, raster, parameters, words):
    with pytest.raises(core.QgsProcessingException, match=words):
        print_map(made / raster, KEEP_LAYOUT=True, **parameters)
    assert not list(Path().iterdir()) and not core.QgsProject.instance().mapLayers()


def test_it_runs_from_qgis_process(made, monkeypatch):
    program = qgis_program("qgis_process")
    monkeypatch.setenv("PATH", qgis_environment()["PATH"])
    subprocess.run([program, "plugins", "enable", "tsunami_toolbox"], capture_output=True)
    arguments = [f"INPUT={made / 'zeta.tif'}", "DPI=50", "ATLAS=true", "OUTPUT=map.pdf"]
    command = [program, "run", "tsunami:print_map", "--json", "--", *arguments]
    reply = json.loads(subprocess.check_output(command, text=True))
    assert f"Sheet 1 of {reply['results']['SHEETS']}" in text_of("map.pdf")
