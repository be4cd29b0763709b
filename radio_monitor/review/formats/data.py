"""Reports for programs: everything as JSON, and NERIS's tactic timestamps."""

import json
from dataclasses import asdict
from datetime import UTC, datetime
from typing import Any, BinaryIO

from radio_monitor.errors import UserError
from radio_monitor.records.wire import to_wire
from radio_monitor.review.case import Case, Line
from radio_monitor.review.report import Report
from radio_monitor.review.verdict import Verdict
from radio_monitor.review.wording import NOT_HEARD_NOTICE
from radio_monitor.store.archive import incident_json

_NERIS_FIELDS = {
    "command_established": "command_established",
    "size_up": "completed_sizeup",
    "primary_search_started": "primary_search_begin",
    "primary_all_clear": "primary_search_complete",
    "water_on_fire": "water_on_fire",
    "knockdown": "fire_knocked_down",
    "under_control": "fire_under_control",
    "suppression_complete": "suppression_complete",
    "extrication_complete": "extrication_complete",
}


def case_json(case: Case) -> dict[str, Any]:
    """What is on record. It needs no rebuild."""
    started_unix_s = case.incident.timeline.started_unix_s
    return {
        "incident": incident_json(case.incident),
        "start_t": case.start_t,
        "end_t": case.end_t,
        "revision": case.revision.number,
        "revisions": [asdict(revision) for revision in case.revisions],
        "transmissions": [_line_json(line, started_unix_s) for line in case.lines],
        "alerts": [to_wire(change, started_unix_s) for alert in case.alerts for change in alert.changes],
        "actions": [to_wire(action, started_unix_s) for action in case.actions],
        "gaps": [asdict(gap) for gap in case.gaps],
        "corrections": [asdict(correction) for correction in case.corrections],
    }


def verdict_json(verdict: Verdict, started_unix_s: float | None) -> dict[str, Any]:
    return {
        "profile": verdict.profile,
        "notice": NOT_HEARD_NOTICE,
        "caveats": verdict.caveats,
        "command": verdict.command,
        "units": [asdict(unit) for unit in verdict.units],
        "events": [to_wire(event, started_unix_s) for event in verdict.events],
        "benchmarks": [asdict(step) for step in verdict.benchmarks],
        "scorecard": [asdict(score) | {"wording": score.wording} for score in verdict.scorecard],
        "maydays": [asdict(mayday) for mayday in verdict.maydays],
    }


def report_json(report: Report) -> dict[str, Any]:
    return case_json(report.case) | verdict_json(report.verdict, report.case.incident.timeline.started_unix_s)


def write_json(report: Report, output: BinaryIO) -> None:
    _dump(report_json(report), output)


def write_neris(report: Report, output: BinaryIO) -> None:
    """Only what was heard: NERIS takes a missing field as not reported."""
    incident = report.case.incident
    started_unix_s = incident.timeline.started_unix_s
    if started_unix_s is None:
        raise UserError(
            f"NERIS needs times of day, and those of incident {incident.id} are not known. "
            "Replay the recording with --start, or give its start when you upload it."
        )
    stamps = {
        _NERIS_FIELDS[
            step.event
        ]: f"{datetime.fromtimestamp(started_unix_s + step.t, UTC):%Y-%m-%dT%H:%M:%SZ}"
        for step in report.verdict.benchmarks
        if step.event in _NERIS_FIELDS and step.t is not None
    }
    _dump({"tactic_timestamps": stamps}, output)


def _line_json(line: Line, started_unix_s: float | None) -> dict[str, Any]:
    wire = to_wire(line.current, started_unix_s) | {"has_audio": line.has_audio, "checked": line.checked}
    if (line.current.text, line.current.talker) != (line.heard.text, line.heard.talker):
        wire["original"] = {"text": line.heard.text, "talker": line.heard.talker}
    return wire


def _dump(document: object, output: BinaryIO) -> None:
    output.write(json.dumps(document, indent=2).encode() + b"\n")
