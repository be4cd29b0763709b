import logging
import threading

import numpy as np
import pytest

from tests.support.cli import wait_until
from tests.support.feed_icecast import Icecast, stream_mp3
from tests.support.feed_peers import RtspPeer, TcpPeer, basic_login, read_request
from tests.support.feed_sink import likeness, listening
from tests.support.signals import join, quiet
from tests.support.speech import recorded

OK = b"HTTP/1.0 200 OK\r\nContent-Type: audio/mpeg\r\n\r\n"


def answering(reply):
    """A server whose `reply(request, connection)` writes the answer."""

    def serve(connection):
        with connection.makefile("rb") as reader:
            reply(read_request(reader), connection)

    return TcpPeer(serve)


def has_heard(sink, words):
    return sink.chunks and likeness(sink.heard(), words) > 0.8


def test_icecast_is_killed_and_restarted_in_mid_stream():
    first, second = recorded("routine"), recorded("mayday_short")
    with Icecast() as icecast, listening(icecast.url) as sink:
        icecast.say(first)
        wait_until(lambda: has_heard(sink, first))
        assert sink.conditions == []
        icecast.kill()
        killed_t = sink.now_t()
        lost = sink.wait_for_condition("feed_lost", True)
        assert (lost.subject, lost.t < killed_t + 10) == ("fire", True)
        icecast.start()
        icecast.say(second)
        sink.wait_for_condition("feed_lost", False)
        wait_until(lambda: has_heard(sink, second))
    assert all(
        later.t > earlier.end - 0.01 for earlier, later in zip(sink.chunks, sink.chunks[1:], strict=False)
    )


def test_icecasts_burst_is_not_heard_again_after_the_monitor_restarts(tmp_path):
    words = recorded("mayday_short")
    with Icecast() as icecast:
        icecast.say(words)
        with listening(icecast.url, state_dir=tmp_path) as sink:
            wait_until(lambda: has_heard(sink, words) and not sink.chunks[-1].samples.any())
        with listening(icecast.url, state_dir=tmp_path) as again, listening(icecast.url) as newcomer:
            wait_until(lambda: has_heard(newcomer, words))
            again.wait_for_audio(1)
    assert np.abs(again.heard()).max() < 0.01


def test_a_burst_is_dated_back_and_only_its_new_part_is_heard_after_reconnecting():
    old, missed = recorded("mayday"), recorded("arrival")
    stream = stream_mp3(join(quiet(1), old, quiet(1), missed, quiet(1)))
    cut = 72 * round((len(old) / 16_000 + 1.5) / 0.036)
    bursts, done = [stream[:cut], stream[1001:]], threading.Event()

    def reply(_, connection):
        connection.sendall(OK + bursts.pop(0))
        if not bursts:
            done.wait(60)

    with answering(reply) as server, listening(f"http://127.0.0.1:{server.port}/feed") as sink:
        wait_until(lambda: has_heard(sink, missed))
        done.set()
    assert sink.chunks[0].t < -5
    assert likeness(sink.heard(), old) > 0.8
    assert len(stream) / 2000 - 1 < sink.seconds() <= len(stream) / 2000


def test_a_server_that_holds_the_connection_and_sends_nothing_is_lost(monkeypatch):
    monkeypatch.setattr("radio_monitor.feeds.health.STALL_S", 1.0)
    monkeypatch.setattr("radio_monitor.feeds.sources.stream.READ_TIMEOUT_S", 2.0)

    def reply(_, connection):
        connection.sendall(OK + stream_mp3(quiet(3)))
        connection.recv(1)

    with answering(reply) as server, listening(f"http://127.0.0.1:{server.port}/feed") as sink:
        assert sink.wait_for_condition("feed_lost", True).detail == "audio has stopped arriving"
        wait_until(lambda: len(server.connections) > 1)


@pytest.mark.parametrize(
    "feed",
    [
        {"source": "http://chief:p%40ss%2Fword@{}/1234.mp3"},
        {"source": "http://chief:p@ss/word@{}/1234.mp3#name=1234"},
        {"source": "http://{}/1234.mp3", "username": "chief", "password": "p@ss/word"},
    ],
)
def test_basic_authentication_and_redirects(feed):
    def reply(request, connection):
        if basic_login("chief", "p@ss/word") not in request:
            connection.sendall(b"HTTP/1.0 401 Unauthorized\r\n\r\n")
        elif "/relay" not in request:
            connection.sendall(b"HTTP/1.0 302 Found\r\nLocation: /relay\r\n\r\n")
        else:
            connection.sendall(OK + stream_mp3(recorded("routine")))

    with (
        answering(reply) as server,
        listening(feed | {"source": feed["source"].format(f"127.0.0.1:{server.port}")}) as sink,
    ):
        sink.wait_for_audio(1, "1234")


@pytest.mark.parametrize(
    ("answer", "detail"),
    [
        (b"HTTP/1.0 401 Unauthorized\r\n\r\n", "refused the user name or password"),
        (b"HTTP/1.0 404 Not Found\r\n\r\n", "answered 404"),
        (b"HTTP/1.0 200 OK\r\nContent-Type: audio/x-mpegurl\r\n\r\nhttp://127.0.0.1:1/x", "a playlist"),
        (OK + b"this is not audio" * 99, "cannot be read"),
        (b"\x00\x01 nonsense\r\n\r\n", "connection failed"),
    ],
    ids=["password", "mount", "playlist", "not audio", "not HTTP"],
)
def test_the_alert_says_what_is_wrong_and_no_log_shows_a_secret(answer, detail, caplog, monkeypatch):
    monkeypatch.setattr("radio_monitor.feeds.health.GRACE_S", 0)
    caplog.set_level(logging.INFO)
    with (
        answering(lambda _, connection: connection.sendall(answer)) as server,
        listening(f"http://chief:hunter2@127.0.0.1:{server.port}/feed?token=hunter2") as sink,
    ):
        assert detail in sink.wait_for_condition("feed_lost", True).detail
    assert detail in caplog.text
    assert "hunter2" not in caplog.text + str(sink.conditions)


def test_rtsp_with_a_login_is_heard_and_its_end_is_a_loss(caplog):
    words = recorded("mayday_short")
    with RtspPeer(words, ("chief", "hunter2")) as gateway:
        address = f"127.0.0.1:{gateway.port}/radio"
        with listening(
            f"rtsp://chief:hunter2@{address}", f"rtsp://chief:hunter3@{address}#name=Wrong"
        ) as sink:
            sink.wait_for_audio(0.1, "radio")
            gateway.on_air.set()
            wait_until(lambda: has_heard(sink, words))
            assert sink.wait_for_condition("feed_lost", True).subject == "Wrong"
            gateway.__exit__()
            wait_until(lambda: sink.conditions[-1].subject == "radio")
    assert "hunter" not in caplog.text + str(sink.conditions)
