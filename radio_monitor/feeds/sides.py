"""The left and right of a stereo source, mixed or as channels of their own."""

from radio_monitor.audio.decode import mix_down
from radio_monitor.feeds.outlet import Outlet
from radio_monitor.feeds.settings import ChannelSettings
from radio_monitor.feeds.source import Source
from radio_monitor.records.audio import Samples

SIDES = ("left", "right")


def chosen_sides(source: Source) -> dict[str, ChannelSettings]:
    """The sides that the address or the settings ask for. Empty if they are to be mixed."""
    listed = source.settings.channels
    for key in listed:
        if key not in SIDES:
            source.address.refuse(f"its channels are left and right, not {key!r}")
    choice = source.address.choice("side", ("mix", "both", *SIDES))
    wanted = {"mix": tuple(listed), "both": SIDES}.get(choice, (choice,))
    return {side: listed.get(side, ChannelSettings()) for side in wanted}


def play_sides(source: Source, outlet: Outlet, frames: Samples, rate_hz: int) -> None:
    if len(frames) and not source.parts:
        outlet.play(mix_down(frames.T), rate_hz)
    for side, channel in zip(source.parts, outlet.channels, strict=False):
        outlet.play(frames[:, SIDES.index(side)].copy(), rate_hz, channel)
