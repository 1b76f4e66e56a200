"""The protocol side: problems as you type, completion, hover and go to definition."""

import re
from collections.abc import Sequence
from contextlib import suppress
from pathlib import Path

from lsprotocol import types
from pygls.lsp.server import LanguageServer
from pygls.uris import from_fs_path
from pygls.workspace import TextDocument

from expertir import __version__
from expertir.concise.bands import Band
from expertir.concise.linker import link
from expertir.concise.loader import builtin_texts, layers_of, load_rules
from expertir.concise.problems import Problem
from expertir.errors import InputError
from expertir.lsp import symbols
from expertir.resources import data_folder


class RuleServer(LanguageServer):
    """Open files are laid over the built-in rules and `paths`. While they have errors, the last good rules serve."""

    def __init__(self, paths: Sequence[Path]) -> None:
        super().__init__("expertir", __version__, text_document_sync_kind=types.TextDocumentSyncKind.Full)
        self.rules = load_rules(paths)
        self._paths = paths
        self._texts: dict[str, str] = {}
        """Every file of the rules, by the name that places give it. An open file's is its URI."""

    def check(self) -> None:
        """Link all the open files, and publish each one's problems."""
        opened = {uri: one.source.removeprefix("\ufeff") for uri, one in self.workspace.text_documents.items()}
        layers = [builtin_texts(), opened]
        with suppress(InputError):  # a file given with --rules may have been moved since
            layers = [dict(layer) for layer in layers_of(self._paths, opened)]
        rules, problems = link(layers, advise=True)
        if rules:
            self.rules, self._texts = rules, {file: text for layer in layers for file, text in layer.items()}
        for uri in opened:
            document = self.workspace.get_text_document(uri)
            found = [_diagnostic(problem, document) for problem in problems if problem.place.file == uri]
            self.text_document_publish_diagnostics(types.PublishDiagnosticsParams(uri, found))

    def place(self, uri: str, position: types.Position) -> tuple[list[str], int, int]:
        """Return a file's lines, and the row and column of a position in them."""
        document = self.workspace.get_text_document(uri)
        own = document.position_codec.position_from_client_units(document.lines, position)
        return document.source.splitlines(), own.line, own.character

    def location(self, symbol: symbols.Symbol) -> types.Location | None:
        if not isinstance(symbol, Band):
            return _location(symbol.place.file, symbol.place.line - 1, symbol.place.column - 1)
        entry = re.compile(rf"^[ \t]+[\"']?{re.escape(symbol.name)}[\"']?:", re.MULTILINE)
        for file, text in reversed((self._texts or builtin_texts()).items()):
            if file.lower().endswith((".yaml", ".yml")) and (found := entry.search(text)):
                return _location(file, text.count("\n", 0, found.start()), 0)
        return None


def make_server(paths: Sequence[Path] = ()) -> RuleServer:
    """Return a server that has yet to be started."""
    server = RuleServer(paths)

    @server.feature(types.TEXT_DOCUMENT_DID_OPEN)
    @server.feature(types.TEXT_DOCUMENT_DID_CHANGE)
    def changed(_: types.DidOpenTextDocumentParams | types.DidChangeTextDocumentParams) -> None:
        server.check()

    @server.feature(types.TEXT_DOCUMENT_DID_CLOSE)
    def closed(params: types.DidCloseTextDocumentParams) -> None:
        server.text_document_publish_diagnostics(types.PublishDiagnosticsParams(params.text_document.uri, []))
        server.check()

    @server.feature(types.TEXT_DOCUMENT_COMPLETION, types.CompletionOptions(trigger_characters=['"', "."]))
    def complete(params: types.CompletionParams) -> list[types.CompletionItem]:
        lines, row, column = server.place(params.text_document.uri, params.position)
        items = []
        for text, detail, start in symbols.suggestions(lines, row, column, server.rules):
            first = types.Position(row, max(params.position.character - (column - start), 0))
            edit = types.TextEdit(types.Range(first, params.position), text)
            items.append(types.CompletionItem(text, detail=detail, text_edit=edit))
        return items

    @server.feature(types.TEXT_DOCUMENT_HOVER)
    def hover(params: types.HoverParams) -> types.Hover | None:
        symbol = symbols.symbol_at(*server.place(params.text_document.uri, params.position), server.rules)
        if symbol is None:
            return None
        return types.Hover(types.MarkupContent(types.MarkupKind.PlainText, symbols.described(symbol, server.rules)))

    @server.feature(types.TEXT_DOCUMENT_DEFINITION)
    def definition(params: types.DefinitionParams) -> types.Location | None:
        symbol = symbols.symbol_at(*server.place(params.text_document.uri, params.position), server.rules)
        return None if symbol is None else server.location(symbol)

    return server


def _diagnostic(problem: Problem, document: TextDocument) -> types.Diagnostic:
    """Return the problem as a mark on the word that it points at."""
    row, column = problem.place.line - 1, problem.place.column - 1
    word = re.match(r'BAND\s+"[^"]*"|\S*', problem.source_line[column:])
    span = types.Range(types.Position(row, column), types.Position(row, column + max(word.end() if word else 0, 1)))
    severity = types.DiagnosticSeverity.Warning if problem.warning else types.DiagnosticSeverity.Error
    marked = document.position_codec.range_to_client_units(document.lines, span)
    return types.Diagnostic(marked, problem.message, severity, source="expertir")


def _location(file: str, row: int, column: int) -> types.Location:
    path = data_folder("rules").parent / file if file in builtin_texts() else Path(file).resolve()
    uri = file if re.match(r"[a-z][a-z+.-]+:", file) else from_fs_path(str(path))
    return types.Location(uri or file, types.Range(types.Position(row, column), types.Position(row, column)))
