"""Puts the routers together behind the gate."""

from collections.abc import AsyncIterator, Sequence
from contextlib import asynccontextmanager, nullcontext
from importlib.metadata import version
from typing import Any

from fastapi import APIRouter, FastAPI, Request
from fastapi.exceptions import RequestValidationError
from fastapi.responses import JSONResponse
from pydantic import BaseModel

from radio_monitor.console.access import Gate, identity_of
from radio_monitor.console.accounts import Accounts
from radio_monitor.console.api import api_router
from radio_monitor.console.broadcast import Broadcast
from radio_monitor.console.invite import invite_router
from radio_monitor.console.login import Invitations, login_router
from radio_monitor.console.pages import pages_router, public_pages_router
from radio_monitor.console.phone import phone_router
from radio_monitor.console.settings import ConsoleSettings
from radio_monitor.console.streams import streams_router
from radio_monitor.errors import UserError
from radio_monitor.records.ports import LiveMonitor
from radio_monitor.store.store import Store

_DESCRIPTION = (
    "On loopback no login is needed. Elsewhere, send `Authorization: Bearer TOKEN`, with a token from "
    "`radio-monitor users add NAME --token`. GET needs a viewer, and everything else an operator. "
    'An error is `{"detail": "one line that names the cause"}`.'
)


class Caller(BaseModel):
    name: str
    role: str
    logged_in: bool


class Problem(BaseModel):
    detail: str


class _Api(FastAPI):
    def openapi(self) -> dict[str, Any]:
        """The gate is middleware, so FastAPI does not know to describe it."""
        schema = super().openapi()
        schemes = {"token": {"type": "http", "scheme": "bearer"}}
        schema.setdefault("components", {})["securitySchemes"] = schemes
        schema["security"] = [{"token": []}, {}]
        return schema


async def _on_user_error(_: Request, error: UserError) -> JSONResponse:
    return JSONResponse({"detail": str(error)}, 400)


async def _on_invalid_request(_: Request, error: RequestValidationError) -> JSONResponse:
    """One line, and without the input: it may be a password."""
    first = error.errors()[0]
    place = ".".join(map(str, first["loc"][:3])).encode(errors="replace").decode()
    return JSONResponse({"detail": f"{place}: {first['msg']}"}, 422)


def _caller_router(settings: ConsoleSettings) -> APIRouter:
    router = APIRouter(tags=["Access"])

    @router.get("/api/me")
    async def get_caller(request: Request) -> Caller:
        """The name that this caller's actions are recorded under, and its role."""
        identity = identity_of(request)
        return Caller(name=identity.name, role=identity.role, logged_in=settings.needs_login)

    return router


def build_app(
    settings: ConsoleSettings,
    accounts: Accounts,
    store: Store | None,
    monitor: LiveMonitor | None,
    routers: Sequence[APIRouter],
    open_routers: Sequence[APIRouter],
    serve_pages: bool,
    voice: str,
) -> FastAPI:
    broadcast = Broadcast(monitor, store) if monitor and serve_pages else None

    @asynccontextmanager
    async def lifespan(_: FastAPI) -> AsyncIterator[None]:
        async with broadcast.running() if broadcast else nullcontext():
            yield

    app = _Api(
        title="Radio Monitor",
        version=version("radio-monitor"),
        description=_DESCRIPTION,
        openapi_url="/api/openapi.json" if serve_pages else None,
        docs_url=None,
        redoc_url=None,
        lifespan=lifespan,
        responses={422: {"model": Problem, "description": "The request is malformed."}},
        exception_handlers={UserError: _on_user_error, RequestValidationError: _on_invalid_request},
    )
    invitations = Invitations()
    public, private = list(open_routers), []
    if broadcast:
        private += [api_router(broadcast.monitor), streams_router(broadcast)]
        private += [phone_router(broadcast, voice), invite_router(settings, invitations)]
    if serve_pages:
        public += [login_router(accounts, invitations), public_pages_router()]
        private += [_caller_router(settings), pages_router(live=monitor is not None), *routers]
    # Open routers come first, as in the gate: what it lets in as open must not reach a closed route.
    for router in (*public, *private):
        app.include_router(router)
    app.add_middleware(Gate, settings, accounts, public, [*routers, *open_routers])
    return app
