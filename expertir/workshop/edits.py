"""New forms of a rule's tests and actions, applied to its tree or to its text."""

import re
from dataclasses import replace
from typing import TypeVar, cast

from expertir.concise.syntax import Action, Block, Condition, Functionality, Logic, Place, Query, Test, Weight, tests_of

Edits = dict[Place, Test | Action | Weight]
"""By their place in the rule file. Each is of the same kind as the test or action that it replaces."""

Node = TypeVar("Node", bound=Test | Action | Weight)


def current(written: Node, edits: Edits) -> Node:
    return cast(Node, edits.get(written.place, written))


def edited(functionality: Functionality, edits: Edits) -> Functionality:
    return replace(functionality, body=_block(functionality.body, edits))


def edited_condition(condition: Condition, edits: Edits) -> Condition:
    if isinstance(condition, Logic):
        return Logic(condition.word, tuple(edited_condition(part, edits) for part in condition.parts))
    return current(condition, edits)


def real_edits(written: Functionality, edits: Edits) -> Edits:
    """Those that differ from what is written."""
    nodes: list[Test | Action | Weight] = [
        *written.actions,
        *written.weights,
        *(t for query in written.queries for t in tests_of(query.condition)),
    ]
    return {node.place: edits[node.place] for node in nodes if current(node, edits) != node}


def edited_text(text: str, file: str, edits: Edits) -> str:
    """Everything but the edited tests and actions stays as it is, comments and layout included."""
    for place in sorted((place for place in edits if place.file == file), key=lambda place: -place.start):
        old = text[place.start : place.end]
        text = text[: place.start] + str(edits[place]) + _comments_in(old) + text[place.end :]
    return text


def _block(block: Block, edits: Edits) -> Block:
    return tuple(_query(s, edits) if isinstance(s, Query) else current(s, edits) for s in block)


def _query(query: Query, edits: Edits) -> Query:
    then, unsure, otherwise = (_block(branch, edits) for branch in (query.then, query.unsure, query.otherwise))
    condition = edited_condition(query.condition, edits)
    return Query(query.id, condition, then, unsure, otherwise, query.comment, query.place, query.assigns)


def _comments_in(source: str) -> str:
    """A test that ran over several lines may hold comments."""
    unquoted = re.sub(r'"[^"\n]*"|“[^”\n]*”', "", source)
    return "".join(f" {comment}\n" for comment in re.findall(r"[*#][^\n]*", unquoted))
