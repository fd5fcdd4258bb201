from collections import defaultdict
from collections.abc import Sequence
from contextlib import ExitStack
from dataclasses import replace
from pathlib import Path
from typing import Annotated, Any

import numpy as np

from ....solvers.impact.annual_loss import map_weights
from ....solvers.numerics.arrays import Floats
from ...errors import InputError
from ...feedback import portion, progress, warn
from ...formats.catalog.finished import scenario_record
from ...formats.tables.csv_output import write_csv
from ...formats.transaction.files import results_folder
from ...formats.vectors.assets import read_assets
from ...hazard.grade import screening_of
from ...hazard.map_reading import SUPPORTED
from ...hazard.model import Model
from ...hazard.rate_spread import RateSpread
from ...hazard.sample_checks import usable_trees
from ...impact.asset_cells import Status, status_texts
from ...impact.catalog_floods import CatalogFloods, open_catalog_floods
from ...impact.curve_choice import built_in_name
from ...impact.event_losses import EventLosses, FloodLoss, event_losses
from ...impact.flood_map import pass_on_warnings, return_period_in_name, warn_if_sea_is_unmarked
from ...impact.legends import style_of, write_classes
from ...impact.loss_curve import LossCurve, loss_curve
from ...impact.portfolio import Portfolio, read_portfolio, warn_of_unknown
from ...language import speaking, tr
from ...limits import MAX_MAPS, YEARS
from ...options.buildings import BuildingOptions, Buildings, FragilityName, NodataIsDry, ShoreDems
from ...options.common import OutputFolder, ReportLanguage
from ...options.dem import DemOptions
from ...options.hazard import Catalog, CurveOptions, RateOptions
from ...options.option import Option
from ...reports.hazard_grade import screening_sections
from ...reports.loss_sections import loss_sections
from ...reports.page import write_page
from ...result import Result
from ...tool import tool

PERIODS = (100.0, 250.0, 500.0, 1000.0, 2500.0)
LOSS_CLASSES = (0.01, 0.03, 0.1, 0.3, 1)  # per cent a year


