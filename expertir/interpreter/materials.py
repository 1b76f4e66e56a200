"""Sorts the rules for materials into classes, kinds and companions, by correlation_tables/materials.yaml."""

from collections.abc import Mapping
from functools import cache

from expertir.concise.rulebase import RuleBase
from expertir.concise.syntax import Functionality
from expertir.files.documents import Document, read_yaml
from expertir.resources import data_folder


@cache
def material_table() -> Document:
    return read_yaml(data_folder("correlation_tables") / "materials.yaml", "materials", 1)


def polymer_classes(rules: RuleBase) -> list[Functionality]:
    """Return the materials that have no parent and are no heading. A user's own are among them."""
    headings = material_table()["minerals"], material_table()["companions"]
    return [one for one in rules.children(None) if one.material and one.name not in headings]


def mineral_classes(rules: RuleBase) -> list[Functionality]:
    return rules.children(material_table()["minerals"])


def material_classes(rules: RuleBase) -> list[Functionality]:
    """Return the classes that a survey counts. Their children, such as HDPE, are kinds."""
    return [*polymer_classes(rules), *mineral_classes(rules)]


def companions(rules: RuleBase) -> list[Functionality]:
    """Return what may come with a polymer: fillers, plasticiser, oxidation and so on."""
    return rules.children(material_table()["companions"])


def is_mineral(rules: RuleBase, probabilities: Mapping[str, float], least: float) -> bool:
    """Return whether a class of mineral, and no polymer, has at least that probability."""
    mineral, polymer = (
        any(probabilities.get(one.name, 0) >= least for one in classes)
        for classes in (mineral_classes(rules), polymer_classes(rules))
    )
    return mineral and not polymer
