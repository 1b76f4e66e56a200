"""Counts the samples of a batch by class of material, as a microplastics survey does."""

from collections import Counter
from collections.abc import Mapping, Sequence
from dataclasses import dataclass

from expertir.assessment.materials import composition
from expertir.assessment.summary import Judged
from expertir.interpreter.interpretation import Interpretation
from expertir.interpreter.materials import material_classes

UNIDENTIFIED = "unidentified"

_NEAR_FROM = 0.5


@dataclass(frozen=True, kw_only=True)
class Particle:
    """One sample of a survey. Materials are given by their rules' names."""

    file: str
    title: str
    material: str = UNIDENTIFIED
    probability: float | None = None
    kind: str = ""
    also: tuple[str, ...] = ()
    """Other classes that are present, then companions."""
    carbonyl_index: float | None = None
    perhaps: str = ""
    """For an unidentified sample, a class that is likelier than not."""


@dataclass(frozen=True)
class ClassCount:
    material: str
    count: int
    share: float
    """Of all samples, the unidentified included."""
    details: dict[str, int]
    """How many of them show each kind, second class or companion; the commonest first."""


def particle(interpretation: Interpretation, materials: Mapping[str, Judged]) -> Particle:
    """Return a sample's line of the survey, by the verdicts in `materials`."""
    table, found = interpretation.table, composition(interpretation, materials)
    if not found:
        best, name = max((materials[one.name].probability, one.name) for one in material_classes(interpretation.rules))
        return Particle(file=table.label, title=table.title, perhaps=name if best >= _NEAR_FROM else "")
    main, *others = found.classes
    return Particle(
        file=table.label,
        title=table.title,
        material=main.name,
        probability=materials[main.name].probability,
        kind=found.kind.name if found.kind else "",
        also=tuple(one.name for one in (*others, *found.companions)),
        carbonyl_index=found.carbonyl_index,
    )


def class_counts(particles: Sequence[Particle]) -> list[ClassCount]:
    """Return a count for each class that was found: the commonest first, and the unidentified last."""
    counts = []
    for material, count in Counter(one.material for one in particles).items():
        details = Counter(
            name for one in particles if one.material == material for name in (one.kind, *one.also) if name
        )
        counts.append(ClassCount(material, count, count / len(particles), dict(details.most_common())))
    return sorted(counts, key=lambda one: (one.material == UNIDENTIFIED, -one.count, one.material))
