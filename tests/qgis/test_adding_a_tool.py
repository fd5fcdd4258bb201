"""The guide's example is a whole tool: one module gives Python, the shell and QGIS the same."""

import json
import os
import re
import shutil
import subprocess
import sys
import zipfile
from pathlib import Path

import pytest
from checks import ROOT
from make_zip import make_zip

IN_QGIS = """
import json, os, pathlib, sys
sys.path.insert(0, sys.argv[1])
import translations
qgis = translations.start_qgis(pathlib.Path("tsunami_toolbox").absolute())
import processing
algorithm = qgis[0].processingRegistry().algorithmById("tsunami:shoal")
depth = algorithm.parameterDefinition("TO_DEPTH")
values = {"SERIES": "wave.csv", "FROM_DEPTH": 800, "OUTPUT": "from_qgis.csv"}
facts = [depth.description(), depth.defaultValue(), depth.maximum(), depth.help()]
facts += [processing.run(algorithm, values)["AMPLITUDE_M"]]
facts += ["Shoal a wave" in translations.strings()]
print(json.dumps(facts), flush=True)
os._exit(0)
"""


def output_of(*command, **environment):
    done = subprocess.run(
        command, capture_output=True, text=True, env=os.environ | environment, check=False
    )
    assert done.returncode == 0, done.stdout + done.stderr
    return done.stdout


def test_the_example_of_the_guide(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    with zipfile.ZipFile(make_zip(tmp_path)) as archive:
        archive.extractall()
    copy, engine = tmp_path / "tsunami_toolbox", os.environ["TSUNAMI_TOOLBOX_PYTHON"]
    guide = (ROOT / "docs/developers/add-a-tool.md").read_text("utf-8")
    module, test = re.findall(r"(?ms)^```python\n(.*?)^```", guide)
    (copy / re.search(r"`(engine/\S+shoal.py)`", guide)[1]).write_text(module)
    Path("test_shoal.py").write_text(test)
    shutil.copytree(ROOT / "scripts", copy / "scripts")
    paths = {"PYTHONPATH": os.pathsep.join([str(tmp_path), str(ROOT / "tests/support")])}

    assert "1 passed" in output_of(engine, "-m", "pytest", "test_shoal.py", **paths)
    words = ["shoal", "--series", "wave.csv", "--from-depth", "800", "--output", "from_shell.csv"]
    printed = output_of(engine, "-m", "tsunami_toolbox.engine", *words, **paths)
    assert json.loads(printed)["amplitude_m"] == pytest.approx(1.0)

    output_of(engine, copy / "scripts/tool_reference.py", **paths)
    assert "### shoal" in (copy / "docs/reference/tools.md").read_text("utf-8")
    assert "def shoal(" in (copy / "engine/tools/__init__.pyi").read_text("utf-8")
    printed = output_of(sys.executable, "-s", "-c", IN_QGIS, ROOT / "scripts")
    assert json.loads(printed.splitlines()[-1]) == [
        *("To the depth (m)", 50, pytest.approx(12_000), "The depth at which the wave is wanted."),
        *(pytest.approx(1.0), True),
    ]
