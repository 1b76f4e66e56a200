import pytest

from tools.remake.__main__ import ROOT, out_of_date, remake
from tools.remake.figures import MARK, PAGE, remake_tables, unmarked
from tools.remake.stamps import files_of, inputs, outputs
from tools.remake.steps import RULE_SMARTS, STEPS, WRITTEN_BY_HAND, Step
from tools.remake.tables import TABLES, Printed, Scored

TOY_STEPS = (Step("first", ("a.txt",), ("words.txt",)), Step("second", ("b.txt",), ("knowledgebase/a.txt",)))
TOOL = '''"""A tool."""
from pathlib import Path
Path("knowledgebase/{}").write_text(Path("{}").read_text().upper())
with open("log", "a") as log:
    log.write("{} ")
'''


@pytest.fixture
def project(tmp_path):
    for folder in ("tools", "knowledgebase"):
        (tmp_path / folder).mkdir()
    (tmp_path / "tools" / "__init__.py").touch()
    for step in TOY_STEPS:
        (tmp_path / "tools" / f"{step.tool}.py").write_text(TOOL.format(*step.writes, *step.reads, step.tool))
    (tmp_path / "words.txt").write_text("ester\n")
    assert tools_run(tmp_path) == ["first", "second"]
    return tmp_path


def tools_run(root):
    (root / "log").write_text("")
    assert remake(TOY_STEPS, root, root)
    return (root / "log").read_text().split()


def test_a_change_remakes_what_depends_on_it_and_no_more(project):
    assert tools_run(project) == []
    (project / "words.txt").write_text("amide\n")
    assert out_of_date(TOY_STEPS, project) == {"first": ["words.txt"], "second": ["knowledgebase/a.txt"]}
    assert tools_run(project) == ["first", "second"]
    (project / "words.txt").write_text("Amide\n")
    assert tools_run(project) == ["first"]
    (project / "knowledgebase" / "b.txt").unlink()
    assert tools_run(project) == ["second"]
    assert (project / "knowledgebase" / "b.txt").read_text() == "AMIDE\n"


def test_code_counts_but_not_comments_or_line_ends(project):
    tool = project / "tools" / "second.py"
    tool.write_text(tool.read_text().replace("A tool", "Reworded") + "# a comment\n")
    (project / "words.txt").write_bytes(b"ester\r\n")
    assert out_of_date(TOY_STEPS, project) == {}
    tool.write_text(tool.read_text().replace("upper", "lower"))
    assert out_of_date(TOY_STEPS, project) == {"second": ["tools/second.py"]}


def test_a_failed_step_stops_the_run_and_stays_out_of_date(project):
    (project / "tools" / "first.py").write_text("raise SystemExit(1)")
    assert not remake(TOY_STEPS, project, project)
    assert "first" in out_of_date(TOY_STEPS, project)


def test_every_file_of_the_knowledge_base_has_a_step_or_is_written_by_hand():
    made = {path for step in STEPS for path in outputs(step, ROOT)}
    by_hand = {path for name in WRITTEN_BY_HAND for path in files_of(f"knowledgebase/{name}", ROOT)}
    assert set(files_of("knowledgebase", ROOT)) - made == by_hand


@pytest.mark.parametrize("step", STEPS, ids=lambda step: step.tool)
def test_a_step_names_real_files_and_reads_nothing_made_later(step):
    names = [*step.reads, *(f"knowledgebase/{name}" for name in step.writes)]
    assert [name for name in names if name != RULE_SMARTS and not files_of(name, ROOT)] == []
    assert [later.tool for later in STEPS[STEPS.index(step) :] if outputs(later, ROOT) & inputs(step, ROOT)] == []


def test_each_marked_table_has_a_source_and_each_source_a_mark():
    assert sorted(MARK.findall(PAGE.read_text(encoding="utf-8"))) == sorted(TABLES)


def test_tables_are_replaced_and_one_that_fails_stays(tmp_path):
    old = "| old |\n|--:|\n| 0 |\n"
    page = tmp_path / "figures.md"
    page.write_text(f"Text\n<!-- table: a -->\n{old}\nmore\n<!-- table: b -->\n\n<!-- table: c -->\n{old}\n{old}")
    printed = {"print": "| x |\n|--:|\n\nwords\n| y |\n|--:|\n| 2 |\n", "score": 'progress\n{"f1": 0.5}\n'}
    sources = {"a": Printed("print", 2), "c": Printed("print", 3), "b": Scored("Of | F1", (("score", "All | {f1}"),))}
    assert remake_tables(page, sources, printed.get) == ["c"]
    assert page.read_text() == (
        "Text\n<!-- table: a -->\n| y |\n|--:|\n| 2 |\n\nmore\n"
        f"<!-- table: b -->\n| Of | F1 |\n|---|--:|\n| All | 0.5 |\n\n<!-- table: c -->\n{old}\n{old}"
    )
    assert unmarked(page.read_text()) == [18]
