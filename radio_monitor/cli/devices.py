"""`radio-monitor devices`: the sound cards."""

import dataclasses
import json

from rich.console import Console
from rich.table import Table
from rich.text import Text

from radio_monitor.cli.options import ConfigOption, DataDirOption, JsonOption, ModelOption, ProfileOption
from radio_monitor.feeds.sound_cards import list_cards


def command(
    as_json: JsonOption = False,
    profile: ProfileOption = None,
    model: ModelOption = None,
    data_dir: DataDirOption = None,
    config: ConfigOption = None,
) -> None:
    """List the sound cards: inputs to listen to, and outputs for the earpiece."""
    cards = list_cards()
    if as_json:
        for card in cards:
            print(json.dumps({"kind": "device", **dataclasses.asdict(card)}), flush=True)
        return
    if not cards:
        print("No sound card was found.")
        return
    table = Table("Index", "Name", "Inputs", "Outputs", "Rate", "Through", box=None)
    for card in cards:
        name = Text(card.name + (" (default input)" if card.default_input else ""))
        table.add_row(
            str(card.index), name, str(card.inputs), str(card.outputs), f"{card.rate_hz} Hz", card.host_api
        )
    Console().print(table)
    print("\nListen with: radio-monitor listen device:INDEX, or device:NAME with any part of the name.")
