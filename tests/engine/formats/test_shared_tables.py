"""Every table, record, survey and fault of the test data is read, or refused for its true reason.

Expected values are those of the data's SOURCES.md, or come from a plain reading by numpy.
"""

import json

import numpy as np
import pytest
from made_up_faults import LONLAT
from tsunami_toolbox.engine.feedback import collecting_warnings
from tsunami_toolbox.engine.formats.catalog.table import read_catalog
from tsunami_toolbox.engine.formats.constituents import holds_constituents, read_constituents
from tsunami_toolbox.engine.formats.faults import FaultOptions, read_fault
from tsunami_toolbox.engine.formats.maxima import read_maxima
from tsunami_toolbox.engine.formats.patterns import read_pattern
from tsunami_toolbox.engine.formats.profiles import read_parameters, read_profile
from tsunami_toolbox.engine.formats.records import read_record
from tsunami_toolbox.engine.formats.survey import read_survey
from tsunami_toolbox.engine.formats.vectors.points import read_points
from tsunami_toolbox.engine.tides.tides import load_tide
from tsunami_toolbox.engine.tools import InputError
from tsunami_toolbox.solvers.grid_spec import GridSpec
from tsunami_toolbox.solvers.runup.cases import PARAMETERS

NOT_TABLES = (".tif", ".npy", ".tt3", ".gz", ".md")
WORLD = GridSpec(0, 90, 1, 1, 360, 180, LONLAT)


def refused(read, words):
    def check(path):
        with pytest.raises(InputError, match=words):
            read(path)

    return check


def record(start, samples=None, highest=None, unit=None):
    def check(path):
        found = read_record(path, unit)
        assert found.summary()["start"].startswith(start) and (np.diff(found.time) > 0).all()
        assert samples in (None, found.time.size) and np.ptp(found.level) < 6
        assert highest is None or found.level.max() == pytest.approx(highest, abs=6e-4)

    return check


def series(time=0, level=1, skipped=0):
    def check(path):
        rows = np.loadtxt(path, skiprows=skipped, usecols=(time, level))
        first = dict(rows[np.isfinite(rows[:, 1])][::-1].tolist())
        found = read_record(path)
        assert list(zip(found.time, found.level, strict=True)) == sorted(first.items())

    return check


def dart(path):
    rows = [line.split() for line in path.read_text().splitlines() if line[:1].isdigit()]
    first = {
        "{}-{}-{}T{}:{}:{}Z".format(*row): float(row[7])
        for row in rows[::-1]
        if row[7] not in ("MM", "9999.000")
    }
    found = read_record(path)
    assert list(zip(map(found.when, found.time), found.level, strict=True)) == sorted(first.items())


def comcot(path):
    found = read_record(path)
    assert found.time.tolist() == list(range(506)) and not found.level.any()


def constituents(amplitude=None, phase=None):
    """M2's; by default as the station's JSON has them."""

    def check(path):
        expected = amplitude, phase
        if amplitude is None:
            listed = json.loads(path.read_text())["harmonic_constituents"]
            expected = next((c["amplitude"], c["phase_UTC"]) for c in listed if c["name"] == "M2")
        found = read_constituents(path)
        at = found.names.index("M2")
        assert holds_constituents(path) and len(found.names) == 37
        assert (found.amplitude[at], found.phase[at]) == pytest.approx(expected, abs=2e-3)

    return check


def fault(count, place, words="", moment=None, slip=None, **options):
    def check(path):
        with collecting_warnings() as warnings:
            found = read_fault(path, FaultOptions(**options))
        assert len(found) == count and found.top.min() > -1e-6
        assert (found.lon.mean() % 360, found.lat.mean()) == pytest.approx(place, abs=0.7)
        assert words in " ".join(warnings) and bool(words) == bool(warnings)
        assert moment is None or found.moment == pytest.approx(moment, rel=1e-3)
        assert slip is None or found.slip.max() == pytest.approx(slip, abs=0.005)

    return check


def marks(path, event=None):
    return read_survey(path, None, event, True, LONLAT)


def survey(highest, count=None, event=None, words=""):
    def check(path):
        with collecting_warnings() as warnings:
            heights = marks(path, event).height
        assert heights.max() == pytest.approx(highest) and count in (None, heights.size)
        assert words in " ".join(warnings)

    return check


def points(skipped=0, delimiter=None):
    def check(path):
        lon, lat, names = np.loadtxt(path, skiprows=skipped, delimiter=delimiter).T
        found = read_points(path, "gauges", WORLD)
        assert found.names == [f"{name:.0f}" for name in names]
        assert [*found.x % 360, *found.y] == pytest.approx([*lon, *lat])

    return check


