import pytest

from expertir.formats.reading import read, read_one
from tests.formats.samples import Y, assert_is_sample, jcamp, omnic


@pytest.fixture
def source(tmp_path):
    (tmp_path / "ester.jdx").write_text(jcamp(STATE="film"))
    return tmp_path / "ester.jdx"


def test_processing_is_done_and_recorded(cli, source, tmp_path):
    done = cli("convert", source, "-o", tmp_path / "o.jdx", "--range", "2000-1000", "--normalise", "--to", "percent")
    result = read_one(tmp_path / "o.jdx")
    assert (done.status, result.measured, result.sample.state) == (0, ((1000, 2000),), "film")
    assert result.y.min() == pytest.approx(10)
    assert "cut to 1000-2000" in done.out and "cut to 1000-2000" in result.metadata["data processing"]


def test_subtraction(cli, source, tmp_path):
    cli("convert", source, "-o", tmp_path / "o.csv", "--subtract", source, "--k", 0.25)
    assert_is_sample(read_one(tmp_path / "o.csv"), 0.75 * Y)


def test_a_curve_becomes_an_iris_peak_table(cli, source, tmp_path):
    cli("convert", source, "-o", tmp_path / "o.pkt")
    assert [peak.intensity for peak in read_one(tmp_path / "o.pkt").between(1715, 1725)] == [10]


def test_nothing_is_replaced_without_force(cli, source, tmp_path):
    for output in (source, tmp_path):
        done = cli("convert", source, "-o", output, "--normalise")
        assert (done.status, "--force" in done.err) == (1, True)
        assert_is_sample(read_one(source))
    assert cli("convert", source, "-o", source, "--normalise", "--force").status == 0
    assert read_one(source).y.max() == pytest.approx(1)


def test_many_spectra_go_to_a_folder_or_into_one_file(cli, source, tmp_path):
    (tmp_path / "group.spg").write_bytes(omnic([Y, Y / 2]))
    inputs = (source, tmp_path / "missing", tmp_path / "group.spg")
    assert cli("convert", *inputs, "-o", tmp_path / "out", "--format", "csv").status == 1
    assert sorted(path.name for path in (tmp_path / "out").iterdir()) == ["ester.csv", "group-1.csv", "group-2.csv"]
    assert cli("convert", *inputs, "-o", tmp_path / "all.csv").status == 1
    assert [each.title for each in read(tmp_path / "all.csv")] == ["ester", "run 0", "run 1"]


@pytest.mark.parametrize("flags", [["--range", "wide"], ["--k", "1"], ["--smooth", "-1"], ["-o", "o.doc"]])
def test_wrong_calls(cli, source, tmp_path, flags):
    assert cli("convert", source, "-o", tmp_path / "o.jdx", *flags).status == 2
