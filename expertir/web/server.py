"""The HTTP side: a page names an action, and gets back the whole view as it then stands."""

import gc
import io
import logging
from dataclasses import asdict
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
from expertir.web.pages import render
from expertir.web.progress import Progress
from expertir.web.state import Tab
from expertir.web.tabs import Seat, Tabs
from expertir.web.views.rules import first_editing

_ENVELOPE_BYTES = 100_000
_THREADS = 8
_FORGOTTEN = "The workbench no longer knows this tab, which starts afresh. Unsaved rule edits wait under Rules."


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
        """Until Ctrl-C."""
        logging.getLogger("waitress.queue").setLevel(logging.ERROR)
        self._warm_up()
        gc.freeze()  # or every collection walks through the rules and the libraries again
        self._server.run()

    def close(self) -> None:
        self._server.task_dispatcher.shutdown()
        self._server.close()

    def _warm_up(self) -> None:
        """Loads the network and scipy while the browser starts; its first request waits at the open port."""
        self._bench.assessor.review(Consultation.start(starter_spectrum(starter_names()[0]), self._bench.rules))


class _InMemory(Request):
    def _get_file_stream(self, *_: object, **__: object) -> IO[bytes]:
        return io.BytesIO()


def create_app(bench: Bench) -> Flask:
    app, tabs = Flask(__name__), Tabs()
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
        seat = tabs.find(request.headers.get("Tab", ""))
        said = [_FORGOTTEN] if not seat and name != "page.load" else []
        # Every page load gets a seat of its own, so a reloaded tab keeps its work and a duplicated one has a copy.
        if not seat or name == "page.load":
            seat = tabs.add(seat.tab if seat else Tab(first_editing(bench)))
        with seat.lock:
            seat.progress = Progress()
            call = Call(bench, seat.id, request.form, request.files.get("file"), seat.progress, said)
            return jsonify(tab=seat.id, upload_limit=limits.UPLOAD_BYTES, **_answer(name, call, seat))

    @app.post("/progress")
    def progress() -> Response:
        seat = tabs.find(request.headers.get("Tab", ""))
        if seat and "stop" in request.form:
            seat.progress.stopped = True
        return jsonify(asdict(seat.progress if seat else Progress()))

    return app


def _answer(name: str, call: Call, seat: Seat) -> dict[str, object]:
    """The tab changes only once its new state has been shown without error."""
    try:
        if name not in ACTIONS:
            raise UsageError(f"there is no action {name}; reload the page")
        outcome = ACTIONS[name](call, seat.tab)
        if isinstance(outcome, Download):
            message = " ".join([f"{outcome.name} is with your browser's downloads.", *call.said])
            return {"download": asdict(outcome), "message": message}
        html = render(call, outcome)
    except ExpertirError as error:
        return {"error": str(error)}
    except OSError as error:
        return {"error": f"{error.filename or 'the working folder'}: {error.strerror or error}"}
    seat.tab = outcome
    return {"html": html, "message": " ".join(call.said)}
