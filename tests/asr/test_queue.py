import signal
from dataclasses import replace

import psutil
import pytest

from radio_monitor.asr import queue as queue_module
from radio_monitor.asr.queue import Job, LocalQueue, Urgency
from radio_monitor.records.audio import Clip
from tests.support.cli import wait_until
from tests.support.speech import recorded


class Collected:
    def __init__(self):
        self.transmissions, self.faults = [], []

    def transcribed(self, transmission):
        self.transmissions.append(transmission)

    def recogniser_fault(self, subject, detail):
        self.faults.append(detail)

    def wait_for(self, count):
        wait_until(lambda: len(self.transmissions) >= count)
        return self.transmissions


def job(number, channel="A", clip=None, **options):
    clip = replace(clip or Clip(0, "", 0.0, recorded("routine")), id=number, channel=channel)
    return Job(number, channel, lambda: clip, **options)


@pytest.fixture
def queue():
    queue = LocalQueue("tiny", ())
    queue.load()
    yield queue
    queue.stop()


def recogniser_process():
    [process] = [child for child in psutil.Process().children() if "recogniser" in child.cmdline()]
    return process


def test_maydays_go_first_then_incidents_then_priority_and_a_channel_keeps_its_order(queue):
    for waiting in (
        job(1, "Dispatch"),
        job(2, "Tac 2", priority=5),
        job(3, "Fireground"),
        job(4, "Fireground", urgency=Urgency.INCIDENT),
        job(5, "Dispatch"),
    ):
        queue.submit(waiting)
    queue.expedite(5)
    queue.start(results := Collected())
    assert [transmission.id for transmission in results.wait_for(5)] == [5, 3, 4, 2, 1]


def test_a_hung_recogniser_is_restarted_and_the_clip_retried(queue, monkeypatch):
    monkeypatch.setattr(queue_module, "TIMEOUT_S", 5)
    recogniser_process().send_signal(signal.SIGSTOP)
    queue.start(results := Collected())
    queue.submit(job(1))
    assert "quarters" in results.wait_for(1)[0].text
    assert "no answer" in results.faults[0] and results.faults[-1] == ""


def test_a_clip_that_keeps_bringing_the_recogniser_down_is_set_aside(queue):
    queue.start(results := Collected())
    queue.submit(job(1, clip=Clip(0, "", 0.0, recorded("routine").astype(str))))
    queue.submit(job(2))
    poisoned, next_one = results.wait_for(2)
    assert poisoned.unreadable and "quarters" in next_one.text
    assert [bool(fault) for fault in results.faults] == [True, True, False]
