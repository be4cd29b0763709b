"""`radio-monitor drill`: speak a transcript into a radio-sounding recording."""

import json
import sys
from collections.abc import Sequence
from pathlib import Path
from typing import TYPE_CHECKING, Annotated

import typer

from radio_monitor.cli.options import ConfigOption, DataDirOption, JsonOption, ModelOption, ProfileOption
from radio_monitor.errors import UserError
from radio_monitor.feeds.transcript import parse_clock, read_transcript
from radio_monitor.records.traffic import Transmission

if TYPE_CHECKING:
    from radio_monitor.speech.drill import Take

MAX_DRILL_HOURS = 4
_FASTEST_WORDS_PER_S = 4
_RUN_OUT_S = 1.5


def command(
    script: Annotated[Path, typer.Argument(help="A transcript: MM:SS <Talker> words.")],
    output: Annotated[
        Path, typer.Option("--output", "-o", metavar="FILE", help="A .wav, .flac, .opus or .mp3 file.")
    ],
    until: Annotated[
        str | None, typer.Option(metavar="MM:SS", help="Run on in silence, so that deadlines can pass.")
    ] = None,
    snr: Annotated[float, typer.Option(min=0, max=60, help="Speech over hiss, in dB.")] = 24,
    mask: Annotated[
        list[str] | None, typer.Option(metavar="TALKER", help="This talker wears a facepiece. Repeatable.")
    ] = None,
    json_lines: JsonOption = False,
    profile: ProfileOption = None,
    model: ModelOption = None,
    data_dir: DataDirOption = None,
    config: ConfigOption = None,
) -> None:
    """Speak a transcript into a radio-sounding recording, with a voice for each talker."""
    from radio_monitor.audio.encode import audio_format, write_audio
    from radio_monitor.records.audio import RATE_HZ
    from radio_monitor.speech.drill import mix, perform

    audio_format(output)
    if not output.parent.is_dir():
        raise UserError(f"{output}: there is no folder {output.parent}")
    lines = read_transcript(script)
    until_s = parse_clock(until) if until else 0.0
    _check_length(script, lines, until_s)
    _check_talkers(script, lines, mask or [])

    takes = []
    for take in perform(lines, snr_db=snr, masked=mask or []):
        _show(take, json_lines)
        takes.append(take)
    length_s = max(until_s, takes[-1].end + _RUN_OUT_S)
    write_audio(output, mix(takes, length_s), RATE_HZ)
    if json_lines:
        print(json.dumps({"kind": "drill", "file": str(output), "duration": round(length_s, 2)}), flush=True)
    else:
        print(f"Wrote {output}: {len(takes)} transmission{'s' * (len(takes) != 1)}, {_clock(length_s)}")


def _check_length(script: Path, lines: Sequence[Transmission], until_s: float) -> None:
    talk_s = sum(len(line.text.split()) for line in lines) / _FASTEST_WORDS_PER_S
    if max(lines[-1].t, until_s, talk_s) > MAX_DRILL_HOURS * 3600:
        raise UserError(f"{script}: a drill can last {MAX_DRILL_HOURS} hours at most; times count from 00:00")


def _check_talkers(script: Path, lines: Sequence[Transmission], masked: Sequence[str]) -> None:
    from radio_monitor.speech.drill import cast, talker_key

    for talker in masked:
        if talker_key(talker) not in cast(lines):
            raise UserError(f"--mask {talker}: {script} has no line by <{talker}>")


def _show(take: "Take", json_lines: bool) -> None:
    line = take.line
    if take.t > line.t:
        print(
            f"warning: the line at {_clock(line.t)} starts {take.t - line.t:.1f} s late, "
            "because the one before it is still on the air",
            file=sys.stderr,
        )
    if json_lines:
        times = {"t": round(take.t, 2), "end": round(take.end, 2)}
        print(json.dumps({"kind": "line", **times, "talker": line.talker, "text": line.text}), flush=True)
    else:
        print(f"{_clock(take.t)}-{_clock(take.end)} {f'<{line.talker}> ' if line.talker else ''}{line.text}")


def _clock(seconds: float) -> str:
    return "{:02}:{:02}".format(*divmod(round(seconds), 60))
