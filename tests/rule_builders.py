"""Small rule bases and peak tables for tests, fixed and random."""

from random import Random

from hypothesis import strategies as st

from expertir.chemistry.formula import Formula
from expertir.concise.linker import link
from expertir.concise.problems import RuleError
from expertir.spectra.peaks import Peak, PeakTable, Width
from expertir.spectra.sample import Sample, State

BANDS = """
format: expertir-bands
version: 2
bands:
  C=O stretch: {group: A, condensed: [1700, 1750], vapor: [1740, 1790]}
  strong band: {group: A, strength: strong, condensed: {core: [1400, 1460], edge: [1370, 1470]}, envelope: one}
  weak band: {group: B, strength: weak, condensed: [1380, 1730], vapor: none}
  shared band:
    {group: C, strength: medium, condensed: [1400, 1750], atr: {core: [1400, 2900], intensity: 2}, envelope: one}
"""


def rules_of(*texts):
    """A rule base of these texts alone, each in a file of its own."""
    files = {f"test{number or ''}.concise": text for number, text in enumerate(texts)}
    base, problems = link([files | {"bands.yaml": BANDS}])
    if base is None:
        raise RuleError(problems)
    return base


def tree(body, name="A", header="", parent=None):
    opening = f"SUBFUNCTIONALITY {name} OF {parent}" if parent else f"FUNCTIONALITY {name}"
    return f'{opening} "a test"\n  STRUCTURE "C=O" {header}\n{body}\nEND\n'


def table_of(*peaks, state=State.LIQUID, solvent=None, formula=None, **fields):
    """Each peak is a position, or (position, intensity), or (position, intensity, width)."""
    rows = [peak if isinstance(peak, tuple) else (peak,) for peak in peaks]
    made = tuple(Peak(*row[:2], *map(Width, row[2:])) for row in rows)
    return PeakTable(made, sample=Sample(state, solvent, formula and Formula.restore(formula)), **fields)


WINDOWS = st.sampled_from(
    ["1700-1750", '1400-1500 AS "bend"', "2850-2960", "600-700", "2200-2260", 'BAND "C=O stretch"']
)
AMOUNTS = st.sampled_from(["0.05", "0.20", "0.45", "0.90"])


def conditions(readable):
    counts = st.sampled_from(["ANY PEAK", "NO PEAK", "AT LEAST 2 PEAKS", "AT MOST 1 PEAK", "EXACTLY 1 PEAK"])
    filters = st.sampled_from(["", " INTENSITY 4-10", " INTENSITY 0.1-3 WIDTH SHARP TO AVERAGE", " WIDTH BROAD"])
    strengths = st.builds("{} IN {}".format, st.sampled_from(["PEAK", "ABSORPTION"]), WINDOWS)
    others = st.sampled_from(["2", "0.5 TIMES PEAK IN 1400-1500", "ABSORPTION IN 2850-2960"])
    tests = st.one_of(
        st.builds("{} IN {}{}".format, counts, WINDOWS, filters),
        st.builds("{} {} THAN {}".format, strengths, st.sampled_from(["STRONGER", "WEAKER"]), others),
        st.sampled_from(["STATE IS VAPOR", "STATE IS MULL, ATR", "FORMULA HAS N", "FORMULA ALLOWS O >= 2"]),
        st.builds("{} {} 0.40".format, st.sampled_from(readable), st.sampled_from([">", "<="])),
    )
    return st.recursive(
        tests,
        lambda inner: (
            st.builds("NOT {}".format, inner)
            | st.builds("({} {} {})".format, inner, st.sampled_from(["AND", "OR"]), inner)
        ),
        max_leaves=3,
    )


def blocks(name, readable, depth=2):
    forms = ["SET {0} TO {1}", "ADD {1} TO {0}", "SUBTRACT {1} FROM {0}", "MULTIPLY {0} BY {1}"]
    statement = st.builds(lambda form, amount: form.format(name, amount), st.sampled_from(forms), AMOUNTS)
    if depth:
        inner = blocks(name, readable, depth - 1)
        query = st.builds(
            "IF {} THEN\n{}\nCANNOT TELL\n{}\nELSE\n{}\nEND".format, conditions(readable), inner, inner, inner
        )
        statement = query | statement
    return st.lists(statement, min_size=1 if depth == 2 else 0, max_size=2).map("\n".join)


RULE_TEXTS = st.builds(
    lambda a, b, c: tree(c, "C") + tree(b, "B", parent="A") + tree(a, "A", "REQUIRES O"),
    blocks("A", ["A"]),
    blocks("B", ["A", "B"]),
    blocks("C", ["A", "B"]),
)


