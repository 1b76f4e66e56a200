from dataclasses import replace

import pytest

from expertir.errors import InputError
from expertir.spectra.sample import State
from expertir.workshop.comparison import compare, differing
from expertir.workshop.dataset import Dataset
from expertir.workshop.evaluation import Firing, Split, evaluate
from expertir.workshop.scores import RuleScore
from tests.rule_builders import rules_of, table_of, tree
from tests.workshop_builders import NITRILE_RULE, chain_tables, position_of

TABLES = chain_tables()
DATA = Dataset.of(TABLES)
FOUND = sum(position_of(table) <= 2250 for table in TABLES[::2])
FALSE = sum(position_of(table) >= 2222 for table in TABLES[1::2])
MENDED = NITRILE_RULE.replace("2222-2250", "2240-2260")


def test_scores_count_the_spectra_in_the_window():
    (result,) = evaluate(DATA, rules_of(NITRILE_RULE), ["CYANO"])
    assert result.score == RuleScore(FOUND, 40 - FOUND, FALSE)
    assert (result.score.precision, result.score.recall) == (FOUND / (FOUND + FALSE), FOUND / 40)
    assert {state: score.examples for state, score in result.states.items()} == {State.VAPOR: 10, State.LIQUID: 30}
    assert (result.queries[0].with_group, result.queries[0].without_group) == (
        Firing(40, FOUND, 0),
        Firing(40, FALSE, 0),
    )


def test_the_splits_share_out_the_spectra():
    counts = [evaluate(DATA, rules_of(MENDED), ["CYANO"], split)[0].spectra for split in Split]
    assert counts == [80, 64, 16]


def test_an_empty_split_is_refused():
    with pytest.raises(InputError, match="none of the 2 spectra is in the train part"):
        evaluate(Dataset.of(TABLES[:2]), rules_of(MENDED), ["CYANO"], Split.TRAIN)


def test_without_a_split_column_the_spectra_of_one_compound_stay_together():
    tables = [replace(table, metadata={}) for table in TABLES]
    held = Dataset.of(tables + tables).held_out
    assert (held[:80] == held[80:]).all()
    assert 10 <= held[:80].sum() <= 30


def test_the_worst_mistakes_come_first_and_hidden_windows_are_counted():
    rules = rules_of(
        tree("IF ANY PEAK IN 1700-1750 THEN SET A TO 0.4 END IF ANY PEAK IN 600-700 THEN ADD 0.55 TO A END")
    )
    tables = [
        table_of(1720, structure="C=O", source="near"),
        table_of(900, structure="C=O", source="far", measured=((800.0, 4000.0),)),
        table_of(650, structure="C", source="slight"),
        table_of(650, 1720, structure="C", source="gross"),
    ]
    (result,) = evaluate(Dataset.of(tables), rules, ["A"])
    assert [(case.file, case.expectation) for case in result.misses] == [("far", 0.01), ("near", 0.4)]
    assert [case.file for case in result.false_alarms] == ["gross", "slight"]
    assert result.queries[1].with_group == Firing(2, 0, 1)


def test_compare_sorts_changes_into_better_and_worse():
    old, new = rules_of(NITRILE_RULE), rules_of(MENDED)
    (forward,), (back,) = compare(DATA, old, new, ["CYANO"]), compare(DATA, new, old, ["CYANO"])
    assert (len(forward.better), forward.worse, forward.new.f1) == (40 - FOUND + FALSE, (), 1)
    assert {change.case.file for change in back.worse} == {change.case.file for change in forward.better}
    assert {(c.has_group, c.old_expectation, c.case.expectation) for c in forward.better} == {
        (True, 0.2, 0.6),
        (False, 0.6, 0.2),
    }


def test_rules_differ_by_logic_and_through_what_they_read():
    reader = tree("SET A TO CYANO") + tree("SET B TO 0.5", "B")
    old = rules_of(NITRILE_RULE + reader)
    assert differing(old, rules_of(NITRILE_RULE.replace("little else", "nothing else") + reader)) == []
    assert differing(old, rules_of(MENDED + reader)) == ["CYANO", "A"]


def test_a_new_functionality_is_compared_with_always_saying_no():
    (result,) = compare(DATA, rules_of(tree("SET A TO 0.1")), rules_of(MENDED), ["CYANO"])
    assert (result.old, len(result.better), result.worse) == (None, 40, ())
