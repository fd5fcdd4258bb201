"""The assumptions and the caution that stand under a map."""

from __future__ import annotations

from pathlib import PureWindowsPath
from typing import Any

from ..words import is_translated, tr, translated
from .headings import SCENARIO_TOOLS, grouped
from .record import Subject

MAX_NAMES, LEAST_SHARE = 6, 0.02
COARSER, SAME_AREA = 1.5, 1.02  # times; as in the report
Note = tuple[str, str]  # heading and text
LONGEST_PERIOD = 100_000.0  # years; a longer one comes from the tail of the tide, and means little


def caution_of(subject: Subject) -> str:
    text = tr(
        "Caution: this is a model result, not an official evacuation map. A real tsunami can flood"
        " farther, deeper and sooner, and land shown dry is not proven safe. Grey areas are not"
        " modelled: their hazard is unknown."
    )
    if subject.facts.get("tool") == "hazard-map":
        text += " " + tr("Events even slightly rarer than this return period are left out.")
    reach = subject.facts.get("reach")
    if reach and reach["reached_share"] > SAME_AREA * reach["flooded_share"]:
        rarer = tr(
            "The study's rarest floods, about once in {years} years, cover {share} of the modelled"
            " land."
        )
        period = float(f"{1 / reach['rarest_probability']:.2g}")
        if period > LONGEST_PERIOD:
            rarer = tr(
                "The study's rarest floods, less than once in {years} years, cover {share} of the"
                " modelled land."
            )
        years = grouped(min(period, LONGEST_PERIOD))
        text += " " + rarer.format(years=years, share=_percent(reach["reached_share"]))
    return text + " " + tr("Follow the instructions of the local authorities.")


def notice_of(subject: Subject) -> str:
    """What stands under the title, because the map misleads without it."""
    facts, sentences = subject.facts, []
    reach = facts.get("reach") or {}
    if facts.get("invented"):
        sentences.append(
            tr(
                "DEMO: this coast is invented. It is no real place, and the map is not for"
                " planning."
            )
        )
    if (facts.get("grade") or {}).get("level") == "screening":
        sentences.append(tr("SCREENING: not for design or evacuation maps."))
    if name := facts.get("lone_scenario"):
        sentences.append(tr("This map rests on one scenario, {name}.").format(name=name))
    if reach.get("is_cut_off"):
        sentences.append(tr("The flood goes on beyond the edge of the modelled area."))
    return "\n".join(sentences)


def detail_of(subject: Subject, cell: float, dem_cell: float) -> str:
    """Both sizes are in metres. That of the DEM is 0 if it is not known."""
    size, coarse = (grouped(float(f"{each:.2g}")) for each in (cell, dem_cell))
    sentences = [tr("The model's cells are {size} m wide.").format(size=size)]
    if computed := subject.facts.get("subgrid_cell_m"):
        text = tr("The model's cells are {computed} m wide, and the map's are {size} m.")
        sentences = [text.format(computed=grouped(float(f"{computed:.2g}")), size=size)]
    elif "subgrid" in subject.facts.get("physics", ()):
        text = tr("The map's cells are {size} m wide, and the model's are wider.")
        sentences = [text.format(size=size)]
    if dem_cell > COARSER * cell:
        text = tr("The elevation data have cells of {coarse} m, so smaller features are missing.")
        sentences.append(text.format(coarse=coarse))
    if below := (subject.facts.get("reach") or {}).get("below_sea_level_m"):
        text = tr(
            "Some flooded land lies up to {below:g} m below sea level in the elevation data. That"
            " may be a basin or an error of the data."
        )
        sentences.append(text.format(below=below))
    return " ".join([*sentences, tr("The arrow points to true north.")])


def translation_notice() -> str:
    """In English too, for whoever checks a sheet in a language that they cannot read."""
    english = "Machine-translated from English."
    own = tr("This sheet was translated by machine, and may have errors of wording.")
    return f"{own} ({english})" if is_translated() else ""


def assumptions_of(subject: Subject) -> list[Note]:
    facts = subject.facts
    if not facts:
        text = tr(
            "Unknown. This raster carries no record of the toolbox, so its sources, method, sea"
            " level and units must be taken from whoever made it."
        )
        return [(tr("Assumptions"), text)]
    is_hazard = facts["tool"] in SCENARIO_TOOLS or "events" in facts
    notes = [
        grade_note(facts),
        (tr("Sources"), _sources(facts) or tr("Not recorded.") * is_hazard),
        (tr("Method"), _method(facts) or tr("Not recorded.") * is_hazard),
        (tr("Tide and sea level"), _sea_level(facts)),
        (tr("Elevation models"), _listed([path.name for path in subject.dem_files()])),
    ]
    return [note for note in notes if note[1]]


