"""Text to words in one spelling, by spaCy's tokenizer and phrase matcher."""

import re
import threading
import unicodedata
from collections.abc import Iterable, Mapping, Sequence
from functools import cache

import spacy
from spacy.language import Language
from spacy.matcher import PhraseMatcher
from spacy.tokens import Doc

from radio_monitor.parse.tokens import Pause, Token, merged

_CHUNK = re.compile(
    r"\d{1,3}(?:,\d{3})+(?!\d)|\d+\.5(?!\d)|\d+(?:st|nd|rd|th)\b|\d+|(?<=\d)'?s\b|[a-z]+(?:'[a-z]+)?|[&%½]"
)
_ABBREVIATIONS = frozenset({"st", "ave", "rd", "dr", "lt", "capt", "ff", "mr", "mrs", "apt", "div", "co"})
_SIGNS = {"&": "and", "%": "percent"}
_WHOLE_WORDS = frozenset({"id", "wed", "cause", "em", "ill"})
_IS_OR_HAS = ("is", frozenset({"has"}))
_SHORT_FORMS = {"'s": _IS_OR_HAS, "'d": ("would", frozenset({"had"}))}
MAX_WORD_LETTERS = 40

# The MAYDAY lane and the engine parse at the same time, and spaCy's vocabulary is not thread-safe.
_SPACY_LOCK = threading.Lock()


@cache
def _english() -> Language:
    return spacy.blank("en")


def _plain(character: str) -> str:
    """One lower-case, unaccented character for each, so that offsets stay true."""
    if character in "\u2018\u2019\u02bc`\u00b4":
        return "'"
    return character if character == "½" else unicodedata.normalize("NFKD", character).lower()[:1]


def _pause(gap: str, before: str) -> Pause:
    if "?" in gap:
        return Pause.QUESTION
    if gap in {"-", "/", "\u2010"}:
        return Pause.HYPHEN
    initial = len(before) == 1 and before.isalpha() and gap == "."
    if gap.strip() == "." and (initial or before in _ABBREVIATIONS):
        return Pause.NONE
    if ".." not in gap and any(mark in gap for mark in ".!;\n"):
        return Pause.STOP
    return Pause.COMMA if any(mark in gap for mark in ",:.-()\u2013\u2014") else Pause.NONE


def _opened_out(piece: str, norm: str) -> str:
    # spaCy gives "didn't" as "do not", and leaves the "ai" of "ain't".
    return {"did": "did", "ai": "is"}.get(piece, norm)


def split_words(text: str) -> list[Token]:
    """Contractions are opened out, with or without their apostrophe: "dont" is "do not"."""
    plain = text.lower() if text.isascii() and "`" not in text else "".join(map(_plain, text))
    tokens: list[Token] = []
    for chunk in _CHUNK.finditer(plain):
        word = chunk.group()[:MAX_WORD_LETTERS]
        pause = _pause(plain[tokens[-1].end : chunk.start()], tokens[-1].word) if tokens else Pause.NONE
        if word == "s" and plain[chunk.start() - 1 : chunk.start()].isdecimal():
            parts = ["'s"]
        elif not word[0].isalpha() or word in _WHOLE_WORDS:
            parts = [_SIGNS.get(word, word.replace(",", ""))]
        else:
            with _SPACY_LOCK:
                pieces = _english().tokenizer(word)
                parts = (
                    [_opened_out(piece.text, piece.norm_) for piece in pieces] if len(pieces) > 1 else [word]
                )
        for part in parts:
            meant, also = _SHORT_FORMS.get(part, (part, frozenset()))
            tokens.append(Token(meant, chunk.start(), chunk.end(), pause, also))
            pause = Pause.NONE
    return tokens


class Lexicon:
    """Finds fixed runs of words, each of which stands for a name."""

    def __init__(self, runs: Mapping[str, Iterable[Sequence[str]]]) -> None:
        with _SPACY_LOCK:
            self._vocab = _english().vocab
            self._matcher = PhraseMatcher(self._vocab)
            for name, each in runs.items():
                self._matcher.add(name, [Doc(self._vocab, words=list(words)) for words in each if words])

    def find(self, tokens: Sequence[Token]) -> dict[int, tuple[int, str]]:
        """The end and name of the longest run from each token, unbroken by punctuation."""
        if not len(self._matcher):
            return {}
        with _SPACY_LOCK:
            doc = Doc(self._vocab, words=[token.word for token in tokens])
            found = [(start, end, self._vocab.strings[key]) for key, start, end in self._matcher(doc)]
        return {
            start: (end, name)
            for start, end, name in sorted(found)
            if all(token.pause < Pause.COMMA for token in tokens[start + 1 : end])
        }


def respell(tokens: list[Token], spellings: Lexicon, kinds: Mapping[str, str]) -> list[Token]:
    """Give each term its one spelling: "R.I.C." and "rapid intervention team" are "rit"."""
    runs = spellings.find(tokens)
    result: list[Token] = []
    index = 0
    while index < len(tokens):
        end, spelling = runs.get(index, (index + 1, ""))
        # "Engine three sixty" is a company, and not a walk-around.
        names_unit = spelling[:1].isdigit() and result and result[-1].word in kinds
        if not spelling or (names_unit and tokens[index].pause < Pause.COMMA and len(result[-1].word) > 1):
            result.append(tokens[index])
            index += 1
            continue
        result.extend(reworded(tokens[index:end], spelling))
        index = end
    return result


def reworded(tokens: Sequence[Token], words: str) -> list[Token]:
    """These words in the place of these tokens."""
    result = [merged(tokens, word) for word in words.split()]
    for token in result[1:]:
        token.pause = Pause.NONE
    return result
