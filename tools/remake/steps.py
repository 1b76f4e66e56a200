"""The table of generated files. To add one, add a Step below every step whose output it reads."""

from dataclasses import dataclass

RULE_SMARTS = "the SMARTS of the rules"
"""An input that is no file: it changes with a rule's STRUCTURE, and with nothing else in the rule."""


@dataclass(frozen=True)
class Step:
    tool: str
    """It runs as `python -m tools.TOOL DATA FLAGS`."""
    writes: tuple[str, ...]
    """Files in knowledgebase/."""
    reads: tuple[str, ...]
    """Files, folders or globs, from the project's root, that decide the result, besides the tool itself."""
    flags: tuple[str, ...] = ()


_PEAKS = (
    "expertir/spectra/picker",
    "expertir/spectra/filters.py",
    "expertir/spectra/baseline.py",
    "knowledgebase/peak_perceptron.yaml",
)
_RULES = ("rules", "correlation_tables/bands", "correlation_tables/matrices.yaml", "expertir/interpreter", *_PEAKS)
_VOTES = (
    "expertir/assessment",
    "expertir/classifiers/match/catalogue_vote.py",
    "knowledgebase/classifiers/*.icl",
    "knowledgebase/network/weights.npz",
    "knowledgebase/identification/catalogue_vote.npz",
)
_MIXIR = (*_PEAKS, "expertir/mixir/graded", "expertir/irbase", "correlation_tables/irbase", "tools/mixtures/trials.py")

STEPS = (
    Step(
        "water_lines",
        writes=("water_lines.yaml",),
        reads=("expertir/spectra/air/lines.py",),
    ),
    Step(
        "train_perceptron",
        writes=("peak_perceptron.yaml",),
        reads=("expertir/spectra/perceptron/network.py", "expertir/spectra/perceptron/patterns.py"),
    ),
    Step(
        "redraw",
        writes=("redrawn.json",),
        reads=(
            "expertir/formats/collections/redrawn.py",
            "expertir/spectra/filters.py",
            "expertir/spectra/baseline.py",
        ),
    ),
    Step(
        "rule_records",
        writes=("rule_records.json",),
        reads=(*_RULES, "expertir/workshop/records.py"),
    ),
    Step(
        "train_classifiers",
        writes=(
            *(f"classifiers/{kind}.icl" for kind in ("ann", "lda", "knn", "exs")),
            "classifiers/knn-peak-tables.json",
        ),
        reads=(*_PEAKS, "expertir/classifiers/iris", "knowledgebase/classifiers/substructures.yaml"),
    ),
    Step(
        "train_network",  # keeps the trained members, and fits outputs for new SMARTS; see the model card
        writes=("network/weights.npz",),
        reads=(
            RULE_SMARTS,
            "expertir/classifiers/network/inputs.py",
            "expertir/spectra/filters.py",
            "expertir/classifiers/network/layers.py",
        ),
    ),
    Step("train_network.names", writes=("network/compounds.json",), reads=("tools/corpus_parts.py",)),
    Step(
        "calibrate_search",
        writes=("search_patterns.npy", "search_trust.json"),
        reads=(*_PEAKS, "expertir/library/search"),
    ),
    Step(
        "train_match",  # also after new members were trained for the group network, whose hidden layers it reads
        writes=("identification/weights.npz",),
        reads=tuple(f"expertir/classifiers/match/{name}.py" for name in ("graphs", "inputs", "towers")),
    ),
    Step(
        "catalogue_vote",
        writes=("identification/catalogue_vote.npz",),
        reads=(
            "knowledgebase/network/weights.npz",
            "knowledgebase/identification/weights.npz",
            "expertir/identification/catalogue.py",
        ),
    ),
    Step(
        "calibrate",
        writes=("calibration.json",),
        reads=(*_RULES, *_VOTES, "knowledgebase/rule_records.json"),
    ),
    Step(
        "calibrate_verify",
        writes=("verification.json",),
        reads=(*_RULES, *_VOTES, "knowledgebase/calibration.json", "expertir/verification/mismatch.py"),
    ),
    Step(
        "calibrate_identify",
        writes=("identification/calibration.json",),
        reads=(
            *_RULES,
            *_VOTES,
            "knowledgebase/calibration.json",
            "knowledgebase/identification/weights.npz",
            "expertir/identification/catalogue.py",
            "expertir/identification/evidence",
        ),
    ),
    Step(
        "mixtures.knowledge_bases",
        writes=("mixtures/condensed.yaml", "mixtures/vapor.yaml"),
        reads=(*_PEAKS, "expertir/irbase", "correlation_tables/irbase", "knowledgebase/mixtures/compounds.yaml"),
    ),
    Step(
        "mixtures.train_bands",
        writes=("mixtures/band_weights.yaml",),
        reads=_MIXIR,
    ),
    Step(
        "mixtures.train_fit",
        writes=("mixtures/fit_evidence.yaml",),
        reads=(*_MIXIR, "expertir/mixir/fit", "knowledgebase/mixtures/band_weights.yaml"),
    ),
)

WRITTEN_BY_HAND = (
    "classifiers/substructures.yaml",
    "mixtures/compounds.yaml",
    "starter.yaml",
    "teaching.yaml",
)
"""The other files in knowledgebase/, Markdown aside. A test holds that each file is here or in a step."""
