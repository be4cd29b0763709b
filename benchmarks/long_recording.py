"""Time and memory of `replay` against a recording's length: `python -m benchmarks.long_recording`.

The recordings are 8 kHz WAV with one call a minute over a faint hiss, heard by the real models (Whisper
tiny). The baseline has a single minute, so it is nearly all start-up, which the cost of an
added minute leaves out.
"""

import argparse
import os
import subprocess
import sys
import tempfile
import time
import wave
from contextlib import suppress
from dataclasses import dataclass
from pathlib import Path

import numpy as np
import psutil

from radio_monitor.audio.encode import to_pcm
from radio_monitor.audio.resample import resample
from radio_monitor.records.audio import RATE_HZ
from tests.support.speech import recorded

RECORDING_RATE_HZ = 8000
CALLS = ("routine", "arrival", "par_request")


@dataclass
class Run:
    transmissions: int = 0
    wall_s: float = 0.0
    processor_s: float = 0.0
    monitor_bytes: int = 0
    model_bytes: int = 0


def write_recording(path: Path, minutes: int) -> None:
    calls = [resample(recorded(name), RATE_HZ, RECORDING_RATE_HZ) for name in CALLS]
    noise = np.random.default_rng(0)
    with wave.open(str(path), "wb") as file:
        file.setparams((1, 2, RECORDING_RATE_HZ, 0, "NONE", ""))
        for minute in range(minutes):
            samples = noise.normal(0, 0.0005, 60 * RECORDING_RATE_HZ).astype(np.float32)
            call = calls[minute % len(calls)]
            samples[5 * RECORDING_RATE_HZ :][: len(call)] += call
            file.writeframes(to_pcm(samples))


def replay(minutes: int) -> Run:
    run = Run()
    with tempfile.TemporaryDirectory() as folder, (Path(folder) / "output").open("w+") as output:
        path = Path(folder) / "recording.wav"
        write_recording(path, minutes)
        command = ["replay", str(path), "--json", "--model", "tiny", "--data-dir", folder]
        began_s, before = time.monotonic(), os.times()
        process = psutil.Popen([sys.executable, "-m", "radio_monitor", *command], stdout=output)
        while process.poll() is None:
            with suppress(psutil.NoSuchProcess):
                run.monitor_bytes = max(run.monitor_bytes, process.memory_info().rss)
                run.model_bytes = max([run.model_bytes, *(m.memory_info().rss for m in process.children())])
            time.sleep(0.1)
        if process.returncode:
            raise subprocess.CalledProcessError(process.returncode, command)
        run.wall_s, after = time.monotonic() - began_s, os.times()
        run.processor_s = after.children_user + after.children_system
        run.processor_s -= before.children_user + before.children_system
        output.seek(0)
        run.transmissions = sum('"kind": "transmission"' in line for line in output)
    return run


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--minutes", type=int, default=6, help="the shorter recording's length")
    short = parser.parse_args().minutes
    print("minutes  transmissions  wall s  CPU s  CPU s/added minute  peak monitor MB  peak model MB")
    baseline = None
    for minutes in (1, short, 10 * short):
        run = replay(minutes)
        added = f"{(run.processor_s - baseline.processor_s) / (minutes - 1):.2f}" if baseline else "-"
        baseline = baseline or run
        print(
            f"{minutes:7}  {run.transmissions:13}  {run.wall_s:6.1f}  {run.processor_s:5.1f}  {added:>18}"
            f"  {run.monitor_bytes / 1e6:15.0f}  {run.model_bytes / 1e6:13.0f}",
            flush=True,
        )


if __name__ == "__main__":
    main()
