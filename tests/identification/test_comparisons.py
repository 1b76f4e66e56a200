"""Two candidates side by side, predicted spectra, and the isomer match of `verify`."""

import pytest

import expertir
from expertir.formats.collections.starter import starter_spectrum


def test_versus_names_the_bands_that_tell_two_apart(cli, files):
    (line,) = cli("identify", "1-butanol.jdx", "--versus", "butanal", "CCCCO", "--json", "--plot", "two.svg").json
    assert (line["candidates"][0]["smiles"], line["versus"]["cannot_tell"]) == ("CCCCO", None)
    telling = {band["vibration"]: band["favours"] for band in line["versus"]["bands"]}
    assert [favours for name, favours in telling.items() if "C=O stretch" in name][:1] == [0]
    assert [favours for name, favours in telling.items() if "O-H stretch" in name][:1] == [0]
    assert (files / "two.svg").stat().st_size > 1000


@pytest.mark.parametrize(
    ("pair", "reason"),
    [
        (("CC[C@H](C)O", "CC[C@@H](C)O"), "enantiomers"),
        (("C[C@H](O)[C@H](C)O", "C[C@H](O)[C@@H](C)O"), "stereoisomers"),
        (("1-tetradecanol", "1-hexadecanol"), "long homologues"),
    ],
)
def test_versus_says_what_infrared_cannot_tell(cli, files, pair, reason):
    out = " ".join(cli("identify", "1-butanol.jdx", "--versus", *pair).out.split())
    assert ("Infrared cannot tell" in out, reason in out) == (True, True)


def test_a_prediction_has_the_group_frequencies_of_its_state():
    def carbonyl(state):
        bands = expertir.predict("2-heptanone", state=state).bands
        return max((band.peak for band in bands if band.peak.position < 2000), key=lambda peak: peak.intensity).position

    assert 1705 < carbonyl("liquid") < 1725 < carbonyl("vapor") < 1745


def test_predict_assigns_bands_and_marks_its_curve(cli, files):
    done = cli("predict", "benzonitrile", "-o", "curve.jdx", "--plot", "curve.png")
    assert ("PREDICTED" in done.out, "C≡N stretch" in done.out) == (True, True)
    (written,) = expertir.read("curve.jdx")
    assert (written.title, "not a measurement" in written.metadata["origin"]) == ("PREDICTED: benzonitrile", True)
    assert cli("predict", "benzonitrile", "-o", "curve.jdx").status == 1


def test_predict_owns_up_to_what_it_has_not_learned():
    assert "salts" in " ".join(expertir.predict("sodium acetate").notes)
    with pytest.raises(expertir.InputError, match="no carbon"):
        expertir.predict("water")


def test_verify_prefers_the_true_structure_to_an_isomer_with_the_same_groups():
    found = expertir.interpret(starter_spectrum("octane"))
    right, wrong = (expertir.verify(found, name) for name in ("octane", "3-ethylhexane"))
    assert (right.agreement, right.match.rivals[0].log_odds < 0) == ("consistent", True)
    assert (wrong.agreement != "consistent", wrong.match.doubted) == (True, True)
    assert wrong.match.rivals[0].compound.name == "octane"
    assert wrong.match.rivals[0].log_odds == pytest.approx(right.match.score - wrong.match.score, abs=0.01)


def test_a_second_structure_is_checked_too(cli, files):
    flags = ("verify", "1-butanol.jdx", "--smiles", "CC(C)CO", "--compound", "1-butanol")
    assert [line["smiles"] for line in cli(*flags, "--json").json] == ["CC(C)CO", "CCCCO"]
    assert "The whole curve prefers 1-butanol to CC(C)CO" in cli(*flags, "--plot", "both.png").out
    assert [line["match"] for line in cli(*flags, "--rules-only", "--json").json] == [None, None]
