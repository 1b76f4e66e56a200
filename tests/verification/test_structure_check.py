from types import SimpleNamespace

import pytest

from expertir.concise.linker import link
from expertir.formats.band_lists.parser import parse_band_list
from expertir.interpreter.interpretation import run_rules
from expertir.interpreter.records import Verdict
from expertir.reports.text.verification import conclusion
from expertir.spectra.picker.selection import pick_peaks
from expertir.spectra.sample import State
from expertir.verification.mismatch import ALL_METHODS, RULES_ONLY, Standard, Thresholds, load_standard
from expertir.verification.structure_check import Agreement, verify
from tests.builders import spectrum
from tests.rule_builders import table_of
from tools.calibrate_verify.decoys import ISOMER, NEAR_ISOMER, Decoys

TEXT = """
FUNCTIONALITY OXO "carbonyl" STRUCTURE "C=O"
  IF ANY PEAK IN BAND "C=O stretch" THEN SET OXO TO 0.99 END
END
SUBFUNCTIONALITY KETO OF OXO "ketone" STRUCTURE "CC(=O)C"
  IF ANY PEAK IN BAND "ketone C=O stretch" THEN SET KETO TO 0.90 END
  IF ANY PEAK IN 3400-3440 AS "overtone" INTENSITY 0.1-1 THEN ADD 0.05 TO KETO END
  IF ANY PEAK IN 2700-2740 AS "aldehyde C-H stretch" THEN SUBTRACT 0.05 FROM KETO END
END
FUNCTIONALITY AZIDO "azide" STRUCTURE "N=[N+]=[N-]"
  IF ANY PEAK IN BAND "N3 stretch" THEN SET AZIDO TO 0.99 END
END
FUNCTIONALITY THIO "sulfide" STRUCTURE "CSC" SET THIO TO 0.01 END
"""
BANDS = """
format: expertir-bands
version: 1
bands:
  C=O stretch: {group: OXO, strength: strong, condensed: [1630, 1830]}
  ketone C=O stretch: {group: KETO, strength: strong, condensed: [1690, 1730]}
  ketone C=O overtone: {group: KETO, strength: weak, condensed: [3400, 3440]}
  N3 stretch: {group: AZIDO, strength: strong, condensed: [2080, 2170]}
"""
RULES = link([{"test.concise": TEXT, "bands.yaml": BANDS}])[0]
STANDARD = Standard({"C=O": 0.4, "CC(=O)C": 0.1}, dict.fromkeys((RULES_ONLY, ALL_METHODS), Thresholds(2, 2.6)))
KETONE = (2960, 4), (1715, 10), (1460, 3)


def checked(smiles, *peaks, beliefs=None, **fields):
    return verify(run_rules(table_of(*peaks, **fields), RULES), smiles, beliefs, STANDARD)


def names(checks):
    return [check.name for check in checks]


def assigned(result):
    return {one.peak.position: [candidate.name for candidate in one.candidates] for one in result.assignments}


def test_the_right_structure_is_consistent():
    result = checked("CCC(C)=O", *KETONE)
    assert (result.agreement, names(result.confirmed)) == (Agreement.CONSISTENT, ["OXO", "KETO"])
    assert assigned(result)[1715] == ["ketone C=O stretch"]
    assert result.band_list == "IR (neat) = 2960 (m), 1715 (vs), 1460 (w) cm⁻¹"


def test_a_group_and_a_band_that_the_structure_lacks_reject_it():
    result = checked("C1CCOC1", *KETONE)
    assert (result.agreement, names(result.unexpected)) == (Agreement.INCONSISTENT, ["OXO", "KETO"])
    assert conclusion(result) == (
        "Inconsistent with this structure: OXO is seen but not in it; it does not explain 1715 cm⁻¹."
    )


