import numpy as np
import pytest

from expertir.errors import InputError
from expertir.formats.options import ReadOptions
from expertir.formats.reading import read, read_data
from expertir.spectra.spectrum import YUnit
from tests.formats.samples import (
    BINARIES,
    TEXTS,
    X,
    Y,
    assert_is_sample,
    fsm,
    jws,
    old_workbook,
    ole,
    omnic,
    omnic_map,
    opus,
    perkin_elmer_sp,
    spc,
)


@pytest.mark.parametrize(
    "layout",
    [{"exponent": -128}, {"flags": 0x01}, {"flags": 0x80}, {"flags": 0xC4}, {"order": ">"}],
    ids=["floats", "16 bits", "x values", "own axes", "big-endian"],
)
def test_spc_layouts(layout):
    (spectrum,) = read_data(spc(**layout), "s")
    assert_is_sample(spectrum)
    assert spectrum.title == "ester"


@pytest.mark.parametrize(
    "data",
    [spc(0x04, curves=[Y, Y / 2]), omnic([Y, Y / 2]), fsm([Y, Y / 2]), omnic_map([Y, Y / 2])],
    ids=["spc", "omnic", "fsm", "map"],
)
def test_a_group_gives_each_spectrum(data):
    _, second = read_data(data, "s")
    assert_is_sample(second, Y / 2)


@pytest.mark.parametrize(("kind", "unit"), [(5, YUnit.TRANSMITTANCE), (12, YUnit.REFLECTANCE)])
def test_opus_without_absorbance_keeps_its_header(kind, unit):
    (spectrum,) = read_data(opus(kind, 10**-Y), "s")
    assert spectrum.absorbance == pytest.approx(Y[::-1], abs=1e-5)
    assert (spectrum.y_unit, spectrum.title, spectrum.sample.state) == (unit, "ester", "atr")
    assert (spectrum.metadata["resolution"], spectrum.metadata["instrument"]) == ("4", "Alpha")


@pytest.mark.parametrize("name", [*BINARIES, "agilent", "perkin-elmer-asc", "perkin-elmer-jcamp"])
def test_a_truncated_file_is_refused(name):
    data = BINARIES.get(name) or TEXTS[name].encode()
    with pytest.raises(InputError, match="cut short"):
        read_data(data[:-120], "s")


@pytest.mark.parametrize("build", [spc, omnic, opus])
def test_a_huge_claim_is_refused(build):
    with pytest.raises(InputError, match=r"limit|point count"):
        read_data(build(count=2_000_000_000), "s")


def test_a_pixel_is_titled_by_its_place():
    assert [each.title for each in read_data(fsm([Y, Y]), "s")] == ["x 100, y 200 µm", "x 150, y 200 µm"]


def test_a_misstated_size_after_the_curve_of_an_sp_file_is_harmless():
    assert_is_sample(read_data(perkin_elmer_sp(tail=b"\0\0\xff\xff\x0f\0 report"), "s")[0])


def test_an_atr_block_gives_the_state():
    assert [read_data(opus(kind, accessory="none"), "s")[0].sample.state for kind in (4, 16)] == ["unknown", "atr"]


def test_an_old_workbook():
    (spectrum,) = read_data(old_workbook([["Run 7"], ["cm-1", "Abs"], *zip(X, Y, strict=True)]), "s")
    assert_is_sample(spectrum)
    assert spectrum.reading == "Read as a workbook: a curve of 101 points in absorbance, 1000-3000 cm⁻¹"


def test_a_rruff_file_has_its_mineral_and_state():
    (spectrum,) = read_data(TEXTS["rruff"].encode(), "s")
    assert (spectrum.title, spectrum.sample.state, spectrum.metadata["rruff id"]) == ("Ester", "atr", "R000001")
    assert spectrum.notes == ()


@pytest.mark.parametrize(
    ("data", "name", "cause"),
    [
        (opus(derivative=2), "s", "second derivative"),
        (spc(technique=5, x_code=0), "s", "near-infrared"),
        (spc(technique=7), "s", "UV-visible"),
        (spc(technique=11), "s", "Raman"),
        (jws(y_code=8), "s", "single beam"),
        (jws(flat=False, x_code=0x10000101), "s", "Raman"),
        (TEXTS["rruff"].encode(), "Ester__R000001__Raman__532.txt", "a Raman spectrum"),
        (TEXTS["rruff"].replace("##LOC", "##FILETYPE=Raman RAW\n##LOC").encode(), "s", "a Raman spectrum"),
        (
            TEXTS["rruff"].replace("##END", "".join(f"{x}, 9\n" for x in range(980, 100, -20)) + "##END").encode(),
            "s",
            "Raman",
        ),
        (ole(Contents=b""), "s.spc", "Shimadzu's.*Export"),
        (bytes(range(256)), "s.spc", "Shimadzu's.*Export"),
        (ole(Contents=b""), "s.ispd", r"Shimadzu \.ispd"),
        (ole(WordDocument=b""), "s.doc", "word processor"),
        (b"Spectral Exte File" + bytes(600), "s.srs", r"series \(\.srs\)"),
        (b"Spectral Exte File" + bytes(600), "s.map", "OMNIC map"),
    ],
    ids=range(15),
)
def test_a_refusal_says_what_the_file_is(data, name, cause):
    with pytest.raises(InputError, match=f": .*{cause}"):
        read_data(data, name)


def test_real_files_match_their_publishers_values(shared_data):
    folder = shared_data / "unread_formats"
    (flat,), (exported,) = read(folder / "ftir_test.jws"), read(shared_data / "formats/jasco_text/ftir_test.csv")
    assert (len(flat.y), flat.y[0]) == (12447, pytest.approx(0.0188, abs=1e-4))
    np.testing.assert_allclose(flat.wavenumber, exported.wavenumber, atol=0.01)
    assert read(folder / "legacy_abs_512.jws")[0].y_unit == YUnit.ABSORBANCE
    image = read(folder / "4x4_pixel_PE_image.fsm")
    assert (len(image), image[0].title, image[-1].title) == (16, "x 17480, y 2749 µm", "x 17630, y 2899 µm")
    points = read(folder / "small_Omnic.map", ReadOptions(y_unit=YUnit.ABSORBANCE))
    assert points[3].wavenumber[[0, -1]] == pytest.approx([1604.51, 1805.07], abs=0.01)
    for file, cause in {"legacy_bg_512": "single beam", "legacy_raman": "a Raman", "uvvis_abs": "UV-visible"}.items():
        with pytest.raises(InputError, match=cause):
            read(folder / f"{file}.jws")
