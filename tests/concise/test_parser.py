import random

import pytest
from hypothesis import given

from expertir import limits
from expertir.concise.linker import link
from expertir.concise.problems import RuleError
from expertir.concise.syntax import Query
from expertir.resources import data_folder
from tests.rule_builders import RULE_TEXTS, rules_of, tree


def source(block):
    return "\n".join(
        f"IF {s.condition} THEN\n{source(s.then)}\nCANNOT TELL\n{source(s.unsure)}\nELSE\n{source(s.otherwise)}\nEND"
        if isinstance(s, Query)
        else str(s)
        for s in block
    )


@given(RULE_TEXTS)
def test_a_tree_written_back_parses_to_the_same_tree(text):
    first = rules_of(text).functionalities
    again = rules_of("".join(tree(source(f.body), f.name, parent=f.parent) for f in first.values())).functionalities
    assert {name: f.body for name, f in again.items()} == {name: f.body for name, f in first.items()}


def test_comments_stay_with_their_statements():
    a = rules_of(
        "* About A.\n"
        + tree("""
        * First line,
        * second line.   # with "quotes"
        IF ANY PEAK IN 1700-1750 AS "a * star # here" THEN   # a remark
          SET A TO 0.5  * On its line.
        * For the chain.
        ELSE IF STATE IS VAPOUR THEN
        END""")
    ).functionalities["A"]
    assert a.comment == "About A."
    assert [q.comment for q in a.queries] == ['First line, second line.   # with "quotes"', "For the chain."]
    assert [q.id for q in a.queries] == ["A.1", "A.2"]
    assert a.actions[0].comment == "On its line."
    assert a.queries[0].condition.window.name == "a * star # here"


def test_not_binds_tightest_then_and():
    text = tree("IF NOT STATE IS ATR AND STATE IS MULL OR STATE IS FILM THEN END")
    assert str(rules_of(text).functionalities["A"].queries[0].condition) == (
        "(NOT STATE IS ATR AND STATE IS MULL) OR STATE IS FILM"
    )


@pytest.mark.parametrize(
    ("body", "place", "words"),
    [
        ("IF ANY PEAK IN 1700-1750 SET A TO 0.5 END", "3:26", "THEN is missing before SET"),
        ("IF ANY PEAK IN 1700-1750 then END", "3:26", "write THEN in capitals"),
        ("IF ANY PEAK IN 1700-1750 INTENSTY 4-10 THEN END", "3:26", "did you mean INTENSITY?"),
        ("IF ANY PEAK IN 1700 THEN END", "3:21", "a dash, as in 1700-1750"),
        ("SET A TO 0,5", "3:11", "decimal point"),
        ("IF THEN END", "3:4", "a query, such as"),
        ('IF ANY PEAK IN BAND "C=O THEN END', "3:21", "not closed"),
        ("SET A TO 0.5;", "3:13", "';' has no meaning"),
        ("IF STATE IS ATR THEN", "4:1", "an END is missing"),
        ("END", "4:1", "closes nothing"),
        ("IF AT LEAST 1.5 PEAKS IN 1700-1750 THEN END", "3:13", "whole number"),
    ],
)
def test_a_syntax_error_gives_place_caret_and_plain_words(body, place, words):
    with pytest.raises(RuleError) as caught:
        rules_of(tree(body))
    message, shown, caret = str(caught.value).split("\n")
    assert message.startswith(f"test.concise:{place}: ")
    assert words in message
    assert shown.strip() in (body, "END")
    assert caret.index("^") == 3 + int(place.split(":")[1])


def test_one_pass_finds_an_error_in_each_block_and_none_that_follow_from_them():
    text = tree("IF STATE IS ATR THEN") + tree("SET B 0.5", "B") + tree("IF A > 0.5 AND Z > 0.5 THEN END", "C")
    _, problems = link([{"f": text}])
    assert [problem.place.line for problem in problems] == [5, 7, 11]
    assert "no functionality 'Z'" in problems[2].message


def test_a_newer_version_is_refused_before_its_syntax_is_judged():
    with pytest.raises(RuleError, match="newer expertir"):
        rules_of("CONCISE 3\nSOMETHING NEW")


@pytest.mark.parametrize("form", ["{}", "IF {} STATE IS ATR THEN END"])
def test_deep_nesting_is_refused(form):
    deep = "IF STATE IS ATR THEN " * 3000 + "END " * 3000 if form == "{}" else "NOT " * 3000
    with pytest.raises(RuleError, match=f"more than {limits.RULE_NESTING} levels"):
        rules_of(tree(form.format(deep)))


def test_mutated_rules_end_in_a_rule_base_or_in_problems():
    words = (data_folder("rules") / "classic" / "acetal.concise").read_text(encoding="utf-8").split(" ")
    strays = ["END", "IF", "(", '"', "*", "-", "9" * 30, "\n", "ELSE IF", "é", "\0", "FUNCTIONALITY", "1e9", "."]
    others = "".join(tree("", name) for name in ("ACID", "ALCOHOL", "AMIDE", "AMINE"))
    rng, loaded = random.Random(0), 0
    for _ in range(120):
        mutant = list(words)
        for _ in range(rng.randint(1, 3)):
            mutant[rng.randrange(len(mutant))] = rng.choice([rng.choice(words), rng.choice(strays), ""])
        text = " ".join(mutant)[: rng.choice([None, None, rng.randrange(3000)])]
        base, problems = link([{"others": others, "mutant": text}], advise=True)
        assert (base is None) == any(not problem.warning for problem in problems)
        assert all(str(problem) for problem in problems)
        loaded += base is not None
    assert 0 < loaded < 120
