"""Text that is damaged or too large gets a clear refusal. `make fuzz` finds more of the kind."""

import gzip
from pathlib import Path

import numpy as np
import openpyxl
import pytest
from made_up import write_text
from tsunami_toolbox.engine.formats import limits
from tsunami_toolbox.engine.formats.catalog.table import read_catalog
from tsunami_toolbox.engine.formats.constituents import read_constituents
from tsunami_toolbox.engine.formats.database import SHIPPED, read_database
from tsunami_toolbox.engine.formats.faults import FaultOptions, read_fault_or_grid
from tsunami_toolbox.engine.formats.grids.ascii import open_text_grid
from tsunami_toolbox.engine.formats.maxima import read_maxima
from tsunami_toolbox.engine.formats.profiles import read_profile
from tsunami_toolbox.engine.formats.records import read_record, read_wave
from tsunami_toolbox.engine.formats.study_file import read_study
from tsunami_toolbox.engine.tools import InputError

WAVES = "event,return_period,height,crest_duration (min)\n"
ESRI = "ncols 2\nnrows 2\nxllcorner 5\nyllcorner 7\ncellsize 1\nNODATA_value {}\n{} 2\n3 4\n"
XYZ = "0 0 1\n1 0 2\n0 1 3\n1 1 {}\n"
FGMAX = "".join(f"{x} {y} 2 -1.5 2.5 60 70\n" for y in (1, 2) for x in (3, 4))
SEGMENT = "#Fault_segment = 1 nx= 1 Dx=50km ny= 1 Dy= 40km\n"
SUBFAULT = "#Lat. Lon. depth slip rake strike dip mo\n38 140 20 500 90 200 30 3e27\n"
EASYWAVE = "-location 140 38 20 -strike 200 -dip 30 -rake 90 -size 100 40 -slip 5\n"
DATABASE_TOP = '# {"kind": "tsunami run-up database", "spacing": 1e999}'
DART = "#YY MM DD hh mm ss T HEIGHT\n"


def source(path):
    return read_fault_or_grid(path, FaultOptions())


def study(path):
    return read_study(path, {"dem": str, "msl": float})


DAMAGED = {
    "overflow in a unit": (read_catalog, WAVES + "a,50,1,1e308", "row 2.*too large"),
    "an endless rate": (read_catalog, WAVES + "a,1e-320,1,10", "row 2.*above 0"),
    "a zero byte": (read_catalog, WAVES + "a\0,50,1,10", "zero bytes"),
    "a subfault without a segment": (source, SUBFAULT + SEGMENT, "above the first"),
    "a count that overflows": (source, SEGMENT.replace("nx= 1", "nx= 1e999"), "too large"),
    "a size that overflows": (source, EASYWAVE.replace("100", "1e300"), "length.*too large"),
    "infinity in a dtopo": (source, "0 0 0 1\n0 1 0 1\n0 0 1 1\n0 1 1 inf\n" * 2, "infinity"),
    "infinity in a grid": (open_text_grid, ESRI.format(0, "1e99"), "infinity"),
    "a header in doubt": (open_text_grid, ESRI.format("1,234", 1), "line 6.*could be"),
    "a negative cell": (open_text_grid, ESRI.format(0, 1).replace("size 1", "size -1"), "above 0"),
    "a far origin": (open_text_grid, ESRI.format(0, 1).replace("5", "1e308"), "no coordinate"),
    "a far point": (open_text_grid, XYZ.format(4) + "1e308 0 1", "no coordinate"),
    "a stray quote in XYZ": (open_text_grid, XYZ.format('"4'), "x, y and z"),
    "a run that blew up": (read_maxima, FGMAX + "3 3 2 1 1e99 1 1\n4 3 2 1 1 1 1\n", "blew up"),
    "a number of many digits": (study, "msl = " + "9" * 400, "msl"),
    "a key in two cases": (study, "msl = 1\nMSL = 2", "sets msl twice"),
    "deep TOML": (study, "msl = " + "[" * 5000, "not valid TOML"),
    "an endless setting": (read_database, DATABASE_TOP, "first line is damaged"),
    "deep JSON": (read_constituents, "[" * 100_000, "not valid JSON"),
    "a newer release": (read_constituents, '{"format_version": 9, "a": [{"amp": 1}]}', "newer"),
    "years out of range": (read_record, DART + "1e99 1 1 0 0 0 1 5\n" * 4, "0 usable rows"),
    "huge hours": (read_record, "date,hour,level\n" + "2020-01-01,1e308,1\n" * 4, "not a date"),
    "steps of no time": (read_wave, "0 0\n1e-320 1\n60 0\n", "too few"),
}  # fmt: skip


