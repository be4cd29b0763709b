"""From a MAYDAY alert to the first sound out of a PulseAudio null sink. Target: under 300 ms.

The baseline is the plain way: synthesise the whole alert, then open the device and play it.
"""

import os
import statistics
import tempfile
import time
from pathlib import Path

from radio_monitor.alerts.profile_loader import load_profile
from radio_monitor.outputs.service import Outputs
from radio_monitor.outputs.settings import OutputSettings
from radio_monitor.pipeline.hub import open_hub
from radio_monitor.records.traffic import Action, Alert, Entry, Transmission
from radio_monitor.speech.voice import Voice
from radio_monitor.store.store import Store
from tests.support.cli import wait_until
from tests.support.pulse import DEVICE, Capture, Pulse, running_pulse

ALERTS = 10
TARGET_MS = 300


def _first_sound_ms(capture: Capture, since: float) -> float:
    time.sleep(1)  # Polling now would take the processor from what is being timed.
    return (wait_until(lambda: capture.sound_times(since))[0] - since) * 1000


def _wait_for_quiet(capture: Capture) -> None:
    while capture.sound_times(time.monotonic() - 1.5):
        time.sleep(0.5)


def _time_earpiece(capture: Capture, store: Store) -> tuple[list[float], list[str]]:
    hub = open_hub(store, load_profile("default"), kind="live", name="Benchmark")
    raised: list[tuple[float, Alert]] = []

    def note(entry: Entry) -> None:
        if isinstance(alert := entry.record, Alert) and (alert.rule, alert.state) == ("mayday", "raised"):
            raised.append((time.monotonic(), alert))

    hub.subscribe(note)
    outputs = Outputs(OutputSettings(earpiece_device=DEVICE, earpiece_min_severity="critical"), hub, store)
    outputs.start()
    delays_ms = []
    try:
        wait_until(capture.sound_times)
        for number in range(1, ALERTS + 1):
            _wait_for_quiet(capture)
            words = f"Mayday, mayday, mayday. Engine {270 + number}, second floor, trapped."
            hub.submit(Transmission(number, hub.now_t(), hub.now_t(), "Fireground", words))
            raised_at, alert = raised[number - 1]
            delays_ms.append(_first_sound_ms(capture, raised_at))
            hub.act(Action("dismiss", hub.now_t(), "Benchmark", {"alert": alert.id}))
    finally:
        outputs.stop()
    return delays_ms, [alert.spoken for _, alert in raised]


def _time_baseline(capture: Capture, pulse: Pulse, texts: list[str]) -> list[float]:
    voice = Voice()
    voice.say("Warming up.")
    delays_ms = []
    for text in texts:
        _wait_for_quiet(capture)
        started_at = time.monotonic()
        pulse.play(voice.say(text))
        delays_ms.append(_first_sound_ms(capture, started_at))
    return delays_ms


def main() -> None:
    with running_pulse() as pulse, pulse.capture() as capture, tempfile.TemporaryDirectory() as folder:
        os.environ.update(pulse.env)
        with Store(Path(folder)) as store:
            earpiece_ms, texts = _time_earpiece(capture, store)
        baseline_ms = _time_baseline(capture, pulse, texts)
    print(f"Alert to first sound, {ALERTS} MAYDAYs (target: under {TARGET_MS} ms)")
    print(f"{'':34}{'median ms':>10}{'worst ms':>10}")
    for name, delays_ms in (("earpiece (tone first)", earpiece_ms), ("synthesise, then play", baseline_ms)):
        print(f"{name:34}{statistics.median(delays_ms):10.0f}{max(delays_ms):10.0f}")


if __name__ == "__main__":
    main()
