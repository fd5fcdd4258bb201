"""Write docs/tools.md from the tools' signatures and docstrings.

What the code cannot say, such as the fields of an output, is in tool_reference.md.j2.
"""

import ast
import inspect
import re
import textwrap
import types
import typing
from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass
from pathlib import Path
from typing import Any, Literal

import jinja2
from tsunami_toolbox.engine import tools
from tsunami_toolbox.engine.cli import POSITIONAL
from tsunami_toolbox.engine.errors import flag

ROOT = Path(__file__).resolve().parents[1]
PAGE, TEMPLATE = ROOT / "docs" / "tools.md", Path(__file__).with_suffix(".md.j2")
KINDS = {Path: "file", float: "number", int: "integer", str: "text", bool: "switch"}
FOLDERS = ("output_dir", "catalog_folder", "cache")
OUTPUTS = (
    *("output", "output_dir", "report", "envelope", "contours"),
    *("subfaults", "dominant", "probabilities"),
)
COMMON_RESULTS = ("cell_updates", "solver_seconds", "layers")  # the page's head explains these
# Flags, file names and names with an underscore, unless they are code already.
CODE = re.compile(
    r"`[^`]*`|(--[a-z][a-z\d-]*|\w+\.(?:csv|png|gpkg|txt|nc|html|qgz|dat)\b|[A-Za-z]\w*_\w+)"
)


@dataclass(frozen=True)
class Option:
    name: str
    takes: str
    default: str
    meaning: str

    @property
    def is_required(self) -> bool:
        return self.default == "required"

    @property
    def shown(self) -> str:
        return f"`{self.name.upper() if self.name in POSITIONAL else flag(self.name)}`"


def options_of(tool: Callable[..., Any]) -> dict[str, Option]:
    arguments = (tool.__doc__ or "").partition("Args:")[2]
    helps = dict(re.findall(r"^    (\w+): (.*(?:\n {8}.*)*)", arguments, re.MULTILINE))
    hints = typing.get_type_hints(inspect.unwrap(tool))
    return {
        name: Option(
            name,
            _takes(name, hints[name]),
            _default(parameter.default),
            _as_markdown(helps[name], list(_choices(hints[name]))).replace("|", r"\|"),
        )
        for name, parameter in inspect.signature(tool).parameters.items()
    }


class Reference:
    """What the template calls. A group of shared options must come before the tools that use it."""

    def __init__(self) -> None:
        self.groups: dict[str, list[Option]] = {}
        self.described: list[str] = []

    def shared(self, heading: str, like: str, names: str) -> str:
        """The options `names` as the tool `like` has them. A tool that differs keeps its row."""
        options = options_of(getattr(tools, like))
        self.groups[heading] = [options[name] for name in names.split()]
        return f"### {heading}\n\n{_table(self.groups[heading])}"

    def tool(self, name: str, caller: Callable[[], str] = str) -> str:
        self.described.append(name)
        tool, command, notes = getattr(tools, name), name.replace("_", "-"), caller().strip()
        options = options_of(tool)
        shared, groups = self._shared_among(list(options.values()))
        own = [each for each in options.values() if each not in shared]
        own.sort(key=lambda each: (each.name in OUTPUTS, not each.is_required))
        unnamed = [
            f"`{key}`"
            for key in _result_keys(tool)
            if key not in (*options, *COMMON_RESULTS) and f"`{key}`" not in notes
        ]
        about = tool.__doc__.partition("Args:")[0].strip().split("\n\n")
        parts = [
            f"### {command}",
            f"Shell `tsunami-toolbox {command}` · Python `tools.{name}` ·"
            f" QGIS **{_title(name)}**, `tsunami:{name}`",
            *(_wrapped(_as_markdown(paragraph)) for paragraph in about),
            _table(own),
            f"It also takes: {', '.join(groups)}." if groups else "",
            notes,
            _wrapped(f"Other results: {', '.join(unnamed)}.") if unnamed else "",
        ]
        return "\n\n".join(filter(None, parts)) + "\n"

    def _shared_among(self, options: list[Option]) -> tuple[list[Option], list[str]]:
        """Those that stand in a group of which they are half or more, and a link to each group."""
        shared, links = [], []
        for heading, members in self.groups.items():
            same = [each for each in members if each in options and not each.is_required]
            if 2 * len(same) >= len(members):
                some = f" ({', '.join(each.shown for each in same)})" * (same != members)
                links.append(f"[{heading}](#{heading.lower().replace(' ', '-')}){some}")
                shared += same
        return shared, links


