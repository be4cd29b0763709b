import numpy as np
import pytest
from scipy import signal

from radio_monitor.errors import UserError
from radio_monitor.records.audio import RATE_HZ
from radio_monitor.speech.radio import KEY_UP_S, SQUELCH_TAIL_S, over_the_air
from radio_monitor.speech.voice import MAX_SENTENCE_WORDS, VOICES, Voice, sentences
from tests.support.speech import load_voice

WHITE = np.random.default_rng(1).normal(0, 0.1, 2 * RATE_HZ).astype(np.float32)


def band_db(samples, low_hz, high_hz):
    frequencies, power = signal.welch(samples, RATE_HZ, nperseg=512)
    return 10 * np.log10(power[(frequencies >= low_hz) & (frequencies <= high_hz)].mean())


def level_db(samples):
    return 10 * np.log10(np.mean(samples**2))


def test_the_radio_passes_only_the_voice_band():
    heard = over_the_air(WHITE, np.random.default_rng(0))
    assert band_db(heard, 500, 2500) - max(band_db(heard, 0, 100), band_db(heard, 5000, 8000)) > 25


def test_a_key_up_is_hiss_then_speech_then_a_squelch_tail():
    heard = over_the_air(WHITE, np.random.default_rng(0), snr_db=20)
    start, tail = round(KEY_UP_S * RATE_HZ), round(SQUELCH_TAIL_S * RATE_HZ)
    assert level_db(heard[start:-tail]) - level_db(heard[:start]) == pytest.approx(20, abs=4)
    assert level_db(heard[-tail:]) > level_db(heard[:start]) + 8


def test_a_mask_dulls_the_consonants():
    bare, masked = (over_the_air(WHITE, np.random.default_rng(0), mask=mask) for mask in (False, True))
    assert band_db(bare, 2200, 3000) - band_db(masked, 2200, 3000) > 4


@pytest.mark.parametrize("text", ["", " ... ", "[[]]"])
def test_no_words_make_no_sound(text):
    assert len(load_voice("john").say(text)) == 0


def test_a_long_sentence_is_said_in_pieces_with_no_word_lost():
    pieces = sentences("Mayday. " + "go " * 150)
    assert [len(piece.split()) for piece in pieces] == [1, MAX_SENTENCE_WORDS, MAX_SENTENCE_WORDS, 30]


def test_an_unknown_voice_lists_the_known_ones():
    with pytest.raises(UserError, match="john, ljspeech, cori"):
        Voice("hal")


def test_a_damaged_voice_names_its_folder(tmp_path, monkeypatch):
    monkeypatch.setenv("RADIO_MONITOR_MODELS", str(tmp_path))
    (tmp_path / "piper-john" / VOICES["john"]).parent.mkdir(parents=True)
    with pytest.raises(UserError, match="piper-john is damaged"):
        Voice("john")
