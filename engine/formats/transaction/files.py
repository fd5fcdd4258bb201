"""The files of one run: inputs are checked, and outputs appear together or not at all."""

import itertools
import json
import os
import re
import unicodedata
import uuid
from collections.abc import Iterable, Iterator, Sequence
from contextlib import AbstractContextManager, ExitStack, contextmanager, nullcontext, suppress
from contextvars import ContextVar
from dataclasses import dataclass, field
from pathlib import Path
from typing import Any

from .... import __version__
from ...errors import ChangedError, InputError, ReplaceError, WriteError
from ...failures import cannot_write, free_bytes, is_from_a_writer
from ...feedback import listener, own_warnings, warn
from ...result import plain
from ...warning import restored
from .claims import abandoned, discard, made_and_claimed
from .companions import Stamps, identity, stamps, with_companions
from .ownership import SIGNS, keep_users_files
from .replacing import displaced_by, keep_beside, moves_out_of, replace_all, restore_earlier
from .superseded import superseding
from .wholeness import is_whole
from .windows_paths import LONGEST_ENDING, LONGEST_IN_FOLDER, require_short_enough

SCRATCH_PREFIX = ".tsunami-partial-"
STEP_PREFIX = (
    ".tsu-"  # of a scratch folder inside another; short, as Windows limits a path's length
)
METADATA_KEY = "TSUNAMI_TOOLBOX"
FORMAT_VERSION = 1


@dataclass
class Run:
    tool: str
    parameters: dict[str, Any]
    inputs: set[Path]  # shared with the runs that this one is a step of
    stamps: Stamps  # of the DEMs when they were first opened; shared likewise
    retired: set[Path]  # earlier outputs that go, unless they are written again; shared likewise
    is_step: bool  # of another tool
    guarded: set[Path] = field(default_factory=set)  # the inputs whose companions are known
    outputs: set[Path] = field(default_factory=set)
    scratch: dict[Path, Path] = field(default_factory=dict)  # by the folder that it will empty into
    new_folders: list[Path] = field(default_factory=list)
    needless: list[Path] = field(default_factory=list)
    results_folder: Path | None = None
    own_folders: set[Path] = field(default_factory=set)  # in which the tool chooses the names
    claims: ExitStack = field(default_factory=ExitStack)
    invented: bool = False  # it has read the demo's coast, or something made from that
    credits: set[str] = field(default_factory=set)  # of the public data that it has read, likewise


_run: ContextVar[Run | None] = ContextVar("run", default=None)
_step_numbers = itertools.count()


@contextmanager
def transaction(tool: str, parameters: dict[str, Any]) -> Iterator[Run]:
    """Move what was staged inside into place at the end, or delete it after any failure."""
    outer = _run.get()
    if outer:
        run = Run(tool, parameters, outer.inputs, outer.stamps, outer.retired, is_step=True)
    else:
        run = Run(tool, parameters, set(), {}, set(), is_step=False)
    token = _run.set(run)
    try:
        yield run
        _check_staged(run)
        if outer is None:
            listener().committing()
        try:
            _commit(run, is_outermost=outer is None)
        except ReplaceError as error:
            if outer is None:
                raise ReplaceError(f"{error} {keep_beside(run.scratch)}") from error
            raise
    except Exception as error:
        if failure := _failed_write(run, error):
            raise failure from error
        raise
    finally:
        _run.reset(token)
        for scratch in run.scratch.values():
            discard(scratch)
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
    guard_input(path)
    return path


def guard_input(path: Path) -> None:
    """No output may replace this file, or one that is read along with it."""
    if (run := _run.get()) is not None and path.resolve() not in run.guarded:
        files = with_companions(path)
        run.guarded.add(path.resolve())
        run.inputs |= files
        _refuse_inputs(run.outputs, files)


