"""Credentials, TLS and the order of the queues, against a real nats-server."""

import asyncio
import subprocess

import pytest

from radio_monitor.asr.cluster.broker import Broker, take_job
from radio_monitor.asr.cluster.messages import JOBS, TIERS
from radio_monitor.asr.cluster.settings import BrokerSettings
from radio_monitor.cli.config import load_config
from radio_monitor.errors import UserError
from tests.support.cli import free_port, run_cli
from tests.support.nats import NatsServer

LOGIN = 'authorization { user: county, password: "s3cret/p@ss" }'


def round_trip(tiers=("routine",), **settings):
    """Queues a job in each tier, and gives the tiers in the order that a worker gets them."""

    async def run():
        async with Broker(BrokerSettings(**settings)).session("test") as client:
            for tier in tiers:
                await client.jetstream().publish(f"{JOBS}.{tier}", tier.encode())
            taken = []
            while message := await take_job(client):
                taken.append(message.data.decode())
                await message.ack_sync(30)
            return taken

    return asyncio.run(run())


def certificate(folder, name):
    pem, key = folder / f"{name}.pem", folder / f"{name}.key"
    command = "openssl req -x509 -newkey ec -pkeyopt ec_paramgen_curve:prime256v1 -nodes -days 2"
    naming = ["-subj", f"/CN={name}", "-addext", "subjectAltName=IP:127.0.0.1"]
    subprocess.run([*command.split(), *naming, "-out", pem, "-keyout", key], check=True, capture_output=True)
    return pem, key


def test_a_worker_gets_the_most_urgent_tier_first(tmp_path):
    with NatsServer(tmp_path) as server:
        assert round_trip(TIERS[::-1], url=server.url) == list(TIERS)


def test_a_password_comes_from_the_settings_or_the_address(tmp_path):
    with NatsServer(tmp_path, LOGIN) as server:
        assert round_trip(url=server.url, username="county", password="s3cret/p@ss") == ["routine"]
        assert round_trip(url=f"nats://county:s3cret%2Fp%40ss@127.0.0.1:{server.port}") == ["routine"]
        with pytest.raises(UserError, match="refused the credentials"):
            round_trip(url=server.url)


def test_a_token(tmp_path):
    with NatsServer(tmp_path, "authorization { token: letmein }") as server:
        assert round_trip(url=server.url, token="letmein") == ["routine"]
        with pytest.raises(UserError, match="refused the credentials"):
            round_trip(url=server.url, token="another")


def test_a_worker_with_wrong_credentials_says_so_without_showing_them(tmp_path):
    with NatsServer(tmp_path, LOGIN) as server:
        result = run_cli("worker", "--broker", f"nats://county:wrong-password@127.0.0.1:{server.port}")
    assert result.status == 2
    assert result.stderr == f"radio-monitor: the broker at 127.0.0.1:{server.port} refused the credentials\n"


def test_tls_checks_the_brokers_certificate(tmp_path):
    (pem, key), (stranger, _) = certificate(tmp_path, "broker"), certificate(tmp_path, "stranger")
    with NatsServer(tmp_path, f'tls {{ cert_file: "{pem}", key_file: "{key}", timeout: 30 }}') as server:
        url = f"tls://127.0.0.1:{server.port}"
        assert round_trip(url=url, ca_file=pem) == ["routine"]
        for trust in ({}, {"ca_file": stranger}, {"url": f"tls://localhost:{server.port}", "ca_file": pem}):
            with pytest.raises(UserError, match="certificate that is not trusted"):
                round_trip(**{"url": url, **trust})


def test_a_broker_can_ask_for_a_client_certificate(tmp_path):
    (pem, key), (own_pem, own_key) = certificate(tmp_path, "broker"), certificate(tmp_path, "worker")
    tls = f'tls {{ cert_file: "{pem}", key_file: "{key}", ca_file: "{own_pem}", verify: true, timeout: 30 }}'
    with NatsServer(tmp_path, tls) as server:
        assert round_trip(url=server.url, ca_file=pem, tls_certificate=own_pem, tls_key=own_key) == [
            "routine"
        ]
        with pytest.raises(UserError, match="tls_certificate"):
            round_trip(url=server.url, ca_file=pem)


def test_asking_for_tls_never_falls_back_to_plain_text(tmp_path):
    with NatsServer(tmp_path) as server, pytest.raises(UserError, match="does not offer TLS"):
        round_trip(url=f"tls://127.0.0.1:{server.port}")


def test_a_broker_that_is_missing_or_has_no_jetstream(tmp_path):
    with pytest.raises(UserError, match="cannot be reached"):
        round_trip(url=f"127.0.0.1:{free_port()}")
    with NatsServer(tmp_path, jetstream=False) as server, pytest.raises(UserError, match="no JetStream"):
        round_trip(url=server.url)


@pytest.mark.parametrize(
    ("section", "complaint"),
    [
        ("http://user:hunter2@127.0.0.1", "must look like nats://"),
        ("nats://user:hunter2@127.0.0.1:port", "must look like nats://"),
        ("{url: 127.0.0.1, password: hunter2}", "go together"),
        ("{url: 127.0.0.1, ca_file: missing.pem}", "missing.pem does not exist"),
        ("{url: 127.0.0.1, ca_file: config.yaml}", "not a PEM certificate"),
    ],
)
def test_a_wrong_setting_is_named_and_its_secret_is_not(tmp_path, section, complaint):
    (tmp_path / "config.yaml").write_text(f"broker: {section}\n")
    with pytest.raises(UserError, match=complaint) as refusal:
        Broker(load_config(tmp_path / "config.yaml").broker)
    assert "hunter2" not in str(refusal.value)
