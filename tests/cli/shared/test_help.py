import re

from tests.commands import every_command


def test_help_shows_no_python_types(cli):
    for name in every_command():
        shown = cli(*name.split(), "--help").out
        assert (name, re.findall(r"(?i)<(?:list|tuple|path|str|int|float)\b.*>|\{[A-Z_]+\}", shown)) == (name, [])
    assert re.search(r"\n  PATH +Spectrum files", cli("info", "--help").out)
