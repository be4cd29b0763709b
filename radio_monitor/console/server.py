"""The console's web server, on a thread of its own."""

import errno
import logging
import os
import socket
import ssl
import threading
from collections.abc import Sequence
from pathlib import Path

import uvicorn
from fastapi import APIRouter

from radio_monitor.console.access import MAX_REQUEST_BYTES
from radio_monitor.console.accounts import Accounts
from radio_monitor.console.app import build_app
from radio_monitor.console.connections import CountedProtocol, SweepingServer
from radio_monitor.console.settings import ConsoleSettings, is_loopback
from radio_monitor.errors import UserError
from radio_monitor.records.ports import LiveMonitor
from radio_monitor.store.store import Store

_SHUTDOWN_S = 3
_EVERY_ADDRESS = {"0.0.0.0": "127.0.0.1", "::": "::1"}
_log = logging.getLogger(__name__)


def _bind(host: str, port: int) -> socket.socket:
    try:
        family = socket.AF_INET6 if ":" in host else socket.AF_INET
        listener = socket.create_server((host, port), family=family)
    except (OSError, TypeError) as error:
        number = getattr(error, "errno", None) or 0
        if number == errno.EADDRINUSE:
            raise UserError(f"port {port} on {host} is in use; choose another with --port") from error
        cause = os.strerror(number) if number > 0 else "no such address"
        raise UserError(f"cannot serve the console on {host} port {port}: {cause}") from error
    # Accepted sockets inherit this. Without it a small frame can wait 40 ms behind the one before.
    listener.setsockopt(socket.IPPROTO_TCP, socket.TCP_NODELAY, 1)
    return listener


class ConsoleServer:
    """`routers` go behind the login. `open_routers` check a key of their own, or are public.

    Without `serve_pages`, only `open_routers` are served. `voice` speaks on the phones.
    With no `store` (the disk was full at start), streams reach back only as far as memory does.
    """

    def __init__(
        self,
        settings: ConsoleSettings,
        *,
        store: Store | None,
        monitor: LiveMonitor | None,
        routers: Sequence[APIRouter] = (),
        open_routers: Sequence[APIRouter] = (),
        serve_pages: bool = True,
        voice: str = "ljspeech",
        data_dir: Path | None = None,
    ) -> None:
        self._settings = settings
        self._port = settings.port
        data_dir = data_dir or (store.data_dir if store else None)
        if data_dir is None:
            raise ValueError("with no store, the accounts need a data_dir")
        self._accounts = Accounts(data_dir)
        self._serve_pages = serve_pages
        self.app = build_app(
            settings, self._accounts, store, monitor, routers, open_routers, serve_pages, voice
        )
        self._running: tuple[uvicorn.Server, threading.Thread] | None = None

    @property
    def url(self) -> str:
        """The address to open on this machine, with no trailing slash."""
        host = _EVERY_ADDRESS.get(self._settings.host, self._settings.host)
        scheme = "https" if self._settings.tls_certificate else "http"
        return f"{scheme}://{f'[{host}]' if ':' in host else host}:{self._port}"

    def start(self) -> None:
        """Returns once requests are being answered."""
        self._check_access()
        server = SweepingServer(self._load_config())
        listener = _bind(self._settings.host, self._port)
        self._port = listener.getsockname()[1]
        thread = threading.Thread(target=server.run, args=([listener],), name="console", daemon=True)
        thread.start()
        while not server.started:
            thread.join(0.01)
            if not thread.is_alive():
                listener.close()
                raise RuntimeError("the console's server stopped while it was starting")
        self._running = (server, thread)

    def stop(self) -> None:
        if self._running:
            (server, thread), self._running = self._running, None
            server.should_exit = True
            thread.join(2 * _SHUTDOWN_S)

    def _check_access(self) -> None:
        settings = self._settings
        if not (self._serve_pages and settings.needs_login):
            return
        if not self._accounts.all():
            raise UserError(
                "a console that other machines can reach needs a login, and there are no users; "
                "add one with: radio-monitor users add NAME --role operator"
            )
        if not settings.tls_certificate and not is_loopback(settings.host):
            _log.warning("The console has no TLS: passwords and audio cross the network unencrypted.")

    def _load_config(self) -> uvicorn.Config:
        certificate, key = self._settings.tls_certificate, self._settings.tls_key
        for file in (certificate, key):
            if file and not file.is_file():
                raise UserError(f"the TLS file {file} does not exist")
        config = uvicorn.Config(
            self.app,
            http=CountedProtocol,
            loop="asyncio",
            ws="wsproto",
            ws_max_size=MAX_REQUEST_BYTES,
            ws_per_message_deflate=False,
            lifespan="on",
            log_config=None,
            log_level="error",
            access_log=False,
            server_header=False,
            timeout_graceful_shutdown=_SHUTDOWN_S,
            ssl_certfile=certificate,
            ssl_keyfile=key,
            ssl_keyfile_password="none",  # With no password at all, OpenSSL would stop and ask for one.
        )
        try:
            config.load()
        except ssl.SSLError as error:
            raise UserError(
                f"{certificate} and {key} are not a PEM certificate and its unencrypted key"
            ) from error
        return config
