"""Set-up from a local index: its failures, and how it replaces an engine that is in use."""

import os
import threading
import time
from pathlib import Path

import processing_calls as calls
import pytest
from mock_machine import WORKS, Machine, answer, failing
from qgis import core

CASE = {"TANB0": 0.1, "TANB1": 0.1, "TANB2": 0.1, "D1": 0, "D2": 500}
WAVE = {"HEIGHT": 1, "CREST_DURATION": 300}
ENGINE = os.environ.get("TSUNAMI_TOOLBOX_PYTHON", "")
NO_WHEEL = "ERROR: No matching distribution found for netCDF4>=1.6"
RETRY = "WARNING: Retrying after connection broken by "


@pytest.fixture
def machine(monkeypatch):
    made = Machine(monkeypatch)
    yield made
    made.close()


def refusal(**parameters):
    with pytest.raises(core.QgsProcessingException) as caught:
        calls.run("set_up_engine", **parameters)
    return str(caught.value)


def test_an_old_python_is_passed_over_and_the_new_engine_computes(machine, in_engine):
    machine.write_package(in_engine("import sysconfig; print(sysconfig.get_path('purelib'))"))
    machine.program("opt/qgis/bin/python3", answer("3.9.2"))
    machine.program("bin/python", WORKS)
    before = calls.run("check_set_up")
    assert not before["READY"]
    assert "older than Python 3.11" in before["FINDINGS"] and "Run Set up" in before["ADVICE"]
    feedback = calls.Watcher()
    engine = calls.run("set_up_engine", feedback)["ENGINE"]
    assert feedback.progress() == 100 and "Compiling the solvers" in feedback.steps
    assert machine.left_in_profile() == ["engine"]
    assert calls.run("check_set_up")["ENGINE"] == engine == str(machine.place / "bin/python")
    assert calls.run("profile_runup", **CASE, **WAVE)["RUNUP_M"] > 2  # a wall doubles a wave


def test_the_check_names_the_packages_that_a_python_lacks(machine):
    machine.program("opt/qgis/bin/python3", WORKS.replace('"$@"', '-S "$@"'))
    assert "numba" in calls.run("check_set_up")["FINDINGS"]


def test_the_one_thing_to_install_is_named(machine):
    machine.program("bin/python3", answer("3.12.3", has_pip=False))
    assert refusal().startswith("Install the package python3.12-venv")
    assert "python3.12-venv" in calls.run("check_set_up")["ADVICE"]


def test_a_given_python_that_is_not_there_is_named(machine):
    error = refusal(PYTHON=machine.root / "python")
    assert "PYTHON" in error and "There is no such file." in error


def test_pips_own_words_for_a_missing_wheel_are_understood(machine):
    machine.program("bin/python3", answer("3.13.1") + WORKS)
    Path("requirements.txt").write_text("lent\nnetCDF4>=1.6\n")
    first = refusal().splitlines()[0]
    assert "no wheel of netCDF4" in first and "3.13.1" in first and "Install Python 3.12" in first
    assert not machine.left_in_profile()


@pytest.mark.parametrize(
    "output",
    [
        "ERROR: Cannot install numba\nAdditionally, some packages in these conflicts have no"
        " matching distributions available for your environment:\n    llvmlite\nERROR: Resolution",
        "Because llvmlite==0.46.0 has no wheels with a matching platform tag",
        "Because all versions of llvmlite have no\n   usable wheels and you require it",
    ],
)
def test_a_missing_wheel_of_a_dependency_is_named(machine, output):
    machine.program("bin/python3", failing("3.14.0", output))
    assert "no wheel of llvmlite" in refusal().splitlines()[0]


def test_python_3_12_is_not_advised_or_downloaded_where_it_has_just_failed(machine):
    machine.program("bin/python3", failing("3.12.4", NO_WHEEL))
    error = refusal(DOWNLOAD_PYTHON=True)
    assert "netCDF4 for this system, even for Python 3.12" in error and "conda-forge" in error
    assert "Install Python" not in error and "DOWNLOAD_PYTHON" not in error


@pytest.mark.parametrize(
    ("output", "advice"),
    [
        (f"{RETRY}NewConnectionError\n{NO_WHEEL}", "Check the connection"),
        (f"{RETRY}SSLError(CERTIFICATE_VERIFY_FAILED)\n{NO_WHEEL}", "PIP_CERT"),
        ("OSError: [Errno 28] No space left on device", "The disk is full"),
        ("HINT: this system does not have Windows Long Path support enabled.", "--profiles-path"),
    ],
)
def test_a_failure_that_is_not_the_pythons_stops_at_once_with_its_remedy(machine, output, advice):
    for version in ("3.11", "3.12"):
        machine.program(f"bin/python{version}", failing(f"{version}.1", output))
    assert advice in refusal().splitlines()[0]
    assert len(Path("used").read_text().splitlines()) == 1


