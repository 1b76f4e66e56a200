"""How a user spells an override, in a flag or at a prompt, for the interpreter and for MIXIR alike."""

from collections.abc import Iterable, Iterator

from expertir.errors import UsageError
from expertir.interpreter.trace import Answer

ANSWERS = {
    **{answer.value: answer for answer in Answer},
    **{"y": Answer.YES, "n": Answer.NO},
    **dict.fromkeys(("u", "?", "cannot-tell"), Answer.CANNOT_TELL),
}


def answers_in(overrules: Iterable[str], example: str) -> Iterator[tuple[str, Answer]]:
    for query, answer in pairs_in(overrules, example):
        if answer not in ANSWERS:
            raise UsageError(f"'{answer}' is not an answer; give yes, no or cannot tell")
        yield query, ANSWERS[answer]


def pairs_in(texts: Iterable[str], example: str) -> Iterator[tuple[str, str]]:
    """Yield the name and the value of each NAME=VALUE. A compound's name may itself hold an equals sign."""
    for text in texts:
        name, equals, value = text.rpartition("=")
        if not equals:
            raise UsageError(f"'{text}' has no = in it; write it like {example}")
        yield name.strip(), value.strip().lower()
