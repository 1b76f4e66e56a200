"""The worked examples of Wythoff (1990), chapter 1 and appendices A to C."""

import pytest

from expertir.concise.loader import load_rules
from expertir.interpreter.consultation import Consultation
from expertir.interpreter.trace import Acted
from tests.rule_builders import table_of


def consultation(compound, **sample):
    rules = load_rules(["classic"])
    (example,) = (e for e in rules.examples if compound in e.title and "Wythoff" in e.title)
    return Consultation.start(table_of(*example.peaks, **sample), rules)


def test_maleic_acid():
    start = consultation("maleic acid", state="pellet")
    groups = start.result.groups
    assert [groups[name].expectation for name in ("ACID", "ACID-SATURATED", "ACID-UNSATURATED")] == [0.9, 0.72, 0.72]
    acid = start.set_value("AROMATIC", 0.3).result.groups["ACID"]  # as PAIRS's own aromatic tree had it
    assert "".join(asked.answer[0] for asked in acid.asked) == "nyyynynyyyynnyyynnnyn"
    steps = [event.after for event in acid.trace if isinstance(event, Acted)]
    assert steps == pytest.approx([0.1, 0.25, 0.35, 0.6, 0.7, 0.8, 0.9, 0.9, 0.72, 0.9, 0.72])


def test_diethoxyethane_and_its_overruling():
    start = consultation("diethoxyethane", formula="C,H,O")
    assert start.result.groups["ACETAL"].expectation == 0.58
    five = start.result.groups["ACETAL"].asked[1]
    assert str(five.query.condition).startswith("AT LEAST 5 PEAKS")
    assert start.overrule(five.query.id, "yes").result.groups["ACETAL"].expectation == 0.71