def test_a_rare_group_is_missing_when_its_strong_band_is():
    result = checked("CC(=O)CN=[N+]=[N-]", *KETONE)
    assert (result.agreement, names(result.missing)) == (Agreement.INCONSISTENT, ["AZIDO"])
    assert [band.name for band in result.missing[0].lacking] == ["N3 stretch"]


def test_a_group_that_infrared_does_not_see_is_no_objection():
    result = checked("CC(=O)CSC", *KETONE)
    assert (result.agreement, names(result.undecided)) == (Agreement.CONSISTENT, ["THIO"])


def test_a_band_that_was_not_measured_is_not_missing():
    result = checked("CC(=O)CN=[N+]=[N-]", (1715, 10), measured=((600.0, 2000.0),))
    assert (result.agreement, names(result.undecided)) == (Agreement.CONSISTENT, ["AZIDO"])


def test_with_nothing_confirmed_it_cannot_tell():
    assert checked("CCC(C)=O", (1460, 10), measured=((600.0, 1500.0),)).agreement == Agreement.CANNOT_TELL


@pytest.mark.parametrize(
    ("peak", "unexplained"),
    [((1800, 9), True), ((2720, 5), True), ((3520, 8), True), ((3420, 0.5), False), ((2250, 1), False), (2250, True)],
    ids=["only the parent's band", "a look-alike's window", "no band there", "its own", "weak", "unknown intensity"],
)
def test_which_bands_are_unexplained(peak, unexplained):
    result = checked("CCC(C)=O", *KETONE, peak)
    assert bool(result.unexplained) == unexplained
    assert result.agreement == (Agreement.DOUBTFUL if unexplained else Agreement.CONSISTENT)


def test_a_long_list_without_intensities_may_hold_weak_bands():
    assert checked("CCC(C)=O", 2250, 1715, *range(900, 1400, 40)).unexplained == []


def test_the_oil_and_the_air_are_not_held_against_a_structure():
    assert checked("c1ccccc1", (2920, 10), (2350, 5), state=State.MULL).unexplained == []
    assert len(checked("c1ccccc1", (2920, 10), (2350, 5), state=State.PELLET).unexplained) == 1


def test_beliefs_take_the_place_of_the_rules():
    beliefs = dict.fromkeys(RULES.functionalities, SimpleNamespace(probability=0.001, verdict=Verdict.ABSENT))
    beliefs["OXO"] = SimpleNamespace(probability=0.99, verdict=Verdict.PRESENT)
    result = checked("CCC(C)=O", *KETONE, beliefs=beliefs)
    assert (result.rules_only, names(result.confirmed), names(result.missing)) == (False, ["OXO"], ["KETO"])


def test_the_band_list_of_a_curve_is_short_and_reads_back():
    ripples = [(position, 0.03, 10) for position in range(620, 1400, 40)]
    table = pick_peaks(spectrum([(2960, 0.4, 30), (1715, 1, 20), (3420, 0.09, 20), *ripples], State.ATR))
    back = parse_band_list(verify(run_rules(table, RULES), "CCC(C)=O", None, STANDARD).band_list)
    assert ([peak.position for peak in back.peaks], back.sample) == ([1715, 2960, 3420], table.sample)


def test_the_shipped_thresholds_rise_from_doubt_to_rejection():
    for method in (RULES_ONLY, ALL_METHODS):
        assert 0 < load_standard().thresholds[method].doubt < load_standard().thresholds[method].reject


def test_decoys_are_other_compounds_of_the_same_or_a_near_formula():
    compounds = {"CCO": "C2H6O", "COC": "C2H6O", "CCN": "C2H7N", "CCCCO": "C4H10O", "C#CO": "C2H2O"}
    rows = [{"compound": smiles, "smiles": smiles, "formula": formula} for smiles, formula in compounds.items()]
    assert Decoys(rows).for_compound(rows[0]) == {ISOMER: "COC", NEAR_ISOMER: "CCN"}
    assert Decoys(rows).for_compound(rows[3]) == {}
