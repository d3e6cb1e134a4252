"""The command that opens the workbench."""

from pathlib import Path
from typing import Annotated

from typer import Argument, Option

from c3rules.api.arguments import open_rulebook
from c3rules.api.rulebook import example_filing
from c3rules.cli.common import RulebookPath
from c3rules.core.extras import require


def serve(
    filing: Annotated[
        Path | None, Argument(metavar="[FILING]", help="The example, if none is named.")
    ] = None,
    port: Annotated[
        int, Option(metavar="N", min=0, max=65535, help="With 0, any free port.")
    ] = 8027,
    rulebook: RulebookPath = None,
) -> None:
    """Try proposals in a browser, on this machine alone."""
    require("workbench", "starlette", "uvicorn", "python_multipart")
    from c3rules.workbench import server
    from c3rules.workbench.session import Session

    book = open_rulebook(rulebook)
    session = Session(filing or example_filing(book), book)
    server.serve(session, port, lambda url: print(f"Open {url} and stop with Ctrl+C.", flush=True))
