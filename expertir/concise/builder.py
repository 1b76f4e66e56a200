"""Builds the syntax tree from Lark's parse tree, and attaches each comment to what it explains."""

from bisect import bisect_right
from collections import defaultdict
from itertools import count
from typing import Any

from lark import Token, Tree

from expertir.concise import syntax
from expertir.concise.problems import Problem
from expertir.concise.syntax import Place

Node = Any  # a lark Tree, whose children are trees, tokens or None as the grammar says

_ACTIONS = ("set", "add", "subtract", "multiply")
_COMMENTED = {"functionality", "structure", "requires", "example", "query", "chained", *_ACTIONS}
_LOGIC = {"any_of": "OR", "all_of": "AND", "opposite": "NOT"}


class Builder:
    def __init__(self, file: str, comments: list[Token]) -> None:
        self.problems: list[Problem] = []
        self._file = file
        self._tokens = comments
        self._comments: dict[int, list[str]] = defaultdict(list)
        self._name = ""
        self._numbers = count(1)

    def build(self, tree: Node) -> tuple[tuple[syntax.Functionality, ...], tuple[syntax.Example, ...]]:
        self._attach_comments(tree)
        blocks = tree.children[1:]
        return (
            tuple(self._functionality(node) for node in blocks if node.data == "functionality"),
            tuple(self._example(node) for node in blocks if node.data == "example"),
        )

    def _attach_comments(self, tree: Node) -> None:
        """A comment belongs to the statement that starts its own line, or else to the next one below it."""
        starts = sorted((n.meta.line, n.meta.start_pos) for n in tree.iter_subtrees() if n.data in _COMMENTED)
        for token in self._tokens:
            following = bisect_right(starts, (token.line, -1))
            if following < len(starts):
                self._comments[starts[following][1]].append(token.lstrip("*").strip())

    def _comment(self, *nodes: Node) -> str:
        return " ".join(line for node in nodes if node for line in self._comments[node.meta.start_pos] if line)

    def _place(self, node: Node) -> Place:
        at = node.meta if isinstance(node, Tree) else node
        return Place(self._file, at.line, at.column, at.start_pos, at.end_pos)

    def _whole(self, token: Token) -> int:
        if not float(token).is_integer():
            self.problems.append(Problem(self._place(token), f"{token} must be a whole number"))
        return int(float(token))

    def _functionality(self, node: Node) -> syntax.Functionality:
        name, *parent, title, structure, requires, body = node.children
        self._name, self._numbers = str(name), count(1)
        needs = requires.children if requires else []
        return syntax.Functionality(
            name=str(name),
            title=title[1:-1],
            parent=str(parent[0]) if parent else None,
            smarts=structure.children[0][1:-1],
            requires=tuple(tuple(map(self._atoms, need.children)) for need in needs),
            body=self._block(body),
            comment=self._comment(node, structure, requires),
            place=self._place(node),
        )

    def _atoms(self, node: Node) -> syntax.Atoms:
        element, comparison, number = node.children
        return syntax.Atoms(
            str(element), str(comparison or ">="), self._whole(number) if number else 1, self._place(node)
        )

    def _block(self, node: Node) -> syntax.Block:
        if node is None:
            return ()
        if node.data == "chained":
            return (self._query(node),)
        if node.data != "block":
            return self._block(node.children[0])
        return tuple(self._query(child) if child.data == "query" else self._action(child) for child in node.children)

    def _query(self, node: Node) -> syntax.Query:
        condition, *branches = node.children
        name = f"{self._name}.{next(self._numbers)}"
        then, unsure, otherwise = map(self._block, branches)
        return syntax.Query(
            name, self._condition(condition), then, unsure, otherwise, self._comment(node), self._place(node)
        )

    def _action(self, node: Node) -> syntax.Action:
        target, amount = node.children if node.data in ("set", "multiply") else reversed(node.children)
        parts = {token.type: str(token) for token in amount.children}
        number, source = float(parts.get("NUMBER", 1)), parts.get("NAME")
        return syntax.Action(node.data.upper(), str(target), number, source, self._comment(node), self._place(node))

    def _condition(self, node: Node) -> syntax.Condition:
        parts, place = node.children, self._place(node)
        match node.data:
            case "bracketed":
                return self._condition(parts[0])
            case "peak_test":
                return self._peak_test(node)
            case "strength_test":
                left, direction, *than = parts
                factor = float(than[0]) if isinstance(than[0], Token) else 1.0
                right = self._strength(than[-1]) if isinstance(than[-1], Tree) else None
                return syntax.StrengthTest(self._strength(left), _word(direction) == "stronger", factor, right, place)
            case "state_test":
                return syntax.StateTest(tuple(map(_state, parts)), place)
            case "formula_test":
                return syntax.FormulaTest(self._atoms(parts[1]), _word(parts[0]) == "allows", place)
            case "value_test":
                return self._value_test(node)
        return syntax.Logic(_LOGIC[node.data], tuple(map(self._condition, parts)))

    def _peak_test(self, node: Node) -> syntax.PeakTest:
        counted, window, intensity, width = node.children
        number = self._whole(counted.children[0]) if counted.children else int(counted.data == "any")
        fewest = 0 if counted.data == "at_most" else number
        most = None if counted.data in ("any", "at_least") else number
        grades = (float(intensity.children[0]), float(intensity.children[1])) if intensity else None
        widths = (_word(width.children[0]), _word(width.children[1] or width.children[0])) if width else None
        return syntax.PeakTest(fewest, most, self._window(window), grades, widths, self._place(node))

    def _strength(self, node: Node) -> syntax.Strength:
        return syntax.Strength(node.data == "mean_absorption", self._window(node.children[0]))

    def _window(self, node: Node) -> syntax.Window:
        *numbers, name = node.children
        limits = (float(numbers[0]), float(numbers[1])) if numbers else None
        return syntax.Window(name[1:-1] if name else "", limits, self._place(node))

    def _value_test(self, node: Node) -> syntax.ValueTest:
        name, comparison, value = node.children
        return syntax.ValueTest(str(name), str(comparison), float(value), self._place(node))

    def _example(self, node: Node) -> syntax.Example:
        title, state, formula, peaks, *expected = node.children
        rows = (peak.children for peak in peaks.children)
        return syntax.Example(
            title=title[1:-1],
            state=_state(state or "unknown"),
            formula=formula and formula[1:-1],
            peaks=tuple((float(x), height and float(height), width and _word(width)) for x, height, width in rows),
            expected=tuple(map(self._value_test, expected)),
            place=self._place(node),
        )


def _word(node: Node) -> str:
    return str(node.children[0]).lower()


def _state(name: str) -> str:
    return name.lower().replace("vapour", "vapor")
