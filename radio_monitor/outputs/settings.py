"""The `outputs` section of the site's configuration. docs/outputs.md describes each key."""

import base64
from pathlib import Path
from typing import Literal, Self
from urllib.parse import urlsplit

from pydantic import BaseModel, ConfigDict, Field, SecretStr, field_validator, model_validator

from radio_monitor.records.traffic import AlertState, Severity

MAX_RECEIVERS_OF_A_KIND = 20
MIN_SECRET_CHARACTERS = 16
EVERY_STATE: tuple[AlertState, ...] = ("raised", "updated", "escalated", "acknowledged", "resolved")


class _Section(BaseModel):
    model_config = ConfigDict(
        extra="forbid", frozen=True, hide_input_in_errors=True, coerce_numbers_to_str=True
    )


class ReceiverSettings(_Section):
    name: str = Field(min_length=1, max_length=60)
    """Names the receiver in alerts and logs, and its queue in the store."""
    min_severity: Severity = "warning"
    states: tuple[AlertState, ...] = Field(EVERY_STATE, min_length=1)


class WebhookSettings(ReceiverSettings):
    name: str = Field("webhook", min_length=1, max_length=60)
    url: SecretStr
    secret: SecretStr = Field(min_length=MIN_SECRET_CHARACTERS)

    @field_validator("url")
    @classmethod
    def _is_http(cls, url: SecretStr) -> SecretStr:
        try:
            parts = urlsplit(url.get_secret_value())
            usable = parts.scheme in ("http", "https") and bool(parts.hostname) and parts.port != 0
        except ValueError:
            usable = False
        if not usable:
            raise ValueError("must be an http:// or https:// address")
        return url

    @field_validator("secret")
    @classmethod
    def _is_decodable(cls, secret: SecretStr) -> SecretStr:
        try:
            _signing_key(secret)
        except ValueError:
            raise ValueError("what follows whsec_ must be Base64") from None
        return secret

    def signing_key(self) -> bytes:
        return _signing_key(self.secret)


def _signing_key(secret: SecretStr) -> bytes:
    text = secret.get_secret_value()
    return base64.b64decode(text[6:], validate=True) if text.startswith("whsec_") else text.encode()


class MqttSettings(ReceiverSettings):
    name: str = Field("mqtt", min_length=1, max_length=60)
    host: str = Field(min_length=1)
    port: int | None = Field(None, ge=1, le=65535)
    """1883 by default, or 8883 with TLS."""
    topic: str = Field("radio-monitor", min_length=1, max_length=200)
    username: str | None = None
    password: SecretStr | None = None
    tls: bool = False
    ca_file: Path | None = None

    @field_validator("topic")
    @classmethod
    def _has_no_wildcard(cls, topic: str) -> str:
        if set(topic) & set("#+\0"):
            raise ValueError("must not contain the wildcards # or +")
        return topic.rstrip("/")

    @model_validator(mode="after")
    def _is_complete(self) -> Self:
        if self.password and not self.username:
            raise ValueError("a password needs a username")
        if self.ca_file and not self.tls:
            raise ValueError("ca_file needs tls: true")
        return self


class AppriseSettings(ReceiverSettings):
    name: str = Field("push", min_length=1, max_length=60)
    url: SecretStr
    min_severity: Severity = "critical"
    states: tuple[AlertState, ...] = Field(("raised", "escalated", "resolved"), min_length=1)


class OutputSettings(_Section):
    earpiece_device: str | None = None
    """A sound output's name, part of it, its index, or `default`. With none, nothing is spoken locally."""
    earpiece_voice: Literal["john", "ljspeech", "cori"] = "ljspeech"
    earpiece_min_severity: Severity = "advisory"
    earpiece_repeat_s: float = Field(15.0, ge=3, le=300)
    """The pause before a critical alert that nobody has acknowledged is said again."""
    webhooks: tuple[WebhookSettings, ...] = Field((), max_length=MAX_RECEIVERS_OF_A_KIND)
    mqtt: tuple[MqttSettings, ...] = Field((), max_length=MAX_RECEIVERS_OF_A_KIND)
    apprise: tuple[AppriseSettings, ...] = Field((), max_length=MAX_RECEIVERS_OF_A_KIND)

    @model_validator(mode="after")
    def _names_differ(self) -> Self:
        names = [receiver.name for receiver in (*self.webhooks, *self.mqtt, *self.apprise)]
        for name in names:
            if names.count(name) > 1:
                raise ValueError(f"two outputs are called {name!r}: give each its own name")
        return self
