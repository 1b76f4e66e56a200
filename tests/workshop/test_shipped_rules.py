"""The built-in rule base, held to the workshop's own checks."""

import re
import statistics
from pathlib import Path

import yaml

from expertir.concise.loader import builtin_texts, check_rules, load_rules
from expertir.formats.band_lists.parser import parse_band_list
from expertir.interpreter.interpretation import run_rules
from expertir.resources import data_folder
from expertir.workshop.examples import run_examples

RELEASED = Path(__file__).with_name("released_names.yaml")


def test_every_example_gives_its_value():
    rules = load_rules()
    trials = run_examples(rules, rules.examples)
    assert len(trials) > 100
    assert [str(trial) for trial in trials if not trial.passed] == []


def test_check_finds_no_error_and_no_warning():
    assert [str(problem) for problem in check_rules()] == []


def test_there_are_as_many_functionalities_as_pairs_had():
    patterns = [functionality.smarts for functionality in load_rules().functionalities.values() if functionality.smarts]
    assert len(set(patterns)) == len(patterns) >= 195


def test_every_named_band_belongs_to_a_functionality():
    rules = load_rules()
    assert [band.name for band in rules.bands.values() if band.group not in rules.functionalities] == []


def test_the_scored_groups_keep_their_definitions(shared_data):
    scored = yaml.safe_load((shared_data / "groups.yaml").read_text(encoding="utf-8"))
    ours = load_rules().functionalities
    assert len(scored) == 35
    assert {name: ours[name].smarts for name in scored} == {name: group["smarts"] for name, group in scored.items()}


def test_an_edited_rule_s_record_is_out_of_date_and_the_rule_goes_on_working():
    text = re.sub(r"PRIOR \S+", "PRIOR -1.23", builtin_texts()["rules/esters.concise"], count=1)
    result = run_rules(parse_band_list("1742 (vs), 1240 (vs), 1047 (s)"), load_rules(texts={"mine.concise": text}))
    assert [str(result.groups[name].record) for name in ("ESTER", "ESTER-ACETATE")] == ["out of date"] * 2
    assert result.groups["ESTER"].ledger[0].log_odds == -1.23


def test_every_rule_is_short_and_has_named_queries_and_an_example():
    rules = load_rules()
    shown = {test.name for example in rules.examples for test in example.expected}
    for name, one in rules.functionalities.items():
        assert (name, one.graded, name in shown, all(query.named for query in one.queries)) == (name, True, True, True)
        assert len(one.queries) <= 20, name
    assert statistics.median(len(one.queries) for one in rules.functionalities.values()) < 10


def test_the_released_names_of_groups_and_bands_remain():
    released, rules = yaml.safe_load(RELEASED.read_text(encoding="utf-8")), load_rules()
    assert len(released["groups"]) == 249
    assert {*released["groups"]} - rules.functionalities.keys() == set()
    assert {*released["bands"]} - rules.bands.keys() == set()


def test_the_summary_names_only_known_groups():
    words = yaml.safe_load((data_folder("correlation_tables") / "summary.yaml").read_text(encoding="utf-8"))
    named = [name for part in ("classes", "skeleton") for row in words[part] for name in row]
    named += [name for part in ("implied_by", "absences") for names in words[part].values() for name in names]
    assert {*named} - load_rules().functionalities.keys() == set()
