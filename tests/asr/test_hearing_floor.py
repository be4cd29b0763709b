"""An accuracy floor with the default model, on committed speech under seeded noise."""

import numpy as np
import pytest

from benchmarks.hearing import degrade
from radio_monitor.alerts.profile_loader import load_profile
from radio_monitor.asr.mayday import MaydayListener, Watch
from radio_monitor.asr.prompt import Prompt
from radio_monitor.asr.recogniser import Recogniser
from radio_monitor.asr.spotter import Spotter
from radio_monitor.asr.whisper import load_whisper
from radio_monitor.audio.decode import decode_whole
from radio_monitor.audio.resample import resample
from radio_monitor.pipeline.verdict import lane_event
from radio_monitor.records.audio import RATE_HZ, Clip
from tests.support.speech import CLIPS, recorded


def on_the_air(name, channel, seed):
    speech = decode_whole(CLIPS.parents[1] / "asr" / "speech" / f"{name}.opus")
    return resample(degrade.degrade(speech, channel, np.random.default_rng(seed))[0], degrade.RADIO_HZ)


def clip(samples):
    return Clip(1, "Radio", 0.0, samples)


@pytest.fixture(scope="module")
def recogniser():
    return Recogniser("small", load_profile("default").vocabulary)


@pytest.fixture(scope="module")
def lane_says():
    listener, parser = MaydayListener("small"), load_profile("default").parser()

    def says(samples):
        events = (
            lane_event(clip(samples), found, parser.read(found.text)) for found in listener.search(samples)
        )
        return {event.type for event in events if event}

    return says


@pytest.mark.parametrize(("channels", "least"), [(("analog", "digital"), 7), (("mask", "mask-digital"), 4)])
def test_the_lane_finds_maydays_wherever_they_fall(lane_says, channels, least):
    names = ("mayday-thrice", "mayday-first", "mayday-middle", "mayday-last")
    found = [
        lane_says(on_the_air(name, channel, seed)) for seed, name in enumerate(names) for channel in channels
    ]
    assert sum(map(bool, found)) >= least


@pytest.mark.parametrize("name", ["alike-maybe", "alike-made", "alike-lady"])
def test_sound_alikes_declare_nothing(lane_says, name):
    assert lane_says(on_the_air(name, "analog", 0)) == set()
    assert "mayday" not in lane_says(on_the_air(name, "mask-digital", 1))


def test_an_acknowledgement_is_not_a_call(lane_says):
    assert lane_says(recorded("mayday_ack")) == set()


def test_the_lane_needs_under_two_seconds_of_the_call():
    listener, samples, watch = MaydayListener("small"), recorded("mayday"), Watch()
    spottings = []
    for tenths in range(1, 20):
        while watch.has_work(tenths / 10, finished=False):
            watch, spotting = listener.step(watch, samples[: tenths * RATE_HZ // 10], finished=False)
            spottings += [spotting] if spotting else []
    parser = load_profile("default").parser()
    assert lane_event(clip(samples), spottings[0], parser.read(spottings[0].text)).type == "mayday"


def test_noise_and_tones_give_no_words_and_no_mayday(recogniser, lane_says):
    rng = np.random.default_rng(5)
    for index in range(12):
        samples = resample(degrade.no_speech(degrade.CHANNELS[index % 2], rng)[0], degrade.RADIO_HZ)
        assert (recogniser.transcribe(clip(samples)).text, lane_says(samples)) == ("", set())


@pytest.mark.parametrize("name", ["arrival", "working_fire", "par_request", "routine"])
def test_speech_that_cannot_be_understood_does_not_come_back_as_the_prompt(recogniser, name):
    backwards = recorded(name)[::-1].copy()
    text = recogniser.transcribe(clip(backwards), thorough=True).text
    assert load_profile("default").parser().read(text).findings == ()


def test_no_filter_deletes_a_short_or_a_repeated_mayday(recogniser, lane_says):
    once = recorded("mayday_short")
    assert "mayday" in recogniser.transcribe(clip(once)).text.lower()
    assert "mayday" in lane_says(np.tile(once, 9))
    over_and_over = np.tile(recorded("mayday")[: 2 * RATE_HZ], 4)
    assert recogniser.transcribe(clip(over_and_over)).text.lower().count("mayday") >= 3


def test_the_prompt_has_the_profiles_words_but_never_mayday():
    text = Prompt(["Quint", "Mayday relay", "RIT"]).text
    assert text.startswith("Quint. ") and "mayday" not in text.lower()


def test_the_spotter_knows_the_model_that_it_was_trained_on():
    assert Spotter(load_whisper("small")).fits_model()
    assert not Spotter(load_whisper("tiny")).fits_model()
