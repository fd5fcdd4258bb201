import subprocess
import sys
import tomllib
import zipfile
from pathlib import Path

import pytest
from scan_zip import findings

ROOT = Path(__file__).parents[2]


def test_the_wheel_lists_every_package_of_the_engine():
    listed = tomllib.loads((ROOT / "pyproject.toml").read_text())["tool"]["setuptools"]["packages"]
    folders = [
        f.parent.relative_to(ROOT)
        for name in ("engine", "solvers")
        for f in (ROOT / name).rglob("__init__.py")
    ]
    assert sorted(listed) == sorted(
        ["tsunami_toolbox", *(".".join(("tsunami_toolbox", *f.parts)) for f in folders)]
    )


def test_the_zip_is_one_plugin_folder_without_binaries_or_scripts():
    subprocess.run([sys.executable, ROOT / "scripts/make_zip.py", "dist"], check=True)
    (archive,) = Path("dist").iterdir()
    names = [Path(name) for name in zipfile.ZipFile(archive).namelist()]
    assert {name.parts[0] for name in names} == {"tsunami_toolbox"}
    assert {"metadata.txt", "LICENSE", "launch.py", "zeta.qml"} <= {name.name for name in names}
    assert not {name.suffix for name in names} & {".sh", ".pyc", ".so", ".nbc", ".exe"}
    assert archive.stat().st_size < 25e6


def test_the_scan_finds_what_the_zips_own_settings_do_not_skip():
    pytest.importorskip("bandit", reason="The linters are not installed.")
    with zipfile.ZipFile("plugin.zip", "w") as archive:
        archive.write(ROOT / ".bandit", "plugin/.bandit")
        archive.writestr("plugin/code.py", "assert input()\neval(input())\n")
        archive.writestr("plugin/settings.ini", '[server]\npassword = "made up"\n')
    code, secret = findings(Path("plugin.zip"))
    assert "code.py:2: B307" in code and "settings.ini:2" in secret
