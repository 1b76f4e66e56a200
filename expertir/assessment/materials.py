"""What a sample is made of: its class, its kind, what comes with it, and its carbonyl index."""

from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass

import numpy as np

from expertir.assessment.summary import Judged, key_bands, listed
from expertir.concise.syntax import Functionality
from expertir.interpreter.band_table import AssignedBand
from expertir.interpreter.interpretation import Interpretation
from expertir.interpreter.materials import companions, material_classes, material_table, mineral_classes
from expertir.interpreter.records import Verdict
from expertir.spectra.grid import GRID
from expertir.spectra.peaks import PeakTable


@dataclass(frozen=True)
class Composition:
    """The materials that are present in one sample."""

    classes: tuple[Functionality, ...]
    """Polymers before minerals, and the likeliest first. There is at least one."""
    kind: Functionality | None
    """Of the first class, such as HDPE or calcite."""
    companions: tuple[Functionality, ...]
    mineral: bool
    carbonyl_index: float | None
    """None for a class that has none, and where it cannot be measured."""


def composition(interpretation: Interpretation, materials: Mapping[str, Judged]) -> Composition | None:
    """Return what is present by the verdicts in `materials`, or None if no class is."""
    rules = interpretation.rules

    def present(candidates: Iterable[Functionality]) -> list[Functionality]:
        found = (one for one in candidates if materials[one.name].verdict == Verdict.PRESENT)
        return sorted(found, key=lambda one: -materials[one.name].probability)

    minerals = mineral_classes(rules)
    classes = sorted(present(material_classes(rules)), key=lambda one: one in minerals)
    if not classes:
        return None
    main = classes[0]
    kind = next(iter(present(rules.children(main.name))), None)
    index = carbonyl_index(interpretation.table) if main.name in material_table()["carbonyl_index"]["of"] else None
    return Composition(tuple(classes), kind, tuple(present(companions(rules))), main in minerals, index)


def carbonyl_index(table: PeakTable) -> float | None:
    """Return the area of the C=O stretches over that of the CH2 scissor, on the levelled curve.

    It is None for a list of peaks, and where either window was not measured or lies under water vapour.
    """
    if table.profile is None:
        return None
    areas = []
    for low, high in (material_table()["carbonyl_index"][part] for part in ("carbonyl", "reference")):
        if any(hidden.low < high and hidden.high > low for hidden in table.air):
            return None
        areas.append(float(np.maximum(table.profile[(low <= GRID) & (high >= GRID)], 0).sum()))
    return round(areas[0] / areas[1], 2) if np.isfinite(areas).all() and areas[1] > 0 else None


def describe(found: Composition, materials: Mapping[str, Judged], bands: Sequence[AssignedBand]) -> str:
    """Return the summary of a material: its name and bands, what else it holds, and what infrared cannot tell."""
    main, *others = found.classes
    name = main.title
    if found.kind:
        name = found.kind.title if main.title in found.kind.title else f"{found.kind.title}, {main.title}"
    beside = {one.name for one in (*others, *found.companions)}
    own = [band for band in bands if band.candidates and band.candidates[0].group not in beside]
    told = [f"{band.vibration} at {band.peak.position:.0f}" for band in key_bands(materials[main.name], own)]
    sentences = [f"{name[0].upper()}{name[1:]}: {listed(told, 'and')}." if told else f"{name[0].upper()}{name[1:]}."]
    if rest := [_with_evidence(one, found, materials, bands) for one in (*others, *found.companions)]:
        sentences.append(f"It also shows {listed(rest, 'and')}.")
    if limit := material_table()["limits"].get(main.name):
        sentences.append(limit)
    return " ".join(sentences)


def _with_evidence(
    material: Functionality, found: Composition, materials: Mapping[str, Judged], bands: Sequence[AssignedBand]
) -> str:
    evidence = ", ".join(f"{band.peak.position:.0f}" for band in key_bands(materials[material.name], bands, 2))
    index = material_table()["carbonyl_index"]
    if material.name == index["shown_with"] and found.carbonyl_index is not None:
        definition = "area of {}-{} over {}-{}".format(*index["carbonyl"], *index["reference"])
        evidence = "; ".join(filter(None, (evidence, f"carbonyl index {found.carbonyl_index:.2f}, the {definition}")))
    return f"{material.title} ({evidence})" if evidence else material.title
