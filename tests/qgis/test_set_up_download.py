"""Downloading a Python, from a mock package index whose uv is a shell script."""

import hashlib
import io
import os
import threading
import time
import zipfile
from pathlib import Path
from types import SimpleNamespace

import processing_calls as calls
import pytest
from mock_machine import WORKS, Machine, serving
from qgis import core, gui
from qgis.PyQt.QtNetwork import QNetworkProxy
from qgis.PyQt.QtWidgets import QPushButton
from stand_in_desktop import wait_for

LINUX = "manylinux_2_17_x86_64.manylinux2014_x86_64"
TAGS = (LINUX, "musllinux_1_1_x86_64", "win_amd64", "win_arm64", "macosx_11_0_arm64")


@pytest.fixture
def machine(monkeypatch):
    made = Machine(monkeypatch)
    made.skip_compiling()
    yield made
    made.close()


@pytest.fixture
def index(machine, monkeypatch):
    files = {}
    with serving(files) as server:
        server.files = files
        monkeypatch.setenv("PIP_INDEX_URL", f"{server.address}/simple")
        python, tools = machine.program("to download/python", WORKS), machine.tools
        folder = '"$4/cpython-3.12.9-any"'
        publish(
            server,
            f'echo "$@" >uv-arguments; {tools["mkdir"]} -p {folder}/bin\n'
            f'for name in bin/python3 python.exe; do {tools["cp"]} "{python}" {folder}/$name; done',
        )
        yield server


def publish(server, script):
    """The page moves, and its links are relative. The newest usable version is 0.10.2."""
    content = io.BytesIO()
    with zipfile.ZipFile(content, "w") as wheel:
        for name in ("uv", "uv.exe"):
            wheel.writestr(f"uv-0.data/scripts/{name}", f"#!/bin/sh\n{script}\n")
    digest, links = hashlib.sha256(content.getvalue()).hexdigest(), []
    for version in ("0.7.0", "0.10.2", "0.9.9", "0.10.3", "9.0.0"):
        for tag in TAGS:
            name = f"uv-{version}-py3-none-{tag}.whl"
            server.files[f"/moved/files/{name}"] = content.getvalue()
            yanked = " data-yanked" if version == "0.10.3" else ""
            links.append(f'<a href="../files/{name}#sha256={digest}"{yanked}>{name}</a>')
    server.files["/simple/uv/"] = "/moved/uv/"
    server.files["/moved/uv/"] = "\n".join(links).encode()


def wheel(tag=LINUX):
    return f"/moved/files/uv-0.10.2-py3-none-{tag}.whl"


def refusal(machine):
    with pytest.raises(core.QgsProcessingException) as caught:
        calls.run("set_up_engine", DOWNLOAD_PYTHON=True)
    assert not machine.left_in_profile()
    return str(caught.value)


def test_nothing_is_downloaded_unasked_or_where_a_python_is_suitable(machine, index):
    with pytest.raises(core.QgsProcessingException, match="DOWNLOAD_PYTHON"):
        calls.run("set_up_engine")
    machine.program("bin/python3", WORKS)
    calls.run("set_up_engine", DOWNLOAD_PYTHON=True)
    assert not index.asked and machine.left_in_profile() == ["engine"]


def test_the_message_bar_asks_and_the_python_is_kept_for_later(machine, index, desktop):
    from tsunami_toolbox.ui.first_run import FirstRun

    bar = gui.QgsMessageBar(desktop.window)
    first = FirstRun(SimpleNamespace(messageBar=lambda: bar, mainWindow=desktop.mainWindow))

    def button(caption):
        shown = bar.currentItem().findChildren(QPushButton) if bar.currentItem() else []
        return next((each for each in shown if each.text() == caption), None)

    for ask in (first.check, first.set_up):
        ask()
        wait_for(lambda: button("Download Python"))
    assert "Download Python 3.12" in bar.currentItem().text() and not index.asked
    button("Download Python").click()
    wait_for(lambda: button("Run the demo"))
    assert index.asked == ["/simple/uv/", "/moved/uv/", wheel()]
    assert machine.left_in_profile() == ["engine", "python"]
    assert {"--no-bin", "--no-registry"} < set(Path("uv-arguments").read_text().split())
    assert str(machine.place.with_name("python")) in " ".join(map(str, offered()))


def offered():
    from tsunami_toolbox.processing.set_up.builders import builders

    return [each for each in builders(calls.Watcher()) if not each.lack]


@pytest.mark.parametrize(
    ("system", "kernel", "tag", "wanted"),
    [
        ("win32", "10.0", "win_amd64", "cpython-3.12-windows-x86_64-none"),
        ("darwin", "root:xnu/RELEASE_ARM64_T6000", "macosx_11_0_arm64", "cpython-3.12"),
    ],
)
def test_each_system_gets_its_own_uv(machine, index, monkeypatch, system, kernel, tag, wanted):
    from tsunami_toolbox.processing.set_up.obtaining import obtain_python

    machine.runs_qgis(system, "qgis", "qgis")
    monkeypatch.setattr("platform.version", lambda: kernel)  # on the Mac, an Intel QGIS in Rosetta
    assert obtain_python(calls.Watcher()).is_file()
    assert index.asked[-1] == wheel(tag) and Path("uv-arguments").read_text().split()[-1] == wanted


def test_a_changed_wheel_is_not_run(machine, index):
    index.files[wheel()] += b" "
    assert "SHA-256" in refusal(machine) and not Path("uv-arguments").exists()


def test_a_page_that_is_not_the_index_is_told(machine, index):
    index.files["/moved/uv/"] = b"<a href='/login'>Sign in \xe9</a>"
    assert "has no uv" in refusal(machine)


def test_a_failed_download_names_the_server(machine, index):
    del index.files[wheel()]
    assert refusal(machine).startswith("The download from 127.0.0.1 failed")
    half = f'{machine.tools["mkdir"]} -p "$4/.temp"'
    publish(index, f"{half}; echo Failed to download https://pythons.example/a.tar.gz; exit 1")
    assert refusal(machine).startswith("The download from pythons.example failed")


def test_a_stalled_download_can_be_cancelled(machine, index):
    feedback, over = calls.Watcher(), threading.Event()
    index.files[wheel()] = lambda: (feedback.cancel(), over.wait(30))
    start = time.monotonic()
    assert calls.run("set_up_engine", feedback, DOWNLOAD_PYTHON=True) == {}
    over.set()
    assert time.monotonic() - start < 15 and not machine.left_in_profile()


def test_qgiss_proxy_carries_our_request_and_is_passed_to_uv(machine, index, monkeypatch):
    for name in [name for name in os.environ if name.upper().endswith("_PROXY")]:
        monkeypatch.delenv(name)
    publish(index, 'echo "$HTTPS_PROXY" >proxy; exit 1')
    manager = core.QgsNetworkAccessManager.instance()
    usual = QNetworkProxy(manager.fallbackProxy())
    with serving({index.address + name: each for name, each in index.files.items()}) as proxy:
        port = int(proxy.address.rpartition(":")[2])
        own = QNetworkProxy(QNetworkProxy.ProxyType.HttpProxy, "127.0.0.1", port)
        manager.setFallbackProxyAndExcludes(own, [], [])
        try:
            assert "Python could not be downloaded" in refusal(machine)
        finally:
            manager.setFallbackProxyAndExcludes(usual, [], [])
    assert proxy.asked[-1] == index.address + wheel() and not index.asked
    assert Path("proxy").read_text().strip() == proxy.address