@contextmanager
def unchanged(paths: Sequence[Path], first: Stamps | None = None) -> Iterator[None]:
    """Stop if those files differ, before or after, from when this run `first` saw them."""
    run = _run.get()
    known = first if first is not None else run.stamps if run else {}

    def check() -> None:
        for file, stamp in stamps(paths).items():
            if known.setdefault(file, stamp) != stamp:
                raise ChangedError(
                    f"{final(file)} was saved again while this run was using it, so the results"
                    " would mix two versions. Run again; finished scenarios are reused if its"
                    " content is as it was."
                )

    check()
    try:
        yield
    except Exception:  # such as from reading a file that is half written
        check()
        raise
    check()


def staged(path: Path, suffixes: tuple[str, ...] = ()) -> Path:
    """Where to write what will become `path`. Call it early: it finds out if that can be done."""
    run = _current()
    if suffixes and path.suffix.lower() not in suffixes:
        raise InputError(f"The output {path} must end in {' or '.join(suffixes)}.")
    if path.is_dir():
        raise InputError(f"The output {path} is a folder; give a file name.")
    _refuse_inputs([final(path)], run.inputs)
    _require_replaceable(path)
    if path.resolve() in run.outputs:
        raise InputError(f"Two outputs are both called {path}; give each its own name.")
    run.outputs.add(path.resolve())
    return _scratch_for(path.parent, len(path.name) + LONGEST_ENDING) / path.name


def staged_folder(folder: Path) -> Path:
    """A folder whose contents will move into `folder`."""
    _current().own_folders.add(folder.absolute())
    return _scratch_for(folder, LONGEST_IN_FOLDER)


def results_folder(folder: Path) -> Path:
    """A `staged_folder` whose results replace all those of the tool's last run there."""
    _current().results_folder = folder.absolute()
    return staged_folder(folder)


def discard_after(path: Path) -> None:
    """Delete `path` once the outputs that make it needless are in place."""
    _current().needless.append(path)


def retire(path: Path) -> None:
    """Delete an earlier output that would pass for this run's, once that is in place."""
    _current().retired.add(path.absolute())


def is_input(path: Path) -> bool:
    return path.resolve() in _current().inputs


def is_invented() -> bool:
    """Whether the run has read the demo's coast, or something made from that."""
    return _current().invented


def is_step() -> bool:
    """Whether the running tool was called by another."""
    return _current().is_step


def running_tool() -> str:
    return _current().tool


def final(path: Path) -> Path:
    """Where a staged path will be."""
    prefixes = (SCRATCH_PREFIX, STEP_PREFIX)
    return Path(*(part for part in path.parts if not part.startswith(prefixes)))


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
        **({"credits": sorted(run.credits)} if run.credits else {}),
        **facts,
    }
    return {METADATA_KEY: json.dumps(plain(record))}


def recorded(metadata: dict[str, str] | None, path: Path) -> dict[str, Any]:
    """What `provenance` stored in a file; nothing for a file made elsewhere."""
    try:
        record = json.loads((metadata or {}).get(METADATA_KEY, "{}"), object_hook=restored)
    except ValueError:
        return {}
    if not isinstance(record, dict):
        return {}
    if record.get("format_version", 0) > FORMAT_VERSION:
        raise InputError(f"{path} was made by a newer release ({record['version']}); upgrade.")
    return passed_on(record)


def recorded_beside(path: Path) -> dict[str, Any]:
    """The same, of a table, which keeps it in `<name>.json`."""
    try:
        record = json.loads(Path(f"{path}.json").read_bytes(), object_hook=restored)
    except (OSError, ValueError):
        return {}
    return record if isinstance(record, dict) else {}


def passed_on(record: dict[str, Any]) -> dict[str, Any]:
    """The run's outputs repeat what must never be lost of an input's origin."""
    if (run := _run.get()) is not None:
        run.invented |= bool(record.get("invented"))
        inherited = record.get("credits")
        lines = [record.get("credit"), *(inherited if isinstance(inherited, list) else [])]
        run.credits.update(each for each in lines if each and isinstance(each, str))
    return record


def safe_name(text: str) -> str:
    """A user's text as part of a file name: letters of any script and digits are kept."""
    kept = re.sub(r"[^\w.+-]+", "_", unicodedata.normalize("NFC", text)).strip("._-")
    return kept[:40] or "unnamed"


