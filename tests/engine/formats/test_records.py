from datetime import UTC, datetime, timedelta

import pytest
from made_up import write_sine_tide, write_text
from tsunami_toolbox.engine import tools
from tsunami_toolbox.engine.feedback import collecting_warnings
from tsunami_toolbox.engine.formats.records import read_record, read_wave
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
    "hours beside dates": lines("%Y-%m-%d,%H,{}", "date,hour,level\n"),
    "clock before date": lines("{},%H:%M,%Y-%m-%d", "level,time,date\n"),
    "digits alone": lines("%Y%m%d%H {}"),
    "Unix milliseconds": "".join(
        f"{time.timestamp():.0f}000,{level}\n" for time, level in zip(TIMES, LEVELS, strict=True)
    ),
    "named zones": lines("%Y-%m-%d %H:%M UTC,{}"),
    "CO-OPS API": lines("%Y-%m-%d %H:%M,{},0.003,0", "Date Time, Water Level, Sigma, O\n"),
    "CO-OPS web export": lines(
        '"%Y/%m/%d","%H:%M","0.1","{}","-"',
        '"Date","Time (GMT)","Predicted (m)","Preliminary (m)","Verified (m)"\n',
    ),
    "NDBC DART": lines("%Y %m %d %H %M %S 1 {}", "#YY  MM DD hh mm ss T   HEIGHT\n#yr mo dy\n"),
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


def test_the_level_of_a_record_without_a_header_is_known_or_told():
    dart = write_text("dart.txt", lines("%Y %m %d %H %M %S 1 5000.5"))
    assert read_record(dart).level[0] == 5000.5
    with pytest.warns(UserWarning, match="column 2 is taken as the level"):
        read_record(write_text("record.csv", lines("%Y-%m-%dT%H:%MZ,{},7")), "m")


def test_uneven_times_stay_as_they_are():
    record = read_record(write_text("record.csv", "0 1\n15 2\n900 4\n75 3\n"))
    assert record.time.tolist() == [0, 15, 75, 900] and record.level.tolist() == [1, 2, 3, 4]


@pytest.mark.parametrize(("unit", "metres"), [("ft", 0.3048), ("cm", 0.01), ("mm", 0.001)])
def test_a_unit_is_stated_or_given_or_else_metres_with_a_warning(unit, metres):
    for header in (f"time,level_{unit}\n", f"Units: {unit}\ntime,level\n"):
        stated = read_record(write_text("record.csv", lines("%Y-%m-%dT%H:%MZ,{}", header)))
        assert stated.level[0] == pytest.approx(0.5 * metres)
    bare = write_text("record.csv", LAYOUTS["no header"])
    assert read_record(bare, unit).level[0] == pytest.approx(0.5 * metres)
    with pytest.warns(UserWarning, match="read as metres.*--record-unit"):
        assert read_record(bare, zone="UTC").level[0] == 0.5


def test_stages_are_about_the_records_own_mean():
    result = tools.tide_exceedance(write_sine_tide("tide.csv"), window_hours=0)  # 3 m above datum
    assert (result.mean_m, result.datums["MHW"]) == pytest.approx((0, 1), abs=0.02)


@pytest.mark.parametrize(
    "text",
    [
        "time (min),level (cm)\n-2,\n-1,\n0,0\n1,50\n2,0\n",
        "time (min)   water level (cm)\n0\t0\n1\t50\n2\t0\n",
        "# time [min] sea level [cm]\n0 0\n1 50\n2 0\n",
        "time_min,801 (cm)\n0,0\n1,50\n2,0\n",
        "time_min,level_flag,level_cm\n0,1,0\n1,1,50\n2,1,0\n",
        "Observed time series\n0 0\n60 0.5\n120 0\n",
    ],
)
def test_a_waves_header_is_found_with_its_units(text):
    wave = read_wave(write_text("wave.txt", text))
    assert wave.time.tolist() == [0, 60, 120] and wave.level.tolist() == [0, 0.5, 0]


def test_units_in_a_title_are_not_passed_over_in_silence():
    with collecting_warnings() as warnings:
        read_wave(write_text("wave.txt", "# times in minutes, levels in cm\n0 0\n1 50\n2 0\n"))
    assert "mentions minutes" in warnings[0] and "mentions cm" in warnings[1]


@pytest.mark.parametrize(
    ("text", "words"),
    [
        (lines("%Y-%m-%d,{}"), "repeat a time with another level"),
        (lines("%H:%M,{}"), "needs a column of dates"),
        ("slope,depth,height\n1,9,1\n2,9,2\n3,9,1\n", "is the time"),
    ],
)
def test_times_that_are_not_whole_are_refused(text, words):
    with pytest.raises(InputError, match=words):
        read_record(write_text("record.csv", text))


def test_a_level_of_999_mm_is_not_missing():
    record = read_record(write_text("record.csv", "time_s,level_mm\n0,800\n60,999\n120,1300\n"))
    assert list(record.level) == pytest.approx([0.8, 0.999, 1.3])


def test_a_zone_can_be_given_and_a_local_one_must_be():
    path = write_text("record.csv", lines("%Y-%m-%d %H:%M,{}", "Time (LST),Level\n", -10))
    with pytest.raises(InputError, match="--time-zone"):
        read_record(path)
    assert read_record(path, zone="Pacific/Honolulu").time[0] == TIMES[0].timestamp()


def test_a_zone_that_overrides_the_file_warns():
    with collecting_warnings() as warnings:
        record = read_record(write_text("record.csv", LAYOUTS["zone in the header"]), zone="+09:00")
    assert record.time[0] == TIMES[0].timestamp() - 19 * 3600 and "overrides" in warnings[0]


def test_a_day_and_month_that_could_be_either_way_are_refused():
    with pytest.raises(InputError, match="either way"):
        read_record(write_text("record.csv", lines("%d/%m/%Y %H:%M,{}", times=TIMES[:4])))
