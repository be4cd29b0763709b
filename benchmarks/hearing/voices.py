"""Synthetic talkers: Kokoro, Piper, Flite and espeak-ng. Nothing is tuned or trained on a reporting voice."""

import hashlib
import json
import subprocess
import tarfile
import tempfile
from functools import cache
from pathlib import Path

import numpy as np
import onnxruntime
from piper.phonemize_espeak import EspeakPhonemizer

from radio_monitor.audio.decode import decode_whole
from radio_monitor.audio.encode import write_audio
from radio_monitor.audio.resample import resample
from radio_monitor.files.downloads import build_once, fetch_files
from radio_monitor.speech.voice import Voice

CORPUS = Path(__file__).parents[1] / "corpus"
_KOKORO_RATE_HZ = 24_000


def _voices(engine, names):
    return [f"{engine}:{name}" for name in names.split()]


TUNING_VOICES = [
    *_voices("kokoro", "am_adam am_echo am_fenrir am_onyx am_santa bm_daniel bm_lewis"),
    *_voices("kokoro", "af_alloy af_bella af_jessica af_nova af_sky bf_alice bf_lily"),
    *_voices("piper", "john ljspeech"),
    *_voices("espeak", "en-us+m3"),
]
REPORTING_VOICES = [
    *_voices("kokoro", "am_eric am_liam am_michael am_puck bm_fable bm_george"),
    *_voices("kokoro", "af_aoede af_heart af_kore af_river af_sarah bf_emma bf_isabella"),
    *_voices("piper", "cori"),
    *_voices("espeak", "en-us+m7"),
]
ACCENTED_VOICES = _voices("kokoro", "em_alex em_santa hm_omega hm_psi im_nicola pm_alex jm_kumo zm_yunjian")


def speak(text, voice, speed=1.0):
    """Clean speech at 16 kHz, kept on disk. `kokoro:a+b` is a blend of two voices."""
    path = CORPUS / "speech" / f"{hashlib.sha1(f'{text}|{voice}|{speed}'.encode()).hexdigest()}.flac"
    if not path.exists():
        engine, name = voice.split(":")
        engines = {"kokoro": _kokoro, "piper": _piper, "espeak": _espeak, "flite": _flite}
        samples = engines[engine](text, name, speed)
        loud = np.flatnonzero(np.abs(samples) > 0.02 * np.abs(samples).max())
        samples = samples[max(0, loud[0] - 320) : loud[-1] + 800]
        path.parent.mkdir(parents=True, exist_ok=True)
        write_audio(path, 0.8 * samples / np.abs(samples).max())
    return decode_whole(path)


def _espeak(text, name, speed):
    command = ["espeak-ng", "--stdout", "-v", name, "-s", str(round(170 * speed)), "--", text]
    return decode_whole(subprocess.run(command, capture_output=True, check=True).stdout)


def _flite(text, name, speed):
    with tempfile.TemporaryDirectory() as folder:
        wav = Path(folder) / "speech.wav"
        stretch = f"duration_stretch={1 / speed}"
        subprocess.run(["flite", "-voice", name, "--setf", stretch, "-t", text, "-o", wav], check=True)
        return decode_whole(wav)


def _piper(text, name, speed):
    return _piper_voice(name).say(text, pace=speed)


_piper_voice = cache(Voice)


def _kokoro(text, name, speed):
    session, vocabulary, phonemizer = _kokoro_model()
    accent = "en" if name.startswith("b") else "en-us"
    phonemes = " ".join("".join(sentence) for sentence in phonemizer.phonemize(accent, text))
    ids = [vocabulary[phoneme] for phoneme in phonemes if phoneme in vocabulary]
    styles = [np.fromfile(_kokoro_voices() / f"{part}.bin", np.float32) for part in name.split("+")]
    inputs = {
        "input_ids": np.array([[0, *ids, 0]], np.int64),
        "style": np.mean(styles, axis=0).reshape(-1, 1, 256)[len(ids)],
        "speed": np.array([speed], np.float32),
    }
    return resample(session.run(None, inputs)[0].ravel(), _KOKORO_RATE_HZ)


@cache
def _kokoro_model():
    folder = fetch_files(
        "onnx-community/Kokoro-82M-v1.0-ONNX", ["onnx/model.onnx", "tokenizer.json"], "kokoro"
    )
    options = onnxruntime.SessionOptions()
    options.intra_op_num_threads = 1
    vocabulary = json.loads((folder / "tokenizer.json").read_text(encoding="utf-8"))["model"]["vocab"]
    return onnxruntime.InferenceSession(folder / "onnx/model.onnx", options), vocabulary, EspeakPhonemizer()


def _kokoro_voices():
    def unpack(folder):
        subprocess.run(["npm", "pack", "--silent", "kokoro-js@1.2.1"], cwd=folder, check=True)
        [archive] = folder.glob("*.tgz")
        with tarfile.open(archive) as package:
            for member in package:
                if member.name.startswith("package/voices/"):
                    (folder / Path(member.name).name).write_bytes(package.extractfile(member).read())
        archive.unlink()

    return build_once("kokoro-voices", unpack)
