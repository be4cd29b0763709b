"""The monitor's queue, real `radio-monitor worker` processes and a real broker, with faults."""

import asyncio
import signal
from contextlib import ExitStack, contextmanager

import numpy as np
import psutil
import pytest

from radio_monitor.asr.cluster import ledger, link
from radio_monitor.asr.cluster.broker import Broker
from radio_monitor.asr.cluster.messages import JOBS, Request
from radio_monitor.asr.cluster.queue import ClusterQueue
from radio_monitor.asr.cluster.settings import BrokerSettings
from radio_monitor.asr.queue import Job
from radio_monitor.audio.encode import to_pcm
from radio_monitor.records.audio import Clip
from tests.support.cli import Running, wait_until
from tests.support.nats import NatsServer
from tests.support.speech import recorded, silence

WORDS = {"routine": "quarters", "working_fire": "working"}


class Monitor:
    """A `ClusterQueue`, and all that it has told."""

    def __init__(self, url):
        self.told, self.fallbacks, self.faults = [], [""], []
        self.queue = ClusterQueue(BrokerSettings(url=url), "base", ())
        self.queue.on_fallback = self.fallbacks.append
        self.last_id = 0

    def transcribed(self, transmission):
        self.told.append(transmission)

    def recogniser_fault(self, subject, detail):
        self.faults += [detail] if detail else []

    def submit(self, name="routine", samples=None):
        self.last_id += 1
        clip = Clip(self.last_id, "Fireground", 5.0, recorded(name) if samples is None else samples)
        self.queue.submit(Job(clip.id, clip.channel, lambda: clip))
        return clip.id

    def words_of(self, number):
        return wait_until(lambda: [one for one in self.told if one.id == number])[0].text.lower()

    def wait_for_workers(self, count):
        wait_until(lambda: self.queue.workers == count and not self.fallbacks[-1])


@contextmanager
def monitor_on(server):
    monitor = Monitor(server.url)
    try:
        monitor.queue.load()
        monitor.queue.start(monitor)
        yield monitor
    finally:
        monitor.queue.stop()
    assert sorted(one.id for one in monitor.told) == list(range(1, monitor.last_id + 1)), "each job, once"
    assert monitor.faults == []


def worker_on(server):
    return Running("worker", "--broker", server.url, "--model", "base", "--json")


def recogniser_of(worker):
    [child] = psutil.Process(worker.process.pid).children()
    return child


@contextmanager
def frozen(process):
    process.suspend()
    try:
        yield
    finally:
        if process.is_running():
            process.resume()


@pytest.fixture(autouse=True)
def _patient_on_a_loaded_machine(monkeypatch):
    """So that the local recogniser does not cover for a worker unless a test means it to."""
    monkeypatch.setattr(ledger, "PATIENCE_S", 600.0)


@pytest.fixture(scope="module")
def server(tmp_path_factory):
    with NatsServer(tmp_path_factory.mktemp("nats"), "max_payload: 200000") as server:
        yield server


@pytest.fixture(scope="module")
def worker(server):
    with worker_on(server) as worker:
        worker.wait_for(state="ready")
        yield worker


@pytest.fixture(scope="module")
def monitor(server, worker):
    with monitor_on(server) as monitor:
        monitor.wait_for_workers(1)
        yield monitor


def test_two_monitors_with_the_same_numbers_each_get_their_own_words(server, worker, monitor):
    with monitor_on(server) as other:
        other.wait_for_workers(1)
        number = monitor.submit("routine")
        while other.last_id < number:
            other.submit("working_fire")
        assert WORDS["routine"] in monitor.words_of(number)
        assert WORDS["working_fire"] in other.words_of(number)
        wait_until(lambda: len(worker.find(transmission=number, state="finished")) == 2)
    assert (other.told[-1].t, other.told[-1].origin) == (5.0, "fast")
    assert other.told[-1].words


def test_a_worker_killed_in_mid_job_leaves_it_to_another(server, worker, monitor):
    with worker_on(server) as doomed, ExitStack() as stack:
        monitor.wait_for_workers(2)
        stack.callback(recogniser_of(doomed).kill)
        recogniser_of(doomed).suspend()
        with frozen(recogniser_of(worker)):  # With both stuck, each holds one of the jobs.
            numbers = [monitor.submit(), monitor.submit()]
            held = doomed.wait_for(kind="job", state="started")["transmission"]
            doomed.process.kill()
    assert all(WORDS["routine"] in monitor.words_of(number) for number in numbers)
    worker.wait_for(transmission=held, state="started", attempt=2)
    worker.wait_for(transmission=held, state="finished")
    assert [one.id for one in monitor.told][-2:] == numbers
    monitor.wait_for_workers(1)


def test_a_recogniser_that_crashes_is_restarted_and_the_job_tried_again(worker, monitor):
    recogniser_of(worker).suspend()
    number = monitor.submit()
    worker.wait_for(transmission=number, state="started")
    recogniser_of(worker).kill()
    assert WORDS["routine"] in monitor.words_of(number)
    worker.wait_for(transmission=number, state="started", attempt=2)


