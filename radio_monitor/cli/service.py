"""What `listen` and `worker` share as services: the broker, and logs that keep the site's secrets."""

import logging
from collections.abc import Iterator
from typing import Annotated

import typer
from pydantic import BaseModel, SecretStr

from radio_monitor.cli.config import Config
from radio_monitor.console.settings import is_loopback
from radio_monitor.operations import logs

BrokerOption = Annotated[
    str | None, typer.Option("--broker", metavar="URL", help="The workers' NATS server: nats://HOST:4222.")
]
LogFormatOption = Annotated[
    logs.LogFormat, typer.Option("--log-format", help="The form of the messages on standard error.")
]

_log = logging.getLogger(__name__)


def as_service(site: Config, broker_url: str | None) -> Config:
    """`site` with `--broker` applied. From here on, its secrets are hidden in the logs."""
    broker = site.broker.at(broker_url)
    site = site.model_copy(update={"broker": broker})
    # A bare broker address is no secret, and messages need it; a login in it is hidden like any URL's.
    logs.hide(_secrets_in(site.model_copy(update={"broker": broker.model_copy(update={"url": None})})))
    if broker.url and not broker.uses_tls and not is_loopback(broker.url_parts.hostname or ""):
        _log.warning("The broker's address is not tls://, so audio and passwords may travel unencrypted.")
    return site


def _secrets_in(setting: object) -> Iterator[str]:
    if isinstance(setting, SecretStr):
        yield setting.get_secret_value()
    elif isinstance(setting, tuple | BaseModel):
        for part in setting:  # A model gives (name, value) tuples.
            yield from _secrets_in(part)
