"""Step 5: how many earthquakes to run onto the land, with the time and the error of each choice."""

from __future__ import annotations

from collections.abc import Callable
from functools import partial
from typing import Any

from qgis.PyQt.QtWidgets import QButtonGroup, QRadioButton

from ...processing.words import tr
from .page import Page
from .parts import Pile, text
from .session import Session
from .wording import doubt_of_time, duration, lack_of_room, size


def _names() -> dict[int, str]:
    return {
        12: tr("Trial, not for decisions"),
        50: tr("Screening"),
        300: tr("Study"),
        1000: tr("Thorough study"),
    }


class BudgetPage(Page):
    def __init__(self, session: Session) -> None:
        super().__init__(session, tr("Budget"), tr("How long may it take?"), "")
        self.buttons: dict[int, QRadioButton] = {}
        self.times: dict[int, Any] = {}
        self.errors: dict[int, Any] = {}
        self._choices, self._group = Pile(spacing=10), QButtonGroup(self)
        caution = tr(
            "The sampling error is the standard error of the flood's height above the sea. It does"
            " not include the errors of the data, or of the earthquakes' rates. The times are for"
            " this computer, and may be off by a factor of two."
        )
        self._caution = text(caution, is_small=True)
        self.lay_out(self._choices, self._caution)

    def is_reachable(self) -> bool:
        facts = self.session.facts
        if not (facts and super().is_reachable()):
            return False
        return not facts["count"] or bool(facts["offshore"] and facts["offshore"]["periods"])

    def enter(self) -> None:
        self.leave()
        stated = self.is_reachable() and (self.session.facts or {})["count"]
        counts = sorted({*_names(), stated}) if stated else []
        self.buttons, self.times, self.errors = {}, {}, {}
        self._choices.fill([self._choice(count, count == stated) for count in counts])
        self._caution.setVisible(bool(counts))
        if not counts:
            words = tr("Every event of this study's catalog is run.")
            self.purpose.setText(words if self.is_reachable() else "")
            return
        self.purpose.setText(
            tr(
                "The study floods the town with a sample of all possible earthquakes. A larger"
                " sample takes longer and has a smaller error. You can start small: a larger sample"
                " reuses the floods of a smaller one."
            )
        )
        ask, place = self.session.ask, self.session.place
        ask("errors", "sampling_errors", {**place, "counts": counts}, self._show_errors)
        for count in counts:
            then = partial(self._show_time, count)
            ask(f"time {count}", "study_plan", {**place, "count": count}, then)
            self.times[count].setText(self._waiting())

    def leave(self) -> None:
        self.session.queue.drop("errors", *(f"time {count}" for count in self.buttons))

    def refresh(self) -> None:
        self._choices.setEnabled(not self.session.is_working)
        for count, label in self.times.items():
            if label.text() == self._waiting() and not self.session.queue.is_asked(f"time {count}"):
                label.setText(tr("The time is not known."))

    def go_on(self, then: Callable[[], None]) -> None:
        session = self.session
        count = next((n for n, each in self.buttons.items() if each.isChecked()), None)
        if not session.facts or count in (None, session.facts["count"]):
            then()
            return

        def saved(facts: dict[str, Any]) -> None:
            session.record.count = facts["count"]
            session.take_facts(facts)
            then()

        self.leave()
        session.ask("count", "set_count", {**session.place, "count": count}, saved)

    def _waiting(self) -> str:
        return tr("Estimating the time…")

    def _choice(self, count: int, is_chosen: bool) -> Pile:
        name = _names().get(count, tr("As in the study file"))
        button = QRadioButton(tr("{name}: {count} earthquakes").format(name=name, count=count))
        font = button.font()
        font.setBold(True)
        button.setFont(font)
        self._group.addButton(button)
        button.setChecked(is_chosen)
        self.buttons[count], self.times[count] = button, text()
        self.errors[count] = text(is_small=True)
        lines = Pile(self.times[count], self.errors[count], spacing=0, indent=22)
        return Pile(button, lines, spacing=0)

    def _show_time(self, count: int, plan: dict[str, Any]) -> None:
        words = tr("About {time}, and {size} of disk.")
        self.times[count].setText(
            words.format(time=duration(plan["expected_seconds"]), size=size(plan["disk_mb"]))
            + doubt_of_time(plan)
            + lack_of_room(plan)
        )

    def _show_errors(self, found: dict[str, Any]) -> None:
        for count, percents in zip(found["counts"], found["height_error_percent"]):
            parts = [
                tr("{percent}% at {years} years").format(percent=f"{each:.0f}", years=f"{years:g}")
                for years, each in zip(found["return_periods"], percents)
                if each is not None
            ]
            words = tr("Sampling error: {errors}").format(errors=", ".join(parts))
            self.errors[count].setText(words if parts else tr("The sampling error is not known."))
