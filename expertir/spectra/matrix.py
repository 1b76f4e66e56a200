"""What cannot be seen in a peak table: stretches not measured, or hidden by the solvent, oil, crystal or air."""

from functools import cache
from typing import Any

from expertir.files.documents import Document, read_yaml
from expertir.resources import data_folder
from expertir.spectra.peaks import WHOLE_RANGE, Hidden, PeakTable
from expertir.spectra.sample import Sample, State

NOT_MEASURED = "not measured"


@cache
def matrices() -> Document:
    """Return the table of what solvents, mulling oils, ATR crystals and air absorb."""
    return read_yaml(data_folder("correlation_tables") / "matrices.yaml", "matrices", 1)


def known_solvent(name: str) -> str | None:
    """Return the solvent's name in the table of matrices, or None if it is not there."""
    wanted = " ".join(name.lower().split())
    return next((known for known, entry in matrices()["solvents"].items() if wanted in (known, *entry["also"])), None)


def solvent_regions(sample: Sample) -> list[Hidden]:
    """Return the regions that the sample's solvent hides. A mull with none named is taken to be in the usual oil."""
    named = sample.solvent or (matrices()["mull"]["oil"] if sample.state == State.MULL else "")
    solvent = known_solvent(named)
    return _regions(matrices()["solvents"][solvent]["hides"], f"hidden by {solvent}") if solvent else []


def hidden_regions(table: PeakTable) -> tuple[Hidden, ...]:
    """Return every region that was not measured, or that the solvent, oil, ATR crystal or air hides."""
    edges = [WHOLE_RANGE[0], *(edge for stretch in table.measured for edge in stretch), WHOLE_RANGE[1]]
    regions = [Hidden(low, high, NOT_MEASURED) for low, high in zip(edges[::2], edges[1::2], strict=True) if low < high]
    if table.sample.solvent or (table.sample.state == State.MULL and _shows_oil(table)):
        regions += solvent_regions(table.sample)
    if table.sample.state == State.ATR:
        regions += _regions(matrices()["atr"]["hides"], "too weak to see through an ATR diamond")
    return (*regions, *table.air)


def sample_notes(table: PeakTable) -> list[str]:
    """Return a sentence for each assumption that interpretation makes about the sample."""
    state, solvent = table.sample.state, table.sample.solvent
    notes = []
    if state == State.UNKNOWN:
        notes.append("The sample state is unknown, so a condensed phase is assumed; give it with --state.")
    if solvent and not known_solvent(solvent):
        notes.append(f"The bands of the solvent '{solvent}' are not known, so they count as the sample's.")
    elif not solvent and state == State.SOLUTION:
        notes.append("No solvent is named, so every band counts as the sample's; name it with --solvent.")
    elif not solvent and state == State.MULL and _shows_oil(table):
        notes.append("The bands of mineral oil are there, so the C-H regions cannot be judged.")
    return notes


def _shows_oil(table: PeakTable) -> bool:
    return all(
        any(peak.intensity is None or peak.intensity >= least for peak in table.between(low, high))
        for low, high, least in matrices()["mull"]["shows"]
    )


def _regions(rows: list[list[Any]], reason: str) -> list[Hidden]:
    return [Hidden(low, high, reason, *level) for low, high, *level in rows]
