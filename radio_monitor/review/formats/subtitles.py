"""The transcript as SRT and WebVTT, timed from `origin_t`: by default, as review's clock is."""

import re
from collections.abc import Iterator
from html import escape
from typing import BinaryIO

from radio_monitor.records.traffic import Transmission
from radio_monitor.review.case import Case
from radio_monitor.review.report import UNREADABLE, Report

_READING_S_PER_WORD = 0.4
_SHORTEST_CUE_S = 1.5
_WORD_JOINER = "\u2060"


def write_srt(report: Report, output: BinaryIO, origin_t: float | None = None) -> None:
    for number, (times, spoken) in enumerate(_cues(report.case, origin_t, ","), 1):
        words = _one_line(f"{spoken.talker}: " if spoken.talker else "") + " " + _words(spoken)
        # SRT has no escapes, so an invisible character keeps players from reading a tag or a time.
        plain = re.sub(r"<|\{|--(?=>)", rf"\g<0>{_WORD_JOINER}", words.strip())
        output.write(f"{number}\n{times}\n{plain}\n\n".encode(errors="replace"))


def write_vtt(report: Report, output: BinaryIO, origin_t: float | None = None) -> None:
    output.write(b"WEBVTT\n\n")
    for number, (times, spoken) in enumerate(_cues(report.case, origin_t, "."), 1):
        voice = f"<v {escape(_one_line(spoken.talker), quote=False)}>" if spoken.talker else ""
        output.write(
            f"{number}\n{times}\n{voice}{escape(_words(spoken), quote=False)}\n\n".encode(errors="replace")
        )


def _cues(case: Case, origin_t: float | None, decimal_mark: str) -> Iterator[tuple[str, Transmission]]:
    origin_t = case.incident.origin_t if origin_t is None else origin_t
    lines = [line.current for line in case.lines]
    for spoken, following in zip(lines, [*lines[1:], None], strict=False):
        end = spoken.end
        if end - spoken.t < 0.01:
            # A typed transcript's line is an instant: show it long enough to read.
            end = spoken.t + max(_SHORTEST_CUE_S, _READING_S_PER_WORD * len(spoken.text.split()))
            end = min(end, following.t) if following and following.t > spoken.t + 0.01 else end
        start_s, end_s = spoken.t - origin_t, end - origin_t
        yield f"{_stamp(start_s, decimal_mark)} --> {_stamp(end_s, decimal_mark)}", spoken


def _stamp(seconds: float, decimal_mark: str) -> str:
    whole_s, milliseconds = divmod(max(0, round(seconds * 1000)), 1000)
    return f"{whole_s // 3600:02}:{whole_s // 60 % 60:02}:{whole_s % 60:02}{decimal_mark}{milliseconds:03}"


def _words(spoken: Transmission) -> str:
    return _one_line(spoken.text) or UNREADABLE


def _one_line(text: str) -> str:
    return " ".join(text.split())
