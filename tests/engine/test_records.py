from datetime import UTC, datetime, timedelta

import numpy as np
import pytest
from made_up import write_text
from tsunami_toolbox.engine.feedback import collecting_warnings
from tsunami_toolbox.engine.formats.records import read_record
from tsunami_toolbox.engine.tools import InputError

TIMES = [datetime(2020, 3, 4, 20, tzinfo=UTC) + timedelta(hours=hour) for hour in range(8)]
LEVELS = [0.5, 0.75, 1.25, 0.875, 0.25, -0.5, -1.125, -0.25]


def lines(pattern, header="", shift=0, scale=1, times=TIMES):
    rows = (
        (time + timedelta(hours=shift)).strftime(pattern).format(level * scale)
        for time, level in zip(times, LEVELS, strict=False)
    )
    return header + "\n".join(rows) + "\n"


LAYOUTS = {
    "no header": lines("%Y-%m-%d %H:%M,{}"),
    "spaces": lines("%Y/%m/%d %H:%M:%S   {}", "time level\n"),
    "offsets": lines("%Y-%m-%dT%H:%M+09:00,{}", "time,level\n", shift=9),
    "zone in the header": lines("%Y-%m-%d %H:%M,{}", "Time (UTC-10),Level (cm)\n", -10, 100),
    "day first": lines("%d.%m.%Y;%H:%M;{}", "Gauge 7\n\nDate;Time;Level\n")
    .replace("0.", "0,")
    .replace("1.", "1,"),
    "month first": lines("%m/%d/%Y %I:%M %p,{}", "time,level\n"),
    "month names": lines("%d-%b-%Y %H:%M,{}", "time,level\n"),
    "newest first": "time,level\n" + "\n".join(lines("%Y-%m-%d %H:%M,{}").splitlines()[::-1]),
    "units row": lines("%Y-%m-%dT%H:%M:%SZ,{}", "time,sea_level\nUTC,millimeters\n", scale=1000),
    "parts": lines("%Y,%m,%d,%H,{}"),
    "GESLA": lines("%Y/%m/%d %H:%M:%S {} 1 1", "# TIME ZONE HOURS 2\n# NULL VALUE -99.9999\n", 2)
    + "2020/03/05 12:00:00 0.3 4 0\n",
    "BODC": lines(
        "  1) %Y/%m/%d %H:%M:%S  {}  0.1", "Port: P1\nCycle Date Time ASLVBG02 Residual\n"
    )
    + "  9) 2020/03/05 12:00:00 -99.000N -99.000N\n",
}


@pytest.mark.parametrize("layout", LAYOUTS)
def test_every_layout_gives_the_same_record(layout):
    record = read_record(write_text("record.txt", LAYOUTS[layout]))
    assert list(record.time) == [time.timestamp() for time in TIMES]
    assert list(record.level) == pytest.approx(LEVELS)


@pytest.mark.parametrize("mark", ["", "-", "MM", "NaN", "9999", "-32767", "-99.9999"])
def test_missing_and_repeated_rows_are_dropped_and_counted(mark):
    text = lines("%Y-%m-%d %H:%M,{}", "time,level\n")
    extra = f"2020-03-05 04:00,{mark}\n{text.splitlines()[1]}\n"
    record = read_record(write_text("record.csv", text + extra))
    assert list(record.level) == LEVELS
    assert record.dropped == {"missing": 1, "repeated": 1}


def test_a_level_of_999_mm_is_not_missing():
    record = read_record(write_text("record.csv", "time_s,level_mm\n0,800\n60,999\n120,1300\n"))
    assert list(record.level) == pytest.approx([0.8, 0.999, 1.3])


def test_a_zone_can_be_given_and_a_local_one_must_be():
    path = write_text("record.csv", lines("%Y-%m-%d %H:%M,{}", "Time (LST),Level\n", -10))
    with pytest.raises(InputError, match="--time-zone"):
        read_record(path)
    assert read_record(path, zone="Pacific/Honolulu").time[0] == TIMES[0].timestamp()


def test_a_zone_that_the_file_overrules_warns():
    with collecting_warnings() as warnings:
        record = read_record(write_text("record.csv", LAYOUTS["zone in the header"]), zone="+09:00")
    assert record.time[0] == TIMES[0].timestamp() and "was not used" in warnings[0]


def test_a_day_and_month_that_could_be_either_way_are_refused():
    with pytest.raises(InputError, match="either way"):
        read_record(write_text("record.csv", lines("%d/%m/%Y %H:%M,{}", times=TIMES[:4])))


# Spans, counts and peaks are those of the data's SOURCES.md.
@pytest.mark.parametrize(
    ("name", "start", "samples", "peak"),
    [
        ("long-records/9419750_water_level.csv", "2025-11-14", 7202, 1.5),
        ("long-records/490-01-JAN-2003_slev.csv", "2003-01-01", 6667, 2.84),
        ("long-records/can1998.dtf", "1998-01-01", 8760, 3.13),
        ("long-records/HNL2010.asc", "2010-01-01", 8760, 2021),
        ("formats/coops/9447130_water_level.json", "2015-01-01", 7201, 3.888),
        ("formats/coops/CO-OPS__8729108__wl.csv", "2018-10-09", None, 6.647),
        ("formats/ioc/vera_bgraph_tab.html", "2022-08-31T21:36", 210, None),
        ("formats/uhslc/h037a.nc", "2004-04-29", None, 2.851),
        ("formats/geoclaw/gauge32412.txt", "0", 97, 0.070),
        ("formats/comcot/ts_record0001.dat", "0", 506, 0),
        ("predictions/CO-OPS_8720218_wl.csv", "2019-08-15", 7680, None),
        (
            "tsunami-gauges/tohoku2011/1615680__2011-03-11_to_2011-03-13.csv",
            "2011-03-11",
            None,
            2.35,
        ),
        ("tsunami-gauges/tohoku2011/TG_1617760_detided.txt", "-20784", 4320 - 29, 1.151),
        ("tsunami-gauges/kamchatka2025/1617760_hilo.csv", "2025-07-28T08:03", 5730 - 5, 1.853),
        ("dart/tohoku2011/21413_notide.txt", "36", 720, 0.774),
        ("dart/tohoku2011/46411.txt", "2011-03-11T05:00", None, None),
    ],
)
def test_real_records(name, start, samples, peak, data):
    record = read_record(data / "sea" / name)
    assert str(record.summary()["start"]).startswith(start)
    assert (np.diff(record.time) > 0).all()
    assert samples in (None, record.time.size)
    assert (
        np.ptp(record.level) < 5
        if peak is None
        else record.level.max() == pytest.approx(peak, abs=6e-4)
    )


@pytest.mark.parametrize(
    ("name", "words"),
    [("uhslc/global_hourly_fast.csv", "3 stations"), ("geoclaw/gauge00002.txt", "moving particle")],
)
def test_real_files_that_are_no_single_record(name, words, data):
    with pytest.raises(InputError, match=words):
        read_record(data / "sea/formats" / name)
