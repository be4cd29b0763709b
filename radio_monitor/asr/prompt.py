"""The text that primes Whisper for fireground talk, and the test of whether a reading leans on it."""

import re
from collections.abc import Sequence
from importlib.resources import files

from radio_monitor.asr.mayday import MAYDAY_WORD

_COMMON_WORDS = frozenset(["a", "all", "from", "give", "has", "is", "me", "on", "out", "the", "with"])


def spoken_words(text: str) -> list[str]:
    return re.findall(r"\w+", text.lower())


class Prompt:
    """Whole sentences find far more events under a mask than a list of terms does."""

    def __init__(self, vocabulary: Sequence[str]) -> None:
        sentences = " ".join(files(__package__).joinpath("prompt.txt").read_text(encoding="utf-8").split())
        known = set(spoken_words(sentences))
        # A prompt with "mayday" in it would, now and then, have the word written where nobody said it.
        terms = [
            term for term in vocabulary if not (known >= set(spoken_words(term)) or MAYDAY_WORD.search(term))
        ]
        self.text = f"{', '.join(terms)}. {sentences}" if terms else sentences
        self._terms = set(spoken_words(self.text)) - _COMMON_WORDS

    def supplies(self, text: str) -> bool:
        """Whether a good part of these words could have come from the prompt, and not from the audio."""
        words = [word for word in spoken_words(text) if word not in _COMMON_WORDS]
        return 3 * sum(word in self._terms for word in words) >= max(1, len(words))
