"""Puts back misheard words, only where the words around them call for it."""

import re
from functools import lru_cache

from rapidfuzz import process
from rapidfuzz.distance import OSA

from radio_monitor.parse.tokeniser import reworded
from radio_monitor.parse.tokens import NAME, Line, Token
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
_ENDINGS = ("s", "d", "r", "n", "ly", "ing")


@lru_cache(maxsize=4096)
def sound_of(word: str) -> str:
    """A key that words share when a narrow radio channel makes them alike: "ladder" and "latter"."""
    for pattern, sound in _SOUND_RULES:
        word = pattern.sub(sound, word)
    return word


def mend_spelling(tokens: list[Token], grammar: Grammar) -> None:
    """A long unknown word that is one slip from a key word, or sounds the same, may stand for it.

    It then counts only inside a phrase that matches, which is its context.
    """
    for token in tokens:
        if NAME not in token.also or len(token.word) < MIN_FUZZY_LETTERS:
            continue
        near = process.extract(token.word, grammar.key_words, scorer=OSA.distance, score_cutoff=2, limit=3)
        for word, distance, _ in near:
            inflected = any(token.word == word + ending for ending in _ENDINGS)
            if not inflected and (distance == 1 or sound_of(word) == sound_of(token.word)):
                token.word, token.repaired = word, True
                token.also -= {NAME}
                break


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
