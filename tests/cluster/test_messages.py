import json
from dataclasses import fields, replace

import numpy as np
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from radio_monitor.asr.cluster.messages import Request
from radio_monitor.audio.segmenter import MAX_CALL_S
from radio_monitor.records.audio import RATE_HZ, Clip

MONITOR = "0" * 32
DEFAULT_MAX_PAYLOAD = 1024**2


def noise(seconds):
    return np.random.default_rng(0).uniform(-1, 1, round(seconds * RATE_HZ)).astype(np.float32)


def test_a_clip_travels_whole_as_json_and_flac():
    clip = Clip(7, "Fire\nground ✓", -3.25, noise(1), radio="1A2B", talker="E41", continues=True)
    payload = Request.pack(clip, MONITOR, ("RIT", "PAR"))
    heading, audio = payload.split(b"\n", 1)
    assert json.loads(heading)["vocabulary"] == ["RIT", "PAR"]
    assert {field.name for field in fields(Clip)} - set(json.loads(heading)) == {"samples"}
    request, flac = Request.unpack(payload)
    arrived = request.clip(flac)
    assert flac == audio
    assert replace(arrived, samples=None) == replace(clip, samples=None)
    np.testing.assert_allclose(arrived.samples, clip.samples, atol=1 / 32768)


def test_the_longest_clip_of_pure_noise_fits_the_brokers_default_limit():
    payload = Request.pack(Clip(1, "a", 0.0, noise(MAX_CALL_S)), MONITOR, ("Battalion",) * 500)
    assert len(payload) < DEFAULT_MAX_PAYLOAD


def test_a_job_cannot_choose_the_subject_of_its_answer():
    payload = Request.pack(Clip(1, "a", 0.0, noise(0.1)), MONITOR, ())
    with pytest.raises(ValueError, match="monitor"):
        Request.unpack(payload.replace(MONITOR.encode(), b"other.subject"))


@settings(derandomize=True, max_examples=100, deadline=None)
@given(st.binary(), st.sampled_from([b"", b"\nfLaC", b"\n#EXTM3U"]))
def test_junk_is_refused(junk, ending):
    with pytest.raises(ValueError):
        Request.unpack(junk + ending)
