"""How long the parser takes on a transmission: `python -m benchmarks.parsing`.

The baseline is spaCy's tokenizer alone, on the same lines. Times are processor time.
"""

import json
import statistics
import time
from collections.abc import Callable, Sequence

import spacy

from benchmarks.wording import LABELLED_SETS
from radio_monitor.parse.parser import Parser
from radio_monitor.records.reading import Conversation, RosterUnit

TARGET_MS = 5.0
ROSTER_UNITS = 500


def times_ms(read: Callable[[str], object], texts: Sequence[str]) -> list[float]:
    times = []
    for text in texts:
        started_s = time.process_time()
        read(text)
        times.append(1000 * (time.process_time() - started_s))
    return sorted(times)


def main() -> None:
    texts = [
        json.loads(row)["text"] for path in LABELLED_SETS for row in path.read_text("utf-8").splitlines()
    ]
    started_s = time.process_time()
    parser = Parser()
    print(f"building the parser: {time.process_time() - started_s:.2f} s; {len(texts)} lines")
    roster = [RosterUnit(f"Engine {number}", (f"Pump {number}",)) for number in range(1, ROSTER_UNITS + 1)]
    with_roster = Parser(roster=roster)
    on_scene = tuple(member.unit for member in roster[:40])
    busy = Conversation(units_on_scene=on_scene, working=True, par_open=True, mayday_open=True)
    runs: dict[str, Callable[[str], object]] = {
        "baseline: spaCy tokenizer alone": spacy.blank("en").tokenizer,
        "parser, first pass": parser.read,
        "parser, warm": parser.read,
        f"parser, {ROSTER_UNITS}-unit roster, PAR and MAYDAY open": lambda text: with_roster.read(text, busy),
    }
    print(f"{'ms a transmission':<48}{'mean':>7}{'median':>8}{'99%':>7}{'worst':>7}   (target {TARGET_MS:g})")
    for name, read in runs.items():
        times = times_ms(read, texts)
        mean, median, p99 = statistics.mean(times), statistics.median(times), times[len(times) * 99 // 100]
        print(f"{name:<48}{mean:>7.2f}{median:>8.2f}{p99:>7.2f}{times[-1]:>7.2f}")


if __name__ == "__main__":
    main()
