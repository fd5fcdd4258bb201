"""Time zones, as options, headers and the ends of time stamps write them."""

import re
from datetime import UTC, timedelta, timezone, tzinfo
from zoneinfo import ZoneInfo, ZoneInfoNotFoundError

from ...errors import InputError

# Hours east of Greenwich. CST, IST, PST and the like are left out: each names several zones.
ABBREVIATIONS = {
    "Z": 0, "UT": 0, "UTC": 0, "GMT": 0, "TU": 0, "JST": 9, "KST": 9, "HST": -10, "AKST": -9,
    "AKDT": -8, "PDT": -7, "NZST": 12, "NZDT": 13, "AEST": 10, "AEDT": 11, "AWST": 8, "WIB": 7,
    "WITA": 8, "PHT": 8, "HKT": 8, "SGT": 8, "CET": 1, "CEST": 2, "MEZ": 1, "MESZ": 2, "EET": 2,
    "EEST": 3, "WET": 0, "WEST": 1,
}  # fmt: skip
OFFSET = r"[-+\u2212]\d\d?(?::?\d\d)?"
ENDING = rf"(?:(?:UTC|GMT|UT)\s*)?{OFFSET}(?:\s*\([^()]*\))?|\(?(?![AP]M\b)[A-Z]{{1,4}}\)?"
AFTER_CLOCK = re.compile(rf"(.*\d:\d\d(?:[.,]\d+)?(?:\s*[AaPp][Mm])?|.*T\d{{4,6}})\s*({ENDING})")


def parse_zone(text: str) -> tzinfo:
    words = text.upper().replace("\u2212", "-")
    match = re.fullmatch(r"(?:UTC|GMT|UT)?\s*([-+]?)(\d{1,2}(?:\.\d+)?)(?::?(\d\d))?", words)
    if match and float(match[2]) <= 14:
        offset = timedelta(hours=float(match[2]), minutes=int(match[3] or 0))
        return timezone(-offset if match[1] == "-" else offset)
    if ABBREVIATIONS.get(words) == 0 and words != "WET":
        return UTC
    try:
        return ZoneInfo(text)
    except (ZoneInfoNotFoundError, ValueError, OSError):
        if words in ABBREVIATIONS:
            return timezone(timedelta(hours=ABBREVIATIONS[words]))
        raise InputError(
            f"--time-zone {text!r} is not a zone; give UTC, an offset such as +09:00, or a name"
            " such as Pacific/Honolulu."
        ) from None


def split_zone(stamp: str) -> tuple[str, str]:
    """A time stamp without its zone, and the zone; that is "" if it states none."""
    match = AFTER_CLOCK.fullmatch(stamp)
    if match is None:
        return stamp, ""
    return match[1], re.sub(r"(?<=\d)\s*\(.*", "", match[2]).strip("()")


def seconds_east(zone: str) -> float | None:
    """The offset of a zone from `split_zone`; None if its name does not settle that."""
    if zone in ABBREVIATIONS:
        return 3600.0 * ABBREVIATIONS[zone]
    try:
        offset = None if zone.isalpha() or not zone else parse_zone(zone).utcoffset(None)
    except InputError:
        return None
    return None if offset is None else offset.total_seconds()
