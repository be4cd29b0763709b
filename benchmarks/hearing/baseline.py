"""What users run today: faster-whisper small at its defaults after each transmission, and a word search."""

import hashlib
import json
import re
from functools import cache

import faster_whisper

from benchmarks.hearing.voices import CORPUS
from radio_monitor.asr.models import model_folder
from radio_monitor.audio.decode import decode_whole


@cache
def _model(threads):
    return faster_whisper.WhisperModel(str(model_folder("small")), compute_type="int8", cpu_threads=threads)


def transcribe(samples, threads=2):
    segments, _ = _model(threads).transcribe(samples, language="en")
    return " ".join(segment.text.strip() for segment in segments)


def remembered_text(path):
    """The baseline is slow and does not change, so its words for a file are kept. Its timings never are."""
    key = hashlib.sha1(path.read_bytes() + faster_whisper.__version__.encode()).hexdigest()
    kept = CORPUS / "baseline" / f"{key}.json"
    if not kept.exists():
        kept.parent.mkdir(parents=True, exist_ok=True)
        kept.write_text(json.dumps(transcribe(decode_whole(path), threads=1)), encoding="utf-8")
    return json.loads(kept.read_text(encoding="utf-8"))


def says_mayday(text):
    return bool(re.search(r"may[ -]?day", text, re.IGNORECASE))