def credits_of(*records: dict[str, Any]) -> str:
    """The lines that the licences of downloaded data ask for, in their own words."""
    lines = {line for each in records for line in (each.get("credit"), *each.get("credits", []))}
    text = "; ".join(sorted(filter(None, lines)))
    return text and f"{tr('Data credits')}: {text}."


def grade_note(facts: dict[str, Any]) -> Note:
    """With the reasons of its weakest inputs. The text is empty for a map that has no grade."""
    grade = facts.get("grade") or {}
    level = grade.get("level", "")
    said = {
        "screening": tr("This is a screening."),
        "provisional": tr("The study is provisional."),
        "study": tr("No input falls short of what a study needs."),
    }
    weakest = (each for each in grade.get("parts", []) if each["level"] == level != "study")
    reasons = [each["reason"] for each in weakest]
    if level != "screening":  # or a part that was not graded would pass for a sound one
        reasons += [each["caveat"] for each in grade.get("parts", []) if each.get("caveat")]
    return tr("Grade"), " ".join([said.get(level, ""), *map(translated, reasons)])


def _sources(facts: dict[str, Any]) -> str:
    if "events" in facts:
        text = _shares(facts["sources"]) if facts.get("sources") else _catalog(facts)
        if facts["branches"] and not facts.get("branch") and facts.get("percentile") is None:
            text += " " + tr("The rates are the mean of the branches {names}").format(
                names=_listed(facts["branches"])
            )
        return text
    if facts.get("event"):
        return " ".join(filter(None, (facts["event"], facts.get("realization")))) + "."
    if file := facts.get("source") or facts.get("fault"):
        is_landslide = "landslide" in facts.get("physics", ())
        text = tr("The landslide in {file}.") if is_landslide else tr("The earthquake in {file}.")
        return text.format(file=_name(file))
    if file := facts.get("series") or facts.get("boundary_series"):
        text = tr("The wave in {file}.").format(file=_name(file))
    elif facts.get("height"):
        text = tr("A wave {height:g} m high, whose crest lasts {seconds:g} s.").format(
            height=facts["height"], seconds=facts["crest_duration"]
        )
    else:
        return tr("Each transect's own wave.") if facts.get("method") else ""
    if facts.get("wave_depth"):
        text += " " + tr("It is given in {depth:g} m of water.").format(depth=facts["wave_depth"])
    return text


def _shares(sources: list[dict[str, Any]]) -> str:
    """`sources` are the largest first."""
    named = [each for each in sources[:MAX_NAMES] if each["share"] >= LEAST_SHARE] or sources[:1]
    lines = [f"{_percent(each['share'])} {_source(each)}" for each in named]
    if others := sources[len(named) :]:
        lines.append(f"{_percent(sum(each['share'] for each in others))} {tr('all other sources')}")
    return "\n".join([tr("Shares of this map's hazard on flooded land:"), *lines, _only()])


def _percent(share: float) -> str:
    return "< 1\u00a0%" if share < 0.005 else f"{100 * share:.0f}\u00a0%"


def _source(source: dict[str, Any]) -> str:
    details = []
    if magnitudes := source["magnitudes"]:
        details.append("Mw\u00a0" + "\u2013".join(dict.fromkeys(f"{m:.1f}" for m in magnitudes)))
    if years := source["return_period"]:
        details.append(tr("{number} years").format(number=grouped(float(f"{years:.3g}"))))
    return str(source["name"]) + (f" ({', '.join(details)})" if details else "")


def _catalog(facts: dict[str, Any]) -> str:
    """For a map that has no shares. The rarest events come first, as they flood the most."""
    events = sorted(facts["events"], key=lambda event: -event["return_period"])
    if zones := facts.get("zones"):
        text = tr("{count} scenarios from the zones {names}")
        return f"{text.format(count=len(events), names=_listed(zones))} {_only()}"
    return f"{_listed([_event(each) for each in events])} {_only()}"


def _only() -> str:
    return tr("Sources outside the study's catalog are not counted.")


def _event(event: dict[str, Any]) -> str:
    text = (
        tr("{event} ({years} years, {count} variants)")
        if event["realizations"] > 1
        else tr("{event} ({years} years)")
    )
    years = grouped(float(f"{event['return_period']:.3g}"))
    return text.format(event=event["event"], years=years, count=event["realizations"])


