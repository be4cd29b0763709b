import numpy as np
import pytest

from radio_monitor.errors import UserError
from radio_monitor.feeds.sdr.fm import FmReceiver
from tests.support.cli import wait_until
from tests.support.feed_peers import RtlTcpPeer, TcpPeer, install_rtl_fm
from tests.support.feed_sink import likeness, listening, pitch_hz
from tests.support.signals import band_noise, dongle_bytes, fm_carrier, tone
from tests.support.speech import recorded

RATE_HZ = 240_000
# The voice filter turns the phase, so a perfect copy does not correlate fully.
ALIKE = 0.6


def on_air(words, offset_hz, carrier_to_noise_db, deviation_hz=2500):
    carrier = np.pad(fm_carrier(words, RATE_HZ, offset_hz, deviation_hz), RATE_HZ // 2)
    return carrier + band_noise(len(carrier), RATE_HZ, carrier_to_noise_db)


@pytest.mark.parametrize(("error_hz", "deviation_hz"), [(0, 2500), (4000, 2500), (-2500, 5000)])
@pytest.mark.parametrize("carrier_to_noise_db", [30, 11])
def test_speech_comes_through_noise_and_mistuning_and_the_squelch_is_shut_around_it(
    error_hz, deviation_hz, carrier_to_noise_db
):
    words = recorded("routine")
    iq = on_air(words, 50_000 + error_hz, carrier_to_noise_db, deviation_hz)
    [audio] = FmReceiver(RATE_HZ, [50_000]).push(iq)
    assert likeness(audio, words) > ALIKE
    assert not audio[:7500].any()
    assert not audio[-4000:].any()
    assert np.all(audio[8700 : 8000 + len(words)] != 0)


@pytest.mark.parametrize("spacing_hz", [-12_500, 15_000])
def test_the_next_channel_does_not_open_the_squelch(spacing_hz):
    [audio] = FmReceiver(RATE_HZ, [50_000]).push(on_air(recorded("routine"), 50_000 + spacing_hz, 30))
    assert np.mean(audio != 0) < 0.01


def test_the_size_of_the_reads_makes_no_difference():
    iq = on_air(tone(700, 0.5), -30_000, 25)
    receiver = FmReceiver(RATE_HZ, [-30_000])
    in_pieces = np.concatenate([receiver.push(piece)[0] for piece in np.array_split(iq, 97)])
    assert np.allclose(in_pieces, FmReceiver(RATE_HZ, [-30_000]).push(iq)[0], atol=1e-6)


def test_four_frequencies_from_one_dongle_which_then_stalls_and_recovers(monkeypatch):
    monkeypatch.setattr("radio_monitor.feeds.sources.rtl_tcp.STALL_S", 3.0)
    pitches = {154_010_000: 500, 154_295_000: 700, 154_310_000: 900, 154_430_000: 1100}
    with RtlTcpPeer({hz: tone(pitch, 1) for hz, pitch in pitches.items()}, error_hz=1500) as dongle:
        source = f"rtl_tcp://127.0.0.1:{dongle.port}?freq=154.01M,154.295M&freq=154.31&gain=33.8&ppm=-12"
        with listening({"source": source, "channels": {"154.430M": "Ops"}}) as sink:
            dongle.on_air.set()
            sink.wait_for_audio(1.2, "Ops")
            names = ["SDR 154.01 MHz", "SDR 154.295 MHz", "SDR 154.31 MHz", "Ops"]
            assert [pitch_hz(sink.heard(name)) for name in names] == pytest.approx([*pitches.values()], abs=2)
            assert dongle.commands == {1: 154_220_000, 2: 1_024_000, 3: 1, 4: 338, 5: -12}
            dongle.stalled.set()
            wait_until(lambda: {c.subject for c in sink.conditions if c.active} == set(names))
            dongle.stalled.clear()
            sink.wait_for_condition("feed_lost", False)


def test_another_kind_of_server_is_named_as_such(monkeypatch):
    monkeypatch.setattr("radio_monitor.feeds.health.GRACE_S", 0)
    with (
        TcpPeer(lambda connection: connection.sendall(b"HTTP/1.0 400 Bad Request\r\n\r\n")) as server,
        listening(f"rtl_tcp://127.0.0.1:{server.port}?freq=154.295M") as sink,
    ):
        assert "is not rtl_tcp" in sink.wait_for_condition("feed_lost", True).detail


@pytest.mark.parametrize("suffix", ["cu8", "cs16", "cf32"])
def test_an_iq_file(suffix, tmp_path):
    words = recorded("routine")
    iq = on_air(words, -25_000 + 2000, 20)
    pairs = 0.1 * iq.view(np.float32)
    data = {"cu8": dongle_bytes(iq), "cs16": (pairs * 32767).astype("<i2").tobytes(), "cf32": pairs.tobytes()}
    (tmp_path / f"band.{suffix}").write_bytes(data[suffix])
    source = f"iq:{tmp_path}/band.{suffix}?rate=240k&center=154.32M&freq=154.295M&name=Ops"
    with listening(source, speed=50) as sink:
        assert sink.supervisor.finished.wait(30)
    assert likeness(sink.heard("Ops"), words) > ALIKE


def test_rtl_fm_is_squelched_here_and_restarted_when_it_lives_on_without_its_dongle(tmp_path, monkeypatch):
    monkeypatch.setattr("radio_monitor.feeds.child.STALL_S", 2.0)
    words, folder = recorded("mayday_short"), tmp_path / "bin"
    monkeypatch.setenv("PATH", install_rtl_fm(folder, words))
    with listening("rtl_fm:154.295M?device=1&gain=40&ppm=-3") as sink:
        sink.wait_for_audio(0.3, "154.295 MHz")
        assert not sink.heard().any()
        (folder / "on-air").touch()
        wait_until(lambda: likeness(sink.heard(), words) > ALIKE)
        (folder / "unplugged").touch()
        assert "No supported devices found." in sink.wait_for_condition("feed_lost", True).detail
        (folder / "unplugged").unlink()
        sink.wait_for_condition("feed_lost", False)
    starts = (folder / "starts").read_text().splitlines()
    assert set(starts) == {"-f 154295000 -M fm -s 16000 -l 0 -d 1 -g 40 -p -3 -"}


def test_without_rtl_fm_the_error_says_what_to_install(tmp_path, monkeypatch):
    monkeypatch.setenv("PATH", str(tmp_path))
    with pytest.raises(UserError, match="apt install rtl-sdr"), listening("rtl_fm:154.295M"):
        pass
