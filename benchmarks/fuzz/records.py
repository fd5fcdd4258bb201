"""Sea-level records and wave series, in every layout that is text."""

import json
import math
from datetime import datetime, timedelta
from pathlib import Path
from typing import Any

from checks import Check
from fuzzing import Sample, fuzz
from tsunami_toolbox.engine.formats.patterns import read_gauge
from tsunami_toolbox.engine.formats.records import read_record, read_wave


def lines(pattern: str) -> str:
    """`pattern` is for strftime, with {t} for seconds and {h} for the level."""
    times = (datetime(2020, 3, 12, 20) + timedelta(hours=hour) for hour in range(8))
    return "".join(
        time.strftime(pattern).format(t=60 * at, h=round(math.sin(at), 3)) + "\n"
        for at, time in enumerate(times)
    )


REPLY = {"data": [{"t": line[:16], "v": line[17:]} for line in lines("%F %R {h}").splitlines()]}
LAYOUTS = {
    "iso.csv": "time,level,predicted\nUTC,cm,cm\n" + lines("%FT%R+09:00,{h},0.5"),
    "coops.csv": "DATE,TIME (GMT),Preliminary (ft),Verified (ft)\n" + lines("%m/%d/%Y,%R,{h},-"),
    "named.txt": "# units: mm\n" + lines("%d-%b-%y %I:%M {h}"),
    "parts.csv": lines("%Y,%m,%d,%H,{h}"),
    "hours.csv": "date;hour;level\n" + lines("%d.%m.%Y;%H;{h}"),
    "days.txt": lines("113225.0%H {h}"),
    "coops.json": json.dumps(REPLY, indent=1),
    "dart.txt": "#YY MM DD hh mm ss T HEIGHT\n" + lines("%Y %m %d %H %M %S 1 {h}"),
    "gesla.txt": "# TIME ZONE HOURS 2\n# NULL VALUE -99.9999\n" + lines("%Y/%m/%d %T {h} 1 1"),
    "bodc.txt": "Port: P1\n" + lines("  1) %Y/%m/%d %T {h} 0.1"),
    "geoclaw.txt": "# gauge_id= 1\n# level, time, q[ 1 2 3], eta\n" + lines("1 {t} 9 0 0 {h}"),
    "geoclaw1d.txt": "# gauge_id= 1\n# Columns: level time h hu eta\n" + lines("1 {t} 9 0 {h}"),
    "jma.txt": lines("123 45999" * 8 + "20 3%HTK" + "9" * 56).replace("300TK", "310TK"),
    "shom.txt": "# Fuseau horaire : UTC\n# Date;Valeur;Source\n" + lines("%d/%m/%Y %T;4.7%H;4"),
    "flags.csv": "time,rad,prs,rad_qc\n" + lines("%F %R JST,{h},0,1"),
    "since.csv": "time (hours since 1950-01-01 00:00Z),level\n" + lines("{t},{h}"),
    "japanese.csv": lines("%Y年%m月%d日 %H時%M分,{h}"),
    "ioc.html": "<table><tr><td>Time (UTC)</td><td>rad(m)</td></tr>\n"
    + lines("<tr><td>%F %T</td><td>{h}</td></tr>"),
}


def record(path: Path) -> Any:
    found = read_record(path, zone="America/Los_Angeles")
    return found, found.summary()


def measure(folder: Path) -> list[Check]:
    samples = [
        *(Sample(name, text, record) for name, text in LAYOUTS.items()),
        Sample("ts_record0001.dat", lines("{h}"), record, {"time.dat": lines("{t}")}),
        Sample("wave.csv", "time (min),level\n" + lines("{t},{h}"), read_wave),
        Sample("gauge.txt", lines("{t} {h}"), read_gauge),
    ]
    return fuzz(samples, folder)