@tool(
    "Annual loss",
    "impact",
    "risk, AAL, average annual loss, exceedance curve, probable maximum loss, fragility",
    {
        "annual_loss": "Average annual loss",
        "events": ("Loss by event", "vector"),
        "curve": ("Loss exceedance curve", "vector"),
        "buildings": ("Annual loss by building", "vector"),
        "report": ("Report", "html"),
    },
)
def loss(
    catalog: Catalog,
    buildings: Buildings,
    fragility: FragilityName,
    output_dir: OutputFolder,
    *,
    dem: ShoreDems = None,
    return_period: Annotated[
        list[float] | None, Option("Return periods", "years", YEARS, max_count=MAX_MAPS)
    ] = None,
    options: BuildingOptions,
    rate_options: RateOptions,
    from_maps: Annotated[bool, Option("The rows are hazard maps", advanced=True)] = False,
    nodata_is_dry: NodataIsDry = False,
    language: ReportLanguage = None,
    dem_options: DemOptions,
) -> Result:
    """Compute the loss of each tsunami of a catalog, the annual average and the exceedance curve.

    The loss for a return period comes from whole tsunamis. It is not the loss on the flood map of
    that period, which joins the worst of many. Give the same tide and logic tree as you gave to the
    tool Hazard curves, and the DEMs, so that buildings at sea are found.

    Args:
        catalog: The catalog from the tool Scenarios, or any catalog of flood rasters.
        return_period: By default they are 100, 250, 500, 1000 and 2500 years.
        from_maps: Choose this if you have only hazard maps. Give each a row with its return period.
            The annual loss is then a rough estimate.

    Returns:
        annual_loss, annual_loss_error: The average, and its standard error in a sampled catalog.
        annual_loss_range: Its 95 % interval as `low` and `high`, and the logic tree's `p16`, `p50`
            and `p84`, where they apply.
        losses: The loss for each return period.
        value, unknown_buildings: The value of the buildings that count, and how many do not.
        events, floods, curve, buildings, report: See [the files](outputs.md#damage-and-loss).

    Notes:
        [Damage and loss](../theory/loss.md) has the method.
    """
    folder = results_folder(output_dir)
    weights = CurveOptions(**vars(rate_options), nodata_is_dry=nodata_is_dry)
    with ExitStack() as files, speaking(language):
        surface = files.enter_context(dem_options.open(dem)) if dem else None
        with portion(0.0, 0.1):
            floods = files.enter_context(open_catalog_floods(catalog, surface, weights))
        model = _as_maps(floods) if from_maps else _as_events(floods)
        progress(0.1, "Reading the buildings")
        assets = read_assets(buildings, "buildings", floods.rasters.grid_spec)
        portfolio = read_portfolio(assets, fragility, options, True)
        if not portfolio.has_ratios:
            raise InputError(f"{fragility} has no column loss_ratio; add it, or give --loss-ratio.")
        spread = RateSpread(model, usable_trees(model, catalog))
        with portion(0.1, 0.15):
            intensities = {q: floods.intensity(q, assets, files) for q in portfolio.quantities}
        rates, steps = spread.rates, None
        if from_maps:
            rates, steps = map_weights(spread.rates)
        with portion(0.15, 0.9):
            found = event_losses(portfolio, intensities, spread.members, rates)
        statuses = np.max(
            [i.cells.statuses_with(found.is_unknown) for i in intensities.values()], 0
        )
        statuses = np.where(statuses, statuses, portfolio.statuses)
        warn_of_unknown(portfolio, statuses)
        pass_on_warnings({"warnings": scenario_record(catalog).warnings})
        warn_if_sea_is_unmarked(next(iter(floods.rasters.rasters.values())).record, floods.sea)
        if not (floods.sea or from_maps):
            _warn_if_at_sea(found)
        progress(0.9, "Writing the losses")
        means = np.array([each.mean for each in found.floods])
        if steps is None:
            curve = loss_curve(found.floods, model, spread)
            periods = sorted(set(return_period or PERIODS))
            figures = [(years, curve.at(years)) for years in periods]
            _warn_if_too_rare(periods, spread.rates, bool(return_period))
        else:
            curve = LossCurve(means, {"mean": spread.rates}, {"mean": float(rates @ means)}, None)
            pairs = zip(spread.rates, means.tolist(), strict=True)
            figures = [(float(f"{1 / rate:.6g}"), {"mean": mean}) for rate, mean in pairs]
        is_counted = statuses == Status.OK
        facts: dict[str, Any] = {
            "annual": curve.annual,
            "periods": figures,
            "levels": curve.levels.tolist(),
            "rates": {name: own.tolist() for name, own in curve.rates.items()},
            "shares": [] if from_maps else _shares(found.floods, rates),
            "value": float(portfolio.whole_value[is_counted].sum()),
            "value_name": portfolio.value_name,
            "buildings": int(is_counted.sum()),
            "fragility": _title(fragility),
        } | ({} if steps is None else {"lower_bound": float(steps @ means)})
        paths = _write_tables(folder, found.floods, model, rates, curve, facts)
        layer = _write_buildings(folder / "buildings.gpkg", portfolio, found, statuses)
        sections = screening_sections(screening_of(floods.rasters.records, model))
        write_page(folder / "report.html", tr("Tsunami loss"), sections + loss_sections(facts))
    return Result(
        output_dir=output_dir,
        annual_loss=curve.annual["mean"],
        annual_loss_error=curve.annual_error,
        annual_loss_range={name: own for name, own in curve.annual.items() if name != "mean"}
        | ({"low": facts["lower_bound"]} if from_maps else {}),
        losses={f"{years:.10g}": own["mean"] for years, own in figures},
        value=facts["value"],
        unknown_buildings=int((~is_counted).sum()),
        **paths,
        buildings=layer["path"],
        report=folder / "report.html",
        layers=[layer],
    )


def _title(fragility: str) -> str:
    titles = {"suppasri": "Suppasri et al. (2013)", "hazus": "Hazus"}
    return titles.get(built_in_name(fragility) or "", Path(fragility).name)


def _as_events(floods: CatalogFloods) -> Model:
    for path, raster in floods.rasters.rasters.items():
        if raster.record.get("return_period"):
            raise InputError(
                f"{path} is a hazard map, and not the flood of one tsunami. Give the catalog from"
                " the tool scenarios. If you have only maps, give --from-maps."
            )
        if return_period_in_name(path) and not raster.record:
            warn(
                f"{path.name} is named like a hazard map, but is taken as one tsunami. Maps"
                " added as tsunamis give too high a loss. If the rows are maps, give --from-maps.",
                rank=1,
                cause="maps as events",
            )
    return floods.model


