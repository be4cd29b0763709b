"""Runs feeds into a sink that only records what it is given."""

import time
from contextlib import contextmanager

import numpy as np
from scipy import signal

from radio_monitor.audio.resample import resample
from radio_monitor.feeds.settings import FeedSettings
from radio_monitor.feeds.supervisor import FeedSupervisor
from tests.support.cli import wait_until


class RecordingSink:
    def __init__(self):
        self.started_unix_s = time.time()
        self.priorities = {}
        self.chunks = []
        self.events = []
        self.conditions = []

    def now_t(self):
        return time.time() - self.started_unix_s

    def t_from_unix(self, unix_s):
        return unix_s - self.started_unix_s

    def add_channel(self, channel, priority=0):
        self.priorities[channel] = priority

    def audio(self, chunk):
        self.chunks.append(chunk)

    def signal(self, event):
        self.events.append(event)

    def report(self, condition):
        self.conditions.append(condition)

    def on(self, channel=None):
        return [chunk for chunk in list(self.chunks) if channel in (None, chunk.channel)]

    def seconds(self, channel=None):
        return sum(chunk.end - chunk.t for chunk in self.on(channel))

    def heard(self, channel=None):
        """The channel's audio so far, at 16 kHz."""
        chunks = self.on(channel)
        return resample(np.concatenate([chunk.samples for chunk in chunks]), chunks[0].rate_hz)

    def wait_for_audio(self, seconds, channel=None):
        wait_until(
            lambda: self.seconds(channel) >= seconds - 1e-6,
            60,
            lambda: f"{self.seconds(channel):.2f} s of audio, not {seconds}; {self.conditions}",
        )

    def wait_for_condition(self, rule, active):
        def latest():
            found = [condition for condition in self.conditions if condition.rule == rule]
            return found and found[-1].active == active and found[-1]

        return wait_until(latest, 60, lambda: f"no {rule} with active={active} in {self.conditions}")


@contextmanager
def listening(*feeds, **options):
    """Each feed is a source string or a dict of settings. The sink has the `supervisor` on it."""
    sink = RecordingSink()
    settings = [FeedSettings(**({"source": feed} if isinstance(feed, str) else feed)) for feed in feeds]
    sink.supervisor = FeedSupervisor(settings, sink, **options)
    sink.supervisor.start()
    try:
        yield sink
    finally:
        sink.supervisor.stop()


def likeness(heard, sent):
    """The best correlation of `sent` with any stretch of `heard`, from 0 to 1."""
    heard = np.pad(heard.astype(float), len(sent) // 2)
    match = np.abs(signal.correlate(heard, sent, "valid"))
    at = int(match.argmax())
    return match[at] / (np.linalg.norm(heard[at : at + len(sent)]) * np.linalg.norm(sent) + 1e-9)


def pitch_hz(samples, rate_hz=16_000):
    return np.abs(np.fft.rfft(samples)).argmax() * rate_hz / len(samples)
