"""Finds the subcommand, and turns a user's mistake into one line and exit status 2."""

import importlib
import io
import os
import sys

import typer

from radio_monitor.errors import UserError
from radio_monitor.operations.logs import print_error, start_logging

# Each is a module of this package with a `command`: a function, or a Typer for a command with subcommands.
COMMANDS = (
    "demo",
    "listen",
    "replay",
    "transcribe",
    "parse",
    "serve",
    "incidents",
    "search",
    "report",
    "revise",
    "export",
    "backup",
    "drill",
    "init",
    "doctor",
    "devices",
    "models",
    "profile",
    "users",
    "worker",
)


def _about() -> None:
    """Listens to fireground radio, picks out MAYDAYs and benchmarks, and alerts when one is late."""


def _build_app(arguments: list[str]) -> typer.Typer:
    app = typer.Typer(add_completion=False, pretty_exceptions_enable=False)
    app.callback()(_about)
    # Only the command asked for is imported: the others' libraries take seconds to load.
    for name in arguments[:1] if arguments[0] in COMMANDS else COMMANDS:
        command = importlib.import_module(f"radio_monitor.cli.{name}").command
        if isinstance(command, typer.Typer):
            app.add_typer(command, name=name)
        else:
            app.command(name)(command)
    return app


def run(arguments: list[str]) -> int:
    """Run one command line and return its exit status."""
    arguments = arguments or ["--help"]
    try:
        status = _build_app(arguments)(arguments, prog_name="radio-monitor", standalone_mode=False)
    except BrokenPipeError:
        os.dup2(os.open(os.devnull, os.O_WRONLY), sys.stdout.fileno())
        return 0
    except (typer.Abort, KeyboardInterrupt):
        return 130
    except UserError as error:
        return _fail(str(error))
    except OSError as error:
        return _fail(f"{error.filename}: {error.strerror}" if error.filename else str(error))
    except Exception as error:
        # Usage errors are Click's, whose classes Typer does not export.
        if not hasattr(error, "format_message"):
            raise
        return _fail(error.format_message())
    return status if isinstance(status, int) else 0


def _fail(message: str) -> int:
    print_error(message)
    return 2


def main() -> None:
    # Set before NumPy loads. Its spare threads would only spin, on the cores that the recogniser needs.
    os.environ.setdefault("OPENBLAS_NUM_THREADS", "1")
    start_logging()
    for stream in (sys.stdout, sys.stderr):
        if isinstance(stream, io.TextIOWrapper):
            stream.reconfigure(errors="backslashreplace")
    sys.exit(run(sys.argv[1:]))
