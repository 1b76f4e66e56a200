"""Finds today's query for one that a released rule base knew by its number, such as ESTER.26."""

import hashlib
import re
from collections.abc import Iterable
from functools import cache

from expertir.concise.syntax import Functionality, Query
from expertir.files.documents import read_json
from expertir.resources import data_folder

_NAMED_BAND = re.compile(r'(?:ANY|ANOTHER) PEAK IN (BAND "[^"]*")(?: INTENSITY [0-9.]+-10)?')


def question_digest(condition: str) -> str:
    """Return a short digest of a condition's source.

    Asking whether a named band is there is one question, whatever least intensity it is tuned to.
    """
    band = _NAMED_BAND.fullmatch(condition)
    return hashlib.sha256((band[1] if band else condition).encode()).hexdigest()[:8]


def same_question(condition: str, queries: Iterable[Query]) -> Query | None:
    """Return the only one of `queries` that asks this condition, or None."""
    return _only(question_digest(condition), queries)


def was_released(query_id: str) -> bool:
    return query_id in _released()


def successor_of(query_id: str, functionality: Functionality) -> Query | None:
    """Return the functionality's query that asks what the released one did, or None if it has lapsed."""
    return _only(_released()[query_id], functionality.queries)


def _only(digest: str, queries: Iterable[Query]) -> Query | None:
    same = [query for query in queries if question_digest(str(query.condition)) == digest]
    return same[0] if len(same) == 1 else None


@cache
def _released() -> dict[str, str]:
    document = read_json(data_folder("rules") / "released_queries.json", "released-queries", 1)
    return {
        f"{name}.{number}": digest
        for name, digests in document["questions"].items()
        for number, digest in enumerate(digests.split(), start=1)
    }
