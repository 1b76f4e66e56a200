import pytest

from expertir.concise.linker import link
from tests.rule_builders import BANDS, rules_of, tree


def messages(text, bands=BANDS):
    return [p.message for p in link([{"f": text, "b.yaml": bands}], advise=True)[1] if "no comment" not in p.message]


@pytest.mark.parametrize(
    ("body", "words"),
    [
        ("IF ANY PEAK IN 1750-1730 THEN END", "window 1750-1730 runs backwards; write 1730-1750"),
        ("IF ANY PEAK IN 100-200 THEN END", "not within 400-4000"),
        ("IF ANY PEAK IN 1700-1750 INTENSITY 9-4 THEN END", "write 4-9"),
        ("IF ANY PEAK IN 1700-1750 INTENSITY 50-100 THEN END", "goes past 10"),
        ("IF ANY PEAK IN 1700-1750 WIDTH BROAD TO SHARP THEN END", "write SHARP TO BROAD"),
        ('IF ANY PEAK IN BAND "C=O strech" THEN END', "did you mean C=O stretch?"),
        ("IF STATE IS PELET THEN END", "did you mean pellet?"),
        ("IF FORMULA HAS CL THEN END", "did you mean Cl?"),
        ("IF OTHR > 0.5 THEN END", "did you mean OTHER?"),
        ("IF OTHER > 50 THEN END", "over 1"),
        ("ADD 25 TO A", "over 1"),
        ("SET OTHER TO 0.5", "A cannot change OTHER"),
    ],
)
def test_errors(body, words):
    base, problems = link([{"f": tree(body) + tree("", "OTHER"), "b.yaml": BANDS}])
    assert base is None
    assert [words in problem.message for problem in problems] == [True]


def test_bad_smarts_duplicates_and_every_cycle_come_in_one_pass():
    pairs = zip("ABCDE", "BADCE", strict=True)
    text = "".join(tree(f"SET {a} TO 0.5 TIMES {b}", a) for a, b in pairs) + tree("") + tree("", "F", parent="F")
    found = " | ".join(messages(text.replace('"C=O"', '"C(=O"', 1)))
    assert found.count("a cycle") == 3  # E only reads its own running value
    assert "not a valid SMARTS" in found
    assert "A is already defined at f:1:1" in found


def test_functionalities_run_after_what_they_read():
    rules = rules_of(tree("SET A TO B") + tree("SET B TO 0.5", "B", parent="C") + tree("SET C TO 0.9", "C"))
    assert list(rules.functionalities) == ["C", "B", "A"]


@pytest.mark.parametrize(
    ("outer", "branch", "inner", "unreachable"),
    [
        ("STATE IS VAPOR", "THEN", "STATE IS MULL", True),
        ("STATE IS VAPOR", "THEN ELSE\n", "STATE IS MULL", False),
        ("ANY PEAK IN 1600-1800", "THEN ELSE\n", "ANY PEAK IN 1700-1750 INTENSITY 5-10", True),
        ("ANY PEAK IN 1700-1750 INTENSITY 5-10", "THEN ELSE\n", "ANY PEAK IN 1600-1800", False),
        ("AT LEAST 2 PEAKS IN 1700-1750", "THEN", "AT MOST 1 PEAK IN 1600-1800", True),
        ("B > 0.7 AND STATE IS ATR", "THEN", "B < 0.5", True),
        ("B > 0.7 OR STATE IS ATR", "THEN", "B < 0.5", False),
        ("A > 0.7", "THEN SET A TO 0.1", "A < 0.5", False),
    ],
)
def test_unreachable_branches(outer, branch, inner, unreachable):
    text = tree(f"IF {outer} {branch} IF {inner} THEN SET A TO 0.5 END END") + tree("SET B TO 0.5", "B")
    assert ["cannot be reached" in message for message in messages(text)] == [True] * unreachable


def test_a_query_without_a_comment_is_only_a_warning():
    base, problems = link([{"f": tree("IF STATE IS ATR THEN SET A TO 0.5 END")}], advise=True)
    assert base is not None
    assert [(problem.warning, problem.place.line) for problem in problems] == [(True, 3)]


@pytest.mark.parametrize(
    ("old", "new", "words"),
    [
        ("[1700, 1750]", "[1750, 1700]", "runs backwards"),
        ("vapor", "vapr", "did you mean vapor?"),
        ("1700", "x", "two"),
    ],
)
def test_band_table_errors(old, new, words):
    (problem,) = link([{"b.yaml": BANDS.replace(old, new)}])[1]
    assert words in problem.message
    assert (problem.place.line, problem.place.column) == (5, 3)


def test_a_fingerprint_follows_the_logic_and_not_the_comments():
    def prints(first):
        return rules_of(tree(first) + tree("SET B TO A", "B") + tree("SET C TO 0.5", "C")).fingerprints

    written = prints("IF ANY PEAK IN 1700-1750 THEN SET A TO 0.5 END")
    assert prints('* Why.\nIF ANY PEAK IN 1700-1750 AS "C=O"\nTHEN SET A TO 0.50 END') == written
    moved = prints("IF ANY PEAK IN 1700-1755 THEN SET A TO 0.5 END")
    assert [name for name in "ABC" if moved[name] != written[name]] == ["A", "B"]
