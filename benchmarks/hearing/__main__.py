"""The monitor beside plain faster-whisper, on the same audio and cores. Needs codec2, espeak-ng and npm."""

import argparse
import time
from collections import Counter
from pathlib import Path

from benchmarks.hearing import accuracy, live
from benchmarks.hearing.corpus import corpus_folder
from radio_monitor.alerts.profile_loader import load_profile
from radio_monitor.audio.decode import stated_duration_s
from radio_monitor.pipeline.replay import replay
from radio_monitor.records.traffic import Alert

PARTS = ("accuracy", "latency", "load", "quiet")


def print_table(title, theirs, ours):
    print(f"\n| {title} | Baseline | Monitor |\n|---|---|---|")
    for name, value in ours.items():
        print(f"| {name} | {theirs.get(name, '')} | {value} |", flush=True)


def false_alarms(recordings, profile, model):
    """Every critical alert in recordings that hold no emergency is a false one."""
    entries = []
    began = time.monotonic()
    replay(recordings, profile=profile, store=None, model=model, on_entry=entries.append)
    hours = sum(map(stated_duration_s, recordings)) / 3600
    alerts = [entry.record for entry in entries if isinstance(entry.record, Alert)]
    rules = Counter(alert.rule for alert in alerts if (alert.state, alert.severity) == ("raised", "critical"))
    return {
        "Hours of audio": f"{hours:.2f}",
        "Times faster than real time": f"{hours * 3600 / (time.monotonic() - began):.0f}",
        "False `mayday`": str(rules.pop("mayday", 0)),
        "Other false critical alerts an hour": f"{rules.total() / hours:.1f} {dict(rules) or ''}",
    }


def main():
    parser = argparse.ArgumentParser(prog="python -m benchmarks.hearing", description=__doc__)
    parser.add_argument(
        "folders", nargs="*", type=Path, help="with a metadata.jsonl; default: our own corpus"
    )
    parser.add_argument(
        "--quiet", nargs="+", type=Path, default=[], help="recordings with no emergency in them"
    )
    parser.add_argument("--only", nargs="+", choices=PARTS, default=PARTS)
    parser.add_argument("--model", default="small")
    parser.add_argument(
        "--baseline-every", type=int, default=1, help="give the slow baseline every MAYDAY and 1 in N others"
    )
    parser.add_argument("--rounds", type=int, default=10, help="MAYDAYs in each live run")
    parser.add_argument(
        "--show", action="store_true", help="list each clip with the monitor's words and events"
    )
    options = parser.parse_args()
    profile = load_profile("default")
    folders = options.folders or [corpus_folder("reporting")]
    for folder in folders if "accuracy" in options.only else ():
        labels = accuracy.read_labels(folder)
        ours = accuracy.monitor_outcomes(folder, labels, profile, options.model)
        for outcome in ours if options.show else ():
            print(
                outcome.label["file_name"],
                outcome.label["text"],
                outcome.text,
                sorted(outcome.events),
                sep=" | ",
            )
        sample = [row for n, row in enumerate(labels) if row.get("mayday") or n % options.baseline_every == 0]
        theirs = accuracy.baseline_outcomes(folder, sample, profile)
        print_table(f"{folder.name}: {len(labels)} clips", accuracy.measures(theirs), accuracy.measures(ours))
    if options.quiet and "quiet" in options.only:
        print_table("Recordings with no emergency", {}, false_alarms(options.quiet, profile, options.model))
    for name, run in (("latency", live.latency), ("load", live.load)):
        if name in options.only:
            folder = next((f for f in folders if any(r.get("mayday") for r in accuracy.read_labels(f))), None)
            print_table(
                f"Live: {name}", *run(folder or corpus_folder("reporting"), options.model, options.rounds)
            )


if __name__ == "__main__":
    main()
