"""`radio-monitor users`: who may use a console that other machines can reach."""

import json
import sys
from dataclasses import asdict
from pathlib import Path
from typing import Annotated

import typer

from radio_monitor.cli.config import load_config
from radio_monitor.cli.options import ConfigOption, DataDirOption, JsonOption, ProfileOption
from radio_monitor.console.accounts import MAX_PASSWORD_CHARS, Accounts, Role
from radio_monitor.files.textfile import decode_text

command = typer.Typer(help="Add, list and remove the console's logins and programs' tokens.")

NameArgument = Annotated[str, typer.Argument(help="It is recorded beside everything that they do.")]


def _accounts(config: Path | None, profile: str | None, data_dir: Path | None) -> Accounts:
    return Accounts(load_config(config, profile=profile, data_dir=data_dir).data_dir)


def _read_password() -> str:
    """Never from an argument, which other users of the machine could see."""
    if sys.stdin.isatty():
        return str(typer.prompt("Password", hide_input=True, confirmation_prompt=True, err=True))
    text = decode_text(sys.stdin.buffer.read(8 * MAX_PASSWORD_CHARS), "standard input")
    return text.partition("\n")[0].rstrip("\r")


@command.command()
def add(
    name: NameArgument,
    role: Annotated[Role, typer.Option(help="A viewer can only watch and listen.")] = "operator",
    token: Annotated[bool, typer.Option("--token", help="For a program: print a token instead.")] = False,
    profile: ProfileOption = None,
    data_dir: DataDirOption = None,
    config: ConfigOption = None,
    as_json: JsonOption = False,
) -> None:
    """Add a login. The password is asked for, or read from standard input."""
    accounts = _accounts(config, profile, data_dir)
    if token:
        secret = accounts.add_program(name, role)
        print(
            json.dumps({"name": name, "role": role, "kind": "program", "token": secret})
            if as_json
            else secret
        )
        print(f"Added {name} as {role}. The token cannot be shown again.", file=sys.stderr)
        return
    accounts.add_person(name, role, _read_password())
    print(
        json.dumps({"name": name, "role": role, "kind": "person"}) if as_json else f"Added {name} as {role}."
    )


@command.command("list")
def list_accounts(
    profile: ProfileOption = None,
    data_dir: DataDirOption = None,
    config: ConfigOption = None,
    as_json: JsonOption = False,
) -> None:
    """List the logins and tokens."""
    accounts = _accounts(config, profile, data_dir).all()
    width = max((len(account.name) for account in accounts), default=0)
    for account in accounts:
        row = f"{account.name:{width}}  {account.role:8}  {account.kind}"
        print(json.dumps(asdict(account)) if as_json else row)
    if not accounts and not as_json:
        print("No users yet. Add one with: radio-monitor users add NAME")


@command.command()
def remove(
    name: NameArgument,
    profile: ProfileOption = None,
    data_dir: DataDirOption = None,
    config: ConfigOption = None,
    as_json: JsonOption = False,
) -> None:
    """Remove a login or token. Its open consoles and streams close within seconds."""
    _accounts(config, profile, data_dir).remove(name)
    print(json.dumps({"removed": name}) if as_json else f"Removed {name}.")
