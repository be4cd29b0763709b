import socket
import time

import numpy as np

from radio_monitor.audio.encode import to_pcm, write_audio
from radio_monitor.audio.resample import resample
from radio_monitor.records.audio import RATE_HZ
from tests.support.cli import Running, free_port, run_cli
from tests.support.speech import recorded, silence


def test_a_mayday_is_alerted_while_it_is_spoken_and_its_deadline_fires_on_a_silent_channel(tmp_path):
    port = free_port(socket.SOCK_DGRAM)
    source = f"udp://127.0.0.1:{port}?rate=8000"
    pcm = to_pcm(resample(np.tile(recorded("mayday"), 2), RATE_HZ, 8000))
    with (
        Running("listen", source, "--json", "--no-console", "--data-dir", tmp_path) as monitor,
        socket.socket(socket.AF_INET, socket.SOCK_DGRAM) as sender,
    ):
        monitor.wait_for(state="listening")
        began = time.monotonic()
        for number, at in enumerate(range(0, len(pcm), 320)):
            time.sleep(max(0, began + 0.02 * number - time.monotonic()))
            sender.sendto(pcm[at : at + 320], ("127.0.0.1", port))
        assert monitor.find(rule="mayday", state="raised") and not monitor.find(kind="transmission")
        missed = monitor.wait_for(rule="mayday_unacknowledged", state="raised")
        assert monitor.stop() == 0
    transmission = monitor.find(kind="transmission")[0]
    assert abs(missed["t"] - transmission["end"] - 10) < 0.01
    assert len(monitor.find(rule="mayday", state="raised")) == 1
    assert monitor.find(rule="mayday")[-1]["unit"] == "Engine 41"
    assert monitor.stderr == ""


def test_audio_piped_faster_than_it_was_spoken_keeps_its_own_time(tmp_path):
    audio = np.concatenate([silence(30), recorded("mayday"), silence(4), recorded("mayday_ack"), silence(80)])
    result = run_cli("listen", "-", "--json", "--no-console", "--data-dir", tmp_path, stdin=to_pcm(audio))
    assert result.status == 0
    raised = {alert["rule"]: alert["t"] for alert in result.find(kind="alert", state="raised")}
    assert "mayday_unacknowledged" not in raised and "feed_lost" in raised
    assert abs(raised["rit_not_deployed"] - result.find(kind="transmission")[0]["end"] - 60) < 0.01


def test_a_file_source_ends_the_run_once_its_last_words_are_out(tmp_path):
    write_audio(tmp_path / "call.wav", recorded("par_request"))
    result = run_cli("listen", f"file:{tmp_path / 'call.wav'}", "--json", "--port", 0, "--data-dir", tmp_path)
    assert result.status == 0 and result.find(state="listening")[0]["url"].startswith("http://127.0.0.1:")
    assert result.find(type="par_request")