def test_a_slow_worker_keeps_its_job_is_covered_for_and_its_late_answer_is_dropped(
    worker, monitor, monkeypatch
):
    monkeypatch.setattr(ledger, "PATIENCE_S", 3.5)
    with frozen(recogniser_of(worker)):
        number = monitor.submit()
        assert WORDS["routine"] in monitor.words_of(number)
    worker.wait_for(transmission=number, state="finished")
    monitor.words_of(monitor.submit())
    assert len(worker.find(transmission=number, state="started")) == 1
    assert [one.id for one in monitor.told].count(number) == 1


def test_workers_that_are_alive_and_answer_nothing_count_as_lost(worker, monitor, monkeypatch):
    with frozen(recogniser_of(worker)), monkeypatch.context() as patch:
        patch.setattr(link, "STALL_S", 1.0)
        assert WORDS["routine"] in monitor.words_of(monitor.submit())
        assert monitor.fallbacks[-1] == "no worker has answered in 1 s"
    worker.wait_for(transmission=monitor.last_id, state="finished")
    monitor.wait_for_workers(1)


def test_a_broker_that_hangs_is_fallen_back_from_and_returned_to(server, worker, monitor):
    with frozen(psutil.Process(server.process.pid)):
        assert WORDS["routine"] in monitor.words_of(monitor.submit())
        assert monitor.fallbacks[-1]
    monitor.wait_for_workers(1)
    monitor.words_of(monitor.submit())
    worker.wait_for(transmission=monitor.last_id, state="finished")


def test_a_clip_over_the_brokers_limit_is_transcribed_locally(worker, monitor, caplog):
    hiss = np.random.default_rng(0).normal(0, 0.003, 16_000 * 12).astype(np.float32)
    number = monitor.submit(samples=np.concatenate([recorded("working_fire"), hiss]))
    assert WORDS["working_fire"] in monitor.words_of(number)
    assert "max_payload" in caplog.text
    assert not worker.find(transmission=number)


def test_a_malformed_job_does_not_stop_a_worker(server, worker, monitor):
    heading = Request.pack(Clip(999, "a", 0.0, silence(1)), "0" * 32, ()).split(b"\n")[0]

    async def send():
        async with Broker(BrokerSettings(url=server.url)).session("test") as client:
            for payload in (b"", b"\xff{\nfLaC", heading + b"\nfLaC and then junk"):
                await client.jetstream().publish(f"{JOBS}.routine", payload)

    asyncio.run(send())
    number = monitor.submit()
    assert WORDS["routine"] in monitor.words_of(number)
    worker.wait_for(transmission=number, state="finished")
    assert worker.stderr.count("a malformed job was thrown away") == 2


def test_a_restarted_broker_is_fallen_back_from_and_returned_to(server, worker, monitor):
    with frozen(recogniser_of(worker)):
        in_flight = monitor.submit()
        worker.wait_for(transmission=in_flight, state="started")
        server.kill()
        assert WORDS["routine"] in monitor.words_of(in_flight)
    assert WORDS["working_fire"] in monitor.words_of(monitor.submit("working_fire"))
    assert monitor.fallbacks[-1] == f"the broker at 127.0.0.1:{server.port} cannot be reached"
    server.start()
    monitor.wait_for_workers(1)
    number = monitor.submit()
    worker.wait_for(transmission=number, state="finished")
    monitor.words_of(number)


def test_listen_alerts_while_every_worker_is_gone_and_still_hears(tmp_path):
    def say(name):
        listener.process.stdin.write(to_pcm(np.concatenate([silence(1), recorded(name), silence(2)])))
        listener.process.stdin.flush()

    options = ["--model", "base", "--no-console", "--json", "--data-dir", tmp_path]
    with ExitStack() as stack:
        server = stack.enter_context(NatsServer(tmp_path))
        listener = stack.enter_context(Running("listen", "-", "--broker", server.url, *options))
        assert listener.wait_for(state="listening")["workers"] == 0
        alert = listener.wait_for(rule="workers_lost", state="raised")
        assert alert["severity"] == "warning"
        assert "no worker is running" in alert["message"]

        worker = stack.enter_context(worker_on(server))
        listener.wait_for(rule="workers_lost", state="resolved")
        say("routine")
        heard = listener.wait_for(kind="transmission")
        assert WORDS["routine"] in heard["text"].lower()
        worker.wait_for(transmission=heard["id"], state="finished")

        assert worker.stop(signal.SIGTERM) == 0
        wait_until(lambda: len(listener.find(rule="workers_lost", state="raised")) == 2)
        say("mayday")
        listener.wait_for(kind="alert", rule="mayday", state="raised")
        assert "trapped" in listener.wait_for(kind="transmission", id=heard["id"] + 1)["text"]
        assert listener.stop() == 0
    assert (listener.stderr, worker.stderr) == ("", "")
