import csv
import gc
import subprocess
import sys
import weakref
from dataclasses import replace
from pathlib import Path

import numpy as np
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from expertir.assessment.assessor import Assessor, assess
from expertir.assessment.calibration import load_calibration
from expertir.assessment.results import Cause
from expertir.chemistry.formula import Formula
from expertir.concise.loader import load_rules
from expertir.formats.band_lists.parser import parse_band_list
from expertir.formats.collections.starter import starter_spectrum
from expertir.interpreter.consultation import Consultation
from expertir.interpreter.interpretation import run_rules
from expertir.interpreter.overrides import Overrides
from expertir.interpreter.records import Verdict
from expertir.interpreter.trace import Answer
from expertir.library.store.additions import add
from expertir.library.store.library import Library
from expertir.reports.json.groups import result_json
from expertir.spectra.grid import GRID
from expertir.spectra.peaks import Peak, PeakTable
from expertir.spectra.picker.selection import as_peak_table
from expertir.spectra.sample import Sample
from expertir.spectra.spectrum import Spectrum
from tests.builders import spectrum, write_csv

ETHYL_ACETATE = "2985 (m), 2942 (w), 1741 (vs), 1447 (w), 1374 (s), 1241 (vs), 1098 (w), 1047 (s), 938 (w), 847 (w)"


@pytest.fixture(scope="module")
def assessor():
    return Assessor()


@pytest.fixture(scope="module")
def ester():
    return starter_spectrum("diethyl phthalate")


@pytest.fixture(scope="module")
def plain(assessor, ester):
    return assessor.assess(ester).groups


def with_rule(name, smarts, value):
    text = f'CONCISE 1\nFUNCTIONALITY {name} "mine"\n  STRUCTURE "{smarts}"\n  SET {name} TO {value}\nEND\n'
    return load_rules(texts={"mine.concise": text})


def test_a_measured_ester_is_read_right_and_every_method_votes(plain):
    assert {plain[name].verdict for name in ("ESTER", "CARBONYL", "AROMATIC", "METHYL")} == {Verdict.PRESENT}
    assert {plain[name].verdict for name in ("ACID", "NITRO", "ALCOHOL", "ALDEHYDE")} == {Verdict.ABSENT}
    votes = plain["METHYL"].votes
    assert (votes.rules, votes.library) == (plain["METHYL"].conclusion.expectation, None)
    assert votes.network > 0.9
    assert votes.classifier.classifier.name == "methyl"


def test_the_structure_in_a_file_is_never_looked_at(assessor, ester, plain):
    blind = assessor.assess(replace(ester, structure="N#CCCO", title="", metadata={})).groups
    assert [group.probability for group in blind.values()] == [group.probability for group in plain.values()]


def test_the_formula_overrules_the_network(assessor, ester):
    groups = assessor.assess(replace(ester, sample=Sample(ester.sample.state, formula=Formula.parse("C10H14")))).groups
    assert (groups["ESTER"].verdict, groups["ESTER"].causes) == (Verdict.ABSENT, (Cause.FORMULA,))
    assert groups["ESTER"].probability < 0.01 < 0.9 < groups["ESTER"].votes.network
    assert groups["AROMATIC"].verdict == Verdict.PRESENT


def test_a_value_that_the_user_sets_stands_and_takes_the_family_with_it(assessor, ester):
    groups = assessor.assess(ester, Overrides(values={"AROMATIC": 0.01, "ALCOHOL-PRIMARY": 0.99})).groups
    assert [groups[name].verdict for name in ("AROMATIC", "BENZENE-ORTHO")] == [Verdict.ABSENT] * 2
    assert [groups[name].probability for name in ("ALCOHOL-PRIMARY", "ALCOHOL")] == [0.99, 0.99]
    assert not groups["AROMATIC"].calibrated


def test_overruled_queries_outweigh_a_sure_network(assessor, ester, plain):
    denied = {asked.query.id: Answer.NO for asked in plain["CARBONYL"].conclusion.asked if asked.findings[0].peaks}
    group = assessor.assess(ester, Overrides(denied)).groups["CARBONYL"]
    assert group.probability < 0.5 < plain["CARBONYL"].probability
    assert Cause.CHANGED in group.causes
    assert group.disputed


def test_removing_a_peak_in_a_consultation_counts(assessor, ester, plain):
    changed = Consultation.start(ester, assessor.rules)
    for peak in changed.table.between(1650, 1800):
        changed = changed.remove_peak(peak.position)
    assert assessor.review(changed).groups["ESTER"].probability < plain["ESTER"].probability - 0.2


