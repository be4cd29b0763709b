"""The frequencies that an SDR source is asked for."""

from collections.abc import Iterable

from radio_monitor.feeds.address import Address, parse_hz
from radio_monitor.feeds.sdr.fm import HALF_WIDTH_HZ, RATE_STEP_HZ
from radio_monitor.feeds.settings import ChannelSettings
from radio_monitor.feeds.source import Source

MAX_FREQUENCIES = 32
MIN_HZ, MAX_HZ = 500e3, 4e9


def frequency_hz(address: Address, text: str) -> float:
    """A bare number below 10,000 can only be megahertz."""
    try:
        hz = parse_hz(text)
    except ValueError:
        hz = 0.0
    hz = round(hz * 1e6) if hz < 10_000 else hz
    if not MIN_HZ <= hz <= MAX_HZ:
        address.refuse(f"{text!r} is not a radio frequency; write it as in 154.295M")
    return hz


def frequency_label(hz: float) -> str:
    return f"{hz / 1e6:.6f}".rstrip("0").rstrip(".") + " MHz"


def wanted_frequencies(source: Source) -> dict[float, ChannelSettings]:
    """From `freq` in the address and from the settings' channels."""
    address = source.address
    wanted = {frequency_hz(address, text): ChannelSettings() for text in _split(address.text("freq"))}
    wanted |= {frequency_hz(address, key): channel for key, channel in source.settings.channels.items()}
    if len(wanted) > MAX_FREQUENCIES:
        address.refuse(f"{len(wanted)} frequencies are too many; the limit is {MAX_FREQUENCIES}")
    return wanted


def iq_rate_hz(address: Address) -> int | None:
    rate_hz = address.number("rate", 16_000, 20e6)
    if rate_hz is not None and rate_hz % RATE_STEP_HZ:
        address.refuse(f"rate must be a multiple of {RATE_STEP_HZ}")
    return None if rate_hz is None else round(rate_hz)


def offsets_hz(
    address: Address, frequencies_hz: Iterable[float], centre_hz: float, rate_hz: int
) -> list[float]:
    offsets = [hz - centre_hz for hz in frequencies_hz]
    if max(map(abs, offsets)) + HALF_WIDTH_HZ > rate_hz / 2:
        band = " to ".join(frequency_label(centre_hz + side * rate_hz / 2) for side in (-1, 1))
        address.refuse(f"not every frequency lies in the band that is received, {band}")
    return offsets


def wants_deemphasis(address: Address) -> bool:
    return address.choice("deemphasis", ("true", "false")) == "true"


def _split(text: str | None) -> list[str]:
    return text.split(",") if text else []
