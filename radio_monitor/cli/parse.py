"""`radio-monitor parse`: the events in typed words."""

import json
import sys
from collections.abc import Iterator
from io import BufferedReader
from typing import Annotated, cast

import typer

from radio_monitor.alerts.profile_loader import load_profile
from radio_monitor.cli.config import load_config
from radio_monitor.cli.options import ConfigOption, DataDirOption, JsonOption, ModelOption, ProfileOption
from radio_monitor.errors import UserError
from radio_monitor.files.textfile import MAX_TEXT_BYTES, decode_text
from radio_monitor.records.reading import Finding, Reading

MAX_LINE_BYTES = 1_000_000
_WIDE_MARKS = (b"\xff\xfe", b"\xfe\xff")


def command(
    words: Annotated[
        list[str] | None,
        typer.Argument(metavar="[TEXT]", help="One transmission. With none, each line of standard input."),
    ] = None,
    explain: Annotated[bool, typer.Option("--explain", help="Show the phrase behind each event.")] = False,
    profile: ProfileOption = None,
    model: ModelOption = None,
    data_dir: DataDirOption = None,
    config: ConfigOption = None,
    as_json: JsonOption = False,
) -> None:
    """Show the events in a text, or in each line of standard input on its own."""
    parser = load_profile(
        load_config(config, profile=profile, model=model, data_dir=data_dir).profile
    ).parser()
    for text in [" ".join(words)] if words and words != ["-"] else _input_lines():
        # An argument in the wrong code page holds surrogates, which cannot be printed.
        text = text.encode(errors="replace").decode()
        reading = parser.read(text)
        print(
            _as_json(text, reading, explain) if as_json else _for_people(text, reading, explain), flush=True
        )


def _input_lines() -> Iterator[str]:
    """Each line as soon as it comes, so that another program can hold a conversation with this one."""
    if sys.stdin is None:
        raise UserError("give a TEXT, or lines on standard input")
    stream = cast(BufferedReader, sys.stdin.buffer)
    start = stream.peek(4)[:4]
    # UTF-16 and UTF-32 cannot be cut at a newline byte.
    is_wide = start.startswith(_WIDE_MARKS) or b"\0" in start
    limit, read = (MAX_TEXT_BYTES, stream.read) if is_wide else (MAX_LINE_BYTES, stream.readline)
    while data := read(limit + 1):
        if len(data) > limit:
            raise UserError(f"standard input: {'the text' if is_wide else 'a line'} is over {limit:,} bytes")
        try:
            text = decode_text(data, "standard input")
        except UserError:
            # One damaged line must not hide the events in it or after it.
            text = data.decode(errors="replace").replace("\r\n", "\n")
        yield from text.removesuffix("\n").split("\n")


def _as_json(text: str, reading: Reading, explain: bool) -> str:
    events = [
        {"type": finding.type, "fields": finding.fields}
        | ({"repaired": True} if finding.repaired else {})
        | ({"phrase": finding.phrase} if explain else {})
        for finding in reading.findings
    ]
    call_up = {"talker": reading.talker, "addressees": reading.addressees} if explain else {}
    return json.dumps({"text": text, "events": events, **call_up})


def _for_people(text: str, reading: Reading, explain: bool) -> str:
    lines = [text]
    if explain and (reading.talker or reading.addressees):
        lines.append(f"  from {reading.talker or 'unknown'} to {', '.join(reading.addressees) or 'unknown'}")
    for finding in reading.findings:
        lines.append(f"  {_described(finding)}")
        if explain:
            lines.append(f"    phrase: {finding.phrase}")
    if not reading.findings:
        lines.append("  no events")
    shown = "\n".join("".join(each if each.isprintable() else " " for each in line) for line in lines)
    return shown.encode(sys.stdout.encoding, "replace").decode(sys.stdout.encoding)


def _described(finding: Finding) -> str:
    fields = [
        f"{name}: {', '.join(map(str, value)) if isinstance(value, list) else value}"
        for name, value in finding.fields.items()
    ]
    return "  ".join([finding.type, "; ".join(fields), "(repaired)" if finding.repaired else ""]).rstrip()
