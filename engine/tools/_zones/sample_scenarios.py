from pathlib import Path
from typing import Annotated

import numpy as np

from ...errors import InputError
from ...feedback import note, portion, progress, warn
from ...formats.catalog.sample import FEWEST_FOR_A_STUDY
from ...formats.offshore import read_offshore
from ...formats.tables.table import write_csv
from ...formats.transaction.files import final, results_folder, staged
from ...limits import MAX_DRAWS, MAX_MAPS, YEARS
from ...options.common import OutputFolder
from ...options.option import Folder, Option
from ...options.zones import Seed
from ...result import Result
from ...tool import tool
from ...zones.sampled_catalog import Population

PERIODS = [100.0, 500.0, 2500.0]
OTHER_COUNTS = 50, 100, 300, 1000
RANGE = 50.0, 20_000.0  # years


@tool(
    "Sample scenarios",
    "zones",
    "PTHA, importance sampling, Monte Carlo, catalog, sampling error",
    {
        "catalog": ("Catalog", "vector"),
        "grade": ("Screening or study", "text"),
        "expected_error_percent": "Expected error (%)",
    },
)
def sample_scenarios(
    offshore: Annotated[Path, Folder("Folder of the offshore hazard")],
    count: Annotated[int, Option("Number of scenarios", "", (2, MAX_DRAWS))],
    output_dir: OutputFolder,
    *,
    return_period: Annotated[
        list[float] | None, Option("Return periods", "years", YEARS, max_count=MAX_MAPS)
    ] = None,
    seed: Seed = 0,
    extra_duration: Annotated[
        float | None, Option("Extra duration", "s", (0, 86400), advanced=True)
    ] = None,
) -> Result:
    """Choose the earthquakes to run onto the land, and say what sampling error to expect.

    Large offshore waves, and earthquakes that lower the coast, are chosen more often. Each one's
    rate is weighted to make up for that, so the catalog stands for all the scenarios. Give it to
    the tool Scenarios.

    Args:
        offshore: The output folder of the tool Offshore hazard.
        count: 50 is a screening, and 300 suits a study. A greater number keeps the scenarios of a
            smaller one, so their floods are reused. A scenario that is drawn twice is run once.
        output_dir: It receives catalog.csv, a fault file for each scenario, and errors.csv.
        return_period: The error is given for these. By default they are 100, 500 and 2500 years.
            The sample itself always serves return periods from 50 to 20000 years.
        extra_duration: Each scenario runs at least this much longer. Give it if the water was
            still rising when some runs ended. All the floods are then computed again.

    Returns:
        catalog, count, rows: The catalog, its draws, and the different scenarios among them.
        grade: screening for fewer than 200 draws, and otherwise study.
        return_periods, height_error_percent, rate_error_percent: The standard error to expect in a
            flood's height above the sea, and in its rate.
        expected_error_percent: The largest of those errors in height.
        errors: A table of the same for 50, 100, 300 and 1000 draws.

    Notes:
        Do not remove rows from the catalog: the others would no longer stand for them.
        [Sampling](../theory/sampling.md) has the method.
    """
    catalog, folder = staged(output_dir / "catalog.csv"), results_folder(output_dir)
    periods = sorted(set(return_period or PERIODS))
    progress(0.0, "Reading the scenarios")
    zones, record = read_offshore(offshore)
    if not zones:
        raise InputError(f"The point of {final(offshore)} was not assessed: {record['reason']}.")
    population, table = Population(zones, record, RANGE, extra_duration or 0.0), {}
    counts = sorted({count, *OTHER_COUNTS})
    for at, each in enumerate(counts):
        progress(0.1 + 0.3 * at / len(counts), "Computing the error to expect")
        sample = population.sampler.sample(each, np.random.default_rng(seed))
        errors = (population.sampler.expected_error(sample, years) for years in periods)
        table[each] = [[round(100 * v, 1) for v in e] if e else [None, None] for e in errors]
    rows = [(n, years, *own) for n in counts for years, own in zip(periods, table[n], strict=True)]
    header = "count", "return_period", "height_error_percent", "rate_error_percent"
    write_csv(folder / "errors.csv", header, rows)

    heights, rates = map(list, zip(*table[count], strict=True))
    expected = " ".join(
        f"Expect a standard error of about {error:.0f}% in the {years:g}-year flood heights."
        for years, error in zip(periods, heights, strict=True)
        if error is not None
    )
    known = (each for each in zip(heights, periods, strict=True) if each[0] is not None)
    largest = max(known, default=None)
    grade = "screening" if count < FEWEST_FOR_A_STUDY else "study"
    if grade == "screening":
        screening = f"This is a screening: it rests on a sample of only {count} scenarios."
        warn(
            f"{screening} {expected}".strip(),
            "Sample 300 for a study; the floods that are done will be reused.",
            rank=1,
            client=True,
            cause="screening",
        )
    elif expected:
        note(expected)
    with portion(0.4, 1.0):
        sample = population.sampler.sample(count, np.random.default_rng(seed))
        written = population.write(sample, catalog, folder, largest, grade=grade)
    return Result(
        output_dir=output_dir,
        catalog=catalog,
        errors=folder / "errors.csv",
        count=count,
        rows=len(written),
        grade=grade,
        return_periods=periods,
        height_error_percent=heights,
        rate_error_percent=rates,
        expected_error_percent=largest and largest[0],
    )
