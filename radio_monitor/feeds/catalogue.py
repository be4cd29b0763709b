"""Finds the kind of source that a source string names."""

import importlib
from pathlib import Path

from pydantic import ValidationError

from radio_monitor.feeds.address import Address
from radio_monitor.feeds.settings import FeedSettings
from radio_monitor.feeds.source import RunOptions, Source

# Only the kinds in use are imported: SciPy and FastAPI are slow to load.
_KINDS = {
    "-": "stdin.StandardInput",
    "file": "recording.Recording",
    "device": "device.SoundCard",
    "udp": "udp.UdpAudio",
    "op25": "udp.Op25",
    "simplestream": "simplestream.Simplestream",
    "http": "stream.HttpStream",
    "https": "stream.HttpStream",
    "rtsp": "stream.RtspStream",
    "rtsps": "stream.RtspStream",
    "rtl_fm": "rtl_fm.RtlFm",
    "rtl_tcp": "rtl_tcp.RtlTcp",
    "iq": "iq_file.IqFile",
    "dir": "folder.WatchedFolder",
    "upload": "upload.Upload",
}
_SETTINGS_IN_ADDRESS = ("name", "priority", "silent_after_s", "continuous")


def make_source(settings: FeedSettings, options: RunOptions) -> Source:
    """Raises UserError for a source string that is wrong."""
    address = Address(settings.source)
    if address.scheme not in _KINDS:
        if _is_there(settings.source):
            scheme = "dir" if Path(settings.source).is_dir() else "file"
            address.refuse(f"not a source; to listen to it, write {scheme}:{settings.source}")
        address.refuse(f"not a source; the kinds are {', '.join(_KINDS)}")
    module, kind = _KINDS[address.scheme].split(".")
    source_type: type[Source] = getattr(importlib.import_module(f"{__package__}.sources.{module}"), kind)
    source = source_type(address, _with_address_options(settings, address), options)
    address.refuse_strays()
    if source.settings.channels and not (source.parts or source.has_talkgroups):
        address.refuse("this source has one channel, so it takes `name` and not `channels`")
    return source


def _is_there(path: str) -> bool:
    try:
        return bool(path.strip()) and Path(path).exists()
    except OSError:
        return False


def _with_address_options(settings: FeedSettings, address: Address) -> FeedSettings:
    given = {key: value for key in _SETTINGS_IN_ADDRESS if (value := address.text(key)) is not None}
    try:
        return FeedSettings.model_validate(dict(settings) | given)
    except ValidationError as error:
        problem = error.errors()[0]
        address.refuse(f"{problem['loc'][0]}: {problem['msg']}")
