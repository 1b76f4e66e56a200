from dataclasses import astuple

import pytest

from expertir.concise import loader
from expertir.concise.loader import load_rules
from expertir.errors import InputError, UsageError
from tests.rule_builders import tree

OWN = "* Für Übungen.\n" + tree('IF ANY PEAK IN 1700-1750 AS "C=O" THEN SET CARBONYL TO 0.77 END', "CARBONYL")


@pytest.mark.parametrize(("encoding", "end"), [("utf-8", "\n"), ("utf-16", "\r\n"), ("cp1252", "\r")])
def test_own_rules_replace_ours_by_name_however_they_were_saved(tmp_path, encoding, end):
    (tmp_path / "own.concise").write_bytes(OWN.replace("\n", end).encode(encoding))
    rules = load_rules([tmp_path])
    assert rules.functionalities.keys() == load_rules().functionalities.keys()
    assert rules.find("carbonyl").comment == "Für Übungen."
    assert rules.find("carbonyl").queries[0].place.line == 4


def test_the_cache_gives_the_same_rules_and_a_damaged_one_is_rebuilt(tmp_path, monkeypatch):
    monkeypatch.setenv("EXPERTIR_CACHE", str(tmp_path))
    monkeypatch.setattr(loader, "COMPILED", tmp_path / "none")
    loaded = []
    for damage in (False, True, False):
        loader._load.cache_clear()
        loaded.append(load_rules())
        (cached,) = tmp_path.glob("rules/*.json")
        if damage:
            cached.write_bytes(cached.read_bytes()[:1000])
    assert astuple(loaded[0]) == astuple(loaded[2])
    assert loaded[0].version == loaded[1].version


def test_rules_compiled_by_the_build_are_used_until_a_rule_changes(tmp_path, monkeypatch):
    monkeypatch.setenv("EXPERTIR_CACHE", str(tmp_path / "cache"))
    monkeypatch.setattr(loader, "COMPILED", tmp_path / "compiled")
    loader.write_compiled(loader.COMPILED)
    loader._load.cache_clear()
    assert "ESTER" in load_rules().functionalities
    assert not (tmp_path / "cache").exists()
    edited = loader.builtin_texts() | {"rules/new.concise": OWN.replace("CARBONYL", "NEW")}
    monkeypatch.setattr(loader, "builtin_texts", lambda: edited)
    assert "NEW" in load_rules().functionalities


def test_missing_files_and_names_are_named(tmp_path):
    with pytest.raises(InputError, match=r"nowhere\.concise: no such file"):
        load_rules([tmp_path / "nowhere.concise"])
    with pytest.raises(InputError, match="holds no"):
        load_rules([tmp_path])
    (tmp_path / "lost.concise").touch()
    with pytest.raises(InputError, match="is empty"):
        load_rules([tmp_path])
    with pytest.raises(UsageError, match="did you mean CARBONYL"):
        load_rules().find("carbonil")
