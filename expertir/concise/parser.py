"""Rule text to syntax tree, with a plain-words problem for each block that does not parse."""

import re
from dataclasses import dataclass
from functools import cache, lru_cache
from pathlib import Path

from lark import Lark, Token, Tree, UnexpectedInput

from expertir import limits
from expertir.concise.builder import Builder
from expertir.concise.problems import Problem
from expertir.concise.syntax import Example, Functionality, Place
from expertir.concise.syntax_errors import explain
from expertir.errors import InputError
from expertir.files.documents import check_version

VERSION = 2

_MOST_SYNTAX_ERRORS = 20
_BLOCK_START = re.compile(r"^[ \t]*(?:(?:(?:SUB)?FUNCTIONALITY|MATERIAL)[ \t]+([\w-]+)|EXAMPLE\b)", re.MULTILINE)
_VERSION = re.compile(r"^[ \t]*CONCISE[ \t]+([0-9]{1,9})\b", re.MULTILINE)
_WEIGHS = re.compile(r"^[^*#\n]*\b(PRIOR|WEIGH)[ \t]*[-+−–]?[0-9.]", re.MULTILINE)
_NEW_IN_2 = {"PRIOR", "WEIGH", "ASSIGN", "ANOTHER", "UNEXPLAINED", "TWO", "APART", "FADING", "EXPLAINS", "MATERIAL"}
_NESTING_RULES = {"query", "chained", "opposite", "bracketed"}


@dataclass(frozen=True)
class RuleFile:
    functionalities: tuple[Functionality, ...] = ()
    examples: tuple[Example, ...] = ()
    problems: tuple[Problem, ...] = ()
    unparsed: tuple[str, ...] = ()
    """The names of functionalities left out because of a syntax error."""


@cache
def _lark() -> Lark:
    grammar = Path(__file__).with_name("grammar.lark").read_text(encoding="utf-8")
    return Lark(grammar, parser="lalr", lexer="basic", propagate_positions=True)


def stated_version(text: str) -> int:
    """Return the version of a rule file. One that states none is of version 1, unless it has weights."""
    stated = _VERSION.search(text)
    return int(stated[1]) if stated else 2 if _WEIGHS.search(text) else 1


def _tree(text: str, version: int) -> Tree[Token]:
    """Parse the text. In version 1 the keywords that came later are ordinary names, as they were then."""
    parser = _lark().parse_interactive(text)
    last = None
    for last in parser.iter_parse():
        if version == 1 and last.type in _NEW_IN_2:
            last.type = "NAME"
    return parser.feed_eof(last)


@lru_cache(maxsize=64)
def parse(text: str, file: str) -> RuleFile:
    """A block with a syntax error is reported and blanked out, so that one pass finds the errors of the others."""
    if refusal := _refusal(text, file):
        return RuleFile(problems=(refusal,))
    problems: list[Problem] = []
    unparsed: list[str] = []
    version = stated_version(text)
    while len(problems) < _MOST_SYNTAX_ERRORS:
        try:
            tree = _tree(text, version)
        except UnexpectedInput as error:
            if version == 1 and (weighs := _WEIGHS.search(text)):
                place = Place(file, text.count("\n", 0, weighs.end()) + 1, weighs.start(1) - weighs.start() + 1)
                problems.append(Problem(place, f"{weighs[1]} needs version 2; write CONCISE 2 at the top"))
                break
            problem, inside = explain(error, text, file)
            problems.append(problem)
            text, name = _without_block(text, inside)
            unparsed += [name] if name else []
            continue
        if deepest := _too_deep(tree):
            place = Place(file, deepest.meta.line, deepest.meta.column)
            problems.append(Problem(place, f"nested more than {limits.RULE_NESTING} levels deep"))
            break
        builder = Builder(file, _comments(text))
        functionalities, examples = builder.build(tree)
        return RuleFile(functionalities, examples, (*problems, *builder.problems), tuple(unparsed))
    unparsed += [block[1] for block in _BLOCK_START.finditer(text) if block[1]]
    return RuleFile(problems=tuple(problems), unparsed=tuple(unparsed))


def _refusal(text: str, file: str) -> Problem | None:
    if len(text) > limits.RULE_FILE_BYTES:
        return Problem(Place(file, 1, 1), f"over the limit of {limits.RULE_FILE_BYTES / 1e6:g} MB for a rule file")
    if stated := _VERSION.search(text):
        try:
            check_version(int(stated[1]), VERSION, "CONCISE")
        except InputError as error:
            return Problem(Place(file, text.count("\n", 0, stated.start()) + 1, 1), str(error))
    return None


def _comments(text: str) -> list[Token]:
    return [token for token in _lark().lex(text, dont_ignore=True) if token.type == "COMMENT"]


def _without_block(text: str, inside: int) -> tuple[str, str | None]:
    blocks = list(_BLOCK_START.finditer(text))
    own = next((block for block in reversed(blocks) if block.start() <= inside), None)
    start = own.start() if own else 0
    end = next((block.start() for block in blocks if block.start() > inside), len(text))
    return text[:start] + re.sub(r"[^\n]", " ", text[start:end]) + text[end:], own[1] if own else None


def _too_deep(tree: Tree[Token]) -> Tree[Token] | None:
    waiting = [(tree, 0)]
    while waiting:
        node, depth = waiting.pop()
        depth += node.data in _NESTING_RULES
        if depth > limits.RULE_NESTING:
            return node
        waiting += [(child, depth) for child in node.children if isinstance(child, Tree)]
    return None
