import csv

import pytest
from hypothesis import given
from hypothesis import strategies as st

from expertir.errors import InputError
from expertir.formats.band_lists.parser import format_band_list, parse_band_list
from expertir.formats.band_lists.words import STRENGTHS
from expertir.spectra.peaks import Peak, PeakTable, Width
from expertir.spectra.sample import Sample, State
from tests.formats.samples import read_text

SPELLINGS = [
    "IR (ATR) = 2972 (w), 1709 (vs), 3400 (br) cm-1",
    "IR (ATR, ṽ) = 1709 (vs), 2972 (w), 3400 (br) cm–1.",
    "IR (ATR) 𝜈̃ [cm–1] = 3400 (br), 2972 (w, ν(CHaliph.)), 1709 (vs, ν(C=O)).",
    "FT-IR (neat, ATR): νmax/cm⁻¹ 3400br, 2972w, 1709vs",
    "ATR-FTIR: 3,400 (broad); 2,972 (weak) and 1,709 (very strong) cm^-1",
    "IR (ATR, 298 K): 3400,0 (b), 2972,0 (w), 1709,0 (v.s.)",
    "IR 3500-3300 (O-H), 2972 w C-H, 1709 vs C=O cm-1 (ATR).",
    "IR (ATR): br 3400, w 2972, vs 1709",
    "1H NMR (400 MHz, CDCl3): 7.26 (s). IR (ATR): 3400 (br),\n2972 (w), 1709 (vs); HRMS (ESI): 234.1234",
]


@pytest.mark.parametrize("text", SPELLINGS)
def test_journal_spellings_typed_or_in_a_file(text):
    for table in (parse_band_list(text), *read_text(text)):
        assert table.peaks == (Peak(1709, STRENGTHS["vs"]), Peak(2972, STRENGTHS["w"]), Peak(3400, None, Width.BROAD))
        assert table.sample.state == State.ATR


@pytest.mark.parametrize(
    "text", ["1715 9 sharp, 2950 5 average", "1715 9 1\n2950 5 2", "1715,9,1; 2950,5,2", "1715 (9, sharp) 2950 (5, av)"]
)
def test_typed_rows(text):
    assert parse_band_list(text).peaks == (Peak(1715, 9, Width.SHARP), Peak(2950, 5, Width.AVERAGE))


def test_what_is_not_given_is_unknown():
    table = parse_band_list("3300, 1050 (S=O), 1350 (NO2 s), 1000 (C-Br)")
    assert {(peak.intensity, peak.width) for peak in table.peaks} == {(None, None)}
    assert (table.sample.state, table.measured) == (State.UNKNOWN, ((975, 4000),))


def test_of_two_lists_the_first_is_read_with_a_note():
    text = "IR (KBr): 1700, 1600. IR (CHCl3): 1720, 1610."
    assert "2 band lists" in parse_band_list(text).notes[0]
    assert [table.sample for table in read_text(text)] == [Sample(State.PELLET), Sample(State.SOLUTION, "chloroform")]


@pytest.mark.parametrize(
    ("text", "cause"),
    [
        ("", "no band positions"),
        ("1715 (s), 88 (vs)", "88 is not a mid-infrared band"),
        ("17151600", "17151600 is not"),
        ("1715, 88, 700", "88 is neither"),
        ("1715 9 4", "width code"),
        ("1715 9 shrap", "'shrap'"),
        ("1715 (s, 1600 (w)", "bracket"),
        ("13C NMR: 171.2, 160.1", "another technique"),
        ("1715, " * 1001, "over the limit"),
    ],
    ids=range(9),
)
def test_slips_are_named(text, cause):
    with pytest.raises(InputError, match=cause):
        parse_band_list(text)


@given(
    st.lists(
        st.builds(
            Peak,
            st.integers(400, 4000),
            st.sampled_from([None, *STRENGTHS.values()]),
            st.sampled_from([None, Width.BROAD]),
            shoulder=st.booleans(),
        ),
        min_size=1,
        unique_by=lambda peak: peak.position,
    ),
    st.sampled_from([*map(Sample, State), Sample(State.MULL, "mineral oil"), Sample(State.SOLUTION, "chloroform")]),
)
def test_journal_form_reads_back(peaks, sample):
    table = PeakTable(tuple(peaks), sample=sample)
    for again in (parse_band_list(format_band_list(table)), *read_text(format_band_list(table))):
        assert (again.peaks, again.sample) == (table.peaks, sample)


def test_lists_as_chemists_typed_them(shared_data):
    with (shared_data / "typed_peak_lists.tsv").open(encoding="utf-8") as lines:
        texts = [row["text"] for row in csv.DictReader(lines, delimiter="\t")]
    states = []
    for text in texts:
        try:
            states.append(parse_band_list(text).sample.state)
        except InputError:
            continue
        assert read_text(text)[0].peaks == parse_band_list(text).peaks
    assert states.count(State.ATR) >= 295


@pytest.mark.parametrize(
    "text",
    [
        "IR (KBr) 3.413, 1.715 (s), 840",
        "IR (CCl4) 2.93, 5.83 (s), 11.9 µm",
        "IR (film, 0.1 mm): 2.93 (OH), 5.83s and 11.90 μ",
    ],
)
def test_thousands_points_and_micrometres(text):
    for table in parse_band_list(text), read_text(text)[0]:
        assert [(peak.position, peak.intensity) for peak in table.peaks] == [(840, None), (1715, 7.5), (3413, None)]


def test_percent_transmittance_beside_each_band():
    assert [peak.intensity for peak in parse_band_list("1715 (1 %T), 1240 (10 %T)").peaks] == [5, 10]
