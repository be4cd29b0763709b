"""The processor time that it takes to demodulate several narrow-FM channels from one dongle.

The baseline is the textbook receiver, which mixes and decimates the whole band once for each channel. Both
start from the dongle's bytes, in the pieces that a socket gives, and end in the same squelch and filters.
"""

import time

import numpy as np
from scipy import signal

from radio_monitor.feeds.pcm import PcmDecoder
from radio_monitor.feeds.sdr.fm import FmAudio, FmReceiver
from radio_monitor.records.audio import RATE_HZ

SECONDS = 4
READ_BYTES = 1 << 16
TARGET_CORES = 0.5


def dongle_output(rate_hz: int, offsets_hz: list[float]) -> list[bytes]:
    """Every channel busy with a tone, over noise."""
    t = np.arange(rate_hz) / rate_hz
    iq = sum(np.exp(1j * (2 * np.pi * hz * t + 2.5 * np.sin(2 * np.pi * 1000 * t))) for hz in offsets_hz)
    pairs = np.asarray(iq, np.complex64).view(np.float32) * 100 / len(offsets_hz)
    data = (pairs + np.random.default_rng(0).normal(127.5, 4, len(pairs))).astype(np.uint8).tobytes()
    return [data[at : at + READ_BYTES] for at in range(0, len(data), READ_BYTES)] * SECONDS


def ours(reads: list[bytes], rate_hz: int, offsets_hz: list[float]) -> None:
    decoder, receiver = PcmDecoder("u8", channels=2), FmReceiver(rate_hz, offsets_hz)
    for data in reads:
        receiver.push(decoder.frames(data).view(np.complex64)[:, 0])


def textbook(reads: list[bytes], rate_hz: int, offsets_hz: list[float]) -> None:
    decoder, factor = PcmDecoder("u8", channels=2), rate_hz // RATE_HZ
    taps = signal.firwin(10 * factor + 1, 6_250, fs=rate_hz).astype(np.float32)
    t = np.arange(READ_BYTES // 2) / rate_hz
    mixers = [np.exp(-2j * np.pi * hz * t).astype(np.complex64) for hz in offsets_hz]
    audio = [FmAudio(deemphasis=True) for _ in offsets_hz]
    for data in reads:
        iq = decoder.frames(data).view(np.complex64)[:, 0]
        for mixer, channel in zip(mixers, audio, strict=True):
            baseband = signal.upfirdn(taps, iq * mixer[: len(iq)], down=factor)
            channel.push(np.angle(baseband[1:] * baseband[:-1].conj()) / (2 * np.pi))


def main() -> None:
    print(f"{'I/Q rate':>12} {'channels':>8} {'cores':>7} {'textbook':>9}")
    for rate_hz, count in ((1_024_000, 4), (2_400_000, 4), (2_400_000, 16)):
        offsets_hz = np.round(np.linspace(-0.4, 0.4, count) * rate_hz, -3).tolist()
        reads = dongle_output(rate_hz, offsets_hz)
        cores = []
        for demodulate in (ours, textbook):
            began = time.process_time()
            demodulate(reads, rate_hz, offsets_hz)
            cores.append((time.process_time() - began) / SECONDS)
        print(f"{rate_hz:>12,} {count:>8} {cores[0]:>7.3f} {cores[1]:>9.3f}")
    print(f"Target: under {TARGET_CORES} cores for 4 channels.")


if __name__ == "__main__":
    main()
