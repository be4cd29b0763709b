import wave

import numpy as np
import pytest

from radio_monitor.audio.decode import decode_whole, read_audio
from radio_monitor.audio.encode import encode
from radio_monitor.errors import UserError
from radio_monitor.records.audio import RATE_HZ


def tone(seconds, rate_hz=RATE_HZ):
    return (0.5 * np.sin(2 * np.pi * 700 * np.arange(round(seconds * rate_hz)) / rate_hz)).astype(np.float32)


def write_wav(path, channels, rate_hz, width=2):
    frames = np.stack(channels, axis=1)
    data = (frames * 127 + 128).astype("u1") if width == 1 else (frames * 32767).astype("<i2")
    with wave.open(str(path), "wb") as file:
        file.setparams((len(channels), width, rate_hz, 0, "NONE", ""))
        file.writeframes(data.tobytes())
    return path


def assert_is_the_tone(samples, seconds):
    assert len(samples) / RATE_HZ == pytest.approx(seconds, abs=0.1)
    assert np.abs(np.fft.rfft(samples)).argmax() * RATE_HZ / len(samples) == pytest.approx(700, abs=2)
    assert samples.std() > 0.05 and abs(samples.mean()) < 0.01


@pytest.mark.parametrize("extension", ["wav", "flac", "mp3", "opus", "m4a"])
def test_each_format_comes_back(extension):
    assert_is_the_tone(decode_whole(encode(tone(2), extension)), 2)


@pytest.mark.parametrize(("rate_hz", "count", "width"), [(8000, 1, 1), (44_100, 2, 2), (96_000, 6, 2)])
def test_any_rate_and_channel_count(tmp_path, rate_hz, count, width):
    channels = [tone(2, rate_hz)] + [0 * tone(2, rate_hz)] * (count - 1)
    assert_is_the_tone(decode_whole(write_wav(tmp_path / "a: b.wav", channels, rate_hz, width)), 2)


def test_channels_in_antiphase_do_not_cancel(tmp_path):
    assert_is_the_tone(decode_whole(write_wav(tmp_path / "a.wav", [tone(2), -tone(2)], RATE_HZ)), 2)


def test_a_long_file_comes_in_short_pieces(tmp_path):
    chunks = list(read_audio(write_wav(tmp_path / "a.wav", [tone(30)], RATE_HZ)))
    assert max(chunk.end - chunk.t for chunk in chunks) < 1 and chunks[-1].end == pytest.approx(30)


@pytest.mark.parametrize("extension", ["wav", "flac", "mp3"])
def test_what_is_readable_of_a_truncated_file_is_used_and_named(tmp_path, caplog, extension):
    path, whole = tmp_path / f"cut.{extension}", encode(tone(10), extension)
    path.write_bytes(whole)
    decode_whole(path)
    assert not caplog.messages
    path.write_bytes(whole[: len(whole) // 2])
    assert 4 < len(decode_whole(path)) / RATE_HZ < 5.5
    [warning] = caplog.messages
    assert str(path) in warning and "truncated" in warning


@pytest.mark.parametrize(
    ("content", "cause"),
    [
        (None, "no such file"),
        (b"", "empty"),
        (b"Dear chief," * 50, "not an audio file"),
        (b"RIFF\0\0", "not an"),
    ],
)
def test_an_unusable_file_is_named(tmp_path, content, cause):
    path = tmp_path / "call.wav"
    if content is not None:
        path.write_bytes(content)
    with pytest.raises(UserError, match=f"call.wav: .*{cause}"):
        decode_whole(path)
