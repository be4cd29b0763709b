"""The QR code by which a safety officer's phone joins."""

import socket
from contextlib import suppress
from urllib.parse import urlsplit

import segno
from fastapi import APIRouter, Request
from pydantic import BaseModel

from radio_monitor.console.access import operator_name
from radio_monitor.console.login import INVITATION_LIFE_S, Invitations
from radio_monitor.console.settings import ConsoleSettings, is_loopback


class Invitation(BaseModel):
    """`qr_code` is `url` as an SVG data URI. `reachable` is false when only this machine can open it."""

    url: str
    qr_code: str
    reachable: bool
    life_s: int


def _name_on_the_network() -> str:
    machine = socket.gethostname()
    with suppress(OSError):
        for address in socket.gethostbyname_ex(machine)[2]:
            if not is_loopback(address):
                return address
    return f"{machine}.local"


def _origin_for_phones(settings: ConsoleSettings, request: Request) -> str:
    if settings.public_url:
        return settings.public_url
    url = request.base_url
    if is_loopback(url.hostname or "") and not is_loopback(settings.host):
        url = url.replace(hostname=_name_on_the_network())
    return f"{url.scheme}://{url.netloc}"


def invite_router(settings: ConsoleSettings, invitations: Invitations) -> APIRouter:
    router = APIRouter(prefix="/api", tags=["Access"])

    @router.post("/earpiece/invitations")
    def invite_a_phone(request: Request) -> Invitation:
        """A link that lets one phone into the earpiece page, and nowhere else, without a password."""
        origin = _origin_for_phones(settings, request)
        url = f"{origin}/earpiece"
        if settings.needs_login:
            # After the #, the code stays out of proxies' logs.
            url = f"{origin}/login#join={invitations.issue(operator_name(request))}"
        return Invitation(
            url=url,
            qr_code=segno.make_qr(url, error="m").svg_data_uri(light="#fff", scale=6),
            reachable=not is_loopback(urlsplit(origin).hostname or ""),
            life_s=INVITATION_LIFE_S,
        )

    return router
