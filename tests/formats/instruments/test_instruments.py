import pytest

from expertir.errors import InputError
from expertir.formats.reading import read_data
from expertir.spectra.spectrum import YUnit
from tests.formats.samples import BINARIES, TEXTS, Y, assert_is_sample, omnic, opus, spc


@pytest.mark.parametrize(
    "layout",
    [{"exponent": -128}, {"flags": 0x01}, {"flags": 0x80}, {"flags": 0xC4}, {"order": ">"}],
    ids=["floats", "16 bits", "x values", "own axes", "big-endian"],
)
def test_spc_layouts(layout):
    (spectrum,) = read_data(spc(**layout), "s")
    assert_is_sample(spectrum)
    assert spectrum.title == "ester"


@pytest.mark.parametrize("data", [spc(0x04, curves=[Y, Y / 2]), omnic([Y, Y / 2])], ids=["spc", "omnic"])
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
