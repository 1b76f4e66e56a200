"""expertir lsp"""

from importlib.util import find_spec
from typing import Annotated

import typer

from expertir.cli.shared import options as opt
from expertir.errors import UsageError

app = opt.new_app()


@app.command()
def lsp(
    rules: opt.Rules = None,
    stdio: Annotated[
        bool, typer.Option("--stdio", help="Accepted for editors that pass it; it is the only way.")
    ] = True,
) -> None:
    """Serve an editor on stdin and stdout: problems in rule files as you type, completion, hover and definitions.

    Example: expertir lsp --rules my-bands.yaml
    """
    if not find_spec("pygls"):
        raise UsageError('the language server needs pygls; in a clone, run: pip install ".[lsp]"')
    from expertir.lsp.server import make_server

    make_server(rules or ()).start_io()
