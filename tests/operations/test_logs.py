import json
import subprocess
import sys

import pytest

from tests.support.cli import run_cli

PROGRAM = """
import logging, sys, threading
from radio_monitor.cli.config import Config
from radio_monitor.cli.service import as_service
from radio_monitor.operations import logs

logs.start_logging()
logs.use_format(logs.LogFormat(sys.argv[1]))
hook = {"url": "https://cad.example.org/hooks/path-secret", "secret": "sixteen-letter-secret"}
as_service(Config(upload_key="upload-secret", outputs={"webhooks": [hook]}), None)
log = logging.getLogger("radio_monitor.feeds")
log.info("routine news", extra={"count": 3, "note": "upload-secret"})
logging.getLogger("httpx").info("a library's chatter")
log.warning("lost %s\\nforged line\\x1b[2J", "https://me:p@ss-secret@scanner.example.org/a.mp3?key=query-secret")
log.warning("refused: %s", hook)
threading.Thread(target=lambda: int("upload-secret"), name="doomed").start()
"""


def logged(log_format):
    done = subprocess.run(
        [sys.executable, "-c", PROGRAM, log_format], capture_output=True, text=True, check=True
    )
    assert "-secret" not in done.stderr
    return done.stderr.splitlines()


def test_plain_logs_are_one_line_each_with_no_secrets():
    lost, refused, crashed = logged("plain")
    assert lost == "radio-monitor: lost https://***@scanner.example.org/a.mp3?*** forged line [2J"
    assert refused == "radio-monitor: refused: {'url': '***', 'secret': '***'}"
    assert crashed.startswith("radio-monitor: the thread 'doomed' crashed (ValueError: ")


def test_json_logs_add_routine_news_fields_and_tracebacks():
    lines = [json.loads(line) for line in logged("json")]
    assert [line["level"] for line in lines] == ["info", "warning", "warning", "critical"]
    assert lines[0].pop("time").endswith("+00:00")
    assert lines[0] == {
        "level": "info",
        "logger": "radio_monitor.feeds",
        "message": "routine news",
        "count": 3,
        "note": "***",
    }
    assert "Traceback" in lines[-1]["traceback"]


@pytest.mark.parametrize("command", ["listen", "worker"])
def test_the_last_line_of_a_failed_start_is_json_too(command):
    result = run_cli(command, "--log-format", "json", "--broker", "amqp://me:hunter2@127.0.0.1")
    line = json.loads(result.stderr)
    assert (result.status, line["level"]) == (2, "error")
    assert line["message"] == "--broker must look like nats://HOST:4222 or tls://HOST:4222"
