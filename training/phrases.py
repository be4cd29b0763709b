"""The spoken pieces that the spotter's training windows are spliced from."""

import re
from functools import cache

import numpy as np
from tokenizers import Tokenizer

from benchmarks.hearing.voices import ACCENTED_VOICES, TUNING_VOICES, speak
from radio_monitor.asr.models import DEFAULT_MODEL, model_folder


def _listed(phrases):
    return [phrase.strip() for phrase in phrases.split("|")]


MAYDAYS = (
    *("Mayday!", "Mayday.", "Mayday,", "Mayday?", "May day!", "Mayday, mayday!", "Mayday mayday mayday"),
    *(
        "a mayday",
        "the mayday,",
        "Mayday I'm",
        "Mayday engine",
        "six mayday",
        "got a mayday here",
        "Mayday we",
    ),
)
SOUND_ALIKES = _listed("""
maybe|maybe, maybe|maybe they|made it|made a|may they|lady|ladies|baby|payday|heyday|Monday|
Sunday|Tuesday|today|someday|midday|all day|birthday|holiday|day|may|may be|may do|may take|
may say|may pay|may delay|main gate|Main Street|Maple|major|mayor|maiden|medic|media|Mary|
Mandy|Sadie|Katie|eighty|eighty-eight|ninety|ninety-eight|radio|okay|okay, okay|hey Dave|
hey, hey|late day|melee|navy|make a|made eight|update|they may|nay|weigh day|my day|me there|
ready|already|mainly|male age|May eighth|daily|basement|name and date|ten eight|A J|
eight eight|Nadia|safety|delayed|they stay|meeting|Macy|Mabel|mandate
""")
RADIO_WORDS = _listed("""
engine|ladder|truck|squad|rescue|command|dispatch|copy|roger|trapped|lost|help|down|floor|
air|fire|smoke|collapse|roof|stairs|firefighter|one|two|three|four|five|six|seven|eight|
nine|ten|twenty|forty|emergency
""")


def _common_words():
    """Whisper's vocabulary is in order of frequency, which spares us a text corpus."""
    tokenizer = Tokenizer.from_file(str(model_folder(DEFAULT_MODEL) / "tokenizer.json"))
    tokens = (tokenizer.decode([token]) for token in range(256, 12_000))
    return [token.strip() for token in tokens if re.fullmatch(r" [A-Za-z][a-z]{2,}", token)]


def _talkers(rng):
    """Each voice, with how many pieces it speaks. Kokoro is the most natural and by far the slowest."""
    kokoro = [voice for voice in TUNING_VOICES + ACCENTED_VOICES if voice.startswith("kokoro:")]
    blends = [
        f"{first}+{second.removeprefix('kokoro:')}"
        for first, second in (rng.choice(kokoro, 2, replace=False) for _ in range(18))
    ]
    espeak = [
        f"espeak:{name}" for name in ("en-us+m1", "en-us+f2", "en-gb+m2", "en-029+m4", "en-gb-scotland")
    ]
    yield from ((f"flite:{name}", 90) for name in ("rms", "awb", "slt", "kal16"))
    yield from ((voice, 30) for voice in espeak)
    yield from ((f"piper:{name}", 210) for name in ("john", "ljspeech"))
    yield from ((voice, 15) for voice in kokoro + blends)


@cache
def spoken_pieces():
    """For each voice, its pieces that say "mayday" and its pieces that do not."""
    rng = np.random.default_rng(7)
    words = _common_words()

    def filler(count):
        chosen = (rng.choice(RADIO_WORDS if rng.random() < 0.25 else words) for _ in range(count))
        return " ".join(word + rng.choice(["", "", "", ","]) for word in chosen).rstrip(",")

    pieces = {}
    for voice, count in _talkers(rng):
        maydays, others = pieces.setdefault(voice, ([], []))
        for _ in range(count // 3):
            ending = rng.choice(["!", ".", ",", f" {filler(1)}"])
            texts = (rng.choice(MAYDAYS), rng.choice(SOUND_ALIKES) + ending, filler(rng.integers(2, 6)))
            for text, pile in zip(texts, (maydays, others, others), strict=True):
                pile.append(speak(str(text), voice, round(rng.uniform(0.8, 1.35), 2)))
    return pieces


@cache
def pieces_in_sentences():
    """The same, but with each "mayday" inside a sentence, where it runs into its neighbours."""
    rng = np.random.default_rng(8)

    def around(middle):
        before, after = (" ".join(rng.choice(RADIO_WORDS, rng.integers(1, 3))) for _ in range(2))
        return (
            f"{before}{rng.choice([', ', ' ', ' a '])}{middle}{rng.choice([f', {after}', f' {after}', '!'])}"
        )

    pieces = {}
    for voice, (_, others) in spoken_pieces().items():
        if "+" in voice and voice.startswith("kokoro:"):
            continue
        count = 2 if voice.startswith("kokoro:") else 8
        texts = [around("mayday") for _ in range(2 * count)] + list(
            map(around, rng.choice(SOUND_ALIKES, count))
        )
        spoken = [speak(text, voice, round(rng.uniform(1.0, 1.35), 2)) for text in texts]
        pieces[voice] = (spoken[: 2 * count], others + spoken[2 * count :] * 3)
    return pieces
