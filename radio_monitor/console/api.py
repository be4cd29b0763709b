"""The live monitor over HTTP: what it knows now, its audio, and operators' actions."""

from typing import Annotated, Any, get_type_hints

from fastapi import APIRouter, HTTPException, Path, Request, Response
from pydantic import BaseModel, ConfigDict, Field

from radio_monitor.audio.encode import encode
from radio_monitor.console.access import operator_name
from radio_monitor.records.board import Board, ChannelView
from radio_monitor.records.ports import LiveMonitor
from radio_monitor.records.traffic import Action, Timeline

MAX_FIELD_CHARS = 4000
MAX_FIELDS = 32

_ActionType: Any = get_type_hints(Action)["type"]
_Text = Annotated[str, Field(max_length=MAX_FIELD_CHARS)]
_Whole = Annotated[int, Field(ge=-(2**53), le=2**53)]


class ActionRequest(BaseModel):
    model_config = ConfigDict(
        extra="forbid",
        strict=True,
        allow_inf_nan=False,
        json_schema_extra={"examples": [{"type": "acknowledge", "fields": {"alert": 3}}]},
    )

    type: _ActionType
    fields: dict[_Text, bool | _Whole | float | _Text | list[_Text]] = Field({}, max_length=MAX_FIELDS)


def api_router(monitor: LiveMonitor) -> APIRouter:
    router = APIRouter(prefix="/api", tags=["Live"])

    @router.get("/timeline")
    def get_timeline() -> Timeline:
        """This stretch of listening. Every `t` is seconds after its `started_unix_s`."""
        return monitor.timeline

    @router.get("/board")
    def get_board() -> Board:
        """The open incidents, and every alert that is not resolved."""
        return monitor.board()

    @router.get("/channels")
    def get_channels() -> tuple[ChannelView, ...]:
        """Each channel's health, level and talker."""
        return monitor.channels()

    @router.get(
        "/transmissions/{transmission}/audio",
        response_class=Response,
        responses={200: {"content": {"audio/wav": {}}}, 404: {"description": "There is no such audio."}},
    )
    def get_audio(transmission: Annotated[int, Path(ge=0, le=2**53)]) -> Response:
        """A transmission as 16 kHz WAV: so far, if the talker is still keyed up."""
        samples = monitor.audio_of(transmission)
        if samples is None or not len(samples):
            raise HTTPException(404, f"There is no audio for transmission {transmission}.")
        return Response(encode(samples, "wav"), media_type="audio/wav")

    @router.post("/actions", status_code=204, responses={400: {"description": "Refused. Nothing changed."}})
    def take_action(action: ActionRequest, request: Request) -> None:
        """Apply an operator's action, recorded under the caller's name. Fields in brackets are optional.

        - `acknowledge`: alert
        - `snooze`: alert, seconds
        - `dismiss`: alert, [reason]
        - `confirm_mayday`: alert
        - `declare_mayday`: [incident], [channel], and any LUNAR fields
        - `mark`: event, [incident], and that event's fields
        - `fix_unit`: incident, unit, [rename], [remove], [function], [location], [order], [count]
        - `fix_transcript`: transmission, [text], [talker]
        - `start_incident`: [channel], [name]
        - `end_incident`: incident
        """
        monitor.act(Action(action.type, monitor.now_t(), operator_name(request), action.fields))

    return router
