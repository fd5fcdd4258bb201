"""Record a release in tests/releases: its interface, and small outputs that it wrote.

Run it in the engine's Python, and then with `algorithms` in that of QGIS. It records the package
`tsunami_toolbox` that Python imports.
"""

import json
import os
import shutil
import sys
import tempfile
from pathlib import Path
from typing import Any

ROOT = Path(__file__).resolve().parents[1]
sys.path.append(str(ROOT / "tests" / "support"))


def write(path: Path, entries: dict[str, Any]) -> None:
    lines = (f"{json.dumps(key)}: {json.dumps(value)}" for key, value in entries.items())
    path.parent.mkdir(parents=True, exist_ok=True)
    path.write_text("{\n" + ",\n".join(lines) + "\n}\n", "utf-8")


def freeze_engine(folder: Path, package: Path) -> None:
    from interface import public_names, signature_of
    from small_runs import call, write_inputs
    from stored_outputs import figures_from_stored, write_stored
    from tsunami_toolbox.engine import tools

    write_inputs()
    interface = {}
    for name in tools.TOOLS:
        # The demo's results are those of a study and two more, and it takes a minute.
        results = [] if name == "demo" else sorted(call(name))
        interface[name] = signature_of(getattr(tools, name)) | {"results": results}
        for output in Path().glob("out*"):
            shutil.rmtree(output) if output.is_dir() else output.unlink()
    write(folder / "tools.json", interface)
    write(folder / "solvers.json", public_names(package / "solvers"))
    write_stored(Path("stored"))
    shutil.copytree("stored", folder / "stored")
    os.chdir("stored")
    write(folder / "figures.json", figures_from_stored())


def freeze_algorithms(folder: Path, package: Path) -> None:
    from interface import definition_of
    from translations import start_qgis

    _application, plugin = start_qgis(package)
    algorithms = sorted(plugin.provider.algorithms(), key=lambda each: each.name())
    write(folder / "algorithms.json", {each.name(): definition_of(each) for each in algorithms})
    os._exit(0)  # QGIS can crash while Python takes it apart


if __name__ == "__main__":
    import tsunami_toolbox

    os.chdir(tempfile.mkdtemp())
    freeze = freeze_algorithms if sys.argv[1:] == ["algorithms"] else freeze_engine
    freeze(ROOT / "tests/releases" / tsunami_toolbox.__version__, Path(tsunami_toolbox.__path__[0]))
