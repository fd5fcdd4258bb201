"""Step 4: the source zones that reach the town, and the hazard in deep water off it."""

from __future__ import annotations

from collections.abc import Callable
from typing import Any

from qgis.core import QgsExpression

from ...processing.base import ToolAlgorithm
from ...processing.parameters import File, FolderOutput
from ...processing.words import tr
from ..charts import colours
from ..charts.axes import Axis
from ..charts.chart import Chart
from ..charts.marks import DASHED, Curve, Dots, Mark, Rule
from ..charts.plot import Plot
from ..fields import row
from ..files import open_file
from ..probe.view import years_label
from .map_layers import WORLD
from .page import Page
from .parts import Findings, Pile, entry, push, text
from .session import Session

NEAR = 5.0  # degrees round the offshore point
COMMONEST, RAREST = 0.1, 5e-5  # a year: the rates that the chart shows


class StudyOffshore(ToolAlgorithm):
    """The study's own first step, which the run then finds in its cache. Not in the toolbox."""

    tool, title, group_id, help = "queries.study_offshore", "Offshore hazard", "zones", ""
    inputs = (File("study", "Study file", ""), FolderOutput("output_dir", "Output folder", ""))


class SourcesPage(Page):
    def __init__(self, session: Session) -> None:
        super().__init__(session, tr("Sources"), tr("Where do tsunamis come from?"), "")
        self.compute = push(tr("Compute the offshore hazard"), self._compute)
        self.plot, self.levels, self.findings = Plot(), Pile(), Findings()
        self.plot.setFixedHeight(200)
        caution = tr(
            "These are not flood heights: a wave grows several times on its way to the shore."
            " Landslides, volcanoes and most crustal faults are not included."
        )
        self.report = push(tr("Open the offshore report"), self._open_report)
        views = row(
            push(tr("Show the star"), self._look_at_star),
            push(tr("Show all zones"), lambda: session.map.look_at(WORLD, 1.0)),
            stretched=(0, 1),
        )
        self.answer = Pile(views, self.plot, self.levels, text(caution, is_small=True), self.report)
        self.lay_out(self.compute, self.findings, self.answer)

    @property
    def _offshore(self) -> dict[str, Any] | None:
        return self.session.facts and self.session.facts["offshore"]

    def can_go_on(self) -> bool:
        facts, offshore = self.session.facts, self._offshore
        return bool(facts and (not facts["count"] or (offshore and offshore["periods"])))

    def go_on(self, then: Callable[[], None]) -> None:
        if self.session.facts and self.session.facts["area"]:
            self.session.map.look_at(self.session.facts["area"])
        then()

    def enter(self) -> None:
        facts, offshore = self.session.facts, self._offshore
        has_zones = bool(facts and facts["count"])
        self.compute.setVisible(has_zones and not offshore)
        self.answer.setVisible(bool(offshore and offshore["periods"]))
        self.findings.show_findings(
            self.session.warnings((offshore or {}).get("warning_details", []))
        )
        if facts is None:
            words = ""
        elif not has_zones:
            words = tr("This study has its own catalog of events, and uses no source zones.")
        elif not offshore:
            words = tr(
                "The toolbox knows the world's subduction zones. It can find how often their"
                " earthquakes send waves of each height to deep water off the town. That takes a"
                " few minutes, and the study reuses the waves."
            )
        elif not offshore["periods"]:
            words = tr("The town is not assessed, so the study cannot be run.")
        else:
            words = tr(
                "The curve shows how often waves pass the star on the map, where the sea is"
                " {depth} m deep. Check that the star lies off your coast."
            ).format(depth=f"{offshore['depth_m']:,}")
            self._show(offshore)
        self.purpose.setText(words)

    def leave(self) -> None:
        self.session.map.remove("zones")
        self.session.map.set_visible("data", True)

    def refresh(self) -> None:
        self.compute.setEnabled(not self.session.is_working)

    def _compute(self) -> None:
        parameters = {key.upper(): value for key, value in self.session.place.items()}
        title = tr("Computing the offshore hazard")
        self.session.run(
            title, StudyOffshore().create(), parameters, lambda _: self.session.read_study()
        )

    def _open_report(self) -> None:
        if self._offshore:
            open_file(self._offshore["report"])

    def _show(self, offshore: dict[str, Any]) -> None:
        self.plot.show_chart(offshore_chart(offshore))
        self.levels.fill([_level(each) for each in offshore["periods"]])
        names = ", ".join(map(QgsExpression.quotedString, offshore["zones"]))
        zones = {
            "name": tr("Source zones"),
            "style": "zones",
            "filter": names and f"name IN ({names})",
        }
        point = {"name": tr("Offshore point"), "style": "offshore_point"}
        layers = [{**zones, "path": offshore["zones_layer"]}, {**point, "path": offshore["point"]}]
        self.session.map.show_world()
        self.session.map.set_visible("data", False)
        self.session.map.show("zones", [{**e, "is_raster": False} for e in layers if e["path"]])
        self._look_at_star()

    def _look_at_star(self) -> None:
        if self._offshore:
            lon, lat = self._offshore["lon"], self._offshore["lat"]
            self.session.map.look_at((lon - NEAR, lat - NEAR, lon + NEAR, lat + NEAR), 1.0)


def _level(period: dict[str, Any]) -> Pile:
    if not period["level_m"]:
        words = tr("These zones send no wave as often as once in {years} years")
        return entry(words.format(years=f"{period['years']:g}"))
    title = tr("Once in {years} years: {height} m offshore").format(
        years=f"{period['years']:g}", height=f"{period['level_m']:.2f}"
    )
    return entry(title, ", ".join(f"{name} {share:.0%}" for name, share in period["shares"]))


def offshore_chart(offshore: dict[str, Any]) -> Chart:
    curve, periods = offshore["curve"], offshore["periods"]
    rates = [1 / each["years"] for each in periods]
    low, high = min(RAREST, min(rates) / 2), max(COMMONEST, 2 * max(rates))
    marks: list[Mark] = [Rule(1 / each["years"], years_label(each["years"])) for each in periods]
    levels, spread = curve["level_m"], tr("16th and 84th percentiles")
    lines = {name: [each or None for each in curve[name]] for name in ("rate", "p16", "p84")}
    marks.append(Curve(levels, lines["rate"], colours.BLUE, tr("Mean"), 2.5))
    marks += [Curve(levels, lines[n], colours.GREY, spread, 1.0, DASHED) for n in ("p16", "p84")]
    for each, rate in zip(periods, rates):
        if each["level_m"]:
            marks.append(Dots([each["level_m"]], [rate], colours.INK, 4))
    last = max([h for h, rate in zip(levels, curve["rate"]) if rate >= low], default=levels[-1])
    across = Axis(tr("Height above the still sea, in deep water (m)"), 0, 1.25 * last)
    return Chart(across, Axis(tr("Times a year"), low, high, is_log=True), marks)
