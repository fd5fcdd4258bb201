"""What the sheet tells a resident."""

from __future__ import annotations

from typing import Any

from ...words import tr, translated
from ..headings import SCENARIO_TOOLS, grouped
from ..notes import Note, grade_note
from ..record import Subject
from .plan import REFUGE, Plan

WALKING = 1.5  # m/s; anything faster is a run


def instructions(plan: Plan) -> list[Note]:
    way = [tr("Roads may be blocked, so do not drive.")]
    if plan.routes:
        way.append(tr("Follow the arrows to safe ground."))
    else:
        way.append(tr("Go inland and uphill to safe ground."))
    if any(each.kind == REFUGE for each in plan.places):
        way.append(tr("If that is too far, climb a marked tower or building."))
    else:
        way.append(tr("If you cannot get there, go high up in a strong building."))
    return [
        (
            tr("Know the signs"),
            tr(
                "The ground shakes strongly or for a long time. The sea suddenly falls, rises or"
                " roars. One sign is enough."
            ),
        ),
        (
            tr("Leave at once"),
            tr(
                "Protect yourself during the shaking, and go as soon as you can move. Do not wait"
                " for an official warning. If one comes, obey it."
            ),
        ),
        (tr("Go on foot"), " ".join(way)),
        (
            tr("Stay there"),
            tr(
                "Waves can come for many hours, and the first may not be the largest. Go back only"
                " when officials say that it is safe."
            ),
        ),
    ]


def time_of_water(subject: Subject) -> str:
    """Rounded down. The record has the time by which a tenth of the zone is under water."""
    basis = subject.facts.get("evacuation_basis") or {}
    minutes = int((basis.get("flood_time_s") or 0) // 60)
    minutes -= minutes % 5 if minutes > 20 else 0
    if minutes < 2:
        return tr("The water may come within minutes of an earthquake.")
    if basis.get("is_time_assumed"):
        text = tr(
            "This plan assumes that the water comes {minutes} minutes after the earthquake. It may"
            " come sooner."
        )
    else:
        text = tr(
            "The water can come {minutes} minutes after the earthquake, and sooner at the shore or"
            " in another tsunami."
        )
    return text.format(minutes=minutes)


def explanations(subject: Subject, plan: Plan) -> list[Note]:
    facts = subject.facts
    notes = (tr("The flood"), _flood(facts)), (tr("The walk"), _walk(facts, plan))
    return [each for each in (*notes, grade_note(facts)) if each[1]]


def warnings_of(subject: Subject, plan: Plan) -> list[str]:
    """The serious ones; and moderate ones about the walks, since those change the colours."""
    found = [(1, subject.record.get("basis", {})), *((1, each) for each in plan.records)]
    details = [
        each
        for least, record in ((2, subject.record), *found)
        for each in record.get("warning_details", [])
        # The notice under the title already says that it is a screening.
        if each["rank"] <= least and each["for_client"] and each.get("cause") != "screening"
    ]
    details.sort(key=lambda each: each["rank"])
    return list(dict.fromkeys(translated(each["for_client"]) for each in details))


def caution() -> str:
    return tr(
        "This map comes from a computer model. A real tsunami can reach farther, so go on inland"
        " and uphill if you can. Grey land was not assessed: do not count on it as safe. Always"
        " follow the instructions of the local authorities."
    )


def _flood(facts: dict[str, Any]) -> str:
    years = (facts.get("evacuation_basis") or {}).get("return_period")
    if years and years > 0:
        text = tr(
            "The map shows land that a tsunami floods about once in {years} years, on average, or"
            " more often. That can happen at any time, and rarer tsunamis reach farther."
        )
        return text.format(years=grouped(round(years)))
    if facts.get("flood_tool") in SCENARIO_TOOLS:
        return tr("The map shows the flood of one possible tsunami. Others may reach farther.")
    text = tr("The map shows the flood in {file}. How likely that is was not recorded.")
    return text.format(file=str(facts.get("flood", "")).replace("\\", "/").rpartition("/")[2])


def _walk(facts: dict[str, Any], plan: Plan) -> str:
    speed = facts.get("level_speed") or facts["speed"]
    if speed > WALKING:
        text = tr("The times are for a person who runs at {speed} km/h on level ground.")
    else:
        text = tr("The times are for a person who walks at {speed} km/h on level ground.")
    sentences = [
        text.format(speed=f"{3.6 * speed:.1f}"),
        tr("Crowds, debris and darkness make it slower."),
    ]
    if not (facts.get("cover") or facts.get("barriers")):
        sentences.append(tr("The times take no account of buildings and fences in the way."))
    given = [facts, *(each.get("parameters", {}) for each in plan.records)]
    if any(each.get("roads") and not each.get("bridges_out") for each in given):
        sentences.append(tr("The map assumes that bridges still stand."))
    delays = [each["delay"] for each in given[1:] if each.get("delay") is not None]
    if plan.routes and delays:
        text = tr("The routes are for people who set out within {minutes} minutes.")
        sentences.append(text.format(minutes=f"{delays[0] / 60:.3g}"))
    return " ".join(sentences)
