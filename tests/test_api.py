"""The public API, pinned: a change that fails here would break users' programs."""

import inspect
from concurrent.futures import ThreadPoolExecutor
from operator import attrgetter

import pytest

import expertir
from expertir.formats.collections.starter import starter_spectrum
from tests.builders import write_csv

PARAMETERS = {
    "add_to_library": "library sources index keep_duplicates given",
    "consult": "source rules given",
    "evaluate_rules": "paths groups rules split index state",
    "identify": "source mass has lacks candidates prefer_common top rules libraries given",
    "interpret": "source rules libraries rules_only given",
    "interpret_files": "paths executor rules libraries rules_only given",
    "load_consultation": "path rules",
    "mixture": "source libraries knowledge_bases given",
    "parse_peaks": "text given",
    "pick_peaks": "source given",
    "predict": "structure state rules",
    "process": "source kramers_kronig window subtract k atr_correct smooth baseline normalise to given",
    "read": "path given",
    "report": "source path rules libraries rules_only overwrite given",
    "save_consultation": "consultation path overwrite",
    "search": "source libraries hits given",
    "starter_spectrum": "name",
    "verify": "result smiles",
    "why": "result group",
    "write": "sources path overwrite",
}
CLASSES = "Assessment Consultation ExpertirError InputError Interpretation Peak PeakTable Spectrum UsageError"


@pytest.fixture
def ethanol(tmp_path):
    return write_csv(tmp_path / "ethanol.csv", starter_spectrum("ethanol"))


def has(value, attributes):
    return len(attrgetter(*attributes.split())(value)) == len(attributes.split())


def test_names_and_parameters():
    assert sorted(expertir.__all__) == sorted([*PARAMETERS, *CLASSES.split()])
    assert all(inspect.isclass(getattr(expertir, name)) for name in CLASSES.split())
    assert {name: " ".join(inspect.signature(getattr(expertir, name)).parameters) for name in PARAMETERS} == PARAMETERS


def test_reading(ethanol):
    given = {"state": "ATR", "solvent": "water", "elements": "C,H,O", "x_unit": "cm-1", "y_unit": "absorbance"}
    (spectrum,) = expertir.read(str(ethanol), read_as="curve", **given)
    assert spectrum.sample.state == "atr"
    assert has(spectrum, "wavenumber y y_unit absorbance title source structure metadata notes")
    table = expertir.pick_peaks(expertir.Spectrum(spectrum.wavenumber, 10**-spectrum.y, "transmittance"))
    assert has(table, "peaks measured title notes")
    assert has(table.peaks[0], "position intensity width fwhm shoulder")
    assert expertir.parse_peaks("1715 9 sharp").peaks == expertir.PeakTable([expertir.Peak(1715, 9, "sharp")]).peaks
    with pytest.raises(expertir.UsageError, match="'solid' is not one of vapor"):
        expertir.read(ethanol, state="solid")


def test_interpreting_and_consulting(ethanol, tmp_path):
    result = expertir.interpret(ethanol, formula="C2H6O")
    assert result.groups["ALCOHOL"].verdict == "present"
    assert has(result, "ranked notes interpretation.ranked interpretation.notes")
    assert has(result.ranked[0], "name probability expectation verdict votes")
    why = expertir.why(result, "alcohol")
    assert has(why, "supporting against undecided changes")
    assert has(why.supporting[0], "effect asked.answer asked.overruled asked.query.id asked.query.comment")
    changed = expertir.consult(ethanol).overrule(why.supporting[0].asked.query.id, "no").set_value("ETHER", 0.99)
    expertir.save_consultation(changed.add_peak(expertir.Peak(1715, 9)).undo().remove_peak(881), tmp_path / "c.json")
    again = expertir.load_consultation(tmp_path / "c.json")
    assert len(again.history) == 3
    assert again.differences()
    assert expertir.interpret(again, rules_only=True).groups["ETHER"].expectation == 0.99
    assert has(again.result.groups["ETHER"], "name expectation verdict asked")


def test_identifying(ethanol):
    checked = expertir.verify(expertir.interpret(ethanol), "CC(C)=O")
    assert checked.agreement == "inconsistent"
    assert has(checked, "confirmed undecided unexpected unexplained")
    assert "CARBONYL" in [group.name for group in checked.missing]
    hits = expertir.search(ethanol, hits=3)
    assert (len(hits.hits), hits.hits[0].entry.name, hits.hits[0].hqi > 950, bool(hits.trust)) == (
        3,
        "ethanol",
        True,
        True,
    )
    found = expertir.mixture(ethanol, state="liquid")
    assert [component.name for component in found.components if component.present] == ["ethanol"]
    assert has(found.components[0], "score share")


