"""However a record writes its times, they are the same instants."""

from datetime import UTC, datetime, timedelta
from pathlib import Path

import netCDF4
import numpy as np
import pytest
from made_up import write_text
from tsunami_toolbox.engine.feedback import overheard
from tsunami_toolbox.engine.formats.records import read_record
from tsunami_toolbox.engine.formats.records.times import given_time
from tsunami_toolbox.engine.formats.text.decoding import decode
from tsunami_toolbox.engine.tools import InputError

TIMES = [datetime(2024, 3, 1) + timedelta(hours=hour) for hour in range(120)]  # in Japan
SECONDS = np.array([time.replace(tzinfo=UTC).timestamp() for time in TIMES]) - 9 * 3600
LEVELS = np.round(3 + np.sin(np.arange(120) / 2), 2)
DAY = timedelta(days=1)


def read(path, unit=None, zone=None):
    with overheard() as warnings:
        return read_record(Path(path), unit, zone), " ".join(warnings)


def table(form, header="time,level_m"):
    rows = (f"{form(time)},{level}" for time, level in zip(TIMES, LEVELS, strict=True))
    return write_text("r.csv", "\n".join([header, *rows]))


@pytest.mark.parametrize(
    "ending", ["+09:00", " UTC+09:00", "UTC+9", " GMT+0900", " GMT+0900 (Japan Time)", " JST"]
)
def test_a_zone_in_each_time(ending):
    record, warnings = read(table(lambda time: f"{time:%Y-%m-%d %H:%M}{ending}"))
    assert np.array_equal(record.time, SECONDS) and not warnings
    assert given_time(f"2024-03-01T00:00{ending}", "--start") == SECONDS[0]


def test_a_name_that_several_zones_share_needs_the_option():
    path = table(lambda time: f"{time:%Y-%m-%d %H:%M} CST")
    with pytest.raises(InputError, match="is in CST time"):
        read(path)
    assert np.array_equal(read(path, zone="Asia/Shanghai")[0].time, SECONDS + 3600)


@pytest.mark.parametrize(
    ("form", "header", "words"),
    [
        (lambda t: f"{t.year}年{t.month:02}月{t.day:02}日 {t:%H:%M}", "time", ""),
        (lambda t: f"令和6年{t.month}月{t.day}日{t.hour}時", "time", ""),
        (lambda t: f"{t:%y/%m/%d %H:%M}", "time", ""),
        (lambda t: f"{t:%d.%m.%y %H:%M}", "time", ""),
        (lambda t: f"{t:%y,%m,%d,%H}", "yy,mm,dd,hh", ""),
        (lambda t: f"{(t - datetime(1899, 12, 30)) / DAY:.6f}", "time", "2024-03-01"),
        (lambda t: (t - datetime(1858, 11, 17)) / DAY, "MJD", ""),
        (lambda t: (t - datetime(1950, 1, 1)) / DAY, "time (days since 1950-01-01)", ""),
        (lambda t: (t - datetime(2000, 1, 1, 12)).total_seconds(), "s since 2000-01-01 12:00", ""),
    ],
)
def test_local_times(form, header, words):
    record, warnings = read(table(form, f"{header},level_m"), zone="+09:00")
    assert np.array_equal(record.time, SECONDS)
    assert words in warnings if words else not warnings


def test_a_year_of_two_digits_is_not_far_ahead():
    record = read(table(lambda time: f"{time:%m/%d}/60 {time:%H:%M}"), zone="UTC")[0]
    assert record.when(record.time[0]) == "1960-03-01T00:00:00Z"


def test_the_option_overrides_the_zone_of_a_header():
    rows = (f"{t:%Y/%m/%d %H:%M:%S} {z} 1 1" for t, z in zip(TIMES, LEVELS, strict=True))
    path = write_text("gesla", "\n".join(["# TIME ZONE HOURS 0", *rows]))
    record, warnings = read(path, zone="Asia/Tokyo")
    assert np.array_equal(record.time, SECONDS) and "overrides" in warnings


