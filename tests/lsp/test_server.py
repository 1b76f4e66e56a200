"""The language server, through pygls's client and a real process."""

import asyncio
import sys
from pathlib import Path

from lsprotocol import types
from pygls.lsp.client import LanguageClient
from pygls.uris import to_fs_path

URI = "file:///lab/mine.concise"
TEXT = """CONCISE 2
SUBFUNCTIONALITY MINE OF ESTER "mine"
  STRUCTURE "C(=O)O"
  PRIOR -2
  * Its own band.
  own: IF ANY PEAK IN BAND "ester C=O stretch" THEN WEIGH +3 ASSIGN END
  * Its parent's.
  low: IF ESTER.carbonyl IN 1700-1720 AND own IN 1700-1720 THEN WEIGH -1 END
END
"""


def at(word, offset=1):
    before = TEXT[: TEXT.index(word) + offset].split("\n")
    return types.TextDocumentIdentifier(URI), types.Position(len(before) - 1, len(before[-1]))


def line_at(location):
    return Path(to_fs_path(location.uri)).read_text(encoding="utf-8").split("\n")[location.range.start.line]


async def edit():
    client, published = LanguageClient("editor", "1"), asyncio.Queue()
    client.feature(types.TEXT_DOCUMENT_PUBLISH_DIAGNOSTICS)(lambda params: published.put_nowait(params.diagnostics))
    await client.start_io(sys.executable, "-m", "expertir", "lsp", "--stdio")
    await client.initialize_async(types.InitializeParams(types.ClientCapabilities()))
    client.initialized(types.InitializedParams())

    async def hover(word):
        return (await client.text_document_hover_async(types.HoverParams(*at(word)))).contents.value

    async def offered(word, offset):
        return {
            item.label
            for item in await client.text_document_completion_async(types.CompletionParams(*at(word, offset)))
        }

    async def defined(word):
        return await client.text_document_definition_async(types.DefinitionParams(*at(word)))

    try:
        broken = TEXT.replace("ester C=O", "estr C=O")
        client.text_document_did_open(
            types.DidOpenTextDocumentParams(types.TextDocumentItem(URI, "concise", 1, broken))
        )
        (problem,) = await published.get()
        assert "did you mean" in problem.message
        assert (problem.range.start.line, problem.range.start.character, problem.severity) == (5, 22, 1)
        change = types.TextDocumentContentChangeWholeDocument(TEXT)
        client.text_document_did_change(
            types.DidChangeTextDocumentParams(types.VersionedTextDocumentIdentifier(2, URI), [change])
        )
        assert not await published.get()

        assert "ester C=O stretch" in await offered("ester C=O", 3)
        assert "ESTER.carbonyl" in await offered("ESTER.carbonyl", 6)
        assert {"KETONE", "own"} <= await offered("own IN", 0)
        assert not await offered("Its own", 3)
        assert "condensed: 17" in await hover("ester C=O")
        assert "vapor: " in await hover("ESTER.carbonyl")
        assert "unmeasured" in await hover("own IN")
        assert "ester C=O stretch:" in line_at(await defined("ester C=O"))
        assert "FUNCTIONALITY ESTER " in line_at(await defined('ESTER "mine'))
        own = await defined("own IN")
        assert (own.uri, own.range.start.line) == (URI, 5)
    finally:
        await asyncio.wait_for(client.shutdown_async(None), 20)
        client.exit(None)
        await asyncio.wait_for(client.stop(), 20)


def test_an_editor_gets_problems_completions_hovers_and_definitions():
    asyncio.run(asyncio.wait_for(edit(), 120))
