"""Keeps other sites away from the workbench, and the workbench away from other sites."""

from flask import Response, request

_LOCAL_NAMES = ("127.0.0.1", "localhost")
_HEADERS = {
    "Content-Security-Policy": "default-src 'none'; script-src 'self'; style-src 'self'; img-src 'self' data:; "
    "connect-src 'self'; base-uri 'none'; form-action 'none'; frame-ancestors 'none'",
    "Cross-Origin-Resource-Policy": "same-origin",
    "X-Content-Type-Options": "nosniff",
}


def refuse_strangers() -> Response | None:
    """Return a refusal if the Origin or the Host is another site's, and None for the workbench's own pages."""
    port = request.environ["SERVER_PORT"]
    host = request.headers.get("Host", "").lower()
    ours = [f"{name}:{port}" for name in _LOCAL_NAMES]
    if port == "80":
        ours += _LOCAL_NAMES
    if host not in ours:
        return Response(f"The workbench answers only at http://127.0.0.1:{port}/\n", 403, mimetype="text/plain")
    origin = request.headers.get("Origin")
    if origin != f"http://{host}" and (origin is not None or request.method not in ("GET", "HEAD")):
        return Response("The workbench answers only its own pages.\n", 403, mimetype="text/plain")
    return None


def confine(response: Response) -> Response:
    response.headers.update(_HEADERS)
    return response