def _method(facts: dict[str, Any]) -> str:
    own = "2d" if facts["tool"] == "simulate" else facts.get("method")
    methods = facts.get("methods") or ([own] if own else [])
    names = {
        "flume": tr("Run-up by the 1D shallow-water equations on transects."),
        "database": tr("Run-up from a database of 1D runs, on transects."),
        "hybrid": tr("Run-up by shallow water and a RANS model with a smooth bed, on transects."),
        "synolakis": tr("Run-up by Synolakis's formula, on transects."),
        "madsen-schaffer": tr("Run-up by Madsen and Schäffer's formula, on transects."),
        "2d": tr("2D shallow-water equations."),
        "other": tr("Rasters of another model."),
    }
    sentences = [names.get(method, f"{method}.") for method in methods]
    if set(methods) - {"2d", "other"}:
        sentences.append(tr("Transects omit focusing, edge waves and harbour resonance."))
    sentences += _physics(facts)
    friction = facts.get("manning_raster") or facts.get("manning")
    if own in ("flume", "2d") and friction is not None:
        value = _name(friction) if isinstance(friction, str) else f"{friction:g}"
        sentences.append(tr("Manning's n: {value}.").format(value=value))
    if isinstance(walls := facts.get("walls"), dict):
        text = (
            tr("The walls and levees of {file} are assumed to hold, even when overtopped.")
            if walls["failure_depth_m"] is None
            else tr("The walls and levees of {file} are assumed to fail when overtopped.")
        )
        sentences.append(text.format(file=walls["file"]))
        if _is_in_some(facts, "walls"):
            sentences.append(tr("Only some scenarios have them."))
    if facts["tool"] != "scenarios" and facts.get("duration"):
        sentences.append(
            tr("Only the first {minutes:.0f} min are simulated.").format(
                minutes=facts["duration"] / 60
            )
        )
    if facts.get("nodata_is_dry"):
        sentences.append(tr("Nodata in other models' rasters is read as dry."))
    return " ".join(sentences)


def _physics(facts: dict[str, Any]) -> list[str]:
    names = {
        "horizontal_motion": tr("horizontal motion of slopes"),
        "kajiura": tr("Kajiura's filter"),
        "rupture_timing": tr("rupture in time"),
        "elastic_earth": tr("elastic Earth"),
        "dispersion": tr("dispersion"),
        "second_order": tr("second-order advection"),
        "subgrid": tr("subgrid ground in coarser cells"),
    }
    found = [
        tr("{physics} (in some scenarios)").format(physics=text)
        if _is_in_some(facts, key)
        else text
        for key, text in names.items()
        if key in facts.get("physics", ())
    ]
    return [tr("Added physics: {names}.").format(names=", ".join(found))] if found else []


def _is_in_some(facts: dict[str, Any], physics: str) -> bool:
    """The record of a catalog's map counts the floods that have each kind of physics."""
    total = facts.get("flood_count")
    return bool(total and facts["physics"].get(physics, total) < total)


def _sea_level(facts: dict[str, Any]) -> str:
    sentences = []
    if facts.get("tide_methods"):
        (low, high), methods = facts["stages"], ", ".join(map(tr, facts["tide_methods"]))
        text = tr("Tide of {file} ({methods} method), simulated from {low:+.2f} to {high:+.2f} m.")
        if low == high:
            text = tr("Tide of {file} ({methods} method), simulated only at {low:+.2f} m.")
        sentences.append(text.format(file=facts["tide"], methods=methods, low=low, high=high))
    elif facts.get("still_level") is not None:
        sentences.append(
            tr(
                "The sea stands at {level:g} m in the DEM's datum; a higher tide floods more."
            ).format(level=facts["still_level"])
        )
    elif "events" in facts:
        sentences.append(tr("The tide is left out; a higher tide floods more."))
    if facts.get("msl") is not None:
        sentences.append(
            tr("Mean sea level is at {level:g} m in the DEM's datum.").format(level=facts["msl"])
        )
    if (tidal := (facts.get("sea") or {}).get("tidal")) and tidal["level"] > 0:
        text = tr("The tidal zone lies under {level:.2f} m, and is not counted as flooded land.")
        sentences.append(text.format(level=tidal["level"]))
    if facts.get("sea_level_rise"):
        sentences.append(tr("Sea-level rise: {rise:g} m.").format(rise=facts["sea_level_rise"]))
    if sentences:
        sentences.append(tr("No storm surge or wind waves are added."))
    return " ".join(sentences)


def _listed(names: list[str]) -> str:
    text = "; ".join(names[:MAX_NAMES])
    if names[MAX_NAMES:]:
        text = tr("{names}; and {count} more").format(names=text, count=len(names) - MAX_NAMES)
    return text and f"{text}."


def _name(path: str) -> str:
    """Of a path of any system."""
    return PureWindowsPath(path).name
