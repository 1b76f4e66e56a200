import pytest

from expertir.chemistry.structure import canonical, contains
from expertir.errors import UsageError
from expertir.formats.collections.starter import starter_names, starter_spectra, starter_spectrum
from expertir.spectra.picker.selection import pick_peaks

TELLTALE_BANDS = {"C#N": (2240, 2265), "[CX3]=O": (1700, 1785), "[CX4][OH]": (3250, 3450), "[N+](=O)[O-]": (1510, 1535)}


def test_each_spectrum_has_the_bands_of_its_structure_and_no_carbonyl_besides():
    from rdkit import Chem

    spectra = starter_spectra()
    assert [spectrum.title for spectrum in spectra] == starter_names()
    for spectrum in spectra:
        molecule, table = Chem.MolFromSmiles(spectrum.structure), pick_peaks(spectrum)
        for smarts, window in TELLTALE_BANDS.items():
            present = molecule.HasSubstructMatch(Chem.MolFromSmarts(smarts))
            if present or smarts == "[CX3]=O":
                assert any(peak.intensity > 1.5 for peak in table.between(*window)) == present, spectrum.title


def test_cas_numbers_have_the_right_check_digit():
    for cas in filter(None, (spectrum.metadata["cas"] for spectrum in starter_spectra(redrawn=True))):
        *digits, check = map(int, cas.replace("-", ""))
        assert sum(place * digit for place, digit in enumerate(reversed(digits), start=1)) % 10 == check


def test_a_misspelt_name_gets_a_suggestion():
    assert starter_spectrum("Toluene").structure == "Cc1ccccc1"
    with pytest.raises(UsageError, match="did you mean toluene"):
        starter_spectrum("tolune")


REDRAWN_BANDS = {  # the least absorbance that a student can be asked to find, and where
    "[CX3]=O": (1630, 1870, 0.5),
    "C#N": (2210, 2275, 0.05),
    "[CX2H]#C": (3270, 3340, 0.3),
    "[OH][$([CX4]),c]": (3200, 3660, 0.12),
    "C(=O)[OH]": (2500, 2700, 0.08),
    "[NH2]": (3150, 3500, 0.06),
    "[CH](=O)[#6]": (2690, 2760, 0.015),
    "[N+](=O)[O-]": (1505, 1550, 0.5),
}


def test_redrawn_curves_show_the_bands_that_a_textbook_gives_their_groups():
    redrawn = starter_spectra(redrawn=True)[len(starter_names()) :]
    assert len(redrawn) >= 150

    def height(spectrum, low, high):
        return spectrum.y[(spectrum.wavenumber >= low) & (spectrum.wavenumber <= high)].max()

    for smarts, (low, high, least) in REDRAWN_BANDS.items():
        having = [spectrum for spectrum in redrawn if contains(spectrum.structure, smarts)]
        assert len(having) >= 4, smarts
        assert [spectrum.title for spectrum in having if height(spectrum, low, high) < least] == [], smarts
    assert [s.title for s in redrawn if not contains(s.structure, "C=O") and height(s, 1695, 1800) > 0.2] == []


def test_no_compound_comes_twice_and_the_redrawn_say_so(cli):
    spectra = starter_spectra(redrawn=True)
    assert len({canonical(s.structure) for s in spectra}) == len({s.title.lower() for s in spectra}) == len(spectra)
    assert starter_spectrum("67-64-1").metadata["source"].startswith("redrawn from a peak table; the Coblentz")
    assert cli("demo", "n,n-Dimethylformamide").out.startswith("Redrawn from a peak table")