def test_a_batch_gives_the_same_through_an_executor_and_the_command_line(ethanol, cli):
    paths = [ethanol, ethanol.with_name("missing.csv"), ethanol]
    with ThreadPoolExecutor(2) as pool:
        outcomes = list(expertir.interpret_files(paths, executor=pool))
    assert outcomes == list(expertir.interpret_files(paths))
    assert [(outcome.path, len(outcome.errors)) for outcome in outcomes] == list(zip(paths, (0, 1, 0), strict=True))
    assert outcomes[0].results[0]["groups"] == cli("interpret", ethanol, "--json").json[0]["groups"]


def test_processing_and_writing_give_what_convert_does(ethanol, tmp_path, cli):
    flags = ["--range", "600-1800", "--smooth", 12, "--baseline", "--normalise", "--to", "percent"]
    cli("convert", ethanol, "-o", tmp_path / "command.csv", *flags)
    processed = expertir.process(ethanol, window=(1800, 600), smooth=12, baseline=True, normalise=True, to="percent")
    expertir.write(processed, tmp_path / "api.csv")
    assert (tmp_path / "api.csv").read_text() == (tmp_path / "command.csv").read_text()
    with pytest.raises(expertir.InputError, match="exists"):
        expertir.write(ethanol, tmp_path / "api.csv")
    expertir.write([processed, ethanol], tmp_path / "both.jdx")
    assert len(expertir.read(tmp_path / "both.jdx")) == 2
    assert abs(expertir.process(ethanol, subtract=ethanol).y).max() < 1e-9


def test_a_library_is_built_past_a_bad_file_and_a_report_cites_it(ethanol, tmp_path):
    library, toluene = tmp_path / "lab.irlib", expertir.starter_spectrum("toluene")
    outcomes = expertir.add_to_library(library, [tmp_path / "missing.csv", ethanol, toluene, toluene])
    assert [[one.added for one in outcome.results] for outcome in outcomes] == [[], [True], [True], [False]]
    assert "missing.csv" in outcomes[0].errors[0]
    assert expertir.search(toluene, libraries=library).hits[0].entry.name == "toluene"
    expertir.report(ethanol, tmp_path / "r.html", libraries=library)
    assert all(word in (tmp_path / "r.html").read_text(encoding="utf-8") for word in ("ALCOHOL", "toluene"))


def test_rules_are_evaluated_as_by_the_command(cli, tmp_path):
    expertir.write([starter_spectrum("ethanol"), starter_spectrum("toluene")], tmp_path / "two.jdx")
    (tmp_path / "broken.jdx").write_text("##TITLE=")
    found = expertir.evaluate_rules(tmp_path, "alcohol")
    assert list(found.to_dict().values()) == cli("rules", "evaluate", tmp_path, "--group", "alcohol", "--json").json
    assert (found.tables["scores"]["name"], found.tables["scores"]["found"]) == (["ALCOHOL"], [1])
    assert ["broken.jdx" in error for error in found.errors] == [True]


@pytest.mark.parametrize(
    ("call", "message"),
    [
        (lambda path: expertir.process(path, to="kelvin"), "not one of absorbance"),
        (lambda path: expertir.process(path, window=(600,)), "two wavenumbers"),
        (lambda path: expertir.process(path, subtract=expertir.parse_peaks("1715")), "cannot be subtracted"),
        (lambda path: expertir.write(path, path.with_suffix(".docx")), "end the name in"),
        (lambda path: expertir.write([], path.with_suffix(".jdx")), "is empty"),
        (lambda path: expertir.report(path, path.with_suffix(".pdf")), "must end in .html"),
        (lambda path: expertir.add_to_library(path.with_suffix(".irlib"), expertir.PeakTable([])), "needs a name"),
        (lambda path: expertir.evaluate_rules(path, split="test"), "not one of all"),
        (lambda path: expertir.why(path, "ESTER"), "takes what interpret"),
        (lambda path: expertir.verify(path, "CCO"), "takes what interpret"),
    ],
)
def test_a_wrong_call_names_its_cause_and_writes_nothing(ethanol, call, message):
    with pytest.raises(expertir.ExpertirError, match=message):
        call(ethanol)
    assert list(ethanol.parent.iterdir()) == [ethanol]