def test_jma_hourly_text():
    days = np.round(100 * LEVELS).astype(int).reshape(5, 24)
    days[0, 1] = 999
    rows = (
        "".join(f"{cm:3}" for cm in day) + f"24 3{number:2}TK" + "9" * 56
        for number, day in enumerate(days, 1)
    )
    record = read(write_text("TK.txt", "\n".join(rows)))[0]
    assert np.array_equal(record.time, np.delete(SECONDS, 1))
    assert record.level == pytest.approx(np.delete(LEVELS, 1))


@pytest.mark.parametrize("unit", ["m", "mm"])
def test_semicolons_and_three_decimals(unit):
    rows = (f"{t:%d/%m/%Y %H:%M:%S};{z:.3f};4" for t, z in zip(TIMES, LEVELS, strict=True))
    head = ["# Fuseau horaire : UTC+9", f"# Unité : {unit}", "# Date;Valeur;Source"]
    record, warnings = read(write_text("shom.txt", "\n".join([*head, *rows])))
    assert np.array_equal(record.time, SECONDS) and not warnings
    assert record.level == pytest.approx(LEVELS)


def test_netcdf_by_standard_name_with_julian_days_and_flags():
    with netCDF4.Dataset("gauge.nc", "w") as file:
        file.createDimension("MAXT", 120)
        time, level = (file.createVariable(name, "f8", "MAXT") for name in ("TIME", "ASLVZZ01"))
        time.setncatts({"units": "days since -4713-01-01T00:00:00Z", "calendar": "julian"})
        level.setncatts({"units": "meter", "standard_name": "sea_surface_height_above_geoid"})
        time[:], level[:] = 2440588 + SECONDS / 86400, LEVELS
        file.createVariable("ASLVZZ01_SEADATANET_QC", "i1", "MAXT")[:] = [ord("4")] + [49] * 119
    record = read("gauge.nc")[0]
    assert np.array_equal(record.time, SECONDS[1:]) and record.level == pytest.approx(LEVELS[1:])


def geoclaw(rows, head="# level, time, q[  1  2  3], eta, aux[]"):
    lines = (" ".join(map(str, row)) for row in rows)
    return write_text("gauge00001.txt", "\n".join(["# gauge_id= 1 num_var=  4", head, *lines]))


def test_geoclaw_in_one_dimension_and_in_binary():
    rows = [(1, at, 50, 0, level) for at, level in enumerate(LEVELS)]
    assert np.array_equal(read(geoclaw(rows, "# Columns: level time h hu eta"))[0].level, LEVELS)
    np.insert(rows, 3, 0, axis=1).tofile("gauge00001.bin")
    head = "# level, time, q[  1  2  3], eta, aux[]\n# file format binary64, time series in .bin"
    assert np.array_equal(read(geoclaw([], head))[0].level, LEVELS)


@pytest.mark.parametrize("restart", [40, 40.5])
def test_a_restarted_run_replaces_the_earlier_one(restart):
    first = [(1, time, 50, 0, 0, 1.0) for time in range(100)]
    record, warnings = read(geoclaw(first + [(1, restart + t, 50, 0, 0, 2.0) for t in range(50)]))
    assert np.array_equal(record.level, np.where(record.time < restart, 1, 2))
    assert record.time[-1] == restart + 49 and "steps back" in warnings


@pytest.mark.parametrize(
    ("names", "encoding"),
    [
        ("马尼拉海沟,琉球海沟,南海海槽,台湾海峡,日本海沟", "gbk"),
        ("동해안 지진,일본 해구,울릉도", "cp949"),
    ],
)
def test_chinese_and_korean_are_told_apart(names, encoding):
    text = "event,rate\n" + "".join(f"{name},1\n" for name in names.split(","))
    assert decode(text.encode(encoding), Path("catalog.csv")) == text
