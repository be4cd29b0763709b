import logging
import time

import pytest
import standardwebhooks
from pydantic import ValidationError

from radio_monitor.errors import UserError
from radio_monitor.outputs import backlog, courier, webhook
from radio_monitor.outputs.receiver import Message
from radio_monitor.outputs.settings import OutputSettings
from radio_monitor.store.errors import StorageError
from tests.support.cli import free_port, matching, wait_until

SECRET = "whsec_b25seSBmb3IgdGhlc2UgdGVzdHMgb2Ygb3Vycw=="


@pytest.fixture(autouse=True)
def _quick_retries(monkeypatch):
    monkeypatch.setattr(courier, "RETRY_PAUSES_S", (0.05,))
    monkeypatch.setattr(courier, "LOST_AFTER_S", 0.1)


def hook(endpoint, **more):
    return {"url": endpoint.url, "secret": SECRET, **more}


def maydays(endpoint):
    return matching(endpoint.accepted, rule="mayday", state="raised")


def test_a_mayday_is_posted_with_a_signature_that_the_reference_library_accepts(open_site, endpoint):
    open_site(webhooks=[hook(endpoint)]).mayday()
    wait_until(lambda: maydays(endpoint))
    headers, body = endpoint.attempts[0]
    alert = standardwebhooks.Webhook(SECRET).verify(body, headers)
    assert (alert["rule"], alert["unit"], alert["drill"]) == ("mayday", "Engine 41", False)
    assert alert["message_id"] == headers["webhook-id"]
    with pytest.raises(standardwebhooks.WebhookVerificationError):
        standardwebhooks.Webhook(SECRET).verify(body.replace(b"41", b"42"), headers)


def test_each_receiver_gets_only_its_severities_and_states(open_site, open_endpoint):
    log, pager = open_endpoint(), open_endpoint()
    site = open_site(
        webhooks=[
            hook(log, name="log", min_severity="advisory"),
            hook(pager, name="pager", min_severity="critical", states=["raised"]),
        ]
    )
    site.falls_behind()
    site.mayday()
    site.acknowledge("mayday")
    wait_until(
        lambda: matching(log.accepted, state="acknowledged") and matching(log.accepted, rule="backlog")
    )
    wait_until(lambda: pager.accepted)
    site.outputs.stop()
    assert [(alert["rule"], alert["state"]) for alert in pager.accepted] == [("mayday", "raised")]


def test_an_outage_is_an_alert_and_the_mayday_goes_first_when_it_ends(open_site, endpoint):
    endpoint.status = 503
    site = open_site(webhooks=[hook(endpoint, name="CAD", min_severity="advisory")])
    site.falls_behind()
    site.mayday()
    site.acknowledge("mayday")
    lost = wait_until(lambda: site.alerts("output_lost"))[0]
    assert "CAD" in lost.message and "503" in lost.message
    wait_until(lambda: b'"mayday"' in endpoint.attempts[-1][1])
    endpoint.status = 200
    wait_until(lambda: matching(endpoint.accepted, rule="backlog") and not site.alerts("output_lost"))
    assert endpoint.accepted[0] == maydays(endpoint)[0]
    changes = [alert["sequence"] for alert in matching(endpoint.accepted, rule="mayday")]
    assert len(changes) > 1 and changes == sorted(set(changes))
    wait_until(lambda: not site.store.outbox.pending("CAD", 10))


def test_a_hung_receiver_delays_no_other(open_site, open_endpoint, monkeypatch):
    monkeypatch.setattr(webhook, "SEND_TIMEOUT_S", 600)
    hung, healthy = open_endpoint(), open_endpoint()
    hung.answering.clear()
    site = open_site(webhooks=[hook(hung, name="hung"), hook(healthy, name="healthy")])
    site.mayday()
    wait_until(lambda: hung.attempts)
    site.acknowledge("mayday")
    wait_until(lambda: matching(healthy.accepted, state="acknowledged"))
    wait_until(lambda: any("acknowledged" in stored for _, stored in site.store.outbox.pending("hung", 10)))
    assert len(hung.attempts) == 1
    hung.answering.set()


def test_what_was_not_delivered_is_sent_after_a_restart_under_the_same_id(open_site, endpoint):
    endpoint.status = 503
    before = open_site(webhooks=[hook(endpoint)])
    before.mayday()
    first_headers, _ = wait_until(lambda: endpoint.attempts)[0]
    before.outputs.stop()
    endpoint.status = 200
    open_site(webhooks=[hook(endpoint)])
    assert wait_until(lambda: maydays(endpoint))[0]["message_id"] == first_headers["webhook-id"]


