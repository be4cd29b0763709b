"""Lists sound cards, and captures from one as a program of its own.

PortAudio sees a card that was plugged in again only when it is restarted, which ends all its streams in
the process. A process for each card keeps that, and a driver that hangs, from the other feeds.
"""

import json
import queue
import sys
from dataclasses import dataclass
from typing import Any

from radio_monitor.errors import UserError
from radio_monitor.feeds.health import STALL_S

BLOCK_S = 0.05


@dataclass(frozen=True, slots=True)
class Card:
    index: int
    name: str
    host_api: str
    inputs: int
    outputs: int
    rate_hz: int
    default_input: bool


def _portaudio() -> Any:
    try:
        import sounddevice
    except OSError:
        raise UserError(
            "sound cards need PortAudio: install it (Debian and Ubuntu: sudo apt install libportaudio2)"
        ) from None
    return sounddevice


def list_cards() -> list[Card]:
    sounddevice = _portaudio()
    return [
        Card(
            card["index"],
            card["name"],
            sounddevice.query_hostapis(card["hostapi"])["name"],
            card["max_input_channels"],
            card["max_output_channels"],
            round(card["default_samplerate"]),
            card["index"] == sounddevice.default.device[0],
        )
        for card in sounddevice.query_devices()
    ]


def find_input(wanted: str, cards: list[Card]) -> Card:
    """By index, by whole name, or by part of a name. With nothing wanted, the default."""
    inputs = [card for card in cards if card.inputs]
    if wanted.isdecimal():
        matches = [card for card in inputs if card.index == int(wanted)]
    else:
        matches = [card for card in inputs if card.name.lower() == wanted.lower()]
        if not matches and wanted in ("", "default"):
            matches = [card for card in inputs if card.default_input]
        elif not matches:
            matches = [card for card in inputs if wanted.lower() in card.name.lower()]
    if not matches:
        raise UserError("no such sound input; `radio-monitor devices` lists them")
    # Windows lists each card once for every host API.
    rivals = [card.name for card in matches if card.host_api == matches[0].host_api]
    if len(rivals) > 1:
        raise UserError(f"several sound inputs match: {'; '.join(rivals)}")
    return matches[0]


def _capture(wanted: str) -> None:
    """Write one line of JSON that describes the audio, and then the audio as s16le."""
    sounddevice = _portaudio()
    cards = list_cards()
    card = find_input(wanted, cards)
    channels = min(card.inputs, 2)
    blocks: queue.SimpleQueue[bytes] = queue.SimpleQueue()
    try:
        stream = sounddevice.RawInputStream(
            device=card.index,
            samplerate=card.rate_hz,
            channels=channels,
            dtype="int16",
            blocksize=round(BLOCK_S * card.rate_hz),
            callback=lambda data, *_: blocks.put(bytes(data)),
        )
        stream.start()
    except sounddevice.PortAudioError as error:
        raise UserError(f"{card.name} cannot be opened: {error.args[0]}") from None
    # Indexes shift when cards come and go, so the name is the better way back, if it is the only one.
    twins = [other for other in cards if (other.name, other.host_api) == (card.name, card.host_api)]
    header = {
        "find_as": card.name if len(twins) == 1 else wanted,
        "rate_hz": card.rate_hz,
        "channels": channels,
    }
    data = json.dumps(header).encode() + b"\n"
    while True:
        sys.stdout.buffer.write(data)
        sys.stdout.buffer.flush()
        try:
            data = blocks.get(timeout=STALL_S)
        except queue.Empty:
            raise UserError(f"{card.name} has stopped giving audio") from None


if __name__ == "__main__":
    try:
        _capture(sys.argv[1])
    except (UserError, BrokenPipeError) as problem:
        sys.exit(str(problem))
