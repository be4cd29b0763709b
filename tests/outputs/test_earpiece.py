import re
import signal
import time

import numpy as np
import psutil
import pytest
from rapidfuzz.distance import Levenshtein

from radio_monitor.asr.recogniser import Recogniser
from radio_monitor.outputs import earpiece, speaker
from radio_monitor.records.audio import RATE_HZ, Clip
from radio_monitor.speech.tones import alarm_tone
from radio_monitor.speech.voice import VOICES
from tests.support.cli import wait_until
from tests.support.pulse import DEVICE, pulse  # noqa: F401

pytestmark = pytest.mark.usefixtures("pulse")


@pytest.fixture(autouse=True)
def _quick_reopening(monkeypatch):
    monkeypatch.setattr(earpiece, "REOPEN_S", 0.2)


@pytest.fixture
def sink(request):
    return request.getfixturevalue("pulse")


def wait_for_sound(capture, seconds, after=0.0):
    """Until that much has sounded, and it has then been quiet for a while."""

    def is_over():
        times = capture.sound_times(after)
        return len(times) >= seconds * 100 and time.monotonic() - times[-1] > 1.5

    wait_until(is_over)


def from_first_sound(samples):
    loud = np.flatnonzero(np.abs(samples) > 0.02)
    return samples[loud[0] : loud[-1] + RATE_HZ // 4]


def strongest_hz(samples):
    return np.argmax(np.abs(np.fft.rfft(samples, RATE_HZ)))


def test_a_mayday_is_a_tone_and_then_words_that_transcribe_back_to_the_alert(sink, open_site):
    with sink.capture() as capture:
        site = open_site(earpiece_device=DEVICE)
        wait_for_sound(capture, 0.2)
        start, started_at = len(capture.samples()), time.monotonic()
        site.hears("Mayday, mayday, mayday. Ladder 272, second floor.")
        site.hears("Command copies the mayday, Ladder 272.")
        site.acknowledge("mayday")
        wait_for_sound(capture, 2, started_at)
        sound = from_first_sound(capture.samples()[start:])
    assert strongest_hz(sound[: RATE_HZ // 10]) == pytest.approx(880, abs=15)
    speech = Clip(1, "Earpiece", 0, sound[len(alarm_tone()) :])
    heard = re.sub(r"\W", "", Recogniser("small").transcribe(speech, thorough=True).text.lower())
    # The recogniser may get a few letters wrong, but not the essential word or the number.
    assert heard.startswith("mayday") and "272" in heard
    assert Levenshtein.distance(heard.replace("2nd", "second"), "maydayladder272secondfloor") <= 4


def test_unplugging_is_an_alert_and_a_mayday_missed_meanwhile_is_said_on_return(sink, open_site):
    with sink.capture() as capture:
        site = open_site(earpiece_device=DEVICE)
        wait_until(capture.sound_times)
    sink.stop()
    assert "Earpiece" in wait_until(lambda: site.alerts("output_lost"))[0].message
    site.mayday()
    sink.start()
    with sink.capture() as capture:
        wait_until(lambda: not site.alerts("output_lost"))
        wait_until(lambda: len(capture.sound_times()) > 150)  # More than the greeting.


def test_a_device_that_hangs_is_an_alert_and_is_opened_again(sink, open_site, monkeypatch):
    monkeypatch.setattr(speaker, "STALL_LIMIT_S", 2)
    with sink.capture() as capture:
        site = open_site(earpiece_device=DEVICE)
        wait_until(capture.sound_times)
    (player,) = (child for child in psutil.Process().children() if DEVICE in child.cmdline())
    player.send_signal(signal.SIGSTOP)
    assert "not responding" in wait_until(lambda: site.alerts("output_lost"))[0].message
    wait_until(lambda: not site.alerts("output_lost"))
    assert not player.is_running()


def test_an_unknown_device_is_an_alert_that_names_it(open_site):
    site = open_site(earpiece_device="Jabra")
    assert "no sound output is called 'Jabra'" in wait_until(lambda: site.alerts("output_lost"))[0].message


def test_with_a_damaged_voice_a_mayday_still_sounds_the_tone(sink, open_site, tmp_path, monkeypatch):
    monkeypatch.setenv("RADIO_MONITOR_MODELS", str(tmp_path))
    (tmp_path / "piper-ljspeech" / VOICES["ljspeech"]).parent.mkdir(parents=True)
    with sink.capture() as capture:
        site = open_site(earpiece_device=DEVICE)
        assert "damaged" in wait_until(lambda: site.alerts("output_lost"))[0].message
        site.mayday()
        wait_until(lambda: len(capture.sound_times()) > 20)
        assert strongest_hz(from_first_sound(capture.samples())[: RATE_HZ // 10]) == pytest.approx(
            880, abs=15
        )
