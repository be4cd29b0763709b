"""Sends alerts to phones, chat and mail through Apprise."""

import logging
import time

import apprise

from radio_monitor.errors import UserError
from radio_monitor.outputs.receiver import DeliveryError, Message
from radio_monitor.outputs.settings import AppriseSettings

_LATE_S = 60
_TYPES = {
    "critical": apprise.NotifyType.FAILURE,
    "warning": apprise.NotifyType.WARNING,
    "advisory": apprise.NotifyType.INFO,
}


class Push:
    def __init__(self, settings: AppriseSettings) -> None:
        # These log URLs and tokens, and an Apprise URL is a credential.
        for library in ("apprise", "urllib3", "oauthlib", "requests_oauthlib"):
            logging.getLogger(library).setLevel(logging.CRITICAL)
            logging.getLogger(library).propagate = False
        asset = apprise.AppriseAsset(app_id="Radio Monitor", app_desc="Radio Monitor", async_mode=False)
        self._apprise = apprise.Apprise(asset=asset)
        # With several in one, a retry for the one that failed would reach the others again.
        if not self._apprise.add(settings.url.get_secret_value()) or len(self._apprise) != 1:
            raise UserError(
                f"output {settings.name}: url must be one Apprise URL, such as ntfys://HOST/TOPIC"
            )

    def send(self, message: Message) -> None:
        alert = message.body
        lines = [alert["message"]]
        if (late_s := time.time() - message.created_unix_s) >= _LATE_S:
            lines.insert(0, f"Delayed: this was {late_s / 60:.0f} min ago.")
        if "channel" in alert:
            lines.append(f"Channel: {alert['channel']}")
        resolved = alert["state"] == "resolved"
        sent = self._apprise.notify(
            title=_title(message),
            body="\n".join(lines),
            notify_type=apprise.NotifyType.SUCCESS if resolved else _TYPES[alert["severity"]],
            body_format=apprise.NotifyFormat.TEXT,  # Escaped for services that take HTML.
        )
        if not sent:
            raise DeliveryError("the service could not be reached, or refused the message")

    def check(self) -> bool:
        return False

    def close(self) -> None:
        self._apprise.clear()


def _title(message: Message) -> str:
    alert = message.body
    label = alert["severity"] if alert["state"] == "raised" else alert["state"]
    return f"{'DRILL. ' if alert['drill'] else ''}{label.capitalize()}: {alert['spoken']}"
