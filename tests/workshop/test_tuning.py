import re
from dataclasses import replace

import pytest

from expertir.concise.loader import load_rules
from expertir.spectra.band_shapes import drawn
from expertir.workshop.dataset import Dataset
from expertir.workshop.tuner import tune
from tests.workshop_builders import NITRILE_RULE, chain_tables

TABLES = chain_tables()
DATA = Dataset.of(TABLES)


@pytest.fixture
def tuned(tmp_path):
    """The tuning of a rule file's CYANO, and the file's new text."""

    def run(text=NITRILE_RULE, data=DATA, **options):
        (path := tmp_path / "cyano.concise").write_text(text, encoding="utf-8")
        result = tune(data, load_rules([path]), ["CYANO"], **options)
        return result, result.texts.get(str(path), (text, text))[1]

    return run


def window_in(text):
    return tuple(map(float, re.search(r"IN (\d+)-(\d+)", text).groups()))


def test_the_window_moves_onto_the_band_and_gains_on_held_out_compounds(tuned):
    result, text = tuned()
    low, high = window_in(text)
    assert 2228 < low <= 2234
    assert 2256 <= high <= 2262
    assert result.gains[0].before.f1 < 0.8
    assert result.gains[0].after.f1 == 1
    assert result.notes == []


def test_only_numbers_change(tuned):
    _, text = tuned()
    assert text != NITRILE_RULE
    assert re.sub(r"[\d.]+", "N", text) == re.sub(r"[\d.]+", "N", NITRILE_RULE)


def test_the_new_text_is_the_rule_that_was_measured(tuned):
    result, text = tuned()
    assert load_rules(texts={"new.concise": text}).fingerprints == result.rules.fingerprints


def test_a_comment_inside_a_changed_test_survives(tuned):
    _, text = tuned(NITRILE_RULE.replace(" INTENSITY 1-10", "  # from the table\n INTENSITY 1-10"))
    assert "# from the table" in text
    assert window_in(text) != (2222, 2250)
    assert "CYANO" in load_rules(texts={"new.concise": text}).functionalities


@pytest.mark.parametrize(("reach", "window"), [(0, (2222, 2250)), (3, (2225, 2250)), (5, (2225, 2255))])
def test_an_edge_moves_to_a_round_wavenumber_within_the_reach(tuned, reach, window):
    assert window_in(tuned(reach_cm=reach)[1]) == window


def test_held_out_compounds_have_no_say(tuned):
    misled = [replace(t, structure="C") if t.metadata["split"] == "validation" else t for t in TABLES]
    assert tuned(data=Dataset.of(misled))[1] == tuned()[1]


def test_too_few_examples_change_nothing_and_say_so(tuned):
    result, _ = tuned(data=Dataset.of(TABLES[:20]))
    assert result.diff == ""
    assert "CYANO was not tuned" in result.notes[0]


def test_a_query_that_speaks_the_wrong_way_is_reported_and_not_turned_round(tuned):
    wrong = "  IF ANY PEAK IN 2200-2235 THEN ADD 0.10 TO CYANO END\nEND\n"
    result, text = tuned(NITRILE_RULE.replace("END\n\n", wrong), reach_cm=0)
    assert "ADD 0.01 TO CYANO END" in text
    assert re.search(r"cyano.concise:11:\d+: the data give this no weight", "\n".join(result.notes))


def test_an_example_that_tuning_breaks_is_reported(tuned):
    result, _ = tuned(NITRILE_RULE.replace("2248 6", "2223 6"))
    assert '"a nitrile" expects CYANO >= 0.50' in result.notes[-1]


def test_weights_are_fitted_in_halves_and_keep_their_signs(tmp_path):
    (tmp_path / "cyano.concise").write_text("""CONCISE 2
FUNCTIONALITY CYANO "nitrile" STRUCTURE "C#N" PRIOR 0
  * Its band.
  band: IF ANY PEAK IN 2225-2260 AS "stretch" THEN WEIGH +0.7 ASSIGN ELSE WEIGH -0.2 END
  * The wrong way round.
  wrong: IF ANY PEAK IN 2225-2260 THEN WEIGH -1 END
END""")
    result = tune(
        Dataset.of([replace(table, profile=drawn(table.peaks)) for table in TABLES]), load_rules([tmp_path]), ["CYANO"]
    )
    _, found, missing, wrong = (weight.number for weight in result.rules.functionalities["CYANO"].weights)
    assert (found % 0.5, missing % 0.5, found > 0 > missing, found - missing >= 3, wrong) == (0, 0, True, True, 0)
    assert "* The wrong way round." in next(iter(result.texts.values()))[1]