def _as_maps(floods: CatalogFloods) -> Model:
    """With the commonest map first."""
    model = floods.model
    members = sorted(model.realizations, key=lambda each: -model.mean_rate(each.event))
    rates = {model.mean_rate(each.event) for each in members}
    if len(rates) < len(members) or model.has_branches or any(each.tide for each in members):
        raise InputError(
            "With --from-maps, each row needs a return period of its own. Give no tide and no logic"
            " tree, since the maps already hold them."
        )
    return replace(model, realizations=members)


def _warn_if_at_sea(found: EventLosses) -> None:
    share = found.annual[found.is_always_wet].sum() / (found.annual.sum() or 1)
    if len(found.floods) >= 10 and share > 0.25:
        warn(
            f"{found.is_always_wet.sum()} buildings are wet in every flood, and cause {share:.0%}"
            " of the annual loss. They may lie at sea or in the tidal zone.",
            "Give --dem, so that such buildings are found.",
            rank=2,
            client=True,
        )


def _warn_if_too_rare(periods: Sequence[float], rates: Floats, is_asked: bool) -> None:
    longest = 1 / rates[rates > 0].min(initial=np.inf)
    if periods[-1] > SUPPORTED * longest:
        warn(
            f"The rarest scenario comes once in {longest:,.0f} years. For longer return periods the"
            " loss is that of the worst scenario, and the real loss may be higher.",
            "Add rarer events or more realizations.",
            rank=1 if is_asked else 3,
            client=True,
            cause="too rare",
        )


def _shares(floods: Sequence[FloodLoss], rates: Floats) -> list[tuple[str, float]]:
    shares: dict[str, float] = defaultdict(float)
    for each, rate in zip(floods, rates, strict=True):
        shares[each.member.zone or each.member.group] += float(rate * each.mean)
    return sorted(shares.items(), key=lambda pair: -pair[1])


def _write_tables(
    folder: Path,
    floods: Sequence[FloodLoss],
    model: Model,
    rates: Floats,
    curve: LossCurve,
    facts: dict[str, Any],
) -> dict[str, Path]:
    paths = {name: folder / f"{name}.csv" for name in ("events", "floods", "curve")}
    total = curve.annual["mean"] or 1
    rows = [
        (
            *(each.member.event, each.member.name, each.member.group),
            each.member.weight * model.mean_rate(each.member.event),
            *(each.mean, rate * each.mean, rate * each.mean / total),
        )
        for each, rate in sorted(zip(floods, rates, strict=True), key=lambda pair: -pair[0].mean)
    ]
    columns = ("event", "realization", "group", "rate", "loss", "annual_loss", "share")
    write_csv(paths["events"], columns, rows)
    write_csv(
        paths["floods"],
        ("event", "realization", "weight", "stage_m", "tide_probability", "loss"),
        (
            (each.member.event, each.member.name, each.member.weight, *own)
            for each in floods
            for own in zip(each.stages.round(4), each.chances, each.losses, strict=True)
        ),
    )
    mean, *others = curve.rates.values()
    probabilities = [-np.expm1(-own) for own in (mean, *others)]
    with np.errstate(divide="ignore"):
        values = (curve.levels, mean, probabilities[0], 1 / mean, *probabilities[1:])
    header = ("loss", "rate", "probability", "return_period", *list(curve.rates)[1:])
    write_csv(paths["curve"], header, zip(*values, strict=True), loss=facts)
    return paths


def _write_buildings(
    path: Path, portfolio: Portfolio, found: EventLosses, statuses: np.ndarray
) -> dict[str, Any]:
    annual, value = np.where(statuses, np.nan, found.annual), portfolio.whole_value
    columns = {
        "status": status_texts(statuses),
        "curve": np.array([*portfolio.choice.names, None], object)[portfolio.choice.classes],
        "annual_loss": annual,
        "annual_loss_ratio": annual / np.where(value > 0, value, 1),
    }
    portfolio.assets.write(path, columns, style_of(portfolio.assets))
    heading = tr("{range} % of the value a year")
    write_classes(path, "annual_loss_ratio", LOSS_CLASSES, heading, tr("No loss"))
    return {"path": path, "name": tr("Annual loss"), "style": "own", "visible": True}
