import os
import sys
import threading
from pathlib import Path

import pytest
from processing_calls import Watcher, run
from qgis import core

CASE = {
    "tanb0": 0.1,
    "tanb1": 0.1,
    "tanb2": 0.1,
    "d1": 0,
    "d2": 500,
    "height": 1,
    "crest_duration": 300,
}


@pytest.fixture
def client():
    from tsunami_toolbox.processing import client

    return client


def demo(feedback):
    import processing

    return processing.run("tsunami:demo", {"OUTPUT_DIR": "out"}, feedback=feedback)


def leftovers():
    """Finished pieces of work are kept on purpose, for the next run."""
    return [path for path in Path().rglob("*.*") if path.parts[-2:-1] != ("cache",)]


def test_progress_and_warnings_arrive_and_the_worker_stays_warm(client, beach):
    arguments = {"tide": str(beach / "tide.csv"), "output": str(Path("t.csv").absolute())}
    client.WORKERS.run("tide_exceedance", arguments, Watcher())
    feedback = Watcher()
    client.WORKERS.run("tide_exceedance", arguments, feedback)
    assert (feedback.steps[0], feedback.steps[-1]) == ("Reading the tide", "Done")
    assert feedback.progress() == 100
    assert "30 days" in feedback.warnings[0]


def test_cancelling_ends_the_worker_and_leaves_no_files(client):
    workers = []

    def cancel(feedback):
        workers.extend(client.WORKERS.busy)
        feedback.cancel()

    assert demo(Watcher("Computing", cancel)) == {}
    assert workers[0].process.poll() is not None
    assert not leftovers()


def test_a_crashed_worker_is_reported_and_replaced(client):
    def kill(_):
        next(iter(client.WORKERS.busy)).process.kill()

    with pytest.raises(core.QgsProcessingException, match="stopped unexpectedly"):
        demo(Watcher("Computing", kill))
    assert not leftovers()
    assert client.WORKERS.run("profile_runup", CASE, Watcher())["status"] == "ok"


def test_a_full_disk_is_told_and_the_worker_goes_on(client, beach):
    resource = pytest.importorskip("resource")
    arguments = {"dem": [str(beach / "dem.tif")], "output": str(Path("t.gpkg").absolute())}
    client.WORKERS.run("transects", arguments | {"spacing": 1000}, Watcher())
    before = {path: path.read_bytes() for path in leftovers()}
    worker = client.WORKERS._idle[1].process.pid
    usual = resource.prlimit(worker, resource.RLIMIT_FSIZE)
    resource.prlimit(worker, resource.RLIMIT_FSIZE, (len(before[Path("t.gpkg")]) - 1, usual[1]))
    try:
        with pytest.raises(client.EngineError, match=r"^Cannot write in"):
            client.WORKERS.run("transects", arguments | {"spacing": 1000}, Watcher())
    finally:
        resource.prlimit(worker, resource.RLIMIT_FSIZE, usual)
    assert {path: path.read_bytes() for path in leftovers()} == before
    assert client.WORKERS.run("transects", arguments | {"spacing": 2000}, Watcher())["ok"]


def test_cancelling_is_too_late_once_the_files_are_being_moved(client, monkeypatch):
    def next_message(worker, *arguments):
        message = real(worker, *arguments)
        if message["type"] == "committing":
            feedback.cancel()
        return message

    real, feedback = client.Worker.next_message, Watcher()
    monkeypatch.setattr(client.Worker, "next_message", next_message)
    client.WORKERS.run("catalog_template", {"output": str(Path("c.csv").absolute())}, feedback)
    assert feedback.isCanceled() and Path("c.csv").exists()


def test_a_filtered_layer_is_not_replaced_by_the_result_of_its_part(beach):
    lines = Path("t.gpkg").absolute()
    run("transects", DEM=[str(beach / "dem.tif")], SPACING=1000, OUTPUT=lines)
    layer = core.QgsVectorLayer(str(lines))
    layer.setSubsetString("id = 1")
    with pytest.raises(core.QgsProcessingException, match="both an input and an output"):
        run("fit_profiles", TRANSECTS=layer, OUTPUT=lines)
    assert core.QgsVectorLayer(str(lines)).featureCount() == 4


def test_a_second_run_gets_a_worker_of_its_own(client):
    answers = []

    def run_another(_):
        other = threading.Thread(
            target=lambda: answers.append(client.WORKERS.run("profile_runup", CASE, second))
        )
        other.start()
        other.join()

    client.WORKERS.close()
    second = Watcher()
    answers.append(client.WORKERS.run("profile_runup", CASE, Watcher("Computing", run_another)))
    assert second.steps[0] == "Starting the engine"
    assert answers[0]["runup_m"] == answers[1]["runup_m"] > 2


def test_qgiss_own_paths_do_not_reach_a_foreign_python(client, monkeypatch):
    client.WORKERS.close()
    monkeypatch.setenv("PYTHONHOME", "/nowhere")
    assert client.WORKERS.run("profile_runup", CASE, Watcher())["status"] == "ok"


def test_the_next_python_is_tried_and_with_none_the_mend_is_named(client, monkeypatch):
    from tsunami_toolbox.processing.interpreters import Interpreter

    bare = Path("bare")
    assert (
        os.spawnv(
            os.P_WAIT, sys.executable, [sys.executable, "-m", "venv", "--without-pip", "bare"]
        )
        == 0
    )
    unfit = [Interpreter("absent", "the setting"), Interpreter(str(bare / "bin/python"), "a test")]
    fit = client.candidates()[:1]
    monkeypatch.setattr(client, "candidates", lambda: unfit)
    with pytest.raises(client.EngineError, match=r"(?s)No module named.*Set up engine"):
        client.WORKERS.run("profile_runup", CASE, Watcher())
    monkeypatch.setattr(client, "candidates", lambda: unfit + fit)
    feedback = Watcher()
    assert client.WORKERS.run("profile_runup", CASE, feedback)["status"] == "ok"
    assert len(feedback.warnings) == 2


def test_a_run_learns_that_another_thread_has_ended_its_worker(plugin):
    from tsunami_toolbox.processing import client

    feedback = core.QgsProcessingFeedback()
    worker = client._started(client.candidates(), feedback)
    worker.end()  # as unloading does; it reads the last messages first
    limit = threading.Timer(10, feedback.cancel)
    limit.start()
    with pytest.raises(client.WorkerDied):
        worker.next_message(feedback)
    limit.cancel()
