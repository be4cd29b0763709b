"""The gate in front of every route: Host, Origin, login, role and size. A route is closed unless listed."""

import ipaddress
import logging
import socket
from collections.abc import Sequence
from urllib.parse import quote, urlsplit

from fastapi import APIRouter
from starlette.concurrency import run_in_threadpool
from starlette.datastructures import MutableHeaders
from starlette.middleware.body_limit import RequestBodyLimitMiddleware
from starlette.requests import HTTPConnection
from starlette.responses import JSONResponse, RedirectResponse, Response
from starlette.routing import Match
from starlette.types import ASGIApp, Message, Receive, Scope, Send

from radio_monitor.console.accounts import Accounts, Identity
from radio_monitor.console.settings import ConsoleSettings, is_loopback
from radio_monitor.errors import UserError

MAX_REQUEST_BYTES = 64 * 1024
MAX_UPLOAD_BYTES = 4 * 1024**3
"""The ceiling for routes that take files. Each has a lower limit of its own."""

SESSION_COOKIE = "radio_monitor_session"
PHONE_PATHS = ("/earpiece", "/api/earpiece", "/api/me")
_LOCAL_OPERATOR = Identity("Console", "operator")
_READING = ("GET", "HEAD")
_PROXY_HEADERS = ("forwarded", "x-forwarded-for", "x-forwarded-host", "x-real-ip")
_RESPONSE_HEADERS = {
    "Content-Security-Policy": (
        "default-src 'self'; img-src 'self' data:; media-src 'self' blob:; object-src 'none'; "
        "base-uri 'none'; form-action 'self'; frame-ancestors 'none'"
    ),
    "X-Content-Type-Options": "nosniff",
    "Referrer-Policy": "same-origin",
    "Cross-Origin-Resource-Policy": "same-origin",
    "Cache-Control": "no-store",
}
_log = logging.getLogger(__name__)


def identity_of(request: HTTPConnection) -> Identity:
    identity: Identity = request.state.identity
    return identity


def operator_name(request: HTTPConnection) -> str:
    """The name to record beside what this request does."""
    return identity_of(request).name


async def still_allowed(request: HTTPConnection) -> bool:
    """For a stream: whether the login that opened it still stands."""
    gate: Gate = request.state.gate
    return await gate.identify(request) is not None


def _refuse(status: int, detail: str) -> Response:
    return JSONResponse({"detail": detail}, status, {"WWW-Authenticate": "Bearer"} if status == 401 else None)


def _serves(routers: Sequence[APIRouter], scope: Scope) -> bool:
    return any(route.matches(dict(scope))[0] is Match.FULL for router in routers for route in router.routes)


def _is_address(name: str) -> bool:
    try:
        ipaddress.ip_address(name)
    except ValueError:
        return False
    return True


class Gate:
    """ASGI middleware. Reading needs a viewer, and anything else an operator."""

    def __init__(
        self,
        app: ASGIApp,
        settings: ConsoleSettings,
        accounts: Accounts,
        open_routers: Sequence[APIRouter],
        upload_routers: Sequence[APIRouter],
    ) -> None:
        self._plain_app = RequestBodyLimitMiddleware(app, MAX_REQUEST_BYTES)
        self._upload_app = RequestBodyLimitMiddleware(app, MAX_UPLOAD_BYTES)
        self._settings = settings
        self._accounts = accounts
        self._open_routers = open_routers
        self._upload_routers = upload_routers
        machine = socket.gethostname().lower()
        self._host_names = {*settings.host_names, machine, f"{machine}.local"}

    async def __call__(self, scope: Scope, receive: Receive, send: Send) -> None:
        if scope["type"] == "lifespan":
            return await self._plain_app(scope, receive, send)

        async def send_with_headers(message: Message) -> None:
            if message["type"] == "http.response.start":
                headers = MutableHeaders(scope=message)
                for name, value in _RESPONSE_HEADERS.items():
                    headers.setdefault(name, value)
            await send(message)

        request = HTTPConnection(scope)
        refusal = self._check_source(request) or await self._check_login(request)
        if refusal is None:
            # JSON is read into memory whole, so it never gets the upload limit.
            is_file = "json" not in request.headers.get("content-type", "json").lower()
            app = self._upload_app if is_file and _serves(self._upload_routers, scope) else self._plain_app
            return await app(scope, receive, send_with_headers)
        if scope["type"] == "websocket":
            return await send({"type": "websocket.close"})
        return await refusal(scope, receive, send_with_headers)

    def _knows_host(self, host: str) -> bool:
        """DNS rebinding needs a name, so addresses pass wherever a login guards the console."""
        try:
            name = urlsplit(f"//{host}").hostname or ""
        except ValueError:
            return False
        if self._settings.needs_login and (_is_address(name) or name in self._host_names):
            return True
        return is_loopback(name)

    def _check_source(self, request: HTTPConnection) -> Response | None:
        host = request.headers.get("host", "")
        if not self._knows_host(host):
            return _refuse(421, "The console does not answer to this name. Add it to console.allowed_hosts.")
        own_origins = (f"http://{host.lower()}", f"https://{host.lower()}", self._settings.public_url)
        origin = request.headers.get("origin")
        if origin is not None and origin.lower() not in own_origins:
            return _refuse(403, "Requests from other web sites are refused.")
        return None

    async def _check_login(self, request: HTTPConnection) -> Response | None:
        if _serves(self._open_routers, request.scope):
            return None
        if not self._settings.needs_login and any(name in request.headers for name in _PROXY_HEADERS):
            return _refuse(403, "Behind a proxy the console needs logins. Set console.public_url.")
        path = request.scope["path"]
        reading = request.scope.get("method", "GET") in _READING
        wants_page = reading and "text/html" in request.headers.get("accept", "")
        try:
            identity = await self.identify(request)
        except UserError as error:
            _log.error("%s", error)
            return _refuse(503, "The accounts cannot be read. The monitor's log says why.")
        phone_may = path in PHONE_PATHS or path.startswith("/static/")
        if identity is None or (identity.role == "phone" and not phone_may):
            if wants_page and not path.startswith("/api/"):
                wanted = f"{path}?{request.url.query}" if request.url.query else path
                return RedirectResponse(f"/login?next={quote(wanted)}", 303)
            return _refuse(401, "Log in, or send a token as 'Authorization: Bearer TOKEN'.")
        if not reading and identity.role != "operator":
            return _refuse(403, "This needs the operator role.")
        request.state.identity = identity
        request.state.gate = self
        return None

    async def identify(self, request: HTTPConnection) -> Identity | None:
        if not self._settings.needs_login:
            return _LOCAL_OPERATOR
        scheme, _, token = request.headers.get("authorization", "").partition(" ")
        if scheme.lower() == "bearer":
            return await run_in_threadpool(self._accounts.by_token, token.strip())
        if secret := request.cookies.get(SESSION_COOKIE):
            return await run_in_threadpool(self._accounts.by_session, secret)
        return None
