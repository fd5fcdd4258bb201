"""The manual's links lead somewhere, its commands are real, and its reference is up to date."""

import re
import shlex
import zipfile
from pathlib import Path

import pytest
from make_zip import make_zip
from tool_reference import generated
from tsunami_toolbox.engine import tools
from tsunami_toolbox.engine.errors import flag
from tsunami_toolbox.engine.tool import declaration_of

ROOT = Path(__file__).resolve().parents[2]
PAGES = [ROOT / "README.md", *sorted(ROOT.glob("docs/**/*.md"))]
each_page = pytest.mark.parametrize(
    "page", PAGES, ids=lambda page: page.relative_to(ROOT).as_posix()
)


def prose(page):
    return re.sub(r"^```.*?^```", "", page.read_text("utf-8"), flags=re.MULTILINE | re.DOTALL)


def links(page):
    """The file and the anchor of each link that is not to the web."""
    found = re.findall(r"\]\((?!https?:)([^)#]*)#?([^)]*)\)", prose(page))
    return [((page.parent / name).resolve() if name else page, anchor) for name, anchor in found]


def anchors(page):
    headings = re.findall(r"^#+ (.*)", prose(page), re.MULTILINE)
    return [re.sub(r"[^\w -]", "", heading.lower()).replace(" ", "-") for heading in headings]


@pytest.fixture(scope="module")
def shipped(tmp_path_factory):
    with zipfile.ZipFile(make_zip(tmp_path_factory.mktemp("zip"))) as archive:
        return {ROOT / name.partition("/")[2] for name in archive.namelist()}


@each_page
def test_links_lead_to_one_heading_of_a_file_that_the_plugin_ships(page, shipped):
    assert page in shipped
    assert [file for file, _ in links(page) if file not in shipped] == []
    assert [(f.name, a) for f, a in links(page) if a and anchors(f).count(a) != 1] == []


def test_the_contents_lead_to_every_page():
    contents = ROOT / "docs/index.md", ROOT / "docs/validation/index.md"
    listed = {file for page in contents for file, _ in links(page)}
    assert [page.name for page in PAGES[1:] if page not in {*listed, contents[0]}] == []


def test_every_benchmark_has_a_page_with_its_figure():
    pages = [page.read_text("utf-8") for page in ROOT.glob("docs/validation/*.md")]
    for script in ROOT.glob("benchmarks/validate/*.py"):
        command = f"run.py validate {script.stem}`"
        assert any(command in text and "![" in text for text in pages), script.name


def test_the_commands_name_real_tools_options_and_targets():
    text = "".join(page.read_text("utf-8") for page in PAGES).replace("\\\n", "")
    commands = [shlex.split(each) for each in re.findall(r"^tsunami-toolbox (.*)", text, re.M)]
    assert len(commands) > 5
    for name, *words in commands:
        known = set(map(flag, declaration_of(getattr(tools, name.replace("-", "_"))).arguments))
        assert {word for word in words if word.startswith("--")} <= known, name
    targets = re.findall(r"^([\w-]+):", (ROOT / "Makefile").read_text("utf-8"), re.MULTILINE)
    assert {"demo", "test"} <= set(re.findall(r"(?:`|^)make ([\w-]+)", text, re.M)) <= set(targets)


def test_what_is_made_from_the_declarations_is_up_to_date():
    stale = [path.name for path, text in generated().items() if path.read_text("utf-8") != text]
    assert stale == [], "Run `make reference`."


@pytest.mark.parametrize("name", tools.TOOLS)
def test_every_option_has_a_label_and_help(name):
    for argument in declaration_of(getattr(tools, name)).arguments.values():
        assert argument.option.label, argument.name
        assert argument.option.help.endswith("."), argument.name
