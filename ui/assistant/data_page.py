"""Step 2: what would be downloaded and under which licences, or the user's own data."""

from __future__ import annotations

from collections.abc import Callable
from copy import deepcopy
from typing import Any

from qgis.PyQt.QtWidgets import QCheckBox, QTabBar

from ...processing.words import tr
from .own_data import OwnData, assigned_crs
from .page import Page
from .parts import Findings, Pile, push, text
from .session import Session
from .wording import kind_name, size


class DataPage(Page):
    def __init__(self, session: Session) -> None:
        purpose = tr("Download public data, give your own, or do both. Your own come first.")
        super().__init__(session, tr("Data"), tr("Which data?"), purpose)
        self.kinds: dict[str, QCheckBox] = {}
        self._rows, self._total, self.findings = Pile(spacing=3), text(), Findings()
        self.download, self.own = push(tr("Agree and download"), self._download), OwnData()
        self._public = Pile(self._total, self.download, self.findings, self._rows)
        self.sides = QTabBar()
        self.sides.addTab(tr("Public data"))
        self.sides.addTab(tr("My own data"))
        self.lay_out(self.sides, self._public, self.own)
        self.own.changed.connect(self._take_own)
        self.sides.currentChanged.connect(lambda _: self.refresh())

    def is_reachable(self) -> bool:
        record = self.session.record
        return bool(record.is_drawn and record.area and record.title)

    def can_go_on(self) -> bool:
        downloads = self.session.downloads
        if not downloads or downloads["is_elsewhere"]:  # the study would get another town's tide
            return False
        return bool(downloads["has_dem"] or "dem" in self.session.record.own)

    def enter(self) -> None:
        self.own.show_files(self.session.record.own)
        self.findings.show_findings([])
        self._ask()

    def leave(self) -> None:
        self.session.queue.drop("downloads")

    def refresh(self) -> None:
        session, downloads = self.session, self.session.downloads
        self._public.setVisible(self.sides.currentIndex() == 0)
        self.own.setVisible(self.sides.currentIndex() == 1)
        for each in (self._rows, self.own):
            each.setEnabled(not session.is_working)
        chosen = self._chosen() if downloads else []
        self.download.setEnabled(bool(chosen) and not session.is_working)
        if not downloads:
            words = ""
        elif chosen:
            words = tr(
                "The ticked data are about {size}. By downloading them you accept their licences,"
                " and their servers learn where your box is."
            ).format(size=size(sum(each["megabytes"] for each in chosen)))
        elif downloads["has_dem"]:
            words = tr("The data are downloaded. Choose Next to see them on the map.")
        else:
            words = tr("Tick the data to download, or give your own DEMs.")
        self._total.setText(words)

    def go_on(self, then: Callable[[], None]) -> None:
        if self.session.is_written:
            then()
        else:
            self._write(then)

    def _chosen(self) -> list[dict[str, Any]]:
        plan = (self.session.downloads or {}).get("plan", [])
        return [row for row in plan if self.kinds[row["kind"]].isChecked()]

    def _ask(self) -> None:
        session = self.session
        session.downloads = None
        self._rows.fill([])
        arguments = {"area": session.record.area, "folder": str(session.data_folder)}
        session.ask("downloads", "downloads_for", arguments, self._show)

    def _show(self, downloads: dict[str, Any]) -> None:
        self.kinds, rows = {}, []
        for each in downloads["plan"]:
            kind, is_there = each["kind"], each["kind"] in downloads["present"]
            reason = downloads["missing"].get(kind)
            state = tr("downloaded") if is_there else size(each["megabytes"])
            box = QCheckBox(f"{kind_name(kind)} ({tr('not found') if reason else state})")
            # After a download, what is absent was not found or not wanted.
            box.setChecked(not (downloads["present"] or kind in self.session.record.own))
            box.toggled.connect(lambda _: self.refresh())
            licence = tr("{source}. Licence: {licence}.").format(**each)
            about = text(self.session.plain(reason) if reason else licence, is_small=True)
            rows.append(Pile(box, Pile(about, indent=22), spacing=0))
            self.kinds[kind] = box
        self._rows.fill(rows)
        self.session.downloads = downloads
        if downloads["is_elsewhere"]:
            words = tr(
                "The study's folder holds downloads that do not cover this box. Download again, or"
                " go back and choose another folder."
            )
            self.findings.show_findings([words])
        elif downloads["problem"]:
            self.findings.show_findings([self.session.plain(downloads["problem"])])

    def _take_own(self) -> None:
        self.session.record.own = self.own.files()
        self.session.keep()

    def _download(self) -> None:
        def done(result: dict[str, Any]) -> None:
            self.findings.show_findings(self.session.warnings(result.get("warning_details", [])))
            if self.isVisible():
                self._ask()

        parameters = {
            "AREA": _extent((self.session.downloads or {})["area"]),
            "WHAT": [each["kind"] for each in self._chosen()],
            "YES": True,
            "OUTPUT_DIR": str(self.session.data_folder),
        }
        self.session.run(tr("Downloading"), "download", parameters, done)

    def _write(self, then: Callable[[], None]) -> None:
        session, record = self.session, self.session.record
        inputs = deepcopy(session.inputs())

        def keep(result: dict[str, Any]) -> None:
            record.written_from, record.state = inputs, ""
            graded = result["grade"]["reasons"]  # the next page lists these by itself
            found = [
                each
                for each in result.get("warning_details", [])
                if not any(reason in each["message"] for reason in graded)
                and each.get("cause") != "trial"  # the budget can still change
            ]
            record.data_warnings = session.warnings(found)
            session.keep()
            session.read_study()

        def done(result: dict[str, Any]) -> None:
            keep(result)
            then()

        def stopped() -> None:
            if session.job and session.job.feedback.result:  # Cancel came too late
                keep(session.job.feedback.result)

        has_downloads = session.downloads and session.downloads["present"]
        parameters = {
            **{kind.upper(): value for kind, value in record.own.items()},
            "AREA": _extent(record.area),
            "COUNT": record.count or None,
            "DEM_CRS": assigned_crs(record.own.get("dem", [])),
            "TITLE": record.title,
            "DATA": str(session.data_folder) if has_downloads else None,
            "OUTPUT_DIR": str(record.folder),
        }
        session.map.remove("data")
        title = tr("Preparing the data and writing the study")
        session.run(title, "new_study", parameters, done, stopped)


def _extent(area: list[float] | None) -> str:
    """With its CRS, so that QGIS does not read it in the project's."""
    west, south, east, north = area or [0.0] * 4
    return f"{west},{east},{south},{north} [EPSG:4326]"
