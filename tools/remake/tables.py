"""Where each table of docs/figures.md comes from.

To add one, add a row to TABLES, and put `<!-- table: NAME -->` on the line above the table in the page.
A command is what follows `python -m tools.`, with DATA for the folder. It runs once, however many tables use it.
"""

from dataclasses import dataclass


@dataclass(frozen=True)
class Printed:
    """A Markdown table that a command prints (see markdown.table): its first, or that of the given number."""

    command: str
    number: int = 1


@dataclass(frozen=True)
class Scored:
    """A table filled from commands whose last line is a JSON object, as that of tools.score is."""

    headings: str
    rows: tuple[tuple[str, str], ...]
    """A command, and the row's cells with a {key} for each figure."""
    text_columns: int = 1


_GROUPS = " | ".join(
    f"{{{key}:.3f}}" for key in ("macro35", "weighted17", "iris_recall", "present_right", "absent_right", "decided")
)
_MIXTURES = " | ".join(
    f"{{{phase}_f1:.3f}} | {{{phase}_unlisted_quiet:.2f}} | {{{phase}_nnls_f1:.3f}}" for phase in ("vapor", "liquid")
)
_RANKS = ("top1", "top10", "vapor_top1", "condensed_top1")

TABLES: dict[str, Printed | Scored] = {
    "groups": Scored(
        "Method | macro35 | weighted17 | IRIS recall | Present right | Absent right | Decided",
        (
            ("score groups DATA", f"All methods | {_GROUPS}"),
            ("score groups DATA --rules-only", f"Rules alone | {_GROUPS}"),
        ),
    ),
    "reasons": Scored(
        "Ledger adds up | Rests on a band | Rule agrees | Bands assigned | Assignments possible",
        (
            (
                "score reasons DATA",
                "{adds_up:.3f} | {rests_on_band:.3f} | {rules_agree:.3f} | {assigned:.3f} | {possible:.3f}",
            ),
        ),
        text_columns=0,
    ),
    "short-lists": Scored(
        "Found | Not denied | Present right",
        (("score lists DATA", "{found:.3f} | {not_denied:.3f} | {present_right:.3f}"),),
        text_columns=0,
    ),
    "textbook-bands": Printed("textbook_bands"),
    "catalogue-vote": Printed("catalogue_vote DATA --figures"),
    "groups-by-input": Printed("calibrate.figures DATA"),
    "groups-by-method": Printed("calibrate.figures DATA", 2),
    "verify": Printed("calibrate_verify DATA"),
    "identify": Scored(
        "Given | First | Top ten | First, vapour | First, condensed",
        tuple(
            (
                "score identify DATA",
                " | ".join([title, *(f"{{{given}_{key}:.3f}}" for key in _RANKS)]),
            )
            for title, given in (("Nothing", "blind"), ("The formula", "formula"))
        ),
    ),
    "identify-calibration": Printed("calibrate_identify DATA --figures --every 4"),
    "identify-isomers": Printed("calibrate_identify DATA --figures --every 4", 2),
    "search": Scored(
        "Method | Right compound first | Among the first five",
        (
            ("score search DATA", "The default | {top1:.3f} | {top5:.3f}"),
            ("score search DATA", "Plain correlation | {correlation_top1:.3f} | {correlation_top5:.3f}"),
            ("score search DATA", "Correlation of first derivatives | {derivative_top1:.3f} | {derivative_top5:.3f}"),
        ),
    ),
    "search-methods": Printed("calibrate_search DATA --figures"),
    "search-verdicts": Printed("calibrate_search DATA --figures", 2),
    "search-other": Printed("calibrate_search DATA --figures", 3),
    "mixtures": Scored(
        "Method | References | Seed | Vapour | Quiet | NNLS | Liquid | Quiet | NNLS",
        tuple(
            (
                f"score mixtures DATA --references {size} --seed {seed}{flag}",
                f"{name} | {size:,} | {seed} | {_MIXTURES}",
            )
            for name, flag, size in (("Default", "", 50), ("Bands alone", " --no-fit", 50), ("Default", "", 1000))
            for seed in (range(3) if size == 50 else (0,))
        ),
    ),
    "mixtures-validation": Printed("mixtures.validation DATA"),
    "materials": Scored(
        "Method | Polymers | Minerals | Named right | Organics quiet",
        (
            (
                "score materials DATA",
                "Rules | {polymers:.3f} | {minerals:.3f} | {named_right:.3f} | {organics_quiet:.3f}",
            ),
            ("score materials DATA", "Nearest train curve | {nearest_polymers:.3f} | {nearest_minerals:.3f} | - | -"),
        ),
    ),
    "materials-by-source": Printed("benchmarks.materials DATA"),
    "perceptron": Printed("train_perceptron DATA --figures"),
    "redrawn": Printed("redraw DATA --figures"),
    "units": Printed("benchmarks.units DATA"),
    "speed": Printed("benchmarks --figures"),
}
