"""Generates the two parts of the synthetic corpus, each a folder of clips with a metadata.jsonl."""

import json
from pathlib import Path

import numpy as np
import yaml

from benchmarks.hearing.degrade import CHANNELS, RADIO_HZ, degrade, no_speech
from benchmarks.hearing.voices import CORPUS, REPORTING_VOICES, TUNING_VOICES, speak
from radio_monitor.audio.encode import write_audio

PARTS = {"tuning": TUNING_VOICES, "reporting": REPORTING_VOICES}
LINES = yaml.safe_load(Path(__file__).with_name("lines.yaml").read_text(encoding="utf-8"))
_CLIPS_WITHOUT_SPEECH = 32


def _clips(part):
    rng = np.random.default_rng(list(PARTS).index(part))
    for kind, lines in LINES[part].items():
        for line in lines:
            text, *events = line if kind == "event" else [line]
            # Two talkers a line, each once in the open and once under a mask.
            voices = rng.choice(PARTS[part], 2, replace=False)
            for voice, channels in zip(voices, (CHANNELS[::3], CHANNELS[1:3]), strict=True):
                speech = speak(text, voice, round(rng.uniform(0.9, 1.25), 2))
                for channel in channels:
                    samples, notes = degrade(speech, channel, rng)
                    labels = {"text": text, "mayday": kind == "mayday", "events": events, "kind": kind}
                    yield samples, {**labels, "channel": channel, "voice": voice, **notes}
    for index in range(_CLIPS_WITHOUT_SPEECH):
        samples, notes = no_speech(CHANNELS[index % 2], rng)
        yield samples, {"text": "", "mayday": False, "kind": "noise", "channel": CHANNELS[index % 2], **notes}


def corpus_folder(part):
    """The part's folder, generated the first time."""
    folder = CORPUS / part
    if not (folder / "metadata.jsonl").exists():
        folder.mkdir(parents=True, exist_ok=True)
        rows = []
        for index, (samples, labels) in enumerate(_clips(part)):
            rows.append({"file_name": f"{index:03}.flac", **labels})
            write_audio(folder / rows[-1]["file_name"], samples, RADIO_HZ)
        lines = "".join(f"{json.dumps(row)}\n" for row in rows)
        (folder / "metadata.jsonl").write_text(lines, encoding="utf-8")
    return folder
