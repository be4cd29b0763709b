"""What recorders say about a finished call, in their JSON, file names and tags.

Every reader here keeps what it can understand and drops the rest: broken metadata must not cost the audio.
"""

import json
import re
from collections.abc import Mapping
from dataclasses import dataclass, fields, replace
from datetime import UTC, datetime

from radio_monitor.feeds.complaints import printable
from radio_monitor.feeds.settings import MAX_NAME_LENGTH

MAX_METADATA_BYTES = 1 << 20
MAX_KEY_UPS = 1_000
_UNIX_S_RANGE = (1e8, 1e10)
_LONGEST_OFFSET_S = 86_400

_TRUNK_RECORDER_NAME = re.compile(r"(?:^|\D)(\d{1,9})-(\d{10}(?:\.\d{3})?)_\d{7,10}")
_SDRTRUNK_NAME = re.compile(r"(\d{8}_\d{6})_?(.*)")


@dataclass(frozen=True, slots=True)
class KeyUp:
    """Where one transmission begins in a call's audio."""

    offset_s: float
    unix_s: float | None = None
    radio: str | None = None
    talker: str | None = None
    emergency: bool = False


@dataclass(frozen=True, slots=True)
class CallFacts:
    system: str = ""
    talkgroup: str = ""
    label: str = ""
    started_unix_s: float | None = None
    ended_unix_s: float | None = None
    """SDRTrunk gives only this."""
    key_ups: tuple[KeyUp, ...] = ()
    emergency: bool = False
    encrypted: bool = False

    @property
    def channel(self) -> str:
        """Empty if the call does not say."""
        return self.label or (f"{self.system or 'Talkgroup'} {self.talkgroup}" if self.talkgroup else "")

    def filled_from(self, other: "CallFacts") -> "CallFacts":
        known = {f.name: getattr(self, f.name) for f in fields(self) if getattr(self, f.name)}
        return replace(other, **known)


def parse_json(data: bytes | str) -> object:
    """None if it is not JSON."""
    if len(data) > MAX_METADATA_BYTES:
        return None
    if isinstance(data, bytes):
        data = data.decode(json.detect_encoding(data), errors="replace")
    try:
        return json.loads(data, strict=False)
    except (ValueError, RecursionError):
        return None


def as_number(value: object, low: float, high: float) -> float | None:
    """Older recorders write numbers as strings."""
    try:
        number = float(value) if isinstance(value, str | int | float) else None
    except (ValueError, OverflowError):
        return None
    return number if number is not None and low <= number <= high else None


def as_id(value: object) -> str:
    """A talkgroup or radio id. Empty for the 0 and -1 that mean unknown."""
    number = as_number(value, 1, 2**53)
    return "" if number is None else str(int(number))


def as_label(value: object) -> str:
    label = printable(value, MAX_NAME_LENGTH) if isinstance(value, str) else ""
    return "" if label in ("-", "null") else label


def as_unix_s(value: object) -> float | None:
    """Unix seconds or milliseconds, or RFC 3339."""
    low, high = _UNIX_S_RANGE
    if (number := as_number(value, low, 1000 * high)) is not None:
        return number if number <= high else number / 1000
    try:
        moment = datetime.fromisoformat(str(value).strip())
    except ValueError:
        return None
    return as_number(moment.replace(tzinfo=moment.tzinfo or UTC).timestamp(), low, high)


def _is_set(flag: object) -> bool:
    return flag in (1, "1", "true")


def read_key_ups(sources: object, frequencies: object) -> tuple[KeyUp, ...]:
    """Join the list of who spoke with the list of when. Either may be missing, or have entries of its own."""
    talkers, times = _by_offset(sources), _by_offset(frequencies)
    key_ups = []
    source: Mapping[str, object] = {}
    for offset_s in sorted(talkers.keys() | times.keys())[:MAX_KEY_UPS]:
        source = talkers.get(offset_s, source)
        timed = talkers.get(offset_s, {}) | times.get(offset_s, {})
        radio = as_id(source.get("src", source.get("id")))
        talker = next(filter(None, (as_label(source.get(key)) for key in ("tag", "tag_ota", "label"))), None)
        emergency = _is_set(source.get("emergency"))
        key_ups.append(KeyUp(offset_s, as_unix_s(timed.get("time")), radio or None, talker, emergency))
    return tuple(key_ups)


def _by_offset(entries: object) -> dict[float, dict[str, object]]:
    found: dict[float, dict[str, object]] = {}
    for entry in entries if isinstance(entries, list) else ():
        if isinstance(entry, dict):
            offset_s = as_number(entry.get("pos", entry.get("offset", 0)), 0, _LONGEST_OFFSET_S)
            if offset_s is not None or not found:
                found[round(offset_s or 0, 2)] = entry
    return found


def from_trunk_recorder_json(data: bytes) -> CallFacts | None:
    """None if it is not a call's JSON."""
    call = parse_json(data)
    if not isinstance(call, dict) or not call.keys() & {"talkgroup", "start_time"}:
        return None
    return CallFacts(
        system=as_label(call.get("short_name")),
        talkgroup=as_id(call.get("talkgroup")),
        label=as_label(call.get("talkgroup_tag")),
        started_unix_s=as_unix_s(call.get("start_time_ms")) or as_unix_s(call.get("start_time")),
        key_ups=read_key_ups(call.get("srcList"), call.get("freqList")),
        emergency=_is_set(call.get("emergency")),
        encrypted=_is_set(call.get("encrypted")),
    )


def from_trunk_recorder_name(stem: str) -> CallFacts | None:
    match = _TRUNK_RECORDER_NAME.search(stem)
    return match and CallFacts(talkgroup=as_id(match[1]), started_unix_s=as_unix_s(match[2]))


def from_sdrtrunk_name(stem: str) -> CallFacts | None:
    match = _SDRTRUNK_NAME.match(stem)
    if not match or not (ended_unix_s := _local_unix_s(match[1], "%Y%m%d_%H%M%S")):
        return None
    talkgroup = re.search(r"(?:^|_)TO_P?(\d+)", match[2])
    radio = re.search(r"(?:^|_)FROM_(\d+)", match[2])
    return CallFacts(
        talkgroup=as_id(talkgroup and talkgroup[1]),
        ended_unix_s=ended_unix_s,
        key_ups=(KeyUp(0, radio=as_id(radio[1]) or None),) if radio else (),
    )


def from_sdrtrunk_tags(tags: Mapping[str, str]) -> CallFacts | None:
    """`tags` has FFmpeg's names, which are the same for ID3 and for a WAV's INFO."""
    comment = dict(re.findall(r"(\w+):([^;]*);", tags.get("comment", "")[:1000]))
    if "Date" not in comment:
        return None
    title = tags.get("title", "")[:1000]
    talkgroup = re.match(r"(?:P:)?(\d+)", title)
    alias = re.search(r'"([^"]+)"', title)
    radio, _, talker = tags.get("artist", "").partition(" ")
    return CallFacts(
        system=as_label(comment.get("System")),
        talkgroup=as_id(talkgroup and talkgroup[1]),
        label=as_label(alias[1] if alias else None if talkgroup else comment.get("Name")),
        ended_unix_s=_local_unix_s(comment["Date"], "%Y-%m-%d %H:%M:%S.%f"),
        key_ups=(KeyUp(0, radio=as_id(radio), talker=as_label(talker) or None),) if as_id(radio) else (),
    )


def _local_unix_s(text: str, layout: str) -> float | None:
    """SDRTrunk writes local time with no zone."""
    try:
        return as_unix_s(datetime.strptime(text, layout).timestamp())
    except (ValueError, OverflowError, OSError):
        return None
