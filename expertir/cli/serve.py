"""expertir serve"""

import webbrowser
from contextlib import closing
from pathlib import Path
from typing import Annotated

import typer

from expertir.cli.shared import options as opt
from expertir.cli.shared.terminal import say

app = opt.new_app()


@app.command()
def serve(
    port: Annotated[int, typer.Option(min=0, max=65535, metavar="N", help="The port; 0 takes any free one.")] = 8470,
    no_browser: Annotated[bool, typer.Option("--no-browser", help="Do not open a browser.")] = False,
    folder: Annotated[
        Path, typer.Option("--folder", metavar="FOLDER", help="The only folder that the pages can read and write.")
    ] = Path(),
    rules: opt.Rules = None,
    libraries: opt.Libraries = None,
) -> None:
    """Open the workbench in a browser: consult, search, edit rules and teach. It listens on 127.0.0.1 only.

    Example: expertir serve --folder lab/ --library lab.irlib
    """
    from expertir.web.bench import Bench
    from expertir.web.server import Server

    bench = Bench(folder, rules or (), libraries or ())
    server = Server(bench, port)
    say(f"Working folder: {bench.folder.root}")
    print(f"The workbench is at {server.address} (Ctrl-C stops it)", flush=True)
    if not no_browser:
        webbrowser.open(server.address)
    with closing(server):
        server.run()
