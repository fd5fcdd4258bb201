"""The worker as QGIS drives it, without QGIS, so that Windows' Python runs these too."""

import json
import subprocess
import sys
from pathlib import Path

import pytest
from checks import ROOT
from made_up import beach, write_dem
from tsunami_toolbox.engine import tools

FOLDER = "José 津波 a b"


class Client:
    def __init__(self):
        self.process = subprocess.Popen(
            [sys.executable, ROOT / "engine/launch.py"],
            stdin=subprocess.PIPE,
            stdout=subprocess.PIPE,
            stderr=subprocess.DEVNULL,
        )

    def send(self, **content):
        self.process.stdin.write(json.dumps(content).encode() + b"\n")
        self.process.stdin.flush()

    def until(self, *kinds):
        return next(m for m in map(json.loads, self.process.stdout) if m["type"] in kinds)

    def cast(self, spacing, dem="dem.tif", **more):
        here = Path(FOLDER).absolute()
        arguments = {"dem": str(here / dem), "output": str(here / "t.gpkg"), "spacing": spacing}
        self.send(tool="transects", arguments=arguments, **more)
        return self.until("result", "error", "releasing")


@pytest.fixture
def client():
    Path(FOLDER).mkdir()
    write_dem(f"{FOLDER}/dem.tif", beach)
    made = Client()
    with made.process:
        made.until("ready")
        yield made
        made.process.kill()


def test_a_worker_goes_on_after_an_error_and_keeps_every_letter_of_a_path(client):
    refusal = client.cast(2000, dem="没有.tif")
    assert refusal["type"] == "error" and str(Path(FOLDER, "没有.tif")) in refusal["message"]
    assert client.cast(2000)["type"] == "result" and Path(FOLDER, "t.gpkg").exists()


def test_a_client_is_asked_to_close_the_earlier_files_and_may_hold_one_back(client):
    output = Path(FOLDER, "t.gpkg").absolute()
    assert client.cast(2000, releases=True)["type"] == "result"
    first = output.read_bytes()

    assert str(output) in client.cast(1000, releases=True)["files"]
    client.send(held=[str(output)])
    assert "not saved" in client.until("result", "error")["message"]
    assert output.read_bytes() == first and Path(FOLDER, "new_results_1/t.gpkg").exists()

    with output.open("rb"):
        client.cast(1000, releases=True)
    client.send(held=[])
    assert client.until("result", "error")["type"] == "result" and output.read_bytes() != first


def test_a_cancel_is_a_kill_that_leaves_no_output_and_the_next_run_clears_up(client):
    client.send(tool="demo", arguments={"output_dir": str(Path(FOLDER).absolute())})
    scratch = Path(client.until("scratch")["folder"])
    while "Computing" not in client.until("progress")["message"]:
        pass
    tools.catalog_template(Path(FOLDER, "a.csv"))
    assert scratch.is_dir()  # a live run's folder is left alone

    client.process.kill()
    client.process.wait()
    Path(FOLDER, "a.csv").unlink()
    tools.catalog_template(Path(FOLDER, "a.csv"))
    files = [path for path in Path(FOLDER).rglob("*") if path.is_file()]
    left = {path.name for path in files if path.parent.name != "cache"}
    assert left <= {"dem.tif", "a.csv", "a.csv.json"} and not scratch.exists()
