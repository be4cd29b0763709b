"""What a second of audio costs each stage, in CPU time: the basis of the sizing in docs/scale-out.md."""

import itertools
import time
from collections.abc import Callable

import numpy as np

from radio_monitor.alerts.profile_loader import load_profile
from radio_monitor.asr.mayday import MaydayListener, Watch
from radio_monitor.asr.models import DEFAULT_MODEL
from radio_monitor.asr.recogniser import Recogniser
from radio_monitor.audio.decode import decode_whole
from radio_monitor.audio.intake import Intake
from radio_monitor.audio.segmenter import Segmenter
from radio_monitor.cli.demo import drill_audio
from radio_monitor.records.audio import RATE_HZ, AudioChunk, Clip, Samples

TRANSMISSIONS = 5
BLOCK = RATE_HZ // 10


def take_in(samples: Samples) -> None:
    intake = Intake("Radio", itertools.count(1).__next__)
    for at in range(0, len(samples), BLOCK):
        list(intake.push(AudioChunk("Radio", at / RATE_HZ, samples[at : at + BLOCK], RATE_HZ)))


def listen_live(lane: MaydayListener, samples: Samples) -> None:
    """As the lane does when it has time to look again at every chance."""
    watch = Watch()
    for end in range(BLOCK, len(samples), BLOCK):
        while watch.has_work(end / RATE_HZ, finished=False):
            watch, _ = lane.step(watch, samples[:end], finished=False)


def row(stage: str, work: Callable[[Samples], object], clips: list[Samples]) -> None:
    work(clips[0][:RATE_HZ])
    began_s = time.process_time()
    for samples in clips:
        work(samples)
    cpu_s = time.process_time() - began_s
    print(f"{stage:36}{cpu_s * RATE_HZ / sum(map(len, clips)):8.3f}", flush=True)


def main() -> None:
    pieces = Segmenter().push(decode_whole(drill_audio()), 0.0)
    speech = [piece.samples for piece in itertools.islice(pieces, TRANSMISSIONS)]
    quiet = [np.random.default_rng(0).normal(0, 1e-4, 30 * RATE_HZ).astype(np.float32)]
    lane = MaydayListener(DEFAULT_MODEL)
    recogniser = Recogniser(DEFAULT_MODEL, load_profile("default").vocabulary)
    print(f"CPU seconds for each second of audio ({sum(map(len, speech)) / RATE_HZ:.0f} s of speech)")
    row("intake, idle channel", take_in, quiet)
    row("intake, speech", take_in, speech)
    row("MAYDAY lane, at its fastest", lambda samples: listen_live(lane, samples), speech)
    row("MAYDAY lane, under load", lane.search, speech)
    row("recogniser", lambda samples: recogniser.transcribe(Clip(1, "Radio", 0.0, samples)), speech)


if __name__ == "__main__":
    main()
