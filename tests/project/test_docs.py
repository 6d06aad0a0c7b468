"""Runs the docs: each `console` and `python` block, in order, beside the files that a page declares."""

import re
import shlex
import shutil

import click
import pytest

from tests.support import CATALOG, ROOT, run
from worksheets.cli import cli

PAGES = [ROOT / "README.md", ROOT / "samples/README.md", *sorted(ROOT.glob("docs/**/*.md"))]
BLOCK = re.compile(r"(?:<!-- file: (\S+) -->\n)?```(\w+)\n(.*?)```", re.DOTALL)


def text_of(name):
    return (ROOT / name).read_text(encoding="utf-8")


def run_console(block):
    """Each line shown must be a line of the output; `…` stands for digits."""
    for command, *shown in (part.splitlines() for part in block.split("$ worksheets ")[1:]):
        ran = run(*shlex.split(command))
        assert ran.code == command.startswith("diff"), ran.err
        for line in filter(None, shown):
            assert re.search("^" + re.escape(line).replace("…", r"\d*") + "$", ran.out, re.MULTILINE), ran.out


@pytest.mark.parametrize(
    "page", [p for p in PAGES if re.search("```(console|python)", text_of(p))], ids=lambda p: p.name
)
def test_examples(page, tmp_path, monkeypatch):
    shutil.copytree(ROOT / "samples", tmp_path / "samples")
    monkeypatch.chdir(tmp_path)
    for name, kind, block in BLOCK.findall(text_of(page)):
        if name:
            (tmp_path / name).parent.mkdir(exist_ok=True)
            (tmp_path / name).write_text(block, encoding="utf-8")
        elif kind == "console":
            run_console(block)
        elif kind == "python":
            exec(block, {})


def test_a_wrong_example_fails():
    with pytest.raises(AssertionError):
        run_console("$ worksheets list\nno such line")


def test_links():
    links = [(page, link) for page in PAGES for link in re.findall(r"\]\(([^)#]+)", text_of(page))]
    assert len(links) > 40
    assert [(page.name, link) for page, link in links if not (page.parent / link).exists()] == []


def test_every_option_is_in_the_reference():
    options = {p.opts[0] for c in cli.commands.values() for p in c.params if isinstance(p, click.Option)}
    assert {option for option in options if option not in text_of("docs/reference.md")} == set()


def test_every_finding_is_listed():
    sources = "".join(
        text_of(path) for top in ("engine", "worksheets") for path in ROOT.glob(f"{top}/**/*.py")
    )
    codes = set(re.findall(r'(?:finding\(\s*"\w+",|Unreadable\(|refuse\((?:entry,)?)\s*"([\w-]+)"', sources))
    codes |= {
        check.code for own in CATALOG.worksheets.values() for rule in own.rules for check in rule.checks
    }
    assert len(codes) > 60
    unlisted = {code for code in codes if f"`{code}`" not in text_of("docs/findings.md")}
    assert {code for code in unlisted if not code.startswith("gap-")} == set()
