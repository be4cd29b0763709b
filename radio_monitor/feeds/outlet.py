"""What a running source talks to: it names channels, stamps audio and keeps the feed's health."""

import threading
import time
from collections.abc import Mapping, Sequence

import numpy as np

from radio_monitor.feeds.complaints import Complaints, printable
from radio_monitor.feeds.health import FeedHealth
from radio_monitor.feeds.settings import MAX_CHANNELS_PER_FEED, MAX_NAME_LENGTH, ChannelSettings, FeedSettings
from radio_monitor.feeds.stamping import SampleClock
from radio_monitor.records.audio import AudioChunk, Samples
from radio_monitor.records.ports import FeedSink

AUDIBLE_RMS = 10 ** (-55 / 20)
IDLE_PROOF_S = 20.0
"""Only a sender that never pauses sends this much digital silence at a stretch."""
_LEAST_SAMPLE = 1.5 / 32768


class Outlet:
    def __init__(
        self,
        settings: FeedSettings,
        sink: FeedSink,
        stopping: threading.Event,
        *,
        name: str,
        channels: Mapping[str, ChannelSettings],
        continuous: bool,
        gap_s: float,
    ) -> None:
        """`channels` are the source's fixed channels by name; it is empty for a source of talkgroups."""
        self.name = name
        self.channels = tuple(channels)
        self.sink = sink
        self.stopping = stopping
        self.complaints = Complaints(name)
        self.health = FeedHealth(sink, self.channels or (name,), continuous=continuous)
        self._settings = settings
        self._fixed = channels
        self._continuous = continuous
        self._gap_s = gap_s
        self._clocks: dict[str, SampleClock] = {}
        self._talkgroups: dict[tuple[str, str], str] = {}
        self._idle_s = 0.0
        self._held_up_s = 0.0
        self._lock = threading.Lock()

    def announce(self) -> None:
        """Show the channels that are known beforehand, and start to time their silence."""
        self.health.alive()
        for name, channel in self._fixed.items():
            self._add(name, channel, self._settings.silent_after_s)
        if not self._fixed:
            self.health.watch_silence(self.name, self._settings.silent_after_s)
            for channel in self._settings.channels.values():
                if channel.name:
                    self._add(channel.name, channel, 0)

    def listed(self, system: str, talkgroup: str) -> ChannelSettings | None:
        channels = self._settings.channels
        return channels.get(f"{system}/{talkgroup}") or channels.get(talkgroup)

    def talkgroup_channel(self, system: str, talkgroup: str, label: str) -> str | None:
        """The channel for a talkgroup, the same one every time. None if the talkgroup is not wanted."""
        with self._lock:
            if known := self._talkgroups.get((system, talkgroup)):
                return known
            listed = self.listed(system, talkgroup)
            if listed is None and talkgroup and self._settings.only_listed:
                return None
            if listed and listed.name:
                return listed.name
            if listed is None and len(self._talkgroups) >= MAX_CHANNELS_PER_FEED:
                self.complaints.add(f"over {MAX_CHANNELS_PER_FEED} talkgroups; the rest share one channel")
                return self.name
            name = printable(label, MAX_NAME_LENGTH) or self.name
            if name in self._talkgroups.values():
                name = printable(f"{name} ({system or talkgroup})", 2 * MAX_NAME_LENGTH)
            self._talkgroups[system, talkgroup] = name
            self._add(name, listed or ChannelSettings(), 0)
            return name

    def play(
        self,
        samples: Samples,
        rate_hz: int,
        channel: str | None = None,
        *,
        radio: str | None = None,
        talker: str | None = None,
    ) -> None:
        """Pass on audio that has just arrived. With no channel, it is the feed's only one."""
        if len(samples):
            channel = channel or self.channels[0]
            listened_s = time.monotonic() - self._held_up_s
            t = self._clock(channel).stamp(len(samples) / rate_hz, self.sink.now_t(), listened_s)
            self.deliver(AudioChunk(channel, t, samples, rate_hz, radio, talker, steady=self._continuous))

    def play_backlog(self, pieces: Sequence[tuple[Samples, int]]) -> None:
        """Pass on audio, with its rates, that leads up to now."""
        clock = self._clock(self.channels[0])
        clock.resume_at(self.sink.now_t() - sum(len(samples) / rate_hz for samples, rate_hz in pieces))
        for samples, rate_hz in pieces:
            t = clock.stamp_backlog(len(samples) / rate_hz)
            self.deliver(AudioChunk(self.channels[0], t, samples, rate_hz, steady=True))

    def end_transmission(self, rate_hz: int) -> None:
        channel = self.channels[0]
        if (t := self._clock(channel).pause()) is not None:
            self.sink.audio(AudioChunk(channel, t, np.zeros(0, np.float32), rate_hz, ends=True))

    def deliver(self, chunk: AudioChunk) -> None:
        """Pass on audio that already has its time."""
        self.health.alive()
        self._note_level(chunk)
        began = time.monotonic()
        self.sink.audio(chunk)
        self._held_up_s += time.monotonic() - began

    def _note_level(self, chunk: AudioChunk) -> None:
        if not len(chunk.samples):
            return
        # The spread leaves out a sound card's DC offset.
        level = float(chunk.samples.std())
        if level >= AUDIBLE_RMS:
            self.health.heard(chunk.channel)
            self.health.heard(self.name)
        self._idle_s = self._idle_s + chunk.end - chunk.t if level < _LEAST_SAMPLE else 0.0
        if self._idle_s >= IDLE_PROOF_S and self._fixed:
            self.health.expect_more()

    def _clock(self, channel: str) -> SampleClock:
        if channel not in self._clocks:
            self._clocks[channel] = SampleClock(self._gap_s)
        return self._clocks[channel]

    def _add(self, name: str, channel: ChannelSettings, default_silence_s: float) -> None:
        self.sink.add_channel(name, self._settings.priority if channel.priority is None else channel.priority)
        silent_after_s = default_silence_s if channel.silent_after_s is None else channel.silent_after_s
        self.health.watch_silence(name, silent_after_s)
