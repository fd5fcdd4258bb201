"""Run a folder of benchmarks: `run.py validate|bench [NAME...]`. Pictures go to build/<folder>.

Each benchmark has `measure(folder)`, which draws into that folder and returns its checks.
"""

import importlib
import sys
import warnings

from checks import DATA, ROOT
from tsunami_toolbox.engine.tools import ToolboxWarning


def main(kind: str, *names: str) -> int:
    if not DATA.is_dir():
        sys.exit(f"The test data is not at {DATA}; set TSUNAMI_TEST_DATA.")
    warnings.simplefilter("ignore", ToolboxWarning)
    folder = ROOT / "build" / kind
    folder.mkdir(parents=True, exist_ok=True)
    failed = 0
    for name in names or sorted(path.stem for path in (ROOT / "benchmarks" / kind).glob("*.py")):
        module = importlib.import_module(f"{kind}.{name}")
        print(f"{name}: {(module.__doc__ or '').splitlines()[0]}", flush=True)
        has_limit = False
        for check in module.measure(folder):
            has_limit |= check.most is not None or check.least is not None
            print(f"  {check}", flush=True)
            failed += not check.passed
        if kind == "validate" and not has_limit:
            print("  FAIL  it has no limit, so it cannot fail", flush=True)
            failed += 1
    return int(failed > 0)


if __name__ == "__main__":
    sys.exit(main(*sys.argv[1:]))
