"""Set-up on mock trees of OSGeo4W, the macOS bundles and Linux."""

import os
import subprocess
from pathlib import Path

import processing_calls as calls
import pytest
from mock_machine import MUST_NOT_RUN, REAL_PYTHON, WORKS, Machine, answer, failing
from qgis import core

BUNDLE = "Applications/QGIS.app/Contents"


@pytest.fixture
def machine(monkeypatch):
    made = Machine(monkeypatch)
    made.skip_compiling()
    yield made
    made.close()


def osgeo4w(machine, python):
    """With the variables of o4w_env.bat. The Python in bin has no library beside it."""
    root = machine.root / "OSGeo4W"
    machine.runs_qgis("win32", "OSGeo4W/bin/python3.exe", f"OSGeo4W/apps/{python}")
    machine.program("OSGeo4W/bin/python3.exe", MUST_NOT_RUN)
    (root / "bin/curl-ca-bundle.crt").touch()
    variables = {
        "PATH": f"{root}/bin:{machine.root}/Windows",
        "PYTHONHOME": root / "apps" / python,
        "PYTHONPATH": root / "apps/qgis/python",
        "PROJ_DATA": root / "share/proj",
        "GDAL_DRIVER_PATH": root / "apps/gdal/lib/gdalplugins",
        "SSL_CERT_FILE": root / "bin/curl-ca-bundle.crt",
    }
    for name, value in variables.items():
        machine.patch.setenv(name, str(value))
    return root


def used_by_set_up():
    feedback, lines = calls.Watcher(), []
    feedback.pushInfo = lines.append
    calls.run("set_up_engine", feedback)
    assert not Path("ran").exists()
    return [line for line in lines if line.startswith("Using")][-1]


def pointing_into(folder, variables):
    return {name for name, value in variables.items() if str(folder) in value}


def test_new_osgeo4w_uses_the_python_beside_its_library(machine, monkeypatch):
    root = osgeo4w(machine, "Python312")
    monkeypatch.setenv("PYTHONEXECUTABLE", str(root / "bin/python3.exe"))
    monkeypatch.setenv("PIP_USER", "1")
    # A venv names the folder of its base Python as its home, as it does on Windows.
    home = 'echo "home = ${0%/*}" >>"$3/pyvenv.cfg"'
    script = f'"{REAL_PYTHON}" "$@" || exit; [ "$2" != venv ] || {home}'
    python = machine.program("OSGeo4W/apps/Python312/python.exe", script)
    assert str(python) in used_by_set_up()
    assert pointing_into(root, machine.engine_variables()) == {"PATH"}  # for its DLLs
    (line,) = machine.place.rglob("osgeo4w.pth")
    as_windows = "import os, sys; os.name = 'nt'; os.add_dll_directory = print; exec(sys.argv[1])"
    added = subprocess.check_output([REAL_PYTHON, "-I", "-c", as_windows, line.read_text()])
    assert added.decode().strip() == str(root / "bin")


@pytest.mark.parametrize(("hive", "value"), [("HKCU", "ExecutablePath"), ("HKLM", "")])
def test_old_osgeo4w_finds_another_python_in_the_registry(machine, hive, value):
    root = osgeo4w(machine, "Python39")
    machine.program("OSGeo4W/apps/Python39/python.exe", answer("3.9.5"))
    python = machine.program("Tools/Python 3/python.exe", WORKS)
    store = machine.program("Program Files/WindowsApps/Python.3.12/python.exe", MUST_NOT_RUN)
    machine.register("HKCU", r"PythonCore\3.10", {"": machine.root / "uninstalled"})
    machine.register("HKCU", r"PythonCore\3.11", {})
    machine.register("HKCU", r"PythonCore\3.12", {"ExecutablePath": store})
    machine.register(hive, r"PythonCore\3.13", {value: python if value else python.parent})
    assert str(python) in used_by_set_up()
    assert not pointing_into(root, machine.engine_variables())
    assert machine.engine_variables()["PATH"] == str(machine.root / "Windows")


