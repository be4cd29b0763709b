"""Puts back misheard words, only where the words around them call for it."""

import re
from functools import lru_cache

from rapidfuzz import fuzz, process
from rapidfuzz.distance import OSA

from radio_monitor.parse.tokeniser import reworded
from radio_monitor.parse.tokens import NAME, Line, Pause, Token, merged
from radio_monitor.parse.wording import Grammar

_SOUND_RULES = tuple(
    (re.compile(pattern), sound)
    for pattern, sound in (
        (r"^(?:kn|gn)", "n"),
        (r"^wr", "r"),
        (r"ph", "f"),
        (r"gh", ""),
        (r"[tsc]i(?=[oa])|[sc]h", "x"),
        (r"c(?=[eiy])|z", "s"),
        (r"ck|c|q", "k"),
        (r"g(?=[eiy])", "j"),
        (r"d", "t"),
        (r"b", "p"),
        (r"v", "f"),
        (r"(?<=.)[hw]|(?<=..)e$", ""),
        (r"[aeiouy]+", "a"),
        (r"(.)\1", r"\1"),
    )
)
MIN_FUZZY_LETTERS = 6
LONG_WORD_LETTERS = 10
LONG_WORD_LIKENESS = 80
_ENDINGS = ("s", "d", "r", "n", "ly", "ing")


@lru_cache(maxsize=4096)
def sound_of(word: str) -> str:
    """A key that words share when a narrow radio channel makes them alike: "ladder" and "latter"."""
    for pattern, sound in _SOUND_RULES:
        word = pattern.sub(sound, word)
    return word


def _key_word_like(heard: str, key_words: list[str]) -> str | None:
    for word, likeness, _ in process.extract(heard, key_words, scorer=fuzz.ratio, score_cutoff=60, limit=3):
        if any(heard == word + ending for ending in _ENDINGS):
            return None
        sound_slips = OSA.distance(sound_of(word), sound_of(heard))
        if OSA.distance(word, heard) <= 1 or sound_slips == 0:
            return word
        if len(word) >= LONG_WORD_LETTERS and (sound_slips == 1 or likeness >= LONG_WORD_LIKENESS):
            return word
    return None


def _split_key_word(head: str, tail: str, key_words: list[str]) -> str | None:
    longer = [word for word in key_words if word.startswith(head) and len(word) >= len(head) + 4]
    return _key_word_like(head + tail, longer) if len(head) >= 3 and longer else None


def mend_spelling(tokens: list[Token], grammar: Grammar) -> list[Token]:
    """An unknown word that is spelt or sounds nearly like a key word may stand for it; so may "fire fater".

    It then counts only inside a phrase that matches, which is its context.
    """
    result: list[Token] = []
    for token in tokens:
        if NAME in token.also:
            before = result[-1] if result and token.pause < Pause.COMMA else None
            if before and (word := _split_key_word(before.word, token.word, grammar.key_words)):
                token = merged([result.pop(), token], word)
                token.repaired = True
            elif len(token.word) >= MIN_FUZZY_LETTERS and (
                word := _key_word_like(token.word, grammar.key_words)
            ):
                token.also |= {word}
                token.repaired = True
        result.append(token)
    return result


def repair(text: str, tokens: list[Token], grammar: Grammar, states: frozenset[str]) -> list[Token]:
    """Apply phrases/repairs.yaml. The same list comes back if nothing was misheard."""
    repairs: dict[int, tuple[int, str]] = {}
    for match in grammar.repairs.find(Line(text, tokens)):
        if match.meaning.when <= states:
            for _, start, end in match.captures:
                if end > repairs.get(start, (0, ""))[0]:
                    repairs[start] = (end, match.meaning.word)
    if not repairs:
        return tokens
    result: list[Token] = []
    index = 0
    while index < len(tokens):
        if index in repairs:
            end, word = repairs[index]
            for token in reworded(tokens[index:end], word):
                token.repaired = True
                result.append(token)
            index = end
        else:
            result.append(tokens[index])
            index += 1
    return result
