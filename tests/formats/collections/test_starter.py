import pytest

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
    for spectrum in starter_spectra():
        *digits, check = map(int, spectrum.metadata["cas"].replace("-", ""))
        assert sum(place * digit for place, digit in enumerate(reversed(digits), start=1)) % 10 == check


def test_a_misspelt_name_gets_a_suggestion():
    assert starter_spectrum("Toluene").structure == "Cc1ccccc1"
    with pytest.raises(UsageError, match="did you mean toluene"):
        starter_spectrum("tolune")