@pytest.mark.parametrize("damage", DAMAGED)
def test_a_damaged_file_is_refused(damage):
    read, text, words = DAMAGED[damage]
    with pytest.raises(InputError, match=words):
        read(write_text("file.txt", text))


def test_a_database_without_its_friction_is_refused():
    text = SHIPPED.read_text(encoding="utf-8").replace('"manning": 0.025', '"manning": null')
    with pytest.raises(InputError, match="damaged"):
        read_database(write_text("database.csv", text))


def test_a_damaged_archive_is_refused():
    packed = gzip.compress(WAVES.encode() * 20)
    for damaged in (packed[:-9], packed[:10] + b"\xff" + packed[11:]):
        Path("c.csv.gz").write_bytes(damaged)
        with pytest.raises(InputError, match="Cannot read"):
            read_catalog(Path("c.csv.gz"))


@pytest.mark.parametrize(
    "text",
    [ESRI.format(mark, mark) for mark in ("nan", "-1.7976931348623157e+308")]
    + ["0 0 3\n1 0 4\n1 1 2\n0 1 inf\n", "# lat lon z\n0 0 3\n0 1 4\n1 1 2\n1 0 nan\n"],
)
def test_any_mark_of_a_void_is_a_void(text):
    grid = open_text_grid(write_text("grid.txt", text))
    np.testing.assert_array_equal(grid.read(slice(0, 2), slice(0, 2)), [[np.nan, 2], [3, 4]])


@pytest.mark.parametrize(
    ("limit", "most", "read", "text"),
    [
        ("MAX_ROWS", 50, read_profile, "distance,elevation\n" + "1,1\n" * 200),
        ("MAX_TABLE_CELLS", 50, read_profile, "distance,elevation\n" + "1,1\n" * 30),
        ("MAX_CATALOG_ROWS", 50, read_catalog, WAVES + "a,50,1,10\n" * 200),
        ("MAX_SAMPLES", 50, read_record, "1,1\n" * 200),
        ("MAX_SAMPLES", 50, read_record, DART + "2020 1 1 0 0 0 1 5\n" * 200),
        ("MAX_SUBFAULTS", 50, source, EASYWAVE * 51),
        ("MAX_TEXT_BYTES", 50, open_text_grid, ESRI.format(0, 1)),
        ("MAX_DOCUMENT_CHARACTERS", 50, read_record, '{"data": []}' + " " * 50),
        ("MAX_LINE_CHARACTERS", 50, read_catalog, WAVES + "," * 300_000),
    ],
    ids=lambda value: value if str(value).startswith("MOST") else "",
)
def test_past_a_limit_the_refusal_names_it(limit, most, read, text, monkeypatch):
    monkeypatch.setattr(limits, limit, most)
    with pytest.raises(InputError, match=f"over {most} .*the most that can be read"):
        read(write_text("file.txt", text))


def test_a_packed_file_is_judged_by_its_unpacked_size(monkeypatch):
    monkeypatch.setattr(limits, "MAX_TEXT_BYTES", 10_000)
    Path("c.gz").write_bytes(gzip.compress(b"1,1\n" * 3000))
    openpyxl.Workbook().save("c.xlsx")
    for path in (Path("c.gz"), Path("c.xlsx")):
        assert path.stat().st_size < 10_000
        with pytest.raises(InputError, match="over 10,000 bytes"):
            read_catalog(path)
