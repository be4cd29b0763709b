"""Logging in and out, and the one-use invitations by which a phone joins."""

import math
import secrets
import threading
import time
from collections import deque
from collections.abc import Callable

from fastapi import APIRouter, HTTPException, Request, Response
from pydantic import BaseModel, Field

from radio_monitor.console.access import SESSION_COOKIE
from radio_monitor.console.accounts import MAX_NAME_CHARS, MAX_PASSWORD_CHARS, Accounts

MAX_FAILED_LOGINS = 10
FAILED_LOGIN_WINDOW_S = 300
MAX_INVITATIONS = 100
INVITATION_LIFE_S = 600
_COOKIE_LIFE_S = 400 * 24 * 3600  # The longest that browsers allow. The server ends idle sessions sooner.


class Throttle:
    """Counts failed logins by address. Never by name: that would let a stranger lock a dispatcher out."""

    def __init__(self, clock: Callable[[], float] = time.monotonic) -> None:
        self._clock = clock
        self._attempts: deque[tuple[float, str]] = deque()
        self._lock = threading.Lock()

    def attempt(self, address: str) -> Callable[[], None]:
        """Count an attempt before it is checked, so that a burst gains nothing. Returns its pardon."""
        entry = (self._clock(), address)
        with self._lock:
            while self._attempts and self._attempts[0][0] <= entry[0] - FAILED_LOGIN_WINDOW_S:
                self._attempts.popleft()
            earlier = [when for when, source in self._attempts if source == address]
            if len(earlier) >= MAX_FAILED_LOGINS:
                wait_s = math.ceil(earlier[0] + FAILED_LOGIN_WINDOW_S - entry[0])
                detail = f"Too many failed logins. Try again in {wait_s} seconds."
                raise HTTPException(429, detail, {"Retry-After": str(wait_s)})
            self._attempts.append(entry)

        def pardon() -> None:
            with self._lock:
                if entry in self._attempts:
                    self._attempts.remove(entry)

        return pardon


class Invitations:
    """The codes inside the QR codes on show. They live in memory only."""

    def __init__(self, clock: Callable[[], float] = time.monotonic) -> None:
        self._clock = clock
        self._open: dict[str, tuple[str, float]] = {}
        self._lock = threading.Lock()

    def issue(self, inviter: str) -> str:
        code = secrets.token_urlsafe(16)
        with self._lock:
            self._open[code] = (inviter, self._clock() + INVITATION_LIFE_S)
            if len(self._open) > MAX_INVITATIONS:
                del self._open[next(iter(self._open))]
        return code

    def redeem(self, code: str) -> str | None:
        """Use a code up. Returns who issued it."""
        with self._lock:
            inviter, expires_s = self._open.pop(code, (None, 0.0))
        return inviter if self._clock() < expires_s else None


class Credentials(BaseModel):
    name: str = Field(max_length=MAX_NAME_CHARS)
    password: str = Field(max_length=MAX_PASSWORD_CHARS)


class JoinCode(BaseModel):
    code: str = Field(max_length=64)


def _address(request: Request) -> str:
    return request.client.host if request.client else ""


def _set_session(request: Request, response: Response, secret: str) -> None:
    secure = request.url.scheme == "https"
    response.set_cookie(SESSION_COOKIE, secret, _COOKIE_LIFE_S, secure=secure, httponly=True, samesite="lax")


def login_router(accounts: Accounts, invitations: Invitations) -> APIRouter:
    router = APIRouter(prefix="/api", tags=["Access"])
    throttle = Throttle()

    @router.post("/login", status_code=204)
    def log_in(credentials: Credentials, request: Request, response: Response) -> None:
        """Exchange a name and password for a session cookie. Programs send a token instead."""
        pardon = throttle.attempt(_address(request))
        identity = accounts.by_password(credentials.name, credentials.password)
        if identity is None:
            raise HTTPException(401, "Wrong name or password.")
        pardon()
        _set_session(request, response, accounts.open_session(identity.name))

    @router.post("/logout", status_code=204)
    def log_out(request: Request, response: Response) -> None:
        """End this browser's session."""
        if secret := request.cookies.get(SESSION_COOKIE):
            accounts.close_session(secret)
        response.delete_cookie(SESSION_COOKIE)

    @router.post("/join", status_code=204)
    def join_as_a_phone(invitation: JoinCode, request: Request, response: Response) -> None:
        """Exchange a QR code's invitation for a session that reaches only the earpiece."""
        pardon = throttle.attempt(_address(request))
        inviter = invitations.redeem(invitation.code)
        if inviter is None:
            raise HTTPException(401, "This QR code has been used or is too old. Ask dispatch for a new one.")
        pardon()
        _set_session(request, response, accounts.open_session(inviter, phone=f"invited by {inviter}"))

    return router
