import os
import subprocess

import numpy as np
import pytest

from radio_monitor.errors import UserError
from radio_monitor.feeds.sound_cards import Card, find_input
from tests.support.cli import run_cli, wait_until
from tests.support.feed_sink import likeness, listening, pitch_hz
from tests.support.pulse import pulse  # noqa: F401
from tests.support.signals import tone
from tests.support.speech import recorded

CARDS = [
    Card(0, "Speakers", "MME", 0, 2, 44_100, False),
    Card(1, "Line In (USB Audio)", "MME", 2, 0, 44_100, False),
    Card(2, "Microphone (USB Audio)", "MME", 1, 0, 44_100, True),
    Card(3, "Line In (USB Audio)", "WASAPI", 2, 0, 48_000, False),
]


@pytest.mark.parametrize(("wanted", "index"), [("3", 3), ("line in", 1), ("default", 2), ("", 2)])
def test_an_input_is_found_by_index_or_part_of_its_name(wanted, index):
    assert find_input(wanted, CARDS).index == index


@pytest.mark.parametrize(
    ("wanted", "message"), [("0", "no such"), ("Speakers", "no such"), ("USB", "several")]
)
def test_an_output_or_an_unclear_name_is_refused(wanted, message):
    with pytest.raises(UserError, match=message):
        find_input(wanted, CARDS)


def test_a_card_is_listed_heard_at_its_own_rate_and_reopened_after_unplugging(pulse):  # noqa: F811
    [card] = run_cli("devices", "--json").find(name="pulse")
    words = recorded("mayday_short")
    with listening(f"device:{card['index']}") as sink:
        for is_last in (False, True):
            sink.chunks.clear()
            sink.wait_for_audio(0.2)
            pulse.play(words)
            wait_until(lambda: likeness(sink.heard(), words) > 0.9, 20)
            assert sink.chunks[0].rate_hz == card["rate_hz"]
            if not is_last:
                pulse.stop()
                unplugged_t = sink.now_t()
                assert sink.wait_for_condition("feed_lost", True).t < unplugged_t + 10
                pulse.start()
                sink.wait_for_condition("feed_lost", False)


def test_left_and_right_are_separate_channels(pulse, monkeypatch):  # noqa: F811
    subprocess.run(["pactl", "load-module", "module-null-sink", "sink_name=stereo", "channels=2"], check=True)
    monkeypatch.setenv("PULSE_SOURCE", "stereo.monitor")
    with listening("device:pulse?side=both&name=Desk") as sink:
        sink.wait_for_audio(0.2)
        play = ["pacat", "--raw", "--format=float32le", "--rate=16000", "--channels=2", "--device=stereo"]
        subprocess.run(play, input=np.column_stack([tone(500, 1), tone(900, 1)]).tobytes(), check=True)
        wait_until(lambda: np.count_nonzero(np.abs(sink.heard("Desk right")) > 0.1) > 8000)
    pitches = [pitch_hz(sink.heard(channel)) for channel in ("Desk left", "Desk right")]
    assert pitches == pytest.approx([500, 900], abs=3)


def test_an_unknown_card_stops_the_start():
    with pytest.raises(UserError, match="device:Nowhere: no such sound input"), listening("device:Nowhere"):
        pass


def test_without_portaudio_the_error_says_what_to_install(tmp_path, monkeypatch):
    (tmp_path / "sitecustomize.py").write_text(
        "import ctypes.util\nctypes.util.find_library = lambda _: None\n"
    )
    monkeypatch.setenv("PYTHONPATH", str(tmp_path), prepend=os.pathsep)
    result = run_cli("devices")
    assert (result.status, result.stderr.count("\n")) == (2, 1)
    assert "libportaudio2" in result.stderr
    with pytest.raises(UserError, match="libportaudio2"), listening("device:0"):
        pass
