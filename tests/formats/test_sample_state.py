import pytest

from expertir.formats.sample_state import sample_from_words
from expertir.spectra.sample import Sample, State


@pytest.mark.parametrize("state", State)
def test_our_own_words(state):
    assert sample_from_words(state.value) == Sample(state)


@pytest.mark.parametrize(
    ("state", "procedure", "expected"),
    [
        ("GAS (17 mmHg, N2 ADDED)", "TRANSMISSION", Sample(State.VAPOR)),
        ("liquid", "Diamant-ATR", Sample(State.ATR)),
        ("SOLID (1 mg / 650 mg KBr DISC)", "", Sample(State.PELLET)),
        ("MELTED BETWEEN KBr PLATES", "", Sample(State.FILM)),
        ("FILM FROM CHCl3 SOLUTION", "", Sample(State.FILM)),
        ("SOLID (NUJOL MULL)", "", Sample(State.MULL, "mineral oil")),
        ("SOLID (SPLIT MULL), FLUOROLUBE FOR 3800-1330, NUJOL FOR 1330-400", "", Sample(State.MULL)),
        ("SOLUTION (10% CCl4 FOR 5000-1330, 10% CS2 FOR 1330-625)", "", Sample(State.SOLUTION)),
        ("CHCl₃", "", Sample(State.SOLUTION, "chloroform")),
        ("oil", "", Sample(State.LIQUID)),
        ("solid", "matrix isolation", Sample()),
    ],
)
def test_wording_of_files_and_papers(state, procedure, expected):
    assert sample_from_words(state, procedure) == expected
