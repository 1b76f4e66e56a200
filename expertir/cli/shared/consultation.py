"""What the commands that interpret a spectrum share: opening it, and the user's overrides."""

from collections.abc import Sequence
from pathlib import Path
from typing import Annotated

import typer

from expertir.cli.shared.overrides import answers_in, pairs_in
from expertir.concise.rulebase import RuleBase
from expertir.errors import UsageError
from expertir.files.text import decode, read_bytes
from expertir.formats.band_lists.parser import parse_band_list
from expertir.formats.options import ReadOptions
from expertir.formats.reading import read_one
from expertir.interpreter.consultation import Consultation
from expertir.interpreter.consultation_file import is_consultation, parse_consultation

Overrules = Annotated[
    list[str] | None,
    typer.Option("--overrule", metavar="QUERY=yes|no", help="Answer a query yourself, as in ESTER.carbonyl=yes."),
]
Values = Annotated[
    list[str] | None,
    typer.Option("--set", metavar="GROUP=VALUE", help="Set a value yourself, as in ESTER=0.99 or ESTER=absent."),
]

_VALUES = {"present": 0.99, "absent": 0.01}


def file_and_groups(words: Sequence[str] | None, peaks: str | None) -> tuple[Path | None, list[str]]:
    """Split the arguments [FILE] GROUP... into the file and the groups. With --peaks there is no FILE."""
    words = list(words or ())
    return (Path(words[0]), words[1:]) if words and peaks is None else (None, words)


def open_consultation(
    path: Path | None, options: ReadOptions, rules: RuleBase, peaks: str | None = None
) -> Consultation:
    """Return a consultation on a spectrum, a peak table or typed peaks, or one that was saved."""
    if (path is None) == (peaks is None):
        raise UsageError("give a file or --peaks, one or the other")
    if path is None:
        return Consultation.start(parse_band_list(peaks or "", options), rules)
    if path.is_file() and is_consultation(data := read_bytes(path)):
        if options != ReadOptions():
            raise UsageError(f"{path} is a saved consultation, which keeps its own state, formula and units")
        return parse_consultation(decode(data), str(path), rules)
    return Consultation.start(read_one(path, options), rules)


def overridden(consultation: Consultation, overrules: Sequence[str], values: Sequence[str]) -> Consultation:
    """Return the consultation with the texts of --overrule and --set applied."""
    for query, answer in answers_in(overrules, "ESTER.carbonyl=yes"):
        consultation = consultation.overrule(query, answer)
    for name, value in pairs_in(values, "ESTER=0.99"):
        consultation = consultation.set_value(name, value_of(value))
    return consultation


def value_of(text: str) -> float:
    try:
        return _VALUES.get(text.lower()) or float(text)
    except ValueError:
        raise UsageError(f"'{text}' is not a value; give 0.01 to 0.99, present or absent") from None
