import gc
import subprocess
import sys
from concurrent.futures import ThreadPoolExecutor

from hypothesis import given

from expertir.interpreter.engine.inference import Engine, StockEngine
from expertir.interpreter.interpretation import run_rules
from expertir.interpreter.trace import Acted, Adjustment, RuledOut
from tests.rule_builders import RULE_TEXTS, TABLES, rules_of, table_of, tree

NITRILE = tree("IF ANY PEAK IN 2200-2260 THEN SET A TO 0.9 END") + tree("SET B TO 0.8 TIMES A", "B", parent="A")


@given(RULE_TEXTS, TABLES)
def test_the_indexed_matcher_traces_exactly_as_the_stock_one(text, table):
    rules = rules_of(text)
    indexed, stock = run_rules(table, rules).groups, run_rules(table, rules, engine=StockEngine).groups
    assert list(indexed.items()) == list(stock.items())
    assert len(indexed) == 3
    assert all(0.01 <= group.expectation <= group.ceiling <= 0.99 for group in indexed.values())
    assert indexed["B"].expectation <= indexed["A"].expectation


def test_a_finished_run_leaves_nothing_for_the_garbage_collector():
    rules, table = rules_of(NITRILE), table_of()
    run_rules(table, rules)
    gc.collect()
    gc.disable()
    try:
        run_rules(table, rules)
        assert not [thing for thing in gc.get_objects() if type(thing) is Engine]
    finally:
        gc.enable()


def test_actions_run_in_order_and_show_each_value():
    body = "SET A TO 0.5 IF STATE IS LIQUID THEN ADD 0.3 TO A ELSE SET A TO 0 END SUBTRACT 0.1 FROM A MULTIPLY A BY 2"
    group = run_rules(table_of(), rules_of(tree(body))).groups["A"]
    assert [round(e.after, 2) for e in group.trace if isinstance(e, Acted)] == [0.5, 0.8, 0.7, 1.4]
    assert (group.expectation, group.trace[-1].reason) == (0.99, Adjustment.RANGE)


def test_a_formula_can_rule_a_group_out():
    rules = rules_of(tree("SET A TO 0.9", header="REQUIRES C >= 2, Cl OR Br"))
    values = {f: run_rules(table_of(formula=f), rules).groups["A"] for f in (None, "C2H5Br", "C,Cl", "CH3Cl", "C2H6")}
    assert [group.expectation for group in values.values()] == [0.9, 0.9, 0.9, 0.01, 0.01]
    assert isinstance(values["C2H6"].trace[0], RuledOut)


def test_cannot_tell_is_never_evidence_of_absence():
    seen, unseen = (run_rules(table_of(measured=((400, top),)), rules_of(NITRILE)).groups for top in (4000, 2000))
    assert [group.verdict for group in seen.values()] == ["absent", "absent"]
    assert [(group.verdict, group.ceiling) for group in unseen.values()] == [("uncertain", 0.9), ("uncertain", 0.72)]


def test_runs_side_by_side_share_no_state():
    rules = rules_of(NITRILE)
    tables = [table_of(2230 if number % 2 else 1715) for number in range(300)]
    interval = sys.getswitchinterval()
    sys.setswitchinterval(1e-6)
    try:
        with ThreadPoolExecutor(4) as pool:
            values = list(pool.map(lambda table: run_rules(table, rules).groups["B"].expectation, tables))
    finally:
        sys.setswitchinterval(interval)
    assert values == [0.01, 0.72] * 150


def test_importing_experta_leaves_no_mark():
    code = (
        "import collections, logging, expertir.interpreter.engine.experta_api;"
        "print(hasattr(collections, 'Mapping'), logging.root.handlers)"
    )
    assert subprocess.run([sys.executable, "-c", code], capture_output=True, text=True).stdout.strip() == "False []"