def test_windows_with_only_the_stores_alias_is_told_what_to_do(machine, monkeypatch):
    osgeo4w(machine, "Python39")
    machine.program("OSGeo4W/apps/Python39/python.exe", answer("3.9.5"))
    alias = machine.program("home/AppData/Local/Microsoft/WindowsApps/python.exe", MUST_NOT_RUN)
    monkeypatch.setenv("PATH", f"{os.environ['PATH']}:{alias.parent}")
    with pytest.raises(core.QgsProcessingException) as caught:
        calls.run("set_up_engine")
    for words in ("python.org", "DOWNLOAD_PYTHON", "Python or uv to make it with", "Store"):
        assert words in str(caught.value)
    assert not Path("ran").exists()


def test_on_windows_for_arm_the_x64_python_is_advised_and_then_preferred(machine):
    osgeo4w(machine, "Python39")
    folder = "home/AppData/Local/Programs/Python"
    output = "ERROR: No matching distribution found for pyogrio>=0.12"
    machine.program(f"{folder}/Python312-arm64/python.exe", failing("3.12.8", output, "win-arm64"))
    with pytest.raises(core.QgsProcessingException, match=r"no wheel of pyogrio.*\(64-bit\)"):
        calls.run("set_up_engine")
    machine.program(f"{folder}/Python313/python.exe", answer("3.13.1", platform="win-amd64"))
    assert "Python313" in calls.run("check_set_up")["ADVICE"]


@pytest.mark.parametrize(
    ("inside", "prefix", "version", "outside"),
    [
        ("MacOS/python3.12", "Frameworks", (3, 12), "opt/homebrew/opt/python@3.15/bin/python3.15"),
        (
            "MacOS/bin/python3",
            "MacOS",
            (3, 9),
            "Library/Frameworks/Python.framework/Versions/3.12/bin/python3",
        ),
    ],
)
def test_a_macos_bundle_and_xcodes_stub_are_passed_over(
    machine, monkeypatch, inside, prefix, version, outside
):
    machine.runs_qgis("darwin", f"{BUNDLE}/MacOS/QGIS", f"{BUNDLE}/{prefix}", version)
    own = machine.program(f"{BUNDLE}/{inside}", MUST_NOT_RUN)
    machine.program("usr/bin/python3", MUST_NOT_RUN)
    monkeypatch.setenv("PATH", f"{own.parent}:{machine.root}/usr/bin")
    monkeypatch.setenv("PYTHONHOME", str(machine.root / BUNDLE / prefix))
    monkeypatch.setenv("DYLD_LIBRARY_PATH", str(machine.root / BUNDLE / "Frameworks"))
    with pytest.raises(core.QgsProcessingException, match=r"(?s)python.org.*QGIS application"):
        calls.run("set_up_engine")
    assert str(machine.program(outside, WORKS)) in used_by_set_up()
    assert not pointing_into(machine.root / BUNDLE, machine.engine_variables())


def test_a_bundle_that_runs_on_an_outside_python_uses_it(machine):
    machine.runs_qgis("darwin", f"{BUNDLE}/MacOS/QGIS", "conda")
    python = machine.program("conda/bin/python3.12", answer("3.12.8"))
    assert f"will use {python}" in calls.run("check_set_up")["ADVICE"]


def test_on_linux_every_version_is_tried_with_the_newest_last(machine):
    machine.runs_qgis("linux", "usr/bin/qgis", "usr", (3, 10))
    machine.program("usr/bin/python3.10", answer("3.10.12"))
    machine.program("usr/bin/python3.11-config", MUST_NOT_RUN)
    for version in ("3.11", "3.12", "3.13", "3.14"):
        machine.program(f"usr/local/bin/python{version}", failing(f"{version}.0", "broken"))
    python = machine.program("home/.local/bin/python3.20", answer("3.20.0") + WORKS)
    assert str(python) in used_by_set_up()
    order = [line[-4:] for line in Path("used").read_text().splitlines()]
    assert order == ["3.12", "3.13", "3.11", "3.14"]


def test_the_users_own_certificates_are_kept_and_lost_ones_are_not(machine, monkeypatch):
    from tsunami_toolbox.processing.interpreters import Interpreter

    osgeo4w(machine, "Python312")
    own = machine.program("agency.pem", "")
    monkeypatch.setenv("SSL_CERT_FILE", str(own))
    monkeypatch.setenv("CURL_CA_BUNDLE", str(machine.root / "gone.pem"))
    variables = Interpreter(REAL_PYTHON, "").environment()
    assert variables["SSL_CERT_FILE"] == str(own) and "CURL_CA_BUNDLE" not in variables
