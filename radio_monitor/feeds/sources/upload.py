"""`upload`: the Rdio Scanner API, on the console's port. The clients check the replies word for word."""

import asyncio
import hmac
import os
import time

from fastapi import APIRouter, Request
from fastapi.responses import PlainTextResponse
from python_multipart.multipart import parse_options_header
from starlette.concurrency import run_in_threadpool
from starlette.requests import ClientDisconnect

from radio_monitor.errors import UserError
from radio_monitor.feeds.call_intake import CallIntake
from radio_monitor.feeds.calls import Call, CallTooLongError
from radio_monitor.feeds.outlet import Outlet
from radio_monitor.feeds.recorders.facts import CallFacts
from radio_monitor.feeds.recorders.rdio_form import Form, facts_of, has_broken_lists, read_form, text_of
from radio_monitor.feeds.source import Source

KEY_VARIABLE = "RADIO_MONITOR_UPLOAD_KEY"
MAX_UPLOAD_BYTES = 32 << 20
MAX_BYTES_IN_FLIGHT = 8 * MAX_UPLOAD_BYTES
UPLOAD_TIMEOUT_S = 120.0
_WAV_HEADER_BYTES = 44
_METHODS = ["GET", "HEAD", "POST", "PUT", "PATCH", "DELETE", "OPTIONS"]


class _RefusalError(Exception):
    def __init__(self, status: int, text: str) -> None:
        super().__init__(text)
        self.status = status


class Upload(Source):
    name = "Uploads"
    has_talkgroups = True

    def configure(self) -> None:
        if self.address.target:
            self.address.refuse("write just `upload`; it shares the console's --host and --port")
        secret = self.settings.password
        self._key = (os.environ.get(KEY_VARIABLE) or (secret.get_secret_value() if secret else "")).strip()
        if not self._key:
            self.address.refuse(f"set a key in {KEY_VARIABLE}, or as upload_key in the config file")
        self._bytes_in_flight = 0

    def run(self, outlet: Outlet) -> None:
        outlet.stopping.wait()

    def router(self, outlet: Outlet) -> APIRouter:
        self._outlet = outlet
        self._intake = CallIntake(self, outlet)
        router = APIRouter(include_in_schema=False)
        for path in ("/api/call-upload", "/api/trunk-recorder-call-upload"):
            router.add_api_route(path, self._answer, methods=_METHODS)
        return router

    async def _answer(self, request: Request) -> PlainTextResponse:
        try:
            if request.method != "POST":
                raise _RefusalError(405, "Unsupported method")
            body = await self._read_body(request)
            await run_in_threadpool(self._take, body, request.headers.get("content-type", ""))
        except _RefusalError as refusal:
            return PlainTextResponse(f"{refusal}\n", refusal.status)
        return PlainTextResponse("Call imported successfully.\n")

    def _refuse(self, status: int, text: str, problem: str, detail: str = "") -> _RefusalError:
        self._outlet.complaints.add(problem, detail)
        return _RefusalError(status, text)

    async def _read_body(self, request: Request) -> bytes:
        """All of it before any reply, or SDRTrunk's socket is reset. Past the limit it is only counted."""
        stated = request.headers.get("content-length", "")
        body = bytearray()
        size = int(stated) if stated.isdecimal() and int(stated) > 4 * MAX_UPLOAD_BYTES else 0
        try:
            async with asyncio.timeout(UPLOAD_TIMEOUT_S):
                chunks = request.stream()
                while size <= 4 * MAX_UPLOAD_BYTES and (chunk := await anext(chunks, b"")):
                    size += len(chunk)
                    if size <= MAX_UPLOAD_BYTES:
                        body += chunk
                        self._bytes_in_flight += len(chunk)
                    if self._bytes_in_flight > MAX_BYTES_IN_FLIGHT:
                        raise self._refuse(503, "Too many uploads at once", "too many uploads at once")
        except (TimeoutError, ClientDisconnect):
            raise self._refuse(408, "Incomplete upload", "an upload was cut off") from None
        finally:
            self._bytes_in_flight -= len(body)
        if size > MAX_UPLOAD_BYTES:
            limit = f"the limit is {MAX_UPLOAD_BYTES >> 20} MB"
            raise self._refuse(413, f"Upload too large: {limit}", "an upload is too large", limit)
        return bytes(body)

    def _take(self, body: bytes, content_type: str) -> None:
        form = self._form(body, content_type)
        facts = facts_of(form)
        self._check(form, facts)
        if has_broken_lists(form):
            self._outlet.complaints.add("an upload's list of radios is broken", "the call is kept")
        if facts.started_unix_s is None:
            self._outlet.complaints.add("an upload's time is broken", "the call is taken as just spoken")
        call = Call(facts, facts.started_unix_s or time.time(), facts.channel, form["audio"])
        try:
            samples = call.decode()
        except CallTooLongError as error:
            raise self._refuse(
                413, f"Upload too long: {error}", "an upload is too long", str(error)
            ) from None
        except UserError as error:
            text = "Incomplete call data: no audio"
            raise self._refuse(417, text, "an upload's audio cannot be used", str(error)) from None
        try:
            self._intake.take(call, samples)
        except UserError as error:
            raise self._refuse(500, "Call could not be stored", "a call was not stored", str(error)) from None

    def _form(self, body: bytes, content_type: str) -> Form:
        kind, parameters = parse_options_header(content_type)
        if not kind:
            raise self._refuse(400, "Invalid content-type", "an upload is not a form")
        try:
            if not kind.lower().startswith(b"multipart/") or not parameters.get(b"boundary"):
                raise ValueError(content_type)
            return read_form(body, parameters[b"boundary"])
        except ValueError as error:
            raise self._refuse(
                400, "Not a multipart content", "an upload is not a form", str(error)
            ) from None

    def _check(self, form: Form, facts: CallFacts) -> None:
        """In Rdio Scanner 6's order. SDRTrunk tests its connection by looking for the first refusal."""
        has_key = hmac.compare_digest(form.get("key", b"").strip(), self._key.encode())
        if "test" in form and "audio" not in form:
            if not has_key:
                self._outlet.complaints.add("a connection test has the wrong key")
            raise _RefusalError(417, "Incomplete call data: no talkgroup")
        # A talkgroup or system of 0 is let through: both clients send it when they do not know.
        for part, is_there in (
            ("talkgroup", facts.talkgroup or text_of(form, "talkgroup")),
            ("audio", len(form.get("audio", b"")) > _WAV_HEADER_BYTES),
            ("datetime", facts.started_unix_s or text_of(form, "dateTime", "timestamp")),
            ("system", facts.system or text_of(form, "system")),
        ):
            if not is_there:
                raise self._refuse(
                    417, f"Incomplete call data: no {part}", "an upload is incomplete", f"no {part}"
                )
        if not has_key:
            system = text_of(form, "system")
            about = f"system {system[:20] if system.isdecimal() else 0} talkgroup {facts.talkgroup or 0}"
            raise self._refuse(401, f"Invalid API key for {about}.", "an upload has the wrong key", about)
