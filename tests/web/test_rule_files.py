import pytest

from expertir.concise.loader import builtin_texts

RULE = 'FUNCTIONALITY NITRILE "nitrile"\n  STRUCTURE "C#N"\n  SET NITRILE TO {}\nEND\n'


def edit(tab, value):
    tab.do("rules.edit", file="mine.concise", text=RULE.format(value))


def texts_in(folder):
    return {path.read_text() for path in folder.rglob("*.concise")}


def test_an_edit_moves_the_open_spectrum_in_this_tab_only(tab, new_tab):
    tab.do("opening.example", name="octane")
    other = new_tab(tab.id)
    edit(tab, 0.93)
    tab.do("rules.pane", pane="effect")
    assert "→ 0.93" in tab.text
    other.do("consult.pane", pane="trace")
    other.do("consult.group", name="NITRILE")
    assert "NITRILE" in other.text and "set NITRILE to 0.93" not in other.text
    tab.do("page.go", view="consult")
    tab.do("consult.pane", pane="trace")
    tab.do("consult.group", name="NITRILE")
    assert "set NITRILE to 0.93" in tab.text


def test_saving_a_shipped_file_makes_a_copy(tab, folder):
    before = builtin_texts()
    changed = before["rules/esters.concise"] + "# my remark\n"
    tab.do("rules.edit", file="esters.concise", text=changed)
    tab.do("rules.save", file="esters.concise")
    assert (folder / "my-rules" / "esters.concise").read_text() == changed
    assert texts_in(folder) == {changed} and "# my remark" not in builtin_texts()["rules/esters.concise"]


def test_a_draft_with_errors_is_offered_to_other_tabs_after_a_restart(tab, start):
    edit(tab, "TO TO")
    later = start().another()
    later.do("page.go", view="rules")
    assert "Unsaved edits to mine.concise" in later.text
    later.do("rules.restore", draft=f"{tab.id[:8]}~mine.concise")
    assert "SET NITRILE TO TO TO" in later.text and "error line 3" in later.text


def test_two_tabs_on_one_file_lose_neither_text(tab, new_tab, folder):
    other = new_tab()
    edit(tab, 0.11)
    edit(other, 0.22)
    assert texts_in(folder) == {RULE.format(0.11), RULE.format(0.22)}
    tab.do("rules.save", file="mine.concise")
    assert "changed elsewhere" in other.do("rules.save", file="mine.concise")["message"]
    other.do("rules.revert", file="mine.concise")
    assert texts_in(folder) == {RULE.format(0.11), RULE.format(0.22)}
    assert not (folder / "my-rules" / "mine.concise").exists()


@pytest.mark.parametrize("text", ["FUNCTIONALITY", "#" * 1_100_000], ids=["broken", "too long"])
def test_an_unusable_copy_is_named_and_the_shipped_rules_serve(start, folder, text):
    (folder / "my-rules").mkdir()
    (folder / "my-rules" / "bad.concise").write_text(text)
    tab = start()
    tab.do("opening.example", name="ethanol")
    assert "your rules have errors" in tab.text and "ALCOHOL" in tab.text
    tab.do("page.go", view="rules")
    assert "bad.concise" in tab.text
