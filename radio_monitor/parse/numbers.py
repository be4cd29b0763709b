"""Number words to numbers: "ninety-two" is 92, "fifteen hundred" 1500, "2nd" is "second"."""

from collections.abc import Sequence

from radio_monitor.parse.tokens import NUMBER, ORDINAL, Pause, Token, merged

SPELT = "<spelt>"
"""Marks a number that was given in words, where "two ninety-two" may be one number."""

_SMALL_WORDS = (
    "zero one two three four five six seven eight nine ten eleven twelve thirteen fourteen fifteen sixteen "
    "seventeen eighteen nineteen"
)
_TENS_WORDS = "twenty thirty forty fifty sixty seventy eighty ninety"
_ORDINAL_WORDS = (
    "first second third fourth fifth sixth seventh eighth ninth tenth eleventh twelfth thirteenth fourteenth "
    "fifteenth sixteenth seventeenth eighteenth nineteenth twentieth"
)
_SMALL = {word: value for value, word in enumerate(_SMALL_WORDS.split())}
_TENS = {word: 10 * value for value, word in enumerate(_TENS_WORDS.split(), start=2)}
_ORDINALS = {word: value for value, word in enumerate(_ORDINAL_WORDS.split(), start=1)}
_ORDINAL_NAMES = {value: word for word, value in _ORDINALS.items()}
MAX_DIGITS = 9


def read_numbers(tokens: Sequence[Token]) -> list[Token]:
    result: list[Token] = []
    index = 0
    while index < len(tokens):
        token, end = tokens[index], index + 1
        word = token.word
        if token.number is not None or token.unit:
            pass
        elif word.isdecimal() and len(word) <= MAX_DIGITS:
            token = _number([token], word, int(word), NUMBER)
        elif word in _ORDINALS:
            token = _number([token], word, _ORDINALS[word], ORDINAL)
        elif word[:-2].isdecimal() and word[-2:].isalpha() and len(word) <= MAX_DIGITS:
            token = _number([token], _ORDINAL_NAMES.get(int(word[:-2]), word), int(word[:-2]), ORDINAL)
        elif word.endswith(".5"):
            token = merged([token], word, frozenset({NUMBER}))
        elif spelt := _spelt(tokens, index):
            value, end = spelt
            token = _number(tokens[index:end], str(value), value, NUMBER, SPELT)
        result.append(token)
        index = end
    return result


def _number(tokens: Sequence[Token], word: str, value: int, *classes: str) -> Token:
    token = merged(tokens, word, frozenset(classes))
    token.number = value
    return token


def _joined_word(tokens: Sequence[Token], index: int) -> str:
    return tokens[index].word if index < len(tokens) and tokens[index].pause < Pause.COMMA else ""


def _under_hundred(tokens: Sequence[Token], index: int) -> tuple[int, int] | None:
    word = tokens[index].word
    if word in _TENS:
        ones = _SMALL.get(_joined_word(tokens, index + 1), 0)
        return (_TENS[word] + ones, index + 2) if 0 < ones < 10 else (_TENS[word], index + 1)
    return (_SMALL[word], index + 1) if word in _SMALL else None


def _spelt(tokens: Sequence[Token], index: int) -> tuple[int, int] | None:
    scales = {"thousand": 1000, "hundred": 100}
    if tokens[index].word == "a" and _joined_word(tokens, index + 1) in scales:
        found: tuple[int, int] | None = (1, index + 1)
    else:
        found = _under_hundred(tokens, index)
    if found is None:
        return None
    value, end = found
    scale = scales.get(_joined_word(tokens, end))
    if scale is None:
        return found
    value, end = value * scale, end + 1
    rest = _under_hundred(tokens, end) if _joined_word(tokens, end) else None
    if rest and scale == 1000 and _joined_word(tokens, rest[1]) == "hundred":
        return value + 100 * rest[0], rest[1] + 1
    return (value + rest[0], rest[1]) if rest and scale == 100 else (value, end)
