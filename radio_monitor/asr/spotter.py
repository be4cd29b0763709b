"""Finds the sound of "mayday" anywhere in a window, with a small network on Whisper's encoder output."""

from importlib.resources import files

import numpy as np
from numpy.typing import NDArray

from radio_monitor.asr.whisper import Whisper
from radio_monitor.records.audio import Samples

SPOTTER_MODEL = "small"
"""The model whose encoder the weights were trained on."""
WINDOW_S = 3.0
FRAME_S = 0.02
DILATIONS = (1, 2, 4)
KERNEL_FRAMES = 5

Vectors = NDArray[np.float32]


def window_vectors(whisper: Whisper, samples: Samples) -> Vectors:
    peak = max(float(np.abs(samples).max(initial=0)), 1e-4)
    return whisper.encode(samples * np.float32(0.5 / peak), WINDOW_S).vectors()


def fingerprint(whisper: Whisper) -> Vectors:
    """The encoder's answer to a fixed chirp, which tells models apart whatever their folders are called."""
    chirp = np.sin(np.square(np.linspace(0, 130, 32_000))).astype(np.float32)
    vectors = window_vectors(whisper, chirp)[::30].ravel()
    return np.asarray(vectors / np.linalg.norm(vectors), np.float32)


class Spotter:
    def __init__(self, whisper: Whisper) -> None:
        self._whisper = whisper
        with files(__package__).joinpath("spotter.npz").open("rb") as file, np.load(file) as stored:
            self._weights = {name: stored[name].astype(np.float32) for name in stored.files}

    def fits_model(self) -> bool:
        ours, theirs = self._weights["fingerprint"], fingerprint(self._whisper)
        return ours.shape == theirs.shape and float(ours @ theirs) > 0.95

    def log_odds(self, samples: Samples) -> Vectors:
        """For each `FRAME_S` of up to `WINDOW_S` of audio, the log odds that it lies in a "mayday"."""
        return self.score_vectors(window_vectors(self._whisper, samples))

    def score_vectors(self, vectors: Vectors) -> Vectors:
        """The mean of several networks: each weight's first axis counts them."""
        weights = self._weights
        hidden = np.maximum(vectors @ weights["input"] + weights["input_bias"], 0)
        for index, dilation in enumerate(DILATIONS):
            reach = dilation * (KERNEL_FRAMES // 2)
            padded = np.pad(hidden, ((0, 0), (reach, reach), (0, 0)))
            taps = [padded[:, tap * dilation :][:, : len(vectors)] for tap in range(KERNEL_FRAMES)]
            mixed = np.concatenate(taps, axis=2) @ weights[f"conv{index}"] + weights[f"conv{index}_bias"]
            hidden = hidden + np.maximum(mixed, 0)
        return np.asarray(
            (hidden @ weights["output"] + weights["output_bias"]).mean(axis=0)[:, 0], np.float32
        )
