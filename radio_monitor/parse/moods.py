"""Cuts a line into clauses, and tells whether a phrase in one is said, denied, asked, ordered or supposed."""

from radio_monitor.parse.callsigns import Header
from radio_monitor.parse.matching import Match
from radio_monitor.parse.tokens import Line, Pause
from radio_monitor.parse.wording import Cue, Grammar

MAX_REACH_WORDS = {"next": 3, "clause": 9, "statement": 12}


class Moods:
    """Building one also marks the line's clauses, openings and hedges, which templates then use."""

    def __init__(self, line: Line, grammar: Grammar, header: Header) -> None:
        self._line = line
        self._sets = grammar.sets
        self._punctuated = any(token.pause >= Pause.COMMA for token in line.tokens[header.end + 1 :])
        self._mark_clauses(header)
        harmless = list(self._sets["not_a_cue"].find(line))
        self._cues = [
            cue
            for cue in grammar.cues.find(line)
            if not any(each.start <= cue.start and cue.end <= each.end for each in harmless)
        ]
        for cue in self._cues:
            line.hedged.update(range(cue.start, cue.end))

    def _mark_clauses(self, header: Header) -> None:
        line = self._line
        line.clause_starts.add(header.end)
        inverted = [range(each.start + 1, each.end) for each in self._sets["same_clause"].find(line)]
        for match in self._sets["clause_start"].find(line):
            if not any(match.start in inside for inside in inverted):
                line.clause_starts.add(match.start)
        line.openings |= line.clause_starts
        # The subject carries over: "the fire is out and under control".
        line.openings.update(index + 1 for index, token in enumerate(line.tokens) if token.word == "and")
        for index in range(len(line.tokens)):
            if index in line.openings and (filler := self._sets["opening"].at(line, index)):
                line.openings.add(filler.end)

    def of(self, start: int, end: int) -> frozenset[str]:
        """The moods of these tokens. None at all means that they are plainly said."""
        moods = {cue.meaning.mood for cue in self._cues if self._reaches(cue, start, end)}
        if self._is_question(start, end):
            moods.add("asked")
        return frozenset(moods)

    def _is_question(self, start: int, end: int) -> bool:
        line = self._line
        if any(line.pause_before(index) == Pause.QUESTION for index in range(start + 1, end)):
            return True
        clause_end = line.clause(start, end)[1]
        sentence_end = line.sentence(start, end)[1]
        if line.pause_before(sentence_end) != Pause.QUESTION:
            return False
        # "Primary is clear, where do you want us?" asks only in its last clause.
        return not any(
            self._sets["own_question"].at(line, index) for index in range(clause_end, sentence_end)
        )

    def _reaches(self, cue: Match[Cue], start: int, end: int) -> bool:
        reach = cue.meaning.reach
        if reach == "after":
            return cue.start >= end and self._follows(end, cue.start)
        if reach == "sentence":
            first, last = self._line.sentence(start, end)
            return cue.overlaps(first, last) and not (start <= cue.start and cue.end <= end)
        if reach == "onward":
            return self._line.sentence(start, end)[0] <= cue.start < start
        if cue.start >= start or start - cue.end > MAX_REACH_WORDS[reach]:
            return False
        if cue.end > start:
            return True
        line = self._line
        if any(line.pause_before(index) >= Pause.COMMA for index in range(cue.end, start + 1)):
            return False
        new_clauses = [index for index in range(cue.end, start + 1) if index in line.clause_starts]
        if reach == "statement" and new_clauses and self._all("link", cue.end, new_clauses[0]):
            return len(new_clauses) == 1
        if new_clauses:
            return False
        if reach == "next":
            return self._all("determiner", cue.end, start)
        return self._punctuated or self._attached(cue.end, start)

    def _attached(self, cue_end: int, start: int) -> bool:
        """With no punctuation, "need a fan fire under control" is two reports; "get the fire out" one."""
        if start == cue_end or self._sets["link"].at(self._line, start - 1):
            return True
        if self._sets["dependent"].at(self._line, start):
            return True
        return start - 2 >= cue_end and self._line.tokens[start - 2].word in {"the", "this", "that"}

    def _follows(self, end: int, cue_start: int) -> bool:
        line = self._line
        if any(index in line.clause_starts for index in range(end, cue_start)):
            return False
        if cue_start in line.clause_starts:
            is_tag = self._sets["tag"].at(line, cue_start)
            return line.pause_before(cue_start) < Pause.STOP and bool(is_tag)
        return self._all("trailer", end, cue_start)

    def _all(self, name: str, start: int, end: int) -> bool:
        """Whether these tokens are nothing but phrases of this set."""
        while start < end:
            match = self._sets[name].at(self._line, start)
            if match is None:
                return False
            start = match.end
        return True
