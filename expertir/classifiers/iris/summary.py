"""What a classifier reads and how well it does, for listings."""

from typing import Any

from expertir.classifiers.iris.models import Classifier, Discriminant, ExpertIntervals, Neighbours


def inputs_of(classifier: Classifier) -> list[str]:
    model = classifier.model
    if isinstance(model, Neighbours):
        return [f"the nearest {model.hits} learning spectra in library {model.library}"]
    if isinstance(model, ExpertIntervals):
        return [str(interval) for interval in model.intervals]
    if isinstance(model, Discriminant):
        return [f"{weight:+.2f} × {f}" for f, weight in zip(model.inputs.features, model.coefficients, strict=True)]
    return [str(feature) for feature in model.inputs.features]


def summary_of(classifier: Classifier) -> dict[str, Any]:
    """Return a classifier's description as JSON values. The two recalls are percentages at 90% precision."""
    performance = classifier.performance
    absent, present = performance.recalls() if performance else (None, None)
    return {
        "name": classifier.name,
        "type": classifier.method,
        "comments": classifier.comments,
        "smarts": classifier.smarts,
        "sets": classifier.sets,
        "reads": inputs_of(classifier),
        "recall_absent": absent,
        "recall_present": present,
        "a50": performance.a50 if performance else None,
    }
