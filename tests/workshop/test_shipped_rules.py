"""The built-in rule base, held to the workshop's own checks."""

import yaml

from expertir.concise.loader import check_rules, load_rules
from expertir.files.documents import read_json
from expertir.interpreter.records import RECORDS_FILE, VERSION
from expertir.workshop.examples import run_examples


def test_every_example_gives_its_value():
    rules = load_rules()
    trials = run_examples(rules, rules.examples)
    assert len(trials) > 100
    assert [str(trial) for trial in trials if not trial.passed] == []


def test_check_finds_no_error_and_no_warning():
    assert [str(problem) for problem in check_rules()] == []


def test_there_are_as_many_functionalities_as_pairs_had():
    patterns = [functionality.smarts for functionality in load_rules().functionalities.values()]
    assert len(set(patterns)) == len(patterns) >= 195


def test_every_named_band_belongs_to_a_functionality():
    rules = load_rules()
    assert [band.name for band in rules.bands.values() if band.group not in rules.functionalities] == []


def test_the_scored_groups_keep_their_definitions(shared_data):
    scored = yaml.safe_load((shared_data / "groups.yaml").read_text(encoding="utf-8"))
    ours = load_rules().functionalities
    assert len(scored) == 35
    assert {name: ours[name].smarts for name in scored} == {name: group["smarts"] for name, group in scored.items()}


def test_the_records_are_those_of_these_rules():
    """If not, run `python -m tools.rule_records DATA`."""
    recorded = read_json(RECORDS_FILE, "rule-records", VERSION)["functionalities"]
    assert {name: entry["fingerprint"] for name, entry in recorded.items()} == load_rules().fingerprints
