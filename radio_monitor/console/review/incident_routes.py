"""The API for one stored incident."""

import tempfile
from collections.abc import Callable, Iterator
from dataclasses import asdict
from typing import Annotated, Any, BinaryIO

from fastapi import APIRouter, Body, Depends, HTTPException, Query, Request
from fastapi.responses import JSONResponse, StreamingResponse
from pydantic import BaseModel, ConfigDict

from radio_monitor.console.access import operator_name
from radio_monitor.console.review.jobs import Job, Jobs
from radio_monitor.console.review.workshop import Workshop
from radio_monitor.records.board import IncidentView
from radio_monitor.review.case import open_case
from radio_monitor.review.corrections import Change, correct
from radio_monitor.review.formats.catalogue import format_named
from radio_monitor.review.formats.data import case_json, verdict_json
from radio_monitor.review.judging import Judge
from radio_monitor.review.picture import draw_timeline
from radio_monitor.review.report import Report
from radio_monitor.review.revisions import RevisionRequest, revise
from radio_monitor.store.archive import NotFoundError, StoredIncident, find_incident, set_hold

MAX_CHANGES_AT_ONCE = 100
_Revision = Annotated[int | None, Query(ge=1, le=1_000_000, description="By default, the latest.")]


class NewRevision(BaseModel):
    model_config = ConfigDict(extra="forbid")

    profile: str | None = None
    model: str | None = None


def incident_router(judge: Judge, workshop: Workshop, jobs: Jobs) -> APIRouter:
    router = APIRouter(prefix="/incidents/{incident_id}")
    store = judge.store

    def stored_incident(incident_id: str) -> Iterator[StoredIncident]:
        try:
            yield find_incident(store, incident_id)
        except NotFoundError as error:
            raise HTTPException(404, str(error)) from error

    found = Depends(stored_incident)

    @router.get("")
    def get_record(incident: Annotated[StoredIncident, found], revision: _Revision = None) -> JSONResponse:
        """What is on record: transmissions, the alerts raised live, actions, feed gaps and corrections."""
        return JSONResponse(case_json(open_case(store, incident.id, revision)))

    @router.get("/verdict")
    def get_verdict(
        incident: Annotated[StoredIncident, found],
        revision: _Revision = None,
        width: Annotated[int, Query(ge=600, le=40_000, description="Of the timeline picture.")] = 1200,
    ) -> JSONResponse:
        """Events, benchmarks, the scorecard and the timeline picture, after corrections."""
        verdict = judge.verdict(incident, revision)
        picture = draw_timeline(open_case(store, incident.id, revision), verdict, width)
        document: dict[str, Any] = verdict_json(verdict, incident.timeline.started_unix_s)
        return JSONResponse(document | {"picture": asdict(picture)})

    @router.get("/board")
    def get_board_at(
        incident: Annotated[StoredIncident, found],
        t: Annotated[float, Query(allow_inf_nan=False)],
        revision: _Revision = None,
    ) -> IncidentView | None:
        """The incident board as it stood at radio time `t`, or null before the incident began."""
        return judge.board_at(incident, revision, t)

    @router.get("/report", response_class=StreamingResponse)
    def get_report(
        incident: Annotated[StoredIncident, found],
        format_name: Annotated[str, Query(alias="format")] = "pdf",
        revision: _Revision = None,
    ) -> StreamingResponse:
        """A download, in any format of `radio-monitor report`."""
        chosen = format_named(format_name)
        report = Report(store, open_case(store, incident.id, revision), judge.verdict(incident, revision))
        pieces = _spooled(lambda file: chosen.write(report, file))
        next(pieces)
        headers = {"Content-Disposition": f'attachment; filename="{chosen.file_name(report)}"'}
        return StreamingResponse(pieces, media_type=chosen.media_type, headers=headers)

    @router.post("/corrections", status_code=204)
    def post_corrections(
        incident: Annotated[StoredIncident, found],
        changes: Annotated[list[Change], Body(min_length=1, max_length=MAX_CHANGES_AT_ONCE)],
        request: Request,
    ) -> None:
        """Correct words, a talker or an event, or add a note. All are recorded, or none."""
        correct(judge, incident.id, changes, operator_name(request))

    @router.post("/hold", status_code=204)
    def post_hold(
        incident: Annotated[StoredIncident, found], on_hold: Annotated[bool, Body(embed=True)]
    ) -> None:
        """Retention never deletes an incident that is on hold."""
        set_hold(store, incident.id, on_hold)

    @router.post("/revisions", status_code=202)
    def post_revision(
        incident: Annotated[StoredIncident, found], wanted: NewRevision, request: Request
    ) -> Job:
        """Judge the incident under another profile, transcribe it with another model, or both."""
        workshop.check_model(wanted.model)
        profile = workshop.profile(wanted.profile) if wanted.profile else None
        asked = RevisionRequest(incident.id, operator_name(request), profile, wanted.model or None)

        def work(on_progress: Callable[[float], None]) -> list[str]:
            revise(judge, asked, workshop.transcriber, on_progress)
            return [incident.id]

        return jobs.submit(f"New revision of incident {incident.id}", work)

    return router


def _spooled(write: Callable[[BinaryIO], None]) -> Iterator[bytes]:
    """The first piece is empty, and comes once all is written: an error is raised before any is sent."""
    with tempfile.TemporaryFile() as file:
        write(file)
        yield b""
        file.seek(0)
        while piece := file.read(1024 * 1024):
            yield piece
