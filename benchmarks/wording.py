"""Scores the parser on labelled lines: `python -m benchmarks.wording [--faults] [FILE...]`.

A file has one JSON object a line, each a transmission that is read on its own:

    text    the words
    events  the events that must be found, each {"type", "fields"}; others are not scored
    forbid  types that must not be found; `mayday` always is, unless it is in `events`
    trap    whether the line was built to draw a wrong event or a wrong unit

`unit`, numbers and flags must be equal, `units` the same set, and free text must contain the label.
A trap passes if nothing forbidden is found and no labelled event names another unit.
The fields of an event that was missed count as wrong.
"""

import argparse
import json
from collections.abc import Mapping
from dataclasses import dataclass, field
from pathlib import Path
from typing import Any

from radio_monitor.parse.parser import Parser
from radio_monitor.records.reading import Finding

LABELLED_SETS = sorted((Path(__file__).parent.parent / "tests" / "parse" / "labelled").glob("*.jsonl"))


@dataclass
class Tally:
    right: int = 0
    total: int = 0

    def add(self, is_right: bool) -> bool:
        self.right += is_right
        self.total += 1
        return is_right

    @property
    def share(self) -> float:
        return self.right / self.total if self.total else 1.0

    def __str__(self) -> str:
        return f"{self.right}/{self.total} ({self.share:.1%})"


@dataclass
class Score:
    lines: int = 0
    events: Tally = field(default_factory=Tally)
    fields: Tally = field(default_factory=Tally)
    traps: Tally = field(default_factory=Tally)
    maydays: Tally = field(default_factory=Tally)
    maydays_invented: int = 0
    faults: list[str] = field(default_factory=list)


def agrees(name: str, label: Any, value: Any) -> bool:
    if name == "units":
        return set(label) == set(value or ())
    if name == "unit" or not isinstance(label, str):
        return bool(label == value)
    words = " ".join(value) if isinstance(value, list) else str(value or "")
    return label.lower() in words.lower()


def _wrong_fields(label: Mapping[str, Any], finding: Finding | None) -> list[str]:
    found = finding.fields if finding else {}
    return [name for name, value in label["fields"].items() if not agrees(name, value, found.get(name))]


def _score_line(line: Mapping[str, Any], findings: list[Finding], score: Score) -> list[str]:
    faults, unclaimed, wrong_unit = [], list(findings), False
    for label in line["events"]:
        candidates = [finding for finding in unclaimed if finding.type == label["type"]]
        best = min(candidates, key=lambda finding: len(_wrong_fields(label, finding)), default=None)
        wrong = _wrong_fields(label, best)
        for name in label["fields"]:
            score.fields.add(name not in wrong)
        if label["type"] == "mayday":
            score.maydays.add(best is not None)
        score.events.add(best is not None)
        if best is None:
            faults.append(f"missed {label['type']}")
            continue
        unclaimed.remove(best)
        wrong_unit |= "unit" in wrong and "unit" in best.fields
        faults += [
            f"{best.type}.{name}: {best.fields.get(name)!r}, not {label['fields'][name]!r}" for name in wrong
        ]
    forbidden = {*line["forbid"], "mayday"} - {label["type"] for label in line["events"]}
    invented = sorted(forbidden & {finding.type for finding in findings})
    score.maydays_invented += "mayday" in invented
    if line["trap"]:
        score.traps.add(not invented and not wrong_unit)
    return faults + [f"invented {kind}" for kind in invented]


def score_file(path: Path, parser: Parser) -> Score:
    score = Score()
    for row in filter(str.strip, path.read_text("utf-8-sig").splitlines()):
        line = json.loads(row)
        score.lines += 1
        if faults := _score_line(line, list(parser.read(line["text"]).findings), score):
            score.faults.append(f"{line['text']}\n    {'; '.join(faults)}")
    return score


def main() -> None:
    options = argparse.ArgumentParser(description="Score the parser on labelled lines.")
    options.add_argument("files", nargs="*", type=Path, default=LABELLED_SETS)
    options.add_argument("--faults", action="store_true", help="list each line that was misread")
    arguments = options.parse_args()
    parser = Parser()
    row = "{:<12}{:>6}  {:<18}{:<18}{:<18}{:<16}{}"
    print(row.format("set", "lines", "events", "fields", "traps", "MAYDAYs", "invented"))
    for path in arguments.files:
        score = score_file(path, parser)
        tallies = map(str, (score.events, score.fields, score.traps, score.maydays))
        print(row.format(path.name, score.lines, *tallies, score.maydays_invented))
        if arguments.faults:
            print(*score.faults, sep="\n")


if __name__ == "__main__":
    main()
