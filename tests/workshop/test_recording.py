import json

import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st

from expertir.interpreter.records import RuleRecord
from expertir.workshop.dataset import Dataset
from expertir.workshop.records import NEVER, absent_below, guarded_default, make_records, present_from
from tests.rule_builders import rules_of
from tests.workshop_builders import NITRILE_RULE, chain_tables
from tools.rule_records import records_text


def spectra(*levels):
    """Values and truth from (value, spectra with the group, spectra without)."""
    rows = [(value, has) for value, right, wrong in levels for has in [True] * right + [False] * wrong]
    return np.array([value for value, _ in rows]), np.array([has for _, has in rows])


def test_good_high_values_do_not_carry_poor_low_ones_into_present():
    assert present_from(*spectra((0.1, 5, 200), (0.6, 10, 10), (0.9, 300, 5))) == 0.61


@pytest.mark.parametrize("top", [(0.95, 30, 20), (0.95, 2, 0)])
def test_a_rule_that_is_never_reliable_or_only_by_luck_never_says_present(top):
    assert present_from(*spectra((0.1, 20, 500), top)) == NEVER


def test_absent_stops_where_true_examples_begin():
    assert absent_below(*spectra((0.05, 2, 900), (0.3, 20, 200), (0.9, 78, 5))) == 0.3


def test_a_rule_that_often_sees_nothing_of_its_group_never_says_absent():
    assert absent_below(*spectra((0.01, 30, 5000), (0.9, 70, 5))) == 0.01


@given(st.lists(st.tuples(st.integers(1, 99), st.integers(1, 30), st.integers(0, 30)), min_size=1, max_size=6))
def test_the_thresholds_keep_their_promises(levels):
    values, truth = spectra(*((value / 100, right, wrong) for value, right, wrong in levels))
    present, absent = present_from(values, truth), absent_below(values, truth)
    assert absent <= 0.5 <= present
    assert present == NEVER or truth[values >= present].mean() >= 0.8
    assert (values[truth] < absent).mean() <= 0.08


@pytest.mark.parametrize(
    ("alarms", "textbook", "threshold"),
    [(1, 0.9, 0.75), (6, 0.9, 0.86), (6, 0.8, 0.8), (50, 0.8, 0.86), (1, 0.6, 0.6), (6, 0.6, 0.86), (1, 0.4, 0.75)],
)
def test_the_default_rises_with_false_alarms_and_yields_to_a_textbook_case(alarms, textbook, threshold):
    assert guarded_default(np.array([0.01] * 4000 + [0.85] * alarms), textbook) == threshold


def test_records_are_made_by_phase_and_written_with_the_fingerprint():
    rules = rules_of(NITRILE_RULE.replace("2222-2250", "2240-2260"))
    records = make_records(Dataset.of(chain_tables(120)), rules)
    assert records["CYANO"]["condensed"] == RuleRecord(9, 1.0, 1.0, 0.5, 0.5, (("1", (1.0, 0.0)),))
    assert records["CYANO"]["vapor"] == RuleRecord(examples=3, present_from=0.6)
    entry = json.loads(records_text(records, rules))["functionalities"]["CYANO"]
    assert entry["fingerprint"] == rules.fingerprints["CYANO"]
    assert RuleRecord(**entry["phases"]["condensed"]) == RuleRecord(9, 1.0, 1.0, 0.5, 0.5, {"1": [1.0, 0.0]})
