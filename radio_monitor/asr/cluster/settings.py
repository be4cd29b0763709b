"""The `broker` section of the site's settings. docs/scale-out.md describes each key."""

from pathlib import Path
from typing import Self
from urllib.parse import SplitResult, urlsplit

from pydantic import BaseModel, ConfigDict, SecretStr, field_validator, model_validator

from radio_monitor.errors import UserError

DEFAULT_PORT = 4222
_URL_FORM = f"must look like nats://HOST:{DEFAULT_PORT} or tls://HOST:{DEFAULT_PORT}"


def _split(url: str) -> SplitResult:
    """Raises ValueError, which does not quote the address: it may hold a password."""
    try:
        parts = urlsplit(url.strip() if "://" in url else f"nats://{url.strip()}")
        usable = parts.scheme in ("nats", "tls") and parts.hostname and parts.port != 0
    except ValueError:
        usable = False
    if not usable or parts.path.strip("/") or parts.query or parts.fragment:
        raise ValueError(_URL_FORM)
    return parts


class BrokerSettings(BaseModel):
    model_config = ConfigDict(
        extra="forbid", frozen=True, hide_input_in_errors=True, coerce_numbers_to_str=True
    )

    url: SecretStr | None = None
    """With none, the monitor transcribes by itself."""
    username: str | None = None
    password: SecretStr | None = None
    token: SecretStr | None = None
    ca_file: Path | None = None
    tls_certificate: Path | None = None
    tls_key: Path | None = None

    @model_validator(mode="before")
    @classmethod
    def _take_a_bare_url(cls, section: object) -> object:
        return {"url": section} if isinstance(section, str) else section

    @field_validator("url")
    @classmethod
    def _is_nats(cls, url: SecretStr | None) -> SecretStr | None:
        if url is not None:
            _split(url.get_secret_value())
        return url

    @model_validator(mode="after")
    def _is_complete(self) -> Self:
        if (self.username is None) != (self.password is None):
            raise ValueError("username and password go together")
        if self.token and self.username:
            raise ValueError("give a token, or a username and password, but not both")
        if (self.tls_certificate is None) != (self.tls_key is None):
            raise ValueError("tls_certificate and tls_key go together")
        return self

    def at(self, url: str | None) -> Self:
        """These settings with `--broker` applied."""
        if url is None:
            return self
        try:
            _split(url)
        except ValueError as error:
            raise UserError(f"--broker {error}") from None
        return self.model_copy(update={"url": SecretStr(url)})

    @property
    def url_parts(self) -> SplitResult:
        if self.url is None:
            raise UserError("no broker: give --broker nats://HOST:4222, or `broker` in the config file")
        return _split(self.url.get_secret_value())

    @property
    def address(self) -> str:
        """`HOST:PORT`, which is safe to show."""
        parts = self.url_parts
        return parts.netloc.rpartition("@")[2].rstrip(":") + ("" if parts.port else f":{DEFAULT_PORT}")

    @property
    def uses_tls(self) -> bool:
        return self.url_parts.scheme == "tls" or bool(self.ca_file or self.tls_certificate)
