"""One real `listen`, with every kind of source at once, each on a channel of its own."""

import socket
import time
from concurrent.futures import ThreadPoolExecutor
from contextlib import ExitStack, suppress

import numpy as np
import pytest
import yaml

from radio_monitor.audio.encode import encode, to_pcm, write_audio
from radio_monitor.records.audio import RATE_HZ
from tests.support import feed_peers as peers
from tests.support.cli import Running, free_port, wait_until
from tests.support.feed_icecast import Icecast
from tests.support.pulse import running_pulse
from tests.support.signals import band_noise, dongle_bytes, fm_carrier, join, mdc_block, mdc_burst, quiet
from tests.support.speech import recorded

KEY = "the-sites-key"
CHANNELS = [
    *("stdin", "file", "device", "udp", "op25", "simplestream", "icecast", "rtsp"),
    *("rtl_fm", "rtl_tcp", "iq", "folder", "sdrtrunk", "trunk-recorder"),
]


def maydays(monitor):
    return monitor.find(kind="alert", rule="mayday", state="raised")


def speak_everywhere(monitor, words, ports, folder, pulse):
    frames = peers.pieces(peers.pcm_at(words, 8000), 320)
    write_audio(folder / "calls" / f"77-{int(time.time()) - 200}_851012500-call_1.wav", words)
    monitor.process.stdin.write(to_pcm(words))
    monitor.process.stdin.flush()
    with ThreadPoolExecutor(8) as threads:
        for sending in [
            threads.submit(pulse.play, words),
            threads.submit(peers.send_datagrams, ports["udp"], frames, 0.02),
            threads.submit(peers.send_datagrams, ports["op25"], [*frames, b"\0\0"], 0.02),
            threads.submit(
                peers.send_datagrams, ports["simplestream"], map(peers.simplestream_packet, frames), 0.02
            ),
            threads.submit(peers.sdrtrunk_upload, ports["console"], KEY, encode(words, "mp3")),
            threads.submit(peers.trunk_recorder_upload, ports["console"], KEY, encode(words, "m4a")),
        ]:
            sending.result()


@pytest.fixture(scope="module")
def monitor(tmp_path_factory):
    folder = tmp_path_factory.mktemp("every-source")
    words = recorded("mayday")[: 3 * RATE_HZ]
    ports = {name: free_port(socket.SOCK_DGRAM) for name in ("udp", "op25", "simplestream", "button")}
    ports["console"] = free_port()
    (folder / "calls").mkdir()
    write_audio(folder / "mayday.flac", words)
    carrier = np.pad(fm_carrier(words, 240_000, -25_000 + 2_500), 120_000)
    (folder / "band.cu8").write_bytes(dongle_bytes(carrier + band_noise(len(carrier), 240_000, 15)))
    with ExitStack() as stack:
        pulse, icecast = stack.enter_context(running_pulse()), stack.enter_context(Icecast())
        gateway = stack.enter_context(peers.RtspPeer(words))
        dongle = stack.enter_context(peers.RtlTcpPeer({154_295_000: words}, error_hz=-3_000))
        named = {
            "stdin": "-",
            "file": "file:mayday.flac",
            "device": "device:pulse",
            "udp": f"udp://127.0.0.1:{ports['udp']}",
            "button": f"udp://127.0.0.1:{ports['button']}",
            "op25": f"op25://127.0.0.1:{ports['op25']}",
            "icecast": icecast.url,
            "rtsp": f"rtsp://127.0.0.1:{gateway.port}/radio",
            "rtl_fm": "rtl_fm:154.295M",
            "rtl_tcp": f"rtl_tcp://127.0.0.1:{dongle.port}?freq=154.295M&rate=240k",
            "iq": "iq:band.cu8?rate=240k&center=154.32M&freq=154.295M",
        }
        feeds = [
            *({"name": name, "source": source} for name, source in named.items()),
            {
                "source": f"simplestream://127.0.0.1:{ports['simplestream']}",
                "channels": {1201: "simplestream"},
            },
            {"source": "dir:calls", "channels": {77: "folder"}},
            {"source": "upload", "channels": {1201: "sdrtrunk", 1202: "trunk-recorder"}},
        ]
        (folder / "site.yaml").write_text(
            yaml.safe_dump({"feeds": feeds, "upload_key": KEY, "model": "base"})
        )
        environment = pulse.env | {"PATH": peers.install_rtl_fm(folder / "bin", words)}
        options = (
            "--config",
            folder / "site.yaml",
            "--data-dir",
            folder / "data",
            "--port",
            ports["console"],
        )
        running = stack.enter_context(Running("listen", "--json", *options, env=environment))
        running.wait_for(300, kind="status", state="listening")

        icecast.say(words)
        gateway.on_air.set()
        dongle.on_air.set()
        (folder / "bin" / "on-air").touch()
        speak_everywhere(running, words, ports, folder, pulse)
        burst = join(mdc_burst(mdc_block(0x00, 0x81, 0x0A41)), quiet(0.05))
        peers.send_datagrams(ports["button"], peers.pieces(peers.pcm_at(burst, 8000), 320), 0.02)
        # One wait for all. A channel that never gets there fails its own test.
        with suppress(AssertionError):
            wait_until(lambda: all(running.find(kind="transmission", channel=name) for name in CHANNELS), 420)
            wait_until(lambda: len(maydays(running)) >= len(CHANNELS), 30)
        yield running


@pytest.mark.parametrize("channel", CHANNELS)
def test_a_spoken_mayday_raises_its_alert_once(monitor, channel):
    heard = [line["text"] for line in monitor.find(kind="transmission", channel=channel)]
    assert [alert["channel"] for alert in maydays(monitor)].count(channel) == 1, heard


def test_an_old_call_keeps_its_time_and_its_alert_says_its_age(monitor):
    assert monitor.find(kind="transmission", channel="folder")[0]["t"] < -100
    assert "minutes ago" in monitor.find(kind="alert", rule="mayday", channel="folder")[0]["spoken"]


def test_an_emergency_burst_alone_raises_its_alert(monitor):
    assert "0A41" in monitor.wait_for(kind="alert", rule="emergency_button", channel="button")["message"]


def test_the_monitor_stops_cleanly(monitor):
    assert monitor.stop() == 0
    assert "Traceback" not in monitor.stderr
