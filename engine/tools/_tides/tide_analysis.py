from pathlib import Path

from ....solvers.tides.datums import datums
from ...errors import InputError
from ...feedback import progress, warn
from ...formats.constituents import write_constituents
from ...formats.records import read_record
from ...formats.transaction.files import staged
from ...result import Result
from ...tides.tide_records import MIN_EXPLAINED, checked
from ...tides.tides import RecordUnit, predicted_tide
from ...tool import tool


@tool
def tide_analysis(
    record: Path,
    output: Path,
    *,
    record_unit: RecordUnit | None = None,
    time_zone: str | None = None,
) -> Result:
    """Find the harmonic constituents and the tidal datums of a sea-level record, gaps and all.

    Args:
        record: Hourly or finer sea level, for two weeks at least and a year if possible.
        output: The constituents, as CSV or JSON, with Greenwich phases in NOAA's conventions.
    """
    output = staged(output, (".csv", ".json"))
    progress(0.0, "Reading the record")
    samples = read_record(record, record_unit, time_zone)
    progress(0.3, "Fitting constituents")
    analysis = checked(samples).analysis
    if not samples.dated:
        raise InputError(
            f"The times of {record} have no dates, and a constituent's phase needs them."
        )
    harmonics = analysis.harmonics
    if harmonics.inferred:
        warn(
            f"{record} is too short to separate {', '.join(sorted(harmonics.inferred))}; they are"
            " inferred from their neighbours."
        )
    if analysis.explained < MIN_EXPLAINED:
        warn(
            f"The tide explains only {analysis.explained:.0%} of the variance of {record}; check"
            " its times."
        )
    progress(0.6, "Computing datums")
    levels = {
        name: value + analysis.mean for name, value in datums(predicted_tide(harmonics)).items()
    }
    write_constituents(output, harmonics, datums=levels)
    main = zip(harmonics.names[:4], harmonics.amplitude, harmonics.phase, strict=False)
    return Result(
        output=output,
        count=len(harmonics.names),
        **{f"{name.lower()}_m": value for name, value in levels.items()},
        datums=levels,
        main={
            name: {"amplitude_m": float(size), "phase_deg": float(phase)}
            for name, size, phase in main
        },
        residual_m=analysis.residual,
        record=samples.summary(),
    )
