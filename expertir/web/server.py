"""The HTTP side: a page names an action, and gets back the whole view as it then stands."""

import gc
import io
import logging
from dataclasses import asdict, replace
from typing import IO, Any

from flask import Flask, Request, Response, jsonify, request
from waitress.server import create_server

from expertir import limits
from expertir.errors import ExpertirError, InputError, UsageError
from expertir.formats.collections.starter import starter_names, starter_spectrum
from expertir.interpreter.consultation import Consultation
from expertir.web import safety
from expertir.web.bench import Bench
from expertir.web.calls import ACTIONS, Call, Download
from expertir.web.messages import for_page
from expertir.web.pages import render
from expertir.web.progress import Progress
from expertir.web.state import Tab
from expertir.web.storage.entries import with_open_one_filed
from expertir.web.storage.tab_rows import load_tab, save_tab
from expertir.web.tabs import Seat, Tabs
from expertir.web.views.page import place_of
from expertir.web.views.rules import first_editing

_ENVELOPE_BYTES = 100_000
_THREADS = 8
_FORGOTTEN = "This working folder holds no work of this tab, which starts afresh."


class Server:
    def __init__(self, bench: Bench, port: int) -> None:
        self._bench = bench
        most = limits.UPLOAD_BYTES + _ENVELOPE_BYTES
        try:  # the overflow sizes keep uploads and answers out of temporary files
            self._server: Any = create_server(
                create_app(bench),
                host="127.0.0.1",
                port=port,
                threads=_THREADS,
                max_request_body_size=most,
                inbuf_overflow=2 * most,
                outbuf_overflow=2 * most,
            )
        except OSError as error:
            reason = (error.strerror or "it cannot be used").lower()
            raise InputError(f"port {port}: {reason}; choose another with --port") from error
        self.address = f"http://{self._server.effective_host}:{self._server.effective_port}/"

    def run(self) -> None:
        """Answer requests until Ctrl-C."""
        logging.getLogger("waitress.queue").setLevel(logging.ERROR)
        self._warm_up()
        gc.freeze()  # or every collection walks through the rules and the libraries again
        self._server.run()

    def close(self) -> None:
        self._server.task_dispatcher.shutdown()
        self._server.close()
        self._bench.store.close()

    def _warm_up(self) -> None:
        """Load the network and scipy while the browser starts; its first request waits at the open port."""
        consultation = Consultation.start(starter_spectrum(starter_names()[0]), self._bench.rules)
        self._bench.in_use(None).assessor.review(consultation)


class _InMemory(Request):
    def _get_file_stream(self, *_: object, **__: object) -> IO[bytes]:
        return io.BytesIO()


def create_app(bench: Bench) -> Flask:
    app, tabs = Flask(__name__), Tabs(bench)
    app.request_class = _InMemory
    app.config["MAX_CONTENT_LENGTH"] = limits.UPLOAD_BYTES + _ENVELOPE_BYTES
    app.config["MAX_FORM_MEMORY_SIZE"] = limits.UPLOAD_BYTES
    app.before_request(safety.refuse_strangers)
    app.after_request(safety.confine)

    @app.get("/")
    def shell() -> Response:
        return app.send_static_file("index.html")

    @app.post("/do/<name>")
    def act(name: str) -> Response:
        said: list[str] = []
        seat = _seat(bench, tabs, name == "page.load", said)
        with seat.lock:
            seat.progress = Progress()
            call = Call(bench, seat.id, request.form, request.files.getlist("file"), seat.progress, said)
            return jsonify(tab=seat.id, upload_limit=limits.UPLOAD_BYTES, **_answer(name, call, seat))

    @app.post("/progress")
    def progress() -> Response:
        seat = tabs.in_memory(request.headers.get("Tab", ""))
        if seat and "stop" in request.form:
            seat.progress.stopped = True
        return jsonify(asdict(seat.progress if seat else Progress()))

    return app


def _seat(bench: Bench, tabs: Tabs, loading: bool, said: list[str]) -> Seat:
    """Return the seat of the page that asks.

    A reloaded page keeps its own, and a duplicated one gets a copy. The first new page after a start gets a copy of
    the latest work.
    """
    tab = None
    try:
        if seat := tabs.find(request.headers.get("Tab", "")):
            return tabs.add(Seat(seat.tab)) if loading and "reloaded" not in request.form else seat
        if not loading:
            said.append(_FORGOTTEN)
        elif tabs.untouched and (stored := bench.store.tabs()):
            tab = load_tab(bench, stored[0].id)
            said.append(f"This is your work as it stood on {stored[0].used:%d %b at %H:%M}.")
    except ExpertirError as error:
        said.append(f"Your earlier work could not be opened, and is left as it is: {error}.")
    return tabs.add(Seat(tab or Tab(first_editing(bench))))


def _answer(name: str, call: Call, seat: Seat) -> dict[str, object]:
    """Run an action and return what the page needs. The tab changes only once it has been shown without error."""
    try:
        if name not in ACTIONS:
            raise UsageError(f"there is no action {name}; reload the page")
        outcome = ACTIONS[name](call, _with_libraries_checked(call, seat))
        if isinstance(outcome, Download):
            message = " ".join([f"{outcome.name} is with your browser's downloads.", *call.said])
            return {"download": asdict(outcome), "message": for_page(message)}
        tab, html = _shown(call, outcome, must_show=name == "page.load")
    except ExpertirError as error:
        return {"error": for_page(str(error))}
    except OSError as error:
        return {"error": f"{error.filename or 'the working folder'}: {error.strerror or error}"}
    seat.tab, seat.stamps = tab, call.bench.in_use(tab.libraries).stamps
    answer: dict[str, object] = {"html": html, "place": place_of(tab), "message": for_page(" ".join(call.said))}
    try:
        save_tab(call.bench.store, seat.id, tab)
    except InputError as error:
        answer["error"] = f"This step would not outlast a restart: {error}"
    return answer


def _shown(call: Call, tab: Tab, must_show: bool) -> tuple[Tab, str]:
    """Return the tab, with its open spectrum filed, and its page. With `must_show`, Files stands in for a refusal."""
    if tab.view == "mixtures" and tab.consulting and not tab.opening:
        tab = replace(tab, mixing=replace(tab.mixing, analysed=True))
    tab = with_open_one_filed(call.bench.store, tab)
    try:
        return tab, render(call, tab)
    except ExpertirError as error:
        if not must_show:
            raise
        call.said.append(f"{tab.view.capitalize()} could not be shown: {error}.")
        return _shown(call, replace(tab, view="files", opening=False), must_show=False)


def _with_libraries_checked(call: Call, seat: Seat) -> Tab:
    """Return the seat's tab. If a library has changed on disk, say so, and let go of the chosen hit and compound."""
    tab, stamps = seat.tab, call.bench.in_use(seat.tab.libraries).stamps
    if changed := [name for name, stamp in stamps.items() if seat.stamps.get(name, stamp) != stamp]:
        call.said.append(f"{', '.join(changed)} has changed on disk, and has been read again.")
        mixing = replace(tab.mixing, compound="", pair=None)
        return replace(tab, searching=replace(tab.searching, rank=1, k=None), mixing=mixing)
    return tab