def test_an_edited_rule_takes_effect_and_leaves_the_rest(ester, plain):
    groups = assess(ester, with_rule("NITRO", plain["NITRO"].conclusion.functionality.smarts, 0.99)).groups
    assert groups["NITRO"].probability > 0.8
    assert groups["NITRO"].votes.network == plain["NITRO"].votes.network
    assert groups["AROMATIC"].probability == plain["AROMATIC"].probability


def test_a_new_rule_has_the_networks_vote_only_if_its_smarts_is_known(ester, plain):
    new = assess(ester, with_rule("SELENIDE", "[SeX2]", 0.85)).groups["SELENIDE"]
    assert (new.probability, new.verdict, new.votes.network, new.calibrated) == (0.85, Verdict.PRESENT, None, False)
    renamed = assess(ester, with_rule("ARENE", "a", 0.5)).groups["ARENE"]
    assert renamed.votes.network == plain["AROMATIC"].votes.network
    assert renamed.probability > 0.9


def test_a_typed_peak_table_gets_an_answer(assessor):
    assessment = assessor.assess(parse_band_list(ETHYL_ACETATE))
    assert assessment.groups["ESTER"].verdict == Verdict.PRESENT
    assert assessment.groups["AROMATIC"].probability < 0.2
    assert any("short list" in note for note in assessment.notes)


@pytest.mark.parametrize(
    "strange",
    [
        Spectrum(GRID, np.random.default_rng(0).normal(0, 0.01, len(GRID))),
        Spectrum(GRID, np.zeros(len(GRID))),
        spectrum([(2360, 0.05, 20), (2338, 0.04, 25), (668, 0.02, 6)], noise=0.0005),
        spectrum([(1425, 1, 130), (875, 0.5, 14), (712, 0.2, 10), (1797, 0.04, 15), (2513, 0.04, 50)], noise=0.001),
        spectrum([(1085, 1, 110), (1165, 0.4, 60), (798, 0.3, 18), (779, 0.3, 18), (694, 0.1, 12), (460, 0.6, 50)]),
        PeakTable(()),
    ],
    ids=["noise", "flat", "blank", "calcite", "quartz", "no peaks"],
)
def test_a_strange_spectrum_gets_a_warning_and_no_confident_group(assessor, strange):
    assessment = assessor.assess(strange)
    assert assessment.strange
    assert "unlike the organic compounds" in assessment.notes[0]
    assert {group.verdict for group in assessment.groups.values()} == {Verdict.UNCERTAIN}
    assert assessment.ranked[0].probability < 0.5


def test_a_band_outside_the_measured_range_is_not_called_absent(assessor):
    whole = starter_spectrum("toluene")
    kept = whole.wavenumber < 1900
    short = assessor.assess(replace(whole, wavenumber=whole.wavenumber[kept], y=whole.y[kept])).groups
    assert assessor.assess(whole).groups["ALKYNE"].verdict == Verdict.ABSENT
    assert (short["ALKYNE"].verdict, short["AROMATIC"].verdict) == (Verdict.UNCERTAIN, Verdict.PRESENT)


def test_a_close_library_hit_counts_and_a_distant_one_does_not(ester, plain):
    close, distant = Library(), Library()
    add(close, [replace(ester, structure="N#Cc1ccccc1")])
    add(distant, [replace(starter_spectrum("ethanol"), structure="N#CC")])
    swayed, unmoved = (assess(ester, libraries=[library]).groups["NITRILE"] for library in (close, distant))
    assert (swayed.votes.library, unmoved.votes.library) == (1, 1)
    assert swayed.probability > 0.8
    assert unmoved.probability == pytest.approx(plain["NITRILE"].probability, abs=0.01)


@settings(max_examples=15)
@given(st.lists(st.tuples(st.floats(500, 3700), st.floats(0.1, 10)), max_size=25), st.data())
def test_a_subgroup_is_never_likelier_than_its_parent(assessor, peaks, data):
    values = data.draw(
        st.dictionaries(st.sampled_from(list(assessor.rules.functionalities)), st.sampled_from([0.01, 0.9]), max_size=3)
    )
    groups = assessor.assess(PeakTable(tuple(Peak(*peak) for peak in peaks)), Overrides(values=values)).groups
    for group in groups.values():
        parent = groups.get(group.conclusion.functionality.parent)
        assert 0 < group.probability <= (parent.probability if parent else 0.999)