def reference() -> str:
    page = Reference()
    template = jinja2.Template(
        TEMPLATE.read_text("utf-8"), undefined=jinja2.StrictUndefined, keep_trailing_newline=True
    )
    text = template.render(shared=page.shared, tool=page.tool, links=_links)
    if missing := [name for name in tools.TOOLS if name not in page.described]:
        raise ValueError(f"Give {', '.join(missing)} a place in {TEMPLATE}.")
    return re.sub(r"\n{3,}", "\n\n", text).strip() + "\n"


def _takes(name: str, hint: Any) -> str:
    origin, arguments = typing.get_origin(hint), typing.get_args(hint)
    if origin in (types.UnionType, typing.Union):
        return " or ".join(_takes(name, each) for each in arguments if each is not type(None))
    if origin is list:
        one = _takes(name, arguments[0])
        return f"{one}s" if one.isalpha() else f"list of {one}"
    if origin is Literal:
        return ", ".join(f"`{each}`" for each in arguments)
    kind = "folder" if name in FOLDERS else KINDS[hint]
    return f"{kind} to write" if name in OUTPUTS else kind


def _choices(hint: Any) -> Iterator[str]:
    for each in typing.get_args(hint):
        yield from [each] if isinstance(each, str) else _choices(each)


def _default(value: Any) -> str:
    if value is inspect.Parameter.empty:
        return "required"
    if isinstance(value, bool):
        return "on" if value else "off"
    if isinstance(value, int | float):
        return f"{value:.10g}"
    return "" if value is None else f"`{value}`"


def _as_markdown(text: str, choices: Sequence[str] = ()) -> str:
    """Help is plain text. A choice is known as one where it begins a clause."""
    text = " ".join(text.split())
    for choice in choices:
        text = re.sub(rf"(^|[.;] (?:or )?){re.escape(choice)}(?=[ ,])", rf"\1`{choice}`", text)
    return CODE.sub(lambda found: f"`{found[1]}`" if found[1] else found[0], text)


def _table(options: Sequence[Option]) -> str:
    rows = [("Option", "Takes", "Default", "Meaning")]
    rows += [(each.shown, each.takes, each.default, each.meaning) for each in options]
    head, *body = (f"| {' | '.join(row)} |".replace("|  |", "| |") for row in rows)
    return "\n".join([head, "|---|---|---|---|", *body])


def _wrapped(text: str) -> str:
    return textwrap.fill(text, 100, break_long_words=False, break_on_hyphens=False)


def _links(commands: str) -> str:
    return ", ".join(f"[{each}](#{each})" for each in commands.split())


def _title(name: str) -> str:
    """Read from the algorithm's source, because the engine's Python has no QGIS to import it."""
    source = (ROOT / "processing" / "algorithms" / f"{name}.py").read_text("utf-8")
    return str(re.findall(r'^    title = "(.*)"', source, re.MULTILINE)[0])


def _result_keys(tool: Callable[..., Any]) -> list[str]:
    """Those that the tool's own body spells out."""
    calls = (n for n in ast.walk(ast.parse(inspect.getsource(tool))) if isinstance(n, ast.Call))
    results = (call for call in calls if getattr(call.func, "id", "") == "Result")
    return list(dict.fromkeys(key.arg for call in results for key in call.keywords if key.arg))


if __name__ == "__main__":
    PAGE.write_text(reference(), "utf-8", newline="\n")
