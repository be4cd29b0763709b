"""Latency and load: the real `radio-monitor listen`, fed over UDP at real speed, beside the baseline."""

import socket
import statistics
import tempfile
import time
from dataclasses import dataclass

import numpy as np
import psutil

from benchmarks.hearing import baseline
from benchmarks.hearing.accuracy import read_labels
from radio_monitor.audio.decode import decode_whole
from radio_monitor.audio.encode import to_pcm
from radio_monitor.records.audio import RATE_HZ
from tests.support.cli import Running, free_port

_PACKET_SAMPLES = 320
_TALK_S = 5.0
_MAYDAY_S = 7.0
_ROUND_S = 20.0


@dataclass
class Keyup:
    channel: int
    start_s: float
    samples: np.ndarray
    mayday: bool = False

    @property
    def end_s(self):
        return self.start_s + len(self.samples) / RATE_HZ


class Traffic:
    """Transmissions of a set length, made by joining the folder's unmasked clips."""

    def __init__(self, folder):
        labels = [row for row in read_labels(folder) if row["text"] and "mask" not in row.get("channel", "")]
        self._folder = folder
        self._rng = np.random.default_rng(0)
        self._routine = [row for row in labels if not row.get("mayday") and row.get("kind") != "alike"]
        self._maydays = [
            row for row in labels if row.get("mayday") and row["text"].lower().startswith("mayday")
        ]

    def _clip(self, rows):
        return decode_whole(self._folder / rows[self._rng.integers(len(rows))]["file_name"])

    def keyup(self, channel, start_s, mayday=False):
        length = round((_MAYDAY_S if mayday else _TALK_S) * RATE_HZ)
        samples = self._clip(self._maydays if mayday else self._routine)
        while len(samples) < length:
            samples = np.concatenate([samples, self._clip(self._routine)])
        return Keyup(channel, start_s, samples[:length], mayday)


def _play(keyups, model):
    """The monitor's lines, timed from the start of play, and its greatest memory use in bytes."""
    ports = [free_port(socket.SOCK_DGRAM) for _ in range(1 + max(keyup.channel for keyup in keyups))]
    packets = sorted(
        (
            keyup.start_s + (at + _PACKET_SAMPLES) / RATE_HZ,
            keyup.channel,
            to_pcm(keyup.samples[at : at + _PACKET_SAMPLES]),
        )
        for keyup in keyups
        for at in range(0, len(keyup.samples), _PACKET_SAMPLES)
    )
    sources = [f"udp://127.0.0.1:{port}?rate={RATE_HZ}" for port in ports]
    with (
        tempfile.TemporaryDirectory() as data_dir,
        Running(
            "listen", *sources, "--json", "--port", 0, "--model", model, "--data-dir", data_dir
        ) as monitor,
        socket.socket(socket.AF_INET, socket.SOCK_DGRAM) as sender,
    ):
        monitor.wait_for(state="listening")
        parent = psutil.Process(monitor.process.pid)
        began, memory_bytes = time.monotonic(), 0
        for index, (due_s, channel, packet) in enumerate(packets):
            time.sleep(max(0.0, began + due_s - time.monotonic()))
            sender.sendto(packet, ("127.0.0.1", ports[channel]))
            if index % 100 == 0:
                memory_bytes = max(
                    memory_bytes, sum(p.memory_info().rss for p in [parent, *parent.children()])
                )
        time.sleep(8)
        monitor.stop()
    for line in monitor.lines:
        line["seen_s"] -= began
        line["port"] = next((n for n, port in enumerate(ports) if str(port) in line.get("channel", "")), None)
    return monitor.lines, memory_bytes


def _monitor_delays_s(keyups, lines):
    """From key-up to the MAYDAY event and its alert, and from the end of talk to its words."""
    alerts, words = [], []
    for keyup in keyups:
        later = [line for line in lines if line["port"] == keyup.channel and line["seen_s"] > keyup.start_s]
        if keyup.mayday:
            seen = (line["seen_s"] for line in later if line.get("type") in ("mayday", "possible_mayday"))
            delay_s = next(seen, np.inf) - keyup.start_s
            alerts.append(delay_s if delay_s < _ROUND_S else np.inf)
        else:
            seen = (
                line["seen_s"]
                for line in later
                if line.get("origin") == "fast" and line["seen_s"] > keyup.end_s
            )
            words.append(next(seen, np.inf) - keyup.end_s)
    return alerts, words


def _baseline_delays_s(keyups):
    """Each transmission's cost is measured, and they queue in the order in which they end."""
    baseline.transcribe(keyups[0].samples)
    alerts, words, free_s = [], [], 0.0
    for keyup in sorted(keyups, key=lambda keyup: keyup.end_s):
        began = time.monotonic()
        baseline.transcribe(keyup.samples)
        free_s = max(free_s, keyup.end_s) + time.monotonic() - began
        (alerts if keyup.mayday else words).append(free_s - (keyup.start_s if keyup.mayday else keyup.end_s))
    return alerts, words


def _measures(alerts, words):
    return {
        f"Key-up to MAYDAY alert, median of {len(alerts)}": f"{statistics.median(alerts):.1f} s",
        f"End of 5 s of talk to its events, median of {len(words)}": f"{statistics.median(words):.1f} s",
        "  95th percentile": f"{np.percentile(words, 95, method='nearest'):.1f} s",
    }


def _side_by_side(keyups, model):
    lines, memory_bytes = _play(keyups, model)
    ours = _measures(*_monitor_delays_s(keyups, lines))
    ours["Memory, all processes"] = f"{memory_bytes / 1e9:.2f} GB"
    ours["`backlog` alerts"] = str(
        sum(line.get("rule") == "backlog" and line.get("state") == "raised" for line in lines)
    )
    return _measures(*_baseline_delays_s(keyups)), ours


def latency(folder, model, rounds):
    """Each MAYDAY keys up on one channel just as another's transmission goes to be transcribed."""
    traffic, keyups = Traffic(folder), []
    for start_s in np.arange(rounds) * (_ROUND_S + 3):
        keyups += [traffic.keyup(0, start_s), traffic.keyup(0, start_s + 9)]
        keyups.append(traffic.keyup(1, start_s + 9 + _TALK_S + 0.6, mayday=True))
    return _side_by_side(keyups, model)


def load(folder, model, rounds, channels=4):
    """Each channel talks for 5 s in every 20, at random. One key-up a round is a MAYDAY."""
    traffic, rng = Traffic(folder), np.random.default_rng(1)
    keyups = [
        traffic.keyup(channel, number * _ROUND_S + rng.uniform(0, 12), mayday=number % channels == channel)
        for number in range(rounds)
        for channel in range(channels)
    ]
    return _side_by_side(keyups, model)
