"""The README's commands and the manual's Python run, and the manual's links and commands exist."""

import re
import shlex
import subprocess
import sys
from pathlib import Path

import pytest

import expertir
from tests.commands import every_command

ROOT = Path(__file__).parents[1]
PAGES = [ROOT / "README.md", *sorted((ROOT / "docs").glob("*.md"))]


def blocks(page, language):
    return re.findall(rf"```{language}\n(.*?)```", (ROOT / page).read_text(encoding="utf-8"), re.DOTALL)


def test_the_readme_s_commands_run_in_order(cli, tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    (commands,) = blocks("README.md", "console")
    for line in commands.splitlines():
        done = cli(*shlex.split(line, comments=True)[1:])
        assert (line, done.status, done.err) == (line, 0, "")
        assert done.out


def test_ci_runs_the_readme_s_test_command():
    command = blocks("README.md", "sh")[0].splitlines()[1].split("&&")[-1].partition("#")[0].strip()
    assert command in (ROOT / ".ci" / "run").read_text()


def test_the_api_page_s_example_runs(tmp_path):
    (tmp_path / "example.py").write_text(blocks("docs/api.md", "python")[0], encoding="utf-8")
    assert (
        "ESTER"
        in subprocess.run([sys.executable, tmp_path / "example.py"], check=True, capture_output=True, text=True).stdout
    )


@pytest.mark.parametrize("page", PAGES, ids=lambda page: page.name)
def test_links_lead_somewhere_and_flags_exist(page):
    text = page.read_text(encoding="utf-8")
    links = re.findall(r"\]\((?!https?:|#)([\w./-]+\.\w+)", text)
    assert [link for link in links if not (page.parent / link).exists()] == []
    assert unknown_flags(text) == []


def test_every_help_has_an_example_with_real_flags(cli):
    for name in ("", *every_command()):
        done = cli(*name.split(), "--help")
        assert (name, done.status, "Example" in done.out) == (name, 0, True)
    assert [flag for command in every_command().values() for flag in unknown_flags(command.help)] == []


def unknown_flags(text):
    commands, found = every_command(), []
    for first, second, rest in re.findall(r"expertir (\w+)( \w+)?([^\n`|#]*)", text):
        if command := commands.get(first + second) or commands.get(first):
            known = {flag for parameter in command.params for flag in parameter.opts + parameter.secondary_opts}
            found += [
                (first + second, flag) for flag in re.findall(r" (--[\w-]+)", rest) if flag not in {*known, "--help"}
            ]
    return found


@pytest.mark.parametrize("page", PAGES, ids=lambda page: page.name)
def test_examples_use_only_the_public_api(page):
    code = "".join(blocks(page, "python"))
    imported = ",".join(re.findall(r"from expertir import (.+)", code))
    used = {*re.findall(r"\bexpertir\.(\w+)", code), *re.findall(r"\w+", imported)}
    assert used <= {*expertir.__all__, "__version__"}


def test_the_example_that_the_first_release_s_manual_gave_still_runs():
    from expertir.formats.reading import read_one
    from expertir.library.opening import open_libraries
    from expertir.library.search import Searcher

    samples = ROOT / "tests" / "samples"
    searcher = Searcher(open_libraries([Path("starter")]))
    hits = searcher.search(read_one(samples / "peak-table-1.jdx")).hits
    assert hits[0].hqi >= hits[-1].hqi
    assert hits[0].entry.name


@pytest.mark.parametrize("page", PAGES, ids=lambda page: page.name)
def test_the_tools_that_a_page_cites_are_in_the_project(page):
    text = page.read_text(encoding="utf-8")
    tools = [ROOT / name.replace(".", "/") for name in re.findall(r"python -m (tools(?:\.\w+)+)", text)]
    assert [tool for tool in tools if not (tool.with_suffix(".py").exists() or (tool / "__main__.py").exists())] == []
    assert "score.py" not in text
