"""Name search as in IRIS: fragments joined by AND, OR, NOT and brackets, in either case.

NOT binds tightest, then AND, then OR. Fragments side by side must all be there. Quotes make one fragment of text
with spaces, brackets or an operator's word in it.
"""

import re
from collections.abc import Callable

from expertir import limits
from expertir.errors import UsageError

Test = Callable[[str], bool]

_TOKEN = re.compile(r'"[^"]*"?|[()]|[^\s()"]+')


def parse_name_query(query: str) -> Test:
    """Return a function that says whether a name fits the query. Raise UsageError if the query is malformed."""
    if len(query) > limits.NAME_QUERY_CHARACTERS:
        raise UsageError(f"a name search is limited to {limits.NAME_QUERY_CHARACTERS:,} characters")
    parser = _Parser(query)
    test = parser.alternatives(depth=0)
    if parser.next:
        raise parser.error("this bracket was never opened")
    return lambda name: test(name.casefold())


class _Parser:
    def __init__(self, query: str) -> None:
        self._query = query
        self._tokens = list(_TOKEN.finditer(query))[::-1]

    @property
    def next(self) -> str:
        return self._tokens[-1][0].casefold() if self._tokens else ""

    def error(self, problem: str) -> UsageError:
        column = self._tokens[-1].start() if self._tokens else len(self._query)
        return UsageError(f"name search: {problem}\n  {self._query}\n  {' ' * column}^")

    def alternatives(self, depth: int) -> Test:
        tests = [self._requirements(depth)]
        while self._take("or"):
            tests.append(self._requirements(depth))
        return lambda name: any(test(name) for test in tests)

    def _requirements(self, depth: int) -> Test:
        tests = [self._operand(depth)]
        while self._take("and") or self.next not in ("", "or", ")"):
            tests.append(self._operand(depth))
        return lambda name: all(test(name) for test in tests)

    def _operand(self, depth: int) -> Test:
        if depth > limits.NAME_QUERY_NESTING:
            raise self.error(f"nested more than {limits.NAME_QUERY_NESTING} deep")
        if self._take("not"):
            negated = self._operand(depth + 1)
            return lambda name: not negated(name)
        if self._take("("):
            inner = self.alternatives(depth + 1)
            if not self._take(")"):
                raise self.error("a closing bracket is missing")
            return inner
        if self.next in ("", "and", "or", ")", '""'):
            raise self.error("part of a name is expected here")
        if self.next.count('"') == 1:
            raise self.error("this quote is never closed")
        fragment = self._tokens.pop()[0].casefold().strip('"')
        return lambda name: fragment in name

    def _take(self, word: str) -> bool:
        if found := self.next == word:
            self._tokens.pop()
        return found