def test_a_python_without_ssl_is_not_taken_for_a_lost_connection(machine):
    output = f"{RETRY}SSLError(the SSL module is not available.)\n{NO_WHEEL}"
    machine.program("bin/python3", failing("3.12.1", output))
    error = refusal()
    assert "lacks the ssl module" in error and "DOWNLOAD_PYTHON" in error


def test_output_in_a_code_page_is_read(machine, monkeypatch):
    monkeypatch.setattr("locale.getpreferredencoding", lambda _=False: "cp1252")
    machine.program("bin/python3", failing("3.12.1", r"Acc\350s refus\351 \201"))
    assert "Accès refusé" in refusal()


def test_uv_is_used_and_a_failed_download_keeps_the_old_engine(machine):
    script = 'echo "$1 $UV_PYTHON_DOWNLOADS" >>asked; [ $1 != pip ] || ! echo Failed to fetch'
    machine.program("bin/uv", script)
    machine.place.mkdir(parents=True)
    (machine.place / "old").write_text("kept")
    assert "could not be downloaded" in refusal()
    assert Path("asked").read_text().splitlines() == ["python never", "venv never", "pip never"]
    assert [each.name for each in machine.place.parent.rglob("*")] == ["engine", "old"]


def test_a_uv_with_no_python_is_not_promised_to_work(machine):
    machine.program("bin/uv", "exit 2")
    found = calls.run("check_set_up")
    assert "finds no Python" in found["FINDINGS"] and "DOWNLOAD_PYTHON" in found["ADVICE"]


def test_cancelling_ends_the_installer_and_leaves_nothing(machine):
    sleep = machine.tools["sleep"]
    machine.program("bin/uv", f"[ $1 != pip ] && exit; echo $$ >pid; echo Prepared; {sleep} 99")
    assert calls.run("set_up_engine", calls.Watcher("Installing", lambda it: it.cancel())) == {}
    with pytest.raises(ProcessLookupError):
        os.kill(int(Path("pid").read_text()), 0)
    assert not machine.left_in_profile()


@pytest.fixture
def updating(machine, monkeypatch):
    """The machine has an old engine, and the new one is made in no time."""
    from tsunami_toolbox.processing.set_up import installing

    (machine.place / "old").mkdir(parents=True)
    monkeypatch.setattr(installing, "_build", lambda new, *_: (new / "new").mkdir(parents=True))
    monkeypatch.setenv("TSUNAMI_TOOLBOX_PYTHON", ENGINE)
    return machine


def test_a_docks_worker_is_stopped_before_the_folder_moves_and_starts_again(updating, monkeypatch):
    from qgis.PyQt.QtCore import QObject
    from stand_in_desktop import wait_for
    from tsunami_toolbox.processing.set_up import installing
    from tsunami_toolbox.ui.query_queue import QueryQueue

    parent, replies, codes = QObject(), [], []
    queue, replace = QueryQueue(parent), installing._replace
    queue.start()
    wait_for(lambda: queue.is_idle)
    worker = queue._duty[0].workers._idle[1].process
    monkeypatch.setattr(
        installing, "_replace", lambda *both: (codes.append(worker.poll()), replace(*both))
    )
    calls.run("set_up_engine")
    queue.ask("again", "warm_up", {"methods": []}, replies.append)
    wait_for(lambda: replies)
    queue.close()
    assert codes[0] is not None and not replies[0].error


@pytest.mark.parametrize("is_cancelled", [False, True])
def test_set_up_waits_for_a_running_tool(updating, is_cancelled):
    from tsunami_toolbox.processing.client import WorkerPool

    pool, started, may_go_on, results = WorkerPool(), threading.Event(), threading.Event(), []

    def hold(_):
        started.set()
        may_go_on.wait(60)
        time.sleep(0.3)
        results.append((updating.place / "old").exists())

    def waiting(feedback):
        may_go_on.set()
        if is_cancelled:
            feedback.cancel()

    arguments = {name.lower(): value for name, value in {**CASE, **WAVE}.items()}
    run = threading.Thread(
        target=lambda: results.append(
            pool.run("profile_runup", arguments, calls.Watcher("Computing", hold))["status"]
        )
    )
    run.start()
    assert started.wait(200)
    calls.run("set_up_engine", calls.Watcher("Waiting for the running tools", waiting))
    run.join()
    pool.close()
    assert results == [True, "ok"]
    assert [each.name for each in updating.place.iterdir()] == ["old" if is_cancelled else "new"]


@pytest.mark.parametrize("locked", ["engine", "engine.new"])
def test_a_folder_that_another_program_holds_keeps_the_old_engine(updating, monkeypatch, locked):
    from tsunami_toolbox.processing.set_up import installing

    def rename(folder, target):
        if folder.name == locked:
            raise PermissionError(13, "Access is denied")
        return real(folder, target)

    real = Path.rename
    monkeypatch.setattr(Path, "rename", rename)
    monkeypatch.setattr(installing, "RENAME_SECONDS", 0.3)
    assert "Close any other QGIS window" in refusal()
    assert [each.name for each in updating.place.parent.rglob("*")] == ["engine", "old"]
