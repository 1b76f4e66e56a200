"""The evaluator works on arrays and the engine on one table; they must never disagree."""

from dataclasses import replace

import numpy as np
from hypothesis import given, settings
from hypothesis import strategies as st

from expertir.concise.loader import load_rules
from expertir.formats.collections.starter import starter_spectra
from expertir.interpreter.interpretation import run_rules
from expertir.spectra.peaks import Hidden
from expertir.spectra.picker.selection import pick_peaks
from expertir.workshop.array_evidence import ArrayEvidence
from expertir.workshop.array_rules import ArrayPass, expectation_values
from expertir.workshop.dataset import Dataset
from tests.rule_builders import RULE_TEXTS, TABLES, conditions, rules_of, table_of, tree

AIR = st.sampled_from([(), (Hidden(1350, 1950, "water vapour", 1.0),), (Hidden(1735, 1760, "ripple", 4.0),)])
LABELLED = st.builds(
    lambda table, air: replace(table, structure="C", air=air, sample=replace(table.sample, formula=None)), TABLES, AIR
)


def assert_same_values(tables, rules):
    values = expectation_values(Dataset.of(tables), rules)
    for row, table in enumerate(tables):
        groups = run_rules(table, rules).groups
        assert {name: values[name][row] for name in groups} == {name: g.expectation for name, g in groups.items()}


@given(RULE_TEXTS, st.lists(LABELLED, min_size=1, max_size=6))
def test_random_rules_give_the_engines_values(text, tables):
    assert_same_values(tables, rules_of(text))


@settings(max_examples=60)
@given(st.lists(conditions(["A"]), min_size=4, max_size=4), st.lists(LABELLED, min_size=4, max_size=6))
def test_random_queries_get_the_engines_answers(asked, tables):
    rules = rules_of(tree("\n".join(f"IF {condition} THEN ADD 0.25 TO A END" for condition in asked)))
    run = ArrayPass(ArrayEvidence(Dataset.of(tables), rules)).run(rules.functionalities["A"])
    for row, table in enumerate(tables):
        for event in run_rules(table, rules).groups["A"].asked:
            answers = run.asked[event.query.id]
            assert (answers.degree[row], answers.possible[row]) == (event.degree, event.possible), event.query.condition


def test_a_tree_may_set_its_subgroups_and_read_others():
    text = (
        tree("IF ANY PEAK IN 1700-1750 THEN SET A TO 0.8 SET B TO 0.9 TIMES A END")
        + tree("", "B", parent="A")
        + tree("SET C TO 0.9 SUBTRACT 0.5 TIMES B FROM C", "C")
    )
    tables = [table_of((1720, 10), structure="C=O"), table_of((1400, 10), structure="C")]
    assert_same_values(tables, rules_of(text))
    assert np.array_equal(expectation_values(Dataset.of(tables), rules_of(text))["C"], [0.54, 0.9])


def test_the_built_in_rules_give_the_engines_values_on_measured_spectra():
    assert_same_values([pick_peaks(spectrum) for spectrum in starter_spectra()[::2]], load_rules())