def scorecard(random, name, parent=None, readable=()):
    """A random rule with weights that uses every kind of test. `readable` are the groups that run before it."""
    named, pick = [], random.choice
    bands = ['BAND "strong band"', 'BAND "weak band"', 'BAND "shared band"', '1690-1740 FADING 30 AS "label"']

    def band_test():
        count = pick(["ANY PEAK", "ANY PEAK", "ANOTHER PEAK", "AT LEAST 2 PEAKS", "TWO PEAKS 25-45 APART"])
        ratio = (
            f" {pick(['STRONGER', 'WEAKER'])} THAN 0.8 TIMES {pick(named)}" if named and random.random() < 0.2 else ""
        )
        return f"{count} IN {pick(bands)}{pick(['', '', ' INTENSITY 1.5-5', ' WIDTH SHARP TO AVERAGE'])}{ratio}"

    def other_test():
        references = [*named, *(f"{other}.q0" for other in readable)]
        tests = [
            f"{pick(['NO PEAK', 'EXACTLY 1 PEAK', 'UNEXPLAINED PEAK'])} IN {pick(bands)}",
            f"PEAK IN {pick(bands)} {pick(['STRONGER', 'WEAKER'])} THAN {pick(['3', 'ABSORPTION IN 2850-2960'])}",
            pick(["STATE IS VAPOR", "ANY PEAK IN 600-700 WIDTH BROAD", "FORMULA ALLOWS UNSATURATION >= 2"]),
            *(f"{other} {pick('<>')} 0.5" for other in readable[:1]),
        ]
        if references:
            tests += [f"{pick(references)} IN {pick(bands)}", f"{pick('ABCD')} EXPLAINS {pick(references)}"]
        return pick(tests)

    def query(depth):
        assigns = not named or random.random() < 0.5
        condition = band_test() if assigns else pick(["", "NOT "]) + other_test()
        condition += pick(["", "", f" AND {other_test()}", f" OR {band_test()}"])
        named.append(f"q{len(named)}")
        opening = f"{named[-1]}: IF {condition} THEN WEIGH {pick([3, 1.5, -1])} {'ASSIGN' if assigns else ''}"
        then, otherwise = (query(depth - 1) if depth and random.random() < 0.5 else "" for _ in range(2))
        return f"{opening}\n{then}\nCANNOT TELL WEIGH 0.25\nELSE WEIGH {pick([-2, -0.5])}\n{otherwise}\nEND"

    body = "\n".join([f"PRIOR {pick([-3, 0, 0, 1])}", *(query(2) for _ in range(random.randint(1, 3)))])
    return tree(body, name, parent=parent)


def scorecards(seed):
    """Four rules, one to a text, of which B is a subgroup of A."""
    random = Random(seed)
    texts = [scorecard(random, "A"), scorecard(random, "B", "A", ["A"]), scorecard(random, "C")]
    return [f"CONCISE 2\n{text}" for text in (*texts, scorecard(random, "D", readable=["C", "B"]))]


def random_table(random):
    positions = random.sample([640, 1378, 1395, 1410, 1440, 1465, 1672, 1700, 1735, 1756, 1780, 2870, 2925], 8)
    widths, fwhm = [None, "sharp", "average", "average", "broad"], random.choice([None, 20.0, 20.0])
    rows = ((x, random.choice([None, 0.2, 1.2, 2.6, 4.0, 6.1, 10.0]), random.choice(widths)) for x in positions)
    return PeakTable(
        tuple(Peak(x, height, width and Width(width), fwhm) for x, height, width in rows),
        random.choice([((400.0, 4000.0),), ((400.0, 4000.0),), ((400.0, 1420.0), (1720.0, 4000.0))]),
        sample=Sample(random.choice(list(State)), random.choice([None, None, "nujol"])),
        structure="CC=O",
    )


PEAKS = st.builds(
    Peak,
    st.sampled_from([640, 1378, 1410, 1460, 1700, 1725, 1745, 1780, 2230, 2870, 2925]),
    st.none() | st.sampled_from([0.1, 1.0, 3.6, 10.0]),
    st.none() | st.sampled_from(Width),
)
TABLES = st.builds(
    PeakTable,
    st.lists(PEAKS, max_size=8).map(tuple),
    st.sampled_from([((400.0, 4000.0),), ((800.0, 4000.0),), ((400.0, 1720.0), (2000.0, 4000.0))]),
    sample=st.builds(
        Sample,
        st.sampled_from(State),
        st.sampled_from([None, "nujol", "CS2"]),
        st.sampled_from([None, Formula.parse("C2H7N"), Formula.of_elements("C,H,O")]),
    ),
)
