"""The network's own account of one group: the regions that drove its answer."""

from expertir.assessment.results import Assessment
from expertir.classifiers.network.ensemble import load_network
from expertir.classifiers.network.regions import Region, driving_regions


def regions_behind(assessment: Assessment, name: str) -> tuple[Region, ...]:
    """The greatest effect first; none where the network has no vote."""
    smarts = assessment.groups[name].conclusion.functionality.smarts
    return driving_regions(load_network(), assessment.measurement).get(smarts, ())