def catalog(path):
    entries = read_catalog(path)
    assert len(entries) == 14
    assert sum(entry.rate * entry.weight for entry in entries) == pytest.approx(0.0497641, rel=1e-5)


def cases(path):
    expected = np.loadtxt(path, delimiter=",", skiprows=1)[:, :7]
    assert np.array_equal(read_parameters(path, "cases", PARAMETERS)[1], expected)


def source(path):
    return read_fault(path, FaultOptions())


def tide(path):
    return load_tide(path, "mm", None)


several_gauges = refused(read_record, "which of the columns .* is the sea level")
unnamed_columns = refused(read_record, r"has \d columns and no header")
no_time = refused(read_record, "is the time|is not a unit of time")
no_places = refused(marks, "needs a header with the columns lon, lat")
no_pattern = refused(read_pattern, "no header row with the columns of a pattern")
no_profile = refused(read_profile, "no header row with the columns of a profile")

FILES = {
    "reference/flume_runup.csv": cases,
    "geo/crescent_city_ptha/catalog.csv": catalog,
    "geo/crescent_city_ptha/event_rates.csv": refused(read_catalog, "if this is weight"),
    "geo/format_samples/geoclaw_fgmax0001.txt": refused(read_maxima, "along one line"),
    "geo/format_samples/geoclaw_gauge32412.txt": series(1, 5),
    "geo/nthmp/bp01*/canonical_profiles.txt": no_profile,
    "geo/nthmp/bp01*/canonical_ts.txt": no_time,
    "geo/nthmp/bp02*/run3abc.txt": no_places,
    "geo/nthmp/bp0[26]*/ts*.txt": several_gauges,
    "geo/nthmp/bp04*/Lab_runup.txt": unnamed_columns,
    "geo/nthmp/bp04*/profs/*": series(),  # nothing tells these from times and levels
    "geo/nthmp/bp06*/fdbk2abc.txt": unnamed_columns,
    "geo/nthmp/bp06*/run2?.txt": no_places,
    "geo/nthmp/bp07*/Benchmark_2_input.txt": series(skipped=1),
    "geo/nthmp/bp07*/OBS_RUNUP.txt": no_places,
    "geo/nthmp/bp07*/output_ch5-7-9.csv": several_gauges,
    "geo/nthmp/bp09*/FieldData.xlsx": survey(31.7, words="only the sheet 'Tohoku'"),
    "geo/nthmp/bp09*/FieldData_Tohoku.csv": survey(31.7),
    "geo/nthmp/bp09*/FieldData_Tsuji.csv": survey(30.6, words="ranges"),
    "geo/nthmp/bp09*/FieldData_UJNR.csv": survey(31.5),
    "geo/nthmp/carrier_wu_yeh/Shoreline.csv": several_gauges,
    "geo/nthmp/carrier_wu_yeh/[it]*": no_time,
    "geo/nthmp/hilo_2011/HAI*": unnamed_columns,
    "geo/nthmp/hilo_2011/TG_1617760_detided.txt": series(),
    "geo/nthmp/hilo_2011/se.dat": series(),  # in minutes, which it does not say
    "geo/nthmp/hilo_2011/point_gauges.csv": points(1, ","),
    "geo/observations/*/*_notide.txt": series(),
    "geo/observations/tohoku2011/gps_buoys/*": series(),
    "geo/observations/tohoku2011/runup_rawdata.txt": survey(39.692, 5098, words="no header"),
    "geo/observations/ncei/tsrunup.txt": survey(29, event="2010-02-27"),
    "geo/sources/alaska1964/alaska1964.csv": fault(
        12, (208.4, 57.4), "leaves out units", reference="sift"
    ),
    "geo/sources/cascadia/CSZe01.csv": refused(source, "geometry but no slip"),
    "geo/sources/chile2010/easywave_Delouis.flt": fault(126, (287.4, -35.8), "latitude first"),
    "geo/sources/chile2010/s2010MAULEC02LORI.fsp": fault(200, (287.4, -36), slip=20),
    "geo/sources/comcot/comcot.ctl": fault(1, (142.1, 37.8)),
    "geo/sources/comcot/fault_multi.ctl": fault(39, (178.4, -39.5), "repeat an earlier one"),
    "geo/sources/okada/okada1985_table2.csv": refused(source, "no column lon, lat"),
    "geo/sources/sift/info_sz.dat.txt": refused(source, "1997 .* no earthquake"),
    "geo/sources/tohoku2011/pcomcot_FaultParameters.ctl": fault(48, (142.6, 38.2)),
    "geo/sources/tohoku2011/pcomcot_Stations.ctl": points(),
    "geo/sources/tohoku2011/tohoku_ucsb.txt": fault(190, (142.7, 38), "", 5.746e22, 59.84),
    "geo/sources/usgs_param/chile.param": fault(400, (289.5, -19.7), "", 2.490e21),
    "geo/sources/usgs_param/nepal.param": fault(121, (85.3, 27.9), "", 8.057e20),
    "sea/constituents/*.json": constituents(),
    "sea/constituents/9419750_constituents.csv": constituents(0.716, 211.0),
    "sea/constituents/node_factors*": refused(read_constituents, "name, amplitude and phase"),
    "sea/dart/*/?????.txt": dart,
    "sea/dart/*/*_notide.txt": series(),
    "sea/formats/comcot/time.dat": refused(read_record, "one column"),
    "sea/formats/comcot/ts_[ln]*.dat": refused(read_record, "rows of a time and a level"),
    "sea/formats/comcot/ts_record0001.dat": comcot,
    "sea/formats/coops/1612340_harcon.json": constituents(0.171, 59.4),
    "sea/formats/coops/8665530_data.csv": record("1989-09-20", 73),
    "sea/formats/coops/9447130_water_level.json": record("2015-01-01", 7201, 3.888),
    "sea/formats/coops/CO-OPS_1612340_met.csv": record("2023-08-30"),
    "sea/formats/coops/CO-OPS__8729108__wl.csv": record("2018-10-09", None, 6.647 * 0.3048, "ft"),
    "sea/formats/geoclaw/gauge00002.txt": refused(read_record, "moving particle"),
    "sea/formats/geoclaw/gauge00001.txt": series(1, 5),
    "sea/formats/geoclaw/gauge32412.txt": series(1, 5),
    "sea/formats/ioc/vera_bgraph_tab.html": record("2022-08-31T21:36", 210),
    "sea/formats/uhslc/global_hourly_fast.csv": refused(read_record, "3 stations"),
    "sea/formats/uhslc/h037a.nc": record("2004-04-29", None, 2.851),
    "sea/long-records/490-01-JAN-2003_slev.csv": record("2003-01-01", 6667, 2.84),
    "sea/long-records/9419750_water_level.csv": record("2025-11-14", 7202, 1.5),
    "sea/long-records/HNL2010.asc": record("2010-01-01", 8760, 2.021, "mm"),
    "sea/long-records/can1998.dtf": record("1998-01-01", 8760, 3.13),
    "sea/long-records/fdd0556.csv": refused(tide, "not daily means"),
    "sea/pattern-method/*": no_pattern,
    "sea/predictions/1612340_harmonics.tsv": constituents(0.171, 59.4),
    "sea/predictions/1612340_predictions.csv": record("2023-08-29", 480),
    "sea/predictions/CO-OPS_8720218_wl.csv": record("2019-08-15", 7680),
    "sea/tsunami-gauges/kamchatka2025/*_honolulu.csv": record("2025-07-28T08:03", None, 0.822),
    "sea/tsunami-gauges/kamchatka2025/*_kahului.csv": record("2025-07-28T08:03", None, 2.110),
    "sea/tsunami-gauges/kamchatka2025/*_hilo.csv": record("2025-07-28T08:03", 5730 - 5, 1.853),
    "sea/tsunami-gauges/kamchatka2025/*_midway.csv": record("2025-07-28T08:03", None, 2.815),
    "sea/tsunami-gauges/kamchatka2025/*_pago.csv": record("2025-07-28T08:03", None, 1.865),
    "sea/tsunami-gauges/tohoku2011/1615680*.csv": record("2011-03-11", 2881 - 21, 2.35),
    "sea/tsunami-gauges/tohoku2011/1617760*.csv": record("2011-03-11", 2881 - 28, 1.49),
    "sea/tsunami-gauges/tohoku2011/*.txt": series(),
}


@pytest.mark.parametrize("pattern", FILES)
def test_a_file_is_read_or_refused_for_its_true_reason(pattern, data):
    paths = sorted(data.glob(pattern))
    assert paths
    for path in paths:
        FILES[pattern](path)


def test_no_file_is_left_out(data):
    listed = {path for pattern in FILES for path in data.glob(pattern)}
    assert [
        path
        for path in data.rglob("*")
        if path.is_file() and path not in listed and path.suffix not in NOT_TABLES
        if path.name != "LICENSE.txt" and data / "geo/dem" not in path.parents
    ] == []
