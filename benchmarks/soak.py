"""A day of traffic through the live pipeline, at speed: `python -m benchmarks.soak [--hours 24]`.

Each hour has the drill's fire, MAYDAY included, on one channel, and routine calls on three others. Nobody
acknowledges an alert. Every transmission is real audio that is cut, scanned for signalling, stored and
served to the console's broadcast; its words go through the real parser, rules and store. The silence between
transmissions is skipped. Only one transmission in REAL_EVERY goes through the real MAYDAY lane and
recogniser (Whisper tiny); the others are given their scripted words. The first row is the baseline.
"""

import argparse
import tempfile
import time
from dataclasses import replace
from pathlib import Path

import psutil

from radio_monitor.alerts.profile_loader import load_profile
from radio_monitor.asr.lane import MaydayLane
from radio_monitor.asr.queue import LocalQueue
from radio_monitor.asr.recogniser import wordless
from radio_monitor.cli.demo import drill_audio
from radio_monitor.console.server import ConsoleServer
from radio_monitor.console.settings import ConsoleSettings
from radio_monitor.feeds.transcript import read_transcript
from radio_monitor.pipeline.clock import Clock
from radio_monitor.pipeline.hearing import Hearing
from radio_monitor.pipeline.hub import open_hub
from radio_monitor.pipeline.station import Station
from radio_monitor.records.audio import RATE_HZ, AudioChunk
from radio_monitor.records.traffic import Alert, Transmission
from radio_monitor.store.retention import used_bytes
from radio_monitor.store.store import Store
from tests.support.speech import RECORDED, recorded

REAL_EVERY = 50
ROUTINE_CALLS_AN_HOUR = 60
PACKET_SAMPLES = RATE_HZ // 4
CLOSING = (
    "Command, Ladder 5 has PAR with four.",
    "Dispatch from Command, the mayday is cleared.",
    "Dispatch from Command, the fire is under control.",
    "Dispatch from Command, all units are clear, command is terminated.",
)


class MostlyScripted:
    """Stands for both the lane and the queue. With no `words`, the real ones hear the clip."""

    def __init__(self) -> None:
        self.words: str | None = None
        self.real_clips = 0
        self._lane, self._queue = MaydayLane("tiny"), LocalQueue("tiny", ())
        self._lane.load()
        self._queue.load()
        self._results = None

    def start(self, results) -> None:
        if self._results is None:
            self._results = results
            self._lane.start(results)
            self._queue.start(results)

    def hear(self, clip, *, finished) -> None:
        if self.words is None:
            self._lane.hear(clip, finished=finished)
        elif finished:
            self._results.searched(clip.id)

    def submit(self, job) -> None:
        if self.words is None:
            self.real_clips += 1
            self._queue.submit(job)
        else:
            self._results.transcribed(replace(wordless(job.load()), text=self.words, confidence=1.0))

    def expedite(self, job_id) -> None:
        self._queue.expedite(job_id)

    def stop(self) -> None:
        self._lane.stop()
        self._queue.stop()


def an_hour() -> list[tuple[float, str, str | None, str]]:
    """Each transmission's time, channel, talker and words."""
    drill = read_transcript(drill_audio().with_suffix(".txt"))
    fire = [(line.t, "Fireground", line.talker, line.text) for line in drill]
    fire += [(330.0 + 30 * step, "Fireground", None, words) for step, words in enumerate(CLOSING)]
    routine = [
        (600.0 + 49 * call, f"Dispatch {call % 3 + 1}", None, RECORDED["routine"])
        for call in range(ROUTINE_CALLS_AN_HOUR)
    ]
    return fire + routine


def transmit(station: Station, samples, t: float, channel: str, talker: str | None) -> None:
    for start in range(0, len(samples), PACKET_SAMPLES):
        packet, ends = samples[start : start + PACKET_SAMPLES], start + PACKET_SAMPLES >= len(samples)
        station.audio(
            AudioChunk(channel, t + start / RATE_HZ, packet, RATE_HZ, None, talker, ends=ends, steady=True)
        )
    while not station.hearing.is_idle():
        time.sleep(0.01)


def soak(hours: int, store: Store) -> None:
    hub = open_hub(store, load_profile("default"), "live", "soak", clock=Clock(running=False))
    counts = {"transmissions": 0, "alerts": 0}

    def count(entry) -> None:
        counts["transmissions"] += isinstance(entry.record, Transmission)
        counts["alerts"] += isinstance(entry.record, Alert) and entry.record.state == "raised"

    hub.subscribe(count)
    models = MostlyScripted()
    station = Station(hub, Hearing(hub, models, models, None))
    console = ConsoleServer(ConsoleSettings(port=0), store=store, monitor=hub)
    console.start()
    station.start()
    samples, script, process = recorded("routine"), an_hour(), psutil.Process()
    print("hour  transmissions  alerts  open  monitor MB  models MB  threads  files  disk MB  CPU s/hour")
    try:
        for hour in range(1, hours + 1):
            began_s = time.process_time()
            for number, (t, channel, talker, words) in enumerate(script, (hour - 1) * len(script)):
                is_real = number % REAL_EVERY == REAL_EVERY - 1 and words == RECORDED["routine"]
                models.words = None if is_real else words
                transmit(station, samples, (hour - 1) * 3600 + t, channel, talker)
            if hour in (1, 2, hours) or hour % 4 == 0:
                models_mb = sum(child.memory_info().rss for child in process.children()) / 1e6
                print(
                    f"{hour:4}  {counts['transmissions']:13,}  {counts['alerts']:6}"
                    f"  {len(hub.board().alerts):4}  {process.memory_info().rss / 1e6:10.1f}"
                    f"  {models_mb:9.0f}  {process.num_threads():7}  {process.num_fds():5}"
                    f"  {used_bytes(store) / 1e6:7.1f}  {time.process_time() - began_s:10.1f}",
                    flush=True,
                )
    finally:
        console.stop()
        station.stop()
    print(f"The real models heard {models.real_clips} of {counts['transmissions']:,} transmissions.")


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--hours", type=int, default=24)
    with tempfile.TemporaryDirectory() as folder, Store(Path(folder)) as store:
        soak(parser.parse_args().hours, store)


if __name__ == "__main__":
    main()
