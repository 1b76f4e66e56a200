import pytest

from expertir.chemistry.structure import pattern
from expertir.concise.loader import load_rules
from expertir.errors import UsageError
from expertir.interpreter.band_table import general_bands
from expertir.interpreter.interpretation import run_rules
from expertir.spectra.sample import State
from expertir.verification.band_lookup import look_up, uses_of
from tests.rule_builders import rules_of, table_of, tree

RULES = rules_of(
    tree("""
    IF STATE IS VAPOR THEN
      IF ANY PEAK IN 1700-1800 AS "free" THEN ADD 0.5 TO A END
    ELSE
      IF ANY PEAK IN BAND "C=O stretch" INTENSITY 5-10 THEN ADD 0.5 TO A END
    END""")
)


@pytest.mark.parametrize(
    ("state", "bands", "queries"),
    [(State.UNKNOWN, ["C=O stretch"], ["A.3"]), (State.ATR, ["C=O stretch"], ["A.3"]), (State.VAPOR, [], ["A.2"])],
)
def test_windows_and_queries_are_those_of_the_state(state, bands, queries):
    found = look_up(1715, RULES, state)
    assert [band.name for band in found.bands if band.group == "A"] == bands
    assert [question.query.id for question in found.questions] == queries


def test_solvents_are_named_only_where_there_may_be_one():
    assert "mineral oil" in look_up(2920, RULES, State.MULL).matrices
    assert look_up(2920, RULES, State.ATR).matrices == ()
    assert look_up(2349, RULES, State.ATR).matrices == ("carbon dioxide",)


@pytest.mark.parametrize("wavenumber", [5.8, 4001, float("nan")])
def test_a_wavenumber_outside_the_tables_is_refused(wavenumber):
    with pytest.raises(UsageError, match="400 to 4000"):
        look_up(wavenumber, RULES)


def test_only_a_peak_that_answered_a_query_was_used_by_it():
    table = table_of((1705, 1), (1720, 10))
    weak, strong = (uses_of(peak, run_rules(table, RULES)) for peak in table.peaks)
    assert (weak, [asked.query.id for asked in strong]) == ([], ["A.3"])


def test_each_general_band_has_a_valid_structure():
    assert all(pattern(smarts).GetNumAtoms() for smarts in (band.smarts for band, _ in general_bands()))
    assert {name for _, names in general_bands() for name in names} <= load_rules().functionalities.keys()
