"""Small rule bases and peak tables for tests, fixed and random."""

from hypothesis import strategies as st

from expertir.chemistry.formula import Formula
from expertir.concise.linker import link
from expertir.concise.problems import RuleError
from expertir.spectra.peaks import Peak, PeakTable, Width
from expertir.spectra.sample import Sample, State

BANDS = """
format: expertir-bands
version: 1
bands:
  C=O stretch: {group: A, condensed: [1700, 1750], vapor: [1740, 1790]}
"""


def rules_of(text):
    """A rule base of this text alone."""
    base, problems = link([{"test.concise": text, "bands.yaml": BANDS}])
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
