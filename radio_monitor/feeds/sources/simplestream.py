"""`simplestream://HOST:PORT`: trunk-recorder's live audio, with a channel for each talkgroup."""

from dataclasses import dataclass, replace

from radio_monitor.feeds.address import MAX_AUDIO_RATE_HZ, MIN_AUDIO_RATE_HZ
from radio_monitor.feeds.outlet import Outlet
from radio_monitor.feeds.pcm import PcmDecoder
from radio_monitor.feeds.recorders.facts import CallFacts, as_id, as_label, as_number, parse_json
from radio_monitor.feeds.sources.udp import DatagramSource, whole_frames

_DIGITAL_RATE_HZ = 8_000
_DIGITAL_FRAME_BYTES = 320
_HEADER_BYTES = 4
_MAX_VOTES = 20


@dataclass(frozen=True, slots=True)
class Packet:
    pcm: bytes
    event: str = "audio"
    system: str = ""
    talkgroup: str = ""
    label: str = ""
    patched: tuple[str, ...] | None = None
    """None if the sender does not say."""
    frequency: str = ""
    radio: str = ""
    talker: str = ""
    rate_hz: int = _DIGITAL_RATE_HZ


def read_json_packet(datagram: bytes) -> Packet | None:
    """None if the JSON is broken."""
    end = _HEADER_BYTES + _header(datagram)
    about = parse_json(datagram[_HEADER_BYTES:end])
    if not isinstance(about, dict):
        return None
    patched = about.get("patched_talkgroups")
    rate_hz = as_number(about.get("audio_sample_rate"), MIN_AUDIO_RATE_HZ, MAX_AUDIO_RATE_HZ)
    return Packet(
        pcm=datagram[end:],
        event=as_label(about.get("event")) or "audio",
        system=as_label(about.get("short_name")),
        talkgroup=as_id(about.get("talkgroup")),
        label=as_label(about.get("talkgroup_tag")),
        patched=tuple(filter(None, map(as_id, patched))) if isinstance(patched, list) else None,
        frequency=as_id(about.get("freq")),
        radio=as_id(about.get("src")),
        talker=as_label(about.get("src_tag")),
        rate_hz=round(rate_hz or _DIGITAL_RATE_HZ),
    )


def _header(datagram: bytes) -> int:
    return int.from_bytes(datagram[:_HEADER_BYTES], "little")


class Simplestream(DatagramSource):
    has_talkgroups = True

    def configure(self) -> None:
        self.listen_on("Simplestream", None)
        self._rate_hz = self.address.audio_rate_hz()
        self._mode = self.address.choice("mode", ("auto", "json", "tgid", "plain"))
        self._decoder = PcmDecoder()
        self._tgid_votes = 0
        self._has_json = False
        self._last = Packet(b"")

    def receive(self, datagram: bytes, outlet: Outlet) -> None:
        packet = self._read(datagram, outlet)
        if packet is None or self._is_patched_copy(packet):
            return
        channel = self._channel(packet, outlet)
        rate_hz = self._rate_hz or packet.rate_hz
        if packet.event == "audio":
            self._last = packet
            if channel:
                samples = whole_frames(packet.pcm, self._decoder, outlet)[:, 0]
                outlet.play(
                    samples, rate_hz, channel, radio=packet.radio or None, talker=packet.talker or None
                )
        # `call_end` comes seconds late, perhaps in the next call, so only a gap or a new radio ends one.

    def _read(self, datagram: bytes, outlet: Outlet) -> Packet | None:
        header = _header(datagram)
        fits = 2 <= header <= len(datagram) - _HEADER_BYTES
        if self._mode in ("auto", "json") and fits and (packet := read_json_packet(datagram)):
            self._has_json = True
            return packet
        starts_as_json = self._mode == "auto" and datagram[_HEADER_BYTES:].startswith(b'{"')
        if self._mode == "json" or self._has_json or starts_as_json:
            if not fits:
                outlet.complaints.add("a packet is malformed", "expected a length, JSON and audio")
                return None
            outlet.complaints.add("a packet's JSON is broken", "its audio goes with the packet before")
            return replace(self._last, pcm=datagram[_HEADER_BYTES + header :])
        if self._mode == "plain" or (self._mode == "auto" and not self._seems_to_have_talkgroups(datagram)):
            return Packet(datagram)
        if not 0 < header < 1 << 24:
            outlet.complaints.add("a packet is malformed", "expected a talkgroup and audio")
            return None
        return Packet(datagram[_HEADER_BYTES:], talkgroup=str(header))

    def _seems_to_have_talkgroups(self, datagram: bytes) -> bool:
        """Nothing marks the mode, but audio seldom begins with what could be a talkgroup."""
        header, spare_bytes = _header(datagram), len(datagram) % _DIGITAL_FRAME_BYTES
        limit = 1 << 24 if spare_bytes == _HEADER_BYTES else 1 << 16
        vote = 1 if 0 < header < limit and (spare_bytes or header > 255) else -1
        self._tgid_votes = max(-_MAX_VOTES, min(_MAX_VOTES, self._tgid_votes + vote))
        return self._tgid_votes > 0 or (self._tgid_votes == 0 and vote > 0)

    def _is_patched_copy(self, packet: Packet) -> bool:
        """A patched call is sent once for each of its talkgroups, back to back."""
        last = self._last
        return (
            (packet.pcm, packet.radio, packet.frequency) == (last.pcm, last.radio, last.frequency)
            and packet.talkgroup != last.talkgroup
            and (packet.patched is None or len(packet.patched) > 1)
            and packet.event == "audio"
        )

    def _channel(self, packet: Packet, outlet: Outlet) -> str | None:
        """A patched call goes to the first of its talkgroups that the settings list."""
        members = (packet.talkgroup, *(packet.patched or ()))
        talkgroup = next((member for member in members if outlet.listed(packet.system, member)), members[0])
        facts = CallFacts(packet.system, talkgroup, packet.label if talkgroup == packet.talkgroup else "")
        return outlet.talkgroup_channel(packet.system, talkgroup, facts.channel)
