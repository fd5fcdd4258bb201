"""What makes a typed function a tool: checked arguments, atomic outputs, collected warnings."""

import functools
import inspect
import math
import os
import re
import types
import typing
from collections.abc import Callable, Iterable
from datetime import date
from pathlib import Path
from typing import Any, Literal, ParamSpec

from .errors import InputError, flag
from .feedback import collecting_notes, collecting_warnings, finish, noting_warnings
from .formats.parts import split_part
from .formats.text.printable import printable
from .formats.transaction.files import finalised, guard_input, transaction
from .limits import require_few, require_size
from .option_help import SHARED_HELP
from .result import Result

Parameters = ParamSpec("Parameters")
# Any other file that a tool is given is an input, even where its options leave it unread.
OUTPUTS = (
    *("output", "output_dir", "report", "contours", "envelope", "subfaults", "dominant"),
    *("probabilities", "cache"),
)


def tool(function: Callable[Parameters, Result]) -> Callable[Parameters, Result]:
    """The docstring must end with its `Args:`; options in `SHARED_HELP` are added to them."""
    signature = inspect.signature(function)
    hints = typing.get_type_hints(function)

    @functools.wraps(function)
    def run(*args: Parameters.args, **kwargs: Parameters.kwargs) -> Result:
        bound = signature.bind(*args, **kwargs)
        bound.apply_defaults()
        for name, value in bound.arguments.items():
            bound.arguments[name] = as_declared(name, value, hints[name])
        with collecting_warnings() as warnings, collecting_notes() as notes, noting_warnings():
            with transaction(function.__name__.replace("_", "-"), dict(bound.arguments)) as files:
                _guard_inputs(bound.arguments)
                result = function(*bound.args, **bound.kwargs)
                finish()
            return Result(finalised(result, files), warnings=list(warnings), notes=list(notes))

    own_help = inspect.cleandoc(function.__doc__ or "")
    run.__doc__ = own_help + "".join(
        f"\n    {name}: {SHARED_HELP[name]}"
        for name in signature.parameters
        if not re.search(rf"^    {name}:", own_help, re.MULTILINE)
    )
    return run


def _guard_inputs(arguments: dict[str, Any]) -> None:
    for name, value in arguments.items():
        for item in value if isinstance(value, list) else [value]:
            if isinstance(item, Path) and name not in OUTPUTS:
                file = split_part(item)[0]
                if file.exists():
                    guard_input(file)


def as_declared(name: str, value: Any, hint: Any) -> Any:
    """Text becomes a path, and one value a list, as the signature says; numbers keep to limits."""
    origin, arguments = typing.get_origin(hint), typing.get_args(hint)
    if origin in (types.UnionType, typing.Union):
        empty = value is None or (isinstance(value, list | tuple) and not value)
        if not empty and Path in arguments[1:] and not _is_number(value):
            return as_declared(name, value, Path)
        if empty and type(None) in arguments:
            return None
        return as_declared(name, value, arguments[0])
    if value is None:
        raise InputError(f"{flag(name)} is required.")
    if origin is list:
        several = isinstance(value, Iterable) and not isinstance(value, str | dict)
        items = [as_declared(name, item, arguments[0]) for item in (value if several else [value])]
        if not items:
            raise InputError(f"{flag(name)} is required.")
        require_few(name, items)
        return items
    if origin is Literal:
        if value not in arguments:
            raise InputError(f"{flag(name)} must be one of {', '.join(arguments)}, not {value!r}.")
        return value
    if hint is Path:
        if not isinstance(value, str | os.PathLike):
            raise InputError(f"{flag(name)} must be a file's name, not {value!r}.")
        return Path(value).expanduser()
    if hint in (float, int):
        return _number(name, value, hint)
    if hint is bool and not isinstance(value, bool | int):
        raise InputError(f"{flag(name)} must be true or false, not {value!r}.")
    if (
        hint is str
        and not isinstance(value, str | int | float | date)
        and not hasattr(value, "to_wkt")
    ):
        raise InputError(f"{flag(name)} must be text, not {value!r}.")
    return printable(str(value)) if hint is str else hint(value)


def _is_number(value: Any) -> bool:
    try:
        float(value)
    except (TypeError, ValueError, OverflowError):
        return False
    return True


def _number(name: str, value: Any, kind: type) -> Any:
    number = float(value) if _is_number(value) else math.nan
    if not math.isfinite(number) or kind(number) != number:
        wanted = "a whole number" if kind is int else "a number"
        raise InputError(f"{flag(name)} must be {wanted}, not {value!r}.")
    require_size(name, number)
    return kind(number)