def test_why_keeps_the_networks_regions_apart_from_the_rules_reasons(cli, ester, tmp_path):
    write_csv(tmp_path / "e.csv", ester)
    rules, network = cli("why", tmp_path / "e.csv", "carbonyl", "--all").out.split("Where the network looked")
    assert ("CARBONYL." in rules, "CARBONYL." in network) == (True, False)
    (line,) = cli("why", tmp_path / "e.csv", "carbonyl", "--json", "--plot", tmp_path / "why.svg").json
    assert line["network_regions"][0]["low"] < 1725 < line["network_regions"][0]["high"]
    assert [one["has_group"] for one in line["nearest_compounds"]] == [True] * 10
    assert any("phthal" in one["name"].lower() for one in line["nearest_compounds"])
    assert (tmp_path / "why.svg").stat().st_size


def test_interpreting_imports_no_heavy_library(ester, tmp_path, monkeypatch):
    monkeypatch.setenv("EXPERTIR_CACHE", str(tmp_path / "cache"))
    write_csv(tmp_path / "e.csv", ester)
    script = "import sys; from expertir.cli import run; run(sys.argv[1:]); print(*sys.modules)"
    command = [sys.executable, "-c", script, "interpret", tmp_path / "e.csv"]
    subprocess.run(command, capture_output=True, check=True)  # fills the rule cache, for which rdkit checks the SMARTS
    done = subprocess.run(command, capture_output=True, check=True)
    assert {b"torch", b"sklearn", b"rdkit", b"matplotlib"} & set(done.stdout.split()) == set()


def test_the_calibration_was_fitted_with_these_rules(shared_data):
    stale = [name for name, mark in load_rules().fingerprints.items() if mark not in load_calibration().fingerprints]
    assert not stale, f"run: python -m tools.calibrate {shared_data}"


def test_a_textbook_s_short_list_finds_its_group(assessor):
    """The lists are model-written, from tabulated values."""
    with Path(__file__).with_name("textbook_lists.tsv").open(encoding="utf-8") as lines:
        rows = list(csv.DictReader(lines, delimiter="\t"))[::3]
    verdicts = [assessor.assess(parse_band_list(row["bands"])).groups[row["group"]].verdict for row in rows]
    assert verdicts.count(Verdict.PRESENT) >= 0.75 * len(rows)


@pytest.mark.parametrize("seed", range(12))
def test_what_is_kept_from_before_a_change_is_what_a_fresh_assessment_gives(assessor, seed):
    random, curve = np.random.default_rng(seed), starter_spectrum(["diethyl phthalate", "polystyrene"][seed % 2])
    changed = start = Consultation.start(curve, assessor.rules)
    before = assessor.review(start)
    asked = [asked.query.id for one in start.result.conclusions.values() for asked in one.asked if asked.query.assigns]
    for query in random.choice(asked, 3):
        changed = changed.overrule(str(query), str(random.choice(["yes", "no"])))
    changed = changed.set_value(str(random.choice(list(before.groups))), 0.9)
    kept, fresh = assessor.review(changed), Assessor().review(changed)
    assert (kept.groups, kept.materials) == (fresh.groups, fresh.materials)
    anew = run_rules(start.table, assessor.rules, changed.result.overrides).conclusions
    for name, one in changed.result.conclusions.items():
        assert one._replace(rests_on_override=False) == anew[name]._replace(rests_on_override=False)


def test_a_line_of_json_leaves_no_result_for_the_garbage_collector(assessor, ester):
    gc.collect()
    gc.disable()
    try:
        kept = weakref.ref(result := assessor.assess(ester))
        result_json(result)
        del result
        assert kept() is None
    finally:
        gc.enable()


def test_a_long_list_denies_a_group_with_weak_bands_unless_they_were_not_measured(assessor):
    picked = as_peak_table(starter_spectrum("diethyl phthalate"))
    strongest = sorted(picked.peaks, key=lambda peak: -peak.intensity)[:18]
    listed = PeakTable(tuple(Peak(round(peak.position), round(peak.intensity, 1)) for peak in strongest))
    assert assessor.assess(listed).groups["NITRILE"].verdict == Verdict.ABSENT
    cut = replace(listed, measured=((400, 1900), (2700, 4000)))
    assert assessor.assess(cut).groups["NITRILE"].verdict == Verdict.UNCERTAIN
