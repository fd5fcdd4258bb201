"""Run Windows' own Python on this checkout, under Wine: `in_wine.py FOLDER ARGUMENT...`.

FOLDER gets that Python, the Windows wheels of the engine and its tests, and Wine's drive C.
"""

import os
import shutil
import subprocess
import sys
import tomllib
from io import BufferedReader
from pathlib import Path
from typing import cast

ROOT = Path(__file__).resolve().parents[1]
PYTHON = "3.12"
LINTERS = ("bandit", "detect-secrets", "mypy", "ruff")
# pip chooses dependencies for the system that it runs on, and so leaves these out.
ONLY_ON_WINDOWS = ("colorama", "tzdata")


def wine_environment(folder: Path) -> dict[str, str]:
    data = Path(os.environ.get("TSUNAMI_TEST_DATA", ROOT.parent / "shared" / "data"))
    return {
        **{name: value for name, value in os.environ.items() if not name.startswith("PYTHON")},
        "WINEPREFIX": str(folder / "wine"),
        "WINEDEBUG": "-all",
        # Microsoft's C runtime, as on Windows. The others would open a window and wait.
        "WINEDLLOVERRIDES": "ucrtbase=n,b;mscoree=;mshtml=;winedbg.exe=",
        "LC_ALL": "C.UTF-8",  # for file names; programs see the code page 1252
        "DISPLAY": "",
        "TSUNAMI_TEST_DATA": f"Z:{data.resolve()}",
    }


def install_python(python: Path) -> None:
    if not shutil.which("micromamba"):
        sys.exit("Windows' Python comes from conda-forge. Install micromamba, and run this again.")
    create = ["micromamba", "create", "--yes", "--quiet", "--prefix", str(python)]
    subprocess.run(
        [*create, "--platform", "win-64", "--channel", "conda-forge", f"python={PYTHON}"],
        check=True,
    )
    (python / "DLLs" / "_wmi.pyd").unlink()  # Wine 8 cannot serve it
    # A conda Python finds these through PATH, where python.org's has them beside its modules.
    for library in (python / "Library" / "bin").glob("*.dll"):
        if not (python / library.name).exists():
            shutil.copyfile(library, python / "DLLs" / library.name)


def install_packages(folder: Path) -> None:
    """Again whenever the list has changed."""
    project = tomllib.loads((ROOT / "pyproject.toml").read_text("utf-8"))["project"]
    for_tests = [n for n in project["optional-dependencies"]["test"] if not n.startswith(LINTERS)]
    for_engine = (ROOT / "requirements.txt").read_text("utf-8")
    names = "\n".join([*for_tests, *ONLY_ON_WINDOWS, for_engine])
    packages, installed, wanted = (folder / n for n in ("packages", "installed.txt", "wanted.txt"))
    if not installed.exists() or installed.read_text("utf-8") != names:
        shutil.rmtree(packages, ignore_errors=True)
        wanted.write_text(names, "utf-8")
        install = [sys.executable, "-m", "pip", "install", "--quiet", "--no-compile"]
        install += ["--platform", "win_amd64", "--python-version", PYTHON, "--only-binary", ":all:"]
        subprocess.run([*install, "--target", str(packages), "-r", str(wanted)], check=True)
        wanted.replace(installed)
    link = packages / "tsunami_toolbox"  # the checkout may have any name
    link.unlink(missing_ok=True)
    link.symlink_to(ROOT)
    site = folder / "python" / "Lib" / "site-packages"
    # Wine 8 lacks CopyFile2, and shutil does without it.
    lines = [r"..\..\..\packages", "import _winapi; vars(_winapi).pop('CopyFile2', None)", ""]
    (site / "engine.pth").write_text("\n".join(lines), "utf-8")


def run_in_wine(folder: Path, arguments: list[str]) -> int:
    environment, python = wine_environment(folder), folder / "python" / "python.exe"
    folder.mkdir(parents=True, exist_ok=True)
    if not python.exists():
        install_python(python.parent)
    install_packages(folder)
    if not (folder / "wine" / "system.reg").exists():
        subprocess.run(["wine", "winecfg", "-v", "win10"], env=environment, check=True)
    # Python stops at once under Wine unless its standard streams are pipes.
    with subprocess.Popen(
        ["wine", str(python), *arguments],
        env=environment,
        cwd=ROOT,
        stdin=subprocess.PIPE,
        stdout=subprocess.PIPE,
        stderr=subprocess.STDOUT,
    ) as process:
        output = cast("BufferedReader", process.stdout)
        while text := output.read1():
            sys.stdout.buffer.write(text)
            sys.stdout.flush()
    return process.returncode


if __name__ == "__main__":
    sys.exit(run_in_wine(Path(sys.argv[1]).resolve(), sys.argv[2:]))
