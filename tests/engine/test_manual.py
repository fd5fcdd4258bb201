"""The manual's links lead somewhere, its commands are real, and its reference is up to date."""

import re
import shlex
import zipfile
from pathlib import Path

import pytest
from make_zip import make_zip
from tool_reference import PAGE, options_of, reference
from tsunami_toolbox.engine import tools
from tsunami_toolbox.engine.errors import flag
from tsunami_toolbox.engine.options.sources import Reference

ROOT = Path(__file__).resolve().parents[2]
PAGES = [ROOT / "README.md", *sorted(ROOT.glob("docs/*.md"))]
each_page = pytest.mark.parametrize("page", PAGES, ids=lambda page: page.name)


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


def test_the_readme_lists_every_page():
    listed = re.findall(r"^\| \[.*?\]\((.*?)\)", prose(PAGES[0]), re.MULTILINE)
    assert sorted(ROOT / name for name in listed) == PAGES[1:]


def test_the_commands_name_real_tools_options_and_targets():
    text = "".join(page.read_text("utf-8") for page in PAGES).replace("\\\n", "")
    commands = [shlex.split(each) for each in re.findall(r"^tsunami-toolbox (.*)", text, re.M)]
    assert len(commands) > 5
    for name, *words in commands:
        known = set(map(flag, options_of(getattr(tools, name.replace("-", "_")))))
        assert {word for word in words if word.startswith("--")} <= known, name
    targets = re.findall(r"^([\w-]+):", (ROOT / "Makefile").read_text("utf-8"), re.MULTILINE)
    assert {"demo", "test"} <= set(re.findall(r"(?:`|^)make ([\w-]+)", text, re.M)) <= set(targets)


def test_the_reference_is_what_its_generator_writes():
    assert PAGE.read_text("utf-8") == reference(), "Run `make reference`."


def test_the_reference_s_head_leads_to_every_tool():
    head = PAGE.read_text("utf-8").partition("\n## ")[0]
    assert [name for name in tools.TOOLS if f"(#{name.replace('_', '-')})" not in head] == []


def test_an_option_is_shared_only_where_it_is_the_same():
    page = Reference()
    page.shared("Solver", "runup", "method manning refinement")
    assert "[Solver](#solver)." in page.tool("sensitivity")
    assert "`--manning`" not in page.tool("sensitivity")
    assert "[Solver](#solver) (`--manning`, `--refinement`)" in page.tool("scenarios")
    assert "| `--method` | `flume`, `hybrid` | `flume` |" in page.tool("build_database")
