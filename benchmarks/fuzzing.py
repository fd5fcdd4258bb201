"""A seeded mutation fuzzer: a damaged file must be read into finite numbers, or clearly refused.

It needs POSIX. FUZZ_SEED and FUZZ_COUNT (mutants of each sample) change the run.
"""

import dataclasses
import gzip
import os
import random
import re
import resource
import signal
import traceback
import warnings
from collections import Counter
from collections.abc import Callable, Iterator, Mapping
from contextlib import contextmanager
from pathlib import Path
from typing import Any

import numpy as np
from checks import Check
from tsunami_toolbox.engine.errors import InputError
from tsunami_toolbox.engine.feedback import overheard

SEED, COUNT = int(os.environ.get("FUZZ_SEED", 0)), int(os.environ.get("FUZZ_COUNT", 1000))
MAX_SECONDS, MAX_BYTES = 3, 6 << 30  # of CPU for a file, and of the process's address space
NUMBERS = (
    "0", "-0", "-1", "1", "2", "3", "90", "0.5", "1e-320", "1e-30", "1e9", "1e15", "1e30", "1e308",
    "-1e308", "1e999", "nan", "inf", "-inf", "9999", "-9999", "9" * 400, "1,234", "1.2.3", "", "-",
    "5%", "1D+02", "\u0663", "\u00b2",
)  # fmt: skip
PIECES = (
    *"\"',;|\t #%=:()[]{}<>/\\.-+eT\n\r\0\x1a\x0c\u00a0\u2028\ufeff\u00e9\u6e2f",
    "Total", "null", "true", "[]", "{}", "24:00", "+25:00", "Z", "2020-02-30", "0000-00-00", "now",
    " (km)", " (?)", "\n\n",
)  # fmt: skip
NUMBER = re.compile(r"[-+]?\d+\.?\d*(?:[eE][-+]?\d+)?")
WORD = re.compile(r"\w+|\"[^\"\n]*\"")

Reader = Callable[[Path], Any]


@dataclasses.dataclass(frozen=True)
class Sample:
    """A sound file. `read` returns whatever must be finite."""

    name: str
    content: str | bytes
    read: Reader
    beside: Mapping[str, str] = dataclasses.field(default_factory=dict)


def fuzz(samples: list[Sample], folder: Path) -> list[Check]:
    """The first file that shows each fault is kept in `folder`."""
    outcomes: Counter[str] = Counter()
    for sample in samples:
        path = folder / "work" / sample.name
        path.parent.mkdir(exist_ok=True)
        for name, text in sample.beside.items():
            path.with_name(name).write_text(text, encoding="utf-8")
        sound = sample.content.encode() if isinstance(sample.content, str) else sample.content
        path.write_bytes(sound)
        with overheard():
            sample.read(path)
        exceedance = random.Random(f"{SEED} {sample.name}")
        for number in range(COUNT):
            path.write_bytes(_mutant(sample.content, exceedance))
            outcome = _outcome(sample.read, path)
            if outcome not in ("read", "refused", *outcomes):
                kept = path.replace(folder / f"{SEED}-{number}-{sample.name}")
                print(f"  {kept.name}: {outcome}", flush=True)
            outcomes[outcome] += 1
    read, refused = outcomes.pop("read", 0), outcomes.pop("refused", 0)
    return [
        Check("files read", read),
        Check("files refused", refused),
        Check("crashes, hangs and numbers that are not finite", outcomes.total(), most=0),
    ]


def _mutant(content: str | bytes, exceedance: random.Random) -> bytes:
    if isinstance(content, bytes):
        return _damaged(content, exceedance)
    for _ in range(exceedance.choice((1, 1, 2, 3, 6))):
        content = _edited(content, exceedance)[:300_000]
    data = content.encode(exceedance.choice(["utf-8"] * 12 + ["utf-16", "cp932"]), "replace")
    if exceedance.random() < 0.03:
        data = gzip.compress(data, mtime=0)
    return _damaged(data, exceedance) if data and exceedance.random() < 0.1 else data


