"""A connection to the broker, with the queues declared on it."""

import asyncio
import contextlib
import ssl
from collections.abc import AsyncIterator
from typing import Any
from urllib.parse import unquote

import nats.errors
from nats.aio.client import Client
from nats.aio.msg import Msg
from nats.js import api
from nats.js.errors import APIError, ServiceUnavailableError

from radio_monitor.asr.cluster.messages import HEARTBEAT_S, JOBS, STREAM, TIERS
from radio_monitor.asr.cluster.settings import BrokerSettings
from radio_monitor.errors import UserError

REPLY_TIMEOUT_S = 3
RECONNECT_WAIT_S = 1.0
REDELIVER_AFTER_S = 3 * HEARTBEAT_S
"""A worker says with each heartbeat that it is still at its job."""
MAX_DELIVERIES = 3
JOB_LIFE_S = 60
"""The monitor has the audio on disk, and has transcribed it by itself long before this."""
MAX_QUEUED_BYTES = 256 * 1024**2

_REFUSED_TLS = "refused the TLS connection; it may want a client certificate (broker.tls_certificate)"
_TROUBLES = (OSError, nats.errors.Error)


class BrokerError(UserError):
    """The broker cannot be used just now. The message holds no secret."""


class Broker:
    def __init__(self, settings: BrokerSettings) -> None:
        """Raises UserError for settings that can never work."""
        self.address = settings.address
        self._options = {**_credentials(settings), "tls": _tls_context(settings)}

    @contextlib.asynccontextmanager
    async def session(self, name: str) -> AsyncIterator[Client]:
        """Any trouble with the connection, in the block too, ends it with BrokerError.

        The client's own reconnection is off, since a restarted broker needs its queues declared again.
        """
        client = Client()
        causes: list[Exception] = []
        was_let_in = False

        async def note(error: Exception) -> None:
            causes[:] = [error]

        try:
            await client.connect(
                f"nats://{self.address}",
                name=name,
                error_cb=note,
                allow_reconnect=False,
                max_reconnect_attempts=1,
                reconnect_time_wait=0,
                connect_timeout=REPLY_TIMEOUT_S,
                flush_timeout=REPLY_TIMEOUT_S,
                ping_interval=2,
                **self._options,
            )
            await _declare_queues(client)
            was_let_in = True
            yield client
        except _TROUBLES as error:
            # TLS 1.3 refuses a client's certificate after the handshake, so it looks like a hang-up.
            hung_up = not was_let_in and isinstance(error, ConnectionResetError) and self._options["tls"]
            cause = _explain(error, *causes) or (_REFUSED_TLS if hung_up else "cannot be reached")
            raise BrokerError(f"the broker at {self.address} {cause}") from error
        finally:
            with contextlib.suppress(*_TROUBLES):
                await asyncio.wait_for(client.close(), 1)


async def take_job(client: Client) -> Msg | None:
    """The oldest job of the most urgent tier. It must be acknowledged."""
    for tier in TIERS:
        # The client's `fetch` leaves its request standing, and would claim a job from every tier.
        subject = f"{api.DEFAULT_PREFIX}.CONSUMER.MSG.NEXT.{STREAM}.{tier}"
        reply = await client.request(subject, b'{"batch":1,"no_wait":true}', REPLY_TIMEOUT_S, old_style=True)
        if reply.reply:
            return reply
    return None


async def _declare_queues(client: Client) -> None:
    """Whoever connects first makes them. They are in memory: audio never reaches the broker's disk."""
    jetstream = client.jetstream(timeout=REPLY_TIMEOUT_S)
    await jetstream.add_stream(
        name=STREAM,
        subjects=[f"{JOBS}.*"],
        retention=api.RetentionPolicy.WORK_QUEUE,
        storage=api.StorageType.MEMORY,
        max_age=JOB_LIFE_S,
        max_bytes=MAX_QUEUED_BYTES,
    )
    for tier in TIERS:
        await jetstream.add_consumer(
            STREAM,
            durable_name=tier,
            filter_subject=f"{JOBS}.{tier}",
            ack_policy=api.AckPolicy.EXPLICIT,
            ack_wait=REDELIVER_AFTER_S,
            max_deliver=MAX_DELIVERIES,
        )


def _credentials(settings: BrokerSettings) -> dict[str, Any]:
    parts = settings.url_parts
    if parts.password is not None:
        return {"user": unquote(parts.username or ""), "password": unquote(parts.password)}
    if parts.username:
        return {"token": unquote(parts.username)}
    if settings.password:
        return {"user": settings.username, "password": settings.password.get_secret_value()}
    return {"token": settings.token.get_secret_value()} if settings.token else {}


def _tls_context(settings: BrokerSettings) -> ssl.SSLContext | None:
    if not settings.uses_tls:
        return None
    for file in (settings.ca_file, settings.tls_certificate, settings.tls_key):
        if file and not file.is_file():
            raise UserError(f"the broker's TLS file {file} does not exist")
    try:
        context = ssl.create_default_context(cafile=settings.ca_file)
    except ssl.SSLError as error:
        raise UserError(f"{settings.ca_file} is not a PEM certificate") from error
    if settings.tls_certificate:
        try:
            context.load_cert_chain(settings.tls_certificate, settings.tls_key, password="")
        except ssl.SSLError as error:
            files = f"{settings.tls_certificate} and {settings.tls_key}"
            raise UserError(f"{files} are not a PEM certificate and its unencrypted key") from error
    return context


def _explain(*errors: Exception) -> str:
    """The client raises a general error, and passes the cause to its callback."""
    for error in errors:
        text = str(error).lower()
        if "authorization" in text or "authentication" in text:
            return "refused the credentials"
        if "permissions violation" in text:
            return "does not let this user publish and subscribe to the monitor's subjects"
        if isinstance(error, ssl.SSLCertVerificationError):
            return f"has a certificate that is not trusted ({error.verify_message}); see broker.ca_file"
        if isinstance(error, ssl.SSLError):
            return _REFUSED_TLS
        if isinstance(error, nats.errors.SecureConnWantedError):
            return "does not offer TLS"
        if isinstance(error, ServiceUnavailableError):
            return "has no JetStream; start nats-server with -js"
        if isinstance(error, APIError):
            return f"refused the work queue ({error.description})"
    return ""
