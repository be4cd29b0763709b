"""Passes finished calls to the live pipeline, each once, at the time when it was spoken."""

import threading
from dataclasses import replace

from radio_monitor.feeds.calls import Call
from radio_monitor.feeds.memory import Memory, digest
from radio_monitor.feeds.outlet import Outlet
from radio_monitor.feeds.source import Source
from radio_monitor.records.audio import RATE_HZ, Samples

REMEMBERED_CALLS = 20_000
_CLOCK_SLACK_S = 2.0


class CallIntake:
    def __init__(self, source: Source, outlet: Outlet) -> None:
        self._outlet = outlet
        self._memory = Memory(source.options.state_dir, source.address.shown, REMEMBERED_CALLS)
        self._lock = threading.Lock()

    def take(self, call: Call, samples: Samples, *, from_s: float = 0.0) -> None:
        """`from_s` leaves out the start of a file that was taken before it had finished growing."""
        outlet, facts = self._outlet, call.facts
        outlet.health.heard(outlet.name)
        channel = outlet.talkgroup_channel(facts.system, facts.talkgroup, facts.channel)
        if channel is None:
            return
        identity = digest(f"{channel} {call.started_unix_s:.0f}".encode() + samples.tobytes())
        call = replace(call, channel=channel)
        with self._lock:
            if identity in self._memory:
                return
            early_s = self._early_s(call, samples)

            def t_from_unix(unix_s: float) -> float:
                return outlet.sink.t_from_unix(unix_s) - early_s

            for event in call.events(t_from_unix) if not from_s else ():
                outlet.sink.signal(event)
            skip = round(from_s * RATE_HZ)
            for chunk in call.split(samples, t_from_unix):
                if skip < len(chunk.samples):
                    outlet.deliver(replace(chunk, t=chunk.t + skip / RATE_HZ, samples=chunk.samples[skip:]))
                skip = max(0, skip - len(chunk.samples))
            self._memory.add(identity)
            self._memory.save()

    def _early_s(self, call: Call, samples: Samples) -> float:
        """How far a call runs into the future. Left there, its deadlines would come late."""
        sink = self._outlet.sink
        if sink.t_from_unix(call.started_unix_s) <= sink.now_t() + _CLOCK_SLACK_S:
            return 0.0
        self._outlet.complaints.add("a call is dated in the future", "check the recorder's clock and zone")
        return call.split(samples, sink.t_from_unix)[-1].end - sink.now_t()
