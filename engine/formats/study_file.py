"""The study file: TOML whose keys are the tools' own options."""

import difflib
import tomllib
from collections.abc import Mapping
from pathlib import Path
from typing import Any

from ..errors import InputError
from .text.reading import read_text, require_document_size
from .transaction.files import existing

STUDY_VERSION = 1


def read_study(path: Path, types: Mapping[str, Any]) -> dict[str, Any]:
    """The settings, with paths made relative to the file. `types` has a converter for each key."""
    text = read_text(existing(path, "study"))
    require_document_size(text, path)
    try:
        document = tomllib.loads(text)
    except (ValueError, RecursionError) as error:
        raise InputError(
            f"{path} is not valid TOML: {error}. Text needs quotes, and a Windows path single"
            " ones. A word processor's curly quotes do not count."
        ) from error
    version = document.pop("format_version", STUDY_VERSION)
    if version != STUDY_VERSION:
        raise InputError(
            f"{path} has format_version {version!r}; this release reads {STUDY_VERSION}."
        )
    settings = _settings(document, types, path)
    for key in ("dem", "catalog"):
        if key not in settings and not (key == "catalog" and settings.get("random_slip")):
            raise InputError(f'{path} needs a line such as {key} = "file".')
    return settings


def _settings(table: dict[str, Any], types: Mapping[str, Any], path: Path) -> dict[str, Any]:
    """A key whose converter is itself a mapping holds tables of such settings."""
    settings: dict[str, Any] = {}
    for written, value in table.items():
        key = written.replace("-", "_").casefold()
        if key not in types:
            close = difflib.get_close_matches(key, types, 1)
            advice = f"Did you mean {close[0]}?" if close else f"The keys are {', '.join(types)}."
            if "dem" not in types:
                advice += " The study's own keys must stand above its first [[table]]."
            raise InputError(f"{path}: {written!r} is not a setting. {advice}")
        if key in settings:
            raise InputError(f"{path} sets {key} twice; keep one.")
        if isinstance(types[key], Mapping):
            tables = value if isinstance(value, list) else [value]
            if not all(isinstance(each, dict) for each in tables):
                raise InputError(f"{path}: start each {key} with the line [[{key}]].")
            settings[key] = [_settings(each, types[key], path) for each in tables]
            continue
        try:
            settings[key] = _located(types[key](value), path.parent, key)
        except (ValueError, OverflowError, OSError, RuntimeError) as error:  # of numbers and paths
            raise InputError(f"{path}, {written}: {error}") from None
    return settings


def _located(value: Any, folder: Path, key: str) -> Any:
    if isinstance(value, list):
        return [_located(item, folder, key) for item in value]
    if not isinstance(value, Path):
        return value
    if key != "cache":
        existing(Path(str(folder / value).partition("|")[0]), key)
    return folder / value
