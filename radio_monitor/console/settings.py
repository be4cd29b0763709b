"""The `console` section of the site's settings."""

import ipaddress
from pathlib import Path
from typing import Self
from urllib.parse import urlsplit

from pydantic import BaseModel, ConfigDict, Field, field_validator, model_validator


def is_loopback(host: str) -> bool:
    try:
        return ipaddress.ip_address(host).is_loopback
    except ValueError:
        return host.lower() == "localhost"


class ConsoleSettings(BaseModel):
    model_config = ConfigDict(extra="forbid", frozen=True)

    host: str = Field(default="127.0.0.1", min_length=1)
    port: int = Field(default=8470, ge=0, le=65535)
    """0 takes any free port."""
    public_url: str | None = None
    """The address that other machines use, for the phone's QR code or behind a reverse proxy."""
    allowed_hosts: tuple[str, ...] = ()
    """Further DNS names that the console answers to."""
    require_login: bool = False
    """Ask for a login on loopback too."""
    tls_certificate: Path | None = None
    tls_key: Path | None = None

    @field_validator("public_url")
    @classmethod
    def _check_public_url(cls, url: str | None) -> str | None:
        if url is None:
            return None
        parts = urlsplit(url)
        if parts.scheme not in ("http", "https") or not parts.hostname or parts.path.strip("/"):
            raise ValueError("give an address with no path, such as https://monitor.example.org:8470")
        return f"{parts.scheme}://{parts.netloc.lower()}"

    @model_validator(mode="after")
    def _check_tls(self) -> Self:
        if (self.tls_certificate is None) != (self.tls_key is None):
            raise ValueError("tls_certificate and tls_key go together")
        return self

    @property
    def host_names(self) -> frozenset[str]:
        """Every name that the settings give the console."""
        public = urlsplit(self.public_url or "").hostname
        return frozenset(name.lower() for name in (self.host, public, *self.allowed_hosts) if name)

    @property
    def needs_login(self) -> bool:
        """A name other than loopback means that other machines can reach it, if only through a proxy."""
        return self.require_login or not all(map(is_loopback, self.host_names))

    def at(self, host: str | None, port: int | None) -> Self:
        """These settings with `--host` and `--port` applied."""
        return self.model_copy(
            update={"host": host or self.host, "port": self.port if port is None else port}
        )
