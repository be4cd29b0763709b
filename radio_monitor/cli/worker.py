"""`radio-monitor worker`: transcribes for monitors on other machines."""

import json
import logging
import signal
import time
from functools import partial

from radio_monitor.asr.cluster.broker import Broker
from radio_monitor.asr.cluster.messages import Request
from radio_monitor.asr.cluster.worker import Worker
from radio_monitor.asr.models import model_folder
from radio_monitor.cli.config import load_config
from radio_monitor.cli.options import ConfigOption, DataDirOption, JsonOption, ModelOption, ProfileOption
from radio_monitor.cli.printer import BackgroundPrinter, Printer
from radio_monitor.cli.service import BrokerOption, LogFormatOption, as_service
from radio_monitor.operations.logs import LogFormat, use_format
from radio_monitor.operations.systemd import ServiceNotifier

_STALL_S = 30.0
_log = logging.getLogger(__name__)


class _Shift:
    """One run of a worker, and what it says about its work. That never includes the words."""

    def __init__(self, broker: Broker, model: str, as_json: bool) -> None:
        self._worker = Worker(broker, model, self)
        self._model = model
        self._as_json = as_json
        self._greeting = f"Taking jobs from {broker.address}, with the {model} model."
        self._jobs_done = 0
        self._background = BackgroundPrinter(on_closed_pipe=lambda: None)
        self._notifier = ServiceNotifier(
            lambda: time.monotonic() - self._worker.turned_at < _STALL_S,
            lambda: f"{self._jobs_done} transmissions transcribed",
        )

    def run(self) -> None:
        self._worker.check_broker()
        model_folder(self._model)
        for number in (signal.SIGINT, signal.SIGTERM):
            signal.signal(number, self._on_signal)
        try:
            self._worker.run()
        finally:
            self._notifier.stopping()
            self._background.close()

    def ready(self) -> None:
        self._notifier.ready()
        status = Printer(self._as_json).status
        self._background.later(partial(status, "ready", self._greeting, worker=self._worker.name))

    def started(self, request: Request, attempt: int) -> None:
        self._print_job(request, state="started", attempt=attempt)

    def finished(self, request: Request, took_s: float) -> None:
        self._jobs_done += 1
        self._print_job(request, state="finished", took_s=round(took_s, 2))
        _log.info("transcribed", extra={"channel": request.channel, "took_s": round(took_s, 2)})

    def _print_job(self, request: Request, **news: object) -> None:
        if self._as_json:
            line = json.dumps({"kind": "job", "transmission": request.id, "channel": request.channel, **news})
            self._background.later(partial(print, line, flush=True))

    def _on_signal(self, *_: object) -> None:
        self._worker.stop()


def command(
    broker: BrokerOption = None,
    log_format: LogFormatOption = LogFormat.PLAIN,
    profile: ProfileOption = None,
    model: ModelOption = None,
    data_dir: DataDirOption = None,
    config: ConfigOption = None,
    as_json: JsonOption = False,
) -> None:
    """Transcribe for monitors on other machines. Run one for each core."""
    use_format(log_format)
    site = as_service(load_config(config, profile=profile, model=model, data_dir=data_dir), broker)
    _Shift(Broker(site.broker), site.model, as_json).run()
