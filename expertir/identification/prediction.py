"""The spectrum to expect of a structure: a curve from the match model, with its bands assigned from the band table."""

from dataclasses import dataclass, replace

import numpy as np

from expertir.chemistry.names import Compound
from expertir.chemistry.structure import formula_of, molecule
from expertir.classifiers.match.graphs import ELEMENTS
from expertir.classifiers.match.towers import load_towers
from expertir.classifiers.network.inputs import AXIS
from expertir.concise.rulebase import RuleBase
from expertir.display import Displayable
from expertir.errors import InputError
from expertir.identification.evidence.curve import structure_features
from expertir.identification.evidence.groups import groups_of
from expertir.interpreter.interpretation import run_rules
from expertir.spectra.grid import GRID
from expertir.spectra.peaks import Peak, PeakTable
from expertir.spectra.picker.selection import as_peak_table
from expertir.spectra.sample import Sample, State
from expertir.spectra.spectrum import Spectrum
from expertir.verification.assignment import StructureAssignment, assign

ORIGIN = "predicted from the structure by expertir; not a measurement"

_MOST_TRAINED_ATOMS = 60
_RESOLVED_CM = 15
_PREDICTED = (GRID >= 500) & (GRID <= AXIS[-1])
_DRAWN_AS = {State.MULL: State.PELLET, State.FILM: State.LIQUID}  # no oil bands; few films were learned from


@dataclass(frozen=True, eq=False)
class Prediction(Displayable):
    compound: Compound
    spectrum: Spectrum
    """Absorbance, where the strongest band is 1. Its title and its `origin` say that it is predicted."""
    table: PeakTable
    bands: tuple[StructureAssignment, ...]
    """The principal bands of that curve, by falling wavenumber."""
    notes: tuple[str, ...]


def predict(compound: Compound, state: State, rules: RuleBase) -> Prediction:
    """Return the expected curve and bands in a sample state. An unknown state is taken to be a condensed phase."""
    spectrum = predicted_spectrum(compound, state)
    # Solvents, crystals and the air hide nothing in a predicted curve.
    clear = Sample(State.VAPOR if state == State.VAPOR else State.UNKNOWN)
    table = replace(as_peak_table(replace(spectrum, sample=clear)), air=())
    bands = assign(run_rules(table, rules), compound.smiles, dict.fromkeys(groups_of(compound.smiles, rules), 1.0))
    bands = tuple(band for band in bands if not _is_ripple(band.peak, table))
    return Prediction(compound, spectrum, replace(table, sample=spectrum.sample), bands, cautions(compound.smiles))


def predicted_spectrum(compound: Compound, state: State) -> Spectrum:
    """Return the model's curve for a structure. Raises InputError for one without carbon."""
    from scipy.interpolate import CubicSpline

    formula = formula_of(compound.smiles)
    if not formula.count("C"):
        raise InputError(f"{compound.name or compound.smiles} has no carbon; only organic compounds can be predicted")
    (root,) = load_towers().curve_roots(structure_features([compound.smiles]), _DRAWN_AS.get(state, state))
    smooth = np.convolve(np.pad(root, 1, mode="edge"), [0.25, 0.5, 0.25], "valid")  # or its ripple passes for bands
    absorbance = CubicSpline(AXIS, smooth)(GRID[_PREDICTED]) ** 2
    fields = {"origin": ORIGIN, "formula": str(formula), "cas": compound.cas}
    return Spectrum(
        GRID[_PREDICTED],
        absorbance / absorbance.max(),
        title=f"PREDICTED: {compound.name or compound.smiles}",
        sample=Sample(state),
        structure=compound.smiles,
        metadata={key: value for key, value in fields.items() if value},
    )


def _is_ripple(peak: Peak, table: PeakTable) -> bool:
    """Return whether a stronger peak lies nearer than the model can resolve."""
    near = table.between(peak.position - _RESOLVED_CM, peak.position + _RESOLVED_CM)
    return any((other.intensity or 0) > (peak.intensity or 0) for other in near)


def cautions(smiles: str) -> tuple[str, ...]:
    """Return a sentence for each way in which a structure is unlike those that the model learned from."""
    atoms, found = list(molecule(smiles).GetAtoms()), []
    if strangers := sorted({atom.GetSymbol() for atom in atoms} - {"H", *ELEMENTS}):
        found.append(f"compounds of {', '.join(strangers)}")
    if "." in smiles or sum(atom.GetFormalCharge() for atom in atoms):
        found.append("salts, ions or mixtures")
    if any(atom.GetIsotope() for atom in atoms):
        found.append("labelled isotopes")
    if len(atoms) > _MOST_TRAINED_ATOMS:
        found.append("molecules this large")
    return tuple(f"The model has not learned {what}; do not trust its curve for {smiles}." for what in found)
