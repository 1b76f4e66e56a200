from contextlib import suppress
from dataclasses import replace

import pytest
from hypothesis import given
from hypothesis import strategies as st

from expertir.classifiers.iris.features import Feature
from expertir.classifiers.iris.icl_reader import parse_classifiers, read_classifiers, shipped_classifiers, shipped_path
from expertir.classifiers.iris.icl_writer import format_classifiers
from expertir.classifiers.iris.models import CharacteristicInterval, ClassifierType, Neighbours
from expertir.classifiers.iris.panel import Panel
from expertir.classifiers.iris.substructures import known_substructures
from expertir.errors import InputError
from expertir.spectra.intervals import FeatureKind
from expertir.spectra.peaks import Peak, PeakTable


def test_all_four_types_are_read_and_written_back_to_the_letter(sample_file, samples):
    assert samples[ClassifierType.LDA].model.inputs.features[0] == Feature(FeatureKind.INT, 3278, 3578)
    assert samples[ClassifierType.EXS].model.intervals[1] == CharacteristicInterval(1360, 1395, 9, 60)
    assert samples[ClassifierType.KNN].model == Neighbours("CC", "small", 1, "23234590")
    assert format_classifiers(samples.values()) == sample_file.read_text()


@pytest.mark.parametrize("encoding", ["utf-16", "utf-8-sig", "cp1252"])
def test_the_layout_and_the_encoding_do_not_matter(sample_file, samples, tmp_path, encoding):
    loose = "\r\n\r\n".join(" ".join(line.split()) for line in sample_file.read_text().splitlines())
    (tmp_path / "c.icl").write_bytes(loose.replace("16.500000 3", "16,5\t3").replace("0 -8", "0-8").encode(encoding))
    assert read_classifiers(tmp_path / "c.icl") == list(samples.values())


def test_an_unknown_keyword_survives_saving(sample_file):
    text = sample_file.read_text().replace("## CLASSEND", "## OPERATOR  = night shift\n1 2 3\n## CLASSEND", 1)
    assert format_classifiers(parse_classifiers(text, "c.icl")) == text


def test_a_line_break_in_a_comment_cannot_start_a_keyword(samples):
    text = format_classifiers([replace(samples[ClassifierType.LDA], comments="a\n## CLASSEND")])
    assert parse_classifiers(text, "c.icl")[0].comments == "a ## CLASSEND"


@pytest.mark.parametrize(
    ("old", "new", "message"),
    [
        ("0.559800", "0.55x", r"c.icl:16: '0.55x' is not a number"),
        ("0.559800", "nan", "not a number"),
        ("    0.559800", "", "c.icl:15: LDACOEFFS has 1 numbers where 2 belong"),
        ("0.093636", "0", "a variance of 0"),
        ("= LDA", "= PLS", "CLASSTYPE is 'PLS'"),
        ("INT    3278", "MAX    3278", "c.icl:13: a feature is INT or L12"),
        ("## CLASSEND\n", "", "is '## CLASSEND' missing"),
        ("2999    2800", "2800    2999", "upper and lower wavenumber"),
        ("23234590", "2323459", "7 digits, but LIBSIZE says 8"),
        ("23234590\n## CLASSEND", "23", "cut short"),
        ("## CLASSNAME", "##TITLE", "starts with '## CLASSNAME ='"),
        ("96.00", "196.00", "not from 0 to 100"),
    ],
)
def test_faults_are_named_with_their_line(sample_file, old, new, message):
    with pytest.raises(InputError, match=message):
        parse_classifiers(sample_file.read_text().replace(old, new, 1), "c.icl")


@given(st.integers(0, 2000), st.integers(0, 40), st.text("0123456789-.e #=\nx", max_size=4))
def test_a_damaged_file_is_refused_or_can_be_used_and_saved(sample_file, start, length, noise):
    text = sample_file.read_text()
    with suppress(InputError):
        found = parse_classifiers(text[:start] + noise + text[start + length :], "c.icl")
        assert len(parse_classifiers(format_classifiers(found), "c.icl")) == len(found)
        Panel([one for one in found if one.method != ClassifierType.KNN]).classify(PeakTable((Peak(1050, 5),)))


@pytest.mark.parametrize("method", ClassifierType)
def test_the_papers_twenty_substructures_are_shipped(method):
    shipped = shipped_classifiers(method)
    assert [(one.name, one.smarts) for one in shipped] == [(one.name, one.smarts) for one in known_substructures()]
    assert len(shipped) == 20
    assert {one.method for one in shipped} == {method}
    assert format_classifiers(shipped) == shipped_path(method).read_text()
