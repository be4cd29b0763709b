"""Scores the monitor and the baseline on a folder of clips with a metadata.jsonl.

Each row has `file_name` and `text`, and may have `mayday`, `events` and `channel` (masked if it says "mask").
In `text`, words in capitals mark what the person who labelled it could not make out.
"""

import json
import re
from dataclasses import dataclass

import jiwer

from benchmarks.hearing import baseline
from radio_monitor.pipeline.transcribe import transcribe_files

_SMALL_NUMBERS = (
    "zero one two three four five six seven eight nine ten eleven twelve thirteen fourteen fifteen"
)
_DIGITS = {
    word: str(n) for n, word in enumerate(f"{_SMALL_NUMBERS} sixteen seventeen eighteen nineteen".split())
}
_TENS = ("twenty", "thirty", "forty", "fifty", "sixty", "seventy", "eighty", "ninety")
_NOT_MADE_OUT = re.compile(r"\b[A-Z]{5,}\b")


@dataclass
class Outcome:
    label: dict
    text: str
    events: set

    @property
    def masked(self):
        return "mask" in self.label.get("channel", "")


def comparable(text):
    """Lower case with no punctuation, and numbers digit by digit, however they were written."""
    words = re.findall(
        r"[a-z]+|\d", _NOT_MADE_OUT.sub("", text).lower().replace("'", "").replace("\u2019", "")
    )
    spelt = []
    for word, following in zip(words, [*words[1:], ""], strict=False):
        if word in _TENS:
            has_units = len(_DIGITS.get(following, "")) == 1 and following != "zero"
            spelt += [str(_TENS.index(word) + 2), *([] if has_units else ["0"])]
        else:
            spelt += _DIGITS.get(word, [word])
    return " ".join(spelt)


def read_labels(folder):
    lines = (folder / "metadata.jsonl").read_text(encoding="utf-8-sig").splitlines()
    return [json.loads(line) for line in lines if line.strip()]


def monitor_outcomes(folder, labels, profile, model):
    transcripts = transcribe_files([folder / label["file_name"] for label in labels], profile, model)
    outcomes = []
    for label, transcript in zip(labels, transcripts, strict=True):
        if transcript.error:
            raise transcript.error
        outcomes.append(Outcome(label, transcript.text, {event.type for event in transcript.events}))
    return outcomes


def baseline_outcomes(folder, labels, profile):
    """The baseline has no parser, so for the other events it is lent ours."""
    outcomes = []
    for label in labels:
        text = baseline.remembered_text(folder / label["file_name"])
        events = {found.type for found in profile.parser().read(text).findings} - {
            "mayday",
            "possible_mayday",
        }
        outcomes.append(Outcome(label, text, events | ({"mayday"} if baseline.says_mayday(text) else set())))
    return outcomes


def _share(outcomes, holds):
    count = sum(map(bool, map(holds, outcomes)))
    return f"{count}/{len(outcomes)} ({count / len(outcomes):.0%})" if outcomes else None


def _word_errors(outcomes):
    if not outcomes:
        return None
    references = [comparable(outcome.label["text"]) for outcome in outcomes]
    return f"{jiwer.wer(references, [comparable(outcome.text.lower()) for outcome in outcomes]):.1%}"


def measures(outcomes):
    """Each measure that these clips can give, by name."""
    maydays = [outcome for outcome in outcomes if outcome.label.get("mayday")]
    others = [outcome for outcome in outcomes if not outcome.label.get("mayday")]
    spoken = [outcome for outcome in outcomes if comparable(outcome.label["text"])]
    wordless = [outcome for outcome in outcomes if not comparable(outcome.label["text"])]
    with_events = [outcome for outcome in outcomes if outcome.label.get("events")]
    found = {}
    for name, masked in (("open", False), ("masked", True)):
        calls = [outcome for outcome in maydays if outcome.masked == masked]
        found[f"MAYDAY found, {name}"] = _share(calls, lambda o: o.events & {"mayday", "possible_mayday"})
        found[f"  as `mayday`, {name}"] = _share(calls, lambda o: "mayday" in o.events)
        found[f"Other events found, {name}"] = _share(
            [outcome for outcome in with_events if outcome.masked == masked],
            lambda o: o.events >= set(o.label["events"]),
        )
        found[f"Word errors, {name}"] = _word_errors([o for o in spoken if o.masked == masked])
    found["False `mayday`"] = _share(others, lambda o: "mayday" in o.events)
    found["False `possible_mayday`"] = _share(others, lambda o: "possible_mayday" in o.events)
    found["Words given for noise or garble"] = _share(wordless, lambda o: comparable(o.text.lower()))
    return {name: value for name, value in found.items() if value}
