"""The review pages, and the API for finding incidents and adding recordings."""

import shutil
import tempfile
from dataclasses import asdict
from functools import partial
from pathlib import Path
from typing import Annotated, Any

from fastapi import APIRouter, HTTPException, Query, Request
from fastapi import Path as InPath
from fastapi.responses import FileResponse
from pydantic import BaseModel, Field
from starlette.background import BackgroundTask
from starlette.concurrency import run_in_threadpool

from radio_monitor.console.review import uploads
from radio_monitor.console.review.incident_routes import incident_router
from radio_monitor.console.review.jobs import Job, Jobs
from radio_monitor.console.review.workshop import Workshop
from radio_monitor.parse.vocabulary import EVENT_FIELDS
from radio_monitor.records.wire import to_wire
from radio_monitor.review.dataset import export_dataset
from radio_monitor.review.judging import Judge
from radio_monitor.review.picture import LEGEND
from radio_monitor.review.trends import Trends, trends
from radio_monitor.review.wording import name_of
from radio_monitor.store.archive import IncidentFilter, incident_json, list_incidents
from radio_monitor.store.search import search
from radio_monitor.store.store import Store

TRENDS_BUDGET_S = 2.0
_LAST_ID = 2**62
_YEAR_2200_UNIX_S = 7_258_118_400
_PAGES = Path(__file__).parent / "html"

_Limit = Annotated[int, Query(ge=1, le=500)]
_Id = Annotated[int, InPath(ge=1, le=_LAST_ID)]


class IncidentQuery(BaseModel):
    from_unix_s: float | None = Field(default=None, allow_inf_nan=False)
    until_unix_s: float | None = Field(default=None, allow_inf_nan=False)
    channel: str | None = Field(default=None, max_length=200)
    unit: str | None = Field(default=None, max_length=200)
    mayday: bool = False

    def as_filter(self) -> IncidentFilter:
        return IncidentFilter(self.from_unix_s, self.until_unix_s, self.channel, self.unit, self.mayday)


class IncidentPageQuery(IncidentQuery):
    limit: int = Field(default=50, ge=1, le=500)
    offset: int = Field(default=0, ge=0, le=_LAST_ID)


def review_router(store: Store, workshop: Workshop) -> APIRouter:
    judge, jobs = Judge(store), Jobs()
    router = APIRouter()
    router.include_router(_pages_router())
    for api in (
        _archive_router(judge),
        _jobs_router(store, workshop, jobs),
        incident_router(judge, workshop, jobs),
    ):
        router.include_router(api, prefix="/api/review", tags=["Review"])
    return router


def _pages_router() -> APIRouter:
    router = APIRouter(prefix="/review", include_in_schema=False)

    def add(path: str, name: str) -> None:
        router.add_api_route(path, lambda: FileResponse(_PAGES / name, media_type="text/html"))

    add("", "incidents.html")
    add("/trends", "trends.html")
    add("/incidents/{incident_id}", "incident.html")
    return router


def _archive_router(judge: Judge) -> APIRouter:
    router = APIRouter()
    store = judge.store

    @router.get("/incidents")
    def get_incidents(query: Annotated[IncidentPageQuery, Query()]) -> list[dict[str, Any]]:
        """Stored incidents, newest first."""
        return [
            incident_json(one) for one in list_incidents(store, query.as_filter(), query.limit, query.offset)
        ]

    @router.get("/search")
    def get_search(
        q: str, limit: _Limit = 50, before: Annotated[int | None, Query(ge=1, le=_LAST_ID)] = None
    ) -> list[dict[str, Any]]:
        """Transmissions with all of these words, newest first. For more, pass the last `key` as `before`."""
        return [
            asdict(hit) | {"transmission": to_wire(hit.transmission, hit.timeline.started_unix_s)}
            for hit in search(store, q, limit, before)
        ]

    @router.get("/audio/{timeline_id}/{transmission_id}", response_class=FileResponse)
    def get_stored_audio(timeline_id: _Id, transmission_id: _Id) -> FileResponse:
        """One transmission, as FLAC."""
        path = store.clip_files.path(timeline_id, transmission_id)
        if not path.is_file():
            raise HTTPException(404, "No audio is stored for that transmission.")
        return FileResponse(path, media_type="audio/flac")

    @router.get("/trends")
    def get_trends(query: Annotated[IncidentQuery, Query()]) -> Trends:
        """Ask again while `still_to_judge` is above 0."""
        return trends(judge, query.as_filter(), TRENDS_BUDGET_S)

    @router.get("/dataset", response_class=FileResponse)
    def get_dataset(query: Annotated[IncidentQuery, Query()]) -> FileResponse:
        """Corrected transmissions as a zipped Hugging Face audio folder."""
        with tempfile.TemporaryDirectory() as scratch:
            folder = Path(scratch) / "radio-transmissions"
            export_dataset(store, folder, query.as_filter())
            kept = Path(tempfile.mkdtemp(prefix="radio-monitor-dataset-"))
            archive = Path(shutil.make_archive(str(kept / folder.name), "zip", scratch, folder.name))
        return FileResponse(archive, filename=archive.name, background=BackgroundTask(shutil.rmtree, kept))

    return router


def _jobs_router(store: Store, workshop: Workshop, jobs: Jobs) -> APIRouter:
    router = APIRouter()

    @router.get("/choices")
    def get_choices() -> dict[str, Any]:
        """The profiles, models, event types and limits that this monitor offers."""
        return {
            "profiles": list(workshop.profiles()),
            "models": workshop.models,
            "events": {
                event: {"name": name_of(event), "fields": fields} for event, fields in EVENT_FIELDS.items()
            },
            "legend": LEGEND,
            "max_upload_bytes": uploads.MAX_UPLOAD_BYTES,
            "max_upload_hours": uploads.MAX_UPLOAD_HOURS,
        }

    @router.post("/uploads", status_code=202)
    async def post_upload(
        request: Request,
        name: Annotated[str, Query(max_length=1000)],
        profile: str | None = None,
        start_unix_s: Annotated[float | None, Query(ge=0, le=_YEAR_2200_UNIX_S)] = None,
    ) -> Job:
        """The body is the recording or transcript itself, sent as `application/octet-stream`."""
        jobs.check_room()
        chosen = await run_in_threadpool(workshop.profile, profile)
        upload = await uploads.receive(request, name)
        try:
            work = partial(upload.replay, store, workshop.replay_file, chosen, start_unix_s)
            return jobs.submit(upload.path.name, work)
        except BaseException:
            upload.discard()
            raise

    @router.get("/jobs")
    def get_jobs() -> list[Job]:
        """Recent uploads and revisions, newest first."""
        return jobs.recent()

    return router
