"""Compiling GeoClaw, its usual settings, and the time of a run."""

import contextlib
import importlib
import logging
import os
import subprocess
import sys
from pathlib import Path
from typing import Any

from checks import ROOT
from timing import timed

CLAW = ROOT / "build" / "clawpack"
FLAGS = "-O3 -march=native"
LIBRARIES = {
    1: "geoclaw/src/1d_classic/shallow/Makefile.geoclaw_1d_classic",
    2: "geoclaw/src/2d/shallow/Makefile.geoclaw",
}
RIEMANN_2D = ("rpn2_geoclaw.f", "rpt2_geoclaw.f", "geoclaw_riemann_utils.f")


def use_clawpack() -> None:
    """Its Python tools run from the source folder, with nothing installed."""
    if not CLAW.is_dir():
        sys.exit(f"GeoClaw's source is not at {CLAW}; run `make build/clawpack`.")
    os.environ["CLAW"] = str(CLAW)
    sys.path.append(str(CLAW))
    with contextlib.chdir(CLAW):  # where it leaves its log
        importlib.import_module("clawpack.pyclaw")
    logging.disable(logging.INFO)


def compiled(dimensions: int, boundary: str | None = None) -> Path:
    """The program, with the file `boundary` of this folder in place of GeoClaw's of that name."""
    use_clawpack()
    folder = CLAW / f"program_{dimensions}d_{Path(boundary or 'plain').stem}"
    folder.mkdir(exist_ok=True)
    sources = [CLAW / "riemann" / "src" / name for name in RIEMANN_2D if dimensions == 2]
    if boundary:
        sources.append(folder / boundary)
        sources[-1].write_bytes(Path(__file__).with_name(boundary).read_bytes())
    (folder / "Makefile").write_text(
        f"CLAW_PKG = geoclaw\nEXE = geoclaw\ninclude {CLAW / LIBRARIES[dimensions]}\n"
        f"SOURCES = {' '.join(map(str, sources))}\ninclude {CLAW}/clawutil/src/Makefile.common\n"
    )
    command = ["make", ".exe", "FC=gfortran", f"FFLAGS={FLAGS}", f"CLAW_PYTHON={sys.executable}"]
    with (folder / "make.log").open("w") as log:
        subprocess.run(command, cwd=folder, stdout=log, stderr=log, check=True)
    return folder / "geoclaw"


def settings(dimensions: int, duration: float, manning: float) -> Any:
    """The second-order scheme of GeoClaw's own tsunami examples, writing only its last state."""
    use_clawpack()
    from clawpack.clawutil.data import ClawRunData

    run = ClawRunData("geoclaw", dimensions)
    scheme = run.clawdata
    scheme.num_eqn = scheme.num_waves = scheme.num_aux = dimensions + 1
    scheme.limiter, scheme.use_fwaves = ["mc"] * scheme.num_waves, True
    scheme.order, scheme.source_split = 2, "godunov"
    scheme.cfl_desired, scheme.cfl_max, scheme.steps_max = 0.9, 1.0, 10**8
    scheme.tfinal, scheme.dt_initial = duration, 1e-6 * duration
    scheme.output_style, scheme.num_output_times, scheme.output_t0 = 1, 1, False
    scheme.bc_lower, scheme.bc_upper = ["extrap"] * dimensions, ["extrap"] * dimensions
    run.geo_data.friction_forcing, run.geo_data.manning_coefficient = True, manning
    run.geo_data.coordinate_system = 1
    return run


def seconds_of(program: Path, run: Any, folder: Path) -> float:
    """CPU time on one core. `folder` holds the inputs that `run` names, and gets the outputs."""
    with contextlib.redirect_stdout(None):
        run.write(out_dir=str(folder))
    return timed([program], folder).cpu
