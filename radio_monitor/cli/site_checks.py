"""The checks that `radio-monitor doctor` makes. Each yields its findings, or raises UserError."""

import math
import shutil
import tempfile
import time
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from itertools import islice
from typing import Literal

from radio_monitor.alerts.profile_loader import load_profile
from radio_monitor.asr.mayday import MaydayListener
from radio_monitor.asr.models import fetch_for_listening, model_folder
from radio_monitor.asr.recogniser import Recogniser
from radio_monitor.audio.decode import decode_whole
from radio_monitor.audio.segmenter import Segmenter
from radio_monitor.cli.config import Config
from radio_monitor.cli.demo import drill_audio
from radio_monitor.errors import UserError
from radio_monitor.feeds.address import without_secrets
from radio_monitor.feeds.settings import FeedSettings
from radio_monitor.feeds.sound_cards import list_cards
from radio_monitor.feeds.trial import TRIAL_S, Trial, try_feeds
from radio_monitor.outputs.speaker import Speaker
from radio_monitor.pipeline.journal import LOW_SPACE_BYTES
from radio_monitor.records.audio import RATE_HZ, Clip
from radio_monitor.speech.voice import fetch_voice
from radio_monitor.store.store import Store

COMFORTABLE_SPACE_BYTES = 5_000_000_000
_TIMED_CLIPS = 4
_CLIPPED_SHARE = 0.002


@dataclass(frozen=True, slots=True)
class Finding:
    state: Literal["ok", "warning", "failed"]
    detail: str


def check_profile(config: Config) -> Iterator[Finding]:
    profile = load_profile(config.profile)
    yield Finding("ok", f"{profile.name}, with {len(profile.roster)} units in its roster")


def check_disk(config: Config) -> Iterator[Finding]:
    with Store(config.data_dir), tempfile.TemporaryFile(dir=config.data_dir):
        free_bytes = shutil.disk_usage(config.data_dir).free
    detail = f"{config.data_dir} can be written, and has {free_bytes / 1e9:.1f} GB free"
    if free_bytes >= COMFORTABLE_SPACE_BYTES:
        yield Finding("ok", detail)
    else:
        state: Literal["warning", "failed"] = "warning" if free_bytes >= LOW_SPACE_BYTES else "failed"
        yield Finding(state, f"{detail}; make room, or set a limit under `retention`")


def check_devices(config: Config) -> Iterator[Finding]:
    try:
        cards = list_cards()
    except UserError as error:
        yield Finding("warning", str(error))
    else:
        inputs, outputs = sum(card.inputs > 0 for card in cards), sum(card.outputs > 0 for card in cards)
        yield Finding("ok", f"{inputs} sound inputs and {outputs} outputs")
    if config.outputs.earpiece_device is not None:
        fetch_voice(config.outputs.earpiece_voice)
        speaker = Speaker(config.outputs.earpiece_device)
        while not (speaker.is_open or speaker.fault):
            time.sleep(0.05)
        fault = speaker.fault
        speaker.close()
        yield Finding("failed", f"the earpiece: {fault}") if fault else Finding("ok", "the earpiece opens")


def check_feeds(feeds: Sequence[FeedSettings]) -> Iterator[Finding]:
    if not feeds:
        yield Finding("warning", "none is listed, so `listen` needs a source on its command line")
    # Standard input belongs to whoever starts `listen`.
    for trial in try_feeds([feed for feed in feeds if feed.source != "-"]):
        yield _verdict(trial)


def _verdict(trial: Trial) -> Finding:
    source = without_secrets(trial.settings.source)
    name = f"{trial.settings.name} ({source})" if trial.settings.name else source
    if trial.fault:
        return Finding("failed", f"{name}: {trial.fault.removeprefix(f'{source}: ')}")
    if source == "upload":
        return Finding("ok", f"{name}: has its key, and takes calls while `listen` runs")
    if not trial.audio_s:
        return Finding("warning", f"{name}: open, but nothing came in {TRIAL_S:.0f} s; is the channel idle?")
    if trial.clipped_s > _CLIPPED_SHARE * trial.audio_s:
        return Finding("warning", f"{name}: the audio is clipping; turn it down")
    level = f"peaks at {20 * math.log10(trial.peak):.0f} dBFS" if trial.peak else "is silent just now"
    return Finding("ok", f"{name}: audio arrives, and {level}")


def check_model(config: Config) -> Iterator[Finding]:
    fetch_for_listening(config.model)
    yield Finding("ok", f"{config.model} is in {model_folder(config.model)}")


def check_speed(config: Config) -> Iterator[Finding]:
    """Puts some of the bundled drill through the MAYDAY lane and the recogniser, one after the other."""
    lane, recogniser = MaydayListener(config.model), Recogniser(config.model)
    pieces = islice(Segmenter().push(decode_whole(drill_audio()), 0.0), _TIMED_CLIPS + 1)
    warm_up, *clips = (Clip(1, "Radio", piece.t, piece.samples) for piece in pieces)
    recogniser.transcribe(warm_up)
    began = time.monotonic()
    heard = []
    for clip in clips:
        lane.search(clip.samples)
        heard.append(recogniser.transcribe(clip).text)
    pace = sum(len(clip.samples) for clip in clips) / RATE_HZ / (time.monotonic() - began)
    detail = f"speech is worked through at {pace:.1f} times real time"
    if not any(heard):
        yield Finding("failed", "the model heard no words in the bundled drill")
    elif pace < 1:
        yield Finding("failed", f"{detail}, which cannot keep up with one busy channel; free the processor")
    elif pace < 2:
        yield Finding("warning", f"{detail}, which keeps up with one busy channel and no more")
    else:
        yield Finding("ok", f"{detail}, which keeps up with about {int(pace)} people talking at once")
