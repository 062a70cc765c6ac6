"""`poncelet serve`."""

import sys
from contextlib import suppress
from typing import Annotated

import typer

from poncelet import extras
from poncelet.cli.options import help_for
from poncelet.cli.terminal import Terminal


def serve(
    context: typer.Context,
    port: Annotated[int, typer.Option("--port", metavar="N", min=0, max=65535, help=help_for("port"))] = 8000,
) -> int:
    terminal: Terminal = context.obj
    for package in ("starlette", "uvicorn", "tomli_w"):
        extras.require(package, "web")
    import threading
    import webbrowser

    from poncelet.web import server

    listener = server.listen(port)
    address = f"http://{server.HOST}:{listener.getsockname()[1]}/"
    terminal.say("cli.serving", address=address)
    if sys.stdout.isatty():
        # Apart, because a text browser would otherwise wait for a server that has not started.
        threading.Thread(target=webbrowser.open, args=[address], daemon=True).start()
    with suppress(KeyboardInterrupt):
        server.run(listener)
    return 0