def test_with_a_full_disk_it_is_retried_from_memory(open_site, endpoint, monkeypatch):
    def refuse(*_):
        raise StorageError("the disk is full")

    endpoint.status = 503
    site = open_site(webhooks=[hook(endpoint)])
    monkeypatch.setattr(site.store.outbox, "add", refuse)
    site.mayday()
    wait_until(lambda: len(endpoint.attempts) > 2)
    assert site.store.outbox.pending("webhook", 10) == []
    endpoint.status = 200
    assert len(wait_until(lambda: maydays(endpoint))) == 1


def test_a_message_that_is_refused_outright_does_not_block_the_next(open_site, endpoint):
    endpoint.status = 422
    site = open_site(webhooks=[hook(endpoint, states=["raised", "acknowledged"])])
    site.mayday()
    assert "422" in wait_until(lambda: site.alerts("output_lost"))[0].message
    endpoint.status = 200
    site.acknowledge("mayday")
    wait_until(lambda: matching(endpoint.accepted, state="acknowledged"))
    assert not maydays(endpoint)


def test_a_demo_is_marked_as_a_drill_and_leaves_nothing_in_the_outbox(open_site, endpoint):
    endpoint.status = 503
    site = open_site("demo", webhooks=[hook(endpoint)])
    site.mayday()
    assert b'"drill": true' in wait_until(lambda: endpoint.attempts)[0][1]
    site.outputs.stop()
    assert site.store.outbox.pending("webhook", 10) == []


@pytest.mark.parametrize(
    ("kind", "title"), [("live", "Critical: Mayday"), ("demo", "DRILL. Critical: Mayday")]
)
def test_apprise_sends_the_spoken_words_as_the_title(open_site, endpoint, kind, title):
    open_site(kind, apprise=[{"url": endpoint.url.replace("http", "json")}]).mayday()
    notification = wait_until(lambda: endpoint.accepted)[0]
    assert notification["title"].startswith(title)
    assert "Engine 41" in notification["message"]
    assert notification["type"] == "failure"


def test_no_secret_reaches_a_log_an_alert_or_the_data_folder(open_site, endpoint, caplog, tmp_path):
    caplog.set_level(logging.DEBUG)
    endpoint.status = 500
    url = endpoint.url.replace("//", "//user:hunter2@") + "/hunter2?token=hunter2"
    site = open_site(
        webhooks=[
            {"url": url, "secret": "hunter2" * 3},
            {"name": "closed", "url": f"http://127.0.0.1:{free_port()}/hunter2", "secret": "hunter2" * 3},
        ],
        apprise=[{"url": url.replace("http", "json")}],
    )
    site.mayday()
    wait_until(lambda: len(site.alerts("output_lost")) == 3)
    site.outputs.stop()
    assert "hunter2" not in caplog.text + repr(site.hub.board())
    assert not any(b"hunter2" in path.read_bytes() for path in tmp_path.rglob("*") if path.is_file())


def test_an_unusable_apprise_url_is_refused_without_repeating_it(open_site):
    with pytest.raises(UserError, match="output push") as error:
        open_site(apprise=[{"url": "nonsense://hunter2"}])
    assert "hunter2" not in str(error.value)


@pytest.mark.parametrize(
    ("settings", "cause"),
    [
        ({"webhooks": [{"url": "ftp://127.0.0.1/hunter2", "secret": SECRET}]}, "http://"),
        ({"webhooks": [{"url": "http://127.0.0.1", "secret": "hunter2"}]}, "at least 16"),
        ({"webhooks": [{"url": "http://127.0.0.1", "secret": "whsec_hunter2-hunter2!"}]}, "Base64"),
        ({"mqtt": [{"host": "127.0.0.1", "topic": "fire/#"}]}, "wildcards"),
        ({"mqtt": [{"host": "127.0.0.1", "password": "hunter2"}]}, "needs a username"),
        ({"mqtt": [{"host": "127.0.0.1"}] * 2}, "two outputs are called"),
    ],
)
def test_a_setting_that_cannot_work_names_its_cause(settings, cause):
    with pytest.raises(ValidationError, match=cause) as error:
        OutputSettings.model_validate(settings)
    assert "hunter2" not in str(error.value)


def test_a_backlog_sheds_stale_and_routine_messages_before_a_mayday(monkeypatch):
    monkeypatch.setattr(backlog, "MAX_WAITING_MESSAGES", 3)
    waiting = backlog.Backlog("CAD", None)
    ages_and_severities = [(90_000, "critical"), (9, "critical"), (8, "warning"), (7, "warning")]
    for number, (age_s, severity) in enumerate(ages_and_severities):
        body = {"timeline": 1, "id": number, "rule": "test", "severity": severity}
        waiting.add(Message(str(number), time.time() - age_s, body))
    waiting.save()
    sent = []
    while message := waiting.next():
        sent.append(message.id)
        waiting.remove(message)
    assert sent == ["1", "3"]