def _current() -> Run:
    run = _run.get()
    if run is None:
        raise RuntimeError("outputs can be written only inside a tool")
    return run


def _scratch_for(folder: Path, longest_name: int) -> Path:
    run, folder = _current(), folder.absolute()
    is_step = final(folder) != folder
    scratch = run.scratch.get(folder) or folder / (
        f"{STEP_PREFIX}{next(_step_numbers)}" if is_step else SCRATCH_PREFIX + uuid.uuid4().hex[:8]
    )
    if not is_step:
        require_short_enough(scratch, longest_name)
    if folder not in run.scratch:
        run.new_folders += [parent for parent in scratch.parents if not parent.exists()]
        listener().scratch(scratch)
        try:
            for left in abandoned(folder.glob(f"{SCRATCH_PREFIX}*")):
                discard(left)
            restore_earlier(folder)
            folder.mkdir(parents=True, exist_ok=True)
            run.claims.enter_context(made_and_claimed(scratch))
        except OSError as error:
            raise cannot_write(final(folder), error) from error
        run.scratch[folder] = scratch
    return scratch


def _refuse_inputs(outputs: Iterable[Path], inputs: Iterable[Path]) -> None:
    doomed = {identity(old): old for output in outputs for old in displaced_by(output)}
    for path in inputs if doomed else ():
        if old := doomed.get(identity(path)):
            raise InputError(f"{old} is both an input and an output; write the output elsewhere.")


def _require_replaceable(target: Path) -> None:
    if target.is_dir() or (target.exists() and not os.access(target, os.W_OK)):
        raise ReplaceError(f"Cannot replace {target}: it is a folder or read-only.")


def _check_staged(run: Run) -> None:
    moves = [move for to, scratch in run.scratch.items() for move in moves_out_of(scratch, to)]
    _refuse_inputs((final(target) for _, target in moves), run.inputs)
    for file, target in moves:
        if not is_whole(file):
            raise cannot_write(final(target.parent), f"{target.name} was cut short")


def _commit(run: Run, is_outermost: bool) -> None:
    for own in run.own_folders:
        keep_users_files(own, run.scratch)
    folder = run.results_folder
    superseded: AbstractContextManager[list[Path]] = nullcontext([])
    if folder:
        superseded = superseding(folder, run.tool, run.scratch, run.inputs)
    with superseded as stale:
        targets = [new for to, draft in run.scratch.items() for _, new in moves_out_of(draft, to)]
        for target in targets:
            _require_replaceable(target)
        retired = sorted(run.retired - {*targets, *stale}) if is_outermost else []
        retired = [path for path in retired if path.resolve() not in run.inputs]
        earlier = [*filter(Path.exists, targets), *stale, *retired]
        if is_outermost and earlier and (edited := listener().releasing(earlier)):
            raise ReplaceError(
                f"Cannot replace {edited[0]}: it has edits that are not saved. The earlier files"
                " are unchanged."
            )
        replace_all(run.scratch)
    for path in retired:
        _delete_with_style(path)
    for path in run.needless:
        with suppress(OSError):
            path.unlink()


def _delete_with_style(path: Path) -> None:
    try:
        for file in displaced_by(path):
            file.unlink()
    except OSError:  # on Windows, a layer that is open
        warn(f"{path} is from an earlier run and could not be deleted, so delete it.", rank=2)
    with suppress(OSError):
        if SIGNS.search(path.with_suffix(".qml").read_bytes()):
            path.with_suffix(".qml").unlink()


def _failed_write(run: Run, error: Exception) -> WriteError | None:
    """One message for the many ways in which writing to the scratch folders goes wrong."""
    if isinstance(error, WriteError) or not run.scratch:
        return None
    folder, is_staged = final(min(run.scratch, key=free_bytes)), SCRATCH_PREFIX in str(error)
    if is_from_a_writer(error) or (is_staged and isinstance(error, OSError)):
        return cannot_write(folder, error)
    if is_staged and is_from_a_writer(error.__cause__):  # a tool read back what it had written
        return cannot_write(folder, "a file was cut short")
    return None