def _edited(text: str, exceedance: random.Random) -> str:
    at, lines = exceedance.randrange(len(text) + 1), text.split("\n")
    line, other = exceedance.randrange(len(lines)), exceedance.randrange(len(lines))
    kind = exceedance.choice("nnnnnwwaccpprtxdsk")
    if kind in "nwa" and (found := list((WORD if kind == "w" else NUMBER).finditer(text))):
        old = exceedance.choice(found)
        new = exceedance.choice((*NUMBERS, exceedance.choice(found)[0], *PIECES * (kind == "w")))
        if kind == "a":  # wherever it stands
            return text.replace(old[0], new)
        return text[: old.start()] + new + text[old.end() :]
    if kind == "c":  # a whole column
        column, new = exceedance.randrange(12), exceedance.choice(NUMBERS)
        cell = re.compile(rf"^(\s*+(?:[^\s,;]++[\s,;]++){{{column}}})[^\s,;]+")
        return "\n".join(
            lines[: line % 3] + [cell.sub(lambda m: m[1] + new, each) for each in lines[line % 3 :]]
        )
    if kind in "pr":  # a long run finds patterns that backtrack
        piece = exceedance.choice((*PIECES, "1", "1 ", text[at : at + 6]))
        return (
            text[:at]
            + piece * (30_000 if kind == "r" and exceedance.random() < 0.2 else 1)
            + text[at:]
        )
    if kind == "t":
        return text[:at]
    if kind == "x":
        del lines[line : line + exceedance.choice((1, 1, 3, 100))]
    elif kind == "d":
        lines.insert(other, lines[line])
    elif kind == "s":
        lines[line], lines[other] = lines[other], lines[line]
    else:
        return text[:at] + text[at + exceedance.randrange(1, 9) :]
    return "\n".join(lines)


def _damaged(data: bytes, exceedance: random.Random) -> bytes:
    at = exceedance.randrange(len(data))
    if exceedance.random() < 0.2:
        return data[:at]
    return (
        data[:at] + exceedance.randbytes(size := exceedance.choice((1, 1, 4))) + data[at + size :]
    )


def _outcome(read: Reader, path: Path) -> str:
    try:
        with _limited(), overheard(), warnings.catch_warnings():
            warnings.simplefilter("error", RuntimeWarning)
            return "read" if _is_finite(read(path)) else f"not finite, from {path.name}"
    except InputError:
        return "refused"
    except (Exception, Overrun) as error:
        frames = traceback.extract_tb(error.__traceback__)
        ours = [frame for frame in frames if "tsunami_toolbox" in frame.filename] or frames
        return f"{type(error).__name__} at {Path(ours[-1].filename).name}:{ours[-1].lineno}"


class Overrun(BaseException):
    """Not an Exception, which a reader might turn into a refusal."""


@contextmanager
def _limited() -> Iterator[None]:
    def stop(*_: Any) -> None:
        raise Overrun

    before = resource.getrlimit(resource.RLIMIT_AS)
    resource.setrlimit(resource.RLIMIT_AS, (MAX_BYTES, before[1]))
    signal.signal(signal.SIGPROF, stop)
    signal.setitimer(signal.ITIMER_PROF, MAX_SECONDS)
    try:
        yield
    finally:
        signal.setitimer(signal.ITIMER_PROF, 0)
        resource.setrlimit(resource.RLIMIT_AS, before)


def _is_finite(value: Any) -> bool:
    if dataclasses.is_dataclass(value):
        value = [getattr(value, field.name) for field in dataclasses.fields(value)]
    if isinstance(value, dict):
        value = list(value.values())
    if isinstance(value, list | tuple):
        return all(map(_is_finite, value))
    return not isinstance(value, float | np.ndarray) or bool(np.isfinite(value).all())
