import pytest

from expertir.interpreter.interpretation import run_rules
from expertir.spectra.peaks import Hidden
from expertir.spectra.sample import State
from tests.rule_builders import rules_of, table_of, tree

PLAIN = table_of((1715, 9.6, "sharp"), (1740, 2, "average"), (2950, 5, "average"), (3350, 4, "broad"))
SHORT = table_of((1715, 10), measured=((1000, 4000),))
OILY = table_of((2925, 10), (1460, 6), (1377, 3), (1715, 8), state=State.MULL)
SPLIT_MULL = table_of((1715, 8), state=State.MULL)
BARE = table_of(1715, 2950)


@pytest.mark.parametrize(
    ("table", "query", "answer"),
    [
        (PLAIN, "ANY PEAK IN 1715-1720", "yes"),
        (PLAIN, "ANY PEAK IN 1700-1750 INTENSITY 10-10", "yes"),
        (PLAIN, "ANY PEAK IN 1700-1750 INTENSITY 3-9", "no"),
        (PLAIN, "ANY PEAK IN 1700-1750 WIDTH BROAD", "no"),
        (PLAIN, "EXACTLY 2 PEAKS IN 1700-1750 WIDTH SHARP TO AVERAGE", "yes"),
        (PLAIN, "AT LEAST 3 PEAKS IN 1700-1750", "no"),
        (PLAIN, "AT MOST 1 PEAK IN 1700-1750", "no"),
        (PLAIN, "NO PEAK IN 2200-2260", "yes"),
        (PLAIN, "PEAK IN 1700-1750 STRONGER THAN PEAK IN 2900-3000", "yes"),
        (PLAIN, "PEAK IN 1700-1750 STRONGER THAN 2 TIMES PEAK IN 2900-3000", "no"),
        (PLAIN, "PEAK IN 2200-2260 WEAKER THAN 0.1", "yes"),
        (PLAIN, "ABSORPTION IN 3300-3400 STRONGER THAN 3", "yes"),
        (PLAIN, "STATE IS CONDENSED AND NOT STATE IS MULL, ATR", "yes"),
        (table_of(1715), 'ANY PEAK IN BAND "C=O stretch"', "yes"),
        (table_of(1715, state=State.VAPOR), 'ANY PEAK IN BAND "C=O stretch"', "no"),
        (table_of(1715, state=State.UNKNOWN), "STATE IS CONDENSED", "yes"),
        (SHORT, "ANY PEAK IN 700-800", "cannot tell"),
        (SHORT, "NO PEAK IN 700-800", "cannot tell"),
        (SHORT, "NOT ANY PEAK IN 700-800", "cannot tell"),
        (SHORT, "ANY PEAK IN 990-1100", "no"),
        (SHORT, "ANY PEAK IN 700-800 AND ANY PEAK IN 2200-2260", "no"),
        (SHORT, "ANY PEAK IN 700-800 OR ANY PEAK IN 1700-1750", "yes"),
        (SHORT, "ABSORPTION IN 700-800 WEAKER THAN 1", "cannot tell"),
        (OILY, "ANY PEAK IN 2900-2950", "cannot tell"),
        (OILY, "ANY PEAK IN 1300-1400", "cannot tell"),
        (SPLIT_MULL, "ANY PEAK IN 2900-2950", "no"),
        (table_of(1715, state=State.SOLUTION, solvent="CCl4"), "ANY PEAK IN 730-770", "cannot tell"),
        (table_of(1715, state=State.ATR), "ANY PEAK IN 2100-2140", "cannot tell"),
        (table_of(1715, state=State.ATR), "ANY PEAK IN 2100-2140 INTENSITY 2-10", "no"),
        (table_of((2350, 1), air=(Hidden(2320, 2375, "CO2", 2),)), "ANY PEAK IN 2300-2400", "cannot tell"),
        (table_of((2350, 9), air=(Hidden(2320, 2375, "CO2", 2),)), "ANY PEAK IN 2300-2400", "yes"),
        (BARE, "ANY PEAK IN 1700-1750 INTENSITY 7-10 WIDTH SHARP TO AVERAGE", "yes"),
        (BARE, "ANY PEAK IN 2900-3000 WIDTH BROAD", "cannot tell"),
        (BARE, "PEAK IN 1700-1750 STRONGER THAN PEAK IN 2900-3000", "cannot tell"),
        (BARE, "ABSORPTION IN 2500-2700 WEAKER THAN 1", "cannot tell"),
        (BARE, "FORMULA HAS N", "cannot tell"),
        (BARE, "FORMULA ALLOWS N", "yes"),
        (table_of(formula="C4H8O2"), "FORMULA HAS O = 2 AND NOT FORMULA ALLOWS N", "yes"),
        (table_of(formula="C,H,O"), "FORMULA HAS O", "yes"),
        (table_of(formula="C,H,O"), "FORMULA HAS O >= 2", "cannot tell"),
    ],
)
def test_answers(table, query, answer):
    result = run_rules(table, rules_of(tree(f"IF {query} THEN END")))
    assert result.groups["A"].asked[0].answer == answer
