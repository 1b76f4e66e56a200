"""The substructures for which expert intervals are known."""

from collections.abc import Sequence
from dataclasses import dataclass, replace

from expertir.classifiers.iris.classifier_list import checked_name
from expertir.classifiers.iris.models import NAME_LENGTH
from expertir.errors import UsageError
from expertir.files.documents import read_yaml, reading_fields
from expertir.resources import data_folder
from expertir.spectra.measurement import Window
from expertir.spectra.peaks import WHOLE_RANGE


@dataclass(frozen=True)
class Substructure:
    name: str
    smarts: str
    title: str = ""
    formula: str = ""
    intervals: tuple[Window, ...] = ()
    """Where an expert would look for its bands."""


def substructure_for(smarts: str, name: str | None = None, intervals: Sequence[Window] = ()) -> Substructure:
    """Return the substructure to train. A name or intervals not given come from the known one with that SMARTS."""
    for low, high in intervals:
        if not WHOLE_RANGE[0] <= low < high <= WHOLE_RANGE[1]:
            raise UsageError(f"the interval {low:g}-{high:g} must have a width and lie between 400 and 4000 cm⁻¹")
    unknown = Substructure(smarts[:NAME_LENGTH], smarts)
    known = next((one for one in known_substructures() if one.smarts == smarts), unknown)
    return replace(known, name=checked_name(name or known.name), intervals=tuple(intervals) or known.intervals)


def known_substructures() -> list[Substructure]:
    path = data_folder("knowledgebase") / "classifiers" / "substructures.yaml"
    with reading_fields(str(path)):
        return [
            Substructure(name, one["smarts"], one["title"], one["formula"], tuple((a, b) for a, b in one["intervals"]))
            for name, one in read_yaml(path, "substructures", 1)["substructures"].items()
        ]
