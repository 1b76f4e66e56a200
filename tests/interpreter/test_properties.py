"""What must hold for any rules and any peaks."""

from dataclasses import replace
from random import Random

import pytest

from expertir.interpreter.engine.inference import StockEngine
from expertir.interpreter.interpretation import run_rules
from expertir.interpreter.ledger import total
from expertir.interpreter.overrides import Overrides
from expertir.interpreter.trace import Answer
from expertir.spectra.peaks import Peak
from expertir.workshop.array_rules import expectation_values
from expertir.workshop.dataset import Dataset
from tests.rule_builders import random_table, rules_of, scorecards

SEEDS = range(25)


def outcome(result):
    conclusions = {name: (c.log_odds, c.ceiling, c.verdict, c.ledger) for name, c in result.conclusions.items()}
    return conclusions, result.bands


def random_overrides(random, rules):
    queries = [query.id for one in rules.functionalities.values() for query in one.queries]
    answers = {query: random.choice(list(Answer)) for query in random.sample(queries, random.randint(0, 3))}
    return Overrides(answers, {name: random.choice([0.01, 0.6, 0.99]) for name in "ABCD" if random.random() < 0.15})


@pytest.mark.parametrize("seed", SEEDS)
def test_a_run_with_changes_equals_a_fresh_one(seed):
    random, rules = Random(seed), rules_of(*scorecards(seed))
    for _ in range(20):
        table, overrides = random_table(random), random_overrides(random, rules)
        start = run_rules(table, rules)
        if random.random() < 0.5:
            kept = random.sample(table.peaks, 7)
            table = replace(table, peaks=(*kept, Peak(random.choice([1420, 1720]), 8.0, fwhm=kept[0].fwhm)))
        assert outcome(run_rules(table, rules, overrides, since=start)) == outcome(run_rules(table, rules, overrides))


@pytest.mark.parametrize("seed", SEEDS)
def test_the_order_of_the_files_does_not_matter(seed):
    random, texts = Random(seed), scorecards(seed)
    table = random_table(random)
    assert outcome(run_rules(table, rules_of(*texts))) == outcome(run_rules(table, rules_of(*random.sample(texts, 4))))


@pytest.mark.parametrize("seed", SEEDS[:10])
def test_the_stock_matcher_fires_the_same_rules_in_the_same_order(seed):
    random, rules = Random(seed), rules_of(*scorecards(seed))
    table = random_table(random)
    for changes in ({}, {"overrides": random_overrides(random, rules), "since": run_rules(table, rules)}):
        indexed, stock = (
            run_rules(table, rules, watch=True, **changes, **how) for how in ({}, {"engine": StockEngine})
        )
        assert outcome(indexed) == outcome(stock)
        assert [firing.rule for firing in indexed.firings] == [firing.rule for firing in stock.firings]


@pytest.mark.parametrize("seed", SEEDS)
def test_the_workshop_s_arrays_give_the_engine_s_values(seed):
    random, rules = Random(seed), rules_of(*scorecards(seed))
    tables = [random_table(random) for _ in range(40)]
    results = [run_rules(table, rules) for table in tables]
    for name, values in expectation_values(Dataset.of(tables), rules).items():
        assert values.tolist() == [result.conclusions[name].expectation for result in results]


@pytest.mark.parametrize("seed", SEEDS)
def test_a_ledger_adds_up(seed):
    random, rules = Random(seed), rules_of(*scorecards(seed))
    for one in run_rules(random_table(random), rules, random_overrides(random, rules)).conclusions.values():
        assert total(one.ledger) == pytest.approx(one.log_odds)
