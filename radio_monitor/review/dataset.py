"""Transmissions with their words, as a Hugging Face audio folder."""

import json
import shutil
from collections.abc import Iterator
from pathlib import Path

from radio_monitor.errors import UserError
from radio_monitor.files.staging import new_folder
from radio_monitor.review.case import Case, Line, open_case
from radio_monitor.store.amendments import corrected_incident_ids
from radio_monitor.store.archive import IncidentFilter, list_incidents
from radio_monitor.store.store import Store


def export_dataset(
    store: Store, destination: Path, wanted: IncidentFilter, unchecked_too: bool = False
) -> int:
    """Returns how many transmissions were written."""
    count = 0
    with new_folder(destination) as folder:
        (folder / "audio").mkdir()
        with (folder / "metadata.jsonl").open("w", encoding="utf-8", newline="\n") as metadata:
            for case, line in _lines(store, wanted, unchecked_too):
                source = store.clip_files.path(case.incident.timeline.id, line.heard.id)
                if source.exists():
                    row = _row(case, line)
                    shutil.copyfile(source, folder / str(row["file_name"]))
                    metadata.write(json.dumps(row) + "\n")
                    count += 1
        if not count and unchecked_too:
            raise UserError("No incident in that range has audio.")
        if not count:
            raise UserError("No transmission with audio has been corrected or confirmed in review yet.")
    return count


def _lines(store: Store, wanted: IncidentFilter, unchecked_too: bool) -> Iterator[tuple[Case, Line]]:
    corrected = corrected_incident_ids(store)
    for incident in reversed(list_incidents(store, wanted, limit=None)):
        if unchecked_too or incident.id in corrected:
            case = open_case(store, incident.id)
            yield from ((case, line) for line in case.lines if line.checked or unchecked_too)


def _row(case: Case, line: Line) -> dict[str, object]:
    """No value is null: the loader takes each column's type from the first rows."""
    return {
        "file_name": f"audio/{case.incident.id}-{line.heard.id:06}.flac",
        "transcription": line.current.text,
        "monitor_transcription": line.heard.text,
        "checked": line.checked,
        "talker": line.current.talker or "",
        "channel": line.heard.channel,
        "incident": case.incident.id,
        "duration_s": round(float(line.heard.end - line.heard.t), 3),
    }
