"""Rewrites text so that a speech synthesiser says it as a firefighter would."""

import re

_ONES = (
    *("zero", "one", "two", "three", "four", "five", "six", "seven", "eight", "nine", "ten"),
    *("eleven", "twelve", "thirteen", "fourteen", "fifteen", "sixteen", "seventeen", "eighteen", "nineteen"),
)
_TENS = ("twenty", "thirty", "forty", "fifty", "sixty", "seventy", "eighty", "ninety")

# Left in capitals, the ones said as words would be spelled out.
_ACRONYMS = {
    "CAN": "can",
    "FAST": "fast",
    "HAZMAT": "hazmat",
    "IRIT": "eye rit",
    "LUNAR": "lunar",
    "MABAS": "may-biss",
    "PAR": "par",
    "PASS": "pass",
    "RIC": "rick",
    "RIT": "rit",
    "ALS": "A-L-S",
    "EMS": "E-M-S",
    "MQTT": "M-Q-T-T",
    "PSI": "P-S-I",
    "psi": "P-S-I",
    "SCBA": "S-C-B-A",
}
_SIDES = {"A": "Alpha", "B": "Bravo", "C": "Charlie", "D": "Delta"}
_TIME_UNITS = {"s": "second", "min": "minute", "h": "hour"}

_ACRONYM = re.compile(rf"\b({'|'.join(_ACRONYMS)})(?=s?\b)")
_SIDE = re.compile(r"\b((?i:side|division|exposure)) ([A-D])\b|\b([A-D])[ -](?=side\b)")
_DURATION = re.compile(r"\b([0-9]+) ?(s|min|h)\b")
_LETTERS_THEN_DIGITS = re.compile(r"\b([A-Za-z]+)-?(?=[0-9])")
_MEASURE = r" ?(?:%|(?:seconds?|minutes?|hours?|percent|feet|foot|gallons|degrees)\b)"
_NUMBER = re.compile(rf"(?<![0-9][.,:])\b[0-9]+\b(?![.,:][0-9]|{_MEASURE})")


def as_spoken(text: str) -> str:
    """`Ladder 272 is RIT` becomes `Ladder two seventy-two is rit`."""
    text = _DURATION.sub(lambda m: f"{m[1]} {_TIME_UNITS[m[2]]}{'' if m[1] == '1' else 's'}", text)
    text = _LETTERS_THEN_DIGITS.sub(r"\1 ", text)
    text = _SIDE.sub(lambda m: f"{m[1]} {_SIDES[m[2]]}" if m[1] else f"{_SIDES[m[3]]} ", text)
    text = re.sub(r"(?i)\bmayday", "May day", text)  # As one word, it comes out close to "Maddie".
    text = _NUMBER.sub(lambda m: _call_number(m[0]), text)
    return _ACRONYM.sub(lambda m: _ACRONYMS[m[1]], text)


def _call_number(digits: str) -> str:
    """Units, addresses and pressures go in pairs from the right; a radio id goes digit by digit."""
    if len(digits) > 4 or digits.startswith("0"):
        return " ".join(_ONES[int(digit)] for digit in digits)
    hundreds, rest = divmod(int(digits), 100)
    if not hundreds:
        return _under_hundred(rest)
    if not rest:
        thousands, odd = divmod(hundreds, 10)
        return f"{_under_hundred(hundreds)} hundred" if odd else f"{_ONES[thousands]} thousand"
    return f"{_under_hundred(hundreds)} {'oh ' if rest < 10 else ''}{_under_hundred(rest)}"


def _under_hundred(number: int) -> str:
    if number < 20:
        return _ONES[number]
    tens, ones = divmod(number, 10)
    return _TENS[tens - 2] + (f"-{_ONES[ones]}" if ones else "")
