"""Speaks alerts on a local sound device."""

import logging
import threading
import time
from collections import deque
from concurrent.futures import Future, ThreadPoolExecutor
from functools import cache, lru_cache

from radio_monitor.outputs.announcer import Announcement, Announcer
from radio_monitor.outputs.health import OutputHealth
from radio_monitor.outputs.settings import OutputSettings
from radio_monitor.outputs.speaker import Speaker
from radio_monitor.records.audio import Samples
from radio_monitor.records.ports import LiveMonitor
from radio_monitor.speech.tones import alarm_tone
from radio_monitor.speech.voice import Voice, sentences

GREETING = "Earpiece on."
"""Said whenever the device opens, so that the wearer knows that silence means no alerts."""

_POLL_S = 0.2
REOPEN_S = 3.0
_CACHED_SENTENCES = 256

_log = logging.getLogger(__name__)


class Earpiece:
    def __init__(self, device: str, settings: OutputSettings, monitor: LiveMonitor) -> None:
        self._device = device
        self._monitor = monitor
        self._announcer = Announcer(
            min_severity=settings.earpiece_min_severity, repeat_s=settings.earpiece_repeat_s
        )
        self._device_health = OutputHealth(monitor, "Earpiece")
        self._voice_health = OutputHealth(monitor, "Earpiece voice")
        load_voice = cache(lambda: Voice(settings.earpiece_voice))
        self._say = lru_cache(_CACHED_SENTENCES)(lambda sentence: load_voice().say(sentence))
        self._synthesiser = ThreadPoolExecutor(1, "earpiece-voice")
        self._playing: Announcement | None = None
        self._unplayed: deque[Future[Samples]] = deque()
        self._wake = threading.Event()
        self._stopping = threading.Event()
        self._thread = threading.Thread(target=self._run, name="earpiece", daemon=True)

    def start(self) -> None:
        for sentence in (GREETING, "Mayday."):
            self._synthesiser.submit(self._say, sentence)
        self._thread.start()

    def wake(self) -> None:
        """An alert has changed."""
        self._wake.set()

    def stop(self) -> None:
        self._stopping.set()
        self._wake.set()
        self._thread.join()
        self._synthesiser.shutdown(wait=False, cancel_futures=True)

    def _run(self) -> None:
        while not self._stopping.is_set():
            try:
                fault = self._use_device()
            except Exception as error:  # Whatever went wrong, the wearer must not be left in silence.
                _log.exception("The earpiece failed")
                fault = str(error)
            self._announcer.abandon()
            self._playing = None
            self._drop_unplayed()
            if fault:
                self._device_health.lost(fault)
                self._stopping.wait(REOPEN_S)

    def _use_device(self) -> str | None:
        """Speak until stopped, or until the device fails, and then say why it did."""
        speaker = Speaker(self._device)
        try:
            while not (speaker.is_open or speaker.fault or self._stopping.is_set()):
                time.sleep(0.02)
            if speaker.is_open:
                self._device_health.working()
                self._queue(GREETING)
            while not (speaker.fault or self._stopping.is_set()):
                self._wake.clear()
                self._step(speaker)
                self._wake.wait(_POLL_S)
            return speaker.fault
        finally:
            speaker.close()

    def _step(self, speaker: Speaker) -> None:
        if self._playing and not self._unplayed and speaker.is_idle:
            self._announcer.finished(self._playing.serial, self._monitor.now_t())
            self._playing = None
        wanted = self._announcer.update(self._monitor.board(), self._monitor.channels())
        if wanted != self._playing:
            self._playing = wanted
            self._drop_unplayed()
            speaker.silence()
            if wanted and wanted.critical:
                speaker.play(alarm_tone())  # It covers the time that the first words take to make.
            if wanted:
                self._queue(wanted.text)
        while self._unplayed and self._unplayed[0].done():
            try:
                speaker.play(self._unplayed.popleft().result())
            except Exception as error:  # With no voice, the tone still sounds.
                self._voice_health.lost(str(error))
                self._drop_unplayed()
            else:
                self._voice_health.working()

    def _queue(self, text: str) -> None:
        for sentence in sentences(text):
            speech = self._synthesiser.submit(self._say, sentence)
            speech.add_done_callback(lambda _: self._wake.set())
            self._unplayed.append(speech)

    def _drop_unplayed(self) -> None:
        while self._unplayed:
            self._unplayed.pop().cancel()
