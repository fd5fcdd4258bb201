"""Set-up from a local index, whose one package lends the test engine's libraries."""

import os
import shutil
import zipfile
from pathlib import Path

import processing_calls as calls
import pytest
from qgis import core

CASE = {"TANB0": 0.1, "TANB1": 0.1, "TANB2": 0.1, "D1": 0, "D2": 500}
WAVE = {"HEIGHT": 1, "CREST_DURATION": 300}


@pytest.fixture
def place(monkeypatch, in_engine):
    """The private environment's folder, on a machine with no engine yet."""
    from tsunami_toolbox.processing.interpreters import private_environment
    from tsunami_toolbox.processing.set_up import installing

    libraries = in_engine("import sysconfig; print(sysconfig.get_path('purelib'))")
    with zipfile.ZipFile("lent-1-py3-none-any.whl", "w") as wheel:
        wheel.writestr("lent.pth", libraries)
        wheel.writestr("lent-1.dist-info/METADATA", "Metadata-Version: 2.1\nName: lent\nVersion: 1")
        wheel.writestr("lent-1.dist-info/WHEEL", "Wheel-Version: 1.0\nRoot-Is-Purelib: true\n")
        wheel.writestr("lent-1.dist-info/RECORD", "")
    Path("requirements.txt").write_text("lent\n")
    monkeypatch.setattr(installing, "REQUIREMENTS", Path("requirements.txt").absolute())
    monkeypatch.setenv("PIP_NO_INDEX", "1")
    monkeypatch.setenv("PIP_FIND_LINKS", str(Path.cwd()))
    monkeypatch.setenv("BASE_PYTHON", os.environ["TSUNAMI_TOOLBOX_PYTHON"])
    monkeypatch.delenv("TSUNAMI_TOOLBOX_PYTHON")
    yield private_environment()
    shutil.rmtree(private_environment().parent, ignore_errors=True)


def machine_with(monkeypatch, **programs):
    """A PATH with only these shell scripts, and a QGIS that has no Python of its own."""
    from tsunami_toolbox.processing.set_up import builders

    Path("bin").mkdir()
    for name, script in programs.items():
        Path("bin", name).write_text(f"#!/bin/sh\n{script}\n")
        Path("bin", name).chmod(0o755)
    monkeypatch.setenv("PATH", str(Path("bin").absolute()))
    monkeypatch.setattr(builders, "FOLDERS", ())
    monkeypatch.setattr(builders, "qgis_python", lambda: None)


def python_saying(version, has_pip):
    return f"echo '[{version}, true, true, {str(has_pip).lower()}, \"/{version}\"]'"


def test_an_old_python_is_passed_over_and_the_new_engine_computes(place, monkeypatch):
    machine_with(
        monkeypatch, python3=python_saying([3, 9, 2], True), python='exec $BASE_PYTHON "$@"'
    )
    before = calls.run("check_set_up")
    assert not before["READY"] and "numba" in before["FINDINGS"]
    assert "older than Python 3.11" in before["FINDINGS"] and "Run Set up" in before["ADVICE"]
    feedback = calls.Watcher()
    engine = calls.run("set_up_engine", feedback)["ENGINE"]
    assert feedback.progress() == 100 and "Compiling the solvers" in feedback.steps
    assert [each.name for each in place.parent.iterdir()] == [place.name]
    assert calls.run("check_set_up")["ENGINE"] == engine == str(place / "bin/python")
    assert calls.run("profile_runup", **CASE, **WAVE)["RUNUP_M"] > 2  # a wall doubles a wave


def test_the_one_thing_to_install_is_named(place, monkeypatch):
    machine_with(monkeypatch, python3=python_saying([3, 12, 3], False))
    with pytest.raises(core.QgsProcessingException, match=r"^Install the package python3.12-venv"):
        calls.run("set_up_engine")
    assert "python3.12-venv" in calls.run("check_set_up")["ADVICE"]


def test_uv_is_used_and_a_failed_download_keeps_the_old_engine(place, monkeypatch):
    machine_with(monkeypatch, uv='echo "$1" >>asked; [ $1 = venv ] || ! echo Failed to fetch')
    place.mkdir(parents=True)
    (place / "old").write_text("kept")
    with pytest.raises(core.QgsProcessingException, match="could not be downloaded"):
        calls.run("set_up_engine")
    assert Path("asked").read_text().split() == ["venv", "pip"]
    assert [each.name for each in place.parent.rglob("*")] == [place.name, "old"]


def test_cancelling_ends_the_installer_and_leaves_nothing(place, monkeypatch):
    sleep = shutil.which("sleep")
    machine_with(monkeypatch, uv=f"[ $1 = venv ] && exit; echo $$ >pid; echo Prepared; {sleep} 99")
    assert calls.run("set_up_engine", calls.Watcher("Installing", lambda it: it.cancel())) == {}
    with pytest.raises(ProcessLookupError):
        os.kill(int(Path("pid").read_text()), 0)
    assert not list(place.parent.iterdir())
