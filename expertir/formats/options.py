"""What the user says about a file, where the file itself is silent or wrong."""

from dataclasses import dataclass, replace
from enum import StrEnum
from typing import Literal, TypeVar, cast

from expertir.chemistry.formula import Formula
from expertir.errors import InputError, UsageError
from expertir.spectra.air.lines import Air
from expertir.spectra.air.subtraction import keep_air, subtract_air
from expertir.spectra.measurement import Described
from expertir.spectra.sample import Sample, State
from expertir.spectra.spectrum import Spectrum, YUnit

Read = TypeVar("Read", bound=Described)


Choice = TypeVar("Choice", bound=StrEnum)


class XUnit(StrEnum):
    WAVENUMBER = "cm-1"
    MICROMETRE = "um"
    NANOMETRE = "nm"


class Kind(StrEnum):
    CURVE = "curve"
    PEAKS = "peaks"


@dataclass(frozen=True, kw_only=True)
class ReadOptions:
    """Each value that is not None overrides the file."""

    x_unit: XUnit | None = None
    y_unit: YUnit | None = None
    kind: Kind | None = None
    state: State | None = None
    solvent: str | None = None
    formula: Formula | None = None
    air: Air | Literal[False] | None = None
    """The air lines to subtract from each curve, or False for none. Otherwise a model serves where water shows."""

    @classmethod
    def of(
        cls,
        state: str | None = None,
        x_unit: str | None = None,
        y_unit: str | None = None,
        read_as: str | None = None,
        solvent: str | None = None,
        formula: str | None = None,
        elements: str | None = None,
    ) -> "ReadOptions":
        """Return the options for the words that a user gives. Raises UsageError."""
        if formula and elements:
            raise UsageError("give the formula or the elements, not both")
        try:
            known = Formula.parse(formula) if formula else Formula.of_elements(elements) if elements else None
        except InputError as error:
            raise UsageError(str(error)) from error
        units = _choice(XUnit, x_unit), _choice(YUnit, y_unit)
        kind, sample_state = _choice(Kind, read_as), _choice(State, state)
        return cls(x_unit=units[0], y_unit=units[1], kind=kind, state=sample_state, solvent=solvent, formula=known)

    def applied_to(self, measurement: Read) -> Read:
        """Return the measurement with what the user says of its sample. A new state drops the file's solvent."""
        if self.air is not None and isinstance(measurement, Spectrum):
            measurement = cast(Read, subtract_air(measurement, self.air) if self.air else keep_air(measurement))
        if not (self.state or self.solvent or self.formula):
            return measurement
        old = measurement.sample
        state = self.state or old.state
        solvent = self.solvent or (old.solvent if state == old.state else None)
        return replace(measurement, sample=Sample(state, solvent, self.formula or old.formula))


def state_named(word: str) -> State | None:
    return _choice(State, word)


def _choice(choices: type[Choice], word: str | None) -> Choice | None:
    try:
        return None if word is None else choices(word.lower())
    except ValueError:
        raise UsageError(f"'{word}' is not one of {', '.join(choices)}") from None
