"""SIGTERM and Ctrl-C."""

import signal

import pytest

from radio_monitor.cli.demo import drill_audio
from radio_monitor.store.store import Store
from tests.support.cli import COMMAND, Running, wait_until
from tests.support.faults import children, first_readings, listen, printed, say, stored, wait_until_gone

# A job that a shell put in the background has Ctrl-C ignored, and its children inherit that.
AT_A_TERMINAL = ["env", "--default-signal=INT", *COMMAND]


@pytest.mark.parametrize("stop_signal", [signal.SIGTERM, signal.SIGINT], ids=lambda number: number.name)
def test_the_audio_in_hand_is_transcribed_and_stored_before_a_clean_exit(tmp_path, stop_signal):
    with Running(*listen(tmp_path), command=AT_A_TERMINAL) as monitor:
        monitor.wait_for(state="listening")
        models = children(monitor)
        for model in models:
            model.suspend()
        try:
            say(monitor, "routine")
            wait_until(lambda: list(tmp_path.rglob("*.flac")))
            monitor.process.send_signal(stop_signal)
        finally:
            for model in models:
                model.resume()
        assert monitor.wait() == 0 and monitor.stderr == ""
    assert len(first_readings(printed(monitor))) == 1
    assert stored(tmp_path) == printed(monitor)
    wait_until_gone(models)


@pytest.mark.parametrize(("stop_signal", "status"), [(signal.SIGTERM, 0), (signal.SIGINT, 130)])
def test_a_stop_while_the_models_load_does_not_wait_for_them(tmp_path, stop_signal, status):
    with Running(*listen(tmp_path), command=AT_A_TERMINAL) as monitor:
        wait_until(
            lambda: sum("radio_monitor.asr.process" in each.cmdline() for each in children(monitor)) == 2
        )
        models = children(monitor)
        for model in models:
            model.suspend()
        assert monitor.stop(stop_signal) == status
    assert (monitor.lines, monitor.stderr) == ([], "")
    wait_until_gone(models)


@pytest.mark.parametrize(("stop_signal", "status"), [(signal.SIGTERM, -signal.SIGTERM), (signal.SIGINT, 130)])
def test_a_stopped_replay_keeps_what_it_printed_and_leaves_no_process(tmp_path, stop_signal, status):
    arguments = ("replay", drill_audio(), "--json", "--model", "tiny", "--data-dir", tmp_path)
    with Running(*arguments, command=AT_A_TERMINAL) as replay:
        first = replay.wait_for(kind="transmission", timeout_s=300)
        models = children(replay)
        assert replay.stop(stop_signal) == status
    assert models and replay.stderr == ""
    wait_until_gone(models)
    with Store(tmp_path) as store:
        assert store.transmission(1, first["id"]).text == first["text"]
