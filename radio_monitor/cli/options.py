"""Options that several commands share."""

from pathlib import Path
from typing import Annotated

import typer

ProfileOption = Annotated[
    str | None, typer.Option("--profile", metavar="NAME_OR_FILE", help="The department's rules and wording.")
]
ModelOption = Annotated[
    str | None,
    typer.Option(
        "--model", metavar="NAME_OR_DIR", help="A Whisper size, a Hugging Face id or a CTranslate2 folder."
    ),
]
DataDirOption = Annotated[
    Path | None, typer.Option("--data-dir", metavar="DIR", help="Where incidents and audio are kept.")
]
ConfigOption = Annotated[Path | None, typer.Option("--config", metavar="FILE", help="The site's settings.")]
JsonOption = Annotated[bool, typer.Option("--json", help="Print JSON Lines, for programs.")]
HostOption = Annotated[
    str | None, typer.Option("--host", help="The console's address. Any but loopback needs a login.")
]
PortOption = Annotated[int | None, typer.Option("--port", min=0, max=65535, help="The console's port.")]
NoConsoleOption = Annotated[bool, typer.Option("--no-console", help="Do not serve the console.")]
