"""The manual names all that is public and nothing that is not there, and its links lead somewhere."""

import inspect
import re
import runpy
import tomllib
from pathlib import Path

import pytest
from markdown_it import MarkdownIt

import poncelet
from poncelet.batch.quantities import QUANTITIES
from poncelet.cli import main
from poncelet.problem.keys import problem_keys
from poncelet.problem.output.drawing import FIGURES
from poncelet.statics import results

ROOT = Path(__file__).parents[2]
PACKAGE = ROOT / "construct" / "poncelet"
MANUAL = [ROOT / "README.md", *sorted((ROOT / "docs").glob("*.md"))]
WORDS = tomllib.loads((PACKAGE / "words" / "en.toml").read_text(encoding="utf-8"))
COMMANDS = sorted(path.stem for path in (PACKAGE / "cli" / "commands").glob("[a-z]*.py"))
TABLES = runpy.run_path(str(ROOT / "docs" / "tables.py"))
FLAG = r"(?<![\w-])--[a-z][\w-]*"
MOST_PAGES, MOST_WORDS = 24, 25_000


def text(*pages):
    return "\n".join((ROOT / "docs" / f"{page}.md").read_text(encoding="utf-8") for page in pages)


def quoted(markdown):
    """What stands in backticks, outside blocks of code."""
    inline = (
        child for block in MarkdownIt().enable("table").parse(markdown) for child in block.children or ()
    )
    return {token.content for token in inline if token.type == "code_inline"}


def names(markdown):
    return {name for span in quoted(markdown) for name in re.findall(r"[\w'-]+", span)}


def anchors(page):
    headings = re.findall(r"^#+ (.*)", page.read_text(encoding="utf-8"), re.MULTILINE)
    return {re.sub(r"[^\w -]", "", heading.lower()).replace(" ", "-") for heading in headings}


def result_fields():
    kinds = [
        kind for kind in vars(results).values() if inspect.isclass(kind) and issubclass(kind, results.Result)
    ]
    return {name for kind in kinds for name in kind.__struct_fields__ if not name.startswith("_")}


@pytest.fixture
def every_flag(capsys):
    for command in [[], *([name] for name in COMMANDS)]:
        main([*command, "--help"])
    return set(re.findall(FLAG, capsys.readouterr().out))


@pytest.mark.parametrize("page", [*MANUAL, ROOT / "gallery" / "README.md"], ids=lambda page: page.stem)
def test_links_resolve(page):
    for link in re.findall(r'(?:\]\(|src=")(?!http)([^)"]+)', page.read_text(encoding="utf-8")):
        path, _, anchor = link.partition("#")
        target = page.parent / path if path else page
        assert target.exists(), link
        assert not anchor or anchor in anchors(target), link


def test_the_readme_lists_every_page_of_a_short_manual():
    readme, *pages = MANUAL
    assert len(pages) <= MOST_PAGES
    assert sum(len(page.read_text("utf-8").split()) for page in pages) <= MOST_WORDS
    assert [page.name for page in pages if f"](docs/{page.name}) |" not in readme.read_text("utf-8")] == []


@pytest.mark.parametrize(
    ("public", "pages"),
    [
        (
            {key.rpartition(".")[2] for key in problem_keys()},
            ("problem-file", "walls", "silos", "figures", "reports", "checking"),
        ),
        (result_fields(), ("python",)),
        ({*poncelet.__all__, *poncelet.geometry.__all__}, ("python", "engine")),
        (FIGURES, ("figures",)),
        (WORDS["mistake_name"], ("checking",)),
        ([*COMMANDS, *(path.stem for path in (PACKAGE / "cli" / "templates").iterdir())], ("command-line",)),
    ],
    ids=["keys", "results", "python", "figures", "diagnoses", "commands"],
)
def test_public_names_are_documented(public, pages):
    assert {name.lower().replace("′", "'") for name in public} - names(text(*pages).lower()) == set()


def test_the_columns_of_a_table_are_documented():
    assert set(QUANTITIES) - {span.replace(" ", "_") for span in quoted(text("batch"))} == set()


@pytest.mark.parametrize("page", MANUAL, ids=lambda page: page.stem)
def test_the_generated_tables_are_not_stale(page):
    written = page.read_text(encoding="utf-8")
    assert TABLES["filled"](written) == written, "run `make gallery`"


def test_the_codes_are_those_of_the_catalogue():
    warnings, errors = text("errors").split("## Errors")
    assert set(WORDS["warning"]) - quoted(warnings) == set()
    assert set(WORDS["error"]) == quoted(errors)
    assert [code for _, code, meaning in TABLES["codes"]("warning") if not meaning.endswith(".")] == []


def test_the_flags_are_those_of_the_commands(every_flag):
    assert every_flag - names(text("command-line", "batch")) == set()
    used = {flag for page in MANUAL for flag in re.findall(FLAG, page.read_text("utf-8"))}
    assert used - every_flag == set()


@pytest.mark.parametrize("page", MANUAL, ids=lambda page: page.stem)
def test_what_is_quoted_exists(page):
    """A name with an underscore or a hyphen is in the package or its tests, and a path leads to a file."""
    files = [
        *PACKAGE.rglob("*.py"),
        *PACKAGE.rglob("*.toml"),
        ROOT / "tests" / "released" / "test_samples.py",
    ]
    source = "\n".join(path.read_text(encoding="utf-8") for path in files).replace("_", "-")
    spans = quoted(page.read_text(encoding="utf-8"))
    compound = {span.replace("_", "-") for span in spans if re.fullmatch(r"[a-z]+([_-][a-z]+)+", span)}
    built_of_parts = ("static-", "governing-")
    assert {name for name in compound if name not in source and not name.startswith(built_of_parts)} == set()
    paths = {
        span
        for span in spans
        if re.fullmatch(r"(tests|figures|statics|problem|sheet|report|cli|web)/[\w/.]+", span)
    }
    assert {path for path in paths if not ((ROOT / path).exists() or (PACKAGE / path).exists())} == set()


def test_the_version_is_the_project_s():
    project = tomllib.loads((ROOT / "pyproject.toml").read_text(encoding="utf-8"))["project"]
    assert poncelet.__version__ == project["version"]
