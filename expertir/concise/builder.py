"""Builds the syntax tree from Lark's parse tree, and attaches each comment to what it explains."""

from bisect import bisect_right
from collections import defaultdict
from dataclasses import replace
from itertools import count
from typing import Any

from lark import Token, Tree

from expertir.concise import syntax
from expertir.concise.problems import Problem
from expertir.concise.syntax import Place

Node = Any  # a lark Tree, whose children are trees, tokens or None as the grammar says

_ACTIONS = ("set", "add", "subtract", "multiply")
_COMMENTED = {"functionality", "material", "structure", "requires", "example", "query", "chained", "prior", "weigh"}
_COMMENTED |= {*_ACTIONS}
_LEAST_PEAKS = {"any": 1, "another": 1, "unexplained": 1, "pair": 2}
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
            tuple(self._functionality(node) for node in blocks if node.data != "example"),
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
        block = self._block(body)
        return syntax.Functionality(
            name=str(name),
            title=title[1:-1],
            parent=str(parent[0]) if parent and parent[0] else None,
            smarts=structure.children[0][1:-1] if structure else "",
            requires=tuple(tuple(map(self._atoms, need.children)) for need in needs),
            body=block,
            comment=self._comment(node, structure, requires),
            place=self._place(node),
            graded=any(isinstance(statement, syntax.Weight) for statement in syntax.walk(block)),
            material=node.data == "material",
        )

    def _atoms(self, node: Node) -> syntax.Atoms:
        element, comparison, number = node.children
        return syntax.Atoms(
            str(element), str(comparison or ">="), self._whole(number) if number else 1, self._place(node)
        )

    def _block(self, node: Node, may_assign: bool = False) -> syntax.Block:
        if node is None:
            return ()
        if node.data == "chained":
            return (self._query(node),)
        if node.data != "block":
            return self._block(node.children[0])
        statements: list[syntax.Statement] = []
        for child in node.children:
            if child.data == "query":
                statements.append(self._query(child))
            elif child.data in ("prior", "weigh"):
                statements.append(self._weight(child))
            elif child.data != "assign":
                statements.append(self._action(child))
            elif not may_assign:
                message = "ASSIGN belongs directly after a THEN: it assigns the peaks which that query found"
                self.problems.append(Problem(self._place(child), message))
        return tuple(statements)

    def _query(self, node: Node) -> syntax.Query:
        opening, question, then, unsure, otherwise = node.children
        number, label = next(self._numbers), (opening or "").removeprefix("ELSE").rpartition(":")[0].strip()
        assigns = any(child.data == "assign" for child in then.children)
        condition = self._condition(question)
        return syntax.Query(
            f"{self._name}.{label or number}",
            _claiming(condition) if assigns else condition,
            self._block(then, may_assign=True),
            self._block(unsure),
            self._block(otherwise),
            self._comment(node),
            self._place(node),
            assigns,
        )

    def _weight(self, node: Node) -> syntax.Weight:
        (signed,) = node.children
        number = float(signed.children[0]) * (-1 if signed.data == "negative" else 1)
        return syntax.Weight(node.data.upper(), number, self._comment(node), self._place(node))

    def _reference(self, node: Node) -> syntax.QueryReference:
        text = str(node.children[0])
        return syntax.QueryReference(text if "." in text else f"{self._name}.{text}", text, self._place(node))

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
            case "position_test":
                return syntax.PositionTest(self._reference(parts[0]), self._window(parts[1]), place)
            case "explains_test":
                return syntax.ExplainsTest(str(parts[0]), self._reference(parts[1]), place)
        return syntax.Logic(_LOGIC[node.data], tuple(map(self._condition, parts)))

    def _peak_test(self, node: Node) -> syntax.PeakTest:
        counted, window, intensity, width, ratio = node.children
        apart = (float(counted.children[0]), float(counted.children[1])) if counted.data == "pair" else None
        if counted.data in _LEAST_PEAKS:
            fewest, most = _LEAST_PEAKS[counted.data], None
        else:
            number = self._whole(counted.children[0]) if counted.children else 0
            fewest, most = 0 if counted.data == "at_most" else number, None if counted.data == "at_least" else number
        grades = (float(intensity.children[0]), float(intensity.children[1])) if intensity else None
        widths = (_word(width.children[0]), _word(width.children[1] or width.children[0])) if width else None
        which = counted.data.upper() if counted.data in ("another", "unexplained") else ""
        return syntax.PeakTest(
            fewest, most, self._window(window), grades, widths, self._place(node), which, apart, self._ratio(ratio)
        )

    def _ratio(self, node: Node) -> syntax.Ratio | None:
        if node is None:
            return None
        direction, factor, reference = node.children
        return syntax.Ratio(_word(direction) == "stronger", float(factor or 1), self._reference(reference))

    def _strength(self, node: Node) -> syntax.Strength:
        return syntax.Strength(node.data == "mean_absorption", self._window(node.children[0]))

    def _window(self, node: Node) -> syntax.Window:
        *numbers, name = node.children
        limits = (float(numbers[0]), float(numbers[1])) if numbers else None
        fade = float(numbers[2]) if numbers and numbers[2] else None
        return syntax.Window(name[1:-1] if name else "", limits, self._place(node), fade)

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


def _claiming(condition: syntax.Condition) -> syntax.Condition:
    """Return the condition with `claims` set on each test that wants a peak in a named or labelled window."""
    if isinstance(condition, syntax.Logic) and condition.word != "NOT":
        return syntax.Logic(condition.word, tuple(map(_claiming, condition.parts)))
    if isinstance(condition, syntax.PeakTest) and condition.fewest and condition.most is None:
        return replace(condition, claims=bool(condition.window.name))
    if isinstance(condition, syntax.PositionTest):
        return replace(condition, claims=bool(condition.window.name))
    return condition


def _word(node: Node) -> str:
    return str(node.children[0]).lower()


def _state(name: str) -> str:
    return name.lower().replace("vapour", "vapor")
