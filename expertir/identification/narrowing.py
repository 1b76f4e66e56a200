"""What the user knows of an unknown, by which candidates are left out."""

import re
from collections.abc import Iterable, Mapping
from dataclasses import dataclass, replace

import numpy as np
from numpy.typing import NDArray

from expertir.chemistry.formula import Formula
from expertir.chemistry.structure import contains, formula_of, nominal_mass, pattern
from expertir.concise.rulebase import RuleBase
from expertir.errors import InputError, UsageError
from expertir.identification.catalogue import Catalogue
from expertir.spectra.peaks import Measurement

FROM_HEADER = "header"
"""In place of a formula: take that of each file."""

_SET_PRESENT_FROM, _SET_ABSENT_UP_TO = 0.95, 0.05


@dataclass(frozen=True)
class Narrowing:
    formula: Formula | None = None
    """The exact formula, or the only elements that may be present."""
    mass: int | None = None
    """The nominal mass: that of the molecular ion with the commonest isotope of each element."""
    has: tuple[tuple[str, str], ...] = ()
    lacks: tuple[tuple[str, str], ...] = ()
    """Both hold pairs of the user's word and its SMARTS."""

    @classmethod
    def of(
        cls, rules: RuleBase, mass: int | None = None, has: Iterable[str] = (), lacks: Iterable[str] = ()
    ) -> "Narrowing":
        """Return it from the user's words, which are the names of groups, or SMARTS. Raises UsageError."""
        if mass is not None and not (mass == int(mass) and mass > 0):
            raise UsageError(f"{mass} is not a nominal mass; give a whole number, such as 180 for aspirin")
        wanted, unwanted = (tuple(_substructure(word, rules) for word in words) for words in (has, lacks))
        if both := set(wanted) & set(unwanted):
            raise UsageError(f"a compound cannot both have and lack {min(both)[0]}")
        return cls(None, mass, wanted, unwanted)

    def with_sample(self, formula: Formula | None, values: Mapping[str, float], rules: RuleBase) -> "Narrowing":
        """Return it with a sample's formula, and with the groups that a consultation set to present or absent."""
        named = ((rules.functionalities[name], value) for name, value in values.items())
        groups = {(group.name, group.smarts): value for group, value in named if not group.material}
        has = (group for group, value in groups.items() if value >= _SET_PRESENT_FROM)
        lacks = (group for group, value in groups.items() if value <= _SET_ABSENT_UP_TO)
        return replace(self, formula=formula, has=(*self.has, *has), lacks=(*self.lacks, *lacks))

    def rows_in(self, catalogue: Catalogue) -> NDArray[np.intp]:
        """Return the rows whose formula fits. Substructures take longer, and are left to `has_substructures`."""
        fits = catalogue.masses == self.mass if self.mass else np.ones(len(catalogue.formulas), dtype=bool)
        if self.formula:
            wanted = re.compile(self._formula_pattern().encode())
            fits &= np.array([bool(wanted.fullmatch(formula)) for formula in catalogue.formulas.tolist()], dtype=bool)
        return np.flatnonzero(fits[catalogue.formula_numbers])

    def has_substructures(self, smiles: str) -> bool:
        """Return whether a structure has all of `has` and none of `lacks`."""
        wanted = all(contains(smiles, smarts) for _, smarts in self.has)
        return wanted and not any(contains(smiles, smarts) for _, smarts in self.lacks)

    def allows(self, smiles: str) -> bool:
        """Return whether a structure fits all that is known."""
        formula = formula_of(smiles)
        if self.formula and not re.fullmatch(self._formula_pattern(), str(formula)):
            return False
        return self.mass in (None, nominal_mass(formula)) and self.has_substructures(smiles)

    def __str__(self) -> str:
        parts = []
        if self.formula:
            parts.append(f"formula {self.formula}" if self.formula.exact else f"elements {self.formula}".rstrip(","))
        if self.mass:
            parts.append(f"mass {self.mass}")
        parts += [f"has {word}" for word, _ in self.has] + [f"lacks {word}" for word, _ in self.lacks]
        return "; ".join(parts)

    def _formula_pattern(self) -> str:
        if not self.formula or self.formula.exact:
            return str(self.formula)
        return rf"(?:(?:{'|'.join(element for element, _ in self.formula.counts)})\d*)+"


def with_header_formula(measurement: Measurement) -> Measurement:
    """Return it with its header's formula as the sample's. Raises InputError where there is none that can be read."""
    if not (stated := measurement.metadata.get("formula")):
        raise InputError(f"{measurement.label}: its header gives no formula; give one, or leave out --formula")
    try:
        return replace(measurement, sample=replace(measurement.sample, formula=Formula.parse(stated)))
    except InputError as error:
        raise InputError(f"{measurement.label}: the header's formula cannot be used: {error}") from error


def _substructure(word: str, rules: RuleBase) -> tuple[str, str]:
    try:
        group = rules.find(word)
    except UsageError as unknown:
        try:
            pattern(word)
        except InputError:
            raise UsageError(f"'{word}' is not a valid SMARTS, and {unknown}") from None
        return word, word
    if group.material:
        raise UsageError(f"{group.name} is a material, and the catalogue holds pure compounds; name a group")
    return group.name, group.smarts
