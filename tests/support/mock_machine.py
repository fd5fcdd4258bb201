"""Mock installations of QGIS and Python, for the tests of set-up. Programs are shell scripts."""

import json
import os
import shutil
import sys
import threading
import zipfile
from contextlib import contextmanager, nullcontext
from http.server import BaseHTTPRequestHandler, ThreadingHTTPServer
from pathlib import Path
from types import SimpleNamespace

REAL_PYTHON = os.path.realpath(os.environ.get("TSUNAMI_TOOLBOX_PYTHON", sys.executable))
WORKS = f'exec "{REAL_PYTHON}" "$@"'
MUST_NOT_RUN = 'echo "$0" >>ran; exit 1'


def answer(version, has_pip=True, platform="linux-x86_64"):
    """Shell code with which a Python of this version answers set-up's question."""
    words = [[*map(int, version.split("."))], True, True, has_pip, "'\"$0\"'", platform]
    text = json.dumps(words).replace('\\"', '"')
    return f"[ \"$2\" = -c ] && echo '{text}' && exit\n"


def failing(version, output, platform="linux-x86_64"):
    """A Python that seems fit, and then fails with this output."""
    quoted = output.replace("'", "'\\''")
    return f"{answer(version, platform=platform)}echo \"$0\" >>used; printf '{quoted}\\n'; exit 1"


class Machine:
    """A computer with no engine and no Python. Its package index has one package, `lent`."""

    def __init__(self, monkeypatch):
        from tsunami_toolbox.processing import interpreters
        from tsunami_toolbox.processing.set_up import installing, places

        self.patch, self.root = monkeypatch, Path("José's PC").absolute()
        self.place = interpreters.private_environment()
        self.keys = {}
        self.write_package("")
        Path("requirements.txt").write_text("lent\n")
        monkeypatch.setattr(installing, "REQUIREMENTS", Path("requirements.txt").absolute())
        monkeypatch.setenv("PIP_NO_INDEX", "1")
        monkeypatch.setenv("PIP_FIND_LINKS", str(Path.cwd()))
        monkeypatch.setenv("PIP_CONFIG_FILE", os.devnull)
        monkeypatch.setenv("PIP_INDEX_URL", "file:///no/index")
        monkeypatch.delenv("TSUNAMI_TOOLBOX_PYTHON")
        self.tools = {name: shutil.which(name) for name in ("sleep", "mkdir", "cp")}
        monkeypatch.setenv("PATH", str(self.root / "bin"))
        folders = [f"{self.root}/{each.replace('~', 'home')}" for each in places.FOLDERS]
        monkeypatch.setattr(places, "FOLDERS", folders)
        monkeypatch.setattr(places, "XCODE_STUB", self.root / "usr/bin/python3")
        monkeypatch.setitem(sys.modules, "winreg", _registry(self.keys))
        self.runs_qgis("linux", "opt/qgis/qgis", "opt/qgis")

    def close(self):
        shutil.rmtree(self.place.parent, ignore_errors=True)

    def runs_qgis(self, system, executable, prefix, version=(3, 12)):
        from tsunami_toolbox.processing import host

        paths = self.root / executable, self.root / prefix, self.root / prefix
        self.patch.setattr(host, "host", lambda: host.Host(system, *paths, version))
        self.patch.setattr(host.platform, "machine", lambda: "x86_64")

    def program(self, name, script):
        path = self.root / name
        path.parent.mkdir(parents=True, exist_ok=True)
        path.write_text(f"#!/bin/sh\n{script}\n")
        path.chmod(0o755)
        return path

    def register(self, hive, tag, values):
        self.keys[rf"{hive}\Software\Python\{tag}\InstallPath"] = values

    def write_package(self, libraries):
        with zipfile.ZipFile("lent-1-py3-none-any.whl", "w") as wheel:
            wheel.writestr("lent.pth", libraries)
            wheel.writestr("lent.py", "")
            about = "lent-1.dist-info"
            wheel.writestr(f"{about}/METADATA", "Metadata-Version: 2.1\nName: lent\nVersion: 1")
            wheel.writestr(f"{about}/WHEEL", "Wheel-Version: 1.0\nRoot-Is-Purelib: true\n")
            wheel.writestr(f"{about}/RECORD", "")

    def skip_compiling(self):
        """In its place the new Python imports its package, and notes its variables."""
        from tsunami_toolbox.processing.set_up import installing

        code = "import json, os, lent; json.dump(dict(os.environ), open('variables.json', 'w'))"
        Path("note.py").write_text(code)
        self.patch.setattr(installing, "LAUNCH", str(Path("note.py").absolute()))

    def engine_variables(self):
        return json.loads(Path("variables.json").read_text())

    def left_in_profile(self):
        return sorted(each.name for each in self.place.parent.iterdir())


def _registry(keys):
    """As much of `winreg` as reads `keys`, which maps a key's whole name to its values."""

    def below(key):
        names = (name[len(key) + 1 :] for name in keys if name.startswith(f"{key}\\"))
        return sorted({name.partition("\\")[0] for name in names})

    def open_key(hive, name):
        if (key := f"{hive}\\{name}") not in keys and not below(key):
            raise FileNotFoundError(key)
        return nullcontext(key)

    def value(key, name):
        if name not in keys[key]:
            raise FileNotFoundError(name)
        return str(keys[key][name]), 1

    return SimpleNamespace(
        HKEY_CURRENT_USER="HKCU",
        HKEY_LOCAL_MACHINE="HKLM",
        OpenKey=open_key,
        QueryInfoKey=lambda key: (len(below(key)), 0, 0),
        EnumKey=lambda key, index: below(key)[index],
        QueryValueEx=value,
    )


@contextmanager
def serving(files):
    """A server on this computer. A file is bytes, a text to redirect to, or a function to call."""
    asked = []

    class Handler(BaseHTTPRequestHandler):
        def do_GET(self):
            asked.append(self.path)
            content = files.get(self.path)
            if callable(content):
                content()
            elif content is None:
                self.send_error(404)
            else:
                body = b"" if isinstance(content, str) else content
                self.send_response(302 if isinstance(content, str) else 200)
                if isinstance(content, str):
                    self.send_header("Location", content)
                self.send_header("Content-Length", str(len(body)))
                self.end_headers()
                self.wfile.write(body)

        def log_message(self, *_):
            pass

    with ThreadingHTTPServer(("127.0.0.1", 0), Handler) as server:
        threading.Thread(target=server.serve_forever, args=[0.02], daemon=True).start()
        try:
            yield SimpleNamespace(address=f"http://127.0.0.1:{server.server_port}", asked=asked)
        finally:
            server.shutdown()
