"""The files of one run: inputs are checked, and outputs appear together or not at all."""

import json
import os
import re
import shutil
import unicodedata
import uuid
from collections.abc import Iterator
from contextlib import ExitStack, contextmanager, suppress
from contextvars import ContextVar
from dataclasses import dataclass, field
from pathlib import Path
from typing import Any

from ... import __version__
from ..errors import InputError
from ..feedback import listener, own_warnings
from ..result import plain
from .claims import claimed, sweep_abandoned
from .superseded import set_aside

SCRATCH_PREFIX = ".tsunami-partial-"
METADATA_KEY = "TSUNAMI_TOOLBOX"
FORMAT_VERSION = 1
# What GDAL and SQLite keep beside a file, and would go on applying to its replacement.
STALE_ENDINGS = (".aux.xml", ".ovr", "-wal", "-shm")


@dataclass
class Run:
    tool: str
    parameters: dict[str, Any]
    inputs: set[Path] = field(default_factory=set)
    outputs: set[Path] = field(default_factory=set)
    scratch: dict[Path, Path] = field(default_factory=dict)  # by the folder that it will empty into
    new_folders: list[Path] = field(default_factory=list)
    results_folder: Path | None = None
    claims: ExitStack = field(default_factory=ExitStack)
    invented: bool = False  # it has read the demo's coast, or something made from that


_run: ContextVar[Run | None] = ContextVar("run", default=None)


@contextmanager
def transaction(tool: str, parameters: dict[str, Any]) -> Iterator[Run]:
    """Move what was staged inside into place at the end, or delete it after any failure."""
    outer, run = _run.get(), Run(tool, parameters)
    token = _run.set(run)
    try:
        yield run
        _commit(run)
    finally:
        _run.reset(token)
        if outer is not None:
            outer.inputs |= run.inputs
        for scratch in run.scratch.values():
            shutil.rmtree(scratch, ignore_errors=True)
        run.claims.close()
        for folder in sorted(run.new_folders, reverse=True):
            with suppress(OSError):
                folder.rmdir()  # only if it stayed empty


def existing(path: Path, what: str) -> Path:
    """`path`, checked to be a file with something in it, and guarded against overwriting."""
    if not path.exists():
        raise InputError(f"The {what} {final(path)} does not exist.")
    if path.is_file() and path.stat().st_size == 0:
        raise InputError(f"The {what} {final(path)} is empty.")
    if (run := _run.get()) is not None:
        run.inputs.add(path.resolve())
        if path.resolve() in run.outputs:
            raise _overwrites_input(path)
    return path


def staged(path: Path, suffixes: tuple[str, ...] = ()) -> Path:
    """Where to write what will become `path`. Call it early: it finds out if that can be done."""
    run = _current()
    if suffixes and path.suffix.lower() not in suffixes:
        raise InputError(f"The output {path} must end in {' or '.join(suffixes)}.")
    if path.is_dir():
        raise InputError(f"The output {path} is a folder; give a file name.")
    if path.resolve() in run.inputs:
        raise _overwrites_input(path)
    if path.resolve() in run.outputs:
        raise InputError(f"Two outputs are both called {path}; give each its own name.")
    run.outputs.add(path.resolve())
    return staged_folder(path.parent) / path.name


def staged_folder(folder: Path) -> Path:
    """A folder whose contents will move into `folder`."""
    run = _current()
    folder = folder.absolute()
    if folder not in run.scratch:
        scratch = folder / f"{SCRATCH_PREFIX}{uuid.uuid4().hex[:8]}"
        run.new_folders += [parent for parent in scratch.parents if not parent.exists()]
        listener().scratch(scratch)
        try:
            sweep_abandoned(folder.glob(f"{SCRATCH_PREFIX}*"))
            scratch.mkdir(parents=True)
            run.claims.enter_context(claimed(scratch))
        except OSError as error:
            raise InputError(f"Cannot write in {final(folder)}: {error.strerror}.") from error
        run.scratch[folder] = scratch
    return run.scratch[folder]


def results_folder(folder: Path) -> Path:
    """A `staged_folder` whose results replace all those of the tool's last run there."""
    _current().results_folder = folder.absolute()
    return staged_folder(folder)


def final(path: Path) -> Path:
    """Where a staged path will be."""
    return Path(*(part for part in path.parts if not part.startswith(SCRATCH_PREFIX)))


def finalised(value: Any, run: Run | None = None) -> Any:
    """`value` with its paths as they will be after `run`, or else after every run under way."""
    if isinstance(value, dict):
        return {key: finalised(item, run) for key, item in value.items()}
    if isinstance(value, list):
        return [finalised(item, run) for item in value]
    if not isinstance(value, Path):
        return value
    if run is None:
        return final(value)
    own = {scratch.name for scratch in run.scratch.values()}
    return Path(*(part for part in value.absolute().parts if part not in own))


def provenance(**facts: Any) -> dict[str, str]:
    """The metadata of an output: what made it, and `facts` for the next tool."""
    run = _current()
    record = {
        "format_version": FORMAT_VERSION,
        "tool": run.tool,
        "version": __version__,
        "parameters": finalised(run.parameters),
        "warnings": own_warnings(),
        **({"invented": True} if run.invented else {}),
        **facts,
    }
    return {METADATA_KEY: json.dumps(plain(record))}


def recorded(metadata: dict[str, str] | None, path: Path) -> dict[str, Any]:
    """What `provenance` stored in a file; nothing for a file made elsewhere."""
    try:
        record = json.loads((metadata or {}).get(METADATA_KEY, "{}"))
    except ValueError:
        return {}
    if record.get("format_version", 0) > FORMAT_VERSION:
        raise InputError(f"{path} was made by a newer release ({record['version']}); upgrade.")
    if record.get("invented") and (run := _run.get()) is not None:
        run.invented = True
    return dict(record)


def recorded_beside(path: Path) -> dict[str, Any]:
    """The same, of a table, which keeps it in `<name>.json`."""
    try:
        record = json.loads(Path(f"{path}.json").read_bytes())
    except (OSError, ValueError):
        return {}
    return record if isinstance(record, dict) else {}


def safe_name(text: str) -> str:
    """A user's text as part of a file name: letters of any script and digits are kept."""
    kept = re.sub(r"[^\w.+-]+", "_", unicodedata.normalize("NFC", text)).strip("._-")
    return kept[:40] or "unnamed"


def _current() -> Run:
    run = _run.get()
    if run is None:
        raise RuntimeError("outputs can be written only inside a tool")
    return run


def _overwrites_input(path: Path) -> InputError:
    return InputError(f"{path} is both an input and an output; write the output elsewhere.")


def _commit(run: Run) -> None:
    moves = [
        (file, folder / file.relative_to(scratch))
        for folder, scratch in run.scratch.items()
        for file in sorted(scratch.rglob("*"))
        if file.is_file()
    ]
    for _, target in moves:
        if target.resolve() in run.inputs:
            raise _overwrites_input(target)
        if target.is_dir() or (target.exists() and not os.access(target, os.W_OK)):
            raise InputError(f"Cannot replace {target}: it is a folder or read-only.")
    for _, target in moves:
        for ending in STALE_ENDINGS:
            Path(f"{target}{ending}").unlink(missing_ok=True)
    for file, target in moves:
        target.parent.mkdir(parents=True, exist_ok=True)
        file.replace(target)
    if run.results_folder:
        set_aside(run.results_folder, run.tool, [target for _, target in moves], run.inputs)
